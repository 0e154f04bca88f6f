//! The assembly languages of ARB_vertex_program and ARB_fragment_program.

mod binding;
mod instruction;
mod lexer;
mod lower;
mod parser;
mod syntax;
#[cfg(test)]
mod tests;
mod usage;

use std::fmt::{self, Display};
use std::sync::Arc;

pub use usage::Usage;

use super::Program;

/// Of each language.
pub const ENV_PARAMETERS: usize = 1024;
/// Of each program.
pub const LOCAL_PARAMETERS: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    Vertex,
    Fragment,
}

/// A vector that the application sets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Setting {
    Env(u16),
    Local(u16),
}

#[derive(Debug)]
pub struct Assembled {
    pub program: Arc<Program>,
    /// What the program's uniform words hold, four words each.
    pub settings: Vec<Setting>,
    /// The image unit of each of the program's samplers.
    pub sampler_units: Vec<u8>,
    pub usage: Usage,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// In bytes from the start of the text. A fault of the program as a whole is at its end.
    pub position: usize,
    pub message: String,
}

impl Error {
    /// The message, after the line and column of the fault in `text`.
    pub fn located<'a>(&'a self, text: &'a [u8]) -> impl Display + 'a {
        Located { error: self, text }
    }
}

struct Located<'a> {
    error: &'a Error,
    text: &'a [u8],
}

impl Display for Located<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let lines = self.text[..self.error.position].split(|&byte| byte == b'\n');
        let (line, column) = lines.fold((0, 0), |(line, _), text| (line + 1, text.len() + 1));
        write!(formatter, "line {line}, column {column}: {}", self.error.message)
    }
}

type Result<T> = std::result::Result<T, Error>;

pub fn assemble(language: Language, text: &[u8]) -> Result<Assembled> {
    parser::parse(language, text).map(lower::lower)
}
