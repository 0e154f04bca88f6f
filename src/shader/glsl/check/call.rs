//! Function calls and constructors.

use super::Checker;
use super::declaration::check_size;
use super::scope::Symbol;
use crate::shader::glsl::StageKind;
use crate::shader::glsl::ast::{self, BaseType, TypeSpecifier};
use crate::shader::glsl::builtin::{self, Availability, Implementation, Overload};
use crate::shader::glsl::log::{Error, Result, bail};
use crate::shader::glsl::operation::{BinaryOp, Operation};
use crate::shader::glsl::source::Offset;
use crate::shader::glsl::tree::{Direction, FunctionId, NodeId, NodeKind};
use crate::shader::glsl::types::{Numeric, Type, signature};

/// A checked argument, and where it stands.
type Argument = (NodeId, Offset);

#[derive(Clone, Copy)]
enum Callee {
    User(FunctionId),
    Builtin(&'static Overload),
}

impl Checker<'_> {
    pub(super) fn call(&mut self, callee: &TypeSpecifier, arguments: &[ast::Expr]) -> Result<NodeId> {
        let arguments: Vec<Argument> =
            arguments.iter().map(|argument| Ok((self.expression(argument)?, argument.at))).collect::<Result<_>>()?;
        match &callee.base {
            BaseType::Named(name) if callee.array.is_none() && self.struct_named(name).is_none() => {
                match self.resolve(name, &arguments, callee.at)? {
                    Callee::User(id) => self.call_user(id, &arguments),
                    Callee::Builtin(overload) => self.call_builtin(name, overload, &arguments, callee.at),
                }
            }
            _ => {
                let ty = self.type_of(callee)?;
                self.construct(ty, &arguments, callee.at)
            }
        }
    }

    fn resolve(&mut self, name: &str, arguments: &[Argument], at: Offset) -> Result<Callee> {
        let hidden_by_variable = matches!(self.scopes.meanings(name).next(), Some(Symbol::Variable(_)));
        let user: Vec<Callee> = match self.scopes.meanings(name).find(|symbol| !matches!(symbol, Symbol::Variable(_))) {
            Some(Symbol::Functions(overloads)) => overloads.iter().copied().map(Callee::User).collect(),
            _ => Vec::new(),
        };
        let builtins: Vec<Callee> = builtin::overloads(name).iter().map(Callee::Builtin).collect();
        let callee = if let Some(callee) = self.best_match(name, &user, arguments, at) {
            callee
        } else if let Some(callee) = self.best_match(name, &builtins, arguments, at) {
            if !user.is_empty() {
                self.log.lax(at, format_args!("the shader's own `{name}` hides all built-in functions of that name"));
            }
            callee
        } else {
            return Err(self.no_match(name, if user.is_empty() { &builtins } else { &user }, arguments, at));
        };
        if hidden_by_variable && self.has_one_name_space() {
            self.log.lax(at, format_args!("a variable hides the function `{name}`"));
        }
        Ok(callee)
    }

    fn parameters(&self, callee: Callee) -> impl Iterator<Item = (&Type, Direction)> {
        let (user, builtin) = match callee {
            Callee::User(id) => (&self.tree[id].parameters[..], &[][..]),
            Callee::Builtin(overload) => (&[][..], &overload.parameters[..]),
        };
        let user = user.iter().map(|parameter| (&parameter.ty, parameter.direction));
        user.chain(builtin.iter().map(|ty| (ty, Direction::In)))
    }

    /// How many arguments need an implicit conversion, if the call is possible at all.
    fn conversions(&self, callee: Callee, arguments: &[Argument]) -> Option<usize> {
        let mut parameters = self.parameters(callee);
        let mut count = 0;
        for &(argument, _) in arguments {
            let given = self.ty(argument);
            count += match parameters.next()? {
                (wanted, _) if wanted == given => 0,
                (wanted, Direction::In) if given.converts_to(wanted) => 1,
                (wanted, Direction::Out) if wanted.converts_to(given) => 1,
                _ => return None,
            };
        }
        parameters.next().is_none().then_some(count)
    }

    fn best_match(&mut self, name: &str, candidates: &[Callee], arguments: &[Argument], at: Offset) -> Option<Callee> {
        let possible: Vec<(usize, Callee)> =
            candidates.iter().filter_map(|&callee| Some((self.conversions(callee, arguments)?, callee))).collect();
        let &(conversions, callee) = possible.iter().min_by_key(|(conversions, _)| *conversions)?;
        if conversions > 0 && possible.len() > 1 {
            let call = self.describe_call(name, arguments);
            self.log.lax(at, format_args!("the call `{call}` fits more than one overload; convert the arguments"));
        }
        Some(callee)
    }

    fn describe_call(&self, name: &str, arguments: &[Argument]) -> String {
        signature(name, arguments.iter().map(|&(argument, _)| self.ty(argument)))
    }

