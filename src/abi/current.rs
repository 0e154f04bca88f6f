//! The thread's current context, and the guards around every call into the library.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::ptr;

use super::DefaultFloatMode;
use crate::gl::prelude::*;
use crate::log;

thread_local! {
    // It has no destructor, so it stays usable in exit handlers.
    static CURRENT: Cell<*mut Context> = const { Cell::new(ptr::null_mut()) };
}

/// Directs this thread's GL commands to `context`, or nowhere if it is null. Returns the previous context.
///
/// # Safety
/// The context must stay at its address, and be used by nothing else during a command, until it is replaced here.
pub unsafe fn set_current(context: *mut Context) -> *mut Context {
    log::install_panic_hook();
    CURRENT.replace(context)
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

/// One copy of the guards, shared by all commands but those that are called for each vertex.
#[inline(never)]
pub(super) fn enter(command: &'static str, body: &mut dyn FnMut(&mut Context) -> Result<()>) {
    enter_inline(command, body);
}

#[inline(always)]
pub(super) fn enter_inline<F>(command: &'static str, body: &mut F)
where
    F: FnMut(&mut Context) -> Result<()> + ?Sized,
{
    // SAFETY: `set_current` was promised exclusive use, and callbacks run with no current context.
    let Some(context) = (unsafe { CURRENT.get().as_mut() }) else { return };
    let _mode = DefaultFloatMode::enter();
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
        if let Err(error) = body(context) {
            context.report(command, error);
        }
    }));
    if let Err(payload) = outcome {
        abandon(context, payload);
    }
}

#[cold]
#[inline(never)]
fn abandon(context: &mut Context, payload: Box<dyn std::any::Any + Send>) {
    drop(payload);
    context.recover_from_panic();
}

#[cfg(test)]
mod tests {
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
