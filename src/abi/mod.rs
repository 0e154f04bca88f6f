//! The boundary with the caller: exported `gl*` functions, the current context, and client memory.

#![allow(unsafe_code)]

mod callback;
mod client;
mod current;
mod fold;
mod fpu;
mod shims;
mod stack;
mod thread_slot;
#[cfg(unix)]
mod unsupported;

pub use callback::{DebugCallback, GLDEBUGPROC};
pub use client::{ClientPtr, ClientPtrMut};
pub use current::{contain, set_current, with_current};
pub use fpu::DefaultFloatMode;
pub use shims::proc_address;
pub use stack::realign_stack;
