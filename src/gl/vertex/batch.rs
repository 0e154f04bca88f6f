//! Vertices gathered one call at a time, as interleaved floats.
//!
//! A vertex holds only the attributes that have changed since the first vertex, with only as many components as were
//! given. The other attributes are the same for the whole batch: their current values.

use std::collections::TryReserveError;

use glam::Vec4;
use smallvec::SmallVec;

use super::Slot;
use crate::render::{Attribute, AttributeFormat, CurrentValues, Data, Primitive, Run, VertexArray};

/// Room for a four-float store at any `u8` offset, so that writing a vertex needs one bounds check.
const VERTEX_ROOM: usize = u8::MAX as usize + 4;
const FIRST_CAPACITY: usize = 2048;

pub type VertexArrays<'a> = SmallVec<[VertexArray<'a>; 8]>;

/// An attribute's place in a vertex, in floats.
#[derive(Clone, Copy, Debug, Default)]
pub struct Field {
    pub slot: Slot,
    pub size: u8,
    offset: u8,
}

impl Field {
    pub fn read(self, vertex: &[u8]) -> Vec4 {
        let mut value = Vec4::W.to_array();
        let floats = &vertex.as_chunks().0[self.offset.into()..][..self.size.into()];
        value.iter_mut().zip(floats).for_each(|(component, &bytes)| *component = f32::from_ne_bytes(bytes));
        value.into()
    }
}

#[derive(Clone, Debug, Default)]
pub struct Layout {
    /// By offset, the position first.
    pub fields: Vec<Field>,
    /// In floats.
    pub stride: usize,
}

impl Layout {
    /// The arrays of vertices with this layout. `data` gives the bytes from an offset on.
    pub fn arrays<'a>(&self, data: impl Fn(usize) -> Data<'a>) -> VertexArrays<'a> {
        let array = |field: &Field| VertexArray {
            attribute: field.slot.attribute(),
            format: AttributeFormat::floats(field.size),
            stride: self.stride * size_of::<f32>(),
            data: data(usize::from(field.offset) * size_of::<f32>()),
        };
        self.fields.iter().map(array).collect()
    }

    /// Grows a slot's field, or adds one at the end, and gives the field.
    fn grow(&mut self, slot: Slot, size: u8) -> Field {
        let index = self.fields.iter().position(|field| field.slot == slot).unwrap_or_else(|| {
            self.fields.push(Field { slot, size: 0, offset: self.stride as u8 });
            self.fields.len() - 1
        });
        let growth = size - self.fields[index].size;
        self.fields[index].size = size;
        self.fields[index + 1..].iter_mut().for_each(|field| field.offset += growth);
        self.stride += usize::from(growth);
        self.fields[index]
    }
}

/// How many components differ from those of (0, 0, 0, 1), or come before one that does.
pub fn significant_size(value: Vec4) -> u8 {
    (u32::BITS - (value.cmpne(Vec4::W).bitmask() | 1).leading_zeros()) as u8
}

/// The vertices of each primitive, where primitives share none.
fn independent_size(primitive: Primitive) -> Option<u32> {
    match primitive {
        Primitive::Points => Some(1),
        Primitive::Lines => Some(2),
        Primitive::Triangles => Some(3),
        Primitive::Quads => Some(4),
        _ => None,
    }
}

pub struct Batch {
    layout: Layout,
    /// Each slot's components in `layout`.
    sizes: [u8; Attribute::COUNT],
    /// The vertices, then spare room.
    floats: Vec<f32>,
    count: u32,
    runs: Vec<Run>,
    open: Option<Run>,
    /// Under a vertex shader, changes of material wait for the end of the primitive.
    pub deferred_materials: Vec<(Slot, Vec4)>,
}

impl Default for Batch {
    fn default() -> Self {
        let sizes = [0; Attribute::COUNT];
        Self {
            layout: Layout::default(),
            sizes,
            floats: Vec::new(),
            count: 0,
            runs: Vec::new(),
            open: None,
            deferred_materials: Vec::new(),
        }
    }
}

impl Batch {
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    #[inline(always)]
    pub fn float_count(&self) -> usize {
        self.count as usize * self.layout.stride
    }

    pub fn vertices(&self) -> &[f32] {
        &self.floats[..self.float_count()]
    }

    /// The runs that have ended.
    pub fn runs(&self) -> &[Run] {
        &self.runs
    }

    /// The run that has not ended.
    pub fn open_run(&self) -> Option<Run> {
        self.open.map(|run| Run { count: self.count - run.first, ..run })
    }

    #[inline]
    pub fn begin(&mut self, primitive: Primitive) {
        self.open = Some(Run { primitive, first: self.count, count: 0 });
    }

