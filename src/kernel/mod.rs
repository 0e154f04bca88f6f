//! The one IR for all per-vertex and per-pixel work, and the back ends that run it. It knows nothing of GL.

mod builder;
mod inline;
mod ir;
mod math;
mod op;
mod prune;
mod simplify;

pub use builder::{Builder, Operand, Rate};
pub use inline::Environment;
pub use ir::{BlockInput, Cell, Code, Inst, Value};
pub use op::{Binary, Shift, Side, Unary};
