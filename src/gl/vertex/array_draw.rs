//! The commands that draw from arrays. Each is checked and resolved to a `Geometry`, which is drawn or put in a list.

use super::Slot;
use crate::gl::prelude::*;
use crate::render::{Data, Geometry, IndexType, Indices, Primitive, Run};

enum_map!(IndexType { GL_UNSIGNED_BYTE => U8, GL_UNSIGNED_SHORT => U16, GL_UNSIGNED_INT => U32 });

/// Where geometry goes.
type Sink = fn(&mut Context, &Geometry) -> Result<()>;

/// Defines a command and its twin for display lists, from a method that takes a `Sink` and the same arguments.
macro_rules! draw_commands {
    ($($command:literal: $draw:ident, $save:ident = $resolve:ident($($argument:ident: $type:ty),+);)+) => {$(
        pub fn $draw(&mut self, $($argument: $type),+) -> Result<()> {
            self.$resolve(Self::draw_from_arrays, $($argument),+)
        }

        pub fn $save(&mut self, $($argument: $type),+) -> Result<()> {
            if let Err(error) = self.$resolve(Self::compile_from_arrays, $($argument),+) {
                return self.record_error($command, error);
            }
            self.also_execute(|context| (context.execution().$draw)(context, $($argument),+))
        }
    )+};
}

/// The counts of a `glMultiDraw*` command, none of them negative.
fn read_counts<'a>(counts: ClientPtr<GLsizei>, draws: GLsizei) -> Result<std::borrow::Cow<'a, [GLsizei]>> {
    let counts = counts.read(non_negative("drawcount", draws)?).ok_or_else(|| invalid_value!("count is null"))?;
    counts.iter().try_for_each(|&count| non_negative("count", count).map(drop))?;
    Ok(counts)
}

impl Context {
    draw_commands! {
        "glDrawArrays": draw_arrays, save_draw_arrays = resolve_arrays(mode: GLenum, first: GLint, count: GLsizei);
        "glDrawElements": draw_elements, save_draw_elements =
            resolve_elements(mode: GLenum, count: GLsizei, kind: GLenum, indices: ClientPtr);
        "glDrawRangeElements": draw_range_elements, save_draw_range_elements =
            resolve_range(mode: GLenum, start: GLuint, end: GLuint, count: GLsizei, kind: GLenum, indices: ClientPtr);
        "glMultiDrawArrays": multi_draw_arrays, save_multi_draw_arrays =
            resolve_multi_arrays(mode: GLenum, firsts: ClientPtr<GLint>, counts: ClientPtr<GLsizei>, draws: GLsizei);
        "glMultiDrawElements": multi_draw_elements, save_multi_draw_elements = resolve_multi_elements(
            mode: GLenum, counts: ClientPtr<GLsizei>, kind: GLenum, indices: ClientPtr<ClientPtr>, draws: GLsizei
        );
    }

    fn draw_from_arrays(&mut self, geometry: &Geometry) -> Result<()> {
        self.prepare_draw()?;
        // The specification wants a position array, but programs count on shaders that do without.
        let has_vertices = match self.state.programs.vertex {
            Some(_) => true,
            None => geometry.arrays.iter().any(|array| Slot::of(array.attribute) == Slot::POSITION),
        };
        if has_vertices && geometry.runs.iter().any(|run| run.count > 0) { self.submit(geometry) } else { Ok(()) }
    }

    fn resolve_arrays(&mut self, sink: Sink, mode: GLenum, first: GLint, count: GLsizei) -> Result<()> {
        let primitive = Primitive::parse("mode", mode)?;
        let (first, count) = (non_negative("first", first)?, non_negative("count", count)?);
        let leases = self.arrays.bound.lease(count)?;
        let arrays = self.arrays.bound.vertex_arrays(&leases, first..first + count);
        sink(
            self,
            &Geometry { arrays: &arrays, indices: None, runs: &[Run { primitive, first: 0, count: count as u32 }] },
        )
    }

