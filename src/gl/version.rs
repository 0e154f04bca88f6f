//! The version of OpenGL that programs ask for, and the one that they are told.

use super::prelude::*;
use super::strings::{VERSION, extension_names};

/// A program that is told of OpenGL 3 asks these things before any other, and most give up if they fail.
pub const TOPIC: Topic = Topic {
    state: |_, name| {
        let Some(version) = Version::claimed_above_2() else { return Ok(None) };
        Ok(Some(Value::from(match name {
            GL_MAJOR_VERSION => version.major,
            GL_MINOR_VERSION => version.minor,
            GL_NUM_EXTENSIONS => extension_names().len() as i32,
            GL_CONTEXT_PROFILE_MASK => GL_CONTEXT_COMPATIBILITY_PROFILE_BIT as i32,
            GL_CONTEXT_FLAGS => 0,
            _ => return Ok(None),
        })))
    },
    ..Topic::EMPTY
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Version {
    pub major: i32,
    pub minor: i32,
}

impl Version {
    /// What a program gets by not asking.
    pub const OLDEST: Self = Self { major: 1, minor: 0 };
    pub const OURS: Self = Self { major: VERSION.0 as i32, minor: VERSION.1 as i32 };

    /// What the user has us report.
    fn claimed() -> Option<Self> {
        let mut numbers = crate::settings::settings().version.as_ref()?.split(['.', ' ']).map(str::parse);
        Some(Self { major: numbers.next()?.ok()?, minor: numbers.next()?.ok()? })
    }

    pub fn claimed_above_2() -> Option<Self> {
        Self::claimed().filter(|version| version.major > 2)
    }

    pub fn exists(self) -> bool {
        matches!((self.major, self.minor), (1, 0..=5) | (2, 0..=1) | (3, 0..=3) | (4.., 0..))
    }

    pub fn is_offered(self) -> bool {
        let offered = self.exists() && self <= Self::OURS.max(Self::claimed().unwrap_or(Self::OURS));
        if !offered {
            let Self { major, minor } = self;
            crate::log::line(format_args!("the program asked for OpenGL {major}.{minor}, which is not offered"));
        }
        offered
    }
}
