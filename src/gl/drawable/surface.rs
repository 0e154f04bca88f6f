//! What a drawable needs of a window system.

use crate::image::{Image, Rect};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    pub width: u32,
    pub height: u32,
}

impl Size {
    pub fn new(width: impl Into<u32>, height: impl Into<u32>) -> Self {
        Self { width: width.into(), height: height.into() }
    }

    pub fn of(image: &Image) -> Self {
        Self::new(image.layout().extent.width, image.layout().extent.height)
    }

    pub fn rect(self) -> Rect {
        Rect::new(0, 0, self.width, self.height)
    }
}

/// How hard a surface should try to learn its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// Cheap enough for every frame.
    Glance,
    /// Worth a round trip.
    Ask,
}

/// Where a window system shows a drawable's pictures.
pub trait Surface: Send + Sync {
    /// `None` if it is gone, or never changes.
    fn size(&self, _effort: Effort) -> Option<Size> {
        None
    }

    /// Called on the program's thread before a picture is queued. The result lives until it is shown.
    fn expect_picture(&self) -> Box<dyn Send> {
        Box::new(())
    }

    /// Shows an area of `picture`, whose layers are samples. Called on any thread.
    fn show(&self, picture: &Image, area: Rect);

    /// Returns once the pictures given to `show` can be seen.
    fn wait(&self) {}

    /// Whether `show` writes to the program's own memory, so that it must not run after a GL call has returned.
    fn is_synchronous(&self) -> bool {
        false
    }

    /// Copies what the surface holds now into layer 0.
    fn fetch(&self, picture: &mut Image);

    /// Like `fetch`, but prefers the last picture shown, since parts of a window may be hidden.
    fn recall(&self, picture: &mut Image) {
        self.fetch(picture);
    }
}