    fn resolve_multi_arrays(
        &mut self,
        sink: Sink,
        mode: GLenum,
        firsts: ClientPtr<GLint>,
        counts: ClientPtr<GLsizei>,
        draws: GLsizei,
    ) -> Result<()> {
        let primitive = Primitive::parse("mode", mode)?;
        let counts = read_counts(counts, draws)?;
        let firsts = firsts.read(counts.len()).ok_or_else(|| invalid_value!("first is null"))?;
        let mut runs = smallvec::SmallVec::<[Run; 32]>::new();
        for (&first, &count) in firsts.iter().zip(counts.iter()).filter(|(_, count)| **count > 0) {
            runs.push(Run { primitive, first: non_negative("first", first)? as u32, count: count as u32 });
        }
        let elements = runs.iter().fold(0, |sum: usize, run| sum.saturating_add(run.count as usize));
        let end = runs.iter().map(|run| (run.first + run.count) as usize).max().unwrap_or(0);
        let leases = self.arrays.bound.lease(elements)?;
        let arrays = self.arrays.bound.vertex_arrays(&leases, 0..end);
        sink(self, &Geometry { arrays: &arrays, indices: None, runs: &runs })
    }

    fn resolve_elements(
        &mut self,
        sink: Sink,
        mode: GLenum,
        count: GLsizei,
        kind: GLenum,
        pointer: ClientPtr,
    ) -> Result<()> {
        let primitive = Primitive::parse("mode", mode)?;
        let count = non_negative("count", count)?;
        let kind = IndexType::parse("type", kind)?;
        let length = count.saturating_mul(kind.bytes());
        let object = &self.arrays.bound;
        let index_lease = object.element_buffer.as_ref().map(|buffer| buffer.lease(length)).transpose()?;
        let data = match &index_lease {
            Some(lease) => lease.data(pointer.address()),
            None => Data::Borrowed(pointer.bytes(length).unwrap_or_default()),
        };
        // Indices past the end of their buffer are not drawn.
        let bytes = &data.bytes()[..length.min(data.bytes().len())];
        let run = Run { primitive, first: 0, count: (bytes.len() / kind.bytes()) as u32 };
        // Only the indices tell how much of the client's memory may be read: programs get their ranges wrong.
        let bounds = object.reads_client_memory().then(|| kind.bounds(bytes)).flatten();
        let leases = object.lease(count)?;
        let arrays =
            object.vertex_arrays(&leases, 0..bounds.map_or(0, |bounds| (*bounds.end() as usize).saturating_add(1)));
        sink(self, &Geometry { arrays: &arrays, indices: Some(Indices { kind, data }), runs: &[run] })
    }

    #[expect(clippy::too_many_arguments, reason = "they are the command's")]
    fn resolve_range(
        &mut self,
        sink: Sink,
        mode: GLenum,
        start: GLuint,
        end: GLuint,
        count: GLsizei,
        kind: GLenum,
        pointer: ClientPtr,
    ) -> Result<()> {
        if end < start {
            return Err(invalid_value!("end cannot be less than start, and {end} is less than {start}"));
        }
        self.resolve_elements(sink, mode, count, kind, pointer)
    }

    fn resolve_multi_elements(
        &mut self,
        sink: Sink,
        mode: GLenum,
        counts: ClientPtr<GLsizei>,
        kind: GLenum,
        pointers: ClientPtr<ClientPtr>,
        draws: GLsizei,
    ) -> Result<()> {
        Primitive::parse("mode", mode)?;
        IndexType::parse("type", kind)?;
        let counts = read_counts(counts, draws)?;
        let pointers = pointers.read(counts.len()).ok_or_else(|| invalid_value!("indices is null"))?;
        let mut draws = counts.iter().zip(pointers.iter());
        draws.try_for_each(|(&count, &pointer)| self.resolve_elements(sink, mode, count, kind, pointer))
    }
}
