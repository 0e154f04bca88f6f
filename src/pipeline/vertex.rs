//! The vertex kernel: a program between attribute loads and the records that geometry works on.

use bitflags::bitflags;
use rustc_hash::FxHashMap;

use super::fragment::Supply;
use super::key::{GeometryKey, PipelineKey};
use super::param::{Param, StageBuilder, StageKernel};
use super::sampler::sample;
use crate::kernel::{Builder, Environment, Inst, Rate, Value};
use crate::raster::RecordLayout;
use crate::render::Attribute;
use crate::render::limits::{CLIP_PLANES, TEXTURE_UNITS};
use crate::shader::{Input, Output, Program, StateVar, Varying, intern};

/// The varying that carries the clip position of captured vertices.
pub const CLIP_POSITION: Varying = Varying::User(u16::MAX);

bitflags! {
    /// The planes that a vertex is outside of. User planes follow, in the order of the enabled ones.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct ClipCode: u32 {
        /// w is too small to divide by.
        const EYE = 1;
        const NEAR = 1 << 1;
        const FAR = 1 << 2;
        const LEFT = 1 << 3;
        const RIGHT = 1 << 4;
        const BOTTOM = 1 << 5;
        const TOP = 1 << 6;
        const _ = !0;
    }
}

impl ClipCode {
    pub const FIRST_USER_BIT: u32 = 7;
    pub const LEAST_W: f32 = 1e-20;
}

/// Where a block of vertices has what.
#[derive(Clone, Copy, Debug)]
pub struct VertexPlanes {
    pub record: usize,
    /// The clip position, then the distance to each user plane.
    pub clip: usize,
    pub user_planes: usize,
    pub clip_code: usize,
    pub edge_flag: Option<usize>,
    pub count: usize,
}

#[derive(Debug)]
pub struct VertexStage {
    pub code: StageKernel,
    /// The arrays that it reads, each with the first of its four planes.
    pub inputs: Vec<(Attribute, usize)>,
    pub planes: VertexPlanes,
}

pub(super) fn all_varyings() -> Vec<(Varying, u8)> {
    let varyings = [Varying::Color, Varying::SecondaryColor, Varying::FogCoord, CLIP_POSITION];
    let varyings = varyings.into_iter().chain((0..TEXTURE_UNITS as u8).map(Varying::TexCoord));
    varyings.flat_map(|varying| (0..4).map(move |component| (varying, component))).collect()
}

fn default_component(component: u8) -> f32 {
    if component == 3 { 1.0 } else { 0.0 }
}

/// The value of an output that the program leaves alone.
fn unwritten(output: Output, component: u8) -> f32 {
    if matches!(output, Output::Varying(Varying::User(_), _)) { 0.0 } else { default_component(component) }
}

/// A vertex kernel whose outputs are not stored yet: that waits until the fragment stage has chosen from them.
pub(super) struct VertexLink<'a> {
    b: StageBuilder,
    key: &'a PipelineKey,
    arrays: Vec<Attribute>,
    outputs: FxHashMap<Output, Value>,
}

struct Inliner<'a, 'k> {
    link: &'a mut VertexLink<'k>,
    program: &'a Program,
    sampler_units: &'a [u8],
}

impl Environment for Inliner<'_, '_> {
    fn builder(&mut self) -> &mut Builder {
        &mut self.link.b
    }

    fn input(&mut self, id: u32) -> Value {
        match self.program.inputs[id as usize] {
            Input::Attribute(attribute, component) => self.link.attribute(attribute, component),
            _ => self.link.b.constant(0),
        }
    }

    fn call(&mut self, site: u32, arguments: &[Value]) -> [Value; 4] {
        let lookup = self.program.sites[site as usize].lookup(arguments);
        sample(&mut self.link.b, self.link.key, self.program, self.sampler_units, &lookup, None)
    }
}

impl<'a> VertexLink<'a> {
    pub fn new(key: &'a PipelineKey, program: &Program, sampler_units: &[u8]) -> Self {
        let mut link = Self { b: StageBuilder::new(program), key, arrays: Vec::new(), outputs: FxHashMap::default() };
        let results = program.code.inline(&mut Inliner { link: &mut link, program, sampler_units });
        link.outputs.extend(program.outputs.iter().copied().zip(results));
        link.finish_points();
        link
    }

