//! The one name space of shaders and programs, and their lifetimes.

use std::sync::Arc;

use super::executable::Executable;
use super::{buffer_size, write_text};
use crate::gl::prelude::*;
use crate::shader::glsl::{AttributeBindings, Shader, StageKind};

pub struct ShaderObject {
    pub stage: StageKind,
    pub source: Option<Arc<[Vec<u8>]>>,
    pub compiled: Option<Arc<Shader>>,
}

#[derive(Default)]
pub struct ProgramObject {
    pub attached: Vec<GLuint>,
    pub bindings: AttributeBindings,
    /// `None` unless the last link succeeded.
    pub executable: Option<Arc<Executable>>,
    pub is_validated: bool,
}

pub enum Kind {
    Shader(ShaderObject),
    Program(ProgramObject),
}

pub struct Object {
    pub kind: Kind,
    pub log: String,
    /// The programs that a shader is attached to, or the contexts that use a program.
    users: usize,
    is_deleted: bool,
}

#[derive(Default)]
pub struct GlslObjects(pub NameTable<Object>);

impl GlslObjects {
    pub(super) fn create(&mut self, kind: Kind) -> GLuint {
        let name = self.0.reserve();
        self.0.insert(name, Object { kind, log: String::new(), users: 0, is_deleted: false });
        name
    }

    pub(super) fn object(&mut self, name: GLuint) -> Result<&mut Object> {
        self.0.get_mut(name).ok_or_else(|| invalid_value!("{name} is neither a shader nor a program"))
    }

    pub(super) fn kind(&self, name: GLuint) -> Option<&Kind> {
        self.0.get(name).map(|object| &object.kind)
    }

    pub(super) fn shader(&mut self, name: GLuint) -> Result<&mut ShaderObject> {
        match &mut self.object(name)?.kind {
            Kind::Shader(shader) => Ok(shader),
            Kind::Program(_) => Err(invalid_operation!("{name} is a program, not a shader")),
        }
    }

    pub(super) fn program(&mut self, name: GLuint) -> Result<&mut ProgramObject> {
        match &mut self.object(name)?.kind {
            Kind::Program(program) => Ok(program),
            Kind::Shader(_) => Err(invalid_operation!("{name} is a shader, not a program")),
        }
    }

    pub(super) fn executable(&mut self, name: GLuint) -> Result<Arc<Executable>> {
        self.program(name)?.executable.clone().ok_or_else(|| invalid_operation!("program {name} is not linked"))
    }

    pub(super) fn retain(&mut self, name: GLuint) {
        if let Some(object) = self.0.get_mut(name) {
            object.users += 1;
        }
    }

    pub(super) fn release(&mut self, name: GLuint) {
        if let Some(object) = self.0.get_mut(name) {
            object.users -= 1;
            self.collect(name);
        }
    }

    fn delete(&mut self, name: GLuint) -> Result<()> {
        self.object(name)?.is_deleted = true;
        self.collect(name);
        Ok(())
    }

    /// A deleted object lives on until its last user lets go.
    fn collect(&mut self, name: GLuint) {
        if self.0.get(name).is_some_and(|object| object.is_deleted && object.users == 0)
            && let Some(Object { kind: Kind::Program(program), .. }) = self.0.remove(name)
        {
            program.attached.into_iter().for_each(|shader| self.release(shader));
        }
    }
}

impl Object {
    /// `None` for a parameter that this kind of object lacks.
    pub fn parameter(&self, name: GLenum) -> Option<Value> {
        match (name, &self.kind) {
            (GL_DELETE_STATUS, _) => Some(self.is_deleted.into()),
            (GL_INFO_LOG_LENGTH, _) => Some(buffer_size(self.log.len())),
            (_, Kind::Shader(shader)) => shader.parameter(name),
            (_, Kind::Program(program)) => program.parameter(name),
        }
    }
}

impl Context {
    pub fn delete_shader(&mut self, name: GLuint) -> Result<()> {
        if name != 0 {
            self.shared.glsl.lock().shader(name)?;
        }
        self.delete_object(name)
    }

    pub fn delete_program(&mut self, name: GLuint) -> Result<()> {
        if name != 0 {
            self.shared.glsl.lock().program(name)?;
        }
        self.delete_object(name)
    }

    pub fn delete_object(&mut self, name: GLuint) -> Result<()> {
        if name == 0 { Ok(()) } else { self.shared.glsl.lock().delete(name) }
    }

    pub fn get_object_parameter(&mut self, name: GLuint, parameter: GLenum) -> Result<Value> {
        let mut objects = self.shared.glsl.lock();
        let object = objects.object(name)?;
        let blank_shader = ShaderObject { stage: StageKind::Vertex, source: None, compiled: None };
        match (parameter, &object.kind) {
            (GL_OBJECT_TYPE_ARB, Kind::Shader(_)) => Ok(GL_SHADER_OBJECT_ARB.into()),
            (GL_OBJECT_TYPE_ARB, Kind::Program(_)) => Ok(GL_PROGRAM_OBJECT_ARB.into()),
            _ => object.parameter(parameter).ok_or_else(|| {
                match blank_shader.parameter(parameter).or(ProgramObject::default().parameter(parameter)) {
                    Some(_) => invalid_operation!("object {name} is of the wrong kind for {}", EnumName(parameter)),
                    None => Error::bad_enum("pname", parameter),
                }
            }),
        }
    }

    pub fn get_object_info_log(
        &mut self,
        name: GLuint,
        capacity: GLsizei,
        length: ClientPtrMut<GLsizei>,
        buffer: ClientPtrMut,
    ) -> Result<()> {
        write_text(self.shared.glsl.lock().object(name)?.log.as_bytes(), capacity, length, buffer)
    }
}
