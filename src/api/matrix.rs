//! Groups given by matrices.

use super::{expect_length, Group};
use crate::control::guard;
use crate::error::{Error, Result};
use crate::integer::Int;
use crate::matrix::{Linear, Rational, Scalars};
use crate::pcp::{Arithmetic, Sequence};
use std::sync::Arc;

/// A square matrix, as integers over one denominator.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    /// Row after row. Over the field of a primitive m-th root of unity ζ, each entry is m numerators:
    /// its coefficients of 1, ζ, …, ζᵐ⁻¹.
    pub numerators: Vec<Int>,
    /// Not zero. Matrices that the library returns are in lowest terms, with a positive denominator.
    pub denominator: Int,
}

/// The group that some matrices generate, with its isomorphism to a [`Group`]. Clones share it, also
/// between threads.
///
/// ```
/// use twistconj::{Int, Matrix, MatrixGroup};
///
/// let matrix = |entries: [i64; 4]| Matrix {
///     numerators: entries.map(Int::from).to_vec(),
///     denominator: Int::ONE,
/// };
/// let dihedral = MatrixGroup::new(2, &[matrix([1, 1, 0, 1]), matrix([-1, 0, 0, 1])])?;
/// let x = dihedral.element(&matrix([1, 5, 0, 1]))?.expect("a member");
/// let square = dihedral.group().multiply(&x, &x)?;
/// assert_eq!(dihedral.matrix(&square)?, matrix([1, 10, 0, 1]));
/// assert_eq!(dihedral.element(&matrix([1, 0, 0, -1]))?, None);
/// # Ok::<(), twistconj::Error>(())
/// ```
#[derive(Clone)]
pub struct MatrixGroup {
    group: Group,
    shared: Arc<(Scalars, Linear)>,
}

fn expect_matrix(scalars: &Scalars, x: &Matrix) -> Result<()> {
    expect_length("a matrix", x.numerators.len(), scalars.coefficient_count())?;
    if x.denominator.is_zero() {
        let message = "the denominator of a matrix is zero";
        return Err(Error::InvalidArgument(message.into()));
    }
    Ok(())
}

/// `None` if an entry lies outside the field.
fn rational(scalars: &Scalars, x: &Matrix) -> Option<Rational> {
    Some(Rational::new(
        scalars.expand(&x.numerators)?,
        &x.denominator,
    ))
}

impl MatrixGroup {
    /// From rational matrices with `degree` rows.
    ///
    /// [`Error::UnsupportedGroup`] says that the group is proved not to be polycyclic-by-finite.
    pub fn new(degree: usize, generators: &[Matrix]) -> Result<MatrixGroup> {
        MatrixGroup::cyclotomic(degree, 1, generators)
    }

    /// Like [`new`](Self::new), over the field of the roots of unity of order `conductor`.
    pub fn cyclotomic(
        degree: usize,
        conductor: usize,
        generators: &[Matrix],
    ) -> Result<MatrixGroup> {
        guard(|| {
            if degree == 0 || conductor == 0 {
                let message = "the degree and the conductor must be positive";
                return Err(Error::InvalidArgument(message.into()));
            }
            let scalars = Scalars::new(degree, conductor);
            (generators.iter()).try_for_each(|x| expect_matrix(&scalars, x))?;
            let scalars = scalars.generated_by(generators.iter().map(|x| &x.numerators[..]));
            let generators = generators.iter().map(|x| {
                let x = rational(&scalars, x).expect("the entries generate the field");
                x.kept()
            });
            let linear = Linear::new(&generators.collect::<Vec<_>>(), scalars.degree())?;
            Ok(MatrixGroup {
                group: Group::of(linear.presented.clone(), None),
                shared: Arc::new((scalars, linear)),
            })
        })
    }

    /// The isomorphic group, in which all questions are asked. Its coordinates depend only on the
    /// list of generators, but may change between versions.
    pub fn group(&self) -> &Group {
        &self.group
    }

    /// A polycyclic normal subgroup of finite index in [`group`](Self::group). Its commutators are
    /// unipotent.
    pub fn normal_subgroup(&self) -> Result<Group> {
        let group = &**self.group.presented();
        guard(|| Ok(self.group.wrap(Sequence::tail(group, group.top()).into())))
    }

    /// The element that a matrix stands for, or `None` if it lies outside the group.
    pub fn element(&self, matrix: &Matrix) -> Result<Option<Vec<Int>>> {
        let (scalars, linear) = &*self.shared;
        guard(|| {
            expect_matrix(scalars, matrix)?;
            let element = rational(scalars, matrix).and_then(|x| linear.element(&x));
            Ok(element.map(|x| x.into_vec()))
        })
    }

    /// The matrix of an element. Of each entry's coefficients, only as many as the degree of the
    /// cyclotomic field can differ from zero.
    pub fn matrix(&self, x: &[Int]) -> Result<Matrix> {
        let (scalars, linear) = &*self.shared;
        guard(|| {
            let matrix = linear.matrix(&self.group.normal_form(x)?);
            Ok(Matrix {
                numerators: scalars.contract(&matrix.numerator),
                denominator: matrix.denominator,
            })
        })
    }
}
