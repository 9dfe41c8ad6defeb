//! Instructions that find and check a homomorphism from the images of a few generators.
//!
//! Each slot holds the image of one element of the source, and slot 0 that of the identity. A level
//! takes the image of one more generator, checks what can then be checked, and fills further slots.

use crate::integer::Int;

pub(super) type Slot = usize;

#[derive(Clone)]
pub(super) enum Instruction {
    /// The first slot becomes the product of the others.
    Product(Slot, Slot, Slot),
    /// The first slot becomes a power of the second.
    Power(Slot, Slot, Box<Int>),
    /// The first slot must be the product of the others.
    Check(Slot, Slot, Slot),
}
use Instruction::{Check, Power, Product};

#[derive(Clone, Default)]
pub(super) struct Level {
    pub generator: Slot,
    /// The order of the generator, or 0 if that is infinite or unknown.
    pub order: Int,
    /// Up to the last check.
    pub checks: Vec<Instruction>,
    pub rest: Vec<Instruction>,
}

#[derive(Clone, Default)]
pub(super) struct Program {
    pub slots: usize,
    pub levels: Vec<Level>,
}

/// Where the images lie.
pub(super) trait Values {
    type Element: Clone + Eq + std::hash::Hash + Send + Sync;

    fn one(&self) -> Self::Element;

    fn times(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    fn power(&self, x: &Self::Element, exponent: &Int) -> Self::Element;

    /// Follows instructions while the checks hold and `admits` each new value of a slot.
    #[inline]
    fn run(
        &self,
        instructions: &[Instruction],
        slots: &mut [Self::Element],
        admits: &impl Fn(Slot, &Self::Element) -> bool,
    ) -> bool {
        instructions.iter().all(|instruction| {
            let (slot, value) = match instruction {
                Check(slot, a, b) => return self.times(&slots[*a], &slots[*b]) == slots[*slot],
                Product(slot, a, b) => (*slot, self.times(&slots[*a], &slots[*b])),
                Power(slot, a, exponent) => (*slot, self.power(&slots[*a], exponent)),
            };
            slots[slot] = value;
            admits(slot, &slots[slot])
        })
    }
}

impl Level {
    pub fn new(generator: Slot, order: Int, mut checks: Vec<Instruction>) -> Level {
        let last = checks.iter().rposition(|i| matches!(i, Check(..)));
        let rest = checks.split_off(last.map_or(0, |last| last + 1));
        Level {
            generator,
            order,
            checks,
            rest,
        }
    }
}

impl Program {
    /// Without the instructions that neither a check nor a `wanted` slot depends on.
    pub fn for_slots(mut self, wanted: impl IntoIterator<Item = Slot>) -> Program {
        let mut needed = vec![false; self.slots];
        wanted.into_iter().for_each(|slot| needed[slot] = true);
        let levels = self.levels.iter_mut().rev();
        for list in levels.flat_map(|level| [&mut level.rest, &mut level.checks]) {
            list.reverse();
            list.retain(|instruction| {
                let read = match *instruction {
                    Check(slot, a, b) => [slot, a, b],
                    Product(slot, a, b) if needed[slot] => [slot, a, b],
                    Power(slot, a, _) if needed[slot] => [slot, a, a],
                    _ => return false,
                };
                read.into_iter().for_each(|slot| needed[slot] = true);
                true
            });
            list.reverse();
        }
        self
    }
}
