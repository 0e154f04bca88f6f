//! The lighting equations, for colours and for colour indices.

use glam::Vec3;
use smallvec::SmallVec;

use super::vertex::ArraySizes;
use super::{Color, Vector, inverse_length, normalize, xyz, zip};
use crate::kernel::Value;
use crate::render::limits::LIGHTS;
use crate::render::{Attribute, ColorMaterial, Face, MaterialProperty, RenderState};
use crate::shader::{LightProperty, Output, ProgramBuilder, StateVar, Varying};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct LightKey {
    index: u8,
    positional: bool,
    attenuated: bool,
    spot: bool,
    specular: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct LightingKey {
    lights: SmallVec<[LightKey; LIGHTS]>,
    local_viewer: bool,
    two_sided: bool,
    separate_specular: bool,
    color_material: ColorMaterial,
}

/// What one light gives a vertex, whichever way it faces.
struct Incidence {
    attenuation: Value,
    normal_dot_light: Value,
    normal_dot_half: Value,
}

/// The sums over the lights, for one face.
struct Sums {
    ambient: Vector,
    diffuse: Vector,
    specular: Vector,
}

impl LightingKey {
    pub fn new(state: &RenderState, arrays: &ArraySizes) -> Option<Self> {
        let lighting = state.lighting.enabled.then_some(&*state.lighting)?;
        let faces = &Face::ALL[..1 + usize::from(lighting.two_sided)];
        let shines = state.target.color_index
            || faces.iter().any(|&face| {
                state.materials[face as usize][MaterialProperty::Specular].truncate() != Vec3::ZERO
                    || lighting.color_material.tracks(face, MaterialProperty::Specular)
                    || arrays.get(Attribute::Material(face, MaterialProperty::Specular)) != 0
            });
        let lights = (0..).zip(&lighting.lights).filter(|(_, light)| light.enabled).map(|(index, light)| LightKey {
            index,
            positional: light.position.w != 0.0,
            attenuated: light.position.w != 0.0 && light.attenuation != Vec3::X,
            spot: light.spot_cutoff != 180.0,
            specular: shines && light.specular.truncate() != Vec3::ZERO,
        });
        Some(Self {
            lights: lights.collect(),
            local_viewer: lighting.local_viewer,
            two_sided: lighting.two_sided,
            separate_specular: lighting.separate_specular,
            color_material: lighting.color_material,
        })
    }

    pub fn emit(&self, p: &mut ProgramBuilder, point: Vector, normal: Vector, color_index: bool) {
        let zero = p.constant(0.0);
        let ambient = xyz(p.state(StateVar::LightModelAmbient));
        let faces = &Face::ALL[..1 + usize::from(self.two_sided)];
        let mut sums = Face::ALL.map(|_| Sums { ambient, diffuse: [zero; 3], specular: [zero; 3] });
        for &light in &self.lights {
            let incidence = self.incidence(p, light, point, normal);
            for &face in faces {
                self.add_light(p, light, &incidence, face, &mut sums[face as usize]);
            }
        }
        for &face in faces {
            let sums = &sums[face as usize];
            let colors = if color_index { self.index(p, face, sums) } else { self.colors(p, face, sums) };
            for component in 0..4 {
                let outputs = match face {
                    Face::Front => [Varying::Color, Varying::SecondaryColor].map(|v| Output::Varying(v, component)),
                    Face::Back => [Output::BackColor(component), Output::BackSecondaryColor(component)],
                };
                outputs
                    .into_iter()
                    .zip(colors)
                    .for_each(|(output, color)| p.output(output, color[usize::from(component)]));
            }
        }
    }

    fn material(&self, p: &mut ProgramBuilder, face: Face, property: MaterialProperty) -> Color {
        let tracked = self.color_material.tracks(face, property);
        p.attribute(if tracked { Attribute::Color } else { Attribute::Material(face, property) })
    }

    fn incidence(&self, p: &mut ProgramBuilder, light: LightKey, point: Vector, normal: Vector) -> Incidence {
        let position = p.state(StateVar::Light(light.index, LightProperty::Position));
        let [constant, linear, quadratic, exponent] = p.state(StateVar::Light(light.index, LightProperty::Attenuation));
        let mut offset = xyz(position);
        if light.positional {
            offset = offset.map(|component| p.div(component, position[3]));
            offset = zip(offset, point, |light, vertex| p.sub(light, vertex));
        }
        let squared = p.dot(&offset, &offset);
        let inverse = inverse_length(p, squared);
        let to_light = offset.map(|component| p.mul(component, inverse));

        let mut attenuation = p.constant(1.0);
        if light.attenuated {
            let distance = p.mul(squared, inverse);
            let sum = p.mul_add(distance, linear, constant);
            let sum = p.mul_add(squared, quadratic, sum);
            attenuation = p.div(1.0, sum);
        }
        if light.spot {
            let spot = p.state(StateVar::Light(light.index, LightProperty::SpotDirection));
            let backwards = normalize(p, xyz(spot)).map(|component| p.negate(component));
            let cosine = p.dot(&to_light, &backwards);
            let (inside, falloff) = (p.less_equal(spot[3], cosine), p.pow(cosine, exponent));
            let falloff = p.and(falloff, inside);
            attenuation = p.mul(attenuation, falloff);
        }

        let from_viewer = if self.local_viewer { normalize(p, point) } else { [0.0, 0.0, -1.0].map(|c| p.constant(c)) };
        let half = zip(to_light, from_viewer, |light, viewer| p.sub(light, viewer));
        let half = normalize(p, half);
        Incidence { attenuation, normal_dot_light: p.dot(&normal, &to_light), normal_dot_half: p.dot(&normal, &half) }
    }

    fn add_light(&self, p: &mut ProgramBuilder, light: LightKey, incidence: &Incidence, face: Face, sums: &mut Sums) {
        let [diffuse, half] = [incidence.normal_dot_light, incidence.normal_dot_half].map(|dot| {
            let dot = if face == Face::Back { p.negate(dot) } else { dot };
            p.max(dot, 0.0)
        });
        let add = |p: &mut ProgramBuilder, sum: &mut Vector, property, factor: Value| {
            let (color, factor) =
                (p.state(StateVar::Light(light.index, property)), p.mul(factor, incidence.attenuation));
            *sum = zip(xyz(color), *sum, |color, sum| p.mul_add(factor, color, sum));
        };
        let one = p.constant(1.0);
        add(p, &mut sums.ambient, LightProperty::Ambient, one);
        add(p, &mut sums.diffuse, LightProperty::Diffuse, diffuse);
        if light.specular {
            let shininess = self.material(p, face, MaterialProperty::Shininess)[0];
            let (highlight, faces_light) = (p.pow(half, shininess), p.less(0.0, diffuse));
            let highlight = p.and(highlight, faces_light);
            add(p, &mut sums.specular, LightProperty::Specular, highlight);
        }
    }

    /// The primary and the secondary colour.
    fn colors(&self, p: &mut ProgramBuilder, face: Face, sums: &Sums) -> [Color; 2] {
        use MaterialProperty::{Ambient, Diffuse, Emission, Specular};
        let [ambient, diffuse, specular, mut primary] =
            [Ambient, Diffuse, Specular, Emission].map(|m| self.material(p, face, m));
        let mut secondary = [p.constant(0.0); 4];
        for i in 0..3 {
            primary[i] = p.mul_add(ambient[i], sums.ambient[i], primary[i]);
            primary[i] = p.mul_add(diffuse[i], sums.diffuse[i], primary[i]);
            let shiny = if self.separate_specular { &mut secondary[i] } else { &mut primary[i] };
            *shiny = p.mul_add(specular[i], sums.specular[i], *shiny);
        }
        primary[3] = diffuse[3];
        [primary, secondary]
    }

    fn index(&self, p: &mut ProgramBuilder, face: Face, sums: &Sums) -> [Color; 2] {
        let [ambient, diffuse, specular, _] = self.material(p, face, MaterialProperty::ColorIndexes);
        let weights = [0.30, 0.59, 0.11].map(|weight| p.constant(weight));
        let (lit, shine) = (p.dot(&sums.diffuse, &weights), p.dot(&sums.specular, &weights));
        let shine = p.min(shine, 1.0);
        let dull = p.lerp(ambient, diffuse, lit);
        let index = p.lerp(dull, specular, shine);
        [[p.min(index, specular); 4], [p.constant(0.0); 4]]
    }
}
