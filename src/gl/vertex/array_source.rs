//! From the enabled arrays to the bytes that a draw reads.

use std::ops::Range;
use std::sync::Arc;

use bytemuck::pod_read_unaligned;
use smallvec::SmallVec;

use super::array::{Array, ArrayObject, GENERIC_0};
use super::batch::VertexArrays;
use super::{Slot, SlotSet};
use crate::gl::buffer::{Buffer, Lease};
use crate::gl::prelude::*;
use crate::render::{AttributeFormat, Data, Scalar, VertexArray};

/// The contents of the buffers that one draw reads, each taken once.
#[derive(Default)]
pub(super) struct Leases(SmallVec<[(*const Buffer, Lease); 4]>);

impl Leases {
    fn find(&self, buffer: &Arc<Buffer>) -> Option<&Lease> {
        self.0.iter().find(|(known, _)| *known == Arc::as_ptr(buffer)).map(|(_, lease)| lease)
    }
}

impl Array {
    #[inline]
    fn element(&self, index: usize) -> Result<[f32; 4]> {
        let offset = index.saturating_mul(self.step());
        let read = |bytes: &[u8], offset| read_element(self.format, bytes, offset);
        match &self.buffer {
            Some(buffer) => buffer.read(|bytes| read(bytes, self.pointer.address().saturating_add(offset))),
            None => Ok(read(self.pointer.byte_offset(offset).bytes(self.format.bytes()).unwrap_or_default(), 0)),
        }
    }
}

impl ArrayObject {
    /// Generic array 0 hides the vertex array.
    #[inline]
    fn active(&self) -> SlotSet {
        let mut active = self.enabled;
        if active.has(GENERIC_0) {
            active.set(Slot::POSITION, false);
        }
        active
    }

    /// An array and the slot that it feeds. A null client array counts as disabled.
    #[inline]
    fn source(&self, slot: Slot) -> Option<(Slot, &Array)> {
        let array = &self.arrays[slot.index()];
        let fed = if slot == GENERIC_0 { Slot::POSITION } else { slot };
        (array.buffer.is_some() || !array.pointer.is_null()).then_some((fed, array))
    }

    #[inline]
    fn sources(&self) -> impl Iterator<Item = (Slot, &Array)> {
        self.active().iter().filter_map(|slot| self.source(slot))
    }

    pub(super) fn reads_client_memory(&self) -> bool {
        self.sources().any(|(_, array)| array.buffer.is_none())
    }

    /// Takes the buffers for a draw of about `elements` elements. Fails if one is mapped.
    pub(super) fn lease(&self, elements: usize) -> Result<Leases> {
        let mut leases = Leases::default();
        for (_, array) in self.sources() {
            if let Some(buffer) = array.buffer.as_ref().filter(|buffer| leases.find(buffer).is_none()) {
                leases.0.push((Arc::as_ptr(buffer), buffer.lease(elements.saturating_mul(array.step()))?));
            }
        }
        Ok(leases)
    }

    /// The arrays from element `elements.start` on. Client arrays end with the last byte of the last element.
    pub(super) fn vertex_arrays<'a>(&self, leases: &'a Leases, elements: Range<usize>) -> VertexArrays<'a> {
        let vertex_array = |(slot, array): (Slot, &Array)| {
            let stride = array.step();
            let skipped = elements.start.saturating_mul(stride);
            let data = match array.buffer.as_ref().and_then(|buffer| leases.find(buffer)) {
                Some(lease) => lease.data(array.pointer.address().saturating_add(skipped)),
                None => {
                    let length = |last: usize| last.saturating_mul(stride).saturating_add(array.format.bytes());
                    let length = elements.len().checked_sub(1).map_or(0, length);
                    Data::Borrowed(array.pointer.byte_offset(skipped).bytes(length).unwrap_or_default())
                }
            };
            VertexArray { attribute: slot.attribute(), format: array.format, stride, data }
        };
        self.sources().map(vertex_array).collect()
    }
}

/// The element at `offset`, converted as the renderer converts it.
#[inline]
pub(super) fn read_element(format: AttributeFormat, bytes: &[u8], offset: usize) -> [f32; 4] {
    #[inline(always)]
    fn convert<T: Component>(bytes: &[u8], normalized: bool) -> [f32; 4] {
        let mut value = [0.0, 0.0, 0.0, 1.0];
        for (float, bytes) in value.iter_mut().zip(bytes.chunks_exact(size_of::<T>())) {
            let component: T = pod_read_unaligned(bytes);
            *float = if normalized { component.normalized() } else { component.to_f32() };
        }
        value
    }
    let AttributeFormat { scalar, normalized, .. } = format;
    let length = format.bytes();
    let stored = bytes.get(offset..).and_then(|rest| rest.get(..length));
    let bytes = stored.unwrap_or(&[0; 4 * size_of::<f64>()][..length]);
    match scalar {
        Scalar::I8 => convert::<i8>(bytes, normalized),
        Scalar::U8 => convert::<u8>(bytes, normalized),
        Scalar::I16 => convert::<i16>(bytes, normalized),
        Scalar::U16 => convert::<u16>(bytes, normalized),
        Scalar::I32 => convert::<i32>(bytes, normalized),
        Scalar::U32 => convert::<u32>(bytes, normalized),
        Scalar::F32 => convert::<f32>(bytes, normalized),
        Scalar::F64 => convert::<f64>(bytes, normalized),
    }
}

impl Context {
    /// Makes the calls that the program could have made itself, so it also serves while a list is compiled.
    pub fn array_element(&mut self, index: GLint) -> Result<()> {
        let index = non_negative("i", index)?;
        let mut position = None;
        for array_slot in self.arrays.bound.active().iter() {
            let Some((slot, array)) = self.arrays.bound.source(array_slot) else { continue };
            let (size, value) = (array.format.components, array.element(index)?);
            match slot {
                Slot::POSITION => position = Some((size, value)),
                _ => (self.dispatch().attribute)(self, slot, size, value)?,
            }
        }
        position.map_or(Ok(()), |(size, value)| (self.dispatch().vertex)(self, size, value))
    }
}
