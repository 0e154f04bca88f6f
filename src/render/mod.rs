//! The renderer: it takes draws and typed state, and runs them in order on the pool.

mod input;
pub mod limits;
mod renderer;
mod state;

pub use input::*;
pub use renderer::*;
pub use state::*;
