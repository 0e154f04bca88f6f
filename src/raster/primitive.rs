//! What tiles are asked to draw.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;

use super::layout::TileBuffer;
use super::record::RecordLayout;
use crate::image::Rect;
use crate::pipeline::{Pipeline, Projection};
use crate::render::{Face, LineState, PointState, PolygonState};

/// A fragment kernel with its uniforms. Primitives that share one are shaded in one run.
#[derive(Debug)]
pub struct Shading {
    pub pipeline: Arc<Pipeline>,
    pub uniforms: Range<usize>,
    pub counter: Option<Arc<AtomicU64>>,
}

/// The state that primitive assembly and rasterisation need.
#[derive(Debug)]
pub struct Setup {
    pub shading: u32,
    pub records: RecordLayout,
    pub projection: Projection,
    /// The pixels that may be drawn. For polygons, which are only clipped to the guard band, it is within the viewport.
    pub clip: Rect,
    pub polygon: PolygonState,
    pub line: LineState,
    pub point: PointState,
    pub flat_shading: bool,
    pub multisampling: bool,
    /// Primitives are kept even if they cover no pixel.
    pub captures: bool,
}

/// Vertices are named by the first word of their records.
#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Point(u32),
    Line {
        ends: [u32; 2],
        /// The stipple's counter at the first end.
        stipple: f32,
        resets_stipple: bool,
    },
    Triangle {
        corners: [u32; 3],
        /// Bit `n` is set if the edge from corner `n` is on the polygon's boundary.
        boundary: u8,
    },
    /// Indices into the scene's lists.
    Rectangle(u32),
    Clear(u32),
}

#[derive(Clone, Copy, Debug)]
pub struct Primitive {
    pub shape: Shape,
    /// The vertex that gives flat shading its colours.
    pub provoking: u32,
    pub setup: u32,
    pub face: Face,
}

/// Pixels or a bitmap.
#[derive(Clone, Copy, Debug)]
pub struct Rectangle {
    pub area: Rect,
    /// The first word of its finished record.
    pub record: usize,
    /// For a bitmap, the first byte of its rows.
    pub bits: Option<usize>,
}

/// The value that a clear gives each plane of a buffer, in the bits of `masks`.
#[derive(Clone, Copy, Debug)]
pub struct Fill {
    pub buffer: TileBuffer,
    pub words: [u32; 4],
    pub masks: [u32; 4],
}

#[derive(Debug)]
pub struct Clear {
    pub area: Rect,
    pub fills: smallvec::SmallVec<[Fill; 3]>,
}
