//! Pixel storage, shared by textures and framebuffers.

mod fills;
mod format;
mod rect;
mod shared;

pub use fills::{TILE, TileFill};
pub use format::{Channels, TexelFormat};
pub use rect::Rect;
pub use shared::{Access, QueuedImage, SharedImage};

/// The sampler loads a window this many texels wide and high from any texel on, without checking the edges.
pub const READ_AHEAD: usize = 8;

const CACHE_LINE: usize = 64;

/// An image's size. Layers are the slices of a 3D texture, or the samples of a multisampled buffer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Extent {
    pub width: u32,
    pub height: u32,
    pub layers: u32,
}

impl Extent {
    pub const fn flat(width: u32, height: u32) -> Self {
        Self { width, height, layers: 1 }
    }
}

/// A large allocation failed, or its size cannot be represented.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutOfMemory;

/// Where an image's texels are. Rows run bottom-up, and layers follow each other without a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    pub format: TexelFormat,
    pub extent: Extent,
    /// From one row to the next, in 32-bit words.
    pub row_words: usize,
}

impl Layout {
    fn new(format: TexelFormat, extent: Extent) -> Option<Self> {
        let words = (extent.width as usize).checked_mul(format.bytes())?.div_ceil(4);
        // Rows a multiple of 2 KiB apart would compete for the same few cache sets.
        let padding = if words > 0 && words % 512 == 0 && extent.height > 1 { 16 } else { 0 };
        Some(Self { format, extent, row_words: words + padding })
    }

    /// The bytes of a row's texels, without its padding.
    pub const fn row_bytes(&self) -> usize {
        self.extent.width as usize * self.format.bytes()
    }

    pub const fn layer_words(&self) -> usize {
        self.row_words * self.extent.height as usize
    }

    pub const fn total_bytes(&self) -> usize {
        self.layer_words() * self.extent.layers as usize * 4
    }
}

#[derive(Debug)]
pub struct Image {
    layout: Layout,
    memory: Vec<u32>,
    /// The first texel's place in `memory`. It starts a cache line, so that tiles share none.
    start: usize,
    fills: fills::Fills,
}

impl Image {
    /// An image of zeros. Pages that are never written take no memory.
    pub fn new(format: TexelFormat, extent: Extent) -> Result<Self, OutOfMemory> {
        let layout = Layout::new(format, extent).ok_or(OutOfMemory)?;
        let rows = (extent.height as usize).checked_mul(extent.layers as usize);
        let count = rows.and_then(|rows| rows.checked_mul(layout.row_words));
        // Kernels address texels by signed 32-bit word offsets.
        let count = count.filter(|&count| i32::try_from(count).is_ok()).ok_or(OutOfMemory)?;
        let slack = layout.row_words.checked_add(1).and_then(|row| row.checked_mul(READ_AHEAD));
        let count = slack.and_then(|slack| slack.checked_add(count + CACHE_LINE / 4)).ok_or(OutOfMemory)?;
        let memory: Vec<u32> = bytemuck::allocation::try_zeroed_vec(count).map_err(|()| OutOfMemory)?;
        let start = memory.as_ptr().addr().wrapping_neg() % CACHE_LINE / 4;
        Ok(Self { layout, memory, start, fills: fills::Fills::default() })
    }

    pub fn try_clone(&self) -> Result<Self, OutOfMemory> {
        let mut copy = Self::new(self.layout.format, self.layout.extent)?;
        copy.words_mut().copy_from_slice(self.words());
        Ok(copy)
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    pub fn words(&self) -> &[u32] {
        &self.memory[self.start..][..self.layout.total_bytes() / 4]
    }

    /// The texels, and room for `READ_AHEAD` rows and words after them.
    pub fn padded_words(&self) -> &[u32] {
        &self.memory[self.start..]
    }

    pub fn words_mut(&mut self) -> &mut [u32] {
        &mut self.memory[self.start..][..self.layout.total_bytes() / 4]
    }

    pub fn row(&self, layer: u32, y: u32) -> &[u8] {
        &bytemuck::cast_slice(&self.memory[self.row_start(layer, y)..])[..self.layout.row_bytes()]
    }

    pub fn row_mut(&mut self, layer: u32, y: u32) -> &mut [u8] {
        let start = self.row_start(layer, y);
        &mut bytemuck::cast_slice_mut(&mut self.memory[start..])[..self.layout.row_bytes()]
    }

    fn row_start(&self, layer: u32, y: u32) -> usize {
        self.start + layer as usize * self.layout.layer_words() + y as usize * self.layout.row_words
    }
}
