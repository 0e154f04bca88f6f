//! Parses a program's options and declarations, and holds what the rest of the parser shares.

use rustc_hash::{FxHashMap, FxHashSet};

use super::instruction::parse_mnemonic;
use super::lexer::{Lexer, Token};
use super::syntax::*;
use super::usage::{INSTRUCTIONS, PARAMETERS};
use super::{Error, Language, Result, Usage};
use crate::render::FogMode;
use crate::render::limits::IMAGE_UNITS;

/// Of all arrays together. A range makes thousands of them from a few bytes of text.
const ARRAY_ELEMENTS: usize = 64 * PARAMETERS;

/// What a declared name stands for.
#[derive(Clone, Copy, Debug)]
pub enum Symbol {
    Temporary(usize),
    Address(usize),
    Incoming(Incoming),
    Outgoing(Outgoing),
    Parameter(Parameter),
    Array(usize),
}

pub struct Parser<'a> {
    pub lexer: Lexer<'a>,
    pub listing: Listing,
    symbols: FxHashMap<&'a str, Symbol>,
    array_elements: usize,
    pub incoming: FxHashSet<Incoming>,
    /// The distinct vectors that are bound.
    pub parameters: FxHashSet<Parameter>,
    /// The arrays that are addressed relatively, and all that they hold.
    pub relative_arrays: FxHashSet<usize>,
    pub relative_parameters: FxHashSet<Parameter>,
    /// Constants that those arrays hold again, which count each time.
    pub repeated_constants: usize,
    pub texture_targets: [Option<TextureTarget>; IMAGE_UNITS],
}

pub fn error<T>(position: usize, message: impl Into<String>) -> Result<T> {
    Err(Error { position, message: message.into() })
}

pub fn parse(language: Language, text: &[u8]) -> Result<Listing> {
    let header = if language == Language::Vertex { "!!ARBvp1.0" } else { "!!ARBfp1.0" };
    if !text.starts_with(header.as_bytes()) {
        return error(0, format!("the text must start with `{header}`"));
    }
    let (options, usage) = (Options::default(), Usage::default());
    let mut parser = Parser {
        lexer: Lexer::new(text, header.len()),
        listing: Listing { language, options, instructions: Vec::new(), arrays: Vec::new(), usage },
        symbols: FxHashMap::default(),
        array_elements: 0,
        incoming: FxHashSet::default(),
        parameters: FxHashSet::default(),
        relative_arrays: FxHashSet::default(),
        relative_parameters: FxHashSet::default(),
        repeated_constants: 0,
        texture_targets: [None; IMAGE_UNITS],
    };
    while parser.accept_word("OPTION") {
        parser.option()?;
        parser.expect(b';')?;
    }
    while parser.lexer.token != Token::Word("END") {
        parser.statement()?;
        parser.expect(b';')?;
    }
    parser.finish(text.len())
}

impl<'a> Parser<'a> {
    pub fn is_vertex(&self) -> bool {
        self.listing.language == Language::Vertex
    }

    pub fn advance(&mut self) {
        self.lexer = self.lexer.next();
    }

    pub fn unexpected<T>(&self, wanted: &str) -> Result<T> {
        error(self.lexer.position, format!("expected {wanted}, but found {}", self.lexer.token))
    }

    pub fn accept_token(&mut self, token: Token) -> bool {
        let found = self.lexer.token == token;
        if found {
            self.advance();
        }
        found
    }

    pub fn accept(&mut self, mark: u8) -> bool {
        self.accept_token(Token::Mark(mark))
    }

    pub fn accept_word(&mut self, word: &str) -> bool {
        self.accept_token(Token::Word(word))
    }

    pub fn expect(&mut self, mark: u8) -> Result<()> {
        if self.accept(mark) { Ok(()) } else { self.unexpected(&Token::Mark(mark).to_string()) }
    }

