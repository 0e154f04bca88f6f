//! Texture coordinate generation.

use glam::Vec4;

use super::matrix_math::plane_to_eye;
use crate::gl::prelude::*;
use crate::render::TexGenMode;

enum_map!(TexGenMode {
    GL_OBJECT_LINEAR => ObjectLinear,
    GL_EYE_LINEAR => EyeLinear,
    GL_SPHERE_MAP => SphereMap,
    GL_NORMAL_MAP => NormalMap,
    GL_REFLECTION_MAP => ReflectionMap,
});

const COORDINATES: usize = 4;

pub const TOPIC: Topic = Topic { is_enabled, set_enabled, save, ..Topic::EMPTY };

fn is_enabled(context: &Context, name: GLenum) -> Option<bool> {
    let coordinate = enum_index(name, GL_TEXTURE_GEN_S, COORDINATES)?;
    Some(context.state.tex_gen.get(context.active_unit).is_some_and(|unit| unit.0[coordinate].enabled))
}

fn set_enabled(context: &mut Context, name: GLenum, enabled: bool) -> Result<()> {
    let unit = context.active_coordinate_unit()?;
    context.state.tex_gen[unit].0[(name - GL_TEXTURE_GEN_S) as usize].enabled = enabled;
    Ok(())
}

fn save(context: &Context, mask: GLbitfield) -> Option<Restore> {
    if mask & GL_TEXTURE_BIT != 0 {
        return save_group(mask, || *context.state.tex_gen, |context, saved| *context.state.tex_gen = saved);
    }
    let enables = || context.state.tex_gen.map(|unit| unit.0.map(|generator| generator.enabled));
    save_group(mask & GL_ENABLE_BIT, enables, |context, saved| {
        for (unit, enables) in saved.into_iter().enumerate() {
            for (coordinate, enabled) in enables.into_iter().enumerate() {
                set_state!(context.tex_gen[unit].0[coordinate].enabled = enabled);
            }
        }
    })
}

fn coordinate_index(coordinate: GLenum) -> Result<usize> {
    enum_index(coordinate, GL_S, COORDINATES).ok_or_else(|| Error::bad_enum("coord", coordinate))
}

fn parse_mode(coordinate: GLenum, mode: GLenum) -> Result<TexGenMode> {
    match (TexGenMode::parse("param", mode)?, coordinate) {
        (TexGenMode::SphereMap, GL_R | GL_Q) | (TexGenMode::NormalMap | TexGenMode::ReflectionMap, GL_Q) => {
            Err(invalid_enum!("{} does not generate {}", EnumName(mode), EnumName(coordinate)))
        }
        (mode, _) => Ok(mode),
    }
}

impl Context {
    pub fn tex_gen(&mut self, coordinate: GLenum, name: GLenum, params: Params) -> Result<()> {
        let (unit, index) = (self.active_coordinate_unit()?, coordinate_index(coordinate)?);
        let mut generator = self.state.tex_gen[unit].0[index];
        match name {
            GL_TEXTURE_GEN_MODE => generator.mode = parse_mode(coordinate, params.enumerant())?,
            GL_OBJECT_PLANE => generator.object_plane = Vec4::from(params.floats::<4>()?),
            GL_EYE_PLANE => generator.eye_plane = plane_to_eye(params.floats()?.map(f64::from), &self.state.modelview),
            _ => return Err(Error::bad_enum("pname", name)),
        }
        set_state!(self.tex_gen[unit].0[index] = generator);
        Ok(())
    }

    pub fn get_tex_gen(&mut self, coordinate: GLenum, name: GLenum) -> Result<Value> {
        let generator = &self.state.tex_gen[self.active_coordinate_unit()?].0[coordinate_index(coordinate)?];
        match name {
            GL_TEXTURE_GEN_MODE => Ok(generator.mode.into()),
            GL_OBJECT_PLANE => Ok(generator.object_plane.into()),
            GL_EYE_PLANE => Ok(generator.eye_plane.into()),
            _ => Err(Error::bad_enum("pname", name)),
        }
    }
}
