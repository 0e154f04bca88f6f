use proptest::prelude::*;

use super::*;

fn program(language: Language, body: &str) -> String {
    format!("!!ARB{}p1.0\n{body}\nEND", if language == Language::Vertex { 'v' } else { 'f' })
}

fn usage(language: Language, body: &str) -> Usage {
    assemble(language, program(language, body).as_bytes()).unwrap().usage
}

/// `@` marks where the fault must be reported.
#[track_caller]
fn check_fault(language: Language, body: &str, message: &str) {
    let marked = program(language, body);
    let error = assemble(language, marked.replace('@', "").as_bytes()).unwrap_err();
    assert_eq!(Some(error.position), marked.find('@'), "{body}: {}", error.message);
    assert!(error.message.contains(message), "{body}: {}", error.message);
}

#[test]
fn faults_in_vertex_programs_are_placed_and_explained() {
    for (body, message) in [
        ("TEMP a; MOV a, @b;", "`b` is not declared"),
        ("TEMP a, @a;", "declared twice"),
        ("TEMP @vertex;", "reserved"),
        ("TEMP a; @SIN a, a.x;", "expected an instruction"),
        ("TEMP a; @MOV_SAT a, a;", "expected an instruction"),
        ("TEMP a; MOV a.@yx, a;", "write mask"),
        ("TEMP a; MOV a, a.@xy;", "swizzle"),
        ("TEMP a; MOV a, a.@rgba;", "swizzle"),
        ("TEMP a; RCP a, a@;", "one component"),
        ("TEMP a; MOV a, @result.color;", "cannot be read"),
        ("PARAM p = 1; MOV @p, p;", "cannot be written"),
        ("PARAM p[@2] = { 1 };", "size is 2"),
        ("PARAM p[] = { program.env[@3..1] };", "backwards"),
        ("PARAM p[] = { 1, 2 }; TEMP a; MOV a, p[@2];", "from 0 to 1"),
        ("PARAM p = state.matrix.mvp@;", "`.row`"),
        ("PARAM p = state.light[@8].half;", "from 0 to 7"),
        ("PARAM p = state.@depth.range;", "no member `depth`"),
        ("ATTRIB a = vertex.normal; ATTRIB b = @vertex.attrib[2];", "alias"),
        ("OPTION ARB_position_invariant; OUTPUT o = result.@position;", "position-invariant"),
        ("TEMP a; @OPTION ARB_position_invariant;", "expected an instruction"),
        ("ADDRESS a; PARAM p[] = { program.env[0], program.env[0] }; ARL a.x, @p[a.x].x;", "same vector twice"),
    ] {
        check_fault(Language::Vertex, body, message);
    }
}

#[test]
fn faults_in_fragment_programs_are_placed_and_explained() {
    for (body, message) in [
        ("OPTION ARB_fog_exp; OPTION @ARB_fog_linear;", "conflicts"),
        ("OPTION @NV_fragment_program;", "no option"),
        ("MOV result.color@[1], 1;", "expected `,`"),
        ("TEMP a; MOV a, a.@xgba;", "swizzle"),
        ("TEMP a; SWZ a, a, r, 0, @x, 1;", "a component"),
        ("TEMP a; TEX a, a, texture, @SHADOW2D;", "texture target"),
        ("TEMP a; TEX a, a, texture[1], 2D; TEX a, a, texture[1], @3D;", "another target"),
        ("TEMP @2D;", "a name"),
    ] {
        check_fault(Language::Fragment, body, message);
    }
}

#[test]
fn a_message_gives_line_and_column() {
    let text = b"!!ARBvp1.0\r\n# caf\xe9\r\n  FOO";
    let error = assemble(Language::Vertex, text).unwrap_err();
    assert!(error.located(text).to_string().starts_with("line 3, column 3: expected an instruction"));
}

#[test]
fn what_follows_the_end_is_ignored() {
    assert!(assemble(Language::Fragment, b"!!ARBfp1.0 END\0 \xff !!").is_ok());
    assert_eq!(assemble(Language::Fragment, b"!!ARBfp1.0 ").unwrap_err().position, 11);
}

#[test]
fn constants_count_once_unless_they_are_addressed_relatively() {
    let body = "PARAM a[] = { 1, 1, 2, program.env[0..1] }; PARAM b[] = { 1, 3, program.env[1] }; PARAM c = 3;";
    assert_eq!(usage(Language::Vertex, body).parameters, 5);
    assert_eq!(usage(Language::Vertex, &format!("{body} ADDRESS i; ARL i.x, a[i.x - 1].x;")).parameters, 6);
}

#[test]
fn a_look_up_of_a_computed_coordinate_is_an_indirection() {
    let body = "TEMP a, b; TEX a, fragment.texcoord, texture, 2D; ADD b, a, a; TEX a, b, texture, 2D; KIL a;";
    let Usage { alu_instructions, texture_instructions, texture_indirections, .. } = usage(Language::Fragment, body);
    assert_eq!([alu_instructions, texture_instructions, texture_indirections], [1, 3, 3]);
}

#[test]
fn only_settings_that_are_read_take_uniform_words() {
    let body = "PARAM p[] = { program.local[0..999] }; ADD result.color, p[700], program.env[2];";
    let assembled = assemble(Language::Vertex, program(Language::Vertex, body).as_bytes()).unwrap();
    assert_eq!(assembled.settings, [Setting::Local(700), Setting::Env(2)]);
}

#[test]
fn the_limits_can_be_reached_but_not_passed() {
    let limit = Usage::limits(Language::Fragment).instructions;
    let body = |count| format!("TEMP a; {} MOV result.color, a;", "ADD a, a, fragment.color;".repeat(count - 1));
    assert_eq!(usage(Language::Fragment, &body(limit)).instructions, limit);
    check_fault(Language::Fragment, &body(limit + 1).replace("MOV", "@MOV"), "more than 16384 instructions");
}

proptest! {
    #[test]
    fn damaged_programs_never_panic(edits in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 1..4)) {
        let body = "ADDRESS i; TEMP t; PARAM p[5] = { state.matrix.mvp, {1.5e1, -.5} }; ARL i.x, vertex.attrib[1].x;
            LIT t.xy, -p[i.x+1].wzyx; SWZ result.color.back, t, 0, -1, x, w; # comment";
        let mut text = program(Language::Vertex, body).into_bytes();
        for (index, byte) in edits {
            *index.get_mut(&mut text) = byte;
        }
        if let Err(error) = assemble(Language::Vertex, &text) {
            prop_assert!(error.located(&text).to_string().starts_with("line "));
        }
    }
}
