//! The one device, which is the CPU.

use std::ffi::c_char;

use super::config::HandleArray;
use super::constants::{EGL_DEVICE_EXT, EGL_EXTENSIONS};
use super::display::Session;
use super::error::{Error, Result, attempt, call, give};
use super::{EGLAttrib, EGLBoolean, EGLDeviceEXT, EGLDisplay, EGLint};
use crate::winsys::handles::Handle;

/// Any number will do that is below the fresh handles and above the configs.
pub const THE_DEVICE: EGLDeviceEXT = Handle(0xc0de);

type EGLDeviceArray = HandleArray;

fn check_device(device: EGLDeviceEXT) -> Result<()> {
    if device == THE_DEVICE { Ok(()) } else { Err(Error::BadDevice) }
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryDevicesEXT(room: EGLint, devices: EGLDeviceArray, count: Option<&mut EGLint>) -> EGLBoolean {
    attempt("eglQueryDevicesEXT", || {
        if room <= 0 && !devices.is_null() {
            return Err(Error::BadParameter);
        }
        devices.fill(room, &[THE_DEVICE], count)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryDeviceAttribEXT(
    device: EGLDeviceEXT,
    _attribute: EGLint,
    _value: Option<&mut EGLAttrib>,
) -> EGLBoolean {
    attempt("eglQueryDeviceAttribEXT", || check_device(device).and(Err(Error::BadAttribute)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryDeviceStringEXT(device: EGLDeviceEXT, name: EGLint) -> *const c_char {
    call("eglQueryDeviceStringEXT", || {
        check_device(device)?;
        if name == EGL_EXTENSIONS { Ok(c"EGL_MESA_device_software ".as_ptr()) } else { Err(Error::BadParameter) }
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryDisplayAttribEXT(
    dpy: EGLDisplay,
    attribute: EGLint,
    value: Option<&mut EGLAttrib>,
) -> EGLBoolean {
    attempt("eglQueryDisplayAttribEXT", || {
        Session::of(dpy)?;
        if attribute == EGL_DEVICE_EXT { give(value, THE_DEVICE.0 as EGLAttrib) } else { Err(Error::BadAttribute) }
    })
}
