//! The current value of every scalar of every variable, with a way to take changes back.

use std::ops::Index;

use crate::kernel::Value;

/// A slot and a value for it.
pub type Change = (usize, Value);

#[derive(Default)]
pub struct Slots {
    /// A stack: a scope's variables lie above those of the scopes round it.
    values: Vec<Value>,
    /// The old values of the slots that open trials changed.
    journal: Vec<Change>,
    /// The slots from here on were made in the innermost trial, and end with it.
    floor: usize,
    /// For the global slots.
    was_written: Vec<bool>,
}

/// A run of changes that will be taken back.
pub struct Trial {
    journal_start: usize,
    outer_floor: usize,
}

impl Slots {
    pub fn height(&self) -> usize {
        self.values.len()
    }

    /// Gives the first of `count` new slots.
    pub fn allocate(&mut self, count: usize, value: Value) -> usize {
        self.values.resize(self.values.len() + count, value);
        self.values.len() - count
    }

    pub fn release_from(&mut self, first: usize) {
        self.values.truncate(first);
    }

    pub fn run(&self, first: usize, count: usize) -> &[Value] {
        &self.values[first..][..count]
    }

    pub fn initialize(&mut self, first: usize, values: &[Value]) {
        (first..).zip(values).for_each(|(slot, &value)| self.set(slot, value));
    }

    pub fn set(&mut self, slot: usize, value: Value) {
        let old = std::mem::replace(&mut self.values[slot], value);
        if slot < self.floor && old != value {
            self.journal.push((slot, old));
        }
    }

    /// Like `set`, for an assignment in the shader's text.
    pub fn assign(&mut self, slot: usize, value: Value) {
        self.set(slot, value);
        if let Some(was_written) = self.was_written.get_mut(slot) {
            *was_written = true;
        }
    }

    /// Starts to note assignments to the slots that exist now.
    pub fn watch_writes(&mut self) {
        self.was_written = vec![false; self.values.len()];
    }

    pub fn was_written(&self, slot: usize) -> bool {
        self.was_written[slot]
    }

    pub fn begin_trial(&mut self) -> Trial {
        let outer_floor = std::mem::replace(&mut self.floor, self.values.len());
        Trial { journal_start: self.journal.len(), outer_floor }
    }

    /// Restores every slot, and gives the values that the changed ones had, ordered by slot.
    pub fn undo(&mut self, trial: Trial) -> Vec<Change> {
        let journal = self.journal.split_off(trial.journal_start);
        let mut changes: Vec<Change> = journal.iter().map(|&(slot, _)| (slot, self.values[slot])).collect();
        changes.sort_unstable();
        changes.dedup();
        journal.into_iter().rev().for_each(|(slot, old)| self.values[slot] = old);
        self.values.truncate(self.floor);
        self.floor = trial.outer_floor;
        changes
    }
}

impl Index<usize> for Slots {
    type Output = Value;

    fn index(&self, slot: usize) -> &Value {
        &self.values[slot]
    }
}
