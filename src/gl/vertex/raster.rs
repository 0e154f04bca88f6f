//! The raster position.

use glam::Vec4;

use super::Slot;
use crate::gl::drawable::Config;
use crate::gl::prelude::*;
use crate::render::{Attribute, WindowVertex};

#[derive(Clone, Copy)]
pub struct RasterPosition {
    pub vertex: WindowVertex,
    pub valid: bool,
}

impl Default for RasterPosition {
    fn default() -> Self {
        Self { vertex: WindowVertex::default(), valid: true }
    }
}

/// Of the colour and the index, the one that the context does not use keeps its initial value.
impl RasterPosition {
    pub(super) fn color(&self, config: &Config) -> Vec4 {
        if config.is_color_index() { Vec4::ONE } else { self.vertex.color }
    }

    pub(super) fn index(&self, config: &Config) -> f32 {
        if config.is_color_index() { self.vertex.color.x } else { 1.0 }
    }
}

impl Context {
    pub fn raster_pos(&mut self, position: [f32; 4]) -> Result<()> {
        // Nothing is drawn, so any framebuffer will do.
        self.prepare_draw().or_else(|error| match error.code() {
            GL_INVALID_FRAMEBUFFER_OPERATION => Ok(()),
            _ => Err(error),
        })?;
        match self.renderer.raster_position(&mut self.state, position.into()) {
            Some(vertex) => self.set_raster_position(vertex),
            None => self.raster.valid = false,
        }
        Ok(())
    }

    pub fn window_pos(&mut self, [x, y, z, _]: [f32; 4]) -> Result<()> {
        let (current, viewport) = (&self.state.current, &self.state.viewport);
        let clamped = |slot: Slot| current[slot].clamp(Vec4::ZERO, Vec4::ONE);
        let depth = viewport.near + z.clamp(0.0, 1.0) * (viewport.far - viewport.near);
        self.set_raster_position(WindowVertex {
            position: Vec4::new(x, y, depth, 1.0),
            color: if self.config.is_color_index() { current[Slot::COLOR_INDEX] } else { clamped(Slot::COLOR) },
            secondary_color: clamped(Slot::SECONDARY_COLOR),
            fog: if self.state.fog.from_coordinate { current[Slot::FOG_COORD].x } else { 0.0 },
            tex_coords: std::array::from_fn(|unit| current[Attribute::TexCoord(unit as u8)]),
        });
        Ok(())
    }

    fn set_raster_position(&mut self, vertex: WindowVertex) {
        self.raster = RasterPosition { vertex, valid: true };
        self.report_raster_position();
    }
}
