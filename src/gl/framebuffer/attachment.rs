//! Attaching images to a framebuffer object, and asking what is attached.

use std::sync::Arc;

use super::bound::Role;
use super::buffer::{Buffer, BufferFormat, COLOR_ATTACHMENTS, Point};
use super::renderbuffer::{Renderbuffer, check_renderbuffer_target};
use super::selection::NAMED_COLOR_ATTACHMENTS;
use crate::gl::prelude::*;
use crate::gl::texture::{ImageName, ImageTarget, TextureObject};
use crate::pixel::Precision;
use crate::render::TextureKind;
use crate::texture::Slot;

#[derive(Clone)]
pub enum Attached {
    Renderbuffer(Arc<Renderbuffer>),
    Texture { object: Arc<TextureObject>, slot: Slot, layer: u32 },
}

impl Attached {
    /// `None` if the image is not defined.
    pub fn buffer(&self) -> Option<Buffer> {
        match *self {
            Self::Renderbuffer(ref renderbuffer) => renderbuffer.buffer(),
            Self::Texture { ref object, slot, layer } => {
                let texture = object.lock();
                let level = texture.level(slot).filter(|level| layer < level.image.layout().extent.layers)?;
                let format = BufferFormat::of_storage(level.storage());
                Some(Buffer { image: level.image.clone(), layer, multisampled: false, format })
            }
        }
    }

    fn object_address(&self) -> *const () {
        match self {
            Self::Renderbuffer(renderbuffer) => Arc::as_ptr(renderbuffer).cast(),
            Self::Texture { object, .. } => Arc::as_ptr(object).cast(),
        }
    }

    fn parameter(&self, name: GLenum) -> Option<GLuint> {
        Some(match (self, name) {
            (Self::Renderbuffer(_), GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) => GL_RENDERBUFFER,
            (Self::Renderbuffer(renderbuffer), GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) => renderbuffer.name,
            (Self::Texture { .. }, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) => GL_TEXTURE,
            (Self::Texture { object, .. }, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) => object.name,
            (Self::Texture { slot, .. }, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL) => slot.level as GLuint,
            (Self::Texture { layer, .. }, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER) => *layer,
            (Self::Texture { object, slot, .. }, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE) => {
                match object.kind {
                    TextureKind::Cube => GL_TEXTURE_CUBE_MAP_POSITIVE_X + slot.face as GLenum,
                    _ => GL_NONE,
                }
            }
            _ => return format_parameter(self.buffer().map(|buffer| buffer.format).unwrap_or_default(), name),
        })
    }
}

fn format_parameter(format: BufferFormat, name: GLenum) -> Option<GLuint> {
    let is_float = matches!(format.precision, Precision::Half | Precision::Float);
    let is_index = format == BufferFormat::stencil();
    Some(match name {
        GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING if format.srgb => GL_SRGB,
        GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING => GL_LINEAR,
        GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE if is_float => GL_FLOAT,
        GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE if is_index => GL_INDEX,
        GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => GL_UNSIGNED_NORMALIZED,
        _ => *format.bits().get(name.wrapping_sub(GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE) as usize)?,
    })
}

/// The points that an attachment's name stands for: one, given twice, or depth and stencil.
fn parse_points(attachment: GLenum) -> Result<[Point; 2]> {
    match (attachment, enum_index(attachment, GL_COLOR_ATTACHMENT0, NAMED_COLOR_ATTACHMENTS)) {
        (GL_DEPTH_ATTACHMENT, _) => Ok([Point::Depth; 2]),
        (GL_STENCIL_ATTACHMENT, _) => Ok([Point::Stencil; 2]),
        (GL_DEPTH_STENCIL_ATTACHMENT, _) => Ok([Point::Depth, Point::Stencil]),
        (_, Some(index @ ..COLOR_ATTACHMENTS)) => Ok([Point::Color(index); 2]),
        (_, Some(_)) => Err(invalid_operation!("there are only {COLOR_ATTACHMENTS} colour attachments")),
        (_, None) => Err(Error::bad_enum("attachment", attachment)),
    }
}

fn texture_image(object: Arc<TextureObject>, image: ImageName, layer: GLint) -> Result<Attached> {
    let target = ImageTarget::parse(image.target)?;
    if target.proxy || target.kind != object.kind || target.kind.dimensions() != image.dimensions {
        let (name, target) = (object.name, EnumName(image.target));
        return Err(invalid_operation!("this command cannot attach texture {name} as {target}"));
    }
    let (levels, layers) = (target.kind.max_levels(), target.kind.max_size());
    if non_negative("level", image.level)? >= levels {
        return Err(invalid_value!("level must be less than {levels}, and is {}", image.level));
    }
    if non_negative("layer", layer)? >= layers {
        return Err(invalid_value!("layer must be less than {layers}, and is {layer}"));
    }
    Ok(Attached::Texture { object, slot: Slot { face: target.face, level: image.level as usize }, layer: layer as u32 })
}

