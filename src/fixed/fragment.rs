//! Texturing, colour sum and fog.

use std::f32::consts::LOG2_E;

use smallvec::SmallVec;

use super::Color;
use super::tex_env::{EnvKey, Sources};
use crate::image::TexelFormat;
use crate::kernel::{Builder, Value};
use crate::render::limits::TEXTURE_UNITS;
use crate::render::{FogMode, RenderState, TextureKind};
use crate::shader::{Lod, Lookup, Output, Program, ProgramBuilder, StateVar, Varying};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct UnitKey {
    index: u8,
    kind: TextureKind,
    is_float: bool,
    env: EnvKey,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FragmentKey {
    units: SmallVec<[UnitKey; 2]>,
    color_sum: bool,
    fog: Option<FogMode>,
    color_index: bool,
    clamps: bool,
}

impl FragmentKey {
    pub fn new(state: &RenderState) -> Self {
        let color_index = state.target.color_index;
        let textures = &state.textures.units[..if color_index { 0 } else { TEXTURE_UNITS }];
        let units = (0..).zip(textures).filter_map(|(index, texture)| {
            let texture = texture.as_ref().filter(|_| state.textures.is_enabled[usize::from(index)])?;
            let env = EnvKey::new(&state.tex_env[usize::from(index)], texture.channels);
            Some(UnitKey { index, kind: texture.kind, is_float: texture.format() == TexelFormat::Rgba32F, env })
        });
        let lighting = &state.lighting;
        let color_sum = match (state.programs.vertex.is_some(), lighting.enabled) {
            (true, _) => true,
            (_, true) => lighting.separate_specular,
            _ => state.fog.color_sum,
        };
        Self {
            units: units.collect(),
            color_sum: color_sum && !color_index,
            fog: state.fog.enabled.then_some(state.fog.mode),
            color_index,
            clamps: !state.target.is_float(),
        }
    }

    /// Its sampler numbers are texture units.
    pub fn program(&self) -> Program {
        let mut p = ProgramBuilder::new(0);
        let mut textures = [None; TEXTURE_UNITS];
        for unit in &self.units {
            textures[usize::from(unit.index)] = Some(self.sample(&mut p, unit));
        }
        let primary = p.varying(Varying::Color);
        let mut color = primary;
        for unit in &self.units {
            let texture = textures[usize::from(unit.index)].unwrap_or(primary);
            let constant = p.state(StateVar::TextureEnvColor(unit.index));
            let sources = Sources { texture, textures: &textures, constant, primary, previous: color };
            color = unit.env.emit(&mut p, &sources, self.clamps);
        }
        if self.color_sum {
            for (component, secondary) in color[..3].iter_mut().zip(p.varying(Varying::SecondaryColor)) {
                let sum = p.add(*component, secondary);
                *component = if self.clamps { p.min(sum, 1.0) } else { sum };
            }
        }
        if let Some(mode) = self.fog {
            let (distance, parameters) = (p.varying(Varying::FogCoord)[0], p.state(StateVar::FogParameters));
            if self.color_index {
                let (density, index) = (fog_density(&mut p, mode, distance, parameters), p.state(StateVar::FogIndex));
                color[0] = p.mul_add(density, index[0], color[0]);
            } else {
                let fog_color = p.state(StateVar::FogColor);
                color = apply_fog(&mut p, mode, color, distance, parameters, fog_color);
            }
        }
        (0..).zip(color).for_each(|(component, value)| p.output(Output::Color(component), value));
        p.finish()
    }

    fn sample(&self, p: &mut ProgramBuilder, unit: &UnitKey) -> Color {
        let [s, t, r, q] = p.varying(Varying::TexCoord(unit.index));
        let scale = if unit.kind == TextureKind::Cube { p.constant(1.0) } else { p.div(1.0, q) };
        let coordinates = [s, t, r].map(|coordinate| p.mul(coordinate, scale));
        let color = p.sample(Lookup { sampler: unit.index, kind: unit.kind, coordinates, lod: Lod::Implicit });
        if unit.is_float && self.clamps { color.map(|component| p.saturate(component)) } else { color }
    }
}

/// How much of the fog shows: one minus the specification's fog factor.
fn fog_density(b: &mut Builder, mode: FogMode, distance: Value, [density, _, end, scale]: [Value; 4]) -> Value {
    let factor = if mode == FogMode::Linear {
        let remaining = b.sub(end, distance);
        b.mul(remaining, scale)
    } else {
        let (density, distance) = match mode {
            FogMode::Exp2 => (b.mul(density, density), b.mul(distance, distance)),
            _ => (density, distance),
        };
        let rate = b.mul(density, -LOG2_E);
        let exponent = b.mul(distance, rate);
        b.exp2(exponent)
    };
    let factor = b.saturate(factor);
    b.sub(1.0, factor)
}

/// `parameters` is `StateVar::FogParameters`.
pub fn apply_fog(
    b: &mut Builder,
    mode: FogMode,
    color: Color,
    distance: Value,
    parameters: [Value; 4],
    fog: Color,
) -> Color {
    let density = fog_density(b, mode, distance, parameters);
    std::array::from_fn(|i| if i == 3 { color[3] } else { b.lerp(color[i], fog[i], density) })
}
