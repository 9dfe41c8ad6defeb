//! The graded Lie algebra of a torsion-free nilpotent group, along its isolated lower central series.
//!
//! Its first layer V generates it, so a graded derivation or automorphism is a matrix on V. Every
//! automorphism normalises the associative algebra that the derivations generate, and its radical J.
//! So the subspaces V·Jᵏ are characteristic.

use crate::affine::Quotient;
use crate::group::{nilpotent_series, Factor, Presented};
use crate::integer::Int;
use crate::lattice::{add_multiple, dot, scaled, zero, Lattice, Matrix, Vector};
use crate::matrix::Rational;
use crate::pcp::{Arithmetic, Sequence};

pub(super) struct Graded {
    /// Elements above a basis of each layer.
    pub bases: Vec<Vec<Vector>>,
    pub terms: Vec<Sequence>,
    pub brackets: Vec<Bracket>,
    /// A basis of the derivations, on V.
    pub derivations: Vec<Matrix>,
    /// From V down to zero.
    pub flag: Vec<Lattice>,
    /// The dimension of the associative algebra modulo J.
    pub semisimple_dimension: usize,
}

/// The bracket of V with a layer.
pub(super) struct Bracket {
    /// For each basis vector of V, its matrix from that layer to the next.
    adjoints: Vec<Matrix>,
    /// The pairs whose brackets are a basis over Q, and the inverse of that basis.
    pairs: Vec<(usize, usize)>,
    inverse: Rational,
}

/// Adds a vector to a lattice if that raises the rank.
fn widens(span: &mut Lattice, v: Vector) -> bool {
    let rank = span.rank();
    span.insert(v);
    span.rank() > rank
}

pub(super) fn combination(coefficients: &[Int], matrices: &[Matrix]) -> Matrix {
    let mut sum = matrices[0].scaled(&Int::ZERO);
    for (c, m) in coefficients.iter().zip(matrices) {
        (sum.rows.iter_mut().zip(&m.rows)).for_each(|(s, row)| add_multiple(s, c, row));
    }
    sum
}

impl Bracket {
    fn new(adjoints: Vec<Matrix>) -> Bracket {
        let (height, width) = (adjoints[0].rows.len(), adjoints[0].width);
        let (mut span, value) = (Lattice::zero(width), |(a, w): (usize, usize)| {
            adjoints[a].rows[w].clone()
        });
        let all = (0..adjoints.len()).flat_map(|a| (0..height).map(move |w| (a, w)));
        let pairs: Vec<_> = all.filter(|&p| widens(&mut span, value(p))).collect();
        let basis = Matrix::new(width, pairs.iter().map(|&p| value(p)));
        Bracket {
            inverse: Rational::from(basis).inverse(),
            adjoints,
            pairs,
        }
    }

    /// The matrix of the bracket with a vector of V.
    pub fn adjoint(&self, v: &[Int]) -> Matrix {
        combination(v, &self.adjoints)
    }

    /// From the `images` of all brackets, a matrix on the next layer, times the denominator of
    /// `inverse`. It has those images exactly if the vector that comes with it is zero.
    fn extend(&self, images: &[Matrix]) -> (Matrix, Vector) {
        let chosen = self.pairs.iter().map(|&(a, w)| images[a].rows[w].clone());
        let next = (self.inverse.numerator).times(&Matrix::new(self.pairs.len(), chosen));
        let defect = |(adjoint, image): (&Matrix, &Matrix)| {
            let mut defect = scaled(&-&self.inverse.denominator, &image.entries());
            add_multiple(&mut defect, &Int::ONE, &adjoint.times(&next).entries());
            defect
        };
        let defects = self.adjoints.iter().zip(images).flat_map(defect).collect();
        (next, defects)
    }

    /// The automorphism on the next layer, from its matrices on V and on this one, if there is one.
    pub fn automorphism(&self, first: &Rational, last: &Rational) -> Option<Rational> {
        let image = |v: &Vector| last.numerator.times(&self.adjoint(v));
        let (next, defects) = self.extend(&Vec::from_iter(first.numerator.rows.iter().map(image)));
        let denominators = [first, last, &self.inverse].map(|m| &m.denominator);
        (defects.iter().all(Int::is_zero)).then(|| Rational::new(next, &Int::product(denominators)))
    }

    /// From a basis of the derivations up to this layer, on V and on it, one up to the next.
    fn derivations(&self, [first, last]: [Vec<Matrix>; 2]) -> [Vec<Matrix>; 2] {
        let extend = |(first, last): (&Matrix, &Matrix)| {
            let image = |(v, adjoint): (&Vector, &Matrix)| {
                combination(
                    &[Int::ONE, Int::ONE],
                    &[self.adjoint(v), last.times(adjoint)],
                )
            };
            self.extend(&Vec::from_iter(
                first.rows.iter().zip(&self.adjoints).map(image),
            ))
        };
        let (next, defects): (Vec<_>, Vec<_>) = first.iter().zip(&last).map(extend).unzip();
        let kernel = Matrix::new(defects[0].len(), defects).kernel();
        let both = |c: &Vector| {
            let first = combination(&scaled(&self.inverse.denominator, c), &first);
            let pair = [first, combination(c, &next)];
            let entries = pair.iter().flat_map(Matrix::entries);
            let content = entries.fold(Int::ZERO, |content, a| content.gcd(&a));
            pair.map(|m| Rational::new(m, &content).numerator).into()
        };
        let (first, next): (Vec<_>, Vec<_>) = kernel.rows().iter().map(both).unzip();
        [first, next]
    }
}

