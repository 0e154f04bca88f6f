//! Making, binding and destroying contexts.

use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicI32, Ordering};

use super::config::EglConfig;
use super::constants::*;
use super::display::{Session, check_display};
use super::error::{Error, Result, attempt, call, give};
use super::surface::EglSurface;
use super::{EGLBoolean, EGLConfig, EGLContext, EGLDisplay, EGLSurface, EGLenum, EGLint, EGLintList, int_pairs};
use crate::gl::drawable::{ColorMode, Config};
use crate::gl::version::Version;
use crate::winsys::context::{self, Drawables, GlContext};
use crate::winsys::handles::Handle;

pub struct EglContext {
    pub gl: Arc<GlContext>,
    config: Option<EglConfig>,
    /// That of the surface it draws to, or `EGL_NONE`.
    render_buffer: AtomicI32,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Names {
    pub display: EGLDisplay,
    pub draw: EGLSurface,
    read: EGLSurface,
    context: EGLContext,
}

pub struct Binding {
    pub names: Names,
    context: Arc<EglContext>,
    /// For drawing, then for reading; or none.
    claims: Vec<Rc<Claim>>,
}

impl Binding {
    pub fn draw(&self) -> Option<&EglSurface> {
        self.claims.first().map(|claim| &*claim.0)
    }
}

impl Drop for Binding {
    fn drop(&mut self) {
        self.context.render_buffer.store(EGL_NONE, Ordering::Relaxed);
    }
}

/// Keeps other threads from binding a surface.
struct Claim(Arc<EglSurface>);

impl Claim {
    /// Shares a claim among those that this thread holds, or makes one.
    fn take(surface: Arc<EglSurface>, held: &[Rc<Self>]) -> Result<Rc<Self>> {
        match held.iter().find(|claim| Arc::ptr_eq(&claim.0, &surface)) {
            Some(claim) => Ok(claim.clone()),
            None if surface.is_bound.swap(true, Ordering::AcqRel) => Err(Error::BadAccess),
            None => Ok(Rc::new(Self(surface))),
        }
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        self.0.is_bound.store(false, Ordering::Release);
    }
}

pub fn current() -> Option<Rc<Binding>> {
    context::binding()
}

fn current_names() -> Names {
    current().map(|binding| binding.names).unwrap_or_default()
}

#[unsafe(no_mangle)]
pub extern "C" fn eglBindAPI(api: EGLenum) -> EGLBoolean {
    attempt("eglBindAPI", || if api == EGL_OPENGL_API { Ok(()) } else { Err(Error::BadParameter) })
}

/// The only API is bound from the start, so that programs which never choose one still get a context.
#[unsafe(no_mangle)]
pub extern "C" fn eglQueryAPI() -> EGLenum {
    call("eglQueryAPI", || Ok(EGL_OPENGL_API))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreateContext(
    dpy: EGLDisplay,
    config: EGLConfig,
    share: EGLContext,
    attributes: EGLintList,
) -> EGLContext {
    call("eglCreateContext", || {
        let session = Session::of(dpy)?;
        let config = config.some().map(|config| session.config(config).copied()).transpose()?;
        let share = share.some().map(|share| session.contexts.get(share).ok_or(Error::BadContext)).transpose()?;
        let is_debug = read_context_attributes(attributes)?;
        let buffers = config.map_or(Config::complete(ColorMode::RGBA8, true, false), |config| config.buffers);
        let gl = GlContext::new(buffers, share.as_ref().map(|share| &*share.gl), is_debug);
        Ok(session.contexts.add(EglContext { gl, config, render_buffer: EGL_NONE.into() }))
    })
}

/// Says whether they ask for a debug context, which is the only choice that we offer.
fn read_context_attributes(attributes: EGLintList) -> Result<bool> {
    const DEBUG: EGLint = EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR;
    const FORWARD_COMPATIBLE: EGLint = EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR;
    const ROBUST: EGLint = EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
    let (mut version, mut flags) = (Version::OLDEST, 0);
    for attribute in int_pairs(attributes) {
        match attribute {
            (EGL_CONTEXT_MAJOR_VERSION, value) => version.major = value,
            (EGL_CONTEXT_MINOR_VERSION, value) => version.minor = value,
            (EGL_CONTEXT_FLAGS_KHR, value) if value & !(DEBUG | FORWARD_COMPATIBLE | ROBUST) == 0 => flags |= value,
            (EGL_CONTEXT_OPENGL_DEBUG, on @ (0 | 1)) => flags |= on * DEBUG,
            (EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, on @ (0 | 1)) => flags |= on * FORWARD_COMPATIBLE,
            (EGL_CONTEXT_OPENGL_ROBUST_ACCESS, on @ (0 | 1)) => flags |= on * ROBUST,
            (EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_LOSE_CONTEXT_ON_RESET) => flags |= ROBUST,
            // Profiles mean nothing before OpenGL 3.2.
            (EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_NO_RESET_NOTIFICATION)
            | (EGL_CONTEXT_OPENGL_PROFILE_MASK, _) => {}
            _ => return Err(Error::BadAttribute),
        }
    }
    if version.is_offered() && flags & !DEBUG == 0 { Ok(flags == DEBUG) } else { Err(Error::BadMatch) }
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroyContext(dpy: EGLDisplay, context: EGLContext) -> EGLBoolean {
    attempt("eglDestroyContext", || Session::of(dpy)?.contexts.remove(context).map(drop).ok_or(Error::BadContext))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglMakeCurrent(
    dpy: EGLDisplay,
    draw: EGLSurface,
    read: EGLSurface,
    context: EGLContext,
) -> EGLBoolean {
    attempt("eglMakeCurrent", || make_current(Names { display: dpy, draw, read, context }))
}

fn make_current(names: Names) -> Result<()> {
    if [names.draw, names.read, names.context] == [Handle::NONE; 3] {
        // This works after `eglTerminate` too.
        return check_display(names.display).map(|()| context::release::<Binding>());
    }
    let session = Session::of(names.display)?;
    let egl = session.contexts.get(names.context.some().ok_or(Error::BadMatch)?).ok_or(Error::BadContext)?;
    let find = |handle: EGLSurface| {
        handle.some().map(|handle| session.surfaces.get(handle).ok_or(Error::BadSurface)).transpose()
    };
    let surfaces = match (find(names.draw)?, find(names.read)?) {
        (Some(draw), Some(read)) => vec![draw, read],
        (None, None) => Vec::new(),
        _ => return Err(Error::BadMatch),
    };
    if current_names() == names {
        context::rebind();
        return Ok(());
    }

    let mut held = current().map(|binding| binding.claims.clone()).unwrap_or_default();
    let earlier = held.len();
    for surface in surfaces {
        held.push(Claim::take(surface, &held)?);
    }
    let claims = held.split_off(earlier);
    let drawable = |index: usize| claims.get(index).map(|claim| claim.0.drawable.clone());
    let drawables = drawable(0).zip(drawable(1)).map(|(draw, read)| Drawables { draw, read });
    let render_buffer = claims.first().map_or(EGL_NONE, |claim| claim.0.render_buffer);
    egl.gl.visit(|_| ()).map_err(|_| Error::BadAccess)?;
    context::bind(&egl.gl, drawables, Binding { names, context: egl.clone(), claims }).map_err(|_| Error::BadAccess)?;
    egl.render_buffer.store(render_buffer, Ordering::Relaxed);
    Ok(())
}

#[unsafe(no_mangle)]
pub extern "C" fn eglReleaseThread() -> EGLBoolean {
    attempt("eglReleaseThread", || {
        context::release::<Binding>();
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryContext(
    dpy: EGLDisplay,
    context: EGLContext,
    attribute: EGLint,
    value: Option<&mut EGLint>,
) -> EGLBoolean {
    attempt("eglQueryContext", || {
        let context = Session::of(dpy)?.contexts.get(context).ok_or(Error::BadContext)?;
        let found = match attribute {
            EGL_CONFIG_ID => context.config.map_or(0, |config| config.id),
            EGL_CONTEXT_CLIENT_TYPE => EGL_OPENGL_API,
            EGL_CONTEXT_CLIENT_VERSION => Version::OURS.major,
            EGL_RENDER_BUFFER => context.render_buffer.load(Ordering::Relaxed),
            _ => return Err(Error::BadAttribute),
        };
        give(value, found)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetCurrentContext() -> EGLContext {
    call("eglGetCurrentContext", || Ok(current_names().context))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetCurrentDisplay() -> EGLDisplay {
    call("eglGetCurrentDisplay", || Ok(current_names().display))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetCurrentSurface(which: EGLint) -> EGLSurface {
    call("eglGetCurrentSurface", || match which {
        EGL_DRAW => Ok(current_names().draw),
        EGL_READ => Ok(current_names().read),
        _ => Err(Error::BadParameter),
    })
}
