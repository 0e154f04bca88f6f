//! Built-in constants, inputs and outputs.

use std::sync::Arc;

use super::state::state_variable;
use crate::render::Attribute;
use crate::render::limits::{CLIP_PLANES, DRAW_BUFFERS, GENERIC_ATTRIBUTES, IMAGE_UNITS, LIGHTS, TEXTURE_UNITS};
use crate::shader::glsl::StageKind;
use crate::shader::glsl::limits::{MAX_SAMPLERS, MAX_UNIFORM_COMPONENTS, MAX_VARYING_FLOATS};
use crate::shader::glsl::tree::{Binding, Storage, Variable};
use crate::shader::glsl::types::Type;
use crate::shader::{Input, Output, Varying};

/// The built-in variable that this stage has under `name`.
pub fn variable(name: &str, stage: StageKind) -> Option<Variable> {
    let short = name.strip_prefix("gl_")?;
    let (ty, storage) = match constant(short) {
        Some(value) => (Type::INT, Storage::Const([value as u32].into())),
        None => {
            let own = if stage == StageKind::Vertex { vertex_variable(short) } else { fragment_variable(short) };
            own.or_else(|| state_variable(short)).map(|(ty, binding)| (ty, Storage::Bound(binding)))?
        }
    };
    let is_read_only = !matches!(storage, Storage::Bound(Binding::Outputs(_)));
    Some(Variable { is_read_only, ..Variable::new(name.into(), ty, storage) })
}

fn constant(name: &str) -> Option<usize> {
    Some(match name {
        "MaxLights" => LIGHTS,
        "MaxClipPlanes" => CLIP_PLANES,
        "MaxTextureUnits" | "MaxTextureCoords" => TEXTURE_UNITS,
        "MaxVertexAttribs" => GENERIC_ATTRIBUTES,
        "MaxVertexUniformComponents" | "MaxFragmentUniformComponents" => MAX_UNIFORM_COMPONENTS,
        "MaxVaryingFloats" => MAX_VARYING_FLOATS,
        "MaxVertexTextureImageUnits" | "MaxTextureImageUnits" => MAX_SAMPLERS,
        "MaxCombinedTextureImageUnits" => IMAGE_UNITS,
        "MaxDrawBuffers" => DRAW_BUFFERS,
        _ => return None,
    })
}

fn inputs(size: usize, input: impl Fn(u8) -> Input) -> (Type, Binding) {
    (Type::vec(size), Binding::Inputs((0..size as u8).map(input).collect()))
}

fn outputs(size: usize, output: impl Fn(u8) -> Output) -> (Type, Binding) {
    (Type::vec(size), Binding::Outputs((0..size as u8).map(output).collect()))
}

/// One item for each element and component of a `vec4` array.
fn vec4_array<T>(length: usize, item: impl Fn(u8, u8) -> T) -> Arc<[T]> {
    (0..4 * length as u8).map(|index| item(index / 4, index % 4)).collect()
}

fn tex_coord_type() -> Type {
    Type::Array(Arc::new(Type::vec(4)), None)
}

fn vertex_variable(name: &str) -> Option<(Type, Binding)> {
    let attribute = |size, attribute| inputs(size, |component| Input::Attribute(attribute, component));
    let varying = |size, varying| outputs(size, |component| Output::Varying(varying, component));
    Some(match name {
        "Vertex" => attribute(4, Attribute::Position),
        "Normal" => attribute(3, Attribute::Normal),
        "Color" => attribute(4, Attribute::Color),
        "SecondaryColor" => attribute(4, Attribute::SecondaryColor),
        "FogCoord" => attribute(1, Attribute::FogCoord),
        "Position" => outputs(4, Output::Position),
        "PointSize" => outputs(1, |_| Output::PointSize),
        "ClipVertex" => outputs(4, Output::ClipVertex),
        "FrontColor" => varying(4, Varying::Color),
        "FrontSecondaryColor" => varying(4, Varying::SecondaryColor),
        "BackColor" => outputs(4, Output::BackColor),
        "BackSecondaryColor" => outputs(4, Output::BackSecondaryColor),
        "FogFragCoord" => varying(1, Varying::FogCoord),
        "TexCoord" => {
            let output = |unit, component| Output::Varying(Varying::TexCoord(unit), component);
            (tex_coord_type(), Binding::Outputs(vec4_array(TEXTURE_UNITS, output)))
        }
        _ => match name.strip_prefix("MultiTexCoord")?.as_bytes() {
            [unit @ b'0'..=b'7'] => attribute(4, Attribute::TexCoord(unit - b'0')),
            _ => return None,
        },
    })
}

fn fragment_variable(name: &str) -> Option<(Type, Binding)> {
    let varying = |size, varying| inputs(size, |component| Input::Varying(varying, component));
    Some(match name {
        "FragCoord" => inputs(4, Input::FragCoord),
        "FrontFacing" => (Type::BOOL, Binding::Inputs([Input::FrontFacing].into())),
        "PointCoord" => inputs(2, Input::PointCoord),
        "Color" => varying(4, Varying::Color),
        "SecondaryColor" => varying(4, Varying::SecondaryColor),
        "FogFragCoord" => varying(1, Varying::FogCoord),
        "TexCoord" => {
            let input = |unit, component| Input::Varying(Varying::TexCoord(unit), component);
            (tex_coord_type(), Binding::Inputs(vec4_array(TEXTURE_UNITS, input)))
        }
        "FragColor" => outputs(4, Output::Color),
        "FragDepth" => outputs(1, |_| Output::Depth),
        "FragData" => {
            let output = |buffer, component| Output::Data { buffer, component };
            (Type::vec(4).array(DRAW_BUFFERS), Binding::Outputs(vec4_array(DRAW_BUFFERS, output)))
        }
        _ => return None,
    })
}
