//! The built-in functions other than texture look-ups: their signatures and their arithmetic.

use std::cmp::Ordering;
use std::f32::consts::{LN_2, LOG2_E, PI};

use smallvec::smallvec;

use super::noise::noise;
use super::{Availability, Implementation, Overload};
use crate::kernel::{Builder, Value};
use crate::shader::glsl::StageKind;
use crate::shader::glsl::operation::{Argument, BinaryOp, Operation, Values};
use crate::shader::glsl::types::{Numeric, Scalar, Type};

#[derive(Clone, Copy, Debug)]
pub enum Body {
    /// `Unary`, `Binary` and `Ternary` work on each component. A scalar argument stands for all components.
    Unary(fn(&mut Builder, Value) -> Value),
    Binary(fn(&mut Builder, Value, Value) -> Value),
    Ternary(fn(&mut Builder, Value, Value, Value) -> Value),
    Compare(BinaryOp),
    Whole(fn(&mut Builder, &[Argument]) -> Values),
    Noise,
}

impl Body {
    pub fn apply(self, b: &mut Builder, result: &Type, arguments: &[Argument]) -> Values {
        let components = 0..result.size();
        let at = |argument: usize, component: usize| arguments[argument].component(component);
        match self {
            Body::Unary(function) => components.map(|i| function(b, at(0, i))).collect(),
            Body::Binary(function) => components.map(|i| function(b, at(0, i), at(1, i))).collect(),
            Body::Ternary(function) => components.map(|i| function(b, at(0, i), at(1, i), at(2, i))).collect(),
            Body::Compare(operator) => operator.each_component(b, &arguments[0], &arguments[1]),
            Body::Whole(function) => function(b, arguments),
            Body::Noise => components.map(|i| noise(b, &arguments[0].values, i as u32)).collect(),
        }
    }
}

