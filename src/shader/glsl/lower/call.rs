//! Calls: the shader's own functions, which are inlined, and texture look-ups.

use super::Lowering;
use super::exit::Jump;
use super::summary::{TEXTURE_COST, Traits};
use crate::shader::Lookup;
use crate::shader::glsl::builtin::TextureFunction;
use crate::shader::glsl::log::Result;
use crate::shader::glsl::operation::{Argument, Operation, Values};
use crate::shader::glsl::tree::{Direction, FunctionId, NodeId};

impl Lowering<'_> {
    pub(super) fn call(&mut self, id: FunctionId, arguments: &[NodeId]) -> Result<Values> {
        let tree = self.tree;
        let (function, definition) = (&tree[id], tree[id].defined());

        // All arguments come before any parameter, since one of them may call this function too.
        let (mut inputs, mut outputs) = (Vec::new(), Vec::new());
        for ((parameter, &variable), &argument) in function.parameters.iter().zip(&definition.parameters).zip(arguments)
        {
            if parameter.direction == Direction::In {
                inputs.push(self.evaluate(argument)?);
                continue;
            }
            let place = self.place(argument)?;
            inputs.push(if parameter.direction == Direction::InOut { self.read(&place)? } else { Values::new() });
            outputs.push((variable, place, &tree[argument].ty));
        }
        let result = self.declare(definition.result)?;
        for (&variable, values) in definition.parameters.iter().zip(inputs) {
            let first = self.declare(variable)?;
            self.slots.initialize(first, &values);
        }

        self.function_body(definition.body)?;

        for (variable, place, target_type) in outputs {
            let ty = &tree[variable].ty;
            let given = Argument { ty, values: self.slots.run(self.first_slots[variable.0], ty.size()).into() };
            let converted = Operation::Construct.apply(&mut self.b, target_type, &[given]);
            self.write(&place, &converted)?;
        }
        let values = self.slots.run(result, function.result.size()).into();
        self.slots.release_from(result);
        Ok(values)
    }

    fn function_body(&mut self, body: NodeId) -> Result<()> {
        if !self.summaries[body].traits.contains(Traits::RETURNS) {
            return self.evaluate(body).map(drop);
        }
        let (entry, slots) = (self.mask, self.written_slots(body)?);
        self.with_exit(Jump::Return, slots, |this| this.evaluate(body).map(drop))?;
        self.mask = entry;
        Ok(())
    }

    /// A sampler's value is its index in the stage's list. If that is not constant, each possible one gets a branch.
    pub(super) fn texture(&mut self, function: TextureFunction, operands: &[NodeId]) -> Result<Values> {
        let arguments = self.arguments(operands)?;
        let chosen = arguments[0].values[0];
        let (coordinates, lod) = function.operands(&mut self.b, &arguments[1..]);
        let lookup = |sampler: usize| Lookup { sampler: sampler as u8, kind: function.sampler.kind, coordinates, lod };
        self.with_result(4, |this, result| {
            let samplers = this.samplers;
            for index in (0..samplers.len()).filter(|&index| samplers[index].sampler == function.sampler) {
                let is_chosen = this.b.int_equal(chosen, index as u32);
                if !this.is_false(is_chosen) {
                    this.only_if(is_chosen, TEXTURE_COST, |this| {
                        this.slots.initialize(result, &this.b.sample(lookup(index)));
                        Ok(())
                    })?;
                }
            }
            Ok(())
        })
    }
}
