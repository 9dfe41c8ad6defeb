//! Integer-valued polynomials in several variables. Written in products of binomial coefficients
//! C(x, k), they have integer coefficients.

use crate::control;
use crate::integer::Int;
use smallvec::SmallVec;
use std::collections::BTreeMap;

/// Factors C(variable, degree), by ascending variable, with positive degrees.
pub(super) type Monomial = SmallVec<[(usize, usize); 4]>;

#[derive(Clone, Default)]
pub(super) struct Polynomial(pub BTreeMap<Monomial, Int>);

/// What a polynomial can be evaluated at: integers, or other polynomials.
pub(super) trait Value: Clone + Default {
    fn vanishes(&self) -> bool;
    fn times(&self, other: &Self) -> Self;
    fn add_scaled(&mut self, factor: &Int, other: &Self);
    /// C(self, k), given C(self, k - 1).
    fn binomial(&self, previous: &Self, k: usize) -> Self;
}

impl Value for Int {
    #[inline]
    fn vanishes(&self) -> bool {
        self.is_zero()
    }

    #[inline]
    fn times(&self, other: &Int) -> Int {
        self * other
    }

    #[inline]
    fn add_scaled(&mut self, factor: &Int, other: &Int) {
        self.add_mul(factor, other);
    }

    #[inline]
    fn binomial(&self, previous: &Int, k: usize) -> Int {
        self.next_binomial(previous, k)
    }
}

impl Polynomial {
    pub fn add_term(&mut self, monomial: &Monomial, coefficient: &Int) {
        control::tick(1);
        match self.0.get_mut(monomial) {
            Some(sum) => {
                *sum += coefficient;
                if sum.is_zero() {
                    self.0.remove(monomial);
                }
            }
            None if coefficient.is_zero() => {}
            None => drop(self.0.insert(monomial.clone(), coefficient.clone())),
        }
    }

    /// Adds `coefficient * done * a * b`, where the variables of `done` precede the others.
    fn add_product(
        &mut self,
        done: &mut Monomial,
        a: &[(usize, usize)],
        b: &[(usize, usize)],
        coefficient: &Int,
    ) {
        let length = done.len();
        match (a.first(), b.first()) {
            (Some(&(x, p)), Some(&(y, q))) if x == y => {
                // C(x, p) C(x, q) is the sum over k of C(k, p) C(p, k - q) C(x, k).
                for k in p.max(q)..=p + q {
                    let factor = &choose(k, p) * &choose(p, k - q);
                    done.push((x, k));
                    self.add_product(done, &a[1..], &b[1..], &(coefficient * &factor));
                    done.pop();
                }
            }
            (Some(first), Some(second)) if second < first => {
                self.add_product(done, b, a, coefficient);
            }
            (Some(first), Some(_)) => {
                done.push(*first);
                self.add_product(done, &a[1..], b, coefficient);
            }
            _ => {
                done.extend(a.iter().chain(b).copied());
                self.add_term(done, coefficient);
            }
        }
        done.truncate(length);
    }
}

fn choose(n: usize, k: usize) -> Int {
    (1..=k).fold(Int::ONE, |c, j| Int::from_usize(n).next_binomial(&c, j))
}

impl Value for Polynomial {
    fn vanishes(&self) -> bool {
        self.0.is_empty()
    }

    fn times(&self, other: &Polynomial) -> Polynomial {
        let mut product = Polynomial::default();
        for (a, x) in &self.0 {
            for (b, y) in &other.0 {
                product.add_product(&mut Monomial::new(), a, b, &(x * y));
            }
        }
        product
    }

    fn add_scaled(&mut self, factor: &Int, other: &Polynomial) {
        for (monomial, coefficient) in &other.0 {
            self.add_term(monomial, &(factor * coefficient));
        }
    }

    fn binomial(&self, previous: &Polynomial, k: usize) -> Polynomial {
        let mut result = previous.times(self);
        result.add_scaled(&-&Int::from_usize(k - 1), previous);
        for coefficient in result.0.values_mut() {
            *coefficient = coefficient.div_floor(&Int::from_usize(k));
        }
        result
    }
}
