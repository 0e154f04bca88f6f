//! The point group.

use glam::Vec3;

use super::line::SMOOTH_GRANULARITY;
use super::{Choice, at_least_zero, positive};
use crate::gl::prelude::*;
use crate::render::PointState;
use crate::render::limits::MAX_POINT_SIZE;

const ORIGIN_LOWER_LEFT: Choice = Choice { off: GL_UPPER_LEFT, on: GL_LOWER_LEFT };

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { state, .. }| {
        GL_POINT_SIZE => state.point.size,
        GL_POINT_SIZE_MIN => state.point.min_size,
        GL_POINT_SIZE_MAX => state.point.max_size,
        GL_POINT_FADE_THRESHOLD_SIZE => state.point.fade_threshold,
        GL_POINT_DISTANCE_ATTENUATION => state.point.attenuation,
        GL_POINT_SPRITE_COORD_ORIGIN => ORIGIN_LOWER_LEFT.to_gl(state.point.sprite_origin_lower_left),
        GL_ALIASED_POINT_SIZE_RANGE | GL_SMOOTH_POINT_SIZE_RANGE => [1.0, MAX_POINT_SIZE],
        GL_SMOOTH_POINT_SIZE_GRANULARITY => SMOOTH_GRANULARITY,
    }),
    save: |context, mask| save_group(mask & GL_POINT_BIT, || *context.state.point, restore),
    ..Topic::EMPTY
};

fn restore(context: &mut Context, saved: PointState) {
    // That flag belongs to the enable group alone.
    *context.state.point = PointState { program_size: context.state.point.program_size, ..saved };
}

impl Context {
    pub fn point_size(&mut self, size: f32) -> Result<()> {
        set_state!(self.point.size = positive("size", size)?);
        Ok(())
    }

    pub fn point_parameter(&mut self, name: GLenum, params: Params) -> Result<()> {
        match name {
            GL_POINT_SIZE_MIN => set_state!(self.point.min_size = at_least_zero(name, params.float())?),
            GL_POINT_SIZE_MAX => set_state!(self.point.max_size = at_least_zero(name, params.float())?),
            GL_POINT_FADE_THRESHOLD_SIZE => {
                set_state!(self.point.fade_threshold = at_least_zero(name, params.float())?)
            }
            GL_POINT_DISTANCE_ATTENUATION => set_state!(self.point.attenuation = Vec3::from(params.floats::<3>()?)),
            GL_POINT_SPRITE_COORD_ORIGIN => {
                set_state!(self.point.sprite_origin_lower_left = ORIGIN_LOWER_LEFT.parse("param", params.enumerant())?);
            }
            _ => return Err(Error::bad_enum("pname", name)),
        }
        Ok(())
    }
}
