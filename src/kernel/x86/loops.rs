//! The generated function's frame: the loop over the blocks, and those of the later phases over their records.

use std::mem::offset_of;

use iced_x86::{Code as X86, MemoryOperand, Register, Register::*};

use super::Arguments;
use super::assembler::{Address, CONSTANTS, Label, Width, at, emit};
use super::compile::{
    ARGUMENTS, BLOCK, COUNT, Compiler, HALF, IMAGE, PLANES, PRIMITIVE, ROW_BYTES, SLOTS, SPARE, TEMPORARIES, TEXELS,
    UNIFORMS,
};
use crate::kernel::ir::{Inst, Value};
use crate::kernel::memory::{Block, ImageView, Lanes};

/// What the running block, or half of one, takes to the next phase: `PER_BLOCK`, then the carried vectors.
const RECORD: Register = R15;
const PER_BLOCK: [Register; 5] = [BLOCK, HALF, PLANES, PRIMITIVE, IMAGE];
const SAVED: [Register; 6] = [COUNT, CONSTANTS, HALF, SPARE, ROW_BYTES, RECORD];
/// The records should leave most of the first-level cache to pixels and texels.
const RECORDS_BYTES: usize = 6 << 10;
const FEWEST_RECORDS: usize = 8;

pub(super) fn argument(offset: usize) -> MemoryOperand {
    at(ARGUMENTS, offset).operand()
}

/// The room for records, which follows the slots.
#[derive(Clone, Copy)]
pub(super) struct Records {
    start: usize,
    vector_bytes: usize,
    bytes_each: usize,
}

impl Records {
    pub fn new(width: Width, slot_count: usize, carry_slots: usize) -> Self {
        let vector_bytes = if width == Width::Avx2 { size_of::<Lanes>() / 2 } else { size_of::<Lanes>() };
        let bytes_each = size_of::<Lanes>() + carry_slots * vector_bytes;
        Self { start: slot_count * size_of::<Lanes>(), vector_bytes, bytes_each }
    }

    pub fn carried(self, slot: u32) -> Address {
        at(RECORD, size_of::<Lanes>() + slot as usize * self.vector_bytes)
    }

    /// No block is begun from here on.
    fn limit(self) -> usize {
        self.start + (RECORDS_BYTES / self.bytes_each).max(FEWEST_RECORDS) * self.bytes_each
    }

    /// Of the slots and the records, with room for both halves of a last block.
    pub fn total_lanes(self) -> usize {
        (self.limit() + 2 * self.bytes_each).div_ceil(size_of::<Lanes>())
    }
}

