//! Parses instructions and their operands.

use super::lexer::{Lexer, Token};
use super::parser::{Parser, Symbol, error};
use super::syntax::*;
use super::usage::PARAMETERS;
use super::{Language, Result};
use crate::render::TextureKind;
use crate::render::limits::IMAGE_UNITS;

const IDENTITY: [Selector; 4] =
    [Selector::Component(0), Selector::Component(1), Selector::Component(2), Selector::Component(3)];

/// The operands that an instruction takes.
#[derive(Clone, Copy)]
pub enum Form {
    Vectors(Arithmetic, usize),
    Scalars(Arithmetic, usize),
    ExtendedSwizzle,
    Sample(Sampling),
    LoadAddress,
    Kill,
}

/// An instruction's form, and whether it saturates its result.
pub fn parse_mnemonic(language: Language, word: &str) -> Option<(Form, bool)> {
    use Arithmetic::*;
    use Form::*;
    use Language::*;
    let saturated = word.strip_suffix("_SAT").filter(|&name| language == Fragment && name != "KIL");
    let form = match (saturated.unwrap_or(word), language) {
        ("ABS", _) => Vectors(Abs, 1),
        ("ADD", _) => Vectors(Add, 2),
        ("ARL", Vertex) => LoadAddress,
        ("CMP", Fragment) => Vectors(Cmp, 3),
        ("COS", Fragment) => Scalars(Cos, 1),
        ("DP3", _) => Vectors(Dp3, 2),
        ("DP4", _) => Vectors(Dp4, 2),
        ("DPH", _) => Vectors(Dph, 2),
        ("DST", _) => Vectors(Dst, 2),
        ("EX2", _) => Scalars(Ex2, 1),
        ("EXP", Vertex) => Scalars(Exp, 1),
        ("FLR", _) => Vectors(Flr, 1),
        ("FRC", _) => Vectors(Frc, 1),
        ("KIL", Fragment) => Kill,
        ("LG2", _) => Scalars(Lg2, 1),
        ("LIT", _) => Vectors(Lit, 1),
        ("LOG", Vertex) => Scalars(Log, 1),
        ("LRP", Fragment) => Vectors(Lrp, 3),
        ("MAD", _) => Vectors(Mad, 3),
        ("MAX", _) => Vectors(Max, 2),
        ("MIN", _) => Vectors(Min, 2),
        ("MOV", _) => Vectors(Mov, 1),
        ("MUL", _) => Vectors(Mul, 2),
        ("POW", _) => Scalars(Pow, 2),
        ("RCP", _) => Scalars(Rcp, 1),
        ("RSQ", _) => Scalars(Rsq, 1),
        ("SCS", Fragment) => Scalars(Scs, 1),
        ("SGE", _) => Vectors(Sge, 2),
        ("SIN", Fragment) => Scalars(Sin, 1),
        ("SLT", _) => Vectors(Slt, 2),
        ("SUB", _) => Vectors(Sub, 2),
        ("SWZ", _) => ExtendedSwizzle,
        ("TEX", Fragment) => Sample(Sampling::Plain),
        ("TXB", Fragment) => Sample(Sampling::Biased),
        ("TXP", Fragment) => Sample(Sampling::Projected),
        ("XPD", _) => Vectors(Xpd, 2),
        _ => return None,
    };
    Some((form, saturated.is_some()))
}

/// The components that letters name, if they all come from one alphabet of the language.
fn components(language: Language, letters: &str) -> Option<Vec<u8>> {
    let within = |alphabet: &str| letters.chars().map(|letter| Some(alphabet.find(letter)? as u8)).collect();
    let positional: Option<_> = within("xyzw");
    positional.or_else(|| within("rgba").filter(|_| language == Language::Fragment))
}

