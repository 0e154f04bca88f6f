//! The scissor group.

use crate::gl::prelude::*;
use crate::render::Scissor;

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { state, .. }| {
        GL_SCISSOR_BOX => [state.scissor.x, state.scissor.y, state.scissor.width as i32, state.scissor.height as i32],
    }),
    save: |context, mask| {
        save_group(mask & GL_SCISSOR_BIT, || *context.state.scissor, |context, saved| *context.state.scissor = saved)
    },
    ..Topic::EMPTY
};

impl Context {
    pub fn scissor(&mut self, x: GLint, y: GLint, width: GLsizei, height: GLsizei) -> Result<()> {
        let (width, height) = (non_negative("width", width)? as u32, non_negative("height", height)? as u32);
        let scissor = Scissor { x, y, width, height, ..*self.state.scissor };
        if scissor != *self.state.scissor {
            self.flush_vertices();
            *self.state.scissor = scissor;
        }
        Ok(())
    }
}
