//! The per-fragment operations, as IR around a fragment's shading.

use std::mem::offset_of;

use super::blend::BlendKey;
use super::coverage::CoverageKey;
use super::fragment::{Position, record_word};
use super::key::PipelineKey;
use super::pack;
use super::param::{Param, StageBuilder};
use crate::kernel::{BlockInput, Builder, Inst, Value};
use crate::raster::{Header, TileBuffer, TileLayout};
use crate::render::limits::{DRAW_BUFFERS, SAMPLES};
use crate::render::{Buffers, Comparison, Face, RenderState, StencilOp, StencilOps};
use crate::shader::StateVar;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct StencilKey {
    comparison: Comparison,
    ops: StencilOps,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct OperationsKey {
    pub color_index: bool,
    alpha_test: Comparison,
    alpha_to_coverage: bool,
    alpha_to_one: bool,
    /// Whether it is inverted.
    sample_coverage: Option<bool>,
    /// By `Face`.
    stencil: Option<[StencilKey; 2]>,
    depth_test: Option<Comparison>,
    depth_write: bool,
    counts: bool,
    blend: BlendKey,
}

impl OperationsKey {
    pub fn new(state: &RenderState) -> Self {
        let (target, multisample, multisampling) = (&state.target, &state.multisample, state.is_multisampling());
        let stencil_faces = state.stencil.faces().map(|face| StencilKey { comparison: face.comparison, ops: face.ops });
        Self {
            color_index: target.color_index,
            alpha_test: if state.color.alpha_test && !target.color_index {
                state.color.alpha_comparison
            } else {
                Comparison::Always
            },
            alpha_to_coverage: multisampling && multisample.alpha_to_coverage,
            alpha_to_one: multisampling && multisample.alpha_to_one,
            sample_coverage: (multisampling && multisample.sample_coverage).then_some(multisample.coverage_invert),
            stencil: (state.stencil.test && target.stencil.is_some()).then_some(stencil_faces),
            depth_test: (state.depth.test && target.depth.is_some()).then_some(state.depth.comparison),
            depth_write: state.depth.write,
            counts: state.occlusion.is_some(),
            blend: BlendKey::new(state),
        }
    }

    fn changes_stencil(&self) -> bool {
        self.stencil.into_iter().flatten().any(|face| face.ops != StencilOps::default())
    }
}

/// What shading makes of a fragment.
pub(super) struct Shaded {
    pub colors: [[Value; 4]; DRAW_BUFFERS],
    pub depth: Option<Value>,
    pub discard: Option<Value>,
}

/// How one sample fared in the stencil and the depth test. The masks ignore coverage.
#[derive(Clone, Copy)]
struct Verdict {
    stencil_passes: Value,
    depth_passes: Value,
    depth: Value,
}

pub(super) struct Operations<'a> {
    key: OperationsKey,
    coverage: CoverageKey,
    clamps_depth: bool,
    layout: &'a TileLayout,
    pub reads: Buffers,
    pub writes: Buffers,
}

fn by_face(b: &mut Builder, [front, back]: [Value; 2]) -> Value {
    let front_facing = record_word(b, offset_of!(Header, front_facing));
    b.select(front_facing, front, back)
}

type Read = fn(&mut Builder, usize) -> Value;

fn peek(b: &mut Builder, plane: usize) -> Value {
    b.emit(Inst::Peek { plane: plane as u32 })
}

fn load(b: &mut Builder, plane: usize) -> Value {
    b.emit(Inst::Load { plane: plane as u32 })
}

fn store(b: &mut Builder, plane: usize, value: Value, mask: Value) {
    b.emit(Inst::Store { plane: plane as u32, value, mask });
}

/// Takes the bits of `mask` from `new`.
pub(super) fn merge_bits(b: &mut Builder, mask: Value, new: Value, old: Value) -> Value {
    let changed = b.xor(new, old);
    let changed = b.and(changed, mask);
    b.xor(old, changed)
}

impl<'a> Operations<'a> {
    pub fn new(key: &PipelineKey, layout: &'a TileLayout) -> Self {
        let (reads, writes) = (Buffers::empty(), Buffers::empty());
        Self {
            key: key.operations,
            coverage: key.coverage,
            clamps_depth: key.geometry.depth_clamp,
            layout,
            reads,
            writes,
        }
    }

