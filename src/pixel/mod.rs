//! The one path that all pixel rectangles take: unpack, transfer, pack. `docs/textures.md` describes it.
//!
//! A program's memory and our own images are both a [`View`] with a [`Layout`], so every direction is [`convert`].

mod chain;
mod convert;
mod grid;
pub mod imaging;
mod kernels;
mod layout;
mod operations;
mod plan;
mod store;
mod swizzle;
#[cfg(test)]
mod tests;
mod transfer;

pub use chain::Runner;
pub use convert::*;
pub use grid::*;
pub use layout::*;
pub use operations::*;
pub use store::*;
pub use swizzle::*;
pub use transfer::*;

pub type Rgba = [f32; 4];

#[cfg(target_endian = "big")]
compile_error!("the pixel kernels number a word's bytes from its lowest");
