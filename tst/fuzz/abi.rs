//! Hands each input to `questions.c`, which reaches the library through its C header.
#![no_main]

extern crate twistconj;

extern "C" {
    fn ask_questions(data: *const u8, size: usize);
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| unsafe { ask_questions(data.as_ptr(), data.len()) });
