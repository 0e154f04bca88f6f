//! Clips segments and polygons, adding a record for each new vertex.

use smallvec::SmallVec;

use crate::pipeline::{ClipCode, Projection};
use crate::raster::{GUARD_BAND, SUBPIXELS, Vertex};
use crate::render::limits::CLIP_PLANES;

#[derive(Clone, Copy)]
pub(super) struct ClipVertex {
    /// The clip position, then the distance to each user plane.
    pub coordinates: [f64; 4 + CLIP_PLANES],
    pub record: u32,
    /// Whether the edge that starts here is on the polygon's boundary.
    pub starts_boundary: bool,
}

pub(super) type Polygon = SmallVec<[ClipVertex; 6]>;

pub(super) struct Clipper<'a> {
    pub projection: &'a Projection,
    pub records: &'a mut Vec<u32>,
    pub record_words: usize,
}

/// The eye plane comes last, since the others nearly always leave it nothing to do.
fn planes(code: ClipCode) -> impl Iterator<Item = ClipCode> {
    let bits = (1..ClipCode::FIRST_USER_BIT + CLIP_PLANES as u32).chain([0]);
    bits.map(|bit| ClipCode::from_bits_retain(1 << bit)).filter(move |&plane| code.contains(plane))
}

impl Clipper<'_> {
    /// Negative outside.
    fn distance(&self, plane: ClipCode, vertex: &ClipVertex) -> f64 {
        let [x, y, z, w, ..] = vertex.coordinates;
        let bound = |side: usize| f64::from(self.projection.bounds[side]) * w;
        match plane {
            ClipCode::EYE => w - f64::from(ClipCode::LEAST_W),
            ClipCode::NEAR => z + w,
            ClipCode::FAR => w - z,
            ClipCode::LEFT => x - bound(0),
            ClipCode::RIGHT => bound(1) - x,
            ClipCode::BOTTOM => y - bound(2),
            ClipCode::TOP => bound(3) - y,
            _ => vertex.coordinates[4 + (plane.bits().ilog2() - ClipCode::FIRST_USER_BIT) as usize],
        }
    }

    /// Always working from the inside makes the two triangles at an edge cut it at the same point.
    fn cut(&mut self, plane: ClipCode, inside: &ClipVertex, outside: &ClipVertex) -> ClipVertex {
        let (near, far) = (self.distance(plane, inside), self.distance(plane, outside));
        let between = |from: f64, to: f64| from + (to - from) * (near / (near - far));
        let coordinates: [f64; _] = std::array::from_fn(|i| between(inside.coordinates[i], outside.coordinates[i]));
        let record = self.records.len() as u32;
        self.records.extend_from_slice(bytemuck::cast_slice(&[self.project(&coordinates)]));
        for word in Vertex::WORDS..self.record_words {
            let [from, to] =
                [inside, outside].map(|end| f64::from(f32::from_bits(self.records[end.record as usize + word])));
            self.records.push((between(from, to) as f32).to_bits());
        }
        ClipVertex { coordinates, record, starts_boundary: true }
    }

    fn project(&self, coordinates: &[f64]) -> Vertex {
        let inverse_w = 1.0 / coordinates[3].max(ClipCode::LEAST_W.into());
        let Projection { scale, offset, .. } = self.projection;
        let window = |axis: usize| coordinates[axis] * inverse_w * f64::from(scale[axis]) + f64::from(offset[axis]);
        let snap = |axis| {
            (window(axis).round_ties_even() as i32).clamp(GUARD_BAND.start * SUBPIXELS, GUARD_BAND.end * SUBPIXELS)
        };
        Vertex { position: [snap(0), snap(1)], depth: window(2) as f32, inverse_w: inverse_w as f32 }
    }

    /// `code` has the planes that either end is outside of.
    pub fn segment(&mut self, mut ends: [ClipVertex; 2], code: ClipCode) -> Option<[ClipVertex; 2]> {
        for plane in planes(code) {
            match ends.each_ref().map(|end| self.distance(plane, end) >= 0.0) {
                [true, true] => {}
                [true, false] => ends[1] = self.cut(plane, &ends[0], &ends[1]),
                [false, true] => ends[0] = self.cut(plane, &ends[1], &ends[0]),
                [false, false] => return None,
            }
        }
        Some(ends)
    }

    /// `code` has the planes that any corner is outside of.
    pub fn polygon(&mut self, mut polygon: Polygon, code: ClipCode) -> Polygon {
        for plane in planes(code) {
            let mut clipped = Polygon::new();
            for (from, to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
                match [from, to].map(|corner| self.distance(plane, corner) >= 0.0) {
                    [true, true] => clipped.push(*from),
                    [true, false] => clipped.extend([*from, self.cut(plane, from, to)]),
                    [false, true] => {
                        clipped.push(ClipVertex { starts_boundary: from.starts_boundary, ..self.cut(plane, to, from) })
                    }
                    [false, false] => {}
                }
            }
            polygon = clipped;
        }
        polygon
    }
}
