//! The renderer's fixed limits.

/// Units with a texture environment and a coordinate set.
pub const TEXTURE_UNITS: usize = 8;
/// Units that programs can sample.
pub const IMAGE_UNITS: usize = 16;
pub const LIGHTS: usize = 8;
pub const CLIP_PLANES: usize = 8;
pub const GENERIC_ATTRIBUTES: usize = 16;
pub const PROGRAM_MATRICES: usize = 8;
pub const DRAW_BUFFERS: usize = 8;
/// The only sample count besides 1.
pub const SAMPLES: usize = 4;
/// Of a viewport, a framebuffer and a 2D texture.
pub const MAX_SIZE: u32 = 16_384;
pub const SUBPIXEL_BITS: u32 = 8;
pub const DEPTH_BITS: u32 = 24;
pub const STENCIL_BITS: u32 = 8;
pub const INDEX_BITS: u32 = 8;
pub const MAX_POINT_SIZE: f32 = 255.0;
pub const MAX_LINE_WIDTH: f32 = 255.0;
pub const MAX_LOD_BIAS: f32 = 16.0;
pub const MAX_ANISOTROPY: f32 = 16.0;
