//! The commands of ARB_vertex_program and ARB_fragment_program.

use std::collections::BTreeSet;
use std::ffi::{CStr, CString};
use std::ops::Range;
use std::sync::Arc;

use parking_lot::Mutex;

use super::prelude::*;
use crate::render::{RenderState, Stage};
use crate::shader::arb::{self, Assembled, ENV_PARAMETERS, LOCAL_PARAMETERS, Language, Setting, Usage};

enum_map!(Language { GL_VERTEX_PROGRAM_ARB => Vertex, GL_FRAGMENT_PROGRAM_ARB => Fragment });

const LANGUAGES: [Language; 2] = [Language::Vertex, Language::Fragment];

/// Env or local parameters. Those that were never set take no room.
#[derive(Default)]
struct Parameters(Vec<[f32; 4]>);

impl Parameters {
    fn get(&self, index: usize) -> [f32; 4] {
        self.0.get(index).copied().unwrap_or_default()
    }

    fn set(&mut self, indices: Range<usize>, values: &[f32]) {
        if self.0.len() < indices.end {
            self.0.resize(indices.end, [0.0; 4]);
        }
        self.0[indices].as_flattened_mut().copy_from_slice(values);
    }
}

pub struct ArbProgram {
    name: GLuint,
    language: Language,
    contents: Mutex<Contents>,
}

#[derive(Default)]
struct Contents {
    text: Vec<u8>,
    /// `None` until a text has loaded.
    assembled: Option<Assembled>,
    locals: Parameters,
}

impl ArbProgram {
    fn new(name: GLuint, language: Language) -> Arc<Self> {
        Arc::new(Self { name, language, contents: Mutex::default() })
    }
}

/// A context's state for one language.
struct Binding {
    enabled: bool,
    bound: Arc<ArbProgram>,
    /// The program with the name zero.
    unnamed: Arc<ArbProgram>,
    env: Parameters,
    /// The ID of the program that was last given to the renderer.
    installed: Option<u32>,
    /// Whether the bound program or a parameter may have changed since then.
    is_stale: bool,
}

impl Binding {
    fn new(language: Language) -> Self {
        let unnamed = ArbProgram::new(0, language);
        let (bound, env) = (Arc::clone(&unnamed), Parameters::default());
        Self { enabled: false, bound, unnamed, env, installed: None, is_stale: true }
    }

    fn update(&mut self, state: &mut RenderState) -> Result<()> {
        let language = self.bound.language;
        let stage = if language == Language::Vertex { &state.programs.vertex } else { &state.programs.fragment };
        let present = stage.as_ref().map(|stage| stage.program.id);
        if present != self.installed {
            (self.installed, self.is_stale) = (None, true);
            if present.is_some() {
                // A GLSL program has the stage.
                return Ok(());
            }
        }
        if !self.enabled {
            if self.installed.take().is_some() {
                *stage_mut(state, language) = None;
            }
            self.is_stale = true;
        } else if self.is_stale {
            self.install(state)?;
        }
        Ok(())
    }

    fn install(&mut self, state: &mut RenderState) -> Result<()> {
        let ArbProgram { name, language, ref contents } = *self.bound;
        let contents = contents.lock();
        let Some(Assembled { program, settings, sampler_units, .. }) = &contents.assembled else {
            return Err(invalid_operation!("{} is enabled, but program {name} is empty", EnumName(language.to_gl())));
        };
        if self.installed.replace(program.id) != Some(program.id) {
            let stage = Stage { program: Arc::clone(program), sampler_units: sampler_units.clone() };
            *stage_mut(state, language) = Some(stage);
        }
        let uniforms = &mut *state.uniforms;
        let words = if language == Language::Vertex { &mut uniforms.vertex } else { &mut uniforms.fragment };
        words.resize(4 * settings.len(), 0);
        for (words, setting) in words.as_chunks_mut().0.iter_mut().zip(settings) {
            let vector = match *setting {
                Setting::Env(index) => self.env.get(index.into()),
                Setting::Local(index) => contents.locals.get(index.into()),
            };
            *words = vector.map(f32::to_bits);
        }
        self.is_stale = false;
        Ok(())
    }
}

fn stage_mut(state: &mut RenderState, language: Language) -> &mut Option<Stage> {
    let programs = &mut *state.programs;
    if language == Language::Vertex { &mut programs.vertex } else { &mut programs.fragment }
}

pub struct ArbState {
    /// By `Language`.
    bindings: [Binding; 2],
    /// Why the last text failed to load: the position, and the message.
    fault: Option<(usize, String)>,
}

