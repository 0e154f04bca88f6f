//! The dispatch tables. A context's mode picks the table, so no command has to test the mode.

use super::prelude::*;

pub use generated::Table;

#[allow(clippy::all)]
mod generated {
    use super::not_allowed_in_primitive;
    use crate::gl::evaluator::ControlNet;
    use crate::gl::pixel::{ClientImage, FilterArguments, Input};
    use crate::gl::prelude::*;
    use crate::gl::texture::{CompressedImage, ImageName};
    use crate::gl::vertex::Slot;
    use crate::pixel::Type as PixelType;

    include!(concat!(env!("OUT_DIR"), "/dispatch.rs"));

    #[inline]
    pub fn executing(mode: Mode) -> &'static Table {
        match mode {
            Mode::Idle => &IDLE,
            Mode::Batching => &BATCHING,
            Mode::Primitive => &PRIMITIVE,
        }
    }

    pub fn compiling() -> &'static Table {
        &COMPILING
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Idle,
    /// After `glEnd`, with vertices waiting for more of their kind. Most commands draw them first.
    Batching,
    /// Between `glBegin` and `glEnd`.
    Primitive,
}

pub struct Dispatch {
    entry: &'static Table,
    execution: &'static Table,
    mode: Mode,
    compiling: bool,
}

impl Dispatch {
    #[inline]
    fn new(mode: Mode, compiling: bool) -> Self {
        let execution = generated::executing(mode);
        Self { entry: if compiling { generated::compiling() } else { execution }, execution, mode, compiling }
    }
}

impl Default for Dispatch {
    fn default() -> Self {
        Self::new(Mode::Idle, false)
    }
}

impl Context {
    /// The table for the program's calls.
    #[inline(always)]
    pub fn dispatch(&self) -> &'static Table {
        self.dispatch.entry
    }

    /// The table that carries commands out, even while a list is compiled.
    #[inline(always)]
    pub fn execution(&self) -> &'static Table {
        self.dispatch.execution
    }

    #[inline]
    pub fn mode(&self) -> Mode {
        self.dispatch.mode
    }

    #[inline]
    pub fn set_mode(&mut self, mode: Mode) {
        self.dispatch = Dispatch::new(mode, self.dispatch.compiling);
    }

    #[inline(always)]
    pub fn is_compiling(&self) -> bool {
        self.dispatch.compiling
    }

    pub(super) fn set_compiling(&mut self, compiling: bool) {
        self.dispatch = Dispatch::new(self.dispatch.mode, compiling);
    }

    /// Does for a replayed command what the tables do for one that is not allowed between Begin and End.
    pub fn leave_batch(&mut self) -> Result<()> {
        match self.mode() {
            Mode::Idle => {}
            Mode::Batching => self.flush_vertices(),
            Mode::Primitive => return Err(not_allowed_in_primitive()),
        }
        Ok(())
    }
}

#[cold]
#[inline(never)]
fn not_allowed_in_primitive() -> Error {
    invalid_operation!("not allowed between glBegin and glEnd")
}
