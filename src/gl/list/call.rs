//! Running display lists.

use bytemuck::pod_read_unaligned;

use super::MAX_NESTING;
use crate::gl::prelude::*;

/// A list that calls itself twice would make 2^64 calls. After this many were too deep, nested calls are ignored.
const MAX_OVERFLOWS: u64 = 1024;

/// Decodes the array of `glCallLists` to offsets from the list base.
fn offsets(count: GLsizei, kind: GLenum, array: ClientPtr) -> Result<impl Iterator<Item = GLuint>> {
    fn big_endian(bytes: &[u8]) -> GLuint {
        bytes.iter().fold(0, |offset, &byte| offset << 8 | GLuint::from(byte))
    }
    let (size, decode): (usize, fn(&[u8]) -> GLuint) = match kind {
        GL_BYTE => (1, |bytes| bytes[0] as i8 as GLuint),
        GL_UNSIGNED_BYTE => (1, big_endian),
        GL_SHORT => (2, |bytes| pod_read_unaligned::<i16>(bytes) as GLuint),
        GL_UNSIGNED_SHORT => (2, |bytes| pod_read_unaligned::<u16>(bytes).into()),
        GL_INT | GL_UNSIGNED_INT => (4, pod_read_unaligned),
        GL_FLOAT => (4, |bytes| pod_read_unaligned::<f32>(bytes) as i64 as GLuint),
        GL_2_BYTES => (2, big_endian),
        GL_3_BYTES => (3, big_endian),
        GL_4_BYTES => (4, big_endian),
        _ => return Err(Error::bad_enum("type", kind)),
    };
    let bytes = non_negative("n", count)?.checked_mul(size).and_then(|length| array.bytes(length));
    Ok(bytes.unwrap_or_default().chunks_exact(size).map(decode))
}

impl Context {
    pub fn list_base(&mut self, base: GLuint) -> Result<()> {
        self.lists.base = base;
        Ok(())
    }

    pub fn call_list(&mut self, name: GLuint) -> Result<()> {
        self.run_list(name);
        Ok(())
    }

    pub fn call_lists(&mut self, count: GLsizei, kind: GLenum, array: ClientPtr) -> Result<()> {
        self.run_lists(offsets(count, kind, array)?);
        Ok(())
    }

    pub fn save_call_lists(&mut self, count: GLsizei, kind: GLenum, array: ClientPtr) -> Result<()> {
        let offsets: Result<Vec<_>> = offsets(count, kind, array).map(Iterator::collect);
        let replay = move |context: &mut Context| {
            context.run_lists(offsets.as_ref().map_err(Error::clone)?.iter().copied());
            Ok(())
        };
        self.record_boxed("glCallLists", Box::new(replay))
    }

    fn run_lists(&mut self, offsets: impl Iterator<Item = GLuint>) {
        let base = self.lists.base;
        offsets.for_each(|offset| self.run_list(base.wrapping_add(offset)));
    }

    /// A name without a list, and a call that is nested too deeply, are ignored.
    fn run_list(&mut self, name: GLuint) {
        match self.lists.depth {
            0 => self.lists.overflows = 0,
            MAX_NESTING => return self.lists.overflows += 1,
            _ if self.lists.overflows >= MAX_OVERFLOWS => return,
            _ => {}
        }
        let Some(list) = self.shared.lists.lock().get(name).cloned() else { return };
        self.lists.depth += 1;
        for node in list.iter() {
            if let Err(error) = (node.action)(self) {
                self.report(node.command, error);
            }
        }
        self.lists.depth -= 1;
    }

    pub fn abandon_list_calls(&mut self) {
        self.lists.depth = 0;
    }
}
