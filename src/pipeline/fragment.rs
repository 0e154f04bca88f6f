//! The fragment kernel: interpolation and a program, inside the per-fragment operations.

use std::mem::offset_of;

use rustc_hash::FxHashMap;

use super::key::{PipelineKey, Purpose};
use super::operations::{Operations, Shaded};
use super::param::StageBuilder;
use super::sampler::{Field, sample};
use super::{FragmentStage, pack};
use crate::fixed::apply_fog;
use crate::image::TexelFormat;
use crate::kernel::{BlockInput, Builder, Environment, Inst, Side, Value};
use crate::raster::{Header, Plane, RecordLayout, SAMPLE_OFFSETS, SUBPIXELS, TileLayout};
use crate::render::PixelKind;
use crate::shader::{Input, Output, Program, StateVar, Varying, intern};

/// What the vertex stage makes of a varying component.
#[derive(Clone, Copy)]
pub(super) enum Supply {
    Constant(f32),
    /// The same at every vertex of a primitive.
    Flat,
    Interpolated,
}

/// Varyings are read from record words numbered from here, until it is known which of them are live.
const PROVISIONAL_WORDS: u32 = 1 << 16;

pub(super) fn record_word(b: &mut Builder, byte_offset: usize) -> Value {
    b.emit(Inst::Primitive(byte_offset as u32 / 4))
}

/// A point in the pixel, relative to the primitive's origin.
#[derive(Clone, Copy)]
pub(super) struct Position(pub [Value; 2]);

impl Position {
    pub fn pixel(b: &mut Builder) -> [Value; 2] {
        [BlockInput::X, BlockInput::Y].map(|input| b.emit(Inst::Block(input)))
    }

    pub fn centre(b: &mut Builder) -> Self {
        let pixel = Self::pixel(b);
        Self([0, 1].map(|axis| {
            let origin = record_word(b, offset_of!(Header, origin) + 4 * axis);
            b.sub(pixel[axis], origin)
        }))
    }

    pub fn sample(b: &mut Builder, sample: usize) -> Self {
        let centre = Self::centre(b).0;
        Self([0, 1].map(|axis| b.add(centre[axis], SAMPLE_OFFSETS[sample][axis] as f32 / SUBPIXELS as f32)))
    }

    /// The centre of a pixel that is wholly covered; otherwise its first covered sample.
    fn centroid(b: &mut Builder) -> Self {
        let centre = Self::centre(b).0;
        let (mut position, mut all) = (centre, b.constant(true));
        for sample in (0..SAMPLE_OFFSETS.len()).rev() {
            let (covered, at_sample) =
                (b.emit(Inst::Block(BlockInput::Coverage(sample as u8))), Self::sample(b, sample).0);
            position = [0, 1].map(|axis| b.select(covered, at_sample[axis], position[axis]));
            all = b.and(all, covered);
        }
        Self([0, 1].map(|axis| b.select(all, centre[axis], position[axis])))
    }

    /// The product with the two slopes at this offset in the record.
    fn on_slopes(self, b: &mut Builder, byte_offset: usize) -> Value {
        let slopes = [0, 4].map(|axis| record_word(b, byte_offset + axis));
        b.dot(&self.0, &slopes)
    }

    /// The value of the `Plane` at this offset in the record.
    pub fn on_plane(self, b: &mut Builder, byte_offset: usize) -> Value {
        let change = self.on_slopes(b, byte_offset + offset_of!(Plane, slopes));
        let at_origin = record_word(b, byte_offset + offset_of!(Plane, at_origin));
        b.add(change, at_origin)
    }

    /// The perspective-correct weights of the second and the third vertex.
    fn weights(self, b: &mut Builder) -> [Value; 2] {
        let inverse_w = self.on_plane(b, offset_of!(Header, inverse_w));
        let w = b.div(1.0, inverse_w);
        [0, 1].map(|vertex| {
            let weight = self.on_slopes(b, offset_of!(Header, weights) + 8 * vertex);
            b.mul(weight, w)
        })
    }

    /// Sprite coordinates from their centre, or the texels into a pixel rectangle.
    fn in_image(self, b: &mut Builder, axis: usize) -> Value {
        let step = record_word(b, offset_of!(Header, image_step) + 4 * axis);
        b.mul(self.0[axis], step)
    }
}

