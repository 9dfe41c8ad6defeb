//! The averaging formula, with the terms that torsion adds to it.
//!
//! Let S act on a coset X = gGᵢ with finite stabilisers. The mass of such an action is the sum over
//! its orbits of 1/|stabiliser|. Burnside's lemma says that the number of orbits is the mass of S on
//! the pairs (x, u) with x·u = x, and that is the mass of a normal subgroup T, divided by |S : T|.
//! Such a u has finite order. So the number is a sum over the T-conjugacy classes of elements u of
//! finite order, of the mass of the centraliser C_T(u) on the fixed points of u. These form a coset
//! of the centraliser of ψ(u) in Gᵢ. For Gᵢ nilpotent and T its preimage, each mass is a product of
//! determinants.
//!
//! If S is torsion-free, only u = 1 is left: S has |S : T| times fewer orbits than T.

use super::node::Stage;
use super::{Node, Problem, Scope, Tree};
use crate::affine::AffineMap;
use crate::group::{Layered, Map, Subgroup};
use crate::integer::Int;
use crate::lattice::{
    add_multiple, copy, difference, increment, is_zero, scaled, zero, Lattice, Span, Vector,
};
use crate::pcp::{Arithmetic, Sequence};
use std::collections::BTreeSet;
use std::sync::Arc;

/// The number of leaves below a node that starts a layer, if the formula applies. `affordable` says
/// how many elements of finite order are worth treating in place of so many nodes.
pub(super) fn count_by_torsion(node: &Node, affordable: impl Fn(&Int) -> usize) -> Option<Int> {
    let (problem, Stage::Layer(layer)) = (&node.problem, node.stage) else {
        return None;
    };
    let source = problem.source();
    let inner = inner_part(node);
    let index = node.stabiliser.index(source, &inner)?;
    let at = |element: Vector, acting: Arc<Subgroup>, scope: Scope| {
        Node::at(problem, layer, element, acting, scope)
    };
    let whole = Mass::of(at(node.element.clone(), inner.clone(), Scope::Whole))?;
    // A layer that is solved in several steps has nodes within it.
    let nodes = if node.finishes_layer() {
        &whole.nodes
    } else {
        &whole.points
    };
    let denominator = &index * &whole.stabiliser;
    let mut affordable =
        affordable(&nodes.div_floor(&index)).checked_sub(denominator.to_usize()?)?;

    let in_source = Tree::of(&Problem::conjugacy(&problem.source), &inner);
    let mut torsion = BTreeSet::new();
    for s in node
        .stabiliser
        .coset_representatives(source, &inner.sequence)
    {
        let mut order = Int::ONE;
        let mut power = s.clone();
        while !inner.contains(source, &power) {
            source.multiply(&mut power, &s);
            order += &Int::ONE;
        }
        let order = &order * &whole.stabiliser;
        let candidates =
            torsion_elements(&problem.source, &inner.sequence, s, &order, &mut affordable)?;
        torsion.extend(candidates.iter().map(|u| in_source.canonical(u)));
    }

    let (range, g) = (problem.range(), &node.element);
    let term = Arc::new(Sequence::tail(range, node.positions().start).into());
    let in_range = Tree::of(&Problem::conjugacy(&problem.range), &term);
    let mut total = Int::ZERO;
    for u in &torsion {
        let twisted = range.conjugate(&problem.phi.image(u), g);
        let image = problem.psi.image(u);
        if let Some(y) = in_range.witness(&twisted, &image) {
            let centraliser = in_range.stabiliser(&image);
            let fixed = at(
                range.product(g, &y),
                in_source.stabiliser(u),
                Scope::Within(centraliser),
            );
            let mass = Mass::of(fixed)?;
            total.add_mul(&mass.points, &whole.stabiliser.div_exact(&mass.stabiliser)?);
        }
    }
    Some(
        total
            .div_exact(&denominator)
            .expect("a mean of fixed points is an integer"),
    )
}

/// The polycyclic part of the stabiliser that ψ sends into Gᵢ.
pub(super) fn inner_part(node: &Node) -> Arc<Subgroup> {
    let problem = &node.problem;
    let trivial = Map::new_unchecked(&problem.source.group, &problem.range.group, |_| {
        problem.range().one()
    });
    let preimage = Arc::new(Problem {
        source: problem.source.clone(),
        range: problem.range.clone(),
        phi: Arc::new(trivial),
        psi: problem.psi.clone(),
    });
    let polycyclic = Arc::new(node.stabiliser.sequence.clone().into());
    Node::root(&preimage, polycyclic, Scope::Whole)
        .follow_until(node.stage)
        .stabiliser
}

