//! The geometry in a display list: one set of interleaved vertices, each stored once, that draws share.

use std::hash::{BuildHasher, Hasher};
use std::sync::Arc;

use glam::Vec4;
use rustc_hash::FxBuildHasher;

use super::batch::Layout;
use super::{Batch, Slot, SlotSet};
use crate::gl::buffer::copy_of;
use crate::gl::prelude::*;
use crate::render::{Attribute, Data, Geometry, IndexType, Indices, Run, SharedBytes};

/// Fewer vertices than this are transformed in a few steps anyway, and are not worth indices.
const LEAST_INDEXED: usize = 16;

/// Which commands gave the vertices.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Origin {
    /// Vertices after a Begin of the same geometry.
    #[default]
    Primitives,
    /// Vertices for a primitive that began elsewhere.
    Loose,
    /// Commands that draw whole primitives, from arrays for these slots.
    Arrays(SlotSet),
}

pub struct ListGeometry {
    origin: Origin,
    layout: Layout,
    vertices: SharedBytes,
    /// Of `u32`.
    indices: Option<SharedBytes>,
    runs: Box<[Run]>,
    /// Vertices after the last run, and the primitive that they begin, if they do.
    unfinished: Option<Unfinished>,
    /// The current values afterwards. Those that are not in the vertices hold for all vertices.
    values: Box<[(Slot, Vec4)]>,
}

struct Unfinished {
    begin: Option<GLenum>,
    elements: std::ops::Range<u32>,
}

/// The distinct vertices in order of first use, and each vertex's index among them.
fn merge_duplicates(vertices: &[u8], stride: usize) -> Result<(Vec<u8>, Vec<u8>)> {
    const VACANT: u32 = u32::MAX;
    let count = vertices.len() / stride;
    let (mut distinct, mut indices, mut table) = (Vec::new(), Vec::new(), Vec::new());
    let mask = (count + count / 2).next_power_of_two() - 1;
    indices.try_reserve_exact(count * size_of::<u32>())?;
    table.try_reserve_exact(mask + 1)?;
    table.resize(mask + 1, VACANT);
    for vertex in vertices.chunks_exact(stride) {
        let mut hasher = FxBuildHasher.build_hasher();
        hasher.write(vertex);
        let mut bucket = hasher.finish() as usize & mask;
        while table[bucket] != VACANT && distinct[table[bucket] as usize * stride..][..stride] != *vertex {
            bucket = (bucket + 1) & mask;
        }
        if table[bucket] == VACANT {
            table[bucket] = (distinct.len() / stride) as u32;
            distinct.try_reserve(stride)?;
            distinct.extend_from_slice(vertex);
        }
        indices.extend_from_slice(&table[bucket].to_ne_bytes());
    }
    distinct.shrink_to_fit();
    Ok((distinct, indices))
}

impl ListGeometry {
    pub fn new(batch: &Batch, origin: Origin, values: Box<[(Slot, Vec4)]>) -> Result<Self> {
        let layout = batch.layout().clone();
        let bytes: &[u8] = bytemuck::cast_slice(batch.vertices());
        let count = batch.vertices().len().checked_div(layout.stride).unwrap_or(0);
        let merged = (count >= LEAST_INDEXED).then(|| merge_duplicates(bytes, layout.stride * size_of::<f32>()));
        // Indices cost time too, so they must save a fifth of the vertices.
        let (vertices, indices) = match merged.transpose()? {
            Some((distinct, indices)) if distinct.len() <= bytes.len() / 5 * 4 => (distinct, Some(Arc::new(indices))),
            _ => (copy_of(bytes)?, None),
        };
        let unfinished = match batch.open_run() {
            Some(run) => Some(Unfinished { begin: Some(run.primitive.to_gl()), elements: run.first..count as u32 }),
            None => (origin == Origin::Loose).then_some(Unfinished { begin: None, elements: 0..count as u32 }),
        };
        Ok(Self {
            origin,
            layout,
            vertices: Arc::new(vertices),
            indices,
            runs: batch.runs().into(),
            unfinished,
            values,
        })
    }

    pub fn replay(&self, context: &mut Context) -> Result<()> {
        let mut outcome = Ok(());
        if !self.runs.is_empty() {
            outcome = match (context.mode(), self.origin) {
                (Mode::Primitive, Origin::Primitives) => self.repeat_runs(context),
                _ => self.draw(context),
            };
        }
        if let Some(Unfinished { begin, elements }) = &self.unfinished {
            let begun = begin.map_or(Ok(()), |mode| (context.execution().begin)(context, mode));
            outcome = outcome.and(begun).and(self.repeat_vertices(context, elements.clone()));
        }
        outcome.and(self.set_values(context))
    }

    fn set_values(&self, context: &mut Context) -> Result<()> {
        self.values.iter().try_for_each(|&(slot, value)| context.restore_current(slot, value))
    }

    fn draw(&self, context: &mut Context) -> Result<()> {
        context.leave_batch()?;
        let defers_materials = context.state.programs.vertex.is_some();
        for &(slot, value) in &self.values {
            if !(defers_materials && matches!(slot.attribute(), Attribute::Material(..))) {
                context.restore_current(slot, value)?;
            }
        }
        context.prepare_draw()?;
        let arrays = self.layout.arrays(|offset| Data::Shared { buffer: &self.vertices, offset });
        let shared = |buffer| Indices { kind: IndexType::U32, data: Data::Shared { buffer, offset: 0 } };
        context.submit(&Geometry { arrays: &arrays, indices: self.indices.as_ref().map(shared), runs: &self.runs })
    }

    /// For a call between Begin and End, where the first Begin fails and its vertices join the caller's primitive.
    fn repeat_runs(&self, context: &mut Context) -> Result<()> {
        let mut outcome = Ok(());
        for run in &self.runs {
            let begun = (context.execution().begin)(context, run.primitive.to_gl());
            let repeated = self.repeat_vertices(context, run.first..run.first + run.count);
            outcome = outcome.and(begun).and(repeated).and(context.end());
        }
        outcome
    }

    /// Makes the calls that gave these vertices.
    fn repeat_vertices(&self, context: &mut Context, elements: std::ops::Range<u32>) -> Result<()> {
        let Some((position, others)) = self.layout.fields.split_first() else { return Ok(()) };
        self.set_values(context)?;
        let stride = self.layout.stride * size_of::<f32>();
        for element in elements.map(|element| element as usize) {
            let index = self
                .indices
                .as_ref()
                .map_or(element, |bytes| u32::from_ne_bytes(bytes.as_chunks().0[element]) as usize);
            let vertex = &self.vertices[index * stride..];
            others.iter().try_for_each(|field| context.set_current(field.slot, field.size, field.read(vertex)))?;
            context.vertex(position.size, position.read(vertex).into())?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn duplicates_are_numbered_in_order_of_first_use() {
        let (distinct, indices) = merge_duplicates(b"abcdabefcdab", 2).unwrap();
        assert_eq!(distinct, b"abcdef");
        assert_eq!(bytemuck::pod_collect_to_vec::<u8, u32>(&indices), [0, 1, 0, 2, 1, 0]);
    }
}
