//! Other presentations of a group, made with the public interface alone.

use crate::cases::{generators, Problem};
use crate::random::Random;
use twistconj::{Group, Homomorphism, Int, PermutationGroup, Presentation, Word};

pub fn conjugate(group: &Group, x: &[Int], y: &[Int]) -> Vec<Int> {
    let inverse = group.power(y, &Int::from(-1)).unwrap();
    group
        .multiply(&group.multiply(&inverse, x).unwrap(), y)
        .unwrap()
}

pub fn map(source: &Group, range: &Group, image: impl Fn(&[Int]) -> Vec<Int>) -> Homomorphism {
    let generators = generators(source);
    let images: Vec<_> = generators.iter().map(|h| image(h)).collect();
    Homomorphism::new(source, range, &generators, &images).unwrap()
}

pub fn grows_exponentially(group: &Group) -> bool {
    let own = generators(group);
    let far = |x, y| conjugate(group, x, &group.power(y, &Int::from(200)).unwrap());
    let huge = |x: Vec<Int>| x.iter().any(|e| e.to_i64().is_none());
    own.iter().any(|x| own.iter().any(|y| huge(far(x, y))))
}

fn word(x: &[Int], offset: usize) -> Word {
    (offset..).zip(x.iter().cloned()).collect()
}

/// Mutually inverse maps, from the old group and to it.
pub struct Isomorphism {
    pub there: Homomorphism,
    pub back: Homomorphism,
}

impl Isomorphism {
    fn new(old: &Group, new: &Group, old_generators: &[Vec<Int>]) -> Isomorphism {
        let letter = |i| new.collect(&[(i, Int::ONE)]).unwrap();
        let new_generators: Vec<_> = (0..old_generators.len()).map(letter).collect();
        Isomorphism {
            there: Homomorphism::new(old, new, old_generators, &new_generators).unwrap(),
            back: Homomorphism::new(new, old, &new_generators, old_generators).unwrap(),
        }
    }

    pub fn group(&self) -> &Group {
        self.there.range()
    }
}

impl Problem {
    pub fn moved(&self, source: &Isomorphism, range: &Isomorphism) -> Problem {
        Problem::new([0, 1].map(|i| {
            let image = |h: &[Int]| {
                range
                    .there
                    .image(&self.maps[i].image(&source.back.image(h)?)?)
            };
            map(source.group(), range.group(), |h| image(h).unwrap())
        }))
    }
}

/// A presentation along a random subnormal series, which as a rule is not normal, and in which
/// relative orders may be composite, or finite for generators of infinite order.
pub fn shuffled(group: &Group, random: &mut Random) -> Isomorphism {
    presented(
        group,
        random,
        if grows_exponentially(group) { 1 } else { 2 },
    )
}

fn presented(group: &Group, random: &mut Random, mixing: usize) -> Isomorphism {
    let (mut steps, mut term, mut refinements) = (Vec::new(), group.clone(), mixing);
    let mut moves = mixing;
    while term.order().unwrap() != Some(Int::ONE) {
        let mut candidates = generators(&term);
        for _ in 0..moves {
            let (i, j) = (
                random.below(candidates.len()),
                random.below(candidates.len()),
            );
            if i != j {
                candidates[i] = term.multiply(&candidates[i], &candidates[j]).unwrap();
                candidates.swap(i, j);
            }
        }
        let mut below = generators(&term.derived_series().unwrap()[1]);
        let index = |below: &[Vec<Int>]| term.index(&term.subgroup(below).unwrap()).unwrap();
        while index(&below) != Some(Int::ONE) {
            below.push(candidates.pop().unwrap());
        }
        let generator = below.pop().unwrap();
        if index(&below).is_none() && refinements > 0 && random.below(4) == 0 {
            refinements -= 1;
            below.push(term.power(&generator, &Int::from(2)).unwrap());
        }
        let order = index(&below).unwrap_or(Int::ZERO);
        // A finite relative order, for an element that acts hyperbolically, makes normal forms huge.
        if moves > 0 && order != Int::ZERO && mixing == 1 {
            moves -= 1;
            continue;
        }
        moves = mixing;
        let cyclic = Group::new(&Presentation::new(vec![order.clone()]).unwrap()).unwrap();
        let mut images = vec![vec![Int::ZERO]; below.len()];
        images.push(vec![Int::ONE]);
        let next = term.subgroup(&below).unwrap();
        below.push(generator.clone());
        steps.push((
            generator,
            order,
            Homomorphism::new(&term, &cyclic, &below, &images).unwrap(),
        ));
        term = next;
    }

    let express = |mut x: Vec<Int>, from: usize| {
        let exponent = |(generator, _, projection): &(Vec<Int>, Int, Homomorphism)| {
            let exponent = projection.image(&x).unwrap().remove(0);
            x = group
                .multiply(&group.power(generator, &-&exponent).unwrap(), &x)
                .unwrap();
            exponent
        };
        word(
            &steps[from..].iter().map(exponent).collect::<Vec<_>>(),
            from,
        )
    };
    let mut presentation = Presentation::new(steps.iter().map(|s| s.1.clone()).collect()).unwrap();
    for (i, (x, order, _)) in steps.iter().enumerate() {
        if *order != Int::ZERO {
            presentation
                .set_power(i, express(group.power(x, order).unwrap(), i + 1))
                .unwrap();
        }
        for (j, (y, ..)) in steps.iter().enumerate().skip(i + 1) {
            presentation
                .set_conjugate(j, i, express(conjugate(group, y, x), i + 1))
                .unwrap();
        }
    }
    let old: Vec<_> = steps.iter().map(|step| step.0.clone()).collect();
    Isomorphism::new(group, &Group::new(&presentation).unwrap(), &old)
}

