//! What shaders compute, and what their code looks like.

use super::{build_or_panic, run_counting};
use crate::kernel::Inst;
use crate::shader::glsl::limits::MAX_ITERATIONS;

/// Checks a scalar expression in every lane.
#[track_caller]
fn check(globals: &str, statements: &str, expression: &str, expected: impl Fn(i32) -> f32) {
    let colors = run_counting(globals, &format!("{statements} gl_FragColor = vec4({expression});"));
    for (lane, color) in (0..).zip(colors) {
        let (actual, expected) = (color.expect("it is not discarded")[0], expected(lane));
        assert!((actual - expected).abs() <= 1e-5, "`{expression}` is {actual} in lane {lane}, not {expected}");
    }
}

#[test]
fn macros_follow_the_c_preprocessor() {
    let cases = [
        ("#define A B\n#define B 3", "A", 3.0),
        ("#define F(x, y) ((x) * (y))", "F(F(1, 2), (3,\n 4))", 8.0),
        ("#define F(x) x + 1\n#define G F", "G(2)", 3.0),
        ("const int X = 2;\n#define X (X + 1)", "X", 3.0),
        ("const int F = 7;\n#define F(x) x", "F + F(F)", 14.0),
        ("#define JOIN(a, b) a ## b", "JOIN(1, 2) + JOIN(, 3) + JOIN(4, )", 19.0),
        ("#define F(x) x", "F(1\n#ifdef F\n+ 1\n#else\n+ 5\n#endif\n)", 2.0),
        ("#define HAS defined(HAS)\n#if HAS && (0 && 1 / 0 || -1 >> 1 == ~0)\n#define R 1\n#endif", "R", 1.0),
        ("#if 0\n#bogus ' @\n#elif UNSET\n#elif 1\n#define R 2\n#elif\n#endif", "R", 2.0),
        ("#line 40 3", "__LINE__ + 100 * __FILE__ + 1000 * __VERSION__", 120_341.0),
        ("#define LONG 1 \\\r\n + 2", "LONG", 3.0),
    ];
    for (directives, expression, expected) in cases {
        check(directives, "", expression, |_| expected);
    }
}

#[test]
fn integer_division_is_exact_beyond_the_precision_of_floats() {
    let dividend = |lane: i32| (lane - 8) * 250_000_007;
    check("", "int x = (lane - 8) * 250000007;", "x / 7 - x / 7 / 1000 * 1000", |lane| {
        (dividend(lane) / 7 % 1000) as f32
    });
    check("", "", "(lane - 8) / -3", |lane| ((lane - 8) / -3) as f32);
    check("", "", "(lane - 8) % 5 + (1 << lane) + (-4096 >> lane)", |lane| {
        ((lane - 8) % 5 + (1 << lane) + (-4096 >> lane)) as f32
    });
}

#[test]
fn an_index_out_of_range_means_the_last_element() {
    let last_or = |lane: i32, count: i32| if (0..count).contains(&(lane - 2)) { lane - 2 } else { count - 1 };
    let list = "float[](0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10)";
    for qualifier in ["const", "uniform", ""] {
        check(&format!("{qualifier} float a[] = {list};"), "", "a[lane - 2]", |lane| last_or(lane, 11) as f32);
    }
    check("", "", "vec4(0, 1, 2, 3).wzy[lane - 2]", |lane| (3 - last_or(lane, 3)) as f32);
    let guarded = "struct S { float before; float a[3]; float after; } s;";
    check(guarded, "s.a[lane - 2] = 1.0;", "s.before + s.after + s.a[2]", |lane| f32::from(last_or(lane, 3) == 2));
}

#[test]
fn what_was_never_set_reads_zero() {
    check(
        "vec2 global; float f(out float x) { }",
        "float x = 5.0; mat2 m; x += 0.0; float y = f(x);",
        "x + y + m[1].y + global.x",
        |_| 0.0,
    );
}

#[test]
fn samplers_can_be_chosen_for_each_lane() {
    let globals =
        "uniform samplerCube other; uniform sampler2D s[3]; float of(sampler2D t) { return texture2D(t, vec2(0)).w; }";
    check(globals, "", "of(s[lane % 3]) - of(s[0])", |lane| (lane % 3) as f32);
}

#[test]
fn min_and_max_prefer_numbers() {
    let statements = "float x = float(lane), nan = sqrt(-1.0 - x);";
    check("", statements, "max(x, nan) + min(nan, x) + max(1.0, nan) + clamp(nan, 0.0, 1.0)", |lane| {
        (2 * lane + 1) as f32
    });
}

#[test]
fn endless_loops_are_cut_off() {
    let bound = |_| MAX_ITERATIONS as f32;
    check("", "int n = 0; while (true) n++;", "n", bound);
    check("", "int n = 0; while (lane >= 0) { if (n < 0) break; n++; }", "n", bound);
    check("", "int n = 0; for (;;) for (;;) do n++; while (n > -lane);", "n", bound);
}

#[test]
fn noise_is_smooth_and_spread_about_zero() {
    let mut samples = Vec::new();
    for row in 0..40 {
        let statements = format!("vec3 p = vec3(float(lane) * 0.71, {row}.0 * 1.13, -3.2); vec2 n = noise2(p);");
        let body = format!("{statements} gl_FragColor = vec4(n, noise1(p + 0.001), 0);");
        for [first, second, nearby, _] in run_counting("", &body).map(Option::unwrap) {
            assert!(first.abs() <= 1.0 && first != second && (first - nearby).abs() < 0.02);
            samples.push(first);
        }
    }
    assert!((samples.iter().sum::<f32>() / samples.len() as f32).abs() < 0.06);
    assert!(samples.iter().any(|&sample| sample > 0.6) && samples.iter().any(|&sample| sample < -0.6));
}

/// How many loops, branches, selects and indexed uniform reads a body becomes.
fn shape(body: &str) -> [usize; 4] {
    let source = format!(
        "uniform int n; uniform bool flag; uniform float weights[4];
         void main() {{ float x = gl_TexCoord[0].x; {body} gl_FragColor = vec4(x); }}"
    );
    let program = build_or_panic(&source).fragment.expect("it is a fragment shader").program;
    let count = |wanted: fn(&Inst) -> bool| program.code.insts().iter().filter(|inst| wanted(inst)).count();
    [
        count(|inst| matches!(inst, Inst::Loop)),
        count(|inst| matches!(inst, Inst::IfAny(_))),
        count(|inst| matches!(inst, Inst::Select { .. })),
        count(|inst| matches!(inst, Inst::UniformAt { .. })),
    ]
}

#[test]
fn control_flow_costs_no_more_than_it_must() {
    assert_eq!(shape("if (x > 0.5) x *= 2.0; else { float y = x * x; x = y; }"), [0, 0, 1, 0]);
    assert_eq!(shape("if (x > 0.5) for (int i = 0; i < 4; i++) x *= weights[i];"), [0, 1, 1, 0]);
    assert_eq!(shape("if (flag) x = sin(x);"), [0, 1, 0, 0]);
    assert_eq!(shape("for (int i = 0; i < n; i++) x = fract(3.0 * x);"), [1, 0, 0, 0]);
    assert_eq!(shape("for (int i = 0; i < 1000; i++) x = fract(3.0 * x);"), [1, 0, 0, 0]);
    assert_eq!(shape("float y = x; while (y < 9.0) { y *= 2.0; x += 1.0; }"), [1, 0, 1, 0]);
}
