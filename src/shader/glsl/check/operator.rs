//! Operators.

use super::Checker;
use crate::shader::glsl::ast;
use crate::shader::glsl::log::{Result, bail};
use crate::shader::glsl::operation::{BinaryOp, Operation, is_matrix_product};
use crate::shader::glsl::source::Offset;
use crate::shader::glsl::tree::{NodeId, NodeKind};
use crate::shader::glsl::types::{Numeric, Scalar, Type};

/// The operation of an operator that evaluates both operands.
fn binary_op(spelling: &str) -> BinaryOp {
    match spelling {
        "+" => BinaryOp::Add,
        "-" => BinaryOp::Subtract,
        "*" => BinaryOp::Multiply,
        "/" => BinaryOp::Divide,
        "%" => BinaryOp::Remainder,
        "&" => BinaryOp::BitAnd,
        "|" => BinaryOp::BitOr,
        "^" | "^^" => BinaryOp::BitXor,
        "<<" => BinaryOp::ShiftLeft,
        ">>" => BinaryOp::ShiftRight,
        "<" => BinaryOp::Less,
        "<=" => BinaryOp::LessEqual,
        ">" => BinaryOp::Greater,
        ">=" => BinaryOp::GreaterEqual,
        "==" => BinaryOp::Equal,
        _ => BinaryOp::NotEqual,
    }
}

fn is_reserved(operator: BinaryOp) -> bool {
    use BinaryOp::*;
    matches!(operator, Remainder | BitAnd | BitOr | BitXor | ShiftLeft | ShiftRight)
}

/// The type of `left operator right`, after conversions, if it is legal.
fn result_type(operator: BinaryOp, left: &Type, right: &Type) -> Option<Type> {
    use BinaryOp::*;
    if matches!(operator, Equal | NotEqual) {
        return (left == right && *left != Type::Void && !left.has_sampler()).then_some(Type::BOOL);
    }
    let (left, right) = (left.numeric()?, right.numeric()?);
    if left.scalar != right.scalar
        || left.scalar == Scalar::Bool
        || (is_reserved(operator) && left.scalar != Scalar::Int)
    {
        return None;
    }
    let shape = match operator {
        Less | LessEqual | Greater | GreaterEqual => {
            return (left.is_scalar() && right.is_scalar()).then_some(Type::BOOL);
        }
        Multiply if is_matrix_product(left, right) && !left.is_matrix() => {
            (left.rows == right.rows).then_some(Numeric::vector(Scalar::Float, right.columns))
        }
        Multiply if is_matrix_product(left, right) => {
            (left.columns == right.rows).then_some(Numeric::matrix(right.columns, left.rows))
        }
        _ if left.is_scalar() => Some(right),
        _ => (right.is_scalar() || left == right).then_some(left),
    };
    shape.map(Type::Numeric)
}

