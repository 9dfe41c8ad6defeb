//! The tree of a finite solvable group, walked in machine words.
//!
//! The layers are vector spaces. At a node g, an element h of the stabiliser is kept as δ(h) and
//! ψ(h) alone, since (g·a)·h = g δ(h) a^ψ(h), and ψ(h) only as far as it acts on what is left of G.
//! So the elements get shorter on the way down. A count passes over two kinds of children:
//!
//! - If ψ of the stabiliser centralises x, then multiplying by x permutes the classes.
//! - If every δ is trivial, the action is conjugation, and powers prime to |G| permute the classes.

use super::parallel::{in_turns, Turns};
use super::thresholds;
use super::Stop;
use crate::control;
use crate::finite::packed::{letters, Bits, Cells, Echelon, Packed, Space, ALL};
use crate::integer::Int;
use num_bigint::BigInt;
use smallvec::SmallVec;

pub(super) struct PackedTree {
    pub packed: Packed,
    pub spaces: Vec<Space>,
    /// A polycyclic sequence of the acting group, from its end.
    pub movers: Vec<Mover>,
}

#[derive(Clone, Copy)]
pub(super) struct Mover {
    pub psi: Bits,
    pub delta: Bits,
    /// The relative order, a prime.
    pub order: u32,
    /// Names the least term of a normal series of H that holds the element.
    pub term: usize,
}

type Pivots = SmallVec<[Mover; 8]>;

fn goes_in_turns(width: usize, movers: &[Mover]) -> bool {
    thresholds::is_turn(width, || {
        !movers.is_empty() && movers.iter().all(|h| h.delta == 0)
    })
}

#[derive(Default)]
struct Leaves {
    count: u128,
    list: Vec<Bits>,
}

impl PackedTree {
    /// The number of leaves, unless some layer has too many cells for a table.
    pub fn count(&self) -> Option<Int> {
        let count: u128 = self.walk(false).ok()?.iter().map(|part| part.count).sum();
        Some(BigInt::from(count).into())
    }

    /// The leaves, in a few ascending runs. Every layer must be central.
    pub fn list(&self) -> impl Iterator<Item = Bits> {
        let parts = self.walk(true).expect("central layers need no table");
        parts.into_iter().flat_map(|part| part.list)
    }

    /// The order of the range.
    pub fn order(&self) -> u128 {
        self.spaces.iter().map(|s| s.size(s.basis)).product()
    }

    /// Whether the maps agree.
    pub fn is_conjugation(&self) -> bool {
        self.movers.iter().all(|h| h.delta == 0)
    }

    fn walk(&self, listing: bool) -> Result<Vec<Leaves>, Stop> {
        in_turns(|turns, leaves| {
            let mut walk = Walk {
                packed: &self.packed,
                spaces: &self.spaces,
                listing,
                turns,
                leaves,
                spare: Vec::new(),
            };
            let root = Place {
                layer: 0,
                element: 0,
                copies: 1,
                width: Some(1),
            };
            walk.node(root, &self.movers)
        })
    }
}

#[derive(Clone, Copy)]
struct Place {
    layer: usize,
    element: Bits,
    /// The number of nodes whose subtrees this one stands for.
    copies: u128,
    /// The number of nodes at this depth, were all like those on the path. `None` in a subtree that
    /// this thread has to itself.
    width: Option<usize>,
}

impl Place {
    fn one_of(mut self, siblings: usize) -> Place {
        self.width = self.width.map(|width| width.saturating_mul(siblings));
        self
    }

    fn below(mut self) -> Place {
        self.layer += 1;
        self
    }
}

struct Walk<'a, 'b> {
    packed: &'a Packed,
    spaces: &'a [Space],
    listing: bool,
    turns: &'a mut Turns<'b>,
    leaves: &'a mut Leaves,
    spare: Vec<Vec<Mover>>,
}

impl Walk<'_, '_> {
    /// h·kᵉ.
    #[inline]
    fn times(&self, space: &Space, mut h: Mover, mut k: Mover, mut exponent: u32) -> Mover {
        let product = |h: Mover, k: &Mover| {
            let conjugate = self.packed.conjugate(h.delta, k.psi, ALL);
            Mover {
                psi: self.packed.product(h.psi, k.psi, space.quotient) & space.acting,
                delta: self.packed.product(k.delta, conjugate, ALL),
                ..h
            }
        };
        loop {
            if exponent & 1 == 1 {
                h = product(h, &k);
            }
            exponent >>= 1;
            if exponent == 0 {
                return h;
            }
            k = product(k, &k);
        }
    }

    /// Multiplies `h` by translations, so that δ is the least of its coset on the layer.
    #[inline]
    fn reduced(&self, space: &Space, shifts: &Echelon, pivots: &[Mover], mut h: Mover) -> Mover {
        shifts.reduce_with(h.delta & space.mask, |row, times| {
            h = self.times(space, h, pivots[row], times);
        });
        h
    }

