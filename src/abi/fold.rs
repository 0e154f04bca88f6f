//! The conversions that `commands/` uses to fold many spellings into one method.

use glam::Mat4;

use crate::gl::prelude::*;

/// Converts as many components as there are. The rest of the result is `filling`'s.
#[inline(always)]
fn converted<T: Copy, const N: usize, const M: usize>(
    components: [T; N],
    mut filling: [f32; M],
    convert: impl Fn(T) -> f32,
) -> [f32; M] {
    let mut index = 0;
    // Unlike `map`, this is inlined at every optimisation level.
    while index < N {
        filling[index] = convert(components[index]);
        index += 1;
    }
    filling
}

#[inline(always)]
pub fn floats<T: Component, const N: usize>(components: [T; N]) -> [f32; N] {
    converted(components, [0.0; N], T::to_f32)
}

/// Missing components are those of (0, 0, 0, 1).
#[inline(always)]
pub fn vec4<T: Component, const N: usize>(components: [T; N]) -> [f32; 4] {
    converted(components, [0.0, 0.0, 0.0, 1.0], T::to_f32)
}

/// Like `vec4`, but maps integers to [0, 1] or [-1, 1], as for colours and normals.
#[inline(always)]
pub fn normalized4<T: Component, const N: usize>(components: [T; N]) -> [f32; 4] {
    converted(components, [0.0, 0.0, 0.0, 1.0], T::normalized)
}

pub fn matrix<T: Component>(columns: ClientPtr<T>) -> Option<Mat4> {
    Some(Mat4::from_cols_array(&floats(columns.read_array()?)))
}

/// Reads as many values as the parameter `name` has.
pub fn read_params<T: Component>(name: GLenum, values: ClientPtr<T>) -> Option<Params> {
    Some(Params::vector(&values.read(Params::count(name))?))
}

/// What `?` means in a description.
pub trait OrNullError<T> {
    fn or_null_error(self) -> Result<T>;
}

impl<T> OrNullError<T> for Option<T> {
    #[inline(always)]
    fn or_null_error(self) -> Result<T> {
        self.ok_or_else(null_error)
    }
}

#[cold]
#[inline(never)]
fn null_error() -> Error {
    invalid_value!("the pointer to the data is null")
}
