//! Holds every back end to a plain evaluation, one lane at a time, on random programs.

use proptest::prelude::*;

use super::interpret::Interpreter;
use super::native::Native;
use super::*;
use crate::image::{Extent, Image, TexelFormat};

const BLOCKS: usize = 11;
const INPUTS: u32 = 4;
const OUTPUTS: u32 = 40;
const PLANES: u32 = INPUTS + OUTPUTS;
const SIDE: u32 = 32;

/// An instruction's kind and the choice of its operands.
type Recipe = (u8, u8, [prop::sample::Index; 3]);

/// Builds a program and, beside it, what each of its values must be in every lane.
struct Model {
    builder: Builder,
    values: Vec<(Value, Vec<u32>)>,
}

fn texel(image: u32, x: u32, y: u32) -> u32 {
    (image << 24 | y << 12 | x).wrapping_mul(2_654_435_761)
}

fn map(a: &[u32], b: &[u32], op: impl Fn(u32, u32) -> u32) -> Vec<u32> {
    a.iter().zip(b).map(|(&a, &b)| op(a, b)).collect()
}

impl Model {
    /// NaN payloads and signs are the one thing that CPUs may disagree on.
    fn push_float(&mut self, value: Value, expected: Vec<u32>) {
        let is_number = self.builder.equal(value, value);
        let value = self.builder.and(value, is_number);
        self.values.push((value, map(&expected, &expected, |a, _| a & Binary::Equal.eval(a, a))));
    }

    fn step(&mut self, (kind, choice, picks): &Recipe) {
        let [(a, ea), (b, eb), (c, ec)] = picks.map(|pick| pick.get(&self.values).clone());
        let choice = usize::from(*choice);
        let builder = &mut self.builder;
        // The builder's identities ignore NaN and the sign of zero.
        if a == b || [a, b].iter().any(|&value| builder.rate(value) == Rate::Constant) {
            return;
        }
        let mask = builder.int_greater(a, b);
        let expected_mask = map(&ea, &eb, |a, b| Binary::IntGreater.eval(a, b));
        let selected = |set: &[u32], clear: &[u32]| {
            (0..ea.len()).map(|lane| if expected_mask[lane] != 0 { set[lane] } else { clear[lane] }).collect()
        };
        match kind % 12 {
            0 => {
                let op = Unary::ALL[choice % Unary::ALL.len()];
                let value = builder.emit(Inst::Unary(op, a));
                self.push_float(value, map(&ea, &ea, |a, _| op.eval(a)));
            }
            1 => {
                let (op, bits) = (Shift::ALL[choice % Shift::ALL.len()], (choice / 16) as u8);
                self.values.push((builder.emit(Inst::Shift(op, a, bits)), map(&ea, &ea, |a, _| op.eval(a, bits))));
            }
            2 => self.values.push((builder.select(mask, b, c), selected(&eb, &ec))),
            3 => {
                let side = [Side::Left, Side::Right, Side::Bottom, Side::Top][choice % 4];
                self.values.push((builder.quad(side, a), (0..ea.len()).map(|lane| ea[side.lane(lane)]).collect()));
            }
            4 => {
                let cell = builder.cell(c);
                builder.begin_if_any(mask);
                let sum = builder.int_add(a, c);
                let merged = builder.select(mask, sum, c);
                builder.set(cell, merged);
                builder.end_if();
                self.values.push((builder.get(cell), selected(&map(&ea, &ec, u32::wrapping_add), &ec)));
            }
            5 => self.count_down((a, ea), (b, eb)),
            6 => self.sample((a, ea), (b, eb), choice),
            _ => {
                let op = Binary::ALL[choice % Binary::ALL.len()];
                let value = builder.emit(Inst::Binary(op, a, b));
                self.push_float(value, map(&ea, &eb, |a, b| op.eval(a, b)));
            }
        }
    }

    /// Each lane's own column and row, which make `sample` read texels that follow one another.
    fn add_own_size_position(&mut self) {
        let builder = &mut self.builder;
        let [x, y] = [BlockInput::X, BlockInput::Y].map(|input| {
            let coordinate = builder.emit(Inst::Block(input));
            builder.emit(Inst::Unary(Unary::TruncateToInt, coordinate))
        });
        let row = builder.emit(Inst::Shift(Shift::Left, y, 16));
        let position = |i: usize| (4 * (i / LANES) + i % 4 + ((8 + i % LANES / 4) << 16)) as u32;
        self.values.push((builder.int_add(x, row), (0..BLOCKS * LANES).map(position).collect()));
    }

    /// Adds `b` up `a & 3` times.
    fn count_down(&mut self, (a, ea): (Value, Vec<u32>), (b, eb): (Value, Vec<u32>)) {
        let builder = &mut self.builder;
        let rounds = builder.and(a, 3);
        let (left, sum) = (builder.cell(rounds), builder.cell(0));
        builder.begin_loop();
        let remaining = builder.get(left);
        let active = builder.int_greater(remaining, 0);
        builder.break_unless_any(active);
        let (old, step) = (builder.get(sum), builder.and(b, active));
        let (new, fewer) = (builder.int_add(old, step), builder.int_add(remaining, active));
        builder.set(sum, new);
        builder.set(left, fewer);
        builder.end_loop();
        self.values.push((builder.get(sum), map(&ea, &eb, |a, b| b.wrapping_mul(a & 3))));
    }

