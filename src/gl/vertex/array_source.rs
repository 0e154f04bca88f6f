//! From the enabled arrays to the bytes that a draw reads.

use std::ops::Range;
use std::sync::Arc;

use bytemuck::pod_read_unaligned;
use smallvec::SmallVec;

use super::Slot;
use super::array::{Array, ArrayObject, GENERIC_0};
use super::batch::VertexArrays;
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

impl ArrayObject {
    /// The enabled arrays. Generic array 0 hides the vertex array, and a null client array counts as disabled.
    #[inline]
    fn sources(&self) -> impl Iterator<Item = (Slot, &Array)> {
        let mut enabled = self.enabled;
        if enabled.has(GENERIC_0) {
            enabled.set(Slot::POSITION, false);
        }
        let sources = enabled
            .iter()
            .map(|slot| (if slot == GENERIC_0 { Slot::POSITION } else { slot }, &self.arrays[slot.index()]));
        sources.filter(|(_, array)| array.buffer.is_some() || !array.pointer.is_null())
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

/// One element of an array, converted as the renderer converts it.
#[inline]
pub(super) fn read_element(array: &VertexArray, index: usize) -> [f32; 4] {
    #[inline(always)]
    fn convert<T: Component>(bytes: &[u8], normalized: bool) -> [f32; 4] {
        let mut value = [0.0, 0.0, 0.0, 1.0];
        for (float, bytes) in value.iter_mut().zip(bytes.chunks_exact(size_of::<T>())) {
            let component: T = pod_read_unaligned(bytes);
            *float = if normalized { component.normalized() } else { component.to_f32() };
        }
        value
    }
    let AttributeFormat { scalar, normalized, .. } = array.format;
    let length = array.format.bytes();
    let stored = array.data.bytes().get(index.saturating_mul(array.stride)..).and_then(|rest| rest.get(..length));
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
        let leases = self.arrays.bound.lease(0)?;
        let mut position = None;
        for array in &self.arrays.bound.vertex_arrays(&leases, index..index + 1) {
            let (size, value) = (array.format.components, read_element(array, 0));
            match Slot::of(array.attribute) {
                Slot::POSITION => position = Some((size, value)),
                slot => (self.dispatch().attribute)(self, slot, size, value)?,
            }
        }
        position.map_or(Ok(()), |(size, value)| (self.dispatch().vertex)(self, size, value))
    }
}
