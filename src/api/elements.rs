//! Lists of elements.

use crate::control;
use crate::integer::Int;
use crate::lattice::{is_zero, Vector};

/// A list of elements of one group, stored end to end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Elements {
    length: usize,
    width: usize,
    flat: Vec<Int>,
}

impl Elements {
    pub(super) fn new<'a>(width: usize, elements: impl Iterator<Item = &'a Vector>) -> Elements {
        let mut length = 0;
        let flat = elements
            .inspect(|_| length += 1)
            .flatten()
            .cloned()
            .collect();
        Elements {
            length,
            width,
            flat,
        }
    }

    /// The identity first, then by descending coordinates.
    pub(super) fn sorted(length: usize, mut flat: Vec<Int>) -> Elements {
        let width = flat.len() / length.max(1);
        let row = |i: usize| i * width..(i + 1) * width;
        let mut order = Vec::new();
        control::reserve(&mut order, length);
        order.extend(0..length);
        // The walk of the tree leaves long ascending runs, which the stable sort makes use of. It
        // cannot report a lack of scratch memory, so that is asked for, and released, beforehand.
        control::reserve(&mut Vec::<usize>::new(), length);
        order.sort_by(|&a, &b| {
            control::tick(1);
            flat[row(b)].cmp(&flat[row(a)])
        });
        if let Some(identity) = order.iter().rposition(|&i| is_zero(&flat[row(i)])) {
            order[..=identity].rotate_right(1);
        }
        // Row i is to receive row order[i]. Each cycle of that permutation is applied in place.
        for start in 0..length {
            let mut i = start;
            loop {
                let from = std::mem::replace(&mut order[i], i);
                if from == start || from == i {
                    break;
                }
                control::tick(1);
                row(i).zip(row(from)).for_each(|(a, b)| flat.swap(a, b));
                i = from;
            }
        }
        Elements {
            length,
            width,
            flat,
        }
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        self.length
    }

    /// Whether there are no elements.
    pub fn is_empty(&self) -> bool {
        self.length == 0
    }

    /// The elements, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[Int]> {
        (0..self.length).map(|i| &self.flat[i * self.width..(i + 1) * self.width])
    }

    /// All the coordinates, element after element.
    pub fn into_flat(self) -> Vec<Int> {
        self.flat
    }
}
