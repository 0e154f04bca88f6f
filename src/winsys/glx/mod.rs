//! GLX 1.4, wholly in the client.

mod config;
mod context;
mod display;
mod drawable;
mod exports;
mod present;
mod visuals;

pub use exports::proc_address;
use x11_dl::xlib::XID;

use super::handles::Handle;

#[allow(dead_code, non_upper_case_globals)]
mod constants {
    include!(concat!(env!("OUT_DIR"), "/glx_constants.rs"));
}

/// The older prototypes lack `const`.
type MutableIntList = super::attributes::IntList;
type GLXContext = Handle;
type GLXFBConfig = Handle;
type GLXDrawable = XID;
type GLXWindow = XID;
type GLXPixmap = XID;
type GLXPbuffer = XID;