struct Inliner<'a> {
    b: &'a mut StageBuilder,
    key: &'a PipelineKey,
    program: &'a Program,
    sampler_units: &'a [u8],
    supply: &'a dyn Fn(Varying, u8) -> Supply,
    /// By provisional number.
    varyings: Vec<(Varying, u8)>,
    /// What a pixel rectangle puts in place of the primary colour.
    pixel_color: Option<[Value; 4]>,
    /// The lanes whose texture look-ups matter.
    wanted: Value,
}

impl Inliner<'_> {
    fn point_coord(&mut self, component: u8) -> Value {
        if component >= 2 {
            return self.b.constant(f32::from(component - 2));
        }
        let from_centre = Position::centre(self.b).in_image(self.b, component.into());
        self.b.add(from_centre, 0.5)
    }

    fn varying(&mut self, varying: Varying, component: u8, at_centroid: bool) -> Value {
        if let (Varying::Color, Some(color)) = (varying, self.pixel_color) {
            return color[usize::from(component)];
        }
        let value = self.supplied(varying, component, at_centroid);
        let Varying::TexCoord(unit) = varying else { return value };
        if u32::from(self.key.coverage.sprite_units) >> unit & 1 == 0 {
            return value;
        }
        let replaced = self.point_coord(component);
        if !self.key.geometry.has_edge_flags {
            return replaced;
        }
        let step = record_word(self.b, offset_of!(Header, image_step));
        let is_point = self.b.not_equal(step, 0.0);
        self.b.select(is_point, replaced, value)
    }

    fn supplied(&mut self, varying: Varying, component: u8, at_centroid: bool) -> Value {
        let (b, supply) = (&mut *self.b, (self.supply)(varying, component));
        if let Supply::Constant(constant) = supply {
            return b.constant(constant);
        }
        let word = PROVISIONAL_WORDS + 3 * intern(&mut self.varyings, (varying, component));
        let [first, to_second, to_third] = [0, 1, 2].map(|part| b.emit(Inst::Primitive(word + part)));
        if let Supply::Flat = supply {
            return first;
        }
        let position =
            if at_centroid && self.key.coverage.multisampling { Position::centroid(b) } else { Position::centre(b) };
        let weights = position.weights(b);
        let change = b.dot(&weights, &[to_second, to_third]);
        b.add(change, first)
    }

    fn shade(&mut self) -> Shaded {
        let program = self.program;
        let outputs: FxHashMap<Output, Value> =
            program.outputs.iter().copied().zip(program.code.inline(self)).collect();
        let colors = std::array::from_fn(|buffer| {
            let data = |component| outputs.get(&Output::Data { buffer: buffer as u8, component });
            let written = [0, 1, 2, 3].map(|component| outputs.get(&Output::Color(component)).or(data(component)));
            let color = written.map(|value| value.copied().unwrap_or_else(|| self.b.constant(0.0)));
            let Some(mode) = program.fog else { return color };
            let distance = self.varying(Varying::FogCoord, 0, false);
            let (parameters, fog) = (self.b.state(StateVar::FogParameters), self.b.state(StateVar::FogColor));
            let clamped = color.map(|component| self.b.saturate(component));
            apply_fog(self.b, mode, clamped, distance, parameters, fog)
        });
        Shaded { colors, depth: outputs.get(&Output::Depth).copied(), discard: outputs.get(&Output::Discard).copied() }
    }
}

impl Environment for Inliner<'_> {
    fn builder(&mut self) -> &mut Builder {
        self.b
    }

    fn input(&mut self, id: u32) -> Value {
        match self.program.inputs[id as usize] {
            Input::Varying(varying, component) => self.varying(varying, component, false),
            Input::CentroidVarying(varying, component) => self.varying(varying, component, true),
            Input::FragCoord(axis @ 0..2) => {
                let pixel = Position::pixel(self.b)[usize::from(axis)];
                self.b.add(pixel, 0.5)
            }
            Input::FragCoord(2) => Position::centre(self.b).on_plane(self.b, offset_of!(Header, depth)),
            Input::FragCoord(_) => Position::centre(self.b).on_plane(self.b, offset_of!(Header, inverse_w)),
            Input::FrontFacing => record_word(self.b, offset_of!(Header, front_facing)),
            Input::PointCoord(component) => self.point_coord(component),
            Input::Attribute(..) => self.b.constant(0),
        }
    }

    fn call(&mut self, site: u32, arguments: &[Value]) -> [Value; 4] {
        let lookup = self.program.sites[site as usize].lookup(arguments);
        sample(self.b, self.key, self.program, self.sampler_units, &lookup, Some(self.wanted))
    }
}

