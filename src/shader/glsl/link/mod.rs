//! The linker.

mod attributes;
mod calls;
mod merge;
mod uniforms;
mod varyings;

use std::ops::Range;
use std::sync::Arc;

pub use self::attributes::{ActiveAttribute, AttributeBindings};
pub use self::uniforms::{ActiveUniform, SamplerUniform};
use super::log::{Log, Result, bail};
use super::lower::lower;
use super::tree::{FunctionId, Tree, Variable, VariableId};
use super::{Shader, StageKind};
use crate::shader::Program;

#[derive(Debug)]
pub struct LinkedStage {
    pub program: Arc<Program>,
    /// The program's uniform words, among those of all uniforms.
    pub words: Range<usize>,
    /// In the order in which the program numbers them.
    pub samplers: Vec<SamplerUniform>,
}

#[derive(Debug, Default)]
pub struct Linked {
    pub vertex: Option<LinkedStage>,
    pub fragment: Option<LinkedStage>,
    pub attributes: Vec<ActiveAttribute>,
    pub uniforms: Vec<ActiveUniform>,
    /// The first values of all uniforms: a word for each scalar, with true as all ones and a sampler as its unit.
    pub initial_words: Vec<u32>,
}

impl Linked {
    pub fn stage(&self, kind: StageKind) -> Option<&LinkedStage> {
        if kind == StageKind::Vertex { self.vertex.as_ref() } else { self.fragment.as_ref() }
    }

    pub fn stages(&self) -> impl Iterator<Item = (StageKind, &LinkedStage)> {
        StageKind::ALL.into_iter().filter_map(|kind| Some((kind, self.stage(kind)?)))
    }
}

/// All the shaders of one stage, joined.
pub struct Module {
    pub stage: StageKind,
    pub tree: Tree,
    pub main: FunctionId,
    /// The functions that can run, each after those that it calls.
    pub functions: Vec<FunctionId>,
    /// For each variable, whether code that can run names it.
    is_active: Vec<bool>,
    /// For each array variable, one more than the highest index that such code can use.
    reaches: Vec<usize>,
    all_invariant: bool,
}

impl Module {
    pub fn active_globals(&self) -> impl Iterator<Item = (VariableId, &Variable)> {
        self.tree.globals.iter().filter(|id| self.is_active[id.0]).map(|&id| (id, &self.tree[id]))
    }

    fn assigns(&self, name: &str) -> bool {
        self.tree.globals.iter().any(|&id| self.tree[id].is_assigned && *self.tree[id].name == *name)
    }

    fn check_outputs(&self, log: &mut Log) -> Result<()> {
        if self.stage == StageKind::Vertex && !self.assigns("gl_Position") {
            log.lax(None, "the vertex shader does not write gl_Position");
        }
        if self.assigns("gl_FragColor") && self.assigns("gl_FragData") {
            bail!(None, "the fragment shaders can write gl_FragColor or gl_FragData, but not both");
        }
        Ok(())
    }
}

pub fn link(shaders: &[Arc<Shader>], bindings: &AttributeBindings, log: &mut Log) -> Result<Linked> {
    let mut modules = Vec::new();
    for stage in StageKind::ALL {
        let of_stage: Vec<&Shader> = shaders.iter().map(Arc::as_ref).filter(|shader| shader.stage == stage).collect();
        if !of_stage.is_empty() {
            let module = calls::trace(merge::join(&of_stage, log)?)?;
            module.check_outputs(log)?;
            modules.push(module);
        }
    }
    if let [vertex, fragment] = &mut modules[..] {
        merge::match_stages(vertex, fragment, log)?;
    }
    modules.iter_mut().for_each(|module| merge::settle_array_sizes(&mut module.tree));

    let mut linked = Linked::default();
    varyings::connect(&mut modules, log)?;
    let layouts = uniforms::lay_out(&mut modules, &mut linked)?;
    for (module, uniforms::StageLayout { words, samplers }) in modules.iter_mut().zip(layouts) {
        if module.stage == StageKind::Vertex {
            linked.attributes = attributes::assign(module, bindings)?;
        }
        let program = Arc::new(lower(module, words.clone(), &samplers)?);
        let slot = if module.stage == StageKind::Vertex { &mut linked.vertex } else { &mut linked.fragment };
        *slot = Some(LinkedStage { program, words, samplers });
    }
    Ok(linked)
}
