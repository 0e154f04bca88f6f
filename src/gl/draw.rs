//! What must be brought up to date before a draw.

use std::sync::Arc;

use super::prelude::*;
use crate::render::limits::{IMAGE_UNITS, TEXTURE_UNITS};
use crate::render::{Programs, TextureKind};

/// The kind of texture that programs sample on each unit.
fn sampled_kinds(programs: &Programs) -> [Option<TextureKind>; IMAGE_UNITS] {
    let mut kinds = [None; IMAGE_UNITS];
    for stage in [&programs.vertex, &programs.fragment].into_iter().flatten() {
        for site in &stage.program.live_sites {
            let unit = stage.sampler_units.get(usize::from(site.sampler)).map_or(0, |&unit| usize::from(unit));
            if let Some(kind) = kinds.get_mut(unit) {
                *kind = Some(site.kind);
            }
        }
    }
    kinds
}

impl Context {
    /// The framebuffer comes last, so that the raster position can ignore its error.
    #[inline]
    pub fn prepare_draw(&mut self) -> Result<()> {
        self.update_glsl_program()?;
        self.update_arb_programs()?;
        if self.take_texture_changes() || self.state.programs.is_changed() {
            self.update_textures()?;
        }
        self.update_target()
    }

    fn update_textures(&mut self) -> Result<()> {
        let is_fixed = self.state.programs.fragment.is_none();
        for (unit, sampled) in sampled_kinds(&self.state.programs).into_iter().enumerate() {
            let enabled = if is_fixed && unit < TEXTURE_UNITS { self.textures.enabled_kind(unit) } else { None };
            if enabled.is_some() != self.state.textures.is_enabled[unit] {
                self.state.textures.is_enabled[unit] = enabled.is_some();
            }
            let texture = match enabled.or(sampled) {
                Some(kind) => self.sampled_texture(unit, kind)?,
                None => None,
            };
            if texture.as_ref().map(Arc::as_ptr) != self.state.textures.units[unit].as_ref().map(Arc::as_ptr) {
                self.state.textures.units[unit] = texture;
            }
        }
        Ok(())
    }
}