    /// Tests and writes as early as the state allows, and skips `shade` for blocks that it could not affect.
    pub fn emit(
        &mut self,
        b: &mut StageBuilder,
        supplies_depth: bool,
        discards: bool,
        shade: impl FnOnce(&mut StageBuilder, Value) -> Shaded,
    ) {
        let centre = Position::centre(b);
        let smoothing = self.coverage.smoothing(b, centre);
        let mut alive = self.covered_samples(b, smoothing);
        let may_die = discards || self.key.alpha_test != Comparison::Always || self.key.alpha_to_coverage;
        let is_settled = !supplies_depth && !may_die;
        let failure_writes = |face: StencilKey| [face.ops.fail, face.ops.depth_fail] != [StencilOp::Keep; 2];
        if is_settled {
            let verdicts = self.test_samples(b, None, load);
            alive = self.settle(b, &alive, &verdicts);
        } else if !supplies_depth && !self.key.stencil.into_iter().flatten().any(failure_writes) {
            // Where writes can only make the tests stricter, what fails on an old value fails on the new one too.
            let loosens = self.key.changes_stencil() || self.key.depth_test == Some(Comparison::NotEqual);
            let verdicts = self.test_samples(b, None, if loosens { load } else { peek });
            alive = alive.iter().zip(verdicts).map(|(&alive, verdict)| verdict.survivors(b, alive)).collect();
        }

        let any_alive = alive[1..].iter().fold(alive[0], |any, &mask| b.or(any, mask));
        b.begin_if_any(any_alive);
        let mut shaded = shade(b, any_alive);
        self.finish_colors(b, &mut shaded, smoothing, &mut alive);
        if !is_settled {
            let verdicts = self.test_samples(b, shaded.depth, load);
            alive = self.settle(b, &alive, &verdicts);
        }
        for (index, buffer) in self.layout.colors().iter().enumerate().filter(|_| self.key.blend.writes()) {
            self.writes |= Buffers::COLOR;
            for (sample, &mask) in alive.iter().enumerate() {
                let planes = self.layout.planes(TileBuffer::Color(index), sample);
                let old: Vec<Value> = planes.clone().map(|plane| load(b, plane)).collect();
                let new = self.key.blend.emit(b, buffer, shaded.colors[usize::from(buffer.draw_buffer)], &old);
                planes.zip(new).for_each(|(plane, value)| store(b, plane, value, mask));
            }
        }
        b.end_if();
    }

    /// Stores a `Depth24Stencil8` word under the write masks alone.
    pub fn write_directly(&mut self, b: &mut StageBuilder, word: Value, with_depth: bool) {
        for (sample, mask) in self.covered_samples(b, None).into_iter().enumerate() {
            if let Some(plane) = self.layout.stencil_plane(sample) {
                let (write_mask, old) = (b.param(Param::Stencil(Face::Front))[2], load(b, plane));
                let new = merge_bits(b, write_mask, word, old);
                store(b, plane, new, mask);
                self.writes |= Buffers::STENCIL;
            }
            if let Some(plane) = self.layout.depth_plane(sample).filter(|_| with_depth && self.key.depth_write) {
                let depth = b.shift_right(word, 8);
                store(b, plane, depth, mask);
                self.writes |= Buffers::DEPTH;
            }
        }
    }

    fn sample_position(&self, b: &mut Builder, sample: usize) -> Position {
        if self.coverage.multisampling { Position::sample(b, sample) } else { Position::centre(b) }
    }

    /// A mask of the lanes where `share` of the samples includes this one.
    fn share_covers(b: &mut Builder, share: Value, sample: usize) -> Value {
        b.less((sample as f32 + 0.5) / SAMPLES as f32, share)
    }

    fn covered_samples(&self, b: &mut StageBuilder, smoothing: Option<Value>) -> Vec<Value> {
        let centre = Position::centre(b);
        let mut pixel = self.coverage.stipple(b, centre);
        if let Some(share) = smoothing {
            let is_touched = b.less(0.0, share);
            pixel = b.and(pixel, is_touched);
        }
        let of_sample = |sample: usize| {
            let position = self.sample_position(b, sample);
            let mut masks = vec![
                b.emit(Inst::Block(BlockInput::Coverage(sample as u8))),
                self.coverage.sample_in_disc(b, position),
            ];
            if let Some(inverted) = self.key.sample_coverage {
                let share = b.param(Param::Coverage)[1];
                let covers = Self::share_covers(b, share, sample);
                masks.push(b.xor(covers, inverted));
            }
            masks.into_iter().fold(pixel, |all, mask| b.and(all, mask))
        };
        (0..self.layout.samples()).map(of_sample).collect()
    }

    /// Antialiasing, the alpha test and alpha to coverage.
    fn finish_colors(&self, b: &mut StageBuilder, shaded: &mut Shaded, smoothing: Option<Value>, alive: &mut [Value]) {
        for color in &mut shaded.colors {
            match smoothing {
                Some(share) if self.key.color_index => {
                    let (index, level, low_bits) =
                        (b.round_to_int(color[0]), pack::quantize(b, share, 15.0), b.constant(15));
                    let index = merge_bits(b, low_bits, level, index);
                    color[0] = b.int_to_float(index);
                }
                Some(share) => color[3] = b.mul(color[3], share),
                None => {}
            }
        }
        let coverage_alpha = shaded.colors[0][3];
        if self.key.alpha_to_one {
            shaded.colors.iter_mut().for_each(|color| color[3] = b.constant(1.0));
        }
        // Both sides are compared at the buffer's precision.
        let one = if self.layout.colors().iter().all(|buffer| buffer.is_packed()) { 255.0 } else { 65535.0 };
        let reference = b.param(Param::Coverage)[0];
        let [alpha, reference] = [shaded.colors[0][3], reference].map(|alpha| pack::quantize(b, alpha, one));
        let mut kept = pack::compare_ints(b, self.key.alpha_test, alpha, reference);
        if let Some(discard) = shaded.discard {
            kept = b.not_and(discard, kept);
        }
        for (sample, mask) in alive.iter_mut().enumerate() {
            *mask = b.and(*mask, kept);
            if self.key.alpha_to_coverage {
                let covers = Self::share_covers(b, coverage_alpha, sample);
                *mask = b.and(*mask, covers);
            }
        }
    }

