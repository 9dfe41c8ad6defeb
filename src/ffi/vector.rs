//! Vectors of integers, in and out as machine words, limbs or decimal text.

use super::pointer::{array, array_start, free, get, get_mut, new_handle, output, Handle};
use super::status::twistconj_status::{self, TWISTCONJ_DOES_NOT_FIT, TWISTCONJ_OK};
use super::status::{fail, guard, guard_status, invalid};
use crate::{Error, Int, Limit, Result};
use num_bigint::{BigInt, Sign};
use std::ffi::{c_char, CStr};

/// A growable vector of integers of any size.
pub struct twistconj_vector;

impl Handle for twistconj_vector {
    type Value = Vec<Int>;
    const KIND: &'static str = "vector";
    const TAG: [u8; 8] = *b"tcVector";
}

fn append(vector: &mut Vec<Int>, entries: impl ExactSizeIterator<Item = Int>) -> Result<()> {
    vector
        .try_reserve(entries.len())
        .map_err(|_| Error::OutOfMemory)?;
    vector.extend(entries);
    Ok(())
}

fn check_bits(bits: u64) -> Result<()> {
    let limit = Limit::IntegerBits;
    if bits > limit.get().max(64) {
        let most = limit.get();
        let message = format!("an integer has {bits} bits or more (the limit {limit:?} is {most})");
        return Err(Error::LimitExceeded { limit, message });
    }
    Ok(())
}

fn append_big(vector: &mut Vec<Int>, value: BigInt) -> Result<()> {
    check_bits(value.bits())?;
    append(vector, std::iter::once(value.into()))
}

fn entries(vector: &[Int], start: usize, count: usize) -> Result<&[Int]> {
    let entries = vector.get(start..).and_then(|rest| rest.get(..count));
    entries.ok_or_else(|| {
        let length = vector.len();
        invalid(format!(
            "{count} entries from index {start} are out of range: the vector has {length}"
        ))
    })
}

/// Fills the caller's buffer, unless the caller only asks for the size.
unsafe fn fill<T>(
    buffer: *mut T,
    capacity: usize,
    name: &str,
    items: impl ExactSizeIterator<Item = T>,
) -> Result<Option<twistconj_status>> {
    if buffer.is_null() && capacity == 0 {
        return Ok(None);
    }
    let buffer = array_start(buffer, capacity, name)?;
    let need = items.len();
    if need > capacity {
        let message = format!("`{name}` has room for {capacity} entries, and {need} are needed");
        return Ok(Some(fail(TWISTCONJ_DOES_NOT_FIT, message)));
    }
    for (k, item) in items.enumerate() {
        buffer.add(k).write(item);
    }
    Ok(None)
}

/// Makes a vector of `count` values. Pass NULL and 0 for an empty one.
#[no_mangle]
pub unsafe extern "C" fn twistconj_vector_new(
    values: *const i64,
    count: usize,
    vector: *mut *mut twistconj_vector,
) -> twistconj_status {
    guard(|| {
        let vector = output(vector, "vector")?;
        let values = array(values, count, "values")?;
        let mut entries = Vec::new();
        append(&mut entries, values.iter().map(|&a| a.into()))?;
        vector.set(new_handle(entries));
        Ok(())
    })
}

/// Frees a vector.
#[no_mangle]
pub unsafe extern "C" fn twistconj_vector_free(vector: *mut twistconj_vector) {
    free(vector);
}

/// The number of entries.
#[no_mangle]
pub unsafe extern "C" fn twistconj_vector_length(
    vector: *const twistconj_vector,
    length: *mut usize,
) -> twistconj_status {
    guard(|| {
        output(length, "length")?.set(get(vector, "vector")?.len());
        Ok(())
    })
}

/// Removes all entries, and keeps their memory for reuse.
#[no_mangle]
pub unsafe extern "C" fn twistconj_vector_clear(vector: *mut twistconj_vector) -> twistconj_status {
    guard(|| get_mut(vector, "vector").map(Vec::clear))
}

/// Appends `count` values.
#[no_mangle]
pub unsafe extern "C" fn twistconj_vector_append_int64(
    vector: *mut twistconj_vector,
    values: *const i64,
    count: usize,
) -> twistconj_status {
    guard(|| {
        let values = array(values, count, "values")?;
        append(get_mut(vector, "vector")?, values.iter().map(|&a| a.into()))
    })
}

