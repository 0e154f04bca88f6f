//! `glTexImage` and `glTexSubImage`, and the checks and steps that all changes of an image share.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{ImageName, ImageTarget};
use crate::gl::pixel::{Accepts, ClientFormat, ClientImage, MAX_FILTER_SIZE, Shape};
use crate::gl::prelude::*;
use crate::pixel::{Format, Offset, Size, Swizzle, Transferred};
use crate::render::limits::MAX_SIZE;
use crate::render::{Contents, TextureKind};
use crate::texture::{BlockFormat, Description, InternalFormat, Level, Slot, Storage};

/// No image with a longer side is accepted, even with a border and a filter that shrinks it.
const LONGEST_SIDE: usize = MAX_SIZE as usize + 2 + MAX_FILTER_SIZE;

/// By kind and level. `None` after an image that would not fit.
pub type Proxies = FxHashMap<(TextureKind, usize), Option<Description>>;

/// Checks the shape of a new image, whatever its size. `size` is that after any convolution.
pub(super) fn describe(target: ImageTarget, format: InternalFormat, size: Size, border: GLint) -> Result<Description> {
    let kind = target.kind;
    if border != 0 && (border != 1 || kind == TextureKind::Rectangle) {
        return Err(invalid_value!("border cannot be {border} in {}", EnumName(kind.to_gl())));
    }
    let can_compress = matches!(kind, TextureKind::D2 | TextureKind::Cube) && border == 0;
    let description = Description { format: format.resolve(can_compress), size, border: border == 1 };
    if size.to_array().into_iter().zip(description.borders(kind)).any(|(side, border)| side < 2 * border) {
        return Err(invalid_value!("an image of {size} has no room for its border"));
    }
    if format.storage.has_depth() && matches!(kind, TextureKind::Cube | TextureKind::D3) {
        return Err(invalid_operation!("{} cannot hold depth", EnumName(kind.to_gl())));
    }
    Ok(description)
}

/// The errors that a proxy turns into a state of zeros.
fn check_fit(kind: TextureKind, slot: Slot, description: &Description) -> Result<()> {
    let (size, limit) = (description.size, kind.max_size() >> slot.level);
    if kind == TextureKind::Cube && size.width != size.height {
        return Err(invalid_value!("a face of a cube map must be square, and is {size}"));
    }
    if description.interior(kind).into_iter().any(|side| side > limit) {
        return Err(invalid_value!("an image of {size} is too large: level {} allows {limit} a side", slot.level));
    }
    if description.fits_in_memory() { Ok(()) } else { Err(Error::out_of_memory("the texture")) }
}

/// Checks that pixels of this format can be stored.
fn check_compatible(storage: Storage, client: ClientFormat) -> Result<()> {
    if storage.has_depth() != client.format.has_depth() {
        return Err(invalid_operation!("the format and the internal format must both hold depth, or neither"));
    }
    if storage.is_paletted() && !client.format.is_color_index() {
        return Err(invalid_operation!("a paletted texture needs format GL_COLOR_INDEX"));
    }
    if storage.is_paletted() && !(client.ty.is_unsigned() || client.ty.is_signed()) {
        return Err(invalid_enum!("a paletted texture needs an integer type"));
    }
    Ok(())
}

/// Stencil indices alone are no texture format, unless the mismatch with a depth texture is the first thing wrong.
fn check_texture_format(format: Format, storage: Option<Storage>) -> Result<()> {
    match format == Format::Stencil && !storage.is_some_and(Storage::has_depth) {
        true => Err(Error::bad_enum("format", GL_STENCIL_INDEX)),
        false => Ok(()),
    }
}

/// Where a region that is given in texel coordinates starts in the stored image.
pub(super) fn locate(kind: TextureKind, description: &Description, offset: [GLint; 3], size: Size) -> Result<Offset> {
    let (whole, borders) = (description.size, description.borders(kind));
    let mut start = [0; 3];
    for axis in 0..3 {
        let first = usize::try_from(i64::from(offset[axis]) + borders[axis] as i64).ok();
        start[axis] = first
            .filter(|first| first.saturating_add(size.to_array()[axis]) <= whole.to_array()[axis])
            .ok_or_else(|| invalid_value!("a region of {size} at {offset:?} does not fit in an image of {whole}"))?;
    }
    Ok(Offset { x: start[0], y: start[1], z: start[2] })
}