impl Checker<'_> {
    fn scalar_of(&self, node: NodeId) -> Option<Scalar> {
        self.ty(node).numeric().map(|numeric| numeric.scalar)
    }

    /// Converts `node` from integers to floats if `other` is made of floats.
    fn match_floats(&mut self, node: NodeId, other: NodeId, at: Offset) -> Result<NodeId> {
        match self.ty(node).numeric() {
            Some(shape) if shape.scalar == Scalar::Int && self.scalar_of(other) == Some(Scalar::Float) => {
                self.convert(node, &Type::Numeric(shape.with_scalar(Scalar::Float)), "an operand", at)
            }
            _ => Ok(node),
        }
    }

    pub(super) fn prefix(&mut self, operator: &str, operand: &ast::Expr, at: Offset) -> Result<NodeId> {
        if operator.len() == 2 {
            return self.increment(operator, operand, false, at);
        }
        let operand = self.expression(operand)?;
        let ty = self.ty(operand).clone();
        let operation = match (operator, self.scalar_of(operand)) {
            ("+", Some(Scalar::Float | Scalar::Int)) => Operation::Construct,
            ("-", Some(Scalar::Float | Scalar::Int)) => Operation::Negate,
            ("!", _) if ty == Type::BOOL => Operation::Complement,
            ("~", Some(Scalar::Int)) => {
                self.log.lax(at, "the operator `~` is reserved in GLSL 1.20");
                Operation::Complement
            }
            _ => bail!(at, "`{operator}` cannot be applied to `{ty}`"),
        };
        self.operation(operation, ty, &[operand], at)
    }

    /// `++` and `--`.
    pub(super) fn increment(
        &mut self,
        spelling: &str,
        operand: &ast::Expr,
        is_postfix: bool,
        at: Offset,
    ) -> Result<NodeId> {
        let target = self.expression(operand)?;
        let one = match self.scalar_of(target) {
            Some(Scalar::Float) => self.constant(Type::FLOAT, [1f32.to_bits()].into()),
            Some(Scalar::Int) => self.constant(Type::INT, [1].into()),
            _ => bail!(at, "`{spelling}` cannot be applied to `{}`", self.ty(target)),
        };
        self.assign_to(target, at)?;
        let kind = NodeKind::Assign { operator: Some(binary_op(&spelling[1..])), yields_old_value: is_postfix };
        Ok(self.node(kind, self.ty(target).clone(), &[target, one]))
    }

    pub(super) fn binary(&mut self, spelling: &str, [left, right]: &[ast::Expr; 2], at: Offset) -> Result<NodeId> {
        let (left, right) = (self.expression(left)?, self.expression(right)?);
        if matches!(spelling, "&&" | "||" | "^^") {
            return self.logical(spelling, left, right, at);
        }
        let left = self.match_floats(left, right, at)?;
        let right = self.match_floats(right, left, at)?;
        let ty = self.binary_type(spelling, left, right, at)?;
        self.operation(Operation::Binary(binary_op(spelling)), ty, &[left, right], at)
    }

    fn binary_type(&mut self, spelling: &str, left: NodeId, right: NodeId, at: Offset) -> Result<Type> {
        let (operator, left, right) = (binary_op(spelling), &self.tree[left].ty, &self.tree[right].ty);
        let Some(ty) = result_type(operator, left, right) else {
            let hint = if operator == BinaryOp::Remainder { "; use mod()" } else { "" };
            bail!(at, "`{spelling}` cannot be applied to `{left}` and `{right}`{hint}")
        };
        if is_reserved(operator) {
            self.log.lax(at, format_args!("the operator `{spelling}` is reserved in GLSL 1.20"));
        } else if left.has_array() {
            self.need_120(at, "comparing arrays");
        }
        Ok(ty)
    }

    fn logical(&mut self, spelling: &str, left: NodeId, right: NodeId, at: Offset) -> Result<NodeId> {
        for operand in [left, right] {
            self.convert(operand, &Type::BOOL, format_args!("an operand of `{spelling}`"), at)?;
        }
        let settled = self.boolean(spelling == "||");
        match spelling {
            "&&" => Ok(self.choice([left, right, settled])),
            "||" => Ok(self.choice([left, settled, right])),
            _ => self.operation(Operation::Binary(BinaryOp::BitXor), Type::BOOL, &[left, right], at),
        }
    }

    fn choice(&mut self, operands @ [_, then, otherwise]: [NodeId; 3]) -> NodeId {
        match operands.map(|operand| self.tree.constant(operand)) {
            [Some(condition), Some(_), Some(_)] if condition[0] == 0 => otherwise,
            [Some(_), Some(_), Some(_)] => then,
            _ => self.node(NodeKind::Conditional, self.ty(then).clone(), &operands),
        }
    }

    pub(super) fn conditional(&mut self, [condition, then, otherwise]: &[ast::Expr; 3], at: Offset) -> Result<NodeId> {
        let condition = self.condition(condition)?;
        let (then, otherwise) = (self.expression(then)?, self.expression(otherwise)?);
        let then = self.match_floats(then, otherwise, at)?;
        let ty = self.ty(then).clone();
        let otherwise = self.convert(otherwise, &ty, "the third operand of `?:`, like the second,", at)?;
        if ty.has_sampler() {
            self.log.lax(at, "`?:` cannot choose between samplers");
        } else if ty.is_array() {
            self.need_120(at, "choosing between arrays");
        }
        Ok(self.choice([condition, then, otherwise]))
    }

    pub(super) fn sequence(&mut self, [first, second]: &[ast::Expr; 2], at: Offset) -> Result<NodeId> {
        let (first, second) = (self.expression(first)?, self.expression(second)?);
        if self.tree.constant(first).is_some() && self.tree.constant(second).is_some() {
            self.folded.sequence = Some(at);
            return Ok(second);
        }
        Ok(self.node(NodeKind::Block, self.ty(second).clone(), &[first, second]))
    }

    pub(super) fn assignment(
        &mut self,
        spelling: &str,
        [target, value]: &[ast::Expr; 2],
        at: Offset,
    ) -> Result<NodeId> {
        let (target, value) = (self.expression(target)?, self.expression(value)?);
        self.assign_to(target, at)?;
        let ty = self.ty(target).clone();
        let (operator, value) = match &spelling[..spelling.len() - 1] {
            "" => (None, self.convert(value, &ty, "the assigned value", at)?),
            arithmetic => {
                let value = self.match_floats(value, target, at)?;
                let result = self.binary_type(arithmetic, target, value, at)?;
                if result != ty {
                    bail!(at, "`{spelling}` gives `{result}` here, which cannot be assigned to `{ty}`");
                }
                (Some(binary_op(arithmetic)), value)
            }
        };
        Ok(self.node(NodeKind::Assign { operator, yields_old_value: false }, ty, &[target, value]))
    }
}
