//! Checked access to the caller's pointers: handles, arrays and outputs.

use super::status::invalid;
use crate::{Error, Result};
use std::ptr::NonNull;

/// An opaque C type. A pointer to one really points to a [`Tagged`] value.
pub(super) trait Handle {
    type Value;
    /// What the C type is called, after the prefix.
    const KIND: &'static str;
    /// Tells the kinds apart.
    const TAG: [u8; 8];
}

#[repr(C)]
struct Tagged<T> {
    tag: [u8; 8],
    value: T,
}

fn non_null<T>(pointer: *const T, name: &str) -> Result<NonNull<T>> {
    NonNull::new(pointer.cast_mut()).ok_or_else(|| invalid(format!("`{name}` is a null pointer")))
}

unsafe fn tagged<H: Handle>(handle: *const H, name: &str) -> Result<*mut Tagged<H::Value>> {
    if non_null(handle, name)?.cast::<[u8; 8]>().read() != H::TAG {
        return Err(invalid(format!("`{name}` is not a twistconj_{}", H::KIND)));
    }
    Ok(handle.cast_mut().cast())
}

/// The value behind the argument `name`.
pub(super) unsafe fn get<'a, H: Handle>(handle: *const H, name: &str) -> Result<&'a H::Value> {
    Ok(&(*tagged(handle, name)?).value)
}

/// [`get`] for an argument that may be null.
pub(super) unsafe fn optional<'a, H: Handle>(
    handle: *const H,
    name: &str,
) -> Result<Option<&'a H::Value>> {
    (!handle.is_null()).then(|| get(handle, name)).transpose()
}

pub(super) unsafe fn get_mut<'a, H: Handle>(
    handle: *mut H,
    name: &str,
) -> Result<&'a mut H::Value> {
    Ok(&mut (*tagged(handle, name)?).value)
}

/// Hands `value` to the caller, who ends its life with [`free`].
pub(super) fn new_handle<H: Handle>(value: H::Value) -> *mut H {
    Box::into_raw(Box::new(Tagged { tag: H::TAG, value })).cast()
}

/// Leaves null, and a handle of another kind, alone.
pub(super) unsafe fn free<H: Handle>(handle: *mut H) {
    if !handle.is_null() && handle.cast::<[u8; 8]>().read() == H::TAG {
        drop(Box::from_raw(handle.cast::<Tagged<H::Value>>()));
    }
}

/// Refuses a length that no array has. No platform maps 2⁵⁶ bytes in one piece.
fn check_length<T>(length: usize, name: &str) -> Result<()> {
    match length.checked_mul(size_of::<T>()) {
        Some(bytes) if (bytes as u64) < 1 << 56 && bytes <= isize::MAX as usize => Ok(()),
        _ => Err(invalid(format!("`{name}` cannot have {length} entries"))),
    }
}

/// The start of the caller's array, which may be null if it is empty.
pub(super) fn array_start<T>(start: *const T, length: usize, name: &str) -> Result<*mut T> {
    if length == 0 {
        return Ok(NonNull::dangling().as_ptr());
    }
    check_length::<T>(length, name)?;
    Ok(non_null(start, name)?.as_ptr())
}

pub(super) unsafe fn array<'a, T>(start: *const T, length: usize, name: &str) -> Result<&'a [T]> {
    let start = array_start(start, length, name)?;
    Ok(std::slice::from_raw_parts(start, length))
}

/// An empty list with room for as many entries as the caller asked for.
pub(super) fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut list = Vec::new();
    list.try_reserve_exact(capacity)
        .map_err(|_| Error::OutOfMemory)?;
    Ok(list)
}

/// A place for a result, checked before the work and written after it. It holds no reference,
/// so it may be an input of the same call.
pub(super) struct Output<T> {
    place: *mut T,
    initialised: bool,
}

/// The caller's variable.
pub(super) fn output<T>(place: *mut T, name: &str) -> Result<Output<T>> {
    Ok(Output {
        place: non_null(place, name)?.as_ptr(),
        initialised: false,
    })
}

/// The contents of the caller's handle.
pub(super) unsafe fn contents<H: Handle>(handle: *mut H, name: &str) -> Result<Output<H::Value>> {
    Ok(Output {
        place: &raw mut (*tagged(handle, name)?).value,
        initialised: true,
    })
}

impl<T> Output<T> {
    pub(super) unsafe fn set(self, value: T) {
        if self.initialised {
            *self.place = value;
        } else {
            self.place.write(value);
        }
    }
}
