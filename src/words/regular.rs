//! From the regular action of a finite group, a faithful action on few points.
//!
//! The cosets of a larger subgroup are blocks in the action on those of a smaller one. Subgroups grow
//! by blocks as far as they can without containing the kernel so far, and each cuts that kernel down.
//! The kernel is listed, so the action is known to be faithful when it ends.

use super::parts::Parts;
use crate::control;
use crate::finite::Permutation;
use crate::integer::random::Random;

/// The searches for one subgroup, and the elements among which each picks its first.
const STARTS: usize = 8;
const SAMPLES: usize = 12;

/// The element that takes 0 to a point is known by that point.
struct Regular<'a> {
    generators: &'a [Permutation],
    /// The earlier point and the generator that lead to each point but 0.
    tree: Vec<(u32, u32)>,
    /// The points but 0, each after the earlier one.
    order: Vec<u32>,
}

/// The action on the cosets of a subgroup, which is the coset 0.
struct Action {
    generators: Vec<Permutation>,
    /// An element of each coset.
    members: Vec<u32>,
    /// Words that generate the subgroup.
    subgroup: Vec<Vec<u32>>,
}

fn follow(generators: &[Permutation], word: &[u32], point: u32) -> u32 {
    control::tick(1 + word.len() as u64 / 6);
    let step = |point: u32, &g: &u32| generators[g as usize][point as usize];
    word.iter().fold(point, step)
}

impl Action {
    fn degree(&self) -> usize {
        self.members.len()
    }

    /// The finest blocks in which 0 and a point lie together, and their number (Atkinson).
    fn blocks(&self, point: u32) -> (Parts, usize) {
        let mut parts = Parts::new(self.degree());
        let (mut joined, mut next) = (Vec::from_iter(parts.join(0, point)), 0);
        while let Some(&[a, b]) = joined.get(next) {
            control::tick(1 + self.generators.len() as u64 / 3);
            for x in &self.generators {
                joined.extend(parts.join(x[a as usize], x[b as usize]));
            }
            next += 1;
        }
        (parts, self.degree() - joined.len())
    }

    /// The action on the blocks of a point, to which the word leads.
    fn coarsened(&self, point: u32, word: Vec<u32>) -> Action {
        let (mut parts, mut numbers, mut firsts) = (self.blocks(point).0, Vec::new(), Vec::new());
        for point in (0..).take(self.degree()) {
            control::tick(1);
            let least = parts.least(point) as usize;
            let number = numbers.get(least).copied().unwrap_or_else(|| {
                firsts.push(least);
                firsts.len() as u32 - 1
            });
            numbers.push(number);
        }
        let image = |x: &Permutation| firsts.iter().map(|&c| numbers[x[c] as usize]).collect();
        Action {
            generators: self.generators.iter().map(image).collect(),
            members: firsts.iter().map(|&c| self.members[c]).collect(),
            subgroup: self.subgroup.iter().cloned().chain([word]).collect(),
        }
    }

    /// A point of each orbit of the subgroup but 0. Those of short orbits, which are the likeliest
    /// to lie in a small block, come first.
    fn suborbits(&self, random: &mut Random) -> Vec<u32> {
        let (mut parts, mut sizes) = (Parts::new(self.degree()), vec![0; self.degree()]);
        let points = (0..).take(self.degree());
        for word in &self.subgroup {
            for point in points.clone() {
                parts.join(point, follow(&self.generators, word, point));
            }
        }
        for point in points.clone() {
            sizes[parts.least(point) as usize] += 1;
        }
        let mut firsts = Vec::from_iter(points.skip(1).filter(|&c| sizes[c as usize] > 0));
        firsts.sort_by_cached_key(|&c| (sizes[c as usize], random.below(1 << 30)));
        firsts
    }
}

