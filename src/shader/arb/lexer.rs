//! Cuts a program's text into tokens, on demand: what follows `END` is never looked at.

use std::fmt::{self, Display};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'a> {
    /// A name, a keyword, or a texture target such as `2D`.
    Word(&'a str),
    Number(&'a str),
    /// The `..` of a range.
    Through,
    /// Any other byte.
    Mark(u8),
    End,
}

impl Display for Token<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Word(text) | Self::Number(text) => write!(formatter, "`{text:.64}`"),
            Self::Through => formatter.write_str("`..`"),
            Self::Mark(byte) => write!(formatter, "`{}`", byte.escape_ascii()),
            Self::End => formatter.write_str("the end of the text"),
        }
    }
}

/// A place in the text. A copy serves to look ahead.
#[derive(Clone, Copy)]
pub struct Lexer<'a> {
    text: &'a [u8],
    pub token: Token<'a>,
    /// Where `token` starts.
    pub position: usize,
    end: usize,
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'$'
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a [u8], start: usize) -> Self {
        Self { text, token: Token::End, position: start, end: start }.next()
    }

    pub fn next(self) -> Self {
        let position = self.skip_blanks(self.end);
        let ascii = |end| str::from_utf8(&self.text[position..end]).unwrap_or_default();
        let (token, end) = match self.text[position..] {
            [] => (Token::End, position),
            [b'.', b'.', ..] => (Token::Through, position + 2),
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] if self.byte(position + 1) != b'D' => {
                let end = self.number_end(position);
                (Token::Number(ascii(end)), end)
            }
            [first, ..] if is_word_byte(first) => {
                let end = self.skip(position, is_word_byte);
                (Token::Word(ascii(end)), end)
            }
            [other, ..] => (Token::Mark(other), position + 1),
        };
        Self { token, position, end, ..self }
    }

    fn byte(&self, position: usize) -> u8 {
        self.text.get(position).copied().unwrap_or(0)
    }

    fn skip(&self, start: usize, wanted: impl Fn(u8) -> bool) -> usize {
        start + self.text[start..].iter().take_while(|&&byte| wanted(byte)).count()
    }

    fn skip_blanks(&self, mut position: usize) -> usize {
        loop {
            position = self.skip(position, |byte| byte.is_ascii_whitespace());
            if self.byte(position) != b'#' {
                return position;
            }
            position = self.skip(position, |byte| byte != b'\n' && byte != b'\r');
        }
    }

    fn number_end(&self, start: usize) -> usize {
        let digits = |start| self.skip(start, |byte| byte.is_ascii_digit());
        let exponent_end = |start: usize| {
            let first_digit = start + 1 + usize::from(matches!(self.byte(start + 1), b'+' | b'-'));
            (matches!(self.byte(start), b'e' | b'E') && self.byte(first_digit).is_ascii_digit())
                .then(|| digits(first_digit))
        };
        let mut end = digits(start);
        // The point of `0..3` starts a range, and that of `2.x` a swizzle.
        let after = self.byte(end + 1);
        if self.byte(end) == b'.' && after != b'.' && (!after.is_ascii_alphabetic() || exponent_end(end + 1).is_some())
        {
            end = digits(end + 1);
        }
        exponent_end(end).unwrap_or(end)
    }
}
