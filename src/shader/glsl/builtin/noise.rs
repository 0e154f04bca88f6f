//! Gradient noise in one to four dimensions: smooth, repeatable, zero on average and within ±1.

use crate::kernel::{Builder, Value};

/// Large odd numbers that spread each axis over the hash.
const AXIS_FACTORS: [u32; 4] = [0x9E37_79B1, 0x85EB_CA77, 0xC2B2_AE3D, 0x27D4_EB2F];
/// Gradient noise is zero on its lattice, so the lattice is moved off the whole numbers.
const LATTICE_SHIFT: f32 = 0.37;
/// Stretches the usual values to cover most of ±1.
const GAIN: f32 = 1.8;

/// Different `channel`s give unrelated noise.
pub fn noise(b: &mut Builder, point: &[Value], channel: u32) -> Value {
    let mut cell_hash = b.constant(channel.wrapping_mul(0x1656_67B1));
    let mut within_cell = Vec::new();
    for (&x, factor) in point.iter().zip(AXIS_FACTORS) {
        let x = b.add(x, LATTICE_SHIFT);
        let floor = b.floor(x);
        within_cell.push(b.sub(x, floor));
        let cell = b.truncate_to_int(floor);
        let spread = b.int_mul(cell, factor);
        cell_hash = b.int_add(cell_hash, spread);
    }
    let mut corners: Vec<Value> =
        (0..1 << point.len()).map(|corner| corner_slope(b, cell_hash, &within_cell, corner)).collect();
    for &t in &within_cell {
        let weight = b.polynomial(t, &[0.0, 0.0, 0.0, 10.0, -15.0, 6.0]);
        corners = corners.chunks(2).map(|pair| b.lerp(pair[0], pair[1], weight)).collect();
    }
    let stretched = b.mul(corners[0], GAIN);
    b.clamp(stretched, -1.0, 1.0)
}

/// The height at the point of a plane through one corner, which has a bit for each axis, with a random gradient.
fn corner_slope(b: &mut Builder, cell_hash: Value, within_cell: &[Value], corner: usize) -> Value {
    let is_far = |axis: usize| corner >> axis & 1 == 1;
    let step =
        (0..within_cell.len()).filter(|&axis| is_far(axis)).fold(0, |sum, axis| AXIS_FACTORS[axis].wrapping_add(sum));
    let mut hash = b.int_add(cell_hash, step);
    for factor in &AXIS_FACTORS[..2] {
        let high = b.shift_right(hash, 15);
        let mixed = b.xor(hash, high);
        hash = b.int_mul(mixed, *factor);
    }
    let mut height = b.constant(0.0);
    for (axis, &t) in within_cell.iter().enumerate() {
        let byte = b.shift_left(hash, 8 * axis as u8);
        let gradient = b.int_to_float(byte);
        let offset = b.sub(t, if is_far(axis) { 1.0 } else { 0.0 });
        height = b.mul_add(gradient, offset, height);
    }
    b.mul(height, -1.0 / i32::MIN as f32)
}
