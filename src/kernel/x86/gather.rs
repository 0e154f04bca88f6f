//! Texel fetches. On AVX-512, squares that lie close together come from one small window of the image: a few plain
//! loads, then permutes. On AVX2, single texels that follow one another come four at a time. All else is loaded lane by
//! lane, since gather instructions are slower than that on most CPUs.

use std::mem::offset_of;

use iced_x86::Register::{AX, EAX, K1};
use iced_x86::{Instruction, MemoryOperand, Register};

use super::assembler::{Address, Label, Source, Vector, Width, at, emit};
use super::compile::{Compiler, TEMPORARIES, WIDE_TEMPORARIES};
use super::mode::*;
use super::opcodes;
use crate::image::READ_AHEAD;
use crate::kernel::ir::{Inst, Value};
use crate::kernel::memory::ImageView;
use crate::kernel::op::Binary;

/// The values that want each corner of a square.
type Corners = [Option<Value>; 4];

/// The slot through which a vector of offsets reaches the scalar registers.
const OFFSETS: Address = at(SLOTS, 0);
const REVERSE: u8 = 0x1b;
const WINDOW_SIDE: u32 = READ_AHEAD as u32;

fn image_word(offset: usize) -> Source {
    Source::Word(at(IMAGE, offset))
}

fn indexed(base: Address, index: Register) -> MemoryOperand {
    MemoryOperand::with_base_index_scale_displ_size(base.base, index, 4, base.offset, u32::from(base.offset != 0))
}

/// Where `element` leaves a lane's offset in 64-bit code.
fn offset_register(lane: usize) -> Register {
    LANE_OFFSETS[lane / 4 % 2][lane % 2]
}

