//! The relators as a coset table meets them: from each of their letters, in both directions.

use super::letters::{inverse, period, tick_letters, Letter, Letters};
use std::ops::Range;

pub(super) struct Rotations {
    /// Each relator and each inverse, twice in a row.
    text: Letters,
    /// By first letter.
    ranges: Vec<Vec<Range<usize>>>,
}

impl Rotations {
    pub fn new(count: usize, relators: &[Letters]) -> Rotations {
        let (mut text, mut ranges) = (Letters::new(), vec![Vec::new(); 2 * count]);
        for side in relators.iter().flat_map(|w| [w.clone(), inverse(w)]) {
            tick_letters(4 * side.len());
            for (start, &x) in (text.len()..).zip(&side[..period(&side)]) {
                ranges[x as usize].push(start..start + side.len());
            }
            text.extend(side.repeat(2));
        }
        Rotations { text, ranges }
    }

    pub fn starting(&self, x: Letter) -> impl Iterator<Item = &[Letter]> {
        let ranges = self.ranges[x as usize].iter();
        ranges.map(|range| &self.text[range.clone()])
    }
}
