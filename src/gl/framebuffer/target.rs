//! Keeps the renderer's target in step with the draw framebuffer, and clears it.

use std::sync::atomic::Ordering;

use super::bound::{DrawBuffer, Role};
use super::buffer::{Buffer, Point};
use crate::gl::prelude::*;
use crate::render::{Buffers, ColorAttachment, Target};

/// What `RenderState::target` was last built from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TargetStatus {
    Stale,
    Window,
    /// Any context of the share group can change an object or its images, and then the version moves on.
    Object {
        version: u64,
    },
}

impl Context {
    /// Brings `state.target` up to date. Every command that draws calls it first.
    #[inline]
    pub fn update_target(&mut self) -> Result<()> {
        match self.framebuffers.target {
            TargetStatus::Window => Ok(()),
            TargetStatus::Object { version } if version == self.images_version() => Ok(()),
            _ => self.rebuild_target(),
        }
    }

    /// The drawables or their images may have been replaced: they must be fetched again before the next use.
    pub fn drawables_changed(&mut self) {
        self.framebuffers.target = TargetStatus::Stale;
    }

    #[inline]
    fn images_version(&self) -> u64 {
        self.shared.textures.version() + self.shared.framebuffers.version.load(Ordering::Acquire)
    }

    #[inline(never)]
    fn rebuild_target(&mut self) -> Result<()> {
        let (version, target) = (self.images_version(), self.current_target()?);
        // The renderer starts a new pass when the target is touched.
        if *self.state.target != target {
            *self.state.target = target;
        }
        self.framebuffers.target =
            if self.draws_to_window() { TargetStatus::Window } else { TargetStatus::Object { version } };
        Ok(())
    }

    fn current_target(&self) -> Result<Target> {
        let bound = self.bound_framebuffer(Role::Draw);
        let (shape, colors) = (bound.shape()?, bound.draw_buffers()?);
        let (depth, stencil) = (bound.buffer(Point::Depth)?, bound.buffer(Point::Stencil)?);
        let buffers = colors.iter().map(|color| &color.buffer).chain(&depth).chain(&stencil);
        let area = buffers.fold(shape.size.rect(), |area, buffer| area.intersect(buffer.size().rect()));
        let color_attachment = |DrawBuffer { output, buffer, .. }| ColorAttachment {
            attachment: buffer.attachment(),
            channels: buffer.channels(),
            draw_buffer: output,
        };
        Ok(Target {
            width: area.width(),
            height: area.height(),
            multisampled: shape.multisampled,
            color_index: shape.color_index,
            colors: colors.into_iter().map(color_attachment).collect(),
            depth: depth.as_ref().map(Buffer::attachment),
            stencil: stencil.as_ref().map(Buffer::attachment),
        })
    }

    pub fn clear(&mut self, mask: GLbitfield) -> Result<()> {
        const DRAWN: [(GLbitfield, Buffers); 3] = [
            (GL_COLOR_BUFFER_BIT, Buffers::COLOR),
            (GL_DEPTH_BUFFER_BIT, Buffers::DEPTH),
            (GL_STENCIL_BUFFER_BIT, Buffers::STENCIL),
        ];
        if DRAWN.iter().fold(mask & !GL_ACCUM_BUFFER_BIT, |rest, (bit, _)| rest & !bit) != 0 {
            return Err(invalid_value!("mask has bits that name no buffer: it is {mask:#x}"));
        }
        self.update_target()?;
        if !self.is_rendering() {
            return Ok(());
        }
        if mask & GL_ACCUM_BUFFER_BIT != 0 {
            self.clear_accumulation_buffer()?;
        }
        let buffers: Buffers = DRAWN.into_iter().filter(|(bit, _)| mask & bit != 0).map(|(_, buffer)| buffer).collect();
        if !buffers.is_empty() {
            self.renderer.clear(&mut self.state, buffers);
        }
        Ok(())
    }
}
