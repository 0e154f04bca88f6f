//! The transform group: clip planes, with the matrix mode and the treatment of normals.

use super::matrix::MatrixMode;
use super::matrix_math::plane_to_eye;
use crate::gl::prelude::*;
use crate::render::TransformState;
use crate::render::limits::CLIP_PLANES;

pub const TOPIC: Topic = Topic {
    state: state_table!(|_| { GL_MAX_CLIP_PLANES => CLIP_PLANES }),
    save: |context, mask| {
        save_group(mask & GL_TRANSFORM_BIT, || (*context.state.transform, context.fixed.matrices.mode), restore)
    },
    ..Topic::EMPTY
};

fn restore(context: &mut Context, (transform, matrix_mode): (TransformState, MatrixMode)) {
    *context.state.transform = transform;
    context.fixed.matrices.mode = matrix_mode;
}

fn plane_index(plane: GLenum) -> Result<usize> {
    enum_index(plane, GL_CLIP_PLANE0, CLIP_PLANES).ok_or_else(|| Error::bad_enum("plane", plane))
}

impl Context {
    pub fn clip_plane(&mut self, plane: GLenum, equation: [f64; 4]) -> Result<()> {
        let index = plane_index(plane)?;
        set_state!(self.transform.clip_planes[index].equation = plane_to_eye(equation, &self.state.modelview));
        Ok(())
    }

    pub fn get_clip_plane(&mut self, plane: GLenum) -> Result<Value> {
        Ok(self.state.transform.clip_planes[plane_index(plane)?].equation.into())
    }
}
