//! The automorphisms of a space group, from generators of the normaliser N of its point group F.
//!
//! Let A₁, …, Aₖ generate F. The translation parts t(Aⱼ), end to end, matter modulo integers and modulo
//! the changes of origin d·(1 - Aⱼ). N permutes these classes, and D is the linear part of an
//! automorphism exactly when it fixes that of the group. The automorphism takes the lift of D·Aⱼ·D⁻¹ to
//! that of Aⱼ times an integer translation zⱼ. The z that fit are a coset of the integer changes of
//! origin, and those with an integer d belong to inner automorphisms.

use super::Motions;
use crate::affine::Quotient;
use crate::integer::Int;
use crate::lattice::{difference, increment, zero, Lattice, Matrix, Vector};
use crate::pcp::Arithmetic;
use crate::regular::{check_orbit, has_finite_order, Blocks, LinearParts, Verdict};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashSet};

/// Generators of the group, and their images.
pub(crate) type Automorphism = [Vec<Vector>; 2];

pub(crate) struct Normaliser<'a> {
    motions: &'a Motions,
    /// Each with its inverse. They generate N together with F.
    generators: Vec<[Matrix; 2]>,
    /// The changes of origin by integer vectors, and the quotient by all of them.
    origins: Lattice,
    quotient: Quotient,
    /// The image of each class in the orbit under each generator. The group's own is class 0.
    action: Vec<Vec<usize>>,
}

impl<'a> Normaliser<'a> {
    /// The error is the index of a matrix that is not in the normaliser.
    pub fn new(motions: &'a Motions, matrices: Vec<Matrix>) -> Result<Normaliser<'a>, usize> {
        let (n, mut generators) = (motions.dimension(), Vec::new());
        for (i, d) in matrices.into_iter().enumerate() {
            let inverse = d.inverse().ok_or(i)?;
            let stays = |a: &Matrix| motions.points.contains_key(&d.times(a).times(&inverse));
            if !motions.generators.iter().all(stays) {
                return Err(i);
            }
            if !motions.points.contains_key(&d) {
                generators.push([d, inverse]);
            }
        }
        let moved: Vec<Matrix> = motions
            .generators
            .iter()
            .map(Matrix::minus_identity)
            .collect();
        let row = |i: usize| moved.iter().flat_map(|m| m.rows[i].clone()).collect();
        let origins = Lattice::spanned_by(n * moved.len(), (0..n).map(row));
        let mut normaliser = Normaliser {
            motions,
            generators,
            quotient: Quotient::new(&origins),
            origins,
            action: Vec::new(),
        };
        normaliser.action = normaliser.permute_classes();
        Ok(normaliser)
    }

    /// The translation parts of the group conjugated by D, modulo changes of origin, and times the
    /// denominator.
    fn cocycle(&self, [d, inverse]: &[Matrix; 2]) -> Vector {
        let Motions { points, .. } = self.motions;
        let shift = |a: &Matrix| d.apply(&points[&d.times(a).times(inverse)].shift);
        let shifts: Vector = self.motions.generators.iter().flat_map(shift).collect();
        self.quotient.project(&shifts)
    }

    fn identity(&self) -> [Matrix; 2] {
        [0, 1].map(|_| Matrix::identity(self.motions.dimension()))
    }

    fn permute_classes(&self) -> Vec<Vec<usize>> {
        let class = |d: &[Matrix; 2]| -> Vector {
            let entries = self.cocycle(d).into_iter();
            entries
                .map(|a| a.modulo(&self.motions.denominator))
                .collect()
        };
        let first = (class(&self.identity()), self.identity());
        let (mut orbit, mut action) = (IndexMap::<_, _, FxBuildHasher>::from_iter([first]), vec![]);
        while let Some((_, [d, inverse])) = orbit.get_index(action.len()) {
            check_orbit(orbit.len());
            let images: Vec<[Matrix; 2]> = (self.generators.iter())
                .map(|[g, back]| [d.times(g), back.times(inverse)])
                .collect();
            let place = |image: [Matrix; 2]| {
                let entry = orbit.entry(class(&image));
                let index = entry.index();
                entry.or_insert(image);
                index
            };
            action.push(images.into_iter().map(place).collect());
        }
        action
    }

    /// The linear parts of the automorphisms modulo F, from the identity on, if they are finitely many.
    /// If not, one has infinite order (Schur).
    pub fn linear_parts(&self) -> Option<Vec<Matrix>> {
        let points = || self.motions.points.keys();
        let mut seen: FxHashSet<Matrix> = points().cloned().collect();
        let (mut cosets, mut next) = (vec![(Matrix::identity(self.motions.dimension()), 0)], 0);
        while let Some((d, class)) = cosets.get(next).cloned() {
            for ([g, _], &class) in self.generators.iter().zip(&self.action[class]) {
                let image = d.times(g);
                if !seen.contains(&image) {
                    has_finite_order(&image).then_some(())?;
                    seen.extend(points().map(|a| a.times(&image)));
                    check_orbit(seen.len());
                    cosets.push((image, class));
                }
            }
            next += 1;
        }
        let fixing = cosets.into_iter().filter(|(_, class)| *class == 0);
        Some(fixing.map(|(d, _)| d).collect())
    }

    /// The linear part of an automorphism with finitely many Reidemeister classes.
    pub fn regular_part(&self) -> Verdict<Matrix> {
        if let Some(all) = self.linear_parts() {
            let regular = all.into_iter().find(|d| self.motions.is_regular(d));
            return regular.map_or(Verdict::Impossible, Verdict::Regular);
        }
        let [identity, _] = self.identity();
        let letter = |d: Matrix, j: usize| d.times(&self.generators[j][0]);
        (self.as_group().decide()).map(|word| word.into_iter().fold(identity, letter))
    }

    pub(super) fn as_group(&self) -> LinearParts {
        let blocks = |pair: &[Matrix; 2]| pair.clone().map(Blocks::from);
        let points = self.motions.points.keys().cloned();
        LinearParts {
            generators: self.generators.iter().map(blocks).collect(),
            action: self.action.clone(),
            points: points.map(Blocks::from).collect(),
        }
    }

    /// Generators of all automorphisms: those for a basis of the cocycles, and then one for each
    /// generator of F and each of Schreier's generators of the stabiliser of the class.
    pub fn generators(&self) -> [Vec<Automorphism>; 2] {
        let mut parts = IndexSet::<_, FxBuildHasher>::from_iter(self.motions.generators.clone());
        let mut transversal = vec![self.identity()];
        for (class, images) in self.action.iter().enumerate() {
            for ([g, back], &image) in self.generators.iter().zip(images) {
                let d = transversal[class][0].times(g);
                if image < transversal.len() {
                    parts.insert(d.times(&transversal[image][1]));
                } else {
                    transversal.push([d, back.times(&transversal[class][1])]);
                }
            }
        }
        let [identity, _] = self.identity();
        let cocycles = Matrix::identity(self.quotient.kernel.rank()).rows;
        let first = |d: &Matrix| self.automorphisms_for(d, [Vector::new()].into_iter());
        [
            (self.automorphisms_for(&identity, cocycles.into_iter())).collect(),
            parts.iter().flat_map(first).collect(),
        ]
    }

    /// The automorphisms with one of those linear parts, modulo the inner ones.
    pub fn automorphisms(&self, d: &Matrix) -> impl Iterator<Item = Automorphism> + '_ {
        let bounds = self.cohomology();
        let classes = std::iter::successors(Some(zero(bounds.len())), move |class| {
            let mut next = class.clone();
            increment(&mut next, &bounds).then_some(next)
        });
        self.automorphisms_for(d, classes)
    }

