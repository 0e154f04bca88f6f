//! Swapping, copying and waiting.

use std::rc::Rc;

use super::constants::EGL_CORE_NATIVE_ENGINE;
use super::context::{Binding, current};
use super::display::Session;
use super::error::{Error, Result, attempt};
use super::surface::{EGLNativePixmapType, EglSurface, Kind, refusal};
use super::{EGLBoolean, EGLDisplay, EGLSurface, EGLint};
use crate::gl::drawable::{ColorBuffer, Surface};
use crate::winsys::context;
use crate::winsys::x11::XSurface;

/// This thread's binding, if it draws to the surface.
fn drawing_to(dpy: EGLDisplay, surface: EGLSurface) -> Result<Rc<Binding>> {
    EglSurface::find(dpy, surface)?;
    current().filter(|binding| binding.names.draw == surface).ok_or(Error::BadSurface)
}

#[unsafe(no_mangle)]
pub extern "C" fn eglSwapBuffers(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    attempt("eglSwapBuffers", || {
        let binding = drawing_to(dpy, surface)?;
        let surface = binding.draw().ok_or(Error::BadSurface)?;
        context::swap(&surface.drawable);
        if matches!(surface.kind, Kind::Window(_)) {
            surface.pacer.wait();
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCopyBuffers(dpy: EGLDisplay, surface: EGLSurface, target: EGLNativePixmapType) -> EGLBoolean {
    attempt("eglCopyBuffers", || {
        let (session, binding) = (Session::of(dpy)?, drawing_to(dpy, surface)?);
        let surface = binding.draw().ok_or(Error::BadSurface)?;
        let (x, visual) = session.x.as_ref().zip(surface.config.visual).ok_or(Error::BadNativePixmap)?;
        let pixmap = XSurface::pixmap(x, target, &visual).map_err(|error| refusal(error, Error::BadNativePixmap))?;
        let (size, picture) = (surface.drawable.size(), surface.drawable.color(ColorBuffer::Back));
        let picture = picture.map_err(|_| Error::BadAlloc)?;
        context::finish();
        if !size.rect().is_empty() {
            pixmap.show(&picture.read(), size.rect());
            pixmap.wait();
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglSwapInterval(dpy: EGLDisplay, interval: EGLint) -> EGLBoolean {
    attempt("eglSwapInterval", || {
        Session::of(dpy)?;
        let binding = current().ok_or(Error::BadContext)?;
        binding.draw().ok_or(Error::BadSurface)?.pacer.set_interval(interval.try_into().unwrap_or(0));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitClient() -> EGLBoolean {
    attempt("eglWaitClient", || {
        if current().is_some() {
            context::finish();
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitGL() -> EGLBoolean {
    eglWaitClient()
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitNative(engine: EGLint) -> EGLBoolean {
    attempt("eglWaitNative", || {
        if engine != EGL_CORE_NATIVE_ENGINE {
            return Err(Error::BadParameter);
        }
        if let Some(x) = current().and_then(|binding| Session::of(binding.names.display).ok()?.x.clone()) {
            x.sync();
            context::reload_front();
        }
        Ok(())
    })
}
