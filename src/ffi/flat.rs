//! Words, relations and lists of elements, to and from the flat vectors that C sees.

use super::pointer::with_capacity;
use super::status::invalid;
use crate::{Int, Result, Word};

/// No data backs a count of empty rows, so it needs a bound of its own.
const MOST_EMPTY_ROWS: usize = 1 << 20;

/// Cuts the argument `name` into `count` rows of `width` entries.
pub(super) fn slices<'a, T>(
    flat: &'a [T],
    count: usize,
    width: usize,
    name: &str,
) -> Result<Vec<&'a [T]>> {
    if count.checked_mul(width) != Some(flat.len()) {
        let length = flat.len();
        return Err(invalid(format!(
            "`{name}` has length {length}, not {count} times {width}"
        )));
    }
    if width == 0 && count > MOST_EMPTY_ROWS {
        return Err(invalid(format!("`{name}` cannot have {count} entries")));
    }
    let mut slices = with_capacity(count)?;
    slices.extend((0..count).map(|k| &flat[k * width..][..width]));
    Ok(slices)
}

/// Copies of the [`slices`].
pub(super) fn rows<T: Clone>(
    flat: &[T],
    count: usize,
    width: usize,
    name: &str,
) -> Result<Vec<Vec<T>>> {
    let slices = slices(flat, count, width, name)?;
    let mut rows = with_capacity(count)?;
    for slice in slices {
        let mut row = with_capacity(width)?;
        row.extend_from_slice(slice);
        rows.push(row);
    }
    Ok(rows)
}

/// The one entry of the argument `name`.
pub(super) fn single<'a>(flat: &'a [Int], name: &str) -> Result<&'a Int> {
    match flat {
        [entry] => Ok(entry),
        _ => Err(invalid(format!("`{name}` must have one entry"))),
    }
}

/// Reads the argument `name` from front to back.
pub(super) struct Reader<'a> {
    rest: &'a [Int],
    name: &'a str,
}

impl<'a> Reader<'a> {
    pub(super) fn new(flat: &'a [Int], name: &'a str) -> Reader<'a> {
        Reader { rest: flat, name }
    }

    pub(super) fn at_end(&self) -> bool {
        self.rest.is_empty()
    }

    pub(super) fn take(&mut self, length: usize) -> Result<&'a [Int]> {
        let parts = self.rest.split_at_checked(length);
        let (front, rest) =
            parts.ok_or_else(|| invalid(format!("`{}` is too short", self.name)))?;
        self.rest = rest;
        Ok(front)
    }

    pub(super) fn finish(self) -> Result<()> {
        if !self.at_end() {
            return Err(invalid(format!("`{}` is too long", self.name)));
        }
        Ok(())
    }

    /// A generator's number, or a length.
    pub(super) fn index(&mut self) -> Result<usize> {
        let entry = &self.take(1)?[0];
        let index = entry.to_i64().and_then(|a| u32::try_from(a).ok());
        let name = self.name;
        index
            .map(|index| index as usize)
            .ok_or_else(|| invalid(format!("an index or a length in `{name}` is out of range")))
    }

    /// A word after its number of letters.
    pub(super) fn counted_word(&mut self) -> Result<Word> {
        let letters = self.index()?;
        word(self.take(letters.saturating_mul(2))?, self.name)
    }
}

pub(super) fn word(flat: &[Int], name: &str) -> Result<Word> {
    if flat.len() % 2 != 0 {
        return Err(invalid(format!("`{name}` is a word of odd length")));
    }
    let mut word = with_capacity(flat.len() / 2)?;
    let mut reader = Reader::new(flat, name);
    while !reader.at_end() {
        word.push((reader.index()?, reader.take(1)?[0].clone()));
    }
    Ok(word)
}

pub(super) fn from_index(index: usize) -> Int {
    Int::from(index as i64)
}

pub(super) fn from_word(word: Word) -> impl Iterator<Item = Int> {
    word.into_iter()
        .flat_map(|(generator, exponent)| [from_index(generator), exponent])
}

pub(super) fn from_words(words: Vec<Word>) -> Result<Vec<Int>> {
    let mut flat = with_capacity(words.iter().map(|word| 1 + 2 * word.len()).sum())?;
    for word in words {
        flat.push(from_index(word.len()));
        flat.extend(from_word(word));
    }
    Ok(flat)
}

/// One entry, with 0 for infinity.
pub(super) fn from_cardinal(cardinal: Option<Int>) -> Vec<Int> {
    vec![cardinal.unwrap_or(Int::ZERO)]
}
