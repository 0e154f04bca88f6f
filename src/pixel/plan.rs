//! Chooses the shortest chain of kernels that performs a conversion.

use std::sync::Arc;

use fearless_simd::Level;

use super::chain::{Chain, Step};
use super::kernels::{ByteSource, Kernel, Shuffle};
use super::{
    ColorOperation, Encoding, Field, Format, IndexOperations, Layout, Operations, Packing, Pick, Precision, Rgba,
    ScaleBias, Swizzle, Type,
};

const LUMINANCE_SUM: [Rgba; 4] =
    [[1.0, 0.0, 0.0, 0.0], [1.0, 1.0, 0.0, 0.0], [1.0, 0.0, 1.0, 0.0], [0.0, 0.0, 0.0, 1.0]];

/// Plans a conversion of one kind of data: colours, indices or depth.
pub fn plan(level: Level, source: Layout, operations: &Operations, target: Layout, encoding: &Encoding) -> Chain {
    let mut planner = Planner::new(source);
    if source.format.is_color() {
        planner.convert_colors(source.format, operations, target, encoding);
    } else if source.format == Format::Depth {
        planner.convert_depth(operations.depth, target.ty, encoding.precision);
    } else if let Some(palette) = operations.palette.as_deref().filter(|_| target.format.is_color()) {
        // The palette goes through the rest of the conversion once, so that each pixel is one look-up.
        let entry_size = target.bytes_in(1);
        let mut table = vec![0; palette.len() * entry_size];
        let chain = plan(level, Layout::RGBA32F, operations, target, encoding);
        chain.runner().run(bytemuck::cast_slice(palette), &mut table, palette.len());
        planner.look_up_indices(&operations.index, table, entry_size);
        return planner.finish(level, source, target);
    } else {
        planner.convert_indices(&operations.index, target);
    }
    planner.lay_out(target);
    planner.finish(level, source, target)
}

/// Four bytes in a packed word are as good as four separate bytes, in one order or the other.
fn as_bytes(ty: Type) -> Option<Swizzle> {
    match ty {
        Type::Packed(Packing { widths: [8, 8, 8, 8], reversed }) => {
            Some(Swizzle::parse(if reversed { b"xyzw" } else { b"wzyx" }))
        }
        _ => None,
    }
}

fn padded(picks: &[Pick]) -> [Pick; 4] {
    std::array::from_fn(|channel| picks.get(channel).copied().unwrap_or(Pick::Zero))
}

/// The kernels so far, and what a pixel looks like after them: `units` values of type `ty`.
struct Planner {
    steps: Vec<Step>,
    /// Shuffles wait here, so that those in a row become one.
    pending: Option<Shuffle>,
    ty: Type,
    units: usize,
}

impl Planner {
    fn new(source: Layout) -> Self {
        let mut planner = Self { steps: Vec::new(), pending: None, ty: source.ty, units: source.units() };
        if source.swap_bytes {
            planner.swap_bytes();
        }
        if source.ty == Type::Bitmap {
            planner.push(Kernel::UnpackBits(source.bit_order), Type::U8);
        } else if let Some(order) = as_bytes(source.ty) {
            (planner.ty, planner.units) = (Type::U8, 4);
            planner.pick(&order.0);
        }
        planner
    }

    /// The last steps, from pixels of the target's type in their natural byte order.
    fn lay_out(&mut self, target: Layout) {
        if let Some(order) = as_bytes(target.ty) {
            self.pick(&order.0);
            (self.ty, self.units) = (target.ty, 1);
        }
        let mut mask = match (target.format, target.ty) {
            (Format::Depth, Type::U24U8) => 0xFFFF_FF00,
            (Format::Stencil, Type::U24U8) => 0xFF,
            _ => u32::MAX,
        };
        if target.swap_bytes {
            self.swap_bytes();
            mask = mask.swap_bytes();
        }
        if target.ty == Type::Bitmap {
            self.push(Kernel::PackBits(target.bit_order), Type::Bitmap);
        } else if mask != u32::MAX {
            self.push(Kernel::Merge { mask }, self.ty);
        }
    }

    fn finish(mut self, level: Level, source: Layout, target: Layout) -> Chain {
        self.flush_shuffle();
        Chain { level, source, target, steps: self.steps }
    }

