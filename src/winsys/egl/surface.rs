//! Windows, pixmaps and pbuffers.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicI32, Ordering};

use x11_dl::xlib::XID;

use super::config::EglConfig;
use super::constants::*;
use super::display::Session;
use super::error::{Error, Result, attempt, call, give};
use super::*;
use crate::gl::drawable::{Drawable, Effort, Size};
use crate::render::limits::MAX_SIZE;
use crate::winsys::pacer::Pacer;
use crate::winsys::x11::{SurfaceError, XSurface};

/// `EGL_UNKNOWN`.
const UNKNOWN: EGLint = -1;

pub type EGLNativeWindowType = XID;
pub type EGLNativePixmapType = XID;
type EGLPlatformSurface<'a> = Option<&'a XID>;

pub enum Kind {
    Window(Arc<XSurface>),
    Pixmap(XID),
    Pbuffer { largest: bool },
}

pub struct EglSurface {
    pub kind: Kind,
    pub config: EglConfig,
    pub drawable: Arc<Drawable>,
    pub render_buffer: EGLint,
    pub pacer: Pacer,
    /// Whether some thread has it current.
    pub is_bound: AtomicBool,
    // These three change nothing: the back buffer is always kept, and samples are always averaged.
    swap_behavior: AtomicI32,
    multisample_resolve: AtomicI32,
    mipmap_level: AtomicI32,
}

impl EglSurface {
    fn new(kind: Kind, config: &EglConfig, drawable: Arc<Drawable>, render_buffer: EGLint) -> Self {
        Self {
            kind,
            config: *config,
            drawable,
            render_buffer,
            pacer: Pacer::default(),
            is_bound: AtomicBool::new(false),
            swap_behavior: EGL_BUFFER_PRESERVED.into(),
            multisample_resolve: EGL_MULTISAMPLE_RESOLVE_DEFAULT.into(),
            mipmap_level: 0.into(),
        }
    }

    pub fn find(dpy: EGLDisplay, handle: EGLSurface) -> Result<Arc<Self>> {
        Session::of(dpy)?.surfaces.get(handle).ok_or(Error::BadSurface)
    }

    /// `None` for a pbuffer's attribute of another surface, which leaves the output alone.
    fn attribute(&self, name: EGLint) -> Result<Option<EGLint>> {
        let size = || {
            // Programs ask on every frame.
            self.drawable.update_size(Effort::Glance);
            self.drawable.size()
        };
        let of_pbuffer = |value| Ok(matches!(self.kind, Kind::Pbuffer { .. }).then_some(value));
        Ok(Some(match name {
            EGL_WIDTH => size().width as EGLint,
            EGL_HEIGHT => size().height as EGLint,
            EGL_CONFIG_ID => self.config.id,
            EGL_RENDER_BUFFER => self.render_buffer,
            EGL_SWAP_BEHAVIOR => self.swap_behavior.load(Ordering::Relaxed),
            EGL_MULTISAMPLE_RESOLVE => self.multisample_resolve.load(Ordering::Relaxed),
            EGL_HORIZONTAL_RESOLUTION | EGL_VERTICAL_RESOLUTION | EGL_PIXEL_ASPECT_RATIO => UNKNOWN,
            EGL_GL_COLORSPACE => EGL_GL_COLORSPACE_LINEAR,
            EGL_VG_COLORSPACE => EGL_VG_COLORSPACE_sRGB,
            EGL_VG_ALPHA_FORMAT => EGL_VG_ALPHA_FORMAT_NONPRE,
            EGL_LARGEST_PBUFFER => return of_pbuffer(matches!(self.kind, Kind::Pbuffer { largest: true }).into()),
            EGL_TEXTURE_FORMAT | EGL_TEXTURE_TARGET => return of_pbuffer(EGL_NO_TEXTURE),
            EGL_MIPMAP_TEXTURE => return of_pbuffer(EGL_FALSE),
            EGL_MIPMAP_LEVEL => return of_pbuffer(self.mipmap_level.load(Ordering::Relaxed)),
            _ => return Err(Error::BadAttribute),
        }))
    }
}

