//! The line group.

use super::positive;
use crate::gl::prelude::*;
use crate::render::limits::{MAX_LINE_WIDTH, SUBPIXEL_BITS};

/// The step between the sizes of smooth points and lines.
pub(super) const SMOOTH_GRANULARITY: f32 = 0.125;

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { state, .. }| {
        GL_LINE_WIDTH => state.line.width,
        GL_LINE_STIPPLE_PATTERN => state.line.stipple_pattern,
        GL_LINE_STIPPLE_REPEAT => state.line.stipple_repeat,
        GL_ALIASED_LINE_WIDTH_RANGE | GL_SMOOTH_LINE_WIDTH_RANGE => [1.0, MAX_LINE_WIDTH],
        GL_SMOOTH_LINE_WIDTH_GRANULARITY => SMOOTH_GRANULARITY,
        GL_SUBPIXEL_BITS => SUBPIXEL_BITS,
    }),
    save: |context, mask| {
        save_group(mask & GL_LINE_BIT, || *context.state.line, |context, saved| *context.state.line = saved)
    },
    ..Topic::EMPTY
};

impl Context {
    pub fn line_width(&mut self, width: f32) -> Result<()> {
        set_state!(self.line.width = positive("width", width)?);
        Ok(())
    }

    pub fn line_stipple(&mut self, factor: GLint, pattern: GLushort) -> Result<()> {
        set_state!(self.line.stipple_repeat = factor.clamp(1, 256) as u16);
        set_state!(self.line.stipple_pattern = pattern);
        Ok(())
    }
}
