//! Triangle set-up.

use super::cover::{Edge, pixels_within};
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
pub fn triangle_bounds([a, b, c]: &[Vertex; 3], setup: &Setup) -> Rect {
    let least = |axis: usize| a.position[axis].min(b.position[axis]).min(c.position[axis]);
    let greatest = |axis: usize| a.position[axis].max(b.position[axis]).max(c.position[axis]);
    pixels_within([least(0), least(1)], [greatest(0), greatest(1)], setup.triangle_margin())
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
    fn edge(&self, index: usize) -> Edge {
        let turn = if self.area < 0 { -1 } else { 1 };
        Edge::between(self.corners[index].position, self.corners[(index + 1) % 3].position, turn)
    }

    /// Inner edges stay sharp, so that a smooth polygon shows no seams.
    fn smooth_edges(&self) -> impl Iterator<Item = usize> {
        (0..3).filter(|index| self.setup.smooths_polygons() && self.boundary & 1 << index != 0)
    }

    #[inline(always)]
    pub fn edges(&self) -> [Edge; 3] {
        let mut edges = [self.edge(0), self.edge(1), self.edge(2)];
        if self.setup.smooths_polygons() {
            for index in self.smooth_edges() {
                let [x, y] = edges[index].slopes.map(|slope| i64::from(slope.abs()));
                edges[index].constant += (x + y) * i64::from(SUBPIXELS / 2);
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
        for index in self.smooth_edges() {
            let [x, y] = self.edge(index).slopes.map(|slope| slope as f32);
            let slopes = [x, y].map(|slope| slope / (x * x + y * y).sqrt());
            let (origin, on_edge) = (self.corners[0].in_pixels(), self.corners[index].in_pixels());
            let distance = slopes[0] * (origin[0] - on_edge[0]) + slopes[1] * (origin[1] - on_edge[1]);
            extras.edges[index] = Plane { at_origin: distance + 0.5, slopes };
        }
        extras
    }
}
