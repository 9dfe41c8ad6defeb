//! The top Stiefel–Whitney number of a flat bundle E with finite monodromy, over the manifold of a
//! torsion-free group S whose Hirsch length is the rank of E.
//!
//! Let ε = w₁(E) + w₁(S). If ε = 0 the number is an Euler number, which is 0. If E = L + E′ for a line
//! L, the top class is w₁(L)·w(E′), and by Wu's formula also ε·w(E′). Where one of those characters
//! lifts to S → Z, the number is that of E′ over the kernel.

use crate::affine::{AffineMap, Quotient};
use crate::group::{Lexicon, Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{is_zero, zero, Lattice, Matrix, Span, Vector};
use crate::pcp::Arithmetic;
use std::sync::Arc;

/// Whether the number is 1, if these rules find it. `reverses` is w₁(S).
pub(super) fn top_number(
    group: &Arc<Presented>,
    subgroup: &Subgroup,
    monodromy: impl Fn(&[Int]) -> Matrix,
    reverses: impl Fn(&[Int]) -> bool,
) -> Option<bool> {
    let mut base = subgroup.clone();
    let mut fibre = Quotient::new(&Lattice::zero(monodromy(&group.one()).width));
    while fibre.rank() > 0 {
        base.sequence.canonicalise(&**group);
        let matrices = |subgroup: &Subgroup| -> Vec<Matrix> {
            let maps = subgroup.generators().map(|h| AffineMap {
                linear: Some(monodromy(h)),
                shift: Vector::new(),
            });
            maps.map(|map| fibre.linear(&map)).collect()
        };
        let own = matrices(&base);
        let defect = |(h, a): (&Vector, &Matrix)| reverses(h) ^ a.determinant().is_negative();
        let defects = base.generators().zip(&own).map(defect);
        let defect: Vector = defects.map(|bit| i64::from(bit).into()).collect();
        let lines = lines(fibre.rank(), &own);
        if is_zero(&defect) || lines.iter().any(|(character, _)| is_zero(character)) {
            return Some(false);
        }
        let forms = forms(group, &base);
        let residues = Span::new(forms.rows(), &Lattice::multiples(own.len(), &2.into()));
        let cut = lines.iter().find_map(|(character, line)| {
            let form = residues
                .solve(character)
                .or_else(|| residues.solve(&defect));
            Some((forms.basis().apply(&form?), line.clone()))
        });
        let Some((form, line)) = cut else {
            // A summand that comes from a torus, and has no line, has flat complex lines.
            let isolator = matrices(&kernel(group, &base, &forms));
            let moved: Vec<Matrix> = isolator.iter().map(Matrix::minus_identity).collect();
            let fixed = Matrix::side_by_side(fibre.rank(), &moved).kernel();
            return (fixed.rank() > 0).then_some(false);
        };
        base = kernel(group, &base, &Lattice::spanned_by(own.len(), [form]));
        fibre = fibre.modulo(&Lattice::spanned_by(fibre.rank(), [line]));
    }
    Some(true)
}

/// A common eigenvector for each character that has one, with the entry 1 for the eigenvalue -1.
fn lines(rank: usize, matrices: &[Matrix]) -> Vec<(Vector, Vector)> {
    let mut spaces = vec![(Vector::new(), Lattice::full(rank))];
    for a in matrices {
        let eigenspaces = [1, -1].map(|sign| a.scaled(&sign.into()).minus_identity().kernel());
        let mut parts = Vec::new();
        for (character, space) in spaces {
            for (bit, eigenspace) in (0..).zip(&eigenspaces) {
                let character = character.iter().cloned().chain([bit.into()]).collect();
                parts.push((character, space.intersection(eigenspace)));
            }
        }
        parts.retain(|(_, space)| space.rank() > 0);
        spaces = parts;
    }
    let line = |(character, space): (Vector, Lattice)| (character, space.rows()[0].clone());
    spaces.into_iter().map(line).collect()
}

/// The homomorphisms to Z, by their values on the generators.
fn forms(group: &Arc<Presented>, subgroup: &Subgroup) -> Lattice {
    let count = subgroup.generators().count();
    let sums = Lexicon::new(group, subgroup).relators().into_iter();
    let sums = sums.map(|relator| {
        let mut sums = zero(count);
        relator.iter().for_each(|(i, e)| sums[*i] += e);
        sums
    });
    Lattice::spanned_by(count, sums).orthogonal()
}

/// The common kernel of some of those.
fn kernel(group: &Presented, subgroup: &Subgroup, forms: &Lattice) -> Subgroup {
    let generators: Vec<Vector> = subgroup.generators().cloned().collect();
    let product = |row: &Vector| group.combination(&generators, row, group.length());
    let mut elements: Vec<Vector> = forms.orthogonal().rows().iter().map(product).collect();
    elements.extend(subgroup.derived(group).generators().cloned());
    Subgroup::generated_by(group, elements)
}
