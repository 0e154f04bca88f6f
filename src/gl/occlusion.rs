//! Occlusion queries.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::prelude::*;
use super::sync::Fence;
use crate::render::Renderer;

const COUNTER_BITS: u32 = u32::BITS;

#[derive(Default)]
pub struct Queries {
    pub objects: NameTable<Query>,
    /// Zero if there is none.
    active: GLuint,
}

#[derive(Default)]
pub struct Query {
    /// Shared with the draws that have yet to add to it.
    samples: Arc<AtomicU64>,
    /// Queued only when the program asks too early, so that ending a query does not split the frame.
    fence: Option<Fence>,
    /// No queued draw held the count when it ended, so only a fence can tell that earlier queries are done.
    ended_idle: bool,
}

impl Query {
    /// The fence to wait for, unless the count is final.
    fn pending(&mut self, renderer: &mut Renderer) -> Option<&Fence> {
        if !self.ended_idle && Arc::get_mut(&mut self.samples).is_some() {
            return None;
        }
        Some(&*self.fence.get_or_insert_with(|| Fence::after(renderer))).filter(|fence| !fence.is_signaled())
    }
}

fn check_target(target: GLenum) -> Result<()> {
    if target == GL_SAMPLES_PASSED { Ok(()) } else { Err(Error::bad_enum("target", target)) }
}

impl Context {
    pub fn gen_queries(&mut self, count: GLsizei, names: ClientPtrMut<GLuint>) -> Result<()> {
        self.queries.objects.generate(count, names)
    }

    pub fn delete_queries(&mut self, count: GLsizei, names: &[GLuint]) -> Result<()> {
        non_negative("n", count)?;
        for &name in names {
            if self.queries.objects.remove(name).is_some() && name == self.queries.active {
                self.end_query(GL_SAMPLES_PASSED)?;
            }
        }
        Ok(())
    }

    pub fn is_query(&mut self, name: GLuint) -> Result<bool> {
        Ok(self.queries.objects.get(name).is_some())
    }

    pub fn begin_query(&mut self, target: GLenum, name: GLuint) -> Result<()> {
        check_target(target)?;
        if self.queries.active != 0 {
            return Err(invalid_operation!("query {} is still active", self.queries.active));
        }
        if name == 0 {
            return Err(invalid_operation!("id cannot be 0"));
        }
        let query = Query::default();
        *self.state.occlusion = Some(Arc::clone(&query.samples));
        self.queries.objects.insert(name, query);
        self.queries.active = name;
        Ok(())
    }

    pub fn end_query(&mut self, target: GLenum) -> Result<()> {
        check_target(target)?;
        let name = std::mem::take(&mut self.queries.active);
        if name == 0 {
            return Err(invalid_operation!("no query is active"));
        }
        *self.state.occlusion = None;
        if let Some(query) = self.queries.objects.get_mut(name) {
            query.ended_idle = Arc::get_mut(&mut query.samples).is_some();
        }
        Ok(())
    }

    pub fn get_query(&mut self, target: GLenum, name: GLenum) -> Result<Value> {
        check_target(target)?;
        match name {
            GL_CURRENT_QUERY => Ok(self.queries.active.into()),
            GL_QUERY_COUNTER_BITS => Ok(COUNTER_BITS.into()),
            _ => Err(Error::bad_enum("pname", name)),
        }
    }

    pub fn get_query_object(&mut self, id: GLuint, name: GLenum) -> Result<Value> {
        let query = self.queries.objects.get_mut(id).filter(|_| id != self.queries.active);
        let query = query.ok_or_else(|| invalid_operation!("{id} is not a query that has ended"))?;
        match name {
            GL_QUERY_RESULT_AVAILABLE => Ok(query.pending(&mut self.renderer).is_none().into()),
            GL_QUERY_RESULT => {
                query.pending(&mut self.renderer).inspect(|fence| fence.wait());
                Ok(query.samples.load(Ordering::Relaxed).into())
            }
            _ => Err(Error::bad_enum("pname", name)),
        }
    }
}
