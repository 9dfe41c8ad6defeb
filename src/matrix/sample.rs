//! Elements of a matrix group modulo a prime, from a fixed pseudo-random walk.
//!
//! Let q be an odd prime that divides no denominator, and E the exponent of GL(n, q). The eigenvalues
//! of an E-th power generate a torsion-free group, so that power lies in the identity component G° of
//! the Zariski closure. If G is virtually solvable, G° is triangular and its commutators are
//! unipotent. One whose trace is not n, even modulo a prime, therefore proves that G is not, and by
//! Tits's alternative has a free subgroup.

use super::modular::{Field, Residues};
use crate::control;
use crate::error::Error;
use crate::integer::Int;

/// Two primes at which all matrices of the group are integral.
#[derive(Clone, Copy)]
pub(super) struct Primes {
    pub field: Field,
    /// The small odd prime q.
    pub level: usize,
}

pub(super) struct Sample {
    pub field: Field,
    level: usize,
    pub generators: Vec<Residues>,
    last: Residues,
    state: u64,
}

/// A multiple of the exponent of GL(n, q).
fn congruence_exponent(n: usize, q: usize) -> Int {
    let (mut exponent, mut power) = (Int::ONE, Int::ONE);
    for _ in 0..n {
        let factor = if power < Int::from_usize(n) { q } else { 1 };
        power = &power * &Int::from_usize(q);
        let units = &power - &Int::ONE;
        exponent = &exponent.lcm(&units) * &Int::from_usize(factor);
    }
    exponent
}

impl Sample {
    pub fn new(primes: Primes, generators: Vec<Residues>, n: usize) -> Sample {
        Sample {
            field: primes.field,
            level: primes.level,
            generators,
            last: Residues::identity(n),
            state: 1,
        }
    }

    pub fn primes(&self) -> Primes {
        let (field, level) = (self.field, self.level);
        Primes { field, level }
    }

    pub fn degree(&self) -> usize {
        self.last.width
    }

    /// Knuth's linear congruential generator, modulo 2⁶⁴.
    fn random(&mut self) -> u32 {
        let product = self.state.wrapping_mul(6_364_136_223_846_793_005);
        self.state = product.wrapping_add(1_442_695_040_888_963_407);
        (self.state >> 44) as u32
    }

    /// The last element times random subproducts of the generators.
    fn element(&mut self) -> Residues {
        let count = self.generators.len();
        for k in (0..count).cycle().take(count.max(6)) {
            if self.random() % 2 == 1 {
                self.last = self.field.times(&self.last, &self.generators[k]);
            }
        }
        self.last.clone()
    }

    /// The order of `x` on a random vector, if that is small.
    fn small_order(&mut self, x: &Residues) -> Option<usize> {
        let start: Vec<u32> = (0..x.width).map(|_| self.random()).collect();
        let mut v = start.clone();
        (1..=x.width * x.width + 2).find(|_| {
            v = self.field.apply(&v, x);
            v == start
        })
    }

    pub fn element_of_large_order(&mut self) -> Option<Residues> {
        let x = self.element();
        self.small_order(&x).is_none().then_some(x)
    }

    /// An element of G°, unless the one that was drawn seems to have finite order.
    pub fn connected_element(&mut self) -> Option<Residues> {
        let x = self.element_of_large_order()?;
        Some(
            self.field
                .power(&x, &congruence_exponent(x.width, self.level)),
        )
    }

    /// A power of prime order, if the element that was drawn has a small order.
    pub fn element_of_prime_order(&mut self) -> Option<Residues> {
        let x = self.element();
        let order = self.small_order(&x)?;
        let prime = (2..=order).find(|p| order % p == 0)?;
        Some(self.field.power(&x, &Int::from_usize(order / prime)))
    }

    pub fn inverse(&self, x: &Residues) -> Residues {
        self.field
            .inverse(x)
            .expect("the matrix is invertible modulo the prime")
    }

    /// Whether two elements of G° commute. Ends the call if they show a free subgroup.
    pub fn commute_or_refuse(&self, x: &Residues, y: &Residues) -> bool {
        let (left, right) = (self.field.times(x, y), self.field.times(y, x));
        if left == right {
            return true;
        }
        if self.field.trace_of_product(&left, &self.inverse(&right)) as usize != x.width {
            control::abort(Error::UnsupportedGroup(
                "it is not polycyclic-by-finite, as it has a free subgroup of rank 2".into(),
            ));
        }
        false
    }

    /// Ends the call if two random elements show a free subgroup.
    pub fn refuse_free_subgroup(&mut self) {
        if let (Some(x), Some(y)) = (self.connected_element(), self.connected_element()) {
            self.commute_or_refuse(&x, &y);
        }
    }
}