/// A signature is the result type, then the parameter types. See [`expand`] for the generic ones.
type Row = (&'static str, &'static [&'static str], Body);

const ONE: &[&str] = &["gen gen"];
const TWO: &[&str] = &["gen gen gen"];
const THREE: &[&str] = &["gen gen gen gen"];
const TWO_OR_SCALAR: &[&str] = &["gen gen gen", "gen gen float"];
const ORDERED: &[&str] = &["bvec vec vec", "bvec ivec ivec"];
const EQUATABLE: &[&str] = &["bvec vec vec", "bvec ivec ivec", "bvec bvec bvec"];

const COMMON: &[Row] = &[
    ("radians", ONE, Body::Unary(|b, x| b.mul(x, PI / 180.0))),
    ("degrees", ONE, Body::Unary(|b, x| b.mul(x, 180.0 / PI))),
    ("sin", ONE, Body::Unary(Builder::sin)),
    ("cos", ONE, Body::Unary(Builder::cos)),
    ("tan", ONE, Body::Unary(Builder::tan)),
    ("asin", ONE, Body::Unary(Builder::asin)),
    ("acos", ONE, Body::Unary(Builder::acos)),
    ("atan", ONE, Body::Unary(atan)),
    ("atan", TWO, Body::Binary(Builder::atan2)),
    ("pow", TWO, Body::Binary(Builder::pow)),
    ("exp", ONE, Body::Unary(exp)),
    ("log", ONE, Body::Unary(log)),
    ("exp2", ONE, Body::Unary(Builder::exp2)),
    ("log2", ONE, Body::Unary(Builder::log2)),
    ("sqrt", ONE, Body::Unary(Builder::sqrt)),
    ("inversesqrt", ONE, Body::Unary(Builder::inverse_sqrt)),
    ("abs", ONE, Body::Unary(Builder::abs)),
    ("sign", ONE, Body::Unary(sign)),
    ("floor", ONE, Body::Unary(Builder::floor)),
    ("ceil", ONE, Body::Unary(ceil)),
    ("fract", ONE, Body::Unary(Builder::fract)),
    ("mod", TWO_OR_SCALAR, Body::Binary(modulo)),
    ("min", TWO_OR_SCALAR, Body::Binary(|b, x, y| extreme(b, Builder::min, x, y))),
    ("max", TWO_OR_SCALAR, Body::Binary(|b, x, y| extreme(b, Builder::max, x, y))),
    ("clamp", &["gen gen gen gen", "gen gen float float"], Body::Ternary(Builder::clamp)),
    ("mix", &["gen gen gen gen", "gen gen gen float"], Body::Ternary(mix)),
    ("step", &["gen gen gen", "gen float gen"], Body::Binary(step)),
    ("smoothstep", &["gen gen gen gen", "gen float float gen"], Body::Ternary(smoothstep)),
    ("length", &["float gen"], Body::Whole(|b, x| smallvec![length(b, &x[0].values)])),
    ("distance", &["float gen gen"], Body::Whole(distance)),
    ("dot", &["float gen gen"], Body::Whole(|b, x| smallvec![b.dot(&x[0].values, &x[1].values)])),
    ("cross", &["vec3 vec3 vec3"], Body::Whole(cross)),
    ("normalize", ONE, Body::Whole(normalize)),
    ("faceforward", THREE, Body::Whole(faceforward)),
    ("reflect", TWO, Body::Whole(reflect)),
    ("refract", &["gen gen gen float"], Body::Whole(refract)),
    ("matrixCompMult", &["mat mat mat"], Body::Binary(Builder::mul)),
    ("lessThan", ORDERED, Body::Compare(BinaryOp::Less)),
    ("lessThanEqual", ORDERED, Body::Compare(BinaryOp::LessEqual)),
    ("greaterThan", ORDERED, Body::Compare(BinaryOp::Greater)),
    ("greaterThanEqual", ORDERED, Body::Compare(BinaryOp::GreaterEqual)),
    ("equal", EQUATABLE, Body::Compare(BinaryOp::Equal)),
    ("notEqual", EQUATABLE, Body::Compare(BinaryOp::NotEqual)),
    ("any", &["bool bvec"], Body::Whole(|b, x| reduce(b, Builder::or, &x[0].values))),
    ("all", &["bool bvec"], Body::Whole(|b, x| reduce(b, Builder::and, &x[0].values))),
    ("not", &["bvec bvec"], Body::Unary(Builder::not)),
    ("noise1", &["float gen"], Body::Noise),
    ("noise2", &["vec2 gen"], Body::Noise),
    ("noise3", &["vec3 gen"], Body::Noise),
    ("noise4", &["vec4 gen"], Body::Noise),
];
const SINCE_120: &[Row] = &[
    ("outerProduct", &["mat vec row"], Body::Whole(outer_product)),
    ("transpose", &["transposed mat"], Body::Whole(transpose)),
];
const DERIVATIVES: &[Row] = &[
    ("dFdx", ONE, Body::Unary(Builder::derivative_x)),
    ("dFdy", ONE, Body::Unary(Builder::derivative_y)),
    ("fwidth", ONE, Body::Unary(fwidth)),
];

/// The type that a word of a signature stands for at one size, if it has that size.
fn expand(word: &str, columns: usize, rows: usize) -> Option<Type> {
    Some(Type::Numeric(match word {
        "gen" => Numeric::vector(Scalar::Float, rows),
        "vec" if rows > 1 => Numeric::vector(Scalar::Float, rows),
        "ivec" if rows > 1 => Numeric::vector(Scalar::Int, rows),
        "bvec" if rows > 1 => Numeric::vector(Scalar::Bool, rows),
        "mat" if rows > 1 => Numeric::matrix(columns, rows),
        "transposed" => Numeric::matrix(rows, columns),
        "row" => Numeric::vector(Scalar::Float, columns),
        _ => return Type::from_keyword(word),
    }))
}

/// Every overload, some of them more than once.
pub fn all() -> impl Iterator<Item = (String, Overload)> {
    let ftransform = Overload {
        parameters: Vec::new(),
        result: Type::vec(4),
        implementation: Implementation::FixedPosition,
        availability: Availability::Only(StageKind::Vertex),
    };
    let tables = [
        (COMMON, Availability::Everywhere),
        (SINCE_120, Availability::Since120),
        (DERIVATIVES, Availability::Only(StageKind::Fragment)),
    ];
    let rows = tables.into_iter().flat_map(|(table, availability)| table.iter().map(move |row| (row, availability)));
    rows.flat_map(|(row, availability)| overloads_of(row, availability)).chain([("ftransform".into(), ftransform)])
}

fn overloads_of(row: &Row, availability: Availability) -> Vec<(String, Overload)> {
    let &(name, signatures, body) = row;
    let implementation = if let Body::Noise = body { Implementation::Noise(body) } else { Implementation::Pure(body) };
    let mut overloads = Vec::new();
    for signature in signatures {
        for (columns, rows) in (2..=4).flat_map(|columns| (1..=4).map(move |rows| (columns, rows))) {
            let types: Option<Vec<Type>> = signature.split(' ').map(|word| expand(word, columns, rows)).collect();
            if let Some(mut parameters) = types {
                let result = parameters.remove(0);
                overloads.push((name.into(), Overload { parameters, result, implementation, availability }));
            }
        }
    }
    overloads
}

fn atan(b: &mut Builder, slope: Value) -> Value {
    let one = b.constant(1.0);
    b.atan2(slope, one)
}

fn exp(b: &mut Builder, x: Value) -> Value {
    let scaled = b.mul(x, LOG2_E);
    b.exp2(scaled)
}

fn log(b: &mut Builder, x: Value) -> Value {
    let binary = b.log2(x);
    b.mul(binary, LN_2)
}

fn sign(b: &mut Builder, x: Value) -> Value {
    let sign_bit = b.and(x, -0.0);
    let unit = b.or(sign_bit, 1.0);
    let is_nonzero = b.not_equal(x, 0.0);
    b.and(is_nonzero, unit)
}

fn ceil(b: &mut Builder, x: Value) -> Value {
    let negated = b.negate(x);
    let floor = b.floor(negated);
    b.negate(floor)
}

fn modulo(b: &mut Builder, x: Value, y: Value) -> Value {
    let ratio = b.div(x, y);
    let whole = b.floor(ratio);
    let taken = b.mul(whole, y);
    b.sub(x, taken)
}

/// Shaders count on `min` and `max` giving the operand that is not NaN. The IR gives the second, which is enough when
/// one is a constant or a uniform: those are taken to be numbers.
fn extreme(b: &mut Builder, pick: fn(&mut Builder, Value, Value) -> Value, x: Value, y: Value) -> Value {
    match b.rate(x).cmp(&b.rate(y)) {
        Ordering::Less => pick(b, y, x),
        Ordering::Greater => pick(b, x, y),
        Ordering::Equal => {
            let (picked, y_is_number) = (pick(b, x, y), b.equal(y, y));
            b.select(y_is_number, picked, x)
        }
    }
}

/// This form, unlike `x + (y - x) * t`, is exact at both ends.
fn mix(b: &mut Builder, x: Value, y: Value, t: Value) -> Value {
    let rest = b.sub(1.0, t);
    let from_x = b.mul(x, rest);
    b.mul_add(y, t, from_x)
}

fn step(b: &mut Builder, edge: Value, x: Value) -> Value {
    let is_below = b.less(x, edge);
    b.select(is_below, 0.0, 1.0)
}

fn smoothstep(b: &mut Builder, low: Value, high: Value, x: Value) -> Value {
    let (offset, width) = (b.sub(x, low), b.sub(high, low));
    let t = b.div(offset, width);
    let t = b.saturate(t);
    let (square, ramp) = (b.mul(t, t), b.mul_add(t, -2.0, 3.0));
    b.mul(square, ramp)
}

fn fwidth(b: &mut Builder, x: Value) -> Value {
    let (across, up) = (b.derivative_x(x), b.derivative_y(x));
    let (across, up) = (b.abs(across), b.abs(up));
    b.add(across, up)
}

fn length(b: &mut Builder, vector: &[Value]) -> Value {
    if let [x] = *vector {
        return b.abs(x);
    }
    let square = b.dot(vector, vector);
    b.sqrt(square)
}

fn distance(b: &mut Builder, points: &[Argument]) -> Values {
    let difference = Operation::Binary(BinaryOp::Subtract).apply(b, points[0].ty, points);
    smallvec![length(b, &difference)]
}

fn cross(b: &mut Builder, arguments: &[Argument]) -> Values {
    let (x, y) = (&arguments[0].values, &arguments[1].values);
    let component = |(i, j): (usize, usize)| {
        let (plus, minus) = (b.mul(x[i], y[j]), b.mul(x[j], y[i]));
        b.sub(plus, minus)
    };
    [(1, 2), (2, 0), (0, 1)].into_iter().map(component).collect()
}

fn normalize(b: &mut Builder, arguments: &[Argument]) -> Values {
    let vector = &arguments[0].values;
    let length = length(b, vector);
    let scale = b.div(1.0, length);
    vector.iter().map(|&x| b.mul(x, scale)).collect()
}

fn faceforward(b: &mut Builder, arguments: &[Argument]) -> Values {
    let facing = b.dot(&arguments[2].values, &arguments[1].values);
    let keeps = b.less(facing, 0.0);
    let flip = b.select(keeps, 0.0, -0.0);
    arguments[0].values.iter().map(|&x| b.xor(x, flip)).collect()
}

fn reflect(b: &mut Builder, arguments: &[Argument]) -> Values {
    let (incident, normal) = (&arguments[0].values, &arguments[1].values);
    let cosine = b.dot(normal, incident);
    let factor = b.mul(cosine, -2.0);
    incident.iter().zip(normal).map(|(&i, &n)| b.mul_add(n, factor, i)).collect()
}

fn refract(b: &mut Builder, arguments: &[Argument]) -> Values {
    let (incident, normal, eta) = (&arguments[0].values, &arguments[1].values, arguments[2].values[0]);
    let cosine = b.dot(normal, incident);
    let (eta_squared, minus_sine_squared) = (b.mul(eta, eta), b.mul_add(cosine, cosine, -1.0));
    let k = b.mul_add(eta_squared, minus_sine_squared, 1.0);
    let is_reflected = b.less(k, 0.0);
    let root = b.sqrt(k);
    let factor = b.mul_add(eta, cosine, root);
    let component = |(&i, &n): (&Value, &Value)| {
        let (along, back) = (b.mul(i, eta), b.mul(n, factor));
        let refracted = b.sub(along, back);
        b.select(is_reflected, 0.0, refracted)
    };
    incident.iter().zip(normal).map(component).collect()
}

fn reduce(b: &mut Builder, combine: fn(&mut Builder, Value, Value) -> Value, vector: &[Value]) -> Values {
    smallvec![vector[1..].iter().fold(vector[0], |so_far, &next| combine(b, so_far, next))]
}

fn outer_product(b: &mut Builder, arguments: &[Argument]) -> Values {
    let (column, row) = (&arguments[0].values, &arguments[1].values);
    row.iter().flat_map(|&y| column.iter().map(move |&x| (x, y))).map(|(x, y)| b.mul(x, y)).collect()
}

fn transpose(_: &mut Builder, arguments: &[Argument]) -> Values {
    let (matrix, rows) = (&arguments[0].values, arguments[0].shape().rows);
    (0..rows).flat_map(|row| matrix.iter().skip(row).step_by(rows).copied()).collect()
}
