//! The draw and read framebuffers, which are the window system's or objects. `docs/framebuffers.md` describes them.

mod accumulation;
mod attachment;
mod blit;
mod bound;
mod buffer;
mod object;
mod read;
mod renderbuffer;
mod selection;
mod state;
mod target;

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use object::Framebuffer;
use parking_lot::Mutex;
pub use read::{ReadKind, ReadSource};
use renderbuffer::Renderbuffer;
use selection::Selection;
pub use state::TOPIC;
use target::TargetStatus;

use super::drawable::Config;
use super::prelude::*;
use crate::image::SharedImage;

/// A context's framebuffer state.
pub struct FramebufferState {
    /// By `Role`. `None` stands for the window system's framebuffer.
    objects: [Option<Arc<Framebuffer>>; 2],
    renderbuffer: Option<Arc<Renderbuffer>>,
    /// The draw and read buffers of the window system's framebuffer.
    window_selection: Selection,
    target: TargetStatus,
    accumulation_clear: [f32; 4],
    /// Where a multisampled window's colours are resolved for reading.
    resolved: Option<SharedImage>,
}

impl FramebufferState {
    pub fn new(config: &Config) -> Self {
        Self {
            objects: [None, None],
            renderbuffer: None,
            window_selection: Selection::for_window(config),
            target: TargetStatus::Stale,
            accumulation_clear: [0.0; 4],
            resolved: None,
        }
    }
}

/// The framebuffer objects and renderbuffers of a share group.
#[derive(Default)]
pub struct SharedFramebuffers {
    pub framebuffers: Mutex<NameTable<Arc<Framebuffer>>>,
    pub renderbuffers: Mutex<NameTable<Arc<Renderbuffer>>>,
    /// Counts the changes to any of them.
    version: AtomicU64,
}

impl SharedFramebuffers {
    fn note_change(&self) {
        self.version.fetch_add(1, Ordering::Release);
    }
}
