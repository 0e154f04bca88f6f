//! The pixel storage modes: where an image's pixels are in a program's memory.

use std::ops::Range;

use super::{BitOrder, Format, Grid, Layout, Size, Type};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StorageModes {
    pub swap_bytes: bool,
    pub lsb_first: bool,
    pub row_length: u32,
    pub image_height: u32,
    pub skip_pixels: u32,
    pub skip_rows: u32,
    pub skip_images: u32,
    /// A power of two.
    pub alignment: u32,
}

impl Default for StorageModes {
    fn default() -> Self {
        Self { alignment: 4, ..Self::TIGHT }
    }
}

/// An image's place relative to the pointer that a program passed.
#[derive(Clone, Debug)]
pub struct Placement {
    /// From the first pixel to the last, and no further.
    pub span: Range<usize>,
    pub grid: Grid,
}

impl StorageModes {
    pub const TIGHT: Self = Self {
        swap_bytes: false,
        lsb_first: false,
        row_length: 0,
        image_height: 0,
        skip_pixels: 0,
        skip_rows: 0,
        skip_images: 0,
        alignment: 1,
    };

    /// These modes as they apply to an image of one or two dimensions.
    pub fn flat(self) -> Self {
        Self { image_height: 0, skip_images: 0, ..self }
    }

    /// `None` if the image would not fit in the address space.
    pub fn place(&self, format: Format, ty: Type, size: Size) -> Option<Placement> {
        let bit_order = BitOrder { lsb_first: self.lsb_first, skipped: 0 };
        let mut layout = Layout { format, ty, swap_bytes: self.swap_bytes, bit_order };
        if size.is_empty() {
            return Some(Placement { span: 0..0, grid: Grid { layout, size, row_stride: 0, layer_stride: 0 } });
        }

        // Every factor is below 2^32, so 128 bits hold all the products.
        let or = |mode: u32, actual: usize| if mode > 0 { u128::from(mode) } else { actual as u128 };
        let pixel_bits = layout.pixel_bits() as u128;
        let padding = u128::from(self.alignment - 1);
        let row_stride = ((or(self.row_length, size.width) * pixel_bits).div_ceil(8) + padding) & !padding;
        let layer_stride = row_stride * or(self.image_height, size.height);
        let skipped_bits = u128::from(self.skip_pixels) * pixel_bits;
        layout.bit_order.skipped = (skipped_bits % 8) as usize;

        let start =
            u128::from(self.skip_images) * layer_stride + u128::from(self.skip_rows) * row_stride + skipped_bits / 8;
        let last_row = (size.depth as u128 - 1) * layer_stride + (size.height as u128 - 1) * row_stride;
        let end = start + last_row + (skipped_bits % 8 + size.width as u128 * pixel_bits).div_ceil(8);
        let end = isize::try_from(end).ok()? as usize;
        // A stride that reaches past the end is never stepped over.
        let bounded = |stride: u128| stride.min(end as u128) as usize;
        let grid = Grid { layout, size, row_stride: bounded(row_stride), layer_stride: bounded(layer_stride) };
        Some(Placement { span: start as usize..end, grid })
    }
}
