//! A proof of R∞ for a nilpotent group of class at least 4, whose graded derivations are all the
//! similitudes of an alternating form on the first layer V.
//!
//! An automorphism keeps that form up to its sign, so it is λ·s with λ⁴ = 1 and s in Sp(V) over C. The
//! fourth layer is a quotient of the fourth tensor power of V. So its weights lie in the root lattice, 0 is
//! one of them, and λ⁴ is an eigenvalue.

use super::lie::{combination, Graded};
use crate::integer::Int;
use crate::lattice::Matrix;

impl Graded {
    /// Whether this proves that every automorphism of the group has the eigenvalue 1.
    pub fn is_symplectically_singular(&self) -> bool {
        let n = self.bases[0].len();
        if self.bases.len() < 4 || self.derivations.len() != n * (n + 1) / 2 + 1 {
            return false;
        }
        let elementary = |(i, j): (usize, usize)| {
            let mut form = Matrix::identity(n).scaled(&Int::ZERO);
            (form.rows[i][j], form.rows[j][i]) = (Int::ONE, Int::MINUS_ONE);
            form
        };
        let pairs = (0..n).flat_map(|i| (0..i).map(move |j| (i, j)));
        let mut forms: Vec<Matrix> = pairs.map(elementary).collect();
        for x in &self.derivations {
            let size = Int::from_usize(n);
            let factors = [size.clone(), size, -&x.trace().shifted(1)];
            let defect = |form: &Matrix| {
                let terms = [x.times(form), form.times(&x.transposed()), form.clone()];
                combination(&factors, &terms).entries()
            };
            let kernel = Matrix::new(n * n, forms.iter().map(defect)).kernel();
            forms = Vec::from_iter(kernel.rows().iter().map(|c| combination(c, &forms)));
        }
        forms.iter().any(|form| !form.determinant().is_zero())
    }
}
