#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| cmfind::fuzzing::generator_expression(input));
