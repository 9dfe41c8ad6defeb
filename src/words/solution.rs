//! What the search returns for a presented group G: an embedding in a wreath product.
//!
//! There is a map π from the polycyclic group P onto a subgroup of G whose cosets are the points, and
//! they have representatives r with r(0) = 1. If generator x takes c to d with the label p, then
//! r(c)·x = π(p)·r(d). So once the relators hold, an element that fixes 0 is π of its label there,
//! and the embedding is faithful. With one point, P is G. If P is trivial, any faithful action will do.

use super::regular::faithful_action;
use super::tower::Tower;
use super::wreath::Wreath;
use crate::control;
use crate::finite::{Chain, Extension, Permutation};
use crate::group::{Map, Presented, Section, Subgroup};
use crate::integer::Int;
use crate::lattice::{copy, is_zero, zero, Vector};
use crate::pcp::{Arithmetic, Collector, Sequence, Word};
use std::sync::Arc;

/// A stabiliser chain takes room for the square of its degree. Above the first of these, a finite
/// group is moved to fewer points if its regular action has at most so many entries.
const SMALL_DEGREE: usize = 200;
const GREATEST_DEGREE: usize = 4000;
const MOST_ENTRIES: usize = 1 << 22;

pub(super) struct Solution {
    group: Wreath,
    /// The value of each generator.
    pub values: Vec<Vector>,
}

impl Solution {
    pub fn polycyclic(base: Arc<Collector>, values: impl Iterator<Item = Vector>) -> Solution {
        let padded = |mut x: Vector| {
            x.push(Int::ZERO);
            x
        };
        Solution {
            group: Wreath { base, degree: 1 },
            values: values.map(padded).collect(),
        }
    }

    /// With the values of the first `count` generators.
    pub fn of_tower(tower: &Tower, count: usize) -> Solution {
        let values = (0..count).map(|g| tower.values[&g].clone());
        Solution::polycyclic(tower.group.clone(), values)
    }

    /// The polycyclic group, if there is one point.
    pub fn tower(&self) -> Option<Tower> {
        let values = self.values.iter().map(|x| copy(self.group.label(x, 0)));
        self.is_polycyclic()
            .then(|| Tower::unnamed(self.group.base.clone(), values))
    }

    pub fn is_polycyclic(&self) -> bool {
        self.group.degree == 1
    }

    pub fn value(&self, word: &[(usize, Int)]) -> Vector {
        self.value_at(&self.values, word)
    }

    pub fn value_at(&self, values: &[Vector], word: &[(usize, Int)]) -> Vector {
        let mut x = self.group.one();
        for (g, exponent) in word {
            control::tick(2);
            self.group.multiply_power(&mut x, &values[*g], exponent);
        }
        x
    }

    /// For a group with `count` generators in which this one has finite index. `entry` says where a
    /// generator takes a coset, and with which element of this group.
    pub fn induced<'a>(
        &self,
        count: usize,
        index: usize,
        entry: impl Fn(usize, usize) -> (usize, &'a [Int]),
    ) -> Solution {
        let (inner, m) = (&self.group, self.group.degree);
        let group = Wreath {
            base: inner.base.clone(),
            degree: index * m,
        };
        let value = |g: usize| {
            let mut x = group.one();
            for (c, (d, h)) in (0..index).map(|c| (c, entry(g, c))) {
                for j in 0..m {
                    let image = d * m + inner.image(h, j);
                    group.set(&mut x, c * m + j, image, inner.label(h, j));
                }
            }
            x
        };
        let values = (0..count).map(value).collect();
        Solution { group, values }
    }

    /// Makes relators of G hold. They must fix all points, and then π kills their labels.
    pub fn imposing(self, relators: &[Word]) -> Option<Solution> {
        let (group, mut trivial) = (&self.group, Vec::new());
        let points = 0..group.degree;
        for x in relators.iter().map(|relator| self.value(relator)) {
            group.fixes_all(&x).then_some(())?;
            let labels = points.clone().map(|c| group.label(&x, c));
            trivial.extend(labels.filter(|label| !is_zero(label)).map(copy));
        }
        if trivial.is_empty() {
            return Some(self);
        }
        let entries = self.values.iter();
        let labels = entries.flat_map(|x| points.clone().map(|c| copy(group.label(x, c))));
        let tower = Tower::unnamed(group.base.clone(), labels).modulo(trivial);
        let labels = Solution::of_tower(&tower, tower.values.len());
        Some(labels.induced(self.values.len(), group.degree, |g, c| {
            let label = &labels.values[g * group.degree + c];
            (group.image(&self.values[g], c), &label[..])
        }))
    }

