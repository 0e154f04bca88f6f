//! One image of a framebuffer, and its format as programs see it.

use crate::framebuffer::Plane;
use crate::gl::drawable::{Config, Size};
use crate::image::{Channels, SharedImage};
use crate::pixel::Precision;
use crate::render::Attachment;
use crate::render::limits::{DEPTH_BITS, DRAW_BUFFERS, SAMPLES, STENCIL_BITS};
use crate::texture::Storage;

pub const COLOR_ATTACHMENTS: usize = DRAW_BUFFERS;

/// A place for an image in a framebuffer. A window's colour buffers are the front one, then the back one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Point {
    Color(usize),
    Depth,
    Stencil,
}

impl Point {
    pub const COUNT: usize = COLOR_ATTACHMENTS + 2;

    pub fn all() -> impl Iterator<Item = Self> {
        (0..COLOR_ATTACHMENTS).map(Self::Color).chain([Self::Depth, Self::Stencil])
    }

    /// Its place in `all`.
    pub fn index(self) -> usize {
        match self {
            Self::Color(index) => index,
            Self::Depth => COLOR_ATTACHMENTS,
            Self::Stencil => COLOR_ATTACHMENTS + 1,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct BufferFormat {
    /// `None` unless colours can be drawn to it.
    pub channels: Option<Channels>,
    pub rgba_bits: [u32; 4],
    pub depth_bits: u32,
    pub stencil_bits: u32,
    pub precision: Precision,
    pub srgb: bool,
}

impl BufferFormat {
    pub fn stencil() -> Self {
        Self { stencil_bits: STENCIL_BITS, ..Self::default() }
    }

    pub fn of_storage(storage: Storage) -> Self {
        let bits = storage.bits();
        Self {
            channels: storage.channels().filter(|_| storage.block_format().is_none()),
            rgba_bits: [bits.red, bits.green, bits.blue, bits.alpha],
            depth_bits: bits.depth.min(DEPTH_BITS),
            stencil_bits: bits.stencil,
            precision: storage.encoding().precision,
            srgb: storage.is_srgb(),
        }
    }

    /// `None` if the window lacks that buffer.
    pub fn of_window(config: &Config, point: Point) -> Option<Self> {
        match point {
            Point::Color(_) => {
                let (channels, rgba_bits) = (Some(config.color.channels()), config.color.rgba_bits().map(u32::from));
                Some(Self { channels, rgba_bits, ..Self::default() })
            }
            Point::Depth => config.depth.then(|| Self { depth_bits: config.depth_bits(), ..Self::default() }),
            Point::Stencil => config.stencil.then(Self::stencil),
        }
    }

    pub fn suits(&self, point: Point) -> bool {
        match point {
            Point::Color(_) => self.channels.is_some(),
            Point::Depth => self.depth_bits > 0,
            Point::Stencil => self.stencil_bits > 0,
        }
    }

    /// Red, green, blue, alpha, depth and stencil: the order of the queries' names.
    pub fn bits(&self) -> [u32; 6] {
        let [red, green, blue, alpha] = self.rgba_bits;
        [red, green, blue, alpha, self.depth_bits, self.stencil_bits]
    }
}

#[derive(Clone, Debug)]
pub struct Buffer {
    pub image: SharedImage,
    pub layer: u32,
    pub multisampled: bool,
    pub format: BufferFormat,
}

impl Buffer {
    pub fn size(&self) -> Size {
        let extent = self.image.layout().extent;
        Size::new(extent.width, extent.height)
    }

    pub fn channels(&self) -> Channels {
        self.format.channels.unwrap_or_default()
    }

    pub fn attachment(&self) -> Attachment {
        Attachment { image: self.image.clone(), layer: self.layer }
    }

    pub fn plane(&self) -> Plane {
        let samples = if self.multisampled { SAMPLES as u32 } else { 1 };
        Plane { image: self.image.clone(), first_layer: self.layer, samples }
    }
}
