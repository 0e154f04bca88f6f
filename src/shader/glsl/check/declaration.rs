//! Types and variable declarations.

use std::sync::Arc;

use super::Checker;
use super::scope::Symbol;
use crate::render::limits::TEXTURE_UNITS;
use crate::shader::Input;
use crate::shader::glsl::ast::{
    ArraySuffix, BaseType, Declaration, Declarator, Identifier, Qualifiers, StorageQualifier, TypeSpecifier,
};
use crate::shader::glsl::lexer::Name;
use crate::shader::glsl::limits::{MAX_STRUCT_MEMBERS, MAX_STRUCT_NESTING, MAX_TYPE_COMPONENTS};
use crate::shader::glsl::log::{Result, bail};
use crate::shader::glsl::source::Offset;
use crate::shader::glsl::tree::{Binding, Initializer, NodeId, NodeKind, Storage, Variable, VariableId};
use crate::shader::glsl::types::{Scalar, Struct, Type};
use crate::shader::glsl::{StageKind, builtin};

pub(super) fn check_size(ty: Type, at: Offset) -> Result<Type> {
    if ty.size() > MAX_TYPE_COMPONENTS {
        bail!(at, "`{ty}` has more than the limit of {MAX_TYPE_COMPONENTS} scalars");
    }
    Ok(ty)
}

