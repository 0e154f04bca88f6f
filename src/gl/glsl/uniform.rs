//! `glUniform*` and `glGetUniform*`.

use super::executable::{Executable, Located};
use super::read_name;
use crate::gl::prelude::*;
use crate::gl::value::Kind;
use crate::render::limits::IMAGE_UNITS;
use crate::shader::glsl::{Numeric, Scalar, Type};

/// The words that a `glUniform*` call may set.
struct Destination<'a> {
    executable: &'a Executable,
    ty: &'a Type,
    first_word: usize,
    word_count: usize,
}

impl Destination<'_> {
    /// Stores `bits` of each value, or a mask of whether it is not zero if the uniform is boolean.
    fn store<T: Copy + Default + PartialEq>(&self, values: &[T], bits: fn(T) -> u32) {
        let values = values[..self.word_count].iter().copied();
        match self.ty.numeric() {
            Some(Numeric { scalar: Scalar::Bool, .. }) => {
                self.executable
                    .store(self.first_word, values.map(|value| u32::from(value != T::default()).wrapping_neg()));
            }
            _ => self.executable.store(self.first_word, values.map(bits)),
        }
    }
}

fn takes(uniform: &Type, given: Numeric) -> bool {
    match *uniform {
        Type::Numeric(wanted) => wanted == given || wanted == given.with_scalar(Scalar::Bool),
        _ => given == Numeric::vector(Scalar::Int, 1),
    }
}

impl Context {
    /// `None` for location -1, which takes anything and keeps nothing.
    fn destination(&self, location: GLint, count: GLsizei, given: Numeric) -> Result<Option<Destination<'_>>> {
        let executable =
            self.programs.current_executable().ok_or_else(|| invalid_operation!("no program is in use"))?;
        let count = non_negative("count", count)?;
        if location == -1 {
            return Ok(None);
        }
        let Located { uniform, first_word, elements_left } = executable.locate(location)?;
        if !takes(&uniform.ty, given) {
            return Err(invalid_operation!("`{}` is `{}`, not `{}`", uniform.name, uniform.ty, Type::Numeric(given)));
        }
        if count > 1 && uniform.length.is_none() {
            return Err(invalid_operation!("count is {count}, but `{}` is not an array", uniform.name));
        }
        Ok(Some(Destination {
            executable,
            ty: &uniform.ty,
            first_word,
            word_count: count.min(elements_left) * given.size(),
        }))
    }

    pub fn uniform_floats(&mut self, location: GLint, size: usize, count: GLsizei, values: &[f32]) -> Result<()> {
        if let Some(destination) = self.destination(location, count, Numeric::vector(Scalar::Float, size))? {
            destination.store(values, f32::to_bits);
        }
        Ok(())
    }

    pub fn uniform_ints(&mut self, location: GLint, size: usize, count: GLsizei, values: &[i32]) -> Result<()> {
        let Some(destination) = self.destination(location, count, Numeric::vector(Scalar::Int, size))? else {
            return Ok(());
        };
        if let Type::Sampler(_) = destination.ty
            && let Some(unit) = values[..destination.word_count].iter().find(|&&unit| unit as usize >= IMAGE_UNITS)
        {
            return Err(invalid_value!("a sampler takes a texture unit from 0 to {}, not {unit}", IMAGE_UNITS - 1));
        }
        destination.store(values, i32::cast_unsigned);
        Ok(())
    }

    pub fn uniform_matrices(
        &mut self,
        location: GLint,
        [columns, rows]: [usize; 2],
        count: GLsizei,
        transpose: bool,
        values: &[f32],
    ) -> Result<()> {
        match self.destination(location, count, Numeric::matrix(columns, rows))? {
            Some(destination) if transpose => {
                let matrices = values[..destination.word_count].chunks(columns * rows);
                let words = matrices
                    .flat_map(|matrix| (0..matrix.len()).map(|i| matrix[i % rows * columns + i / rows].to_bits()));
                destination.executable.store(destination.first_word, words);
            }
            Some(destination) => destination.store(values, f32::to_bits),
            None => {}
        }
        Ok(())
    }

    pub fn get_uniform_location(&mut self, program: GLuint, name: ClientPtr) -> Result<GLint> {
        let executable = self.shared.glsl.lock().executable(program)?;
        Ok(executable.location(&read_name(name)?).map_or(-1, |location| location as GLint))
    }

    pub fn get_uniform(&mut self, program: GLuint, location: GLint) -> Result<Value> {
        let executable = self.shared.glsl.lock().executable(program)?;
        let Located { uniform, first_word, .. } = executable.locate(location)?;
        let (kind, number): (Kind, fn(u32) -> f64) = match uniform.ty.numeric().map(|numeric| numeric.scalar) {
            Some(Scalar::Float) => (Kind::Float, |word| f32::from_bits(word).into()),
            Some(Scalar::Bool) => (Kind::Integer, |word| (word != 0).into()),
            Some(Scalar::Int) | None => (Kind::Integer, |word| word.cast_signed().into()),
        };
        let words = executable.words();
        Ok(Value::new(kind, words[first_word..][..uniform.ty.size()].iter().copied().map(number)))
    }
}
