//! Displays, and the objects that they own between `eglInitialize` and `eglTerminate`.

use std::ffi::{CStr, c_char, c_int};
use std::sync::Arc;

use parking_lot::Mutex;

use super::config::EglConfig;
use super::constants::*;
use super::context::EglContext;
use super::device::THE_DEVICE;
use super::error::{Error, Result, attempt, call};
use super::image::EglImage;
use super::surface::EglSurface;
use super::sync::Fence;
use super::{
    Attributes, EGLAttribList, EGLBoolean, EGLConfig, EGLDisplay, EGLenum, EGLint, EGLintList, attrib_pairs, int_pairs,
};
use crate::winsys::handles::{Handle, Registry};
use crate::winsys::store;
use crate::winsys::x11::{self, RawDisplay};

const CLIENT_EXTENSIONS: &CStr = c"EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration \
    EGL_EXT_device_query EGL_EXT_platform_base EGL_EXT_platform_device EGL_EXT_platform_x11 \
    EGL_KHR_client_get_all_proc_addresses EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless ";
const DISPLAY_EXTENSIONS: &CStr = c"EGL_KHR_create_context EGL_KHR_get_all_proc_addresses EGL_KHR_gl_texture_2D_image \
    EGL_KHR_image_base EGL_KHR_no_config_context EGL_KHR_surfaceless_context EGL_MESA_configless_context ";

type EGLNativeDisplayType = RawDisplay;
type EGLPlatformDisplay = RawDisplay;

/// A display's handle is valid for ever.
static DISPLAYS: Registry<Display> = Registry::new();

#[derive(Clone, Copy, PartialEq)]
enum Platform {
    /// X11 if there is a server to reach, so that the same program runs on a machine without one.
    Default,
    /// A null display stands for `$DISPLAY`.
    X11 {
        display: RawDisplay,
        screen: Option<c_int>,
    },
    Surfaceless,
    Device,
}

struct Display {
    platform: Platform,
    session: Mutex<Option<Arc<Session>>>,
    /// The connection that we opened ourselves, kept for the next `eglInitialize`.
    opened: Mutex<Option<Arc<x11::Display>>>,
}

/// An initialised display.
pub struct Session {
    pub x: Option<Arc<x11::Display>>,
    pub configs: Vec<EglConfig>,
    pub contexts: Registry<EglContext>,
    pub surfaces: Registry<EglSurface>,
    pub fences: Registry<Fence>,
    pub images: Registry<EglImage>,
}

impl Display {
    fn find(handle: EGLDisplay) -> Result<Arc<Self>> {
        DISPLAYS.get(handle).ok_or(Error::BadDisplay)
    }

    fn of(platform: Platform) -> EGLDisplay {
        static ADDING: Mutex<()> = Mutex::new(());
        let _one_at_a_time = ADDING.lock();
        match DISPLAYS.find(|display| display.platform == platform) {
            Some((handle, _)) => handle,
            None => DISPLAYS.add(Self { platform, session: Mutex::default(), opened: Mutex::default() }),
        }
    }

    fn open_default(&self) -> Option<Arc<x11::Display>> {
        let mut opened = self.opened.lock();
        *opened = opened.take().or_else(x11::Display::open_default);
        opened.clone()
    }

    fn start_session(&self) -> Result<Session> {
        let (x, screen) = match self.platform {
            Platform::Default => (self.open_default(), None),
            Platform::X11 { display, screen } => {
                let x = if display.is_null() { self.open_default() } else { x11::Display::of(display) };
                (Some(x.ok_or(Error::NotInitialized)?), screen)
            }
            Platform::Surfaceless | Platform::Device => (None, None),
        };
        let configs = match &x {
            Some(x) => EglConfig::for_screen(x, screen.unwrap_or(x.default_screen)).ok_or(Error::NotInitialized)?,
            None => EglConfig::headless(),
        };
        let (contexts, surfaces, fences, images) = (Registry::new(), Registry::new(), Registry::new(), Registry::new());
        Ok(Session { x, configs, contexts, surfaces, fences, images })
    }
}