    /// One with this linear part, times those of the cocycles with some coordinates.
    fn automorphisms_for<'b>(
        &'b self,
        d: &Matrix,
        classes: impl Iterator<Item = Vector> + 'b,
    ) -> impl Iterator<Item = Automorphism> + 'b {
        let (motions, n) = (self.motions, self.motions.dimension());
        let d = [d.clone(), d.inverse().expect("it is in the normaliser")];
        let gap = difference(&self.cocycle(&d), &self.cocycle(&self.identity()));
        let gap: Option<Vector> = gap
            .iter()
            .map(|a| a.div_exact(&motions.denominator))
            .collect();
        let first = self.quotient.lift(&gap.expect("it fixes the class"));

        let lift = |a: &Matrix| &motions.points[a].element;
        let preimage = |a: &Matrix| lift(&d[0].times(a).times(&d[1])).clone();
        let mut generators: Vec<Vector> = motions.generators.iter().map(preimage).collect();
        generators.extend_from_slice(&motions.basis);
        classes.map(move |class| {
            let mut z = first.clone();
            self.quotient.kernel.basis().add_image(&class, &mut z);
            let image = |(j, a): (usize, &Matrix)| {
                let translation = motions.translation(&z[j * n..][..n]);
                motions.group.product(lift(a), &translation)
            };
            let images = motions.generators.iter().enumerate().map(image);
            let images = images.chain(d[0].rows.iter().map(|row| motions.translation(row)));
            [generators.clone(), images.collect()]
        })
    }

    /// Bounds on the coordinates of H¹(F, Zⁿ), whose order is the number of those automorphisms.
    pub fn cohomology(&self) -> Vector {
        let cocycles = &self.quotient.kernel;
        let rows = self.origins.rows().iter();
        let rows = rows.map(|row| cocycles.coordinates(row).expect("it is saturated"));
        let coboundaries = Lattice::spanned_by(cocycles.rank(), rows);
        let bounds = coboundaries.diagonal().expect("the index is finite");
        bounds.cloned().collect::<Vec<Int>>().into()
    }
}
