//! The exported commands, generated from `commands/`.

#![allow(non_snake_case, unsafe_op_in_unsafe_fn, unused_imports, unused_variables, clippy::all)]

use super::GLDEBUGPROC;
use super::current::{enter, enter_inline};
use super::fold::*;
use crate::gl::evaluator::{ControlNet, MapAxis};
use crate::gl::prelude::*;
use crate::gl::vertex::Slot;

include!(concat!(env!("OUT_DIR"), "/shims.rs"));

/// The address of a `gl*` command that we offer.
pub fn proc_address(name: &str) -> Option<*const GLvoid> {
    let index = ADDRESSES.binary_search_by_key(&name, |(name, _)| name).ok()?;
    Some(ADDRESSES[index].1)
}
