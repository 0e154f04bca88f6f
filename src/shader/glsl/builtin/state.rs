//! The built-in uniforms, which show the fixed function's state.

use std::ops::Range;
use std::sync::{Arc, LazyLock};

use crate::render::limits::{CLIP_PLANES, LIGHTS, TEXTURE_UNITS};
use crate::render::{Face, MaterialProperty};
use crate::shader::glsl::tree::Binding;
use crate::shader::glsl::types::{Numeric, Struct, Type};
use crate::shader::{LightProperty, MatrixForm, MatrixName, StateVar};

/// A member's name, and the components that it takes from a state variable.
type StateMember = (&'static str, StateVar, Range<u8>);

/// A struct type, and its members for one array element and one face.
struct StateStruct {
    name: &'static str,
    members: fn(u8, Face) -> Vec<StateMember>,
}

const DEPTH_RANGE: StateStruct = StateStruct {
    name: "gl_DepthRangeParameters",
    members: |_, _| floats(StateVar::DepthRange, &["near", "far", "diff"]).collect(),
};
const POINT: StateStruct = StateStruct {
    name: "gl_PointParameters",
    members: |_, _| {
        let attenuation = &["distanceConstantAttenuation", "distanceLinearAttenuation", "distanceQuadraticAttenuation"];
        floats(StateVar::PointSize, &["size", "sizeMin", "sizeMax", "fadeThresholdSize"])
            .chain(floats(StateVar::PointAttenuation, attenuation))
            .collect()
    },
};
const MATERIAL: StateStruct = StateStruct {
    name: "gl_MaterialParameters",
    members: |_, face| {
        let material = |property| StateVar::Material(face, property);
        let mut members = vec![("emission", material(MaterialProperty::Emission), 0..4)];
        members.extend(reflectances(material));
        members.push(("shininess", material(MaterialProperty::Shininess), 0..1));
        members
    },
};
const LIGHT_SOURCE: StateStruct = StateStruct {
    name: "gl_LightSourceParameters",
    members: |index, _| {
        use LightProperty::*;
        let members = [
            ("ambient", Ambient, 0..4),
            ("diffuse", Diffuse, 0..4),
            ("specular", Specular, 0..4),
            ("position", Position, 0..4),
            ("halfVector", HalfVector, 0..4),
            ("spotDirection", SpotDirection, 0..3),
            ("spotExponent", Attenuation, 3..4),
            ("spotCutoff", SpotCutoff, 0..1),
            ("spotCosCutoff", SpotDirection, 3..4),
            ("constantAttenuation", Attenuation, 0..1),
            ("linearAttenuation", Attenuation, 1..2),
            ("quadraticAttenuation", Attenuation, 2..3),
        ];
        members.map(|(name, property, components)| (name, StateVar::Light(index, property), components)).into()
    },
};
const LIGHT_MODEL: StateStruct = StateStruct {
    name: "gl_LightModelParameters",
    members: |_, _| vec![("ambient", StateVar::LightModelAmbient, 0..4)],
};
const LIGHT_MODEL_PRODUCTS: StateStruct = StateStruct {
    name: "gl_LightModelProducts",
    members: |_, face| vec![("sceneColor", StateVar::SceneColor(face), 0..4)],
};
const LIGHT_PRODUCTS: StateStruct = StateStruct {
    name: "gl_LightProducts",
    members: |index, face| reflectances(|property| StateVar::LightProduct(index, face, property)).into(),
};
const FOG: StateStruct = StateStruct {
    name: "gl_FogParameters",
    members: |_, _| {
        let parameters = floats(StateVar::FogParameters, &["density", "start", "end", "scale"]);
        [("color", StateVar::FogColor, 0..4)].into_iter().chain(parameters).collect()
    },
};

fn floats(var: StateVar, names: &'static [&'static str]) -> impl Iterator<Item = StateMember> {
    names.iter().zip(0..).map(move |(&name, component)| (name, var, component..component + 1))
}

fn reflectances(var: impl Fn(MaterialProperty) -> StateVar) -> [StateMember; 3] {
    use MaterialProperty::*;
    [("ambient", Ambient), ("diffuse", Diffuse), ("specular", Specular)]
        .map(|(name, property)| (name, var(property), 0..4))
}

/// The built-in struct type of this name.
pub fn state_struct(name: &str) -> Option<Type> {
    static TYPES: LazyLock<[Arc<Struct>; 8]> = LazyLock::new(|| {
        [DEPTH_RANGE, POINT, MATERIAL, LIGHT_SOURCE, LIGHT_MODEL, LIGHT_MODEL_PRODUCTS, LIGHT_PRODUCTS, FOG].map(
            |state| {
                let members = (state.members)(0, Face::Front).into_iter();
                let members = members.map(|(name, _, components)| (name.into(), Type::vec(components.len())));
                Arc::new(Struct::new(Some(state.name.into()), members))
            },
        )
    });
    TYPES.iter().find(|definition| definition.name.as_deref() == Some(name)).cloned().map(Type::Struct)
}

