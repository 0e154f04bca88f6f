//! Gathers the geometry of the open display list.
//!
//! Begin, End, attributes and array draws that follow one another become one `ListGeometry`. Any other command ends it,
//! since it may change the current values. Attributes that the list has not set by then are left to the time of the call.

use glam::Vec4;

use super::array_source::read_element;
use super::immediate::rect_corners;
use super::list_geometry::{ListGeometry, Origin};
use super::{Batch, Slot, SlotSet};
use crate::gl::prelude::*;
use crate::gl::state::material::MaterialChange;
use crate::render::{Attribute, CurrentValues, Geometry, IndexType, Indices, Primitive, VertexArray};

/// Geometry is cut at the first End after this many floats, which bounds the memory that compiling takes.
const GEOMETRY_FLOATS: usize = 1 << 20;

#[derive(Default)]
pub struct ListCompiler {
    batch: Batch,
    origin: Origin,
    /// The values of the `known` slots.
    current: CurrentValues,
    /// What the list has set since the last command that is not geometry.
    known: SlotSet,
    /// Whether a value was set that no geometry has recorded yet.
    has_new_values: bool,
}

fn read_index(indices: Indices, position: usize) -> usize {
    let bytes = &indices.data.bytes()[position * indices.kind.bytes()..][..indices.kind.bytes()];
    match indices.kind {
        IndexType::U8 => bytes[0].into(),
        IndexType::U16 => bytemuck::pod_read_unaligned::<u16>(bytes).into(),
        IndexType::U32 => bytemuck::pod_read_unaligned::<u32>(bytes) as usize,
    }
}

impl Context {
    /// Appends the geometry gathered for the open list. Runs before any other command is recorded, and at `glEndList`.
    pub fn finish_list_geometry(&mut self) {
        self.cut_geometry();
        self.list_compiler.known = SlotSet::default();
        self.list_compiler.batch.clear(0);
    }

    /// Appends what was gathered. If that ends in mid-primitive, the rest will be loose vertices.
    fn cut_geometry(&mut self) {
        let compiler = &mut self.list_compiler;
        let has_new_values = std::mem::take(&mut compiler.has_new_values);
        if compiler.batch.is_empty() && compiler.batch.open_run().is_none() && !has_new_values {
            return compiler.batch.clear(usize::MAX);
        }
        let values = compiler.known.iter().map(|slot| (slot, compiler.current[slot])).collect();
        let geometry = ListGeometry::new(&compiler.batch, compiler.origin, values);
        compiler.batch.clear(usize::MAX);
        match geometry {
            Ok(geometry) => self.append_to_list("glBegin", Box::new(move |context| geometry.replay(context))),
            Err(error) => self.report("glEndList", error),
        }
    }

    /// Like `cut_geometry`, but a primitive that has no vertex yet moves to the next geometry, whole.
    fn cut_before_next_vertex(&mut self) {
        let Some(run) = self.list_compiler.batch.open_run().filter(|run| run.count == 0) else {
            return self.cut_geometry();
        };
        self.list_compiler.batch.end();
        self.cut_geometry();
        self.list_compiler.batch.begin(run.primitive);
    }

    /// One geometry holds vertices of one origin.
    fn gather_from(&mut self, origin: Origin) {
        let compiler = &self.list_compiler;
        let is_in_primitive = compiler.batch.open_run().is_some();
        let is_full = compiler.batch.float_count() >= GEOMETRY_FLOATS;
        if is_in_primitive || is_full || compiler.origin != origin && compiler.batch.layout().stride > 0 {
            self.cut_geometry();
        }
        self.list_compiler.origin = origin;
    }

    #[inline]
    pub(super) fn also_execute(&mut self, command: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        if self.list_also_executes() { command(self) } else { Ok(()) }
    }

    /// Records a command that is allowed between Begin and End, and known to fail.
    fn record_vertex_error(&mut self, command: &'static str, error: Error) -> Result<()> {
        self.record_boxed(command, Box::new(move |_| Err(error.clone())))
    }

    pub fn save_begin(&mut self, mode: GLenum) -> Result<()> {
        let Some(primitive) = Primitive::from_gl(mode) else {
            return self.record_error("glBegin", Error::bad_enum("mode", mode));
        };
        self.gather_from(Origin::Primitives);
        self.list_compiler.batch.begin(primitive);
        self.also_execute(|context| (context.execution().begin)(context, mode))
    }

    pub fn save_end(&mut self) -> Result<()> {
        let batch = &mut self.list_compiler.batch;
        // An empty pair draws nothing, but can still fail.
        if batch.open_run().is_some() && !batch.is_empty() {
            batch.end();
        } else {
            self.cut_geometry();
            self.append_to_list("glEnd", Box::new(Self::end));
        }
        self.also_execute(Self::end)
    }

