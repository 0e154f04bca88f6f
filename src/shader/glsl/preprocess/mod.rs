//! The preprocessor: directives and conditional groups.

mod condition;
mod macros;

use self::macros::Macros;
use super::language::{Behavior, Extension, Language, Version};
use super::lexer::{Lexer, Token, TokenKind};
use super::log::{Log, Result, bail};
use super::source::{LineMap, Offset, Source};

/// The tokens that the parser sees, and the language that the directives chose.
pub fn preprocess(source: &mut Source, log: &mut Log) -> Result<(Vec<Token>, Language)> {
    if source.text.starts_with(b"\xFF\xFE") || source.text.starts_with(b"\xFE\xFF") {
        bail!(Offset(0), "the source is UTF-16; save it as ASCII or UTF-8");
    }
    if let Some(at) = source.byte_order_mark {
        log.lax(at, "the source starts with a byte-order mark");
    }
    if let Some(at) = source.early_end {
        log.warn(at, "a zero byte ends the string here; the text after it is ignored");
    }
    let mut preprocessor = Preprocessor {
        lexer: Lexer::new(&source.text),
        lines: &mut source.lines,
        log,
        macros: Macros::new(),
        language: Language::default(),
        groups: Vec::new(),
        pending: Vec::new(),
        output: Vec::new(),
        open_braces: 0,
        at_start: true,
    };
    preprocessor.run()?;
    Ok((preprocessor.output, preprocessor.language))
}

#[derive(Clone, Copy, PartialEq)]
enum GroupState {
    Taking,
    /// No branch was taken yet.
    Waiting,
    /// A branch was taken, or the whole group lies in skipped text.
    Finished,
}

/// An open `#if`.
struct Group {
    at: Offset,
    state: GroupState,
    seen_else: bool,
}

struct Preprocessor<'a> {
    lexer: Lexer<'a>,
    lines: &'a mut LineMap,
    log: &'a mut Log,
    macros: Macros,
    language: Language,
    groups: Vec<Group>,
    /// Text not yet expanded. It is held back because a macro's arguments can span lines and conditionals.
    pending: Vec<Token>,
    output: Vec<Token>,
    open_braces: usize,
    at_start: bool,
}

