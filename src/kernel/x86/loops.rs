//! The generated function's frame: the loop over the blocks, and those of the later phases over their records.

use std::mem::offset_of;

use iced_x86::{MemoryOperand, Register::EAX};

use super::Arguments;
use super::assembler::{Address, Label, Width, at, emit};
use super::compile::{Compiler, TEMPORARIES};
use super::mode::*;
use crate::kernel::ir::{Inst, Value};
use crate::kernel::memory::{Block, Lanes};

/// The records should leave most of the first-level cache to pixels and texels.
const RECORDS_BYTES: usize = 6 << 10;
const FEWEST_RECORDS: usize = 8;

pub(super) fn argument(offset: usize) -> MemoryOperand {
    at(ARGUMENTS, ARGUMENTS_OFFSET + offset).operand()
}

/// What a block, or half of one, takes from phase to phase. Its carried vectors follow.
#[derive(Clone, Copy)]
pub(super) enum Header {
    Block,
    /// On AVX2, which pair of rows it is: 0 or 1.
    Half,
    Planes,
    Primitive,
    Image,
}

impl Header {
    pub fn operand(self) -> MemoryOperand {
        at(RECORD, self as usize * size_of::<usize>()).operand()
    }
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
        SAVED.iter().for_each(|&register| emit!(asm, PUSH, register));
        emit!(asm, LOAD, UNIFORMS, argument(offset_of!(Arguments, uniforms)));
        emit!(asm, LOAD, SLOTS, argument(offset_of!(Arguments, slots)));
        emit!(asm, LOAD, IMAGE, argument(offset_of!(Arguments, images)));
        if IS_64_BIT {
            emit!(asm, LOAD, CONSTANTS, argument(offset_of!(Arguments, constants)));
        }
        let (next_round, end_of_round) = (asm.label(), asm.label());
        asm.place(next_round);

        let insts = self.insts;
        let mut start = 0;
        for phase in insts.split_inclusive(|inst| matches!(inst, Inst::EndPhase(_))) {
            let range = start..start + phase.len();
            start = range.end;
            if range.start == 0 { self.first_phase(range.end, end_of_round) } else { self.later_phase(range) }
        }

