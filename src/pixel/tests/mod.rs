mod cases;
mod guarded;
mod reference;

use half::f16;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use self::cases::{Case, Side};
use self::guarded::with_guarded_copy;
use super::convert::convert_on;
use super::*;
use crate::simd::all_levels;

/// The memory of one side: random bytes, but for floats, which lie around the range that matters.
fn random_memory(side: &Side, size: Size, mut seed: u32) -> (Vec<u8>, Placement) {
    let (format, ty) = side.layout;
    let placement = side.modes.place(format, ty, size).unwrap();
    let mut bytes = vec![0; placement.span.len()];
    for unit in bytes.chunks_mut(ty.size()) {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let number = (seed as f32 / u32::MAX as f32 * 2.0 - 0.5)
            * if format.is_color() || format.has_depth() { 1.0 } else { 300.0 };
        let word = match ty {
            Type::F32 => number.to_bits(),
            Type::F16 => f16::from_f32(number).to_bits().into(),
            _ => seed.rotate_left(16),
        };
        unit.copy_from_slice(&word.to_le_bytes()[..unit.len()]);
        if side.modes.swap_bytes {
            unit.reverse();
        }
    }
    (bytes, placement)
}

/// The whole target is compared, so a write between rows fails too.
fn check(case: &Case) {
    let (source, from) = random_memory(&case.source, case.size, case.seed);
    let (target, to) = random_memory(&case.target, case.size, !case.seed);
    let mut expected = target.clone();
    let Case { operations, encoding, .. } = case;
    reference::convert(
        View { bytes: &source, grid: from.grid },
        operations,
        View { bytes: &mut expected, grid: to.grid },
        encoding,
    );

    with_guarded_copy(&source, |source| {
        with_guarded_copy(&target, |bytes| {
            for level in all_levels() {
                bytes.copy_from_slice(&target);
                convert_on(
                    level,
                    View { bytes: source, grid: from.grid },
                    operations,
                    View { bytes, grid: to.grid },
                    encoding,
                );
                let difference = bytes.iter().zip(&expected).position(|(actual, expected)| actual != expected);
                assert_eq!(difference, None, "the first byte that differs with {level:?}");
            }
        })
    });
}

fn plain_case(from: (Format, Type), to: (Format, Type), size: Size) -> Case {
    let side = |layout| Side { layout, modes: StorageModes::default() };
    Case {
        source: side(from),
        target: side(to),
        size,
        operations: Operations::default(),
        encoding: Encoding::CLAMPED,
        seed: 1,
    }
}

/// Converts a row on every instruction set, which must agree.
fn converted<From: bytemuck::Pod, To: bytemuck::Pod>(
    values: &[From],
    from: Layout,
    to: Layout,
    encoding: Encoding,
) -> Vec<To> {
    let size = Size::flat(size_of_val(values) / from.bytes_in(1), 1);
    let results = all_levels().map(|level| {
        let mut bytes = vec![0; to.bytes_in(size.width)];
        let source = View::tight(bytemuck::cast_slice(values), from, size);
        convert_on(level, source, &Operations::default(), View::tight(&mut bytes[..], to, size), &encoding);
        bytes
    });
    let results: Vec<_> = results.collect();
    assert!(results.iter().all(|result| *result == results[0]), "the instruction sets disagree");
    bytemuck::pod_collect_to_vec(&results[0])
}

fn packed_format(packing: Packing) -> Format {
    if packing.count() == 3 { Format::Rgb } else { Format::Rgba }
}

fn red(ty: Type) -> Layout {
    Layout::new(Format::Red, ty)
}

