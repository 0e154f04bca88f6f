//! Textures: their formats, levels, parameters and completeness. `docs/textures.md` says how each format is stored.

mod blocks;
mod format;
mod level;
mod mipmap;
mod object;
mod reduce;

pub use blocks::BlockFormat;
pub use format::*;
pub use level::*;
pub use object::*;