impl Compiler<'_> {
    /// The current image's first word, by way of the spare register.
    pub fn texels(&mut self) -> Address {
        emit!(self.asm, LOAD, SPARE, at(IMAGE, offset_of!(ImageView, address)).operand());
        at(SPARE, 0)
    }

    /// Reads the words at `offsets`, each at most `last`, from `base`.
    pub fn gather(&mut self, to: Vector, base: Address, offsets: Value, last: Source) {
        let clamped = TEMPORARIES[0];
        let offsets = self.in_register(offsets, clamped);
        self.asm.binary(Binary::UnsignedMin, clamped, offsets, last);
        self.asm.store(OFFSETS, clamped);
        self.load_words(to, base);
    }

    /// As `gather`, with a short cut for the same offset in every lane, as a loop's counter has.
    pub fn gather_or_repeat(&mut self, to: Vector, base: Address, offsets: Value, last: Source) {
        let [clamped, _, differences] = TEMPORARIES;
        let (scattered, done) = (self.asm.label(), self.asm.label());
        let offsets = self.in_register(offsets, clamped);
        let asm = &mut self.asm;
        asm.binary(Binary::UnsignedMin, clamped, offsets, last);
        asm.spread(differences, clamped);
        asm.binary(Binary::Xor, differences, differences, clamped);
        asm.test(differences);
        asm.jump(IF_NOT_ZERO, scattered);
        emit!(asm, VEX_Vmovd_rm32_xmm, EAX, clamped.xmm());
        emit!(asm, LOAD_ADDRESS, SCRATCH, indexed(base, SCRATCH));
        asm.load(to, Source::Word(at(SCRATCH, 0)));
        asm.jump(JUMP, done);
        asm.place(scattered);
        asm.store(OFFSETS, clamped);
        self.load_words(to, base);
        self.asm.place(done);
    }

    /// The element of `base` at one lane's offset. An odd lane comes straight after the lane before it.
    fn element(&mut self, base: Address, lane: usize) -> MemoryOperand {
        let (asm, offset) = (&mut self.asm, at(OFFSETS.base, 4 * lane).operand());
        if !IS_64_BIT {
            emit!(asm, Mov_r32_rm32, EAX, offset);
            return indexed(base, SCRATCH);
        }
        // Loads from a fresh store are dear, so each brings two offsets.
        if lane.is_multiple_of(2) {
            let both = offset_register(lane + 1);
            emit!(asm, Mov_r64_rm64, both, offset);
            emit!(asm, Mov_r32_rm32, low_half(offset_register(lane)), low_half(both));
            emit!(asm, Shr_rm64_imm8, both, 32);
        }
        indexed(base, offset_register(lane))
    }

    /// Fills `to` with what `load` puts in a register for each 128 bits. It uses register 0 and `spare`.
    fn load_quarters(&mut self, to: Vector, spare: Vector, load: impl Fn(&mut Self, Register, usize)) {
        let (quarters, part) = (if self.asm.width == Width::Avx2 { 2 } else { 4 }, Vector(0).xmm());
        load(self, spare.xmm(), 0);
        for quarter in 1..quarters {
            load(self, part, quarter);
            let asm = &mut self.asm;
            let (from, to) = (asm.register(spare), asm.register(if quarter + 1 == quarters { to } else { spare }));
            match asm.width {
                Width::Avx2 => emit!(asm, VEX_Vinserti128_ymm_ymm_xmmm128_imm8, to, from, part, 1),
                Width::Avx512 => emit!(asm, EVEX_Vinserti32x4_zmm_k1z_zmm_xmmm128_imm8, to, from, part, quarter as u32),
            }
        }
    }

    /// The word at each of the stored offsets.
    fn load_words(&mut self, to: Vector, base: Address) {
        self.load_quarters(to, TEMPORARIES[0], |this, part, quarter| {
            let first = this.element(base, 4 * quarter);
            emit!(this.asm, VEX_Vmovd_xmm_rm32, part, first);
            for lane in 1..4 {
                let next = this.element(base, 4 * quarter + lane);
                emit!(this.asm, VEX_Vpinsrd_xmm_xmm_rm32_imm8, part, part, next, lane as u32);
            }
        });
    }

    pub fn gather_square(&mut self, square: Value, position: Value) {
        let mut corners: Corners = [None; 4];
        for (index, inst) in (square.0 + 1..).zip(&self.insts[square.index() + 1..]) {
            let Inst::Corner(_, corner) = *inst else { break };
            corners[usize::from(corner)] = Some(Value(index));
        }
        if self.asm.width == Width::Avx2 {
            return self.read_scattered(position, &corners);
        }
        let (scattered, done) = (self.asm.label(), self.asm.label());
        self.find_window(position, &corners, scattered);
        emit!(self.asm, Mov_r32_rm32, ROW_BYTES_32, at(IMAGE, offset_of!(ImageView, row_words)).operand());
        emit!(self.asm, Shl_rm32_imm8, ROW_BYTES_32, 2);
        self.read_window(&corners);
        self.asm.jump(JUMP, done);
        self.asm.place(scattered);
        self.read_scattered(position, &corners);
        self.asm.place(done);
    }

    /// Leaves the window's address in the scratch register and the positions within it in the first temporary, if all fit.
    fn find_window(&mut self, position: Value, corners: &Corners, scattered: Label) {
        let [relative, least, other] = TEMPORARIES;
        let position = self.in_register(position, relative);
        let asm = &mut self.asm;
        // Positions are nearly linear across a block, so its corners hold the least of them.
        asm.op(opcodes::SHUFFLE, asm.register(least), None, position.into(), Some(REVERSE));
        asm.binary(Binary::Min16, least, least, position);
        asm.op(opcodes::SHUFFLE_ROWS, asm.register(other), Some(least), least.into(), Some(REVERSE));
        asm.binary(Binary::Min16, least, least, other);
        asm.spread(least, least);
        asm.binary(Binary::Sub16, relative, position, least);
        let wants = |pair: [usize; 2]| u32::from(pair.iter().any(|&corner| corners[corner].is_some()));
        let greatest = asm.constant((WINDOW_SIDE - 1 - wants([1, 3])) | (WINDOW_SIDE - 1 - wants([2, 3])) << 16);
        asm.binary(Binary::SubSaturate16, other, relative, greatest);
        asm.test(other);
        asm.jump(IF_NOT_ZERO, scattered);

        emit!(asm, VEX_Vmovd_rm32_xmm, EAX, least.xmm());
        emit!(asm, Movzx_r32_rm16, SPARE_32, AX);
        emit!(asm, Shr_rm32_imm8, EAX, 16);
        emit!(asm, Imul_r32_rm32, EAX, at(IMAGE, offset_of!(ImageView, row_words)).operand());
        emit!(asm, Add_r32_rm32, EAX, SPARE_32);
        emit!(asm, Cmp_r32_rm32, EAX, at(IMAGE, offset_of!(ImageView, last)).operand());
        asm.jump(IF_ABOVE, scattered);
        let texels = self.texels();
        emit!(self.asm, LOAD_ADDRESS, SCRATCH, indexed(texels, SCRATCH));
    }

    /// Eight rows, in four registers.
    fn read_window(&mut self, corners: &Corners) {
        let [index, result, upper_result] = TEMPORARIES;
        let window = [WIDE_TEMPORARIES[0], WIDE_TEMPORARIES[1], WIDE_TEMPORARIES[2], Vector(0)];
        let asm = &mut self.asm;
        for pair in window {
            let both = asm.register(pair);
            emit!(asm, VEX_Vmovups_ymm_ymmm256, pair.ymm(), MemoryOperand::with_base(SCRATCH));
            let next_row = MemoryOperand::with_base_index(SCRATCH, ROW_BYTES);
            emit!(asm, EVEX_Vinserti64x4_zmm_k1z_zmm_ymmm256_imm8, both, both, next_row, 1);
            emit!(asm, LOAD_ADDRESS, SCRATCH, MemoryOperand::with_base_index_scale(SCRATCH, ROW_BYTES, 2));
        }
        let factors = asm.constant(1 | WINDOW_SIDE << 16);
        asm.op2(opcodes::MULTIPLY_ADD_16, index, index, factors);
        let window = window.map(|pair| asm.register(pair));
        for (corner, value) in (0..).zip(corners) {
            let Some(value) = *value else { continue };
            self.define(value, result, |this, to| {
                let asm = &mut this.asm;
                let step = asm.constant(corner % 2 + corner / 2 * WINDOW_SIDE);
                asm.binary(Binary::IntAdd, to, index, step);
                let upper_half = asm.table([32; 16]).operand();
                let (lower, upper) = (asm.register(to), asm.register(upper_result));
                emit!(asm, EVEX_Vptestmd_kr_k1_zmm_zmmm512b32, K1, lower, upper_half);
                asm.load(upper_result, to.into());
                emit!(asm, EVEX_Vpermi2d_zmm_k1z_zmm_zmmm512b32, lower, window[0], window[1]);
                emit!(asm, EVEX_Vpermi2d_zmm_k1z_zmm_zmmm512b32, upper, window[2], window[3]);
                asm.encode_masked(K1, Instruction::with2(EVEX_Vmovdqa32_zmm_k1z_zmmm512, lower, upper));
            });
        }
    }

    /// Neighbours in a row come as one 64-bit element, which halves the loads.
    fn read_scattered(&mut self, position: Value, corners: &Corners) {
        let [offsets, low, high] = TEMPORARIES;
        let position = self.in_register(position, offsets);
        let asm = &mut self.asm;
        asm.op2(opcodes::MULTIPLY_ADD_16, offsets, position, image_word(offset_of!(ImageView, position_factors)));
        asm.binary(Binary::UnsignedMin, offsets, offsets, image_word(offset_of!(ImageView, last)));
        asm.store(OFFSETS, offsets);
        let texels = self.texels();
        if let [Some(only), None, None, None] = *corners {
            return self.define(only, low, |this, to| this.load_texels(to, texels));
        }
        let (lower, upper) = corners.split_at(2);
        let stored = |this: &mut Self, lane| this.element(texels, lane);
        let row_words = at(IMAGE, offset_of!(ImageView, row_words)).operand();
        if IS_64_BIT && self.asm.width == Width::Avx2 {
            // Four offsets fit in registers, and serve both rows.
            let (upper_low, upper_texels) = (offsets, at(UPPER_TEXELS, 0));
            let held = |_: &mut Self, lane| indexed(upper_texels, offset_register(lane));
            emit!(self.asm, Mov_r32_rm32, EAX, row_words);
            emit!(self.asm, LOAD_ADDRESS, UPPER_TEXELS, indexed(texels, SCRATCH));
            self.load_pairs(low, 0, stored);
            self.load_pairs(upper_low, 0, held);
            self.load_pairs(high, 2, stored);
            self.split_pairs(lower, [low, high]);
            self.load_pairs(high, 2, held);
            return self.split_pairs(upper, [upper_low, high]);
        }
        for (row, is_upper) in [(lower, false), (upper, true)] {
            if is_upper {
                emit!(self.asm, Mov_r32_rm32, EAX, row_words);
                emit!(self.asm, LOAD_ADDRESS, texels.base, indexed(texels, SCRATCH));
            }
            self.load_pairs(low, 0, stored);
            self.load_pairs(high, 2, stored);
            self.split_pairs(row, [low, high]);
        }
    }

    /// Two words each for `first_lane` and the next, of every four lanes.
    fn load_pairs(&mut self, to: Vector, first_lane: usize, element: impl Fn(&mut Self, usize) -> MemoryOperand) {
        self.load_quarters(to, to, |this, part, quarter| {
            let first = element(this, 4 * quarter + first_lane);
            emit!(this.asm, VEX_Vmovq_xmm_xmmm64, part, first);
            let second = element(this, 4 * quarter + first_lane + 1);
            emit!(this.asm, VEX_Vmovhps_xmm_xmm_m64, part, part, second);
        });
    }

    /// Gives a row's left and right corner their words.
    fn split_pairs(&mut self, row: &[Option<Value>], [low, high]: [Vector; 2]) {
        for (value, words) in row.iter().zip([0x88, 0xdd]) {
            let Some(value) = *value else { continue };
            self.define(value, Vector(0), |this, to| {
                this.asm.op(opcodes::SHUFFLE_PAIR, this.asm.register(to), Some(low), high.into(), Some(words));
            });
        }
    }

    /// As `load_words`, with a short cut for a picture that is drawn at its own size. The first temporary has the offsets.
    fn load_texels(&mut self, to: Vector, base: Address) {
        if self.asm.width != Width::Avx2 {
            return self.load_words(to, base);
        }
        let [offsets, _, differences] = TEMPORARIES;
        let (scattered, done) = (self.asm.label(), self.asm.label());
        let asm = &mut self.asm;
        let columns = Source::Lanes(asm.table(std::array::from_fn(|lane| lane as u32 % 4)));
        asm.op(opcodes::SHUFFLE, differences.ymm(), None, offsets.into(), Some(0));
        asm.binary(Binary::IntAdd, differences, differences, columns);
        asm.binary(Binary::Xor, differences, differences, offsets);
        asm.test(differences);
        asm.jump(IF_NOT_ZERO, scattered);
        emit!(asm, VEX_Vmovd_rm32_xmm, EAX, offsets.xmm());
        emit!(asm, VEX_Vmovups_xmm_xmmm128, to.xmm(), indexed(base, SCRATCH));
        emit!(asm, Mov_r32_rm32, EAX, at(OFFSETS.base, 4 * 4).operand());
        emit!(asm, VEX_Vinserti128_ymm_ymm_xmmm128_imm8, to.ymm(), to.ymm(), indexed(base, SCRATCH), 1);
        asm.jump(JUMP, done);
        asm.place(scattered);
        self.load_words(to, base);
        self.asm.place(done);
    }
}
