//! Queries of vertex array state, and `GL_CLIENT_VERTEX_ARRAY_BIT`.

use super::array::{Array, generic_array_slot};
use super::{ArrayState, Slot};
use crate::gl::buffer::name_of;
use crate::gl::prelude::*;
use crate::render::limits::GENERIC_ATTRIBUTES;

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { arrays, .. }| {
        GL_CLIENT_ACTIVE_TEXTURE => GL_TEXTURE0 + GLenum::from(arrays.client_unit),
        GL_VERTEX_ARRAY_BINDING => arrays.bound_name,
        GL_ARRAY_ELEMENT_LOCK_FIRST_EXT => arrays.locked.map_or(0, |range| range.first),
        GL_ARRAY_ELEMENT_LOCK_COUNT_EXT => arrays.locked.map_or(0, |range| range.count),
        GL_MAX_VERTEX_ATTRIBS => GENERIC_ATTRIBUTES,
        // Only advice: any count is drawn as quickly.
        GL_MAX_ELEMENTS_VERTICES | GL_MAX_ELEMENTS_INDICES => 1 << 20,
        GL_VERTEX_ARRAY_SIZE => arrays.at(Slot::POSITION).format.components,
        GL_VERTEX_ARRAY_TYPE => arrays.at(Slot::POSITION).format.scalar,
        GL_VERTEX_ARRAY_STRIDE => arrays.at(Slot::POSITION).stride,
        GL_VERTEX_ARRAY_BUFFER_BINDING => name_of(&arrays.at(Slot::POSITION).buffer),
        GL_NORMAL_ARRAY_TYPE => arrays.at(Slot::NORMAL).format.scalar,
        GL_NORMAL_ARRAY_STRIDE => arrays.at(Slot::NORMAL).stride,
        GL_NORMAL_ARRAY_BUFFER_BINDING => name_of(&arrays.at(Slot::NORMAL).buffer),
        GL_COLOR_ARRAY_SIZE => arrays.at(Slot::COLOR).format.components,
        GL_COLOR_ARRAY_TYPE => arrays.at(Slot::COLOR).format.scalar,
        GL_COLOR_ARRAY_STRIDE => arrays.at(Slot::COLOR).stride,
        GL_COLOR_ARRAY_BUFFER_BINDING => name_of(&arrays.at(Slot::COLOR).buffer),
        GL_SECONDARY_COLOR_ARRAY_SIZE => arrays.at(Slot::SECONDARY_COLOR).format.components,
        GL_SECONDARY_COLOR_ARRAY_TYPE => arrays.at(Slot::SECONDARY_COLOR).format.scalar,
        GL_SECONDARY_COLOR_ARRAY_STRIDE => arrays.at(Slot::SECONDARY_COLOR).stride,
        GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING => name_of(&arrays.at(Slot::SECONDARY_COLOR).buffer),
        GL_FOG_COORD_ARRAY_TYPE => arrays.at(Slot::FOG_COORD).format.scalar,
        GL_FOG_COORD_ARRAY_STRIDE => arrays.at(Slot::FOG_COORD).stride,
        GL_FOG_COORD_ARRAY_BUFFER_BINDING => name_of(&arrays.at(Slot::FOG_COORD).buffer),
        GL_INDEX_ARRAY_TYPE => arrays.at(Slot::COLOR_INDEX).format.scalar,
        GL_INDEX_ARRAY_STRIDE => arrays.at(Slot::COLOR_INDEX).stride,
        GL_INDEX_ARRAY_BUFFER_BINDING => name_of(&arrays.at(Slot::COLOR_INDEX).buffer),
        GL_EDGE_FLAG_ARRAY_STRIDE => arrays.at(Slot::EDGE_FLAG).stride,
        GL_EDGE_FLAG_ARRAY_BUFFER_BINDING => name_of(&arrays.at(Slot::EDGE_FLAG).buffer),
        GL_TEXTURE_COORD_ARRAY_SIZE => arrays.at(arrays.tex_coord_slot()).format.components,
        GL_TEXTURE_COORD_ARRAY_TYPE => arrays.at(arrays.tex_coord_slot()).format.scalar,
        GL_TEXTURE_COORD_ARRAY_STRIDE => arrays.at(arrays.tex_coord_slot()).stride,
        GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING => name_of(&arrays.at(arrays.tex_coord_slot()).buffer),
        // EXT_vertex_array's counts of static elements. We take none to be static.
        GL_VERTEX_ARRAY_COUNT_EXT | GL_NORMAL_ARRAY_COUNT_EXT | GL_COLOR_ARRAY_COUNT_EXT => 0,
        GL_INDEX_ARRAY_COUNT_EXT | GL_TEXTURE_COORD_ARRAY_COUNT_EXT | GL_EDGE_FLAG_ARRAY_COUNT_EXT => 0,
    }),
    is_enabled: |Context { arrays, .. }, name| Some(arrays.bound.enabled.has(arrays.slot_of_capability(name)?)),
    // EXT_vertex_array enables arrays with `glEnable`.
    set_enabled: Context::set_client_state,
    save_client,
    ..Topic::EMPTY
};

