//! Built-in functions and variables.

mod functions;
mod noise;
mod state;
mod textures;
mod variables;

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

pub use self::functions::Body;
pub use self::state::state_struct;
pub use self::textures::TextureFunction;
pub use self::variables::variable;
use super::StageKind;
use super::language::Extension;
use super::types::Type;

#[derive(Clone, Copy, Debug)]
pub enum Implementation {
    /// May be part of a constant expression.
    Pure(Body),
    Noise(Body),
    Texture(TextureFunction),
    /// `ftransform`.
    FixedPosition,
}

/// Where an overload may be called.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Availability {
    Everywhere,
    Since120,
    Only(StageKind),
    With(Extension),
    VertexOrWith(Extension),
}

#[derive(Debug)]
pub struct Overload {
    pub parameters: Vec<Type>,
    pub result: Type,
    pub implementation: Implementation,
    pub availability: Availability,
}

/// The overloads of a built-in function; none if there is no such function.
pub fn overloads(name: &str) -> &'static [Overload] {
    static BY_NAME: LazyLock<FxHashMap<String, Vec<Overload>>> = LazyLock::new(|| {
        let mut by_name: FxHashMap<String, Vec<Overload>> = FxHashMap::default();
        for (name, overload) in functions::all().chain(textures::all()) {
            let known = by_name.entry(name).or_default();
            if known.iter().all(|earlier| earlier.parameters != overload.parameters) {
                known.push(overload);
            }
        }
        by_name
    });
    BY_NAME.get(name).map_or(&[], Vec::as_slice)
}