/// A region of a compressed image must consist of whole blocks, but for those that the image's edge cuts.
pub(super) fn check_blocks(description: &Description, offset: Offset, size: Size) -> Result<()> {
    let whole = description.size;
    let is_aligned = |start: usize, length: usize, edge| {
        start.is_multiple_of(BlockFormat::SIDE) && (length.is_multiple_of(BlockFormat::SIDE) || start + length == edge)
    };
    match is_aligned(offset.x, size.width, whole.width) && is_aligned(offset.y, size.height, whole.height) {
        true => Ok(()),
        false => {
            Err(invalid_operation!("a region of {size} at ({}, {}) cuts through compressed blocks", offset.x, offset.y))
        }
    }
}

/// Like `locate`, for pixels that are not compressed yet. From the corner, those may end anywhere.
pub(super) fn locate_pixels(
    kind: TextureKind,
    description: &Description,
    offset: [GLint; 3],
    size: Size,
) -> Result<Offset> {
    let start = locate(kind, description, offset, size)?;
    if description.format.storage.block_format().is_some() && start != Offset::ZERO {
        check_blocks(description, start, size)?;
    }
    Ok(start)
}

/// What a new level starts with.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Start {
    Zeros,
    /// Every texel will be written.
    Anything,
}

impl Context {
    pub fn tex_image(
        &mut self,
        name: ImageName,
        internal_format: GLenum,
        border: GLint,
        image: ClientImage,
    ) -> Result<()> {
        let (target, slot) = name.check_allowing_proxy()?;
        let (client, size) = image.check(Accepts::Texture)?;
        let format = match internal_format {
            // Programs ask a proxy which paletted format to use.
            GL_COLOR_INDEX if target.proxy && client.ty.size() == 1 => InternalFormat::from_gl(GL_COLOR_INDEX8_EXT),
            GL_COLOR_INDEX if target.proxy => InternalFormat::from_gl(GL_COLOR_INDEX16_EXT),
            _ => InternalFormat::from_gl(internal_format),
        };
        check_texture_format(client.format, format.map(|format| format.storage))?;
        if target.kind == TextureKind::Rectangle
            && (client.format.is_color_index() || format.is_some_and(|format| format.storage.is_paletted()))
        {
            return Err(invalid_enum!("a rectangle texture takes no colour indices"));
        }
        let format = format.ok_or_else(|| invalid_value!("internalformat cannot be {}", EnumName(internal_format)))?;
        check_compatible(format.storage, client)?;
        let keep_indices = format.storage.is_paletted();
        let description = describe(
            target,
            format,
            self.transferred_size(client.format, keep_indices, size, name.convolution()),
            border,
        )?;
        if !self.admit(target, slot, &description)? {
            return Ok(());
        }

        let Some(pixels) = self.unpack(&image.input, client, size, Shape::of(name.dimensions))? else {
            return self.define_level(target.kind, slot, description, Start::Zeros, |_| Ok(()));
        };
        let pixels = self.transfer(pixels.view(), Swizzle::IDENTITY, name.convolution(), keep_indices)?;
        self.define_level_from(target.kind, slot, description, &pixels, Offset::ZERO)
    }

    pub fn save_tex_image(
        &mut self,
        name: ImageName,
        internal_format: GLenum,
        border: GLint,
        image: ClientImage,
    ) -> Result<()> {
        if name.is_proxy() {
            return self.leave_batch().and_then(|()| self.tex_image(name, internal_format, border, image));
        }
        let image = self.capture_image(image, Shape::of(name.dimensions), LONGEST_SIDE);
        let command = name.command(["glTexImage1D", "glTexImage2D", "glTexImage3D"]);
        self.record(command, move |context| context.tex_image(name, internal_format, border, image.clone()))
    }

    pub fn tex_sub_image(&mut self, name: ImageName, offset: [GLint; 3], image: ClientImage) -> Result<()> {
        let (kind, slot) = name.check()?;
        let (client, size) = image.check(Accepts::Texture)?;
        let description = self.existing_level(kind, slot);
        check_texture_format(client.format, description.as_ref().ok().map(|level| level.format.storage))?;
        let description = description?;
        check_compatible(description.format.storage, client)?;
        let keep_indices = description.format.storage.is_paletted();
        let stored_size = self.transferred_size(client.format, keep_indices, size, name.convolution());
        let start = locate_pixels(kind, &description, offset, stored_size)?;

        let Some(pixels) = self.unpack(&image.input, client, size, Shape::of(name.dimensions))? else { return Ok(()) };
        let pixels = self.transfer(pixels.view(), Swizzle::IDENTITY, name.convolution(), keep_indices)?;
        self.change_level_from(kind, slot, &description, &pixels, start)
    }