    /// Takes a word that `meaning` knows.
    pub fn word<T>(&mut self, wanted: &str, meaning: impl FnOnce(&'a str) -> Option<T>) -> Result<T> {
        let Token::Word(word) = self.lexer.token else { return self.unexpected(wanted) };
        let Some(found) = meaning(word) else { return self.unexpected(wanted) };
        self.advance();
        Ok(found)
    }

    /// A whole number that is less than `count`.
    pub fn index(&mut self, count: usize) -> Result<usize> {
        let number = if let Token::Number(digits) = self.lexer.token { digits.parse().ok() } else { None };
        let Some(index) = number.filter(|&index| index < count) else {
            return self.unexpected(&format!("a whole number from 0 to {}", count - 1));
        };
        self.advance();
        Ok(index)
    }

    /// Takes an optional sign, and says whether it is a minus.
    pub fn sign(&mut self) -> bool {
        !self.accept(b'+') && self.accept(b'-')
    }

    pub fn declared_name(&mut self) -> Result<Symbol> {
        let Token::Word(name) = self.lexer.token else { return self.unexpected("a variable") };
        let Some(&symbol) = self.symbols.get(name) else {
            return error(self.lexer.position, format!("{} is not declared", self.lexer.token));
        };
        self.advance();
        Ok(symbol)
    }

    fn new_name(&mut self) -> Result<&'a str> {
        let Lexer { token, position, .. } = self.lexer;
        let name = self.word("a name", |word| (!word.starts_with(|c: char| c.is_ascii_digit())).then_some(word))?;
        if self.is_reserved(name) {
            return error(position, format!("{token} is a reserved word"));
        }
        if self.symbols.contains_key(name) {
            return error(position, format!("{token} is declared twice"));
        }
        Ok(name)
    }

    fn is_reserved(&self, word: &str) -> bool {
        match word {
            "ALIAS" | "ATTRIB" | "END" | "OPTION" | "OUTPUT" | "PARAM" | "TEMP" | "program" | "result" | "state" => {
                true
            }
            "ADDRESS" | "vertex" => self.is_vertex(),
            "fragment" | "texture" => !self.is_vertex(),
            _ => parse_mnemonic(self.listing.language, word).is_some(),
        }
    }

    fn option(&mut self) -> Result<()> {
        /// Says whether the choice agrees with an earlier one.
        fn choose<T: Copy + PartialEq>(choice: &mut Option<T>, value: T) -> bool {
            *choice.get_or_insert(value) == value
        }
        fn raise(flag: &mut bool) -> bool {
            *flag = true;
            true
        }
        let Lexer { token, position, .. } = self.lexer;
        let name = self.word("an option", Some)?;
        let options = &mut self.listing.options;
        let agrees = match (self.listing.language, name) {
            (Language::Vertex, "ARB_position_invariant") => raise(&mut options.position_invariant),
            (Language::Fragment, "ARB_fragment_program_shadow") => raise(&mut options.shadow),
            (Language::Fragment, "ARB_draw_buffers") => raise(&mut options.draw_buffers),
            (Language::Fragment, "ARB_fog_linear") => choose(&mut options.fog, FogMode::Linear),
            (Language::Fragment, "ARB_fog_exp") => choose(&mut options.fog, FogMode::Exp),
            (Language::Fragment, "ARB_fog_exp2") => choose(&mut options.fog, FogMode::Exp2),
            (Language::Fragment, "ARB_precision_hint_fastest") => choose(&mut options.precision, Precision::Fastest),
            (Language::Fragment, "ARB_precision_hint_nicest") => choose(&mut options.precision, Precision::Nicest),
            _ => return error(position, format!("there is no option {token}")),
        };
        if agrees { Ok(()) } else { error(position, format!("{token} conflicts with an earlier option")) }
    }

