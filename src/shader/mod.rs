//! Vertex and fragment programs, and the front ends that make them. They know no context.

pub mod arb;
pub mod glsl;
mod program;
mod state_var;

pub use program::*;
pub use state_var::*;
