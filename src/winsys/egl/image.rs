//! Images made from GL objects. No extension of ours takes one back in, so an image only names and holds its source.

use std::sync::Arc;

use super::constants::*;
use super::display::Session;
use super::error::{Error, Result, attempt, call};
use super::*;
use crate::gl::Shared;
use crate::gl::texture::TextureObject;
use crate::render::TextureKind;
use crate::texture::Slot;

pub struct EglImage {
    texture: Arc<TextureObject>,
    slot: Slot,
    layer: usize,
}

impl EglImage {
    fn of_texture(objects: &Shared, target: EGLenum, name: u32, level: usize, layer: usize) -> Result<Self> {
        let (kind, face, layer) = match target {
            EGL_GL_TEXTURE_2D => (TextureKind::D2, 0, 0),
            EGL_GL_TEXTURE_3D => (TextureKind::D3, 0, layer),
            EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X..=EGL_GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                (TextureKind::Cube, target - EGL_GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0)
            }
            _ => return Err(Error::BadParameter),
        };
        let texture = objects.textures.get(name).filter(|texture| texture.kind == kind).ok_or(Error::BadParameter)?;
        let slot = Slot { face: face as usize, level };
        let layers = (level < kind.max_levels()).then(|| Some(texture.lock().level(slot)?.description.size.depth));
        match layers.flatten() {
            Some(layers) if layer < layers => Ok(Self { texture, slot, layer }),
            None if level > 0 => Err(Error::BadMatch),
            _ => Err(Error::BadParameter),
        }
    }

    fn has_source_of(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.texture, &other.texture) && (self.slot, self.layer) == (other.slot, other.layer)
    }
}

fn create(
    dpy: EGLDisplay,
    context: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    attributes: Attributes,
) -> Result<EGLImage> {
    let session = Session::of(dpy)?;
    let context = session.contexts.get(context).ok_or(Error::BadContext)?;
    let (mut level, mut layer) = (0, 0);
    for attribute in attributes {
        match attribute {
            (EGL_GL_TEXTURE_LEVEL, value @ 0..) => level = value as usize,
            (EGL_GL_TEXTURE_ZOFFSET, value @ 0..) => layer = value as usize,
            (EGL_IMAGE_PRESERVED, _) => {}
            _ => return Err(Error::BadParameter),
        }
    }
    let name = u32::try_from(buffer.addr()).map_err(|_| Error::BadParameter)?;
    let image = EglImage::of_texture(&context.gl.shared(), target, name, level, layer)?;
    if session.images.find(|other| other.has_source_of(&image)).is_some() {
        return Err(Error::BadAccess);
    }
    Ok(session.images.add(image))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreateImage(
    dpy: EGLDisplay,
    context: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    attributes: EGLAttribList,
) -> EGLImage {
    call("eglCreateImage", || create(dpy, context, target, buffer, &mut attrib_pairs(attributes)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreateImageKHR(
    dpy: EGLDisplay,
    context: EGLContext,
    target: EGLenum,
    buffer: EGLClientBuffer,
    attributes: EGLintList,
) -> EGLImage {
    call("eglCreateImageKHR", || create(dpy, context, target, buffer, &mut int_pairs(attributes)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroyImage(dpy: EGLDisplay, image: EGLImage) -> EGLBoolean {
    attempt("eglDestroyImage", || Session::of(dpy)?.images.remove(image).map(drop).ok_or(Error::BadParameter))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroyImageKHR(dpy: EGLDisplay, image: EGLImage) -> EGLBoolean {
    eglDestroyImage(dpy, image)
}
