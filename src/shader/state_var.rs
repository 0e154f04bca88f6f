//! Names for the fixed-function state that programs read. Each is four floats.

use crate::render::{Face, MaterialProperty};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MatrixName {
    ModelView,
    Projection,
    ModelViewProjection,
    Texture(u8),
    Program(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MatrixForm {
    Plain,
    Transpose,
    Inverse,
    InverseTranspose,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LightProperty {
    Ambient,
    Diffuse,
    Specular,
    /// In eye coordinates.
    Position,
    /// The half-angle vector for a light and a viewer at infinity, then 1.
    HalfVector,
    /// Constant, linear and quadratic attenuation, then the spot exponent.
    Attenuation,
    /// The direction as it was given, in eye coordinates, then the cosine of the cutoff.
    SpotDirection,
    /// The cutoff in degrees, in x.
    SpotCutoff,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StateVar {
    /// A column is the same row of the transposed form.
    MatrixRow {
        matrix: MatrixName,
        form: MatrixForm,
        row: u8,
    },
    /// A row of the inverse transpose of the model-view matrix's upper 3×3, then 0.
    NormalMatrixRow(u8),
    /// The factor that rescales normals, in x.
    NormalScale,
    /// Shininess is (s, 0, 0, 1).
    Material(Face, MaterialProperty),
    Light(u8, LightProperty),
    LightModelAmbient,
    /// Emission plus ambient times the light model's ambient, with the diffuse alpha.
    SceneColor(Face),
    /// The light's ambient, diffuse or specular colour times the material's, with the material's alpha.
    LightProduct(u8, Face, MaterialProperty),
    /// `coordinate` counts s, t, r, q.
    EyePlane {
        unit: u8,
        coordinate: u8,
    },
    ObjectPlane {
        unit: u8,
        coordinate: u8,
    },
    TextureEnvColor(u8),
    FogColor,
    /// In x.
    FogIndex,
    /// Density, start, end, 1 / (end - start).
    FogParameters,
    /// In eye coordinates.
    ClipPlane(u8),
    /// In clip coordinates.
    ProjectedClipPlane(u8),
    /// Size, minimum, maximum, fade threshold.
    PointSize,
    /// Constant, linear, quadratic, 1.
    PointAttenuation,
    /// Near, far, far - near, 1.
    DepthRange,
}
