//! Algebraic identities. Like GL, they do not preserve NaN or the sign of zero.

use super::builder::{Builder, Rate};
use super::ir::{Inst, Value};
use super::op::Binary;

const ONE: u32 = 1f32.to_bits();
const ALL: u32 = u32::MAX;

impl Builder {
    /// A cheaper value that equals `inst`, whose operands are in canonical order.
    pub(super) fn simplify(&mut self, inst: Inst) -> Option<Value> {
        match inst {
            Inst::Binary(op, a, b) => self.simplify_binary(op, a, b),
            Inst::Shift(_, a, 0) => Some(a),
            Inst::Quad(_, a) if self.rate(a) != Rate::Varying => Some(a),
            Inst::UniformAt { first, count, index } => {
                let index = self.constant_bits(index)?;
                Some(self.uniform(first + index.min(count - 1)))
            }
            Inst::Select { set, clear, .. } if set == clear => Some(set),
            Inst::Select { mask, set, clear } => self.simplify_select(mask, set, clear),
            _ => None,
        }
    }

    fn simplify_binary(&mut self, op: Binary, a: Value, b: Value) -> Option<Value> {
        use Binary::*;
        match (op, self.constant_bits(a), self.constant_bits(b)) {
            (Add | Sub | IntAdd | IntSub | Or | Xor | Add16 | Sub16 | AddSaturate16 | SubSaturate16, _, Some(0))
            | (Mul | Div, _, Some(ONE))
            | (IntMul, _, Some(1))
            | (And, _, Some(ALL)) => Some(a),
            (Mul | IntMul | And | NotAnd | MulLow16 | MulHigh16 | MulRound16, _, Some(0))
            | (Or, _, Some(ALL))
            | (NotAnd, Some(0), _) => Some(b),
            (NotAnd, Some(ALL), _) => Some(self.constant(0)),
            (IntMul, _, Some(factor)) if factor.is_power_of_two() => Some(self.shift_left(a, factor.ilog2() as u8)),
            (Div, _, Some(divisor)) if has_exact_reciprocal(divisor) => {
                Some(self.mul(a, 1.0 / f32::from_bits(divisor)))
            }
            (Mul, ..) if self.rate(b) != Rate::Varying => {
                let (value, scale) = self.loose_factors(a)?;
                let scale = self.mul(scale, b);
                Some(self.loose_mul(value, scale))
            }
            (And | Or | Min | Max | IntMin | IntMax, ..) if a == b => Some(a),
            (Sub | IntSub | Xor | NotAnd | Sub16 | Less | IntGreater, ..) if a == b => Some(self.constant(0)),
            (Xor, _, Some(_)) => match self.inst(a) {
                Inst::Binary(Xor, inner, same) if same == b => Some(inner),
                _ => None,
            },
            (And, ..) => match (self.negated(a), self.negated(b)) {
                (Some(a), _) => Some(self.not_and(a, b)),
                (_, Some(b)) => Some(self.not_and(b, a)),
                _ => None,
            },
            _ => None,
        }
    }

    fn simplify_select(&mut self, mask: Value, set: Value, clear: Value) -> Option<Value> {
        match [mask, set, clear].map(|value| self.constant_bits(value)) {
            [Some(0), ..] => Some(clear),
            [Some(_), ..] => Some(set),
            [_, _, Some(0)] => Some(self.and(mask, set)),
            [_, Some(0), _] => Some(self.not_and(mask, clear)),
            [_, Some(ALL), _] => Some(self.or(mask, clear)),
            _ => self.negated(mask).map(|mask| self.select(mask, clear, set)),
        }
    }

    /// The value and the constant scale that `loose_mul` made this of.
    fn loose_factors(&self, product: Value) -> Option<(Value, Value)> {
        let Inst::Binary(Binary::Mul, value, scale) = self.inst(product) else { return None };
        (self.loose_products.contains(&product) && self.rate(scale) == Rate::Constant).then_some((value, scale))
    }

    /// The value whose bitwise complement this is.
    fn negated(&self, value: Value) -> Option<Value> {
        match self.inst(value) {
            Inst::Binary(Binary::Xor, inner, ones) if self.constant_bits(ones) == Some(ALL) => Some(inner),
            _ => None,
        }
    }
}

fn has_exact_reciprocal(bits: u32) -> bool {
    let value = f32::from_bits(bits);
    bits.trailing_zeros() >= 23 && value.is_normal() && (1.0 / value).is_normal()
}
