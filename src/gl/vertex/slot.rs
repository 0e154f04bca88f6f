//! Attributes as small numbers, for tables and sets.

use std::ops::{Index, IndexMut};

use glam::Vec4;

use crate::gl::prelude::*;
use crate::render::limits::{GENERIC_ATTRIBUTES, TEXTURE_UNITS};
use crate::render::{Attribute, CurrentValues, Face, MaterialProperty};

/// An attribute's index. Position and generic attribute 0 share a slot.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Slot(u8);

/// `GL_TEXTURE0`, then its values in Quake and in the draft of SGIS_multitexture.
const FIRST_UNIT_NAMES: [GLenum; 3] = [GL_TEXTURE0, 0x835e, 0x83c7];

static ATTRIBUTES: [Attribute; Attribute::COUNT] = {
    use Attribute::*;
    let mut table = [Position; Attribute::COUNT];
    macro_rules! add {
        (|$index:ident| $attribute:expr, $range:expr) => {
            let mut $index = $range.start;
            while $index < $range.end {
                table[$attribute.index()] = $attribute;
                $index += 1;
            }
        };
    }
    add!(|index| [Normal, Color, SecondaryColor, FogCoord, ColorIndex, EdgeFlag][index], 0..6);
    add!(|unit| TexCoord(unit as u8), 0..TEXTURE_UNITS);
    add!(|index| Generic(index as u8), 1..GENERIC_ATTRIBUTES);
    add!(|index| Material(Face::ALL[index % 2], MaterialProperty::ALL[index / 2]), 0..2 * MaterialProperty::ALL.len());
    table
};

/// The unit that a name like `GL_TEXTURE1` stands for, if it has texture coordinates.
#[inline(always)]
pub fn find_unit(name: GLenum) -> Option<u8> {
    let unit = FIRST_UNIT_NAMES.iter().map(|first| name.wrapping_sub(*first)).find(|&unit| unit < TEXTURE_UNITS as u32);
    unit.map(|unit| unit as u8)
}

#[inline]
pub fn coordinate_unit(name: GLenum) -> Result<u8> {
    find_unit(name).ok_or_else(|| Error::bad_enum("texture", name))
}

impl Slot {
    pub const POSITION: Self = Self::of(Attribute::Position);
    pub const NORMAL: Self = Self::of(Attribute::Normal);
    pub const COLOR: Self = Self::of(Attribute::Color);
    pub const SECONDARY_COLOR: Self = Self::of(Attribute::SecondaryColor);
    pub const FOG_COORD: Self = Self::of(Attribute::FogCoord);
    pub const COLOR_INDEX: Self = Self::of(Attribute::ColorIndex);
    pub const EDGE_FLAG: Self = Self::of(Attribute::EdgeFlag);
    pub const TEX_COORD_0: Self = Self::of(Attribute::TexCoord(0));
    /// Where generic attribute 0 would be, were it not the position.
    pub const SPARE: Self = Self(Attribute::Generic(1).index() as u8 - 1);

    #[inline]
    pub const fn of(attribute: Attribute) -> Self {
        Self(attribute.index() as u8)
    }

    #[inline]
    pub fn tex_coord(unit_name: GLenum) -> Result<Self> {
        Ok(Self::of(Attribute::TexCoord(coordinate_unit(unit_name)?)))
    }

    #[inline]
    pub fn generic(index: GLuint) -> Result<Self> {
        if index as usize >= GENERIC_ATTRIBUTES {
            return Err(invalid_value!("index must be less than {GENERIC_ATTRIBUTES}, and is {index}"));
        }
        Ok(Self::of(Attribute::Generic(index as u8)))
    }

    #[inline]
    pub fn attribute(self) -> Attribute {
        ATTRIBUTES[self.index()]
    }

    #[inline(always)]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

impl Index<Slot> for CurrentValues {
    type Output = Vec4;

    #[inline(always)]
    fn index(&self, slot: Slot) -> &Vec4 {
        &self.0[slot.index()]
    }
}

impl IndexMut<Slot> for CurrentValues {
    #[inline(always)]
    fn index_mut(&mut self, slot: Slot) -> &mut Vec4 {
        &mut self.0[slot.index()]
    }
}

/// Iterates from the lowest slot up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SlotSet(u64);

impl SlotSet {
    #[inline]
    pub fn has(self, slot: Slot) -> bool {
        self.0 >> slot.0 & 1 != 0
    }

    #[inline]
    pub fn set(&mut self, slot: Slot, present: bool) {
        self.0 = self.0 & !(1 << slot.0) | u64::from(present) << slot.0;
    }

    #[inline]
    pub fn iter(self) -> impl Iterator<Item = Slot> {
        let mut bits = self.0;
        std::iter::from_fn(move || {
            let slot = (bits != 0).then(|| Slot(bits.trailing_zeros() as u8))?;
            bits &= bits - 1;
            Some(slot)
        })
    }
}

impl FromIterator<Slot> for SlotSet {
    fn from_iter<I: IntoIterator<Item = Slot>>(slots: I) -> Self {
        Self(slots.into_iter().fold(0, |bits, slot| bits | 1 << slot.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_attribute_comes_back_from_its_slot() {
        for index in (0..Attribute::COUNT).filter(|&index| index != Slot::SPARE.index()) {
            assert_eq!(Slot(index as u8).attribute().index(), index);
        }
    }

    #[test]
    fn a_set_lists_its_slots_in_order() {
        let mut set: SlotSet = [Slot::TEX_COORD_0, Slot::COLOR, Slot::POSITION].into_iter().collect();
        set.set(Slot::COLOR, false);
        assert_eq!(set.iter().collect::<Vec<_>>(), [Slot::POSITION, Slot::TEX_COORD_0]);
    }
}
