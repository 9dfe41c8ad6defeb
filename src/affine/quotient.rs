//! Coordinates on a torsion-free quotient of Zᵈ.

use super::AffineMap;
use crate::integer::Int;
use crate::lattice::{unit, Lattice, Matrix, Span, Vector};

pub(crate) struct Quotient {
    /// A saturated lattice.
    pub kernel: Lattice,
    projection: Matrix,
    section: Matrix,
}

impl Quotient {
    /// By the saturation of `lattice`.
    pub fn new(lattice: &Lattice) -> Quotient {
        let forms = lattice.orthogonal();
        let (d, rank) = (lattice.width(), forms.rank());
        let projection = forms.basis().transposed();
        let span = Span::new(&projection.rows, &Lattice::zero(rank));
        let preimage = |i: usize| span.solve(&unit(rank, i)).expect("the forms are saturated");
        Quotient {
            kernel: span.kernel(),
            section: Matrix::new(d, (0..rank).map(preimage)),
            projection,
        }
    }

    pub fn rank(&self) -> usize {
        self.projection.width
    }

    /// Preimages of the unit vectors.
    pub fn section(&self) -> &Matrix {
        &self.section
    }

    pub fn project(&self, v: &[Int]) -> Vector {
        self.projection.apply(v)
    }

    /// The preimage in normal form.
    pub fn lift(&self, w: &[Int]) -> Vector {
        let mut v = self.section.apply(w);
        self.kernel.reduce(&mut v);
        v
    }

    pub fn induced(&self, matrix: &Matrix) -> Matrix {
        self.section.times(matrix).times(&self.projection)
    }

    /// The linear part that a map induces.
    pub fn linear(&self, map: &AffineMap) -> Matrix {
        let linear = map.linear.as_ref();
        linear.map_or_else(|| Matrix::identity(self.rank()), |m| self.induced(m))
    }

    /// The further quotient by a lattice given in this one's coordinates.
    pub fn modulo(&self, lattice: &Lattice) -> Quotient {
        Quotient::new(
            &self
                .kernel
                .clone()
                .plus(lattice.basis().times(&self.section).rows),
        )
    }
}
