//! Trigonometry from the IR's own arithmetic. The polynomials are minimax fits, good to about 4e-7.

use std::f32::consts::{FRAC_1_PI, FRAC_PI_2, PI};

use super::builder::Builder;
use super::ir::Value;

/// An angle written as `rest + k π`.
struct Reduced {
    rest: Value,
    square: Value,
    /// The sign bit, set if k is odd.
    flip: Value,
}

impl Builder {
    fn reduce_angle(&mut self, angle: Value) -> Reduced {
        // Adding this rounds to a whole number, and leaves that number in the lowest bits.
        const ROUNDER: f32 = 12_582_912.0;
        // The first part of π is short, so that its product with k is exact.
        const PI_PARTS: [f32; 2] = [3.140_625, 9.676_536e-4];
        // Huge angles have no digits left to reduce, but their sine must still be within ±1.
        const BOUND: f32 = 1.6;
        let shifted = self.mul_add(angle, FRAC_1_PI, ROUNDER);
        let k = self.sub(shifted, ROUNDER);
        let rest = PI_PARTS.iter().fold(angle, |rest, &part| self.mul_add(k, -part, rest));
        let rest = self.clamp(rest, -BOUND, BOUND);
        Reduced { rest, square: self.mul(rest, rest), flip: self.shift_left(shifted, 31) }
    }

    /// `angle` is at most a right angle, and `square` is its square.
    fn sin_of_reduced(&mut self, angle: Value, square: Value) -> Value {
        const SERIES: [f32; 5] = [1.0, -0.166_666_57, 8.333_019e-3, -1.980_672e-4, 2.600_288_7e-6];
        let series = self.polynomial(square, &SERIES);
        self.mul(series, angle)
    }

    pub fn sin(&mut self, angle: Value) -> Value {
        let Reduced { rest, square, flip } = self.reduce_angle(angle);
        let sine = self.sin_of_reduced(rest, square);
        self.xor(sine, flip)
    }

    pub fn cos(&mut self, angle: Value) -> Value {
        const SERIES: [f32; 5] = [1.0, -0.499_999_33, 0.041_664, -1.385_602_6e-3, 2.319_676_4e-5];
        let Reduced { square, flip, .. } = self.reduce_angle(angle);
        let cosine = self.polynomial(square, &SERIES);
        self.xor(cosine, flip)
    }

    /// Near the poles, only the sine of the complement has enough digits to divide by.
    pub fn tan(&mut self, angle: Value) -> Value {
        const RIGHT_ANGLE_REMAINDER: f32 = (std::f64::consts::FRAC_PI_2 - FRAC_PI_2 as f64) as f32;
        let Reduced { rest, square, .. } = self.reduce_angle(angle);
        let magnitude = self.abs(rest);
        let complement = self.sub(FRAC_PI_2, magnitude);
        let complement = self.add(complement, RIGHT_ANGLE_REMAINDER);
        let complement_square = self.mul(complement, complement);
        let (sine, cosine) = (self.sin_of_reduced(rest, square), self.sin_of_reduced(complement, complement_square));
        self.div(sine, cosine)
    }

    /// The arc cosine of `|x|`. Beyond 1, where rounding often leaves a dot product, it is 0.
    fn acos_of_magnitude(&mut self, x: Value) -> Value {
        const SERIES: [f32; 7] =
            [FRAC_PI_2, -0.214_594_23, 0.088_865_86, -0.049_316_09, 0.027_986_616, -0.012_202_885, 2.679_376_5e-3];
        let magnitude = self.abs(x);
        let magnitude = self.min(magnitude, 1.0);
        let gap = self.sub(1.0, magnitude);
        let root = self.sqrt(gap);
        let series = self.polynomial(magnitude, &SERIES);
        self.mul(root, series)
    }

    pub fn asin(&mut self, x: Value) -> Value {
        let complement = self.acos_of_magnitude(x);
        let angle = self.sub(FRAC_PI_2, complement);
        self.times_sign_of(angle, x)
    }

    pub fn acos(&mut self, x: Value) -> Value {
        let angle = self.acos_of_magnitude(x);
        let is_negative = self.less(x, 0.0);
        self.subtract_from_where(is_negative, PI, angle)
    }

    /// The angle of the point (x, y), in -π..=π. The origin gives 0.
    pub fn atan2(&mut self, y: Value, x: Value) -> Value {
        const SERIES: [f32; 7] =
            [1.0, -0.333_254_46, 0.198_625_39, -0.134_019_36, 0.082_232_09, -0.035_580_467, 7.395_357e-3];
        let (width, height) = (self.abs(x), self.abs(y));
        let (smaller, larger) = (self.min(width, height), self.max(width, height));
        let larger = self.max(larger, f32::MIN_POSITIVE);
        let slope = self.div(smaller, larger);
        let square = self.mul(slope, slope);
        let series = self.polynomial(square, &SERIES);
        let angle = self.mul(series, slope);
        let is_steep = self.less(width, height);
        let angle = self.subtract_from_where(is_steep, FRAC_PI_2, angle);
        let is_left = self.less(x, 0.0);
        let angle = self.subtract_from_where(is_left, PI, angle);
        self.times_sign_of(angle, y)
    }

    fn subtract_from_where(&mut self, mask: Value, whole: f32, part: Value) -> Value {
        let rest = self.sub(whole, part);
        self.select(mask, rest, part)
    }

    fn times_sign_of(&mut self, value: Value, source: Value) -> Value {
        let sign = self.and(source, -0.0);
        self.xor(value, sign)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fold(function: impl Fn(&mut Builder, Value) -> Value, x: f32) -> f32 {
        let mut builder = Builder::default();
        let x = builder.constant(x);
        let result = function(&mut builder, x);
        builder.constant_float(result).unwrap()
    }

    fn assert_close(function: impl Fn(&mut Builder, Value) -> Value, exact: impl Fn(f64) -> f64, reach: f32) {
        for step in -500..=500 {
            let x = reach * step as f32 / 500.0;
            let error = (f64::from(fold(&function, x)) - exact(x.into())).abs();
            assert!(error < 1e-6, "off by {error} at {x}");
        }
    }

    #[test]
    fn functions_are_accurate() {
        for reach in [4.0, 5000.0] {
            assert_close(Builder::sin, f64::sin, reach);
            assert_close(Builder::cos, f64::cos, reach);
        }
        assert_close(Builder::tan, f64::tan, 1.0);
        assert_close(Builder::asin, f64::asin, 1.0);
        assert_close(Builder::acos, f64::acos, 1.0);
        for x in [-2.0_f32, 0.0, 0.5] {
            let atan2 = |builder: &mut Builder, y| {
                let x = builder.constant(x);
                builder.atan2(y, x)
            };
            assert_close(atan2, |y| y.atan2(x.into()), 9.0);
        }
    }

    #[test]
    fn zero_is_exact_and_huge_angles_stay_in_range() {
        assert_eq!([fold(Builder::sin, 0.0), fold(Builder::cos, 0.0), fold(Builder::asin, 0.0)], [0.0, 1.0, 0.0]);
        for angle in [1e9, -3e20, f32::INFINITY] {
            assert!(fold(Builder::sin, angle).abs() <= 1.0 && fold(Builder::cos, angle).abs() <= 1.0);
        }
    }
}
