//! Images made from GL objects.

use super::display::Session;
use super::error::{Error, Result, attempt, call};
use super::*;

pub struct EglImage;

fn create(
    dpy: EGLDisplay,
    context: EGLContext,
    _target: EGLenum,
    _buffer: EGLClientBuffer,
    _attributes: Attributes,
) -> Result<EGLImage> {
    Session::of(dpy)?.contexts.get(context).ok_or(Error::BadContext)?;
    Err(Error::BadParameter)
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
