//! Work on whole buffers that bypasses the pipeline: blits, resolves and accumulation. All of it runs in the queue.

mod accumulate;
mod axis;
mod blit;
mod resolve;
mod stretch;

pub use accumulate::{ACCUMULATION_FORMAT, Accumulation, Return};
pub use axis::Axis;
pub use blit::{Aspect, Blit, Plane};
pub use resolve::average_samples;

use crate::image::{Access, Image, Rect, SharedImage};
use crate::pixel::{Offset, Size};
use crate::render::Renderer;

/// Queues a job that reads one image and writes another.
fn queue_transfer(
    renderer: &mut Renderer,
    source: &SharedImage,
    target: &SharedImage,
    job: impl FnOnce(&Image, &mut Image) + Send + 'static,
) {
    let (source, target) = (source.queue(Access::Read), target.queue(Access::Write));
    renderer.enqueue(move || {
        if source.id() < target.id() {
            job(&source.read(), &mut target.write());
        } else {
            let mut target = target.write();
            job(&source.read(), &mut target);
        }
    });
}

/// Where an area of one layer is in a view. The area lies within the image.
fn window_of(area: Rect, layer: u32) -> (Offset, Size) {
    let corner = Offset { x: area.left as usize, y: area.bottom as usize, z: layer as usize };
    (corner, Size::flat(area.width() as usize, area.height() as usize))
}
