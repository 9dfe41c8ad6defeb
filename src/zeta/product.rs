//! A rational function with value 1 at zero, as a product of powers of polynomials.

use super::polynomial::Polynomial;
use crate::integer::Int;
use crate::lattice::{add_multiple, scaled};
use rustc_hash::FxHashMap;

type Factor = (Polynomial, i64);

/// The factors are distinct, squarefree and not constant, and those with exponents of opposite signs
/// are coprime.
#[derive(Clone, Debug)]
pub(crate) struct Product(Vec<Factor>);

impl Product {
    pub(super) fn new(factors: impl IntoIterator<Item = Factor>) -> Product {
        let mut merged = FxHashMap::<Polynomial, i64>::default();
        for (factor, exponent) in factors {
            *merged.entry(factor).or_default() += exponent;
        }
        let mut squarefree = Vec::new();
        for (mut factor, exponent) in sorted(merged.into_iter().collect()) {
            let [_, mut radical] = factor.split_by(&factor.scaled_derivative());
            while radical.degree() > 0 {
                factor = factor.quotient(&radical).expect("the radical divides");
                let [repeated, _] = radical.split_by(&factor);
                squarefree.push((std::mem::replace(&mut radical, repeated), exponent));
            }
        }
        Product(sorted(refined(squarefree, |a, b| (a < 0) != (b < 0))))
    }

    pub fn factors(&self) -> impl Iterator<Item = (&[Int], i64)> {
        self.0.iter().map(|(f, exponent)| (&f.0[..], *exponent))
    }

    /// The numerator and the denominator, which are coprime.
    pub fn fraction(&self) -> [Vec<Int>; 2] {
        [1, -1].map(|sign| {
            let factors = self.0.iter().map(|(f, e)| (f.clone(), sign * e));
            expanded(&factors.filter(|(_, e)| *e > 0).collect::<Vec<_>>()).0
        })
    }

    /// The same for z·f′/f.
    pub fn logarithmic_derivative(&self) -> [Vec<Int>; 2] {
        logarithmic_derivative(&refined(self.0.clone(), |_, _| true)).map(|f| f.0)
    }
}

/// Those that are not 1: by degree, then by the size of the coefficients.
fn sorted(mut factors: Vec<Factor>) -> Vec<Factor> {
    factors.retain(|(f, exponent)| f.degree() > 0 && *exponent != 0);
    factors.sort_by_cached_key(|(f, _)| {
        let sizes = f.0.iter().map(|a| (a.abs(), !a.is_negative()));
        (f.degree(), sizes.collect::<Vec<_>>())
    });
    factors
}

/// The same product, with distinct factors that are coprime if their exponents `clash`. Each
/// replacement lowers the sum of the degrees.
fn refined(mut pending: Vec<Factor>, clash: impl Fn(i64, i64) -> bool) -> Vec<Factor> {
    let mut done: Vec<Factor> = Vec::new();
    pending.reverse();
    while let Some((f, a)) = pending.pop() {
        if f.degree() == 0 || a == 0 {
            continue;
        }
        let shared = |(i, (g, b)): (usize, &Factor)| {
            let parts = (f == *g || clash(a, *b)).then(|| f.split_by(g))?;
            (parts[0].degree() > 0).then_some((i, parts))
        };
        let Some((i, [common, rest])) = done.iter().enumerate().find_map(shared) else {
            done.push((f, a));
            continue;
        };
        let (g, b) = done.swap_remove(i);
        let other = g.quotient(&common).expect("the divisor is common");
        pending.extend([(rest, a), (other, b), (common, a + b)]);
    }
    done
}

/// z·f′/f, over the product of the factors.
fn logarithmic_derivative(factors: &[Factor]) -> [Polynomial; 2] {
    let (mut numerator, mut denominator) = (Polynomial(Vec::new()), Polynomial::one());
    for (f, exponent) in factors {
        let mut sum = vec![Int::ZERO; denominator.0.len() + f.degree()];
        f.add_product(&numerator.0, &mut sum);
        denominator.add_product(
            &scaled(&(*exponent).into(), &f.scaled_derivative().0),
            &mut sum,
        );
        (numerator, denominator) = (Polynomial::new(sum), denominator.times(f));
    }
    [numerator, denominator]
}

/// The product p of positive powers. With z·p′/p = s/r for the factors that are repeated, the equation
/// r·z·p′ = s·p gives each coefficient from a few before it, however large the exponents.
fn expanded(factors: &[Factor]) -> Polynomial {
    let (single, repeated): (Vec<Factor>, Vec<Factor>) =
        factors.iter().cloned().partition(|(_, e)| *e == 1);
    let [s, r] = logarithmic_derivative(&repeated);
    let degree = |(f, e): &Factor| f.degree() * e.unsigned_abs() as usize;
    let mut p = vec![Int::ZERO; repeated.iter().map(degree).sum::<usize>() + 1];
    p[0] = Int::ONE;
    for n in 0..p.len() - 1 {
        let (known, rest) = p.split_at_mut(n + 1);
        let mut weights = scaled(&-&Int::from_usize(n), &r.0[1..]);
        add_multiple(&mut weights, &Int::ONE, &s.0[1..]);
        add_multiple(rest, &known[n], &weights);
        let coefficient = rest[0].div_exact(&Int::from_usize(n + 1));
        rest[0] = coefficient.expect("the product is integral");
    }
    single.iter().fold(Polynomial(p), |p, (f, _)| p.times(f))
}
