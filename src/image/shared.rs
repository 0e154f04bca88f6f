//! Images that several threads, and queued work, hold.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use parking_lot::{RwLock, RwLockReadGuard, RwLockWriteGuard};

use super::{Extent, Image, Layout, OutOfMemory, TexelFormat};

/// An image that queued work may hold. Clones name the same pixels.
///
/// Locking does not order you after queued work: first call `Renderer::settle` to read, or
/// `Renderer::settle_for_write` or `Renderer::make_writable` to write, or run inside `Renderer::enqueue`.
#[derive(Clone, Debug)]
pub struct SharedImage(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    layout: Layout,
    image: RwLock<Image>,
    queued_reads: AtomicU32,
    queued_writes: AtomicU32,
}

impl SharedImage {
    pub fn new(format: TexelFormat, extent: Extent) -> Result<Self, OutOfMemory> {
        Image::new(format, extent).map(Self::from)
    }

    pub fn layout(&self) -> &Layout {
        &self.0.layout
    }

    pub fn read(&self) -> RwLockReadGuard<'_, Image> {
        loop {
            let image = self.0.image.read_recursive();
            if !image.may_have_pending_fills() {
                return image;
            }
            drop(image);
            self.0.image.write().write_pending_fills();
        }
    }

    pub fn write(&self) -> RwLockWriteGuard<'_, Image> {
        let mut image = self.0.image.write();
        image.forget_fills();
        image
    }

    /// For the rasteriser, which must go through `Image::tiled`.
    pub fn write_tiles(&self) -> RwLockWriteGuard<'_, Image> {
        self.0.image.write()
    }

    /// Identifies the image while it lives. Several images are locked in rising order of this.
    pub fn id(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }

    pub fn has_queued_writes(&self) -> bool {
        self.0.queued_writes.load(Ordering::Acquire) != 0
    }

    /// Whether no queued work reads or writes it.
    pub fn is_idle(&self) -> bool {
        !self.has_queued_writes() && self.0.queued_reads.load(Ordering::Acquire) == 0
    }

    /// Marks the image as in use by queued work until the result is dropped.
    pub fn queue(&self, access: Access) -> QueuedImage {
        self.counter(access).fetch_add(1, Ordering::Relaxed);
        QueuedImage { image: self.clone(), access }
    }

    fn counter(&self, access: Access) -> &AtomicU32 {
        match access {
            Access::Read => &self.0.queued_reads,
            Access::Write => &self.0.queued_writes,
        }
    }
}

impl From<Image> for SharedImage {
    fn from(image: Image) -> Self {
        Self(Arc::new(Shared {
            layout: image.layout,
            image: RwLock::new(image),
            queued_reads: AtomicU32::new(0),
            queued_writes: AtomicU32::new(0),
        }))
    }
}

impl PartialEq for SharedImage {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    Read,
    Write,
}

/// Queued work's claim on an image.
#[derive(Debug)]
pub struct QueuedImage {
    image: SharedImage,
    access: Access,
}

impl std::ops::Deref for QueuedImage {
    type Target = SharedImage;

    fn deref(&self) -> &SharedImage {
        &self.image
    }
}

impl Drop for QueuedImage {
    fn drop(&mut self) {
        self.image.counter(self.access).fetch_sub(1, Ordering::Release);
    }
}
