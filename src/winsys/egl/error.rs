//! The error that every EGL call leaves for its thread.

use std::cell::Cell;

use super::constants::*;
use super::{EGLBoolean, EGLint};
use crate::{abi, log};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum Error {
    NotInitialized = EGL_NOT_INITIALIZED,
    BadAccess = EGL_BAD_ACCESS,
    BadAlloc = EGL_BAD_ALLOC,
    BadAttribute = EGL_BAD_ATTRIBUTE,
    BadConfig = EGL_BAD_CONFIG,
    BadContext = EGL_BAD_CONTEXT,
    BadDevice = EGL_BAD_DEVICE_EXT,
    BadDisplay = EGL_BAD_DISPLAY,
    BadMatch = EGL_BAD_MATCH,
    BadNativePixmap = EGL_BAD_NATIVE_PIXMAP,
    BadNativeWindow = EGL_BAD_NATIVE_WINDOW,
    BadParameter = EGL_BAD_PARAMETER,
    BadSurface = EGL_BAD_SURFACE,
}

pub type Result<T> = std::result::Result<T, Error>;

thread_local! {
    static LAST_ERROR: Cell<EGLint> = const { Cell::new(EGL_SUCCESS) };
}

/// Runs the body of an EGL function and records how it went. A failure gives zero.
#[inline(always)]
pub fn call<R: Default>(name: &str, body: impl FnOnce() -> Result<R>) -> R {
    abi::realign_stack();
    let result = abi::contain(body).unwrap_or(Err(Error::BadAlloc));
    LAST_ERROR.set(result.as_ref().map_or_else(|&error| error as EGLint, |_| EGL_SUCCESS));
    result.unwrap_or_else(|error| {
        log::line(format_args!("{name}: {error:?}"));
        R::default()
    })
}

/// Like `call`, for a function that says only whether it succeeded.
#[inline(always)]
pub fn attempt(name: &str, body: impl FnOnce() -> Result<()>) -> EGLBoolean {
    call(name, || body().map(|()| true)).into()
}

/// Writes an output that the program must supply.
pub fn give<T>(output: Option<&mut T>, value: T) -> Result<()> {
    *output.ok_or(Error::BadParameter)? = value;
    Ok(())
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetError() -> EGLint {
    crate::winsys::contain(|| LAST_ERROR.replace(EGL_SUCCESS))
}
