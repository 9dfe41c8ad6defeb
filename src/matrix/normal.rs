//! The polycyclic normal subgroup N: units on the diagonal blocks, above a unipotent group.

use super::abelian::{Abelian, Obstacle};
use super::exact::Unimodular;
use super::unipotent::Unitriangular;
use crate::control::Limit;
use crate::integer::Int;
use crate::lattice::{Matrix, Vector};
use crate::pcp::{word_of, Arithmetic, Collector, Relations, Sequence, Word};
use std::ops::Range;

pub(super) struct Normal {
    abelian: Abelian,
    pub unitriangular: Unitriangular,
    pub unipotent: Sequence,
}

impl Normal {
    /// The least group that contains `elements` and that `lifts` normalise.
    pub fn new(
        blocks: &[Range<usize>],
        elements: &[Matrix],
        lifts: &[Unimodular],
    ) -> Result<Normal, Obstacle> {
        let mut abelian = Abelian::new(blocks, elements, lifts)?;
        let unitriangular = Unitriangular::new(blocks);
        let normalisers: Vec<&Unimodular> = lifts.iter().chain(&abelian.generators).collect();
        // The unipotent part is generated, as a normal subgroup, by what these relations leave.
        let mut related = elements.to_vec();
        for (i, a) in abelian.generators.iter().enumerate() {
            let earlier = normalisers[..lifts.len() + i].iter();
            related.extend(earlier.map(|g| g.conjugate(&a.matrix)));
            let one = Matrix::identity(a.matrix.width);
            related.push(a.power_times(&abelian.relative_order(i), one));
        }
        let rest = |x: Matrix| unitriangular.vector(&abelian.split(x)?.1);
        let rests = related.into_iter().map(rest).collect::<Option<_>>();
        let rests = rests.expect("the image on the blocks is complete");
        let unipotent = unitriangular.normal_closure(rests, &normalisers);
        for a in &mut abelian.generators {
            *a = unitriangular.shortened(&unipotent, a);
        }
        Ok(Normal {
            abelian,
            unitriangular,
            unipotent,
        })
    }

    /// The polycyclic sequence.
    pub fn generators(&self) -> Vec<Matrix> {
        let above = self.abelian.generators.iter().map(|a| a.matrix.clone());
        let below = self.unipotent.elements().iter();
        Vec::from_iter(above.chain(below.map(|u| self.unitriangular.matrix(u))))
    }

    /// The exponents of a block triangular matrix, if it lies in N.
    pub fn exponents(&self, x: Matrix) -> Option<Vector> {
        let (mut exponents, rest) = self.abelian.split(x)?;
        let rest = self.unitriangular.vector(&rest)?;
        exponents.extend(self.unitriangular.exponents(&self.unipotent, rest)?);
        Some(exponents)
    }

    pub fn member(&self, x: Matrix) -> Vector {
        self.exponents(x)
            .expect("the subgroup is closed and normal")
    }

    pub fn matrix(&self, exponents: &[Int]) -> Matrix {
        let (above, below) = exponents.split_at(self.abelian.generators.len());
        let group = &self.unitriangular;
        let rest = group.combination(self.unipotent.elements(), below, group.length());
        self.abelian.join(above, group.matrix(&rest))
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
                Matrix::identity(a.matrix.width),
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
        let (group, elements) = (&self.unitriangular, self.unipotent.elements());
        let word = |x: Vector| -> Word {
            let exponents = group.exponents(&self.unipotent, x);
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
