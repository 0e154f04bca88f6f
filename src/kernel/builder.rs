//! Builds IR, folding constants and merging equal instructions as it goes.

use rustc_hash::{FxHashMap, FxHashSet};

use super::ir::{Cell, Code, Inst, Value};
use super::op::{Binary, Shift, Side, Unary};
use super::prune::prune;

/// How often a value can change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rate {
    Constant,
    /// Once per draw. Such work is hoisted out of the kernel, so it is free, and visible outside its region.
    Uniform,
    Varying,
}

/// A value, or a literal that stands for one: `f32`, `i32`, `u32` bits, or a `bool` mask.
pub trait Operand: Copy {
    fn value(self, builder: &mut Builder) -> Value;
}

impl Operand for Value {
    fn value(self, _: &mut Builder) -> Value {
        self
    }
}

impl Operand for u32 {
    fn value(self, builder: &mut Builder) -> Value {
        builder.emit(Inst::Const(self))
    }
}

impl Operand for i32 {
    fn value(self, builder: &mut Builder) -> Value {
        (self as u32).value(builder)
    }
}

impl Operand for f32 {
    fn value(self, builder: &mut Builder) -> Value {
        self.to_bits().value(builder)
    }
}

impl Operand for bool {
    fn value(self, builder: &mut Builder) -> Value {
        (-i32::from(self)).value(builder)
    }
}

#[derive(Default)]
pub struct Builder {
    insts: Vec<Inst>,
    rates: Vec<Rate>,
    known: FxHashMap<Inst, Value>,
    /// The varying instructions in `known`, and where each open region's share of them starts.
    scoped: Vec<Inst>,
    region_starts: Vec<usize>,
    cell_count: u32,
    /// The `BindImage` that is certainly in force, and how many regions were open round it.
    binding: Option<(Value, usize)>,
    /// The results of `loose_mul`.
    pub(super) loose_products: FxHashSet<Value>,
}

macro_rules! operations {
    (unary $($name:ident = $op:ident),*) => {$(
        pub fn $name(&mut self, a: impl Operand) -> Value {
            let a = a.value(self);
            self.emit(Inst::Unary(Unary::$op, a))
        }
    )*};
    (binary $($name:ident = $op:ident),*) => {$(
        pub fn $name(&mut self, a: impl Operand, b: impl Operand) -> Value {
            let (a, b) = (a.value(self), b.value(self));
            self.emit(Inst::Binary(Binary::$op, a, b))
        }
    )*};
    (shift $($name:ident = $op:ident),*) => {$(
        pub fn $name(&mut self, a: Value, bits: u8) -> Value {
            self.emit(Inst::Shift(Shift::$op, a, bits))
        }
    )*};
}

impl Builder {
    operations!(unary sqrt = Sqrt, floor = Floor, truncate_to_int = TruncateToInt, round_to_int = RoundToInt,
        int_to_float = IntToFloat);
    operations!(binary add = Add, sub = Sub, mul = Mul, div = Div, min = Min, max = Max, equal = Equal,
        not_equal = NotEqual, less = Less, less_equal = LessEqual, int_add = IntAdd, int_sub = IntSub,
        int_mul = IntMul, int_min = IntMin, int_max = IntMax, unsigned_min = UnsignedMin, int_equal = IntEqual,
        int_greater = IntGreater, and = And, or = Or, xor = Xor, not_and = NotAnd, add16 = Add16, sub16 = Sub16,
        mul_low16 = MulLow16, mul_high16 = MulHigh16, mul_round16 = MulRound16, add_saturate16 = AddSaturate16,
        sub_saturate16 = SubSaturate16, min16 = Min16);
    operations!(shift shift_left = Left, shift_right = Right, shift_right_signed = RightSigned,
        shift_left16 = Left16, shift_right16 = Right16);

    pub fn constant(&mut self, literal: impl Operand) -> Value {
        literal.value(self)
    }

    pub fn uniform(&mut self, word: u32) -> Value {
        self.emit(Inst::Uniform(word))
    }

    /// The uniform word at `first + index`. An integer index outside `0..count` reads the last of them.
    pub fn uniform_at(&mut self, first: u32, count: u32, index: Value) -> Value {
        self.emit(Inst::UniformAt { first, count: count.max(1), index })
    }

    /// `mask` is all ones or all zeros in each lane.
    pub fn select(&mut self, mask: Value, set: impl Operand, clear: impl Operand) -> Value {
        let (set, clear) = (set.value(self), clear.value(self));
        self.emit(Inst::Select { mask, set, clear })
    }

    /// A product whose constant `scale` may take in later steady factors, which spares a multiplication for each pixel.
    /// That rounds differently, so it is not for a shader's own arithmetic.
    pub fn loose_mul(&mut self, a: Value, scale: impl Operand) -> Value {
        let product = self.mul(a, scale);
        self.loose_products.insert(product);
        product
    }

    pub fn not(&mut self, a: Value) -> Value {
        self.xor(a, true)
    }

    /// The value that `a` has on one side of the lane's 2×2 quad.
    pub fn quad(&mut self, side: Side, a: Value) -> Value {
        self.emit(Inst::Quad(side, a))
    }

    pub fn cell(&mut self, initial: impl Operand) -> Cell {
        let cell = self.unset_cell();
        self.set(cell, initial);
        cell
    }

    /// A cell that every path sets before it is read, and in the same round of any loop.
    pub fn unset_cell(&mut self) -> Cell {
        self.cell_count += 1;
        Cell(self.cell_count - 1)
    }

    pub fn get(&mut self, cell: Cell) -> Value {
        self.emit(Inst::Get(cell))
    }

