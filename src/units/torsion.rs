//! A finite abelian group of matrices, on vectors that only its identity fixes.
//!
//! The orbit under the first i generators is a block for the next, whose relative order is the
//! first power that returns to that block. These returns give a complete set of relations, and as
//! the action is regular they are the same for every such vector.

use crate::control::{self, Limit};
use crate::error::Error;
use crate::integer::Int;
use crate::lattice::{add_multiple, copy, scaled, Matrix, Vector};
use std::collections::HashMap;

struct Generator {
    exponents: Vector,
    matrix: Matrix,
    /// At least two.
    relative_order: usize,
}

pub(super) struct Torsion {
    generators: Vec<Generator>,
    /// A basis of the exponents whose product is the identity.
    pub relations: Vec<Vector>,
}

impl Torsion {
    /// The group of the given matrices, which come with independent exponents.
    pub fn new(generators: Vec<(Vector, Matrix)>, w: &[Int]) -> Torsion {
        let mut group = Torsion {
            generators: Vec::new(),
            relations: Vec::new(),
        };
        // A point's position has the exponents of the generators as its mixed-radix digits.
        let mut positions = HashMap::from([(copy(w), 0)]);
        for (exponents, matrix) in generators {
            let block = positions.len();
            let (mut image, mut relative_order) = (matrix.apply(w), 1);
            while !positions.contains_key(&image) {
                relative_order += 1;
                if (block as u64).saturating_mul(relative_order as u64) > Limit::OrbitSize.get() {
                    Limit::OrbitSize.exceeded("an orbit under roots of unity is too long");
                }
                image = matrix.apply(&image);
            }
            let mut relation = scaled(&Int::from_usize(relative_order), &exponents);
            group.add_exponents(&mut relation, &Int::MINUS_ONE, positions[&image]);
            group.relations.push(relation);
            if relative_order > 1 {
                extend(&mut positions, &matrix, relative_order);
                group.generators.push(Generator {
                    exponents,
                    matrix,
                    relative_order,
                });
            }
        }
        group
    }

    /// Those of a generating set, from the top of a polycyclic series down.
    pub fn exponents(&self) -> impl Iterator<Item = &Vector> {
        self.generators.iter().rev().map(|g| &g.exponents)
    }

    /// Adds `factor` times the exponents of the element at `position` to `sum`.
    fn add_exponents(&self, sum: &mut [Int], factor: &Int, mut position: usize) {
        for generator in &self.generators {
            let digit = Int::from_usize(position % generator.relative_order);
            add_multiple(sum, &(factor * &digit), &generator.exponents);
            position /= generator.relative_order;
        }
    }

    /// The least value of `view` on the orbit of `w`, by absolute values and then signs. Adds the
    /// exponents that lead there to `exponents`.
    pub fn least(
        &self,
        w: Vector,
        view: impl Fn(&[Int]) -> Vector,
        exponents: &mut [Int],
    ) -> Vector {
        let (mut least, mut found) = (view(&w), 0);
        // Entry i is w moved by the digits from i up.
        let mut partial = vec![(w, 0); self.generators.len()];
        for position in 1.. {
            let has_room = |i: &usize| partial[*i].1 + 1 < self.generators[*i].relative_order;
            let Some(i) = (0..partial.len()).find(has_room) else {
                break;
            };
            let point = self.generators[i].matrix.apply(&partial[i].0);
            let seen = view(&point);
            if precedes(&seen, &least) {
                (least, found) = (seen, position);
            }
            partial[..i].fill_with(|| (point.clone(), 0));
            partial[i] = (point, partial[i].1 + 1);
        }
        self.add_exponents(exponents, &Int::ONE, found);
        least
    }
}

fn extend(positions: &mut HashMap<Vector, usize>, matrix: &Matrix, relative_order: usize) {
    let block = positions.len();
    let mut points = Vec::new();
    control::reserve(&mut points, block);
    points.extend(positions.iter().map(|(point, &at)| (point.clone(), at)));
    if positions.try_reserve(block * (relative_order - 1)).is_err() {
        control::abort(Error::OutOfMemory);
    }
    for (mut point, position) in points {
        for digit in 1..relative_order {
            point = matrix.apply(&point);
            positions.insert(point.clone(), position + digit * block);
        }
    }
}

fn precedes(v: &[Int], w: &[Int]) -> bool {
    let by_size = v.iter().map(Int::abs).cmp(w.iter().map(Int::abs));
    by_size.then_with(|| w.cmp(v)).is_lt()
}
