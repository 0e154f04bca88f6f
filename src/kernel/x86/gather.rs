//! Texel fetches. Gather instructions are slow, so squares that lie close together come from one small
//! window of the image: a few plain loads, then permutes.

use std::mem::offset_of;

use iced_x86::{Code as X86, Instruction, MemoryOperand, Register, Register::*};

use super::assembler::{Address, Label, Source, Vector, Width, at, emit};
use super::compile::{
    Compiler, IMAGE, ROW_BYTES, ROW_BYTES_32, SPARE, SPARE_32, TEMPORARIES, TEXELS, WIDE_TEMPORARIES,
};
use super::opcodes;
use crate::image::READ_AHEAD;
use crate::kernel::ir::{Inst, Value};
use crate::kernel::memory::ImageView;
use crate::kernel::op::Binary;

/// The values that want each corner of a square.
type Corners = [Option<Value>; 4];

const REVERSE: u8 = 0x1b;
const WINDOW_WIDTH: u32 = READ_AHEAD as u32;

fn image_word(offset: usize) -> Source {
    Source::Word(at(IMAGE, offset))
}

fn indexed(base: Address, index: Register) -> MemoryOperand {
    MemoryOperand::with_base_index_scale_displ_size(base.base, index, 4, base.offset, u32::from(base.offset != 0))
}