    fn convert_colors(&mut self, format: Format, operations: &Operations, target: Layout, encoding: &Encoding) {
        let unpacking = format.unpacking().then(operations.swizzle);
        let packing = encoding.swizzle.then(target.format.packing());
        let count = target.format.count();
        let ty = if as_bytes(target.ty).is_some() { Type::U8 } else { target.ty };
        let sums = encoding.sum_luminance && target.format.is_luminance();
        let untouched = operations.color.is_empty() && !sums;
        if untouched && self.convert_directly(&unpacking.then(packing).0[..count], ty, encoding.precision) {
            return;
        }
        if let ([ColorOperation::ScaleBias(factors)], Type::U8, Type::U8, false) =
            (&operations.color[..], self.ty, ty, sums)
        {
            self.pick(&unpacking.0);
            self.push(Kernel::ScaleBiasBytes(*factors), Type::U8);
            return self.pick(&packing.0[..count]);
        }
        self.decode(&unpacking.0);
        for operation in &operations.color {
            self.push(Kernel::Color(operation.clone()), Type::F32);
        }
        if sums {
            self.push(Kernel::Color(ColorOperation::Matrix(LUMINANCE_SUM)), Type::F32);
        }
        self.encode(&packing.0[..count], ty, encoding.precision);
    }

    /// Converts without expanding to four floats, if there is a way.
    fn convert_directly(&mut self, picks: &[Pick], ty: Type, precision: Precision) -> bool {
        match (self.ty, ty) {
            (from, to) if from.is_unsigned() && to.is_unsigned() && from.size() <= to.size() => self.widen_fraction(to),
            (Type::U16, Type::U8) => self.push(Kernel::ShortsToBytes, Type::U8),
            (Type::F32, Type::U8) => self.push(Kernel::FloatsToBytes, Type::U8),
            (Type::F32, Type::F32) if precision == Precision::Float => {}
            (Type::F16, Type::F32) if matches!(precision, Precision::Half | Precision::Float) => {
                self.decode(picks);
                return true;
            }
            (Type::Packed(packing), Type::U8) if self.ty.size() <= 2 => {
                self.expand_fields(packing, picks, ty);
                return true;
            }
            (Type::Packed(packing), Type::U16) => {
                self.expand_fields(packing, picks, ty);
                return true;
            }
            (Type::U16, Type::Packed(packing)) => {
                self.pick(&padded(picks));
                self.push_reshaping(Kernel::PackWideFields(packing.fields()), Type::U32, 1);
                self.truncate(ty);
                return true;
            }
            (Type::U8, Type::Packed(packing)) if ty.size() <= 2 => {
                self.pick(&padded(picks));
                self.push_reshaping(Kernel::PackFields(packing.fields()), Type::U16, 1);
                self.truncate(ty);
                return true;
            }
            _ => return false,
        }
        self.pick(picks);
        true
    }

    /// Turns packed pixels into one byte or short for each pick.
    fn expand_fields(&mut self, packing: Packing, picks: &[Pick], ty: Type) {
        let picked = padded(picks);
        let fields = picked.map(|pick| match pick {
            Pick::At(index) => packing.fields()[usize::from(index)],
            Pick::Zero | Pick::One => Field::default(),
        });
        let fill = picked.map(|pick| if pick == Pick::One { u16::MAX } else { 0 });
        let (word, kernel) = match ty {
            Type::U8 => (Type::U16, Kernel::ExpandFields { fields, fill: fill.map(|fill| fill as u8) }),
            _ => (Type::U32, Kernel::ExpandWideFields { fields, fill }),
        };
        self.zero_extend(word);
        self.push_reshaping(kernel, ty, 4);
        self.pick(&Swizzle::IDENTITY.0[..picks.len()]);
    }

    /// Turns pixels into one float for each pick.
    fn decode(&mut self, picks: &[Pick]) {
        let ty = self.ty;
        if let Type::Packed(packing) = ty {
            // Every lane gets the whole word, and masks out its own field.
            let mut masks = [1; 4];
            let words = std::array::from_fn::<_, 4, _>(|channel| match picks[channel] {
                Pick::At(index) => {
                    let field = packing.fields()[usize::from(index)];
                    masks[channel] = field.max() << field.shift;
                    Pick::At(0)
                }
                constant => constant,
            });
            self.zero_extend(Type::U32);
            self.pick(&words);
            return self.push(Kernel::UnsignedToFloat { masks }, Type::F32);
        }
        self.pick(picks);
        if ty.is_signed() {
            // A value c stands for (2c + 1) / (2^n - 1). The added one is a bit set just below c.
            let below = 4 - ty.size();
            self.resize(Type::I32, |byte| match byte.checked_sub(below) {
                Some(byte) => ByteSource::at(byte),
                None => ByteSource::Fill(if byte + 1 == below { 0x80 } else { 0 }),
            });
            let one = (u32::MAX << (8 * below)) >> 1;
            self.push(Kernel::SignedToFloat { one }, Type::F32);
            // Zero has no such code, so it is put in afterwards.
            let kept: Vec<_> =
                (0..).zip(picks).map(|(at, &pick)| if pick == Pick::Zero { pick } else { Pick::At(at) }).collect();
            self.pick(&kept);
        } else if ty != Type::F32 {
            self.zero_extend(Type::U32);
            let kernel =
                if ty == Type::F16 { Kernel::HalfToFloat } else { Kernel::UnsignedToFloat { masks: [ty.one(); 4] } };
            self.push(kernel, Type::F32);
        }
    }

