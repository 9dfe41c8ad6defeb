//! Kernels, images, preimages and inverses.
//!
//! With the trivial map as its partner, φ makes its source act by g·h = φ(h)⁻¹ g. The kernel is the
//! stabiliser of the identity, and a preimage of g is a witness that moves g there. So all of these
//! walk one path of one tree, on which every layer needs linear algebra alone.

use super::Homomorphism;
use crate::api::Group;
use crate::control::{cached, guard};
use crate::error::Result;
use crate::group::{Map, Subgroup};
use crate::integer::Int;
use crate::lattice::{unit, Vector};
use crate::pcp::Arithmetic;
use crate::twisted::{Problem, Tree};
use std::sync::{Arc, OnceLock};

#[derive(Default)]
pub(super) struct Fibres {
    tree: OnceLock<Tree>,
    image: OnceLock<Group>,
}

impl Homomorphism {
    /// The elements whose image is the identity.
    pub fn kernel(&self) -> Result<Group> {
        guard(|| Ok(self.source.export_subgroup(&self.kernel_in_model())))
    }

    /// The image of a subgroup of the source, or with `None` of all of it.
    pub fn image_group(&self, subgroup: Option<&Group>) -> Result<Group> {
        guard(|| {
            let image =
                |subgroup: &Subgroup| self.range.export_subgroup(&self.map.image_group(subgroup));
            let model = self.source.model();
            let Some(subgroup) = subgroup.filter(|subgroup| !subgroup.is(&self.source)) else {
                return Ok(cached(&self.fibres.image, || image(model.layered.whole())).clone());
            };
            self.source.expect_subgroup(subgroup)?;
            Ok(image(&model.import_subgroup(subgroup.as_subgroup())))
        })
    }

    /// A preimage of an element of the range's whole group, or `None` if it has none.
    pub fn preimage(&self, g: &[Int]) -> Result<Option<Vec<Int>>> {
        guard(|| {
            let g = self.range.model().import(&self.range.normal_form(g)?);
            let preimage = g.and_then(|g| self.preimage_in_model(&g));
            Ok(preimage.map(|h| self.source.model().export_owned(h).into_vec()))
        })
    }

    /// The elements whose images lie in a subgroup of the range's whole group.
    pub fn preimage_group(&self, subgroup: &Group) -> Result<Group> {
        guard(|| {
            let image = self.image_group(None)?;
            let met = image.intersection(subgroup)?;
            if met.is(&image) {
                return Ok(self.source.clone());
            }
            let (kernel, range) = (self.kernel_in_model(), self.range.model());
            let preimage = |g: &Vector| {
                let h = self.preimage_in_model(&range.import_member(g));
                h.expect("the element is an image")
            };
            let preimages = met.as_subgroup().generators().map(preimage);
            let generators = kernel.generators().cloned().chain(preimages);
            let preimage = Subgroup::generated_by(&**self.source.model().group(), generators);
            Ok(self.source.export_subgroup(&preimage))
        })
    }

    /// The inverse, or `None` if the map is not bijective.
    pub fn inverse(&self) -> Result<Option<Homomorphism>> {
        guard(|| {
            let inverse = self.inverse_map();
            Ok(inverse.map(|map| Homomorphism::of(&self.range, &self.source, map)))
        })
    }

    fn inverse_map(&self) -> Option<Map> {
        let [source, range] = [&self.source, &self.range].map(|group| &group.model().layered);
        // The groups are Hopfian: an endomorphism that is onto has no kernel.
        let injective =
            || self.source.is(&self.range) || self.kernel_in_model().generators().next().is_none();
        if source.hirsch_length() != range.hirsch_length()
            || !self.map.may_be_onto(range)
            || !injective()
        {
            return None;
        }
        let (top, n) = (range.group.top(), range.group.length());
        let lifts = range.group.lifts().into_iter();
        let lifts = lifts
            .map(|g| self.preimage_in_model(&g))
            .collect::<Option<_>>()?;
        let images = (top..n).map(|i| self.preimage_in_model(&unit(n, i)));
        let images = images.collect::<Option<_>>()?;
        Some(Map::on_lifts(&range.group, &source.group, lifts, images))
    }

    fn tree(&self) -> &Tree {
        cached(&self.fibres.tree, || {
            let [source, range] = [&self.source, &self.range].map(|g| g.model().layered.clone());
            let trivial = Map::new_unchecked(&source.group, &range.group, |_| range.group.one());
            let problem = Arc::new(Problem {
                source,
                range,
                phi: self.map.clone(),
                psi: Arc::new(trivial),
            });
            Tree::of(&problem, problem.source.whole())
        })
    }

    fn kernel_in_model(&self) -> Arc<Subgroup> {
        self.tree().stabiliser(&self.map.range().one())
    }

    pub(crate) fn preimage_in_model(&self, g: &[Int]) -> Option<Vector> {
        self.tree().witness(g, &self.map.range().one())
    }
}
