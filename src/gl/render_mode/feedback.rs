//! Feedback: transformed primitives, written to the program's array.

use super::{Output, RenderMode};
use crate::gl::prelude::*;
use crate::render::{Captured, WindowVertex};

#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub(super) enum Format {
    #[default]
    Xy,
    Xyz,
    XyzColor,
    XyzColorTexture,
    XyzwColorTexture,
}

enum_map!(Format {
    GL_2D => Xy,
    GL_3D => Xyz,
    GL_3D_COLOR => XyzColor,
    GL_3D_COLOR_TEXTURE => XyzColorTexture,
    GL_4D_COLOR_TEXTURE => XyzwColorTexture,
});

#[derive(Default)]
pub struct Feedback {
    pub output: Output<f32>,
    pub(super) format: Format,
}

impl Feedback {
    pub(super) fn add_primitive(&mut self, primitive: Captured, is_indexed: bool) {
        match primitive {
            Captured::Point(vertex) => self.add(GL_POINT_TOKEN, &[vertex], is_indexed),
            Captured::Line { ends, resets_stipple: true } => self.add(GL_LINE_RESET_TOKEN, &ends, is_indexed),
            Captured::Line { ends, resets_stipple: false } => self.add(GL_LINE_TOKEN, &ends, is_indexed),
            Captured::Triangle(corners) => self.add(GL_POLYGON_TOKEN, &corners, is_indexed),
        }
    }

    pub(super) fn add(&mut self, token: GLenum, vertices: &[&WindowVertex], is_indexed: bool) {
        self.output.write(&[token as f32]);
        if token == GL_POLYGON_TOKEN {
            self.output.write(&[vertices.len() as f32]);
        }
        let coordinates = match self.format {
            Format::Xy => 2,
            Format::XyzwColorTexture => 4,
            _ => 3,
        };
        for vertex in vertices {
            self.output.write(&vertex.position.to_array()[..coordinates]);
            if self.format >= Format::XyzColor {
                self.output.write(&vertex.color.to_array()[..if is_indexed { 1 } else { 4 }]);
            }
            if self.format >= Format::XyzColorTexture {
                self.output.write(&vertex.tex_coords[0].to_array());
            }
        }
    }
}

impl Context {
    pub fn feedback_buffer(&mut self, size: GLsizei, format: GLenum, array: ClientPtrMut<f32>) -> Result<()> {
        if self.render_modes.mode == RenderMode::Feedback {
            return Err(invalid_operation!("not allowed in feedback mode"));
        }
        self.render_modes.feedback =
            Feedback { output: Output::new(size, array)?, format: Format::parse("type", format)? };
        Ok(())
    }

    pub fn pass_through(&mut self, marker: f32) -> Result<()> {
        if self.render_modes.mode == RenderMode::Feedback {
            self.render_modes.feedback.output.write(&[GL_PASS_THROUGH_TOKEN as f32, marker]);
        }
        Ok(())
    }
}