    /// Turns floats into one value of `ty` for each pick.
    fn encode(&mut self, picks: &[Pick], ty: Type, precision: Precision) {
        match ty {
            Type::U8 => self.push(Kernel::FloatsToBytes, ty),
            Type::U16 => self.push(Kernel::FloatToInteger { scales: [65535.0; 4], rounding: 0.5 }, Type::U32),
            // ((2^n - 1) f - 1) / 2, rounded.
            Type::I8 | Type::I16 => {
                self.push(Kernel::FloatToInteger { scales: [ty.one() as f32 + 0.5; 4], rounding: 0.0 }, Type::U32);
            }
            Type::I32 => {
                self.push(Kernel::FloatToWord, ty);
                self.push(Kernel::ShiftOffset { shift: -1, offset: 0, mask: u32::MAX }, ty);
            }
            Type::F16 | Type::F32 => self.limit_floats(ty, precision),
            Type::Packed(packing) => return self.pack_fields(picks, packing),
            Type::U32 | Type::U24U8 | Type::Bitmap => self.push(Kernel::FloatToWord, Type::U32),
        }
        self.truncate(ty);
        self.pick(picks);
    }

    fn limit_floats(&mut self, ty: Type, precision: Precision) {
        match precision {
            Precision::Unit | Precision::Depth(_) => self.push(Kernel::Clamp { low: 0.0 }, Type::F32),
            Precision::Signed => self.push(Kernel::Clamp { low: -1.0 }, Type::F32),
            Precision::Half if ty == Type::F32 => {
                self.push(Kernel::FloatToHalf, Type::U32);
                self.push(Kernel::HalfToFloat, Type::F32);
            }
            Precision::Half | Precision::Float => {}
        }
        if ty == Type::F16 {
            self.push(Kernel::FloatToHalf, Type::U32);
        }
    }

    fn pack_fields(&mut self, picks: &[Pick], packing: Packing) {
        let fields = packing.fields();
        self.pick(&padded(picks));
        self.push(Kernel::FloatToInteger { scales: fields.map(|field| field.max() as f32), rounding: 0.5 }, Type::U32);
        self.push(Kernel::JoinFields { shifts: fields.map(|field| field.shift) }, Type::U32);
        self.pick(&[Pick::At(0)]);
        self.truncate(Type::Packed(packing));
    }

    /// Depth travels as a 32-bit fraction where it can, since a float holds only 24 bits.
    fn convert_depth(&mut self, factors: ScaleBias, ty: Type, precision: Precision) {
        let mut source_bits = 8 * self.ty.size() as u32;
        if self.ty == Type::U24U8 {
            self.resize(Type::U32, |byte| ByteSource::at(if byte == 0 { 3 } else { byte }));
            source_bits = 24;
        }
        let wants_fraction = ty.is_unsigned() || ty == Type::U24U8;
        if wants_fraction && self.ty.is_unsigned() && factors == ScaleBias::IDENTITY {
            self.widen_fraction(Type::U32);
        } else {
            self.decode(&[Pick::At(0)]);
            if let Some(operation) = factors.as_operation() {
                self.push(Kernel::Color(operation), Type::F32);
            }
            self.encode(&[Pick::At(0)], if wants_fraction { Type::U32 } else { ty }, Precision::Unit);
            source_bits = 32;
        }
        if wants_fraction {
            let bits = match (ty, precision) {
                (Type::U24U8, _) => 24,
                (Type::U32, Precision::Depth(bits)) => bits,
                _ => 8 * ty.size() as u32,
            };
            if bits < 32 && bits != source_bits {
                self.push(Kernel::RoundFraction { bits }, Type::U32);
            }
            let dropped = 4 - ty.size();
            self.resize(ty, |byte| ByteSource::at(byte + dropped));
        }
    }

