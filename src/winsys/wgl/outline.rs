//! Turns a TrueType outline, as GDI gives it, into a display list of lines or of a solid.

use std::ffi::c_int;

use glam::{Vec2, Vec3};
use lyon_tessellation::geom::QuadraticBezierSegment;
use lyon_tessellation::geometry_builder::simple_builder;
use lyon_tessellation::math::{Point, point};
use lyon_tessellation::path::{Path, Polygon};
use lyon_tessellation::{FillOptions, FillTessellator, VertexBuffers};

use crate::gl::prelude::*;
use crate::gl::vertex::Slot;

/// In ems. Programs ask for 0, which stands for a font's design unit.
const FINEST_DEVIATION: f32 = 1.0 / 2048.0;
/// The sides are shaded smoothly across corners whose cosine is above this.
const SMOOTH_CORNER: f32 = 0.8;

#[derive(Clone, Copy)]
pub struct Style {
    is_solid: bool,
    pub deviation: f32,
    extrusion: f32,
}

impl Style {
    pub fn new(format: c_int, deviation: f32, extrusion: f32) -> Option<Self> {
        let is_solid = *[false, true].get(usize::try_from(format).ok()?)?;
        let deviation = deviation.max(FINEST_DEVIATION);
        (extrusion >= 0.0).then_some(Self { is_solid, deviation, extrusion })
    }
}

/// Closed polygons, with the inside on their right.
pub struct Contours(Vec<Vec<Point>>);

/// Reads GDI's little-endian records.
struct Records<'a> {
    bytes: &'a [u8],
    scale: f32,
}

impl Records<'_> {
    fn take<const N: usize>(&mut self) -> Option<[u8; N]> {
        let (taken, rest) = self.bytes.split_first_chunk()?;
        self.bytes = rest;
        Some(*taken)
    }

    fn point(&mut self) -> Option<Point> {
        let [x, y] = [self.take()?, self.take()?].map(|fixed| i32::from_le_bytes(fixed) as f32 / 65536.0 * self.scale);
        Some(point(x, y))
    }

    /// A `TTPOLYGONHEADER` from its type on, and its `TTPOLYCURVE`s.
    fn contour(mut self, deviation: f32) -> Option<Vec<Point>> {
        const LINES: u16 = 1;
        self.take::<4>()?;
        let mut corners = vec![self.point()?];
        while !self.bytes.is_empty() {
            let [kind, count] = [self.take()?, self.take()?].map(u16::from_le_bytes);
            let points = (0..count).map(|_| self.point()).collect::<Option<Vec<_>>>()?;
            if kind == LINES {
                corners.extend(points);
                continue;
            }
            // All but the last point are controls, and the curve passes midway between each two of them.
            for (index, pair) in points.windows(2).enumerate() {
                let to = if index + 2 == points.len() { pair[1] } else { pair[0].lerp(pair[1], 0.5) };
                let curve = QuadraticBezierSegment { from: *corners.last()?, ctrl: pair[0], to };
                corners.extend(curve.flattened(deviation));
            }
        }
        corners.dedup();
        if corners.first() == corners.last() {
            corners.pop();
        }
        Some(corners)
    }
}

fn send(context: &mut Context, mode: GLenum, vertices: impl IntoIterator<Item = (Vec3, Vec3)>) -> Result<()> {
    context.save_begin(mode)?;
    for (normal, position) in vertices {
        if normal != Vec3::ZERO {
            context.save_attribute(Slot::NORMAL, 3, normal.extend(1.0).into())?;
        }
        context.save_vertex(3, position.extend(1.0).into())?;
    }
    context.save_end()
}

fn flat(corner: Point) -> Vec2 {
    Vec2::new(corner.x, corner.y)
}

/// The quadrilaterals between a contour's front and its back.
fn sides(corners: &[Point], depth: f32) -> impl Iterator<Item = (Vec3, Vec3)> {
    let corner = move |index: usize| flat(corners[index % corners.len()]);
    let outwards = move |edge: usize| (corner(edge + 1) - corner(edge)).perp().normalize_or_zero();
    (1..=corners.len()).flat_map(move |edge| {
        let own = outwards(edge);
        let [start, end] = [outwards(edge - 1), outwards(edge + 1)]
            .map(|other| if own.dot(other) > SMOOTH_CORNER { (own + other).normalize() } else { own }.extend(0.0));
        let (from, to) = (corner(edge), corner(edge + 1));
        [(start, from.extend(0.0)), (end, to.extend(0.0)), (end, to.extend(-depth)), (start, from.extend(-depth))]
    })
}

impl Contours {
    pub fn parse(mut bytes: &[u8], scale: f32, deviation: f32) -> Option<Self> {
        let mut contours = Vec::new();
        while let Some(&length) = bytes.first_chunk() {
            let (contour, rest) = bytes.split_at_checked(u32::from_le_bytes(length) as usize)?;
            contours.push(Records { bytes: contour.get(4..)?, scale }.contour(deviation)?);
            bytes = rest;
        }
        contours.retain(|corners| corners.len() > 1);
        Some(Self(contours))
    }

    /// Counter-clockwise.
    fn triangles(&self) -> Vec<[Vec2; 3]> {
        let (mut path, mut mesh) = (Path::builder(), VertexBuffers::new());
        self.0.iter().for_each(|points| path.add_polygon(Polygon { points, closed: true }));
        let options = FillOptions::non_zero().with_tolerance(FINEST_DEVIATION / 8.0);
        // A glyph that cannot be filled still has its sides and its advance.
        let _ = FillTessellator::new().tessellate_path(&path.build(), &options, &mut simple_builder(&mut mesh));
        let triangle = |indices: &[u16; 3]| {
            let [a, b, c] = indices.map(|index| flat(mesh.vertices[usize::from(index)]));
            if (b - a).perp_dot(c - a) < 0.0 { [a, c, b] } else { [a, b, c] }
        };
        mesh.indices.as_chunks().0.iter().map(triangle).collect()
    }

    fn send(&self, context: &mut Context, Style { is_solid, extrusion, .. }: Style) -> Result<()> {
        if !is_solid {
            for corners in &self.0 {
                let ring = |z: f32| corners.iter().map(move |&corner| (Vec3::ZERO, flat(corner).extend(z)));
                send(context, GL_LINE_LOOP, ring(0.0))?;
                if extrusion > 0.0 {
                    send(context, GL_LINE_LOOP, ring(-extrusion))?;
                    send(context, GL_LINES, ring(0.0).zip(ring(-extrusion)).flat_map(<[_; 2]>::from))?;
                }
            }
            return Ok(());
        }
        let corners = self.triangles().into_flattened();
        send(context, GL_TRIANGLES, corners.iter().map(|corner| (Vec3::Z, corner.extend(0.0))))?;
        if extrusion > 0.0 {
            send(context, GL_TRIANGLES, corners.iter().rev().map(|corner| (Vec3::NEG_Z, corner.extend(-extrusion))))?;
            send(context, GL_QUADS, self.0.iter().flat_map(|corners| sides(corners, extrusion)))?;
        }
        Ok(())
    }

    /// The list ends by moving on to the next glyph.
    pub fn compile(&self, context: &mut Context, list: GLuint, style: Style, [x, y]: [f32; 2]) -> Result<()> {
        context.flush_vertices();
        context.new_list(list, GL_COMPILE)?;
        let sent = self.send(context, style).and_then(|()| (context.dispatch().translate)(context, x, y, 0.0));
        context.end_list().and(sent)
    }
}
