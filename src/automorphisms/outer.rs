//! The automorphism group of a tower, and its cosets of the inner automorphisms.
//!
//! Each stabiliser has finite index, but for the rank that the cocycles lose. So the Hirsch length of
//! Aut(G) is known, and Out(G) is finite exactly when that is the Hirsch length of G modulo its centre.

use super::element::composite;
use super::kernel::{centre_of, generators_of};
use super::lifting::Lifting;
use super::normalisers::{space_automorphism, space_normaliser};
use super::tower::Tower;
use crate::control::Limit;
use crate::error::{Error, Result};
use crate::group::Map;
use crate::integer::Int;
use crate::lattice::{Matrix, Vector};
use crate::twisted::{Problem, Tree};
use crate::{Group, Homomorphism};
use rustc_hash::FxHashMap;

/// One element of each coset of the inner automorphisms, in a group that has finitely many.
fn cosets(group: &Group, automorphisms: &[Homomorphism]) -> Result<Vec<Homomorphism>> {
    let (model, generators) = (group.model(), generators_of(group));
    let tree = Tree::of(&Problem::conjugacy(&model.layered), model.layered.whole());
    // The images of the generators, sorted by their conjugacy classes.
    let mut known = FxHashMap::<Vec<Vector>, Vec<Vec<Vec<Int>>>>::default();
    let mut add = |map: Map, list: &mut Vec<Homomorphism>| -> Result<bool> {
        let images: Vec<Vector> = generators.iter().map(|x| map.image(x)).collect();
        let alike = known.entry(images.iter().map(|x| tree.canonical(x)).collect());
        let images = Vec::from_iter(images.iter().map(|x| model.export(x).into_vec()));
        let alike = alike.or_default();
        for other in alike.iter() {
            if group.conjugator(other, &images)?.is_some() {
                return Ok(false);
            }
        }
        if list.len() >= Limit::ListLength.size() {
            Limit::ListLength.exceeded("there are too many outer automorphisms");
        }
        alike.push(images);
        list.push(Homomorphism::of(group, group, map));
        Ok(true)
    };
    let (mut list, mut needed) = (Vec::new(), Vec::new());
    add(Map::identity(model.group()), &mut list)?;
    for generator in automorphisms {
        let mut next = list.len();
        if !add(composite(&generator.map, &list[0].map), &mut list)? {
            continue;
        }
        needed.push(&generator.map);
        for i in 1..next {
            add(composite(&generator.map, &list[i].map), &mut list)?;
        }
        while next < list.len() {
            for map in &needed {
                add(composite(map, &list[next].map), &mut list)?;
            }
            next += 1;
        }
    }
    Ok(list)
}

impl Tower {
    fn lifted<'a>(&'a self, normalisers: &'a [Vec<Matrix>]) -> Result<Lifting<'a>> {
        let mut lifting = Lifting::new(self, normalisers)?;
        while let Some(stage) = lifting.next_stage() {
            lifting.advance(stage, 1)?;
            if !lifting.is_complete {
                return Err(Error::Undecided(format!(
                    "the automorphisms that lift over a layer of rank {} may have infinite index \
                     among those above it",
                    stage.kernel.basis.len()
                )));
            }
        }
        Ok(lifting)
    }

    pub fn generators(&self, normalisers: &[Vec<Matrix>]) -> Result<Vec<Homomorphism>> {
        let (mut generators, group) = (self.lifted(normalisers)?.generators, self.group());
        let trivial = Map::identity(group.model().group());
        generators.retain(|each| *each.map != trivial);
        Ok(generators)
    }

    /// One automorphism of each outer class, the identity first, if they are finitely many. Those that
    /// have infinitely many Reidemeister classes may be left out, unless `all` are wanted.
    pub fn classes(
        &self,
        normalisers: &[Vec<Matrix>],
        all: bool,
    ) -> Result<Option<Vec<Homomorphism>>> {
        let group = self.group();
        if self.stages.is_empty() {
            let normaliser = space_normaliser(&self.motions, normalisers[0].clone())?;
            let Some(mut parts) = normaliser.linear_parts() else {
                return Ok(None);
            };
            parts.retain(|d| all || self.motions.is_regular(d));
            let count = &Int::product(normaliser.cohomology()) * &Int::from_usize(parts.len());
            if count > Int::from_usize(Limit::ListLength.size()) {
                Limit::ListLength.exceeded(&format!("there are {count} outer automorphisms"));
            }
            let list = parts.iter().flat_map(|d| normaliser.automorphisms(d));
            return Ok(Some(
                list.map(|each| space_automorphism(group, each)).collect(),
            ));
        }
        let lifting = self.lifted(normalisers)?;
        let inner = group.hirsch_length()? - centre_of(group)?.hirsch_length()?;
        let finite = lifting.rank == Some(inner);
        finite
            .then(|| cosets(group, &lifting.generators))
            .transpose()
    }
}
