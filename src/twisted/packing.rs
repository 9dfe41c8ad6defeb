//! A problem on finite solvable groups, rewritten in machine words for `packed` to walk.

use super::packed::{Mover, PackedTree};
use super::{Node, Scope};
use crate::finite::packed::{least_prime, Packed, Space, ALL, LARGEST_ORDER};
use crate::group::{Layered, Model};
use crate::integer::Int;
use crate::lattice::{scaled, zero, Lattice, Vector};
use crate::pcp::{Arithmetic, Sequence};

fn packed(layered: &Layered) -> Option<(Packed, Vec<Space>)> {
    let packed = Packed::new(&layered.group.collector)?;
    let layers = layered.layers.iter().map(|layer| layer.positions.clone());
    let spaces = packed.spaces(layers, |position| layered.group.is_normal_tail(position))?;
    Some((packed, spaces))
}

/// The prime factors of a finite order, unless it is large.
fn primes(order: &Int) -> Option<Vec<usize>> {
    let mut rest = order
        .to_usize()
        .filter(|n| (1..=LARGEST_ORDER).contains(n))?;
    let factor = || {
        let p = (rest > 1).then(|| least_prime(rest))?;
        rest /= p;
        Some(p)
    };
    Some(std::iter::from_fn(factor).collect())
}

/// Refines each layer A by its subgroups pA, so that the factors are elementary.
fn elementary_series(layered: &Layered, primes: &[Vec<usize>]) -> Vec<Sequence> {
    let (group, mut series) = (&*layered.group, Vec::new());
    for layer in &layered.layers {
        let (positions, relations) = (&layer.positions, &layer.relations);
        let (tail, mut term) = (
            Sequence::tail(group, positions.end),
            Lattice::full(positions.len()),
        );
        let mut primes = primes[positions.clone()].concat();
        primes.sort_unstable();
        for p in primes.into_iter().map(Int::from_usize) {
            let multiples = term.rows().iter().map(|row| scaled(&p, row));
            let next = relations.clone().plus(multiples);
            if next.index() == term.index() {
                continue;
            }
            let rows = term.rows().iter().zip(positions.clone()).enumerate();
            let proper = rows.filter(|(i, (row, j))| row[*i] != *group.relative_order(*j));
            let element = |(_, (row, _)): (usize, (&Vector, usize))| {
                let mut x = zero(group.length());
                x[positions.clone()].clone_from_slice(row);
                relations.reduce(&mut x[positions.clone()]);
                x
            };
            let elements = proper.map(element).chain(tail.elements().iter().cloned());
            series.push(Sequence::from_induced(elements.collect()));
            term = next;
        }
    }
    series.push(Sequence::default());
    series
}

impl PackedTree {
    /// The tree below a root, if both groups are finite and solvable and the range can be packed.
    /// With the `model` of the range, it may do so along another series.
    pub fn new(root: &Node, model: Option<&Model>) -> Option<PackedTree> {
        let (problem, acting) = (&root.problem, &root.stabiliser);
        let (source, range) = (problem.source(), problem.range());
        let whole = matches!(root.scope, Scope::Whole);
        if !whole || range.top() > 0 || !acting.top_generators().is_empty() {
            return None;
        }
        let orders = (0..range.length()).map(|i| primes(range.relative_order(i)));
        let orders = orders.collect::<Option<Vec<_>>>()?;
        let (trivial, sequence) = (Sequence::default(), &acting.sequence);
        let indices = (0..sequence.len()).map(|slot| sequence.index_at(source, &trivial, slot));
        let indices = indices.map(|n| primes(&n)).collect::<Option<Vec<_>>>()?;
        if orders.concat().len().max(indices.concat().len()) >= u128::BITS as usize {
            return None;
        }
        let (rewritten, (packed, spaces)) = match packed(&problem.range) {
            Some(verbatim) => (None, verbatim),
            None => {
                let model = model?.refinement(|| elementary_series(&problem.range, &orders));
                (Some(model), packed(&model.layered)?)
            }
        };
        let pack = |g: Vector| match rewritten {
            Some(model) => packed.pack(&model.import_member(&g)),
            None => packed.pack(&g),
        };

        let mut movers = Vec::new();
        for ((h, &depth), primes) in sequence
            .elements()
            .iter()
            .zip(sequence.depths())
            .zip(indices)
        {
            let term = (source.top()..=depth).rfind(|&p| source.is_normal_tail(p))?;
            let mut h = h.clone();
            for (i, &prime) in primes.iter().enumerate() {
                if i > 0 {
                    h = source.power(&h, &Int::from_usize(primes[i - 1]));
                }
                let [phi, psi] = [&problem.phi, &problem.psi].map(|map| pack(map.image(&h)));
                let delta = match phi == psi {
                    true => 0,
                    false => packed.product(packed.inverse(phi), psi, ALL),
                };
                movers.push(Mover {
                    psi,
                    delta,
                    order: prime as u32,
                    term,
                });
            }
        }
        movers.reverse();
        Some(PackedTree {
            packed,
            spaces,
            movers,
        })
    }
}
