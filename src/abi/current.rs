//! The thread's current context, and the guards around every call into the library.

use std::panic::{self, AssertUnwindSafe};

use super::{DefaultFloatMode, thread_slot};
use crate::gl::prelude::*;
use crate::log;

/// Directs this thread's GL commands to `context`, or nowhere if it is null. Returns the previous context.
///
/// # Safety
/// The context must stay at its address, and be used by nothing else during a command, until it is replaced here.
pub unsafe fn set_current(context: *mut Context) -> *mut Context {
    log::install_panic_hook();
    thread_slot::replace(context)
}

/// Runs `body` in the default floating-point mode, and gives `None` if it panics.
pub fn contain<R>(body: impl FnOnce() -> R) -> Option<R> {
    log::install_panic_hook();
    let _mode = DefaultFloatMode::enter();
    panic::catch_unwind(AssertUnwindSafe(body)).ok()
}

/// Runs `body` as a command of the current context. Gives `None` if there is no context, or if `body` fails.
///
/// # Safety
/// No other reference to the current context may be in use.
pub unsafe fn with_current<R>(command: &'static str, mut body: impl FnMut(&mut Context) -> Result<R>) -> Option<R> {
    let mut result = None;
    enter(command, &mut |context| body(context).map(|value| result = Some(value)));
    result
}

#[inline(always)]
fn current<'a>() -> Option<&'a mut Context> {
    // SAFETY: `set_current` was promised exclusive use, and callbacks run with no current context.
    unsafe { thread_slot::get().as_mut() }
}

/// Runs a command inside the guards. All commands share this one copy of them.
#[inline(never)]
pub(super) fn enter(command: &'static str, body: &mut dyn FnMut(&mut Context) -> Result<()>) {
    let Some(context) = current() else { return };
    let _mode = DefaultFloatMode::enter();
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
        if let Err(error) = body(context) {
            context.report(command, error);
        }
    }));
    if outcome.is_err() {
        context.recover_from_panic();
    }
}

/// The context for a per-vertex command's first try, which has no guards. There is none while a list is compiled, nor
/// if the command `computes` with its arguments and the floating-point mode would show in the result.
#[inline(always)]
pub(super) fn unguarded<'a>(computes: bool) -> Option<&'a mut Context> {
    let context = current()?;
    if context.is_compiling() || computes && !DefaultFloatMode::is_in_force() { None } else { Some(context) }
}

#[cfg(test)]
mod tests {
    use std::ptr;
    use std::sync::Arc;

    use super::*;
    use crate::gl::drawable::{ColorMode, Config};

    #[test]
    fn a_panic_becomes_an_error_and_the_context_goes_on() {
        let mut context = Context::new(Config::complete(ColorMode::RGBA8, false, false), Arc::default(), false);
        // SAFETY: the context is used only through `with_current` until it is released.
        unsafe {
            set_current(&raw mut *context);
            assert_eq!(with_current::<()>("glTest", |_| panic!("injected")), None);
            assert_eq!(with_current("glGetError", Context::get_error), Some(GL_OUT_OF_MEMORY));
            assert_eq!(with_current("glGetError", Context::get_error), Some(GL_NO_ERROR));
            set_current(ptr::null_mut());
        }
    }
}
