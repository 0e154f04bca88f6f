//! Blocks and branches, and the regions that skip costly code when no lane needs it.

use super::Lowering;
use super::slots::Change;
use crate::kernel::{Cell, Rate, Value};
use crate::shader::glsl::log::Result;
use crate::shader::glsl::operation::Values;
use crate::shader::glsl::tree::{Node, NodeId};
use crate::shader::glsl::types::Type;

/// The least cost that is worth a branch. One on a uniform is always predicted, and needs no `select`.
const WORTH_VARYING_BRANCH: u32 = 32;
const WORTH_UNIFORM_BRANCH: u32 = 10;
/// Deeper code is masked without being skipped.
const MAX_OPEN_REGIONS: usize = 16;

/// What an arm of a branch did.
struct Arm {
    /// Empty if every lane jumped away.
    changes: Vec<Change>,
    /// The lanes that got to its end.
    mask: Value,
}

/// The values that leave a region through cells, each with its value for when the region is skipped.
#[derive(Default)]
struct Exports(Vec<(Cell, Value)>);

/// A value as the code after a region will find it.
enum Exported {
    Visible(Value),
    InCell(Cell),
}

impl Lowering<'_> {
    pub(super) fn block(&mut self, id: NodeId) -> Result<Values> {
        let node = &self.tree[id];
        let height = self.slots.height();
        let mut last = Values::new();
        if node.ty == Type::Void {
            self.statements(&node.operands, self.summaries[id].cost)?;
        } else {
            for &operand in &node.operands {
                last = self.evaluate(operand)?;
            }
        }
        self.slots.release_from(height);
        Ok(last)
    }

    /// After a statement that drops some lanes, the rest is skipped if it dropped them all.
    fn statements(&mut self, mut rest: &[NodeId], mut cost: u32) -> Result<()> {
        while let [statement, following @ ..] = rest {
            let (mask, discarded) = (self.mask, self.exits.discarded());
            self.evaluate(*statement)?;
            (rest, cost) = (following, cost.saturating_sub(self.summaries[*statement].cost));
            if self.is_false(self.mask) {
                break;
            }
            if self.mask != mask && self.is_worth_skipping(self.mask, cost) {
                return self.skippable(|this| this.statements(rest, cost));
            }
            if self.exits.discarded() != discarded && self.is_worth_skipping(self.exits.discarded(), cost) {
                let alive = self.b.not(self.exits.discarded());
                return self.region(alive, false, |this| this.statements(rest, cost));
            }
        }
        Ok(())
    }

    pub(super) fn is_worth_skipping(&self, condition: Value, cost: u32) -> bool {
        let least = match self.b.rate(condition) {
            Rate::Constant => return false,
            Rate::Uniform => WORTH_UNIFORM_BRANCH,
            Rate::Varying => WORTH_VARYING_BRANCH,
        };
        cost >= least && self.open_regions < MAX_OPEN_REGIONS
    }

    /// Lowers `body` in a region that runs if any lane of the mask is set.
    pub(super) fn skippable(&mut self, body: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        self.region(self.mask, self.b.rate(self.mask) == Rate::Varying, body)
    }

    pub(super) fn conditional(&mut self, node: &Node) -> Result<Values> {
        let condition = self.evaluate(node.operands[0])?[0];
        let (then, otherwise) = (node.operands[1], node.operands[2]);
        if let Some(bits) = self.b.constant_bits(condition) {
            return self.evaluate(if bits != 0 { then } else { otherwise });
        }
        self.with_result(node.ty.size(), |this, result| {
            let lower = |arm: NodeId| {
                move |this: &mut Self| this.evaluate(arm).map(|values| this.slots.initialize(result, &values))
            };
            let (entry, opposite) = (this.mask, this.b.not(condition));
            let starts = [this.b.and(entry, condition), this.b.and(entry, opposite)];
            let costs = [then, otherwise].map(|arm| this.summaries[arm].cost);
            let ends = if costs.iter().any(|&cost| this.is_worth_skipping(condition, cost)) {
                [this.only_if(condition, costs[0], lower(then))?, this.only_if(opposite, costs[1], lower(otherwise))?]
            } else {
                let (then, otherwise) = (this.arm(starts[0], lower(then))?, this.arm(starts[1], lower(otherwise))?);
                this.join(condition, &then, &otherwise);
                [then.mask, otherwise.mask]
            };
            this.mask = if ends == starts { entry } else { this.b.or(ends[0], ends[1]) };
            Ok(())
        })
    }

    /// The value that `body` leaves in some new slots, of which it is given the first.
    pub(super) fn with_result(
        &mut self,
        size: usize,
        body: impl FnOnce(&mut Self, usize) -> Result<()>,
    ) -> Result<Values> {
        let first = self.slots.allocate(size, self.b.constant(0));
        body(self, first)?;
        let values = self.slots.run(first, size).into();
        self.slots.release_from(first);
        Ok(values)
    }

    /// Lowers `body` for the lanes of `mask`, then restores the slots and the mask.
    fn arm(&mut self, mask: Value, body: impl FnOnce(&mut Self) -> Result<()>) -> Result<Arm> {
        let entry = std::mem::replace(&mut self.mask, mask);
        let trial = self.slots.begin_trial();
        body(self)?;
        let changes = self.slots.undo(trial);
        self.charge(changes.len())?;
        let mask = std::mem::replace(&mut self.mask, entry);
        Ok(Arm { changes: if self.is_false(mask) { Vec::new() } else { changes }, mask })
    }

    fn join(&mut self, condition: Value, then: &Arm, otherwise: &Arm) {
        let mut changed: Vec<usize> = then.changes.iter().chain(&otherwise.changes).map(|&(slot, _)| slot).collect();
        changed.sort_unstable();
        changed.dedup();
        for slot in changed {
            let [set, clear] = [then, otherwise].map(|arm| {
                let found = arm.changes.binary_search_by_key(&slot, |&(slot, _)| slot);
                found.map_or(self.slots[slot], |index| arm.changes[index].1)
            });
            let joined = match (self.is_false(then.mask), self.is_false(otherwise.mask)) {
                (true, _) => clear,
                (_, true) => set,
                _ => self.b.select(condition, set, clear),
            };
            self.slots.set(slot, joined);
        }
    }

    /// An `if` without `else`. It leaves the mask alone, and gives the lanes that got to the end of `body`.
    pub(super) fn only_if(
        &mut self,
        condition: Value,
        cost: u32,
        body: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<Value> {
        let (entry, mask) = (self.mask, self.b.and(self.mask, condition));
        if !self.is_worth_skipping(condition, cost) {
            let arm = self.arm(mask, body)?;
            self.join(condition, &arm, &Arm { changes: Vec::new(), mask: entry });
            return Ok(arm.mask);
        }
        self.mask = mask;
        if self.b.rate(condition) == Rate::Varying {
            self.skippable(body)?
        } else {
            self.region(condition, false, body)?
        }
        Ok(std::mem::replace(&mut self.mask, entry))
    }

    /// Lowers `body` in a region that runs if any lane of `test` is set. With `keeps_others`, the other lanes keep
    /// their values even if it runs.
    fn region(&mut self, test: Value, keeps_others: bool, body: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let old_tallies = self.exits.tallies.clone();
        self.charge(old_tallies.len())?;
        self.open_regions += 1;
        self.b.begin_if_any(test);
        let arm = self.arm(self.mask, body)?;

        let mut exports = Exports::default();
        let mut changes = Vec::new();
        for (slot, new) in arm.changes {
            let old = self.slots[slot];
            changes.push((
                slot,
                match self.b.rate(new) {
                    Rate::Varying => {
                        let new = if keeps_others { self.b.select(test, new, old) } else { new };
                        (self.export(&mut exports, new, old), None)
                    }
                    _ => (Exported::Visible(new), Some(old)),
                },
            ));
        }
        let new_tallies = std::mem::take(&mut self.exits.tallies);
        let tallies: Vec<Exported> =
            new_tallies.into_iter().zip(old_tallies).map(|(new, old)| self.export(&mut exports, new, old)).collect();
        let mask = self.export(&mut exports, arm.mask, self.mask);
        self.b.begin_else();
        exports.0.into_iter().for_each(|(cell, skipped)| self.b.set(cell, skipped));
        self.b.end_if();
        self.open_regions -= 1;

        for (slot, (new, old)) in changes {
            let new = self.import(new);
            let joined = old.map_or(new, |old| self.b.select(test, new, old));
            self.slots.set(slot, joined);
        }
        self.exits.tallies = tallies.into_iter().map(|tally| self.import(tally)).collect();
        self.mask = self.import(mask);
        Ok(())
    }

    fn export(&mut self, exports: &mut Exports, value: Value, if_skipped: Value) -> Exported {
        if value == if_skipped || self.b.rate(value) != Rate::Varying {
            return Exported::Visible(value);
        }
        let cell = self.b.cell(value);
        exports.0.push((cell, if_skipped));
        Exported::InCell(cell)
    }

    fn import(&mut self, exported: Exported) -> Value {
        match exported {
            Exported::Visible(value) => value,
            Exported::InCell(cell) => self.b.get(cell),
        }
    }
}
