//! The program of a source that is given by relators, in which generator i has the slot i + 1.
//!
//! A relator that holds one generator without an image, once and to the power ±1, gives it one. A
//! relator that holds none is checked. When neither is left, the next such generator starts a level.

use super::program::Instruction::{self, Check, Power, Product};
use super::program::{Level, Program, Slot};
use crate::control;
use crate::group::Presented;
use crate::integer::Int;
use crate::lattice::unit;
use crate::pcp::{word_of, Arithmetic, Word};
use rustc_hash::FxHashMap;

fn inverse(word: &[(usize, Int)]) -> impl Iterator<Item = (usize, Int)> + '_ {
    word.iter().rev().map(|(g, e)| (*g, -e))
}

/// The number of generators and the relators of a group: on the letters of its chain, of which the
/// given ones are first, and then its polycyclic generators.
pub(super) fn presentation(group: &Presented) -> (usize, Vec<Word>) {
    let (collector, top) = (&group.collector, group.top());
    let letters = group
        .extension
        .as_ref()
        .map_or(0, |e| e.chain.letter_count());
    let shifted = |word: &[(usize, Int)]| -> Word {
        word.iter().map(|(j, e)| (letters + j, e.clone())).collect()
    };
    let spelt = |word: &[usize]| -> Word { word.iter().map(|&x| (x, Int::ONE)).collect() };
    let mut relators = Vec::new();
    let mut relate = |left: Word, right: Word| {
        control::tick(1);
        relators.push(left.into_iter().chain(inverse(&right)).collect());
    };
    let conjugate = |j: usize, by: usize| {
        vec![
            (by, Int::MINUS_ONE),
            (letters + j, Int::ONE),
            (by, Int::ONE),
        ]
    };
    for i in 0..collector.length() {
        let order = collector.relative_order(i);
        if !order.is_zero() {
            relate(
                vec![(letters + i, order.clone())],
                shifted(collector.power_relation(i)),
            );
        }
        let mut moved = collector.conjugate_relations(i).peekable();
        for j in i + 1..collector.length() {
            let image = moved.next_if(|relation| relation.0 == j);
            let image = image.map_or_else(|| shifted(&[(j, Int::ONE)]), |(_, word)| shifted(word));
            relate(conjugate(j, letters + i), image);
        }
    }
    if let Some(extension) = &group.extension {
        let chain = &extension.chain;
        let lifts: Vec<_> = (0..letters).map(|letter| extension.lift(letter)).collect();
        for (d, (a, b)) in chain.definitions.iter().enumerate() {
            relate(
                spelt(a),
                spelt(&[&[chain.generator_count() + d], &b[..]].concat()),
            );
        }
        for (letter, lift) in lifts.iter().enumerate().take(chain.generator_count()) {
            for j in 0..collector.length() {
                let image = group.conjugate(&unit(group.length(), top + j), lift);
                relate(conjugate(j, letter), shifted(&word_of(&image[top..])));
            }
        }
        for left in chain.rules().into_iter().map(|rule| chain.left_side(rule)) {
            let x = left
                .iter()
                .fold(group.one(), |x, &letter| group.product(&x, &lifts[letter]));
            let mut right = spelt(&chain.word(&extension.quotient(&x)));
            right.extend(shifted(&word_of(&x[top..])));
            relate(spelt(&left), right);
        }
    }
    (letters + collector.length(), relators)
}

/// Gives the value of each word a slot, sharing those of their letters and beginnings.
struct Compiler {
    slots: usize,
    instructions: Vec<Instruction>,
    powers: FxHashMap<(Slot, Int), Slot>,
    products: FxHashMap<(Slot, Slot), Slot>,
}

impl Compiler {
    fn value(&mut self, word: impl IntoIterator<Item = (usize, Int)>) -> Slot {
        let mut value = 0;
        for (generator, exponent) in word {
            control::tick(1);
            let mut letter = generator + 1;
            if !exponent.is_one() {
                let (base, key) = (letter, (letter, exponent.clone()));
                letter = *self.powers.entry(key).or_insert_with(|| {
                    self.instructions
                        .push(Power(self.slots, base, Box::new(exponent)));
                    self.slots += 1;
                    self.slots - 1
                });
            }
            value = match value {
                0 => letter,
                earlier => *self.products.entry((earlier, letter)).or_insert_with(|| {
                    self.instructions.push(Product(self.slots, earlier, letter));
                    self.slots += 1;
                    self.slots - 1
                }),
            };
        }
        value
    }

    /// Uses a relator if it can, and returns whether it did.
    fn apply(&mut self, relator: &Word, known: &mut [bool]) -> bool {
        control::tick(1);
        let mut open = (0..relator.len()).filter(|&k| !known[relator[k].0]);
        match (open.next(), open.next()) {
            (None, _) => {
                let (left, right) = relator.split_at(relator.len() / 2);
                let halves = [left, right].map(|half| self.value(half.iter().cloned()));
                self.instructions.push(Check(0, halves[0], halves[1]));
            }
            (Some(k), None) if relator[k].1.abs().is_one() => {
                // g to the power ±1, times the rest in rotation, is trivial.
                let (generator, sign) = &relator[k];
                let rest = self.value(relator[k + 1..].iter().chain(&relator[..k]).cloned());
                self.instructions
                    .push(Power(generator + 1, rest, Box::new(-sign)));
                known[*generator] = true;
            }
            _ => return false,
        }
        true
    }
}

impl Program {
    /// `order` gives that of a generator, or 0.
    pub fn of_relators(count: usize, relators: &[Word], order: impl Fn(usize) -> Int) -> Program {
        let mut compiler = Compiler {
            slots: count + 1,
            instructions: Vec::new(),
            powers: FxHashMap::default(),
            products: FxHashMap::default(),
        };
        // Short relators come first, as most images fail one of them.
        let mut left: Vec<&Word> = relators.iter().collect();
        left.sort_by_key(|relator| relator.len());
        let (mut known, mut levels) = (vec![false; count], Vec::new());
        while let Some(generator) = known.iter().position(|known| !known) {
            known[generator] = true;
            loop {
                let before = left.len();
                left.retain(|relator| !compiler.apply(relator, &mut known));
                if left.len() == before {
                    break;
                }
            }
            let instructions = std::mem::take(&mut compiler.instructions);
            levels.push(Level::new(generator + 1, order(generator), instructions));
        }
        let slots = compiler.slots;
        Program { slots, levels }
    }
}
