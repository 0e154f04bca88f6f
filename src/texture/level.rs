//! One image of a texture.

use std::sync::Arc;

use super::{BlockFormat, Element, InternalFormat, Storage};
use crate::image::{Channels, Image, OutOfMemory, SharedImage};
use crate::pixel::{
    self, Encoding, Format, Layout, Offset, Operations, PixelBuffer, Pixels, Rgba, Size, Transferred, Type,
};
use crate::render::{Contents, Renderer};

const INDICES: Layout = Layout::new(Format::ColorIndex, Type::U16);

/// All that is known of an image but its texels. It is the whole state of a proxy.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Description {
    pub format: InternalFormat,
    /// With the border.
    pub size: Size,
    pub border: bool,
}

impl Description {
    /// Whether it is within the limit on one image's memory.
    pub fn fits_in_memory(&self) -> bool {
        self.size.area().saturating_mul(self.format.storage.texel_format().bytes()) <= i32::MAX as usize
    }
}

/// The colours of paletted textures. A changed palette is a new one, so its address identifies its contents.
#[derive(Clone, Debug)]
pub struct Palette {
    pub format: InternalFormat,
    /// A power of two of them, expanded like texels.
    pub entries: Arc<[Rgba]>,
}

impl Default for Palette {
    /// The one white entry that stands in for a palette that was never defined.
    fn default() -> Self {
        let storage = Storage::Color { channels: Channels::Rgba, element: Element::Unorm8, srgb: false };
        Self { format: InternalFormat { name: 0, identity: 0, storage }, entries: Arc::new([[1.0; 4]]) }
    }
}

impl Palette {
    pub fn channels(&self) -> Channels {
        self.format.storage.channels().unwrap_or_default()
    }
}

/// The form in which a program can read an image back, where that is not the form that draws sample.
enum Encoded {
    Blocks { format: BlockFormat, bytes: Vec<u8> },
    Indices { indices: PixelBuffer, mask: u16, decoded_with: Option<Arc<[Rgba]>> },
}

pub struct Level {
    pub description: Description,
    /// What draws sample. It is replaced, not overwritten, while queued draws need the old texels.
    pub image: SharedImage,
    encoded: Option<Encoded>,
}

impl Level {
    /// A level whose components are all zero.
    pub fn blank(description: Description) -> Result<Self, OutOfMemory> {
        let storage = description.format.storage;
        let mut image = Image::new(storage.texel_format(), description.size.try_into()?)?;
        // A block of zeros is opaque black in DXT1, and what the plain formats hold in the others.
        let opaque = storage.block_format() == Some(BlockFormat::Dxt1Alpha);
        if opaque || storage.channels().is_some_and(|channels| !channels.has_alpha()) {
            fill_with_black(&mut image);
        }
        Self::around(image.into(), description)
    }

    /// A level whose texels are all to be written. It takes over the memory of `previous` if that has the same shape.
    pub fn undefined(
        description: Description,
        previous: Option<&Self>,
        renderer: &mut Renderer,
    ) -> Result<Self, OutOfMemory> {
        let (format, extent) = (description.format.storage.texel_format(), description.size.try_into()?);
        let has_shape = |image: &&SharedImage| image.layout().format == format && image.layout().extent == extent;
        let Some(mut image) = previous.map(|level| &level.image).filter(has_shape).cloned() else {
            return Self::around(SharedImage::new(format, extent)?, description);
        };
        renderer.make_writable(&mut image, Contents::Discard)?;
        Self::around(image, description)
    }

    fn around(image: SharedImage, description: Description) -> Result<Self, OutOfMemory> {
        let Description { format: InternalFormat { storage, .. }, size, .. } = description;
        let encoded = match (storage, storage.block_format()) {
            (_, Some(format)) => {
                let bytes = bytemuck::try_zeroed_vec(format.image_bytes(size)).map_err(|()| OutOfMemory)?;
                Some(Encoded::Blocks { format, bytes })
            }
            (Storage::Paletted { bits }, _) => {
                let (indices, mask) = (PixelBuffer::zeroed(INDICES, size)?, u16::MAX >> (16 - bits));
                Some(Encoded::Indices { indices, mask, decoded_with: None })
            }
            _ => None,
        };
        Ok(Self { description, image, encoded })
    }

    pub fn storage(&self) -> Storage {
        self.description.format.storage
    }

    pub fn blocks(&self) -> Option<&[u8]> {
        if let Some(Encoded::Blocks { bytes, .. }) = &self.encoded { Some(bytes) } else { None }
    }

