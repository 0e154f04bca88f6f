//! Materials, and their tracking of the current colour.

use glam::{Vec3, Vec4};

use super::within;
use crate::gl::prelude::*;
use crate::render::{Attribute, ColorMaterial, ColorMaterialMode, Face, Faces, MaterialProperty};

enum_map!(ColorMaterialMode {
    GL_AMBIENT => Ambient,
    GL_DIFFUSE => Diffuse,
    GL_SPECULAR => Specular,
    GL_EMISSION => Emission,
    GL_AMBIENT_AND_DIFFUSE => AmbientAndDiffuse,
});

enum_map!(MaterialProperty {
    GL_AMBIENT => Ambient,
    GL_DIFFUSE => Diffuse,
    GL_SPECULAR => Specular,
    GL_EMISSION => Emission,
    GL_SHININESS => Shininess,
    GL_COLOR_INDEXES => ColorIndexes,
});

/// A valid `glMaterial` call.
#[derive(Clone, Copy, Debug)]
pub struct MaterialChange {
    faces: Faces,
    property: MaterialProperty,
    also_diffuse: bool,
    pub value: Vec4,
}

impl MaterialChange {
    pub fn parse(face: GLenum, name: GLenum, params: Params) -> Result<Self> {
        let faces = Faces::parse("face", face)?;
        let also_diffuse = name == GL_AMBIENT_AND_DIFFUSE;
        let property = if also_diffuse { MaterialProperty::Ambient } else { MaterialProperty::parse("pname", name)? };
        let value = match property {
            MaterialProperty::Shininess => Vec4::new(within(name, params.float(), 0.0..=128.0)?, 0.0, 0.0, 1.0),
            MaterialProperty::ColorIndexes => Vec3::from(params.floats::<3>()?).extend(1.0),
            _ => params.color()?.into(),
        };
        Ok(Self { faces, property, also_diffuse, value })
    }

    /// What takes the value.
    pub fn targets(self) -> impl Iterator<Item = (Face, MaterialProperty)> {
        let first_face = usize::from(self.faces == Faces::Back);
        let (face_count, property_count) =
            (1 + usize::from(self.faces == Faces::Both), 1 + usize::from(self.also_diffuse));
        (0..face_count * property_count).map(move |index| {
            let property = if index < face_count { self.property } else { MaterialProperty::Diffuse };
            (Face::ALL[first_face + (index & (face_count - 1))], property)
        })
    }
}

impl Context {
    /// `glMaterial` outside Begin and End.
    pub fn material(&mut self, face: GLenum, name: GLenum, params: Params) -> Result<()> {
        let change = MaterialChange::parse(face, name, params)?;
        for (face, property) in change.targets() {
            if self.state.materials[face as usize][property] != change.value {
                self.flush_vertices();
                self.state.materials[face as usize][property] = change.value;
            }
        }
        Ok(())
    }

    pub fn get_material(&mut self, face: GLenum, name: GLenum) -> Result<Value> {
        let (face, property) = (Face::parse("face", face)?, MaterialProperty::parse("pname", name)?);
        self.track_color_material();
        let value = self.state.materials[face as usize][property];
        Ok(match property {
            MaterialProperty::Shininess => value.x.into(),
            MaterialProperty::ColorIndexes => value.truncate().into(),
            _ => Value::color(value),
        })
    }

    pub fn color_material(&mut self, face: GLenum, mode: GLenum) -> Result<()> {
        let old = self.state.lighting.color_material;
        let new =
            ColorMaterial { faces: Faces::parse("face", face)?, mode: ColorMaterialMode::parse("mode", mode)?, ..old };
        if new != old {
            self.track_color_material();
            self.state.lighting.color_material = new;
        }
        Ok(())
    }

    /// Copies the current colour to the properties that track it. The renderer takes those from the colour anyway, so
    /// this is needed only before they are read, or stop tracking.
    pub fn track_color_material(&mut self) {
        self.flush_vertices();
        if !self.state.lighting.color_material.enabled {
            return;
        }
        let (tracking, color) = (self.state.lighting.color_material, self.state.current[Attribute::Color]);
        for face in Face::ALL {
            for property in MaterialProperty::ALL.into_iter().filter(|&property| tracking.tracks(face, property)) {
                self.state.materials[face as usize][property] = color;
            }
        }
    }
}
