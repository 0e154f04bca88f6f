//! Where other topics plug in. Each method moves to its topic when that exists.

use super::prelude::*;

impl Context {
    /// Hands an error to KHR_debug.
    pub fn debug_report_error(&mut self, _command: &str, _error: &Error) {}
}
