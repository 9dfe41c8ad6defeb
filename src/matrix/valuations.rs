//! Which products of commuting rational matrices have only units as eigenvalues.
//!
//! For a prime p, let Q(x) be the sum of the squares of the p-adic valuations of the eigenvalues of x.
//! The Newton polygon of the characteristic polynomial gives it. On commuting matrices the valuations
//! add, so Q is a quadratic form, and the radical of its sum over the primes is the group of units.
//! Nothing is factored: a number serves as a prime if no coefficient splits it.

use super::exact::{Invertible, Rational};
use crate::control;
use crate::integer::{Int, Limbs};
use crate::lattice::{Lattice, Matrix, Span, Vector};
use crate::units::from_power_sums;
use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

type Primes = BTreeSet<Int>;

/// The characteristic polynomial of a numerator, and the denominator.
struct Eigenvalues(Vector, Int);

/// The exponent of `p` in `a`, or else the proper divisor of `p` that `a` shows.
fn valuation(a: &Int, p: &Int) -> Result<i64, [Int; 2]> {
    control::tick(4);
    let mut rest = a.clone();
    let exponent = rest.remove_factor(p) as i64;
    match rest.gcd(p) {
        divisor if divisor.is_one() => Ok(exponent),
        divisor => Err([p.clone(), divisor]),
    }
}

impl Eigenvalues {
    /// Q, times a number that depends on the degree alone. An error is a prime and its divisor.
    fn squares(&self, primes: &Primes) -> Result<Int, [Int; 2]> {
        let scale = (1..self.0.len()).fold(Int::ONE, |m, k| m.lcm(&Int::from_usize(k)));
        let mut sum = Int::ZERO;
        for p in primes {
            let mut hull: Vec<(i64, i64)> = Vec::new();
            for (x, a) in (0..).zip(&self.0).filter(|(_, a)| !a.is_zero()) {
                let y = valuation(a, p)?;
                while matches!(hull[..], [.., (a, b), (c, d)] if (d - b) * (x - a) >= (y - b) * (c - a))
                {
                    hull.pop();
                }
                hull.push((x, y));
            }
            let shift = valuation(&self.1, p)?;
            for side in hull.windows(2) {
                let length = side[1].0 - side[0].0;
                let fall = Int::from(side[0].1 - side[1].1 - length * shift);
                sum.add_mul(&(&fall * &fall), &scale.div_floor(&length.into()));
            }
        }
        Ok(sum)
    }
}

/// One matrix, after some others.
struct Row {
    /// The powers of its numerator from the first on, transposed and flattened.
    powers: Vec<Limbs>,
    own: Eigenvalues,
    /// Of its product with each earlier matrix.
    products: Vec<Eigenvalues>,
}

impl Row {
    /// As the matrices commute, the trace of (xy)ᵏ is one inner product of their powers.
    fn new(x: &Rational, earlier: &[Row]) -> Row {
        let mut powers = vec![x.numerator.clone()];
        for k in 1..x.size() {
            powers.push(x.numerator.times(&powers[k - 1]));
        }
        let flattened = |m: &Matrix| Limbs::from_iter(m.rows.iter().flatten());
        let flat: Vec<Limbs> = powers.iter().map(flattened).collect();
        let product = |y: &Row| {
            let sums: Vector = flat.iter().zip(&y.powers).map(|(v, w)| v.dot(w)).collect();
            Eigenvalues(from_power_sums(&sums), &x.denominator * &y.own.1)
        };
        let sums: Vector = powers.iter().map(Matrix::trace).collect();
        Row {
            own: Eigenvalues(from_power_sums(&sums), x.denominator.clone()),
            products: earlier.iter().map(product).collect(),
            powers: powers.iter().map(|m| flattened(&m.transposed())).collect(),
        }
    }

    /// The bilinear form on this matrix and each of those up to itself, given the earlier rows.
    fn values(&self, primes: &Primes, form: &[Vector]) -> Result<Vector, [Int; 2]> {
        let own = self.own.squares(primes)?;
        let value = |(i, product): (usize, &Eigenvalues)| {
            Ok(&(&product.squares(primes)? - &own) - &form[i][i].shifted(-1))
        };
        let values = self.products.iter().enumerate().map(value);
        values.chain([Ok(own.shifted(1))]).collect()
    }
}

/// The lower triangle of the bilinear form, over some numbers that serve as primes.
#[derive(Clone, Default)]
struct Form {
    primes: Primes,
    values: Vec<Vector>,
}

impl Form {
    /// Adds the values that are missing. Where a prime splits, it starts again.
    fn complete(&mut self, rows: &[&Row]) {
        while let Some(row) = rows.get(self.values.len()) {
            match row.values(&self.primes, &self.values) {
                Ok(values) => self.values.push(values),
                Err([p, divisor]) => {
                    self.primes.remove(&p);
                    self.primes.extend([p.div_floor(&divisor), divisor]);
                    self.values.clear();
                }
            }
        }
    }

    /// Of the first so many matrices.
    fn span(&self, count: usize) -> Span {
        let entry = |i: usize, j: usize| self.values[i.max(j)][i.min(j)].clone();
        let row = |i: usize| (0..count).map(|j| entry(i, j)).collect();
        Span::new(&Vec::from_iter((0..count).map(row)), &Lattice::zero(count))
    }
}

#[derive(Default)]
pub(super) struct Valuations {
    /// Empty while all matrices and their inverses are integral.
    rows: Vec<Row>,
    form: Form,
    /// The last matrix that was asked for, which is often the next to be added.
    asked: Mutex<Option<(Rational, Row)>>,
}

impl Valuations {
    /// For a list that extends the last one.
    pub fn extend(&mut self, generators: &[Invertible]) {
        let both = generators.iter().flat_map(|a| [&a.matrix, &a.inverse]);
        let mut support = both.fold(Int::ONE, |m, x| m.lcm(&x.denominator));
        if support.is_one() {
            return;
        }
        for p in &self.form.primes {
            support.remove_factor(p);
        }
        if !support.is_one() {
            self.form.primes.insert(support);
            self.form.values.clear();
        }
        let asked = self.asked.get_mut().unwrap_or_else(PoisonError::into_inner);
        for a in &generators[self.rows.len()..] {
            let known = asked.take().filter(|(x, _)| *x == a.matrix);
            let row = known.map_or_else(|| Row::new(&a.matrix, &self.rows), |(_, row)| row);
            self.rows.push(row);
        }
        self.form.complete(&Vec::from_iter(&self.rows));
    }

    /// The exponents of the units, unless all products are units.
    pub fn units(&self) -> Option<Lattice> {
        (!self.rows.is_empty()).then(|| self.form.span(self.rows.len()).kernel())
    }

    /// If `x` is a unit times a product of the matrices, the exponents of such a product. Zeros at
    /// their end may be left out.
    pub fn exponents(&self, x: &Rational) -> Option<Vector> {
        let count = self.rows.len();
        if count == 0 {
            return Some(Vector::new());
        }
        let (last, mut form) = (Row::new(x, &self.rows), self.form.clone());
        form.complete(&Vec::from_iter(self.rows.iter().chain([&last])));
        *self.asked.lock().unwrap_or_else(PoisonError::into_inner) = Some((x.clone(), last));
        form.span(count).solve(&form.values[count][..count])
    }
}
