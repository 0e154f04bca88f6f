//! Framebuffer objects: their names, their binding and their completeness.

use std::sync::Arc;

use parking_lot::Mutex;

use super::SharedFramebuffers;
use super::attachment::Attached;
use super::bound::{Incomplete, Role, Shape};
use super::buffer::{Buffer, Point};
use super::selection::Selection;
use crate::gl::drawable::Size;
use crate::gl::prelude::*;

pub struct Framebuffer {
    pub(super) name: GLuint,
    pub(super) contents: Mutex<Contents>,
}

pub struct Contents {
    /// By `Point::index`.
    pub attachments: [Option<Attached>; Point::COUNT],
    pub selection: Selection,
}

/// The images that are attached at one moment.
pub struct Snapshot {
    /// By `Point::index`.
    pub buffers: [Option<Buffer>; Point::COUNT],
    pub shape: std::result::Result<Shape, Incomplete>,
}

impl Framebuffer {
    fn new(name: GLuint) -> Arc<Self> {
        let contents = Contents { attachments: Default::default(), selection: Selection::for_object() };
        Arc::new(Self { name, contents: Mutex::new(contents) })
    }

    /// Makes a change that every context of the share group will notice.
    pub(super) fn edit(&self, group: &SharedFramebuffers, change: impl FnOnce(&mut Contents)) {
        change(&mut self.contents.lock());
        group.note_change();
    }
}

impl Contents {
    pub fn snapshot(&self) -> Snapshot {
        let buffers = self.attachments.each_ref().map(|attached| attached.as_ref()?.buffer());
        Snapshot { shape: self.shape_of(&buffers), buffers }
    }

    /// As in later versions of GL, a draw or read buffer with nothing attached counts as `GL_NONE`.
    fn shape_of(&self, buffers: &[Option<Buffer>]) -> std::result::Result<Shape, Incomplete> {
        let mut common = None;
        for point in Point::all().filter(|point| self.attachments[point.index()].is_some()) {
            let buffer = buffers[point.index()].as_ref().filter(|buffer| !buffer.size().rect().is_empty());
            let buffer = buffer.ok_or(Incomplete::EmptyImage(point))?;
            if !buffer.format.suits(point) {
                return Err(Incomplete::WrongFormat(point));
            }
            let (size, multisampled) = (buffer.size(), buffer.multisampled);
            let shape = common.get_or_insert(Shape { size, multisampled, color_index: false });
            if shape.multisampled != multisampled {
                return Err(Incomplete::MixedSamples);
            }
            shape.size = Size::new(shape.size.width.min(size.width), shape.size.height.min(size.height));
        }
        common.ok_or(Incomplete::NothingAttached)
    }
}

impl Context {
    pub fn gen_framebuffers(&mut self, count: GLsizei, names: ClientPtrMut<GLuint>) -> Result<()> {
        self.shared.framebuffers.framebuffers.lock().generate(count, names)
    }

    pub fn delete_framebuffers(&mut self, count: GLsizei, names: &[GLuint]) -> Result<()> {
        non_negative("n", count)?;
        for &name in names {
            let Some(deleted) = self.shared.framebuffers.framebuffers.lock().remove(name) else { continue };
            for binding in &mut self.framebuffers.objects {
                binding.take_if(|bound| Arc::ptr_eq(bound, &deleted));
            }
            self.drawables_changed();
        }
        Ok(())
    }

    pub fn is_framebuffer(&mut self, name: GLuint) -> Result<bool> {
        Ok(self.shared.framebuffers.framebuffers.lock().get(name).is_some())
    }

    pub fn bind_framebuffer(&mut self, target: GLenum, name: GLuint) -> Result<()> {
        let role = Role::parse(target)?;
        let names = &self.shared.framebuffers.framebuffers;
        let object = (name != 0).then(|| Arc::clone(names.lock().get_or_create(name, || Framebuffer::new(name))));
        if target == GL_FRAMEBUFFER {
            self.framebuffers.objects[Role::Read as usize].clone_from(&object);
        }
        self.framebuffers.objects[role as usize] = object;
        self.drawables_changed();
        Ok(())
    }

    pub fn check_framebuffer_status(&mut self, target: GLenum) -> Result<GLenum> {
        let shape = self.bound_framebuffer(Role::parse(target)?).shape();
        Ok(shape.map_or_else(Incomplete::status, |_| GL_FRAMEBUFFER_COMPLETE))
    }
}
