//! The lighting group: lights, the light model and the shade model. Materials are in `material`.

use glam::{Vec3, Vec4};

use super::{Choice, at_least_zero, within};
use crate::gl::prelude::*;
use crate::render::limits::LIGHTS;
use crate::render::{LightingState, Material};

const FLAT_SHADING: Choice = Choice { off: GL_SMOOTH, on: GL_FLAT };
const SEPARATE_SPECULAR: Choice = Choice { off: GL_SINGLE_COLOR, on: GL_SEPARATE_SPECULAR_COLOR };

/// The cut-off angle of a light that is no spotlight.
const UNIFORM_CUTOFF: f32 = 180.0;

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { state, .. }| {
        GL_SHADE_MODEL => FLAT_SHADING.to_gl(state.lighting.flat_shading),
        GL_LIGHT_MODEL_AMBIENT => Value::color(state.lighting.model_ambient),
        GL_LIGHT_MODEL_LOCAL_VIEWER => state.lighting.local_viewer,
        GL_LIGHT_MODEL_TWO_SIDE => state.lighting.two_sided,
        GL_LIGHT_MODEL_COLOR_CONTROL => SEPARATE_SPECULAR.to_gl(state.lighting.separate_specular),
        GL_COLOR_MATERIAL_FACE => state.lighting.color_material.faces,
        GL_COLOR_MATERIAL_PARAMETER => state.lighting.color_material.mode,
        GL_MAX_LIGHTS => LIGHTS,
    }),
    save: |context, mask| {
        save_group(mask & GL_LIGHTING_BIT, || (*context.state.lighting, *context.state.materials), restore)
    },
    ..Topic::EMPTY
};

fn restore(context: &mut Context, (lighting, materials): (LightingState, [Material; 2])) {
    let state = &mut context.state;
    // That flag belongs to the enable group alone.
    *state.lighting = LightingState { program_two_sided: state.lighting.program_two_sided, ..lighting };
    *state.materials = materials;
}

fn light_index(light: GLenum) -> Result<usize> {
    enum_index(light, GL_LIGHT0, LIGHTS).ok_or_else(|| Error::bad_enum("light", light))
}

impl Context {
    pub fn shade_model(&mut self, mode: GLenum) -> Result<()> {
        set_state!(self.lighting.flat_shading = FLAT_SHADING.parse("mode", mode)?);
        Ok(())
    }

    pub fn light(&mut self, light: GLenum, name: GLenum, params: Params) -> Result<()> {
        let index = light_index(light)?;
        let mut light = self.state.lighting.lights[index];
        let modelview = &*self.state.modelview;
        match name {
            GL_AMBIENT => light.ambient = params.color()?.into(),
            GL_DIFFUSE => light.diffuse = params.color()?.into(),
            GL_SPECULAR => light.specular = params.color()?.into(),
            GL_POSITION => light.position = *modelview * Vec4::from(params.floats::<4>()?),
            GL_SPOT_DIRECTION => {
                light.spot_direction = (*modelview * Vec3::from(params.floats::<3>()?).extend(0.0)).truncate()
            }
            GL_SPOT_EXPONENT => light.spot_exponent = within(name, params.float(), 0.0..=128.0)?,
            GL_SPOT_CUTOFF if params.float() == UNIFORM_CUTOFF => light.spot_cutoff = UNIFORM_CUTOFF,
            GL_SPOT_CUTOFF => light.spot_cutoff = within(name, params.float(), 0.0..=90.0)?,
            GL_CONSTANT_ATTENUATION => light.attenuation.x = at_least_zero(name, params.float())?,
            GL_LINEAR_ATTENUATION => light.attenuation.y = at_least_zero(name, params.float())?,
            GL_QUADRATIC_ATTENUATION => light.attenuation.z = at_least_zero(name, params.float())?,
            _ => return Err(Error::bad_enum("pname", name)),
        }
        set_state!(self.lighting.lights[index] = light);
        Ok(())
    }

    pub fn get_light(&mut self, light: GLenum, name: GLenum) -> Result<Value> {
        let light = &self.state.lighting.lights[light_index(light)?];
        Ok(match name {
            GL_AMBIENT => Value::color(light.ambient),
            GL_DIFFUSE => Value::color(light.diffuse),
            GL_SPECULAR => Value::color(light.specular),
            GL_POSITION => light.position.into(),
            GL_SPOT_DIRECTION => light.spot_direction.into(),
            GL_SPOT_EXPONENT => light.spot_exponent.into(),
            GL_SPOT_CUTOFF => light.spot_cutoff.into(),
            GL_CONSTANT_ATTENUATION => light.attenuation.x.into(),
            GL_LINEAR_ATTENUATION => light.attenuation.y.into(),
            GL_QUADRATIC_ATTENUATION => light.attenuation.z.into(),
            _ => return Err(Error::bad_enum("pname", name)),
        })
    }

    pub fn light_model(&mut self, name: GLenum, params: Params) -> Result<()> {
        match name {
            GL_LIGHT_MODEL_AMBIENT => set_state!(self.lighting.model_ambient = Vec4::from(params.color()?)),
            GL_LIGHT_MODEL_LOCAL_VIEWER => set_state!(self.lighting.local_viewer = params.boolean()),
            GL_LIGHT_MODEL_TWO_SIDE => set_state!(self.lighting.two_sided = params.boolean()),
            GL_LIGHT_MODEL_COLOR_CONTROL => {
                set_state!(self.lighting.separate_specular = SEPARATE_SPECULAR.parse("param", params.enumerant())?);
            }
            _ => return Err(Error::bad_enum("pname", name)),
        }
        Ok(())
    }
}
