//! Sequences of any commands. Counts, strides and store modes stay so small that every pointer has room for them.

use std::cell::RefCell;
use std::ffi::CStr;

use crate::Input;
use crate::gl::*;
use crate::registry::{Command, Parameter, registry};

const LARGEST_COUNT: i32 = 32;
/// Enough for a volume of floats under the largest store modes, and for any 16-bit index at the largest stride.
const ROOM_IN_WORDS: usize = 2 << 20;
/// What a command's first inputs are read from.
const CHOSEN_WORDS: usize = 16;

const NAMES: [&CStr; 5] = [c"scale", c"picture", c"steps[1]", c"corner", c"gl_Vertex"];
const VERTEX_SHADER: &CStr = c"uniform vec4 scale; attribute vec4 corner;
    void main() { gl_Position = ftransform() + scale * corner; gl_TexCoord[0] = gl_MultiTexCoord0; }";
const FRAGMENT_SHADER: &CStr = c"uniform sampler2D picture; uniform float steps[3]; uniform int step;
    void main() { gl_FragColor = texture2D(picture, gl_TexCoord[0].xy) + steps[step]; }";

/// The library may keep pointers into these for as long as the context lives.
struct Memory {
    inputs: Vec<u32>,
    outputs: Vec<u32>,
    /// Small as bytes, shorts and words.
    counts: Vec<u32>,
    names: Vec<[u8; 2 * LARGEST_COUNT as usize]>,
    pointers: Vec<usize>,
}

impl Memory {
    fn new() -> Self {
        let padded = |name: &CStr| std::array::from_fn(|at| name.to_bytes().get(at).copied().unwrap_or(0));
        Self {
            inputs: (0..ROOM_IN_WORDS).map(|at| ((at * 7 % 23) as f32 / 11.0 - 1.0).to_bits()).collect(),
            outputs: vec![0; ROOM_IN_WORDS],
            counts: (0..1024).map(|at| at * 5 % 13).collect(),
            names: NAMES.map(padded).into(),
            pointers: vec![0; LARGEST_COUNT as usize],
        }
    }

    fn pointer(&mut self, command: &Command, parameter: &Parameter, input: &mut Input) -> usize {
        let (name, base_type) = (parameter.name.as_str(), parameter.base_type.as_str());
        if !parameter.is_const {
            return self.outputs.as_mut_ptr() as usize;
        }
        let counts = self.counts.as_ptr() as usize;
        let indices = if is_bound(GL_ELEMENT_ARRAY_BUFFER_BINDING) { input.within(0..=9) as usize } else { counts };
        let is_text = base_type.starts_with("GLchar");
        let text = input.pick(&self.names).as_ptr() as usize;
        match name {
            _ if parameter.pointer_depth == 2 => {
                self.pointers.fill(if is_text { text } else { indices });
                self.pointers.as_ptr() as usize
            }
            _ if is_text => text,
            "indices" => indices,
            "count" | "first" | "length" | "basevertex" => counts,
            "pointer" if is_bound(GL_ARRAY_BUFFER_BINDING) => input.within(0..=40) as usize,
            "pixels" | "data" if input.one_in(4) => 0,
            _ => {
                for word in &mut self.inputs[..input.within(0..=CHOSEN_WORDS as i32) as usize] {
                    *word = match base_type {
                        "GLuint" => input.within(0..=4) as u32,
                        "GLenum" | "GLint" => constant(command, parameter, input),
                        _ => (input.real() as f32).to_bits(),
                    };
                }
                self.inputs.as_ptr() as usize
            }
        }
    }

    fn argument(&mut self, command: &Command, parameter: &Parameter, input: &mut Input) -> Argument {
        // Elsewhere, a large number would describe memory that is not there, or ask for hours of honest work.
        let may_be_huge = command.parameters.iter().all(|parameter| parameter.pointer_depth == 0)
            && !["glPixelStore", "glArrayElement", "glDraw", "glEvalMesh"]
                .iter()
                .any(|stem| command.name.starts_with(stem));
        let is_constant = !registry().group(&parameter.group).is_empty();
        match parameter.base_type.as_str() {
            _ if parameter.pointer_depth > 0 => self.pointer(command, parameter, input).into(),
            "GLfloat" | "GLclampf" if may_be_huge => (input.real() as f32).into(),
            "GLfloat" | "GLclampf" => (input.within(-1..=LARGEST_COUNT) as f32).into(),
            "GLdouble" | "GLclampd" => Argument::Double(input.real()),
            "GLboolean" => input.within(0..=1).into(),
            "GLuint" | "GLhandleARB" if !input.one_in(16) || !may_be_huge => input.within(0..=4).into(),
            "GLenum" | "GLbitfield" => constant(command, parameter, input).into(),
            "GLint" if is_constant || parameter.name == "param" && may_be_huge => {
                constant(command, parameter, input).into()
            }
            "GLint" | "GLuint" if may_be_huge && input.one_in(8) => (*input.pick(&[i32::MAX, i32::MIN, 70_000])).into(),
            "GLint" if input.one_in(2) => 0.into(),
            "GLsizeiptr" => input.within(-1..=2048).into(),
            _ => input.within(-1..=LARGEST_COUNT).into(),
        }
    }
}

