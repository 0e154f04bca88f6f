//! Where other topics plug in. Each method moves to its topic when that exists.

use super::prelude::*;

impl Context {
    /// Draws the vertices that wait in `Mode::Batching`, and returns to `Mode::Idle`. Does nothing in other modes.
    pub fn flush_vertices(&mut self) {}

    /// Appends the geometry gathered for the open list. Runs before any other command is recorded, and at `glEndList`.
    pub fn finish_list_geometry(&mut self) {}
}

impl Context {
    /// Hands an error to KHR_debug.
    pub fn debug_report_error(&mut self, _command: &str, _error: &Error) {}
}
