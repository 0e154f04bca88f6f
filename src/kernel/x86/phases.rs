//! Cuts a kernel into phases, each of which loops over a few dozen blocks before the next starts.
//!
//! One block's instructions form a chain of some hundred cycles, more than a CPU can look past to find the next block's.
//! Short phases overlap well, and so do their cache misses. The first phase also drops the blocks that fail the early
//! tests, without a branch.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::assembler::Width;
use crate::kernel::ir::{Code, Inst, Value};
use crate::kernel::op::{Binary, Unary};

/// Less than this after a cut is not worth a loop of its own.
const SHORTEST_REST: u32 = 24;
const MOST_CARRIED: usize = 16;

pub(super) struct Phased {
    pub code: Code,
    /// The vectors that each block keeps from phase to phase.
    pub carry_slots: usize,
}

/// Whether generated code reads the value from where it is, in any phase.
pub(super) fn stays_in_memory(inst: Inst) -> bool {
    matches!(
        inst,
        Inst::Const(_) | Inst::Uniform(_) | Inst::Primitive(_) | Inst::ImageField { .. } | Inst::Carry { .. }
    )
}

/// The length of a phase's longest chain. Narrow vectors make a carried value dearer, beside the time that it saves.
fn phase_cycles(width: Width) -> Range<u32> {
    match width {
        Width::Avx2 => 50..100,
        Width::Avx512 => 30..60,
    }
}

/// Roughly, on recent CPUs.
fn cycles(inst: Inst) -> u32 {
    match inst {
        _ if stays_in_memory(inst) => 0,
        Inst::Get(_) | Inst::Set(..) | Inst::Store { .. } | Inst::Count(_) => 0,
        Inst::Binary(Binary::Div, ..) | Inst::Unary(Unary::Sqrt, _) => 14,
        Inst::Binary(Binary::And | Binary::Or | Binary::Xor | Binary::NotAnd, ..) | Inst::Shift(..) => 2,
        Inst::BindImage { .. } => 10,
        Inst::Gather { .. } | Inst::UniformAt { .. } | Inst::Corner(..) => 35,
        _ => 3,
    }
}

/// What there is to know of the gap before each instruction.
struct Gaps {
    can_cut: Vec<bool>,
    /// The values that would have to be carried over.
    live: Vec<usize>,
}

struct Cutter<'a> {
    insts: &'a [Inst],
    /// The `IfAny` whose region is all the rest of the kernel.
    gate: Option<usize>,
    phase_cycles: Range<u32>,
    last_uses: Vec<usize>,
    /// When each value, and after them each cell, is ready.
    ready: Vec<u32>,
}

/// How many of the spans hold each gap. A span holds those after its first instruction, up to its last.
fn overlaps(length: usize, spans: impl Iterator<Item = [usize; 2]>) -> Vec<usize> {
    let mut changes = vec![0isize; length + 1];
    for [first, last] in spans {
        changes[first + 1] += 1;
        changes[last + 1] -= 1;
    }
    let running = changes.into_iter().scan(0, |sum, change| {
        *sum += change;
        Some(*sum as usize)
    });
    running.collect()
}

