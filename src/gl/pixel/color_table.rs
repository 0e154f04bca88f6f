//! Colour tables: the three of the imaging subset, and the palettes of textures.

use super::{Accepts, ClientImage, Output, Shape, imaging_channels, to_entries};
use crate::gl::prelude::*;
use crate::gl::texture::ImageTarget;
use crate::image::Channels;
use crate::pixel::imaging::{ColorTable, Convolution, Stage};
use crate::pixel::{Encoding, Format, Layout, Operations, Pixels, Rgba, Size, Swizzle};
use crate::render::TextureKind;
use crate::texture::{ComponentBits, InternalFormat, Palette};

const MAX_WIDTH: usize = 65_536;

enum_map!(Stage {
    GL_COLOR_TABLE => First,
    GL_POST_CONVOLUTION_COLOR_TABLE => PostConvolution,
    GL_POST_COLOR_MATRIX_COLOR_TABLE => PostColorMatrix,
});

#[derive(Clone, Copy, PartialEq)]
enum Table {
    Imaging(Stage),
    Palette(TextureKind),
    SharedPalette,
}

impl Table {
    /// Also says whether the target is the table's proxy.
    fn parse(target: GLenum) -> Result<(Self, bool)> {
        let regular = match target {
            GL_PROXY_COLOR_TABLE..=GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE => {
                target - GL_PROXY_COLOR_TABLE + GL_COLOR_TABLE
            }
            _ => ImageTarget::parse(target).ok().filter(|image| image.proxy).map_or(target, |image| image.kind.to_gl()),
        };
        let palette = TextureKind::from_gl(regular).filter(|&kind| kind != TextureKind::Rectangle).map(Self::Palette);
        let shared = (regular == GL_SHARED_TEXTURE_PALETTE_EXT).then_some(Self::SharedPalette);
        let table = Stage::from_gl(regular).map(Self::Imaging).or(palette).or(shared);
        Ok((table.ok_or_else(|| Error::bad_enum("target", target))?, regular != target))
    }

    fn parse_regular(target: GLenum) -> Result<Self> {
        match Self::parse(target)? {
            (table, false) => Ok(table),
            (_, true) => Err(Error::bad_enum("target", target)),
        }
    }
}

/// What queries say of a table.
#[derive(Clone, Copy)]
struct Summary {
    format: GLenum,
    width: usize,
}

impl Summary {
    const EMPTY: Self = Self { format: GL_RGBA, width: 0 };
    const REFUSED: Self = Self { format: 0, width: 0 };
}

pub struct TableFormats {
    /// By `Stage`.
    imaging: [GLenum; 3],
    proxies: Vec<(Table, Summary)>,
}

impl Default for TableFormats {
    fn default() -> Self {
        Self { imaging: [GL_RGBA; 3], proxies: Vec::new() }
    }
}

/// Checks the width of a colour table or a histogram.
pub(super) fn checked_width(width: GLsizei, limit: usize) -> Result<usize> {
    let entries = non_negative("width", width)?;
    if entries != 0 && !entries.is_power_of_two() {
        return Err(invalid_value!("width must be a power of two, and is {width}"));
    }
    if entries > limit {
        return Err(Error::new(GL_TABLE_TOO_LARGE, format_args!("width can be at most {limit}, and is {width}")));
    }
    Ok(entries)
}

impl Context {
    pub fn color_table(&mut self, target: GLenum, internal_format: GLenum, image: ClientImage) -> Result<()> {
        let (table, is_proxy) = Table::parse(target)?;
        let channels = imaging_channels(internal_format)?;
        let (client, size) = image.check(Accepts::Colors)?;
        let width = match checked_width(image.size[0], MAX_WIDTH) {
            Ok(0) if !matches!(table, Table::Imaging(_)) => {
                return Err(invalid_value!("a palette needs at least one entry"));
            }
            Err(error) if !is_proxy || error.code() != GL_TABLE_TOO_LARGE => return Err(error),
            width => width.ok(),
        };
        if is_proxy {
            let proxies = &mut self.pixel.tables.proxies;
            proxies.retain(|(proxy, _)| *proxy != table);
            proxies.push((table, width.map_or(Summary::REFUSED, |width| Summary { format: internal_format, width })));
            return Ok(());
        }
        let entries = match self.unpack(&image.input, client, size, Shape::Flat)? {
            Some(pixels) => self.table_entries(table, pixels.view(), Swizzle::IDENTITY, channels)?,
            None => vec![channels.stored().apply([0.0; 4]); size.width],
        };
        self.set_table(table, internal_format, ColorTable { channels, entries });
        Ok(())
    }

