//! The integer expressions of `#if` and `#line`.

use crate::shader::glsl::ast::binary_precedence;
use crate::shader::glsl::lexer::{Token, TokenKind, integer_value};
use crate::shader::glsl::limits::MAX_NESTING;
use crate::shader::glsl::log::{Result, bail};
use crate::shader::glsl::source::Offset;

/// The value of the expression that `tokens` start with, and the tokens after it.
pub fn evaluate(tokens: &[Token], directive: Offset) -> Result<(i64, &[Token])> {
    let mut evaluator = Evaluator { rest: tokens, directive };
    match evaluator.binary(0, 0)? {
        Some(value) => Ok((value, evaluator.rest)),
        None => bail!(directive, "division by zero in a preprocessor expression"),
    }
}

/// `None` after a division by zero, which is an error only if `&&` and `||` let it count.
type Value = Option<i64>;

struct Evaluator<'a> {
    rest: &'a [Token],
    directive: Offset,
}

impl Evaluator<'_> {
    fn binary(&mut self, lowest: u8, depth: usize) -> Result<Value> {
        let mut left = self.unary(depth)?;
        while let [operator, rest @ ..] = self.rest
            && let Some(precedence) = binary_precedence(&operator.text).filter(|&found| found >= lowest)
            && !operator.is("^^")
        {
            self.rest = rest;
            let right = self.binary(precedence + 1, depth + 1)?;
            left = left.and_then(|left| apply(&operator.text, left, right));
        }
        Ok(left)
    }

    fn unary(&mut self, depth: usize) -> Result<Value> {
        let [token, rest @ ..] = self.rest else { bail!(self.directive, "this directive's expression is incomplete") };
        self.rest = rest;
        if depth > MAX_NESTING {
            bail!(token.at, "the expression is nested deeper than the limit of {MAX_NESTING}");
        }
        Ok(match &*token.text {
            "+" => self.unary(depth + 1)?,
            "-" => self.unary(depth + 1)?.map(i64::wrapping_neg),
            "~" => self.unary(depth + 1)?.map(|value| !value),
            "!" => self.unary(depth + 1)?.map(|value| (value == 0).into()),
            "(" => {
                let value = self.binary(0, depth + 1)?;
                match self.rest {
                    [close, rest @ ..] if close.is(")") => self.rest = rest,
                    _ => bail!(token.at, "this `(` is not closed"),
                }
                value
            }
            // As in C, a name that is no macro counts as 0.
            _ if token.kind == TokenKind::Word => Some(0),
            text => match integer_value(text) {
                Some(value) => Some(value as i64),
                None => bail!(token.at, "expected an integer in a preprocessor expression, not `{text}`"),
            },
        })
    }
}

fn apply(operator: &str, left: i64, right: Value) -> Value {
    Some(match operator {
        "||" => (left != 0 || right? != 0).into(),
        "&&" => (left != 0 && right? != 0).into(),
        "|" => left | right?,
        "^" => left ^ right?,
        "&" => left & right?,
        "==" => (left == right?).into(),
        "!=" => (left != right?).into(),
        "<" => (left < right?).into(),
        ">" => (left > right?).into(),
        "<=" => (left <= right?).into(),
        ">=" => (left >= right?).into(),
        "<<" => left.wrapping_shl(right? as u32),
        ">>" => left.wrapping_shr(right? as u32),
        "+" => left.wrapping_add(right?),
        "-" => left.wrapping_sub(right?),
        "*" => left.wrapping_mul(right?),
        "/" => left.checked_div(right?)?,
        _ => left.checked_rem(right?)?,
    })
}