    /// Reads a square, at positions that lie close together or far apart, from the image that `b & 1` names.
    fn sample(&mut self, (a, ea): (Value, Vec<u32>), (b, eb): (Value, Vec<u32>), choice: usize) {
        let spread = [0x0001_0003, 0x0003_0003, 0x000f_000f][choice % 3];
        let corners: &[u8] = [&[0][..], &[0, 1, 2, 3], &[1, 2]][choice / 3 % 3];
        let builder = &mut self.builder;
        let (index, low_bits) = (builder.and(b, 1), builder.and(a, spread));
        let position = builder.int_add(low_bits, 0x0005_0009);
        let (pending, result) = (builder.cell(true), builder.cell(0));
        builder.begin_loop();
        let waiting = builder.get(pending);
        builder.break_unless_any(waiting);
        let binding = builder.emit(Inst::BindImage { index, mask: waiting });
        let square = builder.emit(Inst::GatherSquare { binding, position });
        let words: Vec<Value> = corners.iter().map(|&corner| builder.emit(Inst::Corner(square, corner))).collect();
        let offset = builder.and(a, 15);
        let first = builder.emit(Inst::Gather { binding, offset });
        let sum = words.into_iter().fold(first, |sum, word| builder.int_sub(word, sum));
        let (hit, old) = (builder.int_equal(binding, index), builder.get(result));
        let (new, still_waiting) = (builder.select(hit, sum, old), builder.not_and(hit, waiting));
        builder.set(result, new);
        builder.set(pending, still_waiting);
        builder.end_loop();
        let expected = map(&ea, &eb, |a, b| {
            let (x, y) = (9 + (a & spread & 0xffff), 5 + ((a & spread) >> 16));
            let words =
                corners.iter().map(|&corner| texel(b & 1, x + u32::from(corner % 2), y + u32::from(corner / 2)));
            words.fold(texel(b & 1, a & 15, 0), |sum, word| word.wrapping_sub(sum))
        });
        self.values.push((builder.get(result), expected));
    }
}

fn word() -> impl Strategy<Value = u32> {
    prop_oneof![
        any::<u32>(),
        (-300f32..300.0).prop_map(f32::to_bits),
        (-9i16..9).prop_map(|n| (f32::from(n) / 2.0).to_bits())
    ]
}

fn test_image(number: u32) -> Image {
    let mut image = Image::new(TexelFormat::Rgba8, Extent::flat(SIDE, SIDE)).unwrap();
    (0..).zip(image.words_mut()).for_each(|(i, word)| *word = texel(number, i % SIDE, i / SIDE));
    image
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn back_ends_give_the_reference_bits(
        recipes in prop::collection::vec(any::<Recipe>(), 1..150),
        inputs in prop::collection::vec(word(), BLOCKS * LANES * INPUTS as usize),
        supplied in prop::collection::vec(word(), 4),
        coverage in prop::collection::vec(any::<u64>(), BLOCKS),
    ) {
        let blocks: Vec<Block> = (0..).zip(&coverage)
            .map(|(i, &coverage)| Block { planes: i * PLANES, primitive: i, x: (4 * i) as f32, y: 8.0, coverage })
            .collect();
        let mut planes = vec![Lanes::default(); BLOCKS * PLANES as usize];
        let mut model = Model { builder: Builder::default(), values: Vec::new() };
        let mut leaf = |inst, of: &dyn Fn(usize, usize) -> u32| {
            let expected = (0..BLOCKS * LANES).map(|i| of(i / LANES, i % LANES)).collect();
            model.values.push((model.builder.emit(inst), expected));
        };
        for plane in 0..INPUTS as usize {
            let input = |block: usize, lane: usize| inputs[(plane * BLOCKS + block) * LANES + lane];
            leaf(Inst::Load { plane: plane as u32 }, &input);
            (0..BLOCKS).for_each(|b| planes[b * PLANES as usize + plane].0 = std::array::from_fn(|l| input(b, l)));
            leaf(Inst::Uniform(plane as u32), &|_, _| supplied[plane]);
        }
        leaf(Inst::Primitive(2), &|block, _| inputs[block + 2]);
        leaf(Inst::Block(BlockInput::X), &|block, lane| ((4 * block + lane % 4) as f32).to_bits());
        leaf(Inst::Block(BlockInput::Y), &|_, lane| ((8 + lane / 4) as f32).to_bits());
        model.add_own_size_position();
        let (index, indices) = model.values[0].clone();
        let index = model.builder.and(index, 7);
        let picked = model.builder.uniform_at(1, 3, index);
        model.values.push((picked, map(&indices, &indices, |i, _| supplied[1 + (i as usize & 7).min(2)])));
        recipes.iter().for_each(|recipe| model.step(recipe));

        let mut expected = planes.clone();
        let mask = model.builder.emit(Inst::Block(BlockInput::Coverage(2)));
        model.builder.emit(Inst::Count(mask));
        for (plane, (value, lanes)) in (INPUTS..PLANES).zip(model.values.iter().rev()) {
            model.builder.emit(Inst::Store { plane, value: *value, mask });
            for (i, &word) in lanes.iter().enumerate().filter(|(i, _)| coverage[i / LANES] >> (32 + i % LANES) & 1 != 0) {
                expected[i / LANES * PLANES as usize + plane as usize].0[i % LANES] = word;
            }
        }
        let count: u32 = coverage.iter().map(|bits| ((bits >> 32) as u16).count_ones()).sum();

        let kernel = Kernel::new(&model.builder.finish(&[]), 4);
        let mut uniforms = supplied.clone();
        kernel.complete_uniforms(&mut uniforms, 0);
        let images = [0, 1].map(test_image);
        let images = &images.each_ref().map(|image| ImageView::new(image, [0; IMAGE_FIELDS]));
        for level in crate::simd::all_levels() {
            for native in [None, Native::compile(&kernel.body, level)] {
                let mut planes = planes.clone();
                let memory = Memory { blocks: &blocks, planes: &mut planes, uniforms: &uniforms, primitives: &inputs, images };
                let counted = match &native {
                    Some(native) => native.run(memory, &mut Scratch::default()),
                    None => Interpreter::new(&kernel.body).run(level, memory, &mut Scratch::default()).count,
                };
                prop_assert!(planes == expected, "{level:?}, generated code: {}", native.is_some());
                prop_assert_eq!(counted, u64::from(count));
            }
        }
    }
}

