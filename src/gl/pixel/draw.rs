//! `glDrawPixels` and `glCopyPixels`.

use glam::Vec2;

use super::{Accepts, ClientImage, Shape, checked_size};
use crate::gl::prelude::*;
use crate::image::{Rect, SharedImage, TexelFormat};
use crate::pixel::imaging::Convolution;
use crate::pixel::{Encoding, Format, Offset, Size, Swizzle, Transferred};
use crate::render::{PixelKind, PixelRect, RenderState, WindowVertex};

/// A rectangle of this many pixels is worth waiting for queued drawing, so as to write it straight to the buffers.
const DIRECT_AREA: usize = 128 * 128;

impl Context {
    pub fn draw_pixels(&mut self, image: ClientImage) -> Result<()> {
        let (client, size) = image.check(Accepts::Framebuffer)?;
        self.prepare_draw()?;
        self.check_draw_buffers(client.format)?;
        let pixels = self.unpack(&image.input, client, size, Shape::Flat)?;
        let (Some(raster), Some(pixels)) = (self.begin_raster_operation(GL_DRAW_PIXEL_TOKEN), pixels) else {
            return Ok(());
        };
        let pixels =
            self.transfer(pixels.view(), Swizzle::IDENTITY, Convolution::TwoD, self.state.target.color_index)?;
        self.rasterize(&pixels, raster)
    }

    pub fn save_draw_pixels(&mut self, image: ClientImage) -> Result<()> {
        let image = self.capture_image(image, Shape::Flat, usize::MAX);
        self.record("glDrawPixels", move |context| context.draw_pixels(image.clone()))
    }

    pub fn copy_pixels(&mut self, corner: [GLint; 2], size: [GLsizei; 3], buffer: GLenum) -> Result<()> {
        let size = checked_size(size)?;
        self.prepare_draw()?;
        let keep_indices = self.state.target.color_index;
        let format = match buffer {
            GL_COLOR if keep_indices => Format::ColorIndex,
            GL_COLOR => Format::Rgba,
            GL_DEPTH => Format::Depth,
            GL_STENCIL => Format::Stencil,
            GL_DEPTH_STENCIL => Format::DepthStencil,
            _ => return Err(Error::bad_enum("type", buffer)),
        };
        self.check_draw_buffers(format)?;
        let mut reading = self.read_area(format, corner, size, Convolution::TwoD)?;
        let Some(mut raster) = self.begin_raster_operation(GL_COPY_PIXEL_TOKEN) else { return Ok(()) };
        move_by(&mut raster, reading.offset, self.pixel.zoom);
        reading.detach()?;
        reading.with_pixels(|pixels| {
            let pixels = self.transfer(pixels, reading.swizzle, Convolution::TwoD, keep_indices)?;
            self.rasterize(&pixels, raster)
        })
    }

    /// The raster position, unless it is invalid, or selection or feedback takes the command instead.
    pub(super) fn begin_raster_operation(&mut self, token: GLenum) -> Option<WindowVertex> {
        (self.raster.valid && !self.report_pixels(token)).then_some(self.raster.vertex)
    }

    fn check_draw_buffers(&self, format: Format) -> Result<()> {
        let target = &self.state.target;
        let lacks = |what| Err(invalid_operation!("the framebuffer has no {what}"));
        match format {
            _ if format.has_depth() && target.depth.is_none() => lacks("depth buffer"),
            _ if format.has_stencil() && target.stencil.is_none() => lacks("stencil buffer"),
            _ if format.is_color() && target.color_index => lacks("colours, only colour indices"),
            _ => Ok(()),
        }
    }

