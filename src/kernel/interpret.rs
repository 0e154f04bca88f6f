//! The portable back end. It runs each instruction on several blocks, so that dispatch costs little.

use fearless_simd::{Level, Simd, dispatch, f32x16, i32x16, prelude::*};

use super::allocate::{Home, Homes};
use super::ir::{BlockInput, Code, Inst, Value};
use super::memory::{Block, ImageView, LANES, Lanes, Memory, Scratch};
use super::op::{Binary, Shift, Side, Unary};

/// The most blocks that run together.
const GROUP: usize = 8;

type Register = [Lanes; GROUP];

/// An instruction whose operands are registers.
#[derive(Debug)]
struct Step {
    inst: Inst,
    /// The register that it writes, or the step that it jumps past.
    target: usize,
}

#[derive(Default)]
pub(super) struct Tally {
    /// What `Count` instructions counted.
    pub count: u64,
    /// Of all loops.
    pub laps: usize,
}

#[derive(Debug)]
pub(super) struct Interpreter {
    /// Constants and uniforms, which are loaded once per run.
    setup: Vec<Step>,
    steps: Vec<Step>,
    register_count: usize,
}

impl Interpreter {
    pub fn new(code: &Code) -> Self {
        let is_steady = |inst| matches!(inst, Inst::Const(_) | Inst::Uniform(_));
        let homes = Homes::new(code, 0, is_steady);
        let slot = |home| if let Home::Slot(slot) = home { slot as usize } else { 0 };
        let jumps = code.jump_targets();
        let (mut setup, mut steps) = (Vec::new(), Vec::<Step>::new());
        let mut registers = Vec::with_capacity(code.insts.len());
        let mut step_of = Vec::with_capacity(code.insts.len());
        for (index, &inst) in code.insts.iter().enumerate() {
            step_of.push(steps.len());
            if is_steady(inst) {
                registers.push(homes.slot_count + setup.len());
                setup.push(Step { inst, target: registers[index] });
                continue;
            }
            registers.push(slot(homes.of(Value(index as u32))));
            let copy = |from: usize| Inst::Shift(Shift::Left, Value(from as u32), 0);
            steps.push(match inst {
                Inst::Get(cell) => Step { inst: copy(slot(homes.of_cell(cell))), target: registers[index] },
                Inst::Set(cell, value) => {
                    Step { inst: copy(registers[value.index()]), target: slot(homes.of_cell(cell)) }
                }
                _ => Step {
                    inst: inst.map_operands(|operand| Value(registers[operand.index()] as u32)),
                    target: registers[index],
                },
            });
        }
        for (index, inst) in code.insts.iter().enumerate() {
            if matches!(inst, Inst::IfAny(_) | Inst::Else | Inst::BreakUnlessAny(_) | Inst::EndLoop) {
                steps[step_of[index]].target = step_of[jumps[index]];
            }
        }
        Self { register_count: homes.slot_count + setup.len(), setup, steps }
    }

    pub fn run(&self, level: Level, memory: Memory, scratch: &mut Scratch) -> Tally {
        let registers = scratch.lanes(self.register_count * GROUP).as_chunks_mut().0;
        let (image, tally) = (&memory.images[0], Tally::default());
        let mut machine = Machine { registers, blocks: &[], image, square: Register::default(), tally, memory };
        dispatch!(level, simd => machine.run(simd, self));
        machine.tally
    }
}

/// The leading blocks that can run together, because no two of them cover the same sample.
#[inline(always)]
fn next_group(blocks: &[Block]) -> &[Block] {
    let blocks = &blocks[..blocks.len().min(GROUP)];
    let overlaps = |a: &Block, b: &Block| a.planes == b.planes && a.coverage & b.coverage != 0;
    let first_clash = (1..blocks.len()).find(|&i| blocks[..i].iter().any(|earlier| overlaps(earlier, &blocks[i])));
    &blocks[..first_clash.unwrap_or(blocks.len())]
}

struct Machine<'a, 'r> {
    memory: Memory<'a>,
    registers: &'r mut [Register],
    blocks: &'a [Block],
    image: &'a ImageView<'a>,
    /// The offsets of the last `GatherSquare`.
    square: Register,
    tally: Tally,
}

