//! Which colour buffers are drawn to and read from.

use super::bound::Role;
use super::buffer::{COLOR_ATTACHMENTS, Point};
use crate::gl::drawable::Config;
use crate::gl::prelude::*;
use crate::render::limits::DRAW_BUFFERS;

/// How many `GL_COLOR_ATTACHMENTi` have a name.
pub const NAMED_COLOR_ATTACHMENTS: usize = 32;

const FRONT: u8 = 1;
const BACK: u8 = 2;

/// An argument of `glDrawBuffer` or `glReadBuffer`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    pub name: GLenum,
    /// A bit for each `Point::Color`.
    buffers: u8,
}

impl Choice {
    const NONE: Self = Self { name: GL_NONE, buffers: 0 };

    pub fn points(self) -> impl Iterator<Item = Point> {
        (0..COLOR_ATTACHMENTS).filter(move |index| self.buffers >> index & 1 != 0).map(Point::Color)
    }
}

/// Each framebuffer has its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Selection {
    /// By fragment colour.
    pub draw: [Choice; DRAW_BUFFERS],
    pub read: Choice,
}

impl Selection {
    pub fn for_window(config: &Config) -> Self {
        let (name, buffers) = if config.double_buffered { (GL_BACK, BACK) } else { (GL_FRONT, FRONT) };
        Self::only(Choice { name, buffers })
    }

    pub fn for_object() -> Self {
        Self::only(Choice { name: GL_COLOR_ATTACHMENT0, buffers: 1 })
    }

    fn only(choice: Choice) -> Self {
        Self { draw: std::array::from_fn(|index| if index == 0 { choice } else { Choice::NONE }), read: choice }
    }

    /// Each buffer that is drawn to, after the index of the fragment colour that it gets.
    pub fn draw_points(&self) -> impl Iterator<Item = (u8, Point)> {
        (0..).zip(self.draw).flat_map(|(index, choice)| choice.points().map(move |point| (index, point)))
    }
}

/// The buffers that a name stands for in a window that has all that a window can have.
fn window_buffers(name: GLenum) -> Option<u8> {
    match name {
        GL_FRONT | GL_FRONT_LEFT => Some(FRONT),
        GL_BACK | GL_BACK_LEFT => Some(BACK),
        GL_LEFT | GL_FRONT_AND_BACK => Some(FRONT | BACK),
        GL_RIGHT | GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => Some(0),
        _ => None,
    }
}

impl Context {
    pub fn draw_buffer(&mut self, name: GLenum) -> Result<()> {
        let draw = Selection::only(self.parse_choice(Role::Draw, name)?).draw;
        self.change_selection(Role::Draw, |selection| selection.draw = draw);
        Ok(())
    }

    pub fn draw_buffers(&mut self, count: GLsizei, names: &[GLenum]) -> Result<()> {
        if non_negative("n", count)? > DRAW_BUFFERS {
            return Err(invalid_value!("n cannot be more than {DRAW_BUFFERS}, and is {count}"));
        }
        let (mut draw, mut taken) = ([Choice::NONE; DRAW_BUFFERS], 0);
        for (choice, &name) in draw.iter_mut().zip(names) {
            if matches!(name, GL_FRONT | GL_BACK | GL_LEFT | GL_RIGHT | GL_FRONT_AND_BACK) {
                return Err(invalid_operation!("bufs cannot hold {}, which may mean several buffers", EnumName(name)));
            }
            *choice = self.parse_choice(Role::Draw, name)?;
            if taken & choice.buffers != 0 {
                return Err(invalid_operation!("bufs holds {} twice", EnumName(name)));
            }
            taken |= choice.buffers;
        }
        self.change_selection(Role::Draw, |selection| selection.draw = draw);
        Ok(())
    }

    pub fn read_buffer(&mut self, name: GLenum) -> Result<()> {
        let read = self.parse_choice(Role::Read, name)?;
        self.change_selection(Role::Read, |selection| selection.read = read);
        Ok(())
    }

    fn parse_choice(&self, role: Role, name: GLenum) -> Result<Choice> {
        let (in_window, in_object) =
            (window_buffers(name), enum_index(name, GL_COLOR_ATTACHMENT0, NAMED_COLOR_ATTACHMENTS));
        let buffers = match (in_window, in_object, self.bound_object(role).is_some()) {
            _ if name == GL_NONE => return Ok(Choice::NONE),
            (None, None, _) => return Err(Error::bad_enum("the buffer", name)),
            (_, Some(index @ ..COLOR_ATTACHMENTS), true) => 1 << index,
            (Some(buffers), _, false) if self.has_back_buffer(role) => buffers,
            (Some(buffers), _, false) => buffers & FRONT,
            _ => 0,
        };
        if buffers == 0 {
            return Err(invalid_operation!("the bound framebuffer has no buffer {}", EnumName(name)));
        }
        Ok(Choice { name, buffers })
    }

    /// A drawable with one buffer takes it for both, so a context that started with `GL_BACK` may return to it.
    pub(super) fn has_back_buffer(&self, role: Role) -> bool {
        self.config.double_buffered
            || self.bound_framebuffer(role).window_config().is_some_and(|config| config.double_buffered)
    }
}
