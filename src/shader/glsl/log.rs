//! Errors and warnings, and the info log that they become.

use std::fmt::{Display, Write};

use super::Dialect;
use super::source::{LineMap, Offset};

/// More messages of one severity than this help nobody.
const MAX_MESSAGES: usize = 100;
const MAX_MESSAGE_CHARS: usize = 600;

/// A fault that ends the work on a statement, or on the whole shader.
#[derive(Debug)]
pub struct Error {
    /// The linker's messages have no position.
    at: Option<Offset>,
    message: String,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub fn new(at: impl Into<Option<Offset>>, message: impl Display) -> Self {
        let mut message = message.to_string();
        if let Some((end, _)) = message.char_indices().nth(MAX_MESSAGE_CHARS) {
            message.replace_range(end.., "...");
        }
        Error { at: at.into(), message }
    }
}

/// Returns an [`Error`] with a position (or `None`) and a formatted message.
macro_rules! bail {
    ($at:expr, $($message:tt)+) => {
        return Err($crate::shader::glsl::log::Error::new($at, format_args!($($message)+)))
    };
}
pub(super) use bail;

pub struct Log {
    dialect: Dialect,
    errors: Vec<Error>,
    warnings: Vec<Error>,
}

impl Log {
    pub fn new(dialect: Dialect) -> Self {
        Log { dialect, errors: Vec::new(), warnings: Vec::new() }
    }

    pub fn is_strict(&self) -> bool {
        self.dialect == Dialect::Strict
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    pub fn is_full(&self) -> bool {
        self.errors.len() >= MAX_MESSAGES
    }

    pub fn error(&mut self, error: Error) {
        if !self.is_full() {
            self.errors.push(error);
        }
    }

    /// Logs the error of a failed step, so that the work can go on with the next one.
    pub fn recover<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.error(error)).ok()
    }

    /// Logs a warning, unless the same words are there already.
    pub fn warn(&mut self, at: impl Into<Option<Offset>>, message: impl Display) {
        if self.warnings.len() < MAX_MESSAGES {
            let warning = Error::new(at, message);
            if self.warnings.iter().all(|earlier| earlier.message != warning.message) {
                self.warnings.push(warning);
            }
        }
    }

    /// Reports what the specification forbids but common compilers take: an error if strict, else a warning.
    pub fn lax(&mut self, at: impl Into<Option<Offset>>, message: impl Display) {
        if self.is_strict() { self.error(Error::new(at, message)) } else { self.warn(at, message) }
    }

    /// One line for each message. Errors come first, since programs often show only the start of a log.
    pub fn render(&self, lines: Option<&LineMap>) -> String {
        let mut text = String::new();
        for (severity, entries) in [("error", &self.errors), ("warning", &self.warnings)] {
            let mut entries: Vec<&Error> = entries.iter().collect();
            entries.sort_by_key(|entry| entry.at);
            for entry in entries {
                if let (Some(at), Some(lines)) = (entry.at, lines) {
                    let _ = write!(text, "{}: ", lines.locate(at));
                }
                let _ = writeln!(text, "{severity}: {}", entry.message);
            }
        }
        text
    }
}
