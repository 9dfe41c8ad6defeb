//! Automorphisms of infinite groups, and the R∞ property.

use crate::cases::generators;
use crate::random::{rounds, Random};
use crate::rewrite::{as_extension, grows_exponentially, shuffled};
use crate::semidirect::{ints, lattice_by, word};
use crate::zoo::permutation_group;
use twistconj::{Automorphisms, Error, Group, Homomorphism, Int, Pair, Presentation};

type Rows = Vec<Vec<Int>>;

/// A group, with its finite spectrum and the order of Out where those are finite.
type Case = (Group, Option<&'static [i64]>, Option<usize>);

/// On n generators, from the triples with [gⱼ, gᵢ] = gₖ.
fn nilpotent(n: usize, commutators: &[[usize; 3]]) -> Group {
    let mut presentation = Presentation::new(vec![Int::ZERO; n]).unwrap();
    for &[j, i, k] in commutators {
        presentation
            .set_conjugate(j, i, word(&[(j, 1), (k, 1)]))
            .unwrap();
    }
    Group::new(&presentation).unwrap()
}

/// Of rank 2, and a class from 2 to 4.
fn free_nilpotent(class: usize) -> Group {
    let all = [
        [1, 0, 2],
        [2, 0, 3],
        [2, 1, 4],
        [3, 0, 5],
        [3, 1, 6],
        [4, 0, 6],
        [4, 1, 7],
    ];
    let (n, count) = [(3, 1), (5, 3), (8, 7)][class - 2];
    nilpotent(n, &all[..count])
}

/// Z² by a cyclic group of this order, which is infinite for 0.
fn plane_by(order: i64, [a, b, c, d]: [i64; 4]) -> Group {
    lattice_by(&[(order, vec![vec![a, b], vec![c, d]])], |_| ())
}

/// The point groups here are cyclic groups of a plane, in a reduced basis. So their normalisers have the
/// entries 0 and ±1.
fn normalisers(automorphisms: &Automorphisms) -> Vec<Vec<Rows>> {
    let times = |x: [i64; 4], y: [i64; 4]| {
        [0, 1, 2, 3].map(|k| x[k / 2 * 2] * y[k % 2] + x[k / 2 * 2 + 1] * y[2 + k % 2])
    };
    let normaliser = |generator: &Rows| {
        let a = [0, 1, 2, 3].map(|k| generator[k / 2][k % 2].to_i64().unwrap());
        let small = (0..81i64).map(|k| [1, 3, 9, 27].map(|place| k / place % 3 - 1));
        let units = small.filter(|d| (d[0] * d[3] - d[1] * d[2]).abs() == 1);
        let normalises = |&d: &[i64; 4]| times(d, a) == times(a, d) || times(times(a, d), a) == d;
        Vec::from_iter(
            units
                .filter(normalises)
                .map(|d| vec![ints(&d[..2]), ints(&d[2..])]),
        )
    };
    let groups = automorphisms.point_groups();
    groups
        .iter()
        .map(|p| normaliser(&p.generators[0]))
        .collect()
}

fn number(map: &Homomorphism) -> Option<Int> {
    let identity = Homomorphism::identity(map.source()).unwrap();
    Pair::new(map, &identity)
        .unwrap()
        .reidemeister_number(None)
        .unwrap()
}

fn is_automorphism(map: &Homomorphism) -> bool {
    let (group, own) = (map.source(), generators(map.source()));
    let images = Vec::from_iter(own.iter().map(|x| map.image(x).unwrap()));
    Homomorphism::new(group, group, &own, &images).is_ok()
        && group.index(&group.subgroup(&images).unwrap()) == Ok(Some(Int::ONE))
}

/// The finite spectrum and the order of Out, which are held against the witness and against products of
/// the generators.
fn answers(group: &Group, random: &mut Random) -> (Option<Vec<Int>>, Option<usize>) {
    let automorphisms = Automorphisms::new(group).unwrap();
    let normalisers = normalisers(&automorphisms);
    let spectrum = automorphisms.finite_spectrum(&normalisers).unwrap();
    let witness = automorphisms.with_finite_number(&normalisers).unwrap();
    assert_eq!(witness.is_none(), spectrum == Some(Vec::new()));
    assert!(witness
        .iter()
        .all(|map| is_automorphism(map) && number(map).is_some()));

    let maps = automorphisms.generators(&normalisers).unwrap();
    assert!(maps.iter().all(is_automorphism));
    let mut product = Homomorphism::identity(group).unwrap();
    for _ in 0..5 {
        product = product.then(&maps[random.below(maps.len())]).unwrap();
        if let Some((number, spectrum)) = number(&product).zip(spectrum.as_ref()) {
            assert!(spectrum.contains(&number));
        }
    }
    let classes = automorphisms.classes(&normalisers).unwrap();
    assert!(classes.iter().flatten().all(is_automorphism));
    (spectrum, classes.map(|list| list.len()))
}

#[test]
fn known_groups_in_any_presentation() {
    let alternating = permutation_group(&[&[1, 2, 3, 4, 0], &[1, 2, 0, 3, 4]]);
    let cyclic = permutation_group(&[&[1, 0]]);
    let times = |x: &Group, y: &Group| x.direct_product(y).unwrap().group;
    let p3 = plane_by(3, [0, 1, -1, -1]);
    let cases: [Case; 11] = [
        (free_nilpotent(2), None, None),
        (free_nilpotent(3), None, None),
        (free_nilpotent(4), Some(&[]), None),
        (plane_by(0, [2, 1, 1, 1]), Some(&[4]), Some(8)),
        (plane_by(0, [3, 1, 2, 1]), Some(&[]), Some(8)),
        (plane_by(0, [1, 1, 1, 0]), Some(&[]), Some(2)),
        (plane_by(2, [1, 0, 0, -1]), Some(&[]), Some(4)),
        (plane_by(2, [-1, 0, 0, -1]), None, None),
        (times(&p3, &cyclic), Some(&[8]), Some(12)),
        (p3, Some(&[4]), Some(12)),
        (
            times(&alternating, &nilpotent(1, &[])),
            Some(&[6, 10]),
            Some(4),
        ),
    ];
    for mut random in rounds() {
        for (group, spectrum, order) in &cases {
            let mut forms = vec![group.clone()];
            if group.polycyclic().unwrap().is_some() {
                let group = group.polycyclic().unwrap().unwrap().range().clone();
                forms.push(as_extension(&group, &mut random).group().clone());
                if !grows_exponentially(&group) {
                    forms.push(shuffled(&group, &mut random).group().clone());
                }
            }
            for form in forms {
                assert_eq!(answers(&form, &mut random), (spectrum.map(ints), *order));
            }
        }
    }
}

#[test]
fn a_witness_needs_less_than_generators() {
    let symplectic = Automorphisms::new(&nilpotent(5, &[[1, 0, 4], [3, 2, 4]])).unwrap();
    let witness = symplectic.with_finite_number(&[]).unwrap().unwrap();
    assert!(is_automorphism(&witness) && number(&witness).is_some());
    assert!(matches!(
        symplectic.generators(&[]),
        Err(Error::Undecided(_))
    ));
}

#[test]
fn normalisers_are_checked() {
    let automorphisms = Automorphisms::new(&plane_by(3, [0, 1, -1, -1])).unwrap();
    let shear = vec![ints(&[1, 1]), ints(&[0, 1])];
    for given in [vec![], vec![vec![shear]], vec![vec![vec![ints(&[1])]]]] {
        let outcome = automorphisms.with_finite_number(&given);
        assert!(matches!(outcome, Err(Error::InvalidArgument(_))));
    }
}
