//! The tiles of an image that a clear left with one value.
//!
//! Clearing such a tile again costs nothing, and one that nothing has looked at need not be in memory at all.

use super::{Image, TexelFormat};

/// A tile's side in pixels. Its colour and depth fit the first two levels of cache with room for textures.
pub const TILE: i32 = 64;
const SIDE: usize = TILE as usize;

/// The word is what each word of the tile's memory holds.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum TileFill {
    #[default]
    None,
    Written(u32),
    Pending(u32),
}

#[derive(Debug, Default)]
pub(super) struct Fills {
    /// Row by row, layer by layer. Empty until the image is drawn to.
    tiles: Vec<TileFill>,
    may_be_pending: bool,
}

impl Image {
    pub fn tile_columns(&self) -> usize {
        (self.layout.extent.width as usize).div_ceil(SIDE)
    }

    fn tile_rows(&self) -> usize {
        (self.layout.extent.height as usize).div_ceil(SIDE)
    }

    /// The words, and each tile's fill. Whoever changes the one must keep the other true.
    pub fn tiled(&mut self) -> (&mut [u32], &mut [TileFill]) {
        let count = self.tile_columns() * self.tile_rows() * self.layout.extent.layers as usize;
        self.fills.tiles.resize(count, TileFill::None);
        self.fills.may_be_pending = self.defers_fills();
        (&mut self.memory[self.start..][..self.layout.total_bytes() / 4], &mut self.fills.tiles)
    }

    /// Colours are nearly always looked at, so they are best written at once, on all threads.
    pub fn defers_fills(&self) -> bool {
        matches!(self.layout.format, TexelFormat::Depth32 | TexelFormat::Stencil8)
    }

    pub(super) fn may_have_pending_fills(&self) -> bool {
        self.fills.may_be_pending
    }

    pub fn write_pending_fills(&mut self) {
        if !std::mem::take(&mut self.fills.may_be_pending) {
            return;
        }
        let (columns, rows, layout) = (self.tile_columns(), self.tile_rows(), self.layout);
        let tile_words = SIDE * layout.format.bytes() / 4;
        for index in 0..self.fills.tiles.len() {
            let TileFill::Pending(word) = self.fills.tiles[index] else { continue };
            self.fills.tiles[index] = TileFill::Written(word);
            let (first, bottom) = (index % columns * tile_words, index / columns % rows * SIDE);
            for y in bottom..(bottom + SIDE).min(layout.extent.height as usize) {
                let row = self.row_start((index / columns / rows) as u32, y as u32);
                self.memory[row + first..row + (first + tile_words).min(layout.row_words)].fill(word);
            }
        }
    }

    /// Comes before any change that is not the rasteriser's.
    pub fn forget_fills(&mut self) {
        self.write_pending_fills();
        self.fills.tiles.clear();
    }
}
