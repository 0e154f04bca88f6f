//! Converts one box of pixels into another, on several threads if it is large.

use fearless_simd::Level;

use super::chain::{Chain, Runner};
use super::plan::plan;
use super::{Encoding, Format, Layout, Offset, Operations, Pixels, PixelsMut};
use crate::pool;

/// Less work than this, in bytes moved, is done sooner than another thread wakes.
const PARALLEL_COST: usize = 768 * 1024;
/// Bands are small, so that a thread that starts late still finds its share.
const BAND_COST: usize = 256 * 1024;

/// Fills `target` from `source`, which has the same size.
///
/// Colours come from colours or, with a palette, from indices. Of depth and stencil, what both sides have is converted.
pub fn convert(source: Pixels, operations: &Operations, target: PixelsMut, encoding: &Encoding) {
    convert_on(crate::simd::level(), source, operations, target, encoding);
}

/// Copies pixels, with no change but that of their layout.
pub fn copy(source: Pixels, target: PixelsMut) {
    convert(source, &Operations::default(), target, &Encoding::UNCLAMPED);
}

pub(super) fn convert_on(
    level: Level,
    source: Pixels,
    operations: &Operations,
    mut target: PixelsMut,
    encoding: &Encoding,
) {
    let run = |source: Pixels, target: PixelsMut| {
        let (from, to) = (source.grid.layout, target.grid.layout);
        let chain = plan(level, from, operations, to, encoding);
        let pixel_cost = (from.pixel_bits() + to.pixel_bits()).div_ceil(8) * chain.steps.len().max(1);
        let cost = target.size().area().saturating_mul(pixel_cost);
        for_each_band(target, cost, |offset, band| chain.runner().run_rows(source.window(offset, band.size()), band));
    };
    if target.size().is_empty() {
        return;
    }
    if source.format() != Format::DepthStencil && target.format() != Format::DepthStencil {
        return run(source, target);
    }
    for (aspect, has) in
        [(Format::Depth, Format::has_depth as fn(Format) -> bool), (Format::Stencil, Format::has_stencil)]
    {
        if has(source.format()) && has(target.format()) {
            run(source.with_format(aspect), target.reborrow().with_format(aspect));
        }
    }
}

/// Runs `work` on parts of `target` that together cover it. `cost` is about the bytes that all the work moves.
pub fn for_each_band(target: PixelsMut, cost: usize, work: impl Fn(Offset, PixelsMut) + Sync) {
    if cost < PARALLEL_COST || pool::thread_count() == 1 {
        return work(Offset::ZERO, target);
    }
    pool::for_each(target.into_bands(cost / BAND_COST), |(offset, band)| work(offset, band));
}

/// A planned conversion of one kind of data, for callers that convert row by row.
pub struct Converter(Chain);

impl Converter {
    pub fn new(source: Layout, operations: &Operations, target: Layout, encoding: &Encoding) -> Self {
        Self(plan(crate::simd::level(), source, operations, target, encoding))
    }

    pub fn runner(&self) -> Runner<'_> {
        self.0.runner()
    }
}
