//! Tests of the whole compiler: text goes in, and logs or the results of running the code come out.

mod diagnostics;
mod flow;
mod limits;
mod values;

use std::sync::Arc;

use super::{AttributeBindings, Dialect, Linked, Outcome, StageKind, compile, link};
use crate::kernel::{Block, Builder, Environment, ImageView, Inst, Kernel, LANES, Lanes, Memory, Scratch, Value};
use crate::shader::{Input, Output, Program, Slot, Varying};

/// Compiles and links, and gathers the logs. A source that names `gl_Position` is a vertex shader.
fn build(sources: &[&str], dialect: Dialect) -> Outcome<Linked> {
    let (mut shaders, mut log) = (Vec::new(), String::new());
    for source in sources {
        let stage = if source.contains("gl_Position") { StageKind::Vertex } else { StageKind::Fragment };
        let outcome = compile(stage, &[source.as_bytes().to_vec()], dialect);
        log += &outcome.log;
        let Some(shader) = outcome.product else { return Outcome { product: None, log } };
        shaders.push(Arc::new(shader));
    }
    let linked = link(&shaders, &AttributeBindings::default(), dialect);
    Outcome { product: linked.product, log: log + &linked.log }
}

fn build_or_panic(source: &str) -> Linked {
    let outcome = build(&[source], Dialect::Lenient);
    outcome.product.unwrap_or_else(|| panic!("{}\n{source}", outcome.log))
}

/// Feeds `gl_TexCoord[0]` from planes. A look-up gives its coordinates, then the number of its sampler.
struct Bench<'a> {
    builder: Builder,
    program: &'a Program,
}

impl Environment for Bench<'_> {
    fn builder(&mut self) -> &mut Builder {
        &mut self.builder
    }

    fn input(&mut self, id: u32) -> Value {
        match self.program.inputs[id as usize] {
            Input::Varying(Varying::TexCoord(0), component) => {
                self.builder.emit(Inst::Load { plane: component.into() })
            }
            other => panic!("the tests do not supply {other:?}"),
        }
    }

    fn call(&mut self, site: u32, arguments: &[Value]) -> [Value; 4] {
        let sampler = self.builder.constant(f32::from(self.program.sites[site as usize].sampler));
        [arguments[0], arguments[1], arguments[2], sampler]
    }
}

/// Each lane's `gl_FragColor`, or `None` where it was discarded. Uniforms have their initial values.
fn run(source: &str, tex_coords: [[f32; 4]; LANES]) -> [Option<[f32; 4]>; LANES] {
    const COLOR: usize = 4;
    const DISCARD: usize = 8;
    let linked = build_or_panic(source);
    let program = &linked.fragment.expect("it is a fragment shader").program;
    let mut bench = Bench { builder: Builder::default(), program };
    let results = program.code.inline(&mut bench);
    let mask = bench.builder.constant(true);
    for (output, value) in program.outputs.iter().zip(results) {
        let plane = if let Output::Color(component) = output { COLOR + usize::from(*component) } else { DISCARD };
        bench.builder.emit(Inst::Store { plane: plane as u32, value, mask });
    }

    let mut uniforms = linked.initial_words;
    for slot in &program.slots {
        let Slot::Constant(floats) = slot else { panic!("the tests do not supply {slot:?}") };
        uniforms.extend(floats.map(f32::to_bits));
    }
    let kernel = Kernel::new(&bench.builder.finish(&[]), uniforms.len() as u32);
    kernel.complete_uniforms(&mut uniforms, 0);
    let mut planes: Vec<Lanes> =
        (0..4).map(|component| Lanes(tex_coords.map(|lane| lane[component].to_bits()))).collect();
    planes.resize(DISCARD + 1, Lanes::default());
    let blocks = [Block { coverage: 0xffff, ..Block::default() }];
    let images = [ImageView::empty()];
    let memory = Memory { blocks: &blocks, planes: &mut planes, uniforms: &uniforms, primitives: &[], images: &images };
    kernel.run(memory, &mut Scratch::default());
    let color = |lane: usize| [0, 1, 2, 3].map(|component| f32::from_bits(planes[COLOR + component].0[lane]));
    std::array::from_fn(|lane| (planes[DISCARD].0[lane] == 0).then(|| color(lane)))
}

/// Runs a shader in which `lane` is an `int` that counts the lanes.
fn run_counting(globals: &str, body: &str) -> [Option<[f32; 4]>; LANES] {
    let source = format!("#version 120\nint lane = int(gl_TexCoord[0].x);\n{globals}\nvoid main() {{ {body} }}");
    run(&source, std::array::from_fn(|lane| [lane as f32, 0.0, 0.0, 0.0]))
}
