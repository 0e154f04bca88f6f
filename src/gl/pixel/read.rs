//! Reading the framebuffer: `glReadPixels`, and the first half of every copy.

use super::{Accepts, ClientFormat, Output, Shape, checked_size};
use crate::gl::framebuffer::{ReadKind, ReadSource};
use crate::gl::prelude::*;
use crate::image::{Rect, SharedImage, TexelFormat};
use crate::pixel::imaging::Convolution;
use crate::pixel::{self, Encoding, Format, Layout, Offset, PixelBuffer, Pixels, Precision, Size, Swizzle, Type};
use crate::render::Attachment;

/// The part of a rectangle that lies in the framebuffer.
pub struct Reading {
    store: Store,
    /// Where the part is within the rectangle.
    pub offset: Offset,
    /// Completes the colours of a buffer that lacks channels.
    pub swizzle: Swizzle,
    is_float: bool,
}

enum Store {
    Image { image: SharedImage, layout: Layout, offset: Offset, size: Size },
    Copy(PixelBuffer),
}

impl Reading {
    /// The framebuffer is locked meanwhile.
    pub fn with_pixels<T>(&self, read: impl FnOnce(Pixels) -> T) -> T {
        match &self.store {
            Store::Copy(buffer) => read(buffer.view()),
            Store::Image { image, layout, offset, size } => {
                let image = image.read();
                let mut pixels = image.view().window(*offset, *size);
                pixels.grid.layout = *layout;
                read(pixels)
            }
        }
    }

    pub fn holds_indices(&self) -> bool {
        self.with_pixels(|pixels| pixels.format().is_color_index())
    }

    pub fn is_from(&self, other: &SharedImage) -> bool {
        matches!(&self.store, Store::Image { image, .. } if image == other)
    }

    /// Copies the pixels, so that the framebuffer may be written while they are read.
    pub fn detach(&mut self) -> Result<()> {
        if matches!(self.store, Store::Image { .. }) {
            self.store = Store::Copy(self.with_pixels(PixelBuffer::copy_of)?);
        }
        Ok(())
    }

    /// Makes it the whole rectangle, with zeros for what is outside the framebuffer.
    pub fn pad(&mut self, size: Size) -> Result<()> {
        let (layout, present) = self.with_pixels(|pixels| (pixels.grid.layout, pixels.size()));
        if present != size {
            let mut whole = PixelBuffer::zeroed(layout, size)?;
            self.with_pixels(|pixels| pixel::copy(pixels, whole.view_mut().window(self.offset, present)));
            (self.store, self.offset) = (Store::Copy(whole), Offset::ZERO);
        }
        Ok(())
    }
}

impl Context {
    /// Waits for the drawing of the buffers that `format` takes its values from. A convolution gets all its pixels.
    pub(in crate::gl) fn read_area(
        &mut self,
        format: Format,
        corner: [GLint; 2],
        size: Size,
        convolution: Convolution,
    ) -> Result<Reading> {
        let area = Rect::new(corner[0], corner[1], size.width as u32, size.height as u32);
        match format {
            Format::Depth => self.read_buffer_area(ReadKind::Depth, area),
            Format::Stencil => self.read_buffer_area(ReadKind::Stencil, area),
            Format::DepthStencil => {
                let depth = self.read_buffer_area(ReadKind::Depth, area)?;
                let stencil = self.read_buffer_area(ReadKind::Stencil, area)?;
                let mut both =
                    PixelBuffer::zeroed(Layout::new(format, Type::U24U8), depth.with_pixels(|pixels| pixels.size()))?;
                depth.with_pixels(|pixels| pixel::copy(pixels, both.view_mut()));
                stencil.with_pixels(|pixels| pixel::copy(pixels, both.view_mut()));
                Ok(Reading { store: Store::Copy(both), ..depth })
            }
            _ => {
                let mut reading = self.read_buffer_area(ReadKind::Color, area)?;
                if self.pixel.transfer.imaging.convolves(convolution) {
                    reading.pad(size)?;
                }
                Ok(reading)
            }
        }
    }

    fn read_buffer_area(&mut self, kind: ReadKind, area: Rect) -> Result<Reading> {
        let ReadSource { attachment: Attachment { image, layer }, channels, rect, color_index } =
            self.read_source(kind, area)?;
        self.renderer.settle(&image);
        let stored = pixel::Grid::from(image.layout()).layout;
        let layout = match kind {
            ReadKind::Color if color_index => Layout { format: Format::PaddedIndex, ..stored },
            ReadKind::Color => stored,
            ReadKind::Depth => Layout::DEPTH24,
            ReadKind::Stencil => Layout { format: Format::Stencil, ..stored },
        };
        let present = Some(area.intersect(rect)).filter(|present| !present.is_empty());
        let (offset, size, in_area) = present.map_or((Offset::ZERO, Size::flat(0, 0), Offset::ZERO), |present| {
            let (x, y) = (present.left as usize, present.bottom as usize);
            (Offset { x, y, z: layer as usize }, present.into(), Offset::within(area, present))
        });
        let is_float = image.layout().format == TexelFormat::Rgba32F;
        let swizzle = if layout.format.is_color() { channels.returned() } else { Swizzle::IDENTITY };
        Ok(Reading { store: Store::Image { image, layout, offset, size }, offset: in_area, swizzle, is_float })
    }

    /// The size that a rectangle of `format` has after the transfer.
    pub(in crate::gl) fn transferred_size(
        &self,
        format: Format,
        keep_indices: bool,
        size: Size,
        convolution: Convolution,
    ) -> Size {
        let is_color = format.is_color() || (format.is_color_index() && !keep_indices);
        if is_color { self.pixel.transfer.imaging.convolved_size(size, convolution) } else { size }
    }

    pub fn read_pixels(
        &mut self,
        corner: [GLint; 2],
        size: [GLsizei; 3],
        format: GLenum,
        ty: GLenum,
        pointer: ClientPtrMut,
    ) -> Result<()> {
        let (size, client) = (checked_size(size)?, ClientFormat::parse(format, ty, Accepts::Framebuffer)?);
        let wants_indices = client.format.is_color_index();
        let convolution = if wants_indices { Convolution::None } else { Convolution::TwoD };
        let reading = self.read_area(client.format, corner, size, convolution)?;
        if wants_indices && !reading.holds_indices() {
            return Err(invalid_operation!("format GL_COLOR_INDEX needs a colour-index framebuffer"));
        }
        let output = Output { pointer, client, shape: Shape::Flat };
        let size = self.transferred_size(client.format, true, size, convolution);
        self.check_output(output, size)?;

        let precision = if reading.is_float { Precision::Float } else { Precision::Unit };
        let encoding = Encoding { precision, sum_luminance: true, ..Encoding::CLAMPED };
        reading.with_pixels(|pixels| {
            let pixels = self.transfer(pixels, reading.swizzle, convolution, wants_indices)?;
            self.pack(output, size, |target| {
                pixels.write(Offset::ZERO, target.window(reading.offset, pixels.size()), &encoding)
            })
        })
    }
}
