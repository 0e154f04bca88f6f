//! Shader objects.

use std::sync::Arc;

use super::objects::{Kind, ShaderObject};
use super::{dialect, write_text};
use crate::gl::prelude::*;
use crate::shader::glsl::{self, Outcome, StageKind};

enum_map!(StageKind { GL_VERTEX_SHADER => Vertex, GL_FRAGMENT_SHADER => Fragment });

impl ShaderObject {
    pub fn parameter(&self, name: GLenum) -> Option<Value> {
        Some(match name {
            GL_SHADER_TYPE => self.stage.into(),
            GL_COMPILE_STATUS => self.compiled.is_some().into(),
            GL_SHADER_SOURCE_LENGTH => {
                self.source.as_ref().map_or(0, |strings| strings.iter().map(Vec::len).sum::<usize>() + 1).into()
            }
            _ => return None,
        })
    }
}

fn copy_strings(count: usize, strings: ClientPtr<ClientPtr>, lengths: ClientPtr<GLint>) -> Result<Arc<[Vec<u8>]>> {
    let pointers = strings.read(count).ok_or_else(|| invalid_value!("string is null"))?;
    let lengths = lengths.read(count);
    let copy = |(index, pointer): (usize, &ClientPtr)| {
        let length = lengths.as_ref().map_or(-1, |lengths| lengths[index]);
        let bytes = pointer.string(length).ok_or_else(|| invalid_operation!("string[{index}] is null"))?;
        let mut owned = Vec::new();
        owned.try_reserve_exact(bytes.len())?;
        owned.extend_from_slice(bytes);
        Ok(owned)
    };
    pointers.iter().enumerate().map(copy).collect()
}

impl Context {
    pub fn create_shader(&mut self, kind: GLenum) -> Result<GLuint> {
        let stage = StageKind::parse("type", kind)?;
        Ok(self.shared.glsl.lock().create(Kind::Shader(ShaderObject { stage, source: None, compiled: None })))
    }

    pub fn is_shader(&mut self, name: GLuint) -> Result<bool> {
        Ok(matches!(self.shared.glsl.lock().kind(name), Some(Kind::Shader(_))))
    }

    pub fn shader_source(
        &mut self,
        name: GLuint,
        count: GLsizei,
        strings: ClientPtr<ClientPtr>,
        lengths: ClientPtr<GLint>,
    ) -> Result<()> {
        let mut objects = self.shared.glsl.lock();
        let shader = objects.shader(name)?;
        shader.source = Some(copy_strings(non_negative("count", count)?, strings, lengths)?);
        Ok(())
    }

    pub fn compile_shader(&mut self, name: GLuint) -> Result<()> {
        // Other contexts go on using the objects while we compile.
        let (stage, source) =
            self.shared.glsl.lock().shader(name).map(|shader| (shader.stage, shader.source.clone()))?;
        let outcome = match source {
            Some(strings) => glsl::compile(stage, &strings, dialect()),
            None => Outcome::failure("the shader has no source; call glShaderSource first"),
        };
        self.report_outcome("glCompileShader", name, &outcome);
        let mut objects = self.shared.glsl.lock();
        objects.shader(name)?.compiled = outcome.product.map(Arc::new);
        objects.object(name)?.log = outcome.log;
        Ok(())
    }

    pub fn get_shader(&mut self, name: GLuint, parameter: GLenum) -> Result<Value> {
        let mut objects = self.shared.glsl.lock();
        objects.shader(name)?;
        objects.object(name)?.parameter(parameter).ok_or_else(|| Error::bad_enum("pname", parameter))
    }

    pub fn get_shader_info_log(
        &mut self,
        name: GLuint,
        capacity: GLsizei,
        length: ClientPtrMut<GLsizei>,
        buffer: ClientPtrMut,
    ) -> Result<()> {
        self.shared.glsl.lock().shader(name)?;
        self.get_object_info_log(name, capacity, length, buffer)
    }

    pub fn get_shader_source(
        &mut self,
        name: GLuint,
        capacity: GLsizei,
        length: ClientPtrMut<GLsizei>,
        buffer: ClientPtrMut,
    ) -> Result<()> {
        let source = self.shared.glsl.lock().shader(name)?.source.clone();
        write_text(&source.unwrap_or_default().concat(), capacity, length, buffer)
    }
}
