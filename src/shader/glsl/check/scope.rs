//! What each name means at the current point of a shader.

use rustc_hash::FxHashMap;

use super::Checker;
use crate::shader::glsl::ast::Identifier;
use crate::shader::glsl::language::Version;
use crate::shader::glsl::lexer::Name;
use crate::shader::glsl::log::{Result, bail};
use crate::shader::glsl::tree::{FunctionId, VariableId};
use crate::shader::glsl::types::Type;

#[derive(Clone, Debug)]
pub enum Symbol {
    Variable(VariableId),
    Struct(Type),
    Functions(Vec<FunctionId>),
}

#[derive(Default)]
struct Scope {
    names: Vec<Name>,
    /// A function's or a loop's body shares its names with the parameters or the loop's header.
    extends_outer: bool,
}

#[derive(Default)]
pub struct Scopes {
    /// Each meaning of a name with the depth of its scope, the innermost last. Depth 0 is global.
    meanings: FxHashMap<Name, Vec<(usize, Symbol)>>,
    local: Vec<Scope>,
}

impl Scopes {
    pub fn is_global(&self) -> bool {
        self.local.is_empty()
    }

    /// The innermost first.
    pub fn meanings(&self, name: &str) -> impl Iterator<Item = &Symbol> {
        self.meanings.get(name).into_iter().flatten().rev().map(|(_, symbol)| symbol)
    }

    fn meanings_at(&self, name: &str, depth: usize) -> impl Iterator<Item = &Symbol> {
        let all = self.meanings.get(name).into_iter().flatten().rev();
        all.take_while(move |(found, _)| *found >= depth).map(|(_, symbol)| symbol)
    }

    pub fn variable_of_this_scope(&self, name: &str) -> Option<VariableId> {
        self.meanings_at(name, self.local.len()).find_map(|symbol| match symbol {
            Symbol::Variable(id) => Some(*id),
            _ => None,
        })
    }

    pub fn functions_of_this_scope(&mut self, name: &str) -> Option<&mut Vec<FunctionId>> {
        let depth = self.local.len();
        self.meanings.get_mut(name)?.iter_mut().rev().take_while(|(found, _)| *found == depth).find_map(
            |(_, symbol)| {
                if let Symbol::Functions(overloads) = symbol { Some(overloads) } else { None }
            },
        )
    }

    /// Adds a built-in name, which no shader can have declared, to the global scope.
    pub fn add_builtin(&mut self, name: Name, symbol: Symbol) {
        self.meanings.insert(name, vec![(0, symbol)]);
    }

    fn add(&mut self, name: &Name, symbol: Symbol) {
        self.meanings.entry(name.clone()).or_default().push((self.local.len(), symbol));
        if let Some(scope) = self.local.last_mut() {
            scope.names.push(name.clone());
        }
    }

    fn leave(&mut self) {
        for name in self.local.pop().unwrap_or_default().names {
            self.meanings.get_mut(&name).and_then(Vec::pop);
        }
    }
}

impl Checker<'_> {
    pub(super) fn in_scope<T>(&mut self, extends_outer: bool, check: impl FnOnce(&mut Self) -> T) -> T {
        self.scopes.local.push(Scope { names: Vec::new(), extends_outer });
        let result = check(self);
        self.scopes.leave();
        result
    }

    /// Whether variables and functions share one name space.
    pub(super) fn has_one_name_space(&self) -> bool {
        self.language.version == Version::V120
    }

    pub(super) fn declare(&mut self, identifier: &Identifier, symbol: Symbol) -> Result<()> {
        let Identifier { name, at } = identifier;
        if name.starts_with("gl_") {
            bail!(*at, "`{name}` cannot be declared: names that start with `gl_` are reserved");
        }
        let depth = self.scopes.local.len();
        for earlier in self.scopes.meanings_at(name, depth) {
            match (earlier, &symbol) {
                (Symbol::Variable(_), Symbol::Functions(_)) | (Symbol::Functions(_), Symbol::Variable(_)) => {
                    if self.language.version == Version::V120 {
                        self.log.lax(*at, format_args!("`{name}` names both a variable and a function"));
                    }
                }
                _ => bail!(*at, "`{name}` is already declared in this scope"),
            }
        }
        let extends_outer = self.scopes.local.last().is_some_and(|scope| scope.extends_outer);
        if extends_outer && self.scopes.meanings_at(name, depth - 1).next().is_some() {
            self.log.lax(*at, format_args!("`{name}` is already a parameter, or declared in the loop's header"));
        }
        self.scopes.add(name, symbol);
        Ok(())
    }
}
