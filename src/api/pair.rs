//! The questions about two maps.

mod short;

use super::{Elements, Group, Homomorphism};
use crate::control::{cached, guard};
use crate::error::{Error, Result};
use crate::integer::Int;
use crate::lattice::Vector;
use crate::twisted::{
    common_stabiliser, common_witness, list, reidemeister_number, Condition, Leaves, Node, Problem,
    Stabiliser, Tree,
};
use std::sync::{Arc, OnceLock};

/// Two maps H → G, and the action g·h = hom1(h)⁻¹ g hom2(h), whose orbits are the Reidemeister
/// classes. Clones share what has been computed, also between threads.
///
/// Where a function takes `meeting`, that is a normal subgroup of G. Only the classes that meet it
/// are then considered, and their representatives lie in it.
#[derive(Clone)]
pub struct Pair(Arc<Shared>);

struct Shared {
    maps: [Homomorphism; 2],
    problem: Arc<Problem>,
    tree: Tree,
    number: OnceLock<Option<Int>>,
}

impl Pair {
    /// The sources must be equal subgroups of one [`Group`], and so must the ranges.
    pub fn new(hom1: &Homomorphism, hom2: &Homomorphism) -> Result<Pair> {
        guard(|| {
            let (source, range) = (hom1.source(), hom1.range());
            let hom2 = hom2.between(source, range)?;
            let problem = Arc::new(Problem {
                source: source.model().layered.clone(),
                range: range.model().layered.clone(),
                phi: hom1.map.clone(),
                psi: hom2.map.clone(),
            });
            Ok(Pair(Arc::new(Shared {
                tree: Tree::of(&problem, problem.source.whole()),
                maps: [hom1.clone(), hom2],
                problem,
                number: OnceLock::new(),
            })))
        })
    }

    /// The number of classes, or `None` if infinite. They are not listed to be counted.
    pub fn reidemeister_number(&self, meeting: Option<&Group>) -> Result<Option<Int>> {
        guard(|| Ok(self.number(&self.root(meeting)?)))
    }

    /// One element of each class, or `None` if there are infinitely many: the identity, then the rest
    /// by descending coordinates, which is GAP's order of pcp elements. Without `meeting` they are
    /// the canonical representatives.
    pub fn representatives(&self, meeting: Option<&Group>) -> Result<Option<Elements>> {
        guard(|| {
            let (root, model) = (self.root(meeting)?, self.range().model());
            let leaves = list(&root, || self.number(&root), model);
            Ok(leaves.map(|(length, flat)| Elements::sorted(length, flat)))
        })
    }

    /// The same representatives one by one, the identity first, in memory that does not grow with
    /// their number. `None` if there are infinitely many.
    pub fn classes(&self, meeting: Option<&Group>) -> Result<Option<Classes>> {
        guard(|| {
            let root = self.root(meeting)?;
            let finite = self.0.problem.range.is_finite() || self.number(&root).is_some();
            Ok(finite.then(|| Classes {
                range: self.range().clone(),
                leaves: Leaves::new(root),
            }))
        })
    }

    /// An element of the class of `g` that depends on the class alone, whether or not there are
    /// finitely many. That of the identity is the identity.
    pub fn canonical_representative(&self, g: &[Int]) -> Result<Vec<Int>> {
        guard(|| {
            let canonical = self.0.tree.canonical(&self.range().import(g)?);
            Ok(self.range().model().export_owned(canonical).into_vec())
        })
    }

    /// An h with g1·h = g2, reduced modulo the stabiliser, or `None` if there is none.
    pub fn witness(&self, g1: &[Int], g2: &[Int]) -> Result<Option<Vec<Int>>> {
        guard(|| {
            let (g1, g2) = (self.range().import(g1)?, self.range().import(g2)?);
            if g1 == g2 {
                return Ok(Some(self.source().presented().one().into_vec()));
            }
            let witness = self.0.tree.witness(&g1, &g2);
            Ok(witness.map(|h| self.source().model().export_owned(h).into_vec()))
        })
    }

    /// Whether there is a witness. This can be decided where every witness is too large to write.
    pub fn are_conjugate(&self, g1: &[Int], g2: &[Int]) -> Result<bool> {
        guard(|| {
            let (g1, g2) = (self.range().import(g1)?, self.range().import(g2)?);
            Ok(g1 == g2 || self.0.tree.connects(&g1, &g2))
        })
    }

