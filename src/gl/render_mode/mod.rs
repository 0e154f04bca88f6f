//! Selection and feedback, where primitives are reported to the program instead of drawn.

mod feedback;
mod selection;

use bytemuck::Pod;
use feedback::Feedback;
use selection::Selection;

use super::prelude::*;
use crate::render::Geometry;

#[derive(Clone, Copy, Default, PartialEq)]
enum RenderMode {
    #[default]
    Render,
    Select,
    Feedback,
}

enum_map!(RenderMode { GL_RENDER => Render, GL_SELECT => Select, GL_FEEDBACK => Feedback });

#[derive(Default)]
pub struct RenderModes {
    mode: RenderMode,
    pub selection: Selection,
    pub feedback: Feedback,
}

/// The program's array, which is filled as far as it goes.
#[derive(Default)]
pub struct Output<T> {
    array: ClientPtrMut<T>,
    /// `None` until the program has given an array.
    capacity: Option<usize>,
    /// Counts on past the capacity.
    length: usize,
}

impl<T: Pod> Output<T> {
    fn new(capacity: GLsizei, array: ClientPtrMut<T>) -> Result<Self> {
        let capacity = non_negative("size", capacity)?;
        if capacity > 0 && array.is_null() {
            return Err(invalid_value!("buffer is null"));
        }
        Ok(Self { array, capacity: Some(capacity), length: 0 })
    }

    pub fn address(&self) -> usize {
        self.array.address()
    }

    fn capacity(&self) -> usize {
        self.capacity.unwrap_or(0)
    }

    fn write(&mut self, values: &[T]) {
        for &value in values {
            if self.length < self.capacity() {
                self.array.write_at(self.length, value);
            }
            self.length = self.length.saturating_add(1);
        }
    }

    /// Starts again from the beginning, and gives how much was written, unless it did not fit.
    fn rewind(&mut self) -> Option<usize> {
        Some(std::mem::take(&mut self.length)).filter(|&length| length <= self.capacity())
    }
}

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { render_modes: modes, .. }| {
        GL_RENDER_MODE => modes.mode,
        GL_NAME_STACK_DEPTH => modes.selection.depth(),
        GL_MAX_NAME_STACK_DEPTH => selection::MAX_NAMES,
        GL_SELECTION_BUFFER_SIZE => modes.selection.output.capacity(),
        GL_FEEDBACK_BUFFER_SIZE => modes.feedback.output.capacity(),
        GL_FEEDBACK_BUFFER_TYPE => modes.feedback.format,
    }),
    ..Topic::EMPTY
};

impl Context {
    /// False in selection and feedback mode, where nothing reaches the framebuffer.
    #[inline]
    pub fn is_rendering(&self) -> bool {
        self.render_modes.mode == RenderMode::Render
    }

    pub fn render_mode(&mut self, mode: GLenum) -> Result<GLint> {
        let mode = RenderMode::parse("mode", mode)?;
        let modes = &mut self.render_modes;
        match mode {
            RenderMode::Select if modes.selection.output.capacity.is_none() => {
                return Err(invalid_operation!("GL_SELECT needs a call to glSelectBuffer first"));
            }
            RenderMode::Feedback if modes.feedback.output.capacity.is_none() => {
                return Err(invalid_operation!("GL_FEEDBACK needs a call to glFeedbackBuffer first"));
            }
            _ => {}
        }
        let count = match std::mem::replace(&mut modes.mode, mode) {
            RenderMode::Render => Some(0),
            RenderMode::Select => modes.selection.finish(),
            RenderMode::Feedback => modes.feedback.output.rewind(),
        };
        Ok(count.map_or(-1, |count| count as GLint))
    }

    /// Reports geometry, in either of the two modes.
    pub fn capture(&mut self, geometry: &Geometry) {
        let is_indexed = self.config.is_color_index();
        let RenderModes { mode, selection, feedback } = &mut self.render_modes;
        self.renderer.capture(&mut self.state, geometry, &mut |primitive| match mode {
            RenderMode::Select => selection.add_primitive(primitive),
            _ => feedback.add_primitive(primitive, is_indexed),
        });
    }

    /// Reports a bitmap or a pixel rectangle at a valid raster position. Gives false if it is to be drawn instead.
    #[inline]
    pub fn report_pixels(&mut self, token: GLenum) -> bool {
        if self.render_modes.mode == RenderMode::Feedback {
            self.render_modes.feedback.add(token, &[&self.raster.vertex], self.config.is_color_index());
        }
        !self.is_rendering()
    }

    /// A valid raster position is a hit.
    pub fn report_raster_position(&mut self) {
        if self.render_modes.mode == RenderMode::Select {
            self.render_modes.selection.add_vertex(&self.raster.vertex);
        }
    }
}
