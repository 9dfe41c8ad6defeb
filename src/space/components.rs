//! Whether an infinite normaliser N holds the linear part of an automorphism with finitely many
//! Reidemeister classes.
//!
//! det(1 - A·D) is a linear function of the exterior powers ΛD. Let K be a subgroup of N that is trivial
//! modulo 3, and so has a connected Zariski closure, and let B be the span of ΛK. K is enlarged until N
//! lies in finitely many spaces B·ΛD. If one of the functions vanishes on such a space, nothing in it
//! is regular. If none does, their product does not vanish on the irreducible set K·D, nor on its dense
//! part that moves the class of the group as D does.

use super::automorphisms::check_orbit;
use super::motions::moves_everything;
use super::Normaliser;
use crate::control::Limit;
use crate::integer::Int;
use crate::lattice::{add_multiple, dot, scaled, ExteriorPowers, Matrix, Vector};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

fn powers(d: &Matrix) -> impl Iterator<Item = Matrix> + '_ {
    std::iter::successors(Some(d.clone()), move |power| Some(power.times(d)))
}

fn is_trivial_modulo_three(d: &Matrix) -> bool {
    let moved = d.minus_identity().rows;
    moved
        .iter()
        .flatten()
        .all(|a| a.modulo(&3.into()).is_zero())
}

/// Only the identity has finite order and is trivial modulo 3 (Minkowski).
pub(super) fn has_finite_order(d: &Matrix) -> bool {
    let ends =
        |p: &Matrix| is_trivial_modulo_three(p) || p.trace().abs() > Int::from_usize(d.width);
    powers(d).find(ends) == Some(Matrix::identity(d.width))
}

/// The entries of all exterior powers.
fn entries(d: &Matrix) -> Vec<Int> {
    let (mut powers, mut entries) = (ExteriorPowers::new(d), Vec::new());
    for k in 0..=d.width {
        entries.extend(powers.get(k).rows.iter().flatten().cloned());
    }
    entries
}

/// The span B of ΛK.
struct Algebra {
    generators: Vec<Matrix>,
    /// Elements of K, whose exterior powers are a basis.
    basis: Vec<Matrix>,
    /// A basis of the linear forms that vanish on B.
    forms: Vec<Vector>,
}

impl Algebra {
    /// For trivial K.
    fn new(n: usize) -> Algebra {
        // The exterior powers have 2n choose n entries.
        let choose =
            |size: Int, k: usize| (&size * &Int::from_usize(n + k)).div_floor(&Int::from_usize(k));
        let size = (1..=n).fold(Int::ONE, choose);
        let stored = (&size * &size).to_usize();
        if stored.is_none_or(|stored| stored > Limit::OrbitSize.size()) {
            let need = format!("a proof needs matrices with {size} rows and columns");
            Limit::OrbitSize.exceeded(&need);
        }
        let identity = Matrix::identity(n);
        let mut algebra = Algebra {
            generators: Vec::new(),
            basis: Vec::new(),
            forms: Matrix::identity(entries(&identity).len()).rows,
        };
        algebra.insert(identity);
        algebra
    }

    fn contains(&self, d: &Matrix) -> bool {
        let entries = entries(d);
        self.forms.iter().all(|form| dot(form, &entries).is_zero())
    }

    fn insert(&mut self, k: Matrix) {
        let entries = entries(&k);
        let mut values: Vec<Int> = self.forms.iter().map(|form| dot(form, &entries)).collect();
        let Some(i) = values.iter().position(|value| !value.is_zero()) else {
            return;
        };
        let (pivot, scale) = (self.forms.swap_remove(i), values.swap_remove(i));
        for (form, value) in self.forms.iter_mut().zip(&values) {
            if !value.is_zero() {
                *form = scaled(&scale, form);
                add_multiple(form, &-value, &pivot);
                let content = form.iter().fold(Int::ZERO, |content, a| content.gcd(a));
                form.iter_mut().for_each(|a| *a = a.div_floor(&content));
            }
        }
        self.basis.push(k);
    }

    /// Adds an element to K, and so many of its conjugates that N normalises B.
    fn enlarge(&mut self, k: Matrix, normaliser: &Normaliser) {
        let mut pending = vec![k];
        while let Some(k) = pending.pop() {
            if self.contains(&k) {
                continue;
            }
            let conjugate = |[g, inverse]: &[Matrix; 2]| inverse.times(&k).times(g);
            pending.extend(normaliser.generators.iter().map(conjugate));
            let (known, mut next) = (self.basis.len(), 0);
            self.generators.push(k);
            while let Some(b) = self.basis.get(next).cloned() {
                let first = if next < known {
                    self.generators.len() - 1
                } else {
                    0
                };
                for j in first..self.generators.len() {
                    self.insert(b.times(&self.generators[j]));
                }
                next += 1;
            }
        }
    }

    /// A matrix D for each of the spaces B·ΛD that cover N, and how the generators permute those. The
    /// error is an element that K needs. If there is none, N is periodic modulo B, and so finite (Schur).
    fn cosets(&self, normaliser: &Normaliser) -> Result<Vec<(Matrix, Vec<usize>)>, Matrix> {
        let identity = Matrix::identity(self.basis[0].width);
        let (mut cosets, mut inverses) = (vec![(identity.clone(), Vec::new())], vec![identity]);
        let mut next = 0;
        while next < cosets.len() {
            for [g, back] in &normaliser.generators {
                let d = cosets[next].0.times(g);
                let known = inverses.iter().position(|e| self.contains(&d.times(e)));
                cosets[next].1.push(known.unwrap_or(inverses.len()));
                if known.is_none() {
                    let power = powers(&d).find(is_trivial_modulo_three);
                    if let Some(k) = power.filter(|k| !self.contains(k)) {
                        return Err(k);
                    }
                    check_orbit(cosets.len());
                    inverses.push(back.times(&inverses[next]));
                    cosets.push((d, Vec::new()));
                }
            }
            next += 1;
        }
        Ok(cosets)
    }
}

/// Whether some regular element of N fixes the class of the group.
pub(super) fn regular_component(normaliser: &Normaliser) -> bool {
    let mut algebra = Algebra::new(normaliser.motions.dimension());
    let cosets = loop {
        match algebra.cosets(normaliser) {
            Ok(cosets) => break cosets,
            Err(k) => algebra.enlarge(k, normaliser),
        }
    };
    // The pairs of a space and a class that the elements of N reach.
    let (mut pairs, mut next) = (IndexSet::<_, FxBuildHasher>::from_iter([(0, 0)]), 0);
    while let Some(&(coset, class)) = pairs.get_index(next) {
        let images = cosets[coset].1.iter().zip(&normaliser.action[class]);
        pairs.extend(images.map(|(&coset, &class)| (coset, class)));
        check_orbit(pairs.len());
        next += 1;
    }
    let mut fixing = pairs.iter().filter(|(_, class)| *class == 0);
    fixing.any(|&(coset, _)| {
        let basis: Vec<Matrix> = algebra
            .basis
            .iter()
            .map(|k| k.times(&cosets[coset].0))
            .collect();
        let mut points = normaliser.motions.points.keys();
        points.all(|a| basis.iter().any(|d| moves_everything(a, d)))
    })
}