    fn no_match(&self, name: &str, candidates: &[Callee], arguments: &[Argument], at: Offset) -> Error {
        if candidates.is_empty() {
            return Error::new(at, format_args!("there is no function `{name}`; it must be declared before its use"));
        }
        let known: Vec<String> =
            candidates.iter().map(|&callee| signature(name, self.parameters(callee).map(|(ty, _)| ty))).collect();
        let call = self.describe_call(name, arguments);
        Error::new(at, format_args!("no overload fits the call `{call}`; there are: {}", known.join(", ")))
    }

    fn call_user(&mut self, id: FunctionId, arguments: &[Argument]) -> Result<NodeId> {
        let mut operands = Vec::new();
        for (parameter, &(argument, at)) in self.tree[id].parameters.clone().iter().zip(arguments) {
            if parameter.direction == Direction::In {
                operands.push(self.convert(argument, &parameter.ty, "the argument", at)?);
                continue;
            }
            self.assign_to(argument, at)?;
            if parameter.ty != *self.ty(argument) {
                self.need_120(at, "converting an `out` argument");
            }
            operands.push(argument);
        }
        Ok(self.node(NodeKind::Call(id), self.tree[id].result.clone(), &operands))
    }

    fn call_builtin(&mut self, name: &str, overload: &Overload, arguments: &[Argument], at: Offset) -> Result<NodeId> {
        match overload.availability {
            Availability::Only(stage) if stage != self.stage => {
                bail!(at, "`{}` is only for {stage} shaders", signature(name, &overload.parameters))
            }
            Availability::Since120 => self.need_120(at, format_args!("`{name}`")),
            Availability::VertexOrWith(_) if self.stage == StageKind::Vertex => {}
            Availability::With(extension) | Availability::VertexOrWith(extension) => {
                self.language.need_extension(extension, at, format_args!("`{name}`"), self.log);
            }
            Availability::Everywhere | Availability::Only(_) => {}
        }
        let operands = self.convert_each(arguments, overload.parameters.iter())?;
        let ty = overload.result.clone();
        match overload.implementation {
            Implementation::Pure(body) => {
                let node = self.operation(Operation::Builtin(body), ty, &operands, at)?;
                self.folded.builtin_call = self.tree.constant(node).map(|_| at);
                Ok(node)
            }
            Implementation::Noise(body) => Ok(self.node(NodeKind::Operation(Operation::Builtin(body)), ty, &operands)),
            Implementation::Texture(function) => Ok(self.node(NodeKind::Texture(function), ty, &operands)),
            Implementation::FixedPosition => {
                let matrix = self.name(&"gl_ModelViewProjectionMatrix".into(), at)?;
                let vertex = self.name(&"gl_Vertex".into(), at)?;
                self.operation(Operation::Binary(BinaryOp::Multiply), ty, &[matrix, vertex], at)
            }
        }
    }

    fn convert_each<'t>(
        &mut self,
        arguments: &[Argument],
        types: impl Iterator<Item = &'t Type>,
    ) -> Result<Vec<NodeId>> {
        arguments
            .iter()
            .zip(types)
            .map(|(&(argument, at), ty)| self.convert(argument, ty, "this argument", at))
            .collect()
    }

    fn construct(&mut self, mut ty: Type, arguments: &[Argument], at: Offset) -> Result<NodeId> {
        if arguments.is_empty() {
            bail!(at, "the constructor `{ty}` needs arguments");
        }
        if ty.is_unsized() {
            ty = check_size(ty.without_array().clone().array(arguments.len()), at)?;
        }
        let operands = match &ty {
            _ if ty == Type::Void || ty.has_sampler() => bail!(at, "`{ty}` has no constructor"),
            Type::Numeric(shape) => self.numeric_arguments(*shape, arguments, at)?,
            Type::Struct(definition) if definition.members.len() == arguments.len() => {
                self.convert_each(arguments, definition.members.iter().map(|member| &member.ty))?
            }
            Type::Array(element, length) if *length == Some(arguments.len()) => {
                self.convert_each(arguments, std::iter::repeat(&**element))?
            }
            _ => bail!(at, "the constructor `{ty}` takes one argument for each part, not {} in all", arguments.len()),
        };
        self.operation(Operation::Construct, ty, &operands, at)
    }

    fn numeric_arguments(&mut self, shape: Numeric, arguments: &[Argument], at: Offset) -> Result<Vec<NodeId>> {
        let ty = Type::Numeric(shape);
        let mut components = 0;
        for &(argument, at) in arguments {
            let Some(given) = self.ty(argument).numeric() else {
                bail!(at, "the constructor `{ty}` cannot take `{}`", self.ty(argument))
            };
            if components >= shape.size() {
                bail!(at, "the constructor `{ty}` has all its components before this argument");
            }
            components += given.size();
            if shape.is_matrix() && given.is_matrix() {
                if arguments.len() > 1 {
                    bail!(at, "a matrix must be the only argument of a matrix constructor");
                }
                self.need_120(at, "constructing a matrix from a matrix");
                components = shape.size();
            }
        }
        if components != 1 && components < shape.size() {
            bail!(at, "the constructor `{ty}` needs {} components, not {components}", shape.size());
        }
        Ok(arguments.iter().map(|&(argument, _)| argument).collect())
    }
}
