//! The orbits of a solvable group of affine maps on a space modulo an invariant subspace.
//!
//! The maps are a polycyclic sequence with prime relative orders, from its end. Each one either
//! maps the orbit of the earlier ones to itself, or repeats it as often as its order says.

use super::{letters, Bits, Echelon};
use crate::control;
use num_bigint::BigInt;

/// A map on the least vectors of the cosets.
#[derive(Clone)]
pub(crate) struct Affine {
    shift: Bits,
    /// The linear part, on each letter from the first of the space.
    rows: Vec<Bits>,
    /// The relative order.
    pub order: u32,
}

/// The cosets of a subspace, and the maps that permute them.
pub(crate) struct Cells<'a> {
    subspace: &'a Echelon<'a>,
    first: usize,
    pub maps: Vec<Affine>,
    /// What each letter adds to the number of a cell.
    weights: Vec<usize>,
    /// By number, one more than the place of a cell in its orbit.
    places: Vec<u32>,
}

/// The least cell of an orbit, and the set of maps that lengthen it.
pub(crate) type Orbit = (Bits, u128);

impl<'a> Cells<'a> {
    pub fn new(subspace: &'a Echelon<'a>) -> Cells<'a> {
        Cells {
            subspace,
            first: subspace.space.mask.trailing_zeros() as usize,
            maps: Vec::new(),
            weights: Vec::new(),
            places: Vec::new(),
        }
    }

    fn letter_count(&self) -> usize {
        self.subspace.space.mask.count_ones() as usize
    }

    /// The letters of the field of a basis vector, each with the multiple that it stands for.
    fn multiples(&self, basis: usize) -> impl Iterator<Item = (usize, u32)> {
        let (start, bits) = (basis - self.first, (self.subspace.space.prime - 1).ilog2());
        (0..=bits).map(move |k| (start + k as usize, 1 << k))
    }

    /// From the image of zero, and the linear part on the basis.
    pub fn map(&self, shift: Bits, order: u32, linear: impl Fn(Bits) -> Bits) -> Affine {
        let mut rows = vec![0; self.letter_count()];
        for basis in letters(self.subspace.free) {
            let mut row = self.subspace.reduce(linear(1 << basis));
            for (letter, _) in self.multiples(basis) {
                rows[letter] = row;
                row = self.subspace.packed.sum(row, row);
            }
        }
        let shift = self.subspace.reduce(shift);
        Affine { shift, rows, order }
    }

    pub fn is_identity(&self, map: &Affine) -> bool {
        let fixed = |basis: usize| map.rows[basis - self.first] == 1 << basis;
        map.shift == 0 && letters(self.subspace.free).all(fixed)
    }

    #[inline]
    fn add_image(&self, start: Bits, map: &Affine, cell: Bits) -> Bits {
        let packed = self.subspace.packed;
        letters(cell >> self.first).fold(start, |sum, letter| packed.sum(sum, map.rows[letter]))
    }

    #[inline]
    fn apply(&self, map: &Affine, cell: Bits) -> Bits {
        self.add_image(map.shift, map, cell)
    }

    #[inline]
    fn number(&self, cell: Bits) -> usize {
        letters(cell >> self.first).map(|l| self.weights[l]).sum()
    }

    fn cell(&self, mut number: usize) -> Bits {
        let prime = self.subspace.space.prime as usize;
        letters(self.subspace.free).fold(0, |cell, basis| {
            let digit = number % prime;
            number /= prime;
            cell | (digit as Bits) << basis
        })
    }

    /// Calls `found` on each orbit. The cells must be few enough for a table.
    pub fn for_orbits(&mut self, mut found: impl FnMut(Orbit)) {
        let (mut weights, mut size) = (vec![0; self.letter_count()], 1);
        for basis in letters(self.subspace.free) {
            let multiples = self.multiples(basis);
            multiples.for_each(|(letter, times)| weights[letter] = size * times as usize);
            size *= self.subspace.space.prime as usize;
        }
        self.weights = weights;
        let (mut places, mut orbit) = (vec![0; size], Vec::new());
        for number in 0..size {
            if places[number] != 0 {
                continue;
            }
            let (start, mut lengthening) = (self.cell(number), 0);
            orbit.clear();
            orbit.push(start);
            places[number] = 1;
            for (i, map) in self.maps.iter().enumerate() {
                if places[self.number(self.apply(map, start))] == 0 {
                    lengthening |= 1 << i;
                    for from in 0..orbit.len() * (map.order as usize - 1) {
                        control::tick(1);
                        let image = self.apply(map, orbit[from]);
                        orbit.push(image);
                        places[self.number(image)] = orbit.len() as u32;
                    }
                }
            }
            control::tick(1);
            found((start, lengthening));
        }
        self.places = places;
    }

    /// For a map that does not lengthen an orbit, the earlier maps and their exponents that lead
    /// from its image of the least cell back to that cell.
    pub fn way_back(&self, orbit: Orbit, map: usize, mut step: impl FnMut(usize, u32)) {
        let (start, mut earlier) = (orbit.0, orbit.1 & ((1 << map) - 1));
        let mut cell = self.apply(&self.maps[map], start);
        let mut length: u32 = letters(earlier).map(|i| self.maps[i].order).product();
        while cell != start {
            let i = earlier.ilog2() as usize;
            earlier ^= 1 << i;
            length /= self.maps[i].order;
            if let digit @ 1.. = (self.places[self.number(cell)] - 1) / length {
                let times = self.maps[i].order - digit;
                cell = (0..times).fold(cell, |cell, _| self.apply(&self.maps[i], cell));
                step(i, times);
            }
        }
    }

    /// The product of the relative orders, if it fits.
    pub fn group_order(&self) -> Option<u128> {
        let mut orders = self.maps.iter().map(|map| u128::from(map.order));
        orders.try_fold(1, u128::checked_mul)
    }

    /// The number of orbits by Burnside's lemma. The normal words cover the group evenly.
    pub fn count_by_fixed_cells(&self) -> u128 {
        let total = self.fixed_cells(&self.map(0, 1, |v| v), &self.maps);
        let order = self.group_order().expect("the group is small");
        u128::try_from(total / order).expect("there are no more orbits than cells")
    }

    /// The sum over the products of `first` with the normal words in `maps`.
    fn fixed_cells(&self, first: &Affine, maps: &[Affine]) -> BigInt {
        let Some((map, rest)) = maps.split_last() else {
            return self.fixed_by(first).into();
        };
        let (mut product, mut total) = (first.clone(), self.fixed_cells(first, rest));
        for _ in 1..map.order {
            product.shift = self.apply(map, product.shift);
            let rows = product.rows.iter_mut();
            rows.for_each(|row| *row = self.add_image(0, map, *row));
            total += self.fixed_cells(&product, rest);
        }
        total
    }

    /// The fixed cells solve v·(M - 1) = -shift.
    fn fixed_by(&self, map: &Affine) -> u128 {
        control::tick(1);
        let (packed, space) = (self.subspace.packed, self.subspace.space);
        let (mut moved, mut fixed) = (Echelon::new(packed, space), 1);
        for basis in letters(self.subspace.free) {
            let minus = Bits::from(space.prime - 1) << basis;
            if !moved.push(moved.reduce(packed.sum(map.rows[basis - self.first], minus))) {
                fixed *= u128::from(space.prime);
            }
        }
        if moved.reduce(map.shift) == 0 {
            fixed
        } else {
            0
        }
    }
}
