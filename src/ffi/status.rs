//! Status codes, the error message of each thread, and the panic guard.

use crate::{Error, Limit, Result};
use std::cell::Cell;
use std::ffi::c_char;
use std::fmt::Display;
use std::io::Write;
use std::panic::{catch_unwind, AssertUnwindSafe};

/// The outcome of a call. Later versions may add codes.
#[repr(C)]
pub enum twistconj_status {
    /// Success.
    TWISTCONJ_OK = 0,
    /// A null pointer, a handle of the wrong kind, a wrong length or an index out of range.
    TWISTCONJ_INVALID_ARGUMENT = 1,
    /// The presentation, or the data of an extension, defines no group of the stated shape.
    TWISTCONJ_INCONSISTENT = 2,
    /// The images break a relation, or their preimages do not generate the source.
    TWISTCONJ_NOT_HOMOMORPHISM = 3,
    /// Two arguments that must belong to one group do not.
    TWISTCONJ_DIFFERENT_GROUPS = 4,
    /// An element lies outside the group it was given for.
    TWISTCONJ_NOT_MEMBER = 5,
    /// A subgroup that must be normal is not.
    TWISTCONJ_NOT_NORMAL = 6,
    /// The call needs more than a limit allows. The message names the limit.
    TWISTCONJ_LIMIT_EXCEEDED = 7,
    /// The system refused memory.
    TWISTCONJ_OUT_OF_MEMORY = 8,
    /// The progress callback asked to stop.
    TWISTCONJ_CANCELLED = 9,
    /// No answer could be certified.
    TWISTCONJ_UNDECIDED = 10,
    /// An integer does not fit in an int64_t, or in the buffer given.
    TWISTCONJ_DOES_NOT_FIT = 11,
    /// A bug in the library.
    TWISTCONJ_INTERNAL_ERROR = 12,
    /// The matrices or the relators define a group that the library cannot work in.
    TWISTCONJ_UNSUPPORTED_GROUP = 13,
}
use twistconj_status::*;

const MESSAGE_BYTES: usize = 1024;

thread_local! {
    /// Of fixed size, so that reporting a lack of memory needs none.
    static MESSAGE: Cell<[u8; MESSAGE_BYTES]> = const { Cell::new([0; MESSAGE_BYTES]) };
    static LIMIT: Cell<Option<Limit>> = const { Cell::new(None) };
}

/// Why the latest failed call on this thread failed, in UTF-8; empty if none has. The text
/// belongs to the library and lasts until the thread's next failure. It numbers generators from
/// 1, as g1, g2, ...
#[no_mangle]
pub extern "C" fn twistconj_error_message() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast_const().cast())
}

/// The TWISTCONJ_LIMIT_ constant of the limit that stopped the latest failed call on this thread,
/// or -1 if none did. With TWISTCONJ_UNSUPPORTED_GROUP, it tells a search that ran out from a proof.
#[no_mangle]
pub extern "C" fn twistconj_error_limit() -> i32 {
    LIMIT.get().map_or(-1, |limit| limit as i32)
}

/// Records `message`, cut to the whole characters that fit.
#[cold]
pub(super) fn fail(status: twistconj_status, message: impl Display) -> twistconj_status {
    let mut bytes = [0; MESSAGE_BYTES];
    let _ = write!(&mut bytes[..MESSAGE_BYTES - 1], "{message}");
    if let Err(cut) = std::str::from_utf8(&bytes) {
        bytes[cut.valid_up_to()] = 0;
    }
    MESSAGE.set(bytes);
    LIMIT.set(None);
    status
}

pub(super) fn invalid(message: String) -> Error {
    Error::InvalidArgument(message)
}

fn status_of(error: &Error) -> twistconj_status {
    match error {
        Error::InvalidArgument(_) => TWISTCONJ_INVALID_ARGUMENT,
        Error::Inconsistent(_) => TWISTCONJ_INCONSISTENT,
        Error::NotHomomorphism(_) => TWISTCONJ_NOT_HOMOMORPHISM,
        Error::DifferentGroups(_) => TWISTCONJ_DIFFERENT_GROUPS,
        Error::NotMember(_) => TWISTCONJ_NOT_MEMBER,
        Error::NotNormal(_) => TWISTCONJ_NOT_NORMAL,
        Error::LimitExceeded {
            limit: Limit::SearchSteps,
            ..
        } => TWISTCONJ_UNSUPPORTED_GROUP,
        Error::LimitExceeded { .. } => TWISTCONJ_LIMIT_EXCEEDED,
        Error::OutOfMemory => TWISTCONJ_OUT_OF_MEMORY,
        Error::Cancelled => TWISTCONJ_CANCELLED,
        Error::Undecided(_) => TWISTCONJ_UNDECIDED,
        Error::UnsupportedGroup(_) => TWISTCONJ_UNSUPPORTED_GROUP,
    }
}

/// Runs the body of an exported function. Nothing unwinds past it.
pub(super) fn guard(body: impl FnOnce() -> Result<()>) -> twistconj_status {
    guard_status(|| body().map(|()| TWISTCONJ_OK))
}

/// [`guard`] for a body that can end in a status with no [`Error`] behind it.
pub(super) fn guard_status(body: impl FnOnce() -> Result<twistconj_status>) -> twistconj_status {
    match catch_unwind(AssertUnwindSafe(body)) {
        Ok(Ok(status)) => status,
        Ok(Err(error)) => {
            let status = fail(status_of(&error), &error);
            if let Error::LimitExceeded { limit, .. } = error {
                LIMIT.set(Some(limit));
            }
            status
        }
        Err(panic) => {
            let text = panic.downcast_ref::<String>().map(String::as_str);
            let text = text.or(panic.downcast_ref::<&str>().copied());
            let text = text.unwrap_or("no cause given");
            fail(TWISTCONJ_INTERNAL_ERROR, format!("internal error: {text}"))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn message() -> String {
        let text = unsafe { std::ffi::CStr::from_ptr(twistconj_error_message()) };
        text.to_str().unwrap().to_owned()
    }

    #[test]
    fn a_panic_becomes_a_status() {
        let status = guard(|| panic!("broken invariant"));
        assert!(matches!(status, TWISTCONJ_INTERNAL_ERROR));
        assert_eq!(message(), "internal error: broken invariant");
    }

    #[test]
    fn a_long_message_is_cut_between_characters() {
        fail(TWISTCONJ_UNDECIDED, "φ".repeat(MESSAGE_BYTES));
        assert_eq!(message(), "φ".repeat(MESSAGE_BYTES / 2 - 1));
    }
}
