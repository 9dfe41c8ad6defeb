//! Fixed point theory: Nielsen and Lefschetz numbers, indices, and zeta functions.

use super::{Elements, Group, Homomorphism, Pair};
use crate::control::{cached, guard, Limit};
use crate::error::{Error, Result};
use crate::integer::Int;
use crate::twisted::{fitting_model, Defective, Node};
use crate::zeta::{Endomorphism, Product, Weight};

/// Which numbers aₙ of the iterates a zeta function exp Σ aₙ zⁿ/n is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ZetaKind {
    /// The Reidemeister numbers, in any group.
    Reidemeister,
    /// The Nielsen numbers, in a torsion-free group.
    Nielsen,
    /// The Lefschetz numbers, in a torsion-free group.
    Lefschetz,
}

/// A zeta function, which is rational. A polynomial is its coefficients from the constant one up,
/// with no zero at the end.
#[derive(Clone, Debug)]
pub struct ZetaFunction(Product);

impl ZetaFunction {
    /// The function as a product of polynomials with constant term 1, each with its exponent. Nothing
    /// cancels, but they need not be irreducible. In a finite group they are of the form 1 - zᵐ.
    pub fn factors(&self) -> impl Iterator<Item = (&[Int], i64)> {
        self.0.factors()
    }

    /// The numerator and the denominator, which are coprime and have constant term 1.
    pub fn fraction(&self) -> Result<[Vec<Int>; 2]> {
        guard(|| Ok(self.0.fraction()))
    }

    /// The numerator and the denominator of Σ aₙ zⁿ. They are coprime, and the denominator has constant
    /// term 1.
    pub fn generating_function(&self) -> Result<[Vec<Int>; 2]> {
        guard(|| Ok(self.0.logarithmic_derivative()))
    }
}

impl Group {
    /// An element of finite order other than the identity, or `None` if the group is torsion-free.
    pub fn torsion_element(&self) -> Result<Option<Vec<Int>>> {
        guard(|| Ok(self.torsion().map(|u| self.model().export(u).into_vec())))
    }

    fn expect_torsion_free(&self) -> Result<()> {
        self.torsion().map_or(Ok(()), |u| {
            let u = self.describe(u);
            Err(Error::UnsupportedGroup(format!(
                "it must be torsion-free, but {u} has finite order"
            )))
        })
    }

    fn expect_orientable(&self) -> Result<()> {
        self.expect_torsion_free()?;
        let layered = &self.model().layered;
        let mut generators = layered.whole().generators();
        let reversing = generators.find(|g| layered.is_reversed_by(g));
        reversing.map_or(Ok(()), |g| {
            let g = self.describe(g);
            Err(Error::UnsupportedGroup(format!(
                "its manifold must be orientable, but {g} reverses the orientation"
            )))
        })
    }

    /// Whether the user's generators and those along the Fitting series differ in orientation.
    fn opposes_fitting_model(&self) -> bool {
        let (model, fitting) = (self.model(), fitting_model(self.model()));
        fitting.layered.is_opposite_to(
            self.presented(),
            |x| model.export_owned(fitting.export(x)),
            |x| fitting.import_member(&model.import_member(x)),
        )
    }
}

/// These take an endomorphism: the source and the range must be equal.
impl Homomorphism {
    /// The number of essential classes, which are not listed to be counted. The group must be
    /// torsion-free.
    pub fn nielsen_number(&self) -> Result<Int> {
        guard(|| Ok(self.without_torsion()?.number(Weight::One)))
    }

    /// The sum of the indices of the classes. The group must be torsion-free.
    pub fn lefschetz_number(&self) -> Result<Int> {
        guard(|| Ok(self.without_torsion()?.number(Weight::Index)))
    }

    /// The index of the class of `g` under g·h = φ(h)⁻¹ g h: 1 or -1 if its stabiliser is trivial, and
    /// otherwise 0. The group must be torsion-free.
    pub fn fixed_point_index(&self, g: &[Int]) -> Result<i8> {
        guard(|| {
            let (endomorphism, group) = (self.without_torsion()?, self.range());
            let g = fitting_model(group.model()).import_member(&group.import(g)?);
            Ok(endomorphism.index(&g))
        })
    }

    /// Whether every iterate has finitely many Reidemeister classes.
    pub fn is_tame(&self) -> Result<bool> {
        guard(|| Ok(self.endomorphism()?.is_tame()))
    }

    /// A zeta function. `None` for the Reidemeister zeta function of a map that is not tame.
    ///
    /// [`Limit::ZetaDegree`] bounds its degree.
    pub fn zeta_function(&self, kind: ZetaKind) -> Result<Option<ZetaFunction>> {
        guard(|| {
            let product = match kind {
                ZetaKind::Reidemeister => self.endomorphism()?.reidemeister_zeta(),
                ZetaKind::Nielsen => Some(self.without_torsion()?.zeta(Weight::One)),
                ZetaKind::Lefschetz => Some(self.without_torsion()?.zeta(Weight::Index)),
            };
            Ok(product.map(ZetaFunction))
        })
    }