    fn rasterize(&mut self, pixels: &Transferred, mut raster: WindowVertex) -> Result<()> {
        let (mut offset, mut size, zoom) = (Offset::ZERO, pixels.size(), self.pixel.zoom);
        if pixels.is_consumed() || size.is_empty() {
            return Ok(());
        }
        let kind = match pixels.source().format() {
            Format::Depth => PixelKind::Depth,
            Format::Stencil => PixelKind::Stencil,
            Format::DepthStencil => PixelKind::DepthStencil,
            _ => PixelKind::Color,
        };
        if zoom == Vec2::ONE {
            // The first pixels whose centres are covered.
            let [x, y] = [raster.position.x, raster.position.y].map(|edge| (edge - 0.5).ceil() as i32);
            let area = Rect::new(x, y, size.width as u32, size.height as u32);
            let visible = self.state.scissor.apply(self.state.target.rect()).intersect(area);
            if visible.is_empty() {
                return Ok(());
            }
            (offset, size) = (Offset::within(area, visible), visible.into());
            if kind == PixelKind::Color && self.write_directly(pixels, offset, visible) {
                return Ok(());
            }
            (raster.position.x, raster.position.y) = (visible.left as f32, visible.bottom as f32);
        }

        let (format, encoding) = staging_format(&self.state, kind, pixels);
        let image = self.staging_image(format, size)?;
        let mut texels = image.write();
        let target = texels.view_mut();
        let holds_indices = kind == PixelKind::Color && self.state.target.color_index;
        pixels.write(offset, if holds_indices { target.with_format(Format::PaddedIndex) } else { target }, &encoding);
        drop(texels);
        self.renderer.draw_pixels(&mut self.state, &raster, PixelRect { kind, image, zoom });
        Ok(())
    }

    /// Converts colours straight into the draw buffers, if that is right and worthwhile. Says whether it did.
    fn write_directly(&mut self, pixels: &Transferred, offset: Offset, area: Rect) -> bool {
        let (size, colors) = (Size::from(area), &self.state.target.colors);
        let worthwhile = size.area() >= DIRECT_AREA || colors.iter().all(|color| color.attachment.image.is_idle());
        if !worthwhile || !passes_colors_through(&self.state) {
            return false;
        }
        for color in colors {
            let attachment = &color.attachment;
            let corner = Offset { x: area.left as usize, y: area.bottom as usize, z: attachment.layer as usize };
            let encoding = Encoding { swizzle: color.channels.stored(), ..Encoding::UNCLAMPED };
            self.renderer.settle_for_write(&attachment.image);
            pixels.write(offset, attachment.image.write().view_mut().window(corner, size), &encoding);
        }
        self.renderer.damage().add(area);
        true
    }

    fn staging_image(&mut self, format: TexelFormat, size: Size) -> Result<SharedImage> {
        let extent = size.try_into()?;
        let fits =
            |image: &SharedImage| image.is_idle() && (image.layout().format, image.layout().extent) == (format, extent);
        let image = match self.pixel.staging.take().filter(fits) {
            Some(image) => image,
            None => SharedImage::new(format, extent)?,
        };
        Ok(self.pixel.staging.insert(image).clone())
    }
}

fn move_by(raster: &mut WindowVertex, pixels: Offset, zoom: Vec2) {
    raster.position.x += pixels.x as f32 * zoom.x;
    raster.position.y += pixels.y as f32 * zoom.y;
}

/// Whether every fragment's colour would replace its pixel's, and nothing else would happen.
fn passes_colors_through(state: &RenderState) -> bool {
    let (color, target) = (&*state.color, &*state.target);
    let shades =
        state.programs.fragment.is_some() || state.fog.enabled || state.textures.units.iter().any(Option::is_some);
    let sums = state.fog.color_sum || state.lighting.enabled;
    let tests = color.alpha_test
        || (state.depth.test && target.depth.is_some())
        || (state.stencil.test && target.stencil.is_some());
    let combines = color.blend || color.color_logic_op || color.write_mask != [true; 4];
    !(shades || sums || tests || combines || state.occlusion.is_some() || target.multisampled || target.color_index)
}

/// The narrowest image that loses nothing that could be seen.
fn staging_format(state: &RenderState, kind: PixelKind, pixels: &Transferred) -> (TexelFormat, Encoding) {
    let formats = || state.target.colors.iter().map(|color| color.attachment.image.layout().format);
    let is_narrow = state.programs.fragment.is_none() && formats().all(|format| format == TexelFormat::Rgba8);
    let is_float = formats().any(|format| format == TexelFormat::Rgba32F);
    match kind {
        PixelKind::Color if is_narrow || pixels.fits_in_bytes() => (TexelFormat::Rgba8, Encoding::CLAMPED),
        PixelKind::Color => (TexelFormat::Rgba32F, if is_float { Encoding::UNCLAMPED } else { Encoding::CLAMPED }),
        _ => (TexelFormat::Depth24Stencil8, Encoding::CLAMPED),
    }
}
