//! A kernel that is ready to run: interpreted at first, and compiled once it has proved hot.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::hoist::{Prologue, hoist};
use super::interpret::Interpreter;
use super::ir::{Code, Inst};
use super::memory::{IMAGE_FIELDS, Memory, Scratch};
use super::native::Native;
use crate::settings::settings;

/// Interpreting this many blocks costs about as much as compiling.
const HOT_BLOCKS: usize = 256;

/// How much of each memory a kernel can touch.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Reach {
    uniforms: usize,
    planes: usize,
    primitive: usize,
}

impl Reach {
    pub fn of(code: &Code) -> Self {
        let mut reach = Self::default();
        let extend = |limit: &mut usize, first: u32, count: u32| {
            *limit = (first as usize).saturating_add(count as usize).max(*limit);
        };
        for inst in &code.insts {
            match *inst {
                Inst::Uniform(word) => extend(&mut reach.uniforms, word, 1),
                Inst::UniformAt { first, count, .. } => extend(&mut reach.uniforms, first, count.max(1)),
                Inst::Load { plane } | Inst::Peek { plane } | Inst::Store { plane, .. } => {
                    extend(&mut reach.planes, plane, 1)
                }
                Inst::Primitive(word) => extend(&mut reach.primitive, word, 1),
                Inst::ImageField { field, .. } => assert!(usize::from(field) < IMAGE_FIELDS),
                _ => {}
            }
        }
        reach
    }

    /// The last place for a block's planes, and for its record, unless the memory is too small for any block.
    pub fn last_starts(&self, memory: &Memory) -> Option<[usize; 2]> {
        let starts =
            [memory.planes.len().checked_sub(self.planes)?, memory.primitives.len().checked_sub(self.primitive)?];
        (self.uniforms <= memory.uniforms.len() && !memory.images.is_empty() && !memory.blocks.is_empty())
            .then_some(starts)
    }
}

#[derive(Debug)]
pub struct Kernel {
    prologue: Prologue,
    uniform_words: usize,
    pub(super) body: Code,
    interpreter: OnceLock<Interpreter>,
    blocks_interpreted: AtomicUsize,
    native: OnceLock<Option<Native>>,
}

impl Kernel {
    /// `code` has no inputs or calls left, and each draw supplies the uniform words `0..supplied`.
    pub fn new(code: &Code, supplied: u32) -> Self {
        let (prologue, body) = hoist(code, supplied);
        Self {
            uniform_words: supplied as usize + prologue.words(),
            prologue,
            body,
            interpreter: OnceLock::new(),
            blocks_interpreted: AtomicUsize::new(0),
            native: OnceLock::new(),
        }
    }

    /// The size of a complete uniform block.
    pub fn uniform_words(&self) -> usize {
        self.uniform_words
    }

    /// Appends the hoisted values to the supplied words, which are those from `start` on.
    pub fn complete_uniforms(&self, words: &mut Vec<u32>, start: usize) {
        self.prologue.run(words, start);
    }

    /// Runs the blocks in order, and gives what `Count` instructions counted.
    pub fn run(&self, memory: Memory, scratch: &mut Scratch) -> u64 {
        if memory.blocks.is_empty() || self.body.insts.is_empty() {
            return 0;
        }
        match self.native(memory.blocks.len()) {
            Some(native) => native.run(memory, scratch),
            None => {
                let interpreter = self.interpreter.get_or_init(|| Interpreter::new(&self.body));
                interpreter.run(crate::simd::level(), memory, scratch)
            }
        }
    }

    /// The thread that makes the kernel hot compiles it, while the others go on interpreting.
    fn native(&self, blocks: usize) -> Option<&Native> {
        if let Some(native) = self.native.get() {
            return native.as_ref();
        }
        let before = self.blocks_interpreted.fetch_add(blocks, Ordering::Relaxed);
        if before >= HOT_BLOCKS || before + blocks < HOT_BLOCKS {
            return None;
        }
        let compile = || (!settings().interpret).then(|| Native::compile(&self.body, crate::simd::level())).flatten();
        self.native.get_or_init(compile).as_ref()
    }
}
