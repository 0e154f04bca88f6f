//! Turns a stage's typed tree into kernel IR: calls are inlined, values taken apart into scalars, and branches become
//! lane masks.
//!
//! A variable is a run of slots, each holding the SSA value that it has now. Assignments ignore the mask: the arms of
//! a branch are lowered one after the other from the same slots, and `select` joins what they changed. So constants
//! and uniforms stay what they are inside an arm. Lanes that jump leave their values with the jump's `Exit`.

mod branch;
mod call;
mod exit;
mod loops;
mod place;
mod slots;
mod summary;

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use self::exit::{Exits, Jump};
use self::place::Tables;
use self::slots::Slots;
use self::summary::Summaries;
use super::limits::{MAX_INSTRUCTIONS, MAX_WORK};
use super::link::{Module, SamplerUniform};
use super::log::{Result, bail};
use super::operation::{Argument, BinaryOp, Values};
use super::tree::{Binding, Initializer, Node, NodeId, NodeKind, Storage, Tree, Variable, VariableId};
use crate::kernel::Value;
use crate::shader::{Input, Output, Program, ProgramBuilder, Varying};

pub fn lower(module: &Module, words: Range<usize>, samplers: &[SamplerUniform]) -> Result<Program> {
    let mut b = ProgramBuilder::new(words.len() as u32);
    let mut lowering = Lowering {
        tree: &module.tree,
        summaries: Summaries::new(module)?,
        first_word: words.start,
        samplers,
        mask: b.constant(true),
        exits: Exits::new(&mut b),
        b,
        slots: Slots::default(),
        first_slots: vec![0; module.tree.variables.len()],
        tables: Tables::default(),
        written: FxHashMap::default(),
        open_regions: 0,
        open_loops: 0,
        work: 0,
    };
    lowering.start_globals(module)?;
    lowering.call(module.main, &[])?;
    lowering.emit_outputs(module);
    Ok(lowering.b.finish())
}

struct Lowering<'a> {
    tree: &'a Tree,
    summaries: Summaries,
    /// The program's uniform word that is this stage's word 0.
    first_word: usize,
    samplers: &'a [SamplerUniform],
    b: ProgramBuilder,
    slots: Slots,
    /// By variable. There is no recursion, so each has one instance at a time.
    first_slots: Vec<usize>,
    /// The lanes that get here. The constant false means that nothing more needs lowering on this path.
    mask: Value,
    exits: Exits,
    tables: Tables,
    /// The answers of `written_variables`.
    written: FxHashMap<NodeId, Rc<[VariableId]>>,
    open_regions: usize,
    open_loops: usize,
    work: usize,
}

impl<'a> Lowering<'a> {
    fn charge(&mut self, work: usize) -> Result<()> {
        self.work = self.work.saturating_add(work);
        if self.work > MAX_WORK || self.b.inst_count() > MAX_INSTRUCTIONS {
            bail!(
                None,
                "with its functions inlined, the shader exceeds the limit of {MAX_INSTRUCTIONS} instructions or {MAX_WORK} scalar moves"
            );
        }
        Ok(())
    }

    fn is_false(&self, mask: Value) -> bool {
        self.b.constant_bits(mask) == Some(0)
    }

    /// Gives a variable new slots, set to zero.
    fn declare(&mut self, id: VariableId) -> Result<usize> {
        let size = self.tree[id].ty.size();
        self.charge(size)?;
        self.first_slots[id.0] = self.slots.allocate(size, self.b.constant(0));
        Ok(self.first_slots[id.0])
    }

    fn slots_of(&self, id: VariableId) -> Range<usize> {
        self.first_slots[id.0]..self.first_slots[id.0] + self.tree[id].ty.size()
    }

    fn start_globals(&mut self, module: &'a Module) -> Result<()> {
        let own: Vec<_> = module.active_globals().filter(|(_, variable)| has_slots(variable)).collect();
        for &(id, variable) in &own {
            let first = self.declare(id)?;
            let values: Values = match (&variable.initializer, &variable.storage) {
                (Some(Initializer::Constant(bits)), _) => bits.iter().map(|&bits| self.b.constant(bits)).collect(),
                (_, Storage::Bound(Binding::Outputs(outputs))) => {
                    outputs[..variable.ty.size()].iter().map(|&output| self.unwritten_value(output)).collect()
                }
                _ => continue,
            };
            self.slots.initialize(first, &values);
        }
        for &(id, variable) in &own {
            if let Some(Initializer::Computed(node)) = variable.initializer {
                let values = self.evaluate(node)?;
                self.slots.initialize(self.first_slots[id.0], &values);
            }
        }
        self.slots.watch_writes();
        Ok(())
    }

