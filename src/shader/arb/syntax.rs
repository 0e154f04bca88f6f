//! A parsed program, with every name resolved.

use super::{Language, Setting, Usage};
use crate::render::{Attribute, Face, FogMode, TextureKind};
use crate::shader::{StateVar, Varying};

#[derive(Debug)]
pub struct Listing {
    pub language: Language,
    pub options: Options,
    pub instructions: Vec<Instruction>,
    pub arrays: Vec<Vec<Parameter>>,
    pub usage: Usage,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    pub position_invariant: bool,
    pub fog: Option<FogMode>,
    pub precision: Option<Precision>,
    pub shadow: bool,
    pub draw_buffers: bool,
}

/// A hint that changes nothing, but cannot be given both ways.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    Fastest,
    Nicest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Parameter {
    /// The bits of four floats.
    Constant([u32; 4]),
    Setting(Setting),
    State(StateVar),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Incoming {
    Attribute(Attribute),
    Varying(Varying),
    WindowPosition,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Outgoing {
    Position,
    PointSize,
    FogCoord,
    TexCoord(u8),
    VertexColor { face: Face, secondary: bool },
    FragmentColor { buffer: u8 },
    Depth,
}

#[derive(Clone, Copy, Debug)]
pub enum Readable {
    Temporary(usize),
    Incoming(Incoming),
    Parameter(Parameter),
    Relative { array: usize, address: usize, offset: i32 },
}

#[derive(Clone, Copy, Debug)]
pub enum Writable {
    Temporary(usize),
    Outgoing(Outgoing),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selector {
    Component(u8),
    Zero,
    One,
}

#[derive(Clone, Copy, Debug)]
pub struct Source {
    pub register: Readable,
    pub swizzle: [Selector; 4],
    pub negate: [bool; 4],
}

#[derive(Clone, Copy, Debug)]
pub struct Destination {
    pub register: Writable,
    pub mask: [bool; 4],
    pub saturate: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Abs,
    Add,
    Cmp,
    Cos,
    Dp3,
    Dp4,
    Dph,
    Dst,
    Ex2,
    Exp,
    Flr,
    Frc,
    Lg2,
    Lit,
    Log,
    Lrp,
    Mad,
    Max,
    Min,
    Mov,
    Mul,
    Pow,
    Rcp,
    Rsq,
    Scs,
    Sge,
    Sin,
    Slt,
    Sub,
    Xpd,
}

/// What a look-up does with the coordinate's fourth component.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sampling {
    Plain,
    Projected,
    Biased,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TextureTarget {
    pub kind: TextureKind,
    pub shadow: bool,
}

#[derive(Debug)]
pub enum Instruction {
    Compute { operation: Arithmetic, destination: Destination, sources: Vec<Source> },
    Sample { sampling: Sampling, destination: Destination, coordinates: Source, unit: u8, kind: TextureKind },
    LoadAddress { address: usize, source: Source },
    Kill(Source),
}

impl Instruction {
    pub fn sources(&self) -> &[Source] {
        match self {
            Self::Compute { sources, .. } => sources,
            Self::Sample { coordinates: source, .. } | Self::LoadAddress { source, .. } | Self::Kill(source) => {
                std::slice::from_ref(source)
            }
        }
    }

    pub fn destination(&self) -> Option<&Destination> {
        match self {
            Self::Compute { destination, .. } | Self::Sample { destination, .. } => Some(destination),
            Self::LoadAddress { .. } | Self::Kill(_) => None,
        }
    }

    pub fn is_texture_instruction(&self) -> bool {
        matches!(self, Self::Sample { .. } | Self::Kill(_))
    }
}
