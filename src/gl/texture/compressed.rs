//! The commands that take and return compressed images.

use super::ImageName;
use super::image::{Start, check_blocks, describe, locate};
use crate::gl::pixel::{ClientFormat, Input, Output, Shape, checked_size};
use crate::gl::prelude::*;
use crate::pixel::{Offset, Size, Type};
use crate::render::{Contents, TextureKind};
use crate::texture::{BlockFormat, InternalFormat};

const BYTES: ClientFormat = ClientFormat::values(Type::U8);

/// The arguments that describe a compressed image in memory, not yet checked.
#[derive(Clone)]
pub struct CompressedImage {
    size: [GLsizei; 3],
    format: GLenum,
    byte_count: GLsizei,
    input: Input,
}

impl CompressedImage {
    pub fn new(size: [GLsizei; 3], format: GLenum, byte_count: GLsizei, pointer: ClientPtr) -> Self {
        Self { size, format, byte_count, input: Input::Pointer(pointer) }
    }

    fn check_format(&self, kind: TextureKind) -> Result<(InternalFormat, BlockFormat)> {
        let format =
            InternalFormat::from_gl(self.format).filter(|_| matches!(kind, TextureKind::D2 | TextureKind::Cube));
        let both = format.and_then(|format| Some((format, format.storage.block_format()?)));
        both.ok_or_else(|| {
            invalid_enum!("{} is no compressed format of {}", EnumName(self.format), EnumName(kind.to_gl()))
        })
    }

    /// The data, as a row of bytes.
    fn check_length(&self, blocks: BlockFormat) -> Result<Size> {
        let size = checked_size(self.size)?;
        let needed = blocks.image_bytes(size);
        match usize::try_from(self.byte_count) == Ok(needed) {
            true => Ok(Size::flat(needed, 1)),
            false => {
                Err(invalid_value!("imageSize must be {needed} for an image of {size}, and is {}", self.byte_count))
            }
        }
    }
}

impl Context {
    pub fn compressed_tex_image(&mut self, name: ImageName, border: GLint, image: CompressedImage) -> Result<()> {
        let (target, slot) = name.check_allowing_proxy()?;
        let (format, blocks) = image.check_format(target.kind)?;
        if border != 0 {
            return Err(invalid_operation!("a compressed image has no border"));
        }
        let description = describe(target, format, checked_size(image.size)?, border)?;
        // The length of an image that a proxy refuses may be more than the argument can say.
        let length = image.check_length(blocks);
        if !(target.proxy && blocks.image_bytes(description.size) > GLsizei::MAX as usize) {
            length.clone()?;
        }
        if !self.admit(target, slot, &description)? {
            return Ok(());
        }
        match self.unpack(&image.input, BYTES, length?, Shape::Raw)? {
            None => self.define_level(target.kind, slot, description, Start::Zeros, |_| Ok(())),
            Some(data) => self.define_level(target.kind, slot, description, Start::Anything, |level| {
                level.store_blocks(data.view().row(0, 0), Offset::ZERO, description.size);
                Ok(())
            }),
        }
    }

    pub fn save_compressed_tex_image(&mut self, name: ImageName, border: GLint, image: CompressedImage) -> Result<()> {
        if name.is_proxy() {
            return self.leave_batch().and_then(|()| self.compressed_tex_image(name, border, image));
        }
        let image = self.capture_compressed(image);
        self.record("glCompressedTexImage", move |context| context.compressed_tex_image(name, border, image.clone()))
    }

    pub fn compressed_tex_sub_image(
        &mut self,
        name: ImageName,
        offset: [GLint; 3],
        image: CompressedImage,
    ) -> Result<()> {
        let (kind, slot) = name.check()?;
        let (format, blocks) = image.check_format(kind)?;
        let (size, length) = (checked_size(image.size)?, image.check_length(blocks)?);
        let description = self.existing_level(kind, slot)?;
        if format != description.format {
            return Err(invalid_operation!("format must be the texture's, {}", EnumName(description.format.name)));
        }
        let start = locate(kind, &description, offset, size)?;
        check_blocks(&description, start, size)?;
        let Some(data) = self.unpack(&image.input, BYTES, length, Shape::Raw)?.filter(|_| !size.is_empty()) else {
            return Ok(());
        };
        self.change_level(kind, slot, &description, Contents::Keep, |level| {
            level.store_blocks(data.view().row(0, 0), start, size);
            Ok(())
        })
    }

    pub fn save_compressed_tex_sub_image(
        &mut self,
        name: ImageName,
        offset: [GLint; 3],
        image: CompressedImage,
    ) -> Result<()> {
        let image = self.capture_compressed(image);
        self.record("glCompressedTexSubImage", move |context| {
            context.compressed_tex_sub_image(name, offset, image.clone())
        })
    }

    pub fn get_compressed_tex_image(&mut self, target: GLenum, level: GLint, pointer: ClientPtrMut) -> Result<()> {
        let (object, slot) = self.queried_image(target, level)?;
        let texture = object.lock();
        let blocks = texture.level(slot).and_then(|level| level.blocks());
        let blocks = blocks.ok_or_else(|| invalid_operation!("level {level} of the texture is not compressed"))?;
        let output = Output { pointer, client: BYTES, shape: Shape::Raw };
        self.pack(output, Size::flat(blocks.len(), 1), |mut target| target.row(0, 0).copy_from_slice(blocks))
    }

    fn capture_compressed(&self, image: CompressedImage) -> CompressedImage {
        let length = image.check_format(TextureKind::D2).and_then(|(_, blocks)| image.check_length(blocks));
        CompressedImage {
            input: self.capture_input(&image.input, length.ok().map(|length| (BYTES, length)), Shape::Raw),
            ..image
        }
    }
}
