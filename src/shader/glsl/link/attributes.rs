//! Gives the vertex stage's attributes their locations.

use rustc_hash::FxHashMap;

use super::Module;
use crate::render::Attribute;
use crate::render::limits::GENERIC_ATTRIBUTES;
use crate::shader::Input;
use crate::shader::glsl::log::{Result, bail};
use crate::shader::glsl::tree::{Binding, Storage, Variable, VariableId};
use crate::shader::glsl::types::{Numeric, Type};

/// The locations that the application chose, by name.
pub type AttributeBindings = FxHashMap<String, usize>;

#[derive(Clone, Debug)]
pub struct ActiveAttribute {
    pub name: String,
    pub ty: Type,
    /// Of a matrix's first column. `None` for a built-in attribute.
    pub location: Option<usize>,
}

fn shape(variable: &Variable) -> Numeric {
    variable.ty.numeric().expect("attributes are numeric")
}

pub fn assign(module: &mut Module, bindings: &AttributeBindings) -> Result<Vec<ActiveAttribute>> {
    let is_attribute = |storage: &Storage| matches!(storage, Storage::Attribute | Storage::Bound(Binding::Inputs(_)));
    let active: Vec<VariableId> =
        module.active_globals().filter(|(_, variable)| is_attribute(&variable.storage)).map(|(id, _)| id).collect();
    let variables: Vec<&Variable> = active.iter().map(|&id| &module.tree[id]).collect();
    let locations = locate(&variables, bindings)?;
    let describe = |(id, location): (VariableId, Option<usize>)| {
        let variable = &mut module.tree[id];
        if let Some(first) = location {
            let (size, rows) = (shape(variable).size(), shape(variable).rows);
            let input =
                |scalar| Input::Attribute(Attribute::Generic((first + scalar / rows) as u8), (scalar % rows) as u8);
            variable.storage = Storage::Bound(Binding::Inputs((0..size).map(input).collect()));
        }
        ActiveAttribute { name: variable.name.to_string(), ty: variable.ty.clone(), location }
    };
    Ok(active.into_iter().zip(locations).map(describe).collect())
}

fn locate(variables: &[&Variable], bindings: &AttributeBindings) -> Result<Vec<Option<usize>>> {
    let mut is_taken = [false; GENERIC_ATTRIBUTES];
    // gl_Vertex is generic attribute 0.
    is_taken[0] = variables.iter().any(|variable| &*variable.name == "gl_Vertex");
    let mut generic: Vec<usize> =
        (0..variables.len()).filter(|&i| matches!(variables[i].storage, Storage::Attribute)).collect();
    // The chosen ones go first. Matrices follow if there are any such, since those may leave only narrow gaps.
    let any_chosen = generic.iter().any(|&i| bindings.contains_key(&*variables[i].name));
    generic.sort_by_key(|&i| {
        let width = if any_chosen { shape(variables[i]).columns } else { 0 };
        (!bindings.contains_key(&*variables[i].name), std::cmp::Reverse(width))
    });

    let mut locations = vec![None; variables.len()];
    for index in generic {
        let (name, columns) = (&variables[index].name, shape(variables[index]).columns);
        let first_gap = || is_taken.windows(columns).position(|run| !run.contains(&true));
        let first = bindings.get(&**name).copied().or_else(first_gap);
        let Some(run) = first.and_then(|first| is_taken.get_mut(first..first + columns)) else {
            bail!(None, "attribute `{name}` does not fit into the {GENERIC_ATTRIBUTES} attribute locations")
        };
        run.fill(true);
        locations[index] = first;
    }
    Ok(locations)
}
