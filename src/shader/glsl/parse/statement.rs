//! Statements.

use super::Parser;
use crate::shader::glsl::ast::{Condition, Declaration, Expr, Loop, Qualifiers, Statement};
use crate::shader::glsl::lexer::TokenKind;
use crate::shader::glsl::log::{Result, bail};

impl Parser<'_> {
    pub(super) fn block(&mut self) -> Result<Vec<Statement>> {
        let open = self.at();
        self.expect("{")?;
        let mut statements = Vec::new();
        while !self.eat("}") {
            if self.peek(0).kind == TokenKind::End {
                bail!(open, "this `{{` has no closing `}}`");
            }
            statements.push(self.statement()?);
        }
        Ok(statements)
    }

    fn statement(&mut self) -> Result<Statement> {
        self.nested(|parser| match &*parser.peek(0).text {
            "{" => parser.block().map(Statement::Block),
            "if" => parser.if_statement(),
            "for" => parser.for_loop(),
            "while" => parser.while_loop(),
            "do" => parser.do_loop(),
            "break" | "continue" | "discard" | "return" => parser.jump(),
            "else" => bail!(parser.at(), "this `else` follows no `if`"),
            "switch" if parser.peek(1).is("(") => bail!(parser.at(), "GLSL 1.20 has no `switch`; use `if`"),
            _ => parser.simple_statement(),
        })
    }

    fn simple_statement(&mut self) -> Result<Statement> {
        if self.eat(";") || self.precision_statement()? {
            Ok(Statement::Block(Vec::new()))
        } else if self.at_declaration() {
            Ok(Statement::Item(Box::new(self.item()?)))
        } else {
            self.expression_before(";").map(Statement::Expr)
        }
    }

    fn expression_before(&mut self, close: &str) -> Result<Expr> {
        let expression = self.expression()?;
        self.expect(close).map(|()| expression)
    }

    /// Takes `keyword (`.
    fn open(&mut self, keyword: &str) -> Result<()> {
        self.expect(keyword)?;
        self.expect("(")
    }

    fn if_statement(&mut self) -> Result<Statement> {
        self.open("if")?;
        let condition = self.expression_before(")")?;
        let then = Box::new(self.statement()?);
        let otherwise = if self.eat("else") { Some(Box::new(self.statement()?)) } else { None };
        Ok(Statement::If { condition, then, otherwise })
    }

    fn condition(&mut self, close: &str) -> Result<Condition> {
        if !self.at_declaration() {
            return self.expression_before(close).map(Condition::Expr);
        }
        let (ty, declarator) = (self.type_specifier()?, self.declarator()?);
        if declarator.initializer.is_none() {
            return Err(self.unexpected("`=`"));
        }
        self.expect(close)?;
        Ok(Condition::Declaration(Declaration { qualifiers: Qualifiers::default(), ty, declarators: vec![declarator] }))
    }

    fn for_loop(&mut self) -> Result<Statement> {
        self.open("for")?;
        let init = Some(self.simple_statement()?);
        let condition = if self.eat(";") { None } else { Some(self.condition(";")?) };
        let step = if self.eat(")") { None } else { Some(self.expression_before(")")?) };
        let body = self.statement()?;
        Ok(Statement::Loop(Box::new(Loop { init, condition, step, body, tests_first: true })))
    }

    fn while_loop(&mut self) -> Result<Statement> {
        self.open("while")?;
        let condition = Some(self.condition(")")?);
        let body = self.statement()?;
        Ok(Statement::Loop(Box::new(Loop { init: None, condition, step: None, body, tests_first: true })))
    }

    fn do_loop(&mut self) -> Result<Statement> {
        self.expect("do")?;
        let body = self.statement()?;
        self.open("while")?;
        let condition = Some(Condition::Expr(self.expression_before(")")?));
        self.expect(";")?;
        Ok(Statement::Loop(Box::new(Loop { init: None, condition, step: None, body, tests_first: false })))
    }

    fn jump(&mut self) -> Result<Statement> {
        let keyword = self.advance();
        let statement = match &*keyword.text {
            "break" => Statement::Break(keyword.at),
            "continue" => Statement::Continue(keyword.at),
            "discard" => Statement::Discard(keyword.at),
            _ if self.peek(0).is(";") => Statement::Return(keyword.at, None),
            _ => Statement::Return(keyword.at, Some(self.expression()?)),
        };
        self.expect(";").map(|()| statement)
    }
}
