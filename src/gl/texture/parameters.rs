//! `glTexParameter` and its query.

use glam::Vec4;

use crate::gl::prelude::*;
use crate::image::Channels;
use crate::render::limits::MAX_ANISOTROPY;
use crate::render::{Comparison, Filter, TextureKind, Wrap};
use crate::texture::Parameters;

enum_map!(Wrap {
    GL_REPEAT => Repeat,
    GL_MIRRORED_REPEAT => MirroredRepeat,
    GL_CLAMP => Clamp,
    GL_CLAMP_TO_EDGE => ClampToEdge,
    GL_CLAMP_TO_BORDER => ClampToBorder,
});
enum_map!(Filter { GL_NEAREST => Nearest, GL_LINEAR => Linear });

/// Each minification filter's name, its filter within a level, and its filter between levels.
const MINIFICATIONS: [(GLenum, Filter, Option<Filter>); 6] = [
    (GL_NEAREST, Filter::Nearest, None),
    (GL_LINEAR, Filter::Linear, None),
    (GL_NEAREST_MIPMAP_NEAREST, Filter::Nearest, Some(Filter::Nearest)),
    (GL_LINEAR_MIPMAP_NEAREST, Filter::Linear, Some(Filter::Nearest)),
    (GL_NEAREST_MIPMAP_LINEAR, Filter::Nearest, Some(Filter::Linear)),
    (GL_LINEAR_MIPMAP_LINEAR, Filter::Linear, Some(Filter::Linear)),
];

fn wrap_axis(name: GLenum) -> usize {
    usize::from(name != GL_TEXTURE_WRAP_S) + usize::from(name == GL_TEXTURE_WRAP_R)
}

fn set(parameters: &mut Parameters, kind: TextureKind, name: GLenum, params: Params) -> Result<()> {
    let (sampler, value, is_rectangle) = (&mut parameters.sampler, params.enumerant(), kind == TextureKind::Rectangle);
    let refused = || invalid_enum!("{} of {} cannot be {}", EnumName(name), EnumName(kind.to_gl()), EnumName(value));
    match name {
        GL_TEXTURE_WRAP_S | GL_TEXTURE_WRAP_T | GL_TEXTURE_WRAP_R => {
            let wrap = Wrap::from_gl(value)
                .filter(|wrap| !(is_rectangle && matches!(wrap, Wrap::Repeat | Wrap::MirroredRepeat)));
            sampler.wrap[wrap_axis(name)] = wrap.ok_or_else(refused)?;
        }
        GL_TEXTURE_MIN_FILTER => {
            let found = MINIFICATIONS
                .into_iter()
                .find(|&(name, _, mipmap)| name == value && !(is_rectangle && mipmap.is_some()));
            (_, sampler.minify, sampler.mipmap) = found.ok_or_else(refused)?;
        }
        GL_TEXTURE_MAG_FILTER => sampler.magnify = Filter::from_gl(value).ok_or_else(refused)?,
        GL_TEXTURE_BORDER_COLOR => sampler.border_color = Vec4::from(params.color()?),
        GL_TEXTURE_MIN_LOD => sampler.min_lod = params.float(),
        GL_TEXTURE_MAX_LOD => sampler.max_lod = params.float(),
        GL_TEXTURE_LOD_BIAS => sampler.lod_bias = params.float(),
        GL_TEXTURE_MAX_ANISOTROPY_EXT => match params.float() {
            degree if degree >= 1.0 => sampler.max_anisotropy = degree.min(MAX_ANISOTROPY),
            degree => return Err(invalid_value!("the anisotropy must be at least 1, and is {degree}")),
        },
        GL_TEXTURE_BASE_LEVEL => match non_negative("the base level", params.int())? {
            // The extension names GL_INVALID_VALUE; later versions of OpenGL corrected it.
            1.. if is_rectangle => return Err(invalid_operation!("a rectangle texture has level 0 alone")),
            level => parameters.base_level = level as u32,
        },
        GL_TEXTURE_MAX_LEVEL => parameters.max_level = non_negative("the maximum level", params.int())? as u32,
        GL_TEXTURE_PRIORITY => parameters.priority = params.fraction().clamp(0.0, 1.0),
        GL_GENERATE_MIPMAP => parameters.generate_mipmap = params.boolean(),
        GL_DEPTH_TEXTURE_MODE => {
            let is_mode = |mode: &Channels| {
                matches!(mode, Channels::Luminance | Channels::Intensity | Channels::Alpha | Channels::Red)
            };
            parameters.depth_mode = Channels::from_gl(value).filter(is_mode).ok_or_else(refused)?;
        }
        GL_TEXTURE_COMPARE_MODE if matches!(value, GL_NONE | GL_COMPARE_R_TO_TEXTURE) => {
            parameters.compares = value != GL_NONE
        }
        GL_TEXTURE_COMPARE_MODE => return Err(refused()),
        GL_TEXTURE_COMPARE_FUNC => parameters.comparison = Comparison::from_gl(value).ok_or_else(refused)?,
        _ => return Err(Error::bad_enum("pname", name)),
    }
    Ok(())
}

