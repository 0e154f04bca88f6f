//! Moves uniform work out of a kernel, into a prologue that runs once per draw.

use super::builder::Rate;
use super::ir::{Code, Inst, Value};
use super::prune::prune;

/// Instructions that each append one word to a uniform block. Their operands are words of that block.
#[derive(Debug, Default)]
pub(super) struct Prologue(Vec<Inst>);

impl Prologue {
    pub fn words(&self) -> usize {
        self.0.len()
    }

    /// The block is the end of `words`, from `start` on.
    pub fn run(&self, words: &mut Vec<u32>, start: usize) {
        let supplied = words.len() - start;
        words.resize(words.len() + self.0.len(), 0);
        let block = &mut words[start..];
        for (word, inst) in (supplied..).zip(&self.0) {
            block[word] = match *inst {
                Inst::UniformAt { first, count, index } => {
                    block[(first + block[index.index()].min(count - 1)) as usize]
                }
                _ => inst.eval(|operand| Some(block[operand.index()])).unwrap_or(0),
            };
        }
    }
}

/// `code` reads the uniform words `0..supplied`.
pub(super) fn hoist(code: &Code, supplied: u32) -> (Prologue, Code) {
    let mut prologue = Vec::new();
    let mut body = code.insts.clone();
    let mut rates: Vec<Rate> = Vec::with_capacity(body.len());
    let mut words: Vec<Option<u32>> = vec![None; body.len()];
    let mut append = |inst| {
        prologue.push(inst);
        supplied + prologue.len() as u32 - 1
    };
    for (index, &inst) in code.insts.iter().enumerate() {
        let rate = inst.rate(|operand| rates[operand.index()]);
        rates.push(rate);
        if let Inst::Uniform(word) = inst {
            words[index] = Some(word);
        } else if rate == Rate::Uniform {
            // Only constants have no word yet.
            let hoisted = inst.map_operands(|operand| {
                Value(*words[operand.index()].get_or_insert_with(|| append(code.insts[operand.index()])))
            });
            let word = append(hoisted);
            words[index] = Some(word);
            body[index] = Inst::Uniform(word);
        }
    }
    (Prologue(prologue), prune(&body, code.cell_count, &[]))
}
