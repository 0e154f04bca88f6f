//! Texture sampling, as IR made for one sampler state.

mod address;
mod cube;
mod filter;
mod lod;

use bytemuck::cast;
use glam::Vec4;

use self::filter::{Level, Texel};
use super::key::PipelineKey;
use super::param::{Param, StageBuilder};
use crate::image::{Channels, Layout, TexelFormat};
use crate::kernel::{Builder, IMAGE_FIELDS, Inst, Value};
use crate::render::limits::{MAX_ANISOTROPY, MAX_LOD_BIAS};
use crate::render::{Comparison, Filter, SampledTexture, TextureKind, Wrap};
use crate::shader::{Lookup, Program};

/// The part of a texture's state that changes the code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct SamplerKey {
    pub kind: TextureKind,
    format: TexelFormat,
    channels: Channels,
    srgb: bool,
    border: bool,
    wrap: [Wrap; 3],
    magnify: Filter,
    minify: Filter,
    mipmap: Option<Filter>,
    anisotropic: bool,
    compare: Option<Comparison>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum SamplerParam {
    /// Integers: the first image, and the levels of a face.
    Images,
    /// The base level's size, then the number of the last level.
    Size,
    /// Bias, least, greatest, and the greatest anisotropy.
    Lod,
    BorderColor,
}

impl SamplerParam {
    pub fn value(self, texture: &SampledTexture, unit_bias: f32, first_image: u32) -> [u32; 4] {
        let sampler = &texture.sampler;
        cast(match self {
            Self::Images => return [first_image, texture.level_count() as u32, 0, 0],
            Self::Size => {
                let [width, height, depth] =
                    inner_size(texture.images[0].layout(), texture.bordered_axes()).map(|size| size as f32);
                [width, height, depth, (texture.level_count() - 1) as f32]
            }
            Self::Lod => {
                let bias = (sampler.lod_bias + unit_bias).clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS);
                [bias, sampler.min_lod, sampler.max_lod, sampler.max_anisotropy.min(MAX_ANISOTROPY)]
            }
            Self::BorderColor => {
                let is_float = texture.format() == TexelFormat::Rgba32F;
                let color =
                    if is_float { sampler.border_color } else { sampler.border_color.clamp(Vec4::ZERO, Vec4::ONE) };
                if texture.format().has_depth() {
                    [color.x; 4]
                } else {
                    texture.channels.expand(color.to_array(), 0.0, 1.0)
                }
            }
        })
    }
}

/// A parameter of one level. The `u8` is the axis.
#[derive(Clone, Copy)]
pub(super) enum Field {
    /// A float. Sizes leave out the border.
    Size(u8),
    /// The size in 256ths of a texel, as a float.
    FixedSize(u8),
    /// The size less one.
    Last(u8),
    /// The words from one row, or one layer, to the next.
    Stride(u8),
}

impl Field {
    pub fn read(self, b: &mut Builder, binding: Value) -> Value {
        b.emit(Inst::ImageField { binding, field: self.index() })
    }

    fn index(self) -> u8 {
        match self {
            Self::Size(axis) => axis,
            Self::FixedSize(axis) => 3 + axis,
            Self::Last(axis) => 6 + axis,
            Self::Stride(axis) => 9 + axis,
        }
    }
}

/// `bordered_axes` counts the axes that have a border.
fn inner_size(layout: &Layout, bordered_axes: usize) -> [u32; 3] {
    let size = [layout.extent.width, layout.extent.height, layout.extent.layers];
    std::array::from_fn(|axis| size[axis].saturating_sub(2 * u32::from(axis < bordered_axes)).max(1))
}

/// What kernels need to know of an image.
pub fn image_fields(layout: &Layout, bordered_axes: usize) -> [u32; IMAGE_FIELDS] {
    let strides = [layout.format.bytes() / 4, layout.row_words, layout.layer_words()];
    let mut fields = [0; IMAGE_FIELDS];
    for ((axis, size), stride) in (0..).zip(inner_size(layout, bordered_axes)).zip(strides) {
        let mut set = |field: Field, word| fields[usize::from(field.index())] = word;
        set(Field::Size(axis), (size as f32).to_bits());
        set(Field::FixedSize(axis), (size as f32 * 256.0).to_bits());
        set(Field::Last(axis), size - 1);
        set(Field::Stride(axis), stride as u32);
    }
    fields
}

