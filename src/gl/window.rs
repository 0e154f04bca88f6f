//! A context's ties to the window system: binding, flushing and swapping.

use std::sync::Arc;

use super::drawable::{Drawable, Size};
use super::prelude::*;

/// Both are `None` for a context that is bound without a surface.
#[derive(Default)]
pub struct Drawables {
    pub draw: Option<Arc<Drawable>>,
    pub read: Option<Arc<Drawable>>,
    ever_bound: bool,
}

impl Context {
    /// Replaces the drawables. Binding the same ones again costs nothing.
    pub fn bind_drawables(&mut self, draw: Option<Arc<Drawable>>, read: Option<Arc<Drawable>>) {
        let address = |drawable: &Option<Arc<Drawable>>| drawable.as_ref().map(Arc::as_ptr);
        if address(&draw) == address(&self.drawables.draw) && address(&read) == address(&self.drawables.read) {
            return;
        }
        self.flush_drawing();
        (self.drawables.draw, self.drawables.read) = (draw, read);
        if let Some(drawable) = &self.drawables.draw
            && !std::mem::replace(&mut self.drawables.ever_bound, true)
        {
            let Size { width, height } = drawable.size();
            let (viewport, scissor) = (&mut *self.state.viewport, &mut *self.state.scissor);
            (viewport.x, viewport.y, viewport.width, viewport.height) = (0, 0, width, height);
            (scissor.x, scissor.y, scissor.width, scissor.height) = (0, 0, width, height);
        }
        self.drawables_changed();
    }

    /// What `glFlush` does. It is harmless in any mode, so the window system may call it.
    pub fn flush_drawing(&mut self) {
        self.flush_vertices();
        match &self.drawables.draw {
            Some(drawable) => drawable.flush(&mut self.renderer),
            None => self.renderer.flush(),
        }
        self.drawables_changed();
    }

    /// What `glFinish` does.
    pub fn finish_drawing(&mut self) {
        self.flush_vertices();
        match &self.drawables.draw {
            Some(drawable) => drawable.finish(&mut self.renderer),
            None => self.renderer.finish(),
        }
        self.drawables_changed();
    }

    pub fn swap_buffers(&mut self, drawable: &Drawable) {
        self.flush_vertices();
        drawable.swap(&mut self.renderer);
        self.drawables_changed();
    }

    pub fn flush(&mut self) -> Result<()> {
        self.flush_drawing();
        Ok(())
    }

    pub fn finish(&mut self) -> Result<()> {
        self.finish_drawing();
        Ok(())
    }

    /// Programs tell of a resized window only through their viewport.
    pub(super) fn expect_window_size(&mut self, corner: Size) {
        if self.draws_to_window() && self.drawables.draw.as_ref().is_some_and(|drawable| drawable.expect_size(corner)) {
            self.drawables_changed();
        }
    }
}
