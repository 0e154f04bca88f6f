//! The functions that describe the library, its visuals and its configs.

use std::ffi::{CStr, c_char, c_int};
use std::ptr;

use x11_dl::xlib::{Bool, XVisualInfo};

use super::config::{FbConfig, choose, config_wishes, visual_wishes};
use super::constants::*;
use super::display::{GlxDisplay, query};
use super::{GLXFBConfig, MutableIntList};
use crate::winsys::attributes::IntList;
use crate::winsys::handles::Handle;
use crate::winsys::store;
use crate::winsys::x11::{self, RawDisplay};

const EXTENSIONS: &CStr = c"GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_get_proc_address \
    GLX_ARB_multisample GLX_EXT_swap_control GLX_EXT_visual_info GLX_EXT_visual_rating GLX_MESA_swap_control \
    GLX_SGIX_fbconfig GLX_SGIX_pbuffer GLX_SGI_make_current_read GLX_SGI_swap_control ";

#[unsafe(no_mangle)]
pub extern "C" fn glXQueryExtension(
    dpy: RawDisplay,
    error_base: Option<&mut c_int>,
    event_base: Option<&mut c_int>,
) -> Bool {
    let present = query(dpy, |display| {
        if error_base.is_some() || event_base.is_some() {
            store(error_base, display.codes().first_error.into());
            store(event_base, display.codes().first_event.into());
        }
        Some(())
    });
    present.is_some().into()
}

#[unsafe(no_mangle)]
pub extern "C" fn glXQueryVersion(_dpy: RawDisplay, major: Option<&mut c_int>, minor: Option<&mut c_int>) -> Bool {
    crate::abi::realign_stack();
    store(major, 1);
    store(minor, 4);
    true.into()
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetClientString(_dpy: RawDisplay, name: c_int) -> *const c_char {
    match name {
        GLX_VENDOR => c"relicgl".as_ptr(),
        GLX_VERSION => c"1.4".as_ptr(),
        GLX_EXTENSIONS => EXTENSIONS.as_ptr(),
        _ => ptr::null(),
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXQueryServerString(dpy: RawDisplay, _screen: c_int, name: c_int) -> *const c_char {
    glXGetClientString(dpy, name)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXQueryExtensionsString(dpy: RawDisplay, _screen: c_int) -> *const c_char {
    glXGetClientString(dpy, GLX_EXTENSIONS)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXChooseVisual(dpy: RawDisplay, screen: c_int, attributes: MutableIntList) -> *mut XVisualInfo {
    let best = |display: &GlxDisplay| {
        let matches = choose(display.configs(screen), &visual_wishes(attributes)?);
        Some(display.offer_visual(matches.first()?))
    };
    query(dpy, best).unwrap_or_default()
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetConfig(
    dpy: RawDisplay,
    visual: Option<&XVisualInfo>,
    attribute: c_int,
    value: Option<&mut c_int>,
) -> c_int {
    let get = |display: &GlxDisplay| {
        Some(match visual.and_then(|visual| display.config_of_visual(visual)) {
            Some(config) => get_attribute(&config, attribute, value),
            None if attribute == GLX_USE_GL => {
                store(value, 0);
                0
            }
            None => GLX_BAD_VISUAL,
        })
    };
    query(dpy, get).unwrap_or(GLX_NO_EXTENSION)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetFBConfigs(dpy: RawDisplay, screen: c_int, count: Option<&mut c_int>) -> *mut GLXFBConfig {
    hand_over(query(dpy, |display| Some(display.configs(screen).map(handle).collect())), count)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXChooseFBConfig(
    dpy: RawDisplay,
    screen: c_int,
    attributes: IntList,
    count: Option<&mut c_int>,
) -> *mut GLXFBConfig {
    let matches = |display: &GlxDisplay| {
        Some(choose(display.configs(screen), &config_wishes(attributes)?).into_iter().map(handle).collect())
    };
    hand_over(query(dpy, matches), count)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetFBConfigAttrib(
    dpy: RawDisplay,
    config: GLXFBConfig,
    attribute: c_int,
    value: Option<&mut c_int>,
) -> c_int {
    let get = |display: &GlxDisplay| {
        Some(display.config(config).map_or(GLX_BAD_VISUAL, |config| get_attribute(config, attribute, value)))
    };
    query(dpy, get).unwrap_or(GLX_NO_EXTENSION)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetVisualFromFBConfig(dpy: RawDisplay, config: GLXFBConfig) -> *mut XVisualInfo {
    query(dpy, |display| Some(display.offer_visual(display.config(config).ok()?))).unwrap_or_default()
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetFBConfigFromVisualSGIX(dpy: RawDisplay, visual: Option<&XVisualInfo>) -> GLXFBConfig {
    query(dpy, |display| Some(handle(&display.config_of_visual(visual?)?))).unwrap_or_default()
}

fn handle(config: &FbConfig) -> GLXFBConfig {
    Handle(config.id as usize)
}

fn get_attribute(config: &FbConfig, attribute: c_int, value: Option<&mut c_int>) -> c_int {
    config.attribute(attribute).map_or(GLX_BAD_ATTRIBUTE, |found| {
        store(value, found);
        0
    })
}

fn hand_over(configs: Option<Vec<GLXFBConfig>>, count: Option<&mut c_int>) -> *mut GLXFBConfig {
    let configs = configs.unwrap_or_default();
    let list = x11::allocate(&configs);
    store(count, if list.is_null() { 0 } else { configs.len() as c_int });
    list
}
