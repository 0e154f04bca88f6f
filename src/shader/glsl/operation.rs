//! Operators and constructors, as IR. The builder folds constants, so the checker evaluates them with this code too.

use smallvec::{SmallVec, smallvec};

use super::builtin::Body;
use super::tree::Constant;
use super::types::{Numeric, Scalar, Type};
use crate::kernel::{Builder, Value};

/// The scalars of one GLSL value.
pub type Values = SmallVec<[Value; 4]>;

pub struct Argument<'a> {
    pub ty: &'a Type,
    pub values: Values,
}

impl Argument<'_> {
    pub fn shape(&self) -> Numeric {
        self.ty.numeric().expect("the checker allows only numeric operands here")
    }

    /// A scalar stands for every component.
    pub fn component(&self, index: usize) -> Value {
        self.values[index.min(self.values.len() - 1)]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    BitAnd,
    BitOr,
    BitXor,
    ShiftLeft,
    ShiftRight,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Equal,
    NotEqual,
}

/// A function of its arguments alone.
#[derive(Clone, Copy, Debug)]
pub enum Operation {
    /// Makes a value of the node's type. Implicit conversions are constructors too.
    Construct,
    Negate,
    /// `!` and `~`.
    Complement,
    Binary(BinaryOp),
    Builtin(Body),
}

impl Operation {
    pub fn apply(self, b: &mut Builder, result: &Type, arguments: &[Argument]) -> Values {
        let first = &arguments[0];
        match self {
            Operation::Construct => construct(b, result, arguments),
            Operation::Negate if first.shape().scalar == Scalar::Int => {
                first.values.iter().map(|&x| b.int_sub(0, x)).collect()
            }
            Operation::Negate => first.values.iter().map(|&x| b.negate(x)).collect(),
            Operation::Complement => first.values.iter().map(|&x| b.not(x)).collect(),
            Operation::Binary(operator) => operator.apply(b, first, &arguments[1]),
            Operation::Builtin(body) => body.apply(b, result, arguments),
        }
    }

    /// The value for constant arguments, with the same bits that a running shader would get.
    pub fn evaluate(self, result: &Type, constants: &[(&Type, &Constant)]) -> Option<Constant> {
        let mut b = Builder::default();
        let arguments: Vec<Argument> = constants
            .iter()
            .map(|&(ty, bits)| Argument { ty, values: bits.iter().map(|&bits| b.constant(bits)).collect() })
            .collect();
        self.apply(&mut b, result, &arguments).iter().map(|&value| b.constant_bits(value)).collect()
    }
}

impl BinaryOp {
    pub fn apply(self, b: &mut Builder, left: &Argument, right: &Argument) -> Values {
        match self {
            BinaryOp::Equal => smallvec![all_equal(b, left, right)],
            BinaryOp::NotEqual => {
                let equal = all_equal(b, left, right);
                smallvec![b.not(equal)]
            }
            BinaryOp::Multiply if is_matrix_product(left.shape(), right.shape()) => matrix_product(b, left, right),
            _ => self.each_component(b, left, right),
        }
    }

    pub fn each_component(self, b: &mut Builder, left: &Argument, right: &Argument) -> Values {
        let count = left.values.len().max(right.values.len());
        (0..count).map(|i| self.on_scalars(b, left.shape().scalar, left.component(i), right.component(i))).collect()
    }

    fn on_scalars(self, b: &mut Builder, scalar: Scalar, x: Value, y: Value) -> Value {
        use BinaryOp::*;
        match (self, scalar == Scalar::Float) {
            (Add, true) => b.add(x, y),
            (Subtract, true) => b.sub(x, y),
            (Multiply, true) => b.mul(x, y),
            (Divide, true) => b.div(x, y),
            (Less, true) => b.less(x, y),
            (LessEqual, true) => b.less_equal(x, y),
            (Equal, true) => b.equal(x, y),
            (NotEqual, true) => b.not_equal(x, y),
            (Add, false) => b.int_add(x, y),
            (Subtract, false) => b.int_sub(x, y),
            (Multiply, false) => b.int_mul(x, y),
            (Divide, false) => int_divide(b, x, y),
            (Less, false) => b.int_greater(y, x),
            (Equal, false) => b.int_equal(x, y),
            (LessEqual | NotEqual, false) => {
                let opposite = if self == LessEqual { b.int_greater(x, y) } else { b.int_equal(x, y) };
                b.not(opposite)
            }
            (Greater, _) => Less.on_scalars(b, scalar, y, x),
            (GreaterEqual, _) => LessEqual.on_scalars(b, scalar, y, x),
            (Remainder, _) => {
                let quotient = int_divide(b, x, y);
                let whole = b.int_mul(quotient, y);
                b.int_sub(x, whole)
            }
            (BitAnd, _) => b.and(x, y),
            (BitOr, _) => b.or(x, y),
            (BitXor, _) => b.xor(x, y),
            (ShiftLeft, _) => shift(b, Builder::shift_left, x, y),
            (ShiftRight, _) => shift(b, Builder::shift_right_signed, x, y),
        }
    }
}