    /// Separate primitives of one kind join the run before them.
    #[inline]
    pub fn end(&mut self) {
        let Some(mut run) = self.open_run() else { return };
        self.open = None;
        if let Some(size) = independent_size(run.primitive) {
            run.count -= run.count % size;
            self.count = run.first + run.count;
            if let Some(last) = self.runs.last_mut().filter(|last| last.primitive == run.primitive) {
                last.count += run.count;
                return;
            }
        }
        if run.count > 0 {
            self.runs.push(run);
        }
    }

    /// Whether an attribute with `size` components can change without a call to `prepare_change`.
    #[inline(always)]
    pub fn allows_change(&self, slot: Slot, size: u8) -> bool {
        self.sizes[slot.index()] >= size || self.count == 0 && self.sizes[slot.index()] == 0
    }

    /// Gives the stored vertices their own copy of an attribute, if they need one to keep its `old` value.
    pub fn prepare_change(&mut self, slot: Slot, size: u8, old: Vec4, new: Vec4) -> Result<(), TryReserveError> {
        match self.sizes[slot.index()] {
            0 if old == new => Ok(()),
            0 => self.widen(slot, size.max(significant_size(old)), old),
            _ => self.widen(slot, size, Vec4::W),
        }
    }

    /// Makes a slot's field at least `size` long. Stored vertices get the new components from `filling`.
    pub fn widen(&mut self, slot: Slot, size: u8, filling: Vec4) -> Result<(), TryReserveError> {
        let old_size = self.sizes[slot.index()];
        if old_size >= size {
            return Ok(());
        }
        let added = &filling.to_array()[old_size.into()..size.into()];
        let (count, old_stride) = (self.count as usize, self.layout.stride);
        self.reserve(count.saturating_mul(old_stride + added.len()))?;
        let gap = usize::from(self.layout.grow(slot, size).offset + old_size);
        self.sizes[slot.index()] = size;
        for vertex in (0..count).rev() {
            let (from, to) = (vertex * old_stride, vertex * self.layout.stride);
            // Short loops: these few floats are not worth a call to `memmove`.
            for index in (0..self.layout.stride).rev() {
                self.floats[to + index] = match index.checked_sub(gap) {
                    None => self.floats[from + index],
                    Some(new) if new < added.len() => added[new],
                    Some(_) => self.floats[from + index - added.len()],
                };
            }
        }
        Ok(())
    }

    /// Makes room for `floats`, and one vertex more.
    fn reserve(&mut self, floats: usize) -> Result<(), TryReserveError> {
        let needed = floats.saturating_add(VERTEX_ROOM);
        if needed > self.floats.len() {
            // Vertices are counted in 32 bits, so more than that must fail.
            let length = if needed > u32::MAX as usize { usize::MAX } else { needed + needed / 8 + FIRST_CAPACITY };
            self.floats.try_reserve(length - self.floats.len())?;
            self.floats.resize(length, 0.0);
        }
        Ok(())
    }

    /// Adds a vertex, unless that needs more memory or a wider position.
    #[inline(always)]
    pub fn try_push(&mut self, size: u8, position: [f32; 4], current: &CurrentValues) -> bool {
        let start = self.float_count();
        let Some(room) = self.floats.get_mut(start..).and_then(|room| room.first_chunk_mut::<VERTEX_ROOM>()) else {
            return false;
        };
        if self.sizes[Slot::POSITION.index()] < size {
            return false;
        }
        // Each store writes four floats, and the next overwrites those that it need not have.
        let mut store = |offset: u8, [x, y, z, w]: [f32; 4]| {
            let at = usize::from(offset);
            (room[at], room[at + 1], room[at + 2], room[at + 3]) = (x, y, z, w);
        };
        store(0, position);
        if let [_position, others @ ..] = self.layout.fields.as_slice() {
            for field in others {
                store(field.offset, current[field.slot].to_array());
            }
        }
        self.count += 1;
        true
    }

    pub fn push(&mut self, size: u8, position: [f32; 4], current: &CurrentValues) -> Result<(), TryReserveError> {
        while !self.try_push(size, position, current) {
            self.widen(Slot::POSITION, size, Vec4::W)?;
            self.reserve(self.float_count())?;
        }
        Ok(())
    }

    /// Ends the open run where it can be taken up again, and gives what `resume` needs for that.
    pub fn interrupt(&mut self) -> Option<Continuation> {
        let Run { primitive, first, count } = self.open_run()?;
        let last = |carried: u32| (self.count - carried.min(count)..self.count).collect();
        let (carried, withheld) = match primitive {
            Primitive::LineLoop | Primitive::Polygon => return None,
            Primitive::LineStrip => (last(1), 0),
            // The second part must start on an even vertex, to keep its facing.
            Primitive::TriangleStrip | Primitive::QuadStrip => (last(2 + count % 2), count % 2),
            Primitive::TriangleFan if count >= 2 => (SmallVec::from_slice(&[first, self.count - 1]), 0),
            Primitive::TriangleFan => (last(count), 0),
            _ => (last(count % independent_size(primitive)?), 0),
        };
        self.count -= withheld;
        self.end();
        Some(Continuation { primitive, carried })
    }

