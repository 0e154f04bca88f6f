//! Begin, End and the commands between them. Vertices wait in a batch until another command needs them drawn.

use glam::Vec4;

use super::Slot;
use super::batch::significant_size;
use super::slot::find_unit;
use crate::gl::prelude::*;
use crate::gl::state::material::MaterialChange;
use crate::render::{Attribute, Data, Geometry, Primitive};

/// A batch is drawn when it reaches this size, so that it stays in the cache and the workers get started.
const BATCH_FLOATS: usize = 32 * 1024;

/// The vertices of `glRect`, in order.
pub(super) fn rect_corners([x1, y1]: [f32; 2], [x2, y2]: [f32; 2]) -> [[f32; 4]; 4] {
    [[x1, y1], [x2, y1], [x2, y2], [x1, y2]].map(|[x, y]| [x, y, 0.0, 1.0])
}

impl Context {
    pub fn begin(&mut self, mode: GLenum) -> Result<()> {
        self.begin_primitive(Primitive::parse("mode", mode)?)
    }

    /// Not for use between Begin and End.
    #[inline]
    pub fn begin_primitive(&mut self, primitive: Primitive) -> Result<()> {
        if self.mode() == Mode::Idle {
            self.prepare_draw()?;
        }
        self.batch.begin(primitive);
        self.set_mode(Mode::Primitive);
        Ok(())
    }

    pub fn end(&mut self) -> Result<()> {
        if self.mode() != Mode::Primitive {
            return Err(invalid_operation!("there was no glBegin"));
        }
        self.batch.end();
        self.set_mode(Mode::Batching);
        if self.batch.float_count() < BATCH_FLOATS && self.batch.deferred_materials.is_empty() {
            return Ok(());
        }
        self.flush_vertices();
        let mut materials = std::mem::take(&mut self.batch.deferred_materials).into_iter();
        materials.try_for_each(|(slot, value)| self.set_current(slot, 4, value))
    }

    pub fn rect(&mut self, corner: [f32; 2], opposite: [f32; 2]) -> Result<()> {
        self.begin_primitive(Primitive::Polygon)?;
        let outcome = rect_corners(corner, opposite).into_iter().try_for_each(|position| self.vertex(2, position));
        self.end().and(outcome)
    }

    /// The usual case of `vertex`. Like the other `try_` methods, it neither computes with floats nor panics, so the
    /// entry points call it with no guards.
    #[inline(always)]
    pub fn try_vertex(&mut self, size: u8, position: [f32; 4]) -> bool {
        // Outside Begin and End a vertex has no defined effect.
        self.mode() != Mode::Primitive || self.batch.try_push(size, position, &self.state.current)
    }

    #[inline]
    pub fn vertex(&mut self, size: u8, position: [f32; 4]) -> Result<()> {
        if self.try_vertex(size, position) { Ok(()) } else { self.make_room_for_vertex(size, position) }
    }

    #[inline(never)]
    fn make_room_for_vertex(&mut self, size: u8, position: [f32; 4]) -> Result<()> {
        if self.batch.float_count() >= BATCH_FLOATS {
            self.draw_part_of_primitive()?;
        }
        Ok(self.batch.push(size, position, &self.state.current)?)
    }

    /// Draws what is complete so far, unless the open primitive has to be drawn whole.
    fn draw_part_of_primitive(&mut self) -> Result<()> {
        let counts_stipple = self.state.line.stipple || !self.is_rendering();
        if counts_stipple && self.batch.open_run().is_some_and(|run| run.primitive == Primitive::LineStrip) {
            return Ok(());
        }
        let Some(continuation) = self.batch.interrupt() else { return Ok(()) };
        let outcome = self.draw_batch();
        self.batch.resume(continuation);
        outcome
    }

    #[inline(always)]
    pub fn try_attribute(&mut self, slot: Slot, size: u8, value: [f32; 4]) -> bool {
        let is_allowed = self.batch.allows_change(slot, size);
        if is_allowed {
            self.state.current[slot] = value.into();
        }
        is_allowed
    }

