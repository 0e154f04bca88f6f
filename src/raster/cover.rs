//! Exact coverage of convex shapes, as blocks for a kernel.

use fearless_simd::{Simd, i16x16, i32x16, prelude::*};

use super::{SAMPLE_OFFSETS, SUBPIXELS, TILE};
use crate::image::Rect;
use crate::kernel::Block;
use crate::render::limits::{SAMPLES, SUBPIXEL_BITS};

pub(super) const BLOCKS_ACROSS: usize = TILE as usize / 4;
pub(super) const TILE_BLOCKS: usize = BLOCKS_ACROSS * BLOCKS_ACROSS;
const CAPACITY: usize = 2 * TILE_BLOCKS;
/// Up to this many pixels across, testing every block is quicker than finding those that need it.
const NARROW: u32 = 12;
/// Multiplies one sample's coverage into every sample's.
const ALL_SAMPLES: u64 = 0x0001_0001_0001_0001;

/// The points, in subpixels, where `x * slopes[0] + y * slopes[1] + constant >= 0`.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Edge {
    pub slopes: [i32; 2],
    pub constant: i64,
}

impl Edge {
    /// The half plane with these slopes, where `point` has `value`.
    #[inline(always)]
    pub fn through(point: [i32; 2], slopes: [i32; 2], value: i64) -> Self {
        Self {
            slopes,
            constant: value - i64::from(point[0]) * i64::from(slopes[0]) - i64::from(point[1]) * i64::from(slopes[1]),
        }
    }

    /// What is to the left of the way from `from` to `to`, or with a `turn` of -1 to its right. Of two shapes
    /// that share an edge, the one that has it on its left or at its bottom gets the points on it.
    #[inline(always)]
    pub fn between(from: [i32; 2], to: [i32; 2], turn: i32) -> Self {
        let (slopes, on_edge) = Self::slopes_between(from, to, turn);
        Self::through(from, slopes, on_edge.into())
    }

    /// Also gives the value on the edge.
    #[inline(always)]
    fn slopes_between(from: [i32; 2], to: [i32; 2], turn: i32) -> ([i32; 2], i32) {
        let slopes = [(from[1] - to[1]) * turn, (to[0] - from[0]) * turn];
        let is_inclusive = (slopes[0] > 0) | (slopes[0] == 0) & (slopes[1] > 0);
        (slopes, i32::from(is_inclusive) - 1)
    }

    /// Scaled so that a pixel's step adds a slope. Rounding down keeps every sign, and clamping those in a tile.
    #[inline(always)]
    fn at(&self, [x, y]: [i32; 2]) -> i32 {
        let value = i64::from(x) * i64::from(self.slopes[0]) + i64::from(y) * i64::from(self.slopes[1]) + self.constant;
        (value >> SUBPIXEL_BITS).clamp(-(1 << 30), 1 << 30) as i32
    }
}

/// The blocks of one tile that wait for a kernel.
pub(super) struct Blocks {
    list: Box<[Block; CAPACITY]>,
    count: usize,
    /// The tile's first pixel.
    pub origin: [i32; 2],
    pub stride: u32,
    /// The record that new blocks refer to.
    pub primitive: u32,
}

impl Default for Blocks {
    fn default() -> Self {
        Self { list: Box::new([Block::default(); CAPACITY]), count: 0, origin: [0; 2], stride: 0, primitive: 0 }
    }
}

/// A rectangle inside a tile, as a bit per column and a bit per row.
#[derive(Clone, Copy)]
pub(super) struct Window {
    columns: u64,
    rows: u64,
    pub first_block: [usize; 2],
    pub last_block: [usize; 2],
}

impl Window {
    /// `area` is not empty, and is inside the tile at `origin`.
    #[inline(always)]
    pub fn new(area: Rect, [x, y]: [i32; 2]) -> Self {
        let (first, last) = ([area.left - x, area.bottom - y], [area.right - 1 - x, area.top - 1 - y]);
        let bits = |axis: usize| u64::MAX << first[axis] & u64::MAX >> (63 - last[axis]);
        let block = |pixel: i32| pixel as usize / 4 % BLOCKS_ACROSS;
        let (first_block, last_block) = ([block(first[0]), block(first[1])], [block(last[0]), block(last[1])]);
        Self { columns: bits(0), rows: bits(1), first_block, last_block }
    }

