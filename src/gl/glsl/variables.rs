//! Attribute locations, and the lists of active attributes and uniforms.

use super::{read_name, write_text};
use crate::gl::prelude::*;
use crate::render::TextureKind;
use crate::render::limits::GENERIC_ATTRIBUTES;
use crate::shader::glsl::{ActiveUniform, Numeric, Sampler, Scalar, Type};

/// Where `glGetActiveAttrib` and `glGetActiveUniform` put their answer.
#[derive(Clone, Copy)]
pub struct VariableAnswer {
    pub capacity: GLsizei,
    pub length: ClientPtrMut<GLsizei>,
    pub size: ClientPtrMut<GLint>,
    pub ty: ClientPtrMut<GLenum>,
    pub name: ClientPtrMut,
}

impl VariableAnswer {
    fn write(self, name: &str, ty: &Type, size: usize) -> Result<()> {
        write_text(name.as_bytes(), self.capacity, self.length, self.name)?;
        self.size.write_one(size as GLint);
        self.ty.write_one(type_enum(ty));
        Ok(())
    }
}

pub(super) fn listed_name(uniform: &ActiveUniform) -> String {
    format!("{}{}", uniform.name, if uniform.length.is_some() { "[0]" } else { "" })
}

fn type_enum(ty: &Type) -> GLenum {
    const MATRICES: [[GLenum; 3]; 3] = [
        [GL_FLOAT_MAT2, GL_FLOAT_MAT2x3, GL_FLOAT_MAT2x4],
        [GL_FLOAT_MAT3x2, GL_FLOAT_MAT3, GL_FLOAT_MAT3x4],
        [GL_FLOAT_MAT4x2, GL_FLOAT_MAT4x3, GL_FLOAT_MAT4],
    ];
    match *ty {
        Type::Numeric(Numeric { scalar, columns: 1, rows }) => match scalar {
            Scalar::Float => [GL_FLOAT, GL_FLOAT_VEC2, GL_FLOAT_VEC3, GL_FLOAT_VEC4][rows - 1],
            Scalar::Int => [GL_INT, GL_INT_VEC2, GL_INT_VEC3, GL_INT_VEC4][rows - 1],
            Scalar::Bool => [GL_BOOL, GL_BOOL_VEC2, GL_BOOL_VEC3, GL_BOOL_VEC4][rows - 1],
        },
        Type::Numeric(Numeric { columns, rows, .. }) => MATRICES[columns - 2][rows - 2],
        Type::Sampler(Sampler { kind, shadow }) => match (kind, shadow) {
            (TextureKind::D1, false) => GL_SAMPLER_1D,
            (TextureKind::D1, true) => GL_SAMPLER_1D_SHADOW,
            (TextureKind::D2, false) => GL_SAMPLER_2D,
            (TextureKind::D2, true) => GL_SAMPLER_2D_SHADOW,
            (TextureKind::Rectangle, false) => GL_SAMPLER_2D_RECT_ARB,
            (TextureKind::Rectangle, true) => GL_SAMPLER_2D_RECT_SHADOW_ARB,
            (TextureKind::D3, _) => GL_SAMPLER_3D,
            (TextureKind::Cube, _) => GL_SAMPLER_CUBE,
        },
        Type::Void | Type::Struct(_) | Type::Array(..) => GL_NONE,
    }
}

impl Context {
    pub fn bind_attrib_location(&mut self, program: GLuint, index: GLuint, name: ClientPtr) -> Result<()> {
        let mut objects = self.shared.glsl.lock();
        let (program, name) = (objects.program(program)?, read_name(name)?);
        if name.starts_with("gl_") {
            return Err(invalid_operation!("`{name}` is built in, and has no location"));
        }
        if index as usize >= GENERIC_ATTRIBUTES {
            return Err(invalid_value!("index must be less than {GENERIC_ATTRIBUTES}, and is {index}"));
        }
        program.bindings.insert(name.into_owned(), index as usize);
        Ok(())
    }

    pub fn get_attrib_location(&mut self, program: GLuint, name: ClientPtr) -> Result<GLint> {
        let executable = self.shared.glsl.lock().executable(program)?;
        let name = read_name(name)?;
        let attribute = executable.linked.attributes.iter().find(|attribute| attribute.name == name);
        Ok(attribute.and_then(|attribute| attribute.location).map_or(-1, |location| location as GLint))
    }

    pub fn get_active_attrib(&mut self, program: GLuint, index: GLuint, answer: VariableAnswer) -> Result<()> {
        let executable = self.shared.glsl.lock().program(program)?.executable.clone();
        match executable.as_ref().and_then(|executable| executable.linked.attributes.get(index as usize)) {
            Some(attribute) => answer.write(&attribute.name, &attribute.ty, 1),
            None => Err(invalid_value!("program {program} has no active attribute {index}")),
        }
    }

    pub fn get_active_uniform(&mut self, program: GLuint, index: GLuint, answer: VariableAnswer) -> Result<()> {
        let executable = self.shared.glsl.lock().program(program)?.executable.clone();
        match executable.as_ref().and_then(|executable| executable.linked.uniforms.get(index as usize)) {
            Some(uniform) => answer.write(&listed_name(uniform), &uniform.ty, uniform.used_length),
            None => Err(invalid_value!("program {program} has no active uniform {index}")),
        }
    }
}
