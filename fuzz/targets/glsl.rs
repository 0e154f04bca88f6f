#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| relicgl_fuzz::run(relicgl_fuzz::glsl, input));
