//! Vertex array state, and the objects that hold it.

use std::sync::Arc;

use super::slot::coordinate_unit;
use super::{Slot, SlotSet};
use crate::gl::buffer::Buffer;
use crate::gl::prelude::*;
use crate::render::limits::GENERIC_ATTRIBUTES;
use crate::render::{Attribute, AttributeFormat, Scalar};

enum_map!(Scalar {
    GL_BYTE => I8,
    GL_UNSIGNED_BYTE => U8,
    GL_SHORT => I16,
    GL_UNSIGNED_SHORT => U16,
    GL_INT => I32,
    GL_UNSIGNED_INT => U32,
    GL_FLOAT => F32,
    GL_DOUBLE => F64,
});

/// Generic attribute 0 has an array of its own, though it feeds the position. It takes the slot that no attribute has.
pub(super) const GENERIC_0: Slot = Slot::SPARE;
const ARRAY_COUNT: usize = GENERIC_0.index() + GENERIC_ATTRIBUTES;

#[derive(Clone)]
pub(super) struct Array {
    pub format: AttributeFormat,
    /// As it was given: zero stands for packed elements.
    pub stride: usize,
    /// An offset, if there is a buffer.
    pub pointer: ClientPtr,
    pub buffer: Option<Arc<Buffer>>,
}

impl Array {
    #[inline]
    pub fn step(&self) -> usize {
        if self.stride == 0 { self.format.bytes() } else { self.stride }
    }
}

#[derive(Clone)]
pub struct ArrayObject {
    /// By slot.
    pub(super) arrays: [Array; ARRAY_COUNT],
    pub(super) enabled: SlotSet,
    pub element_buffer: Option<Arc<Buffer>>,
}

impl Default for ArrayObject {
    fn default() -> Self {
        let array =
            Array { format: AttributeFormat::floats(4), stride: 0, pointer: ClientPtr::default(), buffer: None };
        let mut arrays: [Array; ARRAY_COUNT] = std::array::from_fn(|_| array.clone());
        for (slot, size) in
            [(Slot::NORMAL, 3), (Slot::SECONDARY_COLOR, 3), (Slot::FOG_COORD, 1), (Slot::COLOR_INDEX, 1)]
        {
            arrays[slot.index()].format.components = size;
        }
        arrays[Slot::EDGE_FLAG.index()].format =
            AttributeFormat { scalar: Scalar::U8, components: 1, normalized: false };
        Self { arrays, enabled: SlotSet::default(), element_buffer: None }
    }
}

impl ArrayObject {
    /// Lets go of a deleted buffer.
    pub fn detach(&mut self, buffer: &Arc<Buffer>) {
        self.element_buffer.take_if(|bound| Arc::ptr_eq(bound, buffer));
        for array in &mut self.arrays {
            if array.buffer.take_if(|bound| Arc::ptr_eq(bound, buffer)).is_some() {
                // The offset must not be taken for an address.
                array.pointer = ClientPtr::default();
            }
        }
    }
}

#[derive(Default)]
pub struct ArrayState {
    pub bound: Box<ArrayObject>,
    pub(super) bound_name: GLuint,
    /// The objects that are not bound, object 0 among them. The bound name holds a stand-in.
    pub objects: NameTable<Box<ArrayObject>>,
    pub(super) client_unit: u8,
    /// From `glLockArraysEXT`. It is only a hint, and arrays are always read afresh.
    pub(super) locked: Option<LockedRange>,
}

#[derive(Clone, Copy)]
pub(super) struct LockedRange {
    pub first: GLint,
    pub count: GLsizei,
}

impl ArrayState {
    pub(super) fn bind(&mut self, name: GLuint) {
        for name in [self.bound_name, name] {
            std::mem::swap(&mut self.bound, self.objects.get_or_create(name, Box::default));
        }
        self.bound_name = name;
    }

    pub(super) fn can_bind(&self, name: GLuint) -> bool {
        name == 0 || self.objects.is_used(name)
    }

    pub(super) fn tex_coord_slot(&self) -> Slot {
        Slot::of(Attribute::TexCoord(self.client_unit))
    }

    /// The array that a name like `GL_COLOR_ARRAY` enables.
    pub(super) fn slot_of_capability(&self, name: GLenum) -> Option<Slot> {
        Some(match name {
            GL_VERTEX_ARRAY => Slot::POSITION,
            GL_NORMAL_ARRAY => Slot::NORMAL,
            GL_COLOR_ARRAY => Slot::COLOR,
            GL_SECONDARY_COLOR_ARRAY => Slot::SECONDARY_COLOR,
            GL_FOG_COORD_ARRAY => Slot::FOG_COORD,
            GL_INDEX_ARRAY => Slot::COLOR_INDEX,
            GL_EDGE_FLAG_ARRAY => Slot::EDGE_FLAG,
            GL_TEXTURE_COORD_ARRAY => self.tex_coord_slot(),
            _ => return None,
        })
    }
}

pub(super) fn generic_array_slot(index: GLuint) -> Result<Slot> {
    Slot::generic(index).map(|slot| if index == 0 { GENERIC_0 } else { slot })
}

