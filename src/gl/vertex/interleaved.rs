//! `glInterleavedArrays`.

use super::Slot;
use crate::gl::prelude::*;

/// One array of a format: its type and size, or size 0 if the format lacks it.
#[derive(Clone, Copy)]
struct Part(GLenum, GLint);

impl Part {
    fn bytes(self) -> usize {
        self.1 as usize * if self.0 == GL_FLOAT { 4 } else { 1 }
    }
}

/// The texture coordinates, colour, normal and position, in their order in memory (table 2.5 of the specification).
fn parts(format: GLenum) -> Result<[Part; 4]> {
    let (tex_coord, color_type, color, normal, position) = match format {
        GL_V2F => (0, GL_FLOAT, 0, 0, 2),
        GL_V3F => (0, GL_FLOAT, 0, 0, 3),
        GL_C4UB_V2F => (0, GL_UNSIGNED_BYTE, 4, 0, 2),
        GL_C4UB_V3F => (0, GL_UNSIGNED_BYTE, 4, 0, 3),
        GL_C3F_V3F => (0, GL_FLOAT, 3, 0, 3),
        GL_N3F_V3F => (0, GL_FLOAT, 0, 3, 3),
        GL_C4F_N3F_V3F => (0, GL_FLOAT, 4, 3, 3),
        GL_T2F_V3F => (2, GL_FLOAT, 0, 0, 3),
        GL_T4F_V4F => (4, GL_FLOAT, 0, 0, 4),
        GL_T2F_C4UB_V3F => (2, GL_UNSIGNED_BYTE, 4, 0, 3),
        GL_T2F_C3F_V3F => (2, GL_FLOAT, 3, 0, 3),
        GL_T2F_N3F_V3F => (2, GL_FLOAT, 0, 3, 3),
        GL_T2F_C4F_N3F_V3F => (2, GL_FLOAT, 4, 3, 3),
        GL_T4F_C4F_N3F_V4F => (4, GL_FLOAT, 4, 3, 4),
        _ => return Err(Error::bad_enum("format", format)),
    };
    Ok([Part(GL_FLOAT, tex_coord), Part(color_type, color), Part(GL_FLOAT, normal), Part(GL_FLOAT, position)])
}

impl Context {
    pub fn interleaved_arrays(&mut self, format: GLenum, stride: GLsizei, mut pointer: ClientPtr) -> Result<()> {
        non_negative("stride", stride)?;
        let parts = parts(format)?;
        let stride = if stride == 0 { parts.map(Part::bytes).iter().sum::<usize>() as GLsizei } else { stride };
        let slots = [self.arrays.tex_coord_slot(), Slot::COLOR, Slot::NORMAL, Slot::POSITION];
        for (slot, part) in slots.into_iter().zip(parts).filter(|(_, part)| part.bytes() > 0) {
            self.array_pointer(slot, part.1, part.0, stride, pointer)?;
            pointer = pointer.byte_offset(part.bytes());
        }
        let enabled = &mut self.arrays.bound.enabled;
        slots.into_iter().zip(parts).for_each(|(slot, part)| enabled.set(slot, part.bytes() > 0));
        for slot in [Slot::EDGE_FLAG, Slot::COLOR_INDEX, Slot::SECONDARY_COLOR, Slot::FOG_COORD] {
            enabled.set(slot, false);
        }
        Ok(())
    }
}
