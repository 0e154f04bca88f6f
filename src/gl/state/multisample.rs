//! The multisample group.

use super::clamp_unit;
use crate::gl::prelude::*;

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { state, .. }| {
        GL_SAMPLE_COVERAGE_VALUE => state.multisample.coverage_value,
        GL_SAMPLE_COVERAGE_INVERT => state.multisample.coverage_invert,
    }),
    save: |context, mask| {
        save_group(
            mask & GL_MULTISAMPLE_BIT,
            || *context.state.multisample,
            |context, saved| *context.state.multisample = saved,
        )
    },
    ..Topic::EMPTY
};

impl Context {
    pub fn sample_coverage(&mut self, value: f32, invert: bool) -> Result<()> {
        set_state!(self.multisample.coverage_value = clamp_unit(value.into()) as f32);
        set_state!(self.multisample.coverage_invert = invert);
        Ok(())
    }
}