/// Expands to a `match` with one copy of the body per operation, so that each loop is compiled for its own.
macro_rules! specialise {
    ($op:ident: $kind:ident { $($variant:ident)* } => $body:expr) => {
        match $op { $($kind::$variant => { let $op = $kind::$variant; $body })* }
    };
}

/// Computes each lane. A closure in its place might stay a call, and leave the loop scalar.
macro_rules! lanes {
    ($lane:ident => $value:expr) => {{
        let mut result = Lanes::default();
        for $lane in 0..LANES {
            result.0[$lane] = $value;
        }
        result
    }};
}

#[inline(always)]
fn select(mask: &Lanes, set: &Lanes, clear: &Lanes) -> Lanes {
    lanes!(lane => mask.0[lane] & set.0[lane] | !mask.0[lane] & clear.0[lane])
}

#[inline(always)]
fn unary<S: Simd>(simd: S, op: Unary, a: Lanes) -> Lanes {
    let x = f32x16::load_array(simd, bytemuck::cast(a));
    let whole = match op {
        Unary::Sqrt => return bytemuck::cast(x.sqrt().to_array()),
        Unary::Floor => return bytemuck::cast(x.floor().to_array()),
        Unary::IntToFloat => return lanes!(lane => op.eval(a.0[lane])),
        Unary::TruncateToInt => x,
        Unary::RoundToInt => x.round_ties_even(),
    };
    let in_range = whole.abs().simd_lt(2_147_483_648.0);
    bytemuck::cast(in_range.select(whole.to_int::<i32x16<S>>(), i32x16::splat(simd, i32::MIN)).to_array())
}

#[inline(always)]
fn binary(op: Binary, a: Lanes, b: Lanes) -> Lanes {
    if !op.is_16_bit() {
        return lanes!(lane => op.eval(a.0[lane], b.0[lane]));
    }
    let [mut a, b]: [[u16; 2 * LANES]; 2] = bytemuck::cast([a, b]);
    for half in 0..2 * LANES {
        a[half] = op.eval_half(a[half], b[half]);
    }
    bytemuck::cast(a)
}

impl Machine<'_, '_> {
    #[inline(always)]
    fn run<S: Simd>(&mut self, simd: S, program: &Interpreter) {
        let mut remaining = self.memory.blocks;
        self.blocks = &remaining[..remaining.len().min(GROUP)];
        for step in &program.setup {
            let word = match step.inst {
                Inst::Uniform(word) => self.memory.uniforms[word as usize],
                constant => constant.eval(|_| None).unwrap_or(0),
            };
            self.registers[step.target][..self.blocks.len()].fill(Lanes::splat(word));
        }
        while !remaining.is_empty() {
            self.blocks = next_group(remaining);
            remaining = &remaining[self.blocks.len()..];
            let mut next = 0;
            while let Some(step) = program.steps.get(next) {
                next = 1 + if self.step(simd, step) { step.target } else { next };
            }
        }
    }

    #[inline(always)]
    fn read(&self, register: Value, block: usize) -> Lanes {
        self.registers[register.index()][block % GROUP]
    }

    #[inline(always)]
    fn any(&self, mask: Value) -> bool {
        let words: &[u32] = bytemuck::cast_slice(&self.registers[mask.index()][..self.blocks.len()]);
        words.iter().fold(0, |any, word| any | word) != 0
    }