impl Preprocessor<'_> {
    fn run(&mut self) -> Result<()> {
        while let Some(line) = self.lexer.line(self.log)? {
            match &line[..] {
                [] => continue,
                [hash] if hash.is("#") => {}
                [hash, name, operands @ ..] if hash.is("#") => self.directive(name, operands)?,
                _ if self.is_taking() => self.pending.extend(line),
                _ => {}
            }
            self.at_start = false;
        }
        if let Some(group) = self.groups.last() {
            bail!(group.at, "this conditional has no #endif");
        }
        self.flush()
    }

    fn is_taking(&self) -> bool {
        self.groups.last().is_none_or(|group| group.state == GroupState::Taking)
    }

    fn flush(&mut self) -> Result<()> {
        for token in self.macros.expand(std::mem::take(&mut self.pending), self.lines)? {
            self.open_braces = (self.open_braces + usize::from(token.is("{"))).saturating_sub(token.is("}").into());
            self.output.push(token);
        }
        Ok(())
    }

    fn directive(&mut self, name: &Token, operands: &[Token]) -> Result<()> {
        match &*name.text {
            "if" | "ifdef" | "ifndef" => return self.open_group(name, operands),
            "elif" | "else" | "endif" => return self.continue_group(name, operands),
            _ if !self.is_taking() => return Ok(()),
            _ => self.flush()?,
        }
        match &*name.text {
            "define" => self.macros.define(macro_name(name, operands)?, &operands[1..], self.log),
            "undef" => {
                self.macros.undefine(macro_name(name, operands)?, self.log);
                self.expect_end(name, &operands[1..]);
                Ok(())
            }
            "error" => bail!(name.at, "#error{}", spell(operands)),
            "pragma" => {
                self.pragma(name, operands);
                Ok(())
            }
            "extension" => self.extension(name, operands),
            "version" => self.version(name, operands),
            "line" => self.line(name, operands),
            unknown => bail!(name.at, "there is no directive #{unknown}"),
        }
    }

    fn expect_end(&mut self, directive: &Token, rest: &[Token]) {
        if let Some(extra) = rest.first() {
            self.log.lax(extra.at, format_args!("unexpected `{}` at the end of #{}", extra.text, directive.text));
        }
    }

    fn open_group(&mut self, name: &Token, operands: &[Token]) -> Result<()> {
        let state = if self.is_taking() { self.test(name, operands)? } else { GroupState::Finished };
        self.groups.push(Group { at: name.at, state, seen_else: false });
        Ok(())
    }

    fn continue_group(&mut self, name: &Token, operands: &[Token]) -> Result<()> {
        let Some(mut group) = self.groups.pop() else { bail!(name.at, "#{} without #if", name.text) };
        if !name.is("elif") && self.is_taking() {
            self.expect_end(name, operands);
        }
        if name.is("endif") {
            return Ok(());
        }
        if group.seen_else {
            bail!(name.at, "#{} after #else", name.text);
        }
        group.seen_else = name.is("else");
        group.state =
            if group.state == GroupState::Waiting { self.test(name, operands)? } else { GroupState::Finished };
        self.groups.push(group);
        Ok(())
    }

    fn test(&mut self, name: &Token, operands: &[Token]) -> Result<GroupState> {
        let holds = match &*name.text {
            "else" => true,
            "ifdef" | "ifndef" => {
                let is_defined = self.macros.is_defined(&macro_name(name, operands)?.text);
                self.expect_end(name, &operands[1..]);
                is_defined == name.is("ifdef")
            }
            _ => {
                let tokens = self.macros.expand_condition(operands.to_vec(), self.lines)?;
                let (value, rest) = condition::evaluate(&tokens, name.at)?;
                if let Some(extra) = rest.first() {
                    bail!(extra.at, "unexpected `{}` in the condition of #{}", extra.text, name.text);
                }
                value != 0
            }
        };
        Ok(if holds { GroupState::Taking } else { GroupState::Waiting })
    }

    fn pragma(&mut self, name: &Token, operands: &[Token]) {
        let words: Vec<&str> = operands.iter().map(|token| &*token.text).collect();
        match words[..] {
            [pragma @ ("optimize" | "debug"), "(", "on" | "off", ")"] if self.open_braces > 0 => {
                self.log.lax(name.at, format_args!("#pragma {pragma} must stand outside functions"));
            }
            ["STDGL", "invariant", "(", "all", ")"] => self.language.all_invariant = Some(name.at),
            _ => {}
        }
    }

    fn extension(&mut self, name: &Token, operands: &[Token]) -> Result<()> {
        let (extension, behavior, rest) = match operands {
            [extension, colon, behavior, rest @ ..] if colon.is(":") => (extension, behavior, rest),
            _ => bail!(name.at, "expected `#extension NAME : BEHAVIOR`"),
        };
        self.expect_end(name, rest);
        if !self.output.is_empty() {
            self.log.lax(name.at, "#extension must come before all declarations");
        }
        let wanted = match &*behavior.text {
            "require" | "enable" => Behavior::Enable,
            "warn" => Behavior::Warn,
            "disable" => Behavior::Disable,
            other => bail!(behavior.at, "expected require, enable, warn or disable, not `{other}`"),
        };
        if extension.is("all") {
            if wanted == Behavior::Enable {
                bail!(behavior.at, "`#extension all` takes only warn or disable");
            }
            Extension::ALL.into_iter().for_each(|known| self.language.set_behavior(known, wanted));
        } else if let Some(known) = Extension::ALL.into_iter().find(|known| extension.is(known.name())) {
            self.language.set_behavior(known, wanted);
        } else if behavior.is("require") {
            bail!(extension.at, "the extension {} is not supported", extension.text);
        } else {
            self.log.warn(extension.at, format_args!("the extension {} is not supported", extension.text));
        }
        Ok(())
    }

    fn version(&mut self, name: &Token, operands: &[Token]) -> Result<()> {
        if !self.at_start {
            self.log.lax(name.at, "#version must come before everything but comments");
        }
        self.language.version = match operands {
            [number] if number.is("110") => Version::V110,
            [number] if number.is("100") => {
                self.log.lax(number.at, "version 100 is not supported; the nearest is 110");
                Version::V110
            }
            [number] if number.is("120") => Version::V120,
            _ => bail!(name.at, "`#version{}` is not supported; the versions are 110 and 120", spell(operands)),
        };
        self.macros.set_version(self.language.version);
        Ok(())
    }

    fn line(&mut self, name: &Token, operands: &[Token]) -> Result<()> {
        let tokens = self.macros.expand(operands.to_vec(), self.lines)?;
        if let Some(word) = tokens.iter().find(|token| token.kind == TokenKind::Word) {
            bail!(word.at, "#line takes numbers, not `{}`", word.text);
        }
        let (line, mut rest) = condition::evaluate(&tokens, name.at)?;
        let mut string = None;
        if rest.first().is_some_and(|token| token.kind != TokenKind::Stray) {
            let (number, after) = condition::evaluate(rest, name.at)?;
            (string, rest) = (Some(number as i32), after);
        }
        self.expect_end(name, rest);
        self.lines.renumber(self.lexer.offset(), (line as i32).saturating_add(1), string);
        Ok(())
    }
}

fn macro_name<'a>(directive: &Token, operands: &'a [Token]) -> Result<&'a Token> {
    match operands.first() {
        Some(name) if name.kind == TokenKind::Word => Ok(name),
        _ => bail!(directive.at, "#{} needs a macro name", directive.text),
    }
}

fn spell(tokens: &[Token]) -> String {
    tokens.iter().flat_map(|token| [if token.follows_space { " " } else { "" }, &token.text]).collect()
}
