//! The pixel maps.

use super::{ClientFormat, Input, Output, Shape};
use crate::gl::prelude::*;
use crate::pixel::{PixelMaps, Size, Type};

pub const MAX_MAP_SIZE: usize = 65_536;

#[derive(Clone, Copy, PartialEq)]
pub enum PixelMap {
    Index,
    Stencil,
    IndexToColor(usize),
    ColorToColor(usize),
}

impl PixelMap {
    pub fn parse(map: GLenum) -> Result<Self> {
        Ok(match map {
            GL_PIXEL_MAP_I_TO_I => Self::Index,
            GL_PIXEL_MAP_S_TO_S => Self::Stencil,
            GL_PIXEL_MAP_I_TO_R..=GL_PIXEL_MAP_I_TO_A => Self::IndexToColor((map - GL_PIXEL_MAP_I_TO_R) as usize),
            GL_PIXEL_MAP_R_TO_R..=GL_PIXEL_MAP_A_TO_A => Self::ColorToColor((map - GL_PIXEL_MAP_R_TO_R) as usize),
            _ => return Err(Error::bad_enum("map", map)),
        })
    }

    pub fn entries(self, maps: &PixelMaps) -> &[f32] {
        match self {
            Self::Index => &maps.index_to_index,
            Self::Stencil => &maps.stencil_to_stencil,
            Self::IndexToColor(channel) => &maps.index_to_color[channel],
            Self::ColorToColor(channel) => &maps.color_to_color[channel],
        }
    }

    fn entries_mut(self, maps: &mut PixelMaps) -> &mut Vec<f32> {
        match self {
            Self::Index => &mut maps.index_to_index,
            Self::Stencil => &mut maps.stencil_to_stencil,
            Self::IndexToColor(channel) => &mut maps.index_to_color[channel],
            Self::ColorToColor(channel) => &mut maps.color_to_color[channel],
        }
    }

    fn holds_colors(self) -> bool {
        matches!(self, Self::IndexToColor(_) | Self::ColorToColor(_))
    }

    /// What an entry of 1.0 is in `ty`.
    fn unit(self, ty: Type) -> f64 {
        if self.holds_colors() && ty != Type::F32 { ty.one().into() } else { 1.0 }
    }

    fn checked_size(self, size: GLsizei) -> Result<Size> {
        let length = non_negative("mapsize", size)?;
        if !(1..=MAX_MAP_SIZE).contains(&length) {
            return Err(invalid_value!("mapsize must be from 1 to {MAX_MAP_SIZE}, and is {size}"));
        }
        if !matches!(self, Self::ColorToColor(_)) && !length.is_power_of_two() {
            return Err(invalid_value!("a map of indices needs a power of two of entries, not {size}"));
        }
        Ok(Size::flat(length, 1))
    }

    fn decode(self, ty: Type, bytes: &[u8]) -> f32 {
        let number = match ty {
            Type::U16 => f64::from(bytemuck::pod_read_unaligned::<u16>(bytes)),
            Type::U32 => f64::from(bytemuck::pod_read_unaligned::<u32>(bytes)),
            _ => f64::from(bytemuck::pod_read_unaligned::<f32>(bytes)),
        };
        let entry = (number / self.unit(ty)) as f32;
        match self {
            Self::Index => entry,
            Self::Stencil => entry.round(),
            _ => entry.clamp(0.0, 1.0),
        }
    }

    fn encode(self, ty: Type, entry: f32, bytes: &mut [u8]) {
        let integer = (f64::from(entry) * self.unit(ty)).round() as i64 as u32;
        let word = if ty == Type::F32 { entry.to_bits() } else { integer };
        bytes.copy_from_slice(&word.to_le_bytes()[..ty.size()]);
    }
}

impl Context {
    pub fn pixel_map(&mut self, map: GLenum, size: GLsizei, ty: Type, input: Input) -> Result<()> {
        let map = PixelMap::parse(map)?;
        if let Some(values) = self.unpack(&input, ClientFormat::values(ty), map.checked_size(size)?, Shape::Raw)? {
            let entries = values.view().row(0, 0).chunks_exact(ty.size()).map(|bytes| map.decode(ty, bytes));
            *map.entries_mut(&mut self.pixel.transfer.maps) = entries.collect();
        }
        Ok(())
    }

    pub fn save_pixel_map(&mut self, map: GLenum, size: GLsizei, ty: Type, input: Input) -> Result<()> {
        let described = PixelMap::parse(map).and_then(|map| map.checked_size(size)).ok();
        let input = self.capture_input(&input, described.map(|size| (ClientFormat::values(ty), size)), Shape::Raw);
        self.record("glPixelMap", move |context| context.pixel_map(map, size, ty, input.clone()))
    }

    pub fn get_pixel_map(&mut self, map: GLenum, ty: Type, pointer: ClientPtrMut) -> Result<()> {
        let map = PixelMap::parse(map)?;
        let entries = map.entries(&self.pixel.transfer.maps);
        let output = Output { pointer, client: ClientFormat::values(ty), shape: Shape::Raw };
        self.pack(output, Size::flat(entries.len(), 1), |mut target| {
            for (&entry, bytes) in entries.iter().zip(target.row(0, 0).chunks_exact_mut(ty.size())) {
                map.encode(ty, entry, bytes);
            }
        })
    }
}
