//! One stage's code, as every front end hands it to the pipeline.

use std::ops::{Deref, DerefMut};
use std::sync::atomic::{AtomicU32, Ordering};

use rustc_hash::FxHashMap;

use super::state_var::{MatrixForm, MatrixName, StateVar};
use crate::kernel::{Builder, Code, Inst, Value};
use crate::render::{Attribute, FogMode, TextureKind};

/// Four floats that pass from the vertex to the fragment stage. Components that nothing reads cost nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Varying {
    /// The pipeline clamps the two colours, picks their side and shades them flat.
    Color,
    SecondaryColor,
    /// In x.
    FogCoord,
    TexCoord(u8),
    User(u16),
}

impl Varying {
    pub fn is_color(self) -> bool {
        matches!(self, Self::Color | Self::SecondaryColor)
    }
}

/// One float, unless it says otherwise. The `u8` is the component.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Input {
    Attribute(Attribute, u8),
    /// What the vertex stage did not write reads as a component of (0, 0, 0, 1).
    Varying(Varying, u8),
    CentroidVarying(Varying, u8),
    FragCoord(u8),
    /// A mask.
    FrontFacing,
    PointCoord(u8),
}

/// One float, unless it says otherwise. The `u8` is the component.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Output {
    Position(u8),
    /// Without it, user clip planes apply to the position.
    ClipVertex(u8),
    PointSize,
    /// For the colours, the front side.
    Varying(Varying, u8),
    BackColor(u8),
    BackSecondaryColor(u8),
    /// For every draw buffer.
    Color(u8),
    Data {
        buffer: u8,
        component: u8,
    },
    Depth,
    /// A mask of the fragments to drop.
    Discard,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LodMode {
    /// From derivatives; in the vertex stage, the base level.
    Implicit,
    Bias,
    Explicit,
    Gradients,
}

#[derive(Clone, Copy, Debug)]
pub enum Lod {
    Implicit,
    Bias(Value),
    Explicit(Value),
    Gradients { x: [Value; 3], y: [Value; 3] },
}

/// A texture look-up. Whether it compares depths follows from the texture's own state.
#[derive(Clone, Copy, Debug)]
pub struct Lookup {
    /// An index into the stage's sampler list.
    pub sampler: u8,
    pub kind: TextureKind,
    /// s, t and r, already divided by q. A depth comparison uses r.
    pub coordinates: [Value; 3],
    pub lod: Lod,
}

/// The part of a look-up that is not a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Site {
    pub sampler: u8,
    pub kind: TextureKind,
    pub lod: LodMode,
}

impl Site {
    /// The look-up that a call with these arguments stands for.
    pub fn lookup(self, arguments: &[Value]) -> Lookup {
        let three = |first: usize| [arguments[first], arguments[first + 1], arguments[first + 2]];
        let lod = match self.lod {
            LodMode::Implicit => Lod::Implicit,
            LodMode::Bias => Lod::Bias(arguments[3]),
            LodMode::Explicit => Lod::Explicit(arguments[3]),
            LodMode::Gradients => Lod::Gradients { x: three(3), y: three(6) },
        };
        Lookup { sampler: self.sampler, kind: self.kind, coordinates: three(0), lod }
    }
}

/// Four uniform words that the renderer fills in, after the program's own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Slot {
    State(StateVar),
    Constant([f32; 4]),
    /// A copy of the program's own words from this one on.
    Uniforms(u32),
}

#[derive(Debug)]
pub struct Program {
    /// Unique in the process.
    pub id: u32,
    /// Its results are `outputs`, in order.
    pub code: Code,
    pub inputs: Vec<Input>,
    pub outputs: Vec<Output>,
    /// By the number in a call.
    pub sites: Vec<Site>,
    /// The sites whose results are used. Only these claim a texture unit.
    pub live_sites: Vec<Site>,
    /// How many words the program's owner supplies.
    pub uniform_words: u32,
    pub slots: Vec<Slot>,
    /// Fog that the pipeline applies to a fragment program's colours.
    pub fog: Option<FogMode>,
    /// Depth textures give their depth, whatever their compare mode.
    pub ignores_comparison: bool,
}

/// A [`Builder`] that also knows a stage's inputs, outputs, state and textures.
#[derive(Default)]
pub struct ProgramBuilder {
    builder: Builder,
    inputs: Vec<Input>,
    outputs: Vec<Output>,
    results: Vec<Value>,
    sites: Vec<Site>,
    uniform_words: u32,
    slots: Vec<Slot>,
    state_words: FxHashMap<StateVar, u32>,
    pub fog: Option<FogMode>,
    pub ignores_comparison: bool,
}

