//! Transformation, texture coordinates, fog distance and point size.

use glam::{Mat4, Vec3};

use super::lighting::LightingKey;
use super::{Vector, inverse_length, normalize, xyz, zip};
use crate::kernel::Value;
use crate::render::limits::TEXTURE_UNITS;
use crate::render::{Attribute, RenderState, TexGenMode};
use crate::shader::{MatrixName, Output, Program, ProgramBuilder, StateVar, Varying};

/// The components of each attribute's array; zero where the current value is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ArraySizes([u8; Attribute::COUNT]);

impl ArraySizes {
    pub const NONE: Self = Self([0; Attribute::COUNT]);

    pub fn get(&self, attribute: Attribute) -> u8 {
        self.0[attribute.index()]
    }

    pub fn set(&mut self, attribute: Attribute, components: u8) {
        self.0[attribute.index()] = components;
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum NormalScaling {
    None,
    Rescale,
    Normalize,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct VertexKey {
    lighting: Option<LightingKey>,
    normals: NormalScaling,
    /// Only for the units that generate something.
    tex_gen: Vec<(u8, [Option<TexGenMode>; 4])>,
    /// A bit for each unit whose matrix is not the identity.
    texture_matrices: u8,
    fog_from_coordinate: bool,
    attenuates_points: bool,
    has_w: bool,
    color_index: bool,
}

impl VertexKey {
    pub fn new(state: &RenderState, arrays: &ArraySizes) -> Self {
        let generating = (0..).zip(state.tex_gen.iter()).filter(|(_, unit)| unit.0.iter().any(|c| c.enabled));
        let transformed = state.texture_matrices.iter().enumerate().filter(|(_, matrix)| **matrix != Mat4::IDENTITY);
        Self {
            lighting: LightingKey::new(state, arrays),
            normals: match (state.transform.normalize, state.transform.rescale_normal) {
                (true, _) => NormalScaling::Normalize,
                (_, true) => NormalScaling::Rescale,
                _ => NormalScaling::None,
            },
            tex_gen: generating.map(|(index, unit)| (index, unit.0.map(|c| c.enabled.then_some(c.mode)))).collect(),
            texture_matrices: transformed.fold(0, |bits, (unit, _)| bits | 1 << unit),
            fog_from_coordinate: state.fog.from_coordinate,
            attenuates_points: state.point.attenuation != Vec3::X,
            has_w: matches!(arrays.get(Attribute::Position), 0 | 4),
            color_index: state.target.color_index,
        }
    }

    /// It computes every output; the pipeline drops those that it has no use for.
    pub fn program(&self) -> Program {
        let mut p = ProgramBuilder::new(0);
        let position = p.fixed_position();
        let object = p.attribute(Attribute::Position);
        let eye = p.transform(MatrixName::ModelView, object);
        for component in 0..4 {
            p.output(Output::Position(component), position[usize::from(component)]);
            p.output(Output::ClipVertex(component), eye[usize::from(component)]);
        }
        let point = if self.has_w { xyz(eye).map(|c| p.div(c, eye[3])) } else { xyz(eye) };
        let normal = self.normal(&mut p);
        match &self.lighting {
            Some(lighting) => lighting.emit(&mut p, point, normal, self.color_index),
            None => {
                let color = if self.color_index { Attribute::ColorIndex } else { Attribute::Color };
                for (attribute, varying) in
                    [(color, Varying::Color), (Attribute::SecondaryColor, Varying::SecondaryColor)]
                {
                    let value = p.attribute(attribute);
                    output(&mut p, varying, value);
                }
            }
        }
        for unit in 0..TEXTURE_UNITS as u8 {
            let coordinates = self.tex_coord(&mut p, unit, eye, point, normal);
            output(&mut p, Varying::TexCoord(unit), coordinates);
        }
        let fog = if self.fog_from_coordinate { p.attribute(Attribute::FogCoord)[0] } else { p.abs(point[2]) };
        p.output(Output::Varying(Varying::FogCoord, 0), fog);
        let size = self.point_size(&mut p, point);
        p.output(Output::PointSize, size);
        p.finish()
    }

    fn normal(&self, p: &mut ProgramBuilder) -> Vector {
        let given = xyz(p.attribute(Attribute::Normal));
        let scale = p.state(StateVar::NormalScale)[0];
        let normal = [0, 1, 2].map(|row| {
            let mut row = xyz(p.state(StateVar::NormalMatrixRow(row)));
            if self.normals == NormalScaling::Rescale {
                row = row.map(|element| p.mul(element, scale));
            }
            p.dot(&row, &given)
        });
        if self.normals == NormalScaling::Normalize { normalize(p, normal) } else { normal }
    }

    fn tex_coord(
        &self,
        p: &mut ProgramBuilder,
        unit: u8,
        eye: [Value; 4],
        point: Vector,
        normal: Vector,
    ) -> [Value; 4] {
        let mut coordinates = p.attribute(Attribute::TexCoord(unit));
        let modes = self.tex_gen.iter().find(|(index, _)| *index == unit).map_or([None; 4], |(_, modes)| *modes);
        for (coordinate, mode) in (0..).zip(modes) {
            let index = usize::from(coordinate);
            coordinates[index] = match mode {
                None => continue,
                Some(TexGenMode::ObjectLinear) => {
                    let (plane, object) =
                        (p.state(StateVar::ObjectPlane { unit, coordinate }), p.attribute(Attribute::Position));
                    p.dot(&plane, &object)
                }
                Some(TexGenMode::EyeLinear) => {
                    let plane = p.state(StateVar::EyePlane { unit, coordinate });
                    p.dot(&plane, &eye)
                }
                Some(TexGenMode::NormalMap) => normal[index % 3],
                Some(TexGenMode::ReflectionMap) => reflection(p, point, normal)[index % 3],
                Some(TexGenMode::SphereMap) => {
                    let mut reflected = reflection(p, point, normal);
                    reflected[2] = p.add(reflected[2], 1.0);
                    let squared = p.dot(&reflected, &reflected);
                    let scale = inverse_length(p, squared);
                    let half = p.mul(scale, 0.5);
                    p.mul_add(reflected[index % 2], half, 0.5)
                }
            };
        }
        if self.texture_matrices & 1 << unit == 0 {
            coordinates
        } else {
            p.transform(MatrixName::Texture(unit), coordinates)
        }
    }

    fn point_size(&self, p: &mut ProgramBuilder, point: Vector) -> Value {
        let [mut size, least, greatest, _] = p.state(StateVar::PointSize);
        if self.attenuates_points {
            let [constant, linear, quadratic, _] = p.state(StateVar::PointAttenuation);
            let squared = p.dot(&point, &point);
            let distance = p.sqrt(squared);
            let sum = p.mul_add(distance, linear, constant);
            let sum = p.mul_add(squared, quadratic, sum);
            let factor = inverse_length(p, sum);
            size = p.mul(size, factor);
        }
        p.clamp(size, least, greatest)
    }
}

fn reflection(p: &mut ProgramBuilder, point: Vector, normal: Vector) -> Vector {
    let incident = normalize(p, point);
    let along = p.dot(&normal, &incident);
    let twice = p.mul(along, -2.0);
    zip(normal, incident, |normal, incident| p.mul_add(normal, twice, incident))
}

fn output(p: &mut ProgramBuilder, varying: Varying, value: [Value; 4]) {
    (0..).zip(value).for_each(|(component, value)| p.output(Output::Varying(varying, component), value));
}
