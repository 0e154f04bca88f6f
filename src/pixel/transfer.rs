//! The pixel transfer modes, and the order in which they and the imaging stages apply.

use std::sync::Arc;

use super::imaging::{Convolution, Imaging, Stage};
use super::{
    ChannelTables, ColorOperation, Encoding, IndexOperations, Layout, Offset, Operations, PixelBuffer, Pixels,
    PixelsMut, Rgba, ScaleBias, Size, Swizzle, Type, convert,
};
use crate::image::OutOfMemory;

/// The modes that are plain values.
#[derive(Clone, Copy, Debug, Default)]
pub struct TransferModes {
    pub map_color: bool,
    pub map_stencil: bool,
    pub index_shift: i32,
    pub index_offset: i32,
    pub color: ScaleBias,
    pub depth: ScaleBias,
    pub post_convolution: ScaleBias,
    pub post_color_matrix: ScaleBias,
}

/// No map is empty, and those that take an index have a power of two of entries.
#[derive(Clone, Debug)]
pub struct PixelMaps {
    pub index_to_index: Vec<f32>,
    pub stencil_to_stencil: Vec<f32>,
    pub index_to_color: [Vec<f32>; 4],
    pub color_to_color: [Vec<f32>; 4],
}

impl Default for PixelMaps {
    fn default() -> Self {
        let four = || std::array::from_fn(|_| vec![0.0]);
        Self {
            index_to_index: vec![0.0],
            stencil_to_stencil: vec![0.0],
            index_to_color: four(),
            color_to_color: four(),
        }
    }
}

impl PixelMaps {
    fn palette(&self) -> Arc<[Rgba]> {
        let length = self.index_to_color.iter().map(Vec::len).max().unwrap_or(1);
        (0..length).map(|index| self.index_to_color.each_ref().map(|map| map[index & (map.len() - 1)])).collect()
    }
}

#[derive(Clone, Debug, Default)]
pub struct Transfer {
    pub modes: TransferModes,
    pub maps: PixelMaps,
    pub imaging: Imaging,
}

/// What one call asks of the transfer.
#[derive(Clone, Copy, Debug)]
pub struct Request {
    /// Applies first, to colours.
    pub swizzle: Swizzle,
    pub convolution: Convolution,
    pub color_matrix: glam::Mat4,
    /// Colour indices stay indices, and do not become colours.
    pub keep_indices: bool,
}

/// Pixels on their way to a target. The stages that need the whole image have run; the others run as it is written.
pub struct Transferred<'a> {
    source: Source<'a>,
    operations: Operations,
    /// A histogram or minmax sink took the pixels.
    consumed: bool,
}

enum Source<'a> {
    Borrowed(Pixels<'a>),
    Owned(PixelBuffer),
}

impl Transfer {
    pub fn apply<'a>(&mut self, source: Pixels<'a>, request: &Request) -> Result<Transferred<'a>, OutOfMemory> {
        let format = source.format();
        let mut operations = Operations::swizzled(request.swizzle);
        if format.is_color() {
            operations.color.extend(self.modes.color.as_operation());
            if self.modes.map_color {
                let maps = self.maps.color_to_color.each_ref().map(Vec::as_slice);
                operations.color.push(ColorOperation::LookUp(ChannelTables::new(maps)));
            }
        } else if format.is_color_index() && !request.keep_indices {
            operations.index = self.index_operations(false, &[]);
            operations.palette = Some(self.maps.palette());
        } else {
            operations.depth = self.modes.depth;
            operations.index = match format.is_color_index() {
                true => self.index_operations(self.modes.map_color, &self.maps.index_to_index),
                false => self.index_operations(self.modes.map_stencil, &self.maps.stencil_to_stencil),
            };
            return Ok(Transferred::new(source, operations));
        }
        self.apply_imaging(Transferred::new(source, operations), request)
    }

    fn index_operations(&self, mapped: bool, map: &[f32]) -> IndexOperations {
        IndexOperations {
            shift: self.modes.index_shift,
            offset: self.modes.index_offset,
            map: mapped.then(|| map.iter().map(|index| index.round() as i64 as u32).collect()),
        }
    }

    fn apply_imaging<'a>(
        &mut self,
        mut image: Transferred<'a>,
        request: &Request,
    ) -> Result<Transferred<'a>, OutOfMemory> {
        let Self { modes, imaging, .. } = self;
        image.operations.color.extend(imaging.look_up(Stage::First));
        if let Some(filter) = imaging.filter(request.convolution) {
            image = Transferred::owning(filter.convolve(image.into_floats()?)?);
            image.operations.color.extend(modes.post_convolution.as_operation());
        }
        let operations = &mut image.operations.color;
        operations.extend(imaging.look_up(Stage::PostConvolution));
        if request.color_matrix != glam::Mat4::IDENTITY {
            operations.push(ColorOperation::Matrix(request.color_matrix.to_cols_array_2d()));
        }
        operations.extend(modes.post_color_matrix.as_operation());
        operations.extend(imaging.look_up(Stage::PostColorMatrix));
        if imaging.keeps_statistics() {
            let colors = image.into_floats()?;
            let consumed = imaging.record(colors.as_slice());
            image = Transferred { consumed, ..Transferred::owning(colors) };
        }
        Ok(image)
    }
}

impl<'a> Transferred<'a> {
    pub fn new(source: Pixels<'a>, operations: Operations) -> Self {
        Self { source: Source::Borrowed(source), operations, consumed: false }
    }

    fn owning(pixels: PixelBuffer) -> Self {
        Self { source: Source::Owned(pixels), operations: Operations::default(), consumed: false }
    }

    pub fn source(&self) -> Pixels<'_> {
        match &self.source {
            Source::Borrowed(pixels) => *pixels,
            Source::Owned(buffer) => buffer.view(),
        }
    }

    /// Whether bytes would hold its colours exactly.
    pub fn fits_in_bytes(&self) -> bool {
        self.source().format().is_color()
            && self.source().grid.layout.ty == Type::U8
            && self.operations.color.is_empty()
    }

    /// The size after convolution.
    pub fn size(&self) -> Size {
        self.source().size()
    }

    pub fn is_consumed(&self) -> bool {
        self.consumed
    }

    /// Fills `target` with the part of the image that starts at `offset`.
    pub fn write(&self, offset: Offset, target: PixelsMut, encoding: &Encoding) {
        if !self.consumed {
            convert(self.source().window(offset, target.size()), &self.operations, target, encoding);
        }
    }

    pub fn to_buffer(&self, layout: Layout, encoding: &Encoding) -> Result<PixelBuffer, OutOfMemory> {
        let mut buffer = PixelBuffer::zeroed(layout, self.size())?;
        self.write(Offset::ZERO, buffer.view_mut(), encoding);
        Ok(buffer)
    }

    pub fn into_floats(self) -> Result<PixelBuffer, OutOfMemory> {
        self.to_buffer(Layout::RGBA32F, &Encoding::UNCLAMPED)
    }
}
