//! Loops: unrolled if they are short and constant, else with what they change kept in cells.

use super::exit::{Exits, Jump};
use super::summary::Traits;
use super::{Lowering, has_slots};
use crate::kernel::{Cell, Rate, Value};
use crate::shader::glsl::limits::{MAX_ITERATIONS, MAX_LOOP_NESTING};
use crate::shader::glsl::log::{Result, bail};
use crate::shader::glsl::tree::{Binding, NodeId, NodeKind, Storage};

const MAX_UNROLLED_ITERATIONS: u32 = 256;
/// The most that an unrolled loop may cost.
const UNROLL_BUDGET: u32 = 768;
/// Unrolling makes indices constant, which saves far more than the loop's own overhead.
const UNROLL_BUDGET_WITH_INDICES: u32 = 6144;
/// A shader of this many instructions has no more of its loops unrolled.
const UNROLL_CEILING: usize = 1 << 16;

#[derive(Clone, Copy)]
struct Loop {
    whole: NodeId,
    condition: NodeId,
    step: NodeId,
    body: NodeId,
    tests_first: bool,
}

/// What passes from one iteration to the next.
struct Carried {
    slots: Vec<(usize, Cell)>,
    tallies: Vec<(usize, Cell)>,
    running: Cell,
}

impl Lowering<'_> {
    pub(super) fn lower_loop(&mut self, whole: NodeId, tests_first: bool) -> Result<()> {
        let operands = &self.tree[whole].operands;
        let parts = Loop { whole, condition: operands[0], step: operands[1], body: operands[2], tests_first };
        match self.open_loops {
            0 => self.exits.tallies[Exits::FUEL] = self.b.constant(MAX_ITERATIONS),
            MAX_LOOP_NESTING => bail!(None, "loops are nested deeper than the limit of {MAX_LOOP_NESTING}"),
            _ => {}
        }
        self.open_loops += 1;
        let (entry, traits) = (self.mask, self.summaries[parts.body].traits);
        let is_steady = self.has_steady_header(parts)?;
        let is_short = is_steady && self.is_short(parts)?;
        if is_steady && !is_short && !traits.intersects(Traits::BREAKS | Traits::RETURNS | Traits::DISCARDS) {
            self.lockstep_loop(parts)?;
        } else {
            let slots = self.written_slots(whole)?;
            self.with_exit(
                Jump::Break,
                slots,
                |this| if is_short { this.unroll(parts) } else { this.masked_loop(parts) },
            )?;
        }
        if !traits.contains(Traits::RETURNS) {
            self.mask = entry;
        }
        self.open_loops -= 1;
        Ok(())
    }

    /// Whether the condition and the step give the same in every lane, whatever the body does.
    fn has_steady_header(&mut self, parts: Loop) -> Result<bool> {
        let (tree, header) = (self.tree, [parts.condition, parts.step]);
        if header.iter().any(|&part| self.summaries[part].traits.contains(Traits::CALLS)) {
            return Ok(false);
        }
        let written = self.written_variables(parts.body)?;
        for node in header.into_iter().flat_map(|part| tree.descendants(part)) {
            let NodeKind::Variable(id) = node.kind else { continue };
            self.charge(tree[id].ty.size())?;
            let varies = if has_slots(&tree[id]) {
                written.binary_search(&id).is_ok()
                    || self.slots_of(id).any(|slot| self.b.rate(self.slots[slot]) == Rate::Varying)
            } else {
                matches!(tree[id].storage, Storage::Bound(Binding::Inputs(_)))
            };
            if varies {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether a loop with a steady header ends soon enough to be unrolled. It runs the header alone to find out.
    fn is_short(&mut self, parts: Loop) -> Result<bool> {
        let body = self.summaries[parts.body];
        let budget = if body.traits.contains(Traits::INDEXES) { UNROLL_BUDGET_WITH_INDICES } else { UNROLL_BUDGET };
        let affordable = if self.b.inst_count() < UNROLL_CEILING { budget / body.cost.max(1) } else { 0 };
        let trial = self.slots.begin_trial();
        if !parts.tests_first {
            self.evaluate(parts.step)?;
        }
        let mut goes_on = None;
        for _ in 0..=affordable.min(MAX_UNROLLED_ITERATIONS) {
            let condition = self.evaluate(parts.condition)?[0];
            goes_on = self.b.constant_bits(condition);
            if goes_on.is_none_or(|bits| bits == 0) {
                break;
            }
            self.evaluate(parts.step)?;
        }
        self.slots.undo(trial);
        Ok(goes_on == Some(0))
    }

    fn unroll(&mut self, parts: Loop) -> Result<()> {
        let entry = self.mask;
        let mut tests = parts.tests_first;
        loop {
            // The lanes that are left when the condition fails need no jump: they are at the end already.
            if tests && self.evaluate(parts.condition).map(|condition| self.is_false(condition[0]))? {
                return Ok(());
            }
            if self.mask != entry && self.is_worth_skipping(self.mask, self.summaries[parts.body].cost) {
                self.skippable(|this| this.loop_body(parts.body))?;
            } else {
                self.loop_body(parts.body)?;
            }
            if self.is_false(self.mask) {
                return Ok(());
            }
            self.evaluate(parts.step)?;
            tests = true;
        }
    }

    fn loop_body(&mut self, body: NodeId) -> Result<()> {
        let (entry, traits) = (self.mask, self.summaries[body].traits);
        if !traits.contains(Traits::CONTINUES) {
            return self.evaluate(body).map(drop);
        }
        let slots = self.written_slots(body)?;
        self.with_exit(Jump::Continue, slots, |this| this.evaluate(body).map(drop))?;
        if !traits.intersects(Traits::BREAKS | Traits::RETURNS) {
            self.mask = entry;
        }
        Ok(())
    }

    /// All lanes leave together, so the mask stays as it is and no values need to be set aside.
    fn lockstep_loop(&mut self, parts: Loop) -> Result<()> {
        let starts = if parts.tests_first { self.evaluate(parts.condition)?[0] } else { self.b.constant(true) };
        let running = self.b.and(self.mask, starts);
        self.repeat(parts, running, vec![Exits::FUEL], |this, _| {
            this.loop_body(parts.body)?;
            let goes_on = this.next_iteration(parts)?;
            Ok(this.b.and(this.mask, goes_on))
        })
    }

    fn masked_loop(&mut self, parts: Loop) -> Result<()> {
        if parts.tests_first {
            let starts = self.evaluate(parts.condition)?[0];
            self.jump_unless(starts, Jump::Break)?;
        }
        let traits = self.summaries[parts.whole].traits;
        let mut tallies: Vec<usize> = self.exits.tallies_of(Jump::Break).chain([Exits::FUEL]).collect();
        if traits.contains(Traits::RETURNS) {
            tallies.extend(self.exits.tallies_of(Jump::Return));
        }
        if traits.contains(Traits::DISCARDS) {
            tallies.push(Exits::DISCARDED);
        }
        self.repeat(parts, self.mask, tallies, |this, running| {
            this.mask = running;
            this.loop_body(parts.body)?;
            if !this.is_false(this.mask) {
                let mut goes_on = this.next_iteration(parts)?;
                if traits.contains(Traits::DISCARDS) {
                    goes_on = this.b.not_and(this.exits.discarded(), goes_on);
                }
                this.jump_unless(goes_on, Jump::Break)?;
            }
            Ok(this.mask)
        })?;
        self.mask = self.b.constant(false);
        Ok(())
    }

    /// Runs the step and the condition, and gives the lanes that may go round again.
    fn next_iteration(&mut self, parts: Loop) -> Result<Value> {
        self.evaluate(parts.step)?;
        let condition = self.evaluate(parts.condition)?[0];
        // A set lane of the mask is -1.
        let fuel = self.b.int_add(self.exits.tallies[Exits::FUEL], self.mask);
        self.exits.tallies[Exits::FUEL] = fuel;
        let has_fuel = self.b.int_greater(fuel, 0);
        Ok(self.b.and(condition, has_fuel))
    }

    /// Emits a loop that goes on while any lane is running. `iteration` takes those lanes and gives the next ones.
    fn repeat(
        &mut self,
        parts: Loop,
        running: Value,
        tallies: Vec<usize>,
        iteration: impl FnOnce(&mut Self, Value) -> Result<Value>,
    ) -> Result<()> {
        if self.is_false(running) {
            return Ok(());
        }
        let carried = Carried {
            slots: self.written_slots(parts.whole)?.into_iter().map(|slot| (slot, self.b.unset_cell())).collect(),
            tallies: tallies.into_iter().map(|tally| (tally, self.b.unset_cell())).collect(),
            running: self.b.unset_cell(),
        };
        self.store(&carried, running);
        self.b.begin_loop();
        let running = self.b.get(carried.running);
        self.b.break_unless_any(running);
        self.load(&carried);
        let running = iteration(self, running)?;
        self.store(&carried, running);
        self.b.end_loop();
        self.load(&carried);
        Ok(())
    }

    fn store(&mut self, carried: &Carried, running: Value) {
        carried.slots.iter().for_each(|&(slot, cell)| self.b.set(cell, self.slots[slot]));
        carried.tallies.iter().for_each(|&(tally, cell)| self.b.set(cell, self.exits.tallies[tally]));
        self.b.set(carried.running, running);
    }

    fn load(&mut self, carried: &Carried) {
        carried.slots.iter().for_each(|&(slot, cell)| self.slots.set(slot, self.b.get(cell)));
        carried.tallies.iter().for_each(|&(tally, cell)| self.exits.tallies[tally] = self.b.get(cell));
    }
}
