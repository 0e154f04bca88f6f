//! Statements.

use super::Checker;
use crate::shader::glsl::StageKind;
use crate::shader::glsl::ast::{self, Condition, Statement};
use crate::shader::glsl::log::{Result, bail};
use crate::shader::glsl::tree::{NodeId, NodeKind};
use crate::shader::glsl::types::Type;

impl Checker<'_> {
    pub(super) fn block(&mut self, statements: &[Statement], extends_outer: bool) -> NodeId {
        self.in_scope(extends_outer, |this| {
            let mut nodes = Vec::new();
            statements.iter().for_each(|statement| this.add_statement(statement, &mut nodes));
            this.node(NodeKind::Block, Type::Void, &nodes)
        })
    }

    /// The body of an `if` or a loop, which is a scope with or without braces.
    fn body(&mut self, statement: &Statement, extends_outer: bool) -> NodeId {
        match statement {
            Statement::Block(statements) => self.block(statements, extends_outer),
            single => self.block(std::slice::from_ref(single), extends_outer),
        }
    }

    fn add_statement(&mut self, statement: &Statement, nodes: &mut Vec<NodeId>) {
        if self.log.is_full() {
            return;
        }
        let result = match statement {
            Statement::Item(item) => return self.item(item, nodes),
            Statement::Expr(expression) => self.expression(expression),
            Statement::Block(statements) => Ok(self.block(statements, false)),
            Statement::If { condition, then, otherwise } => self.if_statement(condition, then, otherwise.as_deref()),
            Statement::Loop(syntax) => self.in_scope(false, |this| this.loop_statement(syntax)),
            Statement::Return(at, value) => self.return_statement(value.as_ref(), *at),
            Statement::Break(_) | Statement::Continue(_) | Statement::Discard(_) => self.jump(statement),
        };
        nodes.extend(self.log.recover(result));
    }

    fn jump(&mut self, statement: &Statement) -> Result<NodeId> {
        let kind = match *statement {
            Statement::Break(at) | Statement::Continue(at) if self.loop_depth == 0 => {
                bail!(at, "`break` and `continue` must stand inside a loop")
            }
            Statement::Discard(at) if self.stage != StageKind::Fragment => {
                bail!(at, "only fragment shaders can `discard`")
            }
            Statement::Break(_) => NodeKind::Break,
            Statement::Continue(_) => NodeKind::Continue,
            _ => NodeKind::Discard,
        };
        Ok(self.node(kind, Type::Void, &[]))
    }

    pub(super) fn condition(&mut self, expression: &ast::Expr) -> Result<NodeId> {
        let node = self.expression(expression)?;
        self.convert(node, &Type::BOOL, "a condition", expression.at)
    }

    fn if_statement(
        &mut self,
        condition: &ast::Expr,
        then: &Statement,
        otherwise: Option<&Statement>,
    ) -> Result<NodeId> {
        let condition = self.condition(condition);
        let then = self.body(then, false);
        let otherwise = self.body(otherwise.unwrap_or(&Statement::Block(Vec::new())), false);
        let condition = condition?;
        Ok(match self.tree.constant(condition) {
            // What only the other arm names is not active, and need not be defined.
            Some(bits) if bits[0] == 0 => otherwise,
            Some(_) => then,
            None => self.node(NodeKind::Conditional, Type::Void, &[condition, then, otherwise]),
        })
    }

    fn loop_statement(&mut self, syntax: &ast::Loop) -> Result<NodeId> {
        let mut nodes = Vec::new();
        if let Some(init) = &syntax.init {
            self.add_statement(init, &mut nodes);
        }
        let condition = match &syntax.condition {
            None => Ok(self.boolean(true)),
            Some(Condition::Expr(expression)) => self.condition(expression),
            Some(Condition::Declaration(declaration)) => self.declared_condition(declaration, &mut nodes),
        };
        let step = match &syntax.step {
            Some(step) => self.expression(step),
            None => Ok(self.block(&[], false)),
        };
        self.loop_depth += 1;
        let body = self.body(&syntax.body, true);
        self.loop_depth -= 1;
        nodes.push(self.node(
            NodeKind::Loop { tests_first: syntax.tests_first },
            Type::Void,
            &[condition?, step?, body],
        ));
        Ok(self.node(NodeKind::Block, Type::Void, &nodes))
    }

    /// The variable is declared before the loop, and its initialization becomes the condition.
    fn declared_condition(&mut self, declaration: &ast::Declaration, nodes: &mut Vec<NodeId>) -> Result<NodeId> {
        self.declaration(declaration, nodes)?;
        match nodes.pop() {
            Some(assignment) if *self.ty(assignment) == Type::BOOL => Ok(assignment),
            _ => bail!(declaration.ty.at, "a condition must be `bool`"),
        }
    }
}
