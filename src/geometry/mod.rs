//! From recorded draws to binned primitives: vertex fetch, the vertex kernel, assembly, clipping and culling.

mod assemble;
mod clip;
mod cull;
mod fetch;
mod job;
mod primitives;
mod stream;

pub use job::{Inputs, Worker};
pub use stream::{Command, Stream};
