//! Calls back into the program.

use std::ffi::CString;
use std::ptr;

use super::set_current;
use crate::gl::prelude::*;

#[allow(clippy::upper_case_acronyms)]
pub type GLDEBUGPROC =
    Option<unsafe extern "system" fn(GLenum, GLenum, GLuint, GLenum, GLsizei, *const GLchar, *const GLvoid)>;

/// What the program gave to `glDebugMessageCallback`.
#[derive(Clone, Copy, Default)]
pub struct DebugCallback {
    function: GLDEBUGPROC,
    user_parameter: usize,
}

impl DebugCallback {
    pub(super) fn new(function: GLDEBUGPROC, user_parameter: ClientPtr<u8>) -> Self {
        Self { function, user_parameter: user_parameter.address() }
    }

    /// Zero if there is no function.
    pub fn function_address(self) -> usize {
        self.function.map_or(0, |function| function as usize)
    }

    pub fn user_parameter(self) -> usize {
        self.user_parameter
    }

    /// GL commands that the function issues do nothing, since the context is in the middle of one.
    pub fn call(self, source: GLenum, kind: GLenum, id: GLuint, severity: GLenum, message: &[u8]) {
        let Some(function) = self.function else { return };
        let text = CString::new(message.split(|&byte| byte == 0).next().unwrap_or_default()).unwrap_or_default();
        let user_parameter = ptr::with_exposed_provenance(self.user_parameter);
        // SAFETY: the program vouches for its function, and the context that was current is put back.
        unsafe {
            let context = set_current(ptr::null_mut());
            function(source, kind, id, severity, text.count_bytes() as GLsizei, text.as_ptr(), user_parameter);
            set_current(context);
        }
    }
}