    pub fn indices(&self) -> Option<Pixels<'_>> {
        if let Some(Encoded::Indices { indices, .. }) = &self.encoded { Some(indices.view()) } else { None }
    }

    /// Stores `source` in the texels from `to` on. The image must be writable.
    pub fn store(&mut self, source: &Transferred, to: Offset) -> Result<(), OutOfMemory> {
        let size = source.size();
        if size.is_empty() || source.is_consumed() {
            return Ok(());
        }
        let encoding = self.storage().encoding();
        match &mut self.encoded {
            None => source.write(Offset::ZERO, self.image.write().view_mut().window(to, size), &encoding),
            Some(Encoded::Indices { indices, mask, decoded_with }) => {
                let mut window = indices.view_mut().window(to, size);
                source.write(Offset::ZERO, window.reborrow(), &encoding);
                for (y, z) in size.rows() {
                    bytemuck::cast_slice_mut(window.row(y, z)).iter_mut().for_each(|index: &mut u16| *index &= *mask);
                }
                *decoded_with = None;
            }
            Some(Encoded::Blocks { format, .. }) => {
                // Blocks that are covered in part keep their other texels, as nearly as compression lets them.
                let (format, (start, covered)) = (*format, whole_blocks(to, size, self.description.size));
                let mut texels = PixelBuffer::copy_of(self.image.read().view().window(start, covered))?;
                source.write(
                    Offset::ZERO,
                    texels.view_mut().window(Offset::flat(to.x - start.x, to.y - start.y), size),
                    &encoding,
                );
                let mut blocks = bytemuck::try_zeroed_vec(format.image_bytes(covered)).map_err(|()| OutOfMemory)?;
                format.compress(texels.view(), &mut blocks);
                self.store_blocks(&blocks, start, covered);
            }
        }
        Ok(())
    }

    /// Like `store`, for whole blocks that are compressed already.
    pub fn store_blocks(&mut self, blocks: &[u8], to: Offset, size: Size) {
        let Some(Encoded::Blocks { format, bytes }) = &mut self.encoded else { return };
        if size.is_empty() {
            return;
        }
        let rows = bytes.chunks_exact_mut(format.row_bytes(self.description.size.width)).skip(to.y / BlockFormat::SIDE);
        for (source, row) in blocks.chunks_exact(format.row_bytes(size.width)).zip(rows) {
            row[format.row_bytes(to.x)..][..source.len()].copy_from_slice(source);
        }
        format.decompress(blocks, self.image.write().view_mut().window(to, size));
    }

    /// Brings a paletted level's image up to date with its indices and with `palette`.
    pub fn apply_palette(&mut self, palette: &Palette, renderer: &mut Renderer) -> Result<(), OutOfMemory> {
        if let Some(Encoded::Indices { indices, decoded_with, .. }) = &mut self.encoded
            && !decoded_with.as_ref().is_some_and(|entries| Arc::ptr_eq(entries, &palette.entries))
        {
            renderer.make_writable(&mut self.image, Contents::Discard)?;
            let operations = Operations { palette: Some(Arc::clone(&palette.entries)), ..Operations::default() };
            pixel::convert(indices.view(), &operations, self.image.write().view_mut(), &Encoding::CLAMPED);
            *decoded_with = operations.palette;
        }
        Ok(())
    }
}

/// The blocks that an area touches, as far as they are inside the image.
fn whole_blocks(offset: Offset, size: Size, image: Size) -> (Offset, Size) {
    let start = Offset::flat(offset.x - offset.x % BlockFormat::SIDE, offset.y - offset.y % BlockFormat::SIDE);
    let end = |end: usize, limit| end.next_multiple_of(BlockFormat::SIDE).min(limit);
    (
        start,
        Size::flat(
            end(offset.x + size.width, image.width) - start.x,
            end(offset.y + size.height, image.height) - start.y,
        ),
    )
}

/// Texels are stored expanded, so a format without alpha has ones there.
fn fill_with_black(image: &mut Image) {
    let target = image.view_mut();
    let (layout, size) = (target.grid.layout, target.size());
    let mut texel = [0; 16];
    let texel = &mut texel[..layout.bytes_in(1)];
    texel[3 * layout.ty.size()..].copy_from_slice(&layout.ty.one().to_le_bytes()[..layout.ty.size()]);
    let row = texel.repeat(size.width);
    pixel::for_each_band(target, size.area() * texel.len(), |_, mut band| {
        band.size().rows().for_each(|(y, z)| band.row(y, z).copy_from_slice(&row));
    });
}
