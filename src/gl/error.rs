//! GL errors, each with a message that names the argument at fault.

use std::collections::TryReserveError;
use std::fmt::{self, Arguments, Display};

use super::prelude::*;
use crate::image::OutOfMemory;
use crate::log;

pub type Result<T = ()> = std::result::Result<T, Error>;

/// Boxed, so that a `Result<()>` fits in a register.
#[derive(Clone, Debug)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    code: GLenum,
    message: String,
}

impl Error {
    #[cold]
    #[inline(never)]
    pub fn new(code: GLenum, message: Arguments) -> Self {
        Self(Box::new(Details { code, message: message.to_string() }))
    }

    /// As in "target cannot be GL_FOG".
    #[cold]
    pub fn bad_enum(argument: &str, value: GLenum) -> Self {
        invalid_enum!("{argument} cannot be {}", EnumName(value))
    }

    #[cold]
    pub fn out_of_memory(what: &str) -> Self {
        Self::new(GL_OUT_OF_MEMORY, format_args!("there is no room for {what}"))
    }

    pub fn code(&self) -> GLenum {
        self.0.code
    }
}

impl Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}: {}", EnumName(self.0.code), self.0.message)
    }
}

impl From<TryReserveError> for Error {
    fn from(_: TryReserveError) -> Self {
        Self::out_of_memory("the data")
    }
}

impl From<OutOfMemory> for Error {
    fn from(_: OutOfMemory) -> Self {
        Self::out_of_memory("the image or the draw")
    }
}

macro_rules! invalid_enum {
    ($($message:tt)+) => {
        $crate::gl::error::Error::new($crate::gl::constants::GL_INVALID_ENUM, format_args!($($message)+))
    };
}

macro_rules! invalid_value {
    ($($message:tt)+) => {
        $crate::gl::error::Error::new($crate::gl::constants::GL_INVALID_VALUE, format_args!($($message)+))
    };
}

macro_rules! invalid_operation {
    ($($message:tt)+) => {
        $crate::gl::error::Error::new($crate::gl::constants::GL_INVALID_OPERATION, format_args!($($message)+))
    };
}

pub(crate) use {invalid_enum, invalid_operation, invalid_value};

/// Checks a count, size or offset.
#[inline]
pub fn non_negative<T: TryInto<usize> + Display + Copy>(argument: &str, value: T) -> Result<usize> {
    value.try_into().map_err(|_| invalid_value!("{argument} cannot be negative, and is {value}"))
}

impl Context {
    /// Records a command's failure, and explains it to whoever listens.
    #[cold]
    #[inline(never)]
    pub fn report(&mut self, command: &str, error: Error) {
        log::line(format_args!("{command}: {error}"));
        self.set_error(command, &error);
    }

    /// Like `report`, with nothing in the log.
    pub fn set_error(&mut self, command: &str, error: &Error) {
        if self.error == GL_NO_ERROR {
            self.error = error.code();
        }
        self.debug_report_error(command, error);
    }

    pub fn get_error(&mut self) -> Result<GLenum> {
        Ok(std::mem::replace(&mut self.error, GL_NO_ERROR))
    }
}