impl Context {
    pub fn framebuffer_renderbuffer(
        &mut self,
        target: GLenum,
        attachment: GLenum,
        renderbuffer_target: GLenum,
        name: GLuint,
    ) -> Result<()> {
        self.attach(target, attachment, name, || {
            check_renderbuffer_target(renderbuffer_target)?;
            let renderbuffer = self.shared.framebuffers.renderbuffers.lock().get(name).cloned();
            renderbuffer.map(Attached::Renderbuffer).ok_or_else(|| invalid_operation!("{name} is not a renderbuffer"))
        })
    }

    pub fn framebuffer_texture(
        &mut self,
        target: GLenum,
        attachment: GLenum,
        name: GLuint,
        image: ImageName,
        layer: GLint,
    ) -> Result<()> {
        self.attach(target, attachment, name, || {
            let object = self.shared.textures.get(name).ok_or_else(|| invalid_operation!("{name} is not a texture"))?;
            texture_image(object, image, layer)
        })
    }

    /// The name zero detaches, whatever the other arguments are.
    fn attach(
        &self,
        target: GLenum,
        attachment: GLenum,
        name: GLuint,
        find: impl FnOnce() -> Result<Attached>,
    ) -> Result<()> {
        let object = self.bound_object(Role::parse(target)?);
        let object = object.ok_or_else(|| invalid_operation!("no framebuffer object is bound"))?;
        let (points, attached) = (parse_points(attachment)?, (name != 0).then(find).transpose()?);
        object.edit(&self.shared.framebuffers, |contents| {
            points.iter().for_each(|point| contents.attachments[point.index()].clone_from(&attached));
        });
        Ok(())
    }

    /// Takes a deleted texture or renderbuffer out of the bound framebuffer objects. The others keep it alive.
    pub fn detach<T>(&self, deleted: &Arc<T>) {
        for object in self.framebuffers.objects.iter().flatten() {
            object.edit(&self.shared.framebuffers, |contents| {
                for attachment in &mut contents.attachments {
                    attachment.take_if(|attached| attached.object_address() == Arc::as_ptr(deleted).cast());
                }
            });
        }
    }

    pub fn get_attachment_parameter(&mut self, target: GLenum, attachment: GLenum, name: GLenum) -> Result<Value> {
        let role = Role::parse(target)?;
        let answer = match self.bound_object(role) {
            Some(object) => {
                let (points, contents) = (parse_points(attachment)?, object.contents.lock());
                let [first, second] = points.map(|point| contents.attachments[point.index()].as_ref());
                if first.map(Attached::object_address) != second.map(Attached::object_address) {
                    return Err(invalid_operation!("different objects are attached for depth and for stencil"));
                }
                first.map(|attached| attached.parameter(name))
            }
            None => self.window_parameter(role, attachment, name)?,
        };
        match (answer, name) {
            (Some(answer), _) => answer.map(Value::from).ok_or_else(|| Error::bad_enum("pname", name)),
            (None, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE | GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) => Ok(0.into()),
            (None, _) => Err(invalid_operation!("there is no image at {}", EnumName(attachment))),
        }
    }

    /// `None` if the window lacks the buffer, and `Some(None)` if the buffer has no such parameter.
    fn window_parameter(&self, role: Role, attachment: GLenum, name: GLenum) -> Result<Option<Option<GLuint>>> {
        let bound = self.bound_framebuffer(role);
        let point = match attachment {
            GL_FRONT_LEFT => Point::Color(0),
            GL_BACK_LEFT if self.has_back_buffer(role) => Point::Color(1),
            GL_BACK_LEFT | GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => return Ok(None),
            GL_DEPTH => Point::Depth,
            GL_STENCIL => Point::Stencil,
            _ => return Err(Error::bad_enum("attachment", attachment)),
        };
        let holds_indices = matches!(point, Point::Color(_)) && bound.shape().is_ok_and(|shape| shape.color_index);
        Ok(bound.format(point).map(|format| match name {
            GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => Some(GL_FRAMEBUFFER_DEFAULT),
            GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE if holds_indices => Some(GL_INDEX),
            _ => format_parameter(format, name),
        }))
    }
}
