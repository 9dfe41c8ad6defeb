//! Whether a model is worth rewriting along the Fitting series.
//!
//! There a finite or abelian part lies over a nilpotent group whose generators are free but for the
//! last, and a product costs a few evaluations of polynomials. Elsewhere the collector takes large
//! powers of words within each other, and its cost is a polynomial of high degree in their length.

use super::{Layer, Layered, Model};
use crate::integer::Int;
use crate::lattice::{bits, scaled, unit, zero};
use crate::pcp::Arithmetic;

/// With fewer bits in its relations, a presentation costs less to use than to rewrite. A generator
/// that carries counts for several.
const LIGHT_RELATIONS: u64 = 120;
const CARRY_BITS: u64 = 16;
/// The Fitting subgroup is found by orbits on the finite layers, which large primes make long.
const SMALL_ORDER_BITS: u64 = 12;

impl Model {
    pub fn is_clumsy(&self) -> bool {
        let (layered, group) = (&*self.layered, self.group());
        let order_bits = |i: usize| group.relative_order(i).bits();
        if layered.is_finite() || group.abelian_from() == group.top() {
            return false;
        }
        // A lattice still lies above a generator that acts hyperbolically on another.
        if !self.is_verbatim() && Layered::visible(group).is_none() && layered.grows_below_the_top()
        {
            return true;
        }
        let carrying = layered.carrying_generators();
        let light = layered.relation_bits() + CARRY_BITS * carrying < LIGHT_RELATIONS;
        if light || (group.top()..group.length()).any(|i| order_bits(i) > SMALL_ORDER_BITS) {
            return false;
        }
        let start = layered.nilpotent_start();
        let has_the_shape = start >= group.abelian_from() || layered.is_virtually_nilpotent();
        carrying > 0 || start > group.top() && !(self.is_verbatim() && has_the_shape)
    }
}

impl Layered {
    /// Whether a generator below the first layer shows exponential growth.
    fn grows_below_the_top(&self) -> bool {
        const POWER: i64 = 256;
        const POLYNOMIAL_BITS: u64 = 40;
        let (group, n) = (&*self.group, self.group.length());
        let grows = |i: usize| {
            let mut later = zero(n);
            (i + 1..n).for_each(|j| later[j] = Int::ONE);
            let power = scaled(&POWER.into(), &unit(n, i));
            bits(&group.product(&later, &power)) > POLYNOMIAL_BITS
        };
        let positions = self.layers[0].positions.end..self.nilpotent_start();
        positions
            .filter(|&i| group.relative_order(i).is_zero())
            .any(grows)
    }

    fn relation_bits(&self) -> u64 {
        let collector = &self.group.collector;
        let words = |i: usize| {
            let conjugates = collector.conjugate_relations(i).map(|(_, word)| word);
            conjugates.chain([collector.power_relation(i)])
        };
        let letters = (0..collector.length()).flat_map(words).flatten();
        letters.map(|(_, exponent)| exponent.bits()).sum()
    }

    /// The generators of finite relative order and infinite order, in or below the first infinite
    /// layer. Each makes products carry.
    fn carrying_generators(&self) -> u64 {
        let (collector, top) = (&self.group.collector, self.group.top());
        let finite = |l: &&Layer| l.relations.rank() == l.positions.len();
        let start = self.layers.iter().take_while(finite).last();
        let (mut infinite, mut count) = (vec![false; collector.length()], 0);
        for i in (start.map_or(0, |l| l.positions.end - top)..collector.length()).rev() {
            let carries = collector
                .power_relation(i)
                .iter()
                .any(|(j, _)| infinite[*j]);
            infinite[i] = carries || collector.relative_order(i).is_zero();
            count += u64::from(carries);
        }
        count
    }
}