    fn endomorphism(&self) -> Result<&Endomorphism> {
        if let Some(known) = self.endomorphism.get() {
            return Ok(known);
        }
        let group = self.range();
        let own = self.between(group, group).map_err(|error| match error {
            Error::DifferentGroups(_) => Error::DifferentGroups(
                "the map must be an endomorphism, but its source and its range differ".into(),
            ),
            error => error,
        })?;
        let compute = || Endomorphism::new(group.model(), &own.map);
        Ok(cached(&self.endomorphism, compute))
    }

    fn without_torsion(&self) -> Result<&Endomorphism> {
        let endomorphism = self.endomorphism()?;
        self.range().expect_torsion_free()?;
        Ok(endomorphism)
    }

    fn is_identity(&self) -> Result<bool> {
        let (source, range) = (self.source(), self.range());
        if !(source.includes(range) && range.includes(source)) {
            return Ok(false);
        }
        let mut generators = source.as_subgroup().generators();
        generators.try_fold(true, |fixed, x| Ok(fixed && self.image(x)? == x[..]))
    }
}

/// These take torsion-free groups. Unless one of the maps is the identity, the groups must also be
/// virtually nilpotent, and have one Hirsch length.
impl Pair {
    /// The number of essential classes, which are not listed to be counted. A class with a trivial
    /// stabiliser is essential. Where a manifold is not orientable, another can have the semi-index 1,
    /// and [`Error::Undecided`] says that this could not be settled.
    pub fn nielsen_number(&self) -> Result<Int> {
        guard(|| {
            if let Some(map) = self.beside_identity()? {
                return map.nielsen_number();
            }
            let root = self.between_infranilmanifolds("Nielsen")?;
            let regular = root.essential_sum(&|_| Int::ONE);
            Ok(&regular + &Defective::new(root, false)?.count)
        })
    }

    /// The sum of the indices of the classes: the signs of det(hom2 - hom1) on the Lie algebras. The
    /// manifolds must be orientable, unless hom2 is the identity. Each is oriented by the generators
    /// of infinite relative order of its whole group, which matters only if the two groups differ.
    pub fn lefschetz_number(&self) -> Result<Int> {
        guard(|| {
            let [hom1, hom2] = self.maps();
            if hom2.is_identity()? {
                return hom1.lefschetz_number();
            }
            let groups = [hom1.source(), hom1.range()];
            groups.iter().try_for_each(|g| g.expect_orientable())?;
            let (number, reversed) = if hom1.is_identity()? {
                (
                    hom2.lefschetz_number()?,
                    groups[0].hirsch_length()? % 2 == 1,
                )
            } else {
                let root = self.between_infranilmanifolds("Lefschetz")?;
                let [source, range] = groups.map(Group::opposes_fitting_model);
                (
                    root.essential_sum(&Node::coincidence_index),
                    source != range,
                )
            };
            Ok(if reversed { -&number } else { number })
        })
    }

    /// The canonical representatives of the essential classes, in the order of
    /// [`representatives`](Pair::representatives).
    pub fn essential_representatives(&self) -> Result<Elements> {
        guard(|| {
            let number = self.nielsen_number()?;
            let length = number.to_usize();
            let Some(length) = length.filter(|&length| length <= Limit::ListLength.size()) else {
                Limit::ListLength.exceeded(
                    "the essential classes are too many to list; ask for the Nielsen number",
                )
            };
            let (mut flat, range) = (Vec::new(), self.maps()[0].range());
            let model = range.model();
            if length > 0 {
                self.root(None)?.push_essential(model, &mut flat);
            }
            if flat.len() < length * range.element_length() {
                let root = self.between_infranilmanifolds("Nielsen")?;
                for g in Defective::new(root, true)?.elements {
                    let g = model.export_owned(fitting_model(model).export_owned(g));
                    flat.extend(self.canonical_representative(&g)?);
                }
            }
            assert_eq!(flat.len(), length * range.element_length());
            Ok(Elements::sorted(length, flat))
        })
    }

    /// The other map, if one is the identity.
    fn beside_identity(&self) -> Result<Option<&Homomorphism>> {
        let [hom1, hom2] = self.maps();
        for (map, other) in [(hom1, hom2), (hom2, hom1)] {
            if other.is_identity()? {
                return Ok(Some(map));
            }
        }
        Ok(None)
    }

    /// The root along the Fitting series.
    fn between_infranilmanifolds(&self, number: &str) -> Result<Node> {
        let groups = [self.maps()[0].source(), self.maps()[0].range()];
        groups.iter().try_for_each(|g| g.expect_torsion_free())?;
        let models = groups.map(Group::model);
        let [source, range] = models.map(|model| &fitting_model(model).layered);
        let (m, n) = (source.hirsch_length(), range.hirsch_length());
        let fault = if m != n {
            format!("the Hirsch lengths must be equal, but are {m} and {n}")
        } else if source.is_virtually_nilpotent() && range.is_virtually_nilpotent() {
            return Ok(self.root(None)?.along_fitting_series(models));
        } else {
            "the groups must be virtually nilpotent".into()
        };
        Err(Error::UnsupportedGroup(format!(
            "for the {number} number of two maps, {fault}"
        )))
    }
}
