//! The images that draws write to.

use crate::image::{Channels, Rect, SharedImage};

/// One layer of an image. With multisampling, layer `n` holds sample `n`.
#[derive(Clone, Debug, PartialEq)]
pub struct Attachment {
    pub image: SharedImage,
    pub layer: u32,
    /// Where pixel (0, 0) is in the image: inside a texture's border.
    pub origin: [u32; 2],
}

impl From<SharedImage> for Attachment {
    fn from(image: SharedImage) -> Self {
        Self { image, layer: 0, origin: [0, 0] }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct ColorAttachment {
    pub attachment: Attachment,
    pub channels: Channels,
    /// Which of a fragment program's outputs it takes.
    pub draw_buffer: u8,
}

/// Every attachment covers `width` × `height`. Depth and stencil may name the same image.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Target {
    pub width: u32,
    pub height: u32,
    pub multisampled: bool,
    pub color_index: bool,
    /// The buffers that are drawn to: at most `DRAW_BUFFERS`.
    pub colors: Vec<ColorAttachment>,
    pub depth: Option<Attachment>,
    pub stencil: Option<Attachment>,
}

impl Target {
    pub fn rect(&self) -> Rect {
        Rect::new(0, 0, self.width, self.height)
    }
}
