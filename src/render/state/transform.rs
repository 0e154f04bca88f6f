//! Clipping and the mapping to the window.

use glam::Vec4;

use crate::image::Rect;
use crate::render::limits::CLIP_PLANES;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ClipPlane {
    pub enabled: bool,
    /// In eye coordinates.
    pub equation: Vec4,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TransformState {
    pub clip_planes: [ClipPlane; CLIP_PLANES],
    pub normalize: bool,
    pub rescale_normal: bool,
    pub depth_clamp: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub x: i32,
    pub y: i32,
    /// At most `MAX_SIZE`.
    pub width: u32,
    pub height: u32,
    pub near: f32,
    pub far: f32,
}

impl Viewport {
    pub fn rect(&self) -> Rect {
        Rect::new(self.x, self.y, self.width, self.height)
    }
}

impl Default for Viewport {
    fn default() -> Self {
        Self { x: 0, y: 0, width: 0, height: 0, near: 0.0, far: 1.0 }
    }
}