/// Appends one integer, given as in GMP and GAP: |size| limbs of its absolute value, the least
/// significant first, and the sign of `size`.
#[no_mangle]
pub unsafe extern "C" fn twistconj_vector_append_limbs(
    vector: *mut twistconj_vector,
    limbs: *const u64,
    size: isize,
) -> twistconj_status {
    guard(|| {
        let vector = get_mut(vector, "vector")?;
        let limbs = array(limbs, size.unsigned_abs(), "limbs")?;
        check_bits(64 * limbs.len().saturating_sub(1) as u64)?;
        let halves = limbs.iter().flat_map(|&a| [a as u32, (a >> 32) as u32]);
        let sign = if size < 0 { Sign::Minus } else { Sign::Plus };
        append_big(vector, BigInt::new(sign, halves.collect()))
    })
}

/// Appends one integer, given as decimal digits after an optional '-'.
#[no_mangle]
pub unsafe extern "C" fn twistconj_vector_append_decimal(
    vector: *mut twistconj_vector,
    text: *const c_char,
) -> twistconj_status {
    guard(|| {
        let vector = get_mut(vector, "vector")?;
        let text = CStr::from_ptr(array_start(text, 1, "text")?).to_bytes();
        let digits = text.strip_prefix(b"-").unwrap_or(text);
        // Parsing is quadratic, so refuse early: each digit after the first adds over 3 bits.
        check_bits(3 * digits.len().saturating_sub(1) as u64)?;
        let plain = digits.iter().all(u8::is_ascii_digit);
        let value = plain.then(|| BigInt::parse_bytes(text, 10)).flatten();
        let value = value.ok_or_else(|| invalid("`text` is not a decimal integer".into()))?;
        append_big(vector, value)
    })
}

/// Copies `count` entries from index `start` on. TWISTCONJ_DOES_NOT_FIT if any is too large.
#[no_mangle]
pub unsafe extern "C" fn twistconj_vector_get_int64(
    vector: *const twistconj_vector,
    start: usize,
    count: usize,
    values: *mut i64,
) -> twistconj_status {
    guard_status(|| {
        let entries = entries(get(vector, "vector")?, start, count)?;
        let values = array_start(values, count, "values")?;
        if let Some(k) = entries.iter().position(|a| a.to_i64().is_none()) {
            let message = format!("entry {} does not fit in 64 bits", start + k);
            return Ok(fail(TWISTCONJ_DOES_NOT_FIT, message));
        }
        for (k, value) in entries.iter().filter_map(Int::to_i64).enumerate() {
            values.add(k).write(value);
        }
        Ok(TWISTCONJ_OK)
    })
}

/// One entry in the form that twistconj_vector_append_limbs takes, with no leading zero limb.
/// With NULL and 0 for `limbs` and `capacity`, gives only `size`.
#[no_mangle]
pub unsafe extern "C" fn twistconj_vector_get_limbs(
    vector: *const twistconj_vector,
    index: usize,
    limbs: *mut u64,
    capacity: usize,
    size: *mut isize,
) -> twistconj_status {
    guard_status(|| {
        let size = output(size, "size")?;
        let value = BigInt::from(&entries(get(vector, "vector")?, index, 1)?[0]);
        let count = value.iter_u64_digits().len() as isize;
        if let Some(failure) = fill(limbs, capacity, "limbs", value.iter_u64_digits())? {
            return Ok(failure);
        }
        let negative = value.sign() == Sign::Minus;
        size.set(if negative { -count } else { count });
        Ok(TWISTCONJ_OK)
    })
}

/// One entry as decimal text. `size` counts its bytes, the final NUL included. With NULL and 0
/// for `text` and `capacity`, gives only `size`.
#[no_mangle]
pub unsafe extern "C" fn twistconj_vector_get_decimal(
    vector: *const twistconj_vector,
    index: usize,
    text: *mut c_char,
    capacity: usize,
    size: *mut usize,
) -> twistconj_status {
    guard_status(|| {
        let size = output(size, "size")?;
        let digits = format!("{}\0", entries(get(vector, "vector")?, index, 1)?[0]);
        if let Some(failure) = fill(text.cast(), capacity, "text", digits.bytes())? {
            return Ok(failure);
        }
        size.set(digits.len());
        Ok(TWISTCONJ_OK)
    })
}
