//! The arithmetic of the accumulation buffer.

use bytemuck::cast_slice_mut;
use fearless_simd::{Level, Simd, dispatch, f32x4, f32x16, prelude::*};

use super::{Plane, queue_transfer, window_of};
use crate::image::{Access, Channels, Image, Rect, SharedImage, TexelFormat};
use crate::pixel::{self, Converter, Encoding, Layout, Operations, Pixels, Rgba, ScaleBias, for_each_band};
use crate::render::Renderer;

/// Its values stay between -1 and 1.
pub const ACCUMULATION_FORMAT: TexelFormat = TexelFormat::Rgba32F;

/// Sets each value to `value * keep + colour * scale + bias`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Accumulation {
    pub keep: f32,
    pub scale: f32,
    pub bias: Rgba,
}

impl Accumulation {
    /// `colors` has one sample a pixel. Without it, they count as zero.
    pub fn queue(self, renderer: &mut Renderer, buffer: &SharedImage, colors: Option<&SharedImage>, area: Rect) {
        match colors {
            _ if area.is_empty() => {}
            Some(colors) => {
                queue_transfer(renderer, colors, buffer, move |colors, buffer| self.run(Some(colors), buffer, area));
            }
            None => {
                let buffer = buffer.queue(Access::Write);
                renderer.enqueue(move || self.run(None, &mut buffer.write(), area));
            }
        }
    }

    fn run(self, colors: Option<&Image>, buffer: &mut Image, area: Rect) {
        let ((corner, size), level) = (window_of(area, 0), crate::simd::level());
        let colors = colors.map(|colors| colors.view().window(corner, size));
        let to_floats = |colors: Pixels| {
            Converter::new(colors.grid.layout, &Operations::default(), Layout::RGBA32F, &Encoding::CLAMPED)
        };
        let converter = colors.map(to_floats);
        let cost = 2 * Layout::RGBA32F.bytes_in(size.area());
        for_each_band(buffer.view_mut().window(corner, size), cost, |offset, mut band| {
            let (mut runner, mut floats) = (converter.as_ref().map(Converter::runner), vec![0.0; 4 * size.width]);
            for y in 0..band.size().height {
                if let Some((runner, colors)) = runner.as_mut().zip(colors) {
                    runner.run(colors.row(offset.y + y, 0), cast_slice_mut(&mut floats), size.width);
                }
                self.apply(level, &floats, cast_slice_mut(band.row(y, 0)));
            }
        });
    }

    fn apply(self, level: Level, colors: &[f32], values: &mut [f32]) {
        dispatch!(level, simd => self.apply_with(simd, colors, values));
    }

    #[inline(always)]
    fn apply_with<S: Simd>(self, simd: S, colors: &[f32], values: &mut [f32]) {
        let bias = f32x16::block_splat(f32x4::from_slice(simd, &self.bias));
        let ((colors, last_colors), (values, last_values)) = (colors.as_chunks::<16>(), values.as_chunks_mut::<16>());
        for (colors, values) in colors.iter().zip(values) {
            let sum = f32x16::from_slice(simd, values) * self.keep + f32x16::from_slice(simd, colors) * self.scale;
            (sum + bias).max_precise(-1.0).min_precise(1.0).store_slice(values);
        }
        self.apply_plainly(last_colors, last_values);
    }

    #[expect(clippy::manual_clamp, reason = "`clamp` would keep NaN")]
    fn apply_plainly(self, colors: &[f32], values: &mut [f32]) {
        for ((value, color), bias) in values.iter_mut().zip(colors).zip(self.bias.iter().cycle()) {
            *value = (*value * self.keep + color * self.scale + bias).max(-1.0).min(1.0);
        }
    }
}

/// Writes the accumulated values, scaled, to every sample of a colour buffer.
#[derive(Clone, Copy, Debug)]
pub struct Return {
    pub scale: f32,
    pub channels: Channels,
    pub write_mask: [bool; 4],
}

impl Return {
    pub fn queue(self, renderer: &mut Renderer, buffer: &SharedImage, target: &Plane, area: Rect) {
        if area.is_empty() {
            return;
        }
        let layers = target.first_layer..target.first_layer + target.samples;
        queue_transfer(renderer, buffer, &target.image, move |buffer, target| {
            layers.for_each(|layer| self.run(buffer, target, area, layer));
        });
    }

    fn run(self, buffer: &Image, target: &mut Image, area: Rect, layer: u32) {
        let ((corner, size), (target_corner, _)) = (window_of(area, 0), window_of(area, layer));
        let (values, target) = (buffer.view().window(corner, size), target.view_mut().window(target_corner, size));
        let color = ScaleBias::uniform(self.scale, 0.0).as_operation().into_iter().collect();
        let operations = Operations { color, ..Operations::default() };
        let encoding = Encoding { swizzle: self.channels.stored(), ..Encoding::CLAMPED };
        if self.write_mask == [true; 4] {
            return pixel::convert(values, &operations, target, &encoding);
        }
        let layout = target.grid.layout;
        let converter = Converter::new(Layout::RGBA32F, &operations, layout, &encoding);
        let texel_mask = self.write_mask.map(|written| vec![u8::from(written) * u8::MAX; layout.ty.size()]).concat();
        let row_mask = texel_mask.repeat(size.width);
        for_each_band(target, Layout::RGBA32F.bytes_in(size.area()), |offset, mut band| {
            let (mut runner, mut words) = (converter.runner(), vec![0_u32; row_mask.len() / 4]);
            let row = cast_slice_mut(&mut words);
            for y in 0..band.size().height {
                runner.run(values.row(offset.y + y, 0), row, size.width);
                for ((old, new), mask) in band.row(y, 0).iter_mut().zip(&*row).zip(&row_mask) {
                    *old = *old & !mask | new & mask;
                }
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_instruction_set_matches_plain_arithmetic() {
        let operation = Accumulation { keep: 0.7, scale: 1.3, bias: [0.1, -0.9, 0.0, f32::NAN] };
        let (colors, start): (Vec<_>, Vec<_>) = (0..44).map(|i| (i as f32 / 44.0, (i % 7 - 3) as f32 / 3.0)).unzip();
        let mut expected = start.clone();
        operation.apply_plainly(&colors, &mut expected);
        assert!(expected.iter().all(|value| value.abs() <= 1.0) && expected.contains(&1.0));
        for level in crate::simd::all_levels() {
            let mut values = start.clone();
            operation.apply(level, &colors, &mut values);
            assert_eq!(values, expected);
        }
    }
}
