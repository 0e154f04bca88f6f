//! The stencil-buffer group.

use crate::gl::prelude::*;
use crate::render::{Comparison, Face, Faces, StencilFace, StencilOp, StencilOps, StencilState};

enum_map!(StencilOp {
    GL_KEEP => Keep,
    GL_ZERO => Zero,
    GL_REPLACE => Replace,
    GL_INCR => Increment,
    GL_DECR => Decrement,
    GL_INVERT => Invert,
    GL_INCR_WRAP => IncrementWrap,
    GL_DECR_WRAP => DecrementWrap,
});

/// Which face the commands without a face argument mean, under EXT_stencil_two_side.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum ActiveFace {
    #[default]
    Front,
    Back,
}

enum_map!(ActiveFace { GL_FRONT => Front, GL_BACK => Back });

pub const TOPIC: Topic = Topic {
    state: state_table!(|context| {
        GL_STENCIL_FUNC => context.queried_stencil_face().comparison,
        GL_STENCIL_REF => context.clamped_reference(context.queried_stencil_face()),
        GL_STENCIL_VALUE_MASK => context.queried_stencil_face().value_mask,
        GL_STENCIL_WRITEMASK => context.queried_stencil_face().write_mask,
        GL_STENCIL_FAIL => context.queried_stencil_face().ops.fail,
        GL_STENCIL_PASS_DEPTH_FAIL => context.queried_stencil_face().ops.depth_fail,
        GL_STENCIL_PASS_DEPTH_PASS => context.queried_stencil_face().ops.pass,
        GL_STENCIL_BACK_FUNC => context.state.stencil.back.comparison,
        GL_STENCIL_BACK_REF => context.clamped_reference(&context.state.stencil.back),
        GL_STENCIL_BACK_VALUE_MASK => context.state.stencil.back.value_mask,
        GL_STENCIL_BACK_WRITEMASK => context.state.stencil.back.write_mask,
        GL_STENCIL_BACK_FAIL => context.state.stencil.back.ops.fail,
        GL_STENCIL_BACK_PASS_DEPTH_FAIL => context.state.stencil.back.ops.depth_fail,
        GL_STENCIL_BACK_PASS_DEPTH_PASS => context.state.stencil.back.ops.pass,
        GL_STENCIL_CLEAR_VALUE => context.state.stencil.clear,
        GL_ACTIVE_STENCIL_FACE_EXT => context.fixed.stencil_face,
    }),
    save: |context, mask| {
        save_group(mask & GL_STENCIL_BUFFER_BIT, || (*context.state.stencil, context.fixed.stencil_face), restore)
    },
    ..Topic::EMPTY
};

fn restore(context: &mut Context, (stencil, active_face): (StencilState, ActiveFace)) {
    *context.state.stencil = stencil;
    context.fixed.stencil_face = active_face;
}

fn set_function(function: GLenum, reference: GLint, value_mask: GLuint) -> Result<impl Fn(StencilFace) -> StencilFace> {
    let comparison = Comparison::parse("func", function)?;
    Ok(move |face| StencilFace { comparison, reference, value_mask, ..face })
}

fn set_operations(fail: GLenum, depth_fail: GLenum, pass: GLenum) -> Result<impl Fn(StencilFace) -> StencilFace> {
    let ops = StencilOps {
        fail: StencilOp::parse("sfail", fail)?,
        depth_fail: StencilOp::parse("dpfail", depth_fail)?,
        pass: StencilOp::parse("dppass", pass)?,
    };
    Ok(move |face| StencilFace { ops, ..face })
}

impl Context {
    pub fn stencil_func(&mut self, function: GLenum, reference: GLint, mask: GLuint) -> Result<()> {
        self.change_active_stencil_faces(set_function(function, reference, mask)?);
        Ok(())
    }

    pub fn stencil_func_separate(
        &mut self,
        face: GLenum,
        function: GLenum,
        reference: GLint,
        mask: GLuint,
    ) -> Result<()> {
        self.change_stencil_faces(Faces::parse("face", face)?, set_function(function, reference, mask)?);
        Ok(())
    }

    pub fn stencil_op(&mut self, fail: GLenum, depth_fail: GLenum, pass: GLenum) -> Result<()> {
        self.change_active_stencil_faces(set_operations(fail, depth_fail, pass)?);
        Ok(())
    }

    pub fn stencil_op_separate(&mut self, face: GLenum, fail: GLenum, depth_fail: GLenum, pass: GLenum) -> Result<()> {
        self.change_stencil_faces(Faces::parse("face", face)?, set_operations(fail, depth_fail, pass)?);
        Ok(())
    }

    pub fn stencil_mask(&mut self, write_mask: GLuint) -> Result<()> {
        self.change_active_stencil_faces(|face| StencilFace { write_mask, ..face });
        Ok(())
    }

    pub fn stencil_mask_separate(&mut self, face: GLenum, write_mask: GLuint) -> Result<()> {
        self.change_stencil_faces(Faces::parse("face", face)?, |face| StencilFace { write_mask, ..face });
        Ok(())
    }

    pub fn active_stencil_face(&mut self, face: GLenum) -> Result<()> {
        self.fixed.stencil_face = ActiveFace::parse("face", face)?;
        Ok(())
    }

    pub fn clear_stencil(&mut self, value: GLint) -> Result<()> {
        set_state!(self.stencil.clear = value);
        Ok(())
    }

    fn change_stencil_faces(&mut self, faces: Faces, change: impl Fn(StencilFace) -> StencilFace) {
        if faces.contains(Face::Front) {
            set_state!(self.stencil.front = change(self.state.stencil.front));
        }
        if faces.contains(Face::Back) {
            set_state!(self.stencil.back = change(self.state.stencil.back));
        }
    }

    fn change_active_stencil_faces(&mut self, change: impl Fn(StencilFace) -> StencilFace) {
        match self.fixed.stencil_face {
            ActiveFace::Front => self.change_stencil_faces(Faces::Both, change),
            ActiveFace::Back => set_state!(self.stencil.two_side_back = change(self.state.stencil.two_side_back)),
        }
    }

    fn queried_stencil_face(&self) -> &StencilFace {
        match self.fixed.stencil_face {
            ActiveFace::Front => &self.state.stencil.front,
            ActiveFace::Back => &self.state.stencil.two_side_back,
        }
    }

    fn clamped_reference(&self, face: &StencilFace) -> GLint {
        face.reference.clamp(0, (1 << self.draw_stencil_bits()) - 1)
    }
}
