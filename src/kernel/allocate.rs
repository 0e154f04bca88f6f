//! Gives each value and cell one home for its whole life, by linear scan.
//!
//! Homes that never move need no fixing up where regions join, and x86 takes spilled operands from memory.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::ir::{Cell, Code, Inst, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Home {
    /// It has no result, or the back end reads it from where it is.
    None,
    Register(u8),
    Slot(u32),
}

#[derive(Clone, Copy)]
struct Life {
    owner: usize,
    start: usize,
    end: usize,
    /// Its reads and writes; those in loops count more.
    weight: f32,
}

impl Life {
    fn density(&self) -> f32 {
        self.weight / (self.end - self.start + 1) as f32
    }
}

pub(super) struct Homes {
    /// Values first, then cells.
    homes: Vec<Home>,
    first_cell: usize,
    pub slot_count: usize,
}

impl Homes {
    /// Values that are `in_memory` get no home. A result may share the home of an operand that dies with it.
    pub fn new(code: &Code, registers: u8, in_memory: impl Fn(Inst) -> bool) -> Self {
        let first_cell = code.insts.len();
        let homes = vec![Home::None; first_cell + code.cell_count as usize];
        let mut this = Self { homes, first_cell, slot_count: 0 };
        let mut lives = lives(code, in_memory);
        let lodgers = lodge_in_cells(code, &mut lives);
        let mut lives: Vec<Life> = lives.into_iter().flatten().collect();
        lives.sort_by_key(|life| life.start);
        let spilled = this.assign_registers(lives, registers);
        this.assign_slots(spilled);
        for (value, cell) in lodgers {
            this.homes[value.index()] = this.of_cell(cell);
        }
        this
    }

    pub fn of(&self, value: Value) -> Home {
        self.homes[value.index()]
    }

    pub fn of_cell(&self, cell: Cell) -> Home {
        self.homes[self.first_cell + cell.index()]
    }

    /// Gives the lives that got none.
    fn assign_registers(&mut self, lives: Vec<Life>, registers: u8) -> Vec<Life> {
        let mut holders: Vec<Option<Life>> = vec![None; registers.into()];
        let mut spilled = Vec::new();
        for life in lives {
            let freed_at = |holder: &Option<Life>| holder.map_or(0, |holder| holder.end);
            // The register that was freed last is often an operand's, which saves a move.
            let free = (0..holders.len()).filter(|&r| freed_at(&holders[r]) <= life.start);
            let density = |r: &usize| holders[*r].map_or(0.0, |holder| holder.density());
            let register = free.max_by_key(|&r| freed_at(&holders[r])).or_else(|| {
                let idlest = (0..holders.len()).min_by(|a, b| density(a).total_cmp(&density(b)));
                idlest.filter(|r| density(r) < life.density()).inspect(|&r| spilled.extend(holders[r]))
            });
            match register {
                Some(register) => {
                    holders[register] = Some(life);
                    self.homes[life.owner] = Home::Register(register as u8);
                }
                None => spilled.push(life),
            }
        }
        spilled
    }

    fn assign_slots(&mut self, mut lives: Vec<Life>) {
        lives.sort_by_key(|life| life.start);
        let mut taken_until = BinaryHeap::new();
        for life in lives {
            let slot = match taken_until.peek() {
                Some(&Reverse((end, slot))) if end <= life.start => {
                    taken_until.pop();
                    slot
                }
                _ => {
                    self.slot_count += 1;
                    self.slot_count as u32 - 1
                }
            };
            taken_until.push(Reverse((life.end, slot)));
            self.homes[life.owner] = Home::Slot(slot);
        }
    }
}

/// Those of the values, then those of the cells.
fn lives(code: &Code, in_memory: impl Fn(Inst) -> bool) -> Vec<Option<Life>> {
    let insts = &code.insts;
    let loop_ends = loop_ends(insts);
    let mut lives: Vec<Option<Life>> = vec![None; insts.len() + code.cell_count as usize];
    let mut open_loops: Vec<usize> = Vec::new();
    for (index, &inst) in insts.iter().enumerate() {
        match inst {
            Inst::Loop => open_loops.push(index),
            Inst::EndLoop => drop(open_loops.pop()),
            _ => {}
        }
        let weight = 3f32.powi(open_loops.len().min(8) as i32);
        let mut touch = |owner: usize| {
            let life = lives[owner].get_or_insert(Life { owner, start: index, end: index, weight: 0.0 });
            // What a loop reads from outside must last through every round.
            let end = open_loops.iter().find(|&&start| start > life.start).map_or(index, |&start| loop_ends[start]);
            life.end = life.end.max(end);
            life.weight += weight;
        };
        let has_home = |inst: Inst| inst.has_result() && !in_memory(inst);
        inst.for_each_operand(|operand| {
            if has_home(insts[operand.index()]) {
                touch(operand.index());
            }
        });
        if let Inst::Get(cell) | Inst::Set(cell, _) = inst {
            touch(insts.len() + cell.index());
        }
        if has_home(inst) {
            touch(index);
        }
    }
    lives
}

/// Saves copies: a value that comes from a cell, or goes to one, lives there if the cell is not needed for another
/// meanwhile. Its life becomes part of the cell's.
fn lodge_in_cells(code: &Code, lives: &mut [Option<Life>]) -> Vec<(Value, Cell)> {
    let insts = &code.insts;
    let mut next_sets = vec![usize::MAX; insts.len()];
    let mut upcoming = vec![usize::MAX; code.cell_count as usize];
    for (index, &inst) in insts.iter().enumerate().rev() {
        if let Inst::Get(cell) | Inst::Set(cell, _) = inst {
            next_sets[index] = upcoming[cell.index()];
        }
        if let Inst::Set(cell, _) = inst {
            upcoming[cell.index()] = index;
        }
    }
    let (mut lodgers, mut busy_until, mut last_control) = (Vec::new(), vec![0; code.cell_count as usize], 0);
    for (index, &inst) in insts.iter().enumerate() {
        if inst.is_control() {
            last_control = index;
        }
        let (cell, value, may_begin) = match inst {
            Inst::Get(cell) => (cell, Value(index as u32), true),
            Inst::Set(cell, value) => (cell, value, value.index() >= last_control.max(busy_until[cell.index()])),
            _ => continue,
        };
        let lodger = lives[value.index()].take_if(|life| may_begin && life.end < next_sets[index]);
        let mut end = index;
        if let (Some(lodger), Some(host)) = (lodger, &mut lives[insts.len() + cell.index()]) {
            (host.start, host.end, end) = (host.start.min(lodger.start), host.end.max(lodger.end), lodger.end);
            host.weight += lodger.weight;
            lodgers.push((value, cell));
        }
        busy_until[cell.index()] = busy_until[cell.index()].max(end);
    }
    lodgers
}

/// At each `Loop`, the index of its `EndLoop`.
fn loop_ends(insts: &[Inst]) -> Vec<usize> {
    let mut ends = vec![0; insts.len()];
    let mut open = Vec::new();
    for (index, inst) in insts.iter().enumerate() {
        match inst {
            Inst::Loop => open.push(index),
            Inst::EndLoop => ends[open.pop().expect("a loop is open")] = index,
            _ => {}
        }
    }
    ends
}
