//! Several conditions g·h = g′ on one h. Each is solved in the stabiliser that the earlier ones left.
//!
//! A condition that meets a long orbit waits until the others have made that stabiliser smaller.
//! Two that wait imply more: under the same maps, ψ(h) conjugates g₁⁻¹g₂ to g₁′⁻¹g₂′, and with φ = ψ
//! each g to g′, and so it conjugates their commutators too. Those lie deeper, where less is
//! translated. In O ⋊ U they turn logarithms modulo large ideals into a quotient of two numbers.

use super::{Problem, Stabiliser, Tree};
use crate::group::{Map, Subgroup};
use crate::integer::Int;
use crate::lattice::{copy, is_zero, Vector};
use crate::pcp::Arithmetic;
use std::sync::Arc;

/// That the witness takes the first element to the second. The trees are those of all of one H.
pub(crate) struct Condition<'a>(pub &'a Tree, pub [Vector; 2]);

/// An h that meets all of at least one condition, shortened modulo their common stabiliser.
pub(crate) fn common_witness(conditions: &[Condition]) -> Option<Vector> {
    if let [Condition(tree, [from, to])] = conditions {
        return tree.witness(from, to);
    }
    let (mut solutions, waiting) = Solutions::of_the_easy(conditions)?;
    for (i, Condition(tree, ends)) in waiting.iter().enumerate() {
        let tree = solutions.restricted(tree);
        solutions.advance(&tree, ends)?;
        // The stabiliser in a long orbit may be out of reach where a witness is not.
        if waiting[i + 1..].iter().all(|c| solutions.meets(c)) {
            return Some(solutions.witness);
        }
        solutions.acting = tree.stabiliser(&ends[1]);
    }
    let (source, sequence) = (conditions[0].problem().source(), &solutions.acting.sequence);
    sequence.shorten(source, &mut solutions.witness);
    Some(solutions.witness)
}

/// The common stabiliser of at least one element, each in its tree.
pub(crate) fn common_stabiliser<'a>(
    points: impl Iterator<Item = (&'a Tree, &'a [Int])>,
) -> Stabiliser {
    let conditions: Vec<_> =
        (points.map(|(tree, g)| Condition(tree, [copy(g), copy(g)]))).collect();
    let (mut solutions, waiting) = Solutions::of_the_easy(&conditions).expect("1 is a witness");
    for (i, Condition(tree, [_, g])) in waiting.iter().enumerate() {
        let stabiliser = solutions.restricted(tree).final_stabiliser(g);
        if let Stabiliser::Generated(generators, ..) = &stabiliser {
            let fixes = |c: &&Condition, h: &Vector| c.problem().act(&c.1[0], h) == c.1[0];
            let rest = &waiting[i + 1..];
            if generators.iter().all(|h| rest.iter().all(|c| fixes(c, h))) {
                return stabiliser;
            }
        }
        solutions.acting = stabiliser.subgroup();
    }
    Stabiliser::Sequenced(solutions.acting)
}

impl Condition<'_> {
    fn problem(&self) -> &Problem {
        &self.0.root.problem
    }

    fn has_maps(&self, range: &Problem, [phi, psi]: [&Map; 2]) -> bool {
        let own = self.problem();
        let agree =
            |h: &Vector| own.phi.image(h) == phi.image(h) && own.psi.image(h) == psi.image(h);
        Arc::ptr_eq(&own.range, &range.range) && own.source.whole().generators().all(agree)
    }

    /// Pairs of elements that ψ(h) conjugates, from this condition and the earlier ones.
    fn commutators(&self, earlier: &[&Condition]) -> Vec<[Vector; 2]> {
        let (problem, group) = (self.problem(), self.problem().range());
        let (phi, psi) = (&*problem.phi, &*problem.psi);
        let alike = earlier.iter().filter(|c| c.has_maps(problem, [phi, psi]));
        let mut others: Vec<[Vector; 2]> = alike.map(|c| c.1.clone()).collect();
        let mut own = self.1.clone();
        if !self.has_maps(problem, [psi, psi]) {
            let Some(base) = others.pop() else {
                return Vec::new();
            };
            for ends in others.iter_mut().chain([&mut own]) {
                *ends = [0, 1].map(|i| group.left_quotient(&base[i], &ends[i]));
            }
        }
        let commutators =
            |other: &[Vector; 2]| [0, 1].map(|i| group.commutator(&other[i], &own[i]));
        let all = others.iter().map(commutators);
        all.filter(|ends| !ends.iter().all(|x| is_zero(x)))
            .collect()
    }
}

