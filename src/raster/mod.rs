//! Turns primitives into blocks of covered pixels, a tile at a time, and runs the fragment kernels on them.

mod bin;
mod cover;
mod layout;
mod line;
mod painter;
mod point;
mod primitive;
mod record;
mod surface;
mod tile;
mod triangle;

pub use bin::{Bin, TileRange};
pub use layout::{ColorBuffer, TileBuffer, TileLayout};
pub use line::{line_bounds, stipple_length};
pub use painter::{Painter, Scene};
pub use point::point_bounds;
pub use primitive::{Clear, Fill, Primitive, Rectangle, Setup, Shading, Shape};
pub use record::{Extras, Header, Plane, RecordLayout, Vertex};
pub use surface::Surfaces;
pub use triangle::{area, depth_offset, triangle_bounds};

pub use crate::image::TILE;
use crate::render::limits::{DEPTH_BITS, SAMPLES, SUBPIXEL_BITS};

pub const SUBPIXELS: i32 = 1 << SUBPIXEL_BITS;
pub const DEPTH_MAX: u32 = (1 << DEPTH_BITS) - 1;
/// A rotated grid, in subpixels from the pixel's centre.
pub const SAMPLE_OFFSETS: [[i32; 2]; SAMPLES] = [[-32, -96], [96, -32], [-96, 32], [32, 96]];
/// The window coordinates that a vertex may have. Within them, edge functions fit 32 bits across a tile.
pub const GUARD_BAND: std::ops::Range<i32> = -7_800..24_184;
