//! The `GL_*` constants, generated from the registry.

#![allow(dead_code, non_upper_case_globals)]

include!(concat!(env!("OUT_DIR"), "/constants.rs"));
