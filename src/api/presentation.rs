//! Polycyclic presentations, before they are checked.

use super::{expect_index, Word};
use crate::control::{guard, Limit};
use crate::error::{Error, Result};
use crate::integer::Int;
use crate::pcp::Relations;

/// Relative orders and relations. Powers that are not set are trivial, and pairs that are not set
/// commute. A relation of gᵢ may use the generators after gᵢ, in any order and with any exponents.
#[derive(Clone, Debug)]
pub struct Presentation {
    pub(super) relations: Vec<Relations>,
}

impl Presentation {
    /// With one generator for each relative order, where 0 stands for infinite.
    pub fn new(relative_orders: Vec<Int>) -> Result<Presentation> {
        guard(|| {
            let n = relative_orders.len();
            if n as u64 > Limit::Generators.get() {
                Limit::Generators.exceeded(&format!("the presentation has {n} generators"));
            }
            if let Some(i) = relative_orders.iter().position(Int::is_negative) {
                let message = format!("the relative order of g{} is negative", i + 1);
                return Err(Error::InvalidArgument(message));
            }
            let unrelated = |order: Int| Relations {
                order,
                ..Relations::default()
            };
            let relations = relative_orders.into_iter().map(unrelated).collect();
            Ok(Presentation { relations })
        })
    }

    /// Sets gᵢ to the power of its relative order.
    pub fn set_power(&mut self, i: usize, word: Word) -> Result<()> {
        let relations = self.relations_of(i, word.iter().map(|letter| letter.0))?;
        if relations.order.is_zero() {
            let message = format!("g{} has infinite order, and so no power relation", i + 1);
            return Err(Error::InvalidArgument(message));
        }
        relations.power = word;
        Ok(())
    }

    /// Sets gᵢ⁻¹ gⱼ gᵢ, for i < j.
    pub fn set_conjugate(&mut self, j: usize, i: usize, word: Word) -> Result<()> {
        let used = word.iter().map(|letter| letter.0).chain([j]);
        self.relations_of(i, used)?.conjugates.insert(j, word);
        Ok(())
    }

    /// Sets gᵢ gⱼ gᵢ⁻¹, for i < j. It is never needed; if given, it is checked against the rest.
    pub fn set_inverse_conjugate(&mut self, j: usize, i: usize, word: Word) -> Result<()> {
        let used = word.iter().map(|letter| letter.0).chain([j]);
        self.relations_of(i, used)?
            .inverse_conjugates
            .insert(j, word);
        Ok(())
    }

    /// One for each generator, where 0 stands for infinite.
    pub fn relative_orders(&self) -> impl Iterator<Item = &Int> {
        self.relations.iter().map(|own| &own.order)
    }

    /// The powers that are not trivial, as `(i, word)`.
    pub fn powers(&self) -> impl Iterator<Item = (usize, &Word)> {
        let powers = self.relations.iter().map(|own| &own.power).enumerate();
        powers.filter(|(_, word)| !word.is_empty())
    }

    /// The conjugates that are set, as `(j, i, word)`.
    pub fn conjugates(&self) -> impl Iterator<Item = (usize, usize, &Word)> {
        let relations = self.relations.iter().enumerate();
        relations.flat_map(|(i, own)| own.conjugates.iter().map(move |(&j, word)| (j, i, word)))
    }

    /// The inverse conjugates that are set, as `(j, i, word)`.
    pub fn inverse_conjugates(&self) -> impl Iterator<Item = (usize, usize, &Word)> {
        let relations = self.relations.iter().map(|own| &own.inverse_conjugates);
        (relations.enumerate()).flat_map(|(i, own)| own.iter().map(move |(&j, word)| (j, i, word)))
    }

    fn relations_of(
        &mut self,
        i: usize,
        used: impl Iterator<Item = usize>,
    ) -> Result<&mut Relations> {
        expect_index("generator", i, self.relations.len())?;
        for j in used {
            expect_index("generator", j, self.relations.len())?;
            if j <= i {
                return Err(Error::InvalidArgument(format!(
                    "a relation of g{} may involve only later generators, not g{}",
                    i + 1,
                    j + 1
                )));
            }
        }
        Ok(&mut self.relations[i])
    }
}
