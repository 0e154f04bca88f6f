//! One geometry job's primitives, and the tiles that each touches.
//!
//! Tiles have no lists of their own. A tile finds its primitives by comparing 64 bounding boxes at a time,
//! which needs no sorting, and the same memory however large the primitives are.

use fearless_simd::{Simd, prelude::*, u8x64};

use super::TILE;
use super::primitive::Primitive;
use crate::image::Rect;

/// The first and the last tile, in x and y.
#[derive(Clone, Copy, Debug)]
pub struct TileRange {
    pub first: [u8; 2],
    pub last: [u8; 2],
}

impl TileRange {
    /// `area` is not empty, and is inside the target.
    #[inline(always)]
    pub fn of(area: Rect) -> Self {
        let tile = |pixel: i32| (pixel as u32 / TILE as u32) as u8;
        Self { first: [tile(area.left), tile(area.bottom)], last: [tile(area.right - 1), tile(area.top - 1)] }
    }
}

/// The tile ranges of 64 primitives.
#[derive(Clone, Copy)]
struct Ranges {
    first: [[u8; 64]; 2],
    last: [[u8; 64]; 2],
}

#[derive(Default)]
pub struct Bin {
    /// Vertex records.
    pub records: Vec<u32>,
    primitives: Vec<Primitive>,
    ranges: Vec<Ranges>,
    /// All the pixels that its primitives can touch.
    pub bounds: Rect,
    /// Roughly how many pixels they cover.
    pub pixels: usize,
}

impl Bin {
    pub fn clear(&mut self) {
        self.records.clear();
        self.primitives.clear();
        self.ranges.clear();
        (self.bounds, self.pixels) = (Rect::default(), 0);
    }

    pub fn primitives(&self) -> &[Primitive] {
        &self.primitives
    }

    /// The memory that it holds on to.
    pub fn capacity_bytes(&self) -> usize {
        self.records.capacity() * 4 + self.primitives.capacity() * size_of::<Primitive>()
    }

    /// `area` is inside the target.
    pub fn push(&mut self, primitive: Primitive, area: Rect) {
        if !area.is_empty() {
            self.cover(area);
            self.push_covered(primitive, TileRange::of(area));
        }
    }

    pub fn cover(&mut self, area: Rect) {
        self.bounds = self.bounds.union(area);
        self.pixels = self.pixels.saturating_add(area.width() as usize * area.height() as usize);
    }

    /// As `push`, for a primitive whose area is given to `cover` along with others.
    #[inline(always)]
    pub fn push_covered(&mut self, primitive: Primitive, tiles: TileRange) {
        let slot = self.primitives.len() % 64;
        if slot == 0 {
            self.ranges.push(Ranges { first: [[u8::MAX; 64]; 2], last: [[0; 64]; 2] });
        }
        if let Some(ranges) = self.ranges.last_mut() {
            for axis in 0..2 {
                (ranges.first[axis][slot], ranges.last[axis][slot]) = (tiles.first[axis], tiles.last[axis]);
            }
        }
        self.primitives.push(primitive);
    }

    pub(super) fn group_count(&self) -> usize {
        self.ranges.len()
    }

    /// A bit for each primitive from `64 * group` on that may touch the tile.
    #[inline(always)]
    pub(super) fn touching<S: Simd>(&self, simd: S, group: usize, [x, y]: [u8; 2]) -> u64 {
        let Ranges { first, last } = &self.ranges[group];
        let in_x = u8x64::load_array_ref(simd, &first[0]).simd_le(x) & u8x64::load_array_ref(simd, &last[0]).simd_ge(x);
        let in_y = u8x64::load_array_ref(simd, &first[1]).simd_le(y) & u8x64::load_array_ref(simd, &last[1]).simd_ge(y);
        (in_x & in_y).to_bitmask()
    }
}