        self.asm.place(end_of_round);
        self.jump_if_blocks_are_left(next_round);
        let asm = &mut self.asm;
        emit!(asm, LOAD, SCRATCH, argument(offset_of!(Arguments, count)));
        SAVED.iter().rev().for_each(|&register| emit!(asm, POP, register));
        emit!(asm, VEX_Vzeroupper);
        emit!(asm, RETURN);
    }

    fn jump_if_blocks_are_left(&mut self, to: Label) {
        emit!(self.asm, LOAD, SPARE, argument(offset_of!(Arguments, blocks)));
        emit!(self.asm, COMPARE, SPARE, argument(offset_of!(Arguments, blocks_end)));
        self.asm.jump(IF_BELOW, to);
    }

    /// Fills in the header from the next block.
    fn begin_record(&mut self) {
        let asm = &mut self.asm;
        emit!(asm, LOAD, SPARE, argument(offset_of!(Arguments, blocks)));
        emit!(asm, STORE, Header::Block.operand(), SPARE);
        let primitive =
            [offset_of!(Block, primitive), offset_of!(Arguments, last_primitive), offset_of!(Arguments, primitives)];
        let planes = [offset_of!(Block, planes), offset_of!(Arguments, last_planes), offset_of!(Arguments, planes)];
        for (register, size, [start, last, base]) in
            [(PRIMITIVE, size_of::<u32>(), primitive), (PLANES, size_of::<Lanes>(), planes)]
        {
            emit!(asm, Mov_r32_rm32, EAX, at(SPARE, start).operand());
            emit!(asm, COMPARE, SCRATCH, argument(last));
            emit!(asm, LOAD_IF_ABOVE, SCRATCH, argument(last));
            emit!(asm, MULTIPLY, register, SCRATCH, size as i32);
            emit!(asm, ADD, register, argument(base));
        }
        if asm.width == Width::Avx2 {
            emit!(asm, LOAD, SPARE, argument(offset_of!(Arguments, half)));
            emit!(asm, STORE, Header::Half.operand(), SPARE);
            emit!(asm, SHIFT_LEFT, SPARE, (size_of::<Lanes>() / 2).ilog2());
            emit!(asm, ADD, PLANES, SPARE);
        }
        emit!(asm, STORE, Header::Planes.operand(), PLANES);
    }

    fn first_phase(&mut self, end: usize, end_of_round: Label) {
        let (asm, records) = (&mut self.asm, self.records);
        emit!(asm, LOAD_ADDRESS, RECORD, at(SLOTS, records.start).operand());
        let (next, is_full) = (asm.label(), asm.label());
        asm.place(next);
        self.begin_record();

        self.instructions(0..end);
        let goes_on = if let Inst::EndPhase(mask) = self.insts[end - 1] { Some(mask) } else { None };
        if let Some(mask) = goes_on {
            self.keep_record(mask);
        }

        let asm = &mut self.asm;
        if asm.width == Width::Avx2 {
            emit!(asm, XOR_NUMBER, argument(offset_of!(Arguments, half)), 1);
            asm.jump(IF_NOT_ZERO, next);
        }
        emit!(asm, ADD_NUMBER, argument(offset_of!(Arguments, blocks)), size_of::<Block>() as i32);
        if goes_on.is_some() {
            emit!(asm, LOAD_ADDRESS, SCRATCH, at(SLOTS, records.limit()).operand());
            emit!(asm, COMPARE, RECORD, SCRATCH);
            asm.jump(IF_NOT_BELOW, is_full);
        }
        self.jump_if_blocks_are_left(next);
        let asm = &mut self.asm;
        asm.place(is_full);
        emit!(asm, STORE, argument(offset_of!(Arguments, records_end)), RECORD);
        emit!(asm, LOAD_ADDRESS, SCRATCH, at(SLOTS, records.start).operand());
        emit!(asm, COMPARE, RECORD, SCRATCH);
        asm.jump(IF_ZERO, end_of_round);
    }

    /// With a mask, the record is kept only if a lane is set.
    fn keep_record(&mut self, mask: Option<Value>) {
        emit!(self.asm, STORE, Header::Primitive.operand(), PRIMITIVE);
        emit!(self.asm, STORE, Header::Image.operand(), IMAGE);
        let next = at(RECORD, self.records.bytes_each).operand();
        let Some(mask) = mask else { return emit!(self.asm, LOAD_ADDRESS, RECORD, next) };
        let mask = self.in_register(mask, TEMPORARIES[0]);
        self.asm.test(mask);
        emit!(self.asm, LOAD_ADDRESS, SCRATCH, next);
        emit!(self.asm, LOAD_IF_NOT_ZERO, RECORD, SCRATCH);
    }

    fn later_phase(&mut self, range: std::ops::Range<usize>) {
        let asm = &mut self.asm;
        let next_record = asm.label();
        emit!(asm, LOAD_ADDRESS, RECORD, at(SLOTS, self.records.start).operand());
        asm.place(next_record);
        for (register, field) in [(PLANES, Header::Planes), (PRIMITIVE, Header::Primitive), (IMAGE, Header::Image)] {
            emit!(asm, LOAD, register, field.operand());
        }

        let binds = self.insts[range.clone()].iter().any(|inst| matches!(inst, Inst::BindImage { .. }));
        self.instructions(range);

        let asm = &mut self.asm;
        if binds {
            emit!(asm, STORE, Header::Image.operand(), IMAGE);
        }
        emit!(asm, ADD_NUMBER, RECORD, self.records.bytes_each as i32);
        emit!(asm, COMPARE, RECORD, argument(offset_of!(Arguments, records_end)));
        asm.jump(IF_BELOW, next_record);
    }
}
