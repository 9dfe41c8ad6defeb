//! The version, the limits and the progress callback.

use super::pointer::output;
use super::status::{guard, invalid, twistconj_status};
use crate::{set_progress_callback, Limit, Progress, ProgressCallback, Result};
use std::ffi::{c_char, c_void};

/// Limit on the generators of one presentation.
pub const TWISTCONJ_LIMIT_GENERATORS: u32 = 0;
/// Limit on the bits of one integer.
pub const TWISTCONJ_LIMIT_INTEGER_BITS: u32 = 1;
/// Limit on the points of one stored orbit.
pub const TWISTCONJ_LIMIT_ORBIT_SIZE: u32 = 2;
/// Limit on the representatives in one list.
pub const TWISTCONJ_LIMIT_LIST_LENGTH: u32 = 3;
/// Limit on the bytes of the calling thread's stack that a call uses.
pub const TWISTCONJ_LIMIT_STACK_BYTES: u32 = 4;
/// Limit on the threads of one call, the calling one included.
pub const TWISTCONJ_LIMIT_THREADS: u32 = 5;
/// Limit on the degree of a matrix group, once its entries are written over the rationals.
pub const TWISTCONJ_LIMIT_DEGREE: u32 = 6;
/// Limit on the powers of generators in one word.
pub const TWISTCONJ_LIMIT_WORD_LENGTH: u32 = 7;
/// Limit on the zeros and poles of one zeta function, before any cancel.
pub const TWISTCONJ_LIMIT_ZETA_DEGREE: u32 = 8;
/// Limit on the steps of the search for a polycyclic subgroup in a presented group.
pub const TWISTCONJ_LIMIT_SEARCH_STEPS: u32 = 9;
/// Limit on the steps of one call on its own thread, as the progress callback counts work.
pub const TWISTCONJ_LIMIT_STEPS: u32 = 10;

/// Told how long the call has run and how much work it has done, in units of about one operation
/// on a vector. Returns true to go on, false to cancel. It must return: no longjmp, no exception.
/// It must not set the callback, nor change or free an argument of the running call.
pub type twistconj_progress_callback =
    Option<unsafe extern "C" fn(context: *mut c_void, seconds: f64, work: u64) -> bool>;

fn limit_numbered(number: u32) -> Result<Limit> {
    Ok(match number {
        TWISTCONJ_LIMIT_GENERATORS => Limit::Generators,
        TWISTCONJ_LIMIT_INTEGER_BITS => Limit::IntegerBits,
        TWISTCONJ_LIMIT_ORBIT_SIZE => Limit::OrbitSize,
        TWISTCONJ_LIMIT_LIST_LENGTH => Limit::ListLength,
        TWISTCONJ_LIMIT_STACK_BYTES => Limit::StackBytes,
        TWISTCONJ_LIMIT_THREADS => Limit::Threads,
        TWISTCONJ_LIMIT_DEGREE => Limit::Degree,
        TWISTCONJ_LIMIT_WORD_LENGTH => Limit::WordLength,
        TWISTCONJ_LIMIT_ZETA_DEGREE => Limit::ZetaDegree,
        TWISTCONJ_LIMIT_SEARCH_STEPS => Limit::SearchSteps,
        TWISTCONJ_LIMIT_STEPS => Limit::Steps,
        _ => return Err(invalid(format!("there is no limit number {number}"))),
    })
}

/// The library's version, as "major.minor.patch".
#[no_mangle]
pub extern "C" fn twistconj_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The value in force of one of the TWISTCONJ_LIMIT_ constants above.
#[no_mangle]
pub unsafe extern "C" fn twistconj_get_limit(limit: u32, value: *mut u64) -> twistconj_status {
    guard(|| {
        output(value, "value")?.set(limit_numbered(limit)?.get());
        Ok(())
    })
}

/// Sets a limit for the whole process. The value 0 restores its default.
#[no_mangle]
pub extern "C" fn twistconj_set_limit(limit: u32, value: u64) -> twistconj_status {
    guard(|| limit_numbered(limit).map(|limit| limit.set(value)))
}

/// Sets the callback of the current thread, or removes it if `callback` is NULL. Calls made on
/// this thread invoke it, on this thread, about every 20 ms.
#[no_mangle]
pub unsafe extern "C" fn twistconj_set_progress_callback(
    callback: twistconj_progress_callback,
    context: *mut c_void,
) -> twistconj_status {
    guard(|| {
        set_progress_callback(callback.map(|callback| -> ProgressCallback {
            Box::new(move |progress: Progress| {
                callback(context, progress.elapsed.as_secs_f64(), progress.work)
            })
        }));
        Ok(())
    })
}
