//! The matrix stacks.

use glam::{Mat4, Vec4};

use super::{matrix_math, stack};
use crate::gl::prelude::*;
use crate::render::limits::{PROGRAM_MATRICES, TEXTURE_UNITS};

const MAX_MAIN_DEPTH: usize = 32;
/// Of the texture, colour and program stacks.
const MAX_OTHER_DEPTH: usize = 10;

#[derive(Clone, Copy, Default)]
pub enum MatrixMode {
    #[default]
    Modelview,
    Projection,
    /// Of whichever unit is active when a command comes.
    Texture,
    Color,
    Program(usize),
}

impl EnumMap for MatrixMode {
    fn from_gl(value: GLenum) -> Option<Self> {
        match value {
            GL_MODELVIEW => Some(Self::Modelview),
            GL_PROJECTION => Some(Self::Projection),
            GL_TEXTURE => Some(Self::Texture),
            GL_COLOR => Some(Self::Color),
            _ => enum_index(value, GL_MATRIX0_ARB, PROGRAM_MATRICES).map(Self::Program),
        }
    }

    fn to_gl(self) -> GLenum {
        match self {
            Self::Modelview => GL_MODELVIEW,
            Self::Projection => GL_PROJECTION,
            Self::Texture => GL_TEXTURE,
            Self::Color => GL_COLOR,
            Self::Program(index) => GL_MATRIX0_ARB + index as GLenum,
        }
    }
}

#[derive(Clone, Copy)]
enum Stack {
    Modelview,
    Projection,
    Color,
    Texture(usize),
    Program(usize),
}

impl Stack {
    const COUNT: usize = Self::Program(PROGRAM_MATRICES).index();

    const fn index(self) -> usize {
        match self {
            Self::Modelview => 0,
            Self::Projection => 1,
            Self::Color => 2,
            Self::Texture(unit) => 3 + unit,
            Self::Program(index) => 3 + TEXTURE_UNITS + index,
        }
    }

    fn max_depth(self) -> usize {
        if matches!(self, Self::Modelview | Self::Projection) { MAX_MAIN_DEPTH } else { MAX_OTHER_DEPTH }
    }
}

/// The tops of the stacks are in the `RenderState`, but for the colour matrix.
#[derive(Default)]
pub struct Matrices {
    pub mode: MatrixMode,
    color: Mat4,
    below_top: [Vec<Mat4>; Stack::COUNT],
}

pub const TOPIC: Topic = Topic {
    state: state_table!(|context| {
        GL_MATRIX_MODE => context.fixed.matrices.mode,
        GL_MODELVIEW_MATRIX => *context.top(Stack::Modelview),
        GL_PROJECTION_MATRIX => *context.top(Stack::Projection),
        GL_TEXTURE_MATRIX => *context.top(context.texture_stack()?),
        GL_COLOR_MATRIX => *context.top(Stack::Color),
        GL_CURRENT_MATRIX_ARB => *context.top(context.current_stack()?),
        GL_TRANSPOSE_MODELVIEW_MATRIX => context.top(Stack::Modelview).transpose(),
        GL_TRANSPOSE_PROJECTION_MATRIX => context.top(Stack::Projection).transpose(),
        GL_TRANSPOSE_TEXTURE_MATRIX => context.top(context.texture_stack()?).transpose(),
        GL_TRANSPOSE_COLOR_MATRIX => context.top(Stack::Color).transpose(),
        GL_TRANSPOSE_CURRENT_MATRIX_ARB => context.top(context.current_stack()?).transpose(),
        GL_MODELVIEW_STACK_DEPTH => context.stack_depth(Stack::Modelview),
        GL_PROJECTION_STACK_DEPTH => context.stack_depth(Stack::Projection),
        GL_TEXTURE_STACK_DEPTH => context.stack_depth(context.texture_stack()?),
        GL_COLOR_MATRIX_STACK_DEPTH => context.stack_depth(Stack::Color),
        GL_CURRENT_MATRIX_STACK_DEPTH_ARB => context.stack_depth(context.current_stack()?),
        GL_MAX_MODELVIEW_STACK_DEPTH | GL_MAX_PROJECTION_STACK_DEPTH => MAX_MAIN_DEPTH,
        GL_MAX_TEXTURE_STACK_DEPTH | GL_MAX_COLOR_MATRIX_STACK_DEPTH => MAX_OTHER_DEPTH,
        GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB => MAX_OTHER_DEPTH,
        GL_MAX_PROGRAM_MATRICES_ARB => PROGRAM_MATRICES,
    }),
    ..Topic::EMPTY
};

fn check_apart(first: (&str, f64), second: (&str, f64)) -> Result<()> {
    if first.1 == second.1 { Err(invalid_value!("{} and {} are both {}", first.0, second.0, first.1)) } else { Ok(()) }
}

