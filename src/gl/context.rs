//! A context, and what it shares with others.

use std::sync::Arc;

use parking_lot::Mutex;

use super::dispatch::Dispatch;
use super::list::{DisplayList, ListState};
use super::prelude::*;

/// The objects of a share group.
#[derive(Default)]
pub struct Shared {
    pub lists: Mutex<NameTable<DisplayList>>,
}

pub struct Context {
    pub dispatch: Dispatch,
    pub shared: Arc<Shared>,
    /// The first error since `glGetError` was last called.
    pub error: GLenum,
    pub lists: ListState,
}

impl Context {
    /// Pass `Arc::default()` for a context that shares with no other.
    pub fn new(shared: Arc<Shared>) -> Self {
        Self {
            dispatch: Dispatch::default(),
            error: GL_NO_ERROR,
            lists: ListState::default(),
            // Last, so that other fields can be built from it.
            shared,
        }
    }

    /// Leaves the context usable after a command was cut short.
    pub fn recover_from_panic(&mut self) {
        self.abandon_list_calls();
        // The one error after which the specification leaves the state undefined.
        self.error = GL_OUT_OF_MEMORY;
    }
}
