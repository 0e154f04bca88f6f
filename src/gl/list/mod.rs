//! Display lists: their names, and compiling them.

mod call;

use std::sync::Arc;

use super::prelude::*;

const MAX_NESTING: u32 = 64;
/// Each generated name takes memory, so wider ranges are not available.
const MAX_RANGE: usize = 1 << 24;

type Action = Box<dyn Fn(&mut Context) -> Result<()> + Send + Sync>;

pub struct Node {
    command: &'static str,
    action: Action,
}

/// Immutable, so that a list can be replaced or deleted while it runs. The box saves copying the nodes at `glEndList`.
pub type DisplayList = Arc<Box<[Node]>>;

#[derive(Default)]
pub struct ListState {
    open: Option<OpenList>,
    base: GLuint,
    depth: u32,
    /// The calls that were nested too deeply since the outermost began.
    overflows: u64,
}

struct OpenList {
    name: GLuint,
    mode: ListMode,
    nodes: Vec<Node>,
    out_of_memory: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum ListMode {
    Compile,
    CompileAndExecute,
}

enum_map!(ListMode { GL_COMPILE => Compile, GL_COMPILE_AND_EXECUTE => CompileAndExecute });

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { lists, .. }| {
        GL_LIST_BASE => lists.base,
        GL_LIST_INDEX => lists.open.as_ref().map_or(0, |list| list.name),
        GL_LIST_MODE => lists.open.as_ref().map_or(0, |list| list.mode.to_gl()),
        GL_MAX_LIST_NESTING => MAX_NESTING,
    }),
    save: |context, mask| {
        save_group(mask & GL_LIST_BIT, || context.lists.base, |context, base| context.lists.base = base)
    },
    ..Topic::EMPTY
};

impl Context {
    pub fn gen_lists(&mut self, range: GLsizei) -> Result<GLuint> {
        if !(1..=MAX_RANGE).contains(&non_negative("range", range)?) {
            return Ok(0);
        }
        let empty = DisplayList::default();
        Ok(self.shared.lists.lock().insert_range(range as GLuint, || empty.clone())?.unwrap_or(0))
    }

    pub fn delete_lists(&mut self, first: GLuint, range: GLsizei) -> Result<()> {
        non_negative("range", range)?;
        self.shared.lists.lock().remove_range(first, range as GLuint);
        Ok(())
    }

    pub fn is_list(&mut self, name: GLuint) -> Result<bool> {
        Ok(self.shared.lists.lock().get(name).is_some())
    }

    pub fn new_list(&mut self, name: GLuint, mode: GLenum) -> Result<()> {
        if name == 0 {
            return Err(invalid_value!("list cannot be 0"));
        }
        let mode = ListMode::parse("mode", mode)?;
        if let Some(list) = &self.lists.open {
            return Err(invalid_operation!("list {} is still being compiled", list.name));
        }
        self.lists.open = Some(OpenList { name, mode, nodes: Vec::new(), out_of_memory: false });
        self.set_compiling(true);
        Ok(())
    }

    pub fn end_list(&mut self) -> Result<()> {
        if self.lists.open.is_some() {
            self.finish_list_geometry();
        }
        let list = self.lists.open.take().ok_or_else(|| invalid_operation!("no list is being compiled"))?;
        self.set_compiling(false);
        if list.out_of_memory {
            return Err(Error::out_of_memory("the list"));
        }
        self.shared.lists.lock().insert(list.name, Arc::new(list.nodes.into()));
        Ok(())
    }

    /// Whether the open list is in `GL_COMPILE_AND_EXECUTE` mode.
    #[inline]
    pub fn list_also_executes(&self) -> bool {
        self.lists.open.as_ref().is_some_and(|list| list.mode == ListMode::CompileAndExecute)
    }

    /// Records a command that is not allowed between Begin and End, and runs it now if the list's mode says so.
    /// `action` runs with batched vertices drawn.
    pub fn record(
        &mut self,
        command: &'static str,
        action: impl Fn(&mut Context) -> Result<()> + Send + Sync + 'static,
    ) -> Result<()> {
        self.record_boxed(command, Box::new(move |context| context.leave_batch().and_then(|()| action(context))))
    }

    /// Records a command that is known to fail: its error belongs to the time when the list runs.
    pub fn record_error(&mut self, command: &'static str, error: Error) -> Result<()> {
        self.record(command, move |_| Err(error.clone()))
    }

    /// Like `record`, for an action that minds the mode itself, as by going through `execution()`.
    #[inline(never)]
    pub fn record_boxed(&mut self, command: &'static str, action: Action) -> Result<()> {
        self.finish_list_geometry();
        let outcome = if self.list_also_executes() { action(self) } else { Ok(()) };
        self.append_to_list(command, action);
        outcome
    }

    /// Adds to the open list and does no more: nothing runs, and gathered geometry is not appended first.
    pub fn append_to_list(&mut self, command: &'static str, action: Action) {
        let Some(list) = self.lists.open.as_mut().filter(|list| !list.out_of_memory) else { return };
        match list.nodes.try_reserve(1) {
            Ok(()) => list.nodes.push(Node { command, action }),
            Err(_) => (list.nodes, list.out_of_memory) = (Vec::new(), true),
        }
    }
}
