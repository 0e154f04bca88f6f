//! The IR: a list of instructions, each giving one untyped 32-bit value per lane.
//!
//! Every lane runs every instruction. Regions only let a back end skip work that no lane needs, and back ends
//! group lanes differently, so a lane's result must not depend on whether its neighbours entered a region.

use super::op::{Binary, Shift, Side, Unary};

/// The result of an instruction. It is visible until the end of the region that made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Value(pub(super) u32);

impl Value {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A mutable value, which carries results out of regions and round loops.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Cell(pub(super) u32);

impl Cell {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A per-lane fact about the block that is being run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BlockInput {
    /// The pixel's integer window coordinate, as a float.
    X,
    Y,
    /// The mask of lanes that cover this sample.
    Coverage(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Inst {
    Const(u32),
    /// A word of the uniform block.
    Uniform(u32),
    /// The uniform word at `first + index`; an index out of `0..count` reads the last of them.
    UniformAt {
        first: u32,
        count: u32,
        index: Value,
    },
    Unary(Unary, Value),
    Binary(Binary, Value, Value),
    Shift(Shift, Value, u8),
    Select {
        mask: Value,
        set: Value,
        clear: Value,
    },
    Quad(Side, Value),

    Get(Cell),
    Set(Cell, Value),
    /// Opens a region that runs if any lane of the mask is set.
    IfAny(Value),
    /// Opens a region that runs if the `IfAny` region that it closes did not.
    Else,
    EndIf,
    Loop,
    /// Leaves the innermost loop if no lane of the mask is set.
    BreakUnlessAny(Value),
    EndLoop,

    /// An input that the pipeline supplies when it inlines this code.
    Input(u32),
    /// A list of arguments: those of the first, then the second.
    Arguments(Value, Value),
    /// A pure function with four results that the pipeline supplies when it inlines this code.
    Call {
        site: u32,
        arguments: Value,
    },
    CallResult(Value, u8),

    Block(BlockInput),
    /// A word of the block's primitive record.
    Primitive(u32),
    Load {
        plane: u32,
    },
    /// As `Load`, but the stores of some earlier blocks may not show yet.
    Peek {
        plane: u32,
    },
    Store {
        plane: u32,
        value: Value,
        mask: Value,
    },
    /// Adds the number of set lanes to the run's count.
    Count(Value),
    /// Makes current the image that the mask's first set lane names, and gives that index in every lane.
    BindImage {
        index: Value,
        mask: Value,
    },
    /// A parameter of the current image.
    ImageField {
        binding: Value,
        field: u8,
    },
    /// A word of the current image. Offsets out of range read some word inside it.
    Gather {
        binding: Value,
        offset: Value,
    },
    /// Fetches 2×2 words of the current image for the `Corner`s that follow it at once. The position is
    /// `x | y << 16`, inside the image. Words beyond the image's right and top edges are unspecified.
    GatherSquare {
        binding: Value,
        position: Value,
    },
    /// Word `x + 2 * y` of a square.
    Corner(Value, u8),

    /// Only in the code generator: a copy that lasts into later phases.
    Carry {
        value: Value,
        slot: u32,
    },
    /// Only in the code generator. With a mask, a block goes on only if a lane is set.
    EndPhase(Option<Value>),
}

impl Inst {
    /// The same instruction on other operands.
    pub fn map_operands(mut self, mut map: impl FnMut(Value) -> Value) -> Self {
        let mut each = |operands: &mut [&mut Value]| operands.iter_mut().for_each(|operand| **operand = map(**operand));
        match &mut self {
            Self::Const(_) | Self::Uniform(_) | Self::Get(_) | Self::Input(_) | Self::Block(_) => {}
            Self::Primitive(_) | Self::Load { .. } | Self::Else | Self::EndIf | Self::Loop | Self::EndLoop => {}
            Self::Peek { .. } | Self::EndPhase(None) => {}
            Self::UniformAt { index: a, .. }
            | Self::Carry { value: a, .. }
            | Self::EndPhase(Some(a))
            | Self::Unary(_, a)
            | Self::Shift(_, a, _)
            | Self::Quad(_, a)
            | Self::Set(_, a)
            | Self::IfAny(a)
            | Self::BreakUnlessAny(a)
            | Self::Call { arguments: a, .. }
            | Self::CallResult(a, _)
            | Self::Count(a)
            | Self::ImageField { binding: a, .. }
            | Self::Corner(a, _) => each(&mut [a]),
            Self::Binary(_, a, b)
            | Self::Arguments(a, b)
            | Self::Store { value: a, mask: b, .. }
            | Self::BindImage { index: a, mask: b }
            | Self::Gather { binding: a, offset: b }
            | Self::GatherSquare { binding: a, position: b } => each(&mut [a, b]),
            Self::Select { mask, set, clear } => each(&mut [mask, set, clear]),
        }
        self
    }

    pub fn for_each_operand(self, mut visit: impl FnMut(Value)) {
        self.map_operands(|operand| {
            visit(operand);
            operand
        });
    }

    pub fn is_control(self) -> bool {
        use Inst::*;
        matches!(self, IfAny(_) | Else | EndIf | Loop | BreakUnlessAny(_) | EndLoop | EndPhase(_))
    }

    pub fn has_result(self) -> bool {
        use Inst::*;
        !self.is_control() && !matches!(self, Set(..) | Store { .. } | Count(_) | GatherSquare { .. })
    }

    /// The result, if it depends only on the operands' bits in the same lane.
    pub fn eval(self, bits: impl Fn(Value) -> Option<u32>) -> Option<u32> {
        Some(match self {
            Self::Const(value) => value,
            Self::Unary(op, a) => op.eval(bits(a)?),
            Self::Binary(op, a, b) => op.eval(bits(a)?, bits(b)?),
            Self::Shift(op, a, count) => op.eval(bits(a)?, count),
            Self::Select { mask, set, clear } => {
                let mask = bits(mask)?;
                mask & bits(set)? | !mask & bits(clear)?
            }
            _ => return None,
        })
    }
}

/// Finished instructions, with nothing dead in them.
#[derive(Clone, Debug, Default)]
pub struct Code {
    pub(super) insts: Vec<Inst>,
    pub(super) cell_count: u32,
    /// The values that the code was finished for.
    pub(super) results: Vec<Value>,
}

impl Code {
    pub fn insts(&self) -> &[Inst] {
        &self.insts
    }

    pub fn renumber_primitive_words(&mut self, mut renumber: impl FnMut(u32) -> u32) {
        for inst in &mut self.insts {
            if let Inst::Primitive(word) = inst {
                *word = renumber(*word);
            }
        }
    }

    /// For each instruction that can jump, the index of the one that it continues after.
    pub(super) fn jump_targets(&self) -> Vec<usize> {
        let mut targets = vec![0; self.insts.len()];
        let mut ifs = Vec::new();
        let mut loops: Vec<(usize, Vec<usize>)> = Vec::new();
        for (index, inst) in self.insts.iter().enumerate() {
            if matches!(inst, Inst::Else | Inst::EndIf) {
                targets[ifs.pop().unwrap_or(index)] = index;
            }
            match inst {
                Inst::IfAny(_) | Inst::Else => ifs.push(index),
                Inst::Loop => loops.push((index, Vec::new())),
                Inst::BreakUnlessAny(_) => loops.last_mut().expect("a loop is open").1.push(index),
                Inst::EndLoop => {
                    let (start, breaks) = loops.pop().expect("a loop is open");
                    targets[index] = start;
                    breaks.into_iter().for_each(|exit| targets[exit] = index);
                }
                _ => {}
            }
        }
        targets
    }

    /// The bits of the `index`th result, if they are constant.
    pub fn constant_result(&self, index: usize) -> Option<u32> {
        self.insts[self.results[index].index()].eval(|_| None)
    }
}