    /// The lanes of a block that are inside it.
    #[inline(always)]
    pub fn lanes(&self, column: usize, row: usize) -> u64 {
        const ROW_STARTS: [u16; 16] = [
            0x0000, 0x0001, 0x0010, 0x0011, 0x0100, 0x0101, 0x0110, 0x0111, 0x1000, 0x1001, 0x1010, 0x1011, 0x1100,
            0x1101, 0x1110, 0x1111,
        ];
        (self.columns >> (4 * column) & 15) * u64::from(ROW_STARTS[(self.rows >> (4 * row) & 15) as usize])
    }
}

impl Blocks {
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.count
    }

    /// Whether a primitive that fills the tile might not fit.
    #[inline(always)]
    pub fn is_nearly_full(&self) -> bool {
        self.count >= CAPACITY - TILE_BLOCKS
    }

    pub fn take(&mut self) -> &[Block] {
        &self.list[..std::mem::take(&mut self.count)]
    }

    /// Adds the block if it covers anything, without a branch.
    #[inline(always)]
    fn push(&mut self, column: usize, row: usize, coverage: u64) {
        self.list[self.count % CAPACITY] = Block {
            planes: (row * BLOCKS_ACROSS + column) as u32 * self.stride,
            primitive: self.primitive,
            x: (self.origin[0] + 4 * column as i32) as f32,
            y: (self.origin[1] + 4 * row as i32) as f32,
            coverage,
        };
        self.count += usize::from(coverage != 0);
    }

    /// Covers the pixels of `area` that `lanes` gives for the block at each window position.
    #[inline(always)]
    pub fn cover_pixels(&mut self, area: Rect, lanes: impl Fn(i32, i32) -> u16) {
        let window = Window::new(area, self.origin);
        for row in window.first_block[1]..window.last_block[1] + 1 {
            for column in window.first_block[0]..window.last_block[0] + 1 {
                let chosen = lanes(self.origin[0] + 4 * column as i32, self.origin[1] + 4 * row as i32);
                self.push(column, row, (window.lanes(column, row) & u64::from(chosen)) * ALL_SAMPLES);
            }
        }
    }

    /// As `cover`, for a triangle that `is_small` and is cut only by the tile, with one sample.
    #[inline(always)]
    pub fn cover_small<S: Simd>(&mut self, simd: S, corners: [[i32; 2]; 3], turn: i32, area: Rect) {
        let block = |pixel: i32, axis: usize| (pixel - self.origin[axis]) as usize / 4;
        let (first, last) =
            ([block(area.left, 0), block(area.bottom, 1)], [block(area.right - 1, 0), block(area.top - 1, 1)]);
        let centre = |pixel: i32| (pixel & !3) * SUBPIXELS + SUBPIXELS / 2;
        let [left, bottom] = [centre(area.left), centre(area.bottom)];
        let columns = i16x16::load_array(simd, [0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3]);
        let rows = i16x16::load_array(simd, [0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3]);
        let (mut row_start, mut to_right, mut to_above) = ([columns; 3], [columns; 3], [columns; 3]);
        for index in 0..3 {
            let from = corners[index];
            let ([x, y], on_edge) = Edge::slopes_between(from, corners[(index + 1) % 3], turn);
            let value = ((left - from[0]) * x + (bottom - from[1]) * y + on_edge) >> SUBPIXEL_BITS;
            let (x, y) = (i16x16::splat(simd, x as i16), i16x16::splat(simd, y as i16));
            row_start[index] = columns * x + rows * y + value as i16;
            (to_right[index], to_above[index]) = (x << 2, y << 2);
        }
        for row in first[1]..last[1] + 1 {
            let mut values = row_start;
            for column in first[0]..last[0] + 1 {
                let covered = (values[0] | values[1] | values[2]).simd_ge(0).to_bitmask();
                self.push(column, row, covered * ALL_SAMPLES);
                values = [values[0] + to_right[0], values[1] + to_right[1], values[2] + to_right[2]];
            }
            row_start = [row_start[0] + to_above[0], row_start[1] + to_above[1], row_start[2] + to_above[2]];
        }
    }

    /// Covers what is inside all the edges, within `area`.
    #[inline(always)]
    pub fn cover<S: Simd, const N: usize>(&mut self, simd: S, edges: &[Edge; N], area: Rect, multisampling: bool) {
        if multisampling {
            self.cover_samples::<S, N, SAMPLES>(simd, edges, area, &SAMPLE_OFFSETS, area.width() > NARROW);
        } else if area.width() > NARROW {
            self.cover_samples::<S, N, 1>(simd, edges, area, &[[0, 0]], true);
        } else {
            // A copy of its own leaves out the set-up for wide shapes.
            self.cover_samples::<S, N, 1>(simd, edges, area, &[[0, 0]], false);
        }
    }

    #[inline(always)]
    fn cover_samples<S: Simd, const N: usize, const M: usize>(
        &mut self,
        simd: S,
        edges: &[Edge; N],
        area: Rect,
        offsets: &[[i32; 2]; M],
        is_wide: bool,
    ) {
        let window = Window::new(area, self.origin);
        let centre = [self.origin[0] * SUBPIXELS + SUBPIXELS / 2, self.origin[1] * SUBPIXELS + SUBPIXELS / 2];
        let lane = i32x16::load_array(simd, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);
        let zero = i32x16::splat(simd, 0);
        let (mut at_origin, mut across_block) = ([[0; M]; N], [zero; N]);
        for (index, edge) in edges.iter().enumerate() {
            for (sample, offset) in offsets.iter().enumerate() {
                at_origin[index][sample] = edge.at([centre[0] + offset[0], centre[1] + offset[1]]);
            }
            across_block[index] = (lane & 3) * edge.slopes[0] + (lane >> 2) * edge.slopes[1];
        }
        let every_sample = if M == 1 { 1 } else { ALL_SAMPLES };
        let columns = (2u64 << window.last_block[0]) - (1 << window.first_block[0]);
        let is_cut = |column: usize| u64::from(window.columns >> (4 * column) & 15 != 15) << column;
        let whole_columns = columns & !is_cut(window.first_block[0]) & !is_cut(window.last_block[0]);

        for row in window.first_block[1]..window.last_block[1] + 1 {
            // A lane for each block of the row tells which blocks are wholly outside, and which wholly inside.
            let mut touched = columns;
            if is_wide {
                let (mut greatest, mut least) = (zero, zero);
                for (index, &Edge { slopes: [x, y], .. }) in edges.iter().enumerate() {
                    let corners = lane * (4 * x) + 4 * row as i32 * y;
                    let (mut high, mut low) = (i32::MIN, i32::MAX);
                    for sample in at_origin[index] {
                        (high, low) = (high.max(sample), low.min(sample));
                    }
                    greatest |= corners + (high + 3 * (x.max(0) + y.max(0)));
                    least |= corners + (low + 3 * (x.min(0) + y.min(0)));
                }
                touched &= greatest.simd_ge(0).to_bitmask();
                let has_all_rows = window.rows >> (4 * row) & 15 == 15;
                let mut whole = touched & least.simd_ge(0).to_bitmask() & if has_all_rows { whole_columns } else { 0 };
                touched &= !whole;
                while whole != 0 {
                    self.push(whole.trailing_zeros() as usize, row, u64::MAX);
                    whole &= whole - 1;
                }
            }
            while touched != 0 {
                let column = touched.trailing_zeros() as usize;
                touched &= touched - 1;
                let mut covered = 0;
                #[expect(clippy::needless_range_loop, reason = "adapters may not be inlined into SIMD code")]
                for sample in 0..M {
                    let mut signs = zero;
                    for index in 0..N {
                        let [x, y] = edges[index].slopes;
                        signs |=
                            across_block[index] + (at_origin[index][sample] + 4 * (column as i32 * x + row as i32 * y));
                    }
                    covered |= signs.simd_ge(0).to_bitmask() << (16 * sample);
                }
                let coverage = covered & (window.lanes(column, row) * every_sample);
                self.push(column, row, if M == 1 { coverage * ALL_SAMPLES } else { coverage });
            }
        }
    }
}