    fn statement(&mut self) -> Result<()> {
        let limits = Usage::limits(self.listing.language);
        if self.accept_word("TEMP") {
            self.registers("temporaries", |usage| &mut usage.temporaries, limits.temporaries, Symbol::Temporary)
        } else if self.is_vertex() && self.accept_word("ADDRESS") {
            let limit = limits.address_registers;
            self.registers("address registers", |usage| &mut usage.address_registers, limit, Symbol::Address)
        } else if self.accept_word("ATTRIB") {
            self.definition(|parser| parser.incoming_binding().map(Symbol::Incoming))
        } else if self.accept_word("OUTPUT") {
            self.definition(|parser| parser.outgoing_binding().map(Symbol::Outgoing))
        } else if self.accept_word("ALIAS") {
            self.definition(Self::declared_name)
        } else if !self.accept_word("PARAM") {
            let position = self.lexer.position;
            let instruction = self.instruction()?;
            self.listing.instructions.push(instruction);
            check_limit(position, "instructions", self.listing.instructions.len(), INSTRUCTIONS)
        } else if self.lexer.next().token == Token::Mark(b'[') {
            self.array()
        } else {
            self.definition(|parser| parser.single_parameter().map(Symbol::Parameter))
        }
    }

    fn registers(
        &mut self,
        what: &str,
        counter: fn(&mut Usage) -> &mut usize,
        limit: usize,
        symbol: fn(usize) -> Symbol,
    ) -> Result<()> {
        loop {
            let position = self.lexer.position;
            let name = self.new_name()?;
            let count = counter(&mut self.listing.usage);
            self.symbols.insert(name, symbol(*count));
            *count += 1;
            check_limit(position, what, *count, limit)?;
            if !self.accept(b',') {
                return Ok(());
            }
        }
    }

    fn definition(&mut self, value: impl FnOnce(&mut Self) -> Result<Symbol>) -> Result<()> {
        let name = self.new_name()?;
        self.expect(b'=')?;
        let symbol = value(self)?;
        self.symbols.insert(name, symbol);
        Ok(())
    }

    fn array(&mut self) -> Result<()> {
        let name = self.new_name()?;
        self.expect(b'[')?;
        let size_position = self.lexer.position;
        let size = (self.lexer.token != Token::Mark(b']')).then(|| self.index(PARAMETERS + 1)).transpose()?;
        b"]={".iter().try_for_each(|&mark| self.expect(mark))?;
        let mut elements = Vec::new();
        loop {
            let position = self.lexer.position;
            elements.extend(self.parameters()?);
            check_limit(position, "elements in an array", elements.len(), PARAMETERS)?;
            if !self.accept(b',') {
                break;
            }
        }
        self.expect(b'}')?;
        if let Some(size) = size.filter(|&size| size != elements.len()) {
            return error(size_position, format!("the size is {size}, but the list binds {}", elements.len()));
        }
        self.array_elements += elements.len();
        check_limit(size_position, "elements in all arrays", self.array_elements, ARRAY_ELEMENTS)?;
        self.symbols.insert(name, Symbol::Array(self.listing.arrays.len()));
        self.listing.arrays.push(elements);
        Ok(())
    }

    fn finish(mut self, end: usize) -> Result<Listing> {
        let Listing { language, options, instructions, usage, .. } = &mut self.listing;
        usage.count_instructions(*language, instructions);
        usage.parameters = self.parameters.len() + self.repeated_constants;
        usage.attributes = self.incoming.len();

        // The extensions set these aside for the work that an option adds.
        let fog = usize::from(options.fog.is_some());
        let added_instructions = match options.fog {
            Some(FogMode::Linear) => 2,
            Some(FogMode::Exp) => 3,
            Some(FogMode::Exp2) => 4,
            None => 4 * usize::from(options.position_invariant),
        };
        let limits = Usage::limits(*language);
        check_limit(end, "instructions", usage.instructions, limits.instructions - added_instructions)?;
        check_limit(end, "temporaries", usage.temporaries, limits.temporaries - fog)?;
        check_limit(end, "parameters", usage.parameters, limits.parameters - 2 * fog)?;
        check_limit(end, "attributes", usage.attributes, limits.attributes - fog)?;
        check_limit(end, "texture indirections", usage.texture_indirections, limits.texture_indirections)?;
        Ok(self.listing)
    }
}

fn check_limit(position: usize, what: &str, count: usize, limit: usize) -> Result<()> {
    if count <= limit { Ok(()) } else { error(position, format!("there are more than {limit} {what}")) }
}
