//! Stands in for the code generator on CPUs that have none.

use super::ir::Code;
use super::memory::{Memory, Scratch};

#[derive(Debug)]
pub(super) enum Native {}

impl Native {
    pub fn compile(_: &Code, _: fearless_simd::Level) -> Option<Self> {
        None
    }

    pub fn run(&self, _: Memory, _: &mut Scratch) -> u64 {
        match *self {}
    }
}
