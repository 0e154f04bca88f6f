//! The OpenGL state machine.

pub mod drawable;
