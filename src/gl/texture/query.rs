//! `glGetTexImage` and `glGetTexLevelParameter`.

use std::sync::Arc;

use super::{ImageTarget, TextureObject};
use crate::gl::pixel::{Accepts, ClientFormat, Output, Shape};
use crate::gl::prelude::*;
use crate::pixel::{self, Encoding, Format, Operations, Size};
use crate::texture::{BlockFormat, Description, Element, Slot, Storage};

/// Checks that a texture has the data that `format` asks for.
fn check_readable(storage: Storage, format: Format) -> Result<()> {
    match format {
        Format::ColorIndex if !storage.is_paletted() => {
            Err(invalid_enum!("format GL_COLOR_INDEX needs a paletted texture"))
        }
        Format::DepthStencil if storage != Storage::DepthStencil => {
            Err(invalid_operation!("the texture holds no stencil indices"))
        }
        _ if format.has_depth() != storage.has_depth() => {
            Err(invalid_operation!("the format and the texture must both hold depth, or neither"))
        }
        _ => Ok(()),
    }
}

fn component_type(storage: Option<Storage>, bits: u32) -> GLenum {
    match storage.and_then(Storage::element) {
        _ if bits == 0 => GL_NONE,
        Some(Element::Half | Element::Float) => GL_FLOAT,
        Some(Element::Compressed(blocks)) if blocks.is_signed() => GL_SIGNED_NORMALIZED,
        _ => GL_UNSIGNED_NORMALIZED,
    }
}

impl Context {
    pub(super) fn queried_image(&self, target: GLenum, level: GLint) -> Result<(Arc<TextureObject>, Slot)> {
        let image = ImageTarget::parse(target)
            .ok()
            .filter(|image| !image.proxy)
            .ok_or_else(|| Error::bad_enum("target", target))?;
        Ok((Arc::clone(self.bound_texture(image.kind)), image.slot(level)?))
    }

    pub fn get_tex_image(
        &mut self,
        target: GLenum,
        level: GLint,
        format: GLenum,
        ty: GLenum,
        pointer: ClientPtrMut,
    ) -> Result<()> {
        let (object, slot) = self.queried_image(target, level)?;
        let client = ClientFormat::parse(format, ty, Accepts::Framebuffer)?;
        let texture = object.lock();
        let level = texture.level(slot);
        if client.format == Format::Stencil || (client.format == Format::ColorIndex && level.is_none()) {
            return Err(Error::bad_enum("format", format));
        }
        let output = Output { pointer, client, shape: Shape::of(object.kind.dimensions()) };
        let Some(level) = level else { return self.check_output(output, Size::default()) };
        let storage = level.storage();
        check_readable(storage, client.format)?;

        self.renderer.settle(&level.image);
        let image = level.image.read();
        let mut operations = Operations::swizzled(storage.channels().unwrap_or_default().returned());
        let source = match (level.indices(), storage) {
            (Some(indices), _) => {
                let palette = texture.palette_in_use(self.textures.environment());
                operations = Operations::swizzled(palette.channels().returned());
                operations.palette = Some(palette.entries);
                indices
            }
            (_, Storage::Depth { bits: ..=24 }) => image.view().as_drawn_depth(),
            _ => image.view(),
        };
        self.pack(output, source.size(), |target| pixel::convert(source, &operations, target, &Encoding::UNCLAMPED))
    }

    pub fn get_tex_level_parameter(&mut self, target: GLenum, level: GLint, name: GLenum) -> Result<Value> {
        let target = ImageTarget::parse(target)?;
        let slot = target.slot(level)?;
        // A level that was never defined has internal format 1, and a proxy that did not fit has 0.
        let (description, null_format): (Option<Description>, GLenum) = match target.proxy {
            true => self.textures.proxies.get(&(target.kind, slot.level)).map_or((None, 1), |&proxy| (proxy, 0)),
            false => (self.existing_level(target.kind, slot).ok(), 1),
        };
        let (size, storage) =
            (description.map(|level| level.size).unwrap_or_default(), description.map(|level| level.format.storage));
        let (bits, blocks) = (storage.map(Storage::bits).unwrap_or_default(), storage.and_then(Storage::block_format));
        Ok(match name {
            GL_TEXTURE_WIDTH => size.width.into(),
            GL_TEXTURE_HEIGHT => size.height.into(),
            GL_TEXTURE_DEPTH => size.depth.into(),
            GL_TEXTURE_BORDER => description.is_some_and(|level| level.border).into(),
            GL_TEXTURE_INTERNAL_FORMAT => description.map_or(null_format, |level| level.format.name).into(),
            GL_TEXTURE_RED_SIZE => bits.red.into(),
            GL_TEXTURE_GREEN_SIZE => bits.green.into(),
            GL_TEXTURE_BLUE_SIZE => bits.blue.into(),
            GL_TEXTURE_ALPHA_SIZE => bits.alpha.into(),
            GL_TEXTURE_LUMINANCE_SIZE => bits.luminance.into(),
            GL_TEXTURE_INTENSITY_SIZE => bits.intensity.into(),
            GL_TEXTURE_INDEX_SIZE_EXT => bits.index.into(),
            GL_TEXTURE_DEPTH_SIZE => bits.depth.into(),
            GL_TEXTURE_STENCIL_SIZE => bits.stencil.into(),
            GL_TEXTURE_RED_TYPE => component_type(storage, bits.red).into(),
            GL_TEXTURE_GREEN_TYPE => component_type(storage, bits.green).into(),
            GL_TEXTURE_BLUE_TYPE => component_type(storage, bits.blue).into(),
            GL_TEXTURE_ALPHA_TYPE => component_type(storage, bits.alpha).into(),
            GL_TEXTURE_LUMINANCE_TYPE => component_type(storage, bits.luminance).into(),
            GL_TEXTURE_INTENSITY_TYPE => component_type(storage, bits.intensity).into(),
            GL_TEXTURE_DEPTH_TYPE => component_type(storage, bits.depth).into(),
            GL_TEXTURE_COMPRESSED => blocks.is_some().into(),
            GL_TEXTURE_COMPRESSED_IMAGE_SIZE => {
                let bytes = blocks.filter(|_| !target.proxy).map(|blocks| BlockFormat::image_bytes(blocks, size));
                bytes.ok_or_else(|| invalid_operation!("the image is a proxy, or is not compressed"))?.into()
            }
            _ => return Err(Error::bad_enum("pname", name)),
        })
    }
}
