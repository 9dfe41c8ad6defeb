//! Products and powers of maps, and images of subgroups.

use super::Map;
use crate::group::{Layered, Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{bits, copy, is_zero, Vector};
use crate::pcp::{Arithmetic, Growth, Sequence};
use std::convert::Infallible;
use std::sync::Arc;

/// For maps between the same presentations.
impl PartialEq for Map {
    fn eq(&self, other: &Map) -> bool {
        self.values().eq(other.values())
    }
}

impl Map {
    pub fn range(&self) -> &Arc<Presented> {
        &self.range
    }

    /// The images of elements that generate the source.
    fn values(&self) -> impl Iterator<Item = &Vector> {
        self.transversals.iter().flatten().chain(&self.images)
    }

    /// This map, followed by a function that is taken to be a homomorphism.
    pub fn then<E>(
        &self,
        range: &Arc<Presented>,
        image: impl Fn(&[Int]) -> Result<Vector, E>,
    ) -> Result<Map, E> {
        let images = |list: &Vec<Vector>| list.iter().map(|g| image(g)).collect();
        let transversals = self.transversals.iter().map(images);
        let transversals = transversals.collect::<Result<_, E>>()?;
        Ok(Map::of(
            &self.source,
            range,
            transversals,
            images(&self.images)?,
        ))
    }

    /// Of an endomorphism, for an exponent that is not negative.
    pub fn power(&self, exponent: &Int) -> Map {
        let (mut power, mut growth) = (Map::identity(&self.source), Growth::default());
        let compose = |first: &Map, second: &Map| {
            let Ok(map) = first.then::<Infallible>(&self.range, |g| Ok(second.image(g)));
            map
        };
        for bit in (0..exponent.bits()).rev() {
            power = compose(&power, &power);
            if exponent.bit(bit) {
                // This way round, the large elements meet only small exponents.
                power = compose(self, &power);
            }
            growth.observe(power.values().map(|g| bits(g)).max().unwrap_or(0), bit);
        }
        power
    }

    pub fn image_group(&self, subgroup: &Subgroup) -> Subgroup {
        let range = &*self.range;
        let images: Vec<Vector> = subgroup.generators().map(|h| self.image(h)).collect();
        let polycyclic = images.iter().all(|g| is_zero(&g[..range.top()]));
        if !polycyclic || !subgroup.top_generators().is_empty() {
            return Subgroup::generated_by(range, images);
        }
        let mut sequence = Sequence::default();
        for g in images.into_iter().rev() {
            sequence.adjoin_normalising(range, g);
        }
        sequence.into()
    }

    /// False if the images do not even generate the first layer of a polycyclic range.
    pub fn may_be_onto(&self, range: &Layered) -> bool {
        let first = range.layers.first().filter(|_| range.group.top() == 0);
        first.is_none_or(|layer| {
            let images = self.values().map(|g| copy(&g[layer.positions.clone()]));
            let span = layer.relations.clone().plus(images.filter(|g| !is_zero(g)));
            span.index() == Some(Int::ONE)
        })
    }
}
