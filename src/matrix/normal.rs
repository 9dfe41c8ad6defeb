//! The polycyclic normal subgroup N: an abelian group on the diagonal blocks, above a unipotent group.

use super::abelian::{Abelian, Obstacle};
use super::exact::{Invertible, Rational};
use super::unipotent::Unipotent;
use crate::control::Limit;
use crate::integer::Int;
use crate::lattice::Vector;
use crate::pcp::{word_of, Arithmetic, Collector, Relations, Word};
use std::ops::Range;

pub(super) struct Normal {
    abelian: Abelian,
    pub unipotent: Unipotent,
}

impl Normal {
    /// The least group that contains `elements` and that `lifts` normalise.
    pub fn new(
        blocks: &[Range<usize>],
        elements: &[Rational],
        lifts: &[Invertible],
    ) -> Result<Normal, Obstacle> {
        let mut abelian = Abelian::new(blocks, elements, lifts)?;
        let normalisers: Vec<&Invertible> = lifts.iter().chain(&abelian.generators).collect();
        // The unipotent part is generated, as a normal subgroup, by what these relations leave.
        let mut related = elements.to_vec();
        for (i, a) in abelian.generators.iter().enumerate() {
            let earlier = normalisers[..lifts.len() + i].iter();
            related.extend(earlier.map(|g| g.conjugate(&a.matrix)));
            let one = Rational::identity(a.matrix.size());
            related.push(a.power_times(&abelian.relative_order(i), one));
        }
        let rest = |x: Rational| Some(abelian.split(x)?.1);
        let rests = related.into_iter().map(rest).collect::<Option<_>>();
        let rests = rests.expect("the image on the blocks is complete");
        let unipotent = Unipotent::new(blocks, rests, lifts, &abelian.generators);
        for a in &mut abelian.generators {
            *a = unipotent.shortened(a);
        }
        Ok(Normal { abelian, unipotent })
    }

    /// The polycyclic sequence.
    pub fn generators(&self) -> Vec<Rational> {
        let above = self.abelian.generators.iter().map(|a| a.matrix.clone());
        Vec::from_iter(above.chain(self.unipotent.generators()))
    }

    /// The exponents of a block triangular matrix, if it lies in N.
    pub fn exponents(&self, x: Rational) -> Option<Vector> {
        let (mut exponents, rest) = self.abelian.split(x)?;
        let rest = self.unipotent.group.vector(&rest)?;
        exponents.extend(self.unipotent.exponents(rest)?);
        Some(exponents)
    }

    pub fn member(&self, x: Rational) -> Vector {
        self.exponents(x)
            .expect("the subgroup is closed and normal")
    }

    pub fn matrix(&self, exponents: &[Int]) -> Rational {
        let (above, below) = exponents.split_at(self.abelian.generators.len());
        Invertible::multiply(
            &self.abelian.generators,
            above,
            self.unipotent.matrix(below),
        )
    }

    pub fn collector(&self) -> Collector {
        let (generators, above) = (self.generators(), self.abelian.generators.len());
        if generators.len() > Limit::Generators.size() {
            let count = generators.len();
            Limit::Generators.exceeded(&format!("the matrix group needs {count} generators"));
        }
        let mut relations = Vec::new();
        for (i, a) in self.abelian.generators.iter().enumerate() {
            let (order, one) = (
                self.abelian.relative_order(i),
                Rational::identity(a.matrix.size()),
            );
            let later = generators.iter().enumerate().skip(i + 1);
            let conjugates = later.map(|(j, x)| (j, word_of(&self.member(a.conjugate(x)))));
            relations.push(Relations {
                power: word_of(&self.member(a.power_times(&order, one))),
                order,
                conjugates: conjugates.collect(),
                ..Relations::default()
            });
        }
        let (group, elements) = (&self.unipotent.group, self.unipotent.sequence.elements());
        let word = |x: Vector| -> Word {
            let exponents = self.unipotent.exponents(x);
            let letters = word_of(&exponents.expect("the subgroup is closed"));
            letters.into_iter().map(|(j, e)| (above + j, e)).collect()
        };
        for (i, u) in elements.iter().enumerate() {
            let inverse = group.inverse(u);
            let later = elements.iter().enumerate().skip(i + 1);
            let conjugates = later
                .filter(|_| !group.in_abelian_tail(u))
                .map(|(j, x)| (j, group.product(&group.product(&inverse, x), u)))
                .filter(|(j, image)| *image != elements[*j]);
            relations.push(Relations {
                conjugates: conjugates.map(|(j, x)| (above + j, word(x))).collect(),
                ..Relations::default()
            });
        }
        Collector::new_unchecked(&relations)
    }
}
