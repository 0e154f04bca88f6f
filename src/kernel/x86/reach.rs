//! The bounds check that generated code leaves out, made once for a whole run.

use crate::kernel::ir::{Code, Inst};
use crate::kernel::memory::{IMAGE_FIELDS, Memory};

/// How much of each memory a kernel can touch.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reach {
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