impl Regular<'_> {
    fn new(generators: &[Permutation]) -> Regular<'_> {
        let size = generators[0].len();
        let (mut tree, mut order, mut next) = (vec![(u32::MAX, 0); size], vec![0], 0);
        tree[0].0 = 0;
        while let Some(&point) = order.get(next) {
            control::tick(1 + generators.len() as u64 / 4);
            for (g, x) in (0..).zip(generators) {
                let image = x[point as usize];
                if tree[image as usize].0 == u32::MAX {
                    tree[image as usize] = (point, g);
                    order.push(image);
                }
            }
            next += 1;
        }
        assert_eq!(order.len(), size, "the action is transitive");
        order.remove(0);
        Regular {
            generators,
            tree,
            order,
        }
    }

    fn word(&self, mut point: u32) -> Vec<u32> {
        let mut word = Vec::new();
        while point != 0 {
            word.push(self.tree[point as usize].1);
            point = self.tree[point as usize].0;
        }
        control::tick(4 + word.len() as u64 / 4);
        word.reverse();
        word
    }

    /// Where each element takes a point of another action.
    fn images(&self, action: &Action, start: u32) -> Vec<u32> {
        control::tick(1 + self.tree.len() as u64 / 4);
        let mut images = vec![start; self.tree.len()];
        for &x in &self.order {
            let (earlier, g) = self.tree[x as usize];
            images[x as usize] = action.generators[g as usize][images[earlier as usize] as usize];
        }
        images
    }

    /// A random element of great order whose powers are not all of the kernel.
    fn element(&self, kernel: &[u32], random: &mut Random) -> Option<u32> {
        let sample = |_| {
            let word = self.word(random.below(self.tree.len()) as u32);
            let next = |&x: &u32| Some(follow(self.generators, &word, x)).filter(|&y| y != 0);
            let powers = Vec::from_iter(std::iter::successors(Some(0), next));
            let misses = |&step: &usize| {
                let own = powers.iter().step_by(step);
                control::tick(own.len() as u64);
                own.filter(|x| kernel.binary_search(x).is_ok()).count() < kernel.len()
            };
            let mut steps = (1..powers.len()).filter(|step| powers.len() % step == 0);
            steps.find(misses).map(|k| (powers.len() / k, powers[k]))
        };
        let mut samples = Vec::from_iter((0..SAMPLES).filter_map(sample));
        samples.sort_unstable();
        samples.drain(..samples.len() / 2);
        (!samples.is_empty()).then(|| samples[random.below(samples.len())].1)
    }

    /// The action on the cosets of a large subgroup that does not contain the kernel.
    fn action(&self, kernel: &[u32], random: &mut Random) -> Action {
        let size = self.tree.len();
        let mut action = Action {
            generators: self.generators.to_vec(),
            members: (0..).take(size).collect(),
            subgroup: Vec::new(),
        };
        let mut next = self.element(kernel, random);
        while let Some(point) = next {
            action = action.coarsened(point, self.word(action.members[point as usize]));
            let cosets = self.images(&action, 0);
            let degree = |point: u32| {
                let (mut parts, degree) = action.blocks(point);
                let outside = |&x: &u32| parts.least(cosets[x as usize]) != 0;
                (degree > 1 && kernel.iter().any(outside)).then_some((degree, point))
            };
            // These trials cost a few passes over the group.
            let trials = action.suborbits(random).into_iter();
            let trials = trials.take(2 * size / action.degree());
            next = trials.filter_map(degree).min().map(|best| best.1);
        }
        action
    }
}

/// The generators, of which there must be one, on as few points as are found, unless that is more
/// than `most`.
pub(super) fn faithful_action(generators: &[Permutation], most: usize) -> Option<Vec<Permutation>> {
    let (regular, size, mut random) = (Regular::new(generators), generators[0].len(), Random(0));
    let (mut kernel, mut all) = (
        Vec::from_iter((0..).take(size)),
        vec![vec![]; generators.len()],
    );
    while kernel.len() > 1 {
        let mut action = regular.action(&kernel, &mut random);
        for _ in 1..STARTS {
            // A stabiliser chain costs the square of the degree.
            if action.degree().saturating_pow(2) > size {
                let other = regular.action(&kernel, &mut random);
                action = std::cmp::min_by_key(action, other, Action::degree);
            }
        }
        let offset = all[0].len();
        (offset + action.degree() <= most).then_some(())?;
        for (x, own) in all.iter_mut().zip(&action.generators) {
            x.extend(own.iter().map(|point| point + offset as u32));
        }
        let cosets = regular.images(&action, 0);
        kernel.retain(|&x| {
            let fixes = |word: Vec<u32>| {
                let mut points = (0..).take(action.degree());
                points.all(|c| follow(&action.generators, &word, c) == c)
            };
            cosets[x as usize] == 0 && fixes(regular.word(x))
        });
    }
    Some(all)
}
