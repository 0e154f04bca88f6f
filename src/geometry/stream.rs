//! Recorded draws: their vertex data, and their runs cut into pieces that can be processed apart.

use std::ops::Range;
use std::sync::Arc;

use smallvec::SmallVec;

use crate::image::{OutOfMemory, Rect};
use crate::raster;
use crate::render::{Attribute, AttributeFormat, Data, Geometry, IndexType, Primitive, Run, SharedBytes, VertexArray};

/// The elements of a piece. Indexed pieces are longer, since each must transform the vertices at its seams again.
const PIECE: u32 = 3072;
const INDEXED_PIECE: u32 = 4 * PIECE;

/// Bytes that a stream holds.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    /// Otherwise they were copied.
    buffer: Option<u32>,
    start: usize,
    end: usize,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Array {
    pub format: AttributeFormat,
    pub stride: usize,
    pub bytes: Span,
    /// The element that the bytes start with.
    pub first: u32,
    /// The first of its planes.
    pub plane: usize,
}

#[derive(Clone, Debug)]
pub(super) struct Draw {
    pub setup: u32,
    pub uniforms: Range<usize>,
    pub arrays: Range<usize>,
    /// With the position that their bytes start at.
    pub indices: Option<(IndexType, Span, u32)>,
}

/// Whole primitives of one run.
#[derive(Clone, Debug)]
pub struct Piece {
    pub(super) draw: u32,
    pub(super) run: Run,
    pub(super) positions: Range<u32>,
}

impl Piece {
    pub fn element_count(&self) -> usize {
        self.positions.len()
    }
}

#[derive(Clone, Debug)]
pub enum Command {
    Piece(Piece),
    /// A primitive that has no vertices, and its pixels.
    Ready(raster::Primitive, Rect),
}

#[derive(Default)]
pub struct Stream {
    pub(super) draws: Vec<Draw>,
    pub(super) arrays: Vec<Array>,
    buffers: Vec<SharedBytes>,
    copies: Vec<u8>,
}

/// An array that the vertex kernel reads, and the first of its planes.
type Input<'a> = (&'a VertexArray<'a>, usize);

impl Stream {
    pub fn clear(&mut self) {
        self.draws.clear();
        self.arrays.clear();
        self.buffers.clear();
        self.copies.clear();
    }

    pub fn copied_bytes(&self) -> usize {
        self.copies.len()
    }

    pub(super) fn bytes(&self, span: Span) -> &[u8] {
        let all = span.buffer.map_or(&self.copies, |index| &self.buffers[index as usize]);
        all.get(span.start..span.end).unwrap_or_default()
    }

    /// Keeps what `runs` need of the arrays in `inputs`, and gives the draw's number.
    pub fn record(
        &mut self,
        geometry: &Geometry,
        runs: &[Run],
        inputs: &[(Attribute, usize)],
        setup: u32,
        uniforms: Range<usize>,
    ) -> Result<u32, OutOfMemory> {
        let find = |&(attribute, plane): &(Attribute, usize)| {
            Some((geometry.arrays.iter().find(|array| array.attribute.index() == attribute.index())?, plane))
        };
        let mut borrowed: SmallVec<[Input; 8]> = SmallVec::new();
        let first_array = self.arrays.len();
        for (array, plane) in inputs.iter().filter_map(find) {
            match array.data {
                Data::Borrowed(_) => borrowed.push((array, plane)),
                Data::Shared { buffer, offset } => {
                    let bytes = self.hold(buffer, offset);
                    self.arrays.push(Array { format: array.format, stride: array.stride, bytes, first: 0, plane });
                }
            }
        }
        let start = runs.iter().map(|run| run.first).min().unwrap_or(0);
        let end = runs.iter().map(|run| run.first.saturating_add(run.count)).max().unwrap_or(0);
        let (mut elements, mut indices) = (start as usize..end as usize, None);
        if let Some(given) = geometry.indices {
            let used = slice(given.data.bytes(), elements.clone(), given.kind.bytes(), given.kind.bytes());
            let bounds = if borrowed.is_empty() { None } else { given.kind.bounds(used) };
            elements =
                bounds.map_or(0..0, |bounds| *bounds.start() as usize..(*bounds.end() as usize).saturating_add(1));
            let is_sparse = elements.len() / 2 > (end - start) as usize;
            if is_sparse && self.arrays.len() == first_array {
                self.copy_by_index(&borrowed, given.kind, used, start)?;
                borrowed.clear();
            } else {
                indices = Some(match given.data {
                    Data::Shared { buffer, offset } => (given.kind, self.hold(buffer, offset), 0),
                    Data::Borrowed(_) => (given.kind, self.copy(used)?, start),
                });
            }
        }
        self.copy_range(&mut borrowed, elements)?;
        self.draws.push(Draw { setup, uniforms, arrays: first_array..self.arrays.len(), indices });
        Ok(self.draws.len() as u32 - 1)
    }

