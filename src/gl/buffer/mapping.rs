//! Mapping buffers. The program gets the storage itself, which no draw can take while it is mapped.

use std::ops::Range;

use super::storage::{Mapping, Storage, range_within};
use crate::gl::prelude::*;
use crate::render::Contents;

const READ_AND_WRITE: GLbitfield = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT;
const ONLY_FOR_WRITING: GLbitfield =
    GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;

fn check_flags(flags: GLbitfield) -> Result<()> {
    if flags & !(READ_AND_WRITE | ONLY_FOR_WRITING | GL_MAP_FLUSH_EXPLICIT_BIT) != 0 {
        Err(invalid_value!("access {flags:#x} has unknown bits"))
    } else if flags & READ_AND_WRITE == 0 {
        Err(invalid_operation!("access needs GL_MAP_READ_BIT or GL_MAP_WRITE_BIT"))
    } else if flags & GL_MAP_READ_BIT != 0 && flags & ONLY_FOR_WRITING != 0 {
        Err(invalid_operation!("a mapping for reading cannot invalidate, or be unsynchronized"))
    } else if flags & GL_MAP_FLUSH_EXPLICIT_BIT != 0 && flags & GL_MAP_WRITE_BIT == 0 {
        Err(invalid_operation!("GL_MAP_FLUSH_EXPLICIT_BIT needs GL_MAP_WRITE_BIT"))
    } else {
        Ok(())
    }
}

impl Storage {
    fn map(&mut self, range: Range<usize>, flags: GLbitfield) -> Result<*mut u8> {
        let discards_all = flags & GL_MAP_INVALIDATE_BUFFER_BIT != 0
            || flags & GL_MAP_INVALIDATE_RANGE_BIT != 0 && range.len() == self.bytes.len();
        let pointer = if flags & GL_MAP_WRITE_BIT == 0 {
            self.bytes[range.start..].as_ptr().cast_mut()
        } else {
            self.writable(if discards_all { Contents::Discard } else { Contents::Keep })?[range.start..].as_mut_ptr()
        };
        self.access = match flags & READ_AND_WRITE {
            GL_MAP_READ_BIT => GL_READ_ONLY,
            GL_MAP_WRITE_BIT => GL_WRITE_ONLY,
            _ => GL_READ_WRITE,
        };
        self.mapping = Some(Mapping { range, flags, address: pointer.expose_provenance() });
        Ok(pointer)
    }
}

impl Context {
    pub fn map_buffer(&mut self, target: GLenum, access: GLenum) -> Result<*mut u8> {
        let flags = match access {
            GL_READ_ONLY => GL_MAP_READ_BIT,
            GL_WRITE_ONLY => GL_MAP_WRITE_BIT,
            GL_READ_WRITE => READ_AND_WRITE,
            _ => return Err(Error::bad_enum("access", access)),
        };
        let mut storage = self.bound_buffer(target)?.unmapped()?;
        let whole = 0..storage.bytes.len();
        storage.map(whole, flags)
    }

    pub fn map_buffer_range(
        &mut self,
        target: GLenum,
        offset: GLintptr,
        length: GLsizeiptr,
        flags: GLbitfield,
    ) -> Result<*mut u8> {
        let mut storage = self.bound_buffer(target)?.unmapped()?;
        let range = storage.range(offset, length)?;
        check_flags(flags)?;
        if range.is_empty() {
            return Err(invalid_operation!("length cannot be 0"));
        }
        storage.map(range, flags)
    }

    /// Writes land in the storage at once, which leaves only the checks.
    pub fn flush_mapped_buffer_range(&mut self, target: GLenum, offset: GLintptr, length: GLsizeiptr) -> Result<()> {
        let storage = self.bound_buffer(target)?.storage();
        match &storage.mapping {
            Some(mapping) if mapping.flags & GL_MAP_FLUSH_EXPLICIT_BIT != 0 => {
                range_within(mapping.range.len(), offset, length).map(drop)
            }
            _ => Err(invalid_operation!("the buffer is not mapped with GL_MAP_FLUSH_EXPLICIT_BIT")),
        }
    }

    pub fn unmap_buffer(&mut self, target: GLenum) -> Result<bool> {
        let mapping = self.bound_buffer(target)?.storage().mapping.take();
        mapping.map(|_| true).ok_or_else(|| invalid_operation!("the buffer is not mapped"))
    }

    pub fn get_buffer_pointer(&mut self, target: GLenum, name: GLenum, result: ClientPtrMut<usize>) -> Result<()> {
        if name != GL_BUFFER_MAP_POINTER {
            return Err(Error::bad_enum("pname", name));
        }
        result.write_one(self.bound_buffer(target)?.storage().mapping.as_ref().map_or(0, |mapping| mapping.address));
        Ok(())
    }
}
