//! The generated function's frame: the loop over the tasks, and those of the later phases over their records.

use std::mem::offset_of;

use iced_x86::{MemoryOperand, Register};

use super::Arguments;
use super::assembler::{Address, Label, Width, at, emit};
use super::compile::{Compiler, TEMPORARIES};
use super::mode::*;
use super::task::Task;
use crate::kernel::ir::{Inst, Value};
use crate::kernel::memory::Lanes;

/// The records should leave most of the first-level cache to pixels and texels.
const RECORDS_BYTES: usize = 6 << 10;
const FEWEST_RECORDS: usize = 8;

pub(super) fn argument(offset: usize) -> MemoryOperand {
    at(ARGUMENTS, ARGUMENTS_OFFSET + offset).operand()
}

/// What a task takes from phase to phase. Its carried vectors follow.
#[derive(Clone, Copy)]
enum Header {
    Task,
    Image,
}

impl Header {
    fn operand(self) -> MemoryOperand {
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
        let bytes_each = (1 + carry_slots) * vector_bytes;
        Self { start: slot_count * size_of::<Lanes>(), vector_bytes, bytes_each }
    }

    pub fn carried(self, slot: u32) -> Address {
        at(RECORD, (1 + slot as usize) * self.vector_bytes)
    }

    /// No task is begun from here on.
    fn limit(self) -> usize {
        self.start + (RECORDS_BYTES / self.bytes_each).max(FEWEST_RECORDS) * self.bytes_each
    }

    /// Of the slots and the records.
    pub fn total_lanes(self) -> usize {
        self.limit().div_ceil(size_of::<Lanes>())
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
        let asm = &mut self.asm;
        emit!(asm, LOAD, SPARE, argument(offset_of!(Arguments, tasks)));
        emit!(asm, COMPARE, SPARE, argument(offset_of!(Arguments, tasks_end)));
        asm.jump(IF_BELOW, next_round);
        emit!(asm, LOAD, SCRATCH, argument(offset_of!(Arguments, count)));
        SAVED.iter().rev().for_each(|&register| emit!(asm, POP, register));
        emit!(asm, VEX_Vzeroupper);
        emit!(asm, RETURN);
    }

    fn load_task(&mut self, register: Register) {
        // Where a record is depends on the tests of the task before, so the first phase must not read from it.
        let task = if self.is_first_phase { argument(offset_of!(Arguments, tasks)) } else { Header::Task.operand() };
        emit!(self.asm, LOAD, register, task);
    }

    /// A field of the running task. 32-bit code reaches it by way of `spare`.
    pub fn task_field(&mut self, spare: Register, offset: usize) -> Address {
        if IS_64_BIT {
            return at(TASK, offset);
        }
        self.load_task(spare);
        at(spare, offset)
    }

    fn begin_task(&mut self) {
        let primitive = self.task_field(SPARE, offset_of!(Task, primitive));
        emit!(self.asm, LOAD, PRIMITIVE, primitive.operand());
        if IS_64_BIT {
            emit!(self.asm, LOAD, PLANES, at(TASK, offset_of!(Task, planes)).operand());
        }
    }

    fn first_phase(&mut self, end: usize, end_of_round: Label) {
        if IS_64_BIT {
            self.load_task(TASK);
        }
        let (asm, records) = (&mut self.asm, self.records);
        emit!(asm, LOAD_ADDRESS, RECORD, at(SLOTS, records.start).operand());
        let (next, is_full) = (asm.label(), asm.label());
        asm.place(next);
        self.begin_task();

        self.instructions(0..end);
        let goes_on = if let Inst::EndPhase(mask) = self.insts[end - 1] { Some(mask) } else { None };
        if let Some(mask) = goes_on {
            self.keep_record(mask);
        }

        let task = self.task_field(SPARE, 0).base;
        let asm = &mut self.asm;
        emit!(asm, ADD_NUMBER, task, size_of::<Task>() as i32);
        emit!(asm, STORE, argument(offset_of!(Arguments, tasks)), task);
        if goes_on.is_some() {
            emit!(asm, LOAD_ADDRESS, SCRATCH, at(SLOTS, records.limit()).operand());
            emit!(asm, COMPARE, RECORD, SCRATCH);
            asm.jump(IF_NOT_BELOW, is_full);
        }
        emit!(asm, COMPARE, task, argument(offset_of!(Arguments, tasks_end)));
        asm.jump(IF_BELOW, next);
        asm.place(is_full);
        emit!(asm, STORE, argument(offset_of!(Arguments, records_end)), RECORD);
        emit!(asm, LOAD_ADDRESS, SCRATCH, at(SLOTS, records.start).operand());
        emit!(asm, COMPARE, RECORD, SCRATCH);
        asm.jump(IF_ZERO, end_of_round);
        self.is_first_phase = false;
    }

    /// With a mask, the record is kept only if a lane is set.
    fn keep_record(&mut self, mask: Option<Value>) {
        let task = self.task_field(SPARE, 0).base;
        emit!(self.asm, STORE, Header::Task.operand(), task);
        emit!(self.asm, STORE, Header::Image.operand(), IMAGE);
        let next = at(RECORD, self.records.bytes_each).operand();
        let Some(mask) = mask else { return emit!(self.asm, LOAD_ADDRESS, RECORD, next) };
        let mask = self.in_register(mask, TEMPORARIES[0]);
        self.asm.test_mask(mask);
        emit!(self.asm, LOAD_ADDRESS, SCRATCH, next);
        emit!(self.asm, LOAD_IF_NOT_ZERO, RECORD, SCRATCH);
    }

    fn later_phase(&mut self, range: std::ops::Range<usize>) {
        let asm = &mut self.asm;
        let next_record = asm.label();
        emit!(asm, LOAD_ADDRESS, RECORD, at(SLOTS, self.records.start).operand());
        asm.place(next_record);
        emit!(asm, LOAD, IMAGE, Header::Image.operand());
        if IS_64_BIT {
            self.load_task(TASK);
        }
        self.begin_task();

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
