//! Point set-up.

use super::SUBPIXELS;
use super::cover::{Edge, outline, pixels_within};
use super::line::Figure;
use super::primitive::Setup;
use super::record::{Extras, Header, Vertex};
use crate::image::Rect;
use crate::render::limits::{MAX_POINT_SIZE, SUBPIXEL_BITS};

/// A point's centre, and its size within the limits.
fn read(records: &[u32], record: u32, setup: &Setup) -> (Vertex, f32) {
    let size = setup.records.point_size().map_or(1.0, |word| f32::from_bits(records[record as usize + word]));
    (Vertex::read(records, record), if size > 1.0 { size.min(MAX_POINT_SIZE) } else { 1.0 })
}

pub fn point_bounds(records: &[u32], record: u32, setup: &Setup) -> Rect {
    let (Vertex { position, .. }, size) = read(records, record, setup);
    let half = (size * (SUBPIXELS / 2) as f32) as i32;
    if setup.multisampling || setup.point.smooth && !setup.point.sprite {
        pixels_within(position, position, half + SUBPIXELS / 2)
    } else if setup.point.sprite {
        pixels_within(position.map(|centre| centre - half), position.map(|centre| centre + half - 1), 0)
    } else {
        // An odd size is centred on a pixel, an even one on a corner.
        let size = (size + 0.5) as i32;
        let [x, y] = position.map(|centre| (centre - (size - 1) * (SUBPIXELS / 2)) >> SUBPIXEL_BITS);
        Rect::new(x, y, size as u32, size as u32)
    }
}

pub(super) fn point(records: &[u32], record: u32, setup: &Setup) -> Figure {
    let (vertex, size) = read(records, record, setup);
    let ([x, y], half) = (vertex.in_pixels(), size / 2.0);
    let edges = if setup.multisampling {
        outline([[x - half, y - half], [x + half, y - half], [x + half, y + half], [x - half, y + half]])
    } else {
        [Edge::default(); 4]
    };
    let upwards = if setup.point.sprite_origin_lower_left { 1.0 } else { -1.0 };
    Figure {
        edges,
        area: point_bounds(records, record, setup),
        header: Header {
            image_step: [1.0 / size, upwards / size],
            ..Header::level([x, y], vertex.depth, vertex.inverse_w)
        },
        extras: Extras { radius: half, ..Extras::default() },
    }
}
