//! Joins the shaders of a stage into one tree, and checks that what shaders share is declared alike.

use std::mem::discriminant;

use rustc_hash::FxHashMap;

use super::Module;
use crate::shader::glsl::Shader;
use crate::shader::glsl::lexer::Name;
use crate::shader::glsl::log::{Log, Result, bail};
use crate::shader::glsl::tree::{
    Definition, Function, FunctionId, Initializer, Node, NodeId, NodeKind, Storage, Tree, Variable, VariableId,
};
use crate::shader::glsl::types::Type;

#[derive(Default)]
struct Joiner {
    tree: Tree,
    globals: FxHashMap<Name, VariableId>,
    functions: FxHashMap<Name, Vec<FunctionId>>,
}

/// The module knows nothing yet of which parts can run.
pub fn join(shaders: &[&Shader], log: &mut Log) -> Result<Module> {
    let mut joiner = Joiner::default();
    for shader in shaders {
        joiner.add(&shader.tree, log)?;
    }
    let Joiner { tree, functions, .. } = joiner;
    let stage = shaders[0].stage;
    let Some(&main) = functions.get("main").map(|overloads| &overloads[0]).filter(|&&id| tree[id].definition.is_some())
    else {
        bail!(None, "the {stage} shader has no `main`")
    };
    let all_invariant = shaders.iter().any(|shader| shader.all_invariant);
    Ok(Module { stage, tree, main, functions: Vec::new(), is_active: Vec::new(), reaches: Vec::new(), all_invariant })
}

impl Joiner {
    fn add(&mut self, source: &Tree, log: &mut Log) -> Result<()> {
        let first_node = self.tree.nodes.len();
        let moved = |node: NodeId| NodeId(first_node + node.0);

        let mut variables = Vec::with_capacity(source.variables.len());
        let mut globals = source.globals.iter().peekable();
        for (index, variable) in source.variables.iter().enumerate() {
            let mut variable = variable.clone();
            if let Some(Initializer::Computed(node)) = &mut variable.initializer {
                *node = moved(*node);
            }
            let is_global = globals.next_if_eq(&&VariableId(index)).is_some();
            variables.push(if is_global { self.add_global(variable, log)? } else { self.tree.add_variable(variable) });
        }

        let mut functions = Vec::with_capacity(source.functions.len());
        for function in &source.functions {
            let definition = function.definition.as_ref().map(|definition| Definition {
                parameters: definition.parameters.iter().map(|id| variables[id.0]).collect(),
                result: variables[definition.result.0],
                body: moved(definition.body),
            });
            functions.push(self.add_function(Function { definition, ..function.clone() })?);
        }

        self.tree.nodes.extend(source.nodes.iter().map(|node| Node {
            kind: match node.kind {
                NodeKind::Variable(id) => NodeKind::Variable(variables[id.0]),
                NodeKind::Declare(id) => NodeKind::Declare(variables[id.0]),
                NodeKind::Call(id) => NodeKind::Call(functions[id.0]),
                ref other => other.clone(),
            },
            ty: node.ty.clone(),
            operands: node.operands.iter().copied().map(moved).collect(),
        }));
        Ok(())
    }

    fn add_global(&mut self, variable: Variable, log: &mut Log) -> Result<VariableId> {
        if let Some(&id) = self.globals.get(&variable.name) {
            let earlier = &mut self.tree[id];
            match (&earlier.storage, &variable.storage) {
                // Constants are folded into their own shader, so a clash does no harm.
                (Storage::Const(a), Storage::Const(b)) if a == b && earlier.ty.matches(&variable.ty) => return Ok(id),
                (Storage::Const(_), _) | (_, Storage::Const(_)) => {
                    log.lax(None, format_args!("const `{}` differs between shaders", variable.name));
                }
                _ => {
                    unify(earlier, &variable)?;
                    check_qualifiers(earlier, &variable, false, log);
                    earlier.is_assigned |= variable.is_assigned;
                    return Ok(id);
                }
            }
        }
        let (name, is_const) = (variable.name.clone(), matches!(variable.storage, Storage::Const(_)));
        let id = self.tree.add_variable(variable);
        self.tree.globals.push(id);
        if !is_const || !self.globals.contains_key(&name) {
            self.globals.insert(name, id);
        }
        Ok(id)
    }

