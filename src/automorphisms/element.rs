//! An automorphism of a quotient, kept with those that it induces on the quotients above, and with their
//! inverses. While a layer is added, an automorphism of that layer comes last.

use crate::error::Result;
use crate::group::Map;
use crate::integer::Int;
use crate::{Group, Homomorphism};
use std::convert::Infallible;
use std::sync::Arc;

#[derive(Clone)]
pub(super) struct Element(pub Vec<[Arc<Map>; 2]>);

/// x ↦ outer(inner(x)).
pub(super) fn composite(outer: &Map, inner: &Map) -> Map {
    let Ok(map) = inner.then::<Infallible>(outer.range(), |x| Ok(outer.image(x)));
    map
}

pub(super) fn identity(group: &Group) -> [Arc<Map>; 2] {
    let map = Arc::new(Map::identity(group.model().group()));
    [map.clone(), map]
}

pub(super) fn with_inverse(map: &Homomorphism) -> Result<[Arc<Map>; 2]> {
    let inverse = map.inverse()?.expect("it is an automorphism");
    Ok([map.map.clone(), inverse.map])
}

impl Element {
    pub fn with(&self, last: [Arc<Map>; 2]) -> Element {
        Element(self.0.iter().cloned().chain([last]).collect())
    }

    /// `inner`, and then this.
    pub fn after(&self, inner: &Element) -> Element {
        let pair = |([a, a_back], [b, b_back]): (&[Arc<Map>; 2], &[Arc<Map>; 2])| {
            [composite(a, b), composite(b_back, a_back)].map(Arc::new)
        };
        Element(self.0.iter().zip(&inner.0).map(pair).collect())
    }

    pub fn inverse(&self) -> Element {
        Element(self.0.iter().map(|[a, b]| [b.clone(), a.clone()]).collect())
    }

    /// A power of `inner`, and then this.
    pub fn after_power(self, inner: &Element, exponent: &Int) -> Element {
        if exponent.is_zero() {
            return self;
        } else if exponent.is_negative() {
            return self.after_power(&inner.inverse(), &-exponent);
        } else if exponent.is_one() {
            return self.after(inner);
        }
        let power = |pair: &[Arc<Map>; 2]| pair.each_ref().map(|a| Arc::new(a.power(exponent)));
        self.after(&Element(inner.0.iter().map(power).collect()))
    }

    /// The product of powers of some elements, and then this.
    pub fn after_product(&self, factors: &[Element], exponents: &[Int]) -> Element {
        let powers = factors.iter().zip(exponents);
        powers.fold(self.clone(), |x, (factor, e)| x.after_power(factor, e))
    }
}
