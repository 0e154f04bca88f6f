//! Lights, materials and shading.

use glam::{Vec3, Vec4};

use super::primitive::Faces;
use crate::render::limits::LIGHTS;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Light {
    pub enabled: bool,
    pub ambient: Vec4,
    pub diffuse: Vec4,
    pub specular: Vec4,
    /// In eye coordinates, as `spot_direction`.
    pub position: Vec4,
    pub spot_direction: Vec3,
    pub spot_exponent: f32,
    /// In degrees.
    pub spot_cutoff: f32,
    /// Constant, linear, quadratic.
    pub attenuation: Vec3,
}

impl Light {
    fn initial(index: usize) -> Self {
        let color = if index == 0 { Vec4::ONE } else { Vec4::W };
        Self {
            enabled: false,
            ambient: Vec4::W,
            diffuse: color,
            specular: color,
            position: Vec4::Z,
            spot_direction: Vec3::new(0.0, 0.0, -1.0),
            spot_exponent: 0.0,
            spot_cutoff: 180.0,
            attenuation: Vec3::X,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MaterialProperty {
    Ambient,
    Diffuse,
    Specular,
    Emission,
    /// (s, 0, 0, 1).
    Shininess,
    /// The ambient, diffuse and specular index.
    ColorIndexes,
}

impl MaterialProperty {
    pub const ALL: [Self; 6] =
        [Self::Ambient, Self::Diffuse, Self::Specular, Self::Emission, Self::Shininess, Self::ColorIndexes];
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Material([Vec4; MaterialProperty::ALL.len()]);

impl Default for Material {
    fn default() -> Self {
        let grey = |level| Vec3::splat(level).extend(1.0);
        Self([grey(0.2), grey(0.8), Vec4::W, Vec4::W, Vec4::W, Vec4::new(0.0, 1.0, 1.0, 1.0)])
    }
}

impl std::ops::Index<MaterialProperty> for Material {
    type Output = Vec4;

    fn index(&self, property: MaterialProperty) -> &Vec4 {
        &self.0[property as usize]
    }
}

impl std::ops::IndexMut<MaterialProperty> for Material {
    fn index_mut(&mut self, property: MaterialProperty) -> &mut Vec4 {
        &mut self.0[property as usize]
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum ColorMaterialMode {
    Ambient,
    Diffuse,
    Specular,
    Emission,
    #[default]
    AmbientAndDiffuse,
}

/// While it is enabled, the renderer takes the tracked properties from the colour, whatever the material holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ColorMaterial {
    pub enabled: bool,
    pub faces: Faces,
    pub mode: ColorMaterialMode,
}

impl ColorMaterial {
    pub fn tracks(self, face: super::Face, property: MaterialProperty) -> bool {
        use ColorMaterialMode as Mode;
        let named = match property {
            MaterialProperty::Ambient => matches!(self.mode, Mode::Ambient | Mode::AmbientAndDiffuse),
            MaterialProperty::Diffuse => matches!(self.mode, Mode::Diffuse | Mode::AmbientAndDiffuse),
            MaterialProperty::Specular => self.mode == Mode::Specular,
            MaterialProperty::Emission => self.mode == Mode::Emission,
            MaterialProperty::Shininess | MaterialProperty::ColorIndexes => false,
        };
        self.enabled && named && self.faces.contains(face)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LightingState {
    pub enabled: bool,
    pub flat_shading: bool,
    pub lights: [Light; LIGHTS],
    pub model_ambient: Vec4,
    pub local_viewer: bool,
    pub two_sided: bool,
    pub separate_specular: bool,
    pub color_material: ColorMaterial,
    /// What `two_sided` is to the fixed function, for a vertex program.
    pub program_two_sided: bool,
}

impl Default for LightingState {
    fn default() -> Self {
        Self {
            enabled: false,
            flat_shading: false,
            lights: std::array::from_fn(Light::initial),
            model_ambient: Vec4::new(0.2, 0.2, 0.2, 1.0),
            local_viewer: false,
            two_sided: false,
            separate_specular: false,
            color_material: ColorMaterial::default(),
            program_two_sided: false,
        }
    }
}
