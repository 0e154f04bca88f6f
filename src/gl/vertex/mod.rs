//! Everything that feeds vertices to the renderer: Begin and End, vertex arrays, and the geometry of display lists.

pub mod array;
mod array_draw;
pub mod array_query;
mod array_source;
mod batch;
pub mod current;
mod immediate;
mod interleaved;
mod list_compile;
mod list_geometry;
pub mod raster;
mod slot;

pub use array::ArrayState;
pub use batch::Batch;
pub use list_compile::ListCompiler;
pub use raster::RasterPosition;
pub use slot::{Slot, SlotSet};

use super::prelude::*;
use crate::render::{Geometry, Primitive};

enum_map!(Primitive {
    GL_POINTS => Points,
    GL_LINES => Lines,
    GL_LINE_LOOP => LineLoop,
    GL_LINE_STRIP => LineStrip,
    GL_TRIANGLES => Triangles,
    GL_TRIANGLE_STRIP => TriangleStrip,
    GL_TRIANGLE_FAN => TriangleFan,
    GL_QUADS => Quads,
    GL_QUAD_STRIP => QuadStrip,
    GL_POLYGON => Polygon,
});

impl Context {
    /// All geometry goes through here, after `prepare_draw`.
    fn submit(&mut self, geometry: &Geometry) -> Result<()> {
        if self.is_rendering() {
            self.renderer.draw(&mut self.state, geometry).map_err(|_| Error::out_of_memory("the vertices"))
        } else {
            self.capture(geometry);
            Ok(())
        }
    }
}
