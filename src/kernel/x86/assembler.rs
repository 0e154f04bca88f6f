//! Encodes instructions for either vector width, with labels and a pool of constants.

use iced_x86::{Code, Encoder, IcedError, Instruction, MemoryOperand, Register};
use rustc_hash::FxHashMap;

use super::mode::{CONSTANTS, IS_64_BIT};
use super::opcodes::{self, Opcode};
use crate::kernel::memory::{LANES, Lanes};
use crate::kernel::op::{Binary, Shift};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Width {
    /// A block makes two tasks, one for each pair of rows.
    Avx2,
    Avx512,
}

/// A vector register's number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Vector(pub u8);

impl Vector {
    pub fn xmm(self) -> Register {
        Register::XMM0 + u32::from(self.0)
    }

    pub fn ymm(self) -> Register {
        Register::YMM0 + u32::from(self.0)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Address {
    pub base: Register,
    pub offset: i64,
}

pub(super) const fn at(base: Register, offset: usize) -> Address {
    Address { base, offset: offset as i64 }
}

impl Address {
    pub fn operand(self) -> MemoryOperand {
        match self.base {
            Register::None => MemoryOperand::with_displ(self.offset as u64, 4),
            base => MemoryOperand::with_base_displ(base, self.offset),
        }
    }
}

/// Where an operand is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Source {
    Register(Vector),
    Lanes(Address),
    /// One word for all lanes.
    Word(Address),
}

impl From<Vector> for Source {
    fn from(register: Vector) -> Self {
        Self::Register(register)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Label(usize);

/// More than the tables and constants that the code generator adds of itself.
const OWN_CONSTANTS: usize = 32;
/// Holds a word from memory for the one instruction that cannot broadcast it.
const BROADCAST_TEMPORARY: Vector = Vector(0);

pub(super) struct Assembler {
    pub width: Width,
    encoder: Encoder,
    length: usize,
    failed: bool,
    labels: Vec<usize>,
    /// The end of each jump, and where it goes.
    jumps: Vec<(usize, Label)>,
    /// They never move, since 32-bit code holds their addresses.
    constants: Vec<Lanes>,
    constant_indices: FxHashMap<[u32; LANES], usize>,
}

/// Encodes one instruction from its name in `mode` and its operands.
macro_rules! emit {
    ($asm:expr, $code:ident) => { $asm.encode(Ok(iced_x86::Instruction::with(super::mode::$code))) };
    ($asm:expr, $code:ident, $a:expr) => { emit!(@ $asm, with1, $code, $a) };
    ($asm:expr, $code:ident, $a:expr, $b:expr) => { emit!(@ $asm, with2, $code, $a, $b) };
    ($asm:expr, $code:ident, $a:expr, $b:expr, $c:expr) => { emit!(@ $asm, with3, $code, $a, $b, $c) };
    ($asm:expr, $code:ident, $a:expr, $b:expr, $c:expr, $d:expr) => { emit!(@ $asm, with4, $code, $a, $b, $c, $d) };
    (@ $asm:expr, $with:ident, $code:ident, $($operand:expr),*) => {{
        let instruction = iced_x86::Instruction::$with(super::mode::$code, $($operand),*);
        $asm.encode(instruction)
    }};
}
pub(super) use emit;

impl Assembler {
    pub fn new(width: Width, kernel_constants: usize) -> Self {
        Self {
            width,
            encoder: Encoder::new(usize::BITS),
            length: 0,
            failed: false,
            labels: Vec::new(),
            jumps: Vec::new(),
            constants: Vec::with_capacity(kernel_constants + OWN_CONSTANTS),
            constant_indices: FxHashMap::default(),
        }
    }

    /// The machine code and its constants.
    pub fn finish(mut self) -> Option<(Vec<u8>, Vec<Lanes>)> {
        let mut text = self.encoder.take_buffer();
        for (end, label) in self.jumps {
            let distance = i32::try_from(self.labels[label.0] as i64 - end as i64).ok()?;
            text.get_mut(end - 4..end)?.copy_from_slice(&distance.to_le_bytes());
        }
        (!self.failed).then_some((text, self.constants))
    }

    pub fn encode(&mut self, instruction: Result<Instruction, IcedError>) {
        match instruction.and_then(|instruction| self.encoder.encode(&instruction, 0)) {
            Ok(length) => self.length += length,
            Err(error) => {
                debug_assert!(self.failed, "{error}");
                self.failed = true;
            }
        }
    }

    /// Encodes an AVX-512 instruction under a mask register.
    pub fn encode_masked(&mut self, mask: Register, instruction: Result<Instruction, IcedError>) {
        self.encode(instruction.map(|mut instruction| {
            instruction.set_op_mask(mask);
            instruction
        }));
    }

    pub fn label(&mut self) -> Label {
        self.labels.push(0);
        Label(self.labels.len() - 1)
    }

    pub fn place(&mut self, label: Label) {
        self.labels[label.0] = self.length;
    }

    /// `code` has a 32-bit displacement.
    pub fn jump(&mut self, code: Code, label: Label) {
        self.encode(Instruction::with_branch(code, 0));
        self.jumps.push((self.length, label));
    }

    pub fn table(&mut self, lanes: [u32; LANES]) -> Address {
        let index = *self.constant_indices.entry(lanes).or_insert_with(|| {
            self.failed |= self.constants.len() == self.constants.capacity();
            self.constants.push(Lanes(lanes));
            self.constants.len() - 1
        });
        let first = if IS_64_BIT { 0 } else { self.constants.as_ptr().expose_provenance() };
        at(CONSTANTS, first + index * size_of::<Lanes>())
    }

    pub fn constant(&mut self, word: u32) -> Source {
        let address = self.table([word; LANES]);
        Source::Lanes(address)
    }

    pub fn register(&self, vector: Vector) -> Register {
        match self.width {
            Width::Avx2 => vector.ymm(),
            Width::Avx512 => Register::ZMM0 + u32::from(vector.0),
        }
    }

    fn code(&self, opcode: Opcode) -> Code {
        if self.width == Width::Avx2 { opcode.avx2 } else { opcode.avx512 }
    }

    pub fn load(&mut self, to: Vector, from: Source) {
        match from {
            Source::Register(from) if from == to => {}
            Source::Word(word) => {
                self.encode(Instruction::with2(self.code(opcodes::BROADCAST), self.register(to), word.operand()));
            }
            _ => self.op(opcodes::LOAD, self.register(to), None, from, None),
        }
    }

    pub fn store(&mut self, to: Address, from: Vector) {
        self.encode(Instruction::with2(self.code(opcodes::STORE), to.operand(), self.register(from)));
    }

    /// The register that holds `source`: its own, or else `spare`.
    pub fn in_register(&mut self, source: Source, spare: Vector) -> Vector {
        if let Source::Register(register) = source {
            return register;
        }
        self.load(spare, source);
        spare
    }

    /// Repeats lane 0 of `from`.
    pub fn spread(&mut self, to: Vector, from: Vector) {
        self.encode(Instruction::with2(self.code(opcodes::BROADCAST), self.register(to), from.xmm()));
    }

    /// A vector instruction, whose last operand may be in memory.
    pub fn op(&mut self, opcode: Opcode, to: Register, first: Option<Vector>, last: Source, immediate: Option<u8>) {
        let can_broadcast = opcode.broadcasts && self.width == Width::Avx512;
        let last = match last {
            Source::Word(_) if !can_broadcast => self.in_register(last, BROADCAST_TEMPORARY).into(),
            _ => last,
        };
        let (code, first, immediate) = (self.code(opcode), first.map(|v| self.register(v)), immediate.map(u32::from));
        macro_rules! with_last {
            ($last:expr) => {
                match (first, immediate) {
                    (None, None) => Instruction::with2(code, to, $last),
                    (None, Some(immediate)) => Instruction::with3(code, to, $last, immediate),
                    (Some(first), None) => Instruction::with3(code, to, first, $last),
                    (Some(first), Some(immediate)) => Instruction::with4(code, to, first, $last, immediate),
                }
            };
        }
        self.encode(match last {
            Source::Register(last) => with_last!(self.register(last)),
            Source::Lanes(address) => with_last!(address.operand()),
            Source::Word(address) => with_last!(MemoryOperand { is_broadcast: true, ..address.operand() }),
        });
    }

    pub fn op2(&mut self, opcode: Opcode, to: Vector, a: Vector, b: impl Into<Source>) {
        self.op(opcode, self.register(to), Some(a), b.into(), None);
    }

    /// Gives a vector, also for a comparison. On AVX-512 that leaves the same mask in k1.
    pub fn binary(&mut self, op: Binary, to: Vector, a: Vector, b: impl Into<Source>) {
        let predicate = opcodes::predicate(op);
        let compares = predicate.is_some() || matches!(op, Binary::IntEqual | Binary::IntGreater);
        if compares && self.width == Width::Avx512 {
            self.op(opcodes::binary(op), Register::K1, Some(a), b.into(), predicate);
            emit!(self, EVEX_Vpmovm2d_zmm_kr, self.register(to), Register::K1);
        } else {
            self.op(opcodes::binary(op), self.register(to), Some(a), b.into(), predicate);
        }
    }

    pub fn shift(&mut self, op: Shift, to: Vector, a: Vector, bits: u8) {
        self.op(opcodes::shift(op), self.register(to), None, a.into(), Some(bits));
    }

    /// Sets the zero flag if every bit of `value` is clear.
    pub fn test(&mut self, value: Vector) {
        let value = self.register(value);
        match self.width {
            Width::Avx2 => emit!(self, VEX_Vptest_ymm_ymmm256, value, value),
            Width::Avx512 => {
                emit!(self, EVEX_Vptestmd_kr_k1_zmm_zmmm512b32, Register::K1, value, value);
                emit!(self, VEX_Kortestw_kr_kr, Register::K1, Register::K1);
            }
        }
    }

    /// As `test`, for a mask. It may change eax.
    pub fn test_mask(&mut self, mask: Vector) {
        if self.width == Width::Avx512 {
            return self.test(mask);
        }
        self.mask_bits(mask);
        emit!(self, Test_rm32_r32, Register::EAX, Register::EAX);
    }

    /// Leaves a bit per lane in eax.
    pub fn mask_bits(&mut self, mask: Vector) {
        match self.width {
            Width::Avx2 => emit!(self, VEX_Vmovmskps_r32_ymm, Register::EAX, mask.ymm()),
            Width::Avx512 => {
                emit!(self, EVEX_Vpmovd2m_kr_zmm, Register::K1, self.register(mask));
                emit!(self, VEX_Kmovw_r32_kr, Register::EAX, Register::K1);
            }
        }
    }
}