impl Compiler<'_> {
    /// Reads the words at `offsets`, each at most `last`, from `base`.
    pub fn gather(&mut self, to: Vector, base: Address, offsets: Value, last: Source) {
        let clamped = TEMPORARIES[0];
        let offsets = self.in_register(offsets, clamped);
        self.asm.binary(Binary::UnsignedMin, clamped, offsets, last);
        let (avx2, avx512) = (X86::VEX_Vpgatherdd_ymm_vm32y_ymm, X86::EVEX_Vpgatherdd_zmm_k1_vm32z);
        self.gather_all([avx2, avx512], to, indexed(base, self.asm.register(clamped)));
    }

    /// Gathers every lane. It uses register 0, which like the index must not be `to`.
    fn gather_all(&mut self, [avx2, avx512]: [X86; 2], to: Vector, from: MemoryOperand) {
        let asm = &mut self.asm;
        // A gather merges into its destination; clearing it breaks the false dependency.
        asm.binary(Binary::Xor, to, to, to);
        if asm.width == Width::Avx2 {
            let all = Vector(0);
            asm.binary(Binary::IntEqual, all, all, all);
            asm.encode(Instruction::with3(avx2, to.ymm(), from, all.ymm()));
        } else {
            emit!(asm, VEX_Kxnorw_kr_kr_kr, K1, K0, K0);
            asm.encode_masked(K1, Instruction::with2(avx512, asm.register(to), from));
        }
    }

    pub fn gather_square(&mut self, square: Value, position: Value) {
        let mut corners: Corners = [Option::None; 4];
        for (index, inst) in (square.0 + 1..).zip(&self.insts[square.index() + 1..]) {
            let Inst::Corner(_, corner) = *inst else { break };
            corners[usize::from(corner)] = Some(Value(index));
        }
        let (scattered, done) = (self.asm.label(), self.asm.label());
        emit!(self.asm, Mov_r32_rm32, ROW_BYTES_32, at(IMAGE, offset_of!(ImageView, row_words)).operand());
        emit!(self.asm, Shl_rm32_imm8, ROW_BYTES_32, 2);
        self.find_window(position, &corners, scattered);
        match self.asm.width {
            Width::Avx2 => self.read_narrow_window(&corners),
            Width::Avx512 => self.read_wide_window(&corners),
        }
        self.asm.jump(X86::Jmp_rel32_64, done);
        self.asm.place(scattered);
        self.read_scattered(position, &corners);
        self.asm.place(done);
    }

    /// Leaves the window's address in rax and the positions within it in the first temporary, if all fit.
    fn find_window(&mut self, position: Value, corners: &Corners, scattered: Label) {
        let [relative, least, other] = TEMPORARIES;
        let position = self.in_register(position, relative);
        let asm = &mut self.asm;
        let (rows, reverse_rows) = if asm.width == Width::Avx2 { (4, 0x01) } else { (WINDOW_WIDTH, REVERSE) };
        // Positions are nearly linear across a block, so its corners hold the least of them.
        asm.op(opcodes::SHUFFLE, asm.register(least), Option::None, position.into(), Some(REVERSE));
        asm.binary(Binary::Min16, least, least, position);
        asm.op(opcodes::SHUFFLE_ROWS, asm.register(other), Some(least), least.into(), Some(reverse_rows));
        asm.binary(Binary::Min16, least, least, other);
        asm.spread(least, least);
        asm.binary(Binary::Sub16, relative, position, least);
        let wants = |pair: [usize; 2]| u32::from(pair.iter().any(|&corner| corners[corner].is_some()));
        let greatest = asm.constant((WINDOW_WIDTH - 1 - wants([1, 3])) | (rows - 1 - wants([2, 3])) << 16);
        asm.binary(Binary::SubSaturate16, other, relative, greatest);
        asm.test(other);
        asm.jump(X86::Jne_rel32_64, scattered);

        emit!(asm, VEX_Vmovd_rm32_xmm, EAX, least.xmm());
        emit!(asm, Movzx_r32_rm16, SPARE_32, AX);
        emit!(asm, Shr_rm32_imm8, EAX, 16);
        emit!(asm, Imul_r32_rm32, EAX, at(IMAGE, offset_of!(ImageView, row_words)).operand());
        emit!(asm, Add_r32_rm32, EAX, SPARE_32);
        emit!(asm, Cmp_r32_rm32, EAX, at(IMAGE, offset_of!(ImageView, last)).operand());
        asm.jump(X86::Ja_rel32_64, scattered);
        emit!(asm, Lea_r64_m, RAX, indexed(at(TEXELS, 0), RAX));
    }

    /// Eight rows, in four registers.
    fn read_wide_window(&mut self, corners: &Corners) {
        let [index, result, upper_result] = TEMPORARIES;
        let window = [WIDE_TEMPORARIES[0], WIDE_TEMPORARIES[1], WIDE_TEMPORARIES[2], Vector(0)];
        let asm = &mut self.asm;
        for pair in window {
            let both = asm.register(pair);
            emit!(asm, VEX_Vmovups_ymm_ymmm256, pair.ymm(), MemoryOperand::with_base(RAX));
            let next_row = MemoryOperand::with_base_index(RAX, ROW_BYTES);
            emit!(asm, EVEX_Vinserti64x4_zmm_k1z_zmm_ymmm256_imm8, both, both, next_row, 1);
            emit!(asm, Lea_r64_m, RAX, MemoryOperand::with_base_index_scale(RAX, ROW_BYTES, 2));
        }
        let factors = asm.constant(1 | WINDOW_WIDTH << 16);
        asm.op2(opcodes::MULTIPLY_ADD_16, index, index, factors);
        let window = window.map(|pair| asm.register(pair));
        for (corner, value) in (0..).zip(corners) {
            let Some(value) = *value else { continue };
            self.define(value, result, |this, to| {
                let asm = &mut this.asm;
                let step = asm.constant(corner % 2 + corner / 2 * WINDOW_WIDTH);
                asm.binary(Binary::IntAdd, to, index, step);
                let upper_half = asm.table([32; 16]).operand();
                let (lower, upper) = (asm.register(to), asm.register(upper_result));
                emit!(asm, EVEX_Vptestmd_kr_k1_zmm_zmmm512b32, K1, lower, upper_half);
                asm.load(upper_result, to.into());
                emit!(asm, EVEX_Vpermi2d_zmm_k1z_zmm_zmmm512b32, lower, window[0], window[1]);
                emit!(asm, EVEX_Vpermi2d_zmm_k1z_zmm_zmmm512b32, upper, window[2], window[3]);
                asm.encode_masked(K1, Instruction::with2(X86::EVEX_Vmovdqa32_zmm_k1z_zmmm512, lower, upper));
            });
        }
    }

    /// Four rows, each permuted straight from memory. The column to the right is the same window, a word on.
    fn read_narrow_window(&mut self, corners: &Corners) {
        let [relative, result, row_mask] = TEMPORARIES;
        let candidate = Vector(0);
        let rows_wanted = if corners[2].or(corners[3]).is_some() { 3 } else { 4 };
        for (corner, value) in (0..).zip(corners) {
            let Some(value) = *value else { continue };
            self.define(value, result, |this, to| {
                let asm = &mut this.asm;
                let row_at = |offset| Source::Lanes(at(SPARE, offset));
                let first_row = if corner < 2 {
                    MemoryOperand::with_base(RAX)
                } else {
                    MemoryOperand::with_base_index(RAX, ROW_BYTES)
                };
                emit!(asm, Lea_r64_m, SPARE, first_row);
                asm.op2(opcodes::PERMUTE, to, relative, row_at(4 * (corner % 2)));
                for row in 1..rows_wanted {
                    emit!(asm, Add_r64_rm64, SPARE, ROW_BYTES);
                    asm.op2(opcodes::PERMUTE, candidate, relative, row_at(4 * (corner % 2)));
                    let rows_below = asm.constant((row << 16) - 1);
                    asm.binary(Binary::IntGreater, row_mask, relative, rows_below);
                    emit!(asm, VEX_Vblendvps_ymm_ymm_ymmm256_ymm, to.ymm(), to.ymm(), candidate.ymm(), row_mask.ymm());
                }
            });
        }
    }

    /// Neighbours in a row come as one 64-bit element, which halves the gathers' work.
    fn read_scattered(&mut self, position: Value, corners: &Corners) {
        let [offsets, low, high] = TEMPORARIES;
        let position = self.in_register(position, offsets);
        let asm = &mut self.asm;
        asm.op2(opcodes::MULTIPLY_ADD_16, offsets, position, image_word(offset_of!(ImageView, position_factors)));
        asm.binary(Binary::UnsignedMin, offsets, offsets, image_word(offset_of!(ImageView, last)));
        if let [Some(only), Option::None, Option::None, Option::None] = *corners {
            let from = indexed(at(TEXELS, 0), asm.register(offsets));
            let codes = [X86::VEX_Vpgatherdd_ymm_vm32y_ymm, X86::EVEX_Vpgatherdd_zmm_k1_vm32z];
            return self.define(only, low, |this, to| this.gather_all(codes, to, from));
        }
        // In this order, one in-row shuffle of the two gathered halves puts the lanes back in theirs.
        let order = match asm.width {
            Width::Avx2 => [0, 1, 4, 5, 2, 3, 6, 7, 0, 0, 0, 0, 0, 0, 0, 0],
            Width::Avx512 => [0, 1, 4, 5, 8, 9, 12, 13, 2, 3, 6, 7, 10, 11, 14, 15],
        };
        let order = Source::Lanes(asm.table(order));
        asm.load(low, order);
        asm.op2(opcodes::PERMUTE, offsets, low, offsets);
        emit!(asm, Mov_r64_rm64, RAX, TEXELS);
        for row in corners.chunks(2) {
            for half in [low, high] {
                let avx2 = self.asm.width == Width::Avx2;
                let from = indexed(at(RAX, 0), if avx2 { offsets.xmm() } else { offsets.ymm() });
                self.gather_all([X86::VEX_Vpgatherdq_ymm_vm32x_ymm, X86::EVEX_Vpgatherdq_zmm_k1_vm32y], half, from);
                let swap_halves = if avx2 { 0x01 } else { 0x4e };
                let register = self.asm.register(offsets);
                self.asm.op(opcodes::SHUFFLE_ROWS, register, Some(offsets), offsets.into(), Some(swap_halves));
            }
            for (value, words) in row.iter().zip([0x88, 0xdd]) {
                let Some(value) = *value else { continue };
                self.define(value, Vector(0), |this, to| {
                    this.asm.op(opcodes::SHUFFLE_PAIR, this.asm.register(to), Some(low), high.into(), Some(words));
                });
            }
            emit!(self.asm, Add_r64_rm64, RAX, ROW_BYTES);
        }
    }
}