/// The least normal subgroup that contains `elements`.
pub fn normal_closure(group: &Group, mut elements: Vec<Vec<Int>>) -> Group {
    loop {
        let closure = group.subgroup(&elements).unwrap();
        elements = generators(&closure);
        let conjugates = |y: Vec<Int>| {
            generators(&closure)
                .into_iter()
                .map(move |x| conjugate(group, &x, &y))
        };
        let known = elements.len();
        elements.extend(
            generators(group)
                .into_iter()
                .flat_map(conjugates)
                .filter(|x| !closure.contains(x).unwrap()),
        );
        if elements.len() == known {
            return closure;
        }
    }
}

/// The group as an extension of a random normal subgroup of small index, as a rule not split.
pub fn as_extension(group: &Group, random: &mut Random) -> Isomorphism {
    let own = generators(group);
    let exponent = Int::from([2, 3, 6][random.below(3)]);
    let mut elements: Vec<_> = own
        .iter()
        .map(|x| group.power(x, &exponent).unwrap())
        .collect();
    let normal = loop {
        let normal = normal_closure(group, elements.clone());
        if group
            .index(&normal)
            .unwrap()
            .is_some_and(|index| index <= Int::from(48))
        {
            break normal;
        }
        elements.push(own[own.len() - 1 - random.below(own.len())].clone());
    };

    let (mut cosets, mut permutations) = (
        vec![vec![Int::ZERO; group.element_length()]],
        vec![Vec::new(); own.len()],
    );
    let mut next = 0;
    while let Some(x) = cosets.get(next).cloned() {
        for (generator, permutation) in own.iter().zip(&mut permutations) {
            let image = group.multiply(&x, generator).unwrap();
            let inverse = group.power(&image, &Int::from(-1)).unwrap();
            let same = |y: &Vec<Int>| {
                normal
                    .contains(&group.multiply(y, &inverse).unwrap())
                    .unwrap()
            };
            let position = cosets.iter().position(same);
            permutation.push(position.unwrap_or(cosets.len()) as u32);
            cosets.extend(position.is_none().then_some(image));
        }
        next += 1;
    }
    let quotient = PermutationGroup::new(cosets.len(), &permutations).unwrap();

    let inner = presented(&normal, random, 0);
    let inner_generators: Vec<_> = generators(inner.group())
        .iter()
        .map(|n| inner.back.image(n).unwrap())
        .collect();
    let value = |letters: &[Vec<Int>], word: &Word| {
        let times =
            |x: Vec<Int>, (i, e): &(usize, Int)| group.multiply(&x, &group.power(&letters[*i], e)?);
        word.iter().try_fold(cosets[0].clone(), times).unwrap()
    };
    let mut letters = own.clone();
    for definition in quotient.definitions().unwrap() {
        letters.push(value(&letters, &definition));
    }
    let inside = |x: Vec<Int>| inner.there.image(&x).unwrap();
    let tails: Vec<_> = quotient
        .relators()
        .unwrap()
        .iter()
        .map(|r| inside(value(&letters, r)))
        .collect();
    let action = |x: &Vec<Int>| {
        inner_generators
            .iter()
            .map(|n| inside(conjugate(group, n, x)))
            .collect()
    };
    let action: Vec<_> = own.iter().map(action).collect();
    let extension = Group::extension(inner.group(), &quotient, &action, Some(&tails)).unwrap();
    Isomorphism::new(group, &extension, &[own, inner_generators].concat())
}

/// The direct product of two groups of presentations.
fn direct_product(a: &Group, b: &Group) -> Group {
    let mut orders = Vec::new();
    for group in [a, b] {
        let own = generators(group);
        let tail = |i: usize| group.subgroup(&own[i..]).unwrap();
        orders.extend(
            (0..own.len()).map(|i| tail(i).index(&tail(i + 1)).unwrap().unwrap_or(Int::ZERO)),
        );
    }
    let mut presentation = Presentation::new(orders.clone()).unwrap();
    for (group, offset) in [(a, 0), (b, a.element_length())] {
        let own = generators(group);
        for (i, x) in own.iter().enumerate() {
            let below = |y: Vec<Int>| word(&y[i + 1..], offset + i + 1);
            if orders[offset + i] != Int::ZERO {
                let power = group.power(x, &orders[offset + i]).unwrap();
                presentation.set_power(offset + i, below(power)).unwrap();
            }
            for (j, y) in own.iter().enumerate().skip(i + 1) {
                presentation
                    .set_conjugate(offset + j, offset + i, below(conjugate(group, y, x)))
                    .unwrap();
            }
        }
    }
    Group::new(&presentation).unwrap()
}

impl Problem {
    pub fn times(&self, other: &Problem) -> Problem {
        let range = direct_product(self.range(), other.range());
        let source = direct_product(self.source(), other.source());
        Problem::new([0, 1].map(|i| {
            map(&source, &range, |h| {
                let (first, second) = h.split_at(self.source().element_length());
                [
                    self.maps[i].image(first).unwrap(),
                    other.maps[i].image(second).unwrap(),
                ]
                .concat()
            })
        }))
    }
}
