//! Moves bytes within each pixel. Swizzles, 3-to-4 expansion, byte swaps and changes of width are all this kernel.

use fearless_simd::{Simd, prelude::*};

use super::{MAX_VECTOR, Run};

const MAX_PIXEL: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ByteSource {
    At(u8),
    Fill(u8),
}

impl ByteSource {
    pub fn at(index: usize) -> Self {
        Self::At(index as u8)
    }
}

/// Says where each byte of a target pixel comes from.
#[derive(Clone, Copy, Debug)]
pub struct Shuffle {
    source_size: usize,
    target_size: usize,
    bytes: [ByteSource; MAX_PIXEL],
}

impl Shuffle {
    pub fn new(source_size: usize, target_size: usize, source_of: impl Fn(usize) -> ByteSource) -> Self {
        let bytes = std::array::from_fn(|byte| if byte < target_size { source_of(byte) } else { ByteSource::Fill(0) });
        Self { source_size, target_size, bytes }
    }

    /// The shuffle that has the effect of this one followed by `next`.
    pub fn then(&self, next: &Self) -> Self {
        Self::new(self.source_size, next.target_size, |byte| match next.bytes[byte] {
            ByteSource::At(index) => self.bytes[usize::from(index)],
            fill => fill,
        })
    }

    pub fn is_identity(&self) -> bool {
        self.source_size == self.target_size
            && (0..self.target_size).all(|byte| self.bytes[byte] == ByteSource::at(byte))
    }

    pub fn widen(&self) -> WideShuffle {
        let Self { source_size, target_size, bytes } = *self;
        let mut wide = WideShuffle {
            source_size,
            target_size,
            indices: [0; MAX_VECTOR],
            kept: [0; MAX_VECTOR],
            filled: [0; MAX_VECTOR],
        };
        for pixel in 0..MAX_VECTOR / source_size.max(target_size) {
            for (lane, source) in (pixel * target_size..).zip(&bytes[..target_size]) {
                match *source {
                    ByteSource::At(index) => {
                        (wide.indices[lane], wide.kept[lane]) = ((pixel * source_size) as u8 + index, 0xFF);
                    }
                    ByteSource::Fill(value) => wide.filled[lane] = value,
                }
            }
        }
        wide
    }
}

/// A shuffle repeated for as many pixels as fit in a vector.
#[derive(Clone, Debug)]
pub struct WideShuffle {
    source_size: usize,
    target_size: usize,
    indices: [u8; MAX_VECTOR],
    kept: [u8; MAX_VECTOR],
    filled: [u8; MAX_VECTOR],
}

impl WideShuffle {
    #[inline(always)]
    pub(super) fn apply<S: Simd>(&self, run: Run<S>) {
        let Run { simd, mut source, mut target } = run;
        let width = S::u8s::LEN;
        let indices = S::u8s::from_slice(simd, &self.indices[..width]);
        let kept = S::u8s::from_slice(simd, &self.kept[..width]);
        let filled = S::u8s::from_slice(simd, &self.filled[..width]);
        let pixels = width / self.source_size.max(self.target_size);
        let (source_step, target_step) = (pixels * self.source_size, pixels * self.target_size);

        // Whole vectors move, though a step may be shorter: the next step overwrites the excess.
        while source.len() >= width && target.len() >= width {
            let bytes = S::u8s::from_slice(simd, &source[..width]);
            ((bytes.swizzle_dyn(indices) & kept) | filled).store_slice(&mut target[..width]);
            (source, target) = (&source[source_step..], &mut target[target_step..]);
        }
        for (source, target) in source.chunks(source_step).zip(target.chunks_mut(target_step)) {
            let mut bytes = S::u8s::splat(simd, 0);
            bytes.as_mut_slice()[..source.len()].copy_from_slice(source);
            let shuffled = (bytes.swizzle_dyn(indices) & kept) | filled;
            target.copy_from_slice(&shuffled.as_slice()[..target.len()]);
        }
    }
}
