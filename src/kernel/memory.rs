//! What a running kernel reads and writes.

use bytemuck::{Pod, Zeroable};

use crate::image::{Image, READ_AHEAD};

/// The lanes of a block: 4×4 pixels, or 16 vertices.
pub const LANES: usize = 16;

#[derive(Clone, Copy, Debug, Default, PartialEq, Pod, Zeroable)]
#[repr(C, align(64))]
pub struct Lanes(pub [u32; LANES]);

impl Lanes {
    #[inline(always)]
    pub const fn splat(word: u32) -> Self {
        Self([word; LANES])
    }
}

/// One unit of a kernel's work.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct Block {
    /// Where its plane 0 is.
    pub planes: u32,
    /// The first word of its primitive's record.
    pub primitive: u32,
    /// The window position of lane 0.
    pub x: f32,
    pub y: f32,
    /// A bit per lane, 16 for each sample. A kernel only changes what its block covers, and may skip the rest.
    pub coverage: u64,
}

pub const IMAGE_FIELDS: usize = 12;

/// An image, with the parameters that kernels read from it.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct ImageView<'a> {
    /// Generated code reads through this address what the interpreter reads through `words`.
    pub(super) address: usize,
    /// The greatest offset that is read from. A whole window lies behind it.
    pub(super) last: u32,
    pub(super) row_words: u32,
    /// Turns a square's position into an offset, by one multiply-add of 16-bit halves.
    pub(super) position_factors: u32,
    pub(super) fields: [u32; IMAGE_FIELDS],
    pub(super) words: &'a [u32],
}

impl<'a> ImageView<'a> {
    pub fn new(image: &'a Image, fields: [u32; IMAGE_FIELDS]) -> Self {
        let words = image.padded_words();
        // Squares are only read from images of one word a texel, whose rows are never this long.
        let row_words = image.layout().row_words.min(i16::MAX as usize) as u32;
        let last = image.words().len().saturating_sub(1) as u32;
        assert!(last as usize + (READ_AHEAD - 1) * row_words as usize + READ_AHEAD <= words.len());
        let address = words.as_ptr().expose_provenance();
        Self { address, last, row_words, position_factors: 1 | row_words << 16, fields, words }
    }

    /// A view for kernels that have no image.
    pub fn empty() -> Self {
        static ZEROS: [u32; READ_AHEAD] = [0; READ_AHEAD];
        let address = ZEROS.as_ptr().expose_provenance();
        let fields = [0; IMAGE_FIELDS];
        Self { address, last: 0, row_words: 0, position_factors: 1, fields, words: &ZEROS }
    }

    #[inline(always)]
    pub(super) fn square_offset(&self, position: u32) -> usize {
        let offset = i32::from(position as i16) + i32::from((position >> 16) as i16) * self.row_words as i32;
        (offset as u32).min(self.last) as usize
    }
}

/// The memory of one run of a kernel.
pub struct Memory<'a> {
    pub blocks: &'a [Block],
    pub planes: &'a mut [Lanes],
    /// As `Kernel::complete_uniforms` left them.
    pub uniforms: &'a [u32],
    pub primitives: &'a [u32],
    /// At least one.
    pub images: &'a [ImageView<'a>],
}

/// Room for a thread's intermediate values.
#[derive(Default)]
pub struct Scratch {
    lanes: Vec<Lanes>,
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    pub(super) tasks: Vec<super::native::Task>,
}

impl Scratch {
    pub(super) fn lanes(&mut self, count: usize) -> &mut [Lanes] {
        if self.lanes.len() < count {
            self.lanes.resize(count, Lanes::default());
        }
        &mut self.lanes[..count]
    }
}
