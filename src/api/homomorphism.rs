//! Homomorphisms.

mod composition;
mod fibres;

use super::{expect_length, Group, Pair};
use crate::control::guard;
use crate::error::{Error, Result};
use crate::group::{Defect, Map};
use crate::integer::Int;
use crate::lattice::Vector;
use crate::pcp::Arithmetic;
use crate::zeta::Endomorphism;
use fibres::Fibres;
use std::convert::Infallible;
use std::sync::{Arc, OnceLock};

/// A homomorphism. Clones share it, also between threads.
#[derive(Clone)]
pub struct Homomorphism {
    source: Group,
    range: Group,
    /// Between the models.
    pub(crate) map: Arc<Map>,
    pub(super) endomorphism: Arc<OnceLock<Endomorphism>>,
    fibres: Arc<Fibres>,
}

impl Homomorphism {
    /// The map that takes any generators of `source` to `images`.
    ///
    /// [`Error::NotHomomorphism`] names a relation that fails, or an element that is not generated.
    pub fn new(
        source: &Group,
        range: &Group,
        generators: &[Vec<Int>],
        images: &[Vec<Int>],
    ) -> Result<Homomorphism> {
        Homomorphism::from_rows(source, range, generators, images)
    }

    pub(crate) fn from_rows<Row: AsRef<[Int]>>(
        source: &Group,
        range: &Group,
        generators: &[Row],
        images: &[Row],
    ) -> Result<Homomorphism> {
        guard(|| {
            expect_length("the list of images", images.len(), generators.len())?;
            let import = |group: &Group, rows: &[Row]| -> Result<Vec<Vector>> {
                let mut list = Vec::with_capacity(rows.len());
                for x in rows {
                    list.push(group.import(x.as_ref())?);
                }
                Ok(list)
            };
            let (from, to) = (source.model().group(), range.model().group());
            let map = if source.model().is_verbatim() && Map::are_generators(from, generators) {
                Map::on_generators(from, to, import(range, images)?)
            } else {
                let generators = import(source, generators)?;
                Map::new(from, to, &generators, &import(range, images)?)
            };
            let map = map.map_err(|defect| Error::NotHomomorphism(explain(source, defect)))?;
            Ok(Homomorphism::of(source, range, map))
        })
    }

    /// The identity map of a group.
    pub fn identity(group: &Group) -> Result<Homomorphism> {
        guard(|| {
            Ok(Homomorphism::of(
                group,
                group,
                Map::identity(group.model().group()),
            ))
        })
    }

    /// From a function between the models that is taken to be a homomorphism.
    pub(super) fn unchecked(
        source: &Group,
        range: &Group,
        image: impl Fn(Vector) -> Vector,
    ) -> Homomorphism {
        let map = Map::new_unchecked(source.model().group(), range.model().group(), image);
        Homomorphism::of(source, range, map)
    }

    /// From a map of the source's model into a presentation, which becomes a new whole group.
    pub(super) fn onto_new_group(source: &Group, map: &Map) -> Homomorphism {
        let range = Group::of(map.range().clone(), None);
        let model = range.model();
        let Ok(map) = map.then::<Infallible>(model.group(), |g| Ok(model.import_member(g)));
        Homomorphism::of(source, &range, map)
    }

    pub(crate) fn of(source: &Group, range: &Group, map: Map) -> Homomorphism {
        Homomorphism {
            source: source.clone(),
            range: range.clone(),
            map: Arc::new(map),
            endomorphism: Arc::default(),
            fibres: Arc::default(),
        }
    }

    /// The group that is mapped.
    pub fn source(&self) -> &Group {
        &self.source
    }

    /// The group in which the images lie.
    pub fn range(&self) -> &Group {
        &self.range
    }

    /// The image of an element of the source.
    pub fn image(&self, h: &[Int]) -> Result<Vec<Int>> {
        guard(|| {
            Ok(self
                .range
                .model()
                .export(&self.map.image(&self.source.import(h)?))
                .into_vec())
        })
    }

    /// The subgroup on which two or more maps agree.
    pub fn coincidence_group(maps: &[Homomorphism]) -> Result<Group> {
        let [first, others @ ..] = maps else {
            return Err(too_few());
        };
        guard(|| {
            let one = first.range.model().group().one();
            let pairs = others.iter().map(|other| Pair::new(first, other));
            let pairs = pairs.collect::<Result<Vec<_>>>()?;
            let stabiliser = Pair::common_stabiliser(pairs.iter().map(|pair| (pair, &one[..])));
            Ok(first
                .source
                .export_stabiliser(stabiliser.ok_or_else(too_few)?))
        })
    }

    /// The same map between other handles, which must stand for the same groups.
    pub(super) fn between(&self, source: &Group, range: &Group) -> Result<Homomorphism> {
        for (what, own, other) in [
            ("sources", &self.source, source),
            ("ranges", &self.range, range),
        ] {
            if !own.equals(other) {
                return Err(Error::DifferentGroups(format!(
                    "the maps have different {what}"
                )));
            }
        }
        self.restricted(source, range)
    }
}

fn too_few() -> Error {
    Error::InvalidArgument("a coincidence group needs at least two maps".into())
}

fn explain(source: &Group, defect: Defect) -> String {
    let group = source.model().group();
    let name = |x: &[Int]| source.describe(x);
    let factor = |x: &[Int]| match name(x) {
        name if name.contains(['*', '^']) => format!("({name})"),
        name => name,
    };
    let (left, right) = match defect {
        Defect::NotTotal(x) => {
            return format!(
                "the given elements do not generate the source: they miss {}",
                name(&x)
            );
        }
        Defect::ManyValued => return "the images break a relation among the given elements".into(),
        Defect::Contradiction(i) => {
            return format!(
                "the image of given element {} contradicts the other images",
                i + 1
            );
        }
        Defect::Power(x, order) => (format!("{}^{order}", factor(&x)), group.power(&x, &order)),
        Defect::Conjugate(x, y) => (
            format!("{}^{}", factor(&x), factor(&y)),
            group.conjugate(&x, &y),
        ),
        Defect::Product(x, y) => (
            format!("{}*{}", factor(&x), factor(&y)),
            group.product(&x, &y),
        ),
    };
    format!("the images break the relation {left} = {}", name(&right))
}
