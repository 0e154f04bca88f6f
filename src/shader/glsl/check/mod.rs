//! Resolves names, checks types and folds constant expressions, turning the syntax tree into the typed tree.
//!
//! An error ends the work on one statement or declarator, so that a log can list many.

mod access;
mod call;
mod declaration;
mod function;
mod operator;
mod scope;
mod statement;

use std::fmt::Display;

use self::function::OpenFunction;
use self::scope::Scopes;
use super::StageKind;
use super::ast::{self, ExprKind};
use super::language::Language;
use super::limits::MAX_WORK;
use super::log::{Log, Result, bail};
use super::operation::Operation;
use super::source::Offset;
use super::tree::{Constant, Node, NodeId, NodeKind, Tree, VariableId};
use super::types::Type;

/// The tree is whole only if the log has no errors afterwards.
pub fn check(items: &[ast::Item], stage: StageKind, language: &Language, log: &mut Log) -> Tree {
    let mut checker = Checker {
        stage,
        language,
        log,
        tree: Tree::default(),
        scopes: Scopes::default(),
        function: None,
        loop_depth: 0,
        folded_scalars: 0,
        folded: Folded::default(),
        never_initialized: Vec::new(),
    };
    for item in items {
        if !checker.log.is_full() {
            checker.item(item, &mut Vec::new());
        }
    }
    checker.finish()
}

/// What was folded lately that not every context takes as a constant expression.
#[derive(Default)]
struct Folded {
    builtin_call: Option<Offset>,
    sequence: Option<Offset>,
}

struct Checker<'a> {
    stage: StageKind,
    language: &'a Language,
    log: &'a mut Log,
    tree: Tree,
    scopes: Scopes,
    function: Option<OpenFunction>,
    loop_depth: usize,
    folded_scalars: usize,
    folded: Folded,
    /// Local variables that were declared without a value.
    never_initialized: Vec<(VariableId, Offset)>,
}

impl Checker<'_> {
    fn finish(self) -> Tree {
        for &(id, at) in &self.never_initialized {
            let variable = &self.tree[id];
            if variable.is_mentioned && !variable.is_assigned && !self.log.has_errors() {
                self.log.warn(at, format_args!("`{}` is read but never set; it reads as zero", variable.name));
            }
        }
        if let (Some(at), StageKind::Fragment) = (self.language.all_invariant, self.stage) {
            self.log.lax(at, "`#pragma STDGL invariant(all)` is for vertex shaders");
        }
        self.tree
    }

    /// Adds the statements that a local declaration stands for to `statements`.
    fn item(&mut self, item: &ast::Item, statements: &mut Vec<NodeId>) {
        let result = match item {
            ast::Item::Variables(declaration) => self.declaration(declaration, statements),
            ast::Item::Function(function) => self.function(function),
            ast::Item::Invariant(names) => names.iter().try_for_each(|name| self.make_invariant(name)),
        };
        self.log.recover(result);
    }

    fn expression(&mut self, expression: &ast::Expr) -> Result<NodeId> {
        let node = self.expression_or_unsized_array(expression)?;
        if self.ty(node).is_unsized() {
            bail!(expression.at, "an array without a size can only be indexed; declare its size");
        }
        Ok(node)
    }

    fn expression_or_unsized_array(&mut self, expression: &ast::Expr) -> Result<NodeId> {
        let at = expression.at;
        match &expression.kind {
            ExprKind::Bool(value) => Ok(self.boolean(*value)),
            ExprKind::Int(value) => Ok(self.constant(Type::INT, [*value as u32].into())),
            ExprKind::Float(value) => Ok(self.constant(Type::FLOAT, [value.to_bits()].into())),
            ExprKind::Name(name) => self.name(name, at),
            ExprKind::Prefix(operator, operand) => self.prefix(operator, operand, at),
            ExprKind::Postfix(operator, operand) => self.increment(operator, operand, true, at),
            ExprKind::Binary(operator, operands) => self.binary(operator, operands, at),
            ExprKind::Assign(operator, operands) => self.assignment(operator, operands, at),
            ExprKind::Conditional(operands) => self.conditional(operands, at),
            ExprKind::Sequence(operands) => self.sequence(operands, at),
            ExprKind::Index(operands) => self.index(operands, at),
            ExprKind::Field(operand, name) => self.field(operand, name, at),
            ExprKind::Length(operand) => self.length(operand, at),
            ExprKind::Call(callee, arguments) => self.call(callee, arguments),
        }
    }

    fn ty(&self, node: NodeId) -> &Type {
        &self.tree[node].ty
    }

    fn node(&mut self, kind: NodeKind, ty: Type, operands: &[NodeId]) -> NodeId {
        self.tree.nodes.push(Node { kind, ty, operands: operands.into() });
        NodeId(self.tree.nodes.len() - 1)
    }

    fn constant(&mut self, ty: Type, bits: Constant) -> NodeId {
        self.node(NodeKind::Constant(bits), ty, &[])
    }

    fn boolean(&mut self, value: bool) -> NodeId {
        self.constant(Type::BOOL, [u32::from(value).wrapping_neg()].into())
    }

    fn charge_folding(&mut self, scalars: usize, at: Offset) -> Result<()> {
        self.folded_scalars = self.folded_scalars.saturating_add(scalars);
        if self.folded_scalars > MAX_WORK {
            bail!(at, "constant expressions handle more than the limit of {MAX_WORK} scalars");
        }
        Ok(())
    }

    /// The node for an operation, which is a constant if all operands are.
    fn operation(&mut self, operation: Operation, ty: Type, operands: &[NodeId], at: Offset) -> Result<NodeId> {
        if operands.iter().all(|&operand| self.tree.constant(operand).is_some()) {
            self.charge_folding(operands.iter().map(|&operand| self.ty(operand).size()).sum(), at)?;
            let constant = |&operand: &NodeId| Some((self.ty(operand), self.tree.constant(operand)?));
            let constants: Vec<_> = operands.iter().filter_map(constant).collect();
            if let Some(bits) = operation.evaluate(&ty, &constants) {
                return Ok(self.constant(ty, bits));
            }
        }
        Ok(self.node(NodeKind::Operation(operation), ty, operands))
    }

    /// Gives `node` the type `target`, by an implicit conversion if need be. `role` names it in a message.
    fn convert(&mut self, node: NodeId, target: &Type, role: impl Display, at: Offset) -> Result<NodeId> {
        let ty = self.ty(node).clone();
        if ty == *target {
            return Ok(node);
        }
        if !ty.converts_to(target) {
            bail!(at, "{role} must be `{target}`, not `{ty}`");
        }
        self.need_120(at, format_args!("converting `{ty}` to `{target}` without a constructor"));
        self.operation(Operation::Construct, target.clone(), &[node], at)
    }

    fn need_120(&mut self, at: Offset, feature: impl Display) {
        self.language.need_120(at, feature, self.log);
    }

    /// Checks an expression where the language wants a constant one. It is up to the caller what else may pass.
    fn constant_expression(&mut self, expression: &ast::Expr) -> Result<NodeId> {
        self.folded = Folded::default();
        let node = self.expression(expression)?;
        if let Some(at) = self.folded.builtin_call {
            self.need_120(at, "a function call in a constant expression");
        }
        Ok(node)
    }
}