    /// Sets the current value of any attribute but the position and the materials.
    #[inline]
    pub fn attribute(&mut self, slot: Slot, size: u8, value: [f32; 4]) -> Result<()> {
        if self.try_attribute(slot, size, value) { Ok(()) } else { self.widen_for_attribute(slot, size, value) }
    }

    #[inline(never)]
    fn widen_for_attribute(&mut self, slot: Slot, size: u8, value: [f32; 4]) -> Result<()> {
        self.batch.prepare_change(slot, size, self.state.current[slot], value.into())?;
        self.state.current[slot] = value.into();
        Ok(())
    }

    #[inline(always)]
    pub fn try_multi_tex_coord(&mut self, unit: GLenum, size: u8, value: [f32; 4]) -> bool {
        find_unit(unit).is_some_and(|unit| self.try_attribute(Slot::of(Attribute::TexCoord(unit)), size, value))
    }

    pub fn multi_tex_coord(&mut self, unit: GLenum, size: u8, value: [f32; 4]) -> Result<()> {
        self.attribute(Slot::tex_coord(unit)?, size, value)
    }

    pub fn vertex_attrib(&mut self, index: GLuint, size: u8, value: [f32; 4]) -> Result<()> {
        match Slot::generic(index)? {
            Slot::POSITION if self.mode() == Mode::Primitive => self.vertex(size, value),
            // A shader can read it while its array is off.
            Slot::POSITION => self.leave_batch().map(|()| self.state.current[Slot::POSITION] = value.into()),
            slot => self.attribute(slot, size, value),
        }
    }

    /// `glMaterial` between Begin and End.
    pub fn vertex_material(&mut self, face: GLenum, name: GLenum, params: Params) -> Result<()> {
        let change = MaterialChange::parse(face, name, params)?;
        if self.state.programs.vertex.is_none() && self.state.programs.fragment.is_some() {
            // A fragment program reads the material once for a whole draw.
            self.draw_part_of_primitive()?;
        }
        let mut slots = change.targets().map(|(face, property)| Slot::of(Attribute::Material(face, property)));
        slots.try_for_each(|slot| self.set_current(slot, 4, change.value))
    }

    /// Like `set_current`, for a value whose size is not known.
    pub fn restore_current(&mut self, slot: Slot, value: Vec4) -> Result<()> {
        self.set_current(slot, significant_size(value), value)
    }

    /// Like `attribute`, for materials too.
    pub(super) fn set_current(&mut self, slot: Slot, size: u8, value: Vec4) -> Result<()> {
        let Attribute::Material(face, property) = slot.attribute() else {
            return self.attribute(slot, size, value.into());
        };
        if self.mode() == Mode::Primitive && self.state.programs.vertex.is_some() {
            self.batch.deferred_materials.retain(|&(other, _)| other != slot);
            self.batch.deferred_materials.push((slot, value));
        } else if !self.state.lighting.color_material.tracks(face, property) {
            // The current values hold a material only while the batch does.
            self.state.current[slot] = self.state.materials[face as usize][property];
            self.attribute(slot, size, value.into())?;
            self.state.materials[face as usize][property] = value;
        }
        Ok(())
    }

    /// Draws the vertices that wait in `Mode::Batching`, and returns to `Mode::Idle`. Does nothing in other modes.
    #[inline]
    pub fn flush_vertices(&mut self) {
        if self.mode() == Mode::Batching {
            self.end_batch();
        }
    }

    #[inline(never)]
    fn end_batch(&mut self) {
        self.set_mode(Mode::Idle);
        let outcome = self.draw_batch();
        self.batch.clear(2 * BATCH_FLOATS);
        if let Err(error) = outcome {
            self.report("glEnd", error);
        }
    }

    /// `prepare_draw` ran when the batch began, and nothing that it depends on has changed since.
    fn draw_batch(&mut self) -> Result<()> {
        if self.batch.runs().is_empty() {
            return Ok(());
        }
        let batch = std::mem::take(&mut self.batch);
        let bytes = bytemuck::cast_slice(batch.vertices());
        let arrays = batch.layout().arrays(|offset| Data::Borrowed(&bytes[offset..]));
        let outcome = self.submit(&Geometry { arrays: &arrays, indices: None, runs: batch.runs() });
        drop(arrays);
        self.batch = batch;
        outcome
    }
}
