//! What is known about code before it is lowered: its cost, its jumps and the variables that it writes.

use std::rc::Rc;

use bitflags::bitflags;
use rustc_hash::FxHashSet;

use super::Lowering;
use crate::kernel::{Builder, Inst};
use crate::shader::glsl::limits::MAX_INLINED_NESTING;
use crate::shader::glsl::link::Module;
use crate::shader::glsl::log::{Result, bail};
use crate::shader::glsl::operation::{Argument, Operation};
use crate::shader::glsl::tree::{Direction, Initializer, Node, NodeId, NodeKind, Tree, VariableId};

pub const TEXTURE_COST: u32 = 60;
/// The iterations that a loop is taken to have.
const LOOP_FACTOR: u32 = 8;

bitflags! {
    /// A jump counts only while it leaves the code in question.
    #[derive(Clone, Copy, Default)]
    pub struct Traits: u8 {
        const BREAKS = 1;
        const CONTINUES = 1 << 1;
        const RETURNS = 1 << 2;
        const DISCARDS = 1 << 3;
        /// It has an index that is not a constant expression.
        const INDEXES = 1 << 4;
        /// It calls a function of the shader, or looks up a texture.
        const CALLS = 1 << 5;
    }
}

#[derive(Clone, Copy, Default)]
pub struct Summary {
    /// Roughly the instructions that running it takes.
    pub cost: u32,
    pub traits: Traits,
    /// With calls inlined.
    height: usize,
}

/// By node.
pub struct Summaries(Vec<Summary>);

impl std::ops::Index<NodeId> for Summaries {
    type Output = Summary;

    fn index(&self, node: NodeId) -> &Summary {
        &self.0[node.0]
    }
}

impl Summaries {
    pub fn new(module: &Module) -> Result<Self> {
        let tree = &module.tree;
        let mut summaries = Summaries(vec![Summary::default(); tree.nodes.len()]);
        let bodies = module.functions.iter().map(|&id| tree[id].defined().body);
        let initializers = module.active_globals().filter_map(|(_, variable)| match variable.initializer {
            Some(Initializer::Computed(node)) => Some(node),
            _ => None,
        });
        for root in bodies.chain(initializers) {
            if summaries.fill(tree, root).height > MAX_INLINED_NESTING {
                bail!(
                    None,
                    "with its functions inlined, the shader is nested deeper than the limit of {MAX_INLINED_NESTING}"
                );
            }
        }
        Ok(summaries)
    }

    /// The functions that the code calls are summed up already.
    fn fill(&mut self, tree: &Tree, id: NodeId) -> Summary {
        let node = &tree[id];
        let mut summary = Summary { cost: own_cost(tree, node), ..Summary::default() };
        for &operand in &node.operands {
            summary.include(self.fill(tree, operand));
        }
        match node.kind {
            NodeKind::Break => summary.traits |= Traits::BREAKS,
            NodeKind::Continue => summary.traits |= Traits::CONTINUES,
            NodeKind::Return => summary.traits |= Traits::RETURNS,
            NodeKind::Discard => summary.traits |= Traits::DISCARDS,
            NodeKind::Texture(_) => summary.traits |= Traits::CALLS,
            NodeKind::Index if tree.constant(node.operands[1]).is_none() => summary.traits |= Traits::INDEXES,
            NodeKind::Loop { .. } => {
                summary.cost = summary.cost.saturating_mul(LOOP_FACTOR);
                summary.traits -= Traits::BREAKS | Traits::CONTINUES;
            }
            NodeKind::Call(function) => {
                summary.include(self[tree[function].defined().body]);
                summary.traits = (summary.traits - Traits::RETURNS) | Traits::CALLS;
            }
            _ => {}
        }
        summary.height += 1;
        self.0[id.0] = summary;
        summary
    }
}

impl Summary {
    fn include(&mut self, part: Summary) {
        self.cost = self.cost.saturating_add(part.cost);
        self.traits |= part.traits;
        self.height = self.height.max(part.height);
    }
}

fn own_cost(tree: &Tree, node: &Node) -> u32 {
    let widest = node.operands.iter().map(|&operand| tree[operand].ty.size()).max().unwrap_or(0) as u32;
    match node.kind {
        NodeKind::Texture(_) => TEXTURE_COST,
        NodeKind::Operation(Operation::Construct) => 0,
        NodeKind::Operation(operation @ Operation::Builtin(_)) => measure(tree, node, operation),
        NodeKind::Operation(_) | NodeKind::Assign { operator: Some(_), .. } => widest,
        NodeKind::Index if tree.constant(node.operands[1]).is_none() => 4 * node.ty.size() as u32,
        NodeKind::Conditional => 2,
        _ => 0,
    }
}

/// Counts the instructions of an operation on arguments of which nothing is known.
fn measure(tree: &Tree, node: &Node, operation: Operation) -> u32 {
    let mut b = Builder::default();
    let unknown = |&operand: &NodeId| {
        let ty = &tree[operand].ty;
        Argument { ty, values: (0..ty.size()).map(|_| b.emit(Inst::Input(b.inst_count() as u32))).collect() }
    };
    let arguments: Vec<Argument> = node.operands.iter().map(unknown).collect();
    let before = b.inst_count();
    operation.apply(&mut b, &node.ty, &arguments);
    (b.inst_count() - before) as u32
}

impl Lowering<'_> {
    /// The variables from outside `root` that it, or a function that it calls, may write. They are in order.
    pub(super) fn written_variables(&mut self, root: NodeId) -> Result<Rc<[VariableId]>> {
        if let Some(known) = self.written.get(&root) {
            return Ok(known.clone());
        }
        let tree = self.tree;
        let (mut written, mut declared, mut called) = (Vec::new(), FxHashSet::default(), FxHashSet::default());
        let mut pending = vec![root];
        while let Some(code) = pending.pop() {
            for node in tree.descendants(code) {
                self.charge(1)?;
                match node.kind {
                    NodeKind::Declare(id) => declared.extend([id]),
                    NodeKind::Assign { .. } => written.extend(tree.root_variable(node.operands[0])),
                    NodeKind::Call(id) => {
                        let arguments = tree[id].parameters.iter().zip(&node.operands);
                        let outputs = arguments.filter(|(parameter, _)| parameter.direction != Direction::In);
                        written.extend(outputs.filter_map(|(_, &argument)| tree.root_variable(argument)));
                        if called.insert(id) {
                            let definition = tree[id].defined();
                            declared.extend(definition.parameters.iter().chain([&definition.result]));
                            pending.push(definition.body);
                        }
                    }
                    _ => {}
                }
            }
        }
        written.retain(|id| !declared.contains(id));
        written.sort_unstable();
        written.dedup();
        Ok(self.written.entry(root).or_insert(written.into()).clone())
    }

    pub(super) fn written_slots(&mut self, root: NodeId) -> Result<Vec<usize>> {
        let variables = self.written_variables(root)?;
        self.charge(variables.iter().map(|&id| self.tree[id].ty.size()).fold(0, usize::saturating_add))?;
        Ok(variables.iter().flat_map(|&id| self.slots_of(id)).collect())
    }
}
