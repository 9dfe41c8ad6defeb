//! Direct products.

use super::{Group, Homomorphism};
use crate::control::guard;
use crate::error::Result;
use crate::group::{Model, Product};
use crate::lattice::Vector;

/// The direct product of two groups. Its coordinates are its own, and may change between versions:
/// make and read its elements through the maps.
#[derive(Clone)]
#[non_exhaustive]
pub struct DirectProduct {
    /// The product, a new whole group.
    pub group: Group,
    /// From each factor into the product.
    pub embeddings: [Homomorphism; 2],
    /// From the product onto each factor.
    pub projections: [Homomorphism; 2],
}

/// The product of the models of two groups, and the same as a group.
pub(super) fn product_of(factors: [&Group; 2]) -> (Product, Group) {
    let product = Product::new(factors.map(|factor| &*factor.model().layered));
    let group = Group::of_model(Model::verbatim(product.layered()));
    (product, group)
}

impl Group {
    /// The direct product with any other group.
    pub fn direct_product(&self, other: &Group) -> Result<DirectProduct> {
        guard(|| {
            let factors = [self, other];
            let (product, group) = product_of(factors);
            let embedding = |i: usize| {
                Homomorphism::unchecked(factors[i], &group, |x: Vector| product.embed(i, &x))
            };
            let projection = |i: usize| {
                Homomorphism::unchecked(&group, factors[i], |x: Vector| product.project(i, &x))
            };
            Ok(DirectProduct {
                embeddings: [0, 1].map(embedding),
                projections: [0, 1].map(projection),
                group,
            })
        })
    }
}