    /// Turns indices into words, and applies the operations.
    fn decode_indices(&mut self, operations: &IndexOperations) {
        let mut shift = operations.shift;
        if self.ty == Type::U24U8 {
            self.truncate(Type::U8);
        }
        self.pick(&[Pick::At(0)]);
        let ty = self.ty;
        if ty.is_float() {
            self.decode(&[Pick::At(0)]);
            // Shifting before the conversion keeps the fraction bits that a left shift brings in.
            self.push(Kernel::FloatToIndex { scale: 2f32.powi(shift.clamp(-64, 64)) }, Type::U32);
            shift = 0;
        } else if ty.is_signed() && ty.size() < 4 {
            self.widen_fraction(Type::U32);
            self.push(Kernel::ExtendSign { bits: 8 * ty.size() as u32 }, Type::U32);
        } else {
            self.zero_extend(Type::U32);
        }
        if shift != 0 || operations.offset != 0 {
            self.push(Kernel::ShiftOffset { shift, offset: operations.offset, mask: u32::MAX }, Type::U32);
        }
        if let Some(map) = &operations.map {
            self.push(Kernel::LookUpWords(Arc::clone(map)), Type::U32);
        }
    }

    fn convert_indices(&mut self, operations: &IndexOperations, target: Layout) {
        self.decode_indices(operations);
        match target.ty {
            Type::F16 | Type::F32 => {
                self.push(Kernel::IndexToFloat, Type::F32);
                self.limit_floats(target.ty, Precision::Float);
            }
            ty if ty.is_signed() => self.push(Kernel::ShiftOffset { shift: 0, offset: 0, mask: ty.one() }, Type::U32),
            _ => {}
        }
        self.truncate(if target.ty == Type::Bitmap { Type::U8 } else { target.ty });
        self.pick(&target.format.packing().0[..target.units()]);
    }

    fn look_up_indices(&mut self, operations: &IndexOperations, table: Vec<u8>, entry_size: usize) {
        self.decode_indices(operations);
        let kernel = match entry_size {
            4 => Kernel::LookUpWords(bytemuck::pod_collect_to_vec(&table).into()),
            _ => Kernel::LookUpBytes { table: table.into(), entry_size },
        };
        self.push_reshaping(kernel, Type::U8, entry_size);
    }

    fn pick(&mut self, picks: &[Pick]) {
        let (size, one) = (self.ty.size(), self.ty.one().to_le_bytes());
        self.shuffle(self.ty, picks.len(), |unit, byte| match picks[unit] {
            Pick::At(index) => ByteSource::at(usize::from(index) * size + byte),
            Pick::Zero => ByteSource::Fill(0),
            Pick::One => ByteSource::Fill(one[byte]),
        });
    }

    fn swap_bytes(&mut self) {
        let last = self.ty.size() - 1;
        self.resize(self.ty, |byte| ByteSource::at(last - byte));
    }

    /// Repeating the bytes of a fraction keeps its value exactly.
    fn widen_fraction(&mut self, ty: Type) {
        let size = self.ty.size();
        self.resize(ty, |byte| ByteSource::at(byte % size));
    }

    fn zero_extend(&mut self, ty: Type) {
        let size = self.ty.size();
        self.resize(ty, |byte| if byte < size { ByteSource::at(byte) } else { ByteSource::Fill(0) });
    }

    fn truncate(&mut self, ty: Type) {
        self.resize(ty, ByteSource::at);
    }

    /// Makes each value one of type `ty`, from the bytes of the old value that `source_of` names.
    fn resize(&mut self, ty: Type, source_of: impl Fn(usize) -> ByteSource) {
        let size = self.ty.size();
        self.shuffle(ty, self.units, |unit, byte| match source_of(byte) {
            ByteSource::At(index) => ByteSource::at(unit * size + usize::from(index)),
            fill => fill,
        });
    }

    fn shuffle(&mut self, ty: Type, units: usize, source_of: impl Fn(usize, usize) -> ByteSource) {
        // Sizes are powers of two.
        let (size, size_bits) = (ty.size(), ty.size().trailing_zeros());
        let next =
            Shuffle::new(self.pixel_size(), size * units, |byte| source_of(byte >> size_bits, byte & (size - 1)));
        self.pending = Some(self.pending.map_or(next, |pending| pending.then(&next)));
        (self.ty, self.units) = (ty, units);
    }

    fn push(&mut self, kernel: Kernel, ty: Type) {
        self.push_reshaping(kernel, ty, self.units);
    }

    fn push_reshaping(&mut self, kernel: Kernel, ty: Type, units: usize) {
        self.flush_shuffle();
        (self.ty, self.units) = (ty, units);
        self.steps.push(Step { kernel, pixel_size: self.pixel_size() });
    }

    fn flush_shuffle(&mut self) {
        if let Some(shuffle) = self.pending.take().filter(|shuffle| !shuffle.is_identity()) {
            self.steps.push(Step { kernel: Kernel::Shuffle(shuffle.widen()), pixel_size: self.pixel_size() });
        }
    }

    fn pixel_size(&self) -> usize {
        self.ty.size() * self.units
    }
}
