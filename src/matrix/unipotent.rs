//! The unipotent part U of N, as an induced sequence of unitriangular matrices.
//!
//! It is a normal closure, and need not be finitely generated. On each level of the matrices N acts
//! through commuting matrices. So the closure ends exactly if the conjugates of each leading part by
//! the powers of each generator span a lattice.

use super::exact::{Invertible, Rational};
use super::unitriangular::Unitriangular;
use crate::control;
use crate::error::Error;
use crate::integer::Int;
use crate::lattice::{is_zero, scaled, zero, Lattice, Vector};
use crate::pcp::{Arithmetic, Sequence};
use std::ops::Range;

pub(super) struct Unipotent {
    pub group: Unitriangular,
    pub sequence: Sequence,
}

impl Unipotent {
    /// The least group that contains some unitriangular `elements`, and that the `lifts` of the
    /// finite quotient and the generators `above` it in N normalise.
    pub fn new(
        blocks: &[Range<usize>],
        mut elements: Vec<Rational>,
        lifts: &[Invertible],
        above: &[Invertible],
    ) -> Unipotent {
        let mut own = Unipotent {
            group: Unitriangular::new(blocks),
            sequence: Sequence::default(),
        };
        let mut known = Vec::new();
        while !elements.is_empty() {
            elements.iter().for_each(|x| own.group.admit(x));
            let vector = |x: &Rational| own.group.vector(x).expect("the matrix is unitriangular");
            own.sequence = Sequence::from_induced(known.iter().map(vector).collect());
            own.sequence
                .extend(&own.group, elements.iter().map(vector), &[]);
            known = own.generators().collect();
            let integral =
                |a: &&Invertible| a.matrix.denominator.is_one() && a.inverse.denominator.is_one();
            for a in above.iter().filter(|a| !integral(a)) {
                for (x, &depth) in known.iter().zip(own.sequence.depths()) {
                    own.check_lattice(x, own.group.level_of(depth), a);
                    own.check_lattice(x, own.group.level_of(depth), &a.clone().inverted());
                }
            }
            let normalisers = lifts.iter().chain(above);
            let conjugates = normalisers.flat_map(|g| known.iter().map(|x| g.conjugate(x)));
            let inside = |x: &Rational| {
                let vector = own.group.vector(x);
                vector.is_some_and(|mut x| own.sequence.sift(&own.group, &mut x))
            };
            elements = conjugates.filter(|x| !inside(x)).collect();
        }
        own
    }

    /// Ends the call unless the conjugates of `x` by the positive powers of `a` span a lattice on
    /// its level. They do if the first that depends on the others is an integer combination of them.
    fn check_lattice(&self, x: &Rational, level: Range<usize>, a: &Invertible) {
        let (mut x, mut lattice, mut denominator) =
            (x.clone(), Lattice::zero(level.len()), Int::ONE);
        loop {
            let common = denominator.lcm(&x.denominator);
            let factor = common.div_floor(&denominator);
            let rows = lattice.rows().iter().map(|row| scaled(&factor, row));
            (lattice, denominator) = (Lattice::spanned_by(level.len(), rows), common);
            let part: Vector = self
                .group
                .numerators(&x)
                .take(level.end)
                .skip(level.start)
                .collect();
            let rank = lattice.rank();
            if !lattice.insert(scaled(&denominator.div_floor(&x.denominator), &part)) {
                return;
            } else if lattice.rank() == rank {
                control::abort(Error::UnsupportedGroup(
                    "it is not polycyclic-by-finite, as it has a unipotent subgroup that is not \
                     finitely generated"
                        .into(),
                ));
            }
            x = a.conjugate(&x);
        }
    }

    pub fn generators(&self) -> impl Iterator<Item = Rational> + '_ {
        self.sequence
            .elements()
            .iter()
            .map(|x| self.group.matrix(x))
    }

    /// The exponents of `x`, if it lies in U.
    pub fn exponents(&self, mut x: Vector) -> Option<Vector> {
        let mut exponents = zero(self.sequence.len());
        let elements = self.sequence.elements().iter().zip(self.sequence.depths());
        for ((u, &d), exponent) in elements.zip(&mut exponents) {
            if !x[d].is_zero() {
                *exponent = x[d].div_exact(&u[d])?;
                x = self.group.product(&self.group.power(u, &-&*exponent), &x);
            }
        }
        is_zero(&x).then_some(exponents)
    }

    pub fn matrix(&self, exponents: &[Int]) -> Rational {
        let (group, elements) = (&self.group, self.sequence.elements());
        group.matrix(&group.combination(elements, exponents, group.length()))
    }

    /// An element of the coset x·U that is nearer to being block diagonal.
    pub fn shortened(&self, x: &Invertible) -> Invertible {
        let group = &self.group;
        let [matrix, inverse] = [&x.matrix, &x.inverse].map(|y| y.diagonal(&group.blocks));
        let Some(mut rest) = group.vector(&inverse.times(&x.matrix)) else {
            return x.clone();
        };
        self.sequence.shorten(group, &mut rest);
        Invertible { matrix, inverse }.times(&Invertible {
            matrix: group.matrix(&rest),
            inverse: group.matrix(&group.inverse(&rest)),
        })
    }
}