    /// The action on the elements p·r(c), if they are few.
    fn regular(&self) -> Option<Vec<Permutation>> {
        let (group, base) = (&self.group, &*self.group.base);
        let orders = (0..base.length()).map(|i| base.relative_order(i).to_usize());
        let orders: Vec<usize> = orders.collect::<Option<_>>()?;
        let size = orders
            .iter()
            .try_fold(1, |size: usize, &m| size.checked_mul(m))?;
        let entries = size.checked_mul(group.degree * self.values.len())?;
        (1..=MOST_ENTRIES).contains(&entries).then_some(())?;
        let number = |p: &[Int]| {
            let digits = p.iter().map(|a| a.to_usize().expect("P is finite"));
            digits.zip(&orders).fold(0, |number, (a, m)| number * m + a)
        };
        let element = |mut number: usize| {
            let mut p = zero(orders.len());
            for (a, m) in p.iter_mut().zip(&orders).rev() {
                (*a, number) = (Int::from_usize(number % m), number / m);
            }
            p
        };
        let mut products = vec![Vec::new(); size];
        let permutation = |x: &Vector| {
            let mut images = Permutation::new();
            for c in 0..group.degree {
                control::tick(1 + size as u64 / 8);
                let (label, d) = (group.label(x, c), group.image(x, c));
                let row = &mut products[number(label)];
                while row.len() < size {
                    control::tick(4 + orders.len() as u64);
                    row.push(number(&base.product(&element(row.len()), label)) as u32);
                }
                images.extend(row.iter().map(|p| (d * size) as u32 + p));
            }
            images
        };
        Some(self.values.iter().map(permutation).collect())
    }

    /// The same group on few enough points, if they are found. The relators must hold.
    pub fn on_few_points(self) -> Option<Solution> {
        let degree = self.group.degree;
        let regular = (degree > SMALL_DEGREE).then(|| self.regular()).flatten();
        let most = GREATEST_DEGREE.min(degree - 1);
        let Some(action) = regular.and_then(|regular| faithful_action(&regular, most)) else {
            return (degree <= GREATEST_DEGREE).then_some(self);
        };
        let trivial = Solution::polycyclic(Tower::trivial().group, std::iter::empty());
        let one = trivial.value(&[]);
        let entry = |g: usize, c: usize| (action[g][c] as usize, &one[..]);
        Some(trivial.induced(action.len(), action[0].len(), entry))
    }

    /// The same group on one point, if it is solvable. The relators must hold.
    pub fn settled(self) -> Solution {
        if self.is_polycyclic() {
            return self;
        }
        let (group, values) = self.presented();
        match Map::onto_polycyclic(&group) {
            Some(map) => {
                let values = values.iter().map(|x| map.image(x));
                Solution::polycyclic(map.range().collector.clone(), values)
            }
            None => self,
        }
    }

    /// G and its generators. The relators must hold.
    pub fn presented(&self) -> (Arc<Presented>, Vec<Vector>) {
        let (group, base) = (&self.group, &*self.group.base);
        let (n, whole) = (base.length(), Presented::new(group.base.clone(), None));
        if self.is_polycyclic() {
            let values = self.values.iter().map(|x| copy(&x[..n])).collect();
            return (Arc::new(whole), values);
        }
        let permutations = Vec::from_iter(self.values.iter().map(|x| group.permutation(x)));
        // The chain itself counts little for its long permutations.
        control::tick((group.degree * group.degree * (2 + self.values.len()) / 4) as u64);
        let chain = Chain::new(group.degree, &permutations);
        let times = |x: &Vector, y: &Vector| group.product(x, y);
        let inverse = |x: &Vector| group.inverse(x);
        let letters = chain.evaluate_letters(self.values.clone(), &group.one(), times, inverse);
        let inverses = Vec::from_iter(letters.iter().map(inverse));
        let first_label = |factors: &[&Vector]| {
            let (mut label, mut point) = (zero(n), 0);
            for x in factors {
                control::tick(2 + n as u64 / 2);
                base.multiply(&mut label, group.label(x, point));
                point = group.image(x, point);
            }
            label
        };

        // The tails of the chain's rules generate the kernel of the action as a normal subgroup.
        let (mut kernel, mut tails) = (Sequence::default(), Vec::new());
        for rule in if n == 0 { Vec::new() } else { chain.rules() } {
            control::tick(30);
            let right = chain.word(&chain.right_side(rule)).into_iter().rev();
            let left = chain.left_side(rule).into_iter().map(|x| &letters[x]);
            let factors = Vec::from_iter(right.map(|x| &inverses[x]).chain(left));
            let tail = first_label(&factors);
            if !kernel.sift(base, &mut tail.clone()) {
                let whole = factors.iter().fold(group.one(), |x, y| times(&x, y));
                kernel.extend(group, [whole], &self.values);
            }
            tails.push(tail);
        }
        kernel.canonicalise(group);
        let labels = kernel.elements().iter().map(|x| copy(&x[..n]));
        let trivial = Subgroup::default();
        let section = Section::new(&whole, &Sequence::from_induced(labels.collect()), &trivial);
        let image = |x: &[Int]| {
            control::tick(20 + 4 * n as u64);
            section.image(x)
        };
        let action = letters.iter().zip(&inverses).map(|(x, inverse)| {
            let conjugate = |y: &Vector| image(&first_label(&[inverse, y, x]));
            kernel.elements().iter().map(conjugate).collect()
        });
        let tails = Vec::from_iter(tails.iter().map(|tail| image(tail)));
        let (chain, normal) = (Arc::new(chain), section.collector());
        let extension = Extension::new_unchecked(chain, normal.clone(), action.collect(), &tails);
        let presented = Presented::new(normal, Some(extension));
        let values = presented.lifts();
        (Arc::new(presented), values)
    }
}