    /// One h that is a witness for each `(pair, g1, g2)`, or `None` if there is none. The sources
    /// must be equal; the ranges need not be.
    pub fn common_witness(problems: &[(&Pair, &[Int], &[Int])]) -> Result<Option<Vec<Int>>> {
        guard(|| {
            let source = problems.first().ok_or_else(no_problem)?.0.source();
            let problems = Pair::import_problems(source, problems)?;
            if problems.iter().all(|(_, [g1, g2])| g1 == g2) {
                return Ok(Some(source.presented().one().into_vec()));
            }
            let conditions =
                (problems.iter()).map(|(pair, ends)| Condition(&pair.0.tree, ends.clone()));
            let witness = common_witness(&conditions.collect::<Vec<_>>());
            Ok(witness.map(|h| source.model().export_owned(h).into_vec()))
        })
    }

    /// The elements of H that fix `g`. For the identity, this is the coincidence group.
    pub fn stabiliser(&self, g: &[Int]) -> Result<Group> {
        guard(|| {
            let stabiliser = self.0.tree.final_stabiliser(&self.range().import(g)?);
            Ok(self.source().export_stabiliser(stabiliser))
        })
    }

    /// The two maps.
    pub fn maps(&self) -> &[Homomorphism; 2] {
        &self.0.maps
    }

    /// The stabiliser of each point under its pair, in the models. The pairs have the same handles
    /// as sources. `None` if there are no points.
    pub(super) fn common_stabiliser<'a>(
        points: impl Iterator<Item = (&'a Pair, &'a [Int])>,
    ) -> Option<Stabiliser> {
        let mut points = points.map(|(pair, g)| (&pair.0.tree, g)).peekable();
        points.peek()?;
        Some(common_stabiliser(points))
    }

    fn source(&self) -> &Group {
        self.0.maps[0].source()
    }

    fn range(&self) -> &Group {
        self.0.maps[0].range()
    }

    fn import_problems(
        source: &Group,
        problems: &[(&Pair, &[Int], &[Int])],
    ) -> Result<Vec<(Pair, [Vector; 2])>> {
        problems.first().ok_or_else(no_problem)?;
        let import = |&(pair, g1, g2): &(&Pair, &[Int], &[Int])| {
            let pair = pair.with_source(source)?;
            let ends = [pair.range().import(g1)?, pair.range().import(g2)?];
            Ok((pair, ends))
        };
        problems.iter().map(import).collect()
    }

    fn with_source(&self, source: &Group) -> Result<Pair> {
        if self.source().is(source) {
            return Ok(self.clone());
        }
        Pair::new(
            &self.0.maps[0].between(source, self.range())?,
            &self.0.maps[1],
        )
    }

    pub(super) fn root(&self, meeting: Option<&Group>) -> Result<Arc<Node>> {
        let range = self.range();
        let Some(normal) = meeting.filter(|normal| !normal.is(range)) else {
            return Ok(self.0.tree.root.clone());
        };
        if !range.includes(normal) {
            return Err(Error::DifferentGroups(
                "the subgroup does not lie in the range".into(),
            ));
        }
        if normal.includes(range) {
            return Ok(self.0.tree.root.clone());
        }
        range.expect_normalises(normal)?;
        let subgroup = range.model().import_subgroup(normal.as_subgroup());
        Ok(Arc::new(Node::root_meeting(
            &self.0.problem,
            Arc::new(subgroup),
        )))
    }

    fn number(&self, root: &Arc<Node>) -> Option<Int> {
        let compute = || reidemeister_number(root, [self.source().model(), self.range().model()]);
        if Arc::ptr_eq(root, &self.0.tree.root) {
            cached(&self.0.number, compute).clone()
        } else {
            compute()
        }
    }
}

fn no_problem() -> Error {
    Error::InvalidArgument("there must be at least one problem".into())
}

/// The iterator of [`Pair::classes`]. After an error such as [`Error::Cancelled`] it can go on where
/// it was.
pub struct Classes {
    range: Group,
    leaves: Leaves,
}

impl Classes {
    /// Writes the next representative into a buffer, or returns `false` after the last. After an
    /// error the buffer holds nothing of use.
    pub fn next_into(&mut self, representative: &mut Vec<Int>) -> Result<bool> {
        guard(|| Ok(self.leaves.next(self.range.model(), representative)))
    }
}

impl Iterator for Classes {
    type Item = Result<Vec<Int>>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut representative = Vec::new();
        let found = self.next_into(&mut representative);
        found
            .map(|found| found.then_some(representative))
            .transpose()
    }
}
