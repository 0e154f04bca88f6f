//! The fixed function, written as programs. Each key holds just the state that changes the code.

mod fragment;
mod lighting;
mod tex_env;
mod vertex;

pub use fragment::{FragmentKey, apply_fog};
pub use vertex::{ArraySizes, VertexKey};

use crate::kernel::{Builder, Value};

type Vector = [Value; 3];
type Color = [Value; 4];

fn xyz([x, y, z, _]: [Value; 4]) -> Vector {
    [x, y, z]
}

/// Applies `op` to each pair of components.
fn zip<const N: usize>(a: [Value; N], b: [Value; N], mut op: impl FnMut(Value, Value) -> Value) -> [Value; N] {
    std::array::from_fn(|i| op(a[i], b[i]))
}

/// The inverse of a length, which stays finite for the zero vector.
fn inverse_length(b: &mut Builder, squared: Value) -> Value {
    let squared = b.max(squared, f32::MIN_POSITIVE);
    b.inverse_sqrt(squared)
}

fn normalize(b: &mut Builder, vector: Vector) -> Vector {
    let squared = b.dot(&vector, &vector);
    let scale = inverse_length(b, squared);
    vector.map(|component| b.mul(component, scale))
}
