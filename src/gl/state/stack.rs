//! The attribute stacks. Each topic saves and restores its own share of a group.

use crate::gl::prelude::*;
use crate::gl::topic::SavedAttributes;

const MAX_DEPTH: usize = 16;

#[derive(Default)]
pub struct AttributeStacks {
    server: Vec<SavedAttributes>,
    client: Vec<SavedAttributes>,
}

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { fixed, .. }| {
        GL_ATTRIB_STACK_DEPTH => fixed.stacks.server.len(),
        GL_CLIENT_ATTRIB_STACK_DEPTH => fixed.stacks.client.len(),
        GL_MAX_ATTRIB_STACK_DEPTH | GL_MAX_CLIENT_ATTRIB_STACK_DEPTH => MAX_DEPTH,
    }),
    ..Topic::EMPTY
};

/// Fails unless there is room to push, with `depth` of at most `limit` entries on a stack.
pub(super) fn check_room(depth: usize, limit: usize) -> Result<()> {
    if depth < limit {
        Ok(())
    } else {
        Err(Error::new(GL_STACK_OVERFLOW, format_args!("the stack is full, at {limit} entries")))
    }
}

pub(super) fn pop<T>(stack: &mut Vec<T>) -> Result<T> {
    stack.pop().ok_or_else(|| Error::new(GL_STACK_UNDERFLOW, format_args!("nothing was pushed")))
}

impl Context {
    pub fn push_attrib(&mut self, mask: GLbitfield) -> Result<()> {
        check_room(self.fixed.stacks.server.len(), MAX_DEPTH)?;
        let saved = self.save_attributes(mask);
        self.fixed.stacks.server.push(saved);
        Ok(())
    }

    pub fn pop_attrib(&mut self) -> Result<()> {
        let saved = pop(&mut self.fixed.stacks.server)?;
        self.restore_attributes(saved);
        Ok(())
    }

    pub fn push_client_attrib(&mut self, mask: GLbitfield) -> Result<()> {
        check_room(self.fixed.stacks.client.len(), MAX_DEPTH)?;
        let saved = self.save_client_attributes(mask);
        self.fixed.stacks.client.push(saved);
        Ok(())
    }

    pub fn pop_client_attrib(&mut self) -> Result<()> {
        let saved = pop(&mut self.fixed.stacks.client)?;
        self.restore_attributes(saved);
        Ok(())
    }
}