/// Bases of the algebra that some matrices generate with 1, and of its radical: the kernel of the trace
/// form.
fn algebra_and_radical(n: usize, generators: &[Matrix]) -> [Vec<Matrix>; 2] {
    let (mut span, mut basis) = (Lattice::zero(n * n), Vec::<Matrix>::new());
    let mut pending = vec![Matrix::identity(n)];
    pending.extend_from_slice(generators);
    let mut next = 0;
    loop {
        basis.extend(pending.drain(..).filter(|m| widens(&mut span, m.entries())));
        let Some(x) = basis.get(next).filter(|_| basis.len() < n * n) else {
            break;
        };
        pending.extend(generators.iter().map(|g| x.times(g)));
        next += 1;
    }
    let duals: Vec<Vector> = basis.iter().map(|m| m.transposed().entries()).collect();
    let traces = |x: Vector| duals.iter().map(|y| dot(&x, y)).collect();
    let form = Matrix::new(basis.len(), basis.iter().map(Matrix::entries).map(traces));
    let radical = Vec::from_iter((form.kernel().rows().iter()).map(|c| combination(c, &basis)));
    [basis, radical]
}

impl Graded {
    /// A basis of a section of the flag. If it is a plane on which the derivations commute and are not
    /// all scalar, also the one of trace 0 there, up to a factor.
    pub fn section(&self, i: usize) -> (Matrix, Option<Matrix>) {
        let space = &self.flag[i];
        let next = self.flag[i + 1].rows().iter();
        let next = next.map(|v| space.coordinates(v).expect("the flag descends"));
        let quotient = Quotient::new(&Lattice::spanned_by(space.rank(), next));
        let traceless = |d: &Matrix| {
            let x = quotient.induced(&space.restrict(d));
            combination(&[2.into(), -&x.trace()], &[x, Matrix::identity(2)]).entries()
        };
        let derivations = self.derivations.iter().filter(|_| quotient.rank() == 2);
        let span = Lattice::spanned_by(4, derivations.map(traceless)).saturation();
        let plane = (span.rank() == 1).then(|| Matrix::square(2, &span.rows()[0]));
        (quotient.section().times(space.basis()), plane)
    }

    /// For a polycyclic presentation, unless the group is abelian.
    pub fn new(group: &Presented) -> Option<Graded> {
        let terms =
            Some(nilpotent_series(group, Sequence::tail(group, 0))).filter(|s| s.len() > 2)?;
        let layer = |terms: &[Sequence]| {
            let factor = Factor::new(group, &terms[0], &terms[1]);
            (Quotient::new(&factor.relations(group)), factor)
        };
        let layers: Vec<(Quotient, Factor)> = terms.windows(2).map(layer).collect();
        let basis = |(free, factor): &(Quotient, Factor)| factor.elements(group, free.section());
        let bases: Vec<Vec<Vector>> = layers.iter().map(basis).collect();
        let bracket = |(basis, (free, factor)): (&Vec<Vector>, &(Quotient, Factor))| {
            let value = |u: &Vector, w: &Vector| {
                let exponents = factor.exponents(group, &group.commutator(u, w));
                free.project(&exponents.expect("the series is central"))
            };
            let adjoint = |u| Matrix::new(free.rank(), basis.iter().map(|w| value(u, w)));
            Bracket::new(bases[0].iter().map(adjoint).collect())
        };
        let brackets: Vec<Bracket> = bases.iter().zip(&layers[1..]).map(bracket).collect();

        let n = bases[0].len();
        let elementary = |k: usize| {
            let mut entries = zero(n * n);
            entries[k] = Int::ONE;
            Matrix::square(n, &entries)
        };
        let all: Vec<Matrix> = (0..n * n).map(elementary).collect();
        let [derivations, _] = (brackets.iter()).fold([all.clone(), all], |d, b| b.derivations(d));
        let [algebra, radical] = algebra_and_radical(n, &derivations);
        let next = |space: &Lattice| {
            let images = radical.iter().flat_map(|j| space.basis().times(j).rows);
            (space.rank() > 0).then(|| Lattice::spanned_by(n, images).saturation())
        };
        Some(Graded {
            flag: std::iter::successors(Some(Lattice::full(n)), next).collect(),
            semisimple_dimension: algebra.len() - radical.len(),
            bases,
            terms,
            brackets,
            derivations,
        })
    }
}
