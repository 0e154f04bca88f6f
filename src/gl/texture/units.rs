//! Texture units: what is bound and enabled in each, and this topic's queries and attribute groups.

use std::sync::Arc;

use super::TextureObject;
use super::formats::GENERAL_COMPRESSED_FORMATS;
use super::image::Proxies;
use crate::gl::prelude::*;
use crate::render::limits::{IMAGE_UNITS, MAX_ANISOTROPY, MAX_LOD_BIAS, MAX_SIZE, TEXTURE_UNITS};
use crate::render::{SampledTexture, TextureKind};
use crate::texture::{Environment, MAX_3D_SIZE, Palette, Parameters};

const KINDS: usize = TextureKind::ALL.len();

/// SGIS_multitexture as Quake and the drivers of its day had it. The published text numbers it differently.
const SGIS_SELECTED_TEXTURE: GLenum = 0x835C;
const SGIS_MAX_TEXTURES: GLenum = 0x835D;
const SGIS_TEXTURE0: GLenum = 0x835E;
const PUBLISHED_SELECTED_TEXTURE: GLenum = 0x83C0;
const PUBLISHED_MAX_TEXTURES: GLenum = 0x83C3;
const PUBLISHED_TEXTURE0: GLenum = 0x83C7;

#[derive(Clone, Copy, Default, PartialEq)]
struct Enables {
    /// By unit and by `TextureKind`.
    targets: [[bool; KINDS]; TEXTURE_UNITS],
    shared_palette: bool,
}

pub struct TextureState {
    /// By unit and by `TextureKind`.
    bound: [[Arc<TextureObject>; KINDS]; IMAGE_UNITS],
    defaults: [Arc<TextureObject>; KINDS],
    enables: Enables,
    pub(in crate::gl) shared_palette: Option<Palette>,
    pub(super) proxies: Proxies,
    /// The share group's version when draws last fetched their textures; `None` after a change in this context.
    fetched_at: Option<u64>,
}

impl Default for TextureState {
    fn default() -> Self {
        let mut kinds = TextureKind::ALL;
        kinds.sort_by_key(|&kind| kind as usize);
        let defaults = kinds.map(|kind| TextureObject::new(0, kind));
        Self {
            bound: std::array::from_fn(|_| defaults.clone()),
            defaults,
            enables: Enables::default(),
            shared_palette: None,
            proxies: Proxies::default(),
            fetched_at: None,
        }
    }
}

impl TextureState {
    /// The enabled target that takes precedence in a unit.
    pub fn enabled_kind(&self, unit: usize) -> Option<TextureKind> {
        let enabled = self.enables.targets.get(unit)?;
        TextureKind::ALL.into_iter().rev().find(|&kind| enabled[kind as usize])
    }

    pub(in crate::gl) fn set_shared_palette(&mut self, palette: Option<Palette>) {
        (self.shared_palette, self.fetched_at) = (palette, None);
    }

    pub(super) fn environment(&self) -> Environment<'_> {
        let shared_palette = self.enables.shared_palette.then_some(&self.shared_palette);
        Environment { shared_palette, clamp_to_edge: crate::settings::settings().old_clamp }
    }

    pub(super) fn unbind(&mut self, object: &Arc<TextureObject>) {
        let kind = object.kind as usize;
        for bound in self.bound.iter_mut().map(|unit| &mut unit[kind]).filter(|bound| Arc::ptr_eq(bound, object)) {
            (*bound, self.fetched_at) = (Arc::clone(&self.defaults[kind]), None);
        }
    }

    fn bind(&mut self, unit: usize, object: Arc<TextureObject>) {
        let kind = object.kind as usize;
        (self.bound[unit][kind], self.fetched_at) = (object, None);
    }

    fn set_enables(&mut self, enables: Enables) {
        if self.enables != enables {
            (self.enables, self.fetched_at) = (enables, None);
        }
    }
}

impl Context {
    pub fn active_texture(&mut self, texture: GLenum) -> Result<()> {
        let unit = Some(texture.wrapping_sub(GL_TEXTURE0) as usize).filter(|&unit| unit < IMAGE_UNITS);
        self.active_unit = unit.ok_or_else(|| Error::bad_enum("texture", texture))?;
        Ok(())
    }

    pub fn bind_texture(&mut self, target: GLenum, name: GLuint) -> Result<()> {
        let kind = TextureKind::parse("target", target)?;
        let object = match name {
            0 => Arc::clone(&self.textures.defaults[kind as usize]),
            _ => self.shared.textures.get_or_create(name, kind),
        };
        if object.kind != kind {
            return Err(invalid_operation!("texture {name} was first bound to {}", EnumName(object.kind.to_gl())));
        }
        if !Arc::ptr_eq(&object, self.bound_texture(kind)) {
            self.flush_vertices();
            self.textures.bind(self.active_unit, object);
        }
        Ok(())
    }

    /// In the active unit.
    pub fn bound_texture(&self, kind: TextureKind) -> &Arc<TextureObject> {
        &self.textures.bound[self.active_unit][kind as usize]
    }

    /// Whether `sampled_texture` or `enabled_kind` may answer differently since this was last called.
    #[inline]
    pub fn take_texture_changes(&mut self) -> bool {
        let version = self.shared.textures.version();
        self.textures.fetched_at.replace(version) != Some(version)
    }

