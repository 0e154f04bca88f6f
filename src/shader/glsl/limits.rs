//! The compiler's limits. `docs/shaders.md` states them for users.

use crate::render::limits::IMAGE_UNITS;

pub const MAX_SOURCE_BYTES: usize = 4 << 20;
/// All the text that one shader's macros take as arguments and produce.
pub const MAX_EXPANSION_BYTES: usize = 8 << 20;
/// Of macro calls inside arguments.
pub const MAX_MACRO_NESTING: usize = 256;
/// The height of the syntax tree.
pub const MAX_NESTING: usize = 4096;
/// The height of the tree with every call replaced by the function's body.
pub const MAX_INLINED_NESTING: usize = 4 * MAX_NESTING;
pub const MAX_LOOP_NESTING: usize = 64;
pub const MAX_STRUCT_NESTING: usize = 32;
pub const MAX_STRUCT_MEMBERS: usize = 1024;
pub const MAX_OVERLOADS: usize = 256;
/// Scalars in one type.
pub const MAX_TYPE_COMPONENTS: usize = 1 << 16;
/// Scalars that constant expressions take and give, and that inlining moves about.
pub const MAX_WORK: usize = 16 << 20;
/// Scalar instructions of one stage, before dead code is dropped.
pub const MAX_INSTRUCTIONS: usize = 2 << 20;
/// An outermost loop, together with the loops inside it, ends after this many iterations.
pub const MAX_ITERATIONS: u32 = 1 << 18;

/// For each stage.
pub const MAX_UNIFORM_COMPONENTS: usize = 16_384;
/// Of all the names that a program lists, which repeat for each element of an array of structs.
pub const MAX_UNIFORM_NAME_BYTES: usize = 8 << 20;
pub const MAX_VARYING_FLOATS: usize = 128;
/// For each stage.
pub const MAX_SAMPLERS: usize = IMAGE_UNITS;
