//! OpenGL 2.1 on the CPU. `docs/architecture.md` has the code map and the invariants.

pub mod gl;
pub mod image;
pub mod kernel;
pub mod pool;
pub mod render;
pub mod shader;
pub mod simd;
