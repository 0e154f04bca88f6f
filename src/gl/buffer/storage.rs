//! A buffer object's bytes. Queued draws may share them, so they are copied before a write if need be.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use parking_lot::{Mutex, MutexGuard};

use crate::gl::prelude::*;
use crate::render::{Contents, Data, SharedBytes};

pub struct Buffer {
    pub name: GLuint,
    deleted: AtomicBool,
    storage: Mutex<Storage>,
}

pub(super) struct Storage {
    pub bytes: SharedBytes,
    pub usage: GLenum,
    /// `GL_BUFFER_ACCESS`, which outlasts the mapping.
    pub access: GLenum,
    pub mapping: Option<Mapping>,
    /// Whether a write has ever had to copy the bytes because a draw held them.
    is_streamed: bool,
    /// How many more bytes draws copy for themselves before they share the storage again.
    ///
    /// A program that streams writes a little and draws a little. Were each draw to hold the storage, each write would
    /// copy all of it. So after a write, draws copy what they use, until that has cost as much as one whole copy.
    copy_allowance: usize,
}

pub(super) struct Mapping {
    pub range: Range<usize>,
    pub flags: GLbitfield,
    pub address: usize,
}

/// A buffer's contents, for one draw.
pub struct Lease {
    bytes: SharedBytes,
    may_be_held: bool,
}

impl Lease {
    #[inline]
    pub fn data(&self, offset: usize) -> Data<'_> {
        let shared = Data::Shared { buffer: &self.bytes, offset };
        if self.may_be_held { shared } else { Data::Borrowed(shared.bytes()) }
    }
}

fn zeros(size: usize) -> Result<Vec<u8>> {
    bytemuck::try_zeroed_vec(size).map_err(|()| Error::out_of_memory("the buffer"))
}

pub fn copy_of(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut copy = Vec::new();
    copy.try_reserve_exact(bytes.len())?;
    copy.extend_from_slice(bytes);
    Ok(copy)
}

impl Storage {
    /// Replaces the bytes. With no `data`, they are zeros or the buffer's own earlier bytes.
    pub fn replace(&mut self, size: usize, data: Option<&[u8]>) -> Result<()> {
        match (Arc::get_mut(&mut self.bytes).filter(|bytes| bytes.len() == size), data) {
            (Some(bytes), Some(data)) => bytes.copy_from_slice(data),
            (Some(_), None) => {}
            (None, _) => self.bytes = Arc::new(data.map_or_else(|| zeros(size), copy_of)?),
        }
        Ok(())
    }

    pub fn writable(&mut self, contents: Contents) -> Result<&mut [u8]> {
        if Arc::get_mut(&mut self.bytes).is_none() {
            self.is_streamed |= contents == Contents::Keep;
            self.bytes = Arc::new(match contents {
                Contents::Keep => copy_of(&self.bytes)?,
                Contents::Discard => zeros(self.bytes.len())?,
            });
        }
        self.copy_allowance = if self.is_streamed { self.bytes.len() } else { 0 };
        Ok(Arc::make_mut(&mut self.bytes).as_mut_slice())
    }

    /// Checks a range of the bytes.
    pub fn range(&self, offset: GLintptr, size: GLsizeiptr) -> Result<Range<usize>> {
        range_within(self.bytes.len(), offset, size)
    }
}

pub(super) fn range_within(limit: usize, offset: GLintptr, size: GLsizeiptr) -> Result<Range<usize>> {
    let (offset, size) = (non_negative("offset", offset)?, non_negative("size", size)?);
    if offset + size > limit {
        return Err(invalid_value!("{size} bytes at offset {offset} reach past the end, at {limit}"));
    }
    Ok(offset..offset + size)
}

impl Buffer {
    pub(super) fn new(name: GLuint) -> Self {
        let storage = Storage {
            bytes: SharedBytes::default(),
            usage: GL_STATIC_DRAW,
            access: GL_READ_WRITE,
            mapping: None,
            is_streamed: false,
            copy_allowance: 0,
        };
        Self { name, deleted: AtomicBool::new(false), storage: Mutex::new(storage) }
    }

    pub(super) fn storage(&self) -> MutexGuard<'_, Storage> {
        self.storage.lock()
    }

    pub(super) fn unmapped(&self) -> Result<MutexGuard<'_, Storage>> {
        let storage = self.storage();
        if storage.mapping.is_some() { Err(invalid_operation!("buffer {} is mapped", self.name)) } else { Ok(storage) }
    }

    pub(super) fn delete(&self) {
        self.deleted.store(true, Ordering::Relaxed);
        self.storage().mapping = None;
    }

    /// A deleted buffer has lost its name, and lives on while something is bound to it.
    pub fn is_deleted(&self) -> bool {
        self.deleted.load(Ordering::Relaxed)
    }

    /// Fails while the buffer is mapped, as do `read`, `modify` and `lease`.
    pub fn contents(&self) -> Result<SharedBytes> {
        Ok(self.unmapped()?.bytes.clone())
    }

    pub fn read<R>(&self, look: impl FnOnce(&[u8]) -> R) -> Result<R> {
        Ok(look(&self.unmapped()?.bytes))
    }

    pub fn modify<R>(&self, change: impl FnOnce(&mut [u8]) -> R) -> Result<R> {
        Ok(change(self.unmapped()?.writable(Contents::Keep)?))
    }

    /// The contents, for a draw that reads about `used` bytes.
    pub fn lease(&self, used: usize) -> Result<Lease> {
        let mut storage = self.unmapped()?;
        let may_be_held = storage.copy_allowance == 0;
        storage.copy_allowance = storage.copy_allowance.saturating_sub(used);
        Ok(Lease { bytes: storage.bytes.clone(), may_be_held })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn filled(bytes: &[u8]) -> Buffer {
        let buffer = Buffer::new(1);
        buffer.storage().replace(bytes.len(), Some(bytes)).unwrap();
        buffer
    }

    #[test]
    fn a_draw_keeps_the_bytes_that_it_was_given() {
        let buffer = filled(&[1, 2, 3]);
        let lease = buffer.lease(3).unwrap();
        buffer.modify(|bytes| bytes[1] = 9).unwrap();
        assert_eq!(lease.data(1).bytes(), [2, 3]);
        assert_eq!(*buffer.contents().unwrap(), [1, 9, 3]);
    }

    #[test]
    fn a_streamed_buffer_is_not_held_until_draws_have_copied_its_size() {
        let buffer = filled(&[0; 100]);
        let held = buffer.lease(10).unwrap();
        assert!(held.may_be_held);
        buffer.modify(|_| ()).unwrap();
        assert_eq!([60, 60, 60].map(|used| buffer.lease(used).unwrap().may_be_held), [false, false, true]);
    }
}
