//! New maps from old ones: products, powers, restrictions and induced maps.

use super::{explain, Homomorphism};
use crate::api::Group;
use crate::control::guard;
use crate::error::{Error, Result};
use crate::group::Map;
use crate::integer::Int;
use crate::lattice::{copy, Vector};
use crate::pcp::Arithmetic;

impl Homomorphism {
    /// The automorphism g ↦ x⁻¹ g x of `group`, for an element of the whole group that normalises it.
    pub fn inner(group: &Group, x: &[Int]) -> Result<Homomorphism> {
        guard(|| {
            let (whole, model) = (group.whole(), group.model());
            let x = whole.import(x)?;
            let image = |g: Vector| {
                let g = group.include(whole, g);
                let conjugate = whole.model().group().conjugate(&g, &x);
                whole.carry(group, &conjugate).map_err(|_| {
                    let (g, x) = (whole.describe(&g), whole.describe(&x));
                    Error::NotNormal(format!("the conjugate of {g} by {x} lies outside it"))
                })
            };
            let map = Map::tabulate(model.group(), model.group(), image)?;
            Ok(Homomorphism::of(group, group, map))
        })
    }

    /// This map, followed by a second one whose source contains its images.
    pub fn then(&self, second: &Homomorphism) -> Result<Homomorphism> {
        guard(|| {
            self.range.expect_same_whole(&second.source)?;
            let image = |g: &[Int]| second.image_of(&self.range, g);
            let map = self.map.then(second.map.range(), image)?;
            Ok(Homomorphism::of(&self.source, &second.range, map))
        })
    }

    /// A power of a map whose images lie in its source, as an endomorphism of that. Only an
    /// automorphism has negative powers.
    pub fn power(&self, exponent: &Int) -> Result<Homomorphism> {
        guard(|| {
            let mut base = self.restricted(&self.source, &self.source)?;
            if exponent.is_negative() {
                let message = "only an automorphism has negative powers";
                base = (base.inverse()?).ok_or_else(|| Error::InvalidArgument(message.into()))?;
            }
            let power = base.map.power(&exponent.abs());
            Ok(Homomorphism::of(&self.source, &self.source, power))
        })
    }

    /// Whether two maps have equal sources, equal ranges, and the same values.
    pub fn equals(&self, other: &Homomorphism) -> Result<bool> {
        guard(|| {
            Ok(self.source.equals(&other.source)
                && self.range.equals(&other.range)
                && self.map == other.restricted(&self.source, &self.range)?.map)
        })
    }

    /// The same map from a subgroup of its source, into any subgroup of the range's whole group that
    /// contains the images.
    pub fn restricted(&self, source: &Group, range: &Group) -> Result<Homomorphism> {
        if self.source.is(source) && self.range.is(range) {
            return Ok(self.clone());
        }
        guard(|| {
            self.source.expect_subgroup(source)?;
            self.range.expect_same_whole(range)?;
            let image = |h: Vector| self.range.carry(range, &self.image_of(source, &h)?);
            let map = Map::tabulate(source.model().group(), range.model().group(), image)?;
            Ok(Homomorphism::of(source, range, map))
        })
    }

    /// The map that takes `first`(h) to `second`(this(h)), between the ranges of those two.
    /// [`Error::NotHomomorphism`] if there is none, or if `first` is not onto.
    pub fn induced(&self, first: &Homomorphism, second: &Homomorphism) -> Result<Homomorphism> {
        guard(|| {
            self.source.expect_subgroup(&first.source)?;
            self.range.expect_same_whole(&second.source)?;
            let (mut generators, mut images) = (Vec::new(), Vec::new());
            for h in first.source.model().layered.whole().generators() {
                generators.push(first.map.image(h));
                images.push(second.image_of(&self.range, &self.image_of(&first.source, h)?)?);
            }
            let map = Map::new(first.map.range(), second.map.range(), &generators, &images);
            let map =
                map.map_err(|defect| Error::NotHomomorphism(explain(&first.range, defect)))?;
            Ok(Homomorphism::of(&first.range, &second.range, map))
        })
    }

    /// The image of an element of the model of another subgroup.
    pub(super) fn image_of(&self, group: &Group, h: &[Int]) -> Result<Vector> {
        Ok(match group.is(&self.source) {
            true => self.map.image(h),
            false => self.map.image(&group.carry(&self.source, h)?),
        })
    }
}

impl Group {
    /// An element of this group's model, in that of another subgroup of the same whole group.
    fn carry(&self, other: &Group, x: &[Int]) -> Result<Vector> {
        match self.is(other) {
            true => Ok(copy(x)),
            false => other.import(&self.model().export(x)),
        }
    }
}
