//! How points, lines and polygons are rasterised.

use glam::Vec3;

use crate::render::limits::{MAX_POINT_SIZE, TEXTURE_UNITS};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Face {
    Front,
    Back,
}

impl Face {
    pub const ALL: [Self; 2] = [Self::Front, Self::Back];
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Faces {
    Front,
    Back,
    #[default]
    Both,
}

impl Faces {
    pub fn contains(self, face: Face) -> bool {
        !matches!((self, face), (Self::Front, Face::Back) | (Self::Back, Face::Front))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PointState {
    pub size: f32,
    pub min_size: f32,
    pub max_size: f32,
    pub fade_threshold: f32,
    /// Constant, linear, quadratic.
    pub attenuation: Vec3,
    pub smooth: bool,
    pub sprite: bool,
    pub coord_replace: [bool; TEXTURE_UNITS],
    pub sprite_origin_lower_left: bool,
    /// Whether a vertex program's size is used.
    pub program_size: bool,
}

impl Default for PointState {
    fn default() -> Self {
        Self {
            size: 1.0,
            min_size: 0.0,
            max_size: MAX_POINT_SIZE,
            fade_threshold: 1.0,
            attenuation: Vec3::X,
            smooth: false,
            sprite: false,
            coord_replace: [false; TEXTURE_UNITS],
            sprite_origin_lower_left: false,
            program_size: false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LineState {
    pub width: f32,
    pub smooth: bool,
    pub stipple: bool,
    pub stipple_pattern: u16,
    /// From 1 to 256.
    pub stipple_repeat: u16,
}

impl Default for LineState {
    fn default() -> Self {
        Self { width: 1.0, smooth: false, stipple: false, stipple_pattern: u16::MAX, stipple_repeat: 1 }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum PolygonMode {
    Point,
    Line,
    #[default]
    Fill,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PolygonState {
    pub cull: bool,
    pub cull_faces: Faces,
    pub front_is_clockwise: bool,
    /// By `Face`.
    pub modes: [PolygonMode; 2],
    pub smooth: bool,
    pub stipple: bool,
    /// By `PolygonMode`.
    pub offset_enabled: [bool; 3],
    pub offset_factor: f32,
    pub offset_units: f32,
}

impl PolygonState {
    /// `None` for a face that is culled.
    pub fn mode(&self, face: Face) -> Option<PolygonMode> {
        (!(self.cull && self.cull_faces.contains(face))).then_some(self.modes[face as usize])
    }
}

impl Default for PolygonState {
    fn default() -> Self {
        Self {
            cull: false,
            cull_faces: Faces::Back,
            front_is_clockwise: false,
            modes: [PolygonMode::Fill; 2],
            smooth: false,
            stipple: false,
            offset_enabled: [false; 3],
            offset_factor: 0.0,
            offset_units: 0.0,
        }
    }
}

/// Bit `x % 32` of row `y % 32` lets the pixel through.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PolygonStipple(pub [u32; 32]);

impl Default for PolygonStipple {
    fn default() -> Self {
        Self([u32::MAX; 32])
    }
}
