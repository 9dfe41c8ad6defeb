//! A characteristic series, as a tower of quotients that starts with a space group.
//!
//! From the bottom, its terms are the largest finite normal subgroup; the isolated lower central series
//! of the Fitting subgroup modulo that, with the flag of the derivations on the first layer; the Fitting
//! subgroup, if its index is infinite; and the largest finite normal subgroup of what is left.

use super::forms::Plane;
use super::kernel::{generators_of, Kernel};
use super::lie::Graded;
use super::normalisers::is_scalar;
use super::radicals::{torsion_subgroup, unipotent_part};
use crate::error::Result;
use crate::integer::Int;
use crate::lattice::{Lattice, Matrix, Vector};
use crate::pcp::Arithmetic;
use crate::regular::elements;
use crate::space::{least_generators, reduced_basis, Motions};
use crate::twisted::fitting_model;
use crate::{Group, Homomorphism};

/// For an infinite group.
pub(crate) struct Tower {
    pub(super) base: Group,
    pub(super) motions: Motions,
    /// Each extends the one before.
    pub(super) stages: Vec<Stage>,
    /// Of the Fitting subgroup, if that has finite index and is not abelian.
    pub(super) algebra: Option<Graded>,
    /// What that algebra says about the lattice of the base.
    pub(super) plane: Option<Plane>,
}

/// A group E, with a characteristic subgroup A.
pub(super) struct Stage {
    pub kernel: Kernel,
    pub projection: Homomorphism,
    pub kind: Kind,
    /// Whether E acts on A as a finite group.
    pub acts_finitely: bool,
}

/// Where the automorphisms of A come from.
pub(super) enum Kind {
    Finite,
    /// A is spanned over Q by the commutators of these two lists in E/A, which determine its matrix.
    Commutators([Vec<Vector>; 2]),
    /// From the normaliser of the group that E induces, which has these generators in this basis.
    PointGroup(Vec<Matrix>, Matrix),
    /// E/A acts faithfully on a plane, with this hyperbolic element.
    Hyperbolic(Matrix),
    /// E acts on a plane by ±1, and the derivations say more.
    Plane(Plane),
    /// Nothing smaller than GL(n, Z) is known.
    General,
}

impl Stage {
    fn new(
        projection: Homomorphism,
        normal: &Group,
        factors: Option<[Vec<Vector>; 2]>,
        plane: Option<Plane>,
    ) -> Result<Stage> {
        let (whole, kernel) = (
            projection.source(),
            Kernel::new(projection.source(), normal)?,
        );
        let (n, generators) = (kernel.basis.len(), generators_of(whole));
        let action = kernel.is_lattice().then(|| {
            let matrices: Vec<Matrix> = generators.iter().map(|g| kernel.conjugation(g)).collect();
            elements(n, &matrices)
        });
        let acts_finitely = action.as_ref().is_none_or(|action| action.is_ok());
        let is_faithful = || -> Result<bool> {
            let basis = kernel
                .basis
                .iter()
                .map(|b| whole.model().export(b).into_vec());
            Ok(whole.centraliser(&Vec::from_iter(basis))?.index(normal)? == Some(Int::ONE))
        };
        let kind = match (action, factors) {
            (None, _) => Kind::Finite,
            (_, Some(factors)) => Kind::Commutators(factors),
            (Some(Ok(points)), _) => {
                let basis = reduced_basis(&Lattice::full(n), &Vec::from_iter(&points));
                let basis = Matrix::new(n, basis);
                let inverse = basis.inverse().expect("it is a basis");
                let points = Vec::from_iter(points.iter().map(|a| basis.times(a).times(&inverse)));
                let generators = least_generators(points.iter().collect());
                match plane.filter(|_| is_scalar(n, &generators)) {
                    Some(plane) => Kind::Plane(plane),
                    None => Kind::PointGroup(generators, basis),
                }
            }
            (Some(Err(a)), _) if n == 2 && a.trace().abs() > 2.into() && is_faithful()? => {
                Kind::Hyperbolic(a)
            }
            _ => Kind::General,
        };
        Ok(Stage {
            kernel,
            projection,
            kind,
            acts_finitely,
        })
    }
}

