//! Splits the ten kinds of primitive into points, segments and triangles.

use super::stream::Piece;
use crate::render::Primitive;

/// The provoking vertex is the last.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Triangle {
    pub corners: [u32; 3],
    /// Bit `n` is set if the edge from corner `n` is on the polygon's boundary.
    pub boundary: u8,
    pub obeys_edge_flags: bool,
    /// The corner that an outline starts at.
    pub first_edge: u8,
    pub starts_polygon: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Segment {
    pub ends: [u32; 2],
    pub resets_stipple: bool,
}

#[derive(Default)]
pub(super) struct Assembled {
    pub points: Vec<u32>,
    pub segments: Vec<Segment>,
    pub triangles: Vec<Triangle>,
}

impl Piece {
    pub(super) fn is_first(&self) -> bool {
        self.positions.start == self.run.first
    }

    pub(super) fn is_last(&self) -> bool {
        self.positions.end == self.run.first + self.run.count
    }
}

impl Assembled {
    pub fn clear(&mut self) {
        self.points.clear();
        self.segments.clear();
        self.triangles.clear();
    }

    /// `v` holds the piece's vertices.
    pub fn add(&mut self, piece: &Piece, v: &[u32]) {
        let whole = |corners, obeys_edge_flags| Triangle {
            corners,
            boundary: 0b111,
            obeys_edge_flags,
            first_edge: 0,
            starts_polygon: true,
        };
        let halves = |[a, b, c, d]: [u32; 4], obeys_edge_flags| {
            let first = Triangle { boundary: 0b101, first_edge: 2, ..whole([a, b, d], obeys_edge_flags) };
            [first, Triangle { corners: [b, c, d], boundary: 0b011, starts_polygon: false, ..first }]
        };
        let (segments, triangles) = (&mut self.segments, &mut self.triangles);
        match piece.run.primitive {
            Primitive::Points => self.points.extend_from_slice(v),
            Primitive::Lines => {
                segments.extend(v.as_chunks().0.iter().map(|&ends| Segment { ends, resets_stipple: true }))
            }
            Primitive::LineLoop | Primitive::LineStrip => {
                segments.extend(
                    (1..v.len())
                        .map(|i| Segment { ends: [v[i - 1], v[i]], resets_stipple: i == 1 && piece.is_first() }),
                );
            }
            Primitive::Triangles => triangles.extend(v.as_chunks().0.iter().map(|&corners| whole(corners, true))),
            Primitive::TriangleStrip => {
                triangles.extend((2..v.len()).map(|i| whole([v[i - 2 + i % 2], v[i - 1 - i % 2], v[i]], false)))
            }
            Primitive::TriangleFan => triangles.extend((2..v.len()).map(|i| whole([v[0], v[i - 1], v[i]], false))),
            Primitive::Quads => v.as_chunks().0.iter().for_each(|&quad| triangles.extend(halves(quad, true))),
            Primitive::QuadStrip => {
                (3..v.len())
                    .step_by(2)
                    .for_each(|i| triangles.extend(halves([v[i - 1], v[i - 3], v[i - 2], v[i]], false)));
            }
            Primitive::Polygon => triangles.extend((2..v.len()).map(|i| {
                let (starts_polygon, ends_polygon) = (i == 2 && piece.is_first(), i + 1 == v.len() && piece.is_last());
                let boundary = 1 | u8::from(ends_polygon) << 1 | u8::from(starts_polygon) << 2;
                Triangle {
                    corners: [v[i - 1], v[i], v[0]],
                    boundary,
                    obeys_edge_flags: true,
                    first_edge: 2,
                    starts_polygon,
                }
            })),
        }
    }
}
