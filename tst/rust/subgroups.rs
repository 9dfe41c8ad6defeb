//! Direct products, intersections, double cosets, centralisers and conjugators.

use crate::brute_force::{self, closure, Elements};
use crate::cases::{self, generators, Problem};
use crate::random::{rounds, Random};
use crate::rewrite::{as_extension, conjugate, grows_exponentially, map};
use crate::semidirect::{ints, word};
use crate::zoo::{elements, one};
use twistconj::{Error, Group, Homomorphism, Int, Presentation};

/// The ranges of the corpus on few generators, each also as an extension.
fn groups(random: &mut Random, wanted: impl Fn(&Group) -> bool) -> Vec<Group> {
    let cases = cases::read();
    let ranges = cases.iter().map(|case| Problem::of(case).range().clone());
    let chosen: Vec<Group> = ranges
        .filter(|g| g.element_length() <= 6 && wanted(g))
        .collect();
    assert!(chosen.len() > 20);
    let both = |g: &Group| [g.clone(), as_extension(g, random).group().clone()];
    chosen.iter().flat_map(both).collect()
}

fn coset(group: &Group, x: &[Int]) -> Elements {
    let own = generators(group);
    closure(x.to_vec(), |g| {
        own.iter().map(|u| group.multiply(u, g).unwrap()).collect()
    })
}

fn double_cosets(group: &Group, left: &Group, right: &Group) -> Problem {
    let pair = group.double_cosets(left, right).unwrap();
    // The maps are made unchecked, so they are built again here.
    let checked = |m: &Homomorphism| map(m.source(), m.range(), |h| m.image(h).unwrap());
    let maps = pair.maps().each_ref().map(checked);
    for (map, subgroup) in maps.iter().zip([left, right]) {
        let images = generators(map.source()).into_iter();
        let images: Vec<_> = images.map(|h| map.image(&h).unwrap()).collect();
        let image = group.subgroup(&images).unwrap();
        assert_eq!(subgroup.index(&image), Ok(Some(Int::ONE)));
    }
    Problem { maps, pair }
}

#[test]
fn finite_groups_agree_with_their_elements() {
    for mut random in rounds() {
        let small = |g: &Group| g.order().unwrap().is_some_and(|n| n <= Int::from(500));
        for group in groups(&mut random, small) {
            let [u, v] = [(); 2].map(|()| random.subgroup(&group));
            let [x, y] = [(); 2].map(|()| random.element(&group, 2));
            let meet = u.intersection(&v).unwrap();
            assert_eq!(elements(&meet), &elements(&u) & &elements(&v));
            let found = u.coset_intersection(&x, &v, &y).unwrap();
            assert_eq!(
                found.map_or_else(Elements::new, |(meet, z)| coset(&meet, &z)),
                &coset(&u, &x) & &coset(&v, &y)
            );

            let problem = double_cosets(&group, &u, &v);
            let [m, n] = [&u, &v].map(|s| s.order().unwrap().unwrap());
            assert_eq!(problem.source().order(), Ok(Some(&m * &n)));
            brute_force::check(&problem);

            let moving = |from: &[Vec<Int>], to: &[Vec<Int>]| -> Elements {
                let moves =
                    |h: &Vec<Int>| from.iter().map(|g| conjugate(&group, g, h)).eq(to.to_vec());
                elements(&u).into_iter().filter(moves).collect()
            };
            for list in [vec![x.clone()], generators(&v)] {
                let centraliser = u.centraliser(&list).unwrap();
                assert_eq!(elements(&centraliser), moving(&list, &list));
                let moved: Vec<_> = list.iter().map(|g| conjugate(&group, g, &y)).collect();
                match u.conjugator(&list, &moved).unwrap() {
                    Some(h) => assert!(moving(&list, &moved).contains(&h)),
                    None => assert!(moving(&list, &moved).is_empty()),
                }
            }
        }
    }
}