impl SamplerKey {
    pub fn new(texture: &SampledTexture) -> Self {
        let (sampler, format) = (&texture.sampler, texture.format());
        let mipmap = sampler.mipmap.filter(|_| texture.level_count() > 1);
        let mut wrap = sampler.wrap;
        wrap[texture.kind.axes()..].fill(Wrap::Repeat);
        Self {
            kind: texture.kind,
            format,
            channels: texture.channels,
            srgb: texture.srgb,
            border: texture.border,
            wrap,
            magnify: sampler.magnify,
            minify: sampler.minify,
            mipmap,
            anisotropic: sampler.max_anisotropy > 1.0
                && mipmap.is_some()
                && sampler.minify == Filter::Linear
                && texture.kind == TextureKind::D2,
            compare: sampler.compare.filter(|_| format.has_depth()),
        }
    }
}

/// A program's look-up. For fragments, `wanted` masks the lanes whose result matters; vertices have `None`.
pub(super) fn sample(
    b: &mut StageBuilder,
    key: &PipelineKey,
    program: &Program,
    units: &[u8],
    lookup: &Lookup,
    wanted: Option<Value>,
) -> [Value; 4] {
    let unit = units.get(usize::from(lookup.sampler)).copied().unwrap_or(0);
    let Some(key) = key.sampler(unit, lookup.kind) else {
        return [0.0, 0.0, 0.0, 1.0].map(|component| b.constant(component));
    };
    let key = SamplerKey { compare: key.compare.filter(|_| !program.ignores_comparison), ..key };
    let has_derivatives = wanted.is_some();
    let wanted = wanted.unwrap_or_else(|| b.constant(true));
    Sampling { b, key, unit, wanted, has_derivatives }.sample(lookup)
}

/// One look-up, while its code is made.
struct Sampling<'a> {
    b: &'a mut StageBuilder,
    key: SamplerKey,
    unit: u8,
    wanted: Value,
    has_derivatives: bool,
}

