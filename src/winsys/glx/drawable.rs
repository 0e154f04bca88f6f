//! Windows, pixmaps and pbuffers.

use std::ffi::{c_int, c_uint, c_ulong};
use std::sync::Arc;

use parking_lot::Mutex;
use x11_dl::xlib::{Pixmap, Window, XID, XVisualInfo};

use super::config::FbConfig;
use super::constants::*;
use super::display::{CoreError, Error, GlxDisplay, GlxError, Request, request};
use super::{GLXDrawable, GLXFBConfig, GLXPbuffer, GLXPixmap, GLXWindow, MutableIntList, context};
use crate::gl::drawable::{Drawable, Effort, Size, Surface};
use crate::render::limits::MAX_SIZE;
use crate::winsys::attributes::IntList;
use crate::winsys::handles::{Handle, Registry};
use crate::winsys::pacer::Pacer;
use crate::winsys::x11::{self, RawDisplay, SurfaceError, XSurface};
use crate::winsys::{contain, store};

/// Those that the program made, and so has IDs for.
static NAMED: Registry<GlxDrawable> = Registry::new();

pub enum Kind {
    Window(Arc<XSurface>),
    Pixmap,
    Pbuffer { largest: bool },
}

pub struct GlxDrawable {
    pub kind: Kind,
    pub config: FbConfig,
    pub drawable: Arc<Drawable>,
    pub pacer: Pacer,
    display: RawDisplay,
    event_mask: Mutex<c_ulong>,
}

impl GlxDrawable {
    fn new(display: &GlxDisplay, kind: Kind, config: &FbConfig, drawable: Arc<Drawable>) -> Arc<Self> {
        let (display, pacer, event_mask) = (display.x.raw(), Pacer::default(), Mutex::default());
        Arc::new(Self { kind, config: *config, drawable, pacer, display, event_mask })
    }

    fn window(&self) -> Option<&XSurface> {
        match &self.kind {
            Kind::Window(surface) => Some(surface),
            _ => None,
        }
    }

    fn is_in_window(&self, window: Window) -> bool {
        self.window().is_some_and(|surface| surface.id() == window && !surface.is_destroyed())
    }

    /// Finds what an ID names. A plain X window takes `config` on its first use.
    pub fn find(display: &GlxDisplay, id: GLXDrawable, config: Option<&FbConfig>) -> Result<Arc<Self>, Error> {
        if let Some(named) = NAMED.get(handle(id)).or_else(|| Self::named_window(display, id)) {
            return Ok(named);
        }
        let fits = |known: &Self| config.is_none_or(|config| config.buffers == known.config.buffers);
        let known = display.windows.lock().iter().find(|known| fits(known) && known.is_in_window(id)).cloned();
        match (known, config) {
            (Some(known), _) => Ok(known),
            (None, Some(config)) => {
                let window =
                    Self::in_window(display, config, id).map_err(|error| refusal(error, GlxError::BadDrawable))?;
                display.windows.lock().insert(0, window.clone());
                Ok(window)
            }
            (None, None) => Err(GlxError::BadDrawable.into()),
        }
    }

    /// Like `find`, for a window that no context may have been current in yet.
    pub fn find_or_adopt(display: &GlxDisplay, id: GLXDrawable) -> Result<Arc<Self>, Error> {
        Self::find(display, id, None).or_else(|error| {
            let visual = display.x.visual_of_window(id).ok_or(error)?;
            Self::find(display, id, Some(&display.config_of_visual(&visual.info).ok_or(error)?))
        })
    }

    fn named_window(display: &GlxDisplay, window: Window) -> Option<Arc<Self>> {
        NAMED.find(|named| named.display == display.x.raw() && named.is_in_window(window)).map(|(_, named)| named)
    }

