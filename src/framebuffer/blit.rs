//! Copies between images, scaling, flipping, converting and resolving on the way.

use bytemuck::{cast_slice, cast_slice_mut};
use fearless_simd::Level;

use super::stretch::{Mixing, Stretch};
use super::{Axis, average_samples, queue_transfer, window_of};
use crate::image::{Extent, Image, OutOfMemory, Rect, SharedImage, TexelFormat};
use crate::pixel::{
    Converter, Encoding, Format, Grid, Layout, Operations, Pixels, PixelsMut, Runner, Type, for_each_band,
};
use crate::render::Renderer;

/// The layers of an image that make up one buffer: one for each sample.
#[derive(Clone, Debug, PartialEq)]
pub struct Plane {
    pub image: SharedImage,
    pub first_layer: u32,
    pub samples: u32,
}

/// The part of each texel that is copied.
#[derive(Clone, Copy, Debug)]
pub enum Aspect {
    Color(Encoding),
    Depth,
    Stencil,
    /// All of it, to an image of the same format.
    Everything,
}

impl Aspect {
    fn layout_in(self, image: &Image) -> Layout {
        let layout = Grid::from(image.layout()).layout;
        match (self, layout.format) {
            (Self::Depth, _) => Layout { format: Format::Depth, ..layout },
            (Self::Stencil, _) => Layout { format: Format::Stencil, ..layout },
            // Whole words move as four bytes do.
            (Self::Everything, Format::Depth | Format::DepthStencil) => Layout::RGBA8,
            _ => layout,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Blit {
    pub source: Plane,
    /// It has one sample, or as many as a source that has several.
    pub target: Plane,
    pub aspect: Aspect,
    pub columns: Axis,
    pub rows: Axis,
}

impl Blit {
    /// The pixels of the target that are written.
    pub fn area(&self) -> Rect {
        rect(&self.columns.target, &self.rows.target)
    }

    pub fn queue(mut self, renderer: &mut Renderer) -> Result<(), OutOfMemory> {
        if self.area().is_empty() {
            return Ok(());
        }
        if self.source.image == self.target.image {
            self.set_source_aside(renderer)?;
        }
        let (source, target) = (self.source.image.clone(), self.target.image.clone());
        queue_transfer(renderer, &source, &target, move |source, target| self.run(source, target));
        Ok(())
    }

    /// Makes the blit read from a copy of its source pixels, so that the two areas may overlap.
    fn set_source_aside(&mut self, renderer: &mut Renderer) -> Result<(), OutOfMemory> {
        let [columns, rows] = [&mut self.columns, &mut self.rows].map(|axis| {
            let to_copy = Axis::shifted(axis.source.clone(), 0);
            axis.source = to_copy.target.clone();
            to_copy
        });
        let extent = Extent { width: columns.target.end, height: rows.target.end, layers: self.source.samples };
        let image = SharedImage::new(self.source.image.layout().format, extent)?;
        let copy = Plane { image, first_layer: 0, samples: extent.layers };
        let source = std::mem::replace(&mut self.source, copy.clone());
        Self { source, target: copy, aspect: Aspect::Everything, columns, rows }.queue(renderer)
    }

    fn run(&self, source: &Image, target: &mut Image) {
        let (from, to) = (self.aspect.layout_in(source), self.aspect.layout_in(target));
        let plan = Plan::new(self, source.layout().format, from, to);
        let resolves = self.source.samples > self.target.samples;
        for sample in 0..self.target.samples {
            let layer = self.source.first_layer + sample % self.source.samples;
            let (corner, mut size) = window_of(rect(&self.columns.source, &self.rows.source), layer);
            size.depth = if resolves { self.source.samples as usize } else { 1 };
            let source = source.view().window(corner, size);

            let (corner, size) = window_of(self.area(), self.target.first_layer + sample);
            let cost = size.area() * (from.bytes_in(source.size().depth) + to.bytes_in(1));
            for_each_band(target.view_mut().window(corner, size), cost, |offset, band| {
                plan.fill(source, &self.rows, offset.y, band);
            });
        }
    }
}

fn rect(columns: &std::ops::Range<u32>, rows: &std::ops::Range<u32>) -> Rect {
    Rect::new(columns.start as i32, rows.start as i32, columns.end - columns.start, rows.end - rows.start)
}

/// The steps that each row takes: resolve, load into the working layout, stretch, mix with another, store.
struct Plan {
    level: Level,
    source_format: TexelFormat,
    /// `None` if the source is in the working layout.
    load: Option<Converter>,
    working: Layout,
    /// `None` if each target row is a source row as it is.
    stretch: Option<Stretch>,
    mixing: Mixing,
    store: Converter,
}

impl Plan {
    fn new(blit: &Blit, source_format: TexelFormat, from: Layout, to: Layout) -> Self {
        let mixes = blit.columns.mixes() || blit.rows.mixes();
        let stretches = mixes || !blit.columns.is_shift();
        let mixing = if from == Layout::RGBA8 && to == Layout::RGBA8 { Mixing::Bytes } else { Mixing::Floats };
        let working = match source_format {
            _ if mixes && mixing == Mixing::Floats => Layout::RGBA32F,
            TexelFormat::Stencil8 if stretches => Layout::new(Format::Stencil, Type::U32),
            _ => from,
        };
        let texel_words = working.bytes_in(1) as u32 / 4;
        let encoding = if let Aspect::Color(encoding) = blit.aspect { encoding } else { Encoding::UNCLAMPED };
        let unchanged = Operations::default();
        Self {
            level: crate::simd::level(),
            source_format,
            load: (working != from).then(|| Converter::new(from, &unchanged, working, &Encoding::UNCLAMPED)),
            working,
            stretch: stretches
                .then(|| Stretch::new(&blit.columns.taps, texel_words, blit.columns.mixes().then_some(mixing))),
            mixing,
            store: Converter::new(working, &unchanged, to, &encoding),
        }
    }

    /// Fills a band of the target, which starts at its row `first_row`.
    fn fill(&self, source: Pixels, rows: &Axis, first_row: usize, mut band: PixelsMut) {
        let (width, taps) = (band.size().width, &rows.taps[first_row..][..band.size().height]);
        let (mut reader, mut store) = (Reader::new(self, source), self.store.runner());
        let Some(stretch) = &self.stretch else {
            for (y, tap) in taps.iter().enumerate() {
                store.run(reader.row(tap.first), band.row(y, 0), width);
            }
            return;
        };
        // A tap's two rows are neighbours, so one is even and one is odd.
        let mut stretched = [(); 2].map(|()| (None, stretch.blank_row()));
        let mut mixed = stretch.blank_row();
        for (y, tap) in taps.iter().enumerate() {
            for row in [tap.first, tap.second] {
                let (held, words) = &mut stretched[row as usize % 2];
                if held.replace(row) != Some(row) {
                    stretch.run(self.level, cast_slice(reader.row(row)), words);
                }
            }
            let pair @ [mut words, _] = [tap.first, tap.second].map(|row| &stretched[row as usize % 2].1[..]);
            if tap.first != tap.second {
                self.mixing.mix_rows(self.level, pair, tap.weight, &mut mixed);
                words = &mixed;
            }
            store.run(&cast_slice(words)[..self.working.bytes_in(width)], band.row(y, 0), width);
        }
    }
}

/// Gives the source's rows with one sample a pixel, in the working layout.
struct Reader<'a> {
    plan: &'a Plan,
    /// It has several layers if they are to be resolved.
    source: Pixels<'a>,
    load: Option<Runner<'a>>,
    resolved: Vec<u32>,
    loaded: Vec<u32>,
}

impl<'a> Reader<'a> {
    fn new(plan: &'a Plan, source: Pixels<'a>) -> Self {
        Self { plan, source, load: plan.load.as_ref().map(Converter::runner), resolved: Vec::new(), loaded: Vec::new() }
    }

    fn row(&mut self, y: u32) -> &[u8] {
        fn room(words: &mut Vec<u32>, bytes: usize) -> &mut [u8] {
            words.resize(bytes.div_ceil(4), 0);
            &mut cast_slice_mut(words)[..bytes]
        }
        let (mut row, size) = (self.source.row(y as usize, 0), self.source.size());
        if size.depth > 1 {
            let samples = std::array::from_fn(|sample| self.source.row(y as usize, sample));
            let resolved = room(&mut self.resolved, row.len());
            average_samples(self.plan.level, self.plan.source_format, samples, resolved);
            row = resolved;
        }
        let Some(load) = &mut self.load else { return row };
        let loaded = room(&mut self.loaded, self.plan.working.bytes_in(size.width));
        load.run(row, loaded, size.width);
        loaded
    }
}
