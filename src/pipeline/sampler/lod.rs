//! The level of detail: which images a lane samples, and with which filter.

use super::{SamplerParam, Sampling};
use crate::kernel::{Builder, Value};
use crate::render::{Filter, TextureKind};
use crate::shader::{Lod, Lookup};

/// How the coordinates change to the next pixel in x, and in y.
pub(super) type Gradients = [[Value; 3]; 2];

pub(super) struct Detail {
    pub image: Value,
    /// How much of the next image is mixed in, if levels are blended.
    pub blend: Option<Value>,
    /// A mask.
    pub is_linear: Value,
    pub footprint: Option<Footprint>,
}

/// The long axis of a pixel in the texture, for anisotropic filtering.
pub(super) struct Footprint {
    pub axis: [Value; 3],
    pub samples: Value,
}

/// `bias` plus half the logarithm, to within 0.004, and exact for powers of two.
fn half_log2(b: &mut Builder, x: Value, bias: Value) -> Value {
    let (bits, offset) = (b.int_to_float(x), b.add(bias, -63.5));
    let straight = b.mul_add(bits, 0.5 / (1 << 23) as f32, offset);
    let fraction = b.and(x, 0x007f_ffff);
    let mantissa = b.or(fraction, 1.0);
    let (above, below) = (b.mul_add(mantissa, 0.173, -0.173), b.sub(2.0, mantissa));
    b.mul_add(above, below, straight)
}

impl Sampling<'_> {
    pub(super) fn gradients(&mut self, lookup: &Lookup) -> Gradients {
        match lookup.lod {
            Lod::Gradients { x, y } => [x, y],
            _ if self.has_derivatives => {
                [Builder::derivative_x, Builder::derivative_y].map(|of| lookup.coordinates.map(|c| of(self.b, c)))
            }
            _ => [[self.b.constant(0.0); 3]; 2],
        }
    }

    pub(super) fn detail(&mut self, mode: Lod, gradients: Gradients, first_image: Value) -> Detail {
        let [bias, least, greatest, _] = self.param(SamplerParam::Lod);
        let last_level = self.param(SamplerParam::Size)[3];
        let bias = if let Lod::Bias(extra) = mode { self.b.add(bias, extra) } else { bias };
        let (unclamped, footprint) = match mode {
            Lod::Explicit(level) => (self.b.add(level, bias), None),
            Lod::Implicit | Lod::Bias(_) if !self.has_derivatives => (bias, None),
            _ => self.scale_factor(gradients, bias),
        };
        let (b, key) = (&mut *self.b, self.key);
        let switches_late = key.magnify == Filter::Linear && key.minify == Filter::Nearest && key.mipmap.is_some();
        let lod = b.clamp(unclamped, least, greatest);
        let minifies = b.less(if switches_late { 0.5 } else { 0.0 }, lod);
        let is_linear = b.select(minifies, key.minify == Filter::Linear, key.magnify == Filter::Linear);
        // Clamping the limits is work for once per draw.
        let [least, greatest] = [least, greatest].map(|limit| b.clamp(limit, 0.0, last_level));
        let lod = b.clamp(unclamped, least, greatest);
        let lod = if switches_late { b.and(lod, minifies) } else { lod };
        let (level, blend) = match key.mipmap {
            None => (b.constant(0), None),
            Some(Filter::Nearest) => {
                // A level of detail of exactly n + 1/2 takes level n.
                let rounded = b.add(lod, 0.5 - 1.0 / 65536.0);
                (b.truncate_to_int(rounded), None)
            }
            Some(Filter::Linear) => (b.truncate_to_int(lod), Some(b.fract(lod))),
        };
        Detail { image: b.int_add(first_image, level), blend, is_linear, footprint }
    }

    /// The logarithm of the texels that a pixel spans, plus `bias`.
    fn scale_factor(&mut self, gradients: Gradients, bias: Value) -> (Value, Option<Footprint>) {
        let (size, most_samples) = (self.param(SamplerParam::Size), self.param(SamplerParam::Lod)[3]);
        let (b, kind) = (&mut *self.b, self.key.kind);
        let [in_x, in_y] = gradients.map(|gradient| {
            let in_texels =
                |axis| if kind == TextureKind::Rectangle { gradient[axis] } else { b.mul(gradient[axis], size[axis]) };
            let texels: Vec<Value> = (0..kind.axes()).map(in_texels).collect();
            b.dot(&texels, &texels)
        });
        let longest = b.max(in_x, in_y);
        // The logarithm reads a NaN's sign, which differs between CPUs.
        let longest = b.max(longest, 0.0);
        if !self.key.anisotropic {
            return (half_log2(b, longest, bias), None);
        }
        let shortest = b.min(in_x, in_y);
        let shortest = b.max(shortest, 1.0);
        let ratio = b.div(longest, shortest);
        let ratio = b.sqrt(ratio);
        let ratio = b.clamp(ratio, 1.0, most_samples);
        let rounded_up = b.add(ratio, 0.9);
        let (x_is_longer, shrink) = (b.less(in_y, in_x), b.mul(ratio, ratio));
        let axis = std::array::from_fn(|axis| b.select(x_is_longer, gradients[0][axis], gradients[1][axis]));
        let span = b.div(longest, shrink);
        (half_log2(b, span, bias), Some(Footprint { axis, samples: b.floor(rounded_up) }))
    }
}
