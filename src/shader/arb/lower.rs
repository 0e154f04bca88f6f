//! Turns a parsed program into the IR. There are no branches, so a register is just the values last written to it.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::syntax::*;
use super::{Assembled, Language, Setting};
use crate::kernel::{Builder, Value};
use crate::render::{Attribute, Face};
use crate::shader::{Input, Lod, Lookup, MatrixName, Output, ProgramBuilder, Slot, Varying, intern};

type Vector = [Value; 4];

/// The settings that instructions can read, in the order of their uniform words.
#[derive(Default)]
struct SettingWords {
    settings: Vec<Setting>,
    first_words: FxHashMap<Setting, u32>,
}

impl SettingWords {
    fn of(listing: &Listing) -> Self {
        let (mut words, mut is_array_seen) = (Self::default(), vec![false; listing.arrays.len()]);
        for source in listing.instructions.iter().flat_map(Instruction::sources) {
            match source.register {
                Readable::Parameter(parameter) => words.add(parameter),
                Readable::Relative { array, .. } if !std::mem::replace(&mut is_array_seen[array], true) => {
                    listing.arrays[array].iter().for_each(|&parameter| words.add(parameter));
                }
                _ => {}
            }
        }
        words
    }

    fn add(&mut self, parameter: Parameter) {
        if let Parameter::Setting(setting) = parameter {
            self.first_words.entry(setting).or_insert_with(|| {
                self.settings.push(setting);
                4 * (self.settings.len() as u32 - 1)
            });
        }
    }

    fn slot(&self, parameter: Parameter) -> Slot {
        match parameter {
            Parameter::Constant(bits) => Slot::Constant(bits.map(f32::from_bits)),
            Parameter::Setting(setting) => Slot::Uniforms(self.first_words[&setting]),
            Parameter::State(var) => Slot::State(var),
        }
    }
}

struct Lowering<'a> {
    listing: &'a Listing,
    words: SettingWords,
    code: ProgramBuilder,
    temporaries: Vec<Vector>,
    addresses: Vec<Value>,
    results: Vec<(Outgoing, Vector)>,
    /// The first uniform word of each array that is addressed relatively.
    tables: FxHashMap<usize, u32>,
    sampler_units: Vec<u8>,
    killed: Option<Value>,
}

pub fn lower(listing: Listing) -> Assembled {
    let words = SettingWords::of(&listing);
    let mut code = ProgramBuilder::new(4 * words.settings.len() as u32);
    code.fog = listing.options.fog;
    code.ignores_comparison = !listing.options.shadow;
    let zero = code.constant(0);
    let mut lowering = Lowering {
        listing: &listing,
        words,
        code,
        temporaries: vec![[zero; 4]; listing.usage.temporaries],
        addresses: vec![zero; listing.usage.address_registers],
        results: Vec::new(),
        tables: FxHashMap::default(),
        sampler_units: Vec::new(),
        killed: None,
    };
    listing.instructions.iter().for_each(|instruction| lowering.instruction(instruction));
    lowering.outputs();
    let Lowering { code, words, sampler_units, .. } = lowering;
    Assembled { program: Arc::new(code.finish()), settings: words.settings, sampler_units, usage: listing.usage }
}