/// Whether `*` on these operands is linear algebra, rather than one product for each component.
pub fn is_matrix_product(left: Numeric, right: Numeric) -> bool {
    (left.is_matrix() || right.is_matrix()) && !left.is_scalar() && !right.is_scalar()
}

fn matrix_product(b: &mut Builder, left: &Argument, right: &Argument) -> Values {
    // A vector on the left is one row.
    let rows = if left.shape().is_matrix() { left.shape().rows } else { 1 };
    let mut product = Values::new();
    for column in right.values.chunks(right.shape().rows) {
        for row in 0..rows {
            let row: Values = left.values.iter().skip(row).step_by(rows).copied().collect();
            product.push(b.dot(&row, column));
        }
    }
    product
}

fn all_equal(b: &mut Builder, left: &Argument, right: &Argument) -> Value {
    let mut all = b.constant(true);
    let mut index = 0;
    left.ty.for_each_scalar(&mut |scalar| {
        let equal = BinaryOp::Equal.on_scalars(b, scalar, left.values[index], right.values[index]);
        all = b.and(all, equal);
        index += 1;
    });
    all
}

/// Rounds towards zero. The IR divides only floats, so a second step makes up for the bits that the first one lost.
fn int_divide(b: &mut Builder, x: Value, y: Value) -> Value {
    if let (Some(x), Some(y)) = (b.constant_bits(x), b.constant_bits(y)) {
        return b.constant((x as i32).checked_div(y as i32).unwrap_or(0));
    }
    let [dividend, divisor] = [x, y].map(|value| {
        let negated = b.int_sub(0, value);
        b.int_max(value, negated)
    });
    let float_divisor = b.int_to_float(divisor);
    let mut quotient = b.constant(0);
    for _ in 0..2 {
        let taken = b.int_mul(quotient, divisor);
        let rest = b.int_sub(dividend, taken);
        let rest = b.int_to_float(rest);
        let ratio = b.div(rest, float_divisor);
        let ratio = b.floor(ratio);
        let correction = b.truncate_to_int(ratio);
        quotient = b.int_add(quotient, correction);
    }
    let signs = b.xor(x, y);
    let is_negative = b.shift_right_signed(signs, 31);
    let flipped = b.xor(quotient, is_negative);
    b.int_sub(flipped, is_negative)
}

/// The IR shifts only by constants, so each bit of the count decides on one such shift.
fn shift(b: &mut Builder, by_constant: fn(&mut Builder, Value, u8) -> Value, x: Value, count: Value) -> Value {
    if let Some(count) = b.constant_bits(count) {
        return by_constant(b, x, (count % 32) as u8);
    }
    [1, 2, 4, 8, 16].into_iter().fold(x, |x, step: u8| {
        let bit = b.and(count, u32::from(step));
        let is_clear = b.int_equal(bit, 0);
        let shifted = by_constant(b, x, step);
        b.select(is_clear, x, shifted)
    })
}

fn convert(b: &mut Builder, value: Value, from: Scalar, to: Scalar) -> Value {
    match (from, to) {
        (Scalar::Int, Scalar::Float) => b.int_to_float(value),
        (Scalar::Float, Scalar::Int) => b.truncate_to_int(value),
        (Scalar::Bool, Scalar::Float) => b.and(value, 1.0),
        (Scalar::Bool, Scalar::Int) => b.and(value, 1),
        (Scalar::Float | Scalar::Int, Scalar::Bool) => {
            let zero = b.constant(0);
            BinaryOp::NotEqual.on_scalars(b, from, value, zero)
        }
        _ => value,
    }
}

fn construct(b: &mut Builder, result: &Type, arguments: &[Argument]) -> Values {
    let Some(shape) = result.numeric() else {
        return arguments.iter().flat_map(|argument| argument.values.iter().copied()).collect();
    };
    let scalars = arguments.iter().flat_map(|argument| argument.values.iter().map(|&x| (x, argument.shape().scalar)));
    let given: Values = scalars.map(|(value, from)| convert(b, value, from, shape.scalar)).collect();
    let source = arguments[0].shape();
    let component = |index: usize| {
        let (column, row) = (index / shape.rows, index % shape.rows);
        match given[..] {
            [diagonal] if shape.is_matrix() && column == row => diagonal,
            [_] if shape.is_matrix() => b.constant(0.0),
            [only] => only,
            _ if !(shape.is_matrix() && source.is_matrix()) => given[index],
            _ if column < source.columns && row < source.rows => given[column * source.rows + row],
            _ => b.constant(if column == row { 1.0 } else { 0.0 }),
        }
    };
    (0..shape.size()).map(component).collect()
}
