//! Line set-up: by the diamond-exit rule, or as a rectangle when antialiased or multisampled.

use glam::Vec2;

use super::SUBPIXELS;
use super::cover::{Edge, outline, pixels_within};
use super::primitive::Setup;
use super::record::{Extras, Header, Plane, Vertex};
use crate::image::Rect;
use crate::render::limits::{MAX_LINE_WIDTH, SUBPIXEL_BITS};

const HALF: i32 = SUBPIXELS / 2;

/// A convex shape, and how its values vary.
pub(super) struct Figure {
    pub edges: [Edge; 4],
    pub area: Rect,
    pub header: Header,
    pub extras: Extras,
}

impl Setup {
    fn draws_lines_as_rectangles(&self) -> bool {
        self.line.smooth || self.multisampling
    }

    fn line_width(&self) -> f32 {
        let width = self.line.width.clamp(1.0, MAX_LINE_WIDTH);
        if self.draws_lines_as_rectangles() { width } else { (width + 0.5) as i32 as f32 }
    }

    fn stipple(&self, at_origin: f32, slopes: Vec2) -> Extras {
        let repeat = f32::from(self.line.stipple_repeat.max(1));
        Extras {
            stipple_steps: Plane { at_origin: at_origin / repeat, slopes: (slopes / repeat).into() },
            stipple_pattern: if self.line.stipple { self.line.stipple_pattern.into() } else { u32::MAX },
            ..Extras::default()
        }
    }
}

pub fn line_bounds([a, b]: &[Vertex; 2], setup: &Setup) -> Rect {
    let ([ax, ay], [bx, by]) = (a.position, b.position);
    let (least, greatest) = ([ax.min(bx), ay.min(by)], [ax.max(bx), ay.max(by)]);
    pixels_within(least, greatest, (setup.line_width() * HALF as f32) as i32 + SUBPIXELS)
}

/// How far a segment advances the stipple's counter.
pub fn stipple_length(ends: &[Vertex; 2], setup: &Setup) -> f32 {
    if setup.draws_lines_as_rectangles() {
        return Vec2::from(ends[0].in_pixels()).distance(ends[1].in_pixels().into());
    }
    Columns::new(ends, setup).count as f32
}

/// The columns that an aliased line has a fragment in; for a steep line, the rows.
struct Columns {
    major: usize,
    /// 1 or -1.
    direction: i32,
    first: i32,
    count: i32,
}

impl Columns {
    fn new([a, b]: &[Vertex; 2], setup: &Setup) -> Self {
        let step = [0, 1].map(|axis| b.position[axis] - a.position[axis]);
        let major = usize::from(step[1].abs() > step[0].abs());
        let direction = if step[major] < 0 { -1 } else { 1 };
        // The column of the first diamond that the line leaves after `point`. Ties go as if the line were a
        // hair to the left, and a much finer hair lower. But as on graphics cards, the point where two diamonds
        // of a row touch is in neither, so that a level line between whole coordinates covers just that span.
        let widening = (setup.line_width() as i32 - 1) * HALF;
        let next_exit = |[x, y]: [i32; 2]| {
            let (along, across) = if major == 0 { (x, y - widening) } else { (y, x - widening) };
            let offset = |coordinate: i32| ((coordinate - 1) & (SUBPIXELS - 1)) + 1 - HALF;
            let (ahead, aside) = (offset(along), offset(across));
            let includes_outline = (if major == 0 { ahead } else { aside } > 0) & (ahead != HALF);
            let in_diamond = ahead.abs() + aside.abs() < HALF + i32::from(includes_outline);
            let is_past_centre = (ahead > 0) == (direction > 0);
            ((along - 1) >> SUBPIXEL_BITS) + direction * i32::from(is_past_centre & !in_diamond)
        };
        let first = next_exit(a.position);
        Self { major, direction, first, count: ((next_exit(b.position) - first) * direction).max(0) }
    }
}

/// `stipple` is the counter at the first end.
pub(super) fn line(ends: &[Vertex; 2], stipple: f32, setup: &Setup) -> Option<Figure> {
    if setup.draws_lines_as_rectangles() { rectangle(ends, stipple, setup) } else { aliased(ends, stipple, setup) }
}

fn header(&[a, b]: &[Vertex; 2], gradient: Vec2) -> Header {
    Header::sloping(&[a, b, a], [gradient.into(), [0.0; 2]])
}

fn aliased(ends: &[Vertex; 2], stipple: f32, setup: &Setup) -> Option<Figure> {
    let Columns { major, direction, first, count } =
        Some(Columns::new(ends, setup)).filter(|columns| columns.count > 0)?;
    let (minor, [a, b]) = (1 - major, ends);
    let [run, rise] = [major, minor].map(|axis| (b.position[axis] - a.position[axis]) * direction);
    let mut upwards = [0; 2];
    (upwards[major], upwards[minor]) = (-rise, run);
    let half_width = i64::from(run) * i64::from(setup.line_width() as i32 * HALF);
    let ties_go_up = major == 0 && rise > 0;
    let lower = Edge::through(a.position, upwards, half_width - i64::from(ties_go_up));
    let upper = Edge::through(a.position, upwards.map(|slope| -slope), half_width - i64::from(!ties_go_up));

    let least = if direction > 0 { first } else { first + 1 - count };
    let mut area = line_bounds(ends, setup);
    match major {
        0 => (area.left, area.right) = (least, least + count),
        _ => (area.bottom, area.top) = (least, least + count),
    }
    let forwards = Vec2::AXES[major] * direction as f32;
    // A fragment's centre can lie beyond the ends of a line that is shorter than a pixel.
    let header = header(ends, forwards * (SUBPIXELS as f32 / run.max(SUBPIXELS) as f32));
    let extras = setup.stipple(stipple + 0.5 + (header.origin[major] - first as f32) * direction as f32, forwards);
    Some(Figure { edges: [lower, upper, Edge::default(), Edge::default()], area, header, extras })
}

fn rectangle(ends: &[Vertex; 2], stipple: f32, setup: &Setup) -> Option<Figure> {
    let [from, to] = ends.map(|end| Vec2::from(end.in_pixels()));
    let (forwards, length) = ((to - from).try_normalize()?, from.distance(to));
    let (half_width, sideways) = (setup.line_width() / 2.0, forwards.perp());
    let fringe = if setup.multisampling { 0.0 } else { 0.5 };
    let (along, across) = (forwards * fringe, sideways * (half_width + fringe));
    let edges = outline(
        [from - along - across, to + along - across, to + along + across, from - along + across].map(Into::into),
    );
    let inside = |slopes: Vec2, distance: f32| Plane { at_origin: distance + 0.5, slopes: slopes.into() };
    let extras = Extras {
        edges: [
            inside(sideways, half_width),
            inside(-sideways, half_width),
            inside(forwards, 0.0),
            inside(-forwards, length),
        ],
        ..setup.stipple(stipple, forwards)
    };
    Some(Figure { edges, area: line_bounds(ends, setup), header: header(ends, forwards / length.max(1.0)), extras })
}
