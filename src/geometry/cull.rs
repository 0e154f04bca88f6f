//! Culls and bins triangles sixteen at a time. Those that need clipping, or are large, go one by one.

use fearless_simd::{Simd, i32x16, mask32x16, prelude::*};

use super::assemble::Triangle;
use super::primitives::Stage;
use crate::image::Rect;
use crate::kernel::LANES;
use crate::raster::{Primitive, SUBPIXELS, Shape, TILE, TileRange};
use crate::render::limits::SUBPIXEL_BITS;
use crate::render::{Face, PolygonMode};

/// In place of the x of a vertex that is outside a clip plane.
pub(super) const CLIPPED: i32 = i32::MIN;
/// The greatest extent, in subpixels, at which a triangle's area fits 32 bits.
const SMALL: i32 = (1 << 15) - 1;

impl Stage<'_> {
    #[inline(always)]
    pub fn add_triangles<S: Simd>(&mut self, simd: S, triangles: &[Triangle], positions: &[[i32; 2]]) {
        let setup = self.setup;
        let modes = Face::ALL.map(|face| setup.polygon.mode(face));
        if setup.captures || triangles.len() < 4 || modes.iter().flatten().any(|&mode| mode != PolygonMode::Fill) {
            return triangles.iter().for_each(|triangle| self.add_polygon(triangle));
        }
        let [draws_front, draws_back] = modes.map(|mode| if mode.is_some() { u64::MAX } else { 0 });
        let (margin, clip) = (setup.triangle_margin(), setup.clip);
        for triangles in triangles.chunks(LANES) {
            let mut corners = [[[0; 2]; LANES]; 3];
            for (lane, triangle) in triangles.iter().enumerate() {
                for corner in 0..3 {
                    corners[corner][lane] = positions[triangle.corners[corner] as usize];
                }
            }
            let split = |corner: usize| {
                let [low, high]: [[i32; LANES]; 2] = bytemuck::cast(corners[corner]);
                i32x16::load_array(simd, low).deinterleave(i32x16::load_array(simd, high))
            };
            let ((ax, ay), (bx, by), (cx, cy)) = (split(0), split(1), split(2));
            let (least_x, least_y) = (ax.min(bx).min(cx), ay.min(by).min(cy));
            let (greatest_x, greatest_y) = (ax.max(bx).max(cx), ay.max(by).max(cy));
            let is_large = (greatest_x - least_x).simd_gt(SMALL) | (greatest_y - least_y).simd_gt(SMALL);
            let is_special = is_large | least_x.simd_eq(CLIPPED) | least_y.simd_eq(CLIPPED);

            let area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
            let (counter_clockwise, clockwise) = (area.simd_gt(0).to_bitmask(), area.simd_lt(0).to_bitmask());
            let (front, back) = if setup.polygon.front_is_clockwise {
                (clockwise, counter_clockwise)
            } else {
                (counter_clockwise, clockwise)
            };

            let (before, after) = (SUBPIXELS / 2 - 1 - margin, margin - SUBPIXELS / 2);
            let (left, bottom) = (
                ((least_x + before) >> SUBPIXEL_BITS).max(clip.left),
                ((least_y + before) >> SUBPIXEL_BITS).max(clip.bottom),
            );
            let right = ((greatest_x + after) >> SUBPIXEL_BITS).min(clip.right - 1);
            let top = ((greatest_y + after) >> SUBPIXEL_BITS).min(clip.top - 1);
            let has_pixels = left.simd_le(right) & bottom.simd_le(top) & !is_special;
            let kept = has_pixels.to_bitmask() & (front & draws_front | back & draws_back);
            let special = is_special.to_bitmask();
            if kept != 0 {
                let (most, none) = (i32x16::splat(simd, i32::MAX), i32x16::splat(simd, 0));
                let is_kept = mask32x16::from_bitmask(simd, kept);
                self.bin.cover(Rect {
                    left: is_kept.select(left, most).reduce_min(),
                    bottom: is_kept.select(bottom, most).reduce_min(),
                    right: is_kept.select(right, none).reduce_max() + 1,
                    top: is_kept.select(top, none).reduce_max() + 1,
                });
            }
            const SHIFT: u32 = TILE.ilog2();
            let tiles =
                ((left >> SHIFT) | (bottom >> SHIFT) << 8 | (right >> SHIFT) << 16 | (top >> SHIFT) << 24).to_array();

            let mut remaining = kept | special;
            while remaining != 0 {
                let lane = remaining.trailing_zeros() as usize % LANES;
                remaining &= remaining - 1;
                let triangle = &triangles[lane];
                if special >> lane & 1 != 0 {
                    self.add_polygon(triangle);
                    continue;
                }
                let [a, b, c] = triangle.corners;
                let corners = [self.vertices.record(a), self.vertices.record(b), self.vertices.record(c)];
                let face = if front >> lane & 1 != 0 { Face::Front } else { Face::Back };
                let primitive = Primitive {
                    shape: Shape::Triangle { corners, boundary: triangle.boundary },
                    provoking: corners[2],
                    setup: self.setup_index,
                    face,
                };
                let [left, bottom, right, top] = tiles[lane].to_le_bytes();
                self.bin.push_covered(primitive, TileRange { first: [left, bottom], last: [right, top] });
            }
        }
    }
}
