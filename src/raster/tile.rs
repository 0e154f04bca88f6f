//! One tile's copy of the target. Buffers are loaded when a kernel first needs them, and clears wait likewise.

use fearless_simd::{Simd, dispatch};

use super::cover::{BLOCKS_ACROSS, TILE_BLOCKS, Window};
use super::primitive::{Clear, Fill};
use super::surface::{Row, Surface, Surfaces};
use crate::image::Rect;
use crate::kernel::{LANES, Lanes};
use crate::render::Buffers;

/// Where a surface's pixels in this tile are.
#[derive(Clone, Copy, PartialEq)]
enum Content {
    InImage,
    /// Nowhere yet: all have these words.
    Cleared([u32; 4]),
    /// In the planes, as in the image.
    Loaded,
    /// In the planes, which still have just these words.
    Filled([u32; 4]),
    /// Only in the planes.
    Changed,
}

#[derive(Default)]
pub(super) struct Tile {
    /// Its pixels that are inside the target.
    pub area: Rect,
    pub planes: Vec<Lanes>,
    /// For each surface.
    contents: Vec<Content>,
    /// The buffers that `prepare` has nothing more to do for.
    readable: Buffers,
    writable: Buffers,
}

impl Tile {
    pub fn begin(&mut self, surfaces: &Surfaces, area: Rect) {
        (self.area, self.readable, self.writable) = (area, Buffers::empty(), Buffers::empty());
        self.planes.resize(self.planes.len().max(TILE_BLOCKS * surfaces.stride), Lanes::default());
        self.contents.clear();
        self.contents.resize(surfaces.list.len(), Content::InImage);
    }

    /// Brings the buffers that a kernel uses into the planes.
    #[inline]
    pub fn prepare(&mut self, surfaces: &Surfaces, reads: Buffers, writes: Buffers) {
        if self.readable.contains(reads) && self.writable.contains(writes) {
            return;
        }
        for (index, surface) in surfaces.list.iter().enumerate() {
            if (reads | writes).contains(surface.buffer.kind()) {
                self.bring_in(surfaces, index, writes.contains(surface.buffer.kind()));
            }
        }
        (self.readable, self.writable) = (self.readable | reads | writes, self.writable | writes);
    }

    fn bring_in(&mut self, surfaces: &Surfaces, index: usize, changes: bool) {
        let (surface, content) = (&surfaces.list[index], self.contents[index]);
        let fill = match content {
            Content::InImage => {
                let word = surface.filled_with(&mut surfaces.band(surface, self.area).lock(), self.area);
                word.map(|word| [word; 4])
            }
            Content::Cleared(words) => Some(words),
            _ => None,
        };
        dispatch!(crate::simd::level(), _ => match fill {
            Some(words) => {
                for (plane, word) in surface.planes.clone().zip(words) {
                    for block in 0..TILE_BLOCKS {
                        self.planes[block * surfaces.stride + plane] = Lanes::splat(word);
                    }
                }
            }
            None if content == Content::InImage => self.load(surfaces, surface),
            None => {}
        });
        self.contents[index] = match content {
            _ if changes => Content::Changed,
            Content::InImage => Content::Loaded,
            Content::Cleared(words) => Content::Filled(words),
            _ => content,
        };
    }

    pub fn clear(&mut self, surfaces: &Surfaces, clear: &Clear) {
        let area = clear.area.intersect(self.area);
        for (index, surface) in surfaces.list.iter().enumerate() {
            let Some(fill) = clear.fills.iter().find(|fill| fill.buffer == surface.buffer) else { continue };
            if area == self.area && fill.masks == [u32::MAX; 4] {
                self.contents[index] = Content::Cleared(fill.words);
                self.readable.remove(surface.buffer.kind());
                self.writable.remove(surface.buffer.kind());
            } else if !area.is_empty() {
                self.bring_in(surfaces, index, true);
                dispatch!(crate::simd::level(), _ => self.fill_part(surfaces.stride, surface, fill, area));
            }
        }
    }

    #[inline(always)]
    fn fill_part(&mut self, stride: usize, surface: &Surface, fill: &Fill, area: Rect) {
        let window = Window::new(area, [self.area.left, self.area.bottom]);
        for (plane, (word, mask)) in surface.planes.clone().zip(fill.words.into_iter().zip(fill.masks)) {
            for row in window.first_block[1]..=window.last_block[1] {
                for column in window.first_block[0]..=window.last_block[0] {
                    let inside = window.lanes(column, row) as u32;
                    let lanes = &mut self.planes[(row * BLOCKS_ACROSS + column) * stride + plane].0;
                    for (lane, old) in lanes.iter_mut().enumerate() {
                        *old ^= (*old ^ word) & if inside & 1 << lane != 0 { mask } else { 0 };
                    }
                }
            }
        }
    }

    /// Writes what has changed back to the images.
    pub fn finish(&mut self, surfaces: &Surfaces) {
        for (surface, &content) in surfaces.list.iter().zip(&self.contents) {
            dispatch!(crate::simd::level(), simd => match content {
                Content::InImage | Content::Loaded => {}
                Content::Changed => self.store(simd, surfaces, surface),
                Content::Cleared(words) | Content::Filled(words) => {
                    let mut band = surfaces.band(surface, self.area).lock();
                    if surface.note_fill(&mut band, self.area, words) {
                        let row = words.map(|word| [word; _]);
                        for y in 0..self.area.height() as usize {
                            surface.write(&mut band, self.area, y, &row);
                        }
                    }
                }
            });
        }
    }

    #[inline(always)]
    fn load(&mut self, surfaces: &Surfaces, surface: &Surface) {
        let (mut row, band): (Row, _) = ([[0; _]; 4], surfaces.band(surface, self.area).lock());
        for y in 0..self.area.height() as usize {
            surface.read(&band, self.area, y, &mut row);
            let blocks = &mut self.planes[y / 4 * BLOCKS_ACROSS * surfaces.stride..];
            for (plane, words) in surface.planes.clone().zip(&row) {
                for (column, words) in words.as_chunks::<4>().0.iter().enumerate() {
                    blocks[column * surfaces.stride + plane].0.as_chunks_mut().0[y % 4] = *words;
                }
            }
        }
    }

    #[inline(always)]
    fn store<S: Simd>(&self, simd: S, surfaces: &Surfaces, surface: &Surface) {
        let mut band = surfaces.band(surface, self.area).lock();
        if surface.write_blocks(simd, &mut band, self.area, &self.planes, surfaces.stride) {
            return;
        }
        let mut row: Row = [[0; _]; 4];
        for y in 0..self.area.height() as usize {
            let blocks = &self.planes[y / 4 * BLOCKS_ACROSS * surfaces.stride..];
            for (plane, words) in surface.planes.clone().zip(&mut row) {
                // A whole vector at a time, so that the wide loads that follow are served from the stores.
                for (group, words) in words.as_chunks_mut::<LANES>().0.iter_mut().enumerate() {
                    let piece = |column: usize| {
                        blocks[(4 * group + column) * surfaces.stride + plane].0.as_chunks::<4>().0[y % 4]
                    };
                    *words = bytemuck::cast([piece(0), piece(1), piece(2), piece(3)]);
                }
            }
            surface.write(&mut band, self.area, y, &row);
        }
    }
}
