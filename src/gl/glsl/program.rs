//! Program objects.

use std::sync::Arc;

use super::executable::Executable;
use super::objects::{GlslObjects, Kind, ProgramObject};
use super::variables::listed_name;
use super::{buffer_size, dialect};
use crate::gl::prelude::*;
use crate::shader::glsl::{self, Outcome, Shader};

impl ProgramObject {
    pub fn parameter(&self, name: GLenum) -> Option<Value> {
        let attributes = self.executable.iter().flat_map(|executable| &executable.linked.attributes);
        let uniforms = self.executable.iter().flat_map(|executable| &executable.linked.uniforms);
        Some(match name {
            GL_LINK_STATUS => self.executable.is_some().into(),
            GL_VALIDATE_STATUS => self.is_validated.into(),
            GL_ATTACHED_SHADERS => self.attached.len().into(),
            GL_ACTIVE_ATTRIBUTES => attributes.count().into(),
            GL_ACTIVE_UNIFORMS => uniforms.count().into(),
            GL_ACTIVE_ATTRIBUTE_MAX_LENGTH => {
                buffer_size(attributes.map(|attribute| attribute.name.len()).max().unwrap_or(0))
            }
            GL_ACTIVE_UNIFORM_MAX_LENGTH => {
                buffer_size(uniforms.map(|uniform| listed_name(uniform).len()).max().unwrap_or(0))
            }
            _ => return None,
        })
    }
}

impl GlslObjects {
    /// The shaders, or the name of one that is not compiled.
    fn compiled_shaders(&mut self, names: &[GLuint]) -> std::result::Result<Vec<Arc<Shader>>, GLuint> {
        names
            .iter()
            .map(|&name| self.shader(name).ok().and_then(|shader| shader.compiled.clone()).ok_or(name))
            .collect()
    }
}

impl Context {
    pub fn create_program(&mut self) -> Result<GLuint> {
        Ok(self.shared.glsl.lock().create(Kind::Program(ProgramObject::default())))
    }

    pub fn is_program(&mut self, name: GLuint) -> Result<bool> {
        Ok(matches!(self.shared.glsl.lock().kind(name), Some(Kind::Program(_))))
    }

    pub fn attach_shader(&mut self, program: GLuint, shader: GLuint) -> Result<()> {
        let mut objects = self.shared.glsl.lock();
        if objects.program(program)?.attached.contains(&shader) {
            return Err(invalid_operation!("shader {shader} is attached to program {program} already"));
        }
        objects.shader(shader)?;
        objects.program(program)?.attached.push(shader);
        objects.retain(shader);
        Ok(())
    }

    pub fn detach_shader(&mut self, program: GLuint, shader: GLuint) -> Result<()> {
        let mut objects = self.shared.glsl.lock();
        let attached = &mut objects.program(program)?.attached;
        let Some(position) = attached.iter().position(|&name| name == shader) else {
            objects.shader(shader)?;
            return Err(invalid_operation!("shader {shader} is not attached to program {program}"));
        };
        attached.remove(position);
        objects.release(shader);
        Ok(())
    }

    pub fn get_attached_shaders(
        &mut self,
        program: GLuint,
        capacity: GLsizei,
        count: ClientPtrMut<GLsizei>,
        shaders: ClientPtrMut<GLuint>,
    ) -> Result<()> {
        let mut objects = self.shared.glsl.lock();
        let attached = &objects.program(program)?.attached;
        let written = attached.len().min(non_negative("maxCount", capacity)?);
        shaders.write(&attached[..written]);
        count.write_one(written as GLsizei);
        Ok(())
    }

    pub fn link_program(&mut self, name: GLuint) -> Result<()> {
        let mut objects = self.shared.glsl.lock();
        let program = objects.program(name)?;
        let (attached, bindings) = (program.attached.clone(), program.bindings.clone());
        let shaders = objects.compiled_shaders(&attached);
        // Other contexts go on using the objects while we link.
        drop(objects);
        let outcome = match shaders {
            Ok(shaders) => glsl::link(&shaders, &bindings, dialect()),
            Err(shader) => Outcome::failure(format_args!("shader {shader} is attached, but has not compiled")),
        };
        self.report_outcome("glLinkProgram", name, &outcome);

        let executable = outcome.product.map(|linked| Arc::new(Executable::new(linked)));
        let mut objects = self.shared.glsl.lock();
        let program = objects.program(name)?;
        (program.executable, program.is_validated) = (executable.clone(), false);
        objects.object(name)?.log = outcome.log;
        drop(objects);
        if executable.is_some() && self.programs.current_name() == name { self.use_program(name) } else { Ok(()) }
    }

    pub fn get_program(&mut self, name: GLuint, parameter: GLenum) -> Result<Value> {
        let mut objects = self.shared.glsl.lock();
        objects.program(name)?;
        objects.object(name)?.parameter(parameter).ok_or_else(|| Error::bad_enum("pname", parameter))
    }

    pub fn get_program_info_log(
        &mut self,
        name: GLuint,
        capacity: GLsizei,
        length: ClientPtrMut<GLsizei>,
        buffer: ClientPtrMut,
    ) -> Result<()> {
        self.shared.glsl.lock().program(name)?;
        self.get_object_info_log(name, capacity, length, buffer)
    }
}
