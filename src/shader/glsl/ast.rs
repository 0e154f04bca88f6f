//! The syntax tree: a shader as it was written, before names and types are resolved.

use super::lexer::Name;
use super::source::Offset;
use super::tree::Direction;
use super::types::Type;

#[derive(Clone, Debug)]
pub struct Identifier {
    pub name: Name,
    pub at: Offset,
}

#[derive(Debug)]
pub struct TypeSpecifier {
    pub base: BaseType,
    pub array: Option<ArraySuffix>,
    pub at: Offset,
}

#[derive(Debug)]
pub enum BaseType {
    Builtin(Type),
    Named(Name),
    Struct { name: Option<Identifier>, members: Vec<Declaration> },
}

/// `[size]` or `[]`.
#[derive(Debug)]
pub struct ArraySuffix {
    pub size: Option<Box<Expr>>,
    pub at: Offset,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StorageQualifier {
    Const,
    Attribute,
    Uniform,
    Varying,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Qualifiers {
    pub invariant: bool,
    pub centroid: bool,
    pub storage: Option<StorageQualifier>,
}

#[derive(Debug)]
pub struct Declarator {
    pub name: Identifier,
    pub array: Option<ArraySuffix>,
    pub initializer: Option<Expr>,
}

/// Variables or struct members of one base type.
#[derive(Debug)]
pub struct Declaration {
    pub qualifiers: Qualifiers,
    pub ty: TypeSpecifier,
    pub declarators: Vec<Declarator>,
}

#[derive(Debug)]
pub struct Parameter {
    pub is_const: bool,
    pub direction: Direction,
    pub ty: TypeSpecifier,
    pub name: Option<Identifier>,
    pub array: Option<ArraySuffix>,
}

#[derive(Debug)]
pub struct Function {
    pub result: TypeSpecifier,
    pub name: Identifier,
    pub parameters: Vec<Parameter>,
    /// `None` for a prototype.
    pub body: Option<Vec<Statement>>,
}

/// What can stand at global scope. Inside a function it is a statement.
#[derive(Debug)]
pub enum Item {
    Variables(Declaration),
    Function(Function),
    /// `invariant a, b;`
    Invariant(Vec<Identifier>),
}

#[derive(Debug)]
pub enum Condition {
    Expr(Expr),
    /// `bool name = value`
    Declaration(Declaration),
}

/// A `for`, `while` or `do` loop.
#[derive(Debug)]
pub struct Loop {
    pub init: Option<Statement>,
    pub condition: Option<Condition>,
    pub step: Option<Expr>,
    pub body: Statement,
    pub tests_first: bool,
}

#[derive(Debug)]
pub enum Statement {
    Item(Box<Item>),
    Expr(Expr),
    Block(Vec<Statement>),
    If { condition: Expr, then: Box<Statement>, otherwise: Option<Box<Statement>> },
    Loop(Box<Loop>),
    Break(Offset),
    Continue(Offset),
    Discard(Offset),
    Return(Offset, Option<Expr>),
}

#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub at: Offset,
    /// The longest way down to a leaf.
    pub height: usize,
}

impl Expr {
    pub fn new(kind: ExprKind, at: Offset) -> Self {
        use ExprKind::*;
        let tallest = |operands: &[Expr]| operands.iter().map(|operand| operand.height).max().unwrap_or(0);
        let below = match &kind {
            Bool(_) | Int(_) | Float(_) | Name(_) => 0,
            Prefix(_, operand) | Postfix(_, operand) | Field(operand, _) | Length(operand) => operand.height,
            Binary(_, pair) | Assign(_, pair) | Sequence(pair) | Index(pair) => tallest(&pair[..]),
            Conditional(operands) => tallest(&operands[..]),
            Call(callee, arguments) => {
                let size = callee.array.as_ref().and_then(|array| array.size.as_ref());
                tallest(arguments).max(size.map_or(0, |size| size.height))
            }
        };
        Expr { kind, at, height: below + 1 }
    }
}

/// Operators keep their spelling.
#[derive(Debug)]
pub enum ExprKind {
    Bool(bool),
    Int(i32),
    Float(f32),
    Name(Name),
    Prefix(Name, Box<Expr>),
    Postfix(Name, Box<Expr>),
    Binary(Name, Box<[Expr; 2]>),
    Assign(Name, Box<[Expr; 2]>),
    Conditional(Box<[Expr; 3]>),
    Sequence(Box<[Expr; 2]>),
    Index(Box<[Expr; 2]>),
    Field(Box<Expr>, Name),
    /// `array.length()`
    Length(Box<Expr>),
    /// A function call or a constructor; the callee of a function call is a [`BaseType::Named`].
    Call(Box<TypeSpecifier>, Vec<Expr>),
}

/// How tightly a binary operator binds; higher is tighter.
pub fn binary_precedence(operator: &str) -> Option<u8> {
    Some(match operator {
        "||" => 0,
        "^^" => 1,
        "&&" => 2,
        "|" => 3,
        "^" => 4,
        "&" => 5,
        "==" | "!=" => 6,
        "<" | ">" | "<=" | ">=" => 7,
        "<<" | ">>" => 8,
        "+" | "-" => 9,
        "*" | "/" | "%" => 10,
        _ => return None,
    })
}