/// The mass points/stabiliser of an action whose paths all look alike down to a finite term.
struct Mass {
    /// The nodes at that term, times its order.
    points: Int,
    /// The order of the stabiliser that they share.
    stabiliser: Int,
    /// About how many nodes a walk would visit.
    nodes: Int,
}

impl Mass {
    fn of(mut node: Node) -> Option<Mass> {
        let (problem, first) = (node.problem.clone(), node.stage);
        let (mut nodes, mut points) = (Int::ONE, Int::ONE);
        while let (Stage::Layer(first), Stage::Layer(_)) = (first, node.stage) {
            let term = match &node.scope {
                Scope::Within(subgroup) => &subgroup.sequence,
                _ => &problem.range.whole().sequence,
            };
            let term = term.suffix(
                term.depths()
                    .partition_point(|&d| d < node.positions().start),
            );
            nodes = points.clone();
            if let Some(order) = term.index(problem.range(), &Sequence::default()) {
                points = &points * &order;
                break;
            }
            if !node.step().is_uniform() || node.blind_from() > first || !node.finishes_layer() {
                return None;
            }
            points = &points * &node.step().size()?;
            node = node.own_child();
        }
        let stabiliser = node
            .stabiliser
            .index(problem.source(), &Subgroup::default())?;
        Some(Mass {
            points,
            stabiliser,
            nodes,
        })
    }
}

/// At least one from each T-conjugacy class of the u in sT whose power `order` is trivial, unless
/// there are more than `affordable`.
///
/// On a layer, (u·b)ᵏ = uᵏ·b(1 + M + … + Mᵏ⁻¹) for M the action of u. The solutions b are a coset of
/// the kernel of that norm, and conjugation moves them by the image of M - 1, of finite index in it.
fn torsion_elements(
    source: &Layered,
    normal: &Sequence,
    s: Vector,
    order: &Int,
    affordable: &mut usize,
) -> Option<Vec<Vector>> {
    let group = &*source.group;
    let mut elements = vec![s];
    for (i, layer) in source.layers.iter().enumerate() {
        let (positions, relations) = (layer.positions.clone(), &layer.relations);
        let generators: Vec<Vector> = positions
            .clone()
            .filter_map(|d| normal.at_depth(d))
            .cloned()
            .collect();
        let basis: Vec<Vector> = generators
            .iter()
            .map(|b| copy(&b[positions.clone()]))
            .collect();
        let span = Span::new(&basis, relations);
        let dependencies = span.kernel();
        for u in std::mem::take(&mut elements) {
            let conjugation = AffineMap {
                linear: source.conjugation(&u[..positions.end], i),
                shift: zero(positions.len()),
            };
            let norm = |b: &Vector| {
                let (mut sum, mut term) = (zero(b.len()), b.clone());
                for _ in 0..order.to_usize()? {
                    add_multiple(&mut sum, &Int::ONE, &term);
                    term = conjugation.apply(&term);
                }
                Some(sum)
            };
            let norms = Span::new(
                &basis.iter().map(norm).collect::<Option<Vec<_>>>()?,
                relations,
            );
            let power = group.power(&u[..positions.end], order);
            let Some(solution) = norms.solve(&scaled(&Int::MINUS_ONE, &power[positions.clone()]))
            else {
                continue;
            };
            let cocycles = norms.kernel();
            let coboundaries = basis
                .iter()
                .map(|b| span.solve(&difference(&conjugation.apply(b), b)));
            let trivial = coboundaries.chain(dependencies.rows().iter().cloned().map(Some));
            let trivial = trivial
                .map(|row| cocycles.coordinates(&row?))
                .collect::<Option<Vec<_>>>()?;
            let bounds: Vector = Lattice::spanned_by(cocycles.rank(), trivial)
                .diagonal()?
                .cloned()
                .collect();
            let mut class = zero(bounds.len());
            loop {
                let mut exponents = solution.clone();
                cocycles.basis().add_image(&class, &mut exponents);
                elements
                    .push(group.product(&u, &group.combination(&generators, &exponents, u.len())));
                if elements.len() > *affordable {
                    return None;
                }
                if !increment(&mut class, &bounds) {
                    break;
                }
            }
        }
    }
    debug_assert!(elements.iter().all(|u| is_zero(&group.power(u, order))));
    *affordable -= elements.len().min(*affordable);
    Some(elements)
}
