//! Texture environments.

use super::clamp_color;
use crate::gl::prelude::*;
use crate::render::limits::TEXTURE_UNITS;
use crate::render::{CombineFunction, CombineOperand, CombineSource, TexEnv, TexEnvMode};

enum_map!(TexEnvMode {
    GL_REPLACE | GL_REPLACE_EXT => Replace,
    GL_MODULATE => Modulate,
    GL_DECAL => Decal,
    GL_BLEND => Blend,
    GL_ADD => Add,
    GL_COMBINE => Combine,
    GL_COMBINE4_NV => Combine4,
});

enum_map!(CombineFunction {
    GL_REPLACE => Replace,
    GL_MODULATE => Modulate,
    GL_ADD => Add,
    GL_ADD_SIGNED => AddSigned,
    GL_INTERPOLATE => Interpolate,
    GL_SUBTRACT => Subtract,
    GL_DOT3_RGB => Dot3Rgb,
    GL_DOT3_RGBA => Dot3Rgba,
    GL_DOT3_RGB_EXT => Dot3RgbUnscaled,
    GL_DOT3_RGBA_EXT => Dot3RgbaUnscaled,
    GL_MODULATE_ADD_ATI => ModulateAdd,
    GL_MODULATE_SIGNED_ADD_ATI => ModulateSignedAdd,
    GL_MODULATE_SUBTRACT_ATI => ModulateSubtract,
});

enum_map!(CombineOperand {
    GL_SRC_COLOR => Color,
    GL_ONE_MINUS_SRC_COLOR => OneMinusColor,
    GL_SRC_ALPHA => Alpha,
    GL_ONE_MINUS_SRC_ALPHA => OneMinusAlpha,
});

impl EnumMap for CombineSource {
    fn from_gl(value: GLenum) -> Option<Self> {
        match value {
            GL_TEXTURE => Some(Self::Texture),
            GL_CONSTANT => Some(Self::Constant),
            GL_PRIMARY_COLOR => Some(Self::PrimaryColor),
            GL_PREVIOUS => Some(Self::Previous),
            GL_ZERO => Some(Self::Zero),
            GL_ONE => Some(Self::One),
            _ => enum_index(value, GL_TEXTURE0, TEXTURE_UNITS).map(|unit| Self::TextureOfUnit(unit as u8)),
        }
    }

    fn to_gl(self) -> GLenum {
        match self {
            Self::Texture => GL_TEXTURE,
            Self::Constant => GL_CONSTANT,
            Self::PrimaryColor => GL_PRIMARY_COLOR,
            Self::Previous => GL_PREVIOUS,
            Self::Zero => GL_ZERO,
            Self::One => GL_ONE,
            Self::TextureOfUnit(unit) => GL_TEXTURE0 + GLenum::from(unit),
        }
    }
}

pub const TOPIC: Topic = Topic {
    save: |context, mask| {
        save_group(mask & GL_TEXTURE_BIT, || *context.state.tex_env, |context, saved| *context.state.tex_env = saved)
    },
    ..Topic::EMPTY
};

/// Which of the four arguments a source or operand parameter is about.
fn argument(name: GLenum, first: GLenum) -> usize {
    (name - first) as usize
}

fn alpha_function(value: GLenum) -> Result<CombineFunction> {
    match value {
        GL_DOT3_RGB | GL_DOT3_RGBA | GL_DOT3_RGB_EXT | GL_DOT3_RGBA_EXT => {
            Err(Error::bad_enum("GL_COMBINE_ALPHA", value))
        }
        _ => CombineFunction::parse("param", value),
    }
}

fn alpha_operand(value: GLenum) -> Result<CombineOperand> {
    match value {
        GL_SRC_COLOR | GL_ONE_MINUS_SRC_COLOR => Err(Error::bad_enum("an alpha operand", value)),
        _ => CombineOperand::parse("param", value),
    }
}

fn scale(value: f32) -> Result<u8> {
    if [1.0, 2.0, 4.0].contains(&value) {
        Ok(value as u8)
    } else {
        Err(invalid_value!("the scale must be 1, 2 or 4, and is {value}"))
    }
}

