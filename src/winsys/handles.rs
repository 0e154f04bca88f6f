//! The handles that programs hold. They are numbers, so a stale or wild one is merely unknown.

use std::collections::BTreeMap;
use std::ffi::c_void;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use parking_lot::Mutex;

#[repr(transparent)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Handle(pub usize);

// C declares handles as pointers.
const _: () = assert!(size_of::<Handle>() == size_of::<*mut c_void>());

impl Handle {
    pub const NONE: Self = Self(0);

    /// Never used before, and above every X resource ID, so that it can stand beside them as a `GLXDrawable`.
    pub fn fresh() -> Self {
        static NEXT: AtomicUsize = AtomicUsize::new(0x4000_0000);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }

    pub fn some(self) -> Option<Self> {
        (self != Self::NONE).then_some(self)
    }
}

/// Objects are never dropped under its lock, since dropping one may wait for drawing.
pub struct Registry<T>(Mutex<BTreeMap<Handle, Arc<T>>>);

impl<T> Registry<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(BTreeMap::new()))
    }

    pub fn add(&self, object: impl Into<Arc<T>>) -> Handle {
        let handle = Handle::fresh();
        self.0.lock().insert(handle, object.into());
        handle
    }

    pub fn get(&self, handle: Handle) -> Option<Arc<T>> {
        self.0.lock().get(&handle).cloned()
    }

    pub fn find(&self, wanted: impl Fn(&T) -> bool) -> Option<(Handle, Arc<T>)> {
        self.0.lock().iter().find(|(_, object)| wanted(object)).map(|(handle, object)| (*handle, object.clone()))
    }

    pub fn remove(&self, handle: Handle) -> Option<Arc<T>> {
        self.0.lock().remove(&handle)
    }

    pub fn remove_if(&self, unwanted: impl Fn(&T) -> bool) {
        while let Some((handle, _)) = self.find(&unwanted) {
            self.remove(handle);
        }
    }
}
