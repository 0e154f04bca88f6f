//! Boxes of pixels in memory: borrowed views, and an owned buffer.

use std::fmt;
use std::ops::Range;

use super::{Format, Layout, Type};
use crate::image::{self, Extent, Image, OutOfMemory, Rect, TexelFormat};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    pub width: usize,
    pub height: usize,
    pub depth: usize,
}

impl Size {
    pub const fn flat(width: usize, height: usize) -> Self {
        Self { width, height, depth: 1 }
    }

    pub fn is_empty(self) -> bool {
        self.width == 0 || self.height == 0 || self.depth == 0
    }

    pub fn area(self) -> usize {
        self.width.saturating_mul(self.height).saturating_mul(self.depth)
    }

    /// The row and layer of each row, in memory order.
    pub fn rows(self) -> impl Iterator<Item = (usize, usize)> {
        let depth = if self.is_empty() { 0 } else { self.depth };
        (0..depth).flat_map(move |z| (0..self.height).map(move |y| (y, z)))
    }

    pub fn to_array(self) -> [usize; 3] {
        [self.width, self.height, self.depth]
    }
}

impl From<[usize; 3]> for Size {
    fn from([width, height, depth]: [usize; 3]) -> Self {
        Self { width, height, depth }
    }
}

impl fmt::Display for Size {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} x {}", self.width, self.height)?;
        if self.depth == 1 { Ok(()) } else { write!(formatter, " x {}", self.depth) }
    }
}

impl From<Rect> for Size {
    fn from(rect: Rect) -> Self {
        Self::flat(rect.width() as usize, rect.height() as usize)
    }
}

impl From<Extent> for Size {
    fn from(extent: Extent) -> Self {
        [extent.width, extent.height, extent.layers].map(|length| length as usize).into()
    }
}

impl TryFrom<Size> for Extent {
    type Error = OutOfMemory;

    fn try_from(size: Size) -> Result<Self, OutOfMemory> {
        let length = |length| u32::try_from(length).map_err(|_| OutOfMemory);
        Ok(Self { width: length(size.width)?, height: length(size.height)?, layers: length(size.depth)? })
    }
}

/// A pixel's column, row and layer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Offset {
    pub x: usize,
    pub y: usize,
    pub z: usize,
}

impl Offset {
    pub const ZERO: Self = Self::flat(0, 0);

    pub const fn flat(x: usize, y: usize) -> Self {
        Self { x, y, z: 0 }
    }

    /// Where `part` starts in `whole`, which contains it.
    pub fn within(whole: Rect, part: Rect) -> Self {
        Self::flat(part.left.abs_diff(whole.left) as usize, part.bottom.abs_diff(whole.bottom) as usize)
    }
}

/// The shape of a box of pixels whose first pixel is in byte 0.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    pub layout: Layout,
    pub size: Size,
    pub row_stride: usize,
    pub layer_stride: usize,
}

impl Grid {
    fn row_bytes(&self) -> usize {
        self.layout.bytes_in(self.size.width)
    }

    fn row_span(&self, y: usize, z: usize) -> Range<usize> {
        let start = z * self.layer_stride + y * self.row_stride;
        start..start + self.row_bytes()
    }

    /// Whether each layer is one unbroken run of pixels.
    pub fn is_contiguous(&self) -> bool {
        self.layout.pixel_bits() >= 8 && self.row_stride == self.row_bytes()
    }

    /// The part at `offset`, and the byte at which it starts.
    fn window(mut self, offset: Offset, size: Size) -> (usize, Self) {
        self.size = size;
        if size.is_empty() {
            return (0, self);
        }
        (offset.z * self.layer_stride + offset.y * self.row_stride + self.layout.skip(offset.x), self)
    }
}

impl From<&image::Layout> for Grid {
    fn from(image: &image::Layout) -> Self {
        let (format, ty) = match image.format {
            TexelFormat::Rgba8 => (Format::Rgba, Type::U8),
            TexelFormat::Rgba16 => (Format::Rgba, Type::U16),
            TexelFormat::Rgba32F => (Format::Rgba, Type::F32),
            TexelFormat::Depth32 => (Format::Depth, Type::U32),
            TexelFormat::Depth24Stencil8 => (Format::DepthStencil, Type::U24U8),
            TexelFormat::Stencil8 => (Format::Stencil, Type::U8),
        };
        let (row_stride, layer_stride) = (4 * image.row_words, 4 * image.layer_words());
        Self { layout: Layout::new(format, ty), size: image.extent.into(), row_stride, layer_stride }
    }
}

impl Image {
    pub fn view(&self) -> Pixels<'_> {
        View { grid: self.layout().into(), bytes: bytemuck::cast_slice(self.words()) }
    }

    pub fn view_mut(&mut self) -> PixelsMut<'_> {
        View { grid: self.layout().into(), bytes: bytemuck::cast_slice_mut(self.words_mut()) }
    }
}

#[derive(Clone, Copy)]
pub struct View<Bytes> {
    pub bytes: Bytes,
    pub grid: Grid,
}

pub type Pixels<'a> = View<&'a [u8]>;
pub type PixelsMut<'a> = View<&'a mut [u8]>;

