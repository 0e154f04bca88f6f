//! Macro definitions and their expansion.

use std::cell::Cell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::shader::glsl::language::{Extension, Version};
use crate::shader::glsl::lexer::{Name, Token, TokenKind, scan};
use crate::shader::glsl::limits::{MAX_EXPANSION_BYTES, MAX_MACRO_NESTING};
use crate::shader::glsl::log::{Log, Result, bail};
use crate::shader::glsl::source::{LineMap, Offset};

struct BodyToken {
    token: Token,
    parameter: Option<usize>,
}

struct Macro {
    /// `None` for a macro without parentheses.
    parameter_count: Option<usize>,
    body: Vec<BodyToken>,
    is_expanding: Cell<bool>,
}

impl Macro {
    fn is_same_as(&self, other: &Macro) -> bool {
        self.parameter_count == other.parameter_count
            && self.body.iter().map(|item| &item.token.text).eq(other.body.iter().map(|item| &item.token.text))
    }
}

/// Tokens still to be scanned: the text at the bottom, and unfinished expansions on top of it.
struct Input(Vec<(std::vec::IntoIter<Token>, Option<Rc<Macro>>)>);

impl Input {
    fn peek(&mut self) -> Option<&Token> {
        while let Some((_, finished)) = self.0.pop_if(|(tokens, _)| tokens.len() == 0) {
            finished.inspect(|definition| definition.is_expanding.set(false));
        }
        self.0.last()?.0.as_slice().first()
    }

    fn next(&mut self) -> Option<Token> {
        self.peek()?;
        self.0.last_mut()?.0.next()
    }

    fn eat(&mut self, text: &str) -> bool {
        self.peek().is_some_and(|token| token.is(text)) && self.next().is_some()
    }
}

pub struct Macros {
    definitions: FxHashMap<Name, Rc<Macro>>,
    expanded_bytes: usize,
    nesting: usize,
    in_condition: bool,
}

impl Macros {
    pub fn new() -> Self {
        let mut macros =
            Macros { definitions: FxHashMap::default(), expanded_bytes: 0, nesting: 0, in_condition: false };
        macros.set_version(Version::default());
        for extension in Extension::ALL {
            macros.predefine(extension.name(), 1);
        }
        macros
    }

    pub fn set_version(&mut self, version: Version) {
        self.predefine("__VERSION__", version as i64);
    }

    fn predefine(&mut self, name: &str, value: i64) {
        let body = vec![BodyToken { token: number(value, Offset(0)), parameter: None }];
        self.definitions
            .insert(name.into(), Rc::new(Macro { parameter_count: None, body, is_expanding: false.into() }));
    }

    pub fn is_defined(&self, name: &str) -> bool {
        matches!(name, "__LINE__" | "__FILE__") || self.definitions.contains_key(name)
    }

    /// `rest` is what follows the name in a `#define`.
    pub fn define(&mut self, name: &Token, rest: &[Token], log: &mut Log) -> Result<()> {
        if name.is("defined") {
            bail!(name.at, "`defined` cannot be a macro name");
        }
        check_not_reserved(name, log);
        let (parameters, body) = match rest {
            [open, list @ ..] if open.is("(") && !open.follows_space => {
                let Some(close) = list.iter().position(|token| token.is(")")) else {
                    bail!(open.at, "the parameters of macro `{}` have no closing `)`", name.text)
                };
                (Some(parameter_numbers(&list[..close], open.at)?), &list[close + 1..])
            }
            _ => (None, rest),
        };
        for (index, token) in body.iter().enumerate() {
            match &*token.text {
                "#" => log.lax(token.at, "GLSL has no `#` operator"),
                "##" if index == 0 || index == body.len() - 1 => bail!(token.at, "`##` needs a token on each side"),
                "##" => log.lax(token.at, "GLSL 1.20 has no `##` operator"),
                _ => {}
            }
        }
        let parameter = |token: &Token| parameters.as_ref()?.get(&token.text).copied();
        let definition = Rc::new(Macro {
            parameter_count: parameters.as_ref().map(FxHashMap::len),
            body: body.iter().map(|token| BodyToken { token: token.clone(), parameter: parameter(token) }).collect(),
            is_expanding: false.into(),
        });
        let earlier = self.definitions.insert(name.text.clone(), definition.clone());
        if earlier.is_some_and(|earlier| !earlier.is_same_as(&definition)) {
            log.lax(name.at, format_args!("macro `{}` already has another definition; #undef it first", name.text));
        }
        Ok(())
    }

