//! Texture objects, their images and parameters, and the units that they are bound to.

mod compressed;
mod copy;
mod formats;
mod image;
mod objects;
mod parameters;
mod query;
mod target;
mod units;

pub use compressed::CompressedImage;
pub use objects::{SharedTextures, TextureObject};
pub use target::{ImageName, ImageTarget};
pub use units::{TOPIC, TextureState};
