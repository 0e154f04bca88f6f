//! From a `GLenum` to a Rust type and back, and to its name.

use std::fmt::{self, Display};

use super::prelude::*;
use crate::render::{Comparison, Face, Faces};

include!(concat!(env!("OUT_DIR"), "/enum_names.rs"));

/// Displays a `GLenum` by its name, or as a number if it has none.
#[derive(Clone, Copy)]
pub struct EnumName(pub GLenum);

impl Display for EnumName {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match VALUES.binary_search(&self.0).ok().and_then(|index| NAMES.split(' ').nth(index)) {
            Some(name) => formatter.write_str(name),
            None if self.0 < 0x100 => write!(formatter, "{}", self.0),
            None => write!(formatter, "{:#06x}", self.0),
        }
    }
}

/// A type whose values have GL names. `enum_map!` implements it.
pub trait EnumMap: Copy {
    fn from_gl(value: GLenum) -> Option<Self>;

    fn to_gl(self) -> GLenum;

    /// Gives `GL_INVALID_ENUM`, naming `argument`, for a value that is not in the map.
    #[inline]
    fn parse(argument: &str, value: GLenum) -> Result<Self> {
        Self::from_gl(value).ok_or_else(|| Error::bad_enum(argument, value))
    }
}

/// `enum_map!(Winding { GL_CW => Clockwise, GL_CCW => CounterClockwise })`. A variant may have several names, as in
/// `GL_A | GL_B => Variant`; queries give the first.
macro_rules! enum_map {
    ($type:ty { $($name:ident $(| $other_name:ident)* => $variant:ident),+ $(,)? }) => {
        impl $crate::gl::enums::EnumMap for $type {
            #[inline]
            fn from_gl(value: u32) -> Option<Self> {
                match value {
                    $($name $(| $other_name)* => Some(Self::$variant),)+
                    _ => None,
                }
            }

            fn to_gl(self) -> u32 {
                match self {
                    $(Self::$variant => $name,)+
                }
            }
        }
    };
}
pub(crate) use enum_map;

enum_map!(Comparison {
    GL_NEVER => Never,
    GL_LESS => Less,
    GL_EQUAL => Equal,
    GL_LEQUAL => LessEqual,
    GL_GREATER => Greater,
    GL_NOTEQUAL => NotEqual,
    GL_GEQUAL => GreaterEqual,
    GL_ALWAYS => Always,
});
enum_map!(Face { GL_FRONT => Front, GL_BACK => Back });
enum_map!(Faces { GL_FRONT => Front, GL_BACK => Back, GL_FRONT_AND_BACK => Both });

/// Which of `count` consecutive enums, starting at `first`, `value` is.
#[inline]
pub fn enum_index(value: GLenum, first: GLenum, count: usize) -> Option<usize> {
    Some(value.wrapping_sub(first) as usize).filter(|&index| index < count)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn enums_are_shown_by_their_usual_names() {
        assert_eq!(EnumName(GL_TEXTURE_2D).to_string(), "GL_TEXTURE_2D");
        assert_eq!(EnumName(GL_NEVER).to_string(), "GL_NEVER");
        assert_eq!(EnumName(3).to_string(), "3");
        assert_eq!(EnumName(0x7777).to_string(), "0x7777");
    }
}