impl Parser<'_> {
    pub fn instruction(&mut self) -> Result<Instruction> {
        let language = self.listing.language;
        let wanted = "an instruction, a declaration or `END`";
        let (form, saturate) = self.word(wanted, |word| parse_mnemonic(language, word))?;
        Ok(match form {
            Form::Vectors(operation, count) | Form::Scalars(operation, count) => {
                let source = if matches!(form, Form::Scalars(..)) { Self::scalar } else { Self::vector };
                let destination = self.destination(saturate)?;
                let sources = (0..count).map(|_| self.after_comma(source)).collect::<Result<_>>()?;
                Instruction::Compute { operation, destination, sources }
            }
            Form::ExtendedSwizzle => {
                let destination = self.destination(saturate)?;
                let sources = vec![self.after_comma(Self::extended_swizzle)?];
                Instruction::Compute { operation: Arithmetic::Mov, destination, sources }
            }
            Form::Sample(sampling) => {
                let (destination, coordinates) = (self.destination(saturate)?, self.after_comma(Self::vector)?);
                let (unit, kind) = self.after_comma(Self::texture)?;
                Instruction::Sample { sampling, destination, coordinates, unit, kind }
            }
            Form::LoadAddress => {
                Instruction::LoadAddress { address: self.address()?, source: self.after_comma(Self::scalar)? }
            }
            Form::Kill => Instruction::Kill(self.vector()?),
        })
    }

    fn after_comma<T>(&mut self, operand: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.expect(b',')?;
        operand(self)
    }

    fn destination(&mut self, saturate: bool) -> Result<Destination> {
        let Lexer { token, position, .. } = self.lexer;
        let register = match token {
            Token::Word("result") => Writable::Outgoing(self.outgoing_binding()?),
            _ => match self.declared_name()? {
                Symbol::Temporary(index) => Writable::Temporary(index),
                Symbol::Outgoing(outgoing) => Writable::Outgoing(outgoing),
                _ => return error(position, format!("{token} cannot be written by this instruction")),
            },
        };
        let mut mask = [true; 4];
        if self.accept(b'.') {
            let named = self.suffix("a write mask", |named| named.is_sorted_by(|a, b| a < b))?;
            mask = [0, 1, 2, 3].map(|component| named.contains(&component));
        }
        Ok(Destination { register, mask, saturate })
    }

    fn suffix(&mut self, wanted: &str, is_valid: impl FnOnce(&Vec<u8>) -> bool) -> Result<Vec<u8>> {
        let language = self.listing.language;
        self.word(wanted, |letters| components(language, letters).filter(is_valid))
    }

    fn vector(&mut self) -> Result<Source> {
        let mut source = self.signed_register()?;
        if self.accept(b'.') {
            let named = self.suffix("a swizzle of one or four components", |named| matches!(named.len(), 1 | 4))?;
            source.swizzle = std::array::from_fn(|index| Selector::Component(named[index % named.len()]));
        }
        Ok(source)
    }

    fn scalar(&mut self) -> Result<Source> {
        const WANTED: &str = "one component of the operand, such as `.x`";
        let source = self.signed_register()?;
        if !self.accept(b'.') {
            return self.unexpected(WANTED);
        }
        let named = self.suffix(WANTED, |named| named.len() == 1)?;
        Ok(Source { swizzle: [Selector::Component(named[0]); 4], ..source })
    }

    fn extended_swizzle(&mut self) -> Result<Source> {
        let mut source = Source { register: self.readable()?, swizzle: IDENTITY, negate: [false; 4] };
        let (language, mut letters) = (self.listing.language, String::new());
        for (selector, negate) in source.swizzle.iter_mut().zip(&mut source.negate) {
            self.expect(b',')?;
            *negate = self.sign();
            *selector = match self.lexer.token {
                Token::Number(_) => [Selector::Zero, Selector::One][self.index(2)?],
                // All the letters so far are looked up together, since the alphabets cannot be mixed.
                _ => self.word("0, 1 or a component", |letter| {
                    letters.push_str(letter);
                    components(language, &letters).filter(|_| letter.len() == 1)?.pop().map(Selector::Component)
                })?,
            };
        }
        Ok(source)
    }

    fn signed_register(&mut self) -> Result<Source> {
        let negate = [self.sign(); 4];
        Ok(Source { register: self.readable()?, swizzle: IDENTITY, negate })
    }

    fn readable(&mut self) -> Result<Readable> {
        let Lexer { token, position, .. } = self.lexer;
        Ok(match token {
            Token::Word("program" | "state") | Token::Number(_) | Token::Mark(b'{') => {
                Readable::Parameter(self.single_parameter()?)
            }
            Token::Word(word) if word == self.incoming_keyword() => Readable::Incoming(self.incoming_binding()?),
            Token::Word("result") => return error(position, "a result cannot be read"),
            _ => match self.declared_name()? {
                Symbol::Temporary(index) => Readable::Temporary(index),
                Symbol::Incoming(incoming) => Readable::Incoming(incoming),
                Symbol::Parameter(parameter) => Readable::Parameter(parameter),
                Symbol::Array(array) => self.element(array, position)?,
                Symbol::Address(_) | Symbol::Outgoing(_) => return error(position, format!("{token} cannot be read")),
            },
        })
    }

    fn element(&mut self, array: usize, position: usize) -> Result<Readable> {
        self.expect(b'[')?;
        let element = if self.is_vertex() && matches!(self.lexer.token, Token::Word(_)) {
            let address = self.address()?;
            // The extension stops at 63, but compilers for it do not.
            let offset = match self.lexer.token {
                Token::Mark(b'+' | b'-') => (if self.sign() { -1 } else { 1 }) * self.index(PARAMETERS + 1)? as i32,
                _ => 0,
            };
            self.note_relative_use(array, position)?;
            Readable::Relative { array, address, offset }
        } else {
            let index = self.index(self.listing.arrays[array].len())?;
            Readable::Parameter(self.listing.arrays[array][index])
        };
        self.expect(b']')?;
        Ok(element)
    }

    fn note_relative_use(&mut self, array: usize, position: usize) -> Result<()> {
        if !self.relative_arrays.insert(array) {
            return Ok(());
        }
        for &parameter in &self.listing.arrays[array] {
            match parameter {
                _ if self.relative_parameters.insert(parameter) => {}
                Parameter::Constant(_) => self.repeated_constants += 1,
                _ => return error(position, "arrays that are addressed relatively bind the same vector twice"),
            }
        }
        Ok(())
    }

    /// An address register with its `.x`.
    fn address(&mut self) -> Result<usize> {
        let Lexer { token, position, .. } = self.lexer;
        let Symbol::Address(address) = self.declared_name()? else {
            return error(position, format!("{token} is not an address register"));
        };
        self.expect(b'.')?;
        self.word("`x`", |word| (word == "x").then_some(address))
    }

    fn texture(&mut self) -> Result<(u8, TextureKind)> {
        self.word("`texture`", |word| (word == "texture").then_some(()))?;
        let unit = self.optional_subscript(IMAGE_UNITS)?;
        self.expect(b',')?;
        let (position, allows_shadow) = (self.lexer.position, self.listing.options.shadow);
        let target = self.word("a texture target", |word| {
            let shadowed = word.strip_prefix("SHADOW").filter(|_| allows_shadow);
            let kind = match (shadowed.unwrap_or(word), shadowed) {
                ("1D", _) => TextureKind::D1,
                ("2D", _) => TextureKind::D2,
                ("RECT", _) => TextureKind::Rectangle,
                ("3D", None) => TextureKind::D3,
                ("CUBE", None) => TextureKind::Cube,
                _ => return None,
            };
            Some(TextureTarget { kind, shadow: shadowed.is_some() })
        })?;
        if *self.texture_targets[usize::from(unit)].get_or_insert(target) != target {
            return error(position, format!("texture unit {unit} is already sampled with another target"));
        }
        Ok((unit, target.kind))
    }
}