impl Context {
    pub fn tex_parameter(&mut self, target: GLenum, name: GLenum, params: Params) -> Result<()> {
        let kind = TextureKind::parse("target", target)?;
        let before = self.bound_texture(kind).lock().parameters;
        let mut parameters = before;
        set(&mut parameters, kind, name, params)?;
        // Old programs set the same parameters after every binding.
        if parameters != before {
            self.flush_vertices();
            self.bound_texture(kind).edit(&self.shared.textures).parameters = parameters;
        }
        Ok(())
    }

    pub fn get_tex_parameter(&mut self, target: GLenum, name: GLenum) -> Result<Value> {
        let texture = self.bound_texture(TextureKind::parse("target", target)?).lock();
        let (parameters, sampler) = (&texture.parameters, &texture.parameters.sampler);
        Ok(match name {
            GL_TEXTURE_WRAP_S | GL_TEXTURE_WRAP_T | GL_TEXTURE_WRAP_R => sampler.wrap[wrap_axis(name)].into(),
            GL_TEXTURE_MIN_FILTER => {
                let found = MINIFICATIONS
                    .into_iter()
                    .find(|&(_, within, between)| (within, between) == (sampler.minify, sampler.mipmap));
                found.map_or(GL_NONE, |(name, ..)| name).into()
            }
            GL_TEXTURE_MAG_FILTER => sampler.magnify.into(),
            GL_TEXTURE_BORDER_COLOR => Value::normalized(texture.border_color().to_array()),
            GL_TEXTURE_MIN_LOD => sampler.min_lod.into(),
            GL_TEXTURE_MAX_LOD => sampler.max_lod.into(),
            GL_TEXTURE_LOD_BIAS => sampler.lod_bias.into(),
            GL_TEXTURE_MAX_ANISOTROPY_EXT => sampler.max_anisotropy.into(),
            GL_TEXTURE_BASE_LEVEL => parameters.base_level.into(),
            GL_TEXTURE_MAX_LEVEL => parameters.max_level.into(),
            GL_TEXTURE_PRIORITY => Value::normalized([parameters.priority]),
            GL_TEXTURE_RESIDENT => true.into(),
            GL_GENERATE_MIPMAP => parameters.generate_mipmap.into(),
            GL_DEPTH_TEXTURE_MODE => parameters.depth_mode.into(),
            GL_TEXTURE_COMPARE_MODE => (if parameters.compares { GL_COMPARE_R_TO_TEXTURE } else { GL_NONE }).into(),
            GL_TEXTURE_COMPARE_FUNC => parameters.comparison.into(),
            _ => return Err(Error::bad_enum("pname", name)),
        })
    }
}
