//! The pixel storage and transfer modes, and this topic's queries, capabilities and attribute groups.

use glam::Vec2;

use super::PixelState;
use super::maps::{MAX_MAP_SIZE, PixelMap};
use crate::gl::prelude::*;
use crate::pixel::imaging::{FilterKind, ImagingModes, Stage};
use crate::pixel::{ScaleBias, StorageModes, TransferModes};

/// A mode's place in the state, so that one table serves to set it and to query it.
enum Place<'a> {
    Flag(&'a mut bool),
    Count(&'a mut u32),
    Alignment(&'a mut u32),
    Integer(&'a mut i32),
    Factor(&'a mut f32),
    /// One value that is kept four times.
    Factors(&'a mut [f32; 4]),
}

impl Place<'_> {
    fn set(self, param: Params) -> Result<()> {
        match self {
            Self::Flag(flag) => *flag = param.boolean(),
            Self::Count(count) => *count = non_negative("param", param.int())? as u32,
            Self::Alignment(alignment) => match param.int() {
                bytes @ (1 | 2 | 4 | 8) => *alignment = bytes as u32,
                other => return Err(invalid_value!("the alignment must be 1, 2, 4 or 8, and is {other}")),
            },
            Self::Integer(integer) => *integer = param.int(),
            Self::Factor(factor) => *factor = param.float(),
            Self::Factors(factors) => *factors = [param.float(); 4],
        }
        Ok(())
    }

    fn value(self) -> Value {
        match self {
            Self::Flag(flag) => (*flag).into(),
            Self::Count(count) | Self::Alignment(count) => (*count).into(),
            Self::Integer(integer) => (*integer).into(),
            Self::Factor(factor) | Self::Factors([factor, ..]) => (*factor).into(),
        }
    }
}

fn storage_mode<'a>(pack: &'a mut StorageModes, unpack: &'a mut StorageModes, name: GLenum) -> Option<Place<'a>> {
    Some(match name {
        GL_PACK_SWAP_BYTES => Place::Flag(&mut pack.swap_bytes),
        GL_PACK_LSB_FIRST => Place::Flag(&mut pack.lsb_first),
        GL_PACK_ROW_LENGTH => Place::Count(&mut pack.row_length),
        GL_PACK_IMAGE_HEIGHT => Place::Count(&mut pack.image_height),
        GL_PACK_SKIP_PIXELS => Place::Count(&mut pack.skip_pixels),
        GL_PACK_SKIP_ROWS => Place::Count(&mut pack.skip_rows),
        GL_PACK_SKIP_IMAGES => Place::Count(&mut pack.skip_images),
        GL_PACK_ALIGNMENT => Place::Alignment(&mut pack.alignment),
        GL_UNPACK_SWAP_BYTES => Place::Flag(&mut unpack.swap_bytes),
        GL_UNPACK_LSB_FIRST => Place::Flag(&mut unpack.lsb_first),
        GL_UNPACK_ROW_LENGTH => Place::Count(&mut unpack.row_length),
        GL_UNPACK_IMAGE_HEIGHT => Place::Count(&mut unpack.image_height),
        GL_UNPACK_SKIP_PIXELS => Place::Count(&mut unpack.skip_pixels),
        GL_UNPACK_SKIP_ROWS => Place::Count(&mut unpack.skip_rows),
        GL_UNPACK_SKIP_IMAGES => Place::Count(&mut unpack.skip_images),
        GL_UNPACK_ALIGNMENT => Place::Alignment(&mut unpack.alignment),
        _ => return None,
    })
}

fn transfer_mode(modes: &mut TransferModes, name: GLenum) -> Option<Place<'_>> {
    /// The imaging subset numbers four scales and then four biases.
    fn nth(factors: &mut ScaleBias, index: GLenum) -> Place<'_> {
        Place::Factor(&mut (if index < 4 { &mut factors.scale } else { &mut factors.bias })[index as usize % 4])
    }
    Some(match name {
        GL_MAP_COLOR => Place::Flag(&mut modes.map_color),
        GL_MAP_STENCIL => Place::Flag(&mut modes.map_stencil),
        GL_INDEX_SHIFT => Place::Integer(&mut modes.index_shift),
        GL_INDEX_OFFSET => Place::Integer(&mut modes.index_offset),
        GL_RED_SCALE => Place::Factor(&mut modes.color.scale[0]),
        GL_GREEN_SCALE => Place::Factor(&mut modes.color.scale[1]),
        GL_BLUE_SCALE => Place::Factor(&mut modes.color.scale[2]),
        GL_ALPHA_SCALE => Place::Factor(&mut modes.color.scale[3]),
        GL_RED_BIAS => Place::Factor(&mut modes.color.bias[0]),
        GL_GREEN_BIAS => Place::Factor(&mut modes.color.bias[1]),
        GL_BLUE_BIAS => Place::Factor(&mut modes.color.bias[2]),
        GL_ALPHA_BIAS => Place::Factor(&mut modes.color.bias[3]),
        GL_DEPTH_SCALE => Place::Factors(&mut modes.depth.scale),
        GL_DEPTH_BIAS => Place::Factors(&mut modes.depth.bias),
        GL_POST_CONVOLUTION_RED_SCALE..=GL_POST_CONVOLUTION_ALPHA_BIAS => {
            nth(&mut modes.post_convolution, name - GL_POST_CONVOLUTION_RED_SCALE)
        }
        GL_POST_COLOR_MATRIX_RED_SCALE..=GL_POST_COLOR_MATRIX_ALPHA_BIAS => {
            nth(&mut modes.post_color_matrix, name - GL_POST_COLOR_MATRIX_RED_SCALE)
        }
        _ => return None,
    })
}

fn switch(modes: &mut ImagingModes, capability: GLenum) -> Option<&mut bool> {
    match capability {
        GL_HISTOGRAM => Some(&mut modes.histogram_enabled),
        GL_MINMAX => Some(&mut modes.minmax_enabled),
        _ => match Stage::from_gl(capability) {
            Some(stage) => Some(&mut modes.table_enabled[stage as usize]),
            None => FilterKind::from_gl(capability).map(|kind| &mut modes.filter_enabled[kind as usize]),
        },
    }
}

fn state(context: &Context, name: GLenum) -> Result<Option<Value>> {
    let PixelState { mut pack, mut unpack, ref transfer, zoom, .. } = context.pixel;
    let mut modes = transfer.modes;
    Ok(match name {
        GL_ZOOM_X => Some(zoom.x.into()),
        GL_ZOOM_Y => Some(zoom.y.into()),
        GL_MAX_PIXEL_MAP_TABLE => Some(MAX_MAP_SIZE.into()),
        GL_PIXEL_MAP_I_TO_I_SIZE..=GL_PIXEL_MAP_A_TO_A_SIZE => {
            let map = PixelMap::parse(name - GL_PIXEL_MAP_I_TO_I_SIZE + GL_PIXEL_MAP_I_TO_I)?;
            Some(map.entries(&transfer.maps).len().into())
        }
        _ => storage_mode(&mut pack, &mut unpack, name).or_else(|| transfer_mode(&mut modes, name)).map(Place::value),
    })
}

fn save(context: &Context, mask: GLbitfield) -> Option<Restore> {
    let PixelState { ref transfer, zoom, .. } = context.pixel;
    let (modes, imaging, stipple) = (transfer.modes, transfer.imaging.modes, *context.state.polygon_stipple);
    let restore = move |context: &mut Context| {
        let PixelState { transfer, zoom: current_zoom, .. } = &mut context.pixel;
        if mask & GL_PIXEL_MODE_BIT != 0 {
            (transfer.modes, transfer.imaging.modes, *current_zoom) = (modes, imaging, zoom);
        } else if mask & GL_ENABLE_BIT != 0 {
            let ImagingModes { table_factors, filter_parameters, .. } = transfer.imaging.modes;
            transfer.imaging.modes = ImagingModes { table_factors, filter_parameters, ..imaging };
        }
        if mask & GL_POLYGON_STIPPLE_BIT != 0 && *context.state.polygon_stipple != stipple {
            *context.state.polygon_stipple = stipple;
        }
    };
    (mask & (GL_PIXEL_MODE_BIT | GL_ENABLE_BIT | GL_POLYGON_STIPPLE_BIT) != 0).then(|| Box::new(restore) as Restore)
}

fn save_client(context: &Context, mask: GLbitfield) -> Option<Restore> {
    let Context { pixel, buffers, .. } = context;
    save_group(
        mask & GL_CLIENT_PIXEL_STORE_BIT,
        || (pixel.pack, pixel.unpack, buffers.pixel_pack.clone(), buffers.pixel_unpack.clone()),
        |Context { pixel, buffers, .. }, saved| {
            (pixel.pack, pixel.unpack, buffers.pixel_pack, buffers.pixel_unpack) = saved
        },
    )
}

pub const TOPIC: Topic = Topic {
    state,
    is_enabled: |context, capability| switch(&mut { context.pixel.transfer.imaging.modes }, capability).copied(),
    set_enabled: |context, capability, enabled| {
        if let Some(switch) = switch(&mut context.pixel.transfer.imaging.modes, capability) {
            *switch = enabled;
        }
        Ok(())
    },
    save,
    save_client,
};

impl Context {
    pub fn pixel_store(&mut self, name: GLenum, param: Params) -> Result<()> {
        let mode = storage_mode(&mut self.pixel.pack, &mut self.pixel.unpack, name);
        mode.ok_or_else(|| Error::bad_enum("pname", name))?.set(param)
    }

    pub fn pixel_transfer(&mut self, name: GLenum, param: Params) -> Result<()> {
        transfer_mode(&mut self.pixel.transfer.modes, name).ok_or_else(|| Error::bad_enum("pname", name))?.set(param)
    }

    pub fn pixel_zoom(&mut self, x: f32, y: f32) -> Result<()> {
        self.pixel.zoom = Vec2::new(x, y);
        Ok(())
    }
}
