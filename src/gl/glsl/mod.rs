//! GLSL shader and program objects.

mod current;
mod executable;
mod objects;
mod program;
mod shader;
mod uniform;
mod validation;
mod variables;

pub use self::current::ProgramState;
pub use self::objects::GlslObjects;
pub use self::variables::VariableAnswer;
use super::prelude::*;
use crate::settings::settings;
use crate::shader::glsl::limits::{MAX_SAMPLERS, MAX_UNIFORM_COMPONENTS, MAX_VARYING_FLOATS};
use crate::shader::glsl::{Dialect, Outcome};

pub const TOPIC: Topic = Topic {
    state: state_table!(|context| {
        GL_CURRENT_PROGRAM => context.programs.current_name(),
        GL_MAX_VERTEX_UNIFORM_COMPONENTS | GL_MAX_FRAGMENT_UNIFORM_COMPONENTS => MAX_UNIFORM_COMPONENTS,
        GL_MAX_VARYING_FLOATS => MAX_VARYING_FLOATS,
        GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS => MAX_SAMPLERS,
    }),
    ..Topic::EMPTY
};

fn dialect() -> Dialect {
    if settings().strict { Dialect::Strict } else { Dialect::Lenient }
}

impl Context {
    /// Many programs never show an info log, so it goes to the debug output, and after a failure to our own log too.
    fn report_outcome<T>(&mut self, command: &str, name: GLuint, outcome: &Outcome<T>) {
        self.debug_report_compiler_log(name, outcome.product.is_none(), &outcome.log);
        if outcome.product.is_none() {
            outcome.log.lines().for_each(|line| crate::log::line(format_args!("{command}({name}): {line}")));
        }
    }
}

/// The size of the buffer that a text needs, which is zero if there is no text.
fn buffer_size(length: usize) -> Value {
    (length + usize::from(length > 0)).into()
}

/// Answers a query for a text, and for the number of bytes written.
fn write_text(text: &[u8], capacity: GLsizei, length: ClientPtrMut<GLsizei>, buffer: ClientPtrMut) -> Result<()> {
    length.write_one(buffer.write_string(text, non_negative("bufSize", capacity)?) as GLsizei);
    Ok(())
}

/// A variable's name as the program gave it.
fn read_name<'a>(name: ClientPtr) -> Result<std::borrow::Cow<'a, str>> {
    name.c_string().map(String::from_utf8_lossy).ok_or_else(|| invalid_value!("name is null"))
}
