//! Runs one job's commands through the geometry stages.

use fearless_simd::{Simd, dispatch, prelude::*, u32x16};

use super::assemble::Assembled;
use super::fetch::{Destination, VertexCache, append_elements, fetch};
use super::primitives::{Shaded, Stage};
use super::stream::{Command, Draw, Piece, Stream};
use crate::kernel::{Block, ImageView, LANES, Lanes, Memory, Scratch};
use crate::pipeline::VertexPlanes;
use crate::raster::{Bin, Setup, Shading};

/// All that commands refer to.
pub struct Inputs<'a> {
    pub stream: &'a Stream,
    pub setups: &'a [Setup],
    pub shadings: &'a [Shading],
    pub words: &'a [u32],
    pub images: &'a [ImageView<'a>],
}

/// One thread's memory for geometry.
#[derive(Default)]
pub struct Worker {
    elements: Vec<u32>,
    piece_ends: Vec<usize>,
    cache: VertexCache,
    planes: Vec<Lanes>,
    blocks: Vec<Block>,
    assembled: Assembled,
    /// Each vertex's window position, or for one that must be clipped `CLIPPED`.
    positions: Vec<[i32; 2]>,
    scratch: Scratch,
}

fn as_piece(command: &Command) -> Option<&Piece> {
    if let Command::Piece(piece) = command { Some(piece) } else { None }
}

impl Worker {
    pub fn run(&mut self, inputs: &Inputs, commands: &[Command], bin: &mut Bin) {
        bin.clear();
        let state_of = |command: &Command| {
            as_piece(command)
                .map(|piece| &inputs.stream.draws[piece.draw as usize])
                .map(|draw| (draw.setup, draw.uniforms.start))
        };
        let share_state = |a: &Command, b: &Command| state_of(a).is_some_and(|state| Some(state) == state_of(b));
        for group in commands.chunk_by(share_state) {
            match &group[0] {
                Command::Ready(primitive, area) => bin.push(*primitive, *area),
                Command::Piece(piece) => {
                    let draw = &inputs.stream.draws[piece.draw as usize];
                    dispatch!(crate::simd::level(), simd => self.run_group(simd, inputs, draw, group, bin));
                }
            }
        }
    }

    /// Small draws with the same state fill the lanes of one run of the kernel together.
    #[inline(always)]
    fn run_group<S: Simd>(&mut self, simd: S, inputs: &Inputs, first: &Draw, group: &[Command], bin: &mut Bin) {
        let setup = &inputs.setups[first.setup as usize];
        let Some(stage) = &inputs.shadings[setup.shading as usize].pipeline.vertex else { return };
        self.assembled.clear();
        let mut count = 0;
        for pieces in group.chunk_by(|a, b| as_piece(a).map(|piece| piece.draw) == as_piece(b).map(|piece| piece.draw))
        {
            count += self.load(inputs.stream, pieces, count, stage.planes.count);
        }

        let block_count = count.div_ceil(LANES);
        self.blocks.clear();
        let whole = Block { coverage: u64::MAX, ..Block::default() };
        self.blocks
            .extend((0..block_count).map(|block| Block { planes: (block * stage.planes.count) as u32, ..whole }));
        let uniforms = &inputs.words[first.uniforms.clone()];
        let memory =
            Memory { blocks: &self.blocks, planes: &mut self.planes, uniforms, primitives: &[], images: inputs.images };
        stage.code.kernel.run(memory, &mut self.scratch);

        let (first_record, words) = (bin.records.len(), setup.records.vertex_words());
        self.write_records(simd, &stage.planes, block_count, words, &mut bin.records);
        bin.records.truncate(first_record + count * words);
        let shaded = Shaded {
            planes: &self.planes,
            layout: &stage.planes,
            first_record: first_record as u32,
            record_words: words as u32,
        };
        let mut stage = Stage::new(shaded, setup, first.setup, bin);
        stage.add_triangles(simd, &self.assembled.triangles, &self.positions);
        stage.add_points_and_segments(&self.assembled);
    }

    /// Fetches and assembles the pieces of one draw, numbering its vertices from `first`. Gives how many it has.
    #[inline(always)]
    fn load(&mut self, stream: &Stream, commands: &[Command], first: usize, stride: usize) -> usize {
        let pieces = commands.iter().filter_map(as_piece);
        let Some(draw) = pieces.clone().next().map(|piece| &stream.draws[piece.draw as usize]) else { return 0 };
        self.elements.clear();
        self.piece_ends.clear();
        for piece in pieces.clone() {
            append_elements(stream, draw, piece, &mut self.elements);
            self.piece_ends.push(self.elements.len());
        }
        let vertices = self.cache.renumber(&mut self.elements, first as u32);
        let planes = (first + vertices.len()).div_ceil(LANES) * stride;
        self.planes.resize(self.planes.len().max(planes), Lanes::default());
        let mut destination = Destination { planes: &mut self.planes, stride, first };
        for array in &stream.arrays[draw.arrays.clone()] {
            fetch(stream.bytes(array.bytes), array, &vertices, &mut destination);
        }
        let mut start = 0;
        for (piece, &end) in pieces.zip(&self.piece_ends) {
            self.assembled.add(piece, &self.elements[std::mem::replace(&mut start, end)..end]);
        }
        vertices.len()
    }

    /// Turns the kernel's planes into one record per vertex.
    #[inline(always)]
    fn write_records<S: Simd>(
        &mut self,
        simd: S,
        layout: &VertexPlanes,
        blocks: usize,
        words: usize,
        records: &mut Vec<u32>,
    ) {
        self.positions.clear();
        for planes in self.planes.chunks(layout.count).take(blocks) {
            let load = |plane: usize| u32x16::load_array_ref(simd, &planes[plane].0);
            let start = records.len();
            records.resize(start + LANES * words, 0);
            let block = records[start..].as_chunks_mut::<4>().0;
            for word in (0..words).step_by(4) {
                let plane = layout.record + word;
                let ((ac_low, ac_high), (bd_low, bd_high)) =
                    (load(plane).interleave(load(plane + 2)), load(plane + 1).interleave(load(plane + 3)));
                let ((first, second), (third, fourth)) = (ac_low.interleave(bd_low), ac_high.interleave(bd_high));
                let by_vertex: [[u32; 4]; LANES] =
                    bytemuck::cast([first.to_array(), second.to_array(), third.to_array(), fourth.to_array()]);
                for (lane, quartet) in by_vertex.into_iter().enumerate() {
                    block[(lane * words + word) / 4] = quartet;
                }
            }
            let x = load(layout.clip_code)
                .simd_eq(0)
                .select(load(layout.record), u32x16::splat(simd, super::cull::CLIPPED as u32));
            let (low, high) = x.interleave(load(layout.record + 1));
            self.positions.extend_from_slice(bytemuck::cast_slice(&[low.to_array(), high.to_array()]));
        }
    }
}
