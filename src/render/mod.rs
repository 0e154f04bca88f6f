//! The renderer: it takes draws and typed state, and runs them in order on the pool.

mod batch;
mod capture;
mod execute;
mod input;
pub mod limits;
mod queue;
mod record;
mod renderer;
mod snapshot;
mod state;

pub use execute::Damage;
pub use input::*;
pub use renderer::*;
pub use state::*;