    /// Sets every lane. To keep some, select between the old value and the new.
    pub fn set(&mut self, cell: Cell, value: impl Operand) {
        let value = value.value(self);
        self.emit(Inst::Set(cell, value));
    }

    /// Opens a region that may be skipped when no lane of `mask` is set.
    pub fn begin_if_any(&mut self, mask: Value) {
        self.emit(Inst::IfAny(mask));
    }

    /// Opens the region that runs when no lane was set. This is not a per-lane `else`.
    pub fn begin_else(&mut self) {
        self.emit(Inst::Else);
    }

    pub fn end_if(&mut self) {
        self.emit(Inst::EndIf);
    }

    pub fn begin_loop(&mut self) {
        self.emit(Inst::Loop);
    }

    /// Leaves the innermost loop when no lane of `mask` is set. Nothing else ends a loop.
    pub fn break_unless_any(&mut self, mask: Value) {
        self.emit(Inst::BreakUnlessAny(mask));
    }

    pub fn end_loop(&mut self) {
        self.emit(Inst::EndLoop);
    }

    /// See [`Inst::BindImage`]. Look-ups in one image share a binding, and so what they work out from its fields.
    pub fn bind_image(&mut self, index: Value, mask: Value) -> Value {
        if let Some((binding, _)) = self.binding
            && matches!(self.inst(binding), Inst::BindImage { index: bound, .. } if bound == index)
            && self.rate(index) != Rate::Varying
        {
            return binding;
        }
        self.emit(Inst::BindImage { index, mask })
    }

    /// See [`Inst::Call`]. There is at least one argument.
    pub fn call(&mut self, site: u32, arguments: &[Value]) -> [Value; 4] {
        let arguments = arguments[1..].iter().fold(arguments[0], |list, &next| self.emit(Inst::Arguments(list, next)));
        let call = self.emit(Inst::Call { site, arguments });
        [0, 1, 2, 3].map(|index| self.emit(Inst::CallResult(call, index)))
    }

    pub fn rate(&self, value: Value) -> Rate {
        self.rates[value.index()]
    }

    pub fn inst(&self, value: Value) -> Inst {
        self.insts[value.index()]
    }

    pub fn constant_bits(&self, value: Value) -> Option<u32> {
        self.inst(value).eval(|_| None)
    }

    pub fn constant_float(&self, value: Value) -> Option<f32> {
        self.constant_bits(value).map(f32::from_bits)
    }

    /// How many instructions there are so far, dead ones included.
    pub fn inst_count(&self) -> usize {
        self.insts.len()
    }

    /// Drops all that neither `results` nor a store needs.
    pub fn finish(self, results: &[Value]) -> Code {
        prune(&self.insts, self.cell_count, results)
    }

    pub fn emit(&mut self, inst: Inst) -> Value {
        if !matches!(inst, Inst::Const(_))
            && let Some(bits) = inst.eval(|operand| self.constant_bits(operand))
        {
            return self.constant(bits);
        }
        let inst = self.canonical(inst);
        if let Some(simpler) = self.simplify(inst) {
            return simpler;
        }
        match inst {
            Inst::IfAny(_) => self.region_starts.push(self.scoped.len()),
            Inst::Loop => {
                self.region_starts.push(self.scoped.len());
                self.binding = None;
            }
            Inst::BindImage { .. } => self.binding = Some((Value(self.insts.len() as u32), self.region_starts.len())),
            Inst::EndIf | Inst::EndLoop => self.close_region(),
            Inst::Else => {
                self.close_region();
                self.region_starts.push(self.scoped.len());
            }
            Inst::Get(_) | Inst::Set(..) | Inst::BreakUnlessAny(_) | Inst::Load { .. } | Inst::Store { .. } => {}
            Inst::Peek { .. } | Inst::Count(_) | Inst::GatherSquare { .. } | Inst::Corner(..) => {}
            _ => return self.intern(inst),
        }
        self.push(inst, Rate::Varying)
    }

    fn intern(&mut self, inst: Inst) -> Value {
        if let Some(&value) = self.known.get(&inst) {
            return value;
        }
        let rate = inst.rate(|operand| self.rate(operand));
        let value = self.push(inst, rate);
        self.known.insert(inst, value);
        if rate == Rate::Varying {
            self.scoped.push(inst);
        }
        value
    }

    fn push(&mut self, inst: Inst, rate: Rate) -> Value {
        self.insts.push(inst);
        self.rates.push(rate);
        Value(self.insts.len() as u32 - 1)
    }

    fn close_region(&mut self) {
        let start = self.region_starts.pop().expect("a region is open");
        for inst in self.scoped.drain(start..) {
            self.known.remove(&inst);
        }
        self.binding = self.binding.filter(|&(_, depth)| depth <= self.region_starts.len());
    }

    /// Puts the steadier operand second, where back ends take it from memory.
    fn canonical(&self, inst: Inst) -> Inst {
        match inst {
            Inst::Binary(op, a, b) if op.commutes() && (self.rate(a), b) < (self.rate(b), a) => Inst::Binary(op, b, a),
            _ => inst,
        }
    }
}

impl Inst {
    pub(super) fn rate(self, of: impl Fn(Value) -> Rate) -> Rate {
        match self {
            Self::Const(_) => Rate::Constant,
            Self::Uniform(_)
            | Self::UniformAt { .. }
            | Self::Unary(..)
            | Self::Binary(..)
            | Self::Shift(..)
            | Self::Select { .. } => {
                let mut rate = Rate::Uniform;
                self.for_each_operand(|operand| rate = rate.max(of(operand)));
                rate
            }
            _ => Rate::Varying,
        }
    }
}
