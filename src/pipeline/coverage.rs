//! The part of rasterisation that a fragment kernel does: stipples and antialiasing.
//!
//! Polygon modes mix points, lines and triangles in one draw, so each primitive's record turns off what
//! does not apply to it.

use std::mem::offset_of;

use super::fragment::{Position, record_word};
use super::key::Purpose;
use super::param::{Param, StageBuilder};
use crate::kernel::{Builder, Value};
use crate::raster::{Extras, Header, Plane};
use crate::render::{PolygonMode, RenderState};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct CoverageKey {
    /// Samples have their own coverage and depth.
    pub multisampling: bool,
    smooth_edges: bool,
    smooth_points: bool,
    line_stipple: bool,
    polygon_stipple: bool,
    /// A bit for each unit whose coordinates a sprite replaces.
    pub sprite_units: u8,
}

/// The byte offset of an `Extras` field in a primitive's record.
macro_rules! extra {
    ($field:ident) => {
        size_of::<Header>() + offset_of!(Extras, $field)
    };
}

impl CoverageKey {
    pub fn new(state: &RenderState, purpose: Purpose) -> Self {
        let [points, lines, fills] =
            [PolygonMode::Point, PolygonMode::Line, PolygonMode::Fill].map(|mode| purpose.rasterizes(state, mode));
        let (multisampling, point) = (state.is_multisampling(), &state.point);
        let replaced = point.coord_replace.iter().rev().fold(0, |bits, &replaces| bits << 1 | u8::from(replaces));
        Self {
            multisampling,
            smooth_edges: !multisampling && (lines && state.line.smooth || fills && state.polygon.smooth),
            smooth_points: points && !point.sprite && (point.smooth || multisampling),
            line_stipple: lines && state.line.stipple,
            polygon_stipple: fills && state.polygon.stipple,
            sprite_units: if points && point.sprite { replaced } else { 0 },
        }
    }

    pub fn needs_extras(&self) -> bool {
        self.smooth_edges || self.smooth_points || self.line_stipple || self.polygon_stipple
    }

    /// The share of the pixel that an antialiased primitive covers.
    pub fn smoothing(&self, b: &mut Builder, position: Position) -> Option<Value> {
        let mut share = b.constant(1.0);
        for edge in 0..if self.smooth_edges { 4 } else { 0 } {
            let inside = position.on_plane(b, extra!(edges) + edge * size_of::<Plane>());
            let inside = b.saturate(inside);
            share = b.mul(share, inside);
        }
        if self.smooth_points && !self.multisampling {
            let depth_inside = depth_in_disc(b, position);
            let inside = b.add(depth_inside, 0.5);
            let inside = b.saturate(inside);
            share = b.mul(share, inside);
        }
        b.constant_bits(share).is_none().then_some(share)
    }

    /// A mask of the samples at `position` that a multisampled point's disc holds.
    pub fn sample_in_disc(&self, b: &mut Builder, position: Position) -> Value {
        if !(self.smooth_points && self.multisampling) {
            return b.constant(true);
        }
        let depth_inside = depth_in_disc(b, position);
        b.less_equal(0.0, depth_inside)
    }

    /// A mask of the pixels that the stipples let through.
    pub fn stipple(&self, b: &mut StageBuilder, position: Position) -> Value {
        let mut passes = b.constant(true);
        if self.line_stipple {
            let steps = position.on_plane(b, extra!(stipple_steps));
            let (whole, pattern) = (b.floor(steps), record_word(b, extra!(stipple_pattern)));
            let step = b.truncate_to_int(whole);
            let bit = b.and(step, 15);
            passes = has_bit(b, pattern, bit);
        }
        if self.polygon_stipple {
            let rows = b.table((0..8).map(Param::StippleRows));
            let [column, row] = Position::pixel(b).map(|coordinate| {
                let whole = b.truncate_to_int(coordinate);
                b.and(whole, 31)
            });
            let (row, exempt) = (b.uniform_at(rows, 32, row), record_word(b, extra!(ignores_polygon_stipple)));
            let row = b.or(row, exempt);
            let is_set = has_bit(b, row, column);
            passes = b.and(passes, is_set);
        }
        passes
    }
}

fn depth_in_disc(b: &mut Builder, position: Position) -> Value {
    let squared = b.dot(&position.0, &position.0);
    let (distance, radius) = (b.sqrt(squared), record_word(b, extra!(radius)));
    b.sub(radius, distance)
}

/// The IR has no variable shift, so the bit is made from a float's exponent. 2^31 overflows to just that bit.
fn has_bit(b: &mut Builder, bits: Value, index: Value) -> Value {
    let exponent = b.int_add(index, 127);
    let power = b.shift_left(exponent, 23);
    let bit = b.truncate_to_int(power);
    let masked = b.and(bits, bit);
    b.int_equal(masked, bit)
}
