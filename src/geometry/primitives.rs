//! One primitive's way from shaded vertices into a bin: clipping, facing, polygon modes and stipple counting.

use smallvec::SmallVec;

use super::assemble::{Assembled, Segment, Triangle};
use super::clip::{ClipVertex, Clipper};
use crate::image::Rect;
use crate::kernel::{LANES, Lanes};
use crate::pipeline::{ClipCode, VertexPlanes};
use crate::raster::{self, Bin, GUARD_BAND, Primitive, SUBPIXELS, Setup, Shape, Vertex};
use crate::render::{Face, PolygonMode};

/// Vertices that have been through the kernel, by number.
pub(super) struct Shaded<'a> {
    pub planes: &'a [Lanes],
    pub layout: &'a VertexPlanes,
    pub first_record: u32,
    pub record_words: u32,
}

impl Shaded<'_> {
    #[inline(always)]
    pub fn record(&self, vertex: u32) -> u32 {
        self.first_record + vertex * self.record_words
    }

    fn word(&self, vertex: u32, plane: usize) -> u32 {
        self.planes[vertex as usize / LANES * self.layout.count + plane].0[vertex as usize % LANES]
    }

    fn clip_code(&self, vertex: u32) -> ClipCode {
        ClipCode::from_bits_retain(self.word(vertex, self.layout.clip_code))
    }

    /// `None` if a coordinate is infinite or NaN.
    fn for_clipping(&self, vertex: u32, starts_boundary: bool) -> Option<ClipVertex> {
        let mut coordinates = [0.0; _];
        for (index, coordinate) in coordinates.iter_mut().enumerate().take(4 + self.layout.user_planes) {
            *coordinate =
                f64::from(Some(f32::from_bits(self.word(vertex, self.layout.clip + index))).filter(|c| c.is_finite())?);
        }
        Some(ClipVertex { coordinates, record: self.record(vertex), starts_boundary })
    }
}

/// A corner of a clipped polygon.
#[derive(Clone, Copy)]
struct Corner {
    record: u32,
    starts_boundary: bool,
}

pub(super) struct Stage<'a> {
    pub vertices: Shaded<'a>,
    pub setup: &'a Setup,
    pub setup_index: u32,
    pub bin: &'a mut Bin,
    /// The line stipple's counter, or `None` if the next segment resets it.
    stipple: Option<f32>,
}

impl<'a> Stage<'a> {
    pub fn new(vertices: Shaded<'a>, setup: &'a Setup, setup_index: u32, bin: &'a mut Bin) -> Self {
        Self { vertices, setup, setup_index, bin, stipple: None }
    }