    fn attribute(&mut self, attribute: Attribute, component: u8) -> Value {
        let attribute = if attribute == Attribute::Generic(0) { Attribute::Position } else { attribute };
        match self.key.arrays.get(attribute) {
            0 => self.b.param(Param::Current(attribute))[usize::from(component)],
            size if component >= size => self.b.constant(default_component(component)),
            _ => self.b.emit(Inst::Load { plane: 4 * intern(&mut self.arrays, attribute) + u32::from(component) }),
        }
    }

    /// Settles the size, and fades multisampled points that are below the threshold.
    fn finish_points(&mut self) {
        let [given, .., threshold] = self.b.state(StateVar::PointSize);
        let computed = self.outputs.get(&Output::PointSize).filter(|_| self.key.geometry.uses_computed_size);
        let mut size = computed.copied().unwrap_or(given);
        if self.key.geometry.fades_points {
            let ratio = self.b.div(size, threshold);
            let ratio = self.b.min(ratio, 1.0);
            let fade = self.b.mul(ratio, ratio);
            self.outputs
                .entry(Output::Varying(Varying::Color, 3))
                .and_modify(|alpha| *alpha = self.b.mul(*alpha, fade));
            size = self.b.max(size, threshold);
        }
        self.outputs.insert(Output::PointSize, size);
    }

    fn output(&mut self, output: Output, component: u8) -> Value {
        self.outputs.get(&output).copied().unwrap_or_else(|| self.b.constant(unwritten(output, component)))
    }

    /// The outputs of a varying's front side and, if it has its own, its back side.
    fn sides(&self, varying: Varying, component: u8) -> [Output; 2] {
        let front =
            if varying == CLIP_POSITION { Output::Position(component) } else { Output::Varying(varying, component) };
        let back = match varying {
            Varying::Color => Output::BackColor(component),
            Varying::SecondaryColor => Output::BackSecondaryColor(component),
            _ => front,
        };
        [front, if self.key.geometry.two_sided && self.outputs.contains_key(&back) { back } else { front }]
    }

    fn clamps(&self, varying: Varying) -> bool {
        varying.is_color() && !self.key.operations.color_index
    }

    pub fn supply(&self, varying: Varying, component: u8) -> Supply {
        let [front, back] = self.sides(varying, component).map(|output| self.outputs.get(&output).copied());
        if [front, back].into_iter().flatten().any(|value| self.b.rate(value) == Rate::Varying) {
            let is_flat = varying.is_color() && self.key.geometry.flat_shading;
            return if is_flat { Supply::Flat } else { Supply::Interpolated };
        }
        let unwritten = unwritten(Output::Varying(varying, component), component);
        match front.map_or(Some(unwritten), |value| self.b.constant_float(value)) {
            Some(constant) if front == back => {
                Supply::Constant(if self.clamps(varying) { constant.clamp(0.0, 1.0) } else { constant })
            }
            _ => Supply::Flat,
        }
    }

