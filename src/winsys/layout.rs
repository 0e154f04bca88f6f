//! Moving pictures between our images and the window systems' pixels.
//!
//! The loops are plain, and are vectorised once for each instruction set.

use std::ops::Range;

use fearless_simd::dispatch;

use crate::framebuffer::average_samples;
use crate::image::{Image, Rect, TexelFormat};
use crate::simd;

/// Pixels that are one integer of 1 to 4 bytes, with each channel under a mask.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PixelLayout {
    pub bytes: usize,
    /// Red, green, blue and alpha; zero for a channel that is absent.
    pub masks: [u32; 4],
    pub big_endian: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(dead_code, reason = "each platform uses one")]
pub enum RowOrder {
    Upward,
    Downward,
}

impl PixelLayout {
    const RGBA: Self = Self::of_bytes(&[0, 1, 2, 3]);
    pub const BGRA: Self = Self::of_bytes(&[2, 1, 0, 3]);
    pub const RGB565: Self =
        Self { bytes: 2, masks: [0xf800, 0x7e0, 0x1f, 0], big_endian: cfg!(target_endian = "big") };

    /// One byte for each of these channels, in this order.
    pub const fn of_bytes(channels: &[usize]) -> Self {
        let (mut masks, mut place) = ([0; 4], 0);
        while place < channels.len() {
            masks[channels[place]] = 0xff << (8 * place);
            place += 1;
        }
        Self { bytes: channels.len(), masks, big_endian: false }
    }

    /// Converts a row of `Rgba8` texels.
    pub fn pack(&self, texels: &[u8], pixels: &mut [u8]) {
        let texels = texels.as_chunks().0;
        match (*self, self.bytes) {
            (Self::RGBA, _) => pixels.copy_from_slice(texels.as_flattened()),
            (Self::BGRA, _) => dispatch!(simd::level(), _ => swap_red_and_blue(texels, pixels.as_chunks_mut().0)),
            (_, 1) => self.pack_as::<1>(texels, pixels),
            (_, 2) => self.pack_as::<2>(texels, pixels),
            (_, 3) => self.pack_as::<3>(texels, pixels),
            _ => self.pack_as::<4>(texels, pixels),
        }
    }

    /// Converts an area of an `Rgba8` picture into the same area of `frame`, on all threads. Samples are averaged.
    pub fn pack_area(&self, picture: &Image, area: Rect, frame: &mut [u8], stride: usize, order: RowOrder) {
        const BAND_PIXELS: usize = 1 << 16;
        let (columns, height) = (area.left as usize..area.right as usize, picture.layout().extent.height as usize);
        let flip = |row: usize| if order == RowOrder::Upward { row } else { height - 1 - row };
        let first_row = flip(area.bottom as usize).min(flip(area.top as usize - 1));
        let rows = &mut frame[first_row * stride..][..area.height() as usize * stride];
        let band_rows = (BAND_PIXELS / columns.len()).max(1);
        crate::pool::for_each(rows.chunks_mut(band_rows * stride).enumerate(), |(band, rows)| {
            let mut scratch = Vec::new();
            let (first, count) = (first_row + band * band_rows, rows.len() / stride);
            // The picture is read in the order of its memory, which the CPU can foresee.
            for step in 0..count {
                let index = if order == RowOrder::Upward { step } else { count - 1 - step };
                let (pixels, row) = (&mut rows[index * stride..], first + index);
                let texels = resolved_row(picture, flip(row) as u32, columns.clone(), &mut scratch);
                self.pack(texels, &mut pixels[columns.start * self.bytes..columns.end * self.bytes]);
            }
        });
    }

    fn pack_as<const BYTES: usize>(&self, texels: &[[u8; 4]], pixels: &mut [u8]) {
        let (fields, big_endian) = (self.masks.map(Field::of), self.big_endian);
        dispatch!(simd::level(), _ => {
            for (texel, pixel) in texels.iter().zip(pixels.as_chunks_mut::<BYTES>().0) {
                let texel = u32::from_le_bytes(*texel);
                let [red, green, blue, alpha] = fields;
                let value = red.pack(texel) | green.pack(texel >> 8) | blue.pack(texel >> 16) | alpha.pack(texel >> 24);
                let value = if big_endian { value.swap_bytes() >> (32 - 8 * BYTES) } else { value };
                pixel.copy_from_slice(&value.to_le_bytes()[..BYTES]);
            }
        });
    }

