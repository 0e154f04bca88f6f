//! The polygon group.

use super::Choice;
use crate::gl::prelude::*;
use crate::render::{Face, Faces, PolygonMode};

enum_map!(PolygonMode { GL_POINT => Point, GL_LINE => Line, GL_FILL => Fill });

const FRONT_IS_CLOCKWISE: Choice = Choice { off: GL_CCW, on: GL_CW };

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { state, .. }| {
        GL_CULL_FACE_MODE => state.polygon.cull_faces,
        GL_FRONT_FACE => FRONT_IS_CLOCKWISE.to_gl(state.polygon.front_is_clockwise),
        GL_POLYGON_MODE => state.polygon.modes.map(PolygonMode::to_gl),
        GL_POLYGON_OFFSET_FACTOR => state.polygon.offset_factor,
        GL_POLYGON_OFFSET_UNITS => state.polygon.offset_units,
    }),
    save: |context, mask| {
        save_group(mask & GL_POLYGON_BIT, || *context.state.polygon, |context, saved| *context.state.polygon = saved)
    },
    ..Topic::EMPTY
};

impl Context {
    pub fn cull_face(&mut self, mode: GLenum) -> Result<()> {
        set_state!(self.polygon.cull_faces = Faces::parse("mode", mode)?);
        Ok(())
    }

    pub fn front_face(&mut self, mode: GLenum) -> Result<()> {
        set_state!(self.polygon.front_is_clockwise = FRONT_IS_CLOCKWISE.parse("mode", mode)?);
        Ok(())
    }

    pub fn polygon_mode(&mut self, face: GLenum, mode: GLenum) -> Result<()> {
        let (faces, mode) = (Faces::parse("face", face)?, PolygonMode::parse("mode", mode)?);
        for face in Face::ALL.into_iter().filter(|&face| faces.contains(face)) {
            set_state!(self.polygon.modes[face as usize] = mode);
        }
        Ok(())
    }

    pub fn polygon_offset(&mut self, factor: f32, units: f32) -> Result<()> {
        set_state!(self.polygon.offset_factor = factor);
        set_state!(self.polygon.offset_units = units);
        Ok(())
    }
}