impl Compiler<'_> {
    pub fn function(&mut self) {
        let asm = &mut self.asm;
        SAVED.into_iter().for_each(|register| emit!(asm, Push_r64, register));
        emit!(asm, Mov_r64_rm64, UNIFORMS, argument(offset_of!(Arguments, uniforms)));
        emit!(asm, Mov_r64_rm64, CONSTANTS, argument(offset_of!(Arguments, constants)));
        emit!(asm, Mov_r64_rm64, SLOTS, argument(offset_of!(Arguments, slots)));
        emit!(asm, Mov_r64_rm64, IMAGE, argument(offset_of!(Arguments, images)));
        emit!(asm, Mov_r64_rm64, TEXELS, at(IMAGE, offset_of!(ImageView, address)).operand());
        emit!(asm, Xor_r64_rm64, COUNT, COUNT);
        let (next_round, end_of_round) = (asm.label(), asm.label());
        asm.place(next_round);

        let insts = self.insts;
        let mut start = 0;
        for phase in insts.split_inclusive(|inst| matches!(inst, Inst::EndPhase(_))) {
            let range = start..start + phase.len();
            start = range.end;
            if range.start == 0 { self.first_phase(range.end, end_of_round) } else { self.later_phase(range) }
        }

        let asm = &mut self.asm;
        asm.place(end_of_round);
        emit!(asm, Mov_r64_rm64, RAX, argument(offset_of!(Arguments, blocks)));
        emit!(asm, Cmp_r64_rm64, RAX, argument(offset_of!(Arguments, blocks_end)));
        asm.jump(X86::Jb_rel32_64, next_round);
        emit!(asm, Mov_r64_rm64, RAX, COUNT);
        SAVED.into_iter().rev().for_each(|register| emit!(asm, Pop_r64, register));
        emit!(asm, VEX_Vzeroupper);
        emit!(asm, Retnq);
    }

    fn first_phase(&mut self, end: usize, end_of_round: Label) {
        let (asm, records) = (&mut self.asm, self.records);
        emit!(asm, Mov_r64_rm64, BLOCK, argument(offset_of!(Arguments, blocks)));
        emit!(asm, Xor_r64_rm64, HALF, HALF);
        emit!(asm, Lea_r64_m, RECORD, at(SLOTS, records.start).operand());
        let (next_block, next_half, is_full) = (asm.label(), asm.label(), asm.label());
        asm.place(next_block);
        let planes = [offset_of!(Block, planes), offset_of!(Arguments, last_planes), offset_of!(Arguments, planes)];
        let record =
            [offset_of!(Block, primitive), offset_of!(Arguments, last_primitive), offset_of!(Arguments, primitives)];
        for (register, low_half, size, [start, last, base]) in
            [(PLANES, R9D, size_of::<Lanes>(), planes), (PRIMITIVE, ECX, size_of::<u32>(), record)]
        {
            emit!(asm, Mov_r32_rm32, low_half, at(BLOCK, start).operand());
            emit!(asm, Cmp_r64_rm64, register, argument(last));
            emit!(asm, Cmova_r64_rm64, register, argument(last));
            emit!(asm, Shl_rm64_imm8, register, size.ilog2());
            emit!(asm, Add_r64_rm64, register, argument(base));
        }
        asm.place(next_half);

        self.instructions(0..end);
        let goes_on = if let Inst::EndPhase(mask) = self.insts[end - 1] { Some(mask) } else { Option::None };
        if let Some(mask) = goes_on {
            self.add_record(mask);
        }

        let asm = &mut self.asm;
        if asm.width == Width::Avx2 {
            emit!(asm, Add_rm64_imm8, PLANES, 32);
            emit!(asm, Xor_rm64_imm8, HALF, 1);
            asm.jump(X86::Jne_rel32_64, next_half);
        }
        emit!(asm, Add_rm64_imm8, BLOCK, size_of::<Block>() as i32);
        if goes_on.is_some() {
            emit!(asm, Lea_r64_m, RAX, at(SLOTS, records.limit()).operand());
            emit!(asm, Cmp_r64_rm64, RECORD, RAX);
            asm.jump(X86::Jae_rel32_64, is_full);
        }
        emit!(asm, Cmp_r64_rm64, BLOCK, argument(offset_of!(Arguments, blocks_end)));
        asm.jump(X86::Jb_rel32_64, next_block);
        asm.place(is_full);
        emit!(asm, Mov_rm64_r64, argument(offset_of!(Arguments, blocks)), BLOCK);
        emit!(asm, Mov_rm64_r64, argument(offset_of!(Arguments, records_end)), RECORD);
        emit!(asm, Lea_r64_m, RAX, at(SLOTS, records.start).operand());
        emit!(asm, Cmp_r64_rm64, RECORD, RAX);
        asm.jump(X86::Je_rel32_64, end_of_round);
    }

    /// With a mask, the record is kept only if a lane is set.
    fn add_record(&mut self, mask: Option<Value>) {
        for (index, register) in PER_BLOCK.into_iter().enumerate() {
            emit!(self.asm, Mov_rm64_r64, at(RECORD, 8 * index).operand(), register);
        }
        let next = at(RECORD, self.records.bytes_each).operand();
        let Some(mask) = mask else { return emit!(self.asm, Lea_r64_m, RECORD, next) };
        let mask = self.in_register(mask, TEMPORARIES[0]);
        self.asm.test(mask);
        emit!(self.asm, Lea_r64_m, RAX, next);
        emit!(self.asm, Cmovne_r64_rm64, RECORD, RAX);
    }

    fn later_phase(&mut self, range: std::ops::Range<usize>) {
        let asm = &mut self.asm;
        let next_record = asm.label();
        emit!(asm, Lea_r64_m, RECORD, at(SLOTS, self.records.start).operand());
        asm.place(next_record);
        for (index, register) in PER_BLOCK.into_iter().enumerate() {
            emit!(asm, Mov_r64_rm64, register, at(RECORD, 8 * index).operand());
        }
        emit!(asm, Mov_r64_rm64, TEXELS, at(IMAGE, offset_of!(ImageView, address)).operand());

        let binds = self.insts[range.clone()].iter().any(|inst| matches!(inst, Inst::BindImage { .. }));
        self.instructions(range);

        let asm = &mut self.asm;
        if binds {
            emit!(asm, Mov_rm64_r64, at(RECORD, 8 * (PER_BLOCK.len() - 1)).operand(), IMAGE);
        }
        emit!(asm, Add_rm64_imm32, RECORD, self.records.bytes_each as i32);
        emit!(asm, Cmp_r64_rm64, RECORD, argument(offset_of!(Arguments, records_end)));
        asm.jump(X86::Jb_rel32_64, next_record);
    }
}