/// Checks a size and a type against table 2.4 of the specification.
fn parse_format(slot: Slot, size: GLint, kind: GLenum) -> Result<AttributeFormat> {
    use Scalar::*;
    let scalar = Scalar::parse("type", kind)?;
    let is_signed_word = matches!(scalar, I16 | I32 | F32 | F64);
    let (sizes, takes_type, normalized) = match slot.attribute() {
        _ if slot == GENERIC_0 => (1..=4, true, false),
        Attribute::Position => (2..=4, is_signed_word, false),
        Attribute::Normal => (3..=3, is_signed_word || scalar == I8, true),
        Attribute::Color => (3..=4, true, true),
        Attribute::SecondaryColor => (3..=3, true, true),
        Attribute::FogCoord => (1..=1, matches!(scalar, F32 | F64), false),
        Attribute::ColorIndex => (1..=1, is_signed_word || scalar == U8, false),
        Attribute::TexCoord(_) => (1..=4, is_signed_word, false),
        Attribute::EdgeFlag | Attribute::Generic(_) | Attribute::Material(..) => (1..=4, true, false),
    };
    if !takes_type {
        return Err(Error::bad_enum("type", kind));
    }
    if !sizes.contains(&size) {
        return Err(invalid_value!("size must be from {} to {}, and is {size}", sizes.start(), sizes.end()));
    }
    Ok(AttributeFormat { scalar, components: size as u8, normalized })
}

impl Context {
    pub fn array_pointer(
        &mut self,
        slot: Slot,
        size: GLint,
        kind: GLenum,
        stride: GLsizei,
        pointer: ClientPtr,
    ) -> Result<()> {
        let stride = non_negative("stride", stride)?;
        let format = parse_format(slot, size, kind)?;
        if self.arrays.bound_name != 0 && self.buffers.array.is_none() && !pointer.is_null() {
            return Err(invalid_operation!("a vertex array object needs its arrays in buffers"));
        }
        let array = &mut self.arrays.bound.arrays[slot.index()];
        (array.format, array.stride, array.pointer) = (format, stride, pointer);
        if array.buffer.as_ref().map(Arc::as_ptr) != self.buffers.array.as_ref().map(Arc::as_ptr) {
            array.buffer = self.buffers.array.clone();
        }
        Ok(())
    }

    pub fn tex_coord_pointer(&mut self, size: GLint, kind: GLenum, stride: GLsizei, pointer: ClientPtr) -> Result<()> {
        self.array_pointer(self.arrays.tex_coord_slot(), size, kind, stride, pointer)
    }

    pub fn multi_tex_coord_pointer(
        &mut self,
        unit: GLenum,
        size: GLint,
        kind: GLenum,
        stride: GLsizei,
        pointer: ClientPtr,
    ) -> Result<()> {
        self.array_pointer(Slot::tex_coord(unit)?, size, kind, stride, pointer)
    }

    pub fn vertex_attrib_pointer(
        &mut self,
        index: GLuint,
        size: GLint,
        kind: GLenum,
        normalized: bool,
        stride: GLsizei,
        pointer: ClientPtr,
    ) -> Result<()> {
        let slot = generic_array_slot(index)?;
        self.array_pointer(slot, size, kind, stride, pointer)?;
        self.arrays.bound.arrays[slot.index()].format.normalized = normalized;
        Ok(())
    }

    pub fn client_active_texture(&mut self, unit: GLenum) -> Result<()> {
        self.arrays.client_unit = coordinate_unit(unit)?;
        Ok(())
    }

    pub fn set_client_state(&mut self, array: GLenum, enabled: bool) -> Result<()> {
        let slot = self.arrays.slot_of_capability(array).ok_or_else(|| Error::bad_enum("array", array))?;
        self.arrays.bound.enabled.set(slot, enabled);
        Ok(())
    }

    pub fn set_vertex_attrib_array(&mut self, index: GLuint, enabled: bool) -> Result<()> {
        self.arrays.bound.enabled.set(generic_array_slot(index)?, enabled);
        Ok(())
    }

    pub fn lock_arrays(&mut self, first: GLint, count: GLsizei) -> Result<()> {
        non_negative("first", first)?;
        if count <= 0 {
            return Err(invalid_value!("count must be positive, and is {count}"));
        }
        if self.arrays.locked.is_some() {
            return Err(invalid_operation!("the arrays are locked already"));
        }
        self.arrays.locked = Some(LockedRange { first, count });
        Ok(())
    }

    pub fn unlock_arrays(&mut self) -> Result<()> {
        self.arrays.locked.take().map(drop).ok_or_else(|| invalid_operation!("the arrays are not locked"))
    }

    pub fn gen_vertex_arrays(&mut self, count: GLsizei, names: ClientPtrMut<GLuint>) -> Result<()> {
        self.arrays.objects.generate(count, names)
    }

    pub fn delete_vertex_arrays(&mut self, names: &[GLuint], count: GLsizei) -> Result<()> {
        non_negative("n", count)?;
        for &name in names.iter().filter(|&&name| name != 0) {
            if name == self.arrays.bound_name {
                self.arrays.bind(0);
            }
            self.arrays.objects.remove(name);
        }
        Ok(())
    }

    pub fn bind_vertex_array(&mut self, name: GLuint) -> Result<()> {
        if !self.arrays.can_bind(name) {
            return Err(invalid_operation!("{name} is not a name from glGenVertexArrays"));
        }
        self.arrays.bind(name);
        Ok(())
    }

    pub fn is_vertex_array(&mut self, name: GLuint) -> Result<bool> {
        Ok(name != 0 && self.arrays.objects.get(name).is_some())
    }
}
