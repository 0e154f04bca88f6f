//! Pixel storage, shared by textures and framebuffers.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use parking_lot::{RwLock, RwLockReadGuard, RwLockWriteGuard};

/// The sampler loads a window this many texels wide and high from any texel on, without checking the edges.
pub const READ_AHEAD: usize = 8;

/// How one texel is laid out in memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TexelFormat {
    /// Bytes R, G, B, A. A colour-index buffer keeps the index in R.
    Rgba8,
    Rgba16,
    Rgba32F,
    /// A normalised `u32`. Drawing keeps its top 24 bits.
    Depth32,
    /// A `u32` with depth in the top 24 bits.
    Depth24Stencil8,
    Stencil8,
}

impl TexelFormat {
    pub const fn bytes(self) -> usize {
        match self {
            Self::Stencil8 => 1,
            Self::Rgba8 | Self::Depth32 | Self::Depth24Stencil8 => 4,
            Self::Rgba16 => 8,
            Self::Rgba32F => 16,
        }
    }

    pub const fn has_depth(self) -> bool {
        matches!(self, Self::Depth32 | Self::Depth24Stencil8)
    }

    pub const fn has_stencil(self) -> bool {
        matches!(self, Self::Depth24Stencil8 | Self::Stencil8)
    }
}

/// The channels that a colour image really has. Texels are stored expanded to RGBA.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Channels {
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
    Red,
    Rg,
    Rgb,
    #[default]
    Rgba,
}

impl Channels {
    /// What is stored for a colour: only these channels are kept, then expanded again.
    pub fn expand<T: Copy>(self, [r, g, b, a]: [T; 4], zero: T, one: T) -> [T; 4] {
        match self {
            Self::Alpha => [zero, zero, zero, a],
            Self::Luminance => [r, r, r, one],
            Self::LuminanceAlpha => [r, r, r, a],
            Self::Intensity => [r, r, r, r],
            Self::Red => [r, zero, zero, one],
            Self::Rg => [r, g, zero, one],
            Self::Rgb => [r, g, b, one],
            Self::Rgba => [r, g, b, a],
        }
    }

    pub const fn has_alpha(self) -> bool {
        matches!(self, Self::Alpha | Self::LuminanceAlpha | Self::Intensity | Self::Rgba)
    }
}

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

/// The pixels with `left <= x < right` and `bottom <= y < top`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rect {
    pub left: i32,
    pub bottom: i32,
    pub right: i32,
    pub top: i32,
}

impl Rect {
    pub const fn new(x: i32, y: i32, width: u32, height: u32) -> Self {
        Self { left: x, bottom: y, right: x.saturating_add_unsigned(width), top: y.saturating_add_unsigned(height) }
    }

    pub const fn is_empty(self) -> bool {
        self.left >= self.right || self.bottom >= self.top
    }

    pub const fn width(self) -> u32 {
        if self.left < self.right { self.right.abs_diff(self.left) } else { 0 }
    }

    pub const fn height(self) -> u32 {
        if self.bottom < self.top { self.top.abs_diff(self.bottom) } else { 0 }
    }

    #[inline]
    pub fn intersect(self, other: Self) -> Self {
        Self {
            left: self.left.max(other.left),
            bottom: self.bottom.max(other.bottom),
            right: self.right.min(other.right),
            top: self.top.min(other.top),
        }
    }

    /// The smallest rectangle that holds both.
    pub fn union(self, other: Self) -> Self {
        match (self.is_empty(), other.is_empty()) {
            (true, _) => other,
            (_, true) => self,
            _ => Self {
                left: self.left.min(other.left),
                bottom: self.bottom.min(other.bottom),
                right: self.right.max(other.right),
                top: self.top.max(other.top),
            },
        }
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
    words: Vec<u32>,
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
        let count = slack.and_then(|slack| slack.checked_add(count)).ok_or(OutOfMemory)?;
        let words = bytemuck::allocation::try_zeroed_vec(count).map_err(|()| OutOfMemory)?;
        Ok(Self { layout, words })
    }

