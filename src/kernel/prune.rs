//! Dead-code removal, regions and cells included.

use super::ir::{Code, Inst, Value};

/// The control instructions of one `if` or loop.
struct Region {
    parent: Option<usize>,
    is_loop: bool,
    controls: Vec<Value>,
    live: bool,
}

/// What must stay for an instruction to mean the same.
struct Structure {
    regions: Vec<Region>,
    region_of: Vec<Option<usize>>,
    sets_of_cell: Vec<Vec<Value>>,
}

impl Structure {
    fn new(insts: &[Inst], cell_count: u32) -> Self {
        let mut regions: Vec<Region> = Vec::new();
        let mut region_of = Vec::with_capacity(insts.len());
        let mut sets_of_cell = vec![Vec::new(); cell_count as usize];
        let mut open = None;
        for (value, inst) in (0..).map(Value).zip(insts) {
            region_of.push(open);
            match *inst {
                Inst::IfAny(_) | Inst::Loop => {
                    let is_loop = *inst == Inst::Loop;
                    regions.push(Region { parent: open, is_loop, controls: vec![value], live: false });
                    open = Some(regions.len() - 1);
                }
                Inst::Else | Inst::EndIf | Inst::EndLoop => {
                    let region = &mut regions[open.expect("a region is open")];
                    region.controls.push(value);
                    if *inst != Inst::Else {
                        open = region.parent;
                    }
                }
                Inst::BreakUnlessAny(_) => {
                    let innermost_loop = std::iter::successors(open, |&region| regions[region].parent)
                        .find(|&region| regions[region].is_loop)
                        .expect("a loop is open");
                    regions[innermost_loop].controls.push(value);
                }
                Inst::Set(cell, _) => sets_of_cell[cell.index()].push(value),
                _ => {}
            }
        }
        Self { regions, region_of, sets_of_cell }
    }
}

fn find_live(insts: &[Inst], cell_count: u32, results: &[Value]) -> Vec<bool> {
    let mut structure = Structure::new(insts, cell_count);
    let mut live = vec![false; insts.len()];
    let has_effect = |value: &Value| matches!(insts[value.index()], Inst::Store { .. } | Inst::Count(_));
    let mut pending: Vec<Value> = (0..insts.len() as u32).map(Value).filter(has_effect).collect();
    pending.extend(results);
    while let Some(value) = pending.pop() {
        if std::mem::replace(&mut live[value.index()], true) {
            continue;
        }
        let inst = insts[value.index()];
        inst.for_each_operand(|operand| pending.push(operand));
        match inst {
            Inst::Get(cell) => pending.append(&mut structure.sets_of_cell[cell.index()]),
            Inst::Set(..)
            | Inst::Store { .. }
            | Inst::Count(_)
            | Inst::IfAny(_)
            | Inst::Loop
            | Inst::BreakUnlessAny(_) => {
                if let Some(region) = structure.region_of[value.index()].map(|index| &mut structure.regions[index])
                    && !std::mem::replace(&mut region.live, true)
                {
                    pending.extend(&region.controls);
                }
            }
            _ => {}
        }
    }
    live
}

pub(super) fn prune(insts: &[Inst], cell_count: u32, results: &[Value]) -> Code {
    let live = find_live(insts, cell_count, results);
    let mut kept = Vec::new();
    let mut renamed = Vec::with_capacity(insts.len());
    for (inst, live) in insts.iter().zip(live) {
        renamed.push(Value(kept.len() as u32));
        if live {
            kept.push(inst.map_operands(|operand| renamed[operand.index()]));
        }
    }
    Code { insts: kept, cell_count, results: results.iter().map(|result| renamed[result.index()]).collect() }
}
