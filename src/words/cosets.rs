//! A subgroup of finite index, by the action on its cosets, and its presentation after Reidemeister
//! and Schreier.

use super::letters::{generator, letter, period, tick_letters, Letter, Letters, Relators};
use super::solution::Solution;
use crate::finite::{invert, Permutation};

pub(super) struct Cosets {
    /// The action of each letter, which is transitive. The subgroup fixes 0.
    action: Vec<Permutation>,
    /// By generator and coset: the Schreier generator, or none for an edge of the spanning tree.
    edges: Vec<Vec<Option<usize>>>,
}

impl Cosets {
    /// From the action of the generators, of which there must be one.
    pub fn new(generators: Vec<Permutation>) -> Cosets {
        let index = generators[0].len();
        tick_letters(8 * (4 + index) * generators.len());
        let mut edges = vec![vec![Some(0); index]; generators.len()];
        let action = Vec::from_iter(generators.into_iter().flat_map(|x| {
            let inverse = invert(&x);
            [x, inverse]
        }));
        let (mut reached, mut queue, mut next) = (vec![false; index], vec![0], 0);
        reached[0] = true;
        while let Some(&c) = queue.get(next) {
            for (x, images) in action.iter().enumerate() {
                let d = images[c] as usize;
                if !std::mem::replace(&mut reached[d], true) {
                    edges[x / 2][[c, d][x % 2]] = None;
                    queue.push(d);
                }
            }
            next += 1;
        }
        assert_eq!(queue.len(), index, "the action is transitive");
        let numbered = edges.iter_mut().flatten().flatten().enumerate();
        numbered.for_each(|(number, edge)| *edge = number);
        Cosets { action, edges }
    }

    /// Of the kernel of a map onto the integers modulo `order`.
    pub fn cyclic(character: &[i64], order: i64) -> Cosets {
        let shift = |k: &i64| (0..order).map(|c| ((c + k) % order) as u32).collect();
        Cosets::new(character.iter().map(shift).collect())
    }

    pub fn index(&self) -> usize {
        self.action[0].len()
    }

    /// Follows a word from a coset to the one that it returns, and notes the Schreier generators.
    fn trace(&self, word: &[Letter], mut c: usize, path: &mut Letters) -> usize {
        tick_letters(word.len());
        for &x in word {
            let d = self.action[x as usize][c] as usize;
            let edge = self.edges[generator(x)][[c, d][x as usize % 2]];
            path.extend(edge.map(|s| letter(s) ^ (x & 1)));
            c = d;
        }
        c
    }

    /// The presentation of the subgroup.
    pub fn rewrite(&self, relators: &Relators) -> Relators {
        let mut words = Vec::new();
        for word in &relators.words {
            // Starts within one cycle of a root give conjugate relators.
            let mut done = vec![false; self.index()];
            let root = period(word);
            for start in 0..self.index() {
                if !done[start] {
                    let (mut path, mut c) = (Letters::new(), start);
                    for part in word.chunks(root) {
                        done[c] = true;
                        c = self.trace(part, c, &mut path);
                    }
                    assert_eq!(c, start, "the relators act trivially");
                    words.push(path);
                }
            }
        }
        Relators::new(self.index() * (relators.count - 1) + 1, words)
    }

    /// From a solution of the subgroup's presentation, one of the group's.
    pub fn induce(&self, subgroup: &Solution) -> Solution {
        let one = subgroup.value(&[]);
        let entry = |g: usize, c: usize| {
            let value = self.edges[g][c].map_or(&one, |s| &subgroup.values[s]);
            (self.action[2 * g][c] as usize, &value[..])
        };
        subgroup.induced(self.edges.len(), self.index(), entry)
    }
}
