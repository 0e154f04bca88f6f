//! The exported commands, generated from `commands/`.

#![allow(non_snake_case, unsafe_op_in_unsafe_fn, unused_imports, unused_variables, clippy::all)]

use std::convert::identity;

use super::current::{enter, unguarded};
use super::fold::*;
use super::{GLDEBUGPROC, realign_stack};
use crate::gl::evaluator::{ControlNet, MapAxis};
use crate::gl::pixel::{ClientImage, FilterArguments, Input};
use crate::gl::prelude::*;
use crate::gl::texture::{CompressedImage, ImageName};
use crate::gl::version::Version;
use crate::gl::vertex::Slot;
use crate::pixel::Type as PixelType;
use crate::pixel::imaging::FilterKind;

include!(concat!(env!("OUT_DIR"), "/shims.rs"));

/// The address of a `gl*` command that we offer.
pub fn proc_address(name: &str) -> Option<*const GLvoid> {
    if name == "glGetStringi" {
        Version::claimed_above_2()?;
    }
    let index = ADDRESSES.binary_search_by_key(&name, |(name, _)| name).ok()?;
    Some(ADDRESSES[index].1)
}
