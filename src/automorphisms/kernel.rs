//! A layer A of a characteristic series, as the last term of a quotient E: a lattice or a finite group.
//!
//! Elements of E are in the coordinates of its model, and so are those of A in its own. The centre of A
//! has linear coordinates, which are free on a lattice.

use crate::affine::Quotient;
use crate::error::Result;
use crate::group::{Factor, Map, Presented};
use crate::integer::Int;
use crate::lattice::{Lattice, Matrix, Vector};
use crate::pcp::{Arithmetic, Sequence};
use crate::{Group, Homomorphism};
use std::sync::Arc;

pub(super) struct Kernel {
    pub whole: Group,
    pub normal: Group,
    /// In E: generators of A, and the elements of its centre with the unit vectors as coordinates.
    pub generators: Vec<Vector>,
    pub basis: Vec<Vector>,
    pub relations: Lattice,
    /// From the centre onto a polycyclic presentation.
    centre: Homomorphism,
    factor: Factor,
    free: Option<Quotient>,
}

pub(super) fn generators_of(group: &Group) -> Vec<Vector> {
    let whole = group.model().layered.whole();
    whole.generators().cloned().collect()
}

pub(super) fn centre_of(group: &Group) -> Result<Group> {
    group.centraliser(&Vec::from_iter(
        group.generators()?.iter().map(<[Int]>::to_vec),
    ))
}

/// An element of the model of one subgroup, in that of another that has it.
pub(super) fn carried(from: &Group, to: &Group, x: &[Int]) -> Vector {
    to.model().import_member(&from.model().export(x))
}

impl Kernel {
    pub fn new(whole: &Group, normal: &Group) -> Result<Kernel> {
        let is_lattice = normal.hirsch_length()? > 0;
        let centre = match is_lattice {
            true => normal.polycyclic()?,
            false => centre_of(normal)?.polycyclic()?,
        };
        let centre = centre.expect("it is abelian");
        let group = &**centre.range().model().group();
        let factor = Factor::new(group, &Sequence::tail(group, 0), &Sequence::default());
        let relations = factor.relations(group);
        let free = is_lattice.then(|| Quotient::new(&relations));
        let (basis, relations) = match &free {
            Some(free) => (
                factor.elements(group, free.section()),
                Lattice::zero(free.rank()),
            ),
            None => (factor.generators.clone(), relations),
        };
        let preimage = |x: &Vector| {
            let x = centre.preimage_in_model(x).expect("it is an isomorphism");
            carried(centre.source(), whole, &x)
        };
        let basis: Vec<Vector> = basis.iter().map(preimage).collect();
        let generators = match is_lattice {
            true => basis.clone(),
            false => Vec::from_iter(
                generators_of(normal)
                    .iter()
                    .map(|x| carried(normal, whole, x)),
            ),
        };
        Ok(Kernel {
            whole: whole.clone(),
            normal: normal.clone(),
            generators,
            basis,
            relations,
            centre,
            factor,
            free,
        })
    }

    pub fn group(&self) -> &Arc<Presented> {
        self.whole.model().group()
    }

    pub fn is_lattice(&self) -> bool {
        self.free.is_some()
    }

    pub fn centre(&self) -> &Group {
        self.centre.source()
    }

    /// Of an element of the centre.
    pub fn coordinates(&self, x: &[Int]) -> Vector {
        let x = (self.centre.map).image(&carried(&self.whole, self.centre(), x));
        let exponents = self.factor.exponents(self.centre.map.range(), &x);
        let exponents = exponents.expect("the factor is everything");
        (self.free.as_ref()).map_or(exponents.clone(), |free| free.project(&exponents))
    }

    pub fn element(&self, coordinates: &[Int]) -> Vector {
        let group = self.group();
        group.combination(&self.basis, coordinates, group.length())
    }

    /// The relations of so many copies of the centre.
    pub fn tuple_relations(&self, count: usize) -> Lattice {
        let (r, mut rows) = (self.basis.len(), Vec::new());
        for j in 0..count {
            for relation in self.relations.rows() {
                let mut row = crate::lattice::zero(r * count);
                row[j * r..][..r].clone_from_slice(relation);
                rows.push(row);
            }
        }
        Lattice::spanned_by(r * count, rows)
    }

    /// The matrix on the centre of a function on E.
    pub fn matrix(&self, image: impl Fn(&[Int]) -> Vector) -> Matrix {
        let rows = self.basis.iter().map(|b| self.coordinates(&image(b)));
        Matrix::new(self.basis.len(), rows)
    }

    pub fn conjugation(&self, y: &[Int]) -> Matrix {
        self.matrix(|b| self.group().conjugate(b, y))
    }

    /// The image under an automorphism of A, of an element of E that lies there.
    pub fn image(&self, map: &Map, x: &[Int]) -> Vector {
        let image = map.image(&carried(&self.whole, &self.normal, x));
        carried(&self.normal, &self.whole, &image)
    }

    /// The automorphism of an abelian A with this matrix.
    pub fn map(&self, matrix: &Matrix) -> Map {
        let group = self.normal.model().group();
        Map::new_unchecked(group, group, |x| {
            let v = self.coordinates(&carried(&self.normal, &self.whole, &x));
            carried(&self.whole, &self.normal, &self.element(&matrix.apply(&v)))
        })
    }
}
