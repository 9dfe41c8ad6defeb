//! A space group as affine maps x ↦ x·A + t, in a reduced basis of its lattice.
//!
//! Let T be a free abelian normal subgroup of finite index m. If x·g = y·f for coset representatives x
//! and y and f in T, the sum of the f over all x is a cocycle, and t(g) is that divided by m. The group
//! is a space group exactly when this action is faithful, and then its lattice may be larger than T.

use super::points::{least_generators, reduced_basis};
use crate::affine::Quotient;
use crate::control::{self, Limit};
use crate::group::{derived_subgroup, Factor, Layered, Presented};
use crate::integer::Int;
use crate::lattice::{add_multiple, scaled, zero, Lattice, Matrix, Span, Vector};
use crate::pcp::{Arithmetic, Sequence};
use crate::regular::moves_everything;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;
use std::sync::Arc;

pub(crate) struct Motions {
    pub(super) group: Arc<Presented>,
    /// The point group, from the identity on, with an element above each matrix.
    pub(super) points: IndexMap<Matrix, Lift, FxBuildHasher>,
    /// Matrices other than the identity that generate the point group.
    pub generators: Vec<Matrix>,
    /// The elements that translate by the unit vectors.
    pub basis: Vec<Vector>,
    pub(super) denominator: Int,
}

pub(super) struct Lift {
    pub element: Vector,
    /// The translation part, times the denominator.
    pub shift: Vector,
}

/// The action on T ⊗ Q, in a basis of T.
struct Action {
    /// For each coset of T, from T itself on.
    cosets: Vec<(Matrix, Lift)>,
    basis: Vec<Vector>,
}

impl Action {
    /// For T the tail of the presentation from `start` on, of this `index`, unless T has torsion.
    fn new(layered: &Layered, start: usize, index: &Int) -> Option<Action> {
        let group = &*layered.group;
        let factor = Factor::new(group, &Sequence::tail(group, start), &Sequence::default());
        let relations = factor.relations(group);
        let free = Some(Quotient::new(&relations)).filter(|free| free.kernel == relations)?;
        let (n, basis) = (free.rank(), factor.elements(group, free.section()));
        let coordinates = |f: &[Int]| free.project(&factor.exponents(group, f).expect("f is in T"));

        let generators = layered.whole().generators();
        let generators: Vec<&Vector> = generators
            .filter(|g| g[..start].iter().any(|e| !e.is_zero()))
            .collect();
        let mut elements = IndexSet::<Vector, FxBuildHasher>::from_iter([group.one()]);
        // For each later coset: the earlier one and the generator that lead to it, and the f.
        let (mut shifts, mut edges) = (vec![zero(n); generators.len()], Vec::new());
        let mut next = 0;
        while let Some(x) = elements.get_index(next).cloned() {
            for (j, g) in generators.iter().enumerate() {
                let (mut y, mut f) = (group.product(&x, g), group.one());
                y[start..].swap_with_slice(&mut f[start..]);
                let f = coordinates(&f);
                add_multiple(&mut shifts[j], &Int::ONE, &f);
                if elements.insert(y) {
                    edges.push((next, j, f));
                }
            }
            next += 1;
        }

        let conjugates =
            |g: &Vector| Matrix::new(n, basis.iter().map(|b| coordinates(&group.conjugate(b, g))));
        let generators: Vec<Matrix> = generators.into_iter().map(conjugates).collect();
        let (element, shift) = (group.one(), zero(n));
        let mut cosets = vec![(Matrix::identity(n), Lift { element, shift })];
        for ((x, j, f), element) in edges.into_iter().zip(elements.into_iter().skip(1)) {
            let (linear, lift) = &cosets[x];
            let mut shift = shifts[j].clone();
            generators[j].add_image(&lift.shift, &mut shift);
            add_multiple(&mut shift, &-index, &f);
            cosets.push((linear.times(&generators[j]), Lift { element, shift }));
        }
        Some(Action { cosets, basis })
    }
}

impl Motions {
    /// For a group that is layered along the Fitting series. The error says why it is no space group.
    pub fn new(layered: &Layered) -> Result<Motions, &'static str> {
        const UNFAITHFUL: &str = "it has a non-trivial finite normal subgroup";
        let (group, start) = (&*layered.group, layered.nilpotent_start());
        let (tail, trivial) = (Sequence::tail(group, start), Sequence::default());
        let derived = derived_subgroup(group, &tail, &trivial);
        let index = layered.whole().index(group, &tail.into());
        let (Some(index), Some(order)) = (index, derived.index(group, &trivial)) else {
            return Err("it has no abelian subgroup of finite index");
        };
        let rows = &index * &Int::from_usize(layered.hirsch_length() + 1);
        if rows > Int::from_usize(Limit::OrbitSize.size()) {
            Limit::OrbitSize.exceeded(&format!("{index} affine maps would have to be stored"));
        }
        let action = order.is_one().then(|| Action::new(layered, start, &index));
        let action = action.flatten().ok_or(UNFAITHFUL)?;

        // Generators of the lattice, with their translation parts times the index.
        let n = action.basis.len();
        let own = Lattice::multiples(n, &index);
        let (mut elements, mut shifts) = (action.basis, own.rows().to_vec());
        let (mut lattice, mut points) = (own.clone(), IndexMap::<_, _, FxBuildHasher>::default());
        let (identity, mut translations) = (Matrix::identity(n), Int::ZERO);
        for (linear, lift) in action.cosets {
            if linear == identity {
                translations += &Int::ONE;
                if lattice.insert(lift.shift.clone()) {
                    elements.push(lift.element.clone());
                    shifts.push(lift.shift.clone());
                }
            }
            points.entry(linear).or_insert(lift);
        }
        if lattice.index().map(|i| &i * &translations) != own.index() {
            return Err(UNFAITHFUL);
        }

        let basis = reduced_basis(&lattice, &points.keys().collect::<Vec<_>>());
        let spans = [&shifts, &basis].map(|vectors| Span::new(vectors, &Lattice::zero(n)));
        let solve = |i: usize, v: &[Int]| spans[i].solve(v).expect("v is in the lattice");
        let rewritten = |a: &Matrix| {
            control::tick(1);
            Matrix::new(n, basis.iter().map(|b| solve(1, &a.apply(b))))
        };
        let point = |(linear, Lift { element, shift }): (Matrix, Lift)| {
            let shift = solve(1, &scaled(&index, &shift));
            (rewritten(&linear), Lift { element, shift })
        };
        let translation = |b: &Vector| group.combination(&elements, &solve(0, b), group.length());
        let points: IndexMap<_, _, _> = points.into_iter().map(point).collect();
        Ok(Motions {
            group: layered.group.clone(),
            generators: least_generators(points.keys().collect()),
            points,
            basis: basis.iter().map(translation).collect(),
            denominator: index,
        })
    }

    pub fn dimension(&self) -> usize {
        self.basis.len()
    }

    pub(super) fn translation(&self, v: &[Int]) -> Vector {
        self.group.combination(&self.basis, v, self.group.length())
    }

    /// Whether the automorphisms with this linear part have finitely many Reidemeister classes.
    pub fn is_regular(&self, linear: &Matrix) -> bool {
        self.points.keys().all(|a| moves_everything(a, linear))
    }
}