impl<Bytes> View<Bytes> {
    pub fn size(&self) -> Size {
        self.grid.size
    }

    pub fn format(&self) -> Format {
        self.grid.layout.format
    }

    /// The same memory taken as another format, such as the depth alone of depth and stencil.
    pub fn with_format(mut self, format: Format) -> Self {
        self.grid.layout.format = format;
        self
    }

    /// One layer, with no gaps between its rows.
    pub fn tight(bytes: Bytes, layout: Layout, size: Size) -> Self {
        let row_stride = layout.bytes_in(size.width);
        Self { bytes, grid: Grid { layout, size, row_stride, layer_stride: row_stride * size.height } }
    }

    /// Takes only the top 24 bits of 32-bit depth, since drawing leaves the others as it likes.
    pub fn as_drawn_depth(mut self) -> Self {
        self.grid.layout = Layout::DEPTH24;
        self
    }
}

impl<'a> Pixels<'a> {
    pub fn row(&self, y: usize, z: usize) -> &'a [u8] {
        &self.bytes[self.grid.row_span(y, z)]
    }

    pub fn window(self, offset: Offset, size: Size) -> Self {
        let (start, grid) = self.grid.window(offset, size);
        Self { bytes: &self.bytes[start..], grid }
    }
}

impl<'a> PixelsMut<'a> {
    pub fn row(&mut self, y: usize, z: usize) -> &mut [u8] {
        &mut self.bytes[self.grid.row_span(y, z)]
    }

    pub fn window(self, offset: Offset, size: Size) -> Self {
        let (start, grid) = self.grid.window(offset, size);
        Self { bytes: &mut self.bytes[start..], grid }
    }

    pub fn reborrow(&mut self) -> PixelsMut<'_> {
        View { bytes: self.bytes, grid: self.grid }
    }

    /// Cuts the box into at most `count` bands of whole layers, or of whole rows if it has one layer.
    pub(super) fn into_bands(self, count: usize) -> Vec<(Offset, Self)> {
        let Self { bytes, grid } = self;
        let by_layers = grid.size.depth > 1;
        let (slices, stride, slice_bytes) = match by_layers {
            true => (grid.size.depth, grid.layer_stride, grid.row_span(grid.size.height - 1, 0).end),
            false => (grid.size.height, grid.row_stride, grid.row_bytes()),
        };
        // The storage modes can make rows overlap, and then the order in which they are written shows.
        if stride < slice_bytes {
            return vec![(Offset::ZERO, Self { bytes, grid })];
        }
        let step = slices.div_ceil(count);
        let bands = (0..slices).step_by(step).zip(bytes.chunks_mut(step * stride)).map(|(first, bytes)| {
            let length = step.min(slices - first);
            let (offset, size) = match by_layers {
                true => (Offset { z: first, ..Offset::ZERO }, Size { depth: length, ..grid.size }),
                false => (Offset::flat(0, first), Size { height: length, ..grid.size }),
            };
            (offset, Self { bytes, grid: Grid { size, ..grid } })
        });
        bands.collect()
    }
}

/// Pixels with no gaps between rows, aligned for 32-bit components.
#[derive(Clone)]
pub struct PixelBuffer {
    words: Vec<u32>,
    grid: Grid,
}

impl PixelBuffer {
    pub fn zeroed(layout: Layout, size: Size) -> Result<Self, OutOfMemory> {
        let times = |bytes: usize, count| bytes.checked_mul(count).ok_or(OutOfMemory);
        times(layout.bytes_in(1), size.width)?;
        let row_stride = layout.bytes_in(size.width);
        let layer_stride = times(row_stride, size.height)?;
        let words = bytemuck::try_zeroed_vec(times(layer_stride, size.depth)?.div_ceil(4)).map_err(|()| OutOfMemory)?;
        Ok(Self { words, grid: Grid { layout, size, row_stride, layer_stride } })
    }

    /// The same bytes, with the layout that they had.
    pub fn copy_of(pixels: Pixels) -> Result<Self, OutOfMemory> {
        let mut buffer = Self::zeroed(pixels.grid.layout, pixels.size())?;
        let mut target = buffer.view_mut();
        pixels.size().rows().for_each(|(y, z)| target.row(y, z).copy_from_slice(pixels.row(y, z)));
        Ok(buffer)
    }

    pub fn size(&self) -> Size {
        self.grid.size
    }

    pub fn view(&self) -> Pixels<'_> {
        View { bytes: bytemuck::cast_slice(&self.words), grid: self.grid }
    }

    pub fn view_mut(&mut self) -> PixelsMut<'_> {
        View { bytes: bytemuck::cast_slice_mut(&mut self.words), grid: self.grid }
    }

    /// The pixels, as a type of the layout's size.
    pub fn as_slice<T: bytemuck::Pod>(&self) -> &[T] {
        &bytemuck::cast_slice(&self.words)[..self.grid.size.area()]
    }

    pub fn as_mut_slice<T: bytemuck::Pod>(&mut self) -> &mut [T] {
        &mut bytemuck::cast_slice_mut(&mut self.words)[..self.grid.size.area()]
    }
}