    pub fn undefine(&mut self, name: &Token, log: &mut Log) {
        check_not_reserved(name, log);
        self.definitions.remove(&name.text);
    }

    /// Like [`Self::expand`], but also evaluates the `defined` operator.
    pub fn expand_condition(&mut self, tokens: Vec<Token>, lines: &LineMap) -> Result<Vec<Token>> {
        self.in_condition = true;
        let expanded = self.expand(tokens, lines);
        self.in_condition = false;
        expanded
    }

    pub fn expand(&mut self, tokens: Vec<Token>, lines: &LineMap) -> Result<Vec<Token>> {
        let mut output = Vec::with_capacity(tokens.len());
        let mut input = Input(vec![(tokens.into_iter(), None)]);
        while let Some(token) = input.next() {
            let at = token.at;
            match &*token.text {
                _ if token.kind != TokenKind::Word || !token.expandable => output.push(token),
                "__LINE__" => output.push(number(lines.locate(at).line, at)),
                "__FILE__" => output.push(number(lines.locate(at).string, at)),
                "defined" if self.in_condition => output.push(self.defined_operator(&mut input, at)?),
                name => match self.definitions.get(name).cloned() {
                    None => output.push(token),
                    Some(definition) if definition.is_expanding.get() => {
                        output.push(Token { expandable: false, ..token });
                    }
                    Some(definition) if definition.parameter_count.is_some() && !input.eat("(") => output.push(token),
                    Some(definition) => {
                        let arguments = self.arguments(&token, &definition, &mut input)?;
                        let replacement = self.substitute(at, &definition, &arguments, lines)?;
                        definition.is_expanding.set(true);
                        input.0.push((replacement.into_iter(), Some(definition)));
                    }
                },
            }
        }
        Ok(output)
    }

    fn defined_operator(&self, input: &mut Input, at: Offset) -> Result<Token> {
        let parenthesized = input.eat("(");
        match input.next() {
            Some(name) if name.kind == TokenKind::Word && (!parenthesized || input.eat(")")) => {
                Ok(number(self.is_defined(&name.text).into(), at))
            }
            _ => bail!(at, "expected `defined NAME` or `defined(NAME)`"),
        }
    }

    /// Reads the arguments that follow the opening parenthesis of a call.
    fn arguments(&mut self, name: &Token, definition: &Macro, input: &mut Input) -> Result<Vec<Vec<Token>>> {
        let Some(expected) = definition.parameter_count else { return Ok(Vec::new()) };
        let (mut arguments, mut current, mut depth) = (Vec::new(), Vec::new(), 0_usize);
        loop {
            let Some(token) = input.next() else { bail!(name.at, "the call of macro `{}` has no `)`", name.text) };
            self.charge(&token, name.at)?;
            match &*token.text {
                ")" if depth == 0 => break,
                "," if depth == 0 => arguments.push(std::mem::take(&mut current)),
                text => {
                    depth = depth + usize::from(text == "(") - usize::from(text == ")");
                    current.push(token);
                }
            }
        }
        if expected > 0 || !arguments.is_empty() || !current.is_empty() {
            arguments.push(current);
        }
        if arguments.len() != expected {
            bail!(name.at, "macro `{}` takes {expected} argument(s), not {}", name.text, arguments.len());
        }
        Ok(arguments)
    }

