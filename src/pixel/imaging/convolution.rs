//! Convolution of float images.

use fearless_simd::{Simd, dispatch, prelude::*};

use crate::image::{Channels, OutOfMemory};
use crate::pixel::kernels::repeat_floats;
use crate::pixel::{Layout, PixelBuffer, Rgba, ScaleBias, Size, for_each_band};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum BorderMode {
    #[default]
    Reduce,
    Constant,
    Replicate,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct FilterParameters {
    /// Applies to a filter as it is defined.
    pub factors: ScaleBias,
    pub border_mode: BorderMode,
    pub border_color: Rgba,
}

#[derive(Clone, Debug, Default)]
pub struct Weights {
    pub channels: Channels,
    pub width: usize,
    pub height: usize,
    pub separable: bool,
    /// Expanded as [`Channels::stored`] says. Row after row, or the row and then the column if separable.
    pub values: Vec<Rgba>,
}

pub struct Filter<'a> {
    pub weights: &'a Weights,
    pub parameters: &'a FilterParameters,
}

impl Filter<'_> {
    /// How many more pixels the filter reads than it writes, across and up.
    fn overlap(&self) -> (usize, usize) {
        (self.weights.width.saturating_sub(1), self.weights.height.saturating_sub(1))
    }

    pub fn result_size(&self, size: Size) -> Size {
        if self.parameters.border_mode != BorderMode::Reduce {
            return size;
        }
        let (across, up) = self.overlap();
        Size::flat(size.width.saturating_sub(across), size.height.saturating_sub(up))
    }

    pub fn convolve(&self, mut image: PixelBuffer) -> Result<PixelBuffer, OutOfMemory> {
        let size = self.result_size(image.size());
        if size.is_empty() {
            return PixelBuffer::zeroed(Layout::RGBA32F, size);
        }
        if self.parameters.border_mode != BorderMode::Reduce {
            image = self.surround(&image)?;
        }
        let Weights { width, height, separable, ref values, .. } = *self.weights;
        if width == 0 || height == 0 {
            let (across, up) = self.overlap();
            self.reduce(&image, &vec![[0.0; 4]; (across + 1) * (up + 1)], across + 1)
        } else if separable {
            let (row, column) = values.split_at(width);
            self.reduce(&self.reduce(&image, row, width)?, column, 1)
        } else {
            self.reduce(&image, values, width)
        }
    }

    /// Adds the border that keeps the result as large as the image.
    fn surround(&self, image: &PixelBuffer) -> Result<PixelBuffer, OutOfMemory> {
        let Size { width, height, .. } = image.size();
        let (across, up) = self.overlap();
        let (left, below) = (self.weights.width / 2, self.weights.height / 2);
        let constant = (self.parameters.border_mode == BorderMode::Constant).then_some(self.parameters.border_color);
        let mut padded = PixelBuffer::zeroed(Layout::RGBA32F, Size::flat(width + across, height + up))?;
        for (y, row) in padded.as_mut_slice::<Rgba>().chunks_exact_mut(width + across).enumerate() {
            if let Some(color) = constant.filter(|_| !(below..below + height).contains(&y)) {
                row.fill(color);
                continue;
            }
            let nearest = &image.as_slice::<Rgba>()[y.saturating_sub(below).min(height - 1) * width..][..width];
            row[..left].fill(constant.unwrap_or(nearest[0]));
            row[left..left + width].copy_from_slice(nearest);
            row[left + width..].fill(constant.unwrap_or(nearest[width - 1]));
        }
        Ok(padded)
    }

    /// Applies `weights`, which are `width` to a row, wherever they lie wholly within the image.
    fn reduce(&self, image: &PixelBuffer, weights: &[Rgba], width: usize) -> Result<PixelBuffer, OutOfMemory> {
        let (height, stride) = (weights.len() / width, image.size().width);
        let affected = self.weights.channels.affected();
        let taps = weights.iter().enumerate().map(|(index, weight)| {
            let (x, y) = (index % width, index / width);
            // A component that the filter lacks comes from the pixel under its centre.
            let passing = f32::from((x, y) == (width / 2, height / 2));
            let weight = std::array::from_fn(|channel| if affected[channel] { weight[channel] } else { passing });
            Tap { offset: 4 * (y * stride + x), weight }
        });
        let taps: Vec<_> = taps.collect();

        let size = Size::flat(stride + 1 - width, image.size().height + 1 - height);
        let mut result = PixelBuffer::zeroed(Layout::RGBA32F, size)?;
        let source = image.as_slice::<Rgba>();
        for_each_band(result.view_mut(), size.area().saturating_mul(4 * taps.len()), |offset, mut band| {
            for y in 0..band.size().height {
                let source = source[(offset.y + y) * stride..].as_flattened();
                let target = bytemuck::cast_slice_mut(band.row(y, 0));
                dispatch!(crate::simd::level(), simd => weigh(simd, source, &taps, target));
            }
        });
        Ok(result)
    }
}

struct Tap {
    /// In floats.
    offset: usize,
    weight: Rgba,
}

#[inline(always)]
fn weigh<S: Simd>(simd: S, source: &[f32], taps: &[Tap], target: &mut [f32]) {
    let lanes = S::f32s::LEN;
    let whole = target.len() / lanes * lanes;
    for tap in taps {
        let (source, weight) = (&source[tap.offset..][..target.len()], repeat_floats(simd, tap.weight));
        for (source, sum) in source.chunks_exact(lanes).zip(target.chunks_exact_mut(lanes)) {
            (S::f32s::from_slice(simd, sum) + S::f32s::from_slice(simd, source) * weight).store_slice(sum);
        }
        for index in whole..target.len() {
            target[index] += source[index] * tap.weight[index % 4];
        }
    }
}