impl Sampling<'_> {
    fn param(&mut self, param: SamplerParam) -> [Value; 4] {
        self.b.param(Param::Sampler(self.unit, param))
    }

    fn sample(mut self, lookup: &Lookup) -> [Value; 4] {
        let [mut first_image, level_count, ..] = self.param(SamplerParam::Images);
        let mut coordinates = lookup.coordinates;
        let mut gradients = self.gradients(lookup);
        if self.key.kind == TextureKind::Cube {
            let face = cube::project(self.b, &mut coordinates, &mut gradients);
            let face_start = self.b.mul_low16(face, level_count);
            first_image = self.b.int_add(first_image, face_start);
        }
        let detail = self.detail(lookup.lod, gradients, first_image);
        let reference = self.b.saturate(lookup.coordinates[2]);
        let color = match &detail.footprint {
            None => self.sample_levels(&detail, coordinates, reference, self.wanted),
            Some(footprint) => self.sample_footprint(&detail, footprint, coordinates, reference),
        };
        let [zero, one] = [0.0, 1.0].map(|constant| self.b.constant(constant));
        let color = if self.key.format.has_depth() { [color[0]; 4] } else { color };
        // Texels are stored expanded; saying so again lets the channels that repeat fall away as dead code.
        self.key.channels.expand(color, zero, one)
    }

    /// Averages samples along the long axis of the pixel's footprint.
    fn sample_footprint(
        &mut self,
        detail: &lod::Detail,
        footprint: &lod::Footprint,
        centre: [Value; 3],
        reference: Value,
    ) -> [Value; 4] {
        let share = self.b.div(1.0, footprint.samples);
        let (taken, sums) = (self.b.cell(0.5), [0.0; 4].map(|zero| self.b.cell(zero)));
        self.b.begin_loop();
        let count = self.b.get(taken);
        let more = self.b.less(count, footprint.samples);
        let active = self.b.and(more, self.wanted);
        self.b.break_unless_any(active);
        let along = self.b.mul_add(count, share, -0.5);
        let point = std::array::from_fn(|axis| self.b.mul_add(footprint.axis[axis], along, centre[axis]));
        for (sum, component) in sums.into_iter().zip(self.sample_levels(detail, point, reference, active)) {
            let (old, component) = (self.b.get(sum), self.b.and(component, active));
            let new = self.b.add(old, component);
            self.b.set(sum, new);
        }
        let count = self.b.add(count, 1.0);
        self.b.set(taken, count);
        self.b.end_loop();
        sums.map(|sum| {
            let sum = self.b.get(sum);
            self.b.div(sum, footprint.samples)
        })
    }

    /// Each round filters one image, for all the lanes that want it next. Most blocks need one round per level.
    fn sample_levels(
        &mut self,
        detail: &lod::Detail,
        coordinates: [Value; 3],
        reference: Value,
        wanted: Value,
    ) -> [Value; 4] {
        let coordinates = self.wrap_coordinates(coordinates);
        let filter = |this: &mut Self, binding| {
            this.filter(&Level { binding, coordinates, reference, is_linear: detail.is_linear })
        };
        let first_binding = self.b.bind_image(detail.image, wanted);
        if self.has_one_image() {
            return filter(self, first_binding).to_floats(self.b);
        }
        let zero = self.b.constant(0);
        let kind = self.texel_of(zero);
        let b = &mut *self.b;
        // A lane waits while it has a weight, or where levels are not blended, a mask.
        let first_weight = if detail.blend.is_some() { kind.full_weight(b) } else { b.constant(true) };
        let second_weight = detail.blend.map_or(zero, |blend| kind.weight(b, blend));
        let [first_weight, second_weight] = [first_weight, second_weight].map(|weight| b.and(weight, wanted));
        let [bound, next_image, next_weight, later_weight] =
            [first_binding, detail.image, first_weight, second_weight].map(|value| b.cell(value));
        let cells = kind.map(|zero| b.cell(zero));

        b.begin_loop();
        let binding = b.get(bound);
        let texel = filter(self, binding);
        let b = &mut *self.b;
        let (so_far, weight) = (cells.map(|cell| b.get(cell)), b.get(next_weight));
        let mut image = if detail.blend.is_some() { b.get(next_image) } else { detail.image };
        let served = b.int_equal(binding, image);
        let (mixed, weight, waiting) = if detail.blend.is_some() {
            let (mixed, later) = (so_far.mix(b, texel, weight, served), b.get(later_weight));
            let (weight, later) = (b.select(served, later, weight), b.not_and(served, later));
            image = b.int_sub(image, served);
            b.set(later_weight, later);
            b.set(next_image, image);
            (mixed, weight, kind.has_weight(b, weight))
        } else {
            let served = b.and(served, weight);
            let mixed = texel.zip(so_far, |texel, so_far| b.select(served, texel, so_far));
            let waiting = b.not_and(served, weight);
            (mixed, waiting, waiting)
        };
        b.set(next_weight, weight);
        cells.zip(mixed, |cell, value| b.set(cell, value));
        b.break_unless_any(waiting);
        let binding = b.emit(Inst::BindImage { index: image, mask: waiting });
        b.set(bound, binding);
        b.end_loop();
        cells.map(|cell| b.get(cell)).to_floats(b)
    }

    fn has_one_image(&self) -> bool {
        self.key.mipmap.is_none() && self.key.kind != TextureKind::Cube
    }

    /// 8-bit colours are filtered in 16-bit halves, two channels to a word.
    fn is_packed(&self) -> bool {
        let reads_one_texel = self.has_one_image() && [self.key.magnify, self.key.minify] == [Filter::Nearest; 2];
        self.key.format == TexelFormat::Rgba8 && !self.key.srgb && !reads_one_texel
    }

    fn texel_of(&self, component: Value) -> Texel<Value> {
        if self.is_packed() { Texel::Packed([component; 2]) } else { Texel::Float([component; 4]) }
    }
}