    fn in_window(display: &GlxDisplay, config: &FbConfig, window: Window) -> Result<Arc<Self>, SurfaceError> {
        let surface = XSurface::window(&display.x, window, config.buffers.color)?;
        // Nothing else tells us that a window is gone, so its buffers are freed when the next one comes.
        let is_gone = |known: &Self| known.window().is_some_and(XSurface::is_destroyed);
        display.windows.lock().retain(|known| !is_gone(known));
        NAMED.remove_if(is_gone);
        let drawable = surface.drawable(config.buffers, true);
        Ok(Self::new(display, Kind::Window(surface), config, drawable))
    }

    fn attribute(&self, name: c_int) -> Option<c_uint> {
        let size = || {
            self.drawable.update_size(Effort::Ask);
            self.drawable.size()
        };
        Some(match name {
            GLX_WIDTH => size().width,
            GLX_HEIGHT => size().height,
            GLX_FBCONFIG_ID => self.config.id as c_uint,
            GLX_SCREEN => self.config.screen() as c_uint,
            GLX_PRESERVED_CONTENTS => 1,
            GLX_LARGEST_PBUFFER => matches!(self.kind, Kind::Pbuffer { largest: true }).into(),
            GLX_EVENT_MASK => *self.event_mask.lock() as c_uint,
            GLX_SWAP_INTERVAL_EXT => self.pacer.interval(),
            GLX_MAX_SWAP_INTERVAL_EXT => Pacer::MAX_INTERVAL,
            _ => return None,
        })
    }
}

pub fn forget_display(closed: &x11::Display) {
    NAMED.remove_if(|named| named.display == closed.raw());
}

fn handle(id: XID) -> Handle {
    Handle(id as usize)
}

fn name(drawable: Arc<GlxDrawable>) -> XID {
    NAMED.add(drawable).0 as XID
}