impl Session {
    pub fn of(display: EGLDisplay) -> Result<Arc<Self>> {
        Display::find(display)?.session.lock().clone().ok_or(Error::NotInitialized)
    }

    pub fn config(&self, handle: EGLConfig) -> Result<&EglConfig> {
        self.configs.iter().find(|config| config.handle() == handle).ok_or(Error::BadConfig)
    }
}

pub fn check_display(display: EGLDisplay) -> Result<()> {
    Display::find(display).map(drop)
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetDisplay(native: EGLNativeDisplayType) -> EGLDisplay {
    call("eglGetDisplay", || {
        let wants_no_server = std::env::var("EGL_PLATFORM").is_ok_and(|name| name == "surfaceless" || name == "device");
        Ok(match (native.is_null(), wants_no_server) {
            (true, true) => Display::of(Platform::Surfaceless),
            (true, false) => Display::of(Platform::Default),
            _ if native.is_wayland_or_gbm() => Handle::NONE,
            _ => Display::of(Platform::X11 { display: native, screen: None }),
        })
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetPlatformDisplay(
    platform: EGLenum,
    native: EGLPlatformDisplay,
    attributes: EGLAttribList,
) -> EGLDisplay {
    call("eglGetPlatformDisplay", || platform_display(platform, native, &mut attrib_pairs(attributes)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetPlatformDisplayEXT(
    platform: EGLenum,
    native: EGLPlatformDisplay,
    attributes: EGLintList,
) -> EGLDisplay {
    call("eglGetPlatformDisplayEXT", || platform_display(platform, native, &mut int_pairs(attributes)))
}

fn platform_display(platform: EGLenum, native: RawDisplay, attributes: Attributes) -> Result<EGLDisplay> {
    let mut platform = match platform {
        EGL_PLATFORM_X11_KHR => Platform::X11 { display: native, screen: None },
        EGL_PLATFORM_SURFACELESS_MESA if native.is_null() => Platform::Surfaceless,
        EGL_PLATFORM_DEVICE_EXT if Handle(native.address()) == THE_DEVICE => Platform::Device,
        _ => return Err(Error::BadParameter),
    };
    for attribute in attributes {
        match (&mut platform, attribute) {
            (Platform::X11 { screen, .. }, (EGL_PLATFORM_X11_SCREEN_KHR, number @ 0..)) => *screen = Some(number),
            _ => return Err(Error::BadAttribute),
        }
    }
    Ok(Display::of(platform))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglInitialize(dpy: EGLDisplay, major: Option<&mut EGLint>, minor: Option<&mut EGLint>) -> EGLBoolean {
    attempt("eglInitialize", || {
        let display = Display::find(dpy)?;
        let mut session = display.session.lock();
        // A new X display may have the address of one that was closed without `eglTerminate`.
        if session.as_ref().is_none_or(|session| session.x.as_ref().is_some_and(|x| !x.is_open())) {
            *session = Some(Arc::new(display.start_session()?));
        }
        store(major, 1);
        store(minor, 5);
        Ok(())
    })
}

/// What is current on some thread lives on until it is released.
#[unsafe(no_mangle)]
pub extern "C" fn eglTerminate(dpy: EGLDisplay) -> EGLBoolean {
    attempt("eglTerminate", || {
        let _ended = Display::find(dpy)?.session.lock().take();
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryString(dpy: EGLDisplay, name: EGLint) -> *const c_char {
    call("eglQueryString", || {
        let text = match (dpy, name) {
            (Handle::NONE, EGL_EXTENSIONS) => CLIENT_EXTENSIONS,
            (Handle::NONE, EGL_VERSION) => c"1.5 relicgl",
            _ => match Session::of(dpy).and(Ok(name))? {
                EGL_CLIENT_APIS => c"OpenGL",
                EGL_EXTENSIONS => DISPLAY_EXTENSIONS,
                EGL_VENDOR => c"relicgl",
                EGL_VERSION => c"1.5 relicgl",
                _ => return Err(Error::BadParameter),
            },
        };
        Ok(text.as_ptr())
    })
}
