//! The program's colour buffer.

use std::ffi::c_void;
use std::ops::Range;
use std::ptr::NonNull;

use parking_lot::Mutex;

use super::{OSMESA_ARGB, OSMESA_BGR, OSMESA_BGRA, OSMESA_COLOR_INDEX, OSMESA_RGB, OSMESA_RGB_565, OSMESA_RGBA};
use crate::gl::constants::{GL_FLOAT, GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_SHORT_5_6_5};
use crate::gl::drawable::{ColorMode, Size, Surface};
use crate::gl::types::GLenum;
use crate::image::{Image, Rect};
use crate::winsys::layout::PixelLayout;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Format {
    pub color: ColorMode,
    encoding: Encoding,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Encoding {
    Packed(PixelLayout),
    /// Channels of more than a byte, which are stored as they are drawn.
    Wide {
        order: &'static [usize],
        channel_bytes: usize,
    },
}

impl Format {
    /// With the type that is usual for the format.
    pub fn usual(format: GLenum) -> Option<Self> {
        Self::parse(format, if format == OSMESA_RGB_565 { GL_UNSIGNED_SHORT_5_6_5 } else { GL_UNSIGNED_BYTE })
    }

    pub fn parse(format: GLenum, data_type: GLenum) -> Option<Self> {
        let packed = |color, layout| Some(Self { color, encoding: Encoding::Packed(layout) });
        let order: &[usize] = match (format, data_type) {
            (OSMESA_COLOR_INDEX, GL_UNSIGNED_BYTE) => return packed(ColorMode::Index, PixelLayout::of_bytes(&[0])),
            (OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5) => {
                return packed(ColorMode::Rgba { bits: [5, 6, 5, 0] }, PixelLayout::RGB565);
            }
            (OSMESA_RGBA, _) => &[0, 1, 2, 3],
            (OSMESA_BGRA, _) => &[2, 1, 0, 3],
            (OSMESA_ARGB, _) => &[3, 0, 1, 2],
            (OSMESA_RGB, _) => &[0, 1, 2],
            (OSMESA_BGR, _) => &[2, 1, 0],
            _ => return None,
        };
        let (bits, encoding) = match data_type {
            GL_UNSIGNED_BYTE => (8, Encoding::Packed(PixelLayout::of_bytes(order))),
            GL_UNSIGNED_SHORT => (16, Encoding::Wide { order, channel_bytes: 2 }),
            GL_FLOAT => (32, Encoding::Wide { order, channel_bytes: 4 }),
            _ => return None,
        };
        let alpha = if order.len() == 4 { bits } else { 0 };
        Some(Self { color: ColorMode::Rgba { bits: [bits, bits, bits, alpha] }, encoding })
    }

    fn pixel_bytes(&self) -> usize {
        match self.encoding {
            Encoding::Packed(layout) => layout.bytes,
            Encoding::Wide { order, channel_bytes } => order.len() * channel_bytes,
        }
    }
}

/// For each channel of `count` wide pixels: its bytes among the program's pixels, and among our texels.
fn wide_channels(order: &[usize], bytes: usize, count: usize) -> impl Iterator<Item = (Range<usize>, Range<usize>)> {
    let span = move |index: usize| index * bytes..(index + 1) * bytes;
    (0..count * order.len()).map(move |index| (span(index), span(index / order.len() * 4 + order[index % order.len()])))
}

/// What `OSMesaPixelStore` sets.
#[derive(Clone, Copy)]
pub struct Rows {
    /// In pixels; zero for the buffer's width.
    pub length: u32,
    pub run_upward: bool,
}

#[derive(Clone, Copy)]
pub struct Memory {
    pub start: NonNull<c_void>,
    pub rows: Rows,
}

// SAFETY: the program lends the memory to its context, which one thread uses at a time.
unsafe impl Send for Memory {}

pub struct Buffer {
    pub format: Format,
    pub size: Size,
    /// Taken away once the program may have freed it.
    pub memory: Mutex<Option<Memory>>,
}

impl Buffer {
    fn for_each_row(&self, area: Rect, mut visit: impl FnMut(u32, &mut [u8])) {
        let Some(Memory { start, rows }) = *self.memory.lock() else { return };
        let length = if rows.length == 0 { self.size.width } else { rows.length } as usize;
        let bytes = self.format.pixel_bytes();
        // Rows that are shorter than the picture would take the last one past the program's memory.
        let width = (area.width() as usize).min(length.saturating_sub(area.left as usize));
        for y in (area.bottom as u32..area.top as u32).filter(|_| width > 0) {
            let row = if rows.run_upward { y } else { self.size.height - 1 - y } as usize;
            // SAFETY: the program promised `height` rows of this length, and is inside a call to us.
            visit(y, unsafe {
                let first = start.as_ptr().cast::<u8>().add((row * length + area.left as usize) * bytes);
                std::slice::from_raw_parts_mut(first, width * bytes)
            });
        }
    }
}

impl Surface for Buffer {
    fn is_synchronous(&self) -> bool {
        true
    }

    fn show(&self, picture: &Image, area: Rect) {
        let texel_bytes = picture.layout().format.bytes();
        self.for_each_row(area, |y, pixels| {
            let count = pixels.len() / self.format.pixel_bytes();
            let texels = &picture.row(0, y)[area.left as usize * texel_bytes..][..count * texel_bytes];
            match self.format.encoding {
                Encoding::Packed(layout) => layout.pack(texels, pixels),
                Encoding::Wide { order: [0, 1, 2, 3], .. } => pixels.copy_from_slice(texels),
                Encoding::Wide { order, channel_bytes } => {
                    for (theirs, ours) in wide_channels(order, channel_bytes, count) {
                        pixels[theirs].copy_from_slice(&texels[ours]);
                    }
                }
            }
        });
    }

    fn fetch(&self, picture: &mut Image) {
        let texel_bytes = picture.layout().format.bytes();
        self.for_each_row(self.size.rect(), |y, pixels| {
            let count = pixels.len() / self.format.pixel_bytes();
            let texels = &mut picture.row_mut(0, y)[..count * texel_bytes];
            match self.format.encoding {
                Encoding::Packed(layout) => layout.unpack(pixels, texels),
                Encoding::Wide { order, channel_bytes } => {
                    for (theirs, ours) in wide_channels(order, channel_bytes, count) {
                        texels[ours].copy_from_slice(&pixels[theirs]);
                    }
                }
            }
        });
    }
}