    /// The reverse of `pack`. Channels that the pixels lack are left as they are.
    pub fn unpack(&self, pixels: &[u8], texels: &mut [u8]) {
        if *self == Self::RGBA || *self == Self::BGRA {
            return self.pack(pixels, texels);
        }
        let fields = self.masks.map(Field::of);
        for (pixel, texel) in pixels.chunks_exact(self.bytes).zip(texels.as_chunks_mut::<4>().0) {
            let append = |value: u32, byte: &u8| value << 8 | u32::from(*byte);
            let value = if self.big_endian { pixel.iter().fold(0, append) } else { pixel.iter().rfold(0, append) };
            for (channel, field) in texel.iter_mut().zip(fields).filter(|(_, field)| field.max != 0) {
                *channel = field.unpack(value);
            }
        }
    }
}

#[derive(Clone, Copy)]
struct Field {
    shift: u32,
    max: u32,
}

impl Field {
    fn of(mask: u32) -> Self {
        let shift = mask.trailing_zeros() % u32::BITS;
        Self { shift, max: mask >> shift }
    }

    /// Scales the low byte of `channel`.
    #[inline(always)]
    fn pack(self, channel: u32) -> u32 {
        ((channel & 0xff).wrapping_mul(self.max).wrapping_add(127) / 255) << self.shift
    }

    fn unpack(self, pixel: u32) -> u8 {
        (((pixel >> self.shift & self.max) * 255 + self.max / 2) / self.max) as u8
    }
}

#[inline(always)]
fn swap_red_and_blue(from: &[[u8; 4]], to: &mut [[u8; 4]]) {
    for (from, to) in from.iter().zip(to) {
        *to = u32::from_le_bytes(*from).swap_bytes().rotate_right(8).to_le_bytes();
    }
}

/// Part of a row of an `Rgba8` picture. Samples are averaged into `scratch`.
fn resolved_row<'a>(picture: &'a Image, y: u32, columns: Range<usize>, scratch: &'a mut Vec<u8>) -> &'a [u8] {
    let sample = |layer| &picture.row(layer, y)[4 * columns.start..4 * columns.end];
    if picture.layout().extent.layers == 1 {
        return sample(0);
    }
    scratch.resize(4 * columns.len(), 0);
    average_samples(simd::level(), TexelFormat::Rgba8, [0, 1, 2, 3].map(sample), scratch);
    scratch
}

#[cfg(test)]
mod tests {
    use super::*;

    const RGB565: PixelLayout = PixelLayout { big_endian: false, ..PixelLayout::RGB565 };

    fn packed(layout: PixelLayout, texel: [u8; 4]) -> Vec<u8> {
        let mut pixels = vec![0; 37 * layout.bytes];
        layout.pack(&texel.repeat(37), &mut pixels);
        assert_eq!(pixels, pixels[..layout.bytes].repeat(37));
        pixels[..layout.bytes].to_vec()
    }

    #[test]
    fn channels_land_under_their_masks() {
        assert_eq!(packed(PixelLayout::BGRA, [1, 2, 3, 4]), [3, 2, 1, 4]);
        assert_eq!(packed(PixelLayout { big_endian: true, ..PixelLayout::BGRA }, [1, 2, 3, 4]), [4, 1, 2, 3]);
        assert_eq!(packed(PixelLayout::of_bytes(&[2, 1, 0]), [1, 2, 3, 4]), [3, 2, 1]);
        assert_eq!(packed(RGB565, [255, 128, 4, 9]), 0xfc00u16.to_le_bytes());
        assert_eq!(packed(PixelLayout { big_endian: true, ..RGB565 }, [255, 128, 5, 9]), 0xfc01u16.to_be_bytes());
        let deep = PixelLayout { bytes: 4, masks: [0x3ff << 20, 0x3ff << 10, 0x3ff, 0], big_endian: false };
        assert_eq!(packed(deep, [255, 0, 128, 9]), (0x3ffu32 << 20 | 514).to_le_bytes());
    }

    #[test]
    fn every_16_bit_pixel_survives_a_round_trip() {
        let pixels: Vec<u8> = (0..=u16::MAX).flat_map(u16::to_le_bytes).collect();
        let (mut texels, mut again) = (vec![0; 2 * pixels.len()], vec![0; pixels.len()]);
        RGB565.unpack(&pixels, &mut texels);
        RGB565.pack(&texels, &mut again);
        assert_eq!(again, pixels);
    }
}