    /// Drops all but what the interrupted run still needs, and opens it again.
    pub fn resume(&mut self, Continuation { primitive, carried }: Continuation) {
        let stride = self.layout.stride;
        for (index, &vertex) in carried.iter().enumerate() {
            let start = vertex as usize * stride;
            self.floats.copy_within(start..start + stride, index * stride);
        }
        self.runs.clear();
        self.count = carried.len() as u32;
        self.open = Some(Run { primitive, first: 0, count: 0 });
    }

    /// Forgets the vertices and their layout, and keeps memory for at most `kept_floats`.
    #[inline]
    pub fn clear(&mut self, kept_floats: usize) {
        self.layout.fields.clear();
        self.layout.stride = 0;
        self.sizes = [0; Attribute::COUNT];
        self.count = 0;
        self.runs.clear();
        self.open = None;
        if self.floats.len() > kept_floats {
            self.floats = Vec::new();
        }
    }
}

pub struct Continuation {
    primitive: Primitive,
    carried: SmallVec<[u32; 3]>,
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A batch whose vertex `n` is at (n, 0).
    fn numbered(primitive: Primitive, count: u32) -> Batch {
        let mut batch = Batch::default();
        batch.begin(primitive);
        (0..count).for_each(|x| batch.push(1, [x as f32, 0.0, 0.0, 1.0], &CurrentValues::default()).unwrap());
        batch
    }

    #[test]
    fn earlier_vertices_keep_their_values_when_the_layout_grows() {
        let mut batch = numbered(Primitive::Points, 2);
        let mut current = CurrentValues::default();
        let (old, new) = (Vec4::new(5.0, 6.0, 0.0, 1.0), Vec4::new(7.0, 0.0, 0.0, 1.0));
        batch.prepare_change(Slot::TEX_COORD_0, 1, old, new).unwrap();
        current[Slot::TEX_COORD_0] = new;
        batch.push(4, [2.0, 3.0, 4.0, 8.0], &current).unwrap();
        let expected = [[0.0, 0.0, 0.0, 1.0, 5.0, 6.0], [1.0, 0.0, 0.0, 1.0, 5.0, 6.0], [2.0, 3.0, 4.0, 8.0, 7.0, 0.0]];
        assert_eq!(batch.vertices(), expected.as_flattened());
    }

    #[test]
    fn an_attribute_that_keeps_its_value_is_not_stored() {
        let mut batch = numbered(Primitive::Points, 2);
        batch.prepare_change(Slot::COLOR, 4, Vec4::ONE, Vec4::ONE).unwrap();
        assert_eq!(batch.layout().stride, 1);
    }

    #[test]
    fn separate_primitives_merge_without_their_leftovers() {
        let mut batch = numbered(Primitive::Triangles, 5);
        batch.end();
        batch.begin(Primitive::Triangles);
        (0..3).for_each(|_| batch.push(1, [9.0; 4], &CurrentValues::default()).unwrap());
        batch.end();
        assert_eq!(batch.runs(), [Run { primitive: Primitive::Triangles, first: 0, count: 6 }]);
        assert_eq!(batch.vertices(), [0.0, 1.0, 2.0, 9.0, 9.0, 9.0]);
    }

    #[test]
    fn an_interrupted_run_loses_and_repeats_no_primitive() {
        let cases: [(Primitive, u32, u32, &[f32]); 7] = [
            (Primitive::Quads, 7, 4, &[4.0, 5.0, 6.0]),
            (Primitive::LineStrip, 5, 5, &[4.0]),
            (Primitive::TriangleStrip, 6, 6, &[4.0, 5.0]),
            (Primitive::TriangleStrip, 7, 6, &[4.0, 5.0, 6.0]),
            (Primitive::QuadStrip, 1, 0, &[0.0]),
            (Primitive::TriangleFan, 6, 6, &[0.0, 5.0]),
            (Primitive::TriangleFan, 1, 1, &[0.0]),
        ];
        for (primitive, count, drawn, carried) in cases {
            let mut batch = numbered(primitive, count);
            let continuation = batch.interrupt().unwrap();
            assert_eq!(batch.runs().iter().map(|run| run.count).sum::<u32>(), drawn, "{primitive:?} of {count}");
            batch.resume(continuation);
            assert_eq!(batch.vertices(), carried, "{primitive:?} of {count}");
        }
    }
}
