//! A stabiliser chain, by the Schreier–Sims algorithm, that remembers how each part was made.
//!
//! Every element is uniquely u(k-1, cₖ₋₁)⋯u(0, c₀), where u(i, c) takes base point i to point c of
//! its orbit under the stabiliser of the earlier ones. The cᵢ are the element's coordinates. The
//! strong generators are called letters, and each u(i, c) is a positive word in them.

use crate::control::{self, Limit};
use crate::integer::Int;
use smallvec::SmallVec;
use std::iter::once;
use std::ops::RangeInclusive;

pub(crate) type Permutation = Vec<u32>;
pub(crate) type Coordinates = SmallVec<[usize; 8]>;

pub(crate) struct Chain {
    degree: usize,
    /// The given generators, then one letter for each definition.
    letters: Vec<Permutation>,
    /// Positive words (a, b) that define a letter as a·b⁻¹.
    pub definitions: Vec<(Vec<usize>, Vec<usize>)>,
    levels: Vec<Level>,
    /// For each letter but the identity, the levels that need it as a generator. It moves the base
    /// point of the last, and was made from generators of those before the first.
    needed: Vec<Option<RangeInclusive<usize>>>,
}

struct Level {
    orbit: Vec<u32>,
    /// For each point, its place in the orbit.
    places: Vec<Option<u32>>,
    /// For each place, the earlier place and the letter that lead to it.
    tree: Vec<(usize, usize)>,
    transversal: Vec<Permutation>,
    inverses: Vec<Permutation>,
    /// For each place, the number of letters whose Schreier generator has been sifted.
    sifted: Vec<usize>,
}

/// The word u(level, place)·letter, whose normal form is a relation of the group. The level is the
/// length of the chain for a letter that is the identity.
#[derive(Clone, Copy)]
pub(crate) struct Rule {
    pub level: usize,
    pub place: usize,
    pub letter: usize,
}

pub(crate) fn identity(degree: usize) -> Permutation {
    (0..).take(degree).collect()
}

/// `a`, then `b`.
pub(crate) fn compose(a: &[u32], b: &[u32]) -> Permutation {
    control::tick(2 + a.len() as u64 / 16);
    a.iter().map(|&point| b[point as usize]).collect()
}

/// Replaces points by their images.
#[inline]
pub(super) fn apply(a: &[u32], points: &mut [u32]) {
    points
        .iter_mut()
        .for_each(|point| *point = a[*point as usize]);
}

pub(crate) fn invert(a: &[u32]) -> Permutation {
    control::spend(2 + a.len() as u64 / 8);
    let mut inverse = a.to_vec();
    for (point, &image) in (0..).zip(a) {
        inverse[image as usize] = point;
    }
    inverse
}

/// In ascending order.
pub(crate) fn cycle_lengths(a: &[u32]) -> Vec<usize> {
    control::tick(4 + a.len() as u64 / 8);
    let (mut seen, mut lengths) = (vec![false; a.len()], Vec::new());
    for start in 0..a.len() {
        let (mut point, mut length) = (start, 0);
        while !std::mem::replace(&mut seen[point], true) {
            (point, length) = (a[point] as usize, length + 1);
        }
        lengths.extend(Some(length).filter(|&length| length > 0));
    }
    lengths.sort_unstable();
    lengths
}

/// If a chain of many points could be so long that it pays to know, the order of the symmetric or
/// the alternating group on the points that move. A chain of that order is complete.
fn greatest_order(degree: usize, generators: &[Permutation]) -> Option<Int> {
    let moves = |point: &u32| generators.iter().any(|x| x[*point as usize] != *point);
    let moved =
        Some((0..).take(degree).filter(moves).count()).filter(|n| (16..1000).contains(n))?;
    let even = generators
        .iter()
        .all(|x| (degree - cycle_lengths(x).len()) % 2 == 0);
    Some(Int::product(
        (2 + usize::from(even)..=moved).map(Int::from_usize),
    ))
}