    /// δ(h) at g·x, given δ(h) at g and the commutator of x with ψ(h).
    #[inline]
    fn moved(&self, delta: Bits, x: Bits, commutator: Bits) -> Bits {
        let conjugate = self.packed.conjugate(delta, x, ALL);
        self.packed.product(conjugate, commutator, ALL)
    }

    #[inline]
    fn commutator(&self, x: Bits, inverse: Bits, y: Bits) -> Bits {
        match self.packed.conjugate(x, y, ALL) {
            image if image == x => 0,
            image => self.packed.product(inverse, image, ALL),
        }
    }

    fn buffer(&mut self) -> Vec<Mover> {
        let mut buffer = self.spare.pop().unwrap_or_default();
        buffer.clear();
        buffer
    }

    /// Runs `visit`, unless the subtree is one of those that threads take in turns, and another's.
    #[inline]
    fn share(
        &mut self,
        mut place: Place,
        is_turn: bool,
        visit: impl FnOnce(&mut Self, Place) -> Result<(), Stop>,
    ) -> Result<(), Stop> {
        if !is_turn {
            return visit(self, place);
        }
        control::tick(1);
        if self.turns.is_mine() {
            let (count, length) = (self.leaves.count, self.leaves.list.len());
            place.width = None;
            visit(self, place).inspect_err(|_| {
                self.leaves.count = count;
                self.leaves.list.truncate(length);
            })?;
            self.turns.finish();
        }
        Ok(())
    }

    fn node(&mut self, place: Place, movers: &[Mover]) -> Result<(), Stop> {
        let is_last = place.layer + 1 == self.spaces.len();
        let is_turn = place
            .width
            .is_some_and(|w| is_last || goes_in_turns(w, movers));
        self.share(place, is_turn, |walk, place| walk.step(place, movers))
    }

    fn step(&mut self, place: Place, movers: &[Mover]) -> Result<(), Stop> {
        control::check_stack();
        control::tick(4);
        self.turns.check()?;
        let (packed, space) = (self.packed, &self.spaces[place.layer]);
        let translates = |h: &Mover| {
            let fixed = |basis: usize| packed.linear(space, 1 << basis, h.psi) == 1 << basis;
            h.psi & space.moving == 0 || letters(space.basis).all(fixed)
        };
        // The translations are taken from a normal subgroup, so that their shifts are invariant.
        let normal = movers.iter().position(|h| !translates(h)).map(|first| {
            let later = movers[..first].iter();
            later.take_while(|h| h.term != movers[first].term).count()
        });
        let (translations, others) = movers.split_at(normal.unwrap_or(movers.len()));

        let mut shifts = Echelon::new(packed, space);
        if place.layer + 1 == self.spaces.len() {
            for h in translations {
                if h.delta != 0 && shifts.push(shifts.reduce(h.delta)) && shifts.free == 0 {
                    break;
                }
            }
            return self.last(place, &shifts, others);
        }
        let (mut kernel, mut pivots) = (self.buffer(), Pivots::new());
        for mut h in translations.iter().copied() {
            h.psi &= space.acting;
            if h.delta & space.mask != 0 {
                h = self.reduced(space, &shifts, &pivots, h);
            }
            if shifts.push(h.delta & space.mask) {
                pivots.push(h);
            } else if h.psi | h.delta != 0 {
                kernel.push(h);
            }
        }
        if others.is_empty() {
            self.cosets(place, shifts.free, &mut kernel)?;
        } else {
            self.orbits(place, &shifts, [&kernel, &pivots, others])?;
        }
        self.spare.push(kernel);
        Ok(())
    }

