//! The images that draws write to.

use crate::image::{Channels, Rect, SharedImage, TexelFormat};

/// One layer of an image. With multisampling, layer `n` holds sample `n`.
#[derive(Clone, Debug, PartialEq)]
pub struct Attachment {
    pub image: SharedImage,
    pub layer: u32,
}

impl From<SharedImage> for Attachment {
    fn from(image: SharedImage) -> Self {
        Self { image, layer: 0 }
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
    /// Whether colours may leave [0, 1] on their way to it.
    pub fn is_float(&self) -> bool {
        self.colors.iter().any(|color| color.attachment.image.layout().format == TexelFormat::Rgba32F)
    }

    pub fn rect(&self) -> Rect {
        Rect::new(0, 0, self.width, self.height)
    }
}
