//! Runs a batch: its geometry jobs side by side, then its tiles side by side.

use std::ops::Range;
use std::sync::Arc;

use parking_lot::{Mutex, RwLockReadGuard, RwLockWriteGuard};

use super::batch::Batch;
use crate::geometry::{Inputs, Worker};
use crate::image::{Image, Rect, SharedImage};
use crate::kernel::ImageView;
use crate::pipeline::image_fields;
use crate::pool;
use crate::raster::{Bin, Painter, Scene, Surfaces, TileRange};

/// Jobs run in waves whose bins take about this much, however large a draw is.
const WAVE_BYTES: usize = 6 << 20;
/// Tiles are shared out from this many pixels on. Setting up a primitive costs about as much as a hundred.
const PARALLEL_PIXELS: usize = 40_000;
const PIXELS_PER_PRIMITIVE: usize = 100;

/// The pixels that have been drawn to.
#[derive(Clone, Default)]
pub struct Damage(Arc<Mutex<Rect>>);

impl Damage {
    pub fn add(&self, area: Rect) {
        let mut damage = self.0.lock();
        *damage = damage.union(area);
    }

    pub fn take(&self) -> Rect {
        std::mem::take(&mut self.0.lock())
    }
}

/// Threads' working memory, kept from one batch to the next.
#[derive(Default)]
struct Spares<T>(Mutex<Vec<Box<T>>>);

impl<T: Default> Spares<T> {
    fn with(&self, work: impl FnOnce(&mut T)) {
        let mut spare = self.0.lock().pop().unwrap_or_default();
        work(&mut spare);
        self.0.lock().push(spare);
    }
}

/// A batch's images, each locked once, in order of their ids so that two contexts cannot deadlock.
struct Locks<'a> {
    targets: Vec<(usize, RwLockWriteGuard<'a, Image>)>,
    sources: Sources<'a>,
}

/// By id.
struct Sources<'a>(Vec<(usize, Source<'a>)>);

enum Source<'a> {
    Locked(RwLockReadGuard<'a, Image>),
    /// An image that is also drawn to is sampled as it was before.
    Copied(Option<Image>),
}

impl<'a> Locks<'a> {
    fn new(batch: &'a Batch) -> Self {
        let mut images: Vec<&SharedImage> = batch
            .target_images
            .iter()
            .chain(batch.sources.iter().map(|source| &source.image))
            .map(|image| &**image)
            .collect();
        images.sort_unstable_by_key(|image| image.id());
        images.dedup();
        let (mut targets, mut sources) = (Vec::new(), Vec::new());
        for image in images {
            if batch.target_images.iter().all(|target| **target != *image) {
                sources.push((image.id(), Source::Locked(image.read())));
                continue;
            }
            let mut guard = image.write_tiles();
            if batch.sources.iter().any(|source| *source.image == *image) {
                guard.write_pending_fills();
                sources.push((image.id(), Source::Copied(guard.try_clone().ok())));
            }
            targets.push((image.id(), guard));
        }
        Self { targets, sources: Sources(sources) }
    }
}

impl Sources<'_> {
    fn image(&self, id: usize) -> Option<&Image> {
        match &self.0[self.0.binary_search_by_key(&id, |(id, _)| *id).ok()?].1 {
            Source::Locked(image) => Some(image),
            Source::Copied(image) => image.as_ref(),
        }
    }

    fn views(&self, batch: &Batch) -> Vec<ImageView<'_>> {
        let views = batch.sources.iter().map(|source| match self.image(source.image.id()) {
            Some(image) => ImageView::new(image, image_fields(image.layout(), source.bordered_axes)),
            None => ImageView::empty(),
        });
        views.chain([ImageView::empty()]).collect()
    }
}

#[derive(Default)]
pub(super) struct Executor {
    bins: Vec<Bin>,
    workers: Spares<Worker>,
    painters: Spares<Painter>,
}

/// Ranges of jobs.
fn waves(batch: &Batch) -> impl Iterator<Item = Range<usize>> {
    let mut next = 0;
    std::iter::from_fn(move || {
        let (start, mut bytes) = (next, 0usize);
        while next < batch.jobs.len() && bytes < WAVE_BYTES {
            (bytes, next) = (bytes.saturating_add(batch.jobs[next].bytes), next + 1);
        }
        (start < next).then_some(start..next)
    })
}

impl Executor {
    pub fn draw(&mut self, batch: &Batch, damage: &Damage) {
        let Locks { mut targets, sources } = Locks::new(batch);
        let images = &sources.views(batch);
        let surfaces = &Surfaces::new(&batch.target, targets.iter_mut().map(|(id, image)| (*id, &mut **image)));
        for jobs in waves(batch) {
            self.run_geometry(batch, jobs.clone(), images);
            let Batch { setups, shadings, rectangles, clears, words, bitmaps, .. } = batch;
            let scene = Scene {
                bins: &self.bins[..jobs.len()],
                setups,
                shadings,
                rectangles,
                clears,
                words,
                bitmaps,
                images,
                surfaces,
            };
            damage.add(self.paint(&scene));
        }
        self.trim();
    }

    /// Runs only the geometry, and hands over each bin.
    pub fn capture(&mut self, batch: &Batch, mut visit: impl FnMut(&Bin)) {
        let locks = Locks::new(batch);
        let images = locks.sources.views(batch);
        for jobs in waves(batch) {
            self.run_geometry(batch, jobs.clone(), &images);
            self.bins[..jobs.len()].iter().for_each(&mut visit);
        }
        self.trim();
    }

    fn run_geometry(&mut self, batch: &Batch, jobs: Range<usize>, images: &[ImageView]) {
        self.bins.resize_with(self.bins.len().max(jobs.len()), Bin::default);
        let inputs = Inputs {
            stream: &batch.stream,
            setups: &batch.setups,
            shadings: &batch.shadings,
            words: &batch.words,
            images,
        };
        pool::for_each(jobs.zip(&mut self.bins), |(job, bin)| {
            self.workers.with(|worker| worker.run(&inputs, batch.commands_of(job), bin));
        });
    }

    /// Gives the pixels that it may have changed.
    fn paint(&self, scene: &Scene) -> Rect {
        let bounds = scene.bins.iter().fold(Rect::default(), |bounds, bin| bounds.union(bin.bounds));
        if bounds.is_empty() {
            return bounds;
        }
        let TileRange { first, last } = TileRange::of(bounds);
        let [columns, rows] = [0, 1].map(|axis| usize::from(last[axis] - first[axis]) + 1);
        // Going up the columns keeps threads in different bands of the images.
        let paint = |index: usize| {
            let tile = [first[0] + (index / rows) as u8, first[1] + (index % rows) as u8];
            self.painters.with(|painter| painter.paint(scene, tile));
        };
        let cost = |bin: &Bin| bin.pixels.saturating_add(bin.primitives().len() * PIXELS_PER_PRIMITIVE);
        if scene.bins.iter().map(cost).fold(0, usize::saturating_add) < PARALLEL_PIXELS {
            (0..columns * rows).for_each(paint);
        } else {
            pool::for_each(0..columns * rows, paint);
        }
        bounds
    }

    /// Each bin keeps the memory of the largest job that it has had, which adds up.
    fn trim(&mut self) {
        if self.bins.iter().map(Bin::capacity_bytes).sum::<usize>() > 4 * WAVE_BYTES {
            self.bins.clear();
        }
    }
}
