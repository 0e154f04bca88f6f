//! Requests for a version of OpenGL.

use crate::gl::strings::VERSION;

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