    pub fn save_color_table(&mut self, target: GLenum, internal_format: GLenum, image: ClientImage) -> Result<()> {
        if matches!(Table::parse(target), Ok((_, true))) {
            return self.leave_batch().and_then(|()| self.color_table(target, internal_format, image));
        }
        let image = self.capture_image(image, Shape::Flat, MAX_WIDTH);
        self.record("glColorTable", move |context| context.color_table(target, internal_format, image.clone()))
    }

    pub fn copy_color_table(
        &mut self,
        target: GLenum,
        internal_format: GLenum,
        corner: [GLint; 2],
        width: GLsizei,
    ) -> Result<()> {
        let (table, channels) = (Table::Imaging(Stage::parse("target", target)?), imaging_channels(internal_format)?);
        let entries = self.copy_table_entries(table, corner, checked_width(width, MAX_WIDTH)?, channels)?;
        self.set_table(table, internal_format, ColorTable { channels, entries });
        Ok(())
    }

    pub fn color_sub_table(&mut self, target: GLenum, start: GLsizei, image: ClientImage) -> Result<()> {
        let table = Table::parse_regular(target)?;
        let (client, size) = image.check(Accepts::Colors)?;
        self.change_table(table, start, size.width, |context, channels| {
            match context.unpack(&image.input, client, size, Shape::Flat)? {
                Some(pixels) => context.table_entries(table, pixels.view(), Swizzle::IDENTITY, channels),
                None => Ok(Vec::new()),
            }
        })
    }

    pub fn save_color_sub_table(&mut self, target: GLenum, start: GLsizei, image: ClientImage) -> Result<()> {
        let image = self.capture_image(image, Shape::Flat, MAX_WIDTH);
        self.record("glColorSubTable", move |context| context.color_sub_table(target, start, image.clone()))
    }

    pub fn copy_color_sub_table(
        &mut self,
        target: GLenum,
        start: GLsizei,
        corner: [GLint; 2],
        width: GLsizei,
    ) -> Result<()> {
        let (table, count) = (Table::Imaging(Stage::parse("target", target)?), non_negative("width", width)?);
        self.change_table(table, start, count, |context, channels| {
            context.copy_table_entries(table, corner, count, channels)
        })
    }

    pub fn color_table_parameter(&mut self, target: GLenum, name: GLenum, params: Params) -> Result<()> {
        let factors = &mut self.pixel.transfer.imaging.modes.table_factors[Stage::parse("target", target)? as usize];
        match name {
            GL_COLOR_TABLE_SCALE => factors.scale = params.floats()?,
            GL_COLOR_TABLE_BIAS => factors.bias = params.floats()?,
            _ => return Err(Error::bad_enum("pname", name)),
        }
        Ok(())
    }

    pub fn get_color_table(&mut self, target: GLenum, format: GLenum, ty: GLenum, pointer: ClientPtrMut) -> Result<()> {
        let (_, ColorTable { channels, entries }) = self.table(Table::parse_regular(target)?);
        let output = Output::of_colors(format, ty, pointer)?;
        self.pack_entries(output, &entries, Size::flat(entries.len(), 1), channels, Encoding::CLAMPED)
    }

    pub fn get_color_table_parameter(&mut self, target: GLenum, name: GLenum) -> Result<Value> {
        let (table, is_proxy) = Table::parse(target)?;
        let summary = if is_proxy {
            let proxy = self.pixel.tables.proxies.iter().find(|(proxy, _)| *proxy == table);
            proxy.map_or(Summary::EMPTY, |&(_, summary)| summary)
        } else {
            let (format, contents) = self.table(table);
            Summary { format, width: contents.entries.len() }
        };
        // Imaging works in floats, and paletted textures are decoded to bytes.
        let resolution = if matches!(table, Table::Imaging(_)) { 32 } else { 8 };
        let channels = imaging_channels(summary.format).ok().filter(|_| summary.width > 0);
        let bits = channels.map(|channels| ComponentBits::of_channels(channels, resolution)).unwrap_or_default();
        let factors = &self.pixel.transfer.imaging.modes.table_factors;
        Ok(match (name, table) {
            (GL_COLOR_TABLE_SCALE, Table::Imaging(stage)) if !is_proxy => factors[stage as usize].scale.into(),
            (GL_COLOR_TABLE_BIAS, Table::Imaging(stage)) if !is_proxy => factors[stage as usize].bias.into(),
            (GL_COLOR_TABLE_FORMAT, _) => summary.format.into(),
            (GL_COLOR_TABLE_WIDTH, _) => summary.width.into(),
            (GL_COLOR_TABLE_RED_SIZE, _) => bits.red.into(),
            (GL_COLOR_TABLE_GREEN_SIZE, _) => bits.green.into(),
            (GL_COLOR_TABLE_BLUE_SIZE, _) => bits.blue.into(),
            (GL_COLOR_TABLE_ALPHA_SIZE, _) => bits.alpha.into(),
            (GL_COLOR_TABLE_LUMINANCE_SIZE, _) => bits.luminance.into(),
            (GL_COLOR_TABLE_INTENSITY_SIZE, _) => bits.intensity.into(),
            _ => return Err(Error::bad_enum("pname", name)),
        })
    }

