//! Lays out the active uniforms in one list of words, of which each stage needs one range.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Linked, Module};
use crate::shader::glsl::lexer::Name;
use crate::shader::glsl::limits::{MAX_SAMPLERS, MAX_UNIFORM_COMPONENTS, MAX_UNIFORM_NAME_BYTES};
use crate::shader::glsl::log::{Result, bail};
use crate::shader::glsl::tree::{Binding, Initializer, Storage, Variable};
use crate::shader::glsl::types::{Sampler, Type};

/// A uniform as the API lists it: structs are taken apart, down to basic types and arrays of them.
#[derive(Clone, Debug)]
pub struct ActiveUniform {
    /// Without a subscript at the end.
    pub name: String,
    /// Of one element.
    pub ty: Type,
    /// `None` if it is no array.
    pub length: Option<usize>,
    /// The elements up to the last that is used. Only they have locations.
    pub used_length: usize,
    /// `None` for built-in state.
    pub first_word: Option<usize>,
}

#[derive(Clone, Copy, Debug)]
pub struct SamplerUniform {
    /// The word that holds its unit.
    pub word: usize,
    pub sampler: Sampler,
}

pub struct StageLayout {
    pub words: Range<usize>,
    pub samplers: Vec<SamplerUniform>,
}

/// An active uniform variable, with the first and the last of the modules that use it.
struct Shared {
    variable: Variable,
    users: (usize, usize),
    reach: usize,
}

pub fn lay_out(modules: &mut [Module], linked: &mut Linked) -> Result<Vec<StageLayout>> {
    let mut all = collect(modules)?;
    // With the shared uniforms in the middle, each stage's are in one piece.
    all.sort_by_key(|shared| shared.users);

    let mut ranges: Vec<Option<Range<usize>>> = vec![None; modules.len()];
    let mut first_words = FxHashMap::default();
    let mut list = List { uniforms: Vec::new(), name_bytes: 0 };
    for Shared { variable, users: (first_user, last_user), reach } in all {
        let first_word = matches!(variable.storage, Storage::Uniform).then_some(linked.initial_words.len());
        list.add(variable.name.to_string(), &variable.ty, first_word, reach)?;
        let Some(first_word) = first_word else { continue };
        let end = first_word + variable.ty.size();
        match &variable.initializer {
            Some(Initializer::Constant(bits)) => linked.initial_words.extend_from_slice(bits),
            _ => linked.initial_words.resize(end, 0),
        }
        for range in &mut ranges[first_user..=last_user] {
            range.get_or_insert(first_word..end).end = end;
        }
        first_words.insert(variable.name, first_word);
    }
    linked.uniforms = list.uniforms;

    let layout = |(module, words): (&mut Module, Option<Range<usize>>)| {
        bind(module, words.unwrap_or_default(), &first_words, &linked.uniforms)
    };
    Ok(modules.iter_mut().zip(ranges).map(layout).collect())
}

fn collect(modules: &[Module]) -> Result<Vec<Shared>> {
    let mut all: Vec<Shared> = Vec::new();
    let mut positions: FxHashMap<&Name, usize> = FxHashMap::default();
    for (user, module) in modules.iter().enumerate() {
        let mut components = 0;
        for (id, variable) in module.active_globals() {
            match variable.storage {
                Storage::Uniform if matches!(variable.ty.without_array(), Type::Sampler(_)) => {}
                Storage::Uniform => components += variable.ty.size(),
                Storage::Bound(Binding::State(_)) => {}
                _ => continue,
            }
            if components > MAX_UNIFORM_COMPONENTS {
                bail!(
                    None,
                    "the {} shader's uniforms have more than the limit of {MAX_UNIFORM_COMPONENTS} components",
                    module.stage
                );
            }
            let position = *positions.entry(&variable.name).or_insert_with(|| {
                all.push(Shared { variable: variable.clone(), users: (user, user), reach: 1 });
                all.len() - 1
            });
            all[position].users.1 = user;
            all[position].reach = all[position].reach.max(module.reaches[id.0]);
        }
        let in_module = all.iter().filter(|shared| shared.users.1 == user);
        if in_module.map(|shared| sampler_count(&shared.variable.ty)).fold(0, usize::saturating_add) > MAX_SAMPLERS {
            bail!(None, "the {} shader uses more than the limit of {MAX_SAMPLERS} samplers", module.stage);
        }
    }
    Ok(all)
}

fn sampler_count(ty: &Type) -> usize {
    match ty {
        Type::Sampler(_) => 1,
        Type::Struct(definition) => definition.members.iter().map(|member| sampler_count(&member.ty)).sum(),
        Type::Array(element, length) => sampler_count(element) * length.unwrap_or(0),
        _ => 0,
    }
}

struct List {
    uniforms: Vec<ActiveUniform>,
    name_bytes: usize,
}

impl List {
    fn add(&mut self, name: String, ty: &Type, first_word: Option<usize>, reach: usize) -> Result<()> {
        self.name_bytes += name.len();
        if self.name_bytes > MAX_UNIFORM_NAME_BYTES {
            bail!(None, "the names of the uniforms have more than the limit of {MAX_UNIFORM_NAME_BYTES} bytes");
        }
        let word_at = |offset: usize| first_word.map(|first| first + offset);
        match ty {
            Type::Struct(definition) => definition.members.iter().try_for_each(|member| {
                self.add(format!("{name}.{}", member.name), &member.ty, word_at(member.offset), usize::MAX)
            }),
            Type::Array(element, Some(length)) if matches!(**element, Type::Struct(_)) => {
                let listed = if first_word.is_some() { *length } else { reach.min(*length) };
                (0..listed).try_for_each(|index| {
                    self.add(format!("{name}[{index}]"), element, word_at(index * element.size()), usize::MAX)
                })
            }
            _ => {
                let length = if let Type::Array(_, length) = ty { *length } else { None };
                let (ty, used_length) = (ty.without_array().clone(), reach.min(length.unwrap_or(1)));
                self.uniforms.push(ActiveUniform { name, ty, length, used_length, first_word });
                Ok(())
            }
        }
    }
}

fn bind(
    module: &mut Module,
    words: Range<usize>,
    first_words: &FxHashMap<Name, usize>,
    all: &[ActiveUniform],
) -> StageLayout {
    let active: Vec<_> = module.active_globals().map(|(id, _)| id).collect();
    for id in active {
        let variable = &mut module.tree[id];
        if let Storage::Uniform = variable.storage {
            variable.storage = Storage::Bound(Binding::Uniforms(first_words[&variable.name]));
        }
    }
    let mut samplers = Vec::new();
    for uniform in all {
        if let (&Type::Sampler(sampler), Some(first)) =
            (&uniform.ty, uniform.first_word.filter(|word| words.contains(word)))
        {
            samplers.extend((first..first + uniform.length.unwrap_or(1)).map(|word| SamplerUniform { word, sampler }));
        }
    }
    StageLayout { words, samplers }
}