fn changed(mut env: TexEnv, name: GLenum, params: Params) -> Result<TexEnv> {
    let value = params.enumerant();
    match name {
        GL_TEXTURE_ENV_MODE => env.mode = TexEnvMode::parse("param", value)?,
        GL_TEXTURE_ENV_COLOR => env.color = clamp_color(params.color()?),
        GL_COMBINE_RGB => env.rgb.function = CombineFunction::parse("param", value)?,
        GL_COMBINE_ALPHA => env.alpha.function = alpha_function(value)?,
        GL_SRC0_RGB..=GL_SOURCE3_RGB_NV => {
            env.rgb.sources[argument(name, GL_SRC0_RGB)] = CombineSource::parse("param", value)?
        }
        GL_SRC0_ALPHA..=GL_SOURCE3_ALPHA_NV => {
            env.alpha.sources[argument(name, GL_SRC0_ALPHA)] = CombineSource::parse("param", value)?
        }
        GL_OPERAND0_RGB..=GL_OPERAND3_RGB_NV => {
            env.rgb.operands[argument(name, GL_OPERAND0_RGB)] = CombineOperand::parse("param", value)?
        }
        GL_OPERAND0_ALPHA..=GL_OPERAND3_ALPHA_NV => {
            env.alpha.operands[argument(name, GL_OPERAND0_ALPHA)] = alpha_operand(value)?
        }
        GL_RGB_SCALE => env.rgb.scale = scale(params.float())?,
        GL_ALPHA_SCALE => env.alpha.scale = scale(params.float())?,
        _ => return Err(Error::bad_enum("pname", name)),
    }
    Ok(env)
}

fn query(env: &TexEnv, name: GLenum) -> Result<Value> {
    Ok(match name {
        GL_TEXTURE_ENV_MODE => env.mode.into(),
        GL_TEXTURE_ENV_COLOR => Value::color(env.color),
        GL_COMBINE_RGB => env.rgb.function.into(),
        GL_COMBINE_ALPHA => env.alpha.function.into(),
        GL_SRC0_RGB..=GL_SOURCE3_RGB_NV => env.rgb.sources[argument(name, GL_SRC0_RGB)].into(),
        GL_SRC0_ALPHA..=GL_SOURCE3_ALPHA_NV => env.alpha.sources[argument(name, GL_SRC0_ALPHA)].into(),
        GL_OPERAND0_RGB..=GL_OPERAND3_RGB_NV => env.rgb.operands[argument(name, GL_OPERAND0_RGB)].into(),
        GL_OPERAND0_ALPHA..=GL_OPERAND3_ALPHA_NV => env.alpha.operands[argument(name, GL_OPERAND0_ALPHA)].into(),
        GL_RGB_SCALE => env.rgb.scale.into(),
        GL_ALPHA_SCALE => env.alpha.scale.into(),
        _ => return Err(Error::bad_enum("pname", name)),
    })
}

fn unknown_parameter(target: GLenum, name: GLenum) -> Error {
    match target {
        GL_TEXTURE_FILTER_CONTROL | GL_POINT_SPRITE => Error::bad_enum("pname", name),
        _ => Error::bad_enum("target", target),
    }
}

impl Context {
    pub fn tex_env(&mut self, target: GLenum, name: GLenum, params: Params) -> Result<()> {
        let unit = self.active_unit;
        match (target, name) {
            (GL_TEXTURE_ENV, _) => set_state!(self.tex_env[unit] = changed(self.state.tex_env[unit], name, params)?),
            (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => {
                set_state!(self.tex_env[unit].lod_bias = params.float())
            }
            (GL_POINT_SPRITE, GL_COORD_REPLACE) => {
                let unit = self.active_coordinate_unit()?;
                if params.enumerant() > GL_TRUE {
                    return Err(invalid_value!(
                        "GL_COORD_REPLACE must be GL_TRUE or GL_FALSE, and is {}",
                        params.int()
                    ));
                }
                set_state!(self.point.coord_replace[unit] = params.boolean());
            }
            _ => return Err(unknown_parameter(target, name)),
        }
        Ok(())
    }

    pub fn get_tex_env(&mut self, target: GLenum, name: GLenum) -> Result<Value> {
        let env = &self.state.tex_env[self.active_unit];
        match (target, name) {
            (GL_TEXTURE_ENV, _) => query(env, name),
            (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => Ok(env.lod_bias.into()),
            (GL_POINT_SPRITE, GL_COORD_REPLACE) => {
                Ok(self.state.point.coord_replace[self.active_coordinate_unit()?].into())
            }
            _ => Err(unknown_parameter(target, name)),
        }
    }
}
