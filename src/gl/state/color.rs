//! The colour-buffer group: the alpha test, blending, logic operations, write masks and clear values.

use super::{clamp_color, clamp_unit};
use crate::gl::prelude::*;
use crate::render::{BlendEquation, BlendFactor, BlendFunction, Comparison, LogicOp};

enum_map!(BlendFactor {
    GL_ZERO => Zero,
    GL_ONE => One,
    GL_SRC_COLOR => SourceColor,
    GL_ONE_MINUS_SRC_COLOR => OneMinusSourceColor,
    GL_DST_COLOR => DestinationColor,
    GL_ONE_MINUS_DST_COLOR => OneMinusDestinationColor,
    GL_SRC_ALPHA => SourceAlpha,
    GL_ONE_MINUS_SRC_ALPHA => OneMinusSourceAlpha,
    GL_DST_ALPHA => DestinationAlpha,
    GL_ONE_MINUS_DST_ALPHA => OneMinusDestinationAlpha,
    GL_CONSTANT_COLOR => ConstantColor,
    GL_ONE_MINUS_CONSTANT_COLOR => OneMinusConstantColor,
    GL_CONSTANT_ALPHA => ConstantAlpha,
    GL_ONE_MINUS_CONSTANT_ALPHA => OneMinusConstantAlpha,
    GL_SRC_ALPHA_SATURATE => SourceAlphaSaturate,
});

enum_map!(BlendEquation {
    GL_FUNC_ADD => Add,
    GL_FUNC_SUBTRACT => Subtract,
    GL_FUNC_REVERSE_SUBTRACT => ReverseSubtract,
    GL_MIN => Min,
    GL_MAX => Max,
});

enum_map!(LogicOp {
    GL_CLEAR => Clear,
    GL_AND => And,
    GL_AND_REVERSE => AndReverse,
    GL_COPY => Copy,
    GL_AND_INVERTED => AndInverted,
    GL_NOOP => Noop,
    GL_XOR => Xor,
    GL_OR => Or,
    GL_NOR => Nor,
    GL_EQUIV => Equivalent,
    GL_INVERT => Invert,
    GL_OR_REVERSE => OrReverse,
    GL_COPY_INVERTED => CopyInverted,
    GL_OR_INVERTED => OrInverted,
    GL_NAND => Nand,
    GL_SET => Set,
});

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { state, .. }| {
        GL_ALPHA_TEST_FUNC => state.color.alpha_comparison,
        GL_ALPHA_TEST_REF => Value::normalized([state.color.alpha_reference]),
        GL_BLEND_SRC | GL_BLEND_SRC_RGB => state.color.blend_rgb.source,
        GL_BLEND_DST | GL_BLEND_DST_RGB => state.color.blend_rgb.destination,
        GL_BLEND_SRC_ALPHA => state.color.blend_alpha.source,
        GL_BLEND_DST_ALPHA => state.color.blend_alpha.destination,
        GL_BLEND_EQUATION_RGB => state.color.blend_rgb.equation,
        GL_BLEND_EQUATION_ALPHA => state.color.blend_alpha.equation,
        GL_BLEND_COLOR => Value::color(state.color.blend_color),
        GL_LOGIC_OP_MODE => state.color.logic_op,
        GL_COLOR_WRITEMASK => state.color.write_mask,
        GL_INDEX_WRITEMASK => state.color.index_write_mask,
        GL_COLOR_CLEAR_VALUE => Value::color(state.color.clear),
        GL_INDEX_CLEAR_VALUE => state.color.clear_index,
    }),
    save: |context, mask| {
        save_group(mask & GL_COLOR_BUFFER_BIT, || *context.state.color, |context, saved| *context.state.color = saved)
    },
    ..Topic::EMPTY
};

fn with_factors(function: BlendFunction, source: GLenum, destination: GLenum) -> Result<BlendFunction> {
    let source = BlendFactor::parse("the source factor", source)?;
    match BlendFactor::from_gl(destination) {
        None | Some(BlendFactor::SourceAlphaSaturate) => Err(Error::bad_enum("the destination factor", destination)),
        Some(destination) => Ok(BlendFunction { source, destination, ..function }),
    }
}

impl Context {
    pub fn alpha_func(&mut self, function: GLenum, reference: f32) -> Result<()> {
        set_state!(self.color.alpha_comparison = Comparison::parse("func", function)?);
        set_state!(self.color.alpha_reference = clamp_unit(reference.into()) as f32);
        Ok(())
    }

    pub fn blend_func(&mut self, source: GLenum, destination: GLenum) -> Result<()> {
        self.blend_func_separate(source, destination, source, destination)
    }

    pub fn blend_func_separate(
        &mut self,
        source_rgb: GLenum,
        destination_rgb: GLenum,
        source_alpha: GLenum,
        destination_alpha: GLenum,
    ) -> Result<()> {
        let rgb = with_factors(self.state.color.blend_rgb, source_rgb, destination_rgb)?;
        let alpha = with_factors(self.state.color.blend_alpha, source_alpha, destination_alpha)?;
        set_state!(self.color.blend_rgb = rgb);
        set_state!(self.color.blend_alpha = alpha);
        Ok(())
    }

    pub fn blend_equation(&mut self, mode: GLenum) -> Result<()> {
        self.blend_equation_separate(mode, mode)
    }

    pub fn blend_equation_separate(&mut self, rgb: GLenum, alpha: GLenum) -> Result<()> {
        let (rgb, alpha) = (BlendEquation::parse("mode", rgb)?, BlendEquation::parse("modeAlpha", alpha)?);
        set_state!(self.color.blend_rgb.equation = rgb);
        set_state!(self.color.blend_alpha.equation = alpha);
        Ok(())
    }

    pub fn blend_color(&mut self, red: f32, green: f32, blue: f32, alpha: f32) -> Result<()> {
        set_state!(self.color.blend_color = clamp_color([red, green, blue, alpha]));
        Ok(())
    }

    pub fn logic_op(&mut self, opcode: GLenum) -> Result<()> {
        set_state!(self.color.logic_op = LogicOp::parse("opcode", opcode)?);
        Ok(())
    }

    pub fn color_mask(&mut self, red: bool, green: bool, blue: bool, alpha: bool) -> Result<()> {
        set_state!(self.color.write_mask = [red, green, blue, alpha]);
        Ok(())
    }

    pub fn index_mask(&mut self, mask: GLuint) -> Result<()> {
        set_state!(self.color.index_write_mask = mask);
        Ok(())
    }

    pub fn clear_color(&mut self, red: f32, green: f32, blue: f32, alpha: f32) -> Result<()> {
        set_state!(self.color.clear = clamp_color([red, green, blue, alpha]));
        Ok(())
    }

    pub fn clear_index(&mut self, index: f32) -> Result<()> {
        set_state!(self.color.clear_index = index);
        Ok(())
    }
}
