//! Bad input gets an error that names its cause.

use crate::cases::generators;
use crate::rewrite::map;
use crate::semidirect::{ints, lattice_by, word};
use twistconj::{Group, Homomorphism, Int, Pair, PermutationGroup, Presentation, Result};

#[track_caller]
fn fails<T>(result: Result<T>, expected: &str) {
    let message = result.err().expect("an error").to_string();
    assert!(message.contains(expected), "{message}");
}

fn group(orders: &[i64], relations: impl Fn(&mut Presentation) -> Result<()>) -> Result<Group> {
    let mut presentation = Presentation::new(ints(orders))?;
    relations(&mut presentation)?;
    Group::new(&presentation)
}

fn dihedral() -> Group {
    lattice_by(&[(2, vec![vec![-1]])], |_| ())
}

#[test]
fn inconsistent_presentations() {
    let conjugate = |e| move |p: &mut Presentation| p.set_conjugate(1, 0, word(&[(1, e)]));
    fails(
        group(&[0, 0], conjugate(2)),
        "conjugation by g1 is not invertible",
    );
    fails(
        group(&[3, 0], conjugate(-1)),
        "the two sides of g1^3 = id conjugate g2 differently",
    );
    let moved_power = |p: &mut Presentation| conjugate(-1)(p).and(p.set_power(0, word(&[(1, 1)])));
    fails(
        group(&[2, 0], moved_power),
        "g1 does not commute with its power g1^2 = g2",
    );
    let unequal_orders = |p: &mut Presentation| p.set_conjugate(1, 0, word(&[(1, 1), (2, 1)]));
    fails(
        group(&[0, 2, 0], unequal_orders),
        "does not respect the relation g2^2 = id",
    );
    let wrong_inverse = |p: &mut Presentation| p.set_inverse_conjugate(1, 0, word(&[(1, -1)]));
    fails(
        group(&[0, 0], wrong_inverse),
        "g2^(g1^-1) = g2^-1 contradicts",
    );
    fails(
        group(&[0, 0], |p| p.set_conjugate(1, 0, word(&[(0, 1)]))),
        "only later generators",
    );
}

#[test]
fn maps_that_are_no_homomorphisms() {
    let g = dihedral();
    let new = |from: &[[i64; 2]], to: &[[i64; 2]]| {
        let [from, to] = [from, to].map(|list| list.iter().map(|x| ints(x)).collect::<Vec<_>>());
        Homomorphism::new(&g, &g, &from, &to)
    };
    fails(
        new(&[[1, 0], [0, 1]], &[[0, 0], [0, 1]]),
        "break the relation g2^g1 = g2^-1",
    );
    fails(
        new(&[[1, 0], [0, 1]], &[[0, 1], [0, 0]]),
        "break the relation g1^2 = id",
    );
    fails(
        new(&[[1, 0], [0, 2]], &[[1, 0], [0, 2]]),
        "do not generate the source: they miss g2",
    );
    fails(
        new(&[[1, 0], [0, 1], [0, 2]], &[[1, 0], [0, 1], [0, 3]]),
        "given element 3 contradicts",
    );
    assert!(new(&[[1, 3], [1, 4]], &[[1, 0], [1, 7]]).is_ok());
}

#[test]
fn arguments_from_other_groups() {
    let g = dihedral();
    let (reflection, translations) = (
        g.subgroup(&[ints(&[1, 0])]).unwrap(),
        g.subgroup(&[ints(&[0, 1])]).unwrap(),
    );
    let identity = |group: &Group| Homomorphism::identity(group).unwrap();
    fails(
        Pair::new(&identity(&g), &identity(&dihedral())),
        "different sources",
    );
    let inclusion = map(&reflection, &g, <[Int]>::to_vec);
    fails(
        Pair::new(&inclusion, &identity(&reflection)),
        "different ranges",
    );
    let pair = Pair::new(&identity(&g), &identity(&g)).unwrap();
    fails(
        pair.representatives(Some(&reflection)),
        "the conjugate of g1 by g2 lies outside it",
    );
    fails(
        pair.witness(&ints(&[0]), &ints(&[0, 0])),
        "has length 1, not 2",
    );
    fails(
        identity(&translations).image(&ints(&[1, 5])),
        "g1*g2^5 lies outside the subgroup",
    );

    let same = g.subgroup(&[ints(&[0, 2]), ints(&[0, -3])]).unwrap();
    assert!(Pair::new(&identity(&translations), &identity(&same)).is_ok());
}

