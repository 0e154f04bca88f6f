//! Fence sync objects.

use std::sync::Arc;
use std::time::Duration;

use parking_lot::{Condvar, Mutex};

use super::constants::*;
use super::context::current;
use super::display::Session;
use super::error::{Error, Result, attempt, call, give};
use super::{EGLAttrib, EGLAttribList, EGLBoolean, EGLDisplay, EGLSync, EGLTime, EGLenum, EGLint, attrib_pairs};
use crate::winsys::context::with_current;

#[derive(Default)]
pub struct Fence {
    is_signalled: Mutex<bool>,
    signalled: Condvar,
}

/// Signals when dropped, so that a job that never runs leaves no thread waiting.
struct Signal(Arc<Fence>);

impl Drop for Signal {
    fn drop(&mut self) {
        *self.0.is_signalled.lock() = true;
        self.0.signalled.notify_all();
    }
}

impl Fence {
    fn find(dpy: EGLDisplay, sync: EGLSync) -> Result<Arc<Self>> {
        Session::of(dpy)?.fences.get(sync).ok_or(Error::BadParameter)
    }

    fn wait(&self, timeout: Duration) -> bool {
        let mut is_signalled = self.is_signalled.lock();
        self.signalled.wait_while_for(&mut is_signalled, |is_signalled| !*is_signalled, timeout);
        *is_signalled
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCreateSync(dpy: EGLDisplay, kind: EGLenum, attributes: EGLAttribList) -> EGLSync {
    call("eglCreateSync", || {
        let session = Session::of(dpy)?;
        if kind != EGL_SYNC_FENCE {
            return Err(Error::BadParameter);
        }
        if attrib_pairs(attributes).next().is_some() {
            return Err(Error::BadAttribute);
        }
        current().filter(|binding| binding.names.display == dpy).ok_or(Error::BadMatch)?;
        let fence = Arc::<Fence>::default();
        let signal = Signal(fence.clone());
        with_current(|context| {
            context.flush_vertices();
            context.renderer.enqueue(move || drop(signal));
        });
        Ok(session.fences.add(fence))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroySync(dpy: EGLDisplay, sync: EGLSync) -> EGLBoolean {
    attempt("eglDestroySync", || Session::of(dpy)?.fences.remove(sync).map(drop).ok_or(Error::BadParameter))
}

/// Making the fence has flushed already.
#[unsafe(no_mangle)]
pub extern "C" fn eglClientWaitSync(dpy: EGLDisplay, sync: EGLSync, _flags: EGLint, timeout: EGLTime) -> EGLint {
    call("eglClientWaitSync", || {
        let is_signalled = Fence::find(dpy, sync)?.wait(Duration::from_nanos(timeout));
        Ok(if is_signalled { EGL_CONDITION_SATISFIED } else { EGL_TIMEOUT_EXPIRED })
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitSync(dpy: EGLDisplay, sync: EGLSync, flags: EGLint) -> EGLBoolean {
    attempt("eglWaitSync", || {
        let fence = Fence::find(dpy, sync)?;
        current().ok_or(Error::BadMatch)?;
        if flags != 0 {
            return Err(Error::BadParameter);
        }
        fence.wait(Duration::MAX);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetSyncAttrib(
    dpy: EGLDisplay,
    sync: EGLSync,
    attribute: EGLint,
    value: Option<&mut EGLAttrib>,
) -> EGLBoolean {
    attempt("eglGetSyncAttrib", || {
        let fence = Fence::find(dpy, sync)?;
        let found = match attribute {
            EGL_SYNC_TYPE => EGL_SYNC_FENCE,
            EGL_SYNC_CONDITION => EGL_SYNC_PRIOR_COMMANDS_COMPLETE,
            EGL_SYNC_STATUS if *fence.is_signalled.lock() => EGL_SIGNALED,
            EGL_SYNC_STATUS => EGL_UNSIGNALED,
            _ => return Err(Error::BadAttribute),
        };
        give(value, found as EGLAttrib)
    })
}