#[test]
fn every_instruction_set_matches_the_reference() {
    let config = Config { cases: 6000, failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let outcome = runner.run(&cases::case(), |case| {
        check(&case);
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn every_colour_layout_converts_to_and_from_every_stored_one() {
    for client in cases::color_layouts() {
        for stored in [Type::U8, Type::U16, Type::F32].map(|ty| (Format::Rgba, ty)) {
            check(&plain_case(client, stored, Size::flat(71, 2)));
            check(&plain_case(stored, client, Size::flat(71, 2)));
        }
    }
}

#[test]
fn images_that_are_split_between_threads_match_the_reference() {
    for size in [Size::flat(601, 507), Size { width: 130, height: 101, depth: 23 }] {
        check(&plain_case((Format::Bgr, Type::U8), (Format::Rgba, Type::U8), size));
        check(&plain_case((Format::Rgba, Type::U16), (Format::Rgb, Type::U8), size));
    }
}

#[test]
fn rows_that_overlap_are_written_in_order() {
    let mut case = plain_case((Format::Rgba, Type::U8), (Format::Bgra, Type::U8), Size::flat(600, 500));
    case.target.modes.row_length = 100;
    check(&case);
}

#[test]
fn every_short_rounds_to_the_nearest_byte() {
    let shorts: Vec<u16> = (0..=u16::MAX).collect();
    let nearest = |value: u32, max: u32| ((value * 510 + max) / (2 * max)) as u8;
    let bytes: Vec<u8> = converted(&shorts, red(Type::U16), red(Type::U8), Encoding::CLAMPED);
    assert!(shorts.iter().zip(bytes).all(|(&short, byte)| byte == nearest(short.into(), 65535)));

    for packing in cases::packings().filter(|&packing| Type::Packed(packing).size() == 2) {
        let format = packed_format(packing);
        let texels: Vec<[u8; 4]> =
            converted(&shorts, Layout::new(format, Type::Packed(packing)), Layout::RGBA8, Encoding::CLAMPED);
        for (&short, texel) in shorts.iter().zip(texels) {
            let expected = packing.fields().map(|field| match field.bits {
                0 => u8::MAX,
                _ => nearest(u32::from(short) >> field.shift & field.max(), field.max()),
            });
            assert_eq!(texel, expected, "{short:#06x} as {packing:?}");
        }
    }
}

#[test]
fn every_integer_becomes_the_nearest_float() {
    let shorts: Vec<u16> = (0..=u16::MAX).collect();
    let scalars = [Type::U8, Type::I8, Type::U16, Type::I16].map(red);
    let packed = cases::packings().map(|packing| Layout::new(packed_format(packing), Type::Packed(packing)));
    for layout in scalars.into_iter().chain(packed) {
        let actual: Vec<u8> = converted(&shorts, layout, Layout::RGBA32F, Encoding::UNCLAMPED);
        let (mut expected, size) = (vec![0; actual.len()], Size::flat(actual.len() / 16, 1));
        let source = View::tight(bytemuck::cast_slice(&shorts), layout, size);
        let target = View::tight(&mut expected[..], Layout::RGBA32F, size);
        reference::convert(source, &Operations::default(), target, &Encoding::UNCLAMPED);
        assert!(actual == expected, "{layout:?}");
    }
}

#[test]
fn every_packed_field_converts_to_and_from_shorts_as_the_reference_does() {
    fn compare<From: bytemuck::Pod>(values: &[From], from: Layout, to: Layout) {
        let actual: Vec<u8> = converted(values, from, to, Encoding::CLAMPED);
        let (mut expected, size) = (vec![0; actual.len()], Size::flat(actual.len() / to.bytes_in(1), 1));
        let source = View::tight(bytemuck::cast_slice(values), from, size);
        let target = View::tight(&mut expected[..], to, size);
        reference::convert(source, &Operations::default(), target, &Encoding::CLAMPED);
        assert!(actual == expected, "{from:?} to {to:?}");
    }
    let greys: Vec<[u16; 4]> = (0..=u16::MAX).map(|short| [short; 4]).collect();
    let words: Vec<u32> = (0..1 << 12).flat_map(|bits| [bits, bits << 10, bits << 20]).collect();
    let shorts = Layout::new(Format::Rgba, Type::U16);
    for packing in cases::packings() {
        let packed = Layout::new(packed_format(packing), Type::Packed(packing));
        compare(&greys, shorts, packed);
        compare(&words, packed, shorts);
    }
}

#[test]
fn halves_convert_as_the_standard_says() {
    let halves: Vec<u16> = (0..=u16::MAX).filter(|&bits| !f16::from_bits(bits).is_nan()).collect();
    let floats: Vec<f32> = converted(&halves, red(Type::F16), red(Type::F32), Encoding::UNCLAMPED);
    assert!(halves.iter().zip(floats).all(|(&bits, float)| float.to_bits() == f16::from_bits(bits).to_f32().to_bits()));

    // Every float with 12 bits of mantissa, which includes all ties, and its neighbours.
    let floats = (0..1u32 << 21).flat_map(|high| [(high << 11).wrapping_sub(1), high << 11, (high << 11) + 1]);
    let floats: Vec<f32> = floats.map(f32::from_bits).collect();
    let halves: Vec<u16> = converted(&floats, red(Type::F32), red(Type::F16), Encoding::UNCLAMPED);
    for (&float, half) in floats.iter().zip(halves) {
        assert!(
            half == f16::from_f32(float).to_bits() || (float.is_nan() && f16::from_bits(half).is_nan()),
            "{float:e}"
        );
    }
}

#[test]
fn values_that_are_not_numbers_clamp_to_the_range() {
    let floats = [f32::NAN, -f32::NAN, f32::INFINITY, f32::NEG_INFINITY, f32::MAX, -0.0];
    assert_eq!(converted::<_, u8>(&floats, red(Type::F32), red(Type::U8), Encoding::CLAMPED), [0, 0, 255, 0, 255, 0]);
    assert_eq!(converted::<_, u32>(&floats, red(Type::F32), red(Type::U32), Encoding::CLAMPED), [0, 0, !0, 0, !0, 0]);
}

#[test]
fn signed_values_follow_the_formula_and_survive_a_round_trip() {
    let floats: Vec<f32> = converted(&[-128i8, -1, 0, 127], red(Type::I8), red(Type::F32), Encoding::UNCLAMPED);
    assert_eq!(floats, [-1.0, -1.0 / 255.0, 1.0 / 255.0, 1.0]);
    let shorts: Vec<i16> = (0..=i16::MAX).collect();
    let floats: Vec<f32> = converted(&shorts, red(Type::I16), red(Type::F32), Encoding::UNCLAMPED);
    assert_eq!(converted::<_, i16>(&floats, red(Type::F32), red(Type::I16), Encoding::CLAMPED), shorts);
}

#[test]
fn depth_of_24_bits_survives_a_trip_through_words() {
    let depths: Vec<u32> = (0..1 << 24).step_by(97).chain([0xFF_FFFF]).map(|depth| depth << 8).collect();
    let words: Vec<u32> = converted(&depths, Layout::DEPTH24, Layout::new(Format::Depth, Type::U32), Encoding::CLAMPED);
    assert_eq!((words[0], words[words.len() - 1]), (0, u32::MAX));
    assert_eq!(
        converted::<_, u32>(&words, Layout::new(Format::Depth, Type::U32), Layout::DEPTH24, Encoding::CLAMPED),
        depths
    );
}

#[test]
fn an_image_spans_its_pixels_and_no_padding_after_them() {
    let modes = StorageModes {
        row_length: 7,
        image_height: 5,
        skip_pixels: 2,
        skip_rows: 1,
        skip_images: 1,
        ..StorageModes::default()
    };
    let placement = modes.place(Format::Rgb, Type::U8, Size { width: 3, height: 2, depth: 2 }).unwrap();
    assert_eq!((placement.grid.row_stride, placement.grid.layer_stride), (24, 120));
    assert_eq!(placement.span, 150..150 + 120 + 24 + 9);

    let huge = StorageModes { row_length: u32::MAX, image_height: u32::MAX, skip_images: 1, ..modes };
    assert!(huge.place(Format::Rgba, Type::F32, Size::flat(1, 1)).is_none());
}
