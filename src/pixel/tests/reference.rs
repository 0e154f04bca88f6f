//! Conversions written plainly from the specification, a pixel at a time. The kernels must give the same bytes.

use half::f16;

use crate::pixel::*;

pub fn convert(source: Pixels, operations: &Operations, mut target: PixelsMut, encoding: &Encoding) {
    let (from, to) = (source.grid.layout, target.grid.layout);
    for (y, z) in target.size().rows() {
        for x in 0..target.size().width {
            let input = read(from, source.row(y, z), x);
            let mut output = read(to, target.row(y, z), x);
            if to.format.is_color() {
                output = convert_color(from, input, operations, to, encoding);
            }
            if from.format.has_depth() && to.format.has_depth() {
                let kept = if to.ty == Type::U24U8 { output[0] & 0xFF } else { 0 };
                output[0] = convert_depth(from.ty, input[0], operations, to.ty, encoding.precision) | kept;
            }
            if (from.format.has_stencil() && to.format.has_stencil()) || to.format.is_color_index() {
                let index = unpack_index(from.ty, input[0], &operations.index);
                output = [pack_index(index, to.ty, output[0]), 0, 0, 0];
            }
            write(to, target.row(y, z), x, output);
        }
    }
}

fn read(layout: Layout, row: &[u8], x: usize) -> [u32; 4] {
    let (size, mut units) = (layout.ty.size(), [0; 4]);
    if layout.ty == Type::Bitmap {
        let (byte, bit) = layout.bit_order.locate(x);
        return [u32::from(row[byte] & bit != 0), 0, 0, 0];
    }
    for (unit, bytes) in units.iter_mut().zip(row[layout.bytes_in(x)..layout.bytes_in(x + 1)].chunks(size)) {
        let append = |word: u32, byte: &u8| word << 8 | u32::from(*byte);
        *unit = if layout.swap_bytes { bytes.iter().fold(0, append) } else { bytes.iter().rfold(0, append) };
    }
    units
}

fn write(layout: Layout, row: &mut [u8], x: usize, units: [u32; 4]) {
    let size = layout.ty.size();
    if layout.ty == Type::Bitmap {
        let (byte, bit) = layout.bit_order.locate(x);
        return row[byte] = if units[0] & 1 == 1 { row[byte] | bit } else { row[byte] & !bit };
    }
    for (unit, bytes) in units.iter().zip(row[layout.bytes_in(x)..layout.bytes_in(x + 1)].chunks_mut(size)) {
        bytes.copy_from_slice(&unit.to_le_bytes()[..size]);
        if layout.swap_bytes {
            bytes.reverse();
        }
    }
}

fn max_of(bits: u32) -> u32 {
    u32::MAX >> (32 - bits)
}

fn bits_of(ty: Type) -> u32 {
    8 * ty.size() as u32
}

fn signed(ty: Type, unit: u32) -> i32 {
    (unit << (32 - bits_of(ty))) as i32 >> (32 - bits_of(ty))
}

fn clamp(value: f32, low: f32) -> f32 {
    if value > low { value.min(1.0) } else { low }
}

fn to_float(ty: Type, unit: u32) -> f32 {
    match ty {
        Type::F32 => f32::from_bits(unit),
        Type::F16 => f16::from_bits(unit as u16).to_f32(),
        Type::I32 => unit as i32 as f32 / i32::MAX as f32,
        Type::I8 | Type::I16 => (2 * signed(ty, unit) + 1) as f32 / max_of(bits_of(ty)) as f32,
        _ => unit as f32 / max_of(bits_of(ty)) as f32,
    }
}

fn from_float(ty: Type, value: f32, precision: Precision) -> u32 {
    let limited = match precision {
        Precision::Float => value,
        Precision::Half => f16::from_f32(value).to_f32(),
        Precision::Signed => clamp(value, -1.0),
        Precision::Unit | Precision::Depth(_) => clamp(value, 0.0),
    };
    let scaled = clamp(value, 0.0) * max_of(bits_of(ty)) as f32;
    match ty {
        Type::F32 => limited.to_bits(),
        Type::F16 => f16::from_f32(limited).to_bits().into(),
        Type::U32 => scaled as u32,
        Type::I8 | Type::I16 | Type::I32 => scaled as u32 / 2,
        _ => (scaled + 0.5) as u32,
    }
}

/// The width of each component, if they are all unsigned bytes, shorts or words.
fn whole_unsigned_bits(ty: Type) -> Option<u32> {
    match ty {
        Type::Packed(packing) => (packing.widths == [8; 4]).then_some(8),
        _ => ty.is_unsigned().then(|| bits_of(ty)),
    }
}

