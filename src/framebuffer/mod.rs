//! Work on whole buffers that bypasses the pipeline.

mod resolve;

pub use resolve::*;
