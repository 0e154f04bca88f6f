//! The program in use, and its way into the renderer's state.

use std::sync::Arc;

use super::executable::Executable;
use crate::gl::Shared;
use crate::gl::prelude::*;
use crate::render::{Programs, Stage};
use crate::shader::glsl::{LinkedStage, StageKind};

/// A context's hold on a program, which keeps it from being deleted.
struct InUse {
    shared: Arc<Shared>,
    name: GLuint,
    /// It outlasts a later link that fails.
    executable: Arc<Executable>,
}

impl Drop for InUse {
    fn drop(&mut self) {
        self.shared.glsl.lock().release(self.name);
    }
}

#[derive(Default)]
pub struct ProgramState {
    in_use: Option<InUse>,
    /// The revision of the uniforms that the renderer's state has.
    revision: Option<u64>,
}

impl ProgramState {
    pub(super) fn current_name(&self) -> GLuint {
        self.in_use.as_ref().map_or(0, |in_use| in_use.name)
    }

    pub(super) fn current_executable(&self) -> Option<&Executable> {
        self.in_use.as_ref().map(|in_use| &*in_use.executable)
    }
}

fn units<'a>(stage: &'a LinkedStage, words: &'a [u32]) -> impl Iterator<Item = u8> + 'a {
    stage.samplers.iter().map(|sampler| words[sampler.word] as u8)
}

impl Context {
    pub fn use_program(&mut self, name: GLuint) -> Result<()> {
        let mut in_use = None;
        if name != 0 {
            let mut objects = self.shared.glsl.lock();
            let executable = objects.executable(name)?;
            if self.programs.in_use.as_ref().is_some_and(|old| Arc::ptr_eq(&old.executable, &executable)) {
                return Ok(());
            }
            objects.retain(name);
            in_use = Some(InUse { shared: self.shared.clone(), name, executable });
        } else if self.programs.in_use.is_none() {
            return Ok(());
        }
        let stage = |kind| {
            let linked = in_use.as_ref()?.executable.linked.stage(kind)?;
            Some(Stage { program: linked.program.clone(), sampler_units: Vec::new() })
        };
        *self.state.programs = Programs { vertex: stage(StageKind::Vertex), fragment: stage(StageKind::Fragment) };
        self.programs = ProgramState { in_use, revision: None };
        Ok(())
    }

    pub fn get_handle(&mut self, name: GLenum) -> Result<GLuint> {
        if name == GL_PROGRAM_OBJECT_ARB {
            Ok(self.programs.current_name())
        } else {
            Err(Error::bad_enum("pname", name))
        }
    }

    /// Gives the renderer's state the uniforms and sampler units of the program in use.
    #[inline]
    pub fn update_glsl_program(&mut self) -> Result<()> {
        self.check_vertex_samplers()?;
        let is_loaded = self.programs.current_executable().map(Executable::revision) == self.programs.revision;
        if is_loaded { Ok(()) } else { self.load_uniforms() }
    }

    fn load_uniforms(&mut self) -> Result<()> {
        let Some(executable) = self.programs.current_executable() else { return Ok(()) };
        let (revision, words) = (executable.revision(), executable.words());
        executable.sampler_types(&words).map_err(|reason| invalid_operation!("{reason}"))?;
        for (kind, linked) in executable.linked.stages() {
            let is_vertex = kind == StageKind::Vertex;
            let uniforms = &mut *self.state.uniforms;
            words[linked.words.clone()].clone_into(if is_vertex {
                &mut uniforms.vertex
            } else {
                &mut uniforms.fragment
            });

            // Only a real change may touch the programs: the renderer looks its pipeline up again after that.
            let loaded = if is_vertex { &self.state.programs.vertex } else { &self.state.programs.fragment };
            if loaded.as_ref().is_some_and(|stage| !units(linked, &words).eq(stage.sampler_units.iter().copied())) {
                let stage = Stage { program: linked.program.clone(), sampler_units: units(linked, &words).collect() };
                let programs = &mut *self.state.programs;
                *if is_vertex { &mut programs.vertex } else { &mut programs.fragment } = Some(stage);
            }
        }
        drop(words);
        self.programs.revision = Some(revision);
        Ok(())
    }
}