    pub fn finish(mut self, varyings: &[(Varying, u8)], records: &RecordLayout) -> VertexStage {
        let GeometryKey { has_edge_flags, clip_planes, .. } = self.key.geometry;
        let edge_flag = has_edge_flags.then(|| self.attribute(Attribute::EdgeFlag, 0));
        let (record, user_planes) = (4 * self.arrays.len(), clip_planes.count_ones() as usize);
        let clip = record + records.vertex_words();
        let clip_code = clip + 4 + user_planes;
        let count = clip_code + 2;
        let planes =
            VertexPlanes { record, clip, user_planes, clip_code, edge_flag: edge_flag.map(|_| count - 1), count };

        let position = [0, 1, 2, 3].map(|component| self.output(Output::Position(component), component));
        let (window, distances) = (self.project(position), self.user_distances(position));
        let code = self.clip_code(position, &distances);
        self.store(record, window);
        // Set-up does arithmetic on the padding too, and stale integers there would be slow denormals.
        let zero = self.b.constant(0);
        self.store(record + records.varying(varyings.len()), (varyings.len()..records.padded_varyings()).map(|_| zero));
        self.store(clip, position.into_iter().chain(distances).chain([code]));
        let edge_flag = edge_flag.map(|flag| self.b.not_equal(flag, 0.0));
        self.store(count - 1, edge_flag);
        for (index, &(varying, component)) in varyings.iter().enumerate() {
            let words = [Some(records.varying(index)), records.back_color(index)];
            for (word, output) in words.into_iter().flatten().zip(self.sides(varying, component)) {
                let value = self.output(output, component);
                let value = if self.clamps(varying) { self.b.saturate(value) } else { value };
                self.store(record + word, [value]);
            }
        }
        if let Some(word) = records.point_size() {
            let size = self.output(Output::PointSize, 0);
            self.store(record + word, [size]);
        }

        let mut inputs: Vec<(Attribute, usize)> = self.arrays.into_iter().zip((0..).step_by(4)).collect();
        let code = self.b.finish(|code| {
            let loads =
                |first: usize, inst: &Inst| matches!(*inst, Inst::Load { plane } if plane as usize / 4 == first / 4);
            inputs.retain(|&(_, first)| code.insts().iter().any(|inst| loads(first, inst)));
        });
        VertexStage { code, inputs, planes }
    }

    fn store(&mut self, first: usize, values: impl IntoIterator<Item = Value>) {
        let mask = self.b.constant(true);
        for (plane, value) in (first as u32..).zip(values) {
            self.b.emit(Inst::Store { plane, value, mask });
        }
    }

    /// The head of a record. The clipper projects its own vertices in the same way.
    fn project(&mut self, position: [Value; 4]) -> [Value; 4] {
        let b = &mut self.b;
        let (scale, offset) = (b.param(Param::ViewportScale), b.param(Param::ViewportOffset));
        let inverse_w = b.div(1.0, position[3]);
        let [x, y, z] = [0, 1, 2].map(|axis| {
            let normalized = b.mul(position[axis], inverse_w);
            b.mul_add(normalized, scale[axis], offset[axis])
        });
        [b.round_to_int(x), b.round_to_int(y), z, inverse_w]
    }

    fn user_distances(&mut self, position: [Value; 4]) -> Vec<Value> {
        let has_clip_vertex = self.outputs.contains_key(&Output::ClipVertex(0));
        let enabled = (0..CLIP_PLANES as u8).filter(|index| self.key.geometry.clip_planes & 1 << index != 0);
        let distance = |index| {
            let (plane, point) = if has_clip_vertex {
                (StateVar::ClipPlane(index), [0, 1, 2, 3].map(|c| self.output(Output::ClipVertex(c), c)))
            } else {
                (StateVar::ProjectedClipPlane(index), position)
            };
            let plane = self.b.state(plane);
            self.b.dot(&plane, &point)
        };
        enabled.map(distance).collect()
    }

    /// A coordinate that is NaN is outside both of its planes.
    fn clip_code(&mut self, [x, y, z, w]: [Value; 4], distances: &[Value]) -> Value {
        let b = &mut self.b;
        let [left, right, bottom, top] = b.param(Param::ClipBounds).map(|bound| b.mul(bound, w));
        let (near, least_w, zero) = (b.negate(w), b.constant(ClipCode::LEAST_W), b.constant(0.0));
        let mut inside = vec![
            (ClipCode::EYE, least_w, w),
            (ClipCode::LEFT, left, x),
            (ClipCode::RIGHT, x, right),
            (ClipCode::BOTTOM, bottom, y),
            (ClipCode::TOP, y, top),
        ];
        if !self.key.geometry.depth_clamp {
            inside.extend([(ClipCode::NEAR, near, z), (ClipCode::FAR, z, w)]);
        }
        let user_bits = (ClipCode::FIRST_USER_BIT..).map(|bit| ClipCode::from_bits_retain(1 << bit));
        inside.extend(user_bits.zip(distances).map(|(bit, &distance)| (bit, zero, distance)));
        inside.into_iter().fold(zero, |code, (bit, lesser, greater)| {
            let holds = b.less_equal(lesser, greater);
            let bit = b.not_and(holds, bit.bits());
            b.or(code, bit)
        })
    }
}
