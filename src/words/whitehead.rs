//! Automorphisms of the free group that shorten the relators.
//!
//! Join x to y⁻¹ for each two neighbours x·y in a relator. Let A be a set of letters with a but not
//! a⁻¹. Putting a behind the other letters of A changes the length by the number of edges that leave
//! A, less the degree of a. So the best A is a least cut between a and a⁻¹.

use super::letters::{tick_letters, Letter, Relators};
use crate::control;

/// With more generators the graph is not searched.
const MOST_GENERATORS: usize = 40;

/// The side of `source` in a least cut that parts it from its inverse, and the edges that this saves.
fn least_cut(edges: &[Vec<usize>], source: usize) -> (usize, Vec<bool>) {
    let (n, sink, mut room) = (edges.len(), source ^ 1, edges.to_vec());
    control::tick((4 * n + n * n / 8) as u64);
    let (mut parents, mut queue) = (vec![None; n], Vec::with_capacity(n));
    loop {
        parents.fill(None);
        parents[source] = Some(source);
        queue.clear();
        queue.push(source);
        let mut next = 0;
        while let Some(&x) = queue.get(next).filter(|_| parents[sink].is_none()) {
            for y in 0..n {
                if room[x][y] > 0 && parents[y].is_none() {
                    parents[y] = Some(x);
                    queue.push(y);
                }
            }
            next += 1;
        }
        control::tick((2 + next * n / 6) as u64);
        let edge = |y: usize| parents[y].filter(|_| y != source).map(|x| (x, y));
        let path = || std::iter::successors(edge(sink), |&(x, _)| edge(x));
        let Some(flow) = path().map(|(x, y)| room[x][y]).min() else {
            let side = parents.iter().map(Option::is_some).collect();
            return (room[source].iter().sum(), side);
        };
        for (x, y) in path() {
            room[x][y] -= flow;
            room[y][x] += flow;
        }
    }
}

/// The letter a and the set A that shorten the relators most, if any do.
pub(super) fn shortening(relators: &Relators) -> Option<(Letter, Vec<bool>)> {
    let n = Some(2 * relators.count).filter(|&n| n <= 2 * MOST_GENERATORS)?;
    let mut edges = vec![vec![0; n]; n];
    for word in &relators.words {
        tick_letters(word.len());
        for (&x, &y) in word.iter().zip(word.iter().cycle().skip(1)) {
            edges[x as usize][y as usize ^ 1] += 1;
            edges[y as usize ^ 1][x as usize] += 1;
        }
    }
    let cuts = (0..n).step_by(2).map(|a| (a, least_cut(&edges, a)));
    let (a, (saved, side)) = cuts.max_by_key(|(_, cut)| cut.0)?;
    (saved > 0).then_some((a as Letter, side))
}
