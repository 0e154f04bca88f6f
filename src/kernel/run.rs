//! A kernel that is ready to run: interpreted at first, and compiled once it has proved hot.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use super::hoist::{Prologue, hoist};
use super::interpret::Interpreter;
use super::ir::Code;
use super::memory::{Memory, Scratch};
use super::native::Native;
use crate::settings::settings;

/// Interpreting this many blocks, or laps of loops, costs about as much as compiling.
const HOT: usize = 256;

#[derive(Debug)]
pub struct Kernel {
    prologue: Prologue,
    uniform_words: usize,
    pub(super) body: Code,
    interpreter: OnceLock<Interpreter>,
    heat: AtomicUsize,
    is_claimed: AtomicBool,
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
            heat: AtomicUsize::new(0),
            is_claimed: AtomicBool::new(false),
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
                let tally = interpreter.run(crate::simd::level(), memory, scratch);
                if tally.laps > 0 {
                    self.heat.fetch_add(tally.laps.min(HOT), Ordering::Relaxed);
                }
                tally.count
            }
        }
    }

    /// The thread that makes the kernel hot compiles it, while the others go on interpreting.
    fn native(&self, blocks: usize) -> Option<&Native> {
        if let Some(native) = self.native.get() {
            return native.as_ref();
        }
        let heat = self.heat.fetch_add(blocks, Ordering::Relaxed).saturating_add(blocks);
        if heat < HOT || self.is_claimed.swap(true, Ordering::Relaxed) {
            return None;
        }
        let compile = || (!settings().interpret).then(|| Native::compile(&self.body, crate::simd::level())).flatten();
        self.native.get_or_init(compile).as_ref()
    }
}
