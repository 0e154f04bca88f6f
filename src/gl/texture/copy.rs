//! `glCopyTexImage` and `glCopyTexSubImage`.

use super::image::{describe, locate_pixels};
use super::{ImageName, ImageTarget};
use crate::gl::pixel::{Reading, checked_size};
use crate::gl::prelude::*;
use crate::pixel::imaging::Convolution;
use crate::pixel::{Format, Offset, Size};
use crate::render::TextureKind;
use crate::texture::{InternalFormat, Slot, Storage};

/// The framebuffer's data that a texture of this kind takes.
fn source_format(storage: Storage) -> Format {
    match storage {
        Storage::Depth { .. } => Format::Depth,
        Storage::DepthStencil => Format::DepthStencil,
        Storage::Color { .. } | Storage::Paletted { .. } => Format::Rgba,
    }
}

impl ImageName {
    /// A copy into a slice of a 3D texture is a 2D image.
    fn copy_convolution(self) -> Convolution {
        if self.dimensions == 1 { Convolution::OneD } else { Convolution::TwoD }
    }
}

impl Context {
    pub fn copy_tex_image(
        &mut self,
        name: ImageName,
        internal_format: GLenum,
        corner: [GLint; 2],
        size: [GLsizei; 3],
        border: GLint,
    ) -> Result<()> {
        let (kind, slot) = name.check()?;
        let format = InternalFormat::from_gl(internal_format)
            .filter(|format| internal_format > 4 && !format.storage.is_paletted());
        let format = format.ok_or_else(|| Error::bad_enum("internalformat", internal_format))?;
        let (size, source, convolution) = (checked_size(size)?, source_format(format.storage), name.copy_convolution());
        let target = ImageTarget { kind, face: slot.face, proxy: false };
        let description = describe(target, format, self.transferred_size(source, false, size, convolution), border)?;
        self.admit(target, slot, &description)?;

        let reading = self.read_for_texture(kind, slot, source, corner, size, convolution)?;
        reading.with_pixels(|pixels| {
            let pixels = self.transfer(pixels, reading.swizzle, convolution, false)?;
            self.define_level_from(kind, slot, description, &pixels, reading.offset)
        })
    }

    pub fn copy_tex_sub_image(
        &mut self,
        name: ImageName,
        offset: [GLint; 3],
        corner: [GLint; 2],
        size: [GLsizei; 3],
    ) -> Result<()> {
        let ((kind, slot), size) = (name.check()?, checked_size(size)?);
        let description = self.existing_level(kind, slot)?;
        if description.format.storage.is_paletted() {
            return Err(invalid_operation!("a paletted texture cannot be copied to"));
        }
        let (source, convolution) = (source_format(description.format.storage), name.copy_convolution());
        let start = locate_pixels(kind, &description, offset, self.transferred_size(source, false, size, convolution))?;

        let reading = self.read_for_texture(kind, slot, source, corner, size, convolution)?;
        let start = Offset { x: start.x + reading.offset.x, y: start.y + reading.offset.y, z: start.z };
        reading.with_pixels(|pixels| {
            let pixels = self.transfer(pixels, reading.swizzle, convolution, false)?;
            self.change_level_from(kind, slot, &description, &pixels, start)
        })
    }

    fn read_for_texture(
        &mut self,
        kind: TextureKind,
        slot: Slot,
        source: Format,
        corner: [GLint; 2],
        size: Size,
        convolution: Convolution,
    ) -> Result<Reading> {
        let mut reading = self.read_area(source, corner, size, convolution)?;
        // The framebuffer may be this very level, or one that is derived from it.
        if self.bound_texture(kind).lock().levels_of(slot.face).any(|level| reading.is_from(&level.image)) {
            reading.detach()?;
        }
        Ok(reading)
    }
}