/// Divides a group by its largest finite normal subgroup, and gives its Fitting subgroup then.
fn without_torsion(group: &mut Group, stages: &mut Vec<Stage>) -> Result<Group> {
    let unipotent = unipotent_part(group);
    let Some(torsion) = torsion_subgroup(&unipotent)? else {
        return Ok(unipotent);
    };
    let projection = group.quotient(&torsion)?;
    *group = projection.range().clone();
    stages.push(Stage::new(projection.clone(), &torsion, None, None)?);
    projection.image_group(Some(&unipotent))
}

/// Generators of a term modulo the next. Perhaps two lists whose commutators span it there over Q, or the
/// matrix of a `Plane`.
type Term = (Vec<Vector>, Option<[Vec<Vector>; 2]>, Option<Matrix>);

/// The terms of the series of a nilpotent group, from the bottom to the whole.
fn terms(algebra: &Graded, group: &Group) -> Vec<Term> {
    let (group, bases) = (group.model().group(), &algebra.bases);
    let lower = (1..bases.len()).rev().map(|k| {
        let factors = [bases[0].clone(), bases[k - 1].clone()];
        (algebra.terms[k].elements().to_vec(), Some(factors), None)
    });
    let element = |v: &Vector| group.combination(&bases[0], v, group.length());
    let flag = (0..algebra.flag.len() - 1).rev().map(|i| {
        let (basis, plane) = algebra.section(i);
        (basis.rows.iter().map(element).collect(), None, plane)
    });
    lower.chain(flag).collect()
}

impl Tower {
    pub fn new(group: &Group) -> Result<Tower> {
        let space = |group: &Group| Motions::new(&fitting_model(group.model()).layered);
        let (mut base, mut stages) = (group.clone(), Vec::new());
        let (mut algebra, mut plane) = (None, None);
        let motions = match space(group) {
            Ok(motions) => motions,
            Err(_) => {
                (algebra, plane) = Tower::descend(&mut base, &mut stages)?;
                space(&base).expect("it is virtually abelian, with no finite normal subgroup")
            }
        };
        stages.reverse();
        Ok(Tower {
            plane: plane.filter(|_| is_scalar(2, &motions.generators)),
            base,
            motions,
            stages,
            algebra,
        })
    }

    /// Divides a group by one term after another.
    fn descend(
        group: &mut Group,
        stages: &mut Vec<Stage>,
    ) -> Result<(Option<Graded>, Option<Plane>)> {
        let fitting = without_torsion(group, stages)?;
        let is_virtually_nilpotent = group.index(&fitting)?.is_some();
        let presentation = fitting.polycyclic()?.expect("it is nilpotent");
        let nilpotent = presentation.range();
        let algebra = Graded::new(nilpotent.model().group());
        let mut terms = algebra.as_ref().map_or(Vec::new(), |a| terms(a, nilpotent));
        let top = terms.pop().filter(|_| is_virtually_nilpotent);
        terms.extend((!is_virtually_nilpotent).then(|| (generators_of(nilpotent), None, None)));
        let inverse = presentation.inverse()?.expect("it is an isomorphism");
        let mut down = inverse.restricted(nilpotent, group)?;
        let plane = |down: &Homomorphism, generators: &[Vector], matrix: Option<Matrix>| {
            let elements = generators.iter().map(|x| down.map.image(x)).collect();
            let matrix = matrix.filter(|_| is_virtually_nilpotent);
            matrix.map(|matrix| Plane { matrix, elements })
        };
        for (generators, factors, matrix) in terms {
            let plane = plane(&down, &generators, matrix);
            let image = |x: &Vector| group.model().export(&down.map.image(x)).into_vec();
            let normal = group.subgroup(&Vec::from_iter(generators.iter().map(image)))?;
            let projection = group.quotient(&normal)?;
            (down, *group) = (down.then(&projection)?, projection.range().clone());
            let images = |list: Vec<Vector>| list.iter().map(|x| down.map.image(x)).collect();
            stages.push(Stage::new(
                projection,
                &normal,
                factors.map(|f| f.map(images)),
                plane,
            )?);
        }
        let count = stages.len();
        without_torsion(group, stages)?;
        if let Some(stage) = stages.get(count) {
            down = down.then(&stage.projection)?;
        }
        let top = top.and_then(|(generators, _, matrix)| plane(&down, &generators, matrix));
        Ok((algebra.filter(|_| is_virtually_nilpotent), top))
    }

    /// The whole group.
    pub(super) fn group(&self) -> &Group {
        (self.stages.last()).map_or(&self.base, |stage| &stage.kernel.whole)
    }
}
