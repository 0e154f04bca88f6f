//! WGL: what `opengl32.dll` exports besides the GL commands, and its extensions.
//!
//! gdi32 forwards its pixel-format functions and `SwapBuffers` to us, so nothing here may call those.

mod context;
mod dib;
mod exports;
mod font;
mod format;
mod outline;
mod pbuffer;
mod surface;
mod target;

use windows_sys::Win32::Foundation::{self as win32, SetLastError};

pub use exports::proc_address;

use super::handles::Handle;
use crate::log;
use crate::pool::process;

#[allow(dead_code, non_upper_case_globals)]
mod constants {
    include!(concat!(env!("OUT_DIR"), "/wgl_constants.rs"));
}

type Bool = windows_sys::core::BOOL;
type ContextHandle = Handle;
type Result<T> = std::result::Result<T, Error>;

/// What `GetLastError` gives after a failure.
#[derive(Clone, Copy, Debug)]
#[repr(u32)]
enum Error {
    Busy = win32::ERROR_BUSY,
    InvalidData = win32::ERROR_INVALID_DATA,
    InvalidHandle = win32::ERROR_INVALID_HANDLE,
    InvalidOperation = win32::ERROR_INVALID_OPERATION,
    InvalidParameter = win32::ERROR_INVALID_PARAMETER,
    InvalidPixelFormat = win32::ERROR_INVALID_PIXEL_FORMAT,
    NoResources = win32::ERROR_NO_SYSTEM_RESOURCES,
    NotSupported = win32::ERROR_NOT_SUPPORTED,
    // These two are defined by WGL_ARB_create_context.
    InvalidVersion = 0x2095,
    InvalidProfile = 0x2096,
}

/// Runs the body of a WGL function. A failure gives zero, and sets the thread's last error.
fn call<T: Default>(name: &str, body: impl FnOnce() -> Result<T>) -> T {
    // Other DLLs clean up after Windows has killed our threads, in the middle of whatever they held.
    if process::is_ending() {
        return T::default();
    }
    crate::abi::contain(body).unwrap_or(Err(Error::NoResources)).unwrap_or_else(|error| {
        log::line(format_args!("{name}: {error:?}"));
        // SAFETY: it only sets a number.
        unsafe { SetLastError(error as u32) };
        T::default()
    })
}

/// Like `call`, for a function that says only whether it succeeded.
fn attempt(name: &str, body: impl FnOnce() -> Result<()>) -> Bool {
    call(name, || body().map(|()| true)).into()
}
