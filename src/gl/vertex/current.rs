//! Queries of the current values and the raster position, and `GL_CURRENT_BIT`.

use super::Slot;
use super::slot::coordinate_unit;
use crate::gl::prelude::*;
use crate::render::Attribute;

pub const TOPIC: Topic = Topic {
    state: state_table!(|context @ Context { state, raster, .. }| {
        GL_CURRENT_COLOR => Value::color(state.current[Slot::COLOR]),
        GL_CURRENT_SECONDARY_COLOR => Value::color(state.current[Slot::SECONDARY_COLOR]),
        GL_CURRENT_NORMAL => Value::normalized(state.current[Slot::NORMAL].truncate().to_array()),
        GL_CURRENT_INDEX => state.current[Slot::COLOR_INDEX].x,
        GL_CURRENT_FOG_COORD => state.current[Slot::FOG_COORD].x,
        GL_EDGE_FLAG => state.current[Slot::EDGE_FLAG].x != 0.0,
        GL_CURRENT_TEXTURE_COORDS => state.current[Attribute::TexCoord(context.active_coordinate_unit()? as u8)].to_array(),
        GL_CURRENT_RASTER_POSITION => raster.vertex.position.to_array(),
        GL_CURRENT_RASTER_POSITION_VALID => raster.valid,
        GL_CURRENT_RASTER_DISTANCE => raster.vertex.fog,
        GL_CURRENT_RASTER_COLOR => Value::color(raster.color(&context.config)),
        GL_CURRENT_RASTER_SECONDARY_COLOR => Value::color(raster.vertex.secondary_color),
        GL_CURRENT_RASTER_INDEX => raster.index(&context.config),
        GL_CURRENT_RASTER_TEXTURE_COORDS => raster.vertex.tex_coords[context.active_coordinate_unit()?].to_array(),
    }),
    save,
    ..Topic::EMPTY
};

fn save(context: &Context, mask: GLbitfield) -> Option<Restore> {
    let copy = || (*context.state.current, context.raster);
    save_group(mask & GL_CURRENT_BIT, copy, |context, saved| (*context.state.current, context.raster) = saved)
}

impl Context {
    /// SGIS_multitexture has one selector for textures and for coordinate arrays.
    pub fn select_texture(&mut self, unit: GLenum) -> Result<()> {
        self.active_unit = coordinate_unit(unit)?.into();
        self.client_active_texture(unit)
    }
}
