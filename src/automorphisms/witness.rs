//! The R∞ property, from the matrices of the automorphisms on the lattices of a tower.
//!
//! R(φ) is finite exactly when det(1 - A(g)·D) ≠ 0 for every g, and that determinant depends only on
//! A(g) modulo 3. A stage whose group is complete and holds no such D proves R∞, since a quotient has no
//! more classes. A witness may come from any subgroup at the last stage.

use super::element::composite;
use super::kernel::{generators_of, Kernel};
use super::lie::Graded;
use super::lifting::Lifting;
use super::normalisers::{space_automorphism, space_normaliser};
use super::tower::Tower;
use crate::error::{Error, Result};
use crate::group::Map;
use crate::lattice::{Matrix, Vector};
use crate::regular::{residues, Blocks, LinearParts, Verdict};
use crate::Homomorphism;
use indexmap::IndexMap;
use std::convert::Infallible;

/// A witness is sought on short parts of the orbits that do not end, and then on longer ones.
const EFFORTS: [u64; 2] = [1, 12];

/// The matrices on the lattices of a map on each quotient.
fn blocks<'a>(kernels: &[&Kernel], maps: impl Iterator<Item = &'a Map>) -> Blocks {
    let lattices = kernels.iter().zip(maps).filter(|(k, _)| k.is_lattice());
    Blocks(
        lattices
            .map(|(k, map)| k.matrix(|x| map.image(x)))
            .collect(),
    )
}

impl Tower {
    /// The matrices A(g) of the quotient that ends in these kernels, one for each residue modulo 3.
    fn points(&self, kernels: &[&Kernel]) -> Vec<Blocks> {
        let (last, stages) = (
            kernels[kernels.len() - 1],
            &self.stages[..kernels.len() - 1],
        );
        let action = |mut g: Vector| {
            let mut blocks = Vec::new();
            for stage in stages.iter().rev() {
                blocks.extend((stage.kernel.is_lattice()).then(|| stage.kernel.conjugation(&g)));
                g = stage.projection.map.image(&g);
            }
            blocks.push(kernels[0].conjugation(&g));
            Blocks(blocks.into_iter().rev().collect())
        };
        let generators = Vec::from_iter(generators_of(&last.whole).into_iter().map(action));
        let Ok(points) = residues::<Infallible>(generators[0].one(), &generators, |_, _| Ok(()));
        points
    }

    /// The linear parts of a group, and which of its generators each of theirs belongs to.
    fn linear_parts(&self, lifting: &Lifting) -> (LinearParts, Vec<usize>) {
        let kernels = lifting.kernels();
        let points = self.points(&kernels);
        let all = (0..lifting.generators.len()).map(|j| (blocks(&kernels, lifting.maps(j)), j));
        let distinct: IndexMap<Blocks, usize> = all.filter(|(d, _)| *d != points[0]).collect();
        let linear = LinearParts {
            generators: distinct.keys().cloned().map(Blocks::with_inverse).collect(),
            action: vec![vec![0; distinct.len()]],
            points,
        };
        (linear, distinct.into_values().collect())
    }

    /// An automorphism with finitely many classes, or `None` if it is proved that there is none.
    pub fn witness(&self, normalisers: &[Vec<Matrix>]) -> Result<Option<Homomorphism>> {
        let normaliser = space_normaliser(&self.motions, normalisers[0].clone())?;
        let singular = |a: &Graded| a.is_monomially_singular() || a.is_symplectically_singular();
        match normaliser.regular_part() {
            Verdict::Impossible => return Ok(None),
            verdict if self.stages.is_empty() => {
                let first = (verdict.settled()?).and_then(|d| normaliser.automorphisms(&d).next());
                return Ok(first.map(|each| space_automorphism(&self.base, each)));
            }
            _ if self.algebra.iter().any(singular) => return Ok(None),
            _ => {}
        }
        for effort in EFFORTS {
            match self.lifted_witness(normalisers, effort)? {
                Verdict::Unknown => {}
                verdict => return verdict.settled(),
            }
        }
        Err(Error::Undecided(
            "the automorphisms that were found all have infinitely many classes, and there may be others"
                .into(),
        ))
    }

    /// It is unknown if an orbit was given up, and what was found holds no witness.
    fn lifted_witness(
        &self,
        normalisers: &[Vec<Matrix>],
        effort: u64,
    ) -> Result<Verdict<Homomorphism>> {
        let mut lifting = Lifting::new(self, normalisers)?;
        while let Some(stage) = lifting.next_stage() {
            lifting.advance(stage, effort)?;
            let proves = lifting.is_complete && lifting.next_stage().is_some();
            if proves && self.linear_parts(&lifting).0.are_plainly_singular() {
                return Ok(Verdict::Impossible);
            }
        }
        let (linear, owners) = self.linear_parts(&lifting);
        let word = match linear.decide() {
            Verdict::Regular(word) => word,
            verdict if lifting.is_complete => {
                return verdict.settled().map(|_| Verdict::Impossible)
            }
            _ => return Ok(Verdict::Unknown),
        };
        let factors = word.iter().map(|&j| &*lifting.generators[owners[j]].map);
        let one = Map::identity(self.group().model().group());
        let map = factors.fold(one, |map, next| composite(next, &map));
        self.checked(&map, &lifting.kernels(), &linear)
            .map(Verdict::Regular)
    }

    /// Checks a witness from its values alone: the relations, an inverse, and the determinants.
    fn checked(
        &self,
        map: &Map,
        kernels: &[&Kernel],
        linear: &LinearParts,
    ) -> Result<Homomorphism> {
        let (whole, group) = (self.group(), self.group().model().group());
        let generators = generators_of(whole);
        let images: Vec<Vector> = generators.iter().map(|x| map.image(x)).collect();
        let map = Map::new(group, group, &generators, &images).ok();
        let mut maps = vec![Homomorphism::of(
            whole,
            whole,
            map.expect("it keeps the relations"),
        )];
        for stage in self.stages.iter().rev() {
            maps.insert(0, maps[0].induced(&stage.projection, &stage.projection)?);
        }
        let d = blocks(kernels, maps.iter().map(|each| &*each.map));
        let witness = maps.swap_remove(self.stages.len());
        assert!(linear.is_regular(&d) && witness.inverse()?.is_some());
        Ok(witness)
    }
}