    /// An imaging table has a scale and a bias of its own. A palette goes through the transfer, like a texture.
    fn table_entries(
        &mut self,
        table: Table,
        pixels: Pixels,
        swizzle: Swizzle,
        channels: Channels,
    ) -> Result<Vec<Rgba>> {
        if let Table::Imaging(stage) = table {
            let factors = self.pixel.transfer.imaging.modes.table_factors[stage as usize];
            return Ok(to_entries(pixels, &Operations::scaled(swizzle, factors), channels, Encoding::CLAMPED));
        }
        let pixels = self.transfer(pixels, swizzle, Convolution::None, false)?;
        let encoding = Encoding { swizzle: channels.stored(), ..Encoding::CLAMPED };
        Ok(pixels.to_buffer(Layout::RGBA32F, &encoding)?.as_slice().to_vec())
    }

    fn copy_table_entries(
        &mut self,
        table: Table,
        corner: [GLint; 2],
        count: usize,
        channels: Channels,
    ) -> Result<Vec<Rgba>> {
        let reading = self.read_colors(corner, Size::flat(count, 1))?;
        reading.with_pixels(|pixels| self.table_entries(table, pixels, reading.swizzle, channels))
    }

    /// The colours of a whole rectangle, for a table or a filter.
    pub(super) fn read_colors(&mut self, corner: [GLint; 2], size: Size) -> Result<super::Reading> {
        let mut reading = self.read_area(Format::Rgba, corner, size, Convolution::None)?;
        if reading.holds_indices() {
            return Err(invalid_operation!("the framebuffer has no colours, only colour indices"));
        }
        reading.pad(size)?;
        Ok(reading)
    }

    /// Replaces `count` entries. A palette ignores those past its end.
    fn change_table(
        &mut self,
        table: Table,
        start: GLsizei,
        count: usize,
        new_entries: impl FnOnce(&mut Self, Channels) -> Result<Vec<Rgba>>,
    ) -> Result<()> {
        let ((format, mut contents), start) = (self.table(table), non_negative("start", start)?);
        let width = contents.entries.len();
        if matches!(table, Table::Imaging(_)) && start + count > width {
            return Err(invalid_value!("{count} entries from {start} on do not fit in a table of {width}"));
        }
        let entries = new_entries(self, contents.channels)?;
        contents.entries.iter_mut().skip(start).zip(entries).for_each(|(old, new)| *old = new);
        if width > 0 {
            self.set_table(table, format, contents);
        }
        Ok(())
    }

    /// A table's internal format, and a copy of its contents.
    fn table(&self, table: Table) -> (GLenum, ColorTable) {
        let palette = match table {
            Table::Imaging(stage) => {
                return (
                    self.pixel.tables.imaging[stage as usize],
                    self.pixel.transfer.imaging.tables[stage as usize].clone(),
                );
            }
            Table::Palette(kind) => self.bound_texture(kind).lock().palette.clone(),
            Table::SharedPalette => self.textures.shared_palette.clone(),
        };
        palette.map_or((GL_RGBA, ColorTable::default()), |Palette { format, entries }| {
            (
                format.name,
                ColorTable { channels: format.storage.channels().unwrap_or_default(), entries: entries.to_vec() },
            )
        })
    }

    fn set_table(&mut self, table: Table, format: GLenum, contents: ColorTable) {
        let palette =
            || InternalFormat::from_gl(format).map(|format| Palette { format, entries: contents.entries[..].into() });
        match table {
            Table::Palette(kind) => self.bound_texture(kind).edit(&self.shared.textures).palette = palette(),
            Table::SharedPalette => self.textures.set_shared_palette(palette()),
            Table::Imaging(stage) => {
                self.pixel.tables.imaging[stage as usize] = format;
                self.pixel.transfer.imaging.tables[stage as usize] = contents;
            }
        }
    }
}
