//! OpenGL 2.1 on the CPU. `docs/architecture.md` has the code map and the invariants.

pub mod abi;
mod fixed;
pub mod framebuffer;
mod geometry;
pub mod gl;
pub mod image;
pub mod kernel;
pub mod log;
mod pipeline;
pub mod pixel;
pub mod pool;
mod raster;
pub mod render;
pub mod settings;
pub mod shader;
pub mod simd;
pub mod texture;
mod winsys;
