//! The window system's framebuffer: a config, its buffers, and the surface that shows them.

mod config;
mod present;
mod surface;

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};

use parking_lot::{Mutex, MutexGuard};

pub use self::config::{ColorMode, Config};
pub use self::surface::{Effort, Size, Surface};
use crate::framebuffer::ACCUMULATION_FORMAT;
use crate::image::{Channels, Extent, Image, OutOfMemory, Rect, SharedImage, TexelFormat};
use crate::render::limits;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColorBuffer {
    Front,
    Back,
}

/// Each is allocated on first use.
#[derive(Default)]
struct Buffers {
    size: Size,
    front: Option<SharedImage>,
    back: Option<SharedImage>,
    depth: Option<SharedImage>,
    stencil: Option<SharedImage>,
    accumulation: Option<SharedImage>,
    /// What has changed in the front buffer besides the renderer's damage; `None` if nothing drew to it.
    front_damage: Option<Rect>,
    /// Viewport corners that already made us ask for the size.
    known_corners: Vec<Size>,
}

/// Its images are replaced when the surface changes size. That is noticed only in `expect_size`, and at the first use
/// after a `flush`, `finish` or `swap`: after those calls, get the images again.
pub struct Drawable {
    config: Config,
    has_back_buffer: bool,
    /// A pbuffer has none.
    surface: Option<Arc<dyn Surface>>,
    buffers: Mutex<Buffers>,
    size_is_doubtful: AtomicBool,
    /// Hangs up when the last swap has run.
    last_swap: Mutex<Option<mpsc::Receiver<()>>>,
}

impl Drawable {
    pub fn new(config: Config, size: Size, surface: Option<Arc<dyn Surface>>) -> Arc<Self> {
        Self::build(config, config.double_buffered, size, surface)
    }

    /// For what cannot be swapped: whatever the config says, "front" and "back" name one buffer.
    pub fn without_back_buffer(config: Config, size: Size, surface: Option<Arc<dyn Surface>>) -> Arc<Self> {
        Self::build(config, false, size, surface)
    }

    fn build(config: Config, has_back_buffer: bool, size: Size, surface: Option<Arc<dyn Surface>>) -> Arc<Self> {
        let drawable = Self {
            config,
            has_back_buffer,
            surface,
            buffers: Mutex::default(),
            size_is_doubtful: AtomicBool::new(false),
            last_swap: Mutex::default(),
        };
        drawable.resize(size);
        Arc::new(drawable)
    }

    pub fn config(&self) -> &Config {
        &self.config
    }

    pub fn has_surface(&self) -> bool {
        self.surface.is_some()
    }

    pub fn size(&self) -> Size {
        self.buffers().size
    }

    /// The buffer that a new context draws to and reads from.
    pub fn default_buffer(&self) -> ColorBuffer {
        if self.config.double_buffered { ColorBuffer::Back } else { ColorBuffer::Front }
    }

    /// A colour buffer to read. Without double buffering, the back buffer is the front buffer.
    pub fn color(&self, buffer: ColorBuffer) -> Result<SharedImage, OutOfMemory> {
        let format = self.config.color.format();
        if !self.is_front(buffer) {
            return self.get_or_allocate(|buffers| &mut buffers.back, format, self.layers(), |_| {});
        }
        let recall = |image: &mut Image| self.load(image, |surface, image| surface.recall(image));
        self.get_or_allocate(|buffers| &mut buffers.front, format, self.layers(), recall)
    }

    /// A colour buffer for the renderer to draw to.
    pub fn color_for_drawing(&self, buffer: ColorBuffer) -> Result<SharedImage, OutOfMemory> {
        let image = self.color(buffer)?;
        self.add_damage(buffer, Rect::default());
        Ok(image)
    }

    /// Notes a change that was not made by one of the renderer's draws or clears.
    pub fn add_damage(&self, buffer: ColorBuffer, area: Rect) {
        if self.is_front(buffer) {
            let damage = &mut self.buffers.lock().front_damage;
            *damage = Some(damage.unwrap_or_default().union(area));
        }
    }