/// The attributes that every kind of surface takes.
fn check_common_attribute(attribute: (EGLint, EGLint)) -> Result<()> {
    match attribute {
        (EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR) | (EGL_VG_COLORSPACE | EGL_VG_ALPHA_FORMAT, _) => Ok(()),
        (EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB) => Err(Error::BadMatch),
        _ => Err(Error::BadAttribute),
    }
}

pub fn refusal(error: SurfaceError, not_found: Error) -> Error {
    match error {
        SurfaceError::NotFound => not_found,
        SurfaceError::Mismatch => Error::BadMatch,
        SurfaceError::NoConnection => Error::BadAlloc,
    }
}

fn create_window(
    dpy: EGLDisplay,
    config: EGLConfig,
    window: Option<&XID>,
    attributes: Attributes,
) -> Result<EGLSurface> {
    let session = Session::of(dpy)?;
    let x = session.x.as_ref().ok_or(Error::BadNativeWindow)?;
    let (config, &window) = (session.config(config)?, window.ok_or(Error::BadNativeWindow)?);
    let mut render_buffer = EGL_BACK_BUFFER;
    for attribute in attributes {
        match attribute {
            (EGL_RENDER_BUFFER, buffer @ (EGL_BACK_BUFFER | EGL_SINGLE_BUFFER)) => render_buffer = buffer,
            _ => check_common_attribute(attribute)?,
        }
    }
    let surface =
        XSurface::window(x, window, config.buffers.color).map_err(|error| refusal(error, Error::BadNativeWindow))?;
    if session.surfaces.find(|other| matches!(&other.kind, Kind::Window(other) if other.id() == window)).is_some() {
        return Err(Error::BadAlloc);
    }
    let drawable = surface.drawable(config.buffers, render_buffer == EGL_BACK_BUFFER);
    Ok(session.surfaces.add(EglSurface::new(Kind::Window(surface), config, drawable, render_buffer)))
}

