//! Shader text. An input is a vertex program, then `@`, then a fragment program; either may be empty.

use crate::Input;
use crate::gl::*;

fn stages<'a>(input: &mut Input<'a>, kinds: [u32; 2]) -> impl Iterator<Item = (u32, &'a [u8])> {
    kinds.into_iter().zip(input.rest().splitn(2, |&byte| byte == b'@')).filter(|(_, text)| !text.is_empty())
}

pub fn glsl(input: &mut Input) {
    let program = gl!(glCreateProgram());
    for (kind, text) in stages(input, [GL_VERTEX_SHADER, GL_FRAGMENT_SHADER]) {
        let (shader, start, length) = (gl!(glCreateShader(kind)), text.as_ptr(), text.len() as i32);
        gl!(glShaderSource(shader, 1, &raw const start, &raw const length));
        gl!(glCompileShader(shader));
        gl!(glAttachShader(program, shader));
    }
    gl!(glLinkProgram(program));
    gl!(glValidateProgram(program));
    gl!(glUseProgram(program));
    draw_textured();
}

pub fn arb_program(input: &mut Input) {
    for (target, text) in stages(input, [GL_VERTEX_PROGRAM_ARB, GL_FRAGMENT_PROGRAM_ARB]) {
        gl!(glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, text.len(), text.as_ptr()));
        gl!(glEnable(target));
    }
    draw_textured();
}

fn draw_textured() {
    gl!(glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, 1));
    gl!(glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 5, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0));
    draw(GL_QUADS);
}