/// A view volume that is not flat.
fn volume(low: [f64; 3], high: [f64; 3]) -> Result<matrix_math::Volume> {
    check_apart(("left", low[0]), ("right", high[0]))?;
    check_apart(("bottom", low[1]), ("top", high[1]))?;
    check_apart(("zNear", low[2]), ("zFar", high[2]))?;
    Ok(matrix_math::Volume { low: low.into(), high: high.into() })
}

impl Context {
    pub fn color_matrix(&self) -> Mat4 {
        self.fixed.matrices.color
    }

    pub fn matrix_mode(&mut self, mode: GLenum) -> Result<()> {
        self.fixed.matrices.mode = MatrixMode::parse("mode", mode)?;
        Ok(())
    }

    pub fn push_matrix(&mut self) -> Result<()> {
        let stack = self.current_stack()?;
        stack::check_room(self.stack_depth(stack), stack.max_depth())?;
        let top = *self.top(stack);
        self.fixed.matrices.below_top[stack.index()].push(top);
        Ok(())
    }

    pub fn pop_matrix(&mut self) -> Result<()> {
        let stack = self.current_stack()?;
        let matrix = stack::pop(&mut self.fixed.matrices.below_top[stack.index()])?;
        self.set_top(stack, matrix);
        Ok(())
    }

    pub fn load_identity(&mut self) -> Result<()> {
        self.load_matrix(Mat4::IDENTITY)
    }

    pub fn load_matrix(&mut self, matrix: Mat4) -> Result<()> {
        self.change_matrix(|_| matrix)
    }

    pub fn mult_matrix(&mut self, matrix: Mat4) -> Result<()> {
        self.change_matrix(|top| top * matrix)
    }

    pub fn translate(&mut self, x: f32, y: f32, z: f32) -> Result<()> {
        self.change_matrix(|top| Mat4 { w_axis: top * Vec4::new(x, y, z, 1.0), ..top })
    }

    pub fn scale(&mut self, x: f32, y: f32, z: f32) -> Result<()> {
        self.change_matrix(|top| Mat4::from_cols(top.x_axis * x, top.y_axis * y, top.z_axis * z, top.w_axis))
    }

    pub fn rotate(&mut self, degrees: f64, x: f64, y: f64, z: f64) -> Result<()> {
        self.mult_matrix(matrix_math::rotation(degrees, [x, y, z].into()))
    }

    pub fn frustum(&mut self, left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> Result<()> {
        if near <= 0.0 || far <= 0.0 {
            return Err(invalid_value!("zNear and zFar must be positive, and are {near} and {far}"));
        }
        self.mult_matrix(volume([left, bottom, near], [right, top, far])?.perspective())
    }

    pub fn ortho(&mut self, left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> Result<()> {
        self.mult_matrix(volume([left, bottom, near], [right, top, far])?.orthographic())
    }

    #[inline]
    fn change_matrix(&mut self, change: impl FnOnce(Mat4) -> Mat4) -> Result<()> {
        let stack = self.current_stack()?;
        self.set_top(stack, change(*self.top(stack)));
        Ok(())
    }

    #[inline]
    fn current_stack(&self) -> Result<Stack> {
        match self.fixed.matrices.mode {
            MatrixMode::Modelview => Ok(Stack::Modelview),
            MatrixMode::Projection => Ok(Stack::Projection),
            MatrixMode::Texture => self.texture_stack(),
            MatrixMode::Color => Ok(Stack::Color),
            MatrixMode::Program(index) => Ok(Stack::Program(index)),
        }
    }

    fn texture_stack(&self) -> Result<Stack> {
        self.active_coordinate_unit().map(Stack::Texture)
    }

    fn stack_depth(&self, stack: Stack) -> usize {
        self.fixed.matrices.below_top[stack.index()].len() + 1
    }

    #[inline]
    fn top(&self, stack: Stack) -> &Mat4 {
        match stack {
            Stack::Modelview => &self.state.modelview,
            Stack::Projection => &self.state.projection,
            Stack::Color => &self.fixed.matrices.color,
            Stack::Texture(unit) => &self.state.texture_matrices[unit],
            Stack::Program(index) => &self.state.program_matrices[index],
        }
    }

    fn set_top(&mut self, stack: Stack, matrix: Mat4) {
        if *self.top(stack) == matrix {
            return;
        }
        self.flush_vertices();
        match stack {
            Stack::Modelview => *self.state.modelview = matrix,
            Stack::Projection => *self.state.projection = matrix,
            Stack::Color => self.fixed.matrices.color = matrix,
            Stack::Texture(unit) => self.state.texture_matrices[unit] = matrix,
            Stack::Program(index) => self.state.program_matrices[index] = matrix,
        }
    }
}
