//! Cuts the blocks along invariant subspaces: the rational eigenspaces of the matrices that commute with
//! all of them. A determinant is the product of those on a subspace and on the quotient.

use super::{Blocks, LinearParts};
use crate::affine::Quotient;
use crate::lattice::{difference, zero, Lattice, Matrix};
use crate::units::eigenspaces;

/// Larger blocks stay whole, since n² unknowns would cost more than their pieces could save.
const LARGEST_CUT: usize = 16;

/// A basis of the matrices of size n that commute with some others.
fn commuting_with<'a>(n: usize, matrices: impl IntoIterator<Item = &'a Matrix>) -> Vec<Matrix> {
    let mut basis = Matrix::identity(n * n);
    for g in matrices {
        let defect = |x: Matrix| difference(&x.times(g).entries(), &g.times(&x).entries());
        let defects = (basis.rows.iter()).map(|x| defect(Matrix::square(n, x)));
        let defects = Matrix::new(n * n, defects);
        if defects.rows.iter().any(|row| *row != zero(n * n)) {
            basis = defects.kernel().basis().times(&basis);
        }
    }
    basis.rows.iter().map(|x| Matrix::square(n, x)).collect()
}

fn invariant_subspace(matrices: &[Matrix]) -> Option<Lattice> {
    let n = Some(matrices[0].width).filter(|n| (3..=LARGEST_CUT).contains(n))?;
    let commuting = commuting_with(n, matrices);
    (commuting.iter().flat_map(eigenspaces)).find(|space| space.rank() < n)
}

impl LinearParts {
    /// The same on smaller blocks, in ascending order of size.
    pub(super) fn pieces(&self) -> LinearParts {
        let all = || self.generators.iter().flatten().chain(&self.points);
        let block = |i: usize| all().map(|m| m.0[i].clone()).collect();
        let mut pending: Vec<Vec<Matrix>> = (0..self.points[0].0.len()).map(block).collect();
        let mut pieces = Vec::new();
        while let Some(matrices) = pending.pop() {
            let Some(space) = invariant_subspace(&matrices) else {
                pieces.push(matrices);
                continue;
            };
            let quotient = Quotient::new(&space);
            pending.push(matrices.iter().map(|m| space.restrict(m)).collect());
            pending.push(matrices.iter().map(|m| quotient.induced(m)).collect());
        }
        pieces.reverse();
        pieces.sort_by_key(|matrices| matrices[0].width);
        let blocks = |k: usize| Blocks(pieces.iter().map(|piece| piece[k].clone()).collect());
        let count = self.generators.len();
        self.with(
            (0..count).map(|j| [blocks(2 * j), blocks(2 * j + 1)]),
            (0..self.points.len()).map(|k| blocks(2 * count + k)),
        )
    }

    /// On the first so many blocks.
    pub(super) fn first(&self, count: usize) -> LinearParts {
        let cut = |m: &Blocks| Blocks(m.0[..count].to_vec());
        let generators = self.generators.iter().map(|pair| pair.each_ref().map(cut));
        self.with(generators, self.points.iter().map(cut))
    }

    fn with(
        &self,
        generators: impl Iterator<Item = [Blocks; 2]>,
        points: impl Iterator<Item = Blocks>,
    ) -> LinearParts {
        LinearParts {
            generators: generators.collect(),
            action: self.action.clone(),
            points: points.collect(),
        }
    }
}
