//! Flushes and swaps: a drawable's pictures on their way to its surface.

use std::sync::mpsc;

use super::{ColorBuffer, Drawable};
use crate::gl::watch::Watch;
use crate::image::{Access, Rect, SharedImage};
use crate::render::Renderer;

impl Drawable {
    /// Starts the renderer's work, and has what changed in the front buffer shown after it.
    pub fn flush(&self, renderer: &mut Renderer) {
        let drawn = renderer.damage().clone();
        let mut buffers = self.buffers.lock();
        let (change, whole) = (buffers.front.clone().zip(buffers.front_damage.take()), buffers.size.rect());
        drop(buffers);
        match change {
            Some((front, damage)) => {
                // Where there are swaps, only they end a frame.
                let watch = if self.has_back_buffer { Watch::default() } else { Watch::next_frame(renderer) };
                self.queue_picture(renderer, &front, watch, move || damage.union(drawn.take()).intersect(whole), || {});
            }
            None => renderer.flush(),
        }
        self.doubt_size();
    }

    /// Like `flush`, but returns only once all of it can be seen.
    pub fn finish(&self, renderer: &mut Renderer) {
        self.flush(renderer);
        renderer.finish();
        if let Some(surface) = &self.surface {
            surface.wait();
        }
    }

    /// Queues the showing of the back buffer, which keeps its contents, and waits for the swap before this one.
    pub fn swap(&self, renderer: &mut Renderer) {
        if !self.has_back_buffer {
            return self.flush(renderer);
        }
        if self.surface.is_none() {
            // No surface will hold this picture for a later `recall`.
            let _ = self.color(ColorBuffer::Front);
        }
        let mut buffers = self.buffers.lock();
        let Some(back) = buffers.back.clone() else {
            drop(buffers);
            return self.flush(renderer);
        };
        let (front, area) = (buffers.front.clone(), buffers.size.rect());
        buffers.front_damage = None;
        drop(buffers);

        if let Some(front) = front {
            let (from, to) = (back.queue(Access::Read), front.queue(Access::Write));
            renderer.enqueue(move || to.write().words_mut().copy_from_slice(from.read().words()));
        }
        let (running, swap) = mpsc::channel();
        let drawn = renderer.damage().clone();
        let watch = Watch::next_frame(renderer);
        self.queue_picture(
            renderer,
            &back,
            watch,
            move || drawn.take().union(area).intersect(area),
            move || drop(running),
        );
        let earlier = self.last_swap.lock().replace(swap);
        if let Some(earlier) = earlier {
            let _ = earlier.recv();
        }
        self.doubt_size();
    }

    /// Takes into the front buffer what the window system has drawn on the surface.
    pub fn reload_front(&self, renderer: &mut Renderer) {
        self.finish(renderer);
        let front = self.buffers().front.clone();
        if let Some(front) = front {
            self.load(&mut front.write(), |surface, image| surface.fetch(image));
        }
    }

    fn queue_picture(
        &self,
        renderer: &mut Renderer,
        picture: &SharedImage,
        watch: Watch,
        area: impl FnOnce() -> Rect + Send + 'static,
        then: impl FnOnce() + Send + 'static,
    ) {
        let (surface, target) = (self.surface.as_ref(), self.surface.clone());
        let is_synchronous = watch.is_urgent() || surface.is_some_and(|surface| surface.is_synchronous());
        let show = move |picture: &SharedImage| {
            watch.present(&picture.read(), area(), |picture, area| {
                _ = target.inspect(|target| target.show(picture, area))
            });
        };
        let expected = surface.map(|surface| surface.expect_picture());
        if is_synchronous {
            renderer.finish();
            show(picture);
            return then();
        }
        let picture = picture.queue(Access::Read);
        renderer.enqueue(move || {
            show(&picture);
            drop(expected);
            then();
        });
    }
}
