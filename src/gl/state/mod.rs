//! Fixed-function state: a file for each attribute group, with its setters, queries and saving.

/// `set_state!(self.depth.write = flag)` assigns to a part of the `RenderState`. Unless the value is new, it neither ends
/// the batch of vertices nor marks the group as changed.
macro_rules! set_state {
    ($context:ident $(.$field:tt $([$index:expr])?)+ = $value:expr) => {{
        let value = $value;
        if $context.state$(.$field$([$index])?)+ != value {
            $context.flush_vertices();
            $context.state$(.$field$([$index])?)+ = value;
        }
    }};
}

pub mod capability;
pub mod color;
pub mod depth;
pub mod fog;
pub mod hint;
pub mod lighting;
pub mod line;
pub mod material;
pub mod matrix;
mod matrix_math;
pub mod multisample;
pub mod point;
pub mod polygon;
pub mod scissor;
pub mod stack;
pub mod stencil;
pub mod tex_env;
pub mod tex_gen;
pub mod transform;
pub mod viewport;

use std::ops::RangeInclusive;

use glam::Vec4;

use super::prelude::*;
use crate::render::limits::TEXTURE_UNITS;

/// The state of this topic that the renderer has no use for.
#[derive(Default)]
pub struct FixedState {
    matrices: matrix::Matrices,
    hints: hint::Hints,
    stencil_face: stencil::ActiveFace,
    stacks: stack::AttributeStacks,
}

impl Context {
    /// The active unit, for state that only units with texture coordinates have.
    pub fn active_coordinate_unit(&self) -> Result<usize> {
        match self.active_unit {
            unit @ ..TEXTURE_UNITS => Ok(unit),
            unit => Err(invalid_operation!("the active texture unit, {unit}, has no texture coordinates")),
        }
    }
}

/// Clamps to [0, 1]. NaN becomes 0.
fn clamp_unit(value: f64) -> f64 {
    if value > 0.0 { value.min(1.0) } else { 0.0 }
}

fn clamp_color(color: [f32; 4]) -> Vec4 {
    color.map(|channel| clamp_unit(channel.into()) as f32).into()
}

fn within(name: GLenum, value: f32, range: RangeInclusive<f32>) -> Result<f32> {
    if !range.contains(&value) {
        return Err(invalid_value!(
            "{} must be from {} to {}, and is {value}",
            EnumName(name),
            range.start(),
            range.end()
        ));
    }
    Ok(value)
}

fn at_least_zero(name: GLenum, value: f32) -> Result<f32> {
    if value >= 0.0 { Ok(value) } else { Err(invalid_value!("{} cannot be negative, and is {value}", EnumName(name))) }
}

fn positive(argument: &str, value: f32) -> Result<f32> {
    if value > 0.0 { Ok(value) } else { Err(invalid_value!("{argument} must be positive, and is {value}")) }
}

/// The two enums of a choice that the renderer keeps as a flag.
struct Choice {
    off: GLenum,
    on: GLenum,
}

impl Choice {
    fn parse(&self, argument: &str, value: GLenum) -> Result<bool> {
        if value == self.on || value == self.off { Ok(value == self.on) } else { Err(Error::bad_enum(argument, value)) }
    }

    fn to_gl(&self, flag: bool) -> GLenum {
        if flag { self.on } else { self.off }
    }
}
