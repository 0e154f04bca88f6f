//! The fog group.

use super::{Choice, at_least_zero, clamp_color};
use crate::gl::prelude::*;
use crate::render::FogMode;

enum_map!(FogMode { GL_LINEAR => Linear, GL_EXP => Exp, GL_EXP2 => Exp2 });

const FROM_COORDINATE: Choice = Choice { off: GL_FRAGMENT_DEPTH, on: GL_FOG_COORD };

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { state, .. }| {
        GL_FOG_MODE => state.fog.mode,
        GL_FOG_COLOR => Value::color(state.fog.color),
        GL_FOG_INDEX => state.fog.index,
        GL_FOG_DENSITY => state.fog.density,
        GL_FOG_START => state.fog.start,
        GL_FOG_END => state.fog.end,
        GL_FOG_COORD_SRC => FROM_COORDINATE.to_gl(state.fog.from_coordinate),
    }),
    save: |context, mask| {
        save_group(mask & GL_FOG_BIT, || *context.state.fog, |context, saved| *context.state.fog = saved)
    },
    ..Topic::EMPTY
};

impl Context {
    pub fn fog(&mut self, name: GLenum, params: Params) -> Result<()> {
        match name {
            GL_FOG_MODE => set_state!(self.fog.mode = FogMode::parse("param", params.enumerant())?),
            GL_FOG_COLOR => set_state!(self.fog.color = clamp_color(params.color()?)),
            GL_FOG_INDEX => set_state!(self.fog.index = params.float()),
            GL_FOG_DENSITY => set_state!(self.fog.density = at_least_zero(name, params.float())?),
            GL_FOG_START => set_state!(self.fog.start = params.float()),
            GL_FOG_END => set_state!(self.fog.end = params.float()),
            GL_FOG_COORD_SRC => {
                set_state!(self.fog.from_coordinate = FROM_COORDINATE.parse("param", params.enumerant())?)
            }
            _ => return Err(Error::bad_enum("pname", name)),
        }
        Ok(())
    }
}
