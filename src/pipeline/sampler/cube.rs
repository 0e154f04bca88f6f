//! Turns a direction into a cube face and coordinates on it.

use super::lod::Gradients;
use crate::kernel::{Builder, Value};

const SIGN: u32 = 1 << 31;

/// Gives the face, and leaves s and t in `coordinates` and `gradients`.
pub(super) fn project(b: &mut Builder, coordinates: &mut [Value; 3], gradients: &mut Gradients) -> Value {
    let [x, y, z] = coordinates.map(|component| b.abs(component));
    let (largest_of_xy, y_over_x) = (b.max(x, y), b.less_equal(x, y));
    let is_z = b.less_equal(largest_of_xy, z);
    let is_y = b.not_and(is_z, y_over_x);
    let by_axis = |b: &mut Builder, [for_x, for_y, for_z]: [Value; 3]| {
        let not_z = b.select(is_y, for_y, for_x);
        b.select(is_z, for_z, not_z)
    };
    let major = by_axis(b, *coordinates);
    let sign = b.and(major, SIGN);
    let flipped = b.xor(sign, SIGN);
    // The specification's sc, tc and |ma|, which are linear in the direction on one face.
    let on_face = |b: &mut Builder, [x, y, z]: [Value; 3]| {
        let (down, major) = (b.negate(y), by_axis(b, [x, y, z]));
        let across = [b.xor(z, flipped), x, b.xor(x, sign)];
        let up = [down, b.xor(z, sign), down];
        [by_axis(b, across), by_axis(b, up), b.xor(major, sign)]
    };
    let [across, up, major_length] = on_face(b, *coordinates);
    let inverse = b.div(1.0, major_length);
    let (signed, half_inverse) = ([across, up].map(|c| b.mul(c, inverse)), b.mul(inverse, 0.5));
    for gradient in gradients {
        let change = on_face(b, *gradient);
        for axis in 0..2 {
            let stretch = b.mul(signed[axis], change[2]);
            let difference = b.sub(change[axis], stretch);
            gradient[axis] = b.mul(difference, half_inverse);
        }
    }
    for axis in 0..2 {
        coordinates[axis] = b.mul_add(signed[axis], 0.5, 0.5);
    }
    let first_faces = [0, 2, 4].map(|face| b.constant(face));
    let (first_face, is_negative) = (by_axis(b, first_faces), b.shift_right(sign, 31));
    b.or(first_face, is_negative)
}