/// Whether the edge values of a triangle of this size, in subpixels, fit 16 bits in every block that it can touch.
#[inline(always)]
pub(super) fn is_small(width: i32, height: i32) -> bool {
    // Within its box they are at most the box's area, and blocks reach up to three pixels beyond that.
    let (width, height) = (i64::from(width), i64::from(height));
    ((width * height) >> SUBPIXEL_BITS) + 3 * (width + height) < i64::from(i16::MAX) - 1
}

/// The pixels whose centres are within `margin` subpixels of the box from `least` to `greatest`.
#[inline(always)]
pub(super) fn pixels_within(least: [i32; 2], greatest: [i32; 2], margin: i32) -> Rect {
    let first = |axis: usize| (least[axis] - margin + SUBPIXELS / 2 - 1) >> SUBPIXEL_BITS;
    let end = |axis: usize| (greatest[axis] + margin + SUBPIXELS / 2) >> SUBPIXEL_BITS;
    Rect { left: first(0), bottom: first(1), right: end(0), top: end(1) }
}

/// The edges of a convex polygon whose corners run counter-clockwise.
pub(super) fn outline(corners: [[f32; 2]; 4]) -> [Edge; 4] {
    let corners =
        corners.map(|corner| corner.map(|coordinate| (coordinate * SUBPIXELS as f32).round_ties_even() as i32));
    std::array::from_fn(|index| Edge::between(corners[index], corners[(index + 1) % 4], 1))
}

