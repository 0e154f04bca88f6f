//! The choice of instruction set.

pub mod gather;

use std::sync::OnceLock;

use fearless_simd::Level;

/// Instruction sets that can be asked for. One that the CPU lacks gives the best that it has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InstructionSet {
    Sse2,
    Sse4,
    Avx2,
    Avx512,
    Neon,
}

impl InstructionSet {
    pub const ALL: [Self; 5] = [Self::Sse2, Self::Sse4, Self::Avx2, Self::Avx512, Self::Neon];

    pub const fn name(self) -> &'static str {
        match self {
            Self::Sse2 => "sse2",
            Self::Sse4 => "sse4",
            Self::Avx2 => "avx2",
            Self::Avx512 => "avx512",
            Self::Neon => "neon",
        }
    }

    /// `None` if this CPU lacks it.
    pub fn level(self) -> Option<Level> {
        match self {
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Sse2 => Level::new().as_sse2().map(Level::Sse2),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Sse4 => Level::new().as_sse4_2().map(Level::Sse4_2),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Avx2 => Level::new().as_avx2().map(Level::Avx2),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Avx512 => Level::new().as_avx512().map(Level::Avx512),
            #[cfg(target_arch = "aarch64")]
            Self::Neon => Level::new().as_neon().map(Level::Neon),
            _ => None,
        }
    }

    /// Those that this CPU has, best last.
    pub fn available() -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().filter(|set| set.level().is_some())
    }

    /// The one in use.
    pub fn chosen() -> Self {
        let wanted = crate::settings::settings().simd;
        wanted.filter(|set| set.level().is_some()).or_else(|| Self::available().last()).unwrap_or(Self::Sse2)
    }
}

/// The level to dispatch on.
#[inline]
pub fn level() -> Level {
    static LEVEL: OnceLock<Level> = OnceLock::new();
    *LEVEL.get_or_init(|| InstructionSet::chosen().level().unwrap_or_else(Level::new))
}

/// Every level that this CPU has, for tests to compare.
#[cfg(test)]
pub fn all_levels() -> impl Iterator<Item = Level> {
    InstructionSet::available().filter_map(InstructionSet::level)
}
