//! A target's images, split into bands of rows so that tiles can be loaded and stored from any thread.

use std::ops::Range;

use fearless_simd::{Simd, prelude::*, u32x4, u32x8, u32x16};
use parking_lot::Mutex;

use super::TILE;
use super::cover::BLOCKS_ACROSS;
use super::layout::{TileBuffer, TileLayout};
use crate::image::{Image, Rect, TexelFormat, TileFill};
use crate::kernel::Lanes;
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

    /// The word of memory for a plane's word, where a texel is one plane and nothing else.
    fn fill_word(self, word: u32) -> Option<u32> {
        match self {
            Self::Rgba8 => Some(word),
            Self::Depth32 => Some(word << 8 | word >> 16),
            Self::Stencil8 => Some(word * 0x0101_0101),
            _ => None,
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
    /// Whether the image's tiles are the target's, so that their fills can be noted.
    has_whole_tiles: bool,
    defers_fills: bool,
}

/// The rows of an image that one row of tiles lies in.
pub(super) struct Band<'a> {
    pub bytes: &'a mut [u8],
    fills: &'a mut [TileFill],
}

impl Band<'_> {
    fn fill(&mut self, area: Rect) -> &mut TileFill {
        &mut self.fills[(area.left / TILE) as usize]
    }
}

impl Surface {
    /// Where the texels of `area`'s row `y` are in its band.
    #[inline(always)]
    fn span(&self, area: Rect, y: usize) -> Range<usize> {
        let start = y * self.row_bytes + area.left as usize * self.texel_bytes;
        start..start + area.width() as usize * self.texel_bytes
    }

    /// The plane's word in every pixel of the tile, if a clear left it so.
    pub fn filled_with(&self, band: &mut Band, area: Rect) -> Option<u32> {
        let (TileFill::Written(word) | TileFill::Pending(word)) = *band.fill(area) else { return None };
        Some(match self.codec {
            Codec::Depth32 => word >> 8,
            Codec::Stencil8 => word & 0xff,
            _ => word,
        })
    }

    /// Notes that the tile is to hold these words, and says whether they must be written now.
    pub fn note_fill(&self, band: &mut Band, area: Rect, words: [u32; 4]) -> bool {
        let Some(word) = self.codec.fill_word(words[0]).filter(|_| self.has_whole_tiles) else { return true };
        let fill = band.fill(area);
        let is_written = *fill == TileFill::Written(word);
        *fill = if self.defers_fills && !is_written { TileFill::Pending(word) } else { TileFill::Written(word) };
        !is_written && !self.defers_fills
    }

    #[inline(always)]
    pub fn read(&self, band: &Band, area: Rect, y: usize, row: &mut Row) {
        self.codec.decode(&band.bytes[self.span(area, y)], row);
    }

    #[inline(always)]
    pub fn write(&self, band: &mut Band, area: Rect, y: usize, row: &Row) {
        self.codec.encode(row, &mut band.bytes[self.span(area, y)]);
    }

    /// Stores the tile's first plane straight from its blocks, if that is all of a texel. Says whether it did.
    #[inline(always)]
    pub fn write_blocks<S: Simd>(&self, simd: S, band: &mut Band, area: Rect, planes: &[Lanes], stride: usize) -> bool {
        *band.fill(area) = TileFill::None;
        if self.codec.fill_word(0).is_none() || !area.width().is_multiple_of(16) {
            return false;
        }
        for y in (0..area.height() as usize).step_by(4) {
            for group in 0..area.width() as usize / 16 {
                let first = (y / 4 * BLOCKS_ACROSS + 4 * group) * stride + self.planes.start;
                let block = |column: usize| u32x16::load_array_ref(simd, &planes[first + column * stride].0);
                let rows = transpose_quarters([block(0), block(1), block(2), block(3)]);
                for (row, y) in rows.into_iter().zip(y..area.height() as usize) {
                    let texels = &mut band.bytes[self.span(area, y).start + 16 * group * self.texel_bytes..];
                    match self.codec {
                        Codec::Depth32 => (row << 8 | row >> 16).to_bytes().store_slice(&mut texels[..64]),
                        Codec::Stencil8 => texels[..16].copy_from_slice(&low_bytes(row)),
                        _ => row.to_bytes().store_slice(&mut texels[..64]),
                    }
                }
            }
        }
        true
    }
}

/// Turns four blocks that lie side by side into their four rows.
#[inline(always)]
fn transpose_quarters<S: Simd>([a, b, c, d]: [u32x16<S>; 4]) -> [u32x16<S>; 4] {
    #[inline(always)]
    fn pair<S: Simd>(left: u32x16<S>, right: u32x16<S>) -> [u32x8<S>; 4] {
        let ([l0, l1, l2, l3], [r0, r1, r2, r3]) = (quarters(left), quarters(right));
        [l0.combine(r0), l1.combine(r1), l2.combine(r2), l3.combine(r3)]
    }
    #[inline(always)]
    fn quarters<S: Simd>(block: u32x16<S>) -> [u32x4<S>; 4] {
        let (low, high) = block.split();
        let ((first, second), (third, fourth)) = (low.split(), high.split());
        [first, second, third, fourth]
    }
    let (left, right) = (pair(a, b), pair(c, d));
    [left[0].combine(right[0]), left[1].combine(right[1]), left[2].combine(right[2]), left[3].combine(right[3])]
}

#[inline(always)]
fn low_bytes<S: Simd>(words: u32x16<S>) -> [u8; 16] {
    let (words, mut bytes) = (words.to_array(), [0; 16]);
    for lane in 0..16 {
        bytes[lane] = words[lane] as u8;
    }
    bytes
}

pub struct Surfaces<'a> {
    pub(super) list: Vec<Surface>,
    bands: Vec<Mutex<Band<'a>>>,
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
            let has_whole_tiles = (shape.extent.width, shape.extent.height) == (this.rect.width(), this.rect.height());
            if !has_whole_tiles {
                image.forget_fills();
            }
            let (row_bytes, columns, defers_fills) = (shape.row_words * 4, image.tile_columns(), image.defers_fills());
            let (words, fills) = image.tiled();
            let layers = bytemuck::cast_slice_mut::<_, u8>(words).chunks_mut((shape.layer_words() * 4).max(1));
            let fills = fills.chunks_mut((columns * shape.extent.height.div_ceil(TILE as u32) as usize).max(1));
            for (layer, (texels, fills)) in (0..).zip(layers.zip(fills)) {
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
                            has_whole_tiles,
                            defers_fills,
                        });
                    }
                }
                if this.list.len() > surfaces_before {
                    let bands = texels.chunks_mut(TILE as usize * row_bytes).zip(fills.chunks_mut(columns));
                    this.bands.extend(bands.map(|(bytes, fills)| Mutex::new(Band { bytes, fills })));
                }
            }
        }
        this
    }

    /// The rows that the tile with these pixels lies in.
    pub(super) fn band(&self, surface: &Surface, area: Rect) -> &Mutex<Band<'a>> {
        &self.bands[surface.first_band + (area.bottom / TILE) as usize]
    }
}
