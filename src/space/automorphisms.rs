//! The automorphisms of a space group, from generators of the normaliser N of its point group F.
//!
//! Let A₁, …, Aₖ generate F. The translation parts t(Aⱼ), end to end, matter modulo integers and modulo
//! the changes of origin d·(1 - Aⱼ). N permutes these classes, and D is the linear part of an
//! automorphism exactly when it fixes that of the group. The automorphism takes the lift of D·Aⱼ·D⁻¹ to
//! that of Aⱼ times an integer translation zⱼ. The z that fit are a coset of the integer changes of
//! origin, and those with an integer d belong to inner automorphisms.

use super::components::{has_finite_order, regular_component};
use super::Motions;
use crate::affine::Quotient;
use crate::control::{self, Limit};
use crate::integer::random::Random;
use crate::integer::Int;
use crate::lattice::{difference, increment, zero, Lattice, Matrix, Vector};
use crate::pcp::Arithmetic;
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

/// Short words are tried this often for each entry of the exterior powers, before those are spun.
const TRIES_PER_ENTRY: usize = 4;

/// Generators of the group, and their images.
pub(crate) type Automorphism = [Vec<Vector>; 2];

pub(crate) struct Normaliser<'a> {
    pub(super) motions: &'a Motions,
    /// Each with its inverse. They generate N together with F.
    pub(super) generators: Vec<[Matrix; 2]>,
    /// The changes of origin by integer vectors, and the quotient by all of them.
    origins: Lattice,
    quotient: Quotient,
    /// The image of each class in the orbit under each generator. The group's own is class 0.
    pub(super) action: Vec<Vec<usize>>,
}

/// Ends the call if a stored orbit has grown too long.
pub(super) fn check_orbit(length: usize) {
    control::tick(1);
    if length > Limit::OrbitSize.size() {
        Limit::OrbitSize.exceeded("an orbit of the normaliser is too long");
    }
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

    /// The linear part of an automorphism with finitely many Reidemeister classes, if there is one.
    pub fn regular_part(&self) -> Option<Matrix> {
        if let Some(all) = self.linear_parts() {
            return all.into_iter().find(|d| self.motions.is_regular(d));
        }
        // The squares of the binomial coefficients sum to at most 4ⁿ.
        let entries = 4usize.saturating_pow(self.motions.dimension().min(8) as u32);
        let mut words = self.random_parts();
        let regular = |d: &Option<Matrix>| d.as_ref().is_some_and(|d| self.motions.is_regular(d));
        if let Some(d) = words.by_ref().take(TRIES_PER_ENTRY * entries).find(regular) {
            return d;
        }
        regular_component(self).then(|| words.find(regular))??
    }

    /// The prefixes of ever longer random words in the generators, where they fix the class.
    fn random_parts(&self) -> impl Iterator<Item = Option<Matrix>> + '_ {
        let identity = Matrix::identity(self.motions.dimension());
        let (mut random, mut d, mut class) = (Random(0), identity.clone(), 0);
        let starts = (8usize..).flat_map(|word| (0..word / 4).map(|letter| letter == 0));
        starts.map(move |starts| {
            if starts {
                (d, class) = (identity.clone(), 0);
            }
            let j = random.below(self.generators.len());
            (d, class) = (d.times(&self.generators[j][0]), self.action[class][j]);
            (class == 0).then(|| d.clone())
        })
    }

    /// The automorphisms with one of those linear parts, modulo the inner ones.
    pub fn automorphisms(&self, d: &Matrix) -> impl Iterator<Item = Automorphism> + '_ {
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
        let bounds = self.cohomology();
        let classes = std::iter::successors(Some(zero(bounds.len())), move |class| {
            let mut next = class.clone();
            increment(&mut next, &bounds).then_some(next)
        });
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
