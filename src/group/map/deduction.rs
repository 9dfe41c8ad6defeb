//! The images of polycyclic generators that the relations define in terms of others.
//!
//! Most maps are given on the first few generators of a presentation. A relation with one letter
//! whose image is unknown can be solved for it, at far less cost than sifting in the graph.

use super::{Defect, Map};
use crate::control;
use crate::group::Presented;
use crate::integer::Int;
use crate::lattice::{unit, Vector};
use crate::pcp::Arithmetic;
use std::sync::Arc;

struct Deduction<'a> {
    source: &'a Presented,
    range: &'a Presented,
    images: Vec<Option<Vector>>,
}

impl Map {
    /// The checked map, if the relations lead from the given generators to all. `None` also if that
    /// takes long, as nothing bounds what false images imply.
    pub(super) fn deduced(
        source: &Arc<Presented>,
        range: &Arc<Presented>,
        given: impl Fn(Vector) -> Option<Vector>,
    ) -> Option<Result<Map, Defect>> {
        let n = Some(source.length()).filter(|_| source.top() == 0)?;
        let deduction = Deduction {
            source,
            range,
            images: (0..n).map(|i| given(unit(n, i))).collect(),
        };
        let map = || Some(Map::on_generators(source, range, deduction.finish()?));
        control::attempt(256 * (n as u64 + 16).pow(2), map)?
    }
}

impl Deduction<'_> {
    fn finish(mut self) -> Option<Vec<Vector>> {
        let (collector, range) = (&*self.source.collector, self.range);
        let mut missing = usize::MAX;
        loop {
            let left = self.images.iter().filter(|y| y.is_none()).count();
            if left == 0 || std::mem::replace(&mut missing, left) == left {
                return self.images.into_iter().collect();
            }
            for i in 0..collector.length() {
                self.solve([i, i], collector.power_relation(i), |x, _| {
                    range.power(x, collector.relative_order(i))
                });
                for (j, word) in collector.conjugate_relations(i) {
                    self.solve([j, i], word, |x, y| range.conjugate(x, y));
                }
            }
        }
    }

    /// Learns from a relation that equates a function of two generators with a word.
    fn solve(
        &mut self,
        [i, j]: [usize; 2],
        word: &[(usize, Int)],
        value: impl FnOnce(&[Int], &[Int]) -> Vector,
    ) -> Option<()> {
        control::tick(1 + word.len() as u64 / 8);
        let (collector, range, images) = (&self.source.collector, self.range, &self.images);
        let (x, y) = (images[i].as_ref()?, images[j].as_ref()?);
        let mut unknown = (0..word.len()).filter(|&place| images[word[place].0].is_none());
        let place = unknown.next().filter(|_| unknown.next().is_none())?;
        let (k, exponent) = &word[place];
        let order = match collector.power_relation(*k) {
            [] => collector.relative_order(*k),
            _ => const { &Int::ZERO },
        };
        let (divisor, root, _) = exponent.extended_gcd(order);
        divisor.is_one().then_some(())?;

        let product = |letters: &[(usize, Int)]| {
            let mut product = range.one();
            for (l, e) in letters {
                range.multiply_power(&mut product, images[*l].as_ref()?, e);
            }
            Some(product)
        };
        let mut power = range.left_quotient(&product(&word[..place])?, &value(x, y));
        range.multiply_power(&mut power, &product(&word[place + 1..])?, &Int::MINUS_ONE);
        self.images[*k] = Some(range.power(&power, &root));
        Some(())
    }
}