impl Default for ArbState {
    fn default() -> Self {
        Self { bindings: LANGUAGES.map(Binding::new), fault: None }
    }
}

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { arb, .. }| {
        GL_PROGRAM_ERROR_POSITION_ARB => arb.fault.as_ref().map_or(-1, |&(position, _)| position as GLint),
    }),
    is_enabled: |context, name| Some(context.arb.bindings[Language::from_gl(name)? as usize].enabled),
    set_enabled: |context, name, enabled| context.arb_binding(name).map(|binding| binding.enabled = enabled),
    save: |context, mask| {
        let enables = (mask & GL_ENABLE_BIT != 0).then(|| context.arb.bindings.each_ref().map(|each| each.enabled))?;
        Some(Box::new(move |context| {
            context.arb.bindings.iter_mut().zip(enables).for_each(|(binding, enabled)| binding.enabled = enabled);
        }))
    },
    ..Topic::EMPTY
};

/// How many vectors to take from the caller: none, if there are more than any program has.
pub fn readable_count(count: GLsizei) -> GLsizei {
    if count as usize <= ENV_PARAMETERS.max(LOCAL_PARAMETERS) { count } else { 0 }
}

fn parameter_range(index: GLuint, count: GLsizei, limit: usize) -> Result<Range<usize>> {
    let end = (index as usize).checked_add(non_negative("count", count)?).filter(|&end| end <= limit);
    Ok(index as usize
        ..end.ok_or_else(|| invalid_value!("{count} parameters from index {index} are not among {limit}"))?)
}

type Counter = fn(&Usage) -> usize;

/// The names that ask for a resource's use and for its limit. The native ones are the same.
#[rustfmt::skip]
const RESOURCES: [([GLenum; 2], [GLenum; 2], Counter); 8] = [
    ([GL_PROGRAM_INSTRUCTIONS_ARB, GL_PROGRAM_NATIVE_INSTRUCTIONS_ARB],
     [GL_MAX_PROGRAM_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_NATIVE_INSTRUCTIONS_ARB], |usage| usage.instructions),
    ([GL_PROGRAM_TEMPORARIES_ARB, GL_PROGRAM_NATIVE_TEMPORARIES_ARB],
     [GL_MAX_PROGRAM_TEMPORARIES_ARB, GL_MAX_PROGRAM_NATIVE_TEMPORARIES_ARB], |usage| usage.temporaries),
    ([GL_PROGRAM_PARAMETERS_ARB, GL_PROGRAM_NATIVE_PARAMETERS_ARB],
     [GL_MAX_PROGRAM_PARAMETERS_ARB, GL_MAX_PROGRAM_NATIVE_PARAMETERS_ARB], |usage| usage.parameters),
    ([GL_PROGRAM_ATTRIBS_ARB, GL_PROGRAM_NATIVE_ATTRIBS_ARB],
     [GL_MAX_PROGRAM_ATTRIBS_ARB, GL_MAX_PROGRAM_NATIVE_ATTRIBS_ARB], |usage| usage.attributes),
    ([GL_PROGRAM_ADDRESS_REGISTERS_ARB, GL_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB],
     [GL_MAX_PROGRAM_ADDRESS_REGISTERS_ARB, GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB],
     |usage| usage.address_registers),
    ([GL_PROGRAM_ALU_INSTRUCTIONS_ARB, GL_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB],
     [GL_MAX_PROGRAM_ALU_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB], |usage| usage.alu_instructions),
    ([GL_PROGRAM_TEX_INSTRUCTIONS_ARB, GL_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB],
     [GL_MAX_PROGRAM_TEX_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB],
     |usage| usage.texture_instructions),
    ([GL_PROGRAM_TEX_INDIRECTIONS_ARB, GL_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB],
     [GL_MAX_PROGRAM_TEX_INDIRECTIONS_ARB, GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB],
     |usage| usage.texture_indirections),
];

/// How many of `RESOURCES` a vertex program has.
const VERTEX_RESOURCES: usize = 5;

impl Context {
    /// Gives the renderer the enabled programs for the stages that GLSL has left free, and their parameters.
    #[inline]
    pub fn update_arb_programs(&mut self) -> Result<()> {
        for binding in &mut self.arb.bindings {
            if binding.enabled || binding.installed.is_some() {
                binding.update(&mut self.state)?;
            }
        }
        Ok(())
    }

    pub fn gen_arb_programs(&mut self, count: GLsizei, names: ClientPtrMut<GLuint>) -> Result<()> {
        self.shared.arb_programs.lock().generate(count, names)
    }

    pub fn delete_arb_programs(&mut self, count: GLsizei, names: &[GLuint]) -> Result<()> {
        non_negative("n", count)?;
        for &name in names {
            let Some(program) = self.shared.arb_programs.lock().remove(name) else { continue };
            if Arc::ptr_eq(&self.arb.bindings[program.language as usize].bound, &program) {
                self.bind_arb_program(program.language.to_gl(), 0)?;
            }
        }
        Ok(())
    }

    pub fn is_arb_program(&mut self, name: GLuint) -> Result<bool> {
        Ok(self.shared.arb_programs.lock().get(name).is_some())
    }