    fn clipper(&mut self) -> Clipper<'_> {
        Clipper {
            projection: &self.setup.projection,
            records: &mut self.bin.records,
            record_words: self.vertices.record_words as usize,
        }
    }

    /// `None` if infinities have put one outside the guard band.
    fn read<const N: usize>(&self, records: [u32; N]) -> Option<[Vertex; N]> {
        const ROUNDING: i32 = 16;
        let allowed = (GUARD_BAND.start - ROUNDING) * SUBPIXELS..(GUARD_BAND.end + ROUNDING) * SUBPIXELS;
        let vertices = records.map(|record| Vertex::read(&self.bin.records, record));
        vertices.iter().all(|vertex| vertex.position.iter().all(|c| allowed.contains(c))).then_some(vertices)
    }

    fn push(&mut self, shape: Shape, provoking: u32, face: Face, bounds: Rect) {
        let area = if self.setup.captures { Rect::new(0, 0, 1, 1) } else { bounds.intersect(self.setup.clip) };
        self.bin.push(Primitive { shape, provoking, setup: self.setup_index, face }, area);
    }

    pub fn add_points_and_segments(&mut self, assembled: &Assembled) {
        for &point in &assembled.points {
            if self.vertices.clip_code(point).is_empty() {
                self.push_point(self.vertices.record(point), self.vertices.record(point), Face::Front);
            }
        }
        for &Segment { ends, resets_stipple } in &assembled.segments {
            self.stipple = self.stipple.filter(|_| !resets_stipple);
            if let Some(clipped) = self.clip_segment(ends) {
                self.push_line(clipped, self.vertices.record(ends[1]), Face::Front);
            }
        }
    }

    fn clip_segment(&mut self, ends: [u32; 2]) -> Option<[u32; 2]> {
        let [a, b] = ends.map(|end| self.vertices.clip_code(end));
        if (a | b).is_empty() {
            return Some(ends.map(|end| self.vertices.record(end)));
        }
        let [from, to] = Some(ends).filter(|_| !a.intersects(b))?.map(|end| self.vertices.for_clipping(end, true));
        Some(self.clipper().segment([from?, to?], a | b)?.map(|end| end.record))
    }

    fn push_point(&mut self, centre: u32, provoking: u32, face: Face) {
        if self.read([centre]).is_some() {
            self.push(
                Shape::Point(centre),
                provoking,
                face,
                raster::point_bounds(&self.bin.records, centre, self.setup),
            );
        }
    }

    fn push_line(&mut self, ends: [u32; 2], provoking: u32, face: Face) {
        let Some(vertices) = self.read(ends) else { return };
        let (stipple, line) = (self.stipple.unwrap_or(0.0), &self.setup.line);
        let shape = Shape::Line { ends, stipple, resets_stipple: self.stipple.is_none() };
        let period = 16.0 * f32::from(line.stipple_repeat.max(1));
        self.stipple =
            Some(if line.stipple { (stipple + raster::stipple_length(&vertices, self.setup)) % period } else { 0.0 });
        self.push(shape, provoking, face, raster::line_bounds(&vertices, self.setup));
    }

    fn clip_triangle(&mut self, triangle: &Triangle) -> Option<SmallVec<[Corner; 8]>> {
        let vertices = &self.vertices;
        let starts_boundary = |corner: usize| {
            let flag = vertices.layout.edge_flag.filter(|_| triangle.obeys_edge_flags);
            triangle.boundary & 1 << corner != 0
                && flag.is_none_or(|plane| vertices.word(triangle.corners[corner], plane) != 0)
        };
        let [a, b, c] = triangle.corners.map(|corner| vertices.clip_code(corner));
        if (a | b | c).is_empty() {
            let corners = [0, 1, 2]
                .map(|i| Corner { record: vertices.record(triangle.corners[i]), starts_boundary: starts_boundary(i) });
            return Some(SmallVec::from_slice(&corners));
        }
        if !(a & b & c).is_empty() {
            return None;
        }
        let polygon =
            (0..3).map(|i| vertices.for_clipping(triangle.corners[i], starts_boundary(i))).collect::<Option<_>>()?;
        let clipped = self.clipper().polygon(polygon, a | b | c);
        Some(
            clipped
                .iter()
                .map(|corner| Corner { record: corner.record, starts_boundary: corner.starts_boundary })
                .collect(),
        )
    }

    pub fn add_polygon(&mut self, triangle: &Triangle) {
        self.stipple = self.stipple.filter(|_| !triangle.starts_polygon);
        let Some(mut corners) = self.clip_triangle(triangle) else { return };
        let fan = |corners: &[Corner], index: usize| {
            [corners[0], corners[index - 1], corners[index]].map(|corner| corner.record)
        };
        let Some(parts) =
            (2..corners.len()).map(|index| self.read(fan(&corners, index))).collect::<Option<SmallVec<[_; 4]>>>()
        else {
            return;
        };
        let Some(largest) = parts.iter().max_by_key(|part| raster::area(part).abs()) else { return };
        let (setup, turn) = (self.setup, raster::area(largest).signum());
        let face = if turn == if setup.polygon.front_is_clockwise { -1 } else { 1 } { Face::Front } else { Face::Back };
        let Some(mode) = setup.polygon.mode(face) else { return };
        let provoking = self.vertices.record(triangle.corners[2]);

        if mode == PolygonMode::Fill {
            for (index, part) in (2..).zip(&parts) {
                let is_boundary = [
                    index == 2 && corners[0].starts_boundary,
                    corners[index - 1].starts_boundary,
                    index + 1 == corners.len() && corners[index].starts_boundary,
                ];
                let boundary = is_boundary.iter().rev().fold(0, |bits, &is_boundary| bits << 1 | u8::from(is_boundary));
                // Snapping can flatten a sliver, or turn it over.
                if setup.captures || turn != 0 && raster::area(part).signum() == turn {
                    self.push(
                        Shape::Triangle { corners: fan(&corners, index), boundary },
                        provoking,
                        face,
                        raster::triangle_bounds(part, setup),
                    );
                }
            }
            return;
        }
        if setup.polygon.offset_enabled[mode as usize] {
            let offset = raster::depth_offset(largest, &setup.polygon);
            corners.iter_mut().for_each(|corner| corner.record = self.with_depth_offset(corner.record, offset));
        }
        for step in 0..corners.len() {
            let [from, to] = [0, 1].map(|end| corners[(usize::from(triangle.first_edge) + step + end) % corners.len()]);
            match mode {
                _ if !from.starts_boundary => {}
                PolygonMode::Point => self.push_point(from.record, provoking, face),
                _ => self.push_line([from.record, to.record], provoking, face),
            }
        }
    }

    /// A copy, since other primitives share the vertex.
    fn with_depth_offset(&mut self, record: u32, offset: f32) -> u32 {
        let records = &mut self.bin.records;
        let (vertex, copy) = (Vertex::read(records, record), records.len() as u32);
        records.extend_from_slice(bytemuck::cast_slice(&[Vertex { depth: vertex.depth + offset, ..vertex }]));
        records.extend_from_within(record as usize + Vertex::WORDS..(record + self.vertices.record_words) as usize);
        copy
    }
}
