//! Whether a component of the Zariski closure of N is regular.
//!
//! On a block, det(1 - A·D) is linear in the exterior powers ΛD. Let K be a subgroup of N that is trivial
//! modulo 3, and so has a connected Zariski closure, and let B be the span of ΛK. K is enlarged until N
//! lies in finitely many spaces B·ΛD. If one of the functions vanishes on such a space, nothing in it
//! is regular. If none does, their product does not vanish on the irreducible set K·D, nor on its dense
//! part that moves the classes as D does.

use super::{check_orbit, moves_everything, Blocks, LinearParts};
use crate::control::Limit;
use crate::integer::random::Random;
use crate::integer::Int;
use crate::lattice::{add_multiple, dot, scaled, zero, ExteriorPowers, Matrix, Vector};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

/// The entries of all exterior powers of each block.
fn entries(d: &Blocks) -> Vec<Int> {
    let mut entries = Vec::new();
    for block in &d.0 {
        let mut powers = ExteriorPowers::new(block);
        for k in 0..=block.width {
            entries.extend(powers.get(k).rows.iter().flatten().cloned());
        }
    }
    entries
}

/// The span B of ΛK.
struct Algebra {
    generators: Vec<Blocks>,
    /// Elements of K, whose exterior powers are a basis.
    basis: Vec<Blocks>,
    /// A basis of the linear forms that vanish on B.
    forms: Vec<Vector>,
}

impl Algebra {
    /// For trivial K, unless the forms are too many to store.
    fn new(identity: Blocks) -> Option<Algebra> {
        // The exterior powers of a block have 2n choose n entries.
        let choose = |n: usize| {
            (1..=n).fold(Int::ONE, |size, k| {
                (&size * &Int::from_usize(n + k)).div_floor(&Int::from_usize(k))
            })
        };
        let size = (identity.0.iter()).fold(Int::ZERO, |sum, m| &sum + &choose(m.width));
        if &size * &size > Int::from_usize(Limit::OrbitSize.size()) {
            return None;
        }
        let mut algebra = Algebra {
            generators: Vec::new(),
            basis: Vec::new(),
            forms: Matrix::identity(entries(&identity).len()).rows,
        };
        algebra.insert(identity);
        Some(algebra)
    }

    fn contains(&self, d: &Blocks) -> bool {
        let entries = entries(d);
        self.forms.iter().all(|form| dot(form, &entries).is_zero())
    }

    fn insert(&mut self, k: Blocks) {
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
    fn enlarge(&mut self, k: Blocks, group: &LinearParts) {
        let mut pending = vec![k];
        while let Some(k) = pending.pop() {
            if self.contains(&k) {
                continue;
            }
            let conjugate = |[g, inverse]: &[Blocks; 2]| inverse.times(&k).times(g);
            pending.extend(group.generators.iter().map(conjugate));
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

    /// A linear form that vanishes on the ΛD with D·E in B, and seldom elsewhere.
    fn probe(&self, e: &Blocks) -> Vector {
        let (mut form, mut random) = (zero(entries(e).len()), Random(0));
        for other in &self.forms {
            add_multiple(&mut form, &Int::from_usize(random.below(1 << 10)), other);
        }
        let mut probe = Vector::new();
        for block in &e.0 {
            let mut powers = ExteriorPowers::new(block);
            for k in 0..=block.width {
                let power = powers.get(k);
                let part = &form[probe.len()..][..power.width * power.width];
                probe.extend(
                    (Matrix::square(power.width, part).times(&power.transposed())).entries(),
                );
            }
        }
        probe
    }

    /// A matrix D for each of the spaces B·ΛD that cover N, and how the generators permute those. The
    /// error is an element that K needs. If there is none, N is periodic modulo B, and so finite.
    fn cosets(&self, group: &LinearParts) -> Result<Vec<(Blocks, Vec<usize>)>, Blocks> {
        let identity = self.basis[0].one();
        let mut cosets = vec![(identity.clone(), Vec::new())];
        let mut inverses = vec![(self.probe(&identity), identity)];
        let mut next = 0;
        while next < cosets.len() {
            for [g, back] in &group.generators {
                let d = cosets[next].0.times(g);
                let powers = entries(&d);
                let known = (inverses.iter()).position(|(probe, e)| {
                    dot(probe, &powers).is_zero() && self.contains(&d.times(e))
                });
                cosets[next].1.push(known.unwrap_or(inverses.len()));
                if known.is_none() {
                    let k = d.congruent_power();
                    if !self.contains(&k) {
                        return Err(k);
                    }
                    check_orbit(cosets.len());
                    let inverse = back.times(&inverses[next].1);
                    inverses.push((self.probe(&inverse), inverse));
                    cosets.push((d, Vec::new()));
                }
            }
            next += 1;
        }
        Ok(cosets)
    }
}

impl LinearParts {
    /// Whether some regular element fixes class 0, unless the blocks are too large.
    pub(crate) fn has_regular_component(&self) -> Option<bool> {
        let mut algebra = Algebra::new(self.points[0].clone())?;
        let cosets = loop {
            match algebra.cosets(self) {
                Ok(cosets) => break cosets,
                Err(k) => algebra.enlarge(k, self),
            }
        };
        // The pairs of a space and a class that the elements of N reach.
        let (mut pairs, mut next) = (IndexSet::<_, FxBuildHasher>::from_iter([(0, 0)]), 0);
        while let Some(&(coset, class)) = pairs.get_index(next) {
            let images = cosets[coset].1.iter().zip(&self.action[class]);
            pairs.extend(images.map(|(&coset, &class)| (coset, class)));
            check_orbit(pairs.len());
            next += 1;
        }
        let mut fixing = pairs.iter().filter(|(_, class)| *class == 0);
        Some(fixing.any(|&(coset, _)| {
            let basis = algebra.basis.iter().map(|k| k.times(&cosets[coset].0));
            let basis: Vec<Blocks> = basis.collect();
            let mut blocks = self.points.iter().flat_map(|a| a.0.iter().enumerate());
            blocks.all(|(i, a)| basis.iter().any(|d| moves_everything(a, &d.0[i])))
        }))
    }
}