fn convert_color(from: Layout, units: [u32; 4], operations: &Operations, to: Layout, encoding: &Encoding) -> [u32; 4] {
    let (fields, components) = match from.ty {
        Type::Packed(packing) => {
            let fields = packing.fields().map(|field| (units[0].unbounded_shr(field.shift) & field.max(), field.max()));
            (fields.map(|(value, _)| value), fields.map(|(value, max)| value as f32 / max as f32))
        }
        ty => (units, units.map(|unit| to_float(ty, unit))),
    };
    let sums = encoding.sum_luminance && to.format.is_luminance();
    let packing = encoding.swizzle.then(to.format.packing());

    // A float would lose some of 32 bits, so unsigned values that nothing changes reach them as integers.
    if let (Some(bits), Type::U32) = (whole_unsigned_bits(from.ty), to.ty)
        && from.format.is_color()
        && operations.color.is_empty()
        && !sums
    {
        return from.format.unpacking().then(operations.swizzle).then(packing).0.map(|pick| match pick {
            Pick::At(index) => fields[usize::from(index)] * (u32::MAX / max_of(bits)),
            Pick::Zero => 0,
            Pick::One => u32::MAX,
        });
    }

    let color = match &operations.palette {
        Some(palette) if from.format.is_color_index() => {
            palette[unpack_index(from.ty, units[0], &operations.index) as usize % palette.len()]
        }
        _ => from.format.unpacking().apply(components),
    };
    let mut color = operations.color.iter().fold(operations.swizzle.apply(color), operate);
    if sums {
        color[0] = color[0] + color[1] + color[2];
    }
    let components = packing.apply(color);
    let Type::Packed(packing) = to.ty else {
        return components.map(|value| from_float(to.ty, value, encoding.precision));
    };
    let fields = packing.fields().into_iter().zip(components).take(packing.count());
    [fields.map(|(field, value)| ((clamp(value, 0.0) * field.max() as f32 + 0.5) as u32) << field.shift).sum(), 0, 0, 0]
}

fn operate(color: Rgba, operation: &ColorOperation) -> Rgba {
    std::array::from_fn(|channel| match operation {
        ColorOperation::ScaleBias(factors) => color[channel] * factors.scale[channel] + factors.bias[channel],
        ColorOperation::Matrix(columns) => (0..4).map(|term| color[term] * columns[term][channel]).sum(),
        ColorOperation::LookUp(tables) => match tables.lengths[channel] {
            0 => color[channel],
            length => {
                let entry = (clamp(color[channel], 0.0) * (length - 1) as f32 + 0.5) as u32;
                tables.values[(tables.starts[channel] + entry) as usize]
            }
        },
    })
}

fn convert_depth(from: Type, unit: u32, operations: &Operations, to: Type, precision: Precision) -> u32 {
    let (from, unit, exact_bits) = match from {
        Type::U24U8 => (Type::U32, unit & !0xFF | unit >> 24, 24),
        _ => (from, unit, bits_of(from)),
    };
    let ScaleBias { scale, bias } = operations.depth;
    let is_plain = operations.depth == ScaleBias::IDENTITY;
    let value = if is_plain { to_float(from, unit) } else { to_float(from, unit) * scale[0] + bias[0] };
    if !to.is_unsigned() && to != Type::U24U8 {
        return from_float(to, value, Precision::Unit);
    }
    let (fraction, exact_bits) = match is_plain && from.is_unsigned() {
        true => (unit * (u32::MAX / max_of(bits_of(from))), exact_bits),
        false => (from_float(Type::U32, value, Precision::Unit), 32),
    };
    let bits = match (to, precision) {
        (Type::U24U8, _) => 24,
        (Type::U32, Precision::Depth(bits)) => bits,
        _ => bits_of(to),
    };
    let rounded = match bits == 32 || bits == exact_bits {
        true => fraction >> (32 - bits),
        false => (fraction - (fraction >> bits) + (1 << (31 - bits))) >> (32 - bits),
    };
    match to {
        Type::U24U8 => rounded << 8,
        Type::U32 => rounded << (32 - bits) | (rounded << (32 - bits)).unbounded_shr(bits),
        _ => rounded,
    }
}

fn unpack_index(ty: Type, unit: u32, operations: &IndexOperations) -> u32 {
    let shift = operations.shift;
    let shifted = |index: u32| match shift > 0 {
        true => index.unbounded_shl(shift.unsigned_abs()),
        false => index.unbounded_shr(shift.unsigned_abs()),
    };
    let index = match ty {
        Type::F16 | Type::F32 => (to_float(ty, unit) * 2f32.powi(shift)) as i32 as u32,
        Type::U24U8 => shifted(unit & 0xFF),
        _ if ty.is_signed() => shifted(signed(ty, unit) as u32),
        _ => shifted(unit),
    };
    let index = index.wrapping_add_signed(operations.offset);
    operations.map.as_ref().map_or(index, |map| map[index as usize % map.len()])
}

fn pack_index(index: u32, ty: Type, old: u32) -> u32 {
    match ty {
        Type::F16 | Type::F32 => from_float(ty, index as i32 as f32, Precision::Float),
        Type::U24U8 => old & !0xFF | index & 0xFF,
        _ if ty.is_signed() => index & max_of(bits_of(ty) - 1),
        _ => index,
    }
}
