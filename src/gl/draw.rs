//! What must be brought up to date before a draw.

use super::prelude::*;

impl Context {
    pub fn prepare_draw(&mut self) -> Result<()> {
        Ok(())
    }
}