    pub fn depth(&self) -> Result<Option<SharedImage>, OutOfMemory> {
        let get = || self.get_or_allocate(|buffers| &mut buffers.depth, TexelFormat::Depth32, self.layers(), |_| {});
        self.config.depth.then(get).transpose()
    }

    pub fn stencil(&self) -> Result<Option<SharedImage>, OutOfMemory> {
        let get = || self.get_or_allocate(|buffers| &mut buffers.stencil, TexelFormat::Stencil8, self.layers(), |_| {});
        self.config.stencil.then(get).transpose()
    }

    /// It has one layer, whatever the number of samples.
    pub fn accumulation(&self) -> Result<Option<SharedImage>, OutOfMemory> {
        let get = || self.get_or_allocate(|buffers| &mut buffers.accumulation, ACCUMULATION_FORMAT, 1, |_| {});
        self.config.accumulation.then(get).transpose()
    }

    /// Takes the far corner of a new viewport as a hint that the window was resized. Says whether it was.
    pub fn expect_size(&self, corner: Size) -> bool {
        const KNOWN_CORNERS: usize = 16;
        let mut buffers = self.buffers.lock();
        if corner == buffers.size {
            return false;
        }
        let effort = if buffers.known_corners.contains(&corner) { Effort::Glance } else { Effort::Ask };
        if effort == Effort::Ask {
            buffers.known_corners.truncate(KNOWN_CORNERS - 1);
            buffers.known_corners.insert(0, corner);
        }
        drop(buffers);
        self.update_size(effort)
    }

    /// Says whether the size changed.
    pub fn update_size(&self, effort: Effort) -> bool {
        self.surface.as_ref().and_then(|surface| surface.size(effort)).is_some_and(|size| self.resize(size))
    }

    /// Has the size checked before the buffers are next used.
    pub fn doubt_size(&self) {
        self.size_is_doubtful.store(true, Ordering::Relaxed);
    }

    fn load(&self, image: &mut Image, read: impl FnOnce(&dyn Surface, &mut Image)) {
        let Some(surface) = &self.surface else { return };
        read(surface.as_ref(), image);
        let layout = *image.layout();
        let (first, others) = image.words_mut().split_at_mut(layout.layer_words());
        if self.config.color.channels() == Channels::Rgb && layout.format == TexelFormat::Rgba8 {
            first.iter_mut().for_each(|pixel| *pixel |= u32::from_ne_bytes([0, 0, 0, u8::MAX]));
        }
        for sample in others.chunks_exact_mut(first.len().max(1)) {
            sample.copy_from_slice(first);
        }
    }

    fn is_front(&self, buffer: ColorBuffer) -> bool {
        buffer == ColorBuffer::Front || !self.has_back_buffer
    }

    fn layers(&self) -> u32 {
        self.config.samples().max(1)
    }

    fn buffers(&self) -> MutexGuard<'_, Buffers> {
        if self.size_is_doubtful.load(Ordering::Relaxed) {
            self.size_is_doubtful.store(false, Ordering::Relaxed);
            self.update_size(Effort::Glance);
        }
        self.buffers.lock()
    }

    fn resize(&self, size: Size) -> bool {
        let size = Size::new(size.width.min(limits::MAX_SIZE), size.height.min(limits::MAX_SIZE));
        let mut buffers = self.buffers.lock();
        let changed = buffers.size != size;
        if changed {
            *buffers = Buffers { size, ..Buffers::default() };
        }
        changed
    }

    fn get_or_allocate(
        &self,
        slot: impl Fn(&mut Buffers) -> &mut Option<SharedImage>,
        format: TexelFormat,
        layers: u32,
        fill: impl FnOnce(&mut Image),
    ) -> Result<SharedImage, OutOfMemory> {
        let mut buffers = self.buffers();
        if let Some(image) = slot(&mut buffers) {
            return Ok(image.clone());
        }
        let mut image = Image::new(format, Extent { width: buffers.size.width, height: buffers.size.height, layers })?;
        fill(&mut image);
        Ok(slot(&mut buffers).insert(image.into()).clone())
    }
}