    pub fn try_clone(&self) -> Result<Self, OutOfMemory> {
        let mut words = Vec::new();
        words.try_reserve_exact(self.words.len()).map_err(|_| OutOfMemory)?;
        words.extend_from_slice(&self.words);
        Ok(Self { layout: self.layout, words })
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    pub fn words(&self) -> &[u32] {
        &self.words[..self.layout.total_bytes() / 4]
    }

    /// The texels, and room for `READ_AHEAD` rows and words after them.
    pub fn padded_words(&self) -> &[u32] {
        &self.words
    }

    pub fn words_mut(&mut self) -> &mut [u32] {
        &mut self.words[..self.layout.total_bytes() / 4]
    }

    pub fn row(&self, layer: u32, y: u32) -> &[u8] {
        &bytemuck::cast_slice(&self.words[self.row_start(layer, y)..])[..self.layout.row_bytes()]
    }

    pub fn row_mut(&mut self, layer: u32, y: u32) -> &mut [u8] {
        let start = self.row_start(layer, y);
        &mut bytemuck::cast_slice_mut(&mut self.words[start..])[..self.layout.row_bytes()]
    }

    fn row_start(&self, layer: u32, y: u32) -> usize {
        layer as usize * self.layout.layer_words() + y as usize * self.layout.row_words
    }
}

/// An image that queued work may hold. Clones name the same pixels.
///
/// Locking does not order you after queued work: first call `Renderer::settle` to read, or
/// `Renderer::settle_for_write` or `Renderer::make_writable` to write, or run inside `Renderer::enqueue`.
#[derive(Clone, Debug)]
pub struct SharedImage(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    layout: Layout,
    image: RwLock<Image>,
    queued_reads: AtomicU32,
    queued_writes: AtomicU32,
}

impl SharedImage {
    pub fn new(format: TexelFormat, extent: Extent) -> Result<Self, OutOfMemory> {
        Image::new(format, extent).map(Self::from)
    }

    pub fn layout(&self) -> &Layout {
        &self.0.layout
    }

    pub fn read(&self) -> RwLockReadGuard<'_, Image> {
        self.0.image.read_recursive()
    }

    pub fn write(&self) -> RwLockWriteGuard<'_, Image> {
        self.0.image.write()
    }

    /// Identifies the image while it lives. Several images are locked in rising order of this.
    pub fn id(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }

    pub fn has_queued_writes(&self) -> bool {
        self.0.queued_writes.load(Ordering::Acquire) != 0
    }

    /// Whether no queued work reads or writes it.
    pub fn is_idle(&self) -> bool {
        !self.has_queued_writes() && self.0.queued_reads.load(Ordering::Acquire) == 0
    }

    /// Marks the image as in use by queued work until the result is dropped.
    pub fn queue(&self, access: Access) -> QueuedImage {
        self.counter(access).fetch_add(1, Ordering::Relaxed);
        QueuedImage { image: self.clone(), access }
    }

    fn counter(&self, access: Access) -> &AtomicU32 {
        match access {
            Access::Read => &self.0.queued_reads,
            Access::Write => &self.0.queued_writes,
        }
    }
}

impl From<Image> for SharedImage {
    fn from(image: Image) -> Self {
        Self(Arc::new(Shared {
            layout: image.layout,
            image: RwLock::new(image),
            queued_reads: AtomicU32::new(0),
            queued_writes: AtomicU32::new(0),
        }))
    }
}

impl PartialEq for SharedImage {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    Read,
    Write,
}

/// Queued work's claim on an image.
#[derive(Debug)]
pub struct QueuedImage {
    image: SharedImage,
    access: Access,
}

impl std::ops::Deref for QueuedImage {
    type Target = SharedImage;

    fn deref(&self) -> &SharedImage {
        &self.image
    }
}

impl Drop for QueuedImage {
    fn drop(&mut self) {
        self.image.counter(self.access).fetch_sub(1, Ordering::Release);
    }
}
