//! EGL 1.5 for desktop OpenGL, on X11 and with no display at all.

mod config;
mod context;
mod device;
mod display;
mod error;
mod image;
mod present;
mod surface;
mod sync;

use std::ffi::{c_uint, c_void};

use config::*;
use context::*;
use device::*;
use display::*;
use error::*;
use image::*;
use present::*;
use surface::*;
use sync::*;

use super::attributes::List;
use super::handles::Handle;
use super::{Function, Name};

#[allow(dead_code, non_upper_case_globals)]
mod constants {
    include!(concat!(env!("OUT_DIR"), "/egl_constants.rs"));
}

type EGLint = i32;
type EGLBoolean = c_uint;
/// Unsigned in C. Every value fits either way, and the constants are all `EGLint`.
type EGLenum = i32;
type EGLAttrib = isize;
type EGLTime = u64;
type EGLDisplay = Handle;
type EGLConfig = Handle;
type EGLContext = Handle;
type EGLSurface = Handle;
type EGLSync = Handle;
type EGLImage = Handle;
type EGLDeviceEXT = Handle;
type EGLClientBuffer = *mut c_void;
type EGLFunction = Function;
type EGLintList = List<EGLint>;
type EGLAttribList = List<EGLAttrib>;

super::offer! {
    eglBindAPI eglBindTexImage eglChooseConfig eglClientWaitSync eglCopyBuffers eglCreateContext eglCreateImage
    eglCreatePbufferFromClientBuffer eglCreatePbufferSurface eglCreatePixmapSurface eglCreatePlatformPixmapSurface
    eglCreatePlatformWindowSurface eglCreateSync eglCreateWindowSurface eglDestroyContext eglDestroyImage
    eglDestroySurface eglDestroySync eglGetConfigAttrib eglGetConfigs eglGetCurrentContext eglGetCurrentDisplay
    eglGetCurrentSurface eglGetDisplay eglGetError eglGetPlatformDisplay eglGetProcAddress eglGetSyncAttrib
    eglInitialize eglMakeCurrent eglQueryAPI eglQueryContext eglQueryString eglQuerySurface eglReleaseTexImage
    eglReleaseThread eglSurfaceAttrib eglSwapBuffers eglSwapInterval eglTerminate eglWaitClient eglWaitGL eglWaitNative
    eglWaitSync

    eglGetPlatformDisplayEXT eglCreatePlatformWindowSurfaceEXT eglCreatePlatformPixmapSurfaceEXT
    eglQueryDevicesEXT eglQueryDeviceAttribEXT eglQueryDeviceStringEXT eglQueryDisplayAttribEXT
    eglCreateImageKHR eglDestroyImageKHR
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetProcAddress(name: Name) -> EGLFunction {
    super::proc_address(name)
}

/// The names and values of a list.
type Attributes<'a> = &'a mut dyn Iterator<Item = (EGLint, EGLint)>;

fn int_pairs(list: EGLintList) -> impl Iterator<Item = (EGLint, EGLint)> {
    list.reader(constants::EGL_NONE)
}

/// No attribute that we know has a value wider than an `EGLint`.
fn attrib_pairs(list: EGLAttribList) -> impl Iterator<Item = (EGLint, EGLint)> {
    list.reader(constants::EGL_NONE as EGLAttrib).map(|(name, value)| (name as EGLint, value as EGLint))
}
