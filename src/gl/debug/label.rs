//! Objects' labels, which their name tables keep.

use super::limited_string;
use crate::gl::prelude::*;
use crate::gl::sync::{no_such_sync, sync_name};

/// With the terminator.
pub const MAX_LABEL_LENGTH: usize = 1024;

type Action<'a> = Box<dyn FnOnce(&mut Vec<u8>) + 'a>;

/// A null `text` removes the label.
fn setter<'a>(length: GLsizei, text: ClientPtr) -> Result<Action<'a>> {
    let text = if text.is_null() { &[] } else { limited_string(text, length, MAX_LABEL_LENGTH)? };
    Ok(Box::new(|label| text.clone_into(label)))
}

/// A null `text` asks for the whole length.
fn getter<'a>(capacity: GLsizei, length: ClientPtrMut<GLsizei>, text: ClientPtrMut) -> Result<Action<'a>> {
    let capacity = non_negative("bufSize", capacity)?;
    Ok(Box::new(move |label| {
        length.write_one(if text.is_null() { label.len() } else { text.write_string(label, capacity) } as GLsizei);
    }))
}

impl Context {
    pub fn object_label(&mut self, kind: GLenum, name: GLuint, length: GLsizei, text: ClientPtr) -> Result<()> {
        self.with_label(kind, name, setter(length, text)?)
    }

    pub fn object_ptr_label(&mut self, sync: ClientPtr, length: GLsizei, text: ClientPtr) -> Result<()> {
        self.with_sync_label(sync.address(), setter(length, text)?)
    }

    pub fn get_object_label(
        &mut self,
        kind: GLenum,
        name: GLuint,
        capacity: GLsizei,
        length: ClientPtrMut<GLsizei>,
        text: ClientPtrMut,
    ) -> Result<()> {
        self.with_label(kind, name, getter(capacity, length, text)?)
    }

    pub fn get_object_ptr_label(
        &mut self,
        sync: ClientPtr,
        capacity: GLsizei,
        length: ClientPtrMut<GLsizei>,
        text: ClientPtrMut,
    ) -> Result<()> {
        self.with_sync_label(sync.address(), getter(capacity, length, text)?)
    }

    fn with_label(&mut self, kind: GLenum, name: GLuint, action: Action) -> Result<()> {
        // Shaders share their table with programs, and vertex arrays with the default one.
        let is_of_kind = match kind {
            GL_SHADER => self.is_shader(name)?,
            GL_PROGRAM => self.is_program(name)?,
            _ => name != 0,
        };
        let shared = &self.shared;
        let act = |label: Option<&mut Vec<u8>>| label.filter(|_| is_of_kind).map(action);
        let found = match kind {
            GL_BUFFER => act(shared.buffers.lock().label_mut(name)),
            GL_DISPLAY_LIST => act(shared.lists.lock().label_mut(name)),
            GL_FRAMEBUFFER => act(shared.framebuffers.framebuffers.lock().label_mut(name)),
            GL_RENDERBUFFER => act(shared.framebuffers.renderbuffers.lock().label_mut(name)),
            GL_SHADER | GL_PROGRAM => act(shared.glsl.lock().0.label_mut(name)),
            GL_TEXTURE => act(shared.textures.names.lock().label_mut(name)),
            GL_QUERY => act(self.queries.objects.label_mut(name)),
            GL_VERTEX_ARRAY => act(self.arrays.objects.label_mut(name)),
            _ => return Err(Error::bad_enum("identifier", kind)),
        };
        found.ok_or_else(|| invalid_value!("{name} does not name a {}", EnumName(kind)))
    }

    fn with_sync_label(&self, sync: GLsync, action: Action) -> Result<()> {
        self.shared.syncs.lock().label_mut(sync_name(sync)).map(action).ok_or_else(|| no_such_sync(sync))
    }
}
