//! One view of whichever kind of framebuffer is bound.

use super::Selection;
use crate::gl::drawable::{ColorBuffer, Config, Drawable, Size};
use crate::gl::prelude::*;
use crate::image::Channels;
use crate::render::Attachment;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Draw,
    Read,
}

/// A place for an image in a framebuffer. A window's colour buffers are the front one, then the back one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Point {
    Color(usize),
    Depth,
    Stencil,
}

impl Point {
    pub fn window_buffer(self) -> ColorBuffer {
        if self == Self::Color(0) { ColorBuffer::Front } else { ColorBuffer::Back }
    }
}

/// What holds for all the images of a complete framebuffer.
#[derive(Clone, Copy, Debug, Default)]
pub struct Shape {
    pub size: Size,
    pub multisampled: bool,
    pub color_index: bool,
}

/// What a program can learn of one image's texels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct BufferFormat {
    /// `None` if it holds no colours.
    pub channels: Option<Channels>,
    pub rgba_bits: [u32; 4],
    pub depth_bits: u32,
    pub stencil_bits: u32,
}

#[derive(Clone, Debug)]
pub struct Buffer {
    pub attachment: Attachment,
    pub format: BufferFormat,
}

impl Buffer {
    pub fn channels(&self) -> Channels {
        self.format.channels.unwrap_or_default()
    }
}

pub enum Bound<'a> {
    Window { drawable: &'a Drawable, selection: &'a Selection },
    Missing { selection: &'a Selection },
}

impl Bound<'_> {
    pub fn selection(&self) -> &Selection {
        match self {
            Self::Window { selection, .. } | Self::Missing { selection } => selection,
        }
    }

    pub fn drawable(&self) -> Option<&Drawable> {
        if let Self::Window { drawable, .. } = self { Some(drawable) } else { None }
    }

    pub fn window_config(&self) -> Option<&Config> {
        self.drawable().map(Drawable::config)
    }

    pub fn complete_shape(&self) -> Result<Shape> {
        let Some(drawable) = self.drawable() else {
            return Err(Error::new(GL_INVALID_FRAMEBUFFER_OPERATION, format_args!("the context has no surface")));
        };
        let config = drawable.config();
        Ok(Shape { size: drawable.size(), multisampled: config.multisampled, color_index: config.is_color_index() })
    }

    pub fn format(&self, point: Point) -> Option<BufferFormat> {
        window_format(self.window_config()?, point)
    }

    pub fn buffer(&self, point: Point, role: Role) -> Result<Option<Buffer>> {
        let (Some(drawable), Some(format)) = (self.drawable(), self.format(point)) else { return Ok(None) };
        let image = match (point, role) {
            (Point::Color(_), Role::Draw) => Some(drawable.color_for_drawing(point.window_buffer())?),
            (Point::Color(_), Role::Read) => Some(drawable.color(point.window_buffer())?),
            (Point::Depth, _) => drawable.depth()?,
            (Point::Stencil, _) => drawable.stencil()?,
        };
        Ok(image.map(|image| Buffer { attachment: image.into(), format }))
    }
}

fn window_format(config: &Config, point: Point) -> Option<BufferFormat> {
    let none = BufferFormat::default();
    match point {
        Point::Color(_) => {
            let rgba_bits = config.color.rgba_bits().map(u32::from);
            Some(BufferFormat { channels: Some(config.color.channels()), rgba_bits, ..none })
        }
        Point::Depth => config.depth.then(|| BufferFormat { depth_bits: config.depth_bits(), ..none }),
        Point::Stencil => config.stencil.then(|| BufferFormat { stencil_bits: config.stencil_bits(), ..none }),
    }
}

impl Context {
    pub(super) fn bound_framebuffer(&self, role: Role) -> Bound<'_> {
        let selection = &self.framebuffers.window_selection;
        match if role == Role::Draw { &self.drawables.draw } else { &self.drawables.read } {
            Some(drawable) => Bound::Window { drawable, selection },
            None => Bound::Missing { selection },
        }
    }

    /// Whether the default framebuffer is bound for drawing.
    pub fn draws_to_window(&self) -> bool {
        true
    }

    pub(super) fn change_selection(&mut self, _role: Role, change: impl FnOnce(&mut Selection)) {
        change(&mut self.framebuffers.window_selection);
        self.drawables_changed();
    }

    pub(super) fn is_object_bound(&self, _role: Role) -> bool {
        false
    }
}
