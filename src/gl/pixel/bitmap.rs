//! `glBitmap` and the polygon stipple.

use super::{ClientFormat, Input, Output, Shape, checked_size};
use crate::gl::prelude::*;
use crate::image::Rect;
use crate::pixel::{self, BitOrder, Layout, Pixels, Size, View};
use crate::render::{Bitmap, PolygonStipple};

const STIPPLE_SIZE: Size = Size::flat(32, 32);

/// Programs aim at whole pixels through their matrices, and land a rounding error short.
const POSITION_SLACK: f32 = 1.0 / 4096.0;

/// Fills `rows` with the bitmap in the renderer's order: each row starts on a byte, with the lowest bit.
fn copy_bits(bitmap: Pixels, rows: &mut [u8]) {
    let (width, BitOrder { lsb_first, skipped }) = (bitmap.size().width, bitmap.grid.layout.bit_order);
    let last_mask = u8::MAX >> (width.wrapping_neg() % 8);
    for (y, row) in rows.chunks_exact_mut(width.div_ceil(8)).enumerate() {
        let source = bitmap.row(y, 0);
        let byte = |index| source.get(index).map_or(0, |byte: &u8| if lsb_first { *byte } else { byte.reverse_bits() });
        for (index, target) in row.iter_mut().enumerate() {
            *target = (u16::from_le_bytes([byte(index), byte(index + 1)]) >> skipped) as u8;
        }
        row[row.len() - 1] &= last_mask;
    }
}

impl Context {
    pub fn bitmap(&mut self, size: [GLsizei; 3], origin: [f32; 2], step: [f32; 2], input: Input) -> Result<()> {
        let size = checked_size(size)?;
        self.prepare_draw()?;
        let bitmap = self.unpack(&input, ClientFormat::BITMAP, size, Shape::Flat)?;
        if let (Some(raster), Some(bitmap)) = (self.begin_raster_operation(GL_BITMAP_TOKEN), bitmap) {
            let [x, y] = [0, 1].map(|axis| (raster.position[axis] + POSITION_SLACK - origin[axis]).floor() as i32);
            let whole = Rect::new(x, y, size.width as u32, size.height as u32);
            let area = self.state.scissor.apply(self.state.target.rect()).intersect(whole);
            if !area.is_empty() {
                let (bits, size) = (&mut self.pixel.bitmap_bits, Size::from(area));
                bits.resize(size.width.div_ceil(8) * size.height, 0);
                copy_bits(bitmap.view().window(pixel::Offset::within(whole, area), size), bits);
                self.renderer.draw_bitmap(&mut self.state, &raster, Bitmap { area, bits });
            }
        }
        if self.raster.valid {
            self.raster.vertex.position += glam::Vec4::new(step[0], step[1], 0.0, 0.0);
        }
        Ok(())
    }

    pub fn save_bitmap(&mut self, size: [GLsizei; 3], origin: [f32; 2], step: [f32; 2], input: Input) -> Result<()> {
        let input =
            self.capture_input(&input, checked_size(size).ok().map(|size| (ClientFormat::BITMAP, size)), Shape::Flat);
        self.record("glBitmap", move |context| context.bitmap(size, origin, step, input.clone()))
    }

    pub fn polygon_stipple(&mut self, input: Input) -> Result<()> {
        if let Some(pattern) = self.unpack(&input, ClientFormat::BITMAP, STIPPLE_SIZE, Shape::Flat)? {
            copy_bits(pattern.view(), bytemuck::cast_slice_mut(&mut self.state.polygon_stipple.0));
        }
        Ok(())
    }

    pub fn save_polygon_stipple(&mut self, input: Input) -> Result<()> {
        let input = self.capture_input(&input, Some((ClientFormat::BITMAP, STIPPLE_SIZE)), Shape::Flat);
        self.record("glPolygonStipple", move |context| context.polygon_stipple(input.clone()))
    }

    pub fn get_polygon_stipple(&mut self, pointer: ClientPtrMut) -> Result<()> {
        let (PolygonStipple(rows), client) = (*self.state.polygon_stipple, ClientFormat::BITMAP);
        let layout =
            Layout { bit_order: BitOrder { lsb_first: true, skipped: 0 }, ..Layout::new(client.format, client.ty) };
        let pattern = View::tight(bytemuck::cast_slice(&rows), layout, STIPPLE_SIZE);
        self.pack(Output { pointer, client, shape: Shape::Flat }, STIPPLE_SIZE, |target| pixel::copy(pattern, target))
    }
}
