//! Texture environments.

use super::Color;
use crate::image::Channels;
use crate::kernel::{Builder, Value};
use crate::render::limits::TEXTURE_UNITS;
use crate::render::{CombineFunction, CombineOperand, CombineSource, Combiner, TexEnv, TexEnvMode};

/// The part of an environment that changes the code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct EnvKey {
    mode: TexEnvMode,
    /// For colour and alpha, if the mode combines.
    combiners: Option<[Combiner; 2]>,
    channels: Channels,
}

/// The colours that an environment can choose from.
pub(super) struct Sources<'a> {
    pub texture: Color,
    pub textures: &'a [Option<Color>; TEXTURE_UNITS],
    pub constant: Color,
    pub primary: Color,
    pub previous: Color,
}

impl EnvKey {
    pub fn new(env: &TexEnv, channels: Channels) -> Self {
        let combines = matches!(env.mode, TexEnvMode::Combine | TexEnvMode::Combine4);
        Self { mode: env.mode, combiners: combines.then_some([env.rgb, env.alpha]), channels }
    }

    /// `clamps` keeps results within [0, 1].
    pub fn emit(&self, b: &mut Builder, sources: &Sources, clamps: bool) -> Color {
        let color = match self.combiners {
            // Naming a unit that has no texture turns the environment off.
            Some(combiners) => self.combine(b, combiners, sources).unwrap_or(sources.previous),
            None => self.classic(b, sources),
        };
        let can_overflow = self.combiners.is_some() || self.mode == TexEnvMode::Add;
        if clamps && can_overflow { color.map(|component| b.saturate(component)) } else { color }
    }

    fn classic(&self, b: &mut Builder, sources: &Sources) -> Color {
        std::array::from_fn(|i| {
            let (texture, previous, is_alpha) = (sources.texture[i], sources.previous[i], i == 3);
            let in_texture = if is_alpha { self.channels.has_alpha() } else { self.channels != Channels::Alpha };
            let like_color = !is_alpha || self.channels == Channels::Intensity;
            match self.mode {
                _ if !in_texture => previous,
                TexEnvMode::Replace => texture,
                TexEnvMode::Decal if is_alpha => previous,
                TexEnvMode::Decal if !self.channels.has_alpha() => texture,
                TexEnvMode::Decal => b.lerp(previous, texture, sources.texture[3]),
                TexEnvMode::Blend if like_color => b.lerp(previous, sources.constant[i], texture),
                TexEnvMode::Add if like_color => b.add(previous, texture),
                _ => b.mul(previous, texture),
            }
        })
    }

    fn combine(&self, b: &mut Builder, [rgb, alpha]: [Combiner; 2], sources: &Sources) -> Option<Color> {
        use CombineFunction::{Dot3Rgb, Dot3RgbUnscaled, Dot3Rgba, Dot3RgbaUnscaled};
        let mut color = sources.previous;
        if matches!(rgb.function, Dot3Rgb | Dot3Rgba | Dot3RgbUnscaled | Dot3RgbaUnscaled) {
            let mut signed = |index| -> Option<[Value; 3]> {
                let [x, y, z] = [0, 1, 2].map(|component| argument(b, &rgb, index, component, sources));
                Some([x?, y?, z?].map(|component| b.sub(component, 0.5)))
            };
            let (first, second) = (signed(0)?, signed(1)?);
            let dot = b.dot(&first, &second);
            let scale = if matches!(rgb.function, Dot3Rgb | Dot3Rgba) { f32::from(rgb.scale) } else { 1.0 };
            color = [b.mul(dot, 4.0 * scale); 4];
        } else {
            for (component, result) in color[..3].iter_mut().enumerate() {
                *result = self.combine_component(b, &rgb, component, sources)?;
            }
        }
        if !matches!(rgb.function, Dot3Rgba | Dot3RgbaUnscaled) {
            color[3] = self.combine_component(b, &alpha, 3, sources)?;
        }
        Some(color)
    }

    fn combine_component(
        &self,
        b: &mut Builder,
        combiner: &Combiner,
        component: usize,
        sources: &Sources,
    ) -> Option<Value> {
        use CombineFunction::*;
        let [a0, a1, a2, a3] = [0, 1, 2, 3].map(|index| argument(b, combiner, index, component, sources));
        let mut result = match combiner.function {
            Add | AddSigned if self.mode == TexEnvMode::Combine4 => b.dot(&[a0?, a2?], &[a1?, a3?]),
            Add | AddSigned => b.add(a0?, a1?),
            Modulate => b.mul(a0?, a1?),
            Interpolate => b.lerp(a1?, a0?, a2?),
            Subtract => b.sub(a0?, a1?),
            ModulateAdd | ModulateSignedAdd => b.mul_add(a0?, a2?, a1?),
            ModulateSubtract => {
                let product = b.mul(a0?, a2?);
                b.sub(product, a1?)
            }
            Replace | Dot3Rgb | Dot3Rgba | Dot3RgbUnscaled | Dot3RgbaUnscaled => a0?,
        };
        if matches!(combiner.function, AddSigned | ModulateSignedAdd) {
            result = b.sub(result, 0.5);
        }
        Some(b.mul(result, f32::from(combiner.scale)))
    }
}

fn argument(b: &mut Builder, combiner: &Combiner, index: usize, component: usize, sources: &Sources) -> Option<Value> {
    let color = match combiner.sources[index] {
        CombineSource::Texture => sources.texture,
        CombineSource::TextureOfUnit(unit) => (*sources.textures.get(usize::from(unit))?)?,
        CombineSource::Constant => sources.constant,
        CombineSource::PrimaryColor => sources.primary,
        CombineSource::Previous => sources.previous,
        CombineSource::Zero => [b.constant(0.0); 4],
        CombineSource::One => [b.constant(1.0); 4],
    };
    Some(match combiner.operands[index] {
        CombineOperand::Color => color[component],
        CombineOperand::OneMinusColor => b.sub(1.0, color[component]),
        CombineOperand::Alpha => color[3],
        CombineOperand::OneMinusAlpha => b.sub(1.0, color[3]),
    })
}
