//! Asks the library itself which functions it has.

use std::ffi::{CStr, CString, c_char, c_void};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

#[derive(Clone, Copy, PartialEq)]
pub enum Support {
    Offered,
    /// A program that imports it starts, but a call does nothing.
    OnlyExported,
    Absent,
}

pub struct Library {
    handle: *mut c_void,
    proc_address: extern "C" fn(*const c_char) -> *const c_void,
}

impl Library {
    pub fn open(path: &Path) -> Option<Self> {
        let path = CString::new(path.as_os_str().as_bytes()).ok()?;
        // SAFETY: it is our library, which does nothing at load, and the function has this type.
        unsafe {
            let handle = Some(libc::dlopen(path.as_ptr(), libc::RTLD_NOW)).filter(|handle| !handle.is_null())?;
            let function = libc::dlsym(handle, c"glXGetProcAddress".as_ptr());
            let proc_address = std::mem::transmute::<*mut c_void, Option<extern "C" fn(_) -> _>>(function)?;
            Some(Self { handle, proc_address })
        }
    }

    fn exports(&self, name: &CStr) -> bool {
        // SAFETY: the handle is open.
        !unsafe { libc::dlsym(self.handle, name.as_ptr()) }.is_null()
    }

    pub fn support(&self, name: &str) -> Support {
        match CString::new(name) {
            Ok(name) if !(self.proc_address)(name.as_ptr()).is_null() => Support::Offered,
            Ok(name) if self.exports(&name) => Support::OnlyExported,
            _ => Support::Absent,
        }
    }
}
