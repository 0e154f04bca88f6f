//! Making, binding and sharing contexts.

use std::ffi::{c_int, c_uint};
use std::sync::Arc;

use windows_sys::Win32::Graphics::Gdi::HDC;

use super::constants::*;
use super::target::Target;
use super::{Bool, ContextHandle, Error, Result, attempt, call};
use crate::gl::version::Version;
use crate::winsys::attributes::IntList;
use crate::winsys::context::{self, Busy, Drawables, GlContext};
use crate::winsys::handles::{Handle, Registry};

static CONTEXTS: Registry<GlContext> = Registry::new();

struct Binding {
    handle: ContextHandle,
    draw_dc: HDC,
    read_dc: HDC,
    draw: Arc<Target>,
    read: Arc<Target>,
}

impl From<Busy> for Error {
    fn from(_: Busy) -> Self {
        Self::Busy
    }
}

fn find(handle: ContextHandle) -> Result<Arc<GlContext>> {
    CONTEXTS.get(handle).ok_or(Error::InvalidHandle)
}

fn create(dc: HDC, share: ContextHandle, is_debug: bool) -> Result<ContextHandle> {
    let config = Target::of(dc)?.format.config();
    let share = share.some().map(find).transpose().map_err(|_| Error::InvalidOperation)?;
    Ok(CONTEXTS.add(GlContext::new(config, share.as_deref(), is_debug)))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglCreateContext(dc: HDC) -> ContextHandle {
    call("wglCreateContext", || create(dc, Handle::NONE, false))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglCreateLayerContext(dc: HDC, plane: c_int) -> ContextHandle {
    call(
        "wglCreateLayerContext",
        || if plane == 0 { create(dc, Handle::NONE, false) } else { Err(Error::NotSupported) },
    )
}

pub extern "system" fn wglCreateContextAttribsARB(dc: HDC, share: ContextHandle, attributes: IntList) -> ContextHandle {
    const KNOWN_FLAGS: c_int = WGL_CONTEXT_DEBUG_BIT_ARB | WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB;
    call("wglCreateContextAttribsARB", || {
        let (mut version, mut flags) = (Version::OLDEST, 0);
        for (name, value) in attributes.reader(0) {
            match (name, value) {
                (WGL_CONTEXT_MAJOR_VERSION_ARB, _) => version.major = value,
                (WGL_CONTEXT_MINOR_VERSION_ARB, _) => version.minor = value,
                (WGL_CONTEXT_FLAGS_ARB, _) if value & !KNOWN_FLAGS == 0 => flags = value,
                (WGL_CONTEXT_LAYER_PLANE_ARB, 0) => {}
                // Before OpenGL 3.2, the profile has no effect.
                (WGL_CONTEXT_PROFILE_MASK_ARB, WGL_CONTEXT_CORE_PROFILE_BIT_ARB) => {}
                (WGL_CONTEXT_PROFILE_MASK_ARB, WGL_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB) => {}
                (WGL_CONTEXT_PROFILE_MASK_ARB, _) => return Err(Error::InvalidProfile),
                _ => return Err(Error::InvalidParameter),
            }
        }
        if !version.is_offered() || flags & WGL_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB != 0 {
            return Err(Error::InvalidVersion);
        }
        create(dc, share, flags & WGL_CONTEXT_DEBUG_BIT_ARB != 0)
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn wglDeleteContext(handle: ContextHandle) -> Bool {
    attempt("wglDeleteContext", || {
        let doomed = find(handle)?;
        doomed.visit(|_| ())?;
        if doomed.is_current_here() {
            context::release::<Binding>();
        }
        CONTEXTS.remove(handle);
        Ok(())
    })
}

fn make_current(draw_dc: HDC, read_dc: HDC, handle: ContextHandle) -> Result<()> {
    if handle == Handle::NONE {
        context::release::<Binding>();
        return Ok(());
    }
    let (gl, draw, read) = (find(handle)?, Target::of(draw_dc)?, Target::of(read_dc)?);
    let is_bound = context::binding::<Binding>().is_some_and(|old| {
        (old.handle, old.draw_dc, old.read_dc) == (handle, draw_dc, read_dc)
            && Arc::ptr_eq(&old.draw, &draw)
            && Arc::ptr_eq(&old.read, &read)
    });
    let is_bitmap = draw.is_bitmap();
    if is_bound {
        context::rebind();
    } else {
        let drawables = Drawables { draw: draw.drawable.clone(), read: read.drawable.clone() };
        context::bind(&gl, Some(drawables), Binding { handle, draw_dc, read_dc, draw, read })?;
    }
    if is_bitmap {
        context::reload_front();
    }
    Ok(())
}

/// A failure leaves the thread with no context.
pub extern "system" fn wglMakeContextCurrentARB(draw_dc: HDC, read_dc: HDC, handle: ContextHandle) -> Bool {
    attempt("wglMakeCurrent", || make_current(draw_dc, read_dc, handle).inspect_err(|_| context::release::<Binding>()))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglMakeCurrent(dc: HDC, handle: ContextHandle) -> Bool {
    wglMakeContextCurrentARB(dc, dc, handle)
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetCurrentContext() -> ContextHandle {
    context::binding::<Binding>().map(|binding| binding.handle).unwrap_or_default()
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetCurrentDC() -> HDC {
    context::binding::<Binding>().map(|binding| binding.draw_dc).unwrap_or_default()
}

pub extern "system" fn wglGetCurrentReadDCARB() -> HDC {
    context::binding::<Binding>().map(|binding| binding.read_dc).unwrap_or_default()
}

#[unsafe(no_mangle)]
pub extern "system" fn wglShareLists(source: ContextHandle, joiner: ContextHandle) -> Bool {
    attempt("wglShareLists", || {
        let has_joined = find(joiner)?.join(&*find(source)?)?;
        has_joined.then_some(()).ok_or(Error::InvalidOperation)
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn wglCopyContext(source: ContextHandle, destination: ContextHandle, mask: c_uint) -> Bool {
    attempt("wglCopyContext", || Ok(find(destination)?.copy_state(&*find(source)?, mask)?))
}

pub extern "system" fn wglSwapIntervalEXT(interval: c_int) -> Bool {
    attempt("wglSwapIntervalEXT", || {
        let binding = context::binding::<Binding>().ok_or(Error::InvalidOperation)?;
        binding.draw.pacer.set_interval(interval.try_into().map_err(|_| Error::InvalidData)?);
        Ok(())
    })
}

pub extern "system" fn wglGetSwapIntervalEXT() -> c_int {
    context::binding::<Binding>().map_or(0, |binding| binding.draw.pacer.interval() as c_int)
}
