#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| tokbin_fuzz::check(bytes, None));
