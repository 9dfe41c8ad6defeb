//! Lifts the automorphisms through a tower, one stage at a time.
//!
//! The group at each stage contains what the automorphisms of the whole group induce there, and at the
//! last stage it is theirs. Once an orbit is given up, it is only a subgroup.

use super::element::{identity, with_inverse, Element};
use super::extension::Extension;
use super::forms::normaliser_cosets;
use super::kernel::{generators_of, Kernel};
use super::normalisers::{general_linear, space_automorphism, space_normaliser};
use super::orbit::Orbit;
use super::sieve::Sieve;
use super::tower::{Kind, Stage, Tower};
use crate::error::Result;
use crate::group::Map;
use crate::integer::Int;
use crate::lattice::{Matrix, Vector};
use crate::pcp::Arithmetic;
use crate::regular::elements;
use crate::twisted::fitting_model;
use crate::{Group, Homomorphism};
use std::sync::Arc;

pub(super) struct Lifting<'a> {
    tower: &'a Tower,
    normalisers: &'a [Vec<Matrix>],
    /// The lattice of the base, and the number of stages that are done.
    lattice: Kernel,
    done: usize,
    /// The generators, each with what it induces above. The first so many are the last cocycles.
    above: Vec<Element>,
    pub generators: Vec<Homomorphism>,
    cocycles: usize,
    pub is_complete: bool,
    /// The Hirsch length of the group, unless a normaliser makes Out infinite.
    pub rank: Option<usize>,
}