impl Chain {
    /// The generators must be permutations of `0..degree`.
    pub fn new(degree: usize, generators: &[Permutation]) -> Chain {
        let mut chain = Chain {
            degree,
            letters: Vec::new(),
            definitions: Vec::new(),
            levels: Vec::new(),
            needed: Vec::new(),
        };
        generators
            .iter()
            .for_each(|g| chain.add_letter(g.clone(), 0));
        (0..chain.len()).for_each(|i| chain.grow_orbit(i));
        let mut unfinished = chain.len();
        let greatest = greatest_order(degree, generators);
        while unfinished > 0
            && greatest
                .as_ref()
                .is_none_or(|order| chain.order() != *order)
        {
            unfinished = chain.sift_schreier_generators(unfinished - 1);
        }
        chain
    }

    /// `first` is the first level whose generators do not yield the letter.
    fn add_letter(&mut self, letter: Permutation, first: usize) {
        control::tick_memory(4 * self.degree);
        let moves = |point: &u32| letter[*point as usize] != *point;
        let last = self.levels.iter().position(|level| moves(&level.orbit[0]));
        let moved = (0..).take(self.degree).find(moves);
        self.needed
            .push(moved.map(|_| first..=last.unwrap_or(self.len())));
        self.letters.push(letter);
        if let Some(base) = moved.filter(|_| last.is_none()) {
            control::tick_memory(16 * self.degree);
            let identity = identity(self.degree);
            let mut places = vec![None; self.degree];
            places[base as usize] = Some(0);
            self.levels.push(Level {
                orbit: vec![base],
                places,
                tree: vec![(0, usize::MAX)],
                transversal: vec![identity.clone()],
                inverses: vec![identity],
                sifted: vec![0],
            });
        }
    }

    fn grow_orbit(&mut self, i: usize) {
        let letters: Vec<usize> = self.letters_of(i).collect();
        control::tick((self.letters.len() + letters.len() * self.size(i)) as u64 / 8);
        let level = &mut self.levels[i];
        let mut place = 0;
        while let Some(&point) = level.orbit.get(place) {
            for &letter in &letters {
                let image = self.letters[letter][point as usize];
                if level.places[image as usize].is_none() {
                    // Sixteen stored images take about the room of one point of an orbit.
                    if (level.orbit.len() * self.degree / 16) as u64 > Limit::OrbitSize.get() {
                        Limit::OrbitSize
                            .exceeded("the degree of the permutation group is too large");
                    }
                    level.places[image as usize] = u32::try_from(level.orbit.len()).ok();
                    level.orbit.push(image);
                    level.tree.push((place, letter));
                    let element = compose(&level.transversal[place], &self.letters[letter]);
                    level.inverses.push(invert(&element));
                    level.transversal.push(element);
                    level.sifted.push(0);
                    control::tick_memory(8 * self.degree);
                }
            }
            place += 1;
        }
    }

    /// Sifts what is left at level `i`, and returns how many levels are unfinished afterwards.
    fn sift_schreier_generators(&mut self, i: usize) -> usize {
        control::tick(self.size(i) as u64 / 8);
        for place in 0..self.size(i) {
            while self.levels[i].sifted[place] < self.letters.len() {
                let letter = self.levels[i].sifted[place];
                self.levels[i].sifted[place] += 1;
                if !self.is_needed(letter, i) {
                    continue;
                }
                let element = compose(&self.levels[i].transversal[place], &self.letters[letter]);
                let (coordinates, residue) = self.sift(element);
                if (0..).zip(&residue).all(|(point, &image)| point == image) {
                    continue;
                }
                let rule = Rule {
                    level: i,
                    place,
                    letter,
                };
                let definition = (self.left_side(rule), self.word(&coordinates));
                self.definitions.push(definition);
                self.add_letter(residue, i + 1);
                let reached = self.level_of(self.letters.len() - 1);
                (i + 1..=reached).for_each(|level| self.grow_orbit(level));
                return reached + 1;
            }
        }
        i
    }