impl ArrayState {
    fn at(&self, slot: Slot) -> &Array {
        &self.bound.arrays[slot.index()]
    }
}

fn save_client(context: &Context, mask: GLbitfield) -> Option<Restore> {
    (mask & GL_CLIENT_VERTEX_ARRAY_BIT != 0).then(|| {
        let ArrayState { bound_name, client_unit, locked, .. } = context.arrays;
        let (object, array_buffer) = (context.arrays.bound.clone(), context.buffers.array.clone());
        Box::new(move |context: &mut Context| {
            context.buffers.array = array_buffer.filter(|buffer| !buffer.is_deleted());
            let arrays = &mut context.arrays;
            (arrays.client_unit, arrays.locked) = (client_unit, locked);
            // An object that was deleted meanwhile stays deleted.
            if arrays.can_bind(bound_name) {
                arrays.bind(bound_name);
                arrays.bound = object;
            }
        }) as Restore
    })
}

impl Context {
    pub fn get_pointer(&mut self, name: GLenum, result: ClientPtrMut<usize>) -> Result<()> {
        let array = |slot| self.arrays.at(slot).pointer.address();
        result.write_one(match name {
            GL_VERTEX_ARRAY_POINTER => array(Slot::POSITION),
            GL_NORMAL_ARRAY_POINTER => array(Slot::NORMAL),
            GL_COLOR_ARRAY_POINTER => array(Slot::COLOR),
            GL_SECONDARY_COLOR_ARRAY_POINTER => array(Slot::SECONDARY_COLOR),
            GL_FOG_COORD_ARRAY_POINTER => array(Slot::FOG_COORD),
            GL_INDEX_ARRAY_POINTER => array(Slot::COLOR_INDEX),
            GL_EDGE_FLAG_ARRAY_POINTER => array(Slot::EDGE_FLAG),
            GL_TEXTURE_COORD_ARRAY_POINTER => array(self.arrays.tex_coord_slot()),
            GL_SELECTION_BUFFER_POINTER => self.render_modes.selection.output.address(),
            GL_FEEDBACK_BUFFER_POINTER => self.render_modes.feedback.output.address(),
            GL_DEBUG_CALLBACK_FUNCTION => self.debug.callback.function_address(),
            GL_DEBUG_CALLBACK_USER_PARAM => self.debug.callback.user_parameter(),
            _ => return Err(Error::bad_enum("pname", name)),
        });
        Ok(())
    }

    pub fn get_vertex_attrib(&mut self, index: GLuint, name: GLenum) -> Result<Value> {
        let slot = generic_array_slot(index)?;
        let array = self.arrays.at(slot);
        Ok(match name {
            GL_VERTEX_ATTRIB_ARRAY_ENABLED => self.arrays.bound.enabled.has(slot).into(),
            GL_VERTEX_ATTRIB_ARRAY_SIZE => array.format.components.into(),
            GL_VERTEX_ATTRIB_ARRAY_TYPE => array.format.scalar.into(),
            GL_VERTEX_ATTRIB_ARRAY_NORMALIZED => array.format.normalized.into(),
            GL_VERTEX_ATTRIB_ARRAY_STRIDE => array.stride.into(),
            GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING => name_of(&array.buffer).into(),
            GL_CURRENT_VERTEX_ATTRIB if index == 0 => {
                return Err(invalid_operation!("attribute 0 has no current value"));
            }
            GL_CURRENT_VERTEX_ATTRIB => self.state.current[slot].to_array().into(),
            _ => return Err(Error::bad_enum("pname", name)),
        })
    }

    pub fn get_vertex_attrib_pointer(
        &mut self,
        index: GLuint,
        name: GLenum,
        result: ClientPtrMut<usize>,
    ) -> Result<()> {
        let slot = generic_array_slot(index)?;
        if name != GL_VERTEX_ATTRIB_ARRAY_POINTER {
            return Err(Error::bad_enum("pname", name));
        }
        result.write_one(self.arrays.at(slot).pointer.address());
        Ok(())
    }
}
