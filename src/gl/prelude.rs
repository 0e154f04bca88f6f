//! What every file of commands uses.

pub use super::constants::*;
pub use super::context::Context;
pub use super::dispatch::Mode;
pub(crate) use super::enums::enum_map;
pub use super::enums::{EnumMap, EnumName, enum_index};
pub use super::error::{Error, Result, non_negative};
pub(crate) use super::error::{invalid_enum, invalid_operation, invalid_value};
pub use super::names::NameTable;
pub use super::params::{Component, Params};
pub(crate) use super::topic::state_table;
pub use super::topic::{Restore, Topic, save_group};
pub use super::types::*;
pub use super::value::Value;
pub use crate::abi::{ClientPtr, ClientPtrMut, DebugCallback};