/// The index of `item` in `list`, to which it is added if need be.
pub fn intern<T: PartialEq>(list: &mut Vec<T>, item: T) -> u32 {
    list.iter().position(|known| *known == item).unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    }) as u32
}

impl ProgramBuilder {
    /// The program's owner supplies the uniform words `0..uniform_words` with each draw.
    pub fn new(uniform_words: u32) -> Self {
        Self { uniform_words, ..Self::default() }
    }

    /// The input is worked out where this is first called, so call it late.
    pub fn input(&mut self, input: Input) -> Value {
        let id = intern(&mut self.inputs, input);
        self.builder.emit(Inst::Input(id))
    }

    pub fn attribute(&mut self, attribute: Attribute) -> [Value; 4] {
        [0, 1, 2, 3].map(|component| self.input(Input::Attribute(attribute, component)))
    }

    pub fn varying(&mut self, varying: Varying) -> [Value; 4] {
        [0, 1, 2, 3].map(|component| self.input(Input::Varying(varying, component)))
    }

    /// Sets an output's final value, which is visible outside every region.
    pub fn output(&mut self, output: Output, value: Value) {
        let index = intern(&mut self.outputs, output) as usize;
        self.results.resize(self.outputs.len(), value);
        self.results[index] = value;
    }

    pub fn state(&mut self, var: StateVar) -> [Value; 4] {
        let word = match self.state_words.get(&var) {
            Some(&word) => word,
            None => self.table(&[Slot::State(var)]),
        };
        self.state_words.insert(var, word);
        [0, 1, 2, 3].map(|component| self.builder.uniform(word + component))
    }

    /// Lays slots out one after another, for `uniform_at`, and gives their first word.
    pub fn table(&mut self, slots: &[Slot]) -> u32 {
        let first = self.uniform_words + 4 * self.slots.len() as u32;
        self.slots.extend_from_slice(slots);
        first
    }

    pub fn transform(&mut self, matrix: MatrixName, vector: [Value; 4]) -> [Value; 4] {
        [0, 1, 2, 3].map(|row| {
            let row = self.state(StateVar::MatrixRow { matrix, form: MatrixForm::Plain, row });
            self.builder.dot(&row, &vector)
        })
    }

    /// The clip position, to the bit as the fixed function computes it.
    pub fn fixed_position(&mut self) -> [Value; 4] {
        let position = self.attribute(Attribute::Position);
        self.transform(MatrixName::ModelViewProjection, position)
    }

    /// Gives R, G, B and A; (0, 0, 0, 1) from an incomplete texture.
    pub fn sample(&mut self, lookup: Lookup) -> [Value; 4] {
        let mut arguments = lookup.coordinates.to_vec();
        let lod = match lookup.lod {
            Lod::Implicit => LodMode::Implicit,
            Lod::Bias(bias) => {
                arguments.push(bias);
                LodMode::Bias
            }
            Lod::Explicit(level) => {
                arguments.push(level);
                LodMode::Explicit
            }
            Lod::Gradients { x, y } => {
                arguments.extend(x.into_iter().chain(y));
                LodMode::Gradients
            }
        };
        let site = intern(&mut self.sites, Site { sampler: lookup.sampler, kind: lookup.kind, lod });
        self.builder.call(site, &arguments)
    }

    pub fn finish(self) -> Program {
        static NEXT_ID: AtomicU32 = AtomicU32::new(0);
        let code = self.builder.finish(&self.results);
        let mut live_sites = Vec::new();
        for inst in code.insts() {
            if let Inst::Call { site, .. } = *inst {
                intern(&mut live_sites, self.sites[site as usize]);
            }
        }
        Program {
            id: NEXT_ID.fetch_add(1, Ordering::Relaxed),
            code,
            live_sites,
            inputs: self.inputs,
            outputs: self.outputs,
            sites: self.sites,
            uniform_words: self.uniform_words,
            slots: self.slots,
            fog: self.fog,
            ignores_comparison: self.ignores_comparison,
        }
    }
}

impl Deref for ProgramBuilder {
    type Target = Builder;

    fn deref(&self) -> &Builder {
        &self.builder
    }
}

impl DerefMut for ProgramBuilder {
    fn deref_mut(&mut self) -> &mut Builder {
        &mut self.builder
    }
}