/// Between `glBegin` and `glEnd` it says no, and an address then passes as an offset, which does no harm.
fn is_bound(binding: u32) -> bool {
    let mut name = 0_i32;
    gl!(glGetIntegerv(binding, &raw mut name));
    name != 0
}

fn constant(command: &Command, parameter: &Parameter, input: &mut Input) -> u32 {
    let group = match (parameter.group.as_str(), parameter.name.as_str()) {
        (_, "internalformat" | "internalFormat") => &registry().internal_formats,
        (group, _) => registry().group(group),
    };
    let value = if group.is_empty() || input.one_in(8) { input.within(0..=0xffff) as u32 } else { *input.pick(group) };
    // Any word in a buffer could be an index into the client's arrays.
    let is_unbounded = value == GL_UNSIGNED_INT && command.name.contains("Elements");
    if is_unbounded && is_bound(GL_ELEMENT_ARRAY_BUFFER_BINDING) { GL_UNSIGNED_SHORT } else { value }
}

/// Gives the small names something to stand for, which chance would seldom build.
fn furnish(memory: &Memory) {
    let data = memory.inputs.as_ptr();
    for (name, format) in [(2, GL_RGBA16), (1, GL_RGBA8)] {
        gl!(glBindTexture(GL_TEXTURE_2D, name));
        gl!(glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, 1));
        gl!(glTexImage2D(GL_TEXTURE_2D, 0, format, 8, 6, 0, GL_RGBA, GL_FLOAT, data));
        gl!(glBindFramebuffer(GL_FRAMEBUFFER, name));
        gl!(glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name, 0));
        gl!(glBindBuffer(GL_ARRAY_BUFFER, name));
        gl!(glBufferData(GL_ARRAY_BUFFER, 256, data, GL_STATIC_DRAW));
    }
    gl!(glBindFramebuffer(GL_FRAMEBUFFER, 0));
    gl!(glBindBuffer(GL_ARRAY_BUFFER, 0));
    gl!(glVertexPointer(3, GL_FLOAT, 0, data));
    gl!(glEnableClientState(GL_VERTEX_ARRAY));
    let program = gl!(glCreateProgram());
    for (kind, source) in [(GL_VERTEX_SHADER, VERTEX_SHADER), (GL_FRAGMENT_SHADER, FRAGMENT_SHADER)] {
        let (shader, start) = (gl!(glCreateShader(kind)), source.as_ptr());
        gl!(glShaderSource(shader, 1, &raw const start, 0));
        gl!(glCompileShader(shader));
        gl!(glAttachShader(program, shader));
    }
    gl!(glLinkProgram(program));
    gl!(glNewList(1, GL_COMPILE));
    draw(GL_QUADS);
    gl!(glEndList());
}

pub fn calls(input: &mut Input) {
    thread_local! {
        static MEMORY: RefCell<Memory> = RefCell::new(Memory::new());
    }
    MEMORY.with_borrow_mut(|memory| {
        memory.inputs[..CHOSEN_WORDS].fill(0);
        furnish(memory);
        while !input.is_empty() {
            match (input.within(0..=15), input.pick(&registry().commands)) {
                (0, _) => draw(input.within(0..=GL_POLYGON as i32) as u32),
                (1, _) => _ = gl!(glEnable(*input.pick(registry().group("EnableCap")))),
                // Its argument is code.
                (_, command) if command.name.starts_with("glDebugMessageCallback") => {}
                (_, command) => {
                    let arguments: Vec<_> =
                        command.parameters.iter().map(|parameter| memory.argument(command, parameter, input)).collect();
                    // SAFETY: the arguments follow the signature, and each pointer has room for the largest counts.
                    unsafe { call(&command.name, &arguments) };
                }
            }
        }
    });
}
