//! Renderbuffers.

use std::sync::Arc;

use parking_lot::Mutex;

use super::buffer::{Buffer, BufferFormat};
use crate::gl::prelude::*;
use crate::image::{Extent, SharedImage, TexelFormat};
use crate::render::limits::{MAX_SIZE, SAMPLES};
use crate::texture::{Description, InternalFormat, Level};

pub struct Renderbuffer {
    pub(super) name: GLuint,
    /// `None` until it is given storage.
    store: Mutex<Option<Store>>,
}

struct Store {
    internal_format: GLenum,
    buffer: Buffer,
}

impl Renderbuffer {
    pub(super) fn buffer(&self) -> Option<Buffer> {
        self.store.lock().as_ref().map(|store| store.buffer.clone())
    }
}

/// The formats that a renderbuffer can have.
#[derive(Clone, Copy)]
enum Format {
    Stencil,
    LikeTexture(InternalFormat),
}

impl Format {
    fn parse(name: GLenum) -> Result<Self> {
        if let GL_STENCIL_INDEX | GL_STENCIL_INDEX1 | GL_STENCIL_INDEX4 | GL_STENCIL_INDEX8 | GL_STENCIL_INDEX16 = name
        {
            return Ok(Self::Stencil);
        }
        let is_renderable = |format: &InternalFormat| {
            let is_compressed = format.storage.block_format().is_some() || InternalFormat::is_generic_compressed(name);
            // The numbers 1 to 4 stand for formats only in the texture commands.
            format.identity == name && !is_compressed && !format.storage.is_paletted()
        };
        let format = InternalFormat::from_gl(name).filter(is_renderable);
        format.map(Self::LikeTexture).ok_or_else(|| Error::bad_enum("internalformat", name))
    }

    fn allocate(self, extent: Extent) -> Result<Buffer> {
        let (image, format) = match self {
            Self::Stencil => (SharedImage::new(TexelFormat::Stencil8, extent)?, BufferFormat::stencil()),
            Self::LikeTexture(format) => {
                let level = Level::blank(Description { format, size: extent.into(), border: false })?;
                (level.image, BufferFormat::of_storage(format.storage))
            }
        };
        Ok(Buffer { image, layer: 0, multisampled: extent.layers > 1, format })
    }
}

pub fn check_renderbuffer_target(target: GLenum) -> Result<()> {
    if target == GL_RENDERBUFFER { Ok(()) } else { Err(Error::bad_enum("the renderbuffer target", target)) }
}

fn at_most(argument: &str, value: GLsizei, limit: u32) -> Result<u32> {
    let checked = u32::try_from(value).ok().filter(|&value| value <= limit);
    checked.ok_or_else(|| invalid_value!("{argument} must be from 0 to {limit}, and is {value}"))
}

impl Context {
    pub fn gen_renderbuffers(&mut self, count: GLsizei, names: ClientPtrMut<GLuint>) -> Result<()> {
        self.shared.framebuffers.renderbuffers.lock().generate(count, names)
    }

    pub fn delete_renderbuffers(&mut self, count: GLsizei, names: &[GLuint]) -> Result<()> {
        non_negative("n", count)?;
        for &name in names {
            let Some(deleted) = self.shared.framebuffers.renderbuffers.lock().remove(name) else { continue };
            self.framebuffers.renderbuffer.take_if(|bound| Arc::ptr_eq(bound, &deleted));
            self.detach(&deleted);
        }
        Ok(())
    }

    pub fn is_renderbuffer(&mut self, name: GLuint) -> Result<bool> {
        Ok(self.shared.framebuffers.renderbuffers.lock().get(name).is_some())
    }

    pub fn bind_renderbuffer(&mut self, target: GLenum, name: GLuint) -> Result<()> {
        check_renderbuffer_target(target)?;
        let create = || Arc::new(Renderbuffer { name, store: Mutex::default() });
        let names = &self.shared.framebuffers.renderbuffers;
        self.framebuffers.renderbuffer = (name != 0).then(|| Arc::clone(names.lock().get_or_create(name, create)));
        Ok(())
    }

    pub fn renderbuffer_storage(
        &mut self,
        target: GLenum,
        samples: GLsizei,
        internal_format: GLenum,
        width: GLsizei,
        height: GLsizei,
    ) -> Result<()> {
        let (renderbuffer, format) = (self.bound_renderbuffer(target)?, Format::parse(internal_format)?);
        let (width, height) = (at_most("width", width, MAX_SIZE)?, at_most("height", height, MAX_SIZE)?);
        let layers = if at_most("samples", samples, SAMPLES as u32)? > 0 { SAMPLES as u32 } else { 1 };
        let extent = Extent { width, height, layers };

        // Programs that follow a window's size ask for the same storage in every frame.
        let is_same =
            |store: &Store| store.internal_format == internal_format && store.buffer.image.layout().extent == extent;
        let mut store = renderbuffer.store.lock();
        if !store.as_ref().is_some_and(is_same) {
            *store = Some(Store { internal_format, buffer: format.allocate(extent)? });
            self.shared.framebuffers.note_change();
        }
        Ok(())
    }

    pub fn get_renderbuffer_parameter(&mut self, target: GLenum, name: GLenum) -> Result<Value> {
        let store = self.bound_renderbuffer(target)?.store.lock();
        let buffer = store.as_ref().map(|store| &store.buffer);
        let (size, format) = buffer.map(|buffer| (buffer.size(), buffer.format)).unwrap_or_default();
        Ok(Value::from(match name {
            GL_RENDERBUFFER_WIDTH => size.width,
            GL_RENDERBUFFER_HEIGHT => size.height,
            GL_RENDERBUFFER_INTERNAL_FORMAT => store.as_ref().map_or(GL_RGBA, |store| store.internal_format),
            GL_RENDERBUFFER_SAMPLES if buffer.is_some_and(|buffer| buffer.multisampled) => SAMPLES as u32,
            GL_RENDERBUFFER_SAMPLES => 0,
            GL_RENDERBUFFER_RED_SIZE..=GL_RENDERBUFFER_STENCIL_SIZE => {
                format.bits()[(name - GL_RENDERBUFFER_RED_SIZE) as usize]
            }
            _ => return Err(Error::bad_enum("pname", name)),
        }))
    }

    fn bound_renderbuffer(&self, target: GLenum) -> Result<&Renderbuffer> {
        check_renderbuffer_target(target)?;
        self.framebuffers.renderbuffer.as_deref().ok_or_else(|| invalid_operation!("no renderbuffer is bound"))
    }
}