impl Lowering<'_> {
    fn instruction(&mut self, instruction: &Instruction) {
        match *instruction {
            Instruction::Compute { operation, destination, ref sources } => {
                let operands: Vec<_> = sources.iter().map(|&source| self.read(source)).collect();
                let result = compute(&mut self.code, operation, &operands);
                self.write(destination, result);
            }
            Instruction::Sample { sampling, destination, coordinates, unit, kind } => {
                let [s, t, r, q] = self.read(coordinates);
                let (coordinates, lod) = match sampling {
                    Sampling::Plain => ([s, t, r], Lod::Implicit),
                    Sampling::Biased => ([s, t, r], Lod::Bias(q)),
                    Sampling::Projected => {
                        let scale = self.code.div(1.0, q);
                        ([s, t, r].map(|coordinate| self.code.mul(coordinate, scale)), Lod::Implicit)
                    }
                };
                let sampler = intern(&mut self.sampler_units, unit) as u8;
                let texel = self.code.sample(Lookup { sampler, kind, coordinates, lod });
                self.write(destination, texel);
            }
            Instruction::LoadAddress { address, source } => {
                let [value, ..] = self.read(source);
                let whole = self.code.floor(value);
                self.addresses[address] = self.code.truncate_to_int(whole);
            }
            Instruction::Kill(source) => {
                for component in self.read(source) {
                    let is_negative = self.code.less(component, 0.0);
                    self.killed = Some(self.killed.map_or(is_negative, |killed| self.code.or(killed, is_negative)));
                }
            }
        }
    }

    fn read(&mut self, Source { register, swizzle, negate }: Source) -> Vector {
        let vector = match register {
            Readable::Temporary(index) => self.temporaries[index],
            Readable::Incoming(incoming) => self.incoming(incoming),
            Readable::Parameter(parameter) => match self.words.slot(parameter) {
                Slot::Constant(vector) => vector.map(|number| self.code.constant(number)),
                Slot::Uniforms(first) => [0, 1, 2, 3].map(|component| self.code.uniform(first + component)),
                Slot::State(var) => self.code.state(var),
            },
            Readable::Relative { array, address, offset } => {
                let index = self.code.int_add(self.addresses[address], offset);
                self.element(array, index)
            }
        };
        std::array::from_fn(|component| {
            let value = match swizzle[component] {
                Selector::Component(chosen) => vector[usize::from(chosen)],
                Selector::Zero => self.code.constant(0.0),
                Selector::One => self.code.constant(1.0),
            };
            if negate[component] { self.code.negate(value) } else { value }
        })
    }

    fn incoming(&mut self, incoming: Incoming) -> Vector {
        let (vector, size) = match incoming {
            Incoming::Attribute(normal @ Attribute::Normal) => (self.code.attribute(normal), 3),
            Incoming::Attribute(fog @ Attribute::FogCoord) => (self.code.attribute(fog), 1),
            Incoming::Attribute(Attribute::Generic(0)) => (self.code.attribute(Attribute::Position), 4),
            Incoming::Attribute(attribute) => (self.code.attribute(attribute), 4),
            Incoming::Varying(fog @ Varying::FogCoord) => (self.code.varying(fog), 1),
            Incoming::Varying(varying) => (self.code.varying(varying), 4),
            Incoming::WindowPosition => ([0, 1, 2, 3].map(|component| self.code.input(Input::FragCoord(component))), 4),
        };
        let mut padded = origin(&mut self.code);
        padded[..size].copy_from_slice(&vector[..size]);
        padded
    }

    /// An index outside the array reads its last element.
    fn element(&mut self, array: usize, index: Value) -> Vector {
        let elements = &self.listing.arrays[array];
        let first = *self.tables.entry(array).or_insert_with(|| {
            self.code.table(&elements.iter().map(|&element| self.words.slot(element)).collect::<Vec<_>>())
        });
        let (word, last_word) = (self.code.shift_left(index, 2), 4 * (elements.len() as u32 - 1));
        [0, 1, 2, 3].map(|component| self.code.uniform_at(first + component, last_word + 1, word))
    }

    fn write(&mut self, Destination { register, mask, saturate }: Destination, vector: Vector) {
        let register = match register {
            Writable::Temporary(index) => &mut self.temporaries[index],
            Writable::Outgoing(outgoing) => {
                let index = self.results.iter().position(|&(known, _)| known == outgoing).unwrap_or_else(|| {
                    self.results.push((outgoing, origin(&mut self.code)));
                    self.results.len() - 1
                });
                &mut self.results[index].1
            }
        };
        for component in (0..4).filter(|&component| mask[component]) {
            register[component] = if saturate { self.code.saturate(vector[component]) } else { vector[component] };
        }
    }

    fn outputs(&mut self) {
        let options = self.listing.options;
        if self.listing.language == Language::Vertex {
            self.clip_outputs();
        }
        if let Some(killed) = self.killed {
            self.code.output(Output::Discard, killed);
        }
        for &(outgoing, vector) in &self.results {
            for (component, value) in (0..).zip(vector) {
                if let Some(output) = output_of(outgoing, component, options) {
                    self.code.output(output, value);
                }
            }
        }
    }

    /// Only position-invariant programs are clipped by user planes: the zero vector is inside every one.
    fn clip_outputs(&mut self) {
        let (position, clip_vertex) = if self.listing.options.position_invariant {
            let object = self.code.attribute(Attribute::Position);
            (self.code.fixed_position(), self.code.transform(MatrixName::ModelView, object))
        } else {
            (origin(&mut self.code), [self.code.constant(0.0); 4])
        };
        for (component, (position, clip_vertex)) in (0..).zip(position.into_iter().zip(clip_vertex)) {
            self.code.output(Output::Position(component), position);
            self.code.output(Output::ClipVertex(component), clip_vertex);
        }
    }
}

/// `None` for a component that has no effect.
fn output_of(outgoing: Outgoing, component: u8, options: Options) -> Option<Output> {
    Some(match outgoing {
        Outgoing::Position => Output::Position(component),
        Outgoing::TexCoord(unit) => Output::Varying(Varying::TexCoord(unit), component),
        Outgoing::VertexColor { face, secondary } => match (face, secondary) {
            (Face::Front, false) => Output::Varying(Varying::Color, component),
            (Face::Front, true) => Output::Varying(Varying::SecondaryColor, component),
            (Face::Back, false) => Output::BackColor(component),
            (Face::Back, true) => Output::BackSecondaryColor(component),
        },
        Outgoing::FragmentColor { buffer } if options.draw_buffers => Output::Data { buffer, component },
        Outgoing::FragmentColor { .. } => Output::Color(component),
        Outgoing::FogCoord if component == 0 => Output::Varying(Varying::FogCoord, 0),
        Outgoing::PointSize if component == 0 => Output::PointSize,
        Outgoing::Depth if component == 2 => Output::Depth,
        Outgoing::FogCoord | Outgoing::PointSize | Outgoing::Depth => return None,
    })
}