/// The coset `witness`·`acting`.
struct Solutions {
    witness: Vector,
    acting: Arc<Subgroup>,
}

/// A condition's own tree, or one for a subgroup.
enum Restricted<'a> {
    Whole(&'a Tree),
    Proper(Tree),
}

impl std::ops::Deref for Restricted<'_> {
    type Target = Tree;

    fn deref(&self) -> &Tree {
        match self {
            Restricted::Whole(tree) => tree,
            Restricted::Proper(tree) => tree,
        }
    }
}

impl Solutions {
    /// Those of the conditions that meet no long orbit, if there are any, and the other conditions,
    /// by the number of their cells.
    fn of_the_easy<'a, 'b>(
        conditions: &'a [Condition<'b>],
    ) -> Option<(Solutions, Vec<&'a Condition<'b>>)> {
        let mut solutions = Solutions {
            witness: conditions[0].problem().source().one(),
            acting: conditions[0].0.root.stabiliser.clone(),
        };
        let mut waiting: Vec<(Int, &Condition)> = Vec::new();
        for condition in conditions {
            let before = solutions.acting.clone();
            if let Some(cells) = solutions.impose(condition)? {
                let earlier: Vec<&Condition> = waiting.iter().map(|w| w.1).collect();
                let conjugacy = Tree::of(&condition.problem().conjugacy_by_psi(), &before);
                for ends in condition.commutators(&earlier) {
                    solutions.impose(&Condition(&conjugacy, ends))?;
                }
                waiting.push((cells, condition));
            }
            if !Arc::ptr_eq(&before, &solutions.acting) {
                for (_, condition) in std::mem::take(&mut waiting).into_iter().rev() {
                    waiting.extend(solutions.impose(condition)?.map(|cells| (cells, condition)));
                }
            }
        }
        waiting.sort_by(|a, b| a.0.cmp(&b.0));
        Some((solutions, waiting.into_iter().map(|w| w.1).collect()))
    }

    fn restricted<'a>(&self, tree: &'a Tree) -> Restricted<'a> {
        match Arc::ptr_eq(&tree.root.stabiliser, &self.acting) {
            true => Restricted::Whole(tree),
            false => Restricted::Proper(Tree::of(&tree.root.problem, &self.acting)),
        }
    }

    fn meets(&self, condition: &Condition) -> bool {
        condition.problem().act(&condition.1[0], &self.witness) == condition.1[1]
    }

    /// Moves the witness within the tree's group so that it meets a condition, if that can be done.
    fn advance(&mut self, tree: &Tree, [from, to]: &[Vector; 2]) -> Option<()> {
        let problem = &tree.root.problem;
        let h = tree.witness(&problem.act(from, &self.witness), to)?;
        problem.source().multiply(&mut self.witness, &h);
        Some(())
    }

    /// Keeps the solutions of a condition, if there are any. If it meets a long orbit, this only
    /// returns the number of cells there.
    fn impose(&mut self, Condition(tree, ends): &Condition) -> Option<Option<Int>> {
        let tree = self.restricted(tree);
        let cells = tree.cells_of_long_orbit(&ends[1]);
        if cells.is_none() {
            self.advance(&tree, ends)?;
            self.acting = tree.stabiliser(&ends[1]);
        }
        Some(cells)
    }
}

impl Problem {
    /// H acting on G by conjugation, through ψ.
    fn conjugacy_by_psi(&self) -> Arc<Problem> {
        Arc::new(Problem {
            source: self.source.clone(),
            range: self.range.clone(),
            phi: self.psi.clone(),
            psi: self.psi.clone(),
        })
    }
}
