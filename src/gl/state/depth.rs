//! The depth-buffer group.

use super::clamp_unit;
use crate::gl::prelude::*;
use crate::render::Comparison;

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { state, .. }| {
        GL_DEPTH_FUNC => state.depth.comparison,
        GL_DEPTH_WRITEMASK => state.depth.write,
        GL_DEPTH_CLEAR_VALUE => Value::normalized([state.depth.clear]),
    }),
    save: |context, mask| {
        save_group(mask & GL_DEPTH_BUFFER_BIT, || *context.state.depth, |context, saved| *context.state.depth = saved)
    },
    ..Topic::EMPTY
};

impl Context {
    pub fn depth_func(&mut self, function: GLenum) -> Result<()> {
        set_state!(self.depth.comparison = Comparison::parse("func", function)?);
        Ok(())
    }

    pub fn depth_mask(&mut self, flag: bool) -> Result<()> {
        set_state!(self.depth.write = flag);
        Ok(())
    }

    pub fn clear_depth(&mut self, depth: f64) -> Result<()> {
        set_state!(self.depth.clear = clamp_unit(depth));
        Ok(())
    }
}