    /// The action on the cells, and the indices of the movers that it does not ignore.
    fn cells<'c>(&self, space: &Space, shifts: &'c Echelon, movers: &[Mover]) -> (Cells<'c>, u128) {
        let (mut cells, mut moving) = (Cells::new(shifts), 0);
        for (i, h) in movers.iter().enumerate().filter(|_| shifts.free != 0) {
            let linear = |v: Bits| self.packed.linear(space, v, h.psi);
            let map = cells.map(h.delta & space.mask, h.order, linear);
            if !cells.is_identity(&map) {
                cells.maps.push(map);
                moving |= 1 << i;
            }
        }
        (cells, moving)
    }

    fn last(&mut self, place: Place, shifts: &Echelon, others: &[Mover]) -> Result<(), Stop> {
        let (space, mut count) = (&self.spaces[place.layer], shifts.index());
        if !others.is_empty() {
            let (mut cells, _) = self.cells(space, shifts, others);
            let dimension = shifts.free.count_ones();
            if thresholds::prefers_burnside(cells.group_order(), dimension, count) {
                count = cells.count_by_fixed_cells();
            } else if thresholds::is_tabulated(count) {
                count = 0;
                cells.for_orbits(|_| count += 1);
            } else {
                return Err(Stop::TooLong);
            }
        }
        self.leaves.count += place.copies * count;
        if self.listing {
            let list = &mut self.leaves.list;
            let first = list.len();
            control::reserve(list, count as usize);
            list.push(place.element);
            // In ascending order, like the walk, which leaves the caller little to sort.
            for basis in SmallVec::<[usize; 8]>::from_iter(letters(shifts.free))
                .into_iter()
                .rev()
            {
                for earlier in first..first + (list.len() - first) * (space.prime as usize - 1) {
                    control::tick(1);
                    list.push(list[earlier] + (1 << basis));
                }
            }
        }
        Ok(())
    }

    /// The children of a node that only translates its layer. They all have one stabiliser.
    fn cosets(&mut self, mut place: Place, free: Bits, kernel: &mut [Mover]) -> Result<(), Stop> {
        let (mut directions, mut commutators) = (0, SmallVec::<[Bits; 64]>::new());
        for basis in letters(free) {
            let (x, start) = (1 << basis, commutators.len());
            let inverse = self.packed.inverse(x);
            commutators.extend(kernel.iter().map(|h| self.commutator(x, inverse, h.psi)));
            if self.listing || commutators[start..].iter().any(|&c| c != 0) {
                directions |= x;
            } else {
                commutators.truncate(start);
                place.copies *= u128::from(self.spaces[place.layer].prime);
            }
        }
        self.span(place, directions, &commutators, kernel)
    }

    /// Visits the children along some basis vectors, given their commutators with the movers.
    fn span(
        &mut self,
        place: Place,
        directions: Bits,
        commutators: &[Bits],
        movers: &[Mover],
    ) -> Result<(), Stop> {
        let Some(x) = letters(directions).next().map(|basis| 1 << basis) else {
            return self.node(place.below(), movers);
        };
        let is_turn = place.width.is_some_and(|w| goes_in_turns(w, movers));
        self.share(place, is_turn, |walk, place| {
            let mut values = walk.spaces[place.layer].prime;
            let (own, later) = commutators.split_at(movers.len());
            let mut copies = place.copies;
            if values > 2 && !walk.listing && movers.iter().all(|h| h.delta == 0) {
                (values, copies) = (2, copies * u128::from(values - 1));
            }
            let mut place = place.one_of(values as usize);
            walk.span(place, directions ^ x, later, movers)?;
            let mut moved = walk.buffer();
            moved.extend_from_slice(movers);
            for _ in 1..values {
                for (h, &commutator) in moved.iter_mut().zip(own) {
                    h.delta = walk.moved(h.delta, x, commutator);
                }
                (place.element, place.copies) = (place.element + x, copies);
                walk.span(place, directions ^ x, later, &moved)?;
            }
            walk.spare.push(moved);
            Ok(())
        })
    }

    /// The children of a node whose `others` permute the cosets of the translations.
    fn orbits(
        &mut self,
        place: Place,
        shifts: &Echelon,
        [kernel, pivots, others]: [&[Mover]; 3],
    ) -> Result<(), Stop> {
        let space = &self.spaces[place.layer];
        if !thresholds::is_tabulated(shifts.index()) {
            return Err(Stop::TooLong);
        }
        let ((mut cells, moving), mut orbits) = (self.cells(space, shifts, others), Vec::new());
        cells.for_orbits(|orbit| orbits.push(orbit));
        let place = place.one_of(orbits.len());
        for orbit @ (x, lengthening) in orbits {
            let is_turn = x != 0 && place.width.is_some_and(|w| goes_in_turns(w, &[]));
            self.share(place, is_turn, |walk, place| {
                let (mut stabiliser, mut outside) = (walk.buffer(), walk.buffer());
                let inverse = walk.packed.inverse(x);
                let at_x = |h: &Mover| Mover {
                    psi: h.psi & space.acting,
                    delta: walk.moved(h.delta, x, walk.commutator(x, inverse, h.psi)),
                    ..*h
                };
                stabiliser.extend(kernel.iter().map(at_x));
                let pivots: Pivots = pivots.iter().map(at_x).collect();
                for (i, mut h) in others.iter().map(at_x).enumerate() {
                    if moving >> i & 1 == 1 {
                        let map = outside.len();
                        outside.push(h);
                        if lengthening >> map & 1 == 1 {
                            continue;
                        }
                        cells.way_back(orbit, map, |earlier, times| {
                            h = walk.times(space, h, outside[earlier], times);
                        });
                    }
                    stabiliser.push(walk.reduced(space, shifts, &pivots, h));
                }
                walk.spare.push(outside);
                walk.node(place.below(), &stabiliser)?;
                walk.spare.push(stabiliser);
                Ok(())
            })?;
        }
        Ok(())
    }
}
