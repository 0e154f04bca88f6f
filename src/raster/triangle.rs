//! Triangle set-up.

use fearless_simd::Simd;

use super::cover::{Blocks, Edge, is_small, pixels_within};
use super::primitive::Setup;
use super::record::{Extras, Header, Plane, Vertex};
use super::{DEPTH_MAX, SUBPIXELS};
use crate::image::Rect;
use crate::render::{PolygonMode, PolygonState};

/// Twice the area in square subpixels; positive if the corners run counter-clockwise.
#[inline(always)]
pub fn area([a, b, c]: &[Vertex; 3]) -> i64 {
    let step = |to: &Vertex, axis: usize| i64::from(to.position[axis]) - i64::from(a.position[axis]);
    step(b, 0) * step(c, 1) - step(c, 0) * step(b, 1)
}

impl Setup {
    #[inline(always)]
    fn smooths_polygons(&self) -> bool {
        self.polygon.smooth && !self.multisampling
    }

    /// How far outside a triangle a pixel's centre can be, in subpixels, and the pixel still be touched.
    #[inline(always)]
    pub fn triangle_margin(&self) -> i32 {
        if self.polygon.smooth || self.multisampling { SUBPIXELS / 2 } else { 0 }
    }
}

#[inline(always)]
fn least_and_greatest([a, b, c]: &[Vertex; 3]) -> [[i32; 2]; 2] {
    let least = |axis: usize| a.position[axis].min(b.position[axis]).min(c.position[axis]);
    let greatest = |axis: usize| a.position[axis].max(b.position[axis]).max(c.position[axis]);
    [[least(0), least(1)], [greatest(0), greatest(1)]]
}

#[inline(always)]
pub fn triangle_bounds(corners: &[Vertex; 3], setup: &Setup) -> Rect {
    let [least, greatest] = least_and_greatest(corners);
    pixels_within(least, greatest, setup.triangle_margin())
}

#[inline(always)]
fn sloping_header(corners: &[Vertex; 3], area: i64) -> Header {
    let [a, b, c] = corners;
    let scale = SUBPIXELS as f32 / area as f32;
    let step = |to: &Vertex, axis: usize| (to.position[axis] - a.position[axis]) as f32 * scale;
    Header::sloping(corners, [[step(c, 1), -step(c, 0)], [-step(b, 1), step(b, 0)]])
}

#[inline(always)]
fn offset_for(depth: &Plane, polygon: &PolygonState) -> f32 {
    // Two steps of the buffer, since floats near 1 cannot tell one from rounding.
    const UNIT: f32 = 2.0 / DEPTH_MAX as f32;
    depth.slopes[0].abs().max(depth.slopes[1].abs()) * polygon.offset_factor + polygon.offset_units * UNIT
}

/// The polygon offset of a triangle that is drawn as lines or points.
pub fn depth_offset(corners: &[Vertex; 3], polygon: &PolygonState) -> f32 {
    let area = area(corners);
    offset_for(&if area == 0 { Plane::default() } else { sloping_header(corners, area).depth }, polygon)
}

pub(super) struct Triangle<'a> {
    corners: [Vertex; 3],
    area: i64,
    boundary: u8,
    setup: &'a Setup,
}

impl<'a> Triangle<'a> {
    /// Its area is not zero.
    #[inline(always)]
    pub fn new(corners: [Vertex; 3], boundary: u8, setup: &'a Setup) -> Self {
        Self { area: area(&corners), corners, boundary, setup }
    }

    #[inline(always)]
    fn turn(&self) -> i32 {
        if self.area < 0 { -1 } else { 1 }
    }

    #[inline(always)]
    fn edge(&self, index: usize) -> Edge {
        Edge::between(self.corners[index].position, self.corners[(index + 1) % 3].position, self.turn())
    }

    /// Adds the blocks that it covers in `tile`.
    #[inline(always)]
    pub fn cover<S: Simd>(&self, simd: S, blocks: &mut Blocks, tile: Rect) {
        let ([least, greatest], margin) = (least_and_greatest(&self.corners), self.setup.triangle_margin());
        let (bounds, clip) = (pixels_within(least, greatest, margin), self.setup.clip);
        let is_uncut = (bounds.left >= clip.left)
            & (bounds.bottom >= clip.bottom)
            & (bounds.right <= clip.right)
            & (bounds.top <= clip.top);
        let area = bounds.intersect(tile);
        if area.is_empty() {
            return;
        }
        if is_uncut & (margin == 0) & is_small(greatest[0] - least[0], greatest[1] - least[1]) {
            let [a, b, c] = &self.corners;
            blocks.cover_small(simd, [a.position, b.position, c.position], self.turn(), area);
        } else if !area.intersect(clip).is_empty() {
            blocks.cover(simd, &self.edges(), area.intersect(clip), self.setup.multisampling);
        }
    }

    /// Inner edges stay sharp, so that a smooth polygon shows no seams.
    #[inline(always)]
    fn is_smooth(&self, edge: usize) -> bool {
        self.setup.smooths_polygons() && self.boundary & 1 << edge != 0
    }

    #[inline(always)]
    fn edges(&self) -> [Edge; 3] {
        let mut edges = [self.edge(0), self.edge(1), self.edge(2)];
        if self.setup.smooths_polygons() {
            for (index, edge) in edges.iter_mut().enumerate() {
                let reach = i64::from(edge.slopes[0].abs()) + i64::from(edge.slopes[1].abs());
                edge.constant += if self.is_smooth(index) { reach * i64::from(SUBPIXELS / 2) } else { 0 };
            }
        }
        edges
    }

    #[inline(always)]
    pub fn header(&self) -> Header {
        let mut header = sloping_header(&self.corners, self.area);
        if self.setup.polygon.offset_enabled[PolygonMode::Fill as usize] {
            header.depth.at_origin += offset_for(&header.depth, &self.setup.polygon);
        }
        header
    }

    pub fn extras(&self) -> Extras {
        let mut extras = Extras { ignores_polygon_stipple: 0, ..Extras::default() };
        for index in (0..3).filter(|&index| self.is_smooth(index)) {
            let [x, y] = self.edge(index).slopes.map(|slope| slope as f32);
            let slopes = [x, y].map(|slope| slope / (x * x + y * y).sqrt());
            let (origin, on_edge) = (self.corners[0].in_pixels(), self.corners[index].in_pixels());
            let distance = slopes[0] * (origin[0] - on_edge[0]) + slopes[1] * (origin[1] - on_edge[1]);
            extras.edges[index] = Plane { at_origin: distance + 0.5, slopes };
        }
        extras
    }
}