/// |G : U| is the sum of |V : V ∩ Uᵍ| over the double cosets UgV.
#[test]
fn double_cosets_of_infinite_groups_add_up_to_the_index() {
    let mut checked = 0;
    for mut random in rounds() {
        let tame = |g: &Group| g.order() == Ok(None) && !grows_exponentially(g);
        for group in groups(&mut random, tame) {
            let many: Vec<_> = (0..5).map(|_| random.element(&group, 2)).collect();
            let square = |x: &Vec<Int>| group.power(x, &Int::from(2)).unwrap();
            let u = group.subgroup(&many.iter().map(square).collect::<Vec<_>>());
            let (u, v) = (u.unwrap(), random.subgroup(&group));
            let problem = double_cosets(&group, &u, &v);

            let (x, h) = (
                random.element(&group, 2),
                random.element(problem.source(), 1),
            );
            let y = problem.act(&x, &h);
            let witness = problem.pair.witness(&x, &y).unwrap().unwrap();
            assert_eq!(problem.act(&x, &witness), y);
            let [ux, vx] = [&u, &v].map(|s| group.multiply(&random.element(s, 1), &x).unwrap());
            let (meet, z) = u.coset_intersection(&ux, &v, &vx).unwrap().unwrap();
            let inverse = group.power(&x, &Int::from(-1)).unwrap();
            assert!(meet
                .contains(&group.multiply(&z, &inverse).unwrap())
                .unwrap());

            let Some(index) = group.index(&u).unwrap().filter(|i| *i < Int::from(200)) else {
                continue;
            };
            let mut total = Int::ZERO;
            let list = problem.pair.representatives(None).unwrap().unwrap();
            assert_eq!(problem.number(), Some(Int::from(list.len() as i64)));
            for g in list.iter() {
                let moved: Vec<_> = generators(&u)
                    .iter()
                    .map(|x| conjugate(&group, x, g))
                    .collect();
                let meet = group.subgroup(&moved).unwrap().intersection(&v).unwrap();
                total += &v.index(&meet).unwrap().unwrap();
            }
            assert_eq!(total, index);
            checked += 1;
        }
    }
    assert!(checked > 50);
}

#[test]
fn a_product_multiplies_factor_by_factor() {
    for mut random in rounds() {
        let all = groups(&mut random, |_| true);
        for _ in 0..60 {
            let mut factors = [(); 2].map(|()| all[random.below(all.len())].clone());
            factors[1] = random.subgroup(&factors[1]);
            let product = factors[0].direct_product(&factors[1]).unwrap();
            let [x, y] = [(); 2].map(|()| random.element(&product.group, 1));
            let z = product.group.multiply(&x, &y).unwrap();
            let mut joined = one(&product.group);
            for (i, factor) in factors.iter().enumerate() {
                let [a, b, c] = [&x, &y, &z].map(|g| product.projections[i].image(g).unwrap());
                assert_eq!(factor.multiply(&a, &b).unwrap(), c);
                let embedded = product.embeddings[i].image(&c).unwrap();
                assert_eq!(product.projections[i].image(&embedded).unwrap(), c);
                joined = product.group.multiply(&embedded, &joined).unwrap();
            }
            assert_eq!(joined, z);
        }
    }
}

#[test]
fn a_subgroup_whose_induced_sequence_needs_a_commutator() {
    let mut presentation = Presentation::new(ints(&[0, 0, 0])).unwrap();
    for (j, i, image) in [
        (1, 0, &[(1, 1), (2, 3)][..]),
        (2, 0, &[(2, -1)]),
        (2, 1, &[(2, -1)]),
    ] {
        presentation.set_conjugate(j, i, word(image)).unwrap();
    }
    let group = Group::new(&presentation).unwrap();
    let u = group
        .subgroup(&[ints(&[7, 2, -1]), ints(&[11, -2, -10])])
        .unwrap();
    for (right, number) in [(vec![ints(&[1, 0, 0])], 18), (vec![], 648)] {
        let problem = double_cosets(&group, &u, &group.subgroup(&right).unwrap());
        assert_eq!(problem.number(), Some(Int::from(number)));
    }

    let other = Group::new(&presentation).unwrap();
    let different = |error| matches!(error, Some(Error::DifferentGroups(_)));
    assert!(different(u.intersection(&other).err()));
    assert!(different(u.double_cosets(&u, &group).err()));
    assert!(different(
        u.coset_intersection(&one(&u), &other, &one(&u)).err()
    ));
    let unequal = u.conjugator(&[one(&u)], &[]);
    assert!(matches!(unequal, Err(Error::InvalidArgument(_))));
}