    /// `None` if the texture that is bound there is incomplete.
    pub fn sampled_texture(&mut self, unit: usize, kind: TextureKind) -> Result<Option<Arc<SampledTexture>>> {
        self.textures.bound[unit][kind as usize].sampled(self.textures.environment(), &mut self.renderer)
    }

    /// A saved texture that has since been deleted gives way to the default one.
    fn restore_binding(&mut self, unit: usize, saved: &SavedBinding) {
        let (name, kind) = (saved.name, saved.kind);
        let object = self.shared.textures.get(name).filter(|object| object.kind == kind);
        let object = object.unwrap_or_else(|| Arc::clone(&self.textures.defaults[kind as usize]));
        if object.name == name && object.lock().parameters != saved.parameters {
            object.edit(&self.shared.textures).parameters = saved.parameters;
        }
        if !Arc::ptr_eq(&object, &self.textures.bound[unit][kind as usize]) {
            self.textures.bind(unit, object);
        }
    }
}

/// By name, since it may be restored in another context.
struct SavedBinding {
    name: GLuint,
    kind: TextureKind,
    parameters: Parameters,
}

fn save(context: &Context, mask: GLbitfield) -> Option<Restore> {
    if mask & (GL_TEXTURE_BIT | GL_ENABLE_BIT) == 0 {
        return None;
    }
    let (enables, active_unit) = (context.textures.enables, context.active_unit);
    let save_binding = |object: &Arc<TextureObject>| SavedBinding {
        name: object.name,
        kind: object.kind,
        parameters: object.lock().parameters,
    };
    let bindings: Option<Vec<_>> =
        (mask & GL_TEXTURE_BIT != 0).then(|| context.textures.bound.as_flattened().iter().map(save_binding).collect());
    Some(Box::new(move |context| {
        context.textures.set_enables(enables);
        if let Some(bindings) = bindings {
            context.active_unit = active_unit;
            bindings.iter().enumerate().for_each(|(index, saved)| context.restore_binding(index / KINDS, saved));
        }
    }))
}

fn is_enabled(context: &Context, capability: GLenum) -> Option<bool> {
    let enables = &context.textures.enables;
    if capability == GL_SHARED_TEXTURE_PALETTE_EXT {
        return Some(enables.shared_palette);
    }
    let kind = TextureKind::from_gl(capability)?;
    Some(enables.targets.get(context.active_unit).is_some_and(|unit| unit[kind as usize]))
}

fn set_enabled(context: &mut Context, capability: GLenum, enabled: bool) -> Result<()> {
    let (mut enables, unit) = (context.textures.enables, context.active_unit);
    match (TextureKind::from_gl(capability), enables.targets.get_mut(unit)) {
        (Some(kind), Some(targets)) => targets[kind as usize] = enabled,
        (Some(_), None) => return Err(invalid_operation!("texture unit {unit} is for programs alone")),
        (None, _) => enables.shared_palette = enabled,
    }
    context.textures.set_enables(enables);
    Ok(())
}

pub const TOPIC: Topic = Topic {
    state: state_table!(|context| {
        GL_ACTIVE_TEXTURE => GL_TEXTURE0 + context.active_unit as GLenum,
        SGIS_SELECTED_TEXTURE => SGIS_TEXTURE0 + context.active_unit as GLenum,
        PUBLISHED_SELECTED_TEXTURE => PUBLISHED_TEXTURE0 + context.active_unit as GLenum,
        GL_TEXTURE_BINDING_1D => context.bound_texture(TextureKind::D1).name,
        GL_TEXTURE_BINDING_2D => context.bound_texture(TextureKind::D2).name,
        GL_TEXTURE_BINDING_3D => context.bound_texture(TextureKind::D3).name,
        GL_TEXTURE_BINDING_CUBE_MAP => context.bound_texture(TextureKind::Cube).name,
        GL_TEXTURE_BINDING_RECTANGLE => context.bound_texture(TextureKind::Rectangle).name,
        GL_MAX_TEXTURE_SIZE | GL_MAX_CUBE_MAP_TEXTURE_SIZE | GL_MAX_RECTANGLE_TEXTURE_SIZE => MAX_SIZE,
        GL_MAX_3D_TEXTURE_SIZE => MAX_3D_SIZE,
        GL_MAX_TEXTURE_UNITS | GL_MAX_TEXTURE_COORDS | SGIS_MAX_TEXTURES | PUBLISHED_MAX_TEXTURES => TEXTURE_UNITS,
        GL_MAX_TEXTURE_IMAGE_UNITS | GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS => IMAGE_UNITS,
        GL_MAX_TEXTURE_LOD_BIAS => MAX_LOD_BIAS,
        GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT => MAX_ANISOTROPY,
        GL_NUM_COMPRESSED_TEXTURE_FORMATS => GENERAL_COMPRESSED_FORMATS.len(),
        GL_COMPRESSED_TEXTURE_FORMATS => GENERAL_COMPRESSED_FORMATS,
    }),
    is_enabled,
    set_enabled,
    save,
    ..Topic::EMPTY
};