fn create_pixmap(
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: Option<&XID>,
    attributes: Attributes,
) -> Result<EGLSurface> {
    let session = Session::of(dpy)?;
    let x = session.x.as_ref().ok_or(Error::BadNativePixmap)?;
    let (config, &pixmap) = (session.config(config)?, pixmap.ok_or(Error::BadNativePixmap)?);
    for attribute in attributes {
        check_common_attribute(attribute)?;
    }
    let visual = config.visual.ok_or(Error::BadMatch)?;
    let surface = XSurface::pixmap(x, pixmap, &visual).map_err(|error| refusal(error, Error::BadNativePixmap))?;
    if session.surfaces.find(|other| matches!(other.kind, Kind::Pixmap(other) if other == pixmap)).is_some() {
        return Err(Error::BadAlloc);
    }
    let drawable = surface.drawable(config.buffers, false);
    Ok(session.surfaces.add(EglSurface::new(Kind::Pixmap(pixmap), config, drawable, EGL_SINGLE_BUFFER)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreateWindowSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    window: EGLNativeWindowType,
    attributes: EGLintList,
) -> EGLSurface {
    call("eglCreateWindowSurface", || create_window(dpy, config, Some(&window), &mut int_pairs(attributes)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreatePlatformWindowSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    window: EGLPlatformSurface,
    attributes: EGLAttribList,
) -> EGLSurface {
    call("eglCreatePlatformWindowSurface", || create_window(dpy, config, window, &mut attrib_pairs(attributes)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreatePlatformWindowSurfaceEXT(
    dpy: EGLDisplay,
    config: EGLConfig,
    window: EGLPlatformSurface,
    attributes: EGLintList,
) -> EGLSurface {
    call("eglCreatePlatformWindowSurfaceEXT", || create_window(dpy, config, window, &mut int_pairs(attributes)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreatePixmapSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: EGLNativePixmapType,
    attributes: EGLintList,
) -> EGLSurface {
    call("eglCreatePixmapSurface", || create_pixmap(dpy, config, Some(&pixmap), &mut int_pairs(attributes)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreatePlatformPixmapSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: EGLPlatformSurface,
    attributes: EGLAttribList,
) -> EGLSurface {
    call("eglCreatePlatformPixmapSurface", || create_pixmap(dpy, config, pixmap, &mut attrib_pairs(attributes)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreatePlatformPixmapSurfaceEXT(
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: EGLPlatformSurface,
    attributes: EGLintList,
) -> EGLSurface {
    call("eglCreatePlatformPixmapSurfaceEXT", || create_pixmap(dpy, config, pixmap, &mut int_pairs(attributes)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreatePbufferSurface(dpy: EGLDisplay, config: EGLConfig, attributes: EGLintList) -> EGLSurface {
    call("eglCreatePbufferSurface", || {
        let session = Session::of(dpy)?;
        let config = session.config(config)?;
        let (mut size, mut largest) = (Size::default(), false);
        let length = |value: EGLint| u32::try_from(value).map_err(|_| Error::BadParameter);
        for attribute in int_pairs(attributes) {
            match attribute {
                (EGL_WIDTH, value) => size.width = length(value)?,
                (EGL_HEIGHT, value) => size.height = length(value)?,
                (EGL_LARGEST_PBUFFER, value) => largest = value != EGL_FALSE,
                (EGL_TEXTURE_FORMAT | EGL_TEXTURE_TARGET, EGL_NO_TEXTURE) | (EGL_MIPMAP_TEXTURE, EGL_FALSE) => {}
                _ => check_common_attribute(attribute)?,
            }
        }
        if size.width.max(size.height) > MAX_SIZE && !largest {
            return Err(Error::BadAlloc);
        }
        let drawable = Drawable::without_back_buffer(config.buffers, size, None);
        Ok(session.surfaces.add(EglSurface::new(Kind::Pbuffer { largest }, config, drawable, EGL_BACK_BUFFER)))
    })
}

/// The only kind of client buffer is OpenVG's.
#[unsafe(no_mangle)]
pub extern "C" fn eglCreatePbufferFromClientBuffer(
    dpy: EGLDisplay,
    _kind: EGLenum,
    _buffer: EGLClientBuffer,
    config: EGLConfig,
    _attributes: EGLintList,
) -> EGLSurface {
    call("eglCreatePbufferFromClientBuffer", || Session::of(dpy)?.config(config).and(Err(Error::BadParameter)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroySurface(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    attempt("eglDestroySurface", || Session::of(dpy)?.surfaces.remove(surface).map(drop).ok_or(Error::BadSurface))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQuerySurface(
    dpy: EGLDisplay,
    surface: EGLSurface,
    attribute: EGLint,
    value: Option<&mut EGLint>,
) -> EGLBoolean {
    attempt("eglQuerySurface", || {
        EglSurface::find(dpy, surface)?.attribute(attribute)?.map_or(Ok(()), |found| give(value, found))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglSurfaceAttrib(
    dpy: EGLDisplay,
    surface: EGLSurface,
    attribute: EGLint,
    value: EGLint,
) -> EGLBoolean {
    attempt("eglSurfaceAttrib", || {
        let surface = EglSurface::find(dpy, surface)?;
        let setting = match (attribute, value) {
            (EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED | EGL_BUFFER_DESTROYED) => &surface.swap_behavior,
            (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT | EGL_MULTISAMPLE_RESOLVE_BOX) => {
                &surface.multisample_resolve
            }
            (EGL_MIPMAP_LEVEL, _) => &surface.mipmap_level,
            (EGL_SWAP_BEHAVIOR | EGL_MULTISAMPLE_RESOLVE, _) => return Err(Error::BadParameter),
            _ => return Err(Error::BadAttribute),
        };
        setting.store(value, Ordering::Relaxed);
        Ok(())
    })
}

/// Only OpenGL ES binds pbuffers as textures, so no surface of ours qualifies.
#[unsafe(no_mangle)]
pub extern "C" fn eglBindTexImage(dpy: EGLDisplay, surface: EGLSurface, _buffer: EGLint) -> EGLBoolean {
    attempt("eglBindTexImage", || EglSurface::find(dpy, surface).and(Err(Error::BadSurface)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglReleaseTexImage(dpy: EGLDisplay, surface: EGLSurface, _buffer: EGLint) -> EGLBoolean {
    attempt("eglReleaseTexImage", || EglSurface::find(dpy, surface).and(Err(Error::BadSurface)))
}
