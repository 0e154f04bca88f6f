//! The draw and read framebuffers, which are the window system's or objects. `docs/framebuffers.md` describes them.

mod bound;
mod read;
mod selection;
mod state;
mod target;

pub use read::{ReadKind, ReadSource};
use selection::Selection;
pub use state::TOPIC;

use super::drawable::Config;
use crate::image::SharedImage;

/// A context's framebuffer state.
pub struct FramebufferState {
    /// The draw and read buffers of the window system's framebuffer.
    window_selection: Selection,
    /// Whether `RenderState::target` can be used as it is.
    target_is_current: bool,
    /// Where a multisampled window's colours are resolved for reading.
    resolved: Option<SharedImage>,
}

impl FramebufferState {
    pub fn new(config: &Config) -> Self {
        Self { window_selection: Selection::for_window(config), target_is_current: false, resolved: None }
    }
}