    fn sift(&self, mut element: Permutation) -> (Coordinates, Permutation) {
        control::tick((self.len() / 4 + element.len() / 16) as u64);
        let mut coordinates = Coordinates::new();
        for level in &self.levels {
            let Some(place) = level.places[element[level.orbit[0] as usize] as usize] else {
                break;
            };
            coordinates.push(place as usize);
            if place != 0 {
                control::tick(1 + element.len() as u64 / 12);
                apply(&level.inverses[place as usize], &mut element);
            }
        }
        (coordinates, element)
    }

    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The number of levels.
    pub fn len(&self) -> usize {
        self.levels.len()
    }

    /// The size of a level's transversal.
    pub fn size(&self, level: usize) -> usize {
        self.levels[level].orbit.len()
    }

    pub fn order(&self) -> Int {
        Int::product((0..self.len()).map(|level| Int::from_usize(self.size(level))))
    }

    pub fn base(&self, level: usize) -> u32 {
        self.levels[level].orbit[0]
    }

    pub fn letter(&self, letter: usize) -> &[u32] {
        &self.letters[letter]
    }

    pub fn letter_count(&self) -> usize {
        self.letters.len()
    }

    pub fn generator_count(&self) -> usize {
        self.letters.len() - self.definitions.len()
    }

    /// The first level whose base point the letter moves.
    pub fn level_of(&self, letter: usize) -> usize {
        self.needed[letter]
            .as_ref()
            .map_or(self.len(), |levels| *levels.end())
    }

    /// Whether a letter is one of the few that suffice to generate the group of a level.
    pub fn is_needed(&self, letter: usize, level: usize) -> bool {
        self.needed[letter]
            .as_ref()
            .is_some_and(|levels| levels.contains(&level))
    }

