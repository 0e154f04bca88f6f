//! The viewport group.

use super::clamp_unit;
use crate::gl::drawable::Size;
use crate::gl::prelude::*;
use crate::render::limits::MAX_SIZE;

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { state, .. }| {
        GL_VIEWPORT => [state.viewport.x, state.viewport.y, state.viewport.width as i32, state.viewport.height as i32],
        GL_DEPTH_RANGE => Value::normalized([state.viewport.near, state.viewport.far]),
        GL_MAX_VIEWPORT_DIMS => [MAX_SIZE; 2],
    }),
    save: |context, mask| {
        save_group(mask & GL_VIEWPORT_BIT, || *context.state.viewport, |context, saved| *context.state.viewport = saved)
    },
    ..Topic::EMPTY
};

impl Context {
    pub fn viewport(&mut self, x: GLint, y: GLint, width: GLsizei, height: GLsizei) -> Result<()> {
        let width = (non_negative("width", width)? as u32).min(MAX_SIZE);
        let height = (non_negative("height", height)? as u32).min(MAX_SIZE);
        set_state!(self.viewport.x = x);
        set_state!(self.viewport.y = y);
        set_state!(self.viewport.width = width);
        set_state!(self.viewport.height = height);
        self.expect_window_size(Size::new(width.saturating_add_signed(x), height.saturating_add_signed(y)));
        Ok(())
    }

    pub fn depth_range(&mut self, near: f64, far: f64) -> Result<()> {
        set_state!(self.viewport.near = clamp_unit(near) as f32);
        set_state!(self.viewport.far = clamp_unit(far) as f32);
        Ok(())
    }
}