impl<'a> Lifting<'a> {
    pub fn new(tower: &'a Tower, normalisers: &'a [Vec<Matrix>]) -> Result<Lifting<'a>> {
        let (base, model) = (&tower.base, tower.base.model());
        let export = |x: &Vector| {
            model
                .export_owned(fitting_model(model).export(x))
                .into_vec()
        };
        let basis = Vec::from_iter(tower.motions.basis.iter().map(export));
        let lattice = Kernel::new(base, &base.subgroup(&basis)?)?;
        let linear = tower.plane.as_ref().map(|plane| {
            let coordinates = |x: &Vec<Int>| lattice.coordinates(&model.import_member(x));
            plane.generators(&lattice, &Matrix::new(2, basis.iter().map(coordinates)))
        });
        let linear = linear.unwrap_or_else(|| normalisers[0].clone());
        let normaliser = space_normaliser(&tower.motions, linear)?;
        let [cocycles, others] = normaliser.generators();
        let mut sieve = Sieve::new(&[&lattice], None);
        for automorphism in others {
            let map = space_automorphism(base, automorphism);
            sieve.add(Element(vec![with_inverse(&map)?]));
        }
        let others = sieve
            .generators(usize::MAX)
            .into_iter()
            .map(|x| base.with_map(&x.0[0][0]));
        let count = cocycles.len();
        let cocycles = cocycles
            .into_iter()
            .map(|each| space_automorphism(base, each));
        let generators: Vec<Homomorphism> = cocycles.chain(others).collect();
        Ok(Lifting {
            tower,
            normalisers,
            lattice,
            done: 0,
            above: vec![Element(Vec::new()); generators.len()],
            generators,
            cocycles: count,
            is_complete: true,
            rank: normaliser.linear_parts().map(|_| count),
        })
    }

    /// Those of the base and of the stages that are done.
    pub fn kernels(&self) -> Vec<&Kernel> {
        let stages = self.tower.stages[..self.done].iter().map(|s| &s.kernel);
        [&self.lattice].into_iter().chain(stages).collect()
    }

    pub fn next_stage(&self) -> Option<&'a Stage> {
        self.tower.stages.get(self.done)
    }

    /// What a generator induces on each quotient, and last the generator itself.
    pub fn maps(&self, j: usize) -> impl Iterator<Item = &Map> {
        let above = self.above[j].0.iter().map(|[map, _]| &**map);
        above.chain([&*self.generators[j].map])
    }

    /// Generators of a group that contains what the automorphisms induce on the next layer.
    fn on_layer(&mut self, stage: &Stage) -> Result<Vec<[Arc<Map>; 2]>> {
        let (kernel, normal) = (&stage.kernel, &stage.kernel.normal);
        let matrices = match &stage.kind {
            Kind::Commutators(_) | Kind::Hyperbolic(_) => Vec::new(),
            Kind::Plane(plane) => plane.generators(kernel, &Matrix::identity(2)),
            Kind::General => general_linear(kernel.basis.len()),
            Kind::PointGroup(_, basis) => {
                let inverse = basis.inverse().expect("it is a basis");
                let normaliser = self.normalisers[self.done + 1].iter();
                normaliser.map(|d| inverse.times(d).times(basis)).collect()
            }
            Kind::Finite => {
                let maps = kernel.automorphisms()?.into_iter();
                let pair = |map| with_inverse(&Homomorphism::of(normal, normal, map));
                return maps.map(pair).collect();
            }
        };
        if elements(kernel.basis.len(), &matrices).is_err() {
            self.rank = None;
        }
        Ok(matrices.iter().map(|d| twist(kernel, d)).collect())
    }

    /// The pair that a matrix determines where E/A acts faithfully, if it normalises that action.
    fn determined(&self, extension: &Extension, d: &Matrix) -> Result<Option<Element>> {
        let (stage, kernel) = (extension.stage, &extension.stage.kernel);
        let (whole, quotient) = (&kernel.whole, stage.projection.range());
        let user = |v: &Vector| whole.model().export(&kernel.element(v)).into_vec();
        let (generators, mut images) = (generators_of(quotient), Vec::new());
        let from: Vec<Vec<Int>> = d.rows.iter().map(user).collect();
        for x in &generators {
            let to = kernel.conjugation(&extension.section(x)).times(d);
            let Some(y) = whole.conjugator(&from, &Vec::from_iter(to.rows.iter().map(user)))?
            else {
                return Ok(None);
            };
            images.push((stage.projection.map).image(&whole.model().import_member(&y)));
        }
        let group = quotient.model().group();
        let map = Map::new(group, group, &generators, &images).ok();
        let mut map = Homomorphism::of(quotient, quotient, map.expect("the action is faithful"));
        let mut maps = vec![twist(kernel, d), with_inverse(&map)?];
        for Stage { projection, .. } in self.tower.stages[..self.done].iter().rev() {
            map = map.induced(projection, projection)?;
            maps.push(with_inverse(&map)?);
        }
        maps.reverse();
        Ok(Some(Element(maps)))
    }

    /// The pairs that act at the next stage. The first `cocycles` of them are as before.
    fn pairs(&mut self, extension: &Extension, one: &Element) -> Result<Vec<Element>> {
        let (stage, kernel) = (extension.stage, &extension.stage.kernel);
        let mut pairs = Vec::new();
        if let Kind::Hyperbolic(hyperbolic) = &stage.kind {
            (self.cocycles, self.rank, self.is_complete) = (0, Some(1), true);
            for d in normaliser_cosets(hyperbolic).iter().chain([hyperbolic]) {
                pairs.extend(self.determined(extension, d)?);
            }
            return Ok(pairs);
        }
        for (above, map) in self.above.iter().zip(&self.generators) {
            pairs.push(
                above
                    .with(with_inverse(map)?)
                    .with(identity(&kernel.normal)),
            );
        }
        let above = Element(one.0[..=self.done].to_vec());
        pairs.extend(
            self.on_layer(stage)?
                .into_iter()
                .map(|beta| above.with(beta)),
        );
        Ok(pairs)
    }

    /// Whether the last cocycles have values whose lifts commute with each other and with the next layer.
    fn lift_to_abelian_group(&self, extension: &Extension) -> bool {
        let (kernel, last) = (&extension.stage.kernel, self.kernels()[self.done]);
        let lifts = Vec::from_iter(last.basis.iter().map(|x| extension.section(x)));
        let (group, all) = (kernel.group(), lifts.iter().chain(&kernel.generators));
        (all.clone()).all(|x| {
            all.clone()
                .all(|y| group.product(x, y) == group.product(y, x))
        })
    }

    pub fn advance(&mut self, stage: &Stage, effort: u64) -> Result<()> {
        let (extension, kernel) = (Extension::new(stage)?, &stage.kernel);
        let above = self.kernels().into_iter().map(|k| identity(&k.whole));
        let one = Element(above.collect()).with(identity(&kernel.normal));
        let mut pairs = self.pairs(&extension, &one)?;

        // The cocycles are a normal subgroup, so those that all fix one key fix every key.
        let own = extension.marking(&one);
        let markings = Vec::from_iter(pairs[..self.cocycles].iter().map(|z| extension.marking(z)));
        let (mut fixing, mut translations) = (Vec::new(), Vec::new());
        if markings.iter().all(|marking| marking.key == own.key) {
            fixing.extend(pairs.drain(..self.cocycles));
        } else if markings.iter().all(|marking| marking.twist == own.twist)
            && self.lift_to_abelian_group(&extension)
        {
            translations.extend(pairs.drain(..self.cocycles));
        }
        let orbit = Orbit {
            extension: &extension,
            translations,
            effort,
        };
        let stabiliser = orbit.stabiliser(&one, &pairs, Sieve::new(&self.kernels(), Some(kernel)));

        let (lift, cocycles) = extension.automorphisms(&own);
        let gained = if kernel.is_lattice() {
            cocycles.len()
        } else {
            0
        };
        self.rank = self.rank.map(|rank| rank + gained - stabiliser.lost_rank);
        self.is_complete &= stabiliser.is_complete;
        (self.done, self.cocycles) = (self.done + 1, cocycles.len());
        let lifted = fixing.into_iter().chain(stabiliser.generators);
        let lifted = lifted.map(|pair| (lift(&extension.marking(&pair)), pair));
        let all = cocycles
            .into_iter()
            .map(|map| (map, one.clone()))
            .chain(lifted);
        let (whole, trivial) = (&kernel.whole, Map::identity(kernel.group()));
        let split = |(map, mut pair): (Map, Element)| {
            pair.0.pop();
            (pair, Homomorphism::of(whole, whole, map))
        };
        (self.above, self.generators) = all.filter(|(map, _)| *map != trivial).map(split).unzip();
        Ok(())
    }
}

fn twist(kernel: &Kernel, d: &Matrix) -> [Arc<Map>; 2] {
    let inverse = d.inverse().expect("the determinant is a unit");
    [d, &inverse].map(|m| Arc::new(kernel.map(m)))
}

impl Group {
    /// The endomorphism with the values of a map of the model.
    pub(super) fn with_map(&self, map: &Map) -> Homomorphism {
        let group = self.model().group();
        Homomorphism::of(
            self,
            self,
            Map::new_unchecked(group, group, |x| map.image(&x)),
        )
    }
}