#[cfg(test)]
mod tests {
    use fearless_simd::dispatch;
    use proptest::prelude::*;

    use super::*;

    const ORIGIN: [i32; 2] = [TILE, 2 * TILE];

    /// The places and coverage of the blocks that `add` gives, in a fixed order.
    fn covered(add: impl FnOnce(&mut Blocks)) -> Vec<(u32, u64)> {
        let mut blocks = Blocks { origin: ORIGIN, stride: 1, ..Blocks::default() };
        add(&mut blocks);
        let mut found: Vec<_> = blocks.take().iter().map(|block| (block.planes, block.coverage)).collect();
        found.sort_unstable();
        found
    }

    /// Often at a pixel's centre, where the tie rule decides.
    fn offset() -> impl Strategy<Value = i32> {
        prop_oneof![0..600, 0..11_000, (0..40).prop_map(|pixels| pixels * SUBPIXELS + SUBPIXELS / 2)]
    }

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(20_000))]
        #[test]
        fn small_triangles_cover_the_same_blocks_in_16_bits(
            start in [-12..TILE, -12..TILE],
            offsets in [[offset(), offset()], [offset(), offset()], [offset(), offset()]],
        ) {
            let corners = offsets.map(|offset| [0, 1].map(|axis| (ORIGIN[axis] + start[axis]) * SUBPIXELS + offset[axis]));
            let [a, b, c] = corners;
            let least = [0, 1].map(|axis| a[axis].min(b[axis]).min(c[axis]));
            let greatest = [0, 1].map(|axis| a[axis].max(b[axis]).max(c[axis]));
            let [left, bottom] = ORIGIN;
            let tile = Rect { left, bottom, right: left + TILE, top: bottom + TILE };
            let area = pixels_within(least, greatest, 0).intersect(tile);
            let turn = ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])).signum();
            if turn == 0 || area.is_empty() || !is_small(greatest[0] - least[0], greatest[1] - least[1]) {
                return Ok(());
            }
            let edges = [0, 1, 2].map(|index| Edge::between(corners[index], corners[(index + 1) % 3], turn));
            for level in crate::simd::all_levels() {
                let small = covered(|blocks| dispatch!(level, simd => blocks.cover_small(simd, corners, turn, area)));
                let general = covered(|blocks| dispatch!(level, simd => blocks.cover(simd, &edges, area, false)));
                prop_assert_eq!(small, general);
            }
        }
    }
}
