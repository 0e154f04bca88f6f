//! The values of the state that programs name.

use glam::{Mat3, Mat4, Vec3, Vec4};

use crate::render::{Attribute, Changes, Face, Light, MaterialProperty, RenderState};
use crate::shader::{LightProperty, MatrixForm, MatrixName, StateVar};

/// The groups of state that a value can depend on.
pub(super) fn sources(var: StateVar) -> Changes {
    use {Changes as C, StateVar::*};
    match var {
        MatrixRow { .. } => C::MODELVIEW | C::PROJECTION | C::TEXTURE_MATRICES | C::PROGRAM_MATRICES,
        NormalMatrixRow(_) | NormalScale => C::MODELVIEW,
        Material(..) | SceneColor(_) | LightProduct(..) => C::MATERIALS | C::LIGHTING | C::CURRENT,
        Light(..) | LightModelAmbient => C::LIGHTING,
        EyePlane { .. } | ObjectPlane { .. } => C::TEX_GEN,
        TextureEnvColor(_) => C::TEX_ENV,
        FogColor | FogIndex | FogParameters => C::FOG,
        ClipPlane(_) | ProjectedClipPlane(_) => C::TRANSFORM | C::PROJECTION,
        PointSize | PointAttenuation => C::POINT,
        DepthRange => C::VIEWPORT,
    }
}

/// It remembers the last matrices, since their rows are asked for one by one.
pub(super) struct StateValues<'a> {
    state: &'a RenderState,
    /// Transposed, so that its columns are the rows.
    last_matrix: Option<(MatrixName, MatrixForm, Mat4)>,
    inverse_linear: Option<Mat3>,
}

impl<'a> StateValues<'a> {
    pub fn new(state: &'a RenderState) -> Self {
        Self { state, last_matrix: None, inverse_linear: None }
    }

    pub fn get(&mut self, var: StateVar) -> Vec4 {
        let state = self.state;
        let tex_gen = |unit: u8, coordinate: u8| &state.tex_gen[usize::from(unit)].0[usize::from(coordinate)];
        match var {
            StateVar::MatrixRow { matrix, form, row } => self.rows(matrix, form).col(row.into()),
            StateVar::NormalMatrixRow(row) => self.inverse_linear().col(row.into()).extend(0.0),
            StateVar::NormalScale => Vec4::splat(self.inverse_linear().row(2).length_recip()),
            StateVar::Material(face, property) => self.material(face, property),
            StateVar::Light(index, property) => light(&state.lighting.lights[usize::from(index)], property),
            StateVar::LightModelAmbient => state.lighting.model_ambient,
            StateVar::SceneColor(face) => {
                let ambient = self.material(face, MaterialProperty::Ambient) * state.lighting.model_ambient;
                (ambient + self.material(face, MaterialProperty::Emission))
                    .with_w(self.material(face, MaterialProperty::Diffuse).w)
            }
            StateVar::LightProduct(index, face, property) => {
                let light = &state.lighting.lights[usize::from(index)];
                let color = match property {
                    MaterialProperty::Ambient => light.ambient,
                    MaterialProperty::Diffuse => light.diffuse,
                    _ => light.specular,
                };
                self.material(face, property) * color.with_w(1.0)
            }
            StateVar::EyePlane { unit, coordinate } => tex_gen(unit, coordinate).eye_plane,
            StateVar::ObjectPlane { unit, coordinate } => tex_gen(unit, coordinate).object_plane,
            StateVar::TextureEnvColor(unit) => state.tex_env[usize::from(unit)].color,
            StateVar::FogColor => state.fog.color,
            StateVar::FogIndex => Vec4::splat(state.fog.index),
            StateVar::FogParameters => {
                let fog = &state.fog;
                Vec4::new(fog.density, fog.start, fog.end, (fog.end - fog.start).recip().clamp(f32::MIN, f32::MAX))
            }
            StateVar::ClipPlane(index) => state.transform.clip_planes[usize::from(index)].equation,
            StateVar::ProjectedClipPlane(index) => {
                let plane = self.get(StateVar::ClipPlane(index));
                *self.rows(MatrixName::Projection, MatrixForm::Inverse) * plane
            }
            StateVar::PointSize => {
                let point = &state.point;
                Vec4::new(point.size, point.min_size, point.max_size, point.fade_threshold)
            }
            StateVar::PointAttenuation => state.point.attenuation.extend(1.0),
            StateVar::DepthRange => {
                let (near, far) = (state.viewport.near, state.viewport.far);
                Vec4::new(near, far, far - near, 1.0)
            }
        }
    }

    fn material(&self, face: Face, property: MaterialProperty) -> Vec4 {
        if self.state.lighting.color_material.tracks(face, property) {
            self.state.current[Attribute::Color]
        } else {
            self.state.materials[face as usize][property]
        }
    }

    fn rows(&mut self, name: MatrixName, form: MatrixForm) -> &Mat4 {
        self.last_matrix.take_if(|&mut (last_name, last_form, _)| (last_name, last_form) != (name, form));
        let state = self.state;
        let compute = || {
            let matrix = match name {
                MatrixName::ModelView => *state.modelview,
                MatrixName::Projection => *state.projection,
                MatrixName::ModelViewProjection => *state.projection * *state.modelview,
                MatrixName::Texture(unit) => state.texture_matrices[usize::from(unit)],
                MatrixName::Program(index) => state.program_matrices[usize::from(index)],
            };
            let inverse = || Some(matrix.inverse()).filter(Mat4::is_finite).unwrap_or(Mat4::IDENTITY);
            let rows = match form {
                MatrixForm::Plain => matrix.transpose(),
                MatrixForm::Transpose => matrix,
                MatrixForm::Inverse => inverse().transpose(),
                MatrixForm::InverseTranspose => inverse(),
            };
            (name, form, rows)
        };
        &self.last_matrix.get_or_insert_with(compute).2
    }

    /// The inverse of the model-view matrix's upper 3×3. Programs flatten models with singular ones.
    fn inverse_linear(&mut self) -> Mat3 {
        let inverse = || Some(Mat3::from_mat4(*self.state.modelview).inverse()).filter(Mat3::is_finite);
        *self.inverse_linear.get_or_insert_with(|| inverse().unwrap_or(Mat3::IDENTITY))
    }
}

fn light(light: &Light, property: LightProperty) -> Vec4 {
    match property {
        LightProperty::Ambient => light.ambient,
        LightProperty::Diffuse => light.diffuse,
        LightProperty::Specular => light.specular,
        LightProperty::Position => light.position,
        LightProperty::HalfVector => {
            (light.position.truncate().normalize_or_zero() + Vec3::Z).normalize_or_zero().extend(1.0)
        }
        LightProperty::Attenuation => light.attenuation.extend(light.spot_exponent),
        LightProperty::SpotDirection => {
            light.spot_direction.extend(libm::cos(f64::from(light.spot_cutoff).to_radians()) as f32)
        }
        LightProperty::SpotCutoff => Vec4::splat(light.spot_cutoff),
    }
}