    pub fn bind_arb_program(&mut self, target: GLenum, name: GLuint) -> Result<()> {
        let language = Language::parse("target", target)?;
        let binding = &mut self.arb.bindings[language as usize];
        let program = match name {
            0 => Arc::clone(&binding.unnamed),
            _ => Arc::clone(self.shared.arb_programs.lock().get_or_create(name, || ArbProgram::new(name, language))),
        };
        if program.language != language {
            return Err(invalid_operation!("program {name} belongs to {}", EnumName(program.language.to_gl())));
        }
        (binding.bound, binding.is_stale) = (program, true);
        Ok(())
    }

    pub fn program_string(&mut self, target: GLenum, format: GLenum, length: GLsizei, text: &[u8]) -> Result<()> {
        let language = Language::parse("target", target)?;
        if format != GL_PROGRAM_FORMAT_ASCII_ARB {
            return Err(Error::bad_enum("format", format));
        }
        non_negative("len", length)?;
        let assembled = arb::assemble(language, text).map_err(|error| {
            let (_, message) = self.arb.fault.insert((error.position, error.located(text).to_string()));
            invalid_operation!("{message}")
        })?;
        self.arb.fault = None;
        let binding = &mut self.arb.bindings[language as usize];
        let mut contents = binding.bound.contents.lock();
        (contents.text, contents.assembled, binding.is_stale) = (text.to_vec(), Some(assembled), true);
        Ok(())
    }

    /// Programs keep what `glGetString` gives them, so each message that is asked for is kept for good.
    pub fn arb_error_string(&self) -> &'static CStr {
        static KEPT: Mutex<BTreeSet<&CStr>> = Mutex::new(BTreeSet::new());
        let Some(message) = self.arb.fault.as_ref().and_then(|(_, message)| CString::new(message.as_str()).ok()) else {
            return c"";
        };
        let mut kept = KEPT.lock();
        let message = kept.get(message.as_c_str()).copied().unwrap_or_else(|| Box::leak(message.into_boxed_c_str()));
        kept.insert(message);
        message
    }

    pub fn get_program_string(&mut self, target: GLenum, name: GLenum, text: ClientPtrMut) -> Result<()> {
        let program = &self.arb_binding(target)?.bound;
        if name != GL_PROGRAM_STRING_ARB {
            return Err(Error::bad_enum("pname", name));
        }
        text.write(&program.contents.lock().text);
        Ok(())
    }

    pub fn get_arb_program(&mut self, target: GLenum, name: GLenum) -> Result<Value> {
        let program = &self.arb_binding(target)?.bound;
        let contents = program.contents.lock();
        let usage = contents.assembled.as_ref().map(|assembled| assembled.usage);
        let resources = if program.language == Language::Vertex { &RESOURCES[..VERTEX_RESOURCES] } else { &RESOURCES };
        Ok(match name {
            GL_PROGRAM_BINDING_ARB => program.name.into(),
            GL_PROGRAM_LENGTH_ARB => contents.text.len().into(),
            GL_PROGRAM_FORMAT_ARB => GL_PROGRAM_FORMAT_ASCII_ARB.into(),
            GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB => usage.is_some().into(),
            GL_MAX_PROGRAM_ENV_PARAMETERS_ARB => ENV_PARAMETERS.into(),
            GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB => LOCAL_PARAMETERS.into(),
            _ => match resources.iter().find(|(used, limit, _)| used.contains(&name) || limit.contains(&name)) {
                Some((used, _, count)) if used.contains(&name) => count(&usage.unwrap_or_default()).into(),
                Some((_, _, count)) => count(&Usage::limits(program.language)).into(),
                None => return Err(Error::bad_enum("pname", name)),
            },
        })
    }

    pub fn program_env_parameters(&mut self, target: GLenum, index: GLuint, count: i32, values: &[f32]) -> Result<()> {
        let binding = self.arb_binding(target)?;
        binding.env.set(parameter_range(index, count, ENV_PARAMETERS)?, values);
        binding.is_stale = true;
        Ok(())
    }

    pub fn program_local_parameters(
        &mut self,
        target: GLenum,
        index: GLuint,
        count: i32,
        values: &[f32],
    ) -> Result<()> {
        let binding = self.arb_binding(target)?;
        binding.bound.contents.lock().locals.set(parameter_range(index, count, LOCAL_PARAMETERS)?, values);
        binding.is_stale = true;
        Ok(())
    }

    pub fn get_program_env_parameter(&mut self, target: GLenum, index: GLuint) -> Result<Value> {
        Ok(self.arb_binding(target)?.env.get(parameter_range(index, 1, ENV_PARAMETERS)?.start).into())
    }

    pub fn get_program_local_parameter(&mut self, target: GLenum, index: GLuint) -> Result<Value> {
        let contents = self.arb_binding(target)?.bound.contents.lock();
        Ok(contents.locals.get(parameter_range(index, 1, LOCAL_PARAMETERS)?.start).into())
    }

    fn arb_binding(&mut self, target: GLenum) -> Result<&mut Binding> {
        Ok(&mut self.arb.bindings[Language::parse("target", target)? as usize])
    }
}
