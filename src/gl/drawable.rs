//! The window system's framebuffer: a config, its buffers, and the surface that shows them.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};

use parking_lot::{Mutex, MutexGuard};

use super::watch::Watch;
use crate::framebuffer::ACCUMULATION_FORMAT;
use crate::image::{Access, Channels, Extent, Image, OutOfMemory, Rect, SharedImage, TexelFormat};
use crate::render::{Renderer, limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColorMode {
    /// The bits of red, green, blue and alpha that the surface shows. At least 8 are stored.
    Rgba {
        bits: [u8; 4],
    },
    Index,
}

impl ColorMode {
    pub const RGB8: Self = Self::Rgba { bits: [8, 8, 8, 0] };
    pub const RGBA8: Self = Self::Rgba { bits: [8; 4] };

    /// Zeros in colour-index mode.
    pub fn rgba_bits(self) -> [u8; 4] {
        match self {
            Self::Rgba { bits } => bits,
            Self::Index => [0; 4],
        }
    }

    pub fn total_bits(self) -> u8 {
        match self {
            Self::Rgba { bits } => bits.iter().sum(),
            Self::Index => limits::INDEX_BITS as u8,
        }
    }

    pub fn channels(self) -> Channels {
        if matches!(self, Self::Rgba { bits: [.., 0] }) { Channels::Rgb } else { Channels::Rgba }
    }

    fn format(self) -> TexelFormat {
        match self.rgba_bits()[0] {
            ..=8 => TexelFormat::Rgba8,
            9..=16 => TexelFormat::Rgba16,
            _ => TexelFormat::Rgba32F,
        }
    }
}

/// Which buffers a drawable has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Config {
    pub color: ColorMode,
    pub double_buffered: bool,
    pub depth: bool,
    pub stencil: bool,
    pub accumulation: bool,
    pub multisampled: bool,
}

impl Config {
    pub const ACCUMULATION_BITS: u32 = 16;

    /// Programs use buffers that they never asked for, and a buffer that is not used costs nothing.
    pub fn complete(color: ColorMode, double_buffered: bool, multisampled: bool) -> Self {
        Self {
            color,
            double_buffered,
            depth: true,
            stencil: true,
            accumulation: color != ColorMode::Index,
            multisampled,
        }
    }

    pub fn is_color_index(&self) -> bool {
        self.color == ColorMode::Index
    }

    pub fn depth_bits(&self) -> u32 {
        if self.depth { limits::DEPTH_BITS } else { 0 }
    }

    pub fn stencil_bits(&self) -> u32 {
        if self.stencil { limits::STENCIL_BITS } else { 0 }
    }

    /// Of each channel.
    pub fn accumulation_bits(&self) -> u32 {
        if self.accumulation { Self::ACCUMULATION_BITS } else { 0 }
    }

    /// Zero without multisampling.
    pub fn samples(&self) -> u32 {
        if self.multisampled { limits::SAMPLES as u32 } else { 0 }
    }
}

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColorBuffer {
    Front,
    Back,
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
