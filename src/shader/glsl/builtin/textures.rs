//! The texture look-up functions, whose names and parameters follow a pattern.

use super::{Availability, Implementation, Overload};
use crate::kernel::{Builder, Value};
use crate::render::TextureKind;
use crate::shader::glsl::StageKind;
use crate::shader::glsl::language::Extension;
use crate::shader::glsl::operation::Argument;
use crate::shader::glsl::types::{Sampler, Type};
use crate::shader::{Lod, LodMode};

#[derive(Clone, Copy, Debug)]
pub struct TextureFunction {
    pub sampler: Sampler,
    is_projective: bool,
    lod: LodMode,
}

impl TextureFunction {
    fn dimensions(self) -> usize {
        match self.sampler.kind {
            TextureKind::D1 => 1,
            TextureKind::D2 | TextureKind::Rectangle => 2,
            TextureKind::D3 | TextureKind::Cube => 3,
        }
    }

    fn exists(self) -> bool {
        match self.sampler.kind {
            TextureKind::Cube => !self.is_projective,
            TextureKind::Rectangle => matches!(self.lod, LodMode::Implicit | LodMode::Gradients),
            _ => true,
        }
    }

    fn name(self) -> String {
        let stem = if self.sampler.shadow { "shadow" } else { "texture" };
        let projective = if self.is_projective { "Proj" } else { "" };
        let suffix = match self.lod {
            LodMode::Implicit | LodMode::Bias => "",
            LodMode::Explicit => "Lod",
            LodMode::Gradients => "GradARB",
        };
        format!("{stem}{}{projective}{suffix}", self.sampler.infix())
    }

    fn overload(self, coordinate_size: usize) -> Overload {
        let (extra, availability) = match self.lod {
            LodMode::Implicit => (vec![], Availability::Everywhere),
            LodMode::Bias => (vec![Type::FLOAT], Availability::Only(StageKind::Fragment)),
            LodMode::Explicit => (vec![Type::FLOAT], Availability::VertexOrWith(Extension::ShaderTextureLod)),
            LodMode::Gradients => {
                (vec![Type::vec(self.dimensions()); 2], Availability::With(Extension::ShaderTextureLod))
            }
        };
        let parameters = [Type::Sampler(self.sampler), Type::vec(coordinate_size)].into_iter().chain(extra).collect();
        Overload { parameters, result: Type::vec(4), implementation: Implementation::Texture(self), availability }
    }

    /// The coordinates and level of detail that a call's arguments, without the sampler, stand for.
    pub fn operands(self, b: &mut Builder, arguments: &[Argument]) -> ([Value; 3], Lod) {
        let zero = b.constant(0.0);
        let given = &arguments[0].values;
        let scale = if self.is_projective { b.div(1.0, given[given.len() - 1]) } else { b.constant(1.0) };
        let is_given = |axis: usize| axis < self.dimensions() || (self.sampler.shadow && axis == 2);
        let coordinates = [0, 1, 2].map(|axis| if is_given(axis) { b.mul(given[axis], scale) } else { zero });
        let padded = |argument: &Argument| [0, 1, 2].map(|axis| argument.values.get(axis).copied().unwrap_or(zero));
        let lod = match self.lod {
            LodMode::Implicit => Lod::Implicit,
            LodMode::Bias => Lod::Bias(arguments[1].values[0]),
            LodMode::Explicit => Lod::Explicit(arguments[1].values[0]),
            LodMode::Gradients => Lod::Gradients { x: padded(&arguments[1]), y: padded(&arguments[2]) },
        };
        (coordinates, lod)
    }
}

pub fn all() -> impl Iterator<Item = (String, Overload)> {
    let mut overloads = Vec::new();
    for (sampler, is_projective) in Sampler::ALL.into_iter().flat_map(|sampler| [(sampler, false), (sampler, true)]) {
        let modes = [LodMode::Implicit, LodMode::Bias, LodMode::Explicit, LodMode::Gradients];
        for function in modes.map(|lod| TextureFunction { sampler, is_projective, lod }) {
            let size = if sampler.shadow { 3 } else { function.dimensions() };
            let sizes: &[usize] = if is_projective { &[size + 1, 4] } else { &[size] };
            if function.exists() {
                overloads.extend(sizes.iter().map(|&size| (function.name(), function.overload(size))));
            }
        }
    }
    overloads.into_iter()
}
