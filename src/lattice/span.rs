//! Some vectors modulo a lattice: their relations, and how to write others in terms of them.
//!
//! The plain way is the Hermite form of the rows (vᵢ | eᵢ) and (relation | 0). For a large dense
//! matrix, that is a square of entries as long as its determinant. Then a basis is chosen among the
//! rows, and the other rows are written in it with rational coefficients. A combination of those can
//! be completed to an integral solution exactly if it satisfies some congruences.

use super::hermite::is_large;
use super::lifting::{Fractions, Lifting};
use super::{add_multiple, copy, is_zero, scaled, zero, Lattice, Matrix, Vector};
use crate::integer::{Int, Modulus};

pub(crate) struct Span(Method);

enum Method {
    Augmented { lattice: Lattice, width: usize },
    Lifted(Box<Lifted>),
}

impl Span {
    pub fn new(vectors: &[Vector], relations: &Lattice) -> Span {
        let width = relations.width();
        let large = is_large(width, vectors.len());
        Span::augmented(vectors, relations, large)
            .unwrap_or_else(|| Span::lifted(vectors, relations))
    }

    /// With `thrifty`, it gives up once the entries outgrow a word.
    pub(super) fn augmented(
        vectors: &[Vector],
        relations: &Lattice,
        thrifty: bool,
    ) -> Option<Span> {
        let width = relations.width();
        let mut lattice = relations.padded(width + vectors.len());
        for (i, v) in vectors.iter().enumerate().rev() {
            if thrifty && is_large(width, i) && lattice.has_outgrown_words() {
                return None;
            }
            let mut row = zero(width + vectors.len());
            row[..width].clone_from_slice(v);
            row[width + i] = Int::ONE;
            lattice.insert(row);
        }
        Some(Span(Method::Augmented { lattice, width }))
    }

    pub(super) fn lifted(vectors: &[Vector], relations: &Lattice) -> Span {
        // From the last, so that the relations come out in echelon form.
        let rows: Vec<Vector> = vectors
            .iter()
            .chain(relations.rows())
            .rev()
            .cloned()
            .collect();
        let attempt = |field| Lifted::new(field, relations.width(), &rows, vectors.len());
        let lifted = Modulus::primes().find_map(attempt);
        Span(Method::Lifted(Box::new(
            lifted.expect("few primes divide a minor"),
        )))
    }

    /// The coefficients whose combination vanishes modulo the relations.
    pub fn kernel(&self) -> Lattice {
        match &self.0 {
            Method::Augmented { lattice, width } => lattice.beyond(*width),
            Method::Lifted(lifted) => lifted.kernel.clone(),
        }
    }

    /// Coefficients, reduced modulo the kernel, whose combination is `v` modulo the relations.
    pub fn solve(&self, v: &[Int]) -> Option<Vector> {
        match &self.0 {
            Method::Augmented { lattice, width } => {
                let mut row = zero(lattice.width());
                add_multiple(&mut row, &Int::MINUS_ONE, v);
                lattice.shorten(&mut row);
                is_zero(&row[..*width]).then(|| copy(&row[*width..]))
            }
            Method::Lifted(lifted) => lifted.solve(v),
        }
    }
}

/// The rows are numbered from the last relation back to the first vector.
struct Lifted {
    lifting: Lifting,
    /// The rows outside the basis, from the first vector on, and their coefficients in it.
    dependent: Vec<usize>,
    coefficients: Vec<Fractions>,
    kernel: Lattice,
}

impl Lifted {
    /// Unless the prime lowers the rank. `count` rows are vectors.
    fn new(field: Modulus, width: usize, rows: &[Vector], count: usize) -> Option<Lifted> {
        let lifting = Lifting::new(field, width, rows);
        let outside = |i: &usize| lifting.echelon.rows.binary_search(i).is_err();
        let dependent: Vec<usize> = (0..rows.len()).rev().filter(outside).collect();
        let coefficients = dependent.iter().map(|&i| lifting.solve(&rows[i]));
        let mut lifted = Lifted {
            coefficients: coefficients.collect::<Option<_>>()?,
            lifting,
            dependent,
            kernel: Lattice::zero(count),
        };
        let all = Combinations::new(lifted.coefficients.iter(), lifted.lifting.rank());
        let relation = |x: &Vector| lifted.on_vectors(x, &all.value(x));
        let relations: Vec<Vector> = all.integral.rows().iter().rev().map(relation).collect();
        lifted.kernel = Lattice::zero(count).plus_one_by_one(relations);
        Some(lifted)
    }

    /// The coefficients of the vectors in a combination of dependent rows less one of the basis.
    fn on_vectors(&self, dependent: &[Int], basis: &[Int]) -> Vector {
        let mut x = zero(dependent.len() + basis.len());
        for (&i, a) in self.dependent.iter().zip(dependent) {
            x[i] = a.clone();
        }
        for (&i, a) in self.lifting.echelon.rows.iter().zip(basis) {
            x[i] = -a;
        }
        x.into_iter().rev().take(self.kernel.width()).collect()
    }

    fn solve(&self, v: &[Int]) -> Option<Vector> {
        let target = self.lifting.solve(&scaled(&Int::MINUS_ONE, v))?;
        let vectors = std::iter::once(&target).chain(&self.coefficients);
        let all = Combinations::new(vectors, self.lifting.rank());
        let first = all.integral.rows().first().filter(|row| row[0].is_one())?;
        let mut x = self.on_vectors(&first[1..], &all.value(first));
        self.kernel.shorten(&mut x);
        Some(x)
    }
}

/// Rational vectors over one denominator, and their combinations that are integral.
struct Combinations {
    numerators: Matrix,
    denominator: Int,
    integral: Lattice,
}

impl Combinations {
    fn new<'a>(vectors: impl Iterator<Item = &'a Fractions> + Clone, width: usize) -> Combinations {
        let denominator = vectors.clone().fold(Int::ONE, |d, x| d.lcm(&x.denominator));
        let expanded =
            |x: &Fractions| scaled(&denominator.div_floor(&x.denominator), &x.numerators);
        let numerators = Matrix::new(width, vectors.map(expanded));
        let mut integral = Lattice::full(numerators.rows.len());
        for column in numerators.transposed().rows {
            integral = integral.where_integral(&Fractions {
                numerators: column,
                denominator: denominator.clone(),
            });
        }
        Combinations {
            numerators,
            denominator,
            integral,
        }
    }

    fn value(&self, x: &[Int]) -> Vector {
        let sum = self.numerators.apply(x);
        sum.iter().map(|a| a.div_floor(&self.denominator)).collect()
    }
}