fn refusal(error: SurfaceError, not_found: impl Into<Error>) -> Error {
    match error {
        SurfaceError::NotFound => not_found.into(),
        SurfaceError::Mismatch => CoreError::BadMatch.into(),
        SurfaceError::NoConnection => CoreError::BadAlloc.into(),
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXCreateWindow(
    dpy: RawDisplay,
    config: GLXFBConfig,
    window: Window,
    _attributes: IntList,
) -> GLXWindow {
    request(dpy, Request::CreateWindow, |display| {
        let drawable = GlxDrawable::in_window(display, display.config(config)?, window);
        let drawable = drawable.map_err(|error| refusal(error, CoreError::BadWindow))?;
        if GlxDrawable::named_window(display, window).is_some() {
            return Err(CoreError::BadAlloc.into());
        }
        Ok(name(drawable))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glXCreatePixmap(
    dpy: RawDisplay,
    config: GLXFBConfig,
    pixmap: Pixmap,
    _attributes: IntList,
) -> GLXPixmap {
    request(dpy, Request::CreatePixmap, |display| create_pixmap(display, display.config(config)?, pixmap))
}

#[unsafe(no_mangle)]
pub extern "C" fn glXCreateGLXPixmapWithConfigSGIX(dpy: RawDisplay, config: GLXFBConfig, pixmap: Pixmap) -> GLXPixmap {
    request(dpy, Request::CreatePixmap, |display| create_pixmap(display, display.config(config)?, pixmap))
}

#[unsafe(no_mangle)]
pub extern "C" fn glXCreateGLXPixmap(dpy: RawDisplay, visual: Option<&XVisualInfo>, pixmap: Pixmap) -> GLXPixmap {
    request(dpy, Request::CreateGLXPixmap, |display| {
        let config = visual.and_then(|visual| display.config_of_visual(visual)).ok_or(CoreError::BadValue)?;
        create_pixmap(display, &config, pixmap)
    })
}

fn create_pixmap(display: &GlxDisplay, config: &FbConfig, pixmap: Pixmap) -> Result<GLXPixmap, Error> {
    let surface = XSurface::pixmap(&display.x, pixmap, &config.visual);
    let surface = surface.map_err(|error| refusal(error, CoreError::BadPixmap))?;
    let drawable = surface.drawable(config.buffers, false);
    Ok(name(GlxDrawable::new(display, Kind::Pixmap, config, drawable)))
}

#[unsafe(no_mangle)]
pub extern "C" fn glXCreatePbuffer(dpy: RawDisplay, config: GLXFBConfig, attributes: IntList) -> GLXPbuffer {
    glXCreateGLXPbufferSGIX(dpy, config, 0, 0, attributes)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXCreateGLXPbufferSGIX(
    dpy: RawDisplay,
    config: GLXFBConfig,
    width: c_uint,
    height: c_uint,
    attributes: MutableIntList,
) -> GLXPbuffer {
    request(dpy, Request::CreatePbuffer, |display| {
        let config = display.config(config)?;
        let (mut size, mut largest) = (Size::new(width, height), false);
        for (attribute, value) in attributes.reader(0) {
            match attribute {
                GLX_PBUFFER_WIDTH => size.width = value as c_uint,
                GLX_PBUFFER_HEIGHT => size.height = value as c_uint,
                GLX_LARGEST_PBUFFER => largest = value != 0,
                _ => {}
            }
        }
        if size.width.max(size.height) > MAX_SIZE && !largest {
            return Err(CoreError::BadAlloc.into());
        }
        Ok(name(GlxDrawable::new(
            display,
            Kind::Pbuffer { largest },
            config,
            Drawable::new(config.buffers, size, None),
        )))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glXDestroyWindow(dpy: RawDisplay, window: GLXWindow) {
    contain(|| {
        destroy(dpy, Request::DestroyWindow, window, |kind| matches!(kind, Kind::Window(_)), GlxError::BadWindow);
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glXDestroyPixmap(dpy: RawDisplay, pixmap: GLXPixmap) {
    contain(|| {
        destroy(dpy, Request::DestroyPixmap, pixmap, |kind| matches!(kind, Kind::Pixmap), GlxError::BadPixmap);
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glXDestroyGLXPixmap(dpy: RawDisplay, pixmap: GLXPixmap) {
    glXDestroyPixmap(dpy, pixmap);
}

#[unsafe(no_mangle)]
pub extern "C" fn glXDestroyPbuffer(dpy: RawDisplay, pbuffer: GLXPbuffer) {
    contain(|| {
        destroy(
            dpy,
            Request::DestroyPbuffer,
            pbuffer,
            |kind| matches!(kind, Kind::Pbuffer { .. }),
            GlxError::BadPbuffer,
        );
    })
}

fn destroy(dpy: RawDisplay, call: Request, id: GLXDrawable, is_kind: fn(&Kind) -> bool, unknown: GlxError) {
    // Closing a display has destroyed its drawables already.
    if id == 0 || GlxDisplay::known(dpy).is_none() {
        return;
    }
    request(dpy, call, |_| {
        let named = NAMED.get(handle(id)).filter(|named| is_kind(&named.kind)).ok_or(unknown)?;
        NAMED.remove(handle(id));
        // A GLX window ends with its X window.
        if named.window().is_some_and(|window| window.size(Effort::Ask).is_none()) {
            Err(unknown.into())
        } else {
            Ok(())
        }
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glXQueryDrawable(
    dpy: RawDisplay,
    drawable: GLXDrawable,
    attribute: c_int,
    value: Option<&mut c_uint>,
) {
    request(dpy, Request::QueryDrawable, |display| {
        if let Some(found) = context::drawable(display, drawable)?.attribute(attribute) {
            store(value, found);
        }
        Ok(())
    });
}

/// Our pbuffers are never clobbered, so the event that this selects never comes.
#[unsafe(no_mangle)]
pub extern "C" fn glXSelectEvent(dpy: RawDisplay, drawable: GLXDrawable, mask: c_ulong) {
    request(dpy, Request::SelectEvent, |display| {
        *context::drawable(display, drawable)?.event_mask.lock() = mask;
        Ok(())
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetSelectedEvent(dpy: RawDisplay, drawable: GLXDrawable, mask: Option<&mut c_ulong>) {
    request(dpy, Request::QueryDrawable, |display| {
        store(mask, *context::drawable(display, drawable)?.event_mask.lock());
        Ok(())
    });
}
