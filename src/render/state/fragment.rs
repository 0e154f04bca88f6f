//! Fog and the per-fragment operations.

use glam::Vec4;

use crate::image::Rect;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Comparison {
    Never,
    Less,
    Equal,
    LessEqual,
    Greater,
    NotEqual,
    GreaterEqual,
    #[default]
    Always,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum FogMode {
    Linear,
    #[default]
    Exp,
    Exp2,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FogState {
    pub enabled: bool,
    pub mode: FogMode,
    pub color: Vec4,
    pub index: f32,
    pub density: f32,
    pub start: f32,
    pub end: f32,
    /// The distance is the fog coordinate, not the depth.
    pub from_coordinate: bool,
    pub color_sum: bool,
}

impl Default for FogState {
    fn default() -> Self {
        Self {
            enabled: false,
            mode: FogMode::Exp,
            color: Vec4::ZERO,
            index: 0.0,
            density: 1.0,
            start: 0.0,
            end: 1.0,
            from_coordinate: false,
            color_sum: false,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Scissor {
    pub enabled: bool,
    pub x: i32,
    pub y: i32,
    pub width: u32,
    pub height: u32,
}

impl Scissor {
    /// The part of `area` that may be drawn to.
    pub fn apply(&self, area: Rect) -> Rect {
        if self.enabled { area.intersect(Rect::new(self.x, self.y, self.width, self.height)) } else { area }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MultisampleState {
    pub enabled: bool,
    pub alpha_to_coverage: bool,
    pub alpha_to_one: bool,
    pub sample_coverage: bool,
    pub coverage_value: f32,
    pub coverage_invert: bool,
}

impl Default for MultisampleState {
    fn default() -> Self {
        Self {
            enabled: true,
            alpha_to_coverage: false,
            alpha_to_one: false,
            sample_coverage: false,
            coverage_value: 1.0,
            coverage_invert: false,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum StencilOp {
    #[default]
    Keep,
    Zero,
    Replace,
    Increment,
    Decrement,
    Invert,
    IncrementWrap,
    DecrementWrap,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct StencilOps {
    pub fail: StencilOp,
    pub depth_fail: StencilOp,
    pub pass: StencilOp,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StencilFace {
    pub comparison: Comparison,
    /// As given: the renderer clamps it.
    pub reference: i32,
    pub value_mask: u32,
    pub write_mask: u32,
    pub ops: StencilOps,
}

impl Default for StencilFace {
    fn default() -> Self {
        Self {
            comparison: Comparison::Always,
            reference: 0,
            value_mask: u32::MAX,
            write_mask: u32::MAX,
            ops: StencilOps::default(),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct StencilState {
    pub test: bool,
    pub front: StencilFace,
    pub back: StencilFace,
    /// EXT_stencil_two_side has a back face of its own, which replaces `back` while it is on.
    pub two_side: bool,
    pub two_side_back: StencilFace,
    pub clear: i32,
}

impl StencilState {
    /// By `Face`.
    pub fn faces(&self) -> [&StencilFace; 2] {
        [&self.front, if self.two_side { &self.two_side_back } else { &self.back }]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DepthState {
    pub test: bool,
    pub comparison: Comparison,
    pub write: bool,
    pub clear: f64,
}

impl Default for DepthState {
    fn default() -> Self {
        Self { test: false, comparison: Comparison::Less, write: true, clear: 1.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BlendFactor {
    Zero,
    One,
    SourceColor,
    OneMinusSourceColor,
    DestinationColor,
    OneMinusDestinationColor,
    SourceAlpha,
    OneMinusSourceAlpha,
    DestinationAlpha,
    OneMinusDestinationAlpha,
    ConstantColor,
    OneMinusConstantColor,
    ConstantAlpha,
    OneMinusConstantAlpha,
    SourceAlphaSaturate,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BlendEquation {
    Add,
    Subtract,
    ReverseSubtract,
    Min,
    Max,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BlendFunction {
    pub equation: BlendEquation,
    pub source: BlendFactor,
    pub destination: BlendFactor,
}

impl BlendFunction {
    pub const REPLACE: Self =
        Self { equation: BlendEquation::Add, source: BlendFactor::One, destination: BlendFactor::Zero };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LogicOp {
    Clear,
    And,
    AndReverse,
    Copy,
    AndInverted,
    Noop,
    Xor,
    Or,
    Nor,
    Equivalent,
    Invert,
    OrReverse,
    CopyInverted,
    OrInverted,
    Nand,
    Set,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ColorState {
    pub alpha_test: bool,
    pub alpha_comparison: Comparison,
    pub alpha_reference: f32,
    pub blend: bool,
    pub blend_rgb: BlendFunction,
    pub blend_alpha: BlendFunction,
    pub blend_color: Vec4,
    /// It changes nothing: no buffer has fewer than 8 bits a channel.
    pub dither: bool,
    pub color_logic_op: bool,
    pub index_logic_op: bool,
    pub logic_op: LogicOp,
    pub write_mask: [bool; 4],
    pub index_write_mask: u32,
    pub clear: Vec4,
    pub clear_index: f32,
}

impl Default for ColorState {
    fn default() -> Self {
        Self {
            alpha_test: false,
            alpha_comparison: Comparison::Always,
            alpha_reference: 0.0,
            blend: false,
            blend_rgb: BlendFunction::REPLACE,
            blend_alpha: BlendFunction::REPLACE,
            blend_color: Vec4::ZERO,
            dither: true,
            color_logic_op: false,
            index_logic_op: false,
            logic_op: LogicOp::Copy,
            write_mask: [true; 4],
            index_write_mask: u32::MAX,
            clear: Vec4::ZERO,
            clear_index: 0.0,
        }
    }
}
