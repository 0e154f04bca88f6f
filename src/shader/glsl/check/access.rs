//! Variables and their parts: names, members, swizzles and indices.

use super::Checker;
use super::declaration::check_size;
use super::scope::Symbol;
use crate::render::limits::TEXTURE_UNITS;
use crate::shader::glsl::lexer::Name;
use crate::shader::glsl::log::{Result, bail};
use crate::shader::glsl::source::Offset;
use crate::shader::glsl::tree::{Binding, NodeId, NodeKind, Storage, Swizzle, VariableId};
use crate::shader::glsl::types::{Numeric, Type};
use crate::shader::glsl::{StageKind, ast, builtin};

impl Checker<'_> {
    pub(super) fn variable_named(&mut self, name: &Name, at: Offset) -> Result<VariableId> {
        let mut meanings = self.scopes.meanings(name).peekable();
        let is_declared = meanings.peek().is_some();
        match meanings.find(|symbol| !matches!(symbol, Symbol::Functions(_))) {
            Some(&Symbol::Variable(id)) => return Ok(id),
            _ if is_declared => bail!(at, "`{name}` is a function or a type, not a variable"),
            _ => drop(meanings),
        }
        // Built-in variables are declared when they are first named.
        let Some(variable) = builtin::variable(name, self.stage) else {
            if StageKind::ALL.iter().any(|&stage| builtin::variable(name, stage).is_some()) {
                bail!(at, "a {} shader has no `{name}`", self.stage);
            }
            bail!(at, "`{name}` is not declared");
        };
        let id = self.tree.add_variable(variable);
        self.tree.globals.push(id);
        self.scopes.add_builtin(name.clone(), Symbol::Variable(id));
        Ok(id)
    }

    pub(super) fn name(&mut self, name: &Name, at: Offset) -> Result<NodeId> {
        let id = self.variable_named(name, at)?;
        let variable = &mut self.tree[id];
        variable.is_mentioned = true;
        let kind = match &variable.storage {
            Storage::Const(bits) => NodeKind::Constant(bits.clone()),
            _ => NodeKind::Variable(id),
        };
        let ty = variable.ty.clone();
        Ok(self.node(kind, ty, &[]))
    }

    /// Checks that `node` can be assigned to, and notes that it is.
    pub(super) fn assign_to(&mut self, node: NodeId, at: Offset) -> Result<()> {
        let Some(id) = self.tree.root_variable(node) else {
            let what = if self.tree.constant(node).is_some() { "a constant" } else { "the result of an expression" };
            bail!(at, "{what} cannot be assigned to")
        };
        let mut part = &self.tree[node];
        while let [whole, ..] = part.operands[..] {
            if let NodeKind::Swizzle(components) = &part.kind
                && (1..components.len()).any(|index| components[..index].contains(&components[index]))
            {
                bail!(at, "a swizzle that repeats a component cannot be assigned to");
            }
            part = &self.tree[whole];
        }
        let variable = &self.tree[id];
        if variable.is_read_only {
            let kind = match variable.storage {
                Storage::Uniform | Storage::Bound(Binding::State(_)) => "a uniform",
                Storage::Private | Storage::Const(_) => "const",
                _ => "an input",
            };
            bail!(at, "`{}` cannot be assigned to: it is {kind}", variable.name);
        }
        if self.ty(node).has_sampler() {
            bail!(at, "a sampler cannot be assigned to");
        }
        if self.ty(node).is_array() {
            self.need_120(at, "assigning a whole array");
        }
        self.check_one_color_output(id, at)?;
        self.tree[id].is_assigned = true;
        Ok(())
    }

    fn check_one_color_output(&self, assigned: VariableId, at: Offset) -> Result<()> {
        let rival = match &*self.tree[assigned].name {
            "gl_FragColor" => "gl_FragData",
            "gl_FragData" => "gl_FragColor",
            _ => return Ok(()),
        };
        match self.scopes.meanings(rival).next() {
            Some(&Symbol::Variable(id)) if self.tree[id].is_assigned => {
                bail!(at, "a shader can write gl_FragColor or gl_FragData, but not both")
            }
            _ => Ok(()),
        }
    }

    /// A node for the part of `whole` that starts at scalar `offset`, folded if `whole` is constant.
    fn constant_part(&mut self, whole: NodeId, offset: usize, ty: &Type, at: Offset) -> Result<Option<NodeId>> {
        let Some(bits) = self.tree.constant(whole).cloned() else { return Ok(None) };
        self.charge_folding(ty.size(), at)?;
        Ok(Some(self.constant(ty.clone(), bits[offset..][..ty.size()].into())))
    }

    pub(super) fn field(&mut self, operand: &ast::Expr, name: &Name, at: Offset) -> Result<NodeId> {
        let whole = self.expression(operand)?;
        match self.ty(whole).clone() {
            Type::Numeric(vector) if !vector.is_matrix() => self.swizzle(whole, vector, name, at),
            ty => {
                let Some(member) = ty.member(name) else { bail!(at, "`{ty}` has no member `{name}`") };
                let folded = self.constant_part(whole, member.offset, &member.ty, at)?;
                Ok(folded.unwrap_or_else(|| {
                    self.node(NodeKind::Member { offset: member.offset }, member.ty.clone(), &[whole])
                }))
            }
        }
    }

    fn swizzle(&mut self, whole: NodeId, vector: Numeric, letters: &str, at: Offset) -> Result<NodeId> {
        let from_set = |set: &str| -> Option<Swizzle> {
            letters.chars().map(|letter| set[..vector.rows].find(letter).map(|component| component as u8)).collect()
        };
        let components = ["xyzw", "rgba", "stpq"].into_iter().find_map(from_set);
        let Some(components) = components.filter(|components| components.len() <= 4) else {
            bail!(at, "`.{letters}` is not a valid swizzle of `{}`", self.ty(whole))
        };
        if vector.is_scalar() {
            self.log.lax(at, "GLSL 1.20 has no swizzles of scalars");
        }
        let ty = Type::Numeric(Numeric::vector(vector.scalar, components.len()));
        Ok(match self.tree.constant(whole) {
            Some(bits) => self.constant(ty, components.iter().map(|&component| bits[usize::from(component)]).collect()),
            None => self.node(NodeKind::Swizzle(components), ty, &[whole]),
        })
    }

    pub(super) fn index(&mut self, [whole, subscript]: &[ast::Expr; 2], at: Offset) -> Result<NodeId> {
        let whole = self.expression_or_unsized_array(whole)?;
        let index = self.expression(subscript)?;
        let index = self.convert(index, &Type::INT, "an index", subscript.at)?;
        let Some((element, length)) = self.ty(whole).indexed() else {
            bail!(at, "`{}` cannot be indexed", self.ty(whole))
        };
        let position = self.tree.constant(index).map(|bits| bits[0] as i32);
        if let Some(position) = position
            && !usize::try_from(position).is_ok_and(|position| position < length.unwrap_or(usize::MAX))
        {
            bail!(subscript.at, "index {position} is out of range for `{}`", self.ty(whole));
        }
        let position = position.map(|position| position as usize);
        if let (None, NodeKind::Variable(array)) = (length, &self.tree[whole].kind) {
            self.grow_to_index(*array, position, subscript.at)?;
        }
        if let Some(position) = position
            && let Some(folded) = self.constant_part(whole, position * element.size(), &element, at)?
        {
            return Ok(folded);
        }
        Ok(self.node(NodeKind::Index, element, &[whole, index]))
    }

    /// Makes an array without a size long enough for an index, which is `None` if it is not constant.
    fn grow_to_index(&mut self, array: VariableId, index: Option<usize>, at: Offset) -> Result<()> {
        let variable = &mut self.tree[array];
        let name = &variable.name;
        let length = match (index, &**name == "gl_TexCoord") {
            (Some(TEXTURE_UNITS..), true) => {
                bail!(at, "`{name}` has only gl_MaxTextureCoords ({TEXTURE_UNITS}) elements")
            }
            (Some(index), _) => index + 1,
            (None, true) => {
                self.log.lax(at, "`gl_TexCoord` must be declared with a size to take an index that is not constant");
                TEXTURE_UNITS
            }
            (None, false) => bail!(at, "`{name}` must be declared with a size to take an index that is not constant"),
        };
        check_size(variable.ty.without_array().clone().array(length), at)?;
        variable.implicit_length = variable.implicit_length.max(length);
        Ok(())
    }

    pub(super) fn length(&mut self, operand: &ast::Expr, at: Offset) -> Result<NodeId> {
        let array = self.expression(operand)?;
        match *self.ty(array) {
            Type::Array(_, Some(length)) => Ok(self.constant(Type::INT, [length as u32].into())),
            ref ty => bail!(at, "`length()` is for arrays, not `{ty}`"),
        }
    }
}
