//! Expressions.

use super::Parser;
use crate::shader::glsl::ast::{ArraySuffix, BaseType, Expr, ExprKind, TypeSpecifier, binary_precedence};
use crate::shader::glsl::lexer::{TokenKind, integer_value};
use crate::shader::glsl::limits::MAX_NESTING;
use crate::shader::glsl::log::{Result, bail};
use crate::shader::glsl::source::Offset;
use crate::shader::glsl::types::Type;

impl Parser<'_> {
    /// Makes a node. A chain such as `a + b + c` grows the tree without nesting the parser, so heights are checked too.
    fn node(&self, kind: ExprKind, at: Offset) -> Result<Expr> {
        let expression = Expr::new(kind, at);
        if self.depth + expression.height > MAX_NESTING {
            bail!(at, "statements and expressions are nested deeper than the limit of {MAX_NESTING}");
        }
        Ok(expression)
    }

    pub(super) fn expression(&mut self) -> Result<Expr> {
        let mut left = self.assignment()?;
        while self.peek(0).is(",") {
            let at = self.advance().at;
            let right = self.assignment()?;
            left = self.node(ExprKind::Sequence(Box::new([left, right])), at)?;
        }
        Ok(left)
    }

    pub(super) fn assignment(&mut self) -> Result<Expr> {
        self.nested(|parser| {
            let left = parser.binary(0)?;
            let at = parser.at();
            let kind = match &*parser.peek(0).text {
                "?" => {
                    parser.advance();
                    let then = parser.expression()?;
                    parser.expect(":")?;
                    ExprKind::Conditional(Box::new([left, then, parser.assignment()?]))
                }
                "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "<<=" | ">>=" | "&=" | "^=" | "|=" => {
                    ExprKind::Assign(parser.advance().text, Box::new([left, parser.assignment()?]))
                }
                _ => return Ok(left),
            };
            parser.node(kind, at)
        })
    }

    fn binary(&mut self, lowest: u8) -> Result<Expr> {
        let mut left = self.prefix()?;
        while let Some(precedence) = binary_precedence(&self.peek(0).text).filter(|&found| found >= lowest) {
            let operator = self.advance();
            let right = self.nested(|parser| parser.binary(precedence + 1))?;
            left = self.node(ExprKind::Binary(operator.text, Box::new([left, right])), operator.at)?;
        }
        Ok(left)
    }

    fn prefix(&mut self) -> Result<Expr> {
        if !matches!(&*self.peek(0).text, "+" | "-" | "!" | "~" | "++" | "--") {
            return self.postfix();
        }
        let operator = self.advance();
        let operand = self.nested(Self::prefix)?;
        self.node(ExprKind::Prefix(operator.text, Box::new(operand)), operator.at)
    }

    fn postfix(&mut self) -> Result<Expr> {
        let mut operand = self.primary()?;
        loop {
            let at = self.at();
            let kind = match &*self.peek(0).text {
                "[" => self.subscript(operand)?,
                "." => self.selector(operand)?,
                "++" | "--" => ExprKind::Postfix(self.advance().text, Box::new(operand)),
                _ => return Ok(operand),
            };
            operand = self.node(kind, at)?;
        }
    }

    /// `operand[index]`, or the constructor `Struct[size](...)`, which starts the same way.
    fn subscript(&mut self, operand: Expr) -> Result<ExprKind> {
        let at = self.advance().at;
        let index = if self.peek(0).is("]") { None } else { Some(self.expression()?) };
        self.expect("]")?;
        match (&operand.kind, index) {
            (ExprKind::Name(name), size) if self.peek(0).is("(") => {
                self.need_120(at, "an array constructor");
                let array = Some(ArraySuffix { size: size.map(Box::new), at });
                self.call(TypeSpecifier { base: BaseType::Named(name.clone()), array, at: operand.at })
            }
            (_, Some(index)) => Ok(ExprKind::Index(Box::new([operand, index]))),
            (_, None) => bail!(at, "expected an index between `[` and `]`"),
        }
    }

    fn selector(&mut self, operand: Expr) -> Result<ExprKind> {
        self.advance();
        let field = self.identifier()?;
        if !self.eat("(") {
            return Ok(ExprKind::Field(Box::new(operand), field.name));
        }
        if &*field.name != "length" {
            bail!(field.at, "there is no method `{}`; arrays have `length()`", field.name);
        }
        self.need_120(field.at, "the `length` method");
        self.expect(")").map(|()| ExprKind::Length(Box::new(operand)))
    }

    fn primary(&mut self) -> Result<Expr> {
        let at = self.at();
        let is_call = self.peek(1).is("(");
        let kind = if self.eat("(") {
            let inner = self.expression()?;
            return self.expect(")").map(|()| inner);
        } else if self.peek(0).kind == TokenKind::Number {
            self.number()?
        } else if matches!(&*self.peek(0).text, "true" | "false") {
            ExprKind::Bool(self.advance().is("true"))
        } else if self.is_identifier(0) && !is_call {
            ExprKind::Name(self.identifier()?.name)
        } else if self.is_identifier(0) || Type::from_keyword(&self.peek(0).text).is_some() {
            let callee = self.type_specifier()?;
            self.call(callee)?
        } else {
            return Err(self.unexpected("an expression"));
        };
        self.node(kind, at)
    }

    fn call(&mut self, callee: TypeSpecifier) -> Result<ExprKind> {
        self.expect("(")?;
        Ok(ExprKind::Call(Box::new(callee), self.parenthesized_list(Self::assignment)?))
    }

    fn number(&mut self) -> Result<ExprKind> {
        let token = self.advance();
        let (text, at) = (&*token.text, token.at);
        if let Some(value) = integer_value(text) {
            if value > u32::MAX.into() {
                self.log.warn(at, format_args!("`{text}` does not fit into 32 bits"));
            }
            return Ok(ExprKind::Int(value as i32));
        }
        let digits = text.strip_suffix(['f', 'F']).unwrap_or(text);
        let has_suffix = digits.len() < text.len();
        let has_point_or_exponent = digits.contains(['.', 'e', 'E']);
        let Some(value) = digits.parse().ok().filter(|_| has_suffix || has_point_or_exponent) else {
            bail!(at, "`{text}` is not a valid number")
        };
        if !has_point_or_exponent {
            self.log.lax(at, format_args!("`{text}` needs a decimal point"));
        } else if has_suffix {
            self.need_120(at, "the `f` suffix");
        }
        Ok(ExprKind::Float(value))
    }
}
