//! The call graph: recursion, missing functions, and what can run.

use super::Module;
use crate::shader::glsl::log::{Result, bail};
use crate::shader::glsl::tree::{FunctionId, Initializer, NodeId, NodeKind, Storage, Tree};

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    NotYet,
    Open,
    Done,
}

/// A depth-first search with a stack of its own, since a chain of calls can be as long as the source.
struct Search<'a> {
    tree: &'a Tree,
    visits: Vec<Visit>,
    /// Callees before their callers.
    finished: Vec<FunctionId>,
}

fn callees(tree: &Tree, root: NodeId) -> impl Iterator<Item = FunctionId> {
    tree.descendants(root).filter_map(|node| if let NodeKind::Call(id) = node.kind { Some(id) } else { None })
}

impl Search<'_> {
    fn visit(&mut self, mut roots: Vec<FunctionId>) -> Result<()> {
        let mut path: Vec<(FunctionId, Vec<FunctionId>)> = Vec::new();
        loop {
            let Some(next) = path.last_mut().map_or(&mut roots, |(_, callees)| callees).pop() else {
                let Some((function, _)) = path.pop() else { return Ok(()) };
                self.visits[function.0] = Visit::Done;
                self.finished.push(function);
                continue;
            };
            match self.visits[next.0] {
                Visit::Open => bail!(None, "`{}` is recursive, which GLSL does not allow", self.tree[next].signature()),
                Visit::Done => {}
                Visit::NotYet => {
                    self.visits[next.0] = Visit::Open;
                    let definition = self.tree[next].definition.iter();
                    path.push((next, definition.flat_map(|definition| callees(self.tree, definition.body)).collect()));
                }
            }
        }
    }
}

/// Fills in the functions that can run, and the variables that they use.
pub fn trace(module: Module) -> Result<Module> {
    let tree = &module.tree;
    let mut is_active = vec![false; tree.variables.len()];
    let mut code = Vec::new();
    for &id in &tree.globals {
        if let Some(Initializer::Computed(node)) = tree[id].initializer {
            is_active[id.0] = true;
            code.push(node);
        }
        // A program may want to read such a uniform's value back.
        is_active[id.0] |= matches!(tree[id].storage, Storage::Uniform) && tree[id].initializer.is_some();
    }

    let mut search = Search { tree, visits: vec![Visit::NotYet; tree.functions.len()], finished: Vec::new() };
    search.visit(code.iter().flat_map(|&node| callees(tree, node)).chain([module.main]).collect())?;
    let functions = search.finished.clone();
    // Recursion is an error even where it cannot run.
    search.visit((0..tree.functions.len()).map(FunctionId).collect())?;

    for &id in &functions {
        match &tree[id].definition {
            Some(definition) => code.push(definition.body),
            None => bail!(None, "`{}` is called, but no {} shader defines it", tree[id].signature(), module.stage),
        }
    }
    let mut reaches = vec![0; tree.variables.len()];
    let mut note_use = |node: NodeId, reach: usize| {
        if let NodeKind::Variable(id) = tree[node].kind {
            (is_active[id.0], reaches[id.0]) = (true, reaches[id.0].max(reach));
        }
    };
    for root in code {
        note_use(root, usize::MAX);
        for node in tree.descendants(root) {
            let index = matches!(node.kind, NodeKind::Index).then(|| tree.constant(node.operands[1])).flatten();
            let reach = index.map_or(usize::MAX, |index| (index[0] as usize).saturating_add(1));
            node.operands.iter().for_each(|&operand| note_use(operand, reach));
        }
    }
    Ok(Module { functions, is_active, reaches, ..module })
}
