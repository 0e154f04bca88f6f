//! One view of whichever kind of framebuffer is bound.

use std::sync::Arc;

use super::buffer::{Buffer, BufferFormat, Point};
use super::object::{Framebuffer, Snapshot};
use super::selection::Selection;
use crate::gl::drawable::{ColorBuffer, Config, Drawable, Size};
use crate::gl::prelude::*;
use crate::image::Rect;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Draw,
    Read,
}

impl Role {
    /// Where one framebuffer is meant, `GL_FRAMEBUFFER` means the draw framebuffer.
    pub fn parse(target: GLenum) -> Result<Self> {
        match target {
            GL_FRAMEBUFFER | GL_DRAW_FRAMEBUFFER => Ok(Self::Draw),
            GL_READ_FRAMEBUFFER => Ok(Self::Read),
            _ => Err(Error::bad_enum("target", target)),
        }
    }
}

/// What holds for all the images of a complete framebuffer.
#[derive(Clone, Copy, Debug, Default)]
pub struct Shape {
    pub size: Size,
    pub multisampled: bool,
    pub color_index: bool,
}

/// Why a framebuffer cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Incomplete {
    NoSurface,
    NothingAttached,
    EmptyImage(Point),
    WrongFormat(Point),
    MixedSamples,
}

impl Incomplete {
    pub fn status(self) -> GLenum {
        match self {
            Self::NoSurface => GL_FRAMEBUFFER_UNDEFINED,
            Self::NothingAttached => GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
            Self::EmptyImage(_) | Self::WrongFormat(_) => GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
            Self::MixedSamples => GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
        }
    }
}

impl From<Incomplete> for Error {
    fn from(cause: Incomplete) -> Self {
        let name = |point| match point {
            Point::Color(index) => EnumName(GL_COLOR_ATTACHMENT0 + index as GLenum),
            Point::Depth => EnumName(GL_DEPTH_ATTACHMENT),
            Point::Stencil => EnumName(GL_STENCIL_ATTACHMENT),
        };
        let reason = match cause {
            Incomplete::NoSurface => "the context has no surface".into(),
            Incomplete::NothingAttached => "nothing is attached".into(),
            Incomplete::EmptyImage(point) => format!("the image at {} is missing or empty", name(point)),
            Incomplete::WrongFormat(point) => format!("the image's format does not suit {}", name(point)),
            Incomplete::MixedSamples => "its images differ in their number of samples".into(),
        };
        Self::new(GL_INVALID_FRAMEBUFFER_OPERATION, format_args!("the framebuffer is incomplete: {reason}"))
    }
}

/// A framebuffer as it was when it was looked up.
pub struct Bound {
    pub selection: Selection,
    role: Role,
    kind: Kind,
}

#[expect(clippy::large_enum_variant, reason = "it lives briefly, on the stack")]
enum Kind {
    Window(Arc<Drawable>),
    NoSurface,
    Object(Snapshot),
}

fn window_buffer(point: Point) -> ColorBuffer {
    if point == Point::Color(0) { ColorBuffer::Front } else { ColorBuffer::Back }
}

impl Bound {
    pub fn drawable(&self) -> Option<&Drawable> {
        if let Kind::Window(drawable) = &self.kind { Some(drawable) } else { None }
    }

    pub fn window_config(&self) -> Option<Config> {
        self.drawable().map(|drawable| *drawable.config())
    }

    pub fn shape(&self) -> std::result::Result<Shape, Incomplete> {
        match &self.kind {
            Kind::Window(drawable) => {
                let (size, config) = (drawable.size(), drawable.config());
                Ok(Shape { size, multisampled: config.multisampled, color_index: config.is_color_index() })
            }
            Kind::NoSurface => Err(Incomplete::NoSurface),
            Kind::Object(snapshot) => snapshot.shape,
        }
    }

    pub fn format(&self, point: Point) -> Option<BufferFormat> {
        match &self.kind {
            Kind::Window(drawable) => BufferFormat::of_window(drawable.config(), point),
            Kind::NoSurface => None,
            Kind::Object(snapshot) => snapshot.buffers[point.index()].as_ref().map(|buffer| buffer.format),
        }
    }

    /// A window's buffer is allocated now if it is new. It may not have the size of `shape`, if another thread has
    /// just seen the window resized.
    pub fn buffer(&self, point: Point) -> Result<Option<Buffer>> {
        let drawable = match &self.kind {
            Kind::Window(drawable) => drawable,
            Kind::NoSurface => return Ok(None),
            Kind::Object(snapshot) => return Ok(snapshot.buffers[point.index()].clone()),
        };
        let image = match (point, self.role) {
            (Point::Color(_), Role::Draw) => Some(drawable.color_for_drawing(window_buffer(point))?),
            (Point::Color(_), Role::Read) => Some(drawable.color(window_buffer(point))?),
            (Point::Depth, _) => drawable.depth()?,
            (Point::Stencil, _) => drawable.stencil()?,
        };
        let multisampled = drawable.config().multisampled;
        Ok(image.zip(self.format(point)).map(|(image, format)| Buffer { image, layer: 0, multisampled, format }))
    }

    pub fn read_buffer(&self) -> Result<Option<Buffer>> {
        self.selection.read.points().next().map_or(Ok(None), |point| self.buffer(point))
    }

    /// The colour buffers that are drawn to. An image that is named twice is given once.
    pub fn draw_buffers(&self) -> Result<Vec<DrawBuffer>> {
        let mut found = Vec::<DrawBuffer>::new();
        for (output, point) in self.selection.draw_points() {
            if let Some(buffer) = self.buffer(point)?
                && found.iter().all(|other| (&other.buffer.image, other.buffer.layer) != (&buffer.image, buffer.layer))
            {
                found.push(DrawBuffer { output, point, buffer });
            }
        }
        Ok(found)
    }

    /// Has a window show a change that was not made by one of the renderer's draws or clears.
    pub fn add_damage(&self, point: Point, area: Rect) {
        if let Some(drawable) = self.drawable() {
            drawable.add_damage(window_buffer(point), area);
        }
    }
}

pub struct DrawBuffer {
    /// The index of the fragment colour that it gets.
    pub output: u8,
    pub point: Point,
    pub buffer: Buffer,
}

impl Context {
    pub(super) fn bound_object(&self, role: Role) -> Option<&Arc<Framebuffer>> {
        self.framebuffers.objects[role as usize].as_ref()
    }

    pub(super) fn bound_framebuffer(&self, role: Role) -> Bound {
        if let Some(object) = self.bound_object(role) {
            let contents = object.contents.lock();
            return Bound { selection: contents.selection, role, kind: Kind::Object(contents.snapshot()) };
        }
        let drawable = if role == Role::Draw { &self.drawables.draw } else { &self.drawables.read };
        let kind = drawable.clone().map_or(Kind::NoSurface, Kind::Window);
        Bound { selection: self.framebuffers.window_selection, role, kind }
    }

    /// Whether the default framebuffer is bound for drawing.
    pub fn draws_to_window(&self) -> bool {
        self.bound_object(Role::Draw).is_none()
    }

    pub(super) fn selection(&self, role: Role) -> Selection {
        self.bound_object(role).map_or(self.framebuffers.window_selection, |object| object.contents.lock().selection)
    }

    pub(super) fn change_selection(&mut self, role: Role, change: impl FnOnce(&mut Selection)) {
        match self.bound_object(role) {
            Some(object) => object.edit(&self.shared.framebuffers, |contents| change(&mut contents.selection)),
            None => change(&mut self.framebuffers.window_selection),
        }
        self.drawables_changed();
    }
}
