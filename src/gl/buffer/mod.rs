//! Buffer objects: their names, bindings and data.

mod mapping;
mod storage;

use std::sync::Arc;

pub use storage::{Buffer, Lease, copy_of};

use super::prelude::*;
use crate::render::Contents;

type Binding = Option<Arc<Buffer>>;

/// The element array binding belongs to the vertex array object.
#[derive(Default)]
pub struct BufferBindings {
    pub array: Binding,
    pub pixel_pack: Binding,
    pub pixel_unpack: Binding,
}

pub fn name_of(binding: &Binding) -> GLuint {
    binding.as_ref().map_or(0, |buffer| buffer.name)
}

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { buffers, arrays, .. }| {
        GL_ARRAY_BUFFER_BINDING => name_of(&buffers.array),
        GL_ELEMENT_ARRAY_BUFFER_BINDING => name_of(&arrays.bound.element_buffer),
        GL_PIXEL_PACK_BUFFER_BINDING => name_of(&buffers.pixel_pack),
        GL_PIXEL_UNPACK_BUFFER_BINDING => name_of(&buffers.pixel_unpack),
    }),
    ..Topic::EMPTY
};

impl Context {
    fn buffer_binding(&mut self, target: GLenum) -> Result<&mut Binding> {
        Ok(match target {
            GL_ARRAY_BUFFER => &mut self.buffers.array,
            GL_ELEMENT_ARRAY_BUFFER => &mut self.arrays.bound.element_buffer,
            GL_PIXEL_PACK_BUFFER => &mut self.buffers.pixel_pack,
            GL_PIXEL_UNPACK_BUFFER => &mut self.buffers.pixel_unpack,
            _ => return Err(Error::bad_enum("target", target)),
        })
    }

    fn bound_buffer(&mut self, target: GLenum) -> Result<&Buffer> {
        let binding = self.buffer_binding(target)?;
        binding.as_deref().ok_or_else(|| invalid_operation!("no buffer is bound to {}", EnumName(target)))
    }

    pub fn gen_buffers(&mut self, count: GLsizei, names: ClientPtrMut<GLuint>) -> Result<()> {
        self.shared.buffers.lock().generate(count, names)
    }

    pub fn delete_buffers(&mut self, names: &[GLuint], count: GLsizei) -> Result<()> {
        non_negative("n", count)?;
        for &name in names {
            let Some(buffer) = self.shared.buffers.lock().remove(name) else { continue };
            buffer.delete();
            let BufferBindings { array, pixel_pack, pixel_unpack } = &mut self.buffers;
            for binding in [array, pixel_pack, pixel_unpack] {
                binding.take_if(|bound| Arc::ptr_eq(bound, &buffer));
            }
            self.arrays.bound.detach(&buffer);
        }
        Ok(())
    }

    pub fn is_buffer(&mut self, name: GLuint) -> Result<bool> {
        Ok(self.shared.buffers.lock().get(name).is_some())
    }

    pub fn bind_buffer(&mut self, target: GLenum, name: GLuint) -> Result<()> {
        let binding = self.buffer_binding(target)?;
        if name == 0 {
            *binding = None;
        } else if !binding.as_ref().is_some_and(|bound| bound.name == name && !bound.is_deleted()) {
            let buffer = self.shared.buffers.lock().get_or_create(name, || Arc::new(Buffer::new(name))).clone();
            *self.buffer_binding(target)? = Some(buffer);
        }
        Ok(())
    }

    pub fn buffer_data(&mut self, target: GLenum, size: GLsizeiptr, data: ClientPtr, usage: GLenum) -> Result<()> {
        let buffer = self.bound_buffer(target)?;
        let size = non_negative("size", size)?;
        if !matches!(usage, GL_STREAM_DRAW..=GL_STREAM_COPY | GL_STATIC_DRAW..=GL_STATIC_COPY | GL_DYNAMIC_DRAW..=GL_DYNAMIC_COPY)
        {
            return Err(Error::bad_enum("usage", usage));
        }
        let mut storage = buffer.storage();
        storage.replace(size, data.bytes(size))?;
        (storage.usage, storage.access, storage.mapping) = (usage, GL_READ_WRITE, None);
        Ok(())
    }

    pub fn buffer_sub_data(
        &mut self,
        target: GLenum,
        offset: GLintptr,
        size: GLsizeiptr,
        data: ClientPtr,
    ) -> Result<()> {
        let mut storage = self.bound_buffer(target)?.unmapped()?;
        let range = storage.range(offset, size)?;
        match data.bytes(range.len()) {
            Some([]) | None => {}
            Some(data) if data.len() == storage.bytes.len() => storage.replace(data.len(), Some(data))?,
            Some(data) => storage.writable(Contents::Keep)?[range].copy_from_slice(data),
        }
        Ok(())
    }

    pub fn get_buffer_sub_data(
        &mut self,
        target: GLenum,
        offset: GLintptr,
        size: GLsizeiptr,
        data: ClientPtrMut,
    ) -> Result<()> {
        let storage = self.bound_buffer(target)?.unmapped()?;
        data.write(&storage.bytes[storage.range(offset, size)?]);
        Ok(())
    }

    pub fn get_buffer_parameter(&mut self, target: GLenum, name: GLenum) -> Result<Value> {
        let storage = self.bound_buffer(target)?.storage();
        let mapping = storage.mapping.as_ref();
        Ok(match name {
            GL_BUFFER_SIZE => storage.bytes.len().into(),
            GL_BUFFER_USAGE => storage.usage.into(),
            GL_BUFFER_ACCESS => storage.access.into(),
            GL_BUFFER_MAPPED => mapping.is_some().into(),
            GL_BUFFER_ACCESS_FLAGS => mapping.map_or(0, |mapping| mapping.flags).into(),
            GL_BUFFER_MAP_OFFSET => mapping.map_or(0, |mapping| mapping.range.start).into(),
            GL_BUFFER_MAP_LENGTH => mapping.map_or(0, |mapping| mapping.range.len()).into(),
            _ => return Err(Error::bad_enum("pname", name)),
        })
    }
}
