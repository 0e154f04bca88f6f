//! Selection: the name stack, and a record of each set of names under which something was in view.

use super::{Output, RenderMode};
use crate::gl::prelude::*;
use crate::render::{Captured, WindowVertex};

pub(super) const MAX_NAMES: usize = 128;

#[derive(Default)]
pub struct Selection {
    pub output: Output<GLuint>,
    names: Vec<GLuint>,
    /// What was hit since the names last changed.
    hit: Option<DepthRange>,
    records: usize,
}

#[derive(Clone, Copy)]
struct DepthRange {
    least: f32,
    greatest: f32,
}

impl Selection {
    pub(super) fn depth(&self) -> usize {
        self.names.len()
    }

    pub(super) fn add_primitive(&mut self, primitive: Captured) {
        let vertices = match &primitive {
            Captured::Point(vertex) => std::slice::from_ref(vertex),
            Captured::Line { ends, .. } => ends,
            Captured::Triangle(corners) => corners,
        };
        vertices.iter().for_each(|vertex| self.add_vertex(vertex));
    }

    pub(super) fn add_vertex(&mut self, vertex: &WindowVertex) {
        let depth = vertex.position.z;
        let hit = self.hit.get_or_insert(DepthRange { least: depth, greatest: depth });
        *hit = DepthRange { least: hit.least.min(depth), greatest: hit.greatest.max(depth) };
    }

    /// Writes the record of the present names, and gives them to be changed.
    fn close_record(&mut self) -> &mut Vec<GLuint> {
        if let Some(hit) = self.hit.take() {
            let scaled = |depth: f32| (f64::from(depth) * f64::from(u32::MAX)).round() as GLuint;
            self.output.write(&[self.names.len() as GLuint, scaled(hit.least), scaled(hit.greatest)]);
            self.output.write(&self.names);
            self.records = self.records.saturating_add(1);
        }
        &mut self.names
    }

    /// Gives the number of records, unless they did not fit.
    pub(super) fn finish(&mut self) -> Option<usize> {
        self.close_record().clear();
        let records = std::mem::take(&mut self.records);
        self.output.rewind().map(|_| records)
    }
}

impl Context {
    pub fn select_buffer(&mut self, size: GLsizei, array: ClientPtrMut<GLuint>) -> Result<()> {
        if self.render_modes.mode == RenderMode::Select {
            return Err(invalid_operation!("not allowed in selection mode"));
        }
        self.render_modes.selection.output = Output::new(size, array)?;
        Ok(())
    }

    /// In the other modes, the name stack's commands are ignored.
    fn active_selection(&mut self) -> Option<&mut Selection> {
        (self.render_modes.mode == RenderMode::Select).then_some(&mut self.render_modes.selection)
    }

    pub fn init_names(&mut self) -> Result<()> {
        if let Some(selection) = self.active_selection() {
            selection.close_record().clear();
        }
        Ok(())
    }

    pub fn load_name(&mut self, name: GLuint) -> Result<()> {
        let Some(selection) = self.active_selection() else { return Ok(()) };
        let top = selection.depth().checked_sub(1).ok_or_else(|| invalid_operation!("the name stack is empty"))?;
        selection.close_record()[top] = name;
        Ok(())
    }

    pub fn push_name(&mut self, name: GLuint) -> Result<()> {
        let Some(selection) = self.active_selection() else { return Ok(()) };
        if selection.depth() == MAX_NAMES {
            return Err(Error::new(GL_STACK_OVERFLOW, format_args!("the name stack holds {MAX_NAMES} names already")));
        }
        selection.close_record().push(name);
        Ok(())
    }

    pub fn pop_name(&mut self) -> Result<()> {
        let Some(selection) = self.active_selection() else { return Ok(()) };
        if selection.depth() == 0 {
            return Err(Error::new(GL_STACK_UNDERFLOW, format_args!("the name stack is empty")));
        }
        selection.close_record().pop();
        Ok(())
    }
}
