//! A breadth-first search for a witness that is a short word in given generators of H.
//!
//! Balls grow about both ends, one radius at a time, so the first word that is found is a shortest.
//! Not finding one proves nothing.

use super::Problem;
use crate::integer::Int;
use crate::lattice::{bits, Vector};
use crate::pcp::{Arithmetic, Word};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

/// One element for each problem, with the earlier point and the letter that lead to it.
type Ball = IndexMap<Vec<Vector>, Option<(usize, usize)>, FxBuildHasher>;

pub(crate) struct Balls<'a> {
    problems: Vec<&'a Problem>,
    /// Letter 2i is generator i, and 2i + 1 its inverse. For each, φ(h)⁻¹ and ψ(h) in each problem.
    letters: Vec<Vec<[Vector; 2]>>,
    balls: [Ball; 2],
    /// In each ball, the first point whose neighbours are not known.
    next: [usize; 2],
    /// The ball that is growing, and its size when it began to.
    growing: (usize, usize),
    /// The points so far, weighted by the words in their largest exponents.
    effort: usize,
}

impl<'a> Balls<'a> {
    /// The ends must differ.
    pub fn new(problems: Vec<&'a Problem>, generators: &[Vector], ends: [Vec<Vector>; 2]) -> Self {
        let sides = |h: &Vector| {
            let both = |problem: &&Problem| {
                let (group, phi, psi) = (problem.range(), &problem.phi, &problem.psi);
                let (left, right) = (phi.image(h), psi.image(h));
                let inverses = [group.inverse(&left), group.inverse(&right)];
                let [left_inverse, right_inverse] = inverses;
                ([left_inverse, right], [left, right_inverse])
            };
            <[_; 2]>::from(problems.iter().map(both).unzip::<_, _, Vec<_>, Vec<_>>())
        };
        Balls {
            letters: generators.iter().flat_map(sides).collect(),
            problems,
            balls: ends.map(|end| Ball::from_iter([(end, None)])),
            next: [0, 0],
            growing: (0, 1),
            effort: 0,
        }
    }

    /// Goes on until the balls meet, or have about so many points in all.
    pub fn grow(&mut self, effort: usize) -> Option<Word> {
        while self.effort < effort {
            if self.next[self.growing.0] == self.growing.1 {
                self.growing = (1 - self.growing.0, self.balls[1 - self.growing.0].len());
            }
            let (side, next) = (self.growing.0, self.next[self.growing.0]);
            for (letter, sides) in self.letters.iter().enumerate() {
                let (point, link) = self.balls[side].get_index(next)?;
                if link.is_some_and(|(_, last)| last == letter ^ 1) {
                    continue;
                }
                let moved =
                    |((problem, g), [left, right]): ((&&Problem, &Vector), &[Vector; 2])| {
                        let mut image = problem.range().product(left, g);
                        problem.range().multiply(&mut image, right);
                        image
                    };
                let image: Vec<Vector> = (self.problems.iter().zip(point).zip(sides))
                    .map(moved)
                    .collect();
                self.effort += 1 + image.iter().map(|g| bits(g) as usize / 64).sum::<usize>();
                let met = self.balls[1 - side].get_index_of(&image);
                let entry = self.balls[side].entry(image);
                let own = entry.index();
                entry.or_insert(Some((next, letter)));
                if let Some(other) = met {
                    return Some(self.word(if side == 0 {
                        [own, other]
                    } else {
                        [other, own]
                    }));
                }
            }
            self.next[side] += 1;
            (!self.letters.is_empty()).then_some(())?;
        }
        None
    }

    /// Through a point with these indices in the two balls.
    fn word(&self, indices: [usize; 2]) -> Word {
        let [mut letters, back] = [0, 1].map(|side| {
            let ball = &self.balls[side];
            let path = std::iter::successors(ball[indices[side]], |&(earlier, _)| ball[earlier]);
            Vec::from_iter(path.map(|(_, letter)| letter ^ side))
        });
        letters.reverse();
        letters.extend(back);
        let power = |run: &[usize]| {
            let exponent = Int::from_usize(run.len());
            (
                run[0] / 2,
                if run[0] % 2 == 0 {
                    exponent
                } else {
                    -&exponent
                },
            )
        };
        letters.chunk_by(|a, b| a == b).map(power).collect()
    }
}
