//! Function prototypes and definitions.

use super::Checker;
use super::scope::Symbol;
use crate::shader::glsl::ast::{self, Identifier};
use crate::shader::glsl::lexer::Name;
use crate::shader::glsl::limits::MAX_OVERLOADS;
use crate::shader::glsl::log::{Result, bail};
use crate::shader::glsl::source::Offset;
use crate::shader::glsl::tree::{
    Definition, Direction, Function, FunctionId, NodeId, NodeKind, Parameter, Storage, Variable, VariableId,
};
use crate::shader::glsl::types::Type;

/// The function whose body is being checked.
pub struct OpenFunction {
    /// It has the function's name.
    result: VariableId,
    has_return: bool,
}

impl Checker<'_> {
    pub(super) fn function(&mut self, syntax: &ast::Function) -> Result<()> {
        let Identifier { name, at } = &syntax.name;
        if !self.scopes.is_global() {
            if syntax.body.is_some() {
                bail!(*at, "`{name}` cannot be defined inside another function");
            } else if self.has_one_name_space() {
                self.log.lax(*at, "GLSL 1.20 does not allow a prototype inside a function");
            }
        }
        let result = self.type_of(&syntax.result)?;
        if result.is_unsized() || result.has_sampler() {
            bail!(*at, "`{name}` cannot return `{result}`");
        }
        let parameters =
            syntax.parameters.iter().map(|parameter| self.parameter(parameter)).collect::<Result<Vec<_>>>()?;
        if &**name == "main" && (result != Type::Void || !parameters.is_empty()) {
            bail!(*at, "`main` must be `void main()`");
        }
        let id =
            self.declare_function(&syntax.name, Function { name: name.clone(), parameters, result, definition: None })?;
        match &syntax.body {
            Some(_) if self.tree[id].definition.is_some() => {
                bail!(*at, "`{}` is defined twice", self.tree[id].signature())
            }
            Some(body) => self.tree[id].definition = Some(self.in_scope(false, |this| this.define(id, syntax, body))),
            None => {}
        }
        Ok(())
    }

    fn parameter(&mut self, syntax: &ast::Parameter) -> Result<Parameter> {
        let &ast::Parameter { is_const, direction, .. } = syntax;
        let at = syntax.ty.at;
        let base = self.type_of(&syntax.ty)?;
        let ty = self.with_suffix(base, syntax.array.as_ref())?;
        if ty == Type::Void || ty.is_unsized() {
            bail!(at, "a parameter cannot be `{ty}`");
        }
        if direction != Direction::In && (is_const || ty.has_sampler()) {
            bail!(at, "an `out` or `inout` parameter cannot be const or hold a sampler");
        }
        if direction != Direction::In && ty.is_array() {
            self.need_120(at, "an array as an `out` or `inout` parameter");
        }
        Ok(Parameter { ty, direction, is_const })
    }

    /// Finds the earlier declaration with the same parameter types, or makes this the first.
    fn declare_function(&mut self, identifier: &Identifier, function: Function) -> Result<FunctionId> {
        let Identifier { name, at } = identifier;
        let Some(overloads) = self.scopes.functions_of_this_scope(name) else {
            let id = self.tree.add_function(function);
            return self.declare(identifier, Symbol::Functions(vec![id])).map(|()| id);
        };
        let tree = &mut self.tree;
        let Some(&id) = overloads.iter().find(|&&id| tree[id].parameter_types().eq(function.parameter_types())) else {
            if overloads.len() == MAX_OVERLOADS {
                bail!(*at, "`{name}` has more than the limit of {MAX_OVERLOADS} overloads");
            }
            let id = tree.add_function(function);
            overloads.push(id);
            return Ok(id);
        };
        let earlier = &tree[id];
        if earlier.result != function.result {
            bail!(*at, "`{}` was declared to return `{}`", earlier.signature(), earlier.result);
        } else if !earlier.has_directions_of(&function) {
            bail!(*at, "`{}` was declared with other parameter qualifiers", earlier.signature());
        } else if earlier.parameters != function.parameters {
            self.log.lax(*at, format_args!("`{}` was declared with `const` on other parameters", earlier.signature()));
        }
        Ok(id)
    }

    fn define(&mut self, id: FunctionId, syntax: &ast::Function, body: &[ast::Statement]) -> Definition {
        let Function { name, parameters, result: result_type, .. } = self.tree[id].clone();
        let mut variables = Vec::new();
        for (parameter, written) in parameters.into_iter().zip(&syntax.parameters) {
            let name = written.name.as_ref().map_or_else(Name::default, |identifier| identifier.name.clone());
            let variable = Variable::new(name, parameter.ty, Storage::Private);
            let id = self.tree.add_variable(Variable { is_read_only: written.is_const, ..variable });
            variables.push(id);
            match &written.name {
                Some(identifier) => {
                    let declared = self.declare(identifier, Symbol::Variable(id));
                    self.log.recover(declared);
                }
                None => self.log.lax(written.ty.at, "a parameter of a function's definition needs a name"),
            }
        }
        let result = self.tree.add_variable(Variable::new(name.clone(), result_type.clone(), Storage::Private));
        self.function = Some(OpenFunction { result, has_return: false });
        let body = self.block(body, true);
        if self.function.take().is_some_and(|open| !open.has_return) && result_type != Type::Void {
            self.log.lax(syntax.name.at, format_args!("`{name}` must return `{result_type}`, but has no `return`"));
        }
        self.drop_final_return(body);
        Definition { parameters: variables, result, body }
    }

    /// Most functions then have no jump at all, which makes them cheaper to inline.
    fn drop_final_return(&mut self, mut block: NodeId) {
        while let Some(&last) = self.tree[block].operands.last() {
            match self.tree[last].kind {
                NodeKind::Block => block = last,
                NodeKind::Return => {
                    self.tree[block].operands.pop();
                    return;
                }
                _ => return,
            }
        }
    }

    pub(super) fn return_statement(&mut self, value: Option<&ast::Expr>, at: Offset) -> Result<NodeId> {
        let open = self.function.as_mut().expect("statements stand in functions");
        open.has_return = true;
        let result = open.result;
        let Variable { name, ty, .. } = self.tree[result].clone();
        let jump = self.node(NodeKind::Return, Type::Void, &[]);
        let Some(value) = value else {
            if ty != Type::Void {
                bail!(at, "`{name}` must return `{ty}`");
            }
            return Ok(jump);
        };
        let value = self.expression(value)?;
        if *self.ty(value) == Type::Void {
            self.log.lax(at, "`return` cannot have a `void` expression");
        } else if self.ty(value).converts_to(&ty) {
            let given = self.ty(value).clone();
            self.log.lax(at, format_args!("`{name}` must return `{ty}`, and `return` does not convert `{given}`"));
        }
        let value = self.convert(value, &ty, format_args!("the value that `{name}` returns"), at)?;
        let store = self.initialize(result, value);
        Ok(self.node(NodeKind::Block, Type::Void, &[store, jump]))
    }
}