    pub fn save_vertex(&mut self, size: u8, position: [f32; 4]) -> Result<()> {
        if self.list_compiler.batch.open_run().is_none() && self.list_compiler.origin != Origin::Loose {
            self.gather_from(Origin::Loose);
        }
        let compiler = &mut self.list_compiler;
        compiler.batch.push(size, position, &compiler.current)?;
        self.also_execute(|context| context.vertex(size, position))
    }

    pub fn save_attribute(&mut self, slot: Slot, size: u8, value: [f32; 4]) -> Result<()> {
        self.gather_value(slot, size, value.into())?;
        self.also_execute(|context| context.attribute(slot, size, value))
    }

    fn gather_value(&mut self, slot: Slot, size: u8, value: Vec4) -> Result<()> {
        // The vertices so far take this attribute from whoever calls the list.
        if !self.list_compiler.known.has(slot) && !self.list_compiler.batch.is_empty() {
            self.cut_before_next_vertex();
        }
        let compiler = &mut self.list_compiler;
        if !compiler.batch.allows_change(slot, size) {
            compiler.batch.prepare_change(slot, size, compiler.current[slot], value)?;
        }
        compiler.current[slot] = value;
        compiler.known.set(slot, true);
        compiler.has_new_values = true;
        Ok(())
    }

    pub fn save_multi_tex_coord(&mut self, unit: GLenum, size: u8, value: [f32; 4]) -> Result<()> {
        match Slot::tex_coord(unit) {
            Ok(slot) => self.save_attribute(slot, size, value),
            Err(error) => self.record_vertex_error("glMultiTexCoord", error),
        }
    }

    pub fn save_vertex_attrib(&mut self, index: GLuint, size: u8, value: [f32; 4]) -> Result<()> {
        match Slot::generic(index) {
            Ok(Slot::POSITION) => self.save_vertex(size, value),
            Ok(slot) => self.save_attribute(slot, size, value),
            Err(error) => self.record_vertex_error("glVertexAttrib", error),
        }
    }

    pub fn save_material(&mut self, face: GLenum, name: GLenum, params: Params) -> Result<()> {
        let execute = move |context: &mut Self| (context.execution().material)(context, face, name, params);
        let change = MaterialChange::parse(face, name, params).ok();
        // Between primitives it stays a change of state: lighting is quicker with one material for all vertices.
        let Some(change) = change.filter(|_| self.list_compiler.batch.open_run().is_some()) else {
            return self.record_boxed("glMaterial", Box::new(execute));
        };
        for (face, property) in change.targets() {
            self.gather_value(Slot::of(Attribute::Material(face, property)), 4, change.value)?;
        }
        self.also_execute(execute)
    }

    pub fn save_rect(&mut self, corner: [f32; 2], opposite: [f32; 2]) -> Result<()> {
        self.gather_from(Origin::Arrays([Slot::POSITION].into_iter().collect()));
        let ListCompiler { batch, current, .. } = &mut self.list_compiler;
        batch.begin(Primitive::Polygon);
        let outcome = rect_corners(corner, opposite).into_iter().try_for_each(|corner| batch.push(2, corner, current));
        batch.end();
        outcome?;
        self.also_execute(|context| (context.execution().rect)(context, corner, opposite))
    }

    /// Copies the elements that a draw uses. The list's current values stay as they are.
    pub(super) fn compile_from_arrays(&mut self, geometry: &Geometry) -> Result<()> {
        let (positions, others): (Vec<&VertexArray>, Vec<_>) =
            geometry.arrays.iter().partition(|array| Slot::of(array.attribute) == Slot::POSITION);
        let ([position], true) = (&positions[..], geometry.runs.iter().any(|run| run.count > 0)) else {
            // It draws nothing, but still fails between Begin and End.
            self.cut_geometry();
            self.append_to_list("glDrawArrays", Box::new(Self::leave_batch));
            return Ok(());
        };
        self.gather_from(Origin::Arrays(geometry.arrays.iter().map(|array| Slot::of(array.attribute)).collect()));
        let ListCompiler { batch, current, .. } = &mut self.list_compiler;
        for array in [*position].iter().chain(&others) {
            batch.widen(Slot::of(array.attribute), array.format.components, Vec4::W)?;
        }
        let mut values = *current;
        for run in geometry.runs {
            batch.begin(run.primitive);
            let outcome = (run.first as usize..).take(run.count as usize).try_for_each(|element| {
                let element = geometry.indices.map_or(element, |indices| read_index(indices, element));
                let read = |array: &VertexArray| {
                    read_element(array.format, array.data.bytes(), element.saturating_mul(array.stride))
                };
                others.iter().for_each(|array| values[array.attribute] = read(array).into());
                batch.push(position.format.components, read(position), &values)
            });
            batch.end();
            outcome?;
        }
        Ok(())
    }
}