    fn unwritten_value(&mut self, output: Output) -> Value {
        match output {
            Output::Depth => self.b.input(Input::FragCoord(2)),
            // The fixed function divides by q, which shaders that set only s and t leave alone.
            Output::Varying(Varying::TexCoord(_), 3) => self.b.constant(1.0),
            _ => self.b.constant(0.0),
        }
    }

    fn emit_outputs(&mut self, module: &Module) {
        for (id, variable) in module.active_globals() {
            let Storage::Bound(Binding::Outputs(outputs)) = &variable.storage else { continue };
            let slots: Vec<usize> = self.slots_of(id).collect();
            for (slots, outputs) in slots.chunks(4).zip(outputs.chunks(4)) {
                // A built-in variable or element that nothing writes is no output.
                if !variable.name.starts_with("gl_") || slots.iter().any(|&slot| self.slots.was_written(slot)) {
                    slots.iter().zip(outputs).for_each(|(&slot, &output)| self.b.output(output, self.slots[slot]));
                }
            }
        }
        if !self.is_false(self.exits.discarded()) {
            self.b.output(Output::Discard, self.exits.discarded());
        }
    }

    fn evaluate(&mut self, id: NodeId) -> Result<Values> {
        let node = &self.tree[id];
        self.charge(node.ty.size() + 1)?;
        match node.kind {
            NodeKind::Constant(_)
            | NodeKind::Variable(_)
            | NodeKind::Member { .. }
            | NodeKind::Swizzle(_)
            | NodeKind::Index => {
                let place = self.place(id)?;
                return self.read(&place);
            }
            NodeKind::Operation(operation) => {
                let arguments = self.arguments(&node.operands)?;
                return Ok(operation.apply(&mut self.b, &node.ty, &arguments));
            }
            NodeKind::Texture(function) => return self.texture(function, &node.operands),
            NodeKind::Call(function) => return self.call(function, &node.operands),
            NodeKind::Assign { operator, yields_old_value } => return self.assign(node, operator, yields_old_value),
            NodeKind::Conditional => return self.conditional(node),
            NodeKind::Block => return self.block(id),
            NodeKind::Declare(variable) => self.declare(variable).map(drop)?,
            NodeKind::Loop { tests_first } => self.lower_loop(id, tests_first)?,
            NodeKind::Break => self.jump(Jump::Break)?,
            NodeKind::Continue => self.jump(Jump::Continue)?,
            NodeKind::Return => self.jump(Jump::Return)?,
            NodeKind::Discard => self.discard(),
        }
        Ok(Values::new())
    }

    fn argument(&mut self, node: NodeId) -> Result<Argument<'a>> {
        Ok(Argument { values: self.evaluate(node)?, ty: &self.tree[node].ty })
    }

    fn arguments(&mut self, nodes: &[NodeId]) -> Result<Vec<Argument<'a>>> {
        nodes.iter().map(|&node| self.argument(node)).collect()
    }

    fn assign(&mut self, node: &'a Node, operator: Option<BinaryOp>, yields_old_value: bool) -> Result<Values> {
        let target = self.place(node.operands[0])?;
        let value = self.argument(node.operands[1])?;
        let Some(operator) = operator else {
            self.write(&target, &value.values)?;
            return Ok(value.values);
        };
        let old = Argument { ty: &node.ty, values: self.read(&target)? };
        let new = operator.apply(&mut self.b, &old, &value);
        self.write(&target, &new)?;
        Ok(if yields_old_value { old.values } else { new })
    }
}

/// Whether the shader keeps the variable's value itself.
fn has_slots(variable: &Variable) -> bool {
    !matches!(variable.storage, Storage::Bound(Binding::Inputs(_) | Binding::State(_) | Binding::Uniforms(_)))
}
