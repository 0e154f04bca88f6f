//! Writes the constants of GLX, EGL and WGL.

use crate::registry::Registry;

/// Those that fit C's `int`, which is how these APIs pass them.
pub fn constants(registry: &Registry, prefix: &str) -> String {
    let define = |(name, value): (&String, &u64)| {
        Some(format!("pub const {name}: i32 = {};\n", u32::try_from(*value).ok()?.cast_signed()))
    };
    registry.enums.iter().filter(|(name, _)| name.starts_with(prefix)).filter_map(define).collect()
}
