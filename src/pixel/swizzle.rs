//! Rearrangements of a pixel's components, and the base formats that are defined by them.

use crate::image::Channels;

/// Where one component of a result comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pick {
    At(u8),
    Zero,
    One,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Swizzle(pub [Pick; 4]);

impl Swizzle {
    pub const IDENTITY: Self = Self::parse(b"xyzw");

    /// Reads a pattern in which `x`, `y`, `z` and `w` name the input's components, and `0` and `1` are constants.
    pub const fn parse(pattern: &[u8; 4]) -> Self {
        const fn pick(letter: u8) -> Pick {
            match letter {
                b'x' => Pick::At(0),
                b'y' => Pick::At(1),
                b'z' => Pick::At(2),
                b'w' => Pick::At(3),
                b'1' => Pick::One,
                _ => Pick::Zero,
            }
        }
        Self([pick(pattern[0]), pick(pattern[1]), pick(pattern[2]), pick(pattern[3])])
    }

    /// The swizzle that has the effect of this one followed by `next`.
    pub fn then(self, next: Self) -> Self {
        Self(next.0.map(|pick| match pick {
            Pick::At(index) => self.0[usize::from(index)],
            constant => constant,
        }))
    }

    pub fn apply<T: Copy + From<u8>>(self, components: [T; 4]) -> [T; 4] {
        self.0.map(|pick| match pick {
            Pick::At(index) => components[usize::from(index)],
            Pick::Zero => T::from(0),
            Pick::One => T::from(1),
        })
    }
}

impl Default for Swizzle {
    fn default() -> Self {
        Self::IDENTITY
    }
}

impl Channels {
    /// From an incoming colour to the expanded form in which it is kept.
    pub fn stored(self) -> Swizzle {
        Swizzle(self.expand(Swizzle::IDENTITY.0, Pick::Zero, Pick::One))
    }

    /// From the expanded form to the colour that a query returns.
    pub fn returned(self) -> Swizzle {
        match self {
            Self::Luminance | Self::Intensity => Swizzle::parse(b"x001"),
            Self::LuminanceAlpha => Swizzle::parse(b"x00w"),
            _ => self.stored(),
        }
    }

    /// Which of red, green, blue and alpha a table or filter of this format acts on.
    pub fn affected(self) -> [bool; 4] {
        self.stored().0.map(|pick| matches!(pick, Pick::At(_)))
    }
}