    fn hold(&mut self, buffer: &SharedBytes, offset: usize) -> Span {
        const RECENT: usize = 4;
        let index = (0..self.buffers.len()).rev().take(RECENT).find(|&index| Arc::ptr_eq(&self.buffers[index], buffer));
        let index = index.unwrap_or_else(|| {
            self.buffers.push(buffer.clone());
            self.buffers.len() - 1
        });
        Span { buffer: Some(index as u32), start: offset, end: buffer.len() }
    }

    fn copy(&mut self, bytes: &[u8]) -> Result<Span, OutOfMemory> {
        let start = self.copies.len();
        self.copies.try_reserve(bytes.len()).map_err(|_| OutOfMemory)?;
        self.copies.extend_from_slice(bytes);
        Ok(Span { buffer: None, start, end: self.copies.len() })
    }

    /// Interleaved arrays overlap, so each adds only what the one before it did not cover.
    fn copy_range(&mut self, inputs: &mut [Input], elements: Range<usize>) -> Result<(), OutOfMemory> {
        let used = |array: &VertexArray<'_>| {
            slice(array.data.bytes(), elements.clone(), array.stride, array.format.bytes()).as_ptr().addr()
        };
        inputs.sort_unstable_by_key(|(array, _)| used(array));
        let mut copied_until: usize = 0;
        for &(array, plane) in &*inputs {
            let bytes = slice(array.data.bytes(), elements.clone(), array.stride, array.format.bytes());
            let overlap = if bytes.is_empty() { 0 } else { copied_until.saturating_sub(bytes.as_ptr().addr()) };
            let start = self.copies.len() - overlap;
            self.copy(bytes.get(overlap..).unwrap_or_default())?;
            if !bytes.is_empty() {
                copied_until = copied_until.max(bytes.as_ptr_range().end.addr());
            }
            let bytes = Span { buffer: None, start, end: start + bytes.len() };
            self.arrays.push(Array {
                format: array.format,
                stride: array.stride,
                bytes,
                first: elements.start as u32,
                plane,
            });
        }
        Ok(())
    }

    /// Copies one element for each index, so that a few vertices of a large array cost no more than themselves.
    fn copy_by_index(
        &mut self,
        inputs: &[Input],
        kind: IndexType,
        indices: &[u8],
        first: u32,
    ) -> Result<(), OutOfMemory> {
        let mut elements = Vec::new();
        kind.append(indices, &mut elements);
        for &(array, plane) in inputs {
            let (size, start) = (array.format.bytes(), self.copies.len());
            self.copies.try_reserve(size.saturating_mul(elements.len())).map_err(|_| OutOfMemory)?;
            for &element in &elements {
                let end = self.copies.len() + size;
                self.copies.extend_from_slice(slice(
                    array.data.bytes(),
                    element as usize..element as usize + 1,
                    array.stride,
                    size,
                ));
                self.copies.resize(end, 0);
            }
            let bytes = Span { buffer: None, start, end: self.copies.len() };
            self.arrays.push(Array { format: array.format, stride: size, bytes, first, plane });
        }
        Ok(())
    }

    /// Cuts a run of a recorded draw. Unless `can_split`, which a running stipple forbids, it is one piece.
    pub fn pieces(&self, draw: u32, run: Run, can_split: bool) -> impl Iterator<Item = Piece> + use<> {
        let (multiple, least, overlap) = match run.primitive {
            Primitive::Points => (1, 1, 0),
            Primitive::Lines => (2, 2, 0),
            Primitive::LineLoop | Primitive::LineStrip => (1, 2, 1),
            Primitive::Triangles => (3, 3, 0),
            Primitive::TriangleStrip => (1, 3, 2),
            Primitive::TriangleFan | Primitive::Polygon => (1, 3, 1),
            Primitive::Quads => (4, 4, 0),
            Primitive::QuadStrip => (2, 4, 2),
        };
        let count = run.count.min(u32::MAX - run.first);
        let run = Run { count: if count < least { 0 } else { count - count % multiple }, ..run };
        let size = match self.draws[draw as usize].indices {
            _ if !can_split && overlap > 0 => u32::MAX,
            Some(_) => INDEXED_PIECE,
            None => PIECE,
        };
        (0..run.count.saturating_sub(overlap)).step_by(size as usize).map(move |start| {
            let end = start.saturating_add(size).saturating_add(overlap).min(run.count);
            Piece { draw, run, positions: run.first + start..run.first + end }
        })
    }
}

/// The bytes of `elements`, as far as there are any.
pub(super) fn slice(bytes: &[u8], elements: Range<usize>, stride: usize, size: usize) -> &[u8] {
    if elements.is_empty() {
        return &[];
    }
    let end = (elements.end - 1).saturating_mul(stride).saturating_add(size).min(bytes.len());
    bytes.get(elements.start.saturating_mul(stride)..end).unwrap_or_default()
}
