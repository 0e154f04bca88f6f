//! What a user may ask to see of a program's frames: a display of their rate, and a screenshot.

mod hud;
mod screenshot;

use std::sync::atomic::{AtomicU64, Ordering};

use self::hud::Figures;
use crate::image::{Image, Rect};
use crate::render::Renderer;
use crate::settings::settings;

/// What is to be done with one frame on its way to the screen.
#[derive(Default)]
pub struct Watch {
    figures: Option<Figures>,
    takes_screenshot: bool,
}

impl Watch {
    /// Counts a frame.
    pub fn next_frame(renderer: &mut Renderer) -> Self {
        static FRAMES: AtomicU64 = AtomicU64::new(0);
        let (settings, frame) = (settings(), FRAMES.fetch_add(1, Ordering::Relaxed) + 1);
        Self {
            figures: settings.hud.then(|| Figures::after_frame(renderer.take_triangle_count())),
            takes_screenshot: settings.screenshot.is_some() && frame == settings.screenshot_frame.unwrap_or(1),
        }
    }

    /// The program might end before a queued picture is shown.
    pub fn is_urgent(&self) -> bool {
        self.takes_screenshot
    }

    /// Calls `show` with the picture as it is to be seen. The program's own buffer is left as it is.
    pub fn present(&self, picture: &Image, area: Rect, show: impl FnOnce(&Image, Rect)) {
        let overlaid = self.figures.and_then(|figures| figures.overlay(picture));
        let (picture, area) = overlaid.as_ref().map_or((picture, area), |(copy, panel)| (copy, area.union(*panel)));
        if !area.is_empty() {
            show(picture, area);
        }
        if let Some(path) = settings().screenshot.as_ref().filter(|_| self.takes_screenshot) {
            let saved = screenshot::save(picture, path);
            if let Err(error) = &saved {
                crate::log::always(format_args!("cannot write {}: {error}", path.display()));
            }
            if settings().exits_after_screenshot {
                crate::pool::process::end(saved.is_err().into());
            }
        }
    }
}
