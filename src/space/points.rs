//! A basis and generators for a point group, with small entries, and depending little on how it was
//! given. So the space groups of a catalogue can share one normaliser.

use crate::integer::Int;
use crate::lattice::{
    add_multiple, copy, dot, scaled, zero, Lattice, Matrix, ReducedBasis, Vector,
};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

/// For all elements of a group that keeps the lattice, the identity first. The basis is reduced for the
/// invariant form Σ A·Aᵀ, and sorted by the angles between each vector and its images.
pub(crate) fn reduced_basis(lattice: &Lattice, group: &[&Matrix]) -> Vec<Vector> {
    let orbit = |v: &Vector| group.iter().flat_map(|a| a.apply(v)).collect();
    let reduced = ReducedBasis::new(lattice.rows().iter().map(orbit));
    let (n, mut orbits) = (lattice.width(), reduced.rows().to_vec());
    orbits.sort_by_cached_key(|orbit| {
        let mut form = zero(n);
        for (image, a) in orbit.chunks(n).zip(group) {
            let products: Vector = a.rows.iter().map(|row| dot(row, image)).collect();
            add_multiple(&mut form, &Int::ONE, &products);
        }
        let length = dot(&form, orbit);
        let cosine = |(image, a): (&[Int], &&Matrix)| {
            (a.trace(), dot(&form, image).shifted_quotient(8, &length))
        };
        let mut cosines: Vec<(Int, Int)> = orbit.chunks(n).zip(group).map(cosine).collect();
        cosines.sort();
        cosines
    });
    for i in 0..n {
        let mut products = orbits[..i].iter().map(|earlier| dot(earlier, &orbits[i]));
        if products
            .find(|a| !a.is_zero())
            .is_some_and(|a| a.is_negative())
        {
            orbits[i] = scaled(&Int::MINUS_ONE, &orbits[i]);
        }
    }
    orbits.iter().map(|orbit| copy(&orbit[..n])).collect()
}

/// From all elements of a group, the identity first, generators that depend on the group alone.
pub(crate) fn least_generators(mut elements: Vec<&Matrix>) -> Vec<Matrix> {
    let mut subgroup = IndexSet::<_, FxBuildHasher>::from_iter([elements[0].clone()]);
    let mut generators: Vec<Matrix> = Vec::new();
    elements.sort_by(|a, b| a.rows.cmp(&b.rows));
    for a in &elements {
        if subgroup.contains(*a) {
            continue;
        }
        generators.push((*a).clone());
        let mut next = 0;
        while next < subgroup.len() && subgroup.len() < elements.len() {
            for g in &generators {
                subgroup.insert(subgroup[next].times(g));
            }
            next += 1;
        }
    }
    generators
}