/// (0, 0, 0, 1), which also fills the components that are undefined.
fn origin(code: &mut Builder) -> Vector {
    [0.0, 0.0, 0.0, 1.0].map(|number| code.constant(number))
}

fn compute(code: &mut Builder, operation: Arithmetic, operands: &[Vector]) -> Vector {
    use std::array::from_fn;
    let [a, b, c] = from_fn(|index| operands[index.min(operands.len() - 1)]);
    let [zero, .., one] = origin(code);
    let scalar = a[0];
    match operation {
        Arithmetic::Mov => a,
        Arithmetic::Abs => a.map(|x| code.abs(x)),
        Arithmetic::Flr => a.map(|x| code.floor(x)),
        Arithmetic::Frc => a.map(|x| code.fract(x)),
        Arithmetic::Add => from_fn(|i| code.add(a[i], b[i])),
        Arithmetic::Sub => from_fn(|i| code.sub(a[i], b[i])),
        Arithmetic::Mul => from_fn(|i| code.mul(a[i], b[i])),
        Arithmetic::Min => from_fn(|i| code.min(a[i], b[i])),
        Arithmetic::Max => from_fn(|i| code.max(a[i], b[i])),
        Arithmetic::Mad => from_fn(|i| code.mul_add(a[i], b[i], c[i])),
        Arithmetic::Sge => from_fn(|i| code.less_equal(b[i], a[i])).map(|holds| code.and(holds, one)),
        Arithmetic::Slt => from_fn(|i| code.less(a[i], b[i])).map(|holds| code.and(holds, one)),
        Arithmetic::Cmp => from_fn(|i| {
            let is_negative = code.less(a[i], zero);
            code.select(is_negative, b[i], c[i])
        }),
        Arithmetic::Lrp => from_fn(|i| {
            let complement = code.sub(one, a[i]);
            let rest = code.mul(complement, c[i]);
            code.mul_add(a[i], b[i], rest)
        }),
        Arithmetic::Dp3 => [code.dot(&a[..3], &b[..3]); 4],
        Arithmetic::Dp4 => [code.dot(&a, &b); 4],
        Arithmetic::Dph => [code.dot(&[a[0], a[1], a[2], one], &b); 4],
        Arithmetic::Dst => [one, code.mul(a[1], b[1]), a[2], b[3]],
        Arithmetic::Xpd => {
            let [x, y, z] = [(1, 2), (2, 0), (0, 1)].map(|(i, j)| {
                let (forwards, backwards) = (code.mul(a[i], b[j]), code.mul(a[j], b[i]));
                code.sub(forwards, backwards)
            });
            [x, y, z, one]
        }
        Arithmetic::Rcp => [code.div(one, scalar); 4],
        Arithmetic::Rsq => {
            let magnitude = code.abs(scalar);
            [code.inverse_sqrt(magnitude); 4]
        }
        Arithmetic::Ex2 => [code.exp2(scalar); 4],
        Arithmetic::Lg2 => [code.log2(scalar); 4],
        Arithmetic::Pow => [code.pow(scalar, b[0]); 4],
        Arithmetic::Sin => [code.sin(scalar); 4],
        Arithmetic::Cos => [code.cos(scalar); 4],
        Arithmetic::Scs => [code.cos(scalar), code.sin(scalar), zero, one],
        Arithmetic::Exp => {
            let whole = code.floor(scalar);
            [code.exp2(whole), code.fract(scalar), code.exp2(scalar), one]
        }
        Arithmetic::Log => {
            let [exponent, mantissa] = split_float(code, scalar);
            [exponent, mantissa, code.log2(scalar), one]
        }
        Arithmetic::Lit => {
            let (diffuse, specular) = (code.max(a[0], zero), code.max(a[1], zero));
            let exponent = code.clamp(a[3], (-128.0_f32).next_up(), 128.0_f32.next_down());
            let (is_lit, highlight) = (code.less(zero, diffuse), code.pow(specular, exponent));
            [one, diffuse, code.and(is_lit, highlight), one]
        }
    }
}

/// The exponent of `|x|`, and its mantissa in [1, 2).
fn split_float(code: &mut Builder, x: Value) -> [Value; 2] {
    const FRACTION_BITS: u8 = f32::MANTISSA_DIGITS as u8 - 1;
    let magnitude = code.abs(x);
    let unbiased = code.int_sub(magnitude, 1.0_f32.to_bits());
    let exponent = code.shift_right_signed(unbiased, FRACTION_BITS);
    let fraction = code.and(magnitude, (1_u32 << FRACTION_BITS) - 1);
    [code.int_to_float(exponent), code.or(fraction, 1.0)]
}
