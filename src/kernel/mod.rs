//! The one IR for all per-vertex and per-pixel work, and the back ends that run it. It knows nothing of GL.

mod allocate;
mod builder;
mod hoist;
mod inline;
mod interpret;
mod ir;
mod math;
mod memory;
#[cfg_attr(any(target_arch = "x86", target_arch = "x86_64"), path = "x86/mod.rs")]
#[cfg_attr(not(any(target_arch = "x86", target_arch = "x86_64")), path = "no_native.rs")]
mod native;
mod op;
mod prune;
mod run;
mod simplify;
#[cfg(test)]
mod tests;
mod trig;

pub use builder::{Builder, Operand, Rate};
pub use inline::Environment;
pub use ir::{BlockInput, Cell, Code, Inst, Value};
pub use memory::{Block, IMAGE_FIELDS, ImageView, LANES, Lanes, Memory, Scratch};
pub use op::{Binary, Shift, Side, Unary};
pub use run::Kernel;
