//! The window systems: GLX, EGL, WGL and OSMesa, over one notion of context and drawable.

#![allow(unsafe_code)]

#[cfg_attr(windows, allow(dead_code))]
mod attributes;
mod context;
#[cfg(unix)]
mod egl;
#[cfg(unix)]
mod glx;
mod handles;
mod layout;
mod osmesa;
mod pacer;
#[cfg(windows)]
#[allow(non_snake_case)]
mod wgl;
#[cfg(unix)]
mod x11;

use std::ffi::{CStr, c_char, c_void};

use crate::abi;

/// A function as C programs are handed one.
type Function = Option<unsafe extern "C" fn()>;

/// A C string, which may be null. Only a C caller can make one, and it vouches for the pointer.
#[repr(transparent)]
pub struct Name(*const c_char);

/// Every API's `GetProcAddress` knows every function that we offer, since programs mix them.
#[inline(always)]
fn proc_address(name: Name) -> Function {
    contain(|| find_function(name))
}

fn find_function(name: Name) -> Function {
    // SAFETY: see `Name`.
    let name = (!name.0.is_null()).then(|| unsafe { CStr::from_ptr(name.0) })?.to_str().ok()?;
    let address = abi::proc_address(name).or_else(|| osmesa::proc_address(name));
    #[cfg(unix)]
    let address = address.or_else(|| glx::proc_address(name)).or_else(|| egl::proc_address(name));
    #[cfg(windows)]
    let address = address.or_else(|| wgl::proc_address(name));
    // SAFETY: it is the address of a function, which the program casts to its real type.
    Some(unsafe { std::mem::transmute::<*const c_void, unsafe extern "C" fn()>(address?) })
}

/// Defines `proc_address` for these functions.
macro_rules! offer {
    ($($function:ident)*) => {
        pub fn proc_address(name: &str) -> Option<*const std::ffi::c_void> {
            match name {
                $(stringify!($function) => Some($function as *const std::ffi::c_void),)*
                _ => None,
            }
        }
    };
}
use offer;

/// Runs the body of an entry point, and gives zero if it panics.
#[inline(always)]
fn contain<R: Default>(body: impl FnOnce() -> R) -> R {
    abi::realign_stack();
    abi::contain(body).unwrap_or_default()
}

/// Writes an output, unless the program passed null.
fn store<T>(output: Option<&mut T>, value: T) {
    if let Some(output) = output {
        *output = value;
    }
}
