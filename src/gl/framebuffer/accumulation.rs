//! The accumulation buffer, which only windows have.

use super::ReadKind;
use super::bound::{Bound, DrawBuffer, Role};
use crate::framebuffer::{Accumulation, Return};
use crate::gl::prelude::*;
use crate::image::{Rect, SharedImage};

impl Context {
    pub fn clear_accum(&mut self, color: [f32; 4]) -> Result<()> {
        self.framebuffers.accumulation_clear = color.map(|component| component.clamp(-1.0, 1.0));
        Ok(())
    }

    pub(super) fn clear_accumulation_buffer(&mut self) -> Result<()> {
        if let Some((buffer, area)) = self.accumulation_buffer(&self.bound_framebuffer(Role::Draw))? {
            let clear = Accumulation { bias: self.framebuffers.accumulation_clear, ..Accumulation::default() };
            clear.queue(&mut self.renderer, &buffer, None, area);
        }
        Ok(())
    }

    pub fn accum(&mut self, operation: GLenum, value: f32) -> Result<()> {
        let none = Accumulation::default();
        let accumulation = match operation {
            GL_LOAD => Some(Accumulation { scale: value, ..none }),
            GL_ACCUM => Some(Accumulation { keep: 1.0, scale: value, ..none }),
            GL_ADD => Some(Accumulation { keep: 1.0, bias: [value; 4], ..none }),
            GL_MULT => Some(Accumulation { keep: value, ..none }),
            GL_RETURN => None,
            _ => return Err(Error::bad_enum("op", operation)),
        };
        let (draw, read) = (self.bound_framebuffer(Role::Draw), self.bound_framebuffer(Role::Read));
        let Some((buffer, area)) = self.accumulation_buffer(&draw)? else {
            return Err(invalid_operation!("the draw framebuffer has no accumulation buffer"));
        };
        if draw.drawable().map(std::ptr::from_ref) != read.drawable().map(std::ptr::from_ref) {
            return Err(invalid_operation!("the draw and read framebuffers differ"));
        }
        match accumulation {
            _ if !self.is_rendering() => {}
            None => self.return_accumulation(&draw, &buffer, area, value)?,
            Some(accumulation) if matches!(operation, GL_LOAD | GL_ACCUM) => {
                let colors = self.read_source(ReadKind::Color, area)?;
                let area = area.intersect(colors.rect);
                accumulation.queue(&mut self.renderer, &buffer, Some(&colors.attachment.image), area);
            }
            Some(accumulation) => accumulation.queue(&mut self.renderer, &buffer, None, area),
        }
        Ok(())
    }

    fn return_accumulation(&mut self, draw: &Bound, values: &SharedImage, area: Rect, scale: f32) -> Result<()> {
        for DrawBuffer { point, buffer, .. } in draw.draw_buffers()? {
            let (channels, area) = (buffer.channels(), area.intersect(buffer.size().rect()));
            let [red, green, blue, alpha] = self.state.color.write_mask;
            let write_mask = [red, green, blue, alpha || !channels.has_alpha()];
            Return { scale, channels, write_mask }.queue(&mut self.renderer, values, &buffer.plane(), area);
            draw.add_damage(point, area);
        }
        Ok(())
    }

    /// The buffer, and the part of it that the scissor allows.
    fn accumulation_buffer(&self, draw: &Bound) -> Result<Option<(SharedImage, Rect)>> {
        let buffer = draw.drawable().map_or(Ok(None), |drawable| drawable.accumulation())?;
        Ok(buffer.map(|buffer| {
            let extent = buffer.layout().extent;
            (buffer, self.state.scissor.apply(Rect::new(0, 0, extent.width, extent.height)))
        }))
    }
}