#[test]
fn answers_that_cannot_fit() {
    let z = group(&[0], |_| Ok(())).unwrap();
    let times = |k: i64| Homomorphism::new(&z, &z, &generators(&z), &[ints(&[k])]).unwrap();
    let pair = Pair::new(&times(1_000_000_000_000_000), &times(0)).unwrap();
    fails(
        pair.representatives(None),
        "there are 1000000000000000 classes",
    );
    assert_eq!(
        pair.classes(None).unwrap().unwrap().nth(5),
        Some(Ok(ints(&[5])))
    );

    let sol = lattice_by(&[(0, vec![vec![2, 1], vec![1, 1]])], |_| ());
    for exponent in [1 << 40, (1 << 40) - 1, 0x55_5555_5555, -(1 << 30)] {
        fails(
            sol.power(&ints(&[1, 1, 0]), &Int::from(exponent)),
            "a power needs integers of about",
        );
        fails(
            sol.collect(&word(&[(1, 1), (0, exponent)])),
            "a power needs integers of about",
        );
    }
}

/// The tails of an extension of C2 by Q, with trivial action, that pass are the values of the
/// 2-cocycles: |H²(Q, C2)| classes, each met once for every choice of lifts up to Hom(Q, C2).
#[test]
fn exactly_the_cocycles_pass_as_tails() {
    let normal = group(&[2], |_| Ok(())).unwrap();
    let klein = [vec![1, 0, 2, 3], vec![0, 1, 3, 2]];
    let symmetric = [vec![1, 2, 0], vec![1, 0, 2]];
    let alternating = [vec![1, 2, 0, 3], vec![1, 0, 3, 2]];
    for (permutations, cohomology, homomorphisms) in
        [(klein, 8, 4), (symmetric, 2, 2), (alternating, 2, 1)]
    {
        let quotient = PermutationGroup::new(permutations[0].len(), &permutations).unwrap();
        let relators = quotient.relators().unwrap().len();
        let passes = |bits: &u32| {
            let tails: Vec<_> = (0..relators)
                .map(|r| ints(&[i64::from(bits >> r & 1)]))
                .collect();
            Group::extension(&normal, &quotient, &vec![vec![ints(&[1])]; 2], Some(&tails)).is_ok()
        };
        assert_eq!(
            (0..1 << relators).filter(passes).count(),
            cohomology * 4 / homomorphisms
        );
    }
}

#[test]
fn actions_that_define_no_extension() {
    let z = group(&[0], |_| Ok(())).unwrap();
    let quotient = PermutationGroup::new(3, &[vec![1, 2, 0]]).unwrap();
    let extension = |image: i64| Group::extension(&z, &quotient, &[vec![ints(&[image])]], None);
    fails(
        extension(2),
        "the action of generator 1 of the quotient is not invertible",
    );
    fails(
        extension(-1),
        "relator 1 of the quotient and its tail act differently on g1",
    );
    fails(PermutationGroup::new(2, &[vec![1, 1]]), "not a permutation");
}

#[test]
fn a_cancelled_iterator_goes_on_where_it_was() {
    // An orbit of about a million points outlasts the time to a progress report.
    let p = 1_000_003;
    let plane = group(&[p - 1, p], |r| r.set_conjugate(1, 0, word(&[(1, 2)]))).unwrap();
    let acting = plane.subgroup(&[ints(&[1, 0])]).unwrap();
    let translations = plane.subgroup(&[ints(&[0, 1])]).unwrap();
    let inclusion = map(&acting, &plane, <[Int]>::to_vec);
    let pair = Pair::new(&inclusion, &inclusion).unwrap();
    let classes = || pair.classes(Some(&translations)).unwrap().unwrap();
    let expected: Vec<_> = classes().map(Result::unwrap).collect();

    let (mut resumed, mut found, mut cancellations) = (classes(), Vec::new(), 0);
    loop {
        twistconj::set_progress_callback(Some(Box::new(|_| false)));
        let mut next = resumed.next();
        twistconj::set_progress_callback(None);
        if next == Some(Err(twistconj::Error::Cancelled)) {
            cancellations += 1;
            next = resumed.next();
        }
        match next {
            Some(representative) => found.push(representative.unwrap()),
            None => break,
        }
    }
    assert!(cancellations > 0);
    assert_eq!(found, expected);
}
