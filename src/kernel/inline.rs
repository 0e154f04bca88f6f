//! Copies finished code into another builder, filling in what it left abstract.

use super::builder::Builder;
use super::ir::{Cell, Code, Inst, Value};

/// Supplies the inputs and calls of inlined code.
pub trait Environment {
    fn builder(&mut self) -> &mut Builder;
    fn input(&mut self, id: u32) -> Value;
    fn call(&mut self, site: u32, arguments: &[Value]) -> [Value; 4];
}

impl Code {
    /// Gives the code's results. Its uniform words keep their numbers.
    pub fn inline(&self, environment: &mut impl Environment) -> Vec<Value> {
        let cells: Vec<Cell> = (0..self.cell_count).map(|_| environment.builder().unset_cell()).collect();
        let nothing = environment.builder().constant(0);
        let mut values: Vec<Value> = Vec::with_capacity(self.insts.len());
        let mut call_results = rustc_hash::FxHashMap::default();
        for (index, &inst) in self.insts.iter().enumerate() {
            let value = match inst {
                Inst::Input(id) => environment.input(id),
                Inst::Arguments(..) => nothing,
                Inst::Call { site, arguments } => {
                    let arguments: Vec<Value> = self.arguments(arguments).iter().map(|a| values[a.index()]).collect();
                    call_results.insert(index, environment.call(site, &arguments));
                    nothing
                }
                Inst::CallResult(call, result) => call_results[&call.index()][usize::from(result)],
                Inst::Get(cell) => environment.builder().get(cells[cell.index()]),
                Inst::Set(cell, value) => {
                    environment.builder().emit(Inst::Set(cells[cell.index()], values[value.index()]))
                }
                _ => environment.builder().emit(inst.map_operands(|operand| values[operand.index()])),
            };
            values.push(value);
        }
        self.results.iter().map(|result| values[result.index()]).collect()
    }

    fn arguments(&self, mut list: Value) -> Vec<Value> {
        let mut arguments = Vec::new();
        while let Inst::Arguments(earlier, last) = self.insts[list.index()] {
            arguments.push(last);
            list = earlier;
        }
        arguments.push(list);
        arguments.reverse();
        arguments
    }
}