    /// The letters that generate the group of a level.
    pub fn letters_of(&self, level: usize) -> impl Iterator<Item = usize> + '_ {
        (0..self.letters.len()).filter(move |&letter| self.level_of(letter) >= level)
    }

    /// The place and the letter with u(level, place) = u(level, parent)·letter, for place > 0.
    pub fn parent(&self, level: usize, place: usize) -> (usize, usize) {
        self.levels[level].tree[place]
    }

    /// The values of all letters, from those of the given ones.
    pub fn evaluate_letters<T: Clone>(
        &self,
        mut letters: Vec<T>,
        one: &T,
        times: impl Fn(&T, &T) -> T,
        inverse: impl Fn(&T) -> T,
    ) -> Vec<T> {
        for (a, b) in &self.definitions {
            let [a, b] = [a, b].map(|word| {
                let factors = word.iter().map(|&letter| &letters[letter]);
                factors.fold(one.clone(), |x, y| times(&x, y))
            });
            letters.push(times(&a, &inverse(&b)));
        }
        letters
    }

    /// The values of all u(level, place), given those of the empty word and of one more letter.
    pub fn evaluate<T: Clone>(&self, one: &T, times: impl Fn(&T, usize) -> T) -> Vec<Vec<T>> {
        let values = |level: &Level| {
            let mut values = vec![one.clone()];
            for &(parent, letter) in &level.tree[1..] {
                values.push(times(&values[parent], letter));
            }
            values
        };
        self.levels.iter().map(values).collect()
    }

    pub fn transversal_word(&self, level: usize, mut place: usize) -> Vec<usize> {
        let mut word = Vec::new();
        while place != 0 {
            let (parent, letter) = self.parent(level, place);
            word.push(letter);
            place = parent;
        }
        word.reverse();
        word
    }

    /// The normal word of the element with these coordinates.
    pub fn word(&self, coordinates: &[usize]) -> Vec<usize> {
        let factors = coordinates.iter().enumerate().rev();
        factors
            .flat_map(|(i, &c)| self.transversal_word(i, c))
            .collect()
    }

    /// With their normal forms, these are a presentation on the letters.
    pub fn rules(&self) -> Vec<Rule> {
        let mut rules = Vec::new();
        for level in 0..=self.len() {
            let size = self.levels.get(level).map_or(1, |l| l.orbit.len());
            for letter in self.letters_of(level) {
                for place in usize::from(self.level_of(letter) > level)..size {
                    let rule = Rule {
                        level,
                        place,
                        letter,
                    };
                    let normal = self.levels.get(level).is_some_and(|l| {
                        let image = self.letters[letter][l.orbit[place] as usize];
                        let reached = l.places[image as usize].expect("an orbit is closed");
                        l.tree[reached as usize] == (place, letter)
                    });
                    if !normal {
                        rules.push(rule);
                    }
                }
            }
        }
        rules
    }

    pub fn left_side(&self, rule: Rule) -> Vec<usize> {
        let mut word = self.transversal_word(rule.level, rule.place);
        word.push(rule.letter);
        word
    }

    pub fn right_side(&self, rule: Rule) -> Coordinates {
        let level = self.levels.get(rule.level);
        let first = level.map(|l| &l.transversal[rule.place][..]);
        self.coordinates_of(first.into_iter().chain(once(self.letter(rule.letter))))
    }

    /// The coordinates of a permutation, if it lies in the group.
    pub fn coordinates(&self, permutation: &[u32]) -> Option<Coordinates> {
        let (coordinates, residue) = self.sift(permutation.to_vec());
        let trivial = (0..).zip(&residue).all(|(point, &image)| point == image);
        trivial.then_some(coordinates)
    }

    /// The coordinates of a product of elements of the group, from the base points alone.
    fn coordinates_of<'a>(&self, factors: impl Iterator<Item = &'a [u32]>) -> Coordinates {
        control::tick(2 + (self.len() * self.len() / 32) as u64);
        let mut points: SmallVec<[u32; 16]> = self.levels.iter().map(|l| l.orbit[0]).collect();
        let points = &mut points[..];
        factors.for_each(|factor| apply(factor, points));
        let mut coordinates = Coordinates::from_elem(0, self.len());
        for (i, (level, c)) in self.levels.iter().zip(&mut coordinates).enumerate() {
            *c = level.places[points[i] as usize].expect("the element lies in the group") as usize;
            if *c != 0 {
                apply(&level.inverses[*c], &mut points[i + 1..]);
            }
        }
        coordinates
    }

    /// The elements of the transversals whose product has these coordinates.
    fn factors<'a>(&'a self, coordinates: &'a [usize]) -> impl Iterator<Item = &'a [u32]> {
        let present = self.levels.iter().zip(coordinates).filter(|(_, &c)| c != 0);
        present.rev().map(|(level, &c)| &level.transversal[c][..])
    }

    pub fn permutation(&self, coordinates: &[usize]) -> Permutation {
        let mut images = identity(self.degree);
        self.factors(coordinates)
            .for_each(|u| apply(u, &mut images));
        images
    }

    pub fn product(&self, a: &[usize], b: &[usize]) -> Coordinates {
        self.coordinates_of(self.factors(a).chain(self.factors(b)))
    }

    /// left·a·right, for permutations in the group.
    pub fn between(&self, left: &[u32], a: &[usize], right: &[u32]) -> Coordinates {
        self.coordinates_of(once(left).chain(self.factors(a)).chain(once(right)))
    }

    pub fn times_letter(&self, a: &[usize], letter: usize) -> Coordinates {
        self.coordinates_of(self.factors(a).chain(once(self.letter(letter))))
    }

    pub fn inverse(&self, a: &[usize]) -> Coordinates {
        let present = self.levels.iter().zip(a).filter(|(_, &c)| c != 0);
        self.coordinates_of(present.map(|(level, &c)| &level.inverses[c][..]))
    }
}