fn evaluate(function: impl FnOnce(&mut Builder) -> Value) -> f32 {
    let mut builder = Builder::default();
    let result = function(&mut builder);
    builder.constant_float(result).unwrap()
}

#[test]
fn exponentials_and_logarithms_are_accurate() {
    for x in (-400..400).map(|step| step as f32 / 16.0) {
        let power = evaluate(|b| {
            let x = b.constant(x);
            b.exp2(x)
        });
        let logarithm = evaluate(|b| {
            let power = b.constant(x.exp2());
            b.log2(power)
        });
        let tolerance = if x.fract() == 0.0 { 0.0 } else { 2e-6 };
        assert!((power / x.exp2() - 1.0).abs() <= tolerance, "exp2({x}) = {power}");
        assert!((logarithm - x).abs() <= tolerance, "log2(2^{x}) = {logarithm}");
    }
}

#[test]
fn uniform_work_leaves_the_kernel() {
    let mut b = Builder::default();
    let (uniform, all) = (b.uniform(0), b.constant(true));
    let value = b.mul_add(uniform, 3.0, 1.0);
    b.emit(Inst::Store { plane: 0, value, mask: all });
    let kernel = Kernel::new(&b.finish(&[]), 1);
    let mut words = vec![2f32.to_bits()];
    kernel.complete_uniforms(&mut words, 0);
    assert_eq!(words.last(), Some(&7f32.to_bits()));
    assert!(!kernel.body.insts().iter().any(|inst| matches!(inst, Inst::Binary(..))));
}

#[test]
fn a_binding_is_shared_only_while_it_is_certainly_in_force() {
    let mut builder = Builder::default();
    let (mask, varying) = (builder.emit(Inst::Load { plane: 0 }), builder.emit(Inst::Load { plane: 1 }));
    let [image, other] = [0, 1].map(|slot| builder.emit(Inst::Uniform(slot)));
    let first = builder.bind_image(image, mask);
    assert_eq!(builder.bind_image(image, mask), first);

    builder.begin_if_any(mask);
    assert_eq!(builder.bind_image(image, mask), first);
    let inner = builder.bind_image(other, mask);
    builder.end_if();
    assert_ne!(builder.bind_image(other, mask), inner);
    let second = builder.bind_image(image, mask);
    assert_ne!(second, first);

    // A later lap may come from another image.
    builder.begin_loop();
    assert_ne!(builder.bind_image(image, mask), second);
    builder.break_unless_any(mask);
    builder.end_loop();

    assert_ne!(builder.bind_image(varying, mask), builder.bind_image(varying, mask));
}

#[test]
fn a_uniform_factor_joins_the_scale_of_an_integer() {
    let mut b = Builder::default();
    let (word, factor, all) = (b.emit(Inst::Load { plane: 0 }), b.uniform(0), b.constant(true));
    let integer = b.emit(Inst::Unary(Unary::IntToFloat, word));
    let channel = b.loose_mul(integer, 0.25);
    let value = b.mul(channel, factor);
    b.emit(Inst::Store { plane: 0, value, mask: all });
    let kernel = Kernel::new(&b.finish(&[]), 1);
    let mut words = vec![6f32.to_bits()];
    kernel.complete_uniforms(&mut words, 0);
    assert_eq!(words.last(), Some(&1.5f32.to_bits()));
    assert_eq!(kernel.body.insts().iter().filter(|inst| matches!(inst, Inst::Binary(Binary::Mul, ..))).count(), 1);
}
