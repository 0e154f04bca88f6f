//! The words that describe a vertex to the rasteriser, and a primitive to a fragment kernel.

use bytemuck::{Pod, Zeroable};

use super::SUBPIXELS;

/// The head of a vertex's record. Its varyings follow.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Vertex {
    /// In subpixels.
    pub position: [i32; 2],
    pub depth: f32,
    pub inverse_w: f32,
}

impl Vertex {
    pub const WORDS: usize = size_of::<Self>() / 4;

    #[inline(always)]
    pub fn read(records: &[u32], record: u32) -> Self {
        *bytemuck::from_bytes(bytemuck::cast_slice(&records[record as usize..][..Self::WORDS]))
    }

    #[inline(always)]
    pub fn in_pixels(&self) -> [f32; 2] {
        self.position.map(|coordinate| coordinate as f32 / SUBPIXELS as f32)
    }
}

/// A value that is linear in the window.
#[derive(Clone, Copy, Debug, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Plane {
    pub at_origin: f32,
    /// Per pixel, in x and y.
    pub slopes: [f32; 2],
}

impl Plane {
    pub const fn level(at_origin: f32) -> Self {
        Self { at_origin, slopes: [0.0; 2] }
    }
}

/// The head of a primitive's record.
#[derive(Clone, Copy, Debug, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Header {
    /// The first vertex less half a pixel, so that a pixel's coordinates less these lead to its centre.
    pub origin: [f32; 2],
    pub depth: Plane,
    pub inverse_w: Plane,
    /// The slopes of the second and the third vertex's weight over w.
    pub weights: [[f32; 2]; 2],
    /// A mask.
    pub front_facing: u32,
    /// Per pixel: the change in a point's sprite coordinates, or the texels of a pixel rectangle.
    pub image_step: [f32; 2],
    pub image: u32,
}

impl Header {
    /// For a primitive that has the same values all over.
    pub fn level(origin: [f32; 2], depth: f32, inverse_w: f32) -> Self {
        let origin = origin.map(|coordinate| coordinate - 0.5);
        Self {
            origin,
            depth: Plane::level(depth),
            inverse_w: Plane::level(inverse_w),
            front_facing: u32::MAX,
            ..Self::default()
        }
    }

    /// `gradients` are the slopes of the second and the third vertex's weight in the window.
    #[inline(always)]
    pub fn sloping([first, second, third]: &[Vertex; 3], gradients: [[f32; 2]; 2]) -> Self {
        let plane = |of: fn(&Vertex) -> f32| {
            let (to_second, to_third) = (of(second) - of(first), of(third) - of(first));
            let slope = |axis: usize| gradients[0][axis] * to_second + gradients[1][axis] * to_third;
            Plane { at_origin: of(first), slopes: [slope(0), slope(1)] }
        };
        let weight = |[x, y]: [f32; 2], vertex: &Vertex| [x * vertex.inverse_w, y * vertex.inverse_w];
        let [x, y] = first.in_pixels();
        Self {
            origin: [x - 0.5, y - 0.5],
            depth: plane(|vertex| vertex.depth),
            inverse_w: plane(|vertex| vertex.inverse_w),
            weights: [weight(gradients[0], second), weight(gradients[1], third)],
            ..Self::default()
        }
    }
}

/// Follows the header where a pipeline stipples or antialiases. The default does neither.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Extras {
    /// How much of a pixel is inside each edge, before clamping.
    pub edges: [Plane; 4],
    /// Counts the bits of the line stipple.
    pub stipple_steps: Plane,
    pub stipple_pattern: u32,
    pub radius: f32,
    /// A mask.
    pub ignores_polygon_stipple: u32,
    pub padding: [u32; 2],
}

impl Default for Extras {
    fn default() -> Self {
        Self {
            edges: [Plane::level(1.0); 4],
            stipple_steps: Plane::default(),
            stipple_pattern: u32::MAX,
            radius: f32::MAX,
            ignores_polygon_stipple: u32::MAX,
            padding: [0; 2],
        }
    }
}

/// Where one pipeline's records have what, in words.
#[derive(Clone, Copy, Debug, Default)]
pub struct RecordLayout {
    pub varyings: usize,
    /// The first varyings are colours.
    pub colors: usize,
    pub has_back_colors: bool,
    pub has_point_size: bool,
    pub has_extras: bool,
}

impl RecordLayout {
    /// Varyings are copied four at a time.
    #[inline(always)]
    pub const fn padded_varyings(&self) -> usize {
        self.varyings.next_multiple_of(4)
    }

    #[inline(always)]
    pub const fn varying(&self, index: usize) -> usize {
        Vertex::WORDS + index
    }

    #[inline(always)]
    pub fn back_color(&self, index: usize) -> Option<usize> {
        (self.has_back_colors && index < self.colors).then_some(self.varying(self.padded_varyings()) + index)
    }

    fn after_colors(&self) -> usize {
        self.varying(self.padded_varyings()) + if self.has_back_colors { self.colors } else { 0 }
    }

    pub fn point_size(&self) -> Option<usize> {
        self.has_point_size.then(|| self.after_colors())
    }

    pub fn vertex_words(&self) -> usize {
        (self.after_colors() + usize::from(self.has_point_size)).next_multiple_of(4)
    }

    /// In a primitive's record, part 0 is the first vertex's varyings; 1 and 2 are the steps to the others'.
    #[inline(always)]
    pub const fn primitive_varyings(&self, part: usize) -> usize {
        let extras = if self.has_extras { size_of::<Extras>() } else { 0 };
        (size_of::<Header>() + extras) / 4 + part * self.padded_varyings()
    }

    #[inline(always)]
    pub const fn primitive_words(&self) -> usize {
        self.primitive_varyings(3)
    }

    /// Fills in all of a primitive's record that comes before the varyings.
    #[inline(always)]
    pub fn write_head(&self, record: &mut [u32], header: &Header, extras: impl FnOnce() -> Extras) {
        let (head, rest) = record.split_at_mut(size_of::<Header>() / 4);
        head.copy_from_slice(bytemuck::cast_slice(std::slice::from_ref(header)));
        if self.has_extras {
            rest[..size_of::<Extras>() / 4].copy_from_slice(bytemuck::cast_slice(&[extras()]));
        }
    }
}
