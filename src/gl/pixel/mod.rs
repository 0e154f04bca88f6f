//! The commands that move rectangles of pixels, and the state that controls them.

mod bitmap;
mod color_table;
mod convolution;
mod draw;
mod formats;
mod maps;
mod memory;
mod modes;
mod read;
mod statistics;

use glam::Vec2;

pub use self::convolution::{FilterArguments, MAX_FILTER_SIZE};
pub use self::formats::{Accepts, ClientFormat};
pub use self::memory::{ClientImage, Input, Output, Shape, checked_size};
pub use self::modes::TOPIC;
pub use self::read::Reading;
use super::prelude::*;
use crate::image::{Channels, SharedImage};
use crate::pixel::imaging::Convolution;
use crate::pixel::{
    self, Encoding, Layout, Operations, Pixels, Request, Rgba, Size, StorageModes, Swizzle, Transfer, Transferred, View,
};
use crate::texture::{Element, InternalFormat, Storage};

pub struct PixelState {
    pub pack: StorageModes,
    pub unpack: StorageModes,
    pub transfer: Transfer,
    zoom: Vec2,
    tables: color_table::TableFormats,
    /// By `FilterKind`.
    filter_formats: [GLenum; 3],
    statistics: statistics::StatisticsFormats,
    /// The last image that took pixels through the fragment stages. The next of its size reuses it.
    staging: Option<SharedImage>,
    /// Room for a bitmap in the renderer's bit order.
    bitmap_bits: Vec<u8>,
}

impl Default for PixelState {
    fn default() -> Self {
        Self {
            pack: StorageModes::default(),
            unpack: StorageModes::default(),
            transfer: Transfer::default(),
            zoom: Vec2::ONE,
            tables: color_table::TableFormats::default(),
            filter_formats: [GL_RGBA; 3],
            statistics: statistics::StatisticsFormats::default(),
            staging: None,
            bitmap_bits: Vec::new(),
        }
    }
}

/// The channels of an internal format that a table or filter may have.
fn imaging_channels(internal_format: GLenum) -> Result<Channels> {
    match InternalFormat::from_gl(internal_format).map(|format| format.storage) {
        Some(Storage::Color { channels, element, .. })
            if !matches!(element, Element::Compressed(_))
                && !InternalFormat::is_generic_compressed(internal_format) =>
        {
            Ok(channels)
        }
        _ => Err(Error::bad_enum("internalformat", internal_format)),
    }
}

/// The contents of a table or filter: `source` as RGBA, then scaled and biased, then reduced to `channels`.
fn to_entries(source: Pixels, operations: &Operations, channels: Channels, encoding: Encoding) -> Vec<Rgba> {
    let mut entries = vec![[0.0; 4]; source.size().area()];
    let target = View::tight(bytemuck::cast_slice_mut(&mut entries), Layout::RGBA32F, source.size());
    pixel::convert(source, operations, target, &Encoding { swizzle: channels.stored(), ..encoding });
    entries
}

impl Context {
    /// Sends pixels through the transfer operations. `swizzle` first completes the colours of a framebuffer.
    pub(super) fn transfer<'a>(
        &mut self,
        source: Pixels<'a>,
        swizzle: Swizzle,
        convolution: Convolution,
        keep_indices: bool,
    ) -> Result<Transferred<'a>> {
        let request = Request { swizzle, convolution, color_matrix: self.color_matrix(), keep_indices };
        Ok(self.pixel.transfer.apply(source, &request)?)
    }

    /// Returns the contents of a table or filter to the program.
    fn pack_entries(
        &self,
        output: Output,
        entries: &[Rgba],
        size: Size,
        channels: Channels,
        encoding: Encoding,
    ) -> Result<()> {
        let source = View::tight(bytemuck::cast_slice(entries), Layout::RGBA32F, size);
        self.pack(output, size, |target| {
            pixel::convert(source, &Operations::swizzled(channels.returned()), target, &encoding)
        })
    }
}

impl Output {
    /// For the queries of tables and filters.
    fn of_colors(format: GLenum, ty: GLenum, pointer: ClientPtrMut) -> Result<Self> {
        Ok(Self { pointer, client: ClientFormat::parse(format, ty, Accepts::Colors)?, shape: Shape::Flat })
    }
}
