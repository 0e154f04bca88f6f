//! Turns each of a kernel's instructions into machine code.

use std::mem::offset_of;

use iced_x86::MemoryOperand;
use iced_x86::Register::{EAX, K1};

use super::Arguments;
use super::assembler::{Address, Assembler, Label, Source, Vector, Width, at, emit};
use super::loops::{Records, argument};
use super::mode::*;
use super::opcodes::{self, Opcode};
use super::phases::{self, Phased, stays_in_memory};
use super::task::Task;
use crate::kernel::allocate::{Home, Homes};
use crate::kernel::ir::{BlockInput, Code, Inst, Value};
use crate::kernel::memory::{ImageView, Lanes};
use crate::kernel::op::{Binary, Side, Unary};

/// Registers that hold nothing between instructions. The assembler has the use of register 0.
pub(super) const TEMPORARIES: [Vector; 3] = [Vector(1), Vector(2), Vector(3)];
/// More of them, which only AVX-512 can afford.
pub(super) const WIDE_TEMPORARIES: [Vector; 3] = [Vector(4), Vector(5), Vector(6)];
/// The slots before those of spilled values.
const TEMPORARY_SLOTS: usize = 1;

pub(super) struct Compiled {
    pub text: Vec<u8>,
    pub constants: Vec<Lanes>,
    pub slot_count: usize,
}

pub(super) struct Compiler<'a> {
    pub asm: Assembler,
    pub insts: &'a [Inst],
    homes: Homes,
    first_register: u8,
    jump_targets: Vec<usize>,
    /// After each instruction.
    labels: Vec<Label>,
    pub records: Records,
    pub is_first_phase: bool,
}

pub(super) fn compile(code: &Code, width: Width) -> Option<Compiled> {
    let (first_register, registers) = if width == Width::Avx2 { (4, VECTOR_REGISTERS) } else { (7, 32) };
    let Phased { code, carry_slots } = &phases::cut(code, width);
    let homes = Homes::new(code, registers - first_register, stays_in_memory);
    let records = Records::new(width, TEMPORARY_SLOTS + homes.slot_count, *carry_slots);
    let mut asm = Assembler::new(
        width,
        code.insts.iter().filter(|inst| matches!(inst, Inst::Const(_) | Inst::UniformAt { .. })).count(),
    );
    let labels = code.insts.iter().map(|_| asm.label()).collect();
    let mut compiler = Compiler {
        asm,
        insts: &code.insts,
        homes,
        first_register,
        jump_targets: code.jump_targets(),
        labels,
        records,
        is_first_phase: true,
    };
    compiler.function();
    let (text, constants) = compiler.asm.finish()?;
    Some(Compiled { text, constants, slot_count: records.total_lanes() })
}

