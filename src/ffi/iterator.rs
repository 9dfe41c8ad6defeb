//! Class representatives, one at a time.

use super::group::twistconj_group;
use super::pair::twistconj_pair;
use super::pointer::{free, get, get_mut, new_handle, optional, output, Handle};
use super::status::{guard, twistconj_status};
use super::vector::twistconj_vector;
use crate::{Classes, Int};

/// A walk through the classes of a pair, whose memory does not grow with their number.
pub struct twistconj_iterator;

pub(super) struct Walk {
    classes: Classes,
    /// Changes places with the caller's vector, which a failed step must leave as it was.
    spare: Vec<Int>,
}

impl Handle for twistconj_iterator {
    type Value = Walk;
    const KIND: &'static str = "iterator";
    const TAG: [u8; 8] = *b"tcIter__";
}

/// Makes an iterator over the elements that twistconj_pair_representatives lists: the identity,
/// then the rest in a fixed order of its own. Gives NULL if there are infinitely many.
#[no_mangle]
pub unsafe extern "C" fn twistconj_iterator_new(
    pair: *const twistconj_pair,
    meeting: *const twistconj_group,
    iterator: *mut *mut twistconj_iterator,
) -> twistconj_status {
    guard(|| {
        let iterator = output(iterator, "iterator")?;
        let (pair, meeting) = (get(pair, "pair")?, optional(meeting, "meeting")?);
        let spare = Vec::new();
        iterator.set(match pair.classes(meeting)? {
            Some(classes) => new_handle(Walk { classes, spare }),
            None => std::ptr::null_mut(),
        });
        Ok(())
    })
}

/// The next representative, in the memory that the vector already has. At the end, `found` is
/// false and the vector is emptied. After a failure, such as a cancellation, the walk can go on.
#[no_mangle]
pub unsafe extern "C" fn twistconj_iterator_next(
    iterator: *mut twistconj_iterator,
    representative: *mut twistconj_vector,
    found: *mut bool,
) -> twistconj_status {
    guard(|| {
        let found = output(found, "found")?;
        let walk = get_mut(iterator, "iterator")?;
        let representative = get_mut(representative, "representative")?;
        let more = walk.classes.next_into(&mut walk.spare)?;
        if more {
            std::mem::swap(representative, &mut walk.spare);
        } else {
            representative.clear();
        }
        found.set(more);
        Ok(())
    })
}

/// Frees an iterator.
#[no_mangle]
pub unsafe extern "C" fn twistconj_iterator_free(iterator: *mut twistconj_iterator) {
    free(iterator);
}
