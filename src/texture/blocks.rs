//! S3TC and RGTC: blocks of 4 × 4 texels.

use texpresso::{Algorithm, COLOUR_WEIGHTS_UNIFORM, Params};

use crate::pixel::{Offset, Pixels, PixelsMut, Rgba, Size};
use crate::pool;

const SIDE: usize = 4;
const TEXELS: usize = SIDE * SIDE;
/// Fewer blocks than this are compressed sooner than another thread wakes.
const PARALLEL_BLOCKS: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlockFormat {
    Dxt1,
    Dxt1Alpha,
    Dxt3,
    Dxt5,
    Rgtc1 { signed: bool },
    Rgtc2 { signed: bool },
}

impl BlockFormat {
    pub const SIDE: usize = SIDE;

    pub fn is_signed(self) -> bool {
        matches!(self, Self::Rgtc1 { signed: true } | Self::Rgtc2 { signed: true })
    }

    pub fn block_bytes(self) -> usize {
        if matches!(self, Self::Dxt1 | Self::Dxt1Alpha | Self::Rgtc1 { .. }) { 8 } else { 16 }
    }

    pub fn row_bytes(self, width: usize) -> usize {
        width.div_ceil(SIDE) * self.block_bytes()
    }

    pub fn image_bytes(self, size: Size) -> usize {
        self.row_bytes(size.width).saturating_mul(size.height.div_ceil(SIDE))
    }

    /// The resolution of red, green, blue and alpha in an uncompressed format of about the same quality.
    pub fn approximate_bits(self) -> [u32; 4] {
        match self {
            Self::Dxt1 => [5, 6, 5, 0],
            Self::Dxt1Alpha => [5, 6, 5, 1],
            Self::Dxt3 => [5, 6, 5, 4],
            Self::Dxt5 => [5, 6, 5, 8],
            Self::Rgtc1 { .. } => [8, 0, 0, 0],
            Self::Rgtc2 { .. } => [8, 8, 0, 0],
        }
    }

    /// Compresses RGBA texels: floats for a signed format, and bytes otherwise.
    pub fn compress(self, texels: Pixels, blocks: &mut [u8]) {
        let size = texels.size();
        let block_count = blocks.len() / self.block_bytes();
        let compress_row = |(row, blocks): (usize, &mut [u8])| {
            for (column, block) in blocks.chunks_exact_mut(self.block_bytes()).enumerate() {
                let (offset, size) = block_area(size, column, row);
                self.compress_block(texels.window(offset, size), block);
            }
        };
        let rows = blocks.chunks_exact_mut(self.row_bytes(size.width).max(1)).enumerate();
        if block_count < PARALLEL_BLOCKS { rows.for_each(compress_row) } else { pool::for_each(rows, compress_row) }
    }

    fn compress_block(self, texels: Pixels, block: &mut [u8]) {
        let (mut colors, mut present) = ([[0; 4]; TEXELS], 0);
        for y in 0..texels.size().height {
            let row = texels.row(y, 0);
            for x in 0..texels.size().width {
                present |= 1 << (y * SIDE + x);
                // Signed values are offset by 128, which keeps their order and their distances.
                colors[y * SIDE + x] = match self.is_signed() {
                    true => bytemuck::pod_read_unaligned::<Rgba>(&row[16 * x..][..16])
                        .map(|value| (value * 127.0 + 128.5) as u8),
                    false => row.as_chunks().0[x],
                };
            }
        }
        let format = match self {
            Self::Dxt1 | Self::Dxt1Alpha => texpresso::Format::Bc1,
            Self::Dxt3 => texpresso::Format::Bc2,
            Self::Dxt5 => texpresso::Format::Bc3,
            Self::Rgtc1 { .. } => texpresso::Format::Bc4,
            Self::Rgtc2 { .. } => texpresso::Format::Bc5,
        };
        // Programs compress while a level loads, so the quick fit is the right one.
        let params =
            Params { algorithm: Algorithm::RangeFit, weights: COLOUR_WEIGHTS_UNIFORM, weigh_colour_by_alpha: false };
        format.compress_block_masked(colors, present, params, block);
        if self.is_signed() {
            block.chunks_exact_mut(8).flat_map(|half| &mut half[..2]).for_each(|endpoint| *endpoint ^= 0x80);
        }
    }

    /// The reverse of `compress`.
    pub fn decompress(self, blocks: &[u8], mut texels: PixelsMut) {
        let size = texels.size();
        for (row, blocks) in blocks.chunks_exact(self.row_bytes(size.width).max(1)).enumerate() {
            for (column, block) in blocks.chunks_exact(self.block_bytes()).enumerate() {
                let (offset, size) = block_area(size, column, row);
                let target = texels.reborrow().window(offset, size);
                match self.is_signed() {
                    true => store_block(&decompress_signed(block), target),
                    false => store_block(&self.decompress_block(block), target),
                }
            }
        }
    }

    fn decompress_block(self, block: &[u8]) -> [[u8; 4]; TEXELS] {
        let mut colors = [[0, 0, 0, u8::MAX]; TEXELS];
        match self {
            Self::Dxt1 | Self::Dxt1Alpha => bcdec_rs::bc1(block, colors.as_flattened_mut(), 4 * SIDE),
            Self::Dxt3 => bcdec_rs::bc2(block, colors.as_flattened_mut(), 4 * SIDE),
            Self::Dxt5 => bcdec_rs::bc3(block, colors.as_flattened_mut(), 4 * SIDE),
            Self::Rgtc1 { .. } | Self::Rgtc2 { .. } => {
                for (channel, half) in block.chunks_exact(8).enumerate() {
                    let mut values = [0; TEXELS];
                    bcdec_rs::bc4(half, &mut values, SIDE, false);
                    colors.iter_mut().zip(values).for_each(|(color, value)| color[channel] = value);
                }
            }
        }
        if self == Self::Dxt1 {
            colors.iter_mut().for_each(|color| color[3] = u8::MAX);
        }
        colors
    }
}

fn decompress_signed(block: &[u8]) -> [Rgba; TEXELS] {
    let mut colors = [[0.0, 0.0, 0.0, 1.0]; TEXELS];
    for (channel, half) in block.chunks_exact(8).enumerate() {
        let mut values = [0.0; TEXELS];
        bcdec_rs::bc4_float(half, &mut values, SIDE, true);
        colors.iter_mut().zip(values).for_each(|(color, value)| color[channel] = value.max(-1.0));
    }
    colors
}

/// The texels of a block that are inside the image.
fn block_area(image: Size, column: usize, row: usize) -> (Offset, Size) {
    let offset = Offset::flat(column * SIDE, row * SIDE);
    (offset, Size::flat(SIDE.min(image.width - offset.x), SIDE.min(image.height - offset.y)))
}

fn store_block<Texel: bytemuck::Pod>(texels: &[Texel; TEXELS], mut target: PixelsMut) {
    let size = target.size();
    for (y, row) in texels.chunks_exact(SIDE).take(size.height).enumerate() {
        target.row(y, 0).copy_from_slice(bytemuck::cast_slice(&row[..size.width]));
    }
}
