//! The averaging formula, with the terms that torsion adds to it.
//!
//! Let S act on a coset X = gGᵢ, and let T be a normal subgroup of finite index that acts freely. By
//! Burnside's lemma, the number of orbits is the mean over the cosets sT of the number of T-orbits
//! that s fixes. A point of such an orbit is fixed by exactly one u in sT, which has finite order. So
//! the fixed T-orbits are, summed over the T-conjugacy classes of such u, the orbits of the
//! centraliser C_T(u) on the fixed points of u. These form a coset of the centraliser of ψ(u) in Gᵢ,
//! where the determinants count again.
//!
//! If S is torsion-free, only u = 1 is left: S has |S : T| times fewer orbits than T.

use super::node::Stage;
use super::{count, Node, Problem, Scope, Tree};
use crate::affine::{AffineMap, Cursor};
use crate::group::{Layered, Map, Subgroup};
use crate::integer::Int;
use crate::lattice::{
    add_multiple, copy, difference, is_zero, scaled, zero, Lattice, Span, Vector,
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
    if !problem.range.is_free_nilpotent_from(layer) {
        return None;
    }
    let source = problem.source();
    let free = inner_part(node);
    let index = node
        .stabiliser
        .index(source, &free)
        .filter(|index| !index.is_one())?;
    let at = |element: Vector, acting: Arc<Subgroup>, scope: Scope| {
        Node::at(problem, layer, element, acting, scope)
    };
    let nodes = inner_nodes(at(node.element.clone(), free.clone(), Scope::Whole))?;
    let mut affordable = affordable(&nodes.div_floor(&index)).checked_sub(index.to_usize()?)?;

    let in_source = Tree::of(&Problem::conjugacy(&problem.source), &free);
    let mut torsion = BTreeSet::new();
    for s in node
        .stabiliser
        .coset_representatives(source, &free.sequence)
    {
        let mut order = Int::ONE;
        let mut power = s.clone();
        while !free.contains(source, &power) {
            source.multiply(&mut power, &s);
            order += &Int::ONE;
        }
        let candidates =
            torsion_elements(&problem.source, &free.sequence, s, &order, &mut affordable)?;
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
            total += &count(&fixed, None).ok()?;
        }
    }
    Some(
        total
            .div_exact(&index)
            .expect("a mean of fixed points is an integer"),
    )
}

/// The polycyclic part of the stabiliser that ψ sends into Gᵢ.
fn inner_part(node: &Node) -> Arc<Subgroup> {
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

/// The number of parents of leaves, if all paths look alike and end in a trivial stabiliser.
fn inner_nodes(mut node: Node) -> Option<Int> {
    let Stage::Layer(first) = node.stage else {
        return None;
    };
    let (mut nodes, mut size) = (Int::ONE, Int::ONE);
    while !node.is_leaf() {
        if !node.step().is_linear() || node.blind_from() > first {
            return None;
        }
        nodes = &nodes * &size;
        size = node.step().size()?;
        node = node.own_child();
    }
    node.stabiliser
        .generators()
        .next()
        .is_none()
        .then_some(nodes)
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
                if !Cursor::increment(&mut class, &bounds) {
                    break;
                }
            }
        }
    }
    debug_assert!(elements.iter().all(|u| is_zero(&group.power(u, order))));
    *affordable -= elements.len().min(*affordable);
    Some(elements)
}
