//! The resources that a program uses, and their limits.

use super::Language;
use super::syntax::{Instruction, Readable, Writable};
use crate::render::limits::{GENERIC_ATTRIBUTES, TEXTURE_UNITS};

pub const INSTRUCTIONS: usize = 16_384;
pub const TEMPORARIES: usize = 1024;
pub const PARAMETERS: usize = 4096;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Usage {
    pub instructions: usize,
    pub alu_instructions: usize,
    pub texture_instructions: usize,
    pub texture_indirections: usize,
    pub temporaries: usize,
    pub parameters: usize,
    pub attributes: usize,
    pub address_registers: usize,
}

impl Usage {
    pub const fn limits(language: Language) -> Self {
        let is_vertex = matches!(language, Language::Vertex);
        let texture_instructions = if is_vertex { 0 } else { INSTRUCTIONS };
        Self {
            instructions: INSTRUCTIONS,
            alu_instructions: INSTRUCTIONS,
            texture_instructions,
            texture_indirections: texture_instructions,
            temporaries: TEMPORARIES,
            parameters: PARAMETERS,
            // A fragment also has two colours, a fog coordinate and a position.
            attributes: if is_vertex { GENERIC_ATTRIBUTES } else { TEXTURE_UNITS + 4 },
            address_registers: if is_vertex { 4 } else { 0 },
        }
    }

    pub(super) fn count_instructions(&mut self, language: Language, instructions: &[Instruction]) {
        self.instructions = instructions.len();
        self.texture_instructions = instructions.iter().filter(|each| each.is_texture_instruction()).count();
        self.alu_instructions = self.instructions - self.texture_instructions;
        if language == Language::Fragment {
            self.texture_indirections = count_indirections(instructions, self.temporaries);
        }
    }
}

/// Section 3.11.6 of ARB_fragment_program.
fn count_indirections(instructions: &[Instruction], temporaries: usize) -> usize {
    let mut node = 1;
    // The last node in which each temporary was written, and in which arithmetic used it.
    let (mut written, mut used) = (vec![0; temporaries], vec![0; temporaries]);
    for instruction in instructions {
        let mut operands = instruction.sources().iter().filter_map(|source| match source.register {
            Readable::Temporary(index) => Some(index),
            _ => None,
        });
        let result = instruction.destination().and_then(|destination| match destination.register {
            Writable::Temporary(index) => Some(index),
            Writable::Outgoing(_) => None,
        });
        if !instruction.is_texture_instruction() {
            operands.chain(result).for_each(|index| used[index] = node);
        } else if operands.any(|index| written[index] == node) || result.is_some_and(|index| used[index] == node) {
            node += 1;
        }
        if let Some(index) = result {
            written[index] = node;
        }
    }
    node
}
