//! Fences in the renderer's queue, and the sync objects that are made of them.

use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::{Condvar, Mutex};

use super::prelude::*;
use crate::render::Renderer;

/// Tells when the work that was recorded before it has finished.
#[derive(Clone)]
pub struct Fence(Arc<Signal>);

#[derive(Default)]
struct Signal {
    is_raised: Mutex<bool>,
    raised: Condvar,
}

/// Raises the signal when it is dropped, so that no one waits for a job that was abandoned.
struct Raiser(Arc<Signal>);

impl Drop for Raiser {
    fn drop(&mut self) {
        *self.0.is_raised.lock() = true;
        self.0.raised.notify_all();
    }
}

impl Fence {
    /// It also starts the queue, so every wait ends.
    pub fn after(renderer: &mut Renderer) -> Self {
        let signal = Arc::<Signal>::default();
        let raiser = Raiser(Arc::clone(&signal));
        renderer.enqueue(move || drop(raiser));
        Self(signal)
    }

    pub fn is_signaled(&self) -> bool {
        *self.0.is_raised.lock()
    }

    pub fn wait(&self) {
        self.0.raised.wait_while(&mut self.0.is_raised.lock(), |is_raised| !*is_raised);
    }

    /// Says whether it was signaled in time.
    fn wait_for(&self, timeout: Duration) -> bool {
        match Instant::now().checked_add(timeout) {
            Some(deadline) => drop(self.0.raised.wait_while_until(&mut self.0.is_raised.lock(), |up| !*up, deadline)),
            None => self.wait(),
        }
        self.is_signaled()
    }
}

/// A `GLsync` is its name in the share group's table, so a stale or made-up one is harmless.
#[derive(Clone)]
pub struct SyncObject {
    fence: Fence,
    /// The address of the context in whose queue the fence stands.
    owner: usize,
}

pub const TOPIC: Topic = Topic {
    state: state_table!(|_| {
        // `glWaitSync` waits for as long as it takes.
        GL_MAX_SERVER_WAIT_TIMEOUT => i64::MAX as u64,
    }),
    ..Topic::EMPTY
};

pub fn sync_name(sync: GLsync) -> GLuint {
    GLuint::try_from(sync).unwrap_or(0)
}

impl Context {
    pub fn fence_sync(&mut self, condition: GLenum, flags: GLbitfield) -> Result<GLsync> {
        if condition != GL_SYNC_GPU_COMMANDS_COMPLETE {
            return Err(Error::bad_enum("condition", condition));
        }
        check_flags(flags, 0)?;
        let object = SyncObject { fence: Fence::after(&mut self.renderer), owner: self.address() };
        let mut syncs = self.shared.syncs.lock();
        let name = syncs.reserve();
        syncs.insert(name, object);
        Ok(name as GLsync)
    }

    pub fn is_sync(&mut self, sync: GLsync) -> Result<bool> {
        Ok(self.shared.syncs.lock().get(sync_name(sync)).is_some())
    }

    pub fn delete_sync(&mut self, sync: GLsync) -> Result<()> {
        if sync != 0 {
            self.shared.syncs.lock().remove(sync_name(sync)).ok_or_else(|| no_such_sync(sync))?;
        }
        Ok(())
    }

    pub fn client_wait_sync(&mut self, sync: GLsync, flags: GLbitfield, nanoseconds: GLuint64) -> Result<GLenum> {
        let fence = self.sync_object(sync)?.fence;
        check_flags(flags, GL_SYNC_FLUSH_COMMANDS_BIT)?;
        Ok(if fence.is_signaled() {
            GL_ALREADY_SIGNALED
        } else if nanoseconds > 0 && fence.wait_for(Duration::from_nanos(nanoseconds)) {
            GL_CONDITION_SATISFIED
        } else {
            GL_TIMEOUT_EXPIRED
        })
    }

    pub fn wait_sync(&mut self, sync: GLsync, flags: GLbitfield, timeout: GLuint64) -> Result<()> {
        let object = self.sync_object(sync)?;
        check_flags(flags, 0)?;
        if timeout != GLuint64::MAX {
            return Err(invalid_value!("timeout must be GL_TIMEOUT_IGNORED, and is {timeout}"));
        }
        // Our own queue runs in order anyway.
        if object.owner != self.address() {
            object.fence.wait();
        }
        Ok(())
    }

    pub fn get_sync(
        &mut self,
        sync: GLsync,
        name: GLenum,
        capacity: GLsizei,
        length: ClientPtrMut<GLsizei>,
        values: ClientPtrMut<GLint>,
    ) -> Result<()> {
        let object = self.sync_object(sync)?;
        let value = match name {
            GL_OBJECT_TYPE => GL_SYNC_FENCE,
            GL_SYNC_CONDITION => GL_SYNC_GPU_COMMANDS_COMPLETE,
            GL_SYNC_FLAGS => 0,
            GL_SYNC_STATUS if object.fence.is_signaled() => GL_SIGNALED,
            GL_SYNC_STATUS => GL_UNSIGNALED,
            _ => return Err(Error::bad_enum("pname", name)),
        };
        let count = non_negative("bufSize", capacity)?.min(1);
        values.write(&[value as GLint][..count]);
        length.write_one(count as GLsizei);
        Ok(())
    }

    fn sync_object(&self, sync: GLsync) -> Result<SyncObject> {
        self.shared.syncs.lock().get(sync_name(sync)).cloned().ok_or_else(|| no_such_sync(sync))
    }

    fn address(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }
}

pub fn no_such_sync(sync: GLsync) -> Error {
    invalid_value!("{sync:#x} is not a sync object")
}

fn check_flags(flags: GLbitfield, allowed: GLbitfield) -> Result<()> {
    if flags & !allowed == 0 { Ok(()) } else { Err(invalid_value!("flags cannot be {flags:#x}")) }
}
