//! `break`, `continue`, `return` and `discard`.

use std::ops::Range;

use super::Lowering;
use crate::kernel::{Builder, Value};
use crate::shader::glsl::log::Result;

#[derive(Clone, Copy, PartialEq)]
pub enum Jump {
    Break,
    Continue,
    Return,
}

/// Where the jumps of one kind lead.
struct Exit {
    jump: Jump,
    /// The slots that the code before the exit may change.
    slots: Vec<usize>,
    /// Where its tallies start: the mask of the lanes that jumped, then what those had in each of `slots`.
    first_tally: usize,
}

pub struct Exits {
    open: Vec<Exit>,
    /// Values that, unlike slots, are only ever changed under the mask, so no branch has to take them back.
    pub tallies: Vec<Value>,
}

impl Exits {
    /// The tally with the mask of the discarded lanes.
    pub const DISCARDED: usize = 0;
    /// The tally with the iterations that each lane has left.
    pub const FUEL: usize = 1;

    pub fn new(b: &mut Builder) -> Self {
        Exits { open: Vec::new(), tallies: vec![b.constant(false), b.constant(0)] }
    }

    pub fn discarded(&self) -> Value {
        self.tallies[Self::DISCARDED]
    }

    fn target(open: &[Exit], jump: Jump) -> &Exit {
        open.iter().rfind(|exit| exit.jump == jump).expect("the checker allows only jumps that lead somewhere")
    }

    pub fn tallies_of(&self, jump: Jump) -> Range<usize> {
        let exit = Self::target(&self.open, jump);
        exit.first_tally..exit.first_tally + 1 + exit.slots.len()
    }
}

impl Lowering<'_> {
    /// Lowers `body`, and lets the lanes that left it by `jump` join the others after it.
    pub(super) fn with_exit(
        &mut self,
        jump: Jump,
        slots: Vec<usize>,
        body: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let first_tally = self.exits.tallies.len();
        self.exits.tallies.push(self.b.constant(false));
        self.exits.tallies.extend(slots.iter().map(|&slot| self.slots[slot]));
        self.exits.open.push(Exit { jump, slots, first_tally });
        body(self)?;
        let exit = self.exits.open.pop().expect("exits close in order");
        let tallies = self.exits.tallies.split_off(first_tally);
        let (jumped, all_jumped) = (tallies[0], self.is_false(self.mask));
        for (&slot, &left) in exit.slots.iter().zip(&tallies[1..]) {
            let joined = if all_jumped { left } else { self.b.select(jumped, left, self.slots[slot]) };
            self.slots.set(slot, joined);
        }
        self.mask = self.b.or(self.mask, jumped);
        Ok(())
    }

    pub(super) fn jump(&mut self, jump: Jump) -> Result<()> {
        let never = self.b.constant(false);
        self.jump_unless(never, jump)
    }

    /// The lanes where `stays` is false take the jump.
    pub(super) fn jump_unless(&mut self, stays: Value, jump: Jump) -> Result<()> {
        let leaving = self.b.not_and(stays, self.mask);
        self.mask = self.b.and(stays, self.mask);
        if self.is_false(leaving) {
            return Ok(());
        }
        let Exit { slots, first_tally, .. } = Exits::target(&self.exits.open, jump);
        let is_first = self.is_false(self.exits.tallies[*first_tally]);
        let tallies = &mut self.exits.tallies[*first_tally..];
        tallies[0] = self.b.or(tallies[0], leaving);
        for (left, &slot) in tallies[1..].iter_mut().zip(slots) {
            *left = if is_first { self.slots[slot] } else { self.b.select(leaving, self.slots[slot], *left) };
        }
        self.charge(slots.len())
    }

    /// Discarded lanes run on, so that their neighbours keep their derivatives.
    pub(super) fn discard(&mut self) {
        self.exits.tallies[Exits::DISCARDED] = self.b.or(self.exits.discarded(), self.mask);
    }
}
