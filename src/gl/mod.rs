//! The OpenGL state machine. Each command is a method of [`Context`]; `docs/entry-points.md` says how to add one.

pub mod arb_program;
pub mod buffer;
pub mod constants;
pub mod context;
pub mod debug;
pub mod dispatch;
mod draw;
pub mod drawable;
pub mod enums;
pub mod error;
pub mod evaluator;
pub mod framebuffer;
pub mod get;
pub mod glsl;
pub mod glyph;
pub mod list;
pub mod names;
pub mod occlusion;
pub mod params;
pub mod pixel;
pub mod prelude;
pub mod render_mode;
pub mod state;
pub mod strings;
pub mod sync;
pub mod texture;
pub mod topic;
pub mod types;
pub mod value;
pub mod version;
pub mod vertex;
mod watch;
pub mod window;

pub use context::{Context, Shared};
