//! Whether a program can draw with the texture units that its samplers name.

use super::executable::Executable;
use crate::gl::prelude::*;
use crate::render::limits::IMAGE_UNITS;
use crate::shader::glsl::{Sampler, Type};

/// The error is the reason why the program cannot draw.
type Verdict<T = ()> = std::result::Result<T, String>;

impl Executable {
    /// The type of sampler on each unit. One whose look-ups were all optimised away does not count.
    pub(super) fn sampler_types(&self, words: &[u32]) -> Verdict<[Option<Sampler>; IMAGE_UNITS]> {
        let mut by_unit = [None; IMAGE_UNITS];
        for (_, stage) in self.linked.stages() {
            for uniform in stage.program.live_sites.iter().map(|site| stage.samplers[usize::from(site.sampler)]) {
                let unit = words[uniform.word] as usize;
                let first = *by_unit[unit].get_or_insert(uniform.sampler);
                if first != uniform.sampler {
                    let [first, second] = [first, uniform.sampler].map(Type::Sampler);
                    return Err(format!("a `{first}` and a `{second}` both use texture unit {unit}"));
                }
            }
        }
        Ok(by_unit)
    }
}

impl Context {
    fn check_samplers(&self, executable: &Executable) -> Verdict {
        let by_unit = executable.sampler_types(&executable.words())?;
        if executable.linked.fragment.is_some() || self.is_fragment_program_enabled() {
            return Ok(());
        }
        for (unit, sampler) in by_unit.into_iter().enumerate().filter_map(|(unit, sampler)| Some((unit, sampler?))) {
            if self.textures.enabled_kind(unit).is_some_and(|enabled| enabled != sampler.kind) {
                return Err(format!(
                    "a `{}` uses texture unit {unit}, which has another target enabled",
                    Type::Sampler(sampler)
                ));
            }
        }
        Ok(())
    }

    fn is_fragment_program_enabled(&self) -> bool {
        (crate::gl::arb_program::TOPIC.is_enabled)(self, GL_FRAGMENT_PROGRAM_ARB) == Some(true)
    }

    /// Vertex samplers may share their units with the fixed function, whose enables can change at any time.
    #[inline]
    pub(super) fn check_vertex_samplers(&self) -> Result<()> {
        match self.programs.current_executable() {
            Some(executable) if executable.linked.fragment.is_none() => {
                self.check_samplers(executable).map_err(|reason| invalid_operation!("{reason}"))
            }
            _ => Ok(()),
        }
    }

    pub fn validate_program(&mut self, name: GLuint) -> Result<()> {
        let executable = self.shared.glsl.lock().program(name)?.executable.clone();
        let verdict = match &executable {
            Some(executable) => self.check_samplers(executable),
            None => Err("the program is not linked".into()),
        };
        let mut objects = self.shared.glsl.lock();
        objects.program(name)?.is_validated = verdict.is_ok();
        // A failed link keeps its log, which says more.
        let log = &mut objects.object(name)?.log;
        if executable.is_some() || log.is_empty() {
            *log = verdict.err().map(|reason| format!("error: {reason}\n")).unwrap_or_default();
        }
        Ok(())
    }
}