    pub fn save_tex_sub_image(&mut self, name: ImageName, offset: [GLint; 3], image: ClientImage) -> Result<()> {
        let image = self.capture_image(image, Shape::of(name.dimensions), LONGEST_SIDE);
        let command = name.command(["glTexSubImage1D", "glTexSubImage2D", "glTexSubImage3D"]);
        self.record(command, move |context| context.tex_sub_image(name, offset, image.clone()))
    }

    pub fn generate_mipmap(&mut self, target: GLenum) -> Result<()> {
        let kind = TextureKind::from_gl(target).filter(|&kind| kind != TextureKind::Rectangle);
        let object = Arc::clone(self.bound_texture(kind.ok_or_else(|| Error::bad_enum("target", target))?));
        let mut texture = object.edit(&self.shared.textures);
        if object.kind == TextureKind::Cube && texture.common_base().is_none() {
            return Err(invalid_operation!("the faces of the cube map differ, or some are missing"));
        }
        Ok((0..object.kind.faces()).try_for_each(|face| texture.generate_mipmap(face, &mut self.renderer))?)
    }

    /// Checks that a new image fits, and says whether there is one to define: a proxy only notes the outcome.
    pub(super) fn admit(&mut self, target: ImageTarget, slot: Slot, description: &Description) -> Result<bool> {
        let fit = check_fit(target.kind, slot, description);
        if !target.proxy {
            return fit.map(|()| true);
        }
        self.textures.proxies.insert((target.kind, slot.level), fit.ok().map(|()| *description));
        Ok(false)
    }

    pub(super) fn existing_level(&self, kind: TextureKind, slot: Slot) -> Result<Description> {
        let description = self.bound_texture(kind).lock().level(slot).map(|level| level.description);
        description.ok_or_else(|| invalid_operation!("level {} of the texture was never defined", slot.level))
    }

    /// Defines a level with `pixels` at `offset`, and zeros around them.
    pub(super) fn define_level_from(
        &mut self,
        kind: TextureKind,
        slot: Slot,
        description: Description,
        pixels: &Transferred,
        offset: Offset,
    ) -> Result<()> {
        let start = if covers(pixels, &description) { Start::Anything } else { Start::Zeros };
        self.define_level(kind, slot, description, start, |level| Ok(level.store(pixels, offset)?))
    }

    pub(super) fn define_level(
        &mut self,
        kind: TextureKind,
        slot: Slot,
        description: Description,
        start: Start,
        fill: impl FnOnce(&mut Level) -> Result<()>,
    ) -> Result<()> {
        let object = Arc::clone(self.bound_texture(kind));
        let mut texture = object.edit(&self.shared.textures);
        let mut level = match start {
            Start::Zeros => Level::blank(description)?,
            Start::Anything => Level::undefined(description, texture.level(slot), &mut self.renderer)?,
        };
        fill(&mut level)?;
        texture.set_level(slot, level);
        Ok(texture.level_changed(slot, &mut self.renderer)?)
    }

    pub(super) fn change_level_from(
        &mut self,
        kind: TextureKind,
        slot: Slot,
        description: &Description,
        pixels: &Transferred,
        offset: Offset,
    ) -> Result<()> {
        if pixels.size().is_empty() || pixels.is_consumed() {
            return Ok(());
        }
        let contents = if covers(pixels, description) { Contents::Discard } else { Contents::Keep };
        self.change_level(kind, slot, description, contents, |level| Ok(level.store(pixels, offset)?))
    }

    /// `description` is what the command was checked against. If another context has since redefined the level, the
    /// change counts as having come first.
    pub(super) fn change_level(
        &mut self,
        kind: TextureKind,
        slot: Slot,
        description: &Description,
        contents: Contents,
        change: impl FnOnce(&mut Level) -> Result<()>,
    ) -> Result<()> {
        let object = Arc::clone(self.bound_texture(kind));
        let mut texture = object.edit(&self.shared.textures);
        let Some(level) = texture.level_mut(slot).filter(|level| level.description == *description) else {
            return Ok(());
        };
        self.renderer.make_writable(&mut level.image, contents)?;
        change(level)?;
        Ok(texture.level_changed(slot, &mut self.renderer)?)
    }
}

/// Whether storing `pixels` leaves nothing of what the level held.
fn covers(pixels: &Transferred, level: &Description) -> bool {
    let keeps_stencil = level.format.storage == Storage::DepthStencil && !pixels.source().format().has_stencil();
    pixels.size() == level.size && !pixels.is_consumed() && !keeps_stencil
}