/// The words of the texel that a pixel rectangle has at each pixel.
fn fetch_pixel(b: &mut Builder, format: TexelFormat) -> [Value; 4] {
    let (index, mask) = (record_word(b, offset_of!(Header, image)), b.constant(true));
    let binding = b.emit(Inst::BindImage { index, mask });
    let mut offset = b.constant(0);
    for axis in 0..2 {
        let [last, stride] = [Field::Last(axis), Field::Stride(axis)].map(|field| field.read(b, binding));
        let texels = Position::centre(b).in_image(b, axis.into());
        let whole = b.truncate_to_int(texels);
        let inside = b.int_clamp(whole, 0, last);
        let step = b.int_mul(inside, stride);
        offset = b.int_add(offset, step);
    }
    [0, 1, 2, 3].map(|word| {
        let offset = b.int_add(offset, word % (format.bytes() as i32 / 4).max(1));
        b.emit(Inst::Gather { binding, offset })
    })
}

/// The lanes that share a quad with one of `mask`.
fn whole_quads(b: &mut Builder, mask: Value) -> Value {
    [[Side::Left, Side::Right], [Side::Bottom, Side::Top]].into_iter().fold(mask, |mask, sides| {
        let [one, other] = sides.map(|side| b.quad(side, mask));
        b.or(one, other)
    })
}

/// Also gives the varying components that it reads, colours first.
pub(super) fn link(
    key: &PipelineKey,
    layout: &TileLayout,
    program: &Program,
    sampler_units: &[u8],
    supply: &dyn Fn(Varying, u8) -> Supply,
) -> (FragmentStage, Vec<(Varying, u8)>) {
    let mut b = StageBuilder::new(program);
    let mut operations = Operations::new(key, layout);
    let mut varyings = Vec::new();
    if let Purpose::Pixels(kind @ (PixelKind::Stencil | PixelKind::DepthStencil), format) = key.purpose {
        let word = fetch_pixel(&mut b, format)[0];
        operations.write_directly(&mut b, word, kind == PixelKind::DepthStencil);
    } else {
        let writes = |output| program.outputs.contains(&output);
        let supplies_depth = writes(Output::Depth) || matches!(key.purpose, Purpose::Pixels(PixelKind::Depth, _));
        operations.emit(&mut b, supplies_depth, writes(Output::Discard), |b, alive| {
            // Only a program can take the derivative of what it has looked up.
            let wanted = if key.fragment.is_fixed() { alive } else { whole_quads(b, alive) };
            let (mut pixel_color, mut pixel_depth) = (None, None);
            if let Purpose::Pixels(kind, format) = key.purpose {
                let words = fetch_pixel(b, format);
                let scale = if key.operations.color_index && kind == PixelKind::Color { 255.0 } else { 1.0 };
                let texel = pack::decode(b, format, words).map(|component| b.mul(component, scale));
                (pixel_color, pixel_depth) =
                    if kind == PixelKind::Color { (Some(texel), None) } else { (None, Some(texel[0])) };
            }
            let mut inliner =
                Inliner { b, key, program, sampler_units, supply, varyings: Vec::new(), pixel_color, wanted };
            let shaded = inliner.shade();
            varyings = inliner.varyings;
            Shaded { depth: shaded.depth.or(pixel_depth), ..shaded }
        });
    }

    let mut live = Vec::new();
    let code = b.finish(|code| {
        let provisional =
            |word: u32| word.checked_sub(PROVISIONAL_WORDS).map(|word| (varyings[word as usize / 3], word % 3));
        code.renumber_primitive_words(|word| {
            provisional(word).inspect(|&(varying, _)| _ = intern(&mut live, varying));
            word
        });
        live.sort_by_key(|(varying, _)| !varying.is_color());
        let records =
            RecordLayout { varyings: live.len(), has_extras: key.coverage.needs_extras(), ..RecordLayout::default() };
        code.renumber_primitive_words(|word| match provisional(word) {
            Some((varying, part)) => (records.primitive_varyings(part as usize) as u32) + intern(&mut live, varying),
            None => word,
        });
    });
    (FragmentStage { code, reads: operations.reads, writes: operations.writes }, live)
}