    fn test_samples(&mut self, b: &mut StageBuilder, supplied_depth: Option<Value>, read: Read) -> Vec<Verdict> {
        (0..self.layout.samples()).map(|sample| self.test(b, sample, supplied_depth, read)).collect()
    }

    fn test(&mut self, b: &mut StageBuilder, sample: usize, supplied_depth: Option<Value>, read: Read) -> Verdict {
        let mut depth =
            supplied_depth.unwrap_or_else(|| self.sample_position(b, sample).on_plane(b, offset_of!(Header, depth)));
        if self.clamps_depth {
            let [near, far, ..] = b.state(StateVar::DepthRange);
            let (least, greatest) = (b.min(near, far), b.max(near, far));
            depth = b.clamp(depth, least, greatest);
        }
        let all = b.constant(true);
        let mut verdict = Verdict { stencil_passes: all, depth_passes: all, depth: pack::depth(b, depth) };
        if let (Some(faces), Some(plane)) = (self.key.stencil, self.layout.stencil_plane(sample)) {
            let ([reference, value_mask, _], stored) = (stencil_values(b), read(b, plane));
            let [reference, stored] = [reference, stored].map(|value| b.and(value, value_mask));
            let passes = faces.map(|face| pack::compare_ints(b, face.comparison, reference, stored));
            verdict.stencil_passes = by_face(b, passes);
            self.reads |= Buffers::STENCIL;
        }
        if let (Some(comparison), Some(plane)) = (self.key.depth_test, self.layout.depth_plane(sample)) {
            let stored = read(b, plane);
            verdict.depth_passes = pack::compare_ints(b, comparison, verdict.depth, stored);
            self.reads |= Buffers::DEPTH;
        }
        verdict
    }

    /// Writes stencil and depth for the samples that are `alive`, and gives those that passed.
    fn settle(&mut self, b: &mut StageBuilder, alive: &[Value], verdicts: &[Verdict]) -> Vec<Value> {
        let settle_sample = |(sample, (&alive, verdict)): (usize, (&Value, &Verdict))| {
            if let (Some(faces), Some(plane)) =
                (self.key.stencil.filter(|_| self.key.changes_stencil()), self.layout.stencil_plane(sample))
            {
                let ([reference, _, write_mask], old) = (stencil_values(b), load(b, plane));
                let by_ops = faces.map(|StencilKey { ops, .. }| {
                    let [fail, depth_fail, pass] =
                        [ops.fail, ops.depth_fail, ops.pass].map(|op| stencil_op(b, op, old, reference));
                    let after_depth = b.select(verdict.depth_passes, pass, depth_fail);
                    b.select(verdict.stencil_passes, after_depth, fail)
                });
                let new = by_face(b, by_ops);
                let new = merge_bits(b, write_mask, new, old);
                store(b, plane, new, alive);
                self.writes |= Buffers::STENCIL;
            }
            let survivors = verdict.survivors(b, alive);
            if let Some(plane) =
                self.layout.depth_plane(sample).filter(|_| self.key.depth_test.is_some() && self.key.depth_write)
            {
                store(b, plane, verdict.depth, survivors);
                self.writes |= Buffers::DEPTH;
            }
            if self.key.counts {
                b.emit(Inst::Count(survivors));
            }
            survivors
        };
        alive.iter().zip(verdicts).enumerate().map(settle_sample).collect()
    }
}

impl Verdict {
    fn survivors(&self, b: &mut Builder, alive: Value) -> Value {
        let passes = b.and(self.stencil_passes, self.depth_passes);
        b.and(alive, passes)
    }
}

/// The reference, the value mask and the write mask of the primitive's face.
fn stencil_values(b: &mut StageBuilder) -> [Value; 3] {
    let [front, back] = Face::ALL.map(|face| b.param(Param::Stencil(face)));
    [0, 1, 2].map(|index| by_face(b, [front[index], back[index]]))
}

/// The write mask cuts the result to the buffer's bits.
fn stencil_op(b: &mut Builder, op: StencilOp, old: Value, reference: Value) -> Value {
    let (more, fewer) = (b.int_add(old, 1), b.int_sub(old, 1));
    match op {
        StencilOp::Keep => old,
        StencilOp::Zero => b.constant(0),
        StencilOp::Replace => reference,
        StencilOp::Increment => b.int_min(more, i32::from(u8::MAX)),
        StencilOp::Decrement => b.int_max(fewer, 0),
        StencilOp::Invert => b.not(old),
        StencilOp::IncrementWrap => more,
        StencilOp::DecrementWrap => fewer,
    }
}
