//! How a tile holds a target's buffers while it is drawn: for each 4×4 block, one vector per plane.

use std::ops::Range;

use smallvec::SmallVec;

use crate::image::{Channels, TexelFormat};
use crate::render::limits::SAMPLES;
use crate::render::{Buffers, Target};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ColorBuffer {
    pub format: TexelFormat,
    pub channels: Channels,
    pub draw_buffer: u8,
}

impl ColorBuffer {
    /// Whether it takes one plane of bytes. Other formats take four planes of floats.
    pub fn is_packed(&self) -> bool {
        self.format == TexelFormat::Rgba8
    }

    fn planes(&self) -> usize {
        if self.is_packed() { 1 } else { 4 }
    }
}

/// Depth and stencil are integers, in a plane each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TileBuffer {
    Color(usize),
    Depth,
    Stencil,
}

impl TileBuffer {
    pub fn kind(self) -> Buffers {
        match self {
            Self::Color(_) => Buffers::COLOR,
            Self::Depth => Buffers::DEPTH,
            Self::Stencil => Buffers::STENCIL,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TileLayout {
    colors: SmallVec<[ColorBuffer; 4]>,
    has_depth: bool,
    has_stencil: bool,
    multisampled: bool,
}

impl TileLayout {
    pub fn new(target: &Target) -> Self {
        let colors = target.colors.iter().map(|color| ColorBuffer {
            format: color.attachment.image.layout().format,
            channels: color.channels,
            draw_buffer: color.draw_buffer,
        });
        let (has_depth, has_stencil) = (target.depth.is_some(), target.stencil.is_some());
        Self { colors: colors.collect(), has_depth, has_stencil, multisampled: target.multisampled }
    }

    pub fn colors(&self) -> &[ColorBuffer] {
        &self.colors
    }

    pub fn samples(&self) -> usize {
        if self.multisampled { SAMPLES } else { 1 }
    }

    pub fn buffers(&self) -> impl Iterator<Item = TileBuffer> + use<> {
        let others = [(self.has_depth, TileBuffer::Depth), (self.has_stencil, TileBuffer::Stencil)];
        (0..self.colors.len())
            .map(TileBuffer::Color)
            .chain(others.into_iter().filter_map(|(has, buffer)| has.then_some(buffer)))
    }

    fn plane_count(&self, buffer: TileBuffer) -> usize {
        if let TileBuffer::Color(index) = buffer { self.colors[index].planes() } else { 1 }
    }

    fn planes_per_sample(&self) -> usize {
        self.buffers().map(|buffer| self.plane_count(buffer)).sum()
    }

    /// From one block to the next. It is odd, so that any one plane spreads over all cache sets.
    pub fn stride(&self) -> usize {
        (self.samples() * self.planes_per_sample()) | 1
    }

    pub fn planes(&self, buffer: TileBuffer, sample: usize) -> Range<usize> {
        let before: usize =
            self.buffers().take_while(|&other| other != buffer).map(|other| self.plane_count(other)).sum();
        let first = sample * self.planes_per_sample() + before;
        first..first + self.plane_count(buffer)
    }

    pub fn depth_plane(&self, sample: usize) -> Option<usize> {
        self.has_depth.then(|| self.planes(TileBuffer::Depth, sample).start)
    }

    pub fn stencil_plane(&self, sample: usize) -> Option<usize> {
        self.has_stencil.then(|| self.planes(TileBuffer::Stencil, sample).start)
    }
}
