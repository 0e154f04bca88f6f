//! What is accepted in each dialect, and what the logs say.

use super::build;
use crate::shader::glsl::{Dialect, StageKind, compile};

const MAIN: &str = "void main() { gl_FragColor = vec4(1.0); }";

fn log_of(strings: &[&[u8]], dialect: Dialect) -> (bool, String) {
    let strings: Vec<Vec<u8>> = strings.iter().map(|string| string.to_vec()).collect();
    let outcome = compile(StageKind::Fragment, &strings, dialect);
    (outcome.product.is_some(), outcome.log)
}

#[test]
fn logs_give_string_line_and_column() {
    let cases: [(&[&[u8]], &str); 7] = [
        (&[b"void main() {\n  x = 1;\n}"], "0:2(3): error: `x` is not declared\n"),
        (&[b"float a;\n", b"\r\n\rfloat a;"], "1:3(7): error: `a` is already declared in this scope\n"),
        (&[b"/* one\ntwo */ fl", b"oat \\\n 3;"], "1:2(2): error: expected a name after `float`, not `3`\n"),
        (&[b"#line 70 5\n#error no  way\n"], "5:71(2): error: #error no way\n"),
        (&[b"#define BAD q\nfloat f = BAD;"], "0:2(11): error: `q` is not declared\n"),
        (&[b"float f = 1.0\nfloat g;"], "0:2(1): error: expected `;` after `1.0`, not `float`\n"),
        (
            &[b"vec2 v = 1.0;\nfloat f = cross(v, v) + v.x;\nint i = v.z;"],
            "0:1(6): error: the initializer of `v` must be `vec2`, not `float`\n\
             0:2(11): error: no overload fits the call `cross(vec2, vec2)`; there are: cross(vec3, vec3)\n\
             0:3(10): error: `.z` is not a valid swizzle of `vec2`\n",
        ),
    ];
    for (strings, expected) in cases {
        assert_eq!(log_of(strings, Dialect::Lenient), (false, expected.into()));
    }
}

#[test]
fn a_clean_shader_has_an_empty_log_however_it_was_saved() {
    for line_end in ["\n", "\r\n", "\r", "\n\r"] {
        let text = ["#version 120", "#define ONE \\", " 1.0", "// comment", MAIN, "// no line end"].join(line_end);
        assert_eq!(log_of(&[text.as_bytes(), b"\0\0"], Dialect::Strict), (true, String::new()));
    }
}

#[test]
fn lax_shaders_get_a_warning_unless_strict() {
    let cases: &[&[u8]] = &[
        b"\xEF\xBB\xBF#version 120\n",
        b"float\xC2\xA0x;",
        b"float x;\n\x1A",
        b"#version 100",
        b"float x = 1;",
        b"float x = 1.0f;",
        b"const float a[] = float[](1.0, 2.0);",
        b"mat2x3 m; mat3 n = mat3(mat4(1.0));",
        b"const float x = sqrt(2.0);",
        b"uniform float u = 1.0;",
        b"uniform float u; const float x = u;",
        b"float x;\n#extension GL_ARB_draw_buffers : enable\n",
        b"#define A\n#version 120\n",
        b"#define A 1\n#define A 2\n",
        b"uniform sampler2D s; vec4 c = texture2DLod(s, vec2(0.0), 1.0);",
        b"precision mediump float;",
        b"lowp vec4 c;",
        b"int i = 7 % 2 | 8;",
        b"float half, input;",
        b"float x; vec3 v = x.xxx;",
        b"float f() { return 1; }",
        b"float f(float x) { float x = 1.0; return x; }",
        b"float mix(float a) { return mix(a, a, a); }",
        b"uniform int i; vec4 c = gl_TexCoord[i];",
    ];
    for text in cases {
        let (lenient, strict) = (log_of(&[text], Dialect::Lenient), log_of(&[text], Dialect::Strict));
        assert!(lenient.0 && lenient.1.contains("warning: "), "{lenient:?}");
        assert_eq!(strict, (false, lenient.1.replace("warning: ", "error: ")));
    }
}

#[test]
fn harmless_oddities_get_a_warning_in_both_dialects() {
    for text in [
        &b"// caf\xE9\n"[..],
        b"int i;\0 lost",
        b"float f() { float x; return x; }",
        b"#extension GL_NO_such : enable\n",
    ] {
        let (compiled, log) = log_of(&[text], Dialect::Strict);
        assert!(compiled && log.contains("warning: "), "{log}");
    }
}

#[test]
fn link_errors_name_their_cause() {
    let vertex = |globals: &str| format!("{globals} void main() {{ gl_Position = vec4(0.0); }}");
    let reads_v = "varying vec2 v; void main() { gl_FragColor = v.xyxy; }";
    let cases: [(&[&str], &str); 9] = [
        (&["float f;"], "the fragment shader has no `main`"),
        (&[MAIN, MAIN], "`main()` is defined in two shaders"),
        (&["void f(int); void main() { f(1); }"], "`f(int)` is called, but no fragment shader defines it"),
        (&["void g(); void f() { g(); }", "void f(); void g() { f(); }", MAIN], "is recursive"),
        (&[&vertex("varying vec3 v;"), reads_v], "`v` has different types in two shaders: `vec3` and `vec2`"),
        (&[&vertex(""), reads_v], "reads varying `v`, which the vertex shader does not write"),
        (&["uniform float a[2];", "uniform float a[]; float f = a[2];", MAIN], "another shader uses index 2"),
        (&["void f() { gl_FragData[0] = vec4(0.0); }", MAIN], "gl_FragColor or gl_FragData, but not both"),
        (&["uniform sampler2D s[17]; vec4 c = texture2D(s[0], vec2(0.0));", MAIN], "the limit of 16 samplers"),
    ];
    for (sources, expected) in cases {
        let outcome = build(sources, Dialect::Strict);
        assert!(outcome.product.is_none() && outcome.log.contains(expected), "{}", outcome.log);
    }
}
