//! Runs a chain of kernels over pixels, a batch at a time, so that what passes between them stays in cache.

use fearless_simd::Level;

use super::kernels::Kernel;
use super::{Layout, Pixels, PixelsMut};

const BATCH_BYTES: usize = 4096;

#[derive(Debug)]
pub struct Step {
    pub kernel: Kernel,
    /// The bytes in each pixel that the kernel writes.
    pub pixel_size: usize,
}

#[derive(Debug)]
pub struct Chain {
    pub level: Level,
    pub source: Layout,
    pub target: Layout,
    pub steps: Vec<Step>,
}

#[repr(align(64))]
struct Batch([u8; BATCH_BYTES]);

/// A chain, with one thread's room to run it.
pub struct Runner<'a> {
    chain: &'a Chain,
    batches: Option<[Batch; 2]>,
}

impl Chain {
    pub fn runner(&self) -> Runner<'_> {
        Runner { chain: self, batches: None }
    }
}

impl Runner<'_> {
    /// Converts a box into one of the same size.
    pub fn run_rows(&mut self, mut source: Pixels, mut target: PixelsMut) {
        if source.grid.is_contiguous() && target.grid.is_contiguous() {
            target.grid.size.width *= std::mem::replace(&mut target.grid.size.height, 1);
            source.grid.size = target.size();
        }
        let size = target.size();
        for (y, z) in size.rows() {
            self.run(source.row(y, z), target.row(y, z), size.width);
        }
    }

    /// Converts `count` pixels, which fill both slices.
    pub fn run(&mut self, source: &[u8], target: &mut [u8], count: usize) {
        let chain = self.chain;
        let (first, middle, last) = match &chain.steps[..] {
            [] => return target.copy_from_slice(source),
            [only] => return only.kernel.run(chain.level, source, target),
            [first, middle @ .., last] => (first, middle, last),
        };
        #[expect(clippy::unnecessary_lazy_evaluations, reason = "it would zero both for every row")]
        let [front, back] = self.batches.get_or_insert_with(|| [Batch([0; BATCH_BYTES]), Batch([0; BATCH_BYTES])]);
        let widest = middle.iter().fold(first.pixel_size, |widest, step| widest.max(step.pixel_size));
        // A multiple of eight, so that every batch of a bitmap starts at the same bit.
        let batch_length = BATCH_BYTES / widest.next_power_of_two();
        for start in (0..count).step_by(batch_length) {
            let length = batch_length.min(count - start);
            let span = |mut layout: Layout| {
                let first_byte = layout.skip(start);
                first_byte..first_byte + layout.bytes_in(length)
            };
            let (mut input, mut output) = (&mut front.0, &mut back.0);
            let mut filled = length * first.pixel_size;
            first.kernel.run(chain.level, &source[span(chain.source)], &mut input[..filled]);
            for step in middle {
                step.kernel.run(chain.level, &input[..filled], &mut output[..length * step.pixel_size]);
                filled = length * step.pixel_size;
                std::mem::swap(&mut input, &mut output);
            }
            last.kernel.run(chain.level, &input[..filled], &mut target[span(chain.target)]);
        }
    }
}
