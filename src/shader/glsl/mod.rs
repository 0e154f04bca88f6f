//! GLSL 1.10 and 1.20.
//!
//! [`compile`] takes text through `preprocess`, `parse` and `check` to a typed tree. [`link`] joins the trees of each
//! stage, gives uniforms, attributes and varyings their places, and has `lower` turn each stage into kernel IR.

mod ast;
mod builtin;
mod check;
mod language;
mod lexer;
pub mod limits;
mod link;
mod log;
mod lower;
mod operation;
mod parse;
mod preprocess;
mod source;
#[cfg(test)]
mod tests;
mod tree;
mod types;

use std::fmt;
use std::sync::Arc;

use self::limits::MAX_SOURCE_BYTES;
pub use self::link::{ActiveAttribute, ActiveUniform, AttributeBindings, Linked, LinkedStage, SamplerUniform};
use self::log::{Log, Result};
use self::source::Source;
use self::tree::Tree;
pub use self::types::{Numeric, Sampler, Scalar, Type};
use crate::pool::process::run_on_stack;

/// Room for the deepest tree that the limits allow. Pages that are not touched cost nothing.
const STACK_BYTES: usize = 64 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StageKind {
    Vertex,
    Fragment,
}

impl StageKind {
    pub const ALL: [Self; 2] = [Self::Vertex, Self::Fragment];
}

impl fmt::Display for StageKind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(if *self == Self::Vertex { "vertex" } else { "fragment" })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// Takes, with a warning, what common compilers take.
    Lenient,
    Strict,
}

/// A shader that compiled.
#[derive(Debug)]
pub struct Shader {
    stage: StageKind,
    tree: Tree,
    all_invariant: bool,
}

/// What compiling or linking gave. There is no product after an error.
#[derive(Debug)]
pub struct Outcome<T> {
    pub product: Option<T>,
    pub log: String,
}

impl<T> Outcome<T> {
    pub fn failure(message: impl fmt::Display) -> Self {
        Outcome { product: None, log: format!("error: {message}\n") }
    }
}

pub fn compile(stage: StageKind, strings: &[Vec<u8>], dialect: Dialect) -> Outcome<Shader> {
    if strings.iter().map(Vec::len).sum::<usize>() > MAX_SOURCE_BYTES {
        return Outcome::failure(format_args!("the source is longer than the limit of {MAX_SOURCE_BYTES} bytes"));
    }
    on_deep_stack(|| {
        let (mut source, mut log) = (Source::new(strings), Log::new(dialect));
        let shader = translate(stage, &mut source, &mut log);
        Outcome { product: log.recover(shader).filter(|_| !log.has_errors()), log: log.render(Some(&source.lines)) }
    })
}

fn translate(stage: StageKind, source: &mut Source, log: &mut Log) -> Result<Shader> {
    let (tokens, language) = preprocess::preprocess(source, log)?;
    let items = parse::parse(tokens, &language, log)?;
    let tree = check::check(&items, stage, &language, log);
    Ok(Shader { stage, tree, all_invariant: language.all_invariant.is_some() })
}

pub fn link(shaders: &[Arc<Shader>], bindings: &AttributeBindings, dialect: Dialect) -> Outcome<Linked> {
    on_deep_stack(|| {
        let mut log = Log::new(dialect);
        let linked = link::link(shaders, bindings, &mut log);
        Outcome { product: log.recover(linked).filter(|_| !log.has_errors()), log: log.render(None) }
    })
}

/// The passes recurse, and nothing is known about the caller's stack, so they get a thread of their own.
fn on_deep_stack<T: Send>(work: impl FnOnce() -> Outcome<T> + Send) -> Outcome<T> {
    match run_on_stack("relicgl-glsl", STACK_BYTES, work) {
        Ok(outcome) => outcome.unwrap_or_else(|| Outcome::failure("the compiler has an internal fault")),
        Err(error) => Outcome::failure(format_args!("the compiler cannot start its thread: {error}")),
    }
}
