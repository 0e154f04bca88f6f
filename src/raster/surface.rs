//! A target's images, split into bands of rows so that tiles can be loaded and stored from any thread.

use std::ops::Range;

use parking_lot::Mutex;

use super::TILE;
use super::layout::{TileBuffer, TileLayout};
use crate::image::{Image, Rect, TexelFormat};
use crate::render::{Attachment, Target};

/// One row of a tile, in up to four planes.
pub(super) type Row = [[u32; TILE as usize]; 4];

/// How a buffer's planes are kept in an image.
#[derive(Clone, Copy)]
enum Codec {
    Rgba8,
    Rgba16,
    Rgba32F,
    Depth32,
    PackedDepth,
    PackedStencil,
    Stencil8,
}

impl Codec {
    fn new(format: TexelFormat, buffer: TileBuffer) -> Self {
        match format {
            TexelFormat::Rgba8 => Self::Rgba8,
            TexelFormat::Rgba16 => Self::Rgba16,
            TexelFormat::Rgba32F => Self::Rgba32F,
            TexelFormat::Depth32 => Self::Depth32,
            TexelFormat::Depth24Stencil8 if buffer == TileBuffer::Depth => Self::PackedDepth,
            TexelFormat::Depth24Stencil8 => Self::PackedStencil,
            TexelFormat::Stencil8 => Self::Stencil8,
        }
    }

    #[inline(always)]
    fn decode(self, texels: &[u8], row: &mut Row) {
        #[inline(always)]
        fn each<T: bytemuck::Pod>(texels: &[u8], plane: &mut [u32], decode: impl Fn(T) -> u32) {
            for (word, &texel) in plane.iter_mut().zip(bytemuck::cast_slice(texels)) {
                *word = decode(texel);
            }
        }
        match self {
            Self::Rgba8 => each(texels, &mut row[0], |texel: u32| texel),
            Self::Depth32 | Self::PackedDepth => each(texels, &mut row[0], |texel: u32| texel >> 8),
            Self::PackedStencil => each(texels, &mut row[0], |texel: u32| texel & 0xff),
            Self::Stencil8 => each(texels, &mut row[0], |texel: u8| texel.into()),
            Self::Rgba16 => (0..4).for_each(|channel| {
                each(texels, &mut row[channel], |texel: [u16; 4]| {
                    (f32::from(texel[channel]) * (1.0 / 65535.0)).to_bits()
                });
            }),
            Self::Rgba32F => {
                (0..4).for_each(|channel| each(texels, &mut row[channel], |texel: [u32; 4]| texel[channel]))
            }
        }
    }

    #[inline(always)]
    fn encode(self, row: &Row, texels: &mut [u8]) {
        #[inline(always)]
        fn each<T: bytemuck::Pod>(plane: &[u32], texels: &mut [u8], encode: impl Fn(u32, &mut T)) {
            for (&word, texel) in plane.iter().zip(bytemuck::cast_slice_mut(texels)) {
                encode(word, texel);
            }
        }
        match self {
            Self::Rgba8 => each(&row[0], texels, |word, texel: &mut u32| *texel = word),
            Self::Depth32 => each(&row[0], texels, |word, texel: &mut u32| *texel = word << 8 | word >> 16),
            Self::PackedDepth => each(&row[0], texels, |word, texel: &mut u32| *texel = word << 8 | *texel & 0xff),
            Self::PackedStencil => each(&row[0], texels, |word, texel: &mut u32| *texel = *texel & !0xff | word),
            Self::Stencil8 => each(&row[0], texels, |word, texel: &mut u8| *texel = word as u8),
            Self::Rgba16 => (0..4).for_each(|channel| {
                each(&row[channel], texels, |word, texel: &mut [u16; 4]| {
                    texel[channel] = (f32::from_bits(word) * 65535.0 + 0.5) as u16
                });
            }),
            Self::Rgba32F => {
                (0..4).for_each(|channel| {
                    each(&row[channel], texels, |word, texel: &mut [u32; 4]| texel[channel] = word)
                });
            }
        }
    }
}

/// One sample of one buffer.
pub(super) struct Surface {
    pub buffer: TileBuffer,
    pub planes: Range<usize>,
    codec: Codec,
    first_band: usize,
    row_bytes: usize,
    texel_bytes: usize,
}

impl Surface {
    /// Where the texels of `area`'s row `y` are in its band.
    #[inline(always)]
    fn span(&self, area: Rect, y: usize) -> Range<usize> {
        let start = y * self.row_bytes + area.left as usize * self.texel_bytes;
        start..start + area.width() as usize * self.texel_bytes
    }

    #[inline(always)]
    pub fn read(&self, band: &[u8], area: Rect, y: usize, row: &mut Row) {
        self.codec.decode(&band[self.span(area, y)], row);
    }

    #[inline(always)]
    pub fn write(&self, band: &mut [u8], area: Rect, y: usize, row: &Row) {
        self.codec.encode(row, &mut band[self.span(area, y)]);
    }
}

pub struct Surfaces<'a> {
    pub(super) list: Vec<Surface>,
    bands: Vec<Mutex<&'a mut [u8]>>,
    pub(super) rect: Rect,
    pub(super) stride: usize,
}

fn attachment(target: &Target, buffer: TileBuffer) -> Option<&Attachment> {
    match buffer {
        TileBuffer::Color(index) => Some(&target.colors[index].attachment),
        TileBuffer::Depth => target.depth.as_ref(),
        TileBuffer::Stencil => target.stencil.as_ref(),
    }
}

impl<'a> Surfaces<'a> {
    /// `images` are the target's, each once, with its id.
    pub fn new(target: &Target, images: impl Iterator<Item = (usize, &'a mut Image)>) -> Self {
        let layout = TileLayout::new(target);
        let mut this = Self { list: Vec::new(), bands: Vec::new(), rect: target.rect(), stride: layout.stride() };
        for (id, image) in images {
            let shape = *image.layout();
            let row_bytes = shape.row_words * 4;
            let layers =
                bytemuck::cast_slice_mut::<_, u8>(image.words_mut()).chunks_mut((shape.layer_words() * 4).max(1));
            for (layer, texels) in (0..).zip(layers) {
                let (first_band, surfaces_before) = (this.bands.len(), this.list.len());
                for buffer in layout.buffers() {
                    let Some(attachment) = attachment(target, buffer).filter(|attachment| attachment.image.id() == id)
                    else {
                        continue;
                    };
                    let sample = u32::wrapping_sub(layer, attachment.layer) as usize;
                    if sample < layout.samples() {
                        let (planes, codec) = (layout.planes(buffer, sample), Codec::new(shape.format, buffer));
                        this.list.push(Surface {
                            buffer,
                            planes,
                            codec,
                            first_band,
                            row_bytes,
                            texel_bytes: shape.format.bytes(),
                        });
                    }
                }
                if this.list.len() > surfaces_before {
                    this.bands.extend(texels.chunks_mut(TILE as usize * row_bytes).map(Mutex::new));
                }
            }
        }
        this
    }

    /// The rows that the tile with these pixels lies in.
    pub(super) fn band(&self, surface: &Surface, area: Rect) -> &Mutex<&'a mut [u8]> {
        &self.bands[surface.first_band + (area.bottom / TILE) as usize]
    }
}
