//! Functions built from the IR's own arithmetic, so that they give the same bits everywhere.

use super::builder::{Builder, Operand};
use super::ir::Value;
use super::op::Side;

const SIGN: u32 = 1 << 31;

impl Builder {
    pub fn abs(&mut self, x: Value) -> Value {
        self.and(x, !SIGN)
    }

    pub fn negate(&mut self, x: Value) -> Value {
        self.xor(x, SIGN)
    }

    /// `a * b + c`, rounded twice.
    pub fn mul_add(&mut self, a: impl Operand, b: impl Operand, c: impl Operand) -> Value {
        let product = self.mul(a, b);
        self.add(product, c)
    }

    /// NaN gives `low`.
    pub fn clamp(&mut self, x: Value, low: impl Operand, high: impl Operand) -> Value {
        let raised = self.max(x, low);
        self.min(raised, high)
    }

    pub fn int_clamp(&mut self, x: Value, low: impl Operand, high: impl Operand) -> Value {
        let raised = self.int_max(x, low);
        self.int_min(raised, high)
    }

    pub fn saturate(&mut self, x: Value) -> Value {
        self.clamp(x, 0.0, 1.0)
    }

    pub fn fract(&mut self, x: Value) -> Value {
        let whole = self.floor(x);
        self.sub(x, whole)
    }

    /// `from + (to - from) * t`.
    pub fn lerp(&mut self, from: Value, to: Value, t: Value) -> Value {
        let step = self.sub(to, from);
        self.mul_add(step, t, from)
    }

    pub fn dot(&mut self, a: &[Value], b: &[Value]) -> Value {
        let zero = self.constant(0.0);
        a.iter().zip(b).fold(zero, |sum, (&a, &b)| self.mul_add(a, b, sum))
    }

    pub fn inverse_sqrt(&mut self, x: Value) -> Value {
        let root = self.sqrt(x);
        self.div(1.0, root)
    }

    /// The change to the next pixel on the right.
    pub fn derivative_x(&mut self, x: Value) -> Value {
        let (right, left) = (self.quad(Side::Right, x), self.quad(Side::Left, x));
        self.sub(right, left)
    }

    /// The change to the next pixel above.
    pub fn derivative_y(&mut self, x: Value) -> Value {
        let (top, bottom) = (self.quad(Side::Top, x), self.quad(Side::Bottom, x));
        self.sub(top, bottom)
    }

    /// The polynomial with these coefficients, lowest power first.
    pub fn polynomial(&mut self, x: Value, coefficients: &[f32]) -> Value {
        let zero = self.constant(0.0);
        coefficients.iter().rev().fold(zero, |sum, &coefficient| self.mul_add(sum, x, coefficient))
    }

    /// Exact for whole numbers. Results below 2^-126 are zero.
    pub fn exp2(&mut self, x: Value) -> Value {
        #[expect(clippy::approx_constant, reason = "a minimax fit only comes near ln 2")]
        const SERIES: [f32; 6] = [1.0, 0.693_147, 0.240_222_42, 0.055_507_336, 0.009_671_513, 0.001_326_472_7];
        let x = self.clamp(x, -127.0, 128.0);
        let whole = self.round_to_int(x);
        let rounded = self.int_to_float(whole);
        let rest = self.sub(x, rounded);
        let biased = self.int_add(whole, 127);
        let power = self.shift_left(biased, 23);
        let factor = self.polynomial(rest, &SERIES);
        self.mul(power, factor)
    }

    /// The logarithm of `|x|`; exact for powers of two, and minus infinity for zero.
    pub fn log2(&mut self, x: Value) -> Value {
        const SERIES: [f32; 3] = [2.885_390_4, 0.961_588_4, 0.595_76];
        // Splitting at sqrt(1/2) keeps the mantissa near 1, where the series converges quickly.
        const SPLIT: u32 = std::f32::consts::FRAC_1_SQRT_2.to_bits();
        let x = self.abs(x);
        let shifted = self.int_sub(x, SPLIT);
        let exponent = self.shift_right_signed(shifted, 23);
        let exponent = self.int_to_float(exponent);
        let fraction = self.and(shifted, 0x007f_ffff);
        let mantissa = self.int_add(fraction, SPLIT);
        let (below, above) = (self.sub(mantissa, 1.0), self.add(mantissa, 1.0));
        let ratio = self.div(below, above);
        let square = self.mul(ratio, ratio);
        let series = self.polynomial(square, &SERIES);
        let logarithm = self.mul_add(series, ratio, exponent);
        let is_zero = self.equal(x, 0.0);
        self.select(is_zero, f32::NEG_INFINITY, logarithm)
    }

    /// `|x|` to the power `y`, where 0^0 is 1. A small whole constant `y` keeps the sign of `x`.
    pub fn pow(&mut self, x: Value, y: Value) -> Value {
        match self.constant_float(y) {
            Some(0.5) => {
                let x = self.abs(x);
                self.sqrt(x)
            }
            Some(whole) if whole.fract() == 0.0 && (0.0..8.0).contains(&whole) => self.whole_power(x, whole as u32),
            Some(whole) if whole.fract() == 0.0 && (8.0..=256.0).contains(&whole) => {
                // Denormals, which some CPUs are very slow with, would be common among such powers.
                let (size, least) = (self.abs(x), self.constant(-120.0 / whole));
                let least = self.exp2(least);
                let matters = self.less(least, size);
                let x = self.and(x, matters);
                self.whole_power(x, whole as u32)
            }
            _ => {
                let logarithm = self.log2(x);
                let finite = self.max(logarithm, -1e30);
                let scaled = self.mul(finite, y);
                self.exp2(scaled)
            }
        }
    }

    fn whole_power(&mut self, x: Value, exponent: u32) -> Value {
        if exponent == 0 {
            return self.constant(1.0);
        }
        let root = self.whole_power(x, exponent / 2);
        let square = self.mul(root, root);
        if exponent % 2 == 1 { self.mul(square, x) } else { square }
    }
}