impl Cutter<'_> {
    fn gaps(&self, jump_targets: &[usize]) -> Gaps {
        let mut whole: Vec<[usize; 2]> = self.gate.map(|gate| [0, gate]).into_iter().collect();
        let (mut cells, mut planes) = (FxHashMap::default(), FxHashMap::default());
        for (index, &inst) in self.insts.iter().enumerate() {
            match inst {
                Inst::IfAny(_) | Inst::Else if Some(index) != self.gate => whole.push([index, jump_targets[index]]),
                Inst::EndLoop => whole.push([jump_targets[index], index]),
                Inst::Corner(square, _) => whole.push([square.index(), index]),
                Inst::Get(cell) | Inst::Set(cell, _) => cells.entry(cell).or_insert([index; 2])[1] = index,
                Inst::Load { plane } | Inst::Store { plane, .. } => {
                    let (span, is_stored) = planes.entry(plane).or_insert(([index; 2], false));
                    (span[1], *is_stored) = (index, *is_stored || matches!(inst, Inst::Store { .. }));
                }
                _ => {}
            }
        }
        // Blocks may cover the same pixels, so each must be done with a plane before the next reads it.
        let stored_planes = planes.into_values().filter_map(|(span, is_stored)| is_stored.then_some(span));
        let blocked = overlaps(self.insts.len(), whole.into_iter().chain(cells.into_values()).chain(stored_planes));
        let lives = (0..self.insts.len()).filter(|&value| !stays_in_memory(self.insts[value]));
        Gaps {
            can_cut: blocked.into_iter().map(|spans| spans == 0).collect(),
            live: overlaps(self.insts.len(), lives.map(|value| [value, self.last_uses[value]])),
        }
    }

    /// Times an instruction of the phase that begins at `start`.
    fn time(&mut self, index: usize, start: usize) -> u32 {
        let (inst, first_cell) = (self.insts[index], self.insts.len());
        let mut ready = 0;
        inst.for_each_operand(|operand| {
            if operand.index() >= start {
                ready = ready.max(self.ready[operand.index()]);
            }
        });
        match inst {
            Inst::Get(cell) => ready = self.ready[first_cell + cell.index()],
            Inst::Set(cell, _) => self.ready[first_cell + cell.index()] = ready,
            _ => {}
        }
        self.ready[index] = ready + cycles(inst);
        self.ready[index]
    }

    fn is_worth_a_phase(&mut self, start: usize) -> bool {
        (start..self.insts.len()).any(|index| self.time(index, start) >= SHORTEST_REST)
    }

    /// The gap that ends the phase from `start`: of those at a good length, the one with the least to carry.
    fn next_cut(&mut self, gaps: &Gaps, start: usize) -> Option<usize> {
        let (mut length, mut best) = (0, None::<usize>);
        for gap in start + 1..self.insts.len() {
            length = length.max(self.time(gap - 1, start));
            if length >= self.phase_cycles.end && best.is_some() {
                break;
            }
            let most = best.map_or(MOST_CARRIED, |best| gaps.live[best]);
            if length >= self.phase_cycles.start && gaps.can_cut[gap] && gaps.live[gap] <= most {
                best = Some(gap);
            }
        }
        best.filter(|&gap| self.is_worth_a_phase(gap))
    }

    fn cuts(&mut self, jump_targets: &[usize]) -> Vec<usize> {
        let gaps = self.gaps(jump_targets);
        if let Some(gate) = self.gate
            && !(gaps.can_cut[gate + 1] && gaps.live[gate + 1] <= MOST_CARRIED && self.is_worth_a_phase(gate + 1))
        {
            return Vec::new();
        }
        let first = self.gate.map(|gate| gate + 1).or_else(|| self.next_cut(&gaps, 0));
        std::iter::successors(first, |&start| self.next_cut(&gaps, start)).collect()
    }
}

pub(super) fn cut(code: &Code, width: Width) -> Phased {
    let (insts, jump_targets) = (&code.insts[..], code.jump_targets());
    let is_gate = |&index: &usize| matches!(insts[index], Inst::IfAny(_)) && jump_targets[index] == insts.len() - 1;
    let mut last_uses: Vec<usize> = (0..insts.len()).collect();
    for (index, inst) in insts.iter().enumerate() {
        inst.for_each_operand(|operand| last_uses[operand.index()] = index);
    }
    let ready = vec![0; insts.len() + code.cell_count as usize];
    let mut cutter =
        Cutter { insts, gate: (0..insts.len()).find(is_gate), phase_cycles: phase_cycles(width), last_uses, ready };
    let cuts = cutter.cuts(&jump_targets);
    let gate = cutter.gate.filter(|_| !cuts.is_empty());

    let (mut phased, mut renamed) = (Vec::new(), Vec::<Value>::with_capacity(insts.len()));
    // The last use of what each slot holds.
    let mut slots: Vec<usize> = Vec::new();
    let (mut cuts, mut start) = (cuts.into_iter().peekable(), 0);
    for (index, &inst) in insts.iter().enumerate() {
        if cuts.next_if_eq(&index).is_some() {
            let end = match insts[index - 1] {
                Inst::IfAny(mask) => Inst::EndPhase(Some(renamed[mask.index()])),
                _ => Inst::EndPhase(None),
            };
            for value in std::mem::replace(&mut start, index)..index {
                if cutter.last_uses[value] >= index && !stays_in_memory(insts[value]) {
                    let slot = slots.iter().position(|&last_use| last_use < index).unwrap_or(slots.len());
                    slots.resize(slots.len().max(slot + 1), 0);
                    slots[slot] = cutter.last_uses[value];
                    phased.push(Inst::Carry { value: renamed[value], slot: slot as u32 });
                    renamed[value] = Value(phased.len() as u32 - 1);
                }
            }
            phased.push(end);
        }
        renamed.push(Value(phased.len() as u32));
        if gate.is_none_or(|gate| index != gate && index != insts.len() - 1) {
            phased.push(inst.map_operands(|operand| renamed[operand.index()]));
        }
    }
    Phased { code: Code { insts: phased, cell_count: code.cell_count, results: Vec::new() }, carry_slots: slots.len() }
}