type Components = Vec<(StateVar, u8)>;

/// One value of type `ty`, or an array of `length` of them.
fn repeated(ty: Type, length: Option<usize>, element: impl Fn(u8) -> Components) -> (Type, Binding) {
    let components = (0..length.unwrap_or(1) as u8).flat_map(element).collect();
    (length.map_or(ty.clone(), |length| ty.array(length)), Binding::State(components))
}

fn vec4s(length: usize, var: impl Fn(u8) -> StateVar) -> (Type, Binding) {
    repeated(Type::vec(4), Some(length), |index| (0..4).map(|component| (var(index), component)).collect())
}

fn structs(state: StateStruct, length: Option<usize>, face: Face) -> Option<(Type, Binding)> {
    Some(repeated(state_struct(state.name)?, length, |index| {
        let members = (state.members)(index, face).into_iter();
        members.flat_map(|(_, var, components)| components.map(move |component| (var, component))).collect()
    }))
}

/// `row` is given the array element and the row.
fn matrices(size: u8, length: Option<usize>, row: impl Fn(u8, u8) -> StateVar) -> (Type, Binding) {
    let ty = Type::Numeric(Numeric::matrix(size.into(), size.into()));
    repeated(ty, length, |index| (0..size * size).map(|at| (row(index, at % size), at / size)).collect())
}

/// The built-in uniform whose name, after `gl_`, is `name`.
pub fn state_variable(name: &str) -> Option<(Type, Binding)> {
    let (face, sided) = match name.strip_prefix("Back") {
        Some(rest) => (Face::Back, Some(rest)),
        None => (Face::Front, name.strip_prefix("Front")),
    };
    match (name, sided) {
        (_, Some("Material")) => structs(MATERIAL, None, face),
        (_, Some("LightModelProduct")) => structs(LIGHT_MODEL_PRODUCTS, None, face),
        (_, Some("LightProduct")) => structs(LIGHT_PRODUCTS, Some(LIGHTS), face),
        ("LightSource", _) => structs(LIGHT_SOURCE, Some(LIGHTS), face),
        ("LightModel", _) => structs(LIGHT_MODEL, None, face),
        ("DepthRange", _) => structs(DEPTH_RANGE, None, face),
        ("Point", _) => structs(POINT, None, face),
        ("Fog", _) => structs(FOG, None, face),
        ("NormalMatrix", _) => Some(matrices(3, None, |_, row| StateVar::NormalMatrixRow(row))),
        ("NormalScale", _) => Some((Type::FLOAT, Binding::State([(StateVar::NormalScale, 0)].into()))),
        ("ClipPlane", _) => Some(vec4s(CLIP_PLANES, StateVar::ClipPlane)),
        ("TextureEnvColor", _) => Some(vec4s(TEXTURE_UNITS, StateVar::TextureEnvColor)),
        _ => matrix(name).or_else(|| plane(name)),
    }
}

fn matrix(name: &str) -> Option<(Type, Binding)> {
    let (which, form) = name.split_once("Matrix")?;
    let (matrix, length): (fn(u8) -> MatrixName, _) = match which {
        "ModelView" => (|_| MatrixName::ModelView, None),
        "Projection" => (|_| MatrixName::Projection, None),
        "ModelViewProjection" => (|_| MatrixName::ModelViewProjection, None),
        "Texture" => (MatrixName::Texture, Some(TEXTURE_UNITS)),
        _ => return None,
    };
    let form = match form {
        "" => MatrixForm::Plain,
        "Transpose" => MatrixForm::Transpose,
        "Inverse" => MatrixForm::Inverse,
        "InverseTranspose" => MatrixForm::InverseTranspose,
        _ => return None,
    };
    Some(matrices(4, length, |index, row| StateVar::MatrixRow { matrix: matrix(index), form, row }))
}

fn plane(name: &str) -> Option<(Type, Binding)> {
    let (space, letter) = name.split_once("Plane")?;
    let coordinate = ["S", "T", "R", "Q"].iter().position(|&known| known == letter)? as u8;
    match space {
        "Eye" => Some(vec4s(TEXTURE_UNITS, |unit| StateVar::EyePlane { unit, coordinate })),
        "Object" => Some(vec4s(TEXTURE_UNITS, |unit| StateVar::ObjectPlane { unit, coordinate })),
        _ => None,
    }
}
