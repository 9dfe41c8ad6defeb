//! Seeded random choices.

use crate::cases::generators;
use twistconj::{Group, Int};

pub struct Random(pub u64);

/// One seed for each round. `TWISTCONJ_TEST_SEED` gives the first.
pub fn rounds() -> impl Iterator<Item = Random> {
    let number = |name| std::env::var(name).ok().and_then(|s| s.parse::<u64>().ok());
    let (first, scale) = (
        number("TWISTCONJ_TEST_SEED"),
        number("TWISTCONJ_TEST_SCALE"),
    );
    let seeds = (first.unwrap_or(1)..).take(scale.unwrap_or(1) as usize);
    seeds.inspect(|seed| println!("seed {seed}")).map(Random)
}

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self
            .0
            .wrapping_mul(6364136223846793005)
            .wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % bound
    }

    /// A product of the generators, to exponents in `-bound..=bound`.
    pub fn element(&mut self, group: &Group, bound: usize) -> Vec<Int> {
        self.word(group, &generators(group), bound)
    }

    /// The same for any letters.
    pub fn word(&mut self, group: &Group, letters: &[Vec<Int>], bound: usize) -> Vec<Int> {
        let mut x = vec![Int::ZERO; group.element_length()];
        for generator in letters {
            let exponent = Int::from(self.below(2 * bound + 1) as i64 - bound as i64);
            x = group
                .multiply(&x, &group.power(generator, &exponent).unwrap())
                .unwrap();
        }
        x
    }

    pub fn few_elements(&mut self, group: &Group) -> Vec<Vec<Int>> {
        let count = 1 + self.below(3);
        (0..count).map(|_| self.element(group, 1)).collect()
    }

    pub fn subgroup(&mut self, group: &Group) -> Group {
        group.subgroup(&self.few_elements(group)).unwrap()
    }
}