    fn add_function(&mut self, function: Function) -> Result<FunctionId> {
        let overloads = self.functions.entry(function.name.clone()).or_default();
        let same_parameters = |earlier: &Function| {
            earlier.parameters.len() == function.parameters.len()
                && earlier.parameter_types().zip(function.parameter_types()).all(|(a, b)| a.matches(b))
        };
        let Some(&id) = overloads.iter().find(|&&id| same_parameters(&self.tree[id])) else {
            let id = self.tree.add_function(function);
            overloads.push(id);
            return Ok(id);
        };
        let earlier = &mut self.tree[id];
        if !earlier.result.matches(&function.result) || !earlier.has_directions_of(&function) {
            bail!(
                None,
                "the return type or the parameter qualifiers of `{}` differ between shaders",
                function.signature()
            );
        }
        if earlier.definition.is_some() && function.definition.is_some() {
            bail!(None, "`{}` is defined in two shaders", function.signature());
        }
        earlier.definition = earlier.definition.take().or(function.definition);
        Ok(id)
    }
}

/// Gives `variable` the size and the initializer that another declaration of it has.
fn unify(variable: &mut Variable, other: &Variable) -> Result<()> {
    let name = &other.name;
    if discriminant(&variable.storage) != discriminant(&other.storage) {
        bail!(None, "the storage qualifier of `{name}` differs between shaders");
    }
    variable.implicit_length = variable.implicit_length.max(other.implicit_length);
    match (&variable.ty, &other.ty) {
        (Type::Array(a, None), Type::Array(b, _)) if a.matches(b) => variable.ty = other.ty.clone(),
        (Type::Array(a, _), Type::Array(b, None)) if a.matches(b) => {}
        (a, b) if a.matches(b) => {}
        (a, b) => bail!(None, "`{name}` has different types in two shaders: `{a}` and `{b}`"),
    }
    if matches!(variable.ty, Type::Array(_, Some(length)) if length < variable.implicit_length) {
        bail!(None, "`{name}` is `{}`, but another shader uses index {}", variable.ty, variable.implicit_length - 1);
    }
    match (&variable.initializer, &other.initializer) {
        (None, initializer) => variable.initializer = initializer.clone(),
        (_, None) => {}
        (Some(Initializer::Constant(a)), Some(Initializer::Constant(b))) if a == b => {}
        _ => bail!(None, "the initializers of `{name}` in two shaders are not the same constant"),
    }
    Ok(())
}

fn check_qualifiers(a: &Variable, b: &Variable, all_invariant: bool, log: &mut Log) {
    if a.is_centroid != b.is_centroid {
        log.lax(None, format_args!("`{}` is `centroid` in one shader but not in another", a.name));
    }
    if a.is_invariant != b.is_invariant && !all_invariant && matches!(a.storage, Storage::Varying) {
        log.lax(None, format_args!("`{}` is `invariant` in one shader but not in another", a.name));
    }
}

/// Checks the uniforms and varyings that both stages declare.
pub fn match_stages(vertex: &mut Module, fragment: &mut Module, log: &mut Log) -> Result<()> {
    let is_shared = |variable: &Variable| matches!(variable.storage, Storage::Uniform | Storage::Varying);
    let in_vertex = vertex.tree.globals.iter().filter(|&&id| is_shared(&vertex.tree[id]));
    let in_vertex: FxHashMap<Name, VariableId> = in_vertex.map(|&id| (vertex.tree[id].name.clone(), id)).collect();
    for id in fragment.tree.globals.clone() {
        let second = &mut fragment.tree[id];
        if let Some(first) = in_vertex.get(&second.name).map(|&id| &mut vertex.tree[id])
            && discriminant(&first.storage) == discriminant(&second.storage)
        {
            unify(first, second)?;
            unify(second, first)?;
            check_qualifiers(first, second, vertex.all_invariant, log);
        }
    }
    Ok(())
}

/// Gives each array that still has no size the one that its indices need.
pub fn settle_array_sizes(tree: &mut Tree) {
    for variable in &mut tree.variables {
        if let Type::Array(_, length @ None) = &mut variable.ty {
            *length = Some(variable.implicit_length.max(1));
        }
    }
}
