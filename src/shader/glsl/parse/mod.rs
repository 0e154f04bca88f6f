//! A recursive-descent parser. It stops at the first syntax error.

mod declaration;
mod expression;
mod statement;

use super::ast::{Identifier, Item};
use super::language::{Language, Version};
use super::lexer::{Token, TokenKind};
use super::limits::MAX_NESTING;
use super::log::{Error, Log, Result, bail};
use super::source::Offset;
use super::types::Type;

/// The keywords of GLSL 1.10 that are no type names.
const KEYWORDS: &[&str] = &[
    "attribute",
    "const",
    "uniform",
    "varying",
    "break",
    "continue",
    "do",
    "for",
    "while",
    "if",
    "else",
    "in",
    "out",
    "inout",
    "true",
    "false",
    "discard",
    "return",
    "struct",
];
const RESERVED: &[&str] = &[
    "asm",
    "class",
    "union",
    "enum",
    "typedef",
    "template",
    "this",
    "packed",
    "goto",
    "switch",
    "default",
    "inline",
    "noinline",
    "volatile",
    "public",
    "static",
    "extern",
    "external",
    "interface",
    "long",
    "short",
    "double",
    "half",
    "fixed",
    "unsigned",
    "input",
    "output",
    "hvec2",
    "hvec3",
    "hvec4",
    "dvec2",
    "dvec3",
    "dvec4",
    "fvec2",
    "fvec3",
    "fvec4",
    "sampler3DRect",
    "sizeof",
    "cast",
    "namespace",
    "using",
];
const RESERVED_IN_120: &[&str] = &["centroid", "invariant", "lowp", "mediump", "highp", "precision"];

pub fn parse(mut tokens: Vec<Token>, language: &Language, log: &mut Log) -> Result<Vec<Item>> {
    let end = tokens.last().map_or(Offset(0), |last| last.at);
    tokens.push(Token::new(TokenKind::End, "", end));
    let mut parser = Parser { tokens, position: 0, depth: 0, language, log };
    let mut items = Vec::new();
    while parser.peek(0).kind != TokenKind::End {
        if !parser.eat(";") && !parser.precision_statement()? {
            items.push(parser.item()?);
        }
    }
    Ok(items)
}

struct Parser<'a> {
    tokens: Vec<Token>,
    position: usize,
    /// How deep in the tree the next node will be. Its limit keeps every later pass within its stack.
    depth: usize,
    language: &'a Language,
    log: &'a mut Log,
}

impl Parser<'_> {
    fn peek(&self, ahead: usize) -> &Token {
        &self.tokens[(self.position + ahead).min(self.tokens.len() - 1)]
    }

    fn at(&self) -> Offset {
        self.peek(0).at
    }

    fn advance(&mut self) -> Token {
        let token = self.peek(0).clone();
        self.position += 1;
        token
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = self.peek(0).is(text);
        self.position += usize::from(found);
        found
    }

    fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) { Ok(()) } else { Err(self.unexpected(&format!("`{text}`"))) }
    }

    fn unexpected(&self, wanted: &str) -> Error {
        let Token { kind, text, at, .. } = self.peek(0);
        let after = match self.position.checked_sub(1).and_then(|previous| self.tokens.get(previous)) {
            Some(previous) => format!(" after `{}`", previous.text),
            None => String::new(),
        };
        match kind {
            TokenKind::End => Error::new(*at, format_args!("expected {wanted}{after}, but the shader ends")),
            TokenKind::Stray => Error::new(*at, format_args!("GLSL has no character `{}`", text.escape_default())),
            _ => Error::new(*at, format_args!("expected {wanted}{after}, not `{text}`")),
        }
    }

    fn deepen(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            bail!(self.at(), "statements and expressions are nested deeper than the limit of {MAX_NESTING}");
        }
        Ok(())
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let outer = self.depth;
        self.deepen()?;
        let parsed = parse(self);
        self.depth = outer;
        parsed
    }

    fn need_120(&mut self, at: Offset, feature: &str) {
        self.language.need_120(at, feature, self.log);
    }

    fn is_identifier(&self, ahead: usize) -> bool {
        let token = self.peek(ahead);
        let is_type = Type::from_keyword(&token.text)
            .is_some_and(|_| self.language.version == Version::V120 || !is_type_keyword_of_120(&token.text));
        token.kind == TokenKind::Word && !is_type && !KEYWORDS.contains(&&*token.text)
    }

    fn identifier(&mut self) -> Result<Identifier> {
        if !self.is_identifier(0) {
            return Err(self.unexpected("a name"));
        }
        let Token { text: name, at, .. } = self.advance();
        if RESERVED.contains(&&*name) || (self.language.version == Version::V120 && RESERVED_IN_120.contains(&&*name)) {
            self.log.lax(at, format_args!("`{name}` is a reserved word"));
        }
        Ok(Identifier { name, at })
    }

    /// Items with commas between them, up to and including `close`.
    fn list<T>(&mut self, close: &str, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(",") {
            items.push(item(self)?);
        }
        self.expect(close)?;
        Ok(items)
    }

    /// The list after a `(`, which may be empty or `void`.
    fn parenthesized_list<T>(&mut self, item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        if self.peek(1).is(")") {
            self.eat("void");
        }
        if self.eat(")") { Ok(Vec::new()) } else { self.list(")", item) }
    }
}

/// `mat2x3` and its kind.
fn is_type_keyword_of_120(word: &str) -> bool {
    matches!(word.as_bytes(), [b'm', b'a', b't', _, b'x', _])
}