    /// The macro's body with the arguments put in. Its own tokens take the position of the call.
    fn substitute(
        &mut self,
        at: Offset,
        definition: &Macro,
        arguments: &[Vec<Token>],
        lines: &LineMap,
    ) -> Result<Vec<Token>> {
        let is_paste = |index: usize| definition.body.get(index).is_some_and(|item| item.token.is("##"));
        let mut expanded: Vec<Option<Vec<Token>>> = vec![None; arguments.len()];
        let mut result: Vec<Token> = Vec::new();
        let mut has_left_operand = false;
        for (index, item) in definition.body.iter().enumerate().filter(|&(index, _)| !is_paste(index)) {
            let follows_paste = is_paste(index.wrapping_sub(1));
            let own = Token { at, ..item.token.clone() };
            self.charge(&own, at)?;
            let tokens: &[Token] = match item.parameter {
                None => std::slice::from_ref(&own),
                Some(parameter) if follows_paste || is_paste(index + 1) => &arguments[parameter],
                Some(parameter) => match &mut expanded[parameter] {
                    Some(tokens) => tokens,
                    empty => empty.insert(self.expand_argument(&arguments[parameter], at, lines)?),
                },
            };
            for (position, token) in tokens.iter().enumerate() {
                let left = result.pop_if(|_| position == 0 && follows_paste && has_left_operand);
                let token = left.map_or_else(|| Ok(token.clone()), |left| paste(&left, token))?;
                if item.parameter.is_some() || follows_paste {
                    self.charge(&token, at)?;
                }
                result.push(token);
            }
            has_left_operand = !tokens.is_empty() || (follows_paste && has_left_operand);
        }
        Ok(result)
    }

    fn expand_argument(&mut self, argument: &[Token], at: Offset, lines: &LineMap) -> Result<Vec<Token>> {
        if self.nesting == MAX_MACRO_NESTING {
            bail!(at, "macro calls are nested deeper than the limit of {MAX_MACRO_NESTING}");
        }
        self.nesting += 1;
        let expanded = self.expand(argument.to_vec(), lines);
        self.nesting -= 1;
        expanded
    }

    fn charge(&mut self, token: &Token, at: Offset) -> Result<()> {
        self.expanded_bytes += token.text.len() + 1;
        if self.expanded_bytes > MAX_EXPANSION_BYTES {
            bail!(at, "macros expand to more than the limit of {MAX_EXPANSION_BYTES} bytes");
        }
        Ok(())
    }
}

fn number(value: i64, at: Offset) -> Token {
    Token::new(TokenKind::Number, value.to_string(), at)
}

fn check_not_reserved(name: &Token, log: &mut Log) {
    if name.text.starts_with("GL_") || matches!(&*name.text, "__LINE__" | "__FILE__" | "__VERSION__") {
        log.lax(name.at, format_args!("the macro name `{}` is reserved", name.text));
    }
}

fn parameter_numbers(list: &[Token], at: Offset) -> Result<FxHashMap<Name, usize>> {
    let mut numbers = FxHashMap::default();
    if list.is_empty() {
        return Ok(numbers);
    }
    for (number, item) in list.split(|token| token.is(",")).enumerate() {
        let [name @ Token { kind: TokenKind::Word, .. }] = item else {
            bail!(at, "a macro's parameters must be names with commas between them")
        };
        if numbers.insert(name.text.clone(), number).is_some() {
            bail!(name.at, "two macro parameters are named `{}`", name.text);
        }
    }
    Ok(numbers)
}

fn paste(left: &Token, right: &Token) -> Result<Token> {
    let text = format!("{}{}", left.text, right.text);
    match scan(text.as_bytes()) {
        (kind, length) if length == text.len() => Ok(Token::new(kind, text, left.at)),
        _ => bail!(left.at, "pasting gives `{text}`, which is not one token"),
    }
}