impl Compiler<'_> {
    pub fn instructions(&mut self, range: std::ops::Range<usize>) {
        for index in range {
            self.instruction(Value(index as u32));
            self.asm.place(self.labels[index]);
        }
    }

    fn plane(&mut self, plane: u32) -> Address {
        if PLANES == SCRATCH {
            let planes = self.task_field(SCRATCH, offset_of!(Task, planes));
            emit!(self.asm, LOAD, PLANES, planes.operand());
        }
        at(PLANES, plane as usize * size_of::<Lanes>())
    }

    fn place_of(&self, home: Home) -> Option<Source> {
        match home {
            Home::None => None,
            Home::Register(index) => Some(Vector(self.first_register + index).into()),
            Home::Slot(slot) => Some(Source::Lanes(at(SLOTS, (TEMPORARY_SLOTS + slot as usize) * size_of::<Lanes>()))),
        }
    }

    pub fn source(&mut self, value: Value) -> Source {
        let word = |base, first: usize, word: u32| Source::Word(at(base, first + 4 * word as usize));
        match self.insts[value.index()] {
            Inst::Const(bits) => self.asm.constant(bits),
            Inst::Uniform(index) => word(UNIFORMS, 0, index),
            Inst::Primitive(index) => word(PRIMITIVE, 0, index),
            Inst::ImageField { field, .. } => word(IMAGE, offset_of!(ImageView, fields), field.into()),
            Inst::Carry { slot, .. } => Source::Lanes(self.records.carried(slot)),
            _ => self.place_of(self.homes.of(value)).expect("an operand has a result"),
        }
    }

    pub fn in_register(&mut self, value: Value, spare: Vector) -> Vector {
        let source = self.source(value);
        self.asm.in_register(source, spare)
    }

    /// Has `write` put a result in a register, and brings it to its home. A spilled one passes through `spare`.
    pub fn define(&mut self, value: Value, spare: Vector, write: impl FnOnce(&mut Self, Vector)) {
        match self.place_of(self.homes.of(value)) {
            Some(Source::Register(register)) => write(self, register),
            Some(Source::Lanes(slot)) => {
                write(self, spare);
                self.asm.store(slot, spare);
            }
            _ => {}
        }
    }

    fn instruction(&mut self, value: Value) {
        let [first, second, _] = TEMPORARIES;
        let jump_target = self.labels[self.jump_targets[value.index()]];
        match self.insts[value.index()] {
            Inst::IfAny(mask) | Inst::BreakUnlessAny(mask) => {
                let mask = self.in_register(mask, first);
                self.asm.test_mask(mask);
                self.asm.jump(IF_ZERO, jump_target);
            }
            Inst::Else | Inst::EndLoop => self.asm.jump(JUMP, jump_target),
            Inst::Set(cell, from) => match (self.place_of(self.homes.of_cell(cell)), self.source(from)) {
                (Some(to), from) if to == from => {}
                (Some(Source::Register(register)), from) => self.asm.load(register, from),
                (Some(Source::Lanes(slot)), from) => {
                    let from = self.asm.in_register(from, first);
                    self.asm.store(slot, from);
                }
                _ => {}
            },
            Inst::Store { plane, value, mask } => {
                let plane = self.plane(plane);
                let stored = if self.insts[mask.index()] == Inst::Const(u32::MAX) {
                    self.in_register(value, first)
                } else {
                    // A masked store would stall the next block's load of the same pixels.
                    let (mask, value) = (self.source(mask), self.source(value));
                    self.select(second, mask, value, Source::Lanes(plane));
                    second
                };
                self.asm.store(plane, stored);
            }
            Inst::Count(mask) => {
                let mask = self.in_register(mask, first);
                self.asm.mask_bits(mask);
                emit!(self.asm, Popcnt_r32_rm32, EAX, EAX);
                emit!(self.asm, ADD_TO_MEMORY, argument(offset_of!(Arguments, count)), SCRATCH);
            }
            Inst::GatherSquare { position, .. } => self.gather_square(value, position),
            Inst::Corner(..) | Inst::EndPhase(_) => {}
            Inst::Get(cell) if self.homes.of(value) == self.homes.of_cell(cell) => {}
            Inst::Carry { value, slot } => {
                let value = self.in_register(value, first);
                self.asm.store(self.records.carried(slot), value);
            }
            inst => self.define(value, second, |this, to| this.compute(inst, to)),
        }
    }

    /// `to` may be the register of an operand, or the second temporary.
    fn compute(&mut self, inst: Inst, to: Vector) {
        let spare = TEMPORARIES[0];
        let register = self.asm.register(to);
        match inst {
            Inst::Unary(op, a) => {
                const DOWN_WITHOUT_EXCEPTIONS: u8 = 9;
                let a = self.source(a);
                let immediate = (op == Unary::Floor).then_some(DOWN_WITHOUT_EXCEPTIONS);
                self.asm.op(opcodes::unary(op), register, None, a, immediate);
            }
            Inst::Binary(op, a, b) => {
                let (mut a, mut b) = (self.source(a), self.source(b));
                if op.commutes() && !matches!(a, Source::Register(_)) {
                    (a, b) = (b, a);
                }
                let a = self.asm.in_register(a, spare);
                self.asm.binary(op, to, a, b);
            }
            Inst::Shift(op, a, bits) => {
                let a = self.in_register(a, spare);
                self.asm.shift(op, to, a, bits);
            }
            Inst::Select { mask, set, clear } => {
                let [mask, set, clear] = [mask, set, clear].map(|value| self.source(value));
                self.select(to, mask, set, clear);
            }
            Inst::Quad(side, a) => {
                let a = self.in_register(a, spare);
                self.quad(side, to, a);
            }
            Inst::Get(cell) => {
                if let Some(from) = self.place_of(self.homes.of_cell(cell)) {
                    self.asm.load(to, from);
                }
            }
            Inst::Load { plane } | Inst::Peek { plane } => {
                let plane = self.plane(plane);
                self.asm.load(to, Source::Lanes(plane));
            }
            Inst::Block(input) => self.block_input(input, to),
            Inst::BindImage { index, mask } => self.bind_image(index, mask, to),
            Inst::Gather { offset, .. } => {
                let texels = self.texels();
                self.gather(to, texels, offset, Source::Word(at(IMAGE, offset_of!(ImageView, last))));
            }
            Inst::UniformAt { first, count, index } => {
                let last = self.asm.constant(count.saturating_sub(1));
                self.gather_or_repeat(to, at(UNIFORMS, 4 * first as usize), index, last);
            }
            _ => unreachable!("{inst:?} is left in a kernel"),
        }
    }

    /// `to` may be any operand's register, or the second temporary.
    fn select(&mut self, to: Vector, mask: Source, set: Source, clear: Source) {
        let [first, _, third] = TEMPORARIES;
        if self.asm.width == Width::Avx2 {
            let [mask, set, clear] = [(mask, first), (set, Vector(0)), (clear, third)]
                .map(|(source, spare)| self.asm.in_register(source, spare).ymm());
            return emit!(self.asm, VEX_Vblendvps_ymm_ymm_ymmm256_ymm, to.ymm(), clear, set, mask);
        }
        // The instruction overwrites its first operand, and only its last may be in memory.
        let operands = [mask, set, clear];
        let mut order = [0, 1, 2];
        order.sort_by_key(|&i| match operands[i] {
            Source::Register(register) if register == to => 0,
            Source::Register(_) => 2,
            _ => 3,
        });
        if operands[order[0]] != to.into() && !matches!(operands[order[1]], Source::Register(_)) {
            order.swap(0, 1);
        }
        let mut truth = [0u8; 3];
        order.iter().zip([0xf0, 0xcc, 0xaa]).for_each(|(&operand, column)| truth[operand] = column);
        self.asm.load(to, operands[order[0]]);
        let middle = self.asm.in_register(operands[order[1]], first);
        let code = EVEX_Vpternlogd_zmm_k1z_zmm_zmmm512b32_imm8;
        let table = truth[0] & truth[1] | !truth[0] & truth[2];
        let opcode = Opcode { avx2: code, avx512: code, broadcasts: true };
        self.asm.op(opcode, self.asm.register(to), Some(middle), operands[order[2]], Some(table));
    }

    fn quad(&mut self, side: Side, to: Vector, a: Vector) {
        let asm = &mut self.asm;
        let (opcode, order) = match (side, asm.width) {
            (Side::Left, _) => (opcodes::SHUFFLE_PAIR, 0xa0),
            (Side::Right, _) => (opcodes::SHUFFLE_PAIR, 0xf5),
            (Side::Bottom, Width::Avx512) => (opcodes::SHUFFLE_ROWS, 0xa0),
            (Side::Top, Width::Avx512) => (opcodes::SHUFFLE_ROWS, 0xf5),
            // Early Zen CPUs take much longer over a permute of the two halves.
            (Side::Bottom, Width::Avx2) => {
                return emit!(asm, VEX_Vinserti128_ymm_ymm_xmmm128_imm8, to.ymm(), a.ymm(), a.xmm(), 1);
            }
            (Side::Top, Width::Avx2) => {
                emit!(asm, VEX_Vextracti128_xmmm128_ymm_imm8, to.xmm(), a.ymm(), 1);
                return emit!(asm, VEX_Vinserti128_ymm_ymm_xmmm128_imm8, to.ymm(), to.ymm(), to.xmm(), 1);
            }
        };
        asm.op(opcode, asm.register(to), Some(a), a.into(), Some(order));
    }

    /// The task's coordinate at `offset`, plus each lane's `step`.
    fn coordinate(&mut self, to: Vector, offset: usize, step: fn(usize) -> usize) {
        let first = self.task_field(SPARE, offset);
        let steps = self.asm.table(std::array::from_fn(|lane| (step(lane) as f32).to_bits()));
        self.asm.load(to, Source::Word(first));
        self.asm.binary(Binary::Add, to, to, Source::Lanes(steps));
    }

    fn block_input(&mut self, input: BlockInput, to: Vector) {
        match input {
            BlockInput::X => self.coordinate(to, offset_of!(Task, x), |lane| lane % 4),
            BlockInput::Y => self.coordinate(to, offset_of!(Task, y), |lane| lane / 4),
            BlockInput::Coverage(sample) => {
                let coverage = self.task_field(SPARE, offset_of!(Task, coverage) + 2 * usize::from(sample % 4));
                let asm = &mut self.asm;
                if asm.width == Width::Avx512 {
                    emit!(asm, VEX_Kmovw_kr_km16, K1, coverage.operand());
                    return emit!(asm, EVEX_Vpmovm2d_zmm_kr, asm.register(to), K1);
                }
                let bits = Source::Lanes(asm.table(std::array::from_fn(|lane| 1 << (lane % 8))));
                emit!(asm, VEX_Vpbroadcastb_ymm_xmmm8, to.ymm(), coverage.operand());
                asm.binary(Binary::And, to, to, bits);
                asm.binary(Binary::IntEqual, to, to, bits);
            }
        }
    }

    fn bind_image(&mut self, index: Value, mask: Value, to: Vector) {
        let [first, _, third] = TEMPORARIES;
        let picked = match self.source(index) {
            Source::Word(word) => word,
            index => {
                let (index, mask) = (self.asm.in_register(index, first), self.in_register(mask, third));
                self.asm.store(at(SLOTS, 0), index);
                self.asm.mask_bits(mask);
                emit!(self.asm, Tzcnt_r32_rm32, EAX, EAX);
                emit!(self.asm, And_rm32_imm8, EAX, 15);
                emit!(self.asm, LOAD_ADDRESS, SPARE, MemoryOperand::with_base_index_scale(SLOTS, SCRATCH, 4));
                at(SPARE, 0)
            }
        };
        let asm = &mut self.asm;
        asm.load(to, Source::Word(picked));
        emit!(asm, Mov_r32_rm32, EAX, picked.operand());
        emit!(asm, COMPARE, SCRATCH, argument(offset_of!(Arguments, last_image)));
        emit!(asm, LOAD_IF_ABOVE, SCRATCH, argument(offset_of!(Arguments, last_image)));
        emit!(asm, MULTIPLY, IMAGE, SCRATCH, size_of::<ImageView>() as i32);
        emit!(asm, ADD, IMAGE, argument(offset_of!(Arguments, images)));
    }
}