impl Checker<'_> {
    pub(super) fn type_of(&mut self, specifier: &TypeSpecifier) -> Result<Type> {
        let base = match &specifier.base {
            BaseType::Builtin(ty) => ty.clone(),
            BaseType::Named(name) => match self.struct_named(name) {
                Some(ty) => ty,
                None => bail!(specifier.at, "`{name}` is not a type"),
            },
            BaseType::Struct { name, members } => self.struct_definition(name.as_ref(), members, specifier.at)?,
        };
        self.with_suffix(base, specifier.array.as_ref())
    }

    pub(super) fn struct_named(&self, name: &str) -> Option<Type> {
        match self.scopes.meanings(name).next() {
            Some(Symbol::Struct(ty)) => Some(ty.clone()),
            _ => builtin::state_struct(name),
        }
    }

    pub(super) fn with_suffix(&mut self, element: Type, suffix: Option<&ArraySuffix>) -> Result<Type> {
        let Some(ArraySuffix { size, at }) = suffix else { return Ok(element) };
        if element.is_array() || element == Type::Void {
            bail!(*at, "there are no arrays of `{element}`");
        }
        let Some(size) = size else { return Ok(Type::Array(Arc::new(element), None)) };
        let node = self.constant_expression(size)?;
        if let Some(comma) = self.folded.sequence {
            self.log.lax(comma, "an array size cannot have a comma operator");
        }
        match self.tree.constant(node).map(|bits| bits[0] as i32) {
            _ if *self.ty(node) != Type::INT => bail!(size.at, "an array size must be `int`, not `{}`", self.ty(node)),
            None => bail!(size.at, "an array size must be a constant expression"),
            Some(length @ ..=0) => bail!(size.at, "an array size must be above zero, not {length}"),
            Some(length) => check_size(element.array(length as usize), *at),
        }
    }

    fn struct_definition(&mut self, name: Option<&Identifier>, list: &[Declaration], at: Offset) -> Result<Type> {
        let mut members: Vec<(Name, Type)> = Vec::new();
        for declaration in list {
            if matches!(declaration.ty.base, BaseType::Struct { .. }) && self.has_one_name_space() {
                self.log.lax(declaration.ty.at, "GLSL 1.20 does not allow a struct to be defined inside another");
            }
            let base = self.type_of(&declaration.ty)?;
            for Declarator { name: Identifier { name, at }, array, .. } in &declaration.declarators {
                let ty = self.with_suffix(base.clone(), array.as_ref())?;
                if ty == Type::Void || ty.is_unsized() {
                    bail!(*at, "member `{name}` cannot be `{ty}`");
                } else if members.iter().any(|(earlier, _)| earlier == name) {
                    bail!(*at, "two members are named `{name}`");
                } else if members.len() == MAX_STRUCT_MEMBERS {
                    bail!(*at, "the struct has more than the limit of {MAX_STRUCT_MEMBERS} members");
                }
                members.push((name.clone(), ty));
            }
        }
        let ty = check_size(Type::Struct(Arc::new(Struct::new(name.map(|name| name.name.clone()), members))), at)?;
        if ty.struct_nesting() > MAX_STRUCT_NESTING {
            bail!(at, "structs are nested deeper than the limit of {MAX_STRUCT_NESTING}");
        }
        if let Some(name) = name {
            self.declare(name, Symbol::Struct(ty.clone()))?;
        }
        Ok(ty)
    }

    pub(super) fn declaration(&mut self, declaration: &Declaration, statements: &mut Vec<NodeId>) -> Result<()> {
        let base = self.type_of(&declaration.ty)?;
        for declarator in &declaration.declarators {
            let result = self.declarator(declaration.qualifiers, &base, declarator, statements);
            self.log.recover(result);
        }
        Ok(())
    }

    fn declarator(
        &mut self,
        qualifiers: Qualifiers,
        base: &Type,
        declarator: &Declarator,
        statements: &mut Vec<NodeId>,
    ) -> Result<()> {
        let Identifier { name, at } = &declarator.name;
        let mut ty = self.with_suffix(base.clone(), declarator.array.as_ref())?;
        if ty == Type::Void {
            bail!(*at, "`{name}` cannot be `void`");
        }
        // The variable is declared even if these two fail, or every use of it would be another error.
        let allowed = self.check_qualifiers(qualifiers, &ty, &declarator.name);
        self.log.recover(allowed);
        let initializer = self.initializer(qualifiers.storage, &mut ty, declarator);
        let initializer = self.log.recover(initializer).flatten();

        if name.starts_with("gl_") && qualifiers.storage == Some(StorageQualifier::Varying) {
            return self.redeclare_builtin_varying(&declarator.name, qualifiers, ty);
        }
        let variable = self.new_variable(name, ty, qualifiers, initializer);
        let id = match self.scopes.variable_of_this_scope(name) {
            Some(earlier) if self.tree[earlier].ty.is_unsized() => self.resize(earlier, variable, *at)?,
            _ => self.add_declared(variable, &declarator.name, statements)?,
        };
        self.tree[id].is_assigned |= initializer.is_some();
        if self.scopes.is_global() {
            self.tree[id].initializer = initializer.map(|node| {
                self.tree.constant(node).cloned().map_or(Initializer::Computed(node), Initializer::Constant)
            });
        } else if let (Some(value), Storage::Private) = (initializer, &self.tree[id].storage) {
            statements.push(self.initialize(id, value));
        } else {
            self.never_initialized.push((id, *at));
        }
        Ok(())
    }

    fn new_variable(&self, name: &Name, ty: Type, qualifiers: Qualifiers, initializer: Option<NodeId>) -> Variable {
        let storage = match (qualifiers.storage, initializer.and_then(|node| self.tree.constant(node))) {
            (Some(StorageQualifier::Const), Some(bits)) => Storage::Const(bits.clone()),
            (Some(StorageQualifier::Const) | None, _) => Storage::Private,
            (Some(StorageQualifier::Attribute), _) => Storage::Attribute,
            (Some(StorageQualifier::Uniform), _) => Storage::Uniform,
            (Some(StorageQualifier::Varying), _) => Storage::Varying,
        };
        let is_output = matches!(storage, Storage::Varying) && self.stage == StageKind::Vertex;
        Variable {
            is_read_only: qualifiers.storage.is_some() && !is_output,
            is_invariant: qualifiers.invariant,
            is_centroid: qualifiers.centroid,
            ..Variable::new(name.clone(), ty, storage)
        }
    }

    fn add_declared(
        &mut self,
        variable: Variable,
        name: &Identifier,
        statements: &mut Vec<NodeId>,
    ) -> Result<VariableId> {
        let id = self.tree.add_variable(variable);
        self.declare(name, Symbol::Variable(id))?;
        if self.scopes.is_global() {
            self.tree.globals.push(id);
        } else if let Storage::Private = self.tree[id].storage {
            statements.push(self.node(NodeKind::Declare(id), Type::Void, &[]));
        }
        Ok(id)
    }

    /// An assignment that may set a read-only variable too.
    pub(super) fn initialize(&mut self, variable: VariableId, value: NodeId) -> NodeId {
        let ty = self.tree[variable].ty.clone();
        let target = self.node(NodeKind::Variable(variable), ty.clone(), &[]);
        self.node(NodeKind::Assign { operator: None, yields_old_value: false }, ty, &[target, value])
    }

    fn check_qualifiers(&mut self, qualifiers: Qualifiers, ty: &Type, identifier: &Identifier) -> Result<()> {
        use StorageQualifier::*;
        let Identifier { name, at } = identifier;
        let holds_floats = |ty: &Type| ty.numeric().is_some_and(|numeric| numeric.scalar == Scalar::Float);
        match qualifiers.storage {
            Some(Attribute | Uniform | Varying) if !self.scopes.is_global() => {
                bail!(*at, "`{name}` must be declared outside functions to be an attribute, a uniform or a varying")
            }
            Some(Attribute) if self.stage != StageKind::Vertex => bail!(*at, "only vertex shaders have attributes"),
            Some(Attribute) if !holds_floats(ty) => {
                bail!(*at, "attribute `{name}` must be a float, a float vector or a matrix, not `{ty}`")
            }
            Some(Varying) if !holds_floats(ty.without_array()) => {
                bail!(*at, "varying `{name}` must be made of floats, float vectors or matrices, not `{ty}`")
            }
            storage if qualifiers.invariant && storage != Some(Varying) => bail!(*at, "only varyings can be invariant"),
            storage if ty.has_sampler() && storage != Some(Uniform) => {
                bail!(*at, "`{name}` holds a sampler, so it must be a uniform or a parameter")
            }
            _ => Ok(()),
        }
    }

    /// Checks a declarator's initializer, which also gives `ty` its size if it lacks one.
    fn initializer(
        &mut self,
        storage: Option<StorageQualifier>,
        ty: &mut Type,
        declarator: &Declarator,
    ) -> Result<Option<NodeId>> {
        use StorageQualifier::*;
        let Identifier { name, at } = &declarator.name;
        let node = match (&declarator.initializer, storage) {
            (None, Some(Const)) => bail!(*at, "const `{name}` needs an initializer"),
            (None, _) => return Ok(None),
            (_, Some(Attribute | Varying)) => bail!(*at, "an attribute or a varying cannot have an initializer"),
            (Some(value), Some(Const | Uniform)) => self.constant_expression(value)?,
            (Some(value), None) => self.expression(value)?,
        };
        if ty.is_array() {
            self.need_120(*at, "an initializer for an array");
        }
        if ty.is_unsized() && self.ty(node).is_array() && self.ty(node).without_array() == ty.without_array() {
            *ty = self.ty(node).clone();
        }
        let node = self.convert(node, ty, format_args!("the initializer of `{name}`"), *at)?;
        match (storage, self.tree.constant(node)) {
            (Some(Uniform), None) => bail!(*at, "the initializer of uniform `{name}` must be a constant expression"),
            (Some(Uniform), _) => self.need_120(*at, "an initializer for a uniform"),
            (Some(Const), None) => {
                self.log.lax(*at, format_args!("the initializer of const `{name}` is not a constant expression"));
            }
            _ => {}
        }
        Ok(Some(node))
    }

    /// Takes a second declaration of an array that had no size.
    fn resize(&mut self, id: VariableId, again: Variable, at: Offset) -> Result<VariableId> {
        let earlier = &mut self.tree[id];
        let name = &earlier.name;
        let same_storage = std::mem::discriminant(&earlier.storage) == std::mem::discriminant(&again.storage);
        match &again.ty {
            Type::Array(element, length) if same_storage && **element == *earlier.ty.without_array() => {
                if length.is_some_and(|length| length < earlier.implicit_length) {
                    bail!(at, "`{name}` is too short for the index {} used earlier", earlier.implicit_length - 1);
                }
            }
            _ => bail!(at, "`{name}` is already declared as `{}`; only its size can be added", earlier.ty),
        }
        earlier.ty = again.ty;
        Ok(id)
    }

    fn redeclare_builtin_varying(&mut self, identifier: &Identifier, qualifiers: Qualifiers, ty: Type) -> Result<()> {
        let Identifier { name, at } = identifier;
        let id = self.variable_named(name, *at)?;
        let earlier = self.tree[id].clone();
        if earlier.ty.is_unsized() {
            if ty.size() > 4 * TEXTURE_UNITS {
                bail!(*at, "`{name}` can have at most gl_MaxTextureCoords ({TEXTURE_UNITS}) elements");
            }
            self.resize(id, Variable { ty, ..earlier }, *at)?;
        } else if earlier.ty == ty {
            self.log.lax(*at, format_args!("`{name}` is built in, and cannot be declared again"));
        } else {
            bail!(*at, "`{name}` is built in, as `{}`", earlier.ty);
        }
        self.tree[id].is_invariant |= qualifiers.invariant;
        Ok(())
    }

    pub(super) fn make_invariant(&mut self, identifier: &Identifier) -> Result<()> {
        let Identifier { name, at } = identifier;
        if !self.scopes.is_global() {
            bail!(*at, "`invariant` must stand outside functions");
        }
        let id = self.variable_named(name, *at)?;
        let variable = &mut self.tree[id];
        let crosses_stages = match &variable.storage {
            Storage::Varying => true,
            Storage::Bound(Binding::Outputs(_)) => self.stage == StageKind::Vertex,
            Storage::Bound(Binding::Inputs(inputs)) => !matches!(inputs[0], Input::Attribute(..)),
            _ => false,
        };
        if !crosses_stages {
            bail!(*at, "`{name}` cannot be invariant: it is not an output of the vertex shader");
        }
        if variable.is_mentioned {
            self.log.lax(*at, format_args!("`{name}` must be made invariant before it is used"));
        }
        variable.is_invariant = true;
        Ok(())
    }
}
