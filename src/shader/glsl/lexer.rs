//! Splits the text into lines of preprocessing tokens.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::log::{Log, Result, bail};
use super::source::Offset;

/// The spelling of a token. Equal spellings share their storage.
pub type Name = Arc<str>;

/// Longest first, so that the first match is the right one.
const LONG_PUNCTUATORS: [&str; 22] = [
    "<<=", ">>=", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "^^", "+=", "-=", "*=", "/=", "%=", "&=",
    "|=", "^=", "##",
];
const SHORT_PUNCTUATORS: &[u8] = b"()[]{}.,;:?+-*/%<>=!~&|^#";

/// What editors and web pages leave in a text unseen: no-break and zero-width spaces, and DOS's end of file.
const INVISIBLE: [&[u8]; 5] = [b"\xC2\xA0", b"\xE2\x80\x8B", b"\xEF\xBB\xBF", b"\xA0", b"\x1A"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// An identifier or a keyword.
    Word,
    /// Anything that starts like a number, valid or not.
    Number,
    Punctuator,
    /// A character that GLSL does not have. It is an error only if it reaches the parser.
    Stray,
    /// The parser's mark after the last token.
    End,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: TokenKind,
    pub text: Name,
    pub at: Offset,
    pub follows_space: bool,
    /// False for a macro's name inside that macro's own expansion.
    pub expandable: bool,
}

impl Token {
    pub fn new(kind: TokenKind, text: impl Into<Name>, at: Offset) -> Self {
        Token { kind, text: text.into(), at, follows_space: false, expandable: true }
    }

    pub fn is(&self, text: &str) -> bool {
        *self.text == *text
    }
}

pub struct Lexer<'a> {
    text: &'a [u8],
    position: usize,
    spellings: FxHashSet<Name>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a [u8]) -> Self {
        Lexer { text, position: 0, spellings: FxHashSet::default() }
    }

    pub fn offset(&self) -> Offset {
        Offset(self.position)
    }

    /// The tokens up to the next line end outside a comment, or `None` after the last line.
    pub fn line(&mut self, log: &mut Log) -> Result<Option<Vec<Token>>> {
        let mut tokens = Vec::new();
        let mut follows_space = false;
        loop {
            let rest = &self.text[self.position..];
            match rest.first() {
                None => return Ok(None),
                Some(b'\n') => {
                    self.position += 1;
                    return Ok(Some(tokens));
                }
                Some(_) => {}
            }
            let blank = self.blank_length(rest, log)?;
            if blank == 0 {
                let (kind, length) = scan(rest);
                let token = Token::new(kind, self.spelling(&rest[..length]), self.offset());
                tokens.push(Token { follows_space, ..token });
                self.position += length;
            }
            follows_space = blank != 0;
            self.position += blank;
        }
    }

    /// The length of the space or comment that `rest` starts with.
    fn blank_length(&self, rest: &[u8], log: &mut Log) -> Result<usize> {
        let comment_length = match rest {
            [b' ' | b'\t' | b'\x0B' | b'\x0C', ..] => return Ok(1),
            [b'/', b'/', ..] => rest.iter().position(|&byte| byte == b'\n').unwrap_or(rest.len()),
            [b'/', b'*', body @ ..] => match body.windows(2).position(|pair| pair == b"*/") {
                Some(end) => end + 4,
                None => bail!(self.offset(), "this comment has no closing `*/`"),
            },
            [b'!'..=b'~', ..] => return Ok(0),
            _ => {
                let Some(invisible) = INVISIBLE.iter().find(|bytes| rest.starts_with(bytes)) else { return Ok(0) };
                log.lax(self.offset(), "an invisible character that GLSL does not have stands here");
                return Ok(invisible.len());
            }
        };
        if !rest[..comment_length].is_ascii() {
            log.warn(self.offset(), "a comment holds characters outside ASCII");
        }
        Ok(comment_length)
    }

    fn spelling(&mut self, bytes: &[u8]) -> Name {
        let text = String::from_utf8_lossy(bytes);
        self.spellings.get(&*text).cloned().unwrap_or_else(|| {
            let name = Name::from(text);
            self.spellings.insert(name.clone());
            name
        })
    }
}

/// The kind and length of the token that `text` starts with.
pub fn scan(text: &[u8]) -> (TokenKind, usize) {
    let run = |accept: fn(u8) -> bool| text.iter().take_while(|&&byte| accept(byte)).count();
    match text {
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (TokenKind::Number, number_length(text)),
        [first, ..] if is_word_byte(*first) => (TokenKind::Word, run(is_word_byte)),
        [first, ..] if SHORT_PUNCTUATORS.contains(first) => {
            let long = LONG_PUNCTUATORS.iter().find(|punctuator| text.starts_with(punctuator.as_bytes()));
            (TokenKind::Punctuator, long.map_or(1, |punctuator| punctuator.len()))
        }
        _ => (TokenKind::Stray, run(|byte| !byte.is_ascii()).max(1)),
    }
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

fn number_length(text: &[u8]) -> usize {
    let is_hex = matches!(text, [b'0', b'x' | b'X', ..]);
    let mut seen_point = text[0] == b'.';
    let continues = |pair: &&[u8]| match pair[1] {
        b'+' | b'-' => !is_hex && matches!(pair[0], b'e' | b'E'),
        b'.' => !std::mem::replace(&mut seen_point, true),
        byte => is_word_byte(byte),
    };
    1 + text.windows(2).take_while(continues).count()
}

/// The value of a decimal, octal or hexadecimal literal.
pub fn integer_value(text: &str) -> Option<u64> {
    let (digits, radix) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&text[2..], 16),
        [b'0', ..] => (text, 8),
        _ => (text, 10),
    };
    u64::from_str_radix(digits, radix).ok()
}
