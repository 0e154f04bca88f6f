//! Commands that we do not offer. They are exported all the same, since one missing name stops a program from loading.

use super::current::enter;
use crate::gl::prelude::*;
use crate::log;

include!(concat!(env!("OUT_DIR"), "/unsupported.rs"));

#[cold]
#[inline(never)]
fn refuse(command: &'static str) -> u64 {
    super::realign_stack();
    enter(command, &mut |context| {
        log::once(format_args!("the program calls {command}, which relicgl does not offer"));
        context.set_error(command, &invalid_operation!("the command is not offered"));
        Ok(())
    });
    0
}