    /// Whether it jumps.
    #[inline(always)]
    fn step<S: Simd>(&mut self, simd: S, step: &Step) -> bool {
        macro_rules! write_each {
            ($block:ident => $result:expr) => {
                for $block in 0..self.blocks.len() {
                    self.registers[step.target][$block % GROUP] = $result;
                }
            };
        }
        let image = self.image;
        match step.inst {
            Inst::IfAny(mask) | Inst::BreakUnlessAny(mask) => return !self.any(mask),
            Inst::Else => return true,
            Inst::EndLoop => {
                self.tally.laps = self.tally.laps.saturating_add(1);
                return true;
            }
            Inst::Unary(op, a) => specialise!(op: Unary { Sqrt Floor TruncateToInt RoundToInt IntToFloat }
                => write_each!(i => unary(simd, op, self.read(a, i)))),
            Inst::Binary(op, a, b) => specialise!(op: Binary {
                Add Sub Mul Div Min Max Equal NotEqual Less LessEqual IntAdd IntSub IntMul IntMin IntMax UnsignedMin
                IntEqual IntGreater And Or Xor NotAnd Add16 Sub16 MulLow16 MulHigh16 MulRound16 AddSaturate16
                SubSaturate16 Min16
            } => write_each!(i => binary(op, self.read(a, i), self.read(b, i)))),
            Inst::Shift(op, a, bits) => specialise!(op: Shift { Left Right RightSigned Left16 Right16 }
                => write_each!(i => { let a = self.read(a, i); lanes!(lane => op.eval(a.0[lane], bits)) })),
            Inst::Quad(side, a) => specialise!(side: Side { Left Right Bottom Top }
                => write_each!(i => { let a = self.read(a, i); lanes!(lane => a.0[side.lane(lane)]) })),
            Inst::Select { mask, set, clear } => {
                write_each!(i => select(&self.read(mask, i), &self.read(set, i), &self.read(clear, i)));
            }
            Inst::UniformAt { first, count, index } => write_each!(i => {
                let index = self.read(index, i);
                lanes!(lane => self.memory.uniforms[(first + index.0[lane].min(count - 1)) as usize])
            }),
            Inst::Block(input) => write_each!(i => block_input(&self.blocks[i], input)),
            Inst::Primitive(word) => {
                write_each!(i => Lanes::splat(self.memory.primitives[(self.blocks[i].primitive + word) as usize]));
            }
            Inst::Load { plane } | Inst::Peek { plane } => {
                write_each!(i => self.memory.planes[(self.blocks[i].planes + plane) as usize])
            }
            Inst::Store { plane, value, mask } => {
                for (i, block) in self.blocks.iter().enumerate() {
                    let (mask, value) = (self.read(mask, i), self.read(value, i));
                    let stored = &mut self.memory.planes[(block.planes + plane) as usize];
                    *stored = select(&mask, &value, stored);
                }
            }
            Inst::Count(mask) => {
                for i in 0..self.blocks.len() {
                    self.tally.count += u64::from(self.read(mask, i).0.iter().map(|lane| lane & 1).sum::<u32>());
                }
            }
            Inst::BindImage { index, mask } => {
                let words = |value: Value| bytemuck::cast_slice::<_, u32>(&self.registers[value.index()]);
                let lane = words(mask)[..self.blocks.len() * LANES].iter().position(|&set| set != 0);
                let index = words(index)[lane.unwrap_or(0)];
                self.image = &self.memory.images[(index as usize).min(self.memory.images.len() - 1)];
                write_each!(i => Lanes::splat(index));
            }
            Inst::ImageField { field, .. } => write_each!(i => Lanes::splat(image.fields[usize::from(field)])),
            Inst::Gather { offset, .. } => write_each!(i => {
                let offset = self.read(offset, i);
                lanes!(lane => image.words[offset.0[lane].min(image.last) as usize])
            }),
            Inst::GatherSquare { position, .. } => {
                for i in 0..self.blocks.len() {
                    let position = self.read(position, i);
                    self.square[i % GROUP] = lanes!(lane => image.square_offset(position.0[lane]) as u32);
                }
            }
            Inst::Corner(_, corner) => {
                let words =
                    &image.words[usize::from(corner % 2) + usize::from(corner / 2) * image.row_words as usize..];
                write_each!(i => lanes!(lane => words[self.square[i % GROUP].0[lane] as usize]));
            }
            _ => {}
        }
        false
    }
}

#[inline(always)]
fn block_input(block: &Block, input: BlockInput) -> Lanes {
    match input {
        BlockInput::X => lanes!(lane => (block.x + (lane % 4) as f32).to_bits()),
        BlockInput::Y => lanes!(lane => (block.y + (lane / 4) as f32).to_bits()),
        BlockInput::Coverage(sample) => {
            let bits = (block.coverage >> (16 * sample)) as u32;
            lanes!(lane => u32::from(bits & 1 << lane != 0).wrapping_neg())
        }
    }
}
