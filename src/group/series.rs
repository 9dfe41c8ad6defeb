//! Derived and central series, and polycyclic generators of a factor of two subgroups.

use super::{Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{copy, depth, is_zero, scaled, zero, Lattice, Matrix, Vector};
use crate::pcp::{Arithmetic, Sequence};

/// The commutators of all pairs of `elements`, but those that plainly vanish.
fn commutators(group: &Presented, elements: &[Vector]) -> Vec<Vector> {
    let mut result = Vec::new();
    for (i, x) in elements.iter().enumerate().rev() {
        let partners = elements[i + 1..]
            .iter()
            .filter(|y| !(group.in_abelian_tail(x) && group.in_abelian_tail(y)));
        result.extend(partners.map(|y| group.commutator(y, x)));
    }
    result
}

/// The product of `normal` with the derived subgroup of `subgroup`, which it must be normal in.
pub(crate) fn derived_subgroup(
    group: &Presented,
    subgroup: &Sequence,
    normal: &Sequence,
) -> Sequence {
    let mut derived = normal.clone();
    derived.extend(
        group,
        commutators(group, subgroup.elements()),
        subgroup.elements(),
    );
    derived
}

/// The derived series of `subgroup` modulo `normal`, from the one down to the other.
pub(crate) fn derived_series(
    group: &Presented,
    subgroup: &Sequence,
    normal: &Sequence,
) -> Vec<Sequence> {
    let mut series = vec![subgroup.clone()];
    while let Some(last) = series
        .last()
        .filter(|s| s.index(group, normal) != Some(Int::ONE))
    {
        series.push(derived_subgroup(group, last, normal));
    }
    series
}

/// The term after `term` in the isolated lower central series of `subgroup`: the elements with a
/// power in [term, subgroup]. Where that is all of `term`, it is the commutator subgroup itself.
pub(crate) fn next_central_term(
    group: &Presented,
    subgroup: &Sequence,
    term: &Sequence,
) -> Sequence {
    let with = |x| {
        subgroup
            .elements()
            .iter()
            .map(move |y| group.commutator(x, y))
    };
    let commutators = term.elements().iter().rev().flat_map(|x| with(&x[..]));
    let mut next = Sequence::default();
    next.extend(group, commutators, subgroup.elements());
    match term.index(group, &next) {
        Some(_) => next,
        None => Factor::new(group, term, &next).isolator(group),
    }
}

/// A fully invariant series of a polycyclic subgroup, with abelian factors. It follows the isolated
/// lower central series as long as that is bound to end, and then starts again from the term reached.
/// Central factors need linear algebra alone, and isolating puts the generators that cause
/// exponential growth above those they act on.
pub(crate) fn nilpotent_series(group: &Presented, mut subgroup: Sequence) -> Vec<Sequence> {
    let mut series = vec![subgroup.clone()];
    while let Some(term) = series.last().filter(|term| term.len() > 0) {
        let next = next_central_term(group, &subgroup, term);
        let finite = term.index(group, &Sequence::default()).is_some();
        let descends = term
            .index(group, &next)
            .is_none_or(|index| finite && !index.is_one());
        if descends || *term == subgroup {
            series.push(next);
        } else {
            subgroup = term.clone();
        }
    }
    series
}

impl Subgroup {
    pub fn derived(&self, group: &Presented) -> Subgroup {
        if self.top_generators().is_empty() {
            return derived_subgroup(group, &self.sequence, &Sequence::default()).into();
        }
        let own: Vec<Vector> = self.generators().cloned().collect();
        Subgroup::normal_closure(group, commutators(group, &own), &own)
    }

    /// The least subgroup with these `generators` that `normalisers` normalise.
    pub fn normal_closure(
        group: &Presented,
        mut generators: Vec<Vector>,
        normalisers: &[Vector],
    ) -> Subgroup {
        if generators.iter().all(|x| is_zero(&x[..group.top()])) {
            let mut closure = Sequence::default();
            closure.extend(group, generators, normalisers);
            return closure.into();
        }
        loop {
            let closure = Subgroup::generated_by(group, generators);
            generators = closure.generators().cloned().collect();
            let conjugates = closure
                .generators()
                .flat_map(|x| normalisers.iter().map(|y| group.conjugate(x, y)));
            let known = generators.len();
            generators.extend(conjugates.filter(|x| !closure.contains(group, x)));
            if generators.len() == known {
                return closure;
            }
        }
    }
}

/// A polycyclic sequence of U/V, for V normal in U: the elements of U's sequence at the depths
/// where V's leading exponent differs.
pub(crate) struct Factor {
    pub generators: Vec<Vector>,
    /// Zero if infinite.
    pub orders: Vec<Int>,
    depths: Vec<usize>,
    lower: Sequence,
}

impl Factor {
    pub fn new(group: &Presented, upper: &Sequence, lower: &Sequence) -> Factor {
        let mut upper = upper.clone();
        upper.canonicalise(group);
        let mut factor = Factor {
            generators: Vec::new(),
            orders: Vec::new(),
            depths: Vec::new(),
            lower: lower.clone(),
        };
        for (slot, element) in upper.elements().iter().enumerate() {
            let order = upper.index_at(group, lower, slot);
            if !order.is_one() {
                factor.generators.push(element.clone());
                factor.orders.push(order);
                factor.depths.push(upper.depths()[slot]);
            }
        }
        factor
    }

    /// The exponents of the coset of `x`, if it lies in U.
    pub fn exponents(&self, group: &Presented, x: &[Int]) -> Option<Vector> {
        let mut x = copy(x);
        let mut exponents = zero(self.generators.len());
        while let Some(d) = depth(&x) {
            if let Ok(slot) = self.depths.binary_search(&d) {
                let (generator, order) = (&self.generators[slot], &self.orders[slot]);
                let mut exponent = x[d].div_exact(&generator[d])?;
                if !order.is_zero() {
                    exponent = exponent.modulo(order);
                }
                x = group.left_quotient(&group.power(generator, &exponent), &x);
                exponents[slot] = exponent;
            }
            if !x[d].is_zero() {
                let element = self.lower.at_depth(d)?;
                let quotient = x[d].div_exact(&element[d])?;
                group.multiply_power(&mut x, element, &-&quotient);
            }
        }
        Some(exponents)
    }

    /// The elements whose exponents are the rows.
    pub fn elements(&self, group: &Presented, exponents: &Matrix) -> Vec<Vector> {
        let element = |row: &Vector| group.combination(&self.generators, row, group.length());
        exponents.rows.iter().map(element).collect()
    }

    /// The exponents that stand for the identity of U/V, which must be abelian.
    pub fn relations(&self, group: &Presented) -> Lattice {
        let finite = self.orders.iter().enumerate().filter(|(_, r)| !r.is_zero());
        let relations = finite.map(|(i, order)| {
            let power = self.exponents(group, &group.power(&self.generators[i], order));
            let mut relation = scaled(
                &Int::MINUS_ONE,
                &power.expect("a power lies in the subgroup"),
            );
            relation[i] += order;
            relation
        });
        Lattice::spanned_by(self.orders.len(), relations)
    }

    /// The preimage in U of the torsion subgroup of U/V, which must be abelian.
    fn isolator(&self, group: &Presented) -> Sequence {
        let mut isolator = self.lower.clone();
        for row in self.relations(group).saturation().rows() {
            isolator.adjoin_normalising(
                group,
                group.combination(&self.generators, row, group.length()),
            );
        }
        isolator
    }
}
