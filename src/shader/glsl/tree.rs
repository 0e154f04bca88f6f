//! The typed tree that the checker makes and the linker lowers.
//!
//! Nodes live in one list and refer to each other by number, so dropping a deep tree needs no stack.

use std::ops::{Index, IndexMut};
use std::sync::Arc;

use smallvec::SmallVec;

use super::builtin::TextureFunction;
use super::lexer::Name;
use super::operation::{BinaryOp, Operation};
use super::types::{Type, signature};
use crate::shader::{Input, Output, StateVar};

/// The bits of each scalar.
pub type Constant = Arc<[u32]>;
/// The components that a swizzle picks.
pub type Swizzle = SmallVec<[u8; 4]>;

#[derive(Clone, Debug, Default)]
pub struct Tree {
    pub nodes: Vec<Node>,
    pub variables: Vec<Variable>,
    pub functions: Vec<Function>,
    /// In the order in which their initializers run.
    pub globals: Vec<VariableId>,
}

macro_rules! ids {
    ($($id:ident => $list:ident: $item:ty),*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $id(pub usize);

        impl Index<$id> for Tree {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$list[id.0]
            }
        }

        impl IndexMut<$id> for Tree {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$list[id.0]
            }
        }
    )*};
}
ids!(NodeId => nodes: Node, VariableId => variables: Variable, FunctionId => functions: Function);

impl Tree {
    pub fn add_variable(&mut self, variable: Variable) -> VariableId {
        self.variables.push(variable);
        VariableId(self.variables.len() - 1)
    }

    pub fn add_function(&mut self, function: Function) -> FunctionId {
        self.functions.push(function);
        FunctionId(self.functions.len() - 1)
    }

    pub fn constant(&self, node: NodeId) -> Option<&Constant> {
        if let NodeKind::Constant(constant) = &self[node].kind { Some(constant) } else { None }
    }

    /// The variable that `node` names, or names a part of.
    pub fn root_variable(&self, mut node: NodeId) -> Option<VariableId> {
        loop {
            match self[node].kind {
                NodeKind::Variable(variable) => return Some(variable),
                NodeKind::Member { .. } | NodeKind::Swizzle(_) | NodeKind::Index => node = self[node].operands[0],
                _ => return None,
            }
        }
    }

    /// `root` and every node below it. Calls are not followed.
    pub fn descendants(&self, root: NodeId) -> impl Iterator<Item = &Node> {
        let mut pending = vec![root];
        std::iter::from_fn(move || {
            let node = &self[pending.pop()?];
            pending.extend(&node.operands);
            Some(node)
        })
    }
}

/// An expression, or a statement, which is an expression of type `void`.
#[derive(Clone, Debug)]
pub struct Node {
    pub kind: NodeKind,
    pub ty: Type,
    pub operands: SmallVec<[NodeId; 3]>,
}

/// The comments give the operands.
#[derive(Clone, Debug)]
pub enum NodeKind {
    Constant(Constant),
    Variable(VariableId),
    /// The struct.
    Member {
        offset: usize,
    },
    /// The vector.
    Swizzle(Swizzle),
    /// The array, matrix or vector, and the index.
    Index,
    /// The arguments, as for `Texture` and `Call`.
    Operation(Operation),
    Texture(TextureFunction),
    Call(FunctionId),
    /// The target and the value.
    Assign {
        operator: Option<BinaryOp>,
        yields_old_value: bool,
    },
    /// The condition and both branches. It stands for `if`, `?:`, `&&` and `||`.
    Conditional,
    /// A scope's statements, or the parts of a comma expression, which has the value of the last.
    Block,
    /// Brings a variable to life, set to zero, until the end of the block.
    Declare(VariableId),
    /// The condition, the step and the body.
    Loop {
        tests_first: bool,
    },
    Break,
    Continue,
    /// An assignment to the function's result variable comes before it.
    Return,
    Discard,
}

/// What each scalar of a global variable is to the pipeline.
#[derive(Clone, Debug)]
pub enum Binding {
    Inputs(Arc<[Input]>),
    Outputs(Arc<[Output]>),
    /// A state variable and one of its four components.
    State(Arc<[(StateVar, u8)]>),
    /// The program's uniform words, from this one on.
    Uniforms(usize),
}

#[derive(Clone, Debug)]
pub enum Storage {
    /// Local or global, with nothing outside the shader to see it.
    Private,
    Const(Constant),
    Attribute,
    Uniform,
    Varying,
    /// A built-in variable, or one that the linker has given its place.
    Bound(Binding),
}

#[derive(Clone, Debug)]
pub enum Initializer {
    Constant(Constant),
    /// Runs before `main`.
    Computed(NodeId),
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: Name,
    pub ty: Type,
    pub storage: Storage,
    /// Of a global.
    pub initializer: Option<Initializer>,
    /// One more than the highest constant index of an array without a size.
    pub implicit_length: usize,
    pub is_read_only: bool,
    pub is_invariant: bool,
    pub is_centroid: bool,
    /// Whether the text names it in an expression, whether or not that ever runs.
    pub is_mentioned: bool,
    pub is_assigned: bool,
}

impl Variable {
    pub fn new(name: Name, ty: Type, storage: Storage) -> Self {
        Variable {
            name,
            ty,
            storage,
            initializer: None,
            implicit_length: 0,
            is_read_only: false,
            is_invariant: false,
            is_centroid: false,
            is_mentioned: false,
            is_assigned: false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    In,
    Out,
    InOut,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub ty: Type,
    pub direction: Direction,
    pub is_const: bool,
}

#[derive(Clone, Debug)]
pub struct Function {
    pub name: Name,
    pub parameters: Vec<Parameter>,
    pub result: Type,
    pub definition: Option<Definition>,
}

impl Function {
    pub fn parameter_types(&self) -> impl Iterator<Item = &Type> {
        self.parameters.iter().map(|parameter| &parameter.ty)
    }

    /// For functions that the linker found can run.
    pub fn defined(&self) -> &Definition {
        self.definition.as_ref().expect("the linker rejects calls of undefined functions")
    }

    pub fn has_directions_of(&self, other: &Function) -> bool {
        self.parameters.iter().zip(&other.parameters).all(|(a, b)| a.direction == b.direction)
    }

    pub fn signature(&self) -> String {
        signature(&self.name, self.parameter_types())
    }
}

#[derive(Clone, Debug)]
pub struct Definition {
    pub parameters: Vec<VariableId>,
    pub result: VariableId,
    pub body: NodeId,
}
