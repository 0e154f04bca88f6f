//! Extreme sources, compiled from a thread with a small stack.

use std::fmt::Write;

use proptest::prelude::*;

use super::build;
use crate::shader::glsl::Dialect;
use crate::shader::glsl::limits::{MAX_NESTING, MAX_SOURCE_BYTES};

/// Whether it links, and the logs.
fn build_on_small_stack(source: String) -> (bool, String) {
    let work = move || {
        let outcome = build(&[&source], Dialect::Lenient);
        (outcome.product.is_some(), outcome.log)
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(work).unwrap().join().unwrap()
}

fn in_main(globals: &str, body: &str) -> String {
    format!("uniform float u; {globals}\nvoid main() {{ float x = gl_Color.x; {body} gl_FragColor = vec4(x); }}")
}

/// Each way of nesting, `depth` deep.
fn nestings(depth: usize) -> Vec<String> {
    let nest = |open: &str, middle: &str, close: &str| format!("{}{middle}{}", open.repeat(depth), close.repeat(depth));
    let value = |open, close| {
        in_main("float f(float y) { return y * u; } int a[2];", &format!("x = {};", nest(open, "x", close)))
    };
    vec![
        value("(", ")"),
        value("- ", ""),
        value("", " + x"),
        value("x = ", ""),
        value("", ".x"),
        value("f(", ")"),
        value("x < u ? sin(x) : ", ""),
        in_main("int a[2];", &format!("x = float({});", nest("a[", "0", "]"))),
        in_main("", &nest("{", "x += u;", "}")),
        in_main("", &nest("if (x < u) x += 1.0; else ", ";", "")),
        in_main(&format!("\n#if {}\n#endif", nest("(", "1", ")")), ""),
    ]
}

/// `count` definitions, each made from the name of the one before and its own.
fn chain(count: usize, link: impl Fn(&str, &str) -> String) -> String {
    (0..count).fold(String::new(), |mut text, index| {
        writeln!(text, "{}", link(&format!("N{index}"), &format!("N{}", index + 1))).unwrap();
        text
    })
}

#[test]
fn nesting_within_the_limit_works() {
    for source in nestings(MAX_NESTING - 16) {
        let (links, log) = build_on_small_stack(source);
        assert!(links, "{log}");
    }
    let calls = chain(3000, |callee, name| format!("float {name}(float y) {{ return {callee}(y); }}"));
    let (links, log) =
        build_on_small_stack(in_main(&format!("float N0(float y) {{ return y; }} {calls}"), "x = N3000(x);"));
    assert!(links, "{log}");
}

#[test]
fn what_is_beyond_a_limit_gives_an_error_that_names_it() {
    let doubling_macros = chain(60, |earlier, name| format!("#define {name} {earlier} {earlier}"));
    let doubling_calls = chain(60, |callee, name| format!("void {name}() {{ {callee}(); {callee}(); }}"));
    let long_calls = chain(50_000, |callee, name| format!("void {name}() {{ {callee}(); }}"));
    let nested_structs = chain(100, |member, name| format!("struct {name} {{ {member} a; }};"));
    let doubling_structs = chain(25, |member, name| format!("struct {name} {{ {member} a, b; }};"));
    let mut sources = nestings(100_000);
    sources.extend([
        " ".repeat(MAX_SOURCE_BYTES + 1),
        format!("#define N0\n{doubling_macros} N60"),
        format!("#define F(x) x\n{}1{}", "F(".repeat(100_000), ")".repeat(100_000)),
        in_main(&format!("void N0() {{}} {doubling_calls}"), "N60();"),
        in_main(&format!("void N0() {{}} {long_calls}"), "N50000();"),
        format!("struct N0 {{ int a; }}; {nested_structs}"),
        format!("struct N0 {{ int a; }}; {doubling_structs}"),
        "mat4 a[2000000000];".into(),
        "float a[]; float b = a[2000000000];".into(),
        in_main("", &format!("{} x += 1.0;", "while (x < u) ".repeat(100))),
        in_main("float a[60000];", &"a[int(x)] = x; x = a[int(x * u)];".repeat(1000)),
        in_main("uniform vec4 many[5000];", "x = many[int(x)].x;"),
    ]);
    for source in sources {
        let start: String = source.chars().take(200).collect();
        let (links, log) = build_on_small_stack(source);
        assert!(!links && log.contains("the limit of"), "{start}\n{log}");
    }
}

proptest! {
    /// A fault inside the compiler would show in the log.
    #[test]
    fn damaged_sources_give_ordinary_errors(edits in prop::collection::vec(any::<[prop::sample::Index; 2]>(), 1..4)) {
        let source = "#version 120 \n #define TWICE( x ) ( ( x ) * 2 ) \n #if defined TWICE \n
            struct S { vec3 v ; float a [ 2 ] ; } ; uniform S s [ 2 ] ; uniform sampler2D t ; varying mat2 m ; \n #endif \n
            const int n = TWICE ( 1 ) ; float g [ ] ; void nothing ( ) { }
            float f ( inout S p , out int k ) { for ( k = 0 ; k < n ; k ++ ) { if ( p . a [ k ] > 0.5 ) return 1.0 ;
                else continue ; } do { discard ; break ; } while ( p == s [ 1 ] ) ; return g [ 1 ] ; }
            void main ( ) { S c = s [ int ( gl_Color . x ) ] ; int k ; c . v . zy *= m ; nothing ( ) ;
                gl_FragColor = texture2D ( t , c . v . xy ) + ( f ( c , k ) , k > 1 && true ? vec4 ( m ) : gl_TexCoord [ 1 ] ) ; }";
        let mut tokens: Vec<&str> = source.split(' ').filter(|token| !token.is_empty()).collect();
        prop_assert!(build(&[&tokens.join(" ")], Dialect::Strict).product.is_some());
        for [target, replacement] in edits {
            let target = target.index(tokens.len());
            tokens[target] = *replacement.get(&tokens);
        }
        let log = build(&[&tokens.join(" ")], Dialect::Lenient).log;
        prop_assert!(!log.contains("internal fault"), "{}", tokens.join(" "));
    }
}
