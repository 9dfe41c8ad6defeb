//! Arithmetic with homomorphisms, quotients, and presentations that are read back.

use crate::cases::{generators, Problem};
use crate::random::{rounds, Random};
use crate::rewrite::{as_extension, conjugate, grows_exponentially, map, normal_closure, shuffled};
use crate::semidirect::{ints, lattice_by, word};
use crate::zoo::{self, are_equal, elements, includes, is_small, one};
use twistconj::{Error, Group, Homomorphism, Int, Presentation, Word};

/// The same map through the constructor that checks it.
fn checked(f: &Homomorphism) -> Homomorphism {
    let again = map(f.source(), f.range(), |h| f.image(h).unwrap());
    assert_eq!(again.equals(f), Ok(true));
    again
}

fn identity(group: &Group) -> Homomorphism {
    Homomorphism::identity(group).unwrap()
}

fn value(group: &Group, letters: &[Vec<Int>], word: &Word) -> Vec<Int> {
    let times =
        |x: Vec<Int>, (i, e): &(usize, Int)| group.multiply(&x, &group.power(&letters[*i], e)?);
    word.iter().try_fold(one(group), times).unwrap()
}

/// Maps of the corpus, also between extensions and from subgroups, and some of other groups.
fn maps(random: &mut Random) -> Vec<Homomorphism> {
    let mut maps = Vec::new();
    for problem in zoo::problems(random, 5) {
        let range = as_extension(problem.range(), random);
        let moved = problem.moved(&as_extension(problem.source(), random), &range);
        let (f, subgroup) = (&problem.maps[0], random.subgroup(problem.source()));
        maps.push(f.restricted(&subgroup, f.range()).unwrap());
        maps.extend([problem.maps, moved.maps].concat());
        maps.push(range.back);
    }
    for group in zoo::unusual_groups() {
        let normal = group.normal_closure(&random.subgroup(&group)).unwrap();
        maps.push(Homomorphism::inner(&normal, &random.element(&group, 1)).unwrap());
        maps.push(group.quotient(&normal).unwrap());
        maps.extend(normal.direct_product(&group).unwrap().projections);
    }
    maps
}

#[test]
fn kernels_images_and_preimages() {
    let mut bijections = 0;
    for mut random in rounds() {
        for f in maps(&mut random).iter().map(checked) {
            let (source, range) = (f.source(), f.range());
            let (kernel, image) = (f.kernel().unwrap(), f.image_group(None).unwrap());
            let images = |u: &Group| -> Vec<_> {
                generators(u).iter().map(|h| f.image(h).unwrap()).collect()
            };
            assert!(are_equal(&image, &range.subgroup(&images(source)).unwrap()));
            assert!(images(&kernel).iter().all(|g| *g == one(range)));
            // The kernel is complete if the map that it induces has an inverse.
            let onto = f.restricted(source, &image).unwrap();
            let natural = source.quotient(&kernel).unwrap();
            let induced = onto.induced(&natural, &identity(&image)).unwrap();
            let back = checked(&induced.inverse().unwrap().unwrap());
            assert_eq!(onto.then(&back).unwrap().equals(&natural), Ok(true));

            let g = random.element(range, 1);
            let preimage = f.preimage(&g).unwrap();
            assert_eq!(preimage.is_some(), image.contains(&g).unwrap());
            assert!(preimage.is_none_or(|h| f.image(&h).unwrap() == g));

            let (u, v) = (random.subgroup(source), random.subgroup(range));
            let forth = f.image_group(Some(&u)).unwrap();
            assert!(are_equal(&forth, &range.subgroup(&images(&u)).unwrap()));
            let above = f.preimage_group(&v).unwrap();
            let met = image.intersection(&v).unwrap();
            assert!(includes(&above, &kernel));
            assert!(are_equal(&f.image_group(Some(&above)).unwrap(), &met));
            if is_small(source) {
                let mut all = elements(source);
                all.retain(|h| v.contains(&f.image(h).unwrap()).unwrap());
                assert_eq!(elements(&above), all);
            }

            let inverse = f.inverse().unwrap();
            let bijective = kernel.order() == Ok(Some(Int::ONE)) && are_equal(range, &image);
            assert_eq!(inverse.is_some(), bijective);
            for inverse in inverse.iter().map(checked) {
                let there_and_back = f.then(&inverse).unwrap();
                assert_eq!(there_and_back.equals(&identity(source)), Ok(true));
                bijections += 1;
            }
        }
    }
    assert!(bijections > 30);
}

#[test]
fn powers_are_repeated_products() {
    let mut negative = 0;
    for mut random in rounds() {
        let maps = maps(&mut random);
        for f in maps.iter().filter(|f| are_equal(f.source(), f.range())) {
            let (h, mut product) = (random.element(f.source(), 1), identity(f.source()));
            let mut image = h.clone();
            // Under exponential growth, the next powers of a map that multiplies cannot be written.
            for n in 0..4 {
                let power = f.power(&Int::from(n)).unwrap();
                assert_eq!(checked(&power).equals(&product), Ok(true));
                assert_eq!(power.image(&h).unwrap(), image);
                if let Ok(inverse) = f.power(&Int::from(-n)) {
                    assert_eq!(inverse.image(&image).unwrap(), h);
                    negative += n;
                }
                (product, image) = (product.then(f).unwrap(), f.image(&image).unwrap());
            }
        }
    }
    assert!(negative > 100);
}

fn heisenberg() -> Group {
    let mut presentation = Presentation::new(ints(&[0, 0, 0])).unwrap();
    (presentation.set_conjugate(1, 0, word(&[(1, 1), (2, 1)]))).unwrap();
    Group::new(&presentation).unwrap()
}

#[test]
fn a_large_power_of_a_hyperbolic_automorphism() {
    let group = heisenberg();
    let images = [ints(&[1, 1, 0]), ints(&[1, 0, 0])];
    let f = Homomorphism::new(&group, &group, &generators(&group)[..2], &images).unwrap();
    let [forth, back] = [1000, -1000].map(|n| checked(&f.power(&Int::from(n)).unwrap()));
    let fibonacci = (0..1000).fold([Int::ONE, Int::ZERO], |[a, b], _| [&a + &b, a]);
    assert_eq!(forth.image(&ints(&[1, 0, 0])).unwrap()[..2], fibonacci);
    assert_eq!(forth.inverse().unwrap().unwrap().equals(&back), Ok(true));
    let refused = f.power(&Int::from(i64::MAX)).err();
    assert!(matches!(refused, Some(Error::LimitExceeded { .. })));
}

#[test]
fn normal_subgroups_and_quotients() {
    for mut random in rounds() {
        for whole in zoo::groups(&mut random, 7) {
            for group in [random.subgroup(&whole), whole] {
                let [u, v] = [(); 2].map(|()| random.subgroup(&group));
                let normal = group.normal_closure(&u).unwrap();
                assert!(are_equal(&normal, &normal_closure(&group, generators(&u))));
                assert_eq!(group.normalises(&u), Ok(are_equal(&normal, &u)));

                let natural = checked(&group.quotient(&normal).unwrap());
                let quotient = natural.range();
                assert!(are_equal(&natural.kernel().unwrap(), &normal));
                assert!(are_equal(&natural.image_group(None).unwrap(), quotient));
                assert_eq!(quotient.order(), group.index(&normal));
                let [a, b, c] = [quotient, &normal, &group].map(|g| g.hirsch_length().unwrap());
                assert_eq!(a + b, c);

                let x = random.element(&group, 1);
                let inner = checked(&Homomorphism::inner(&group, &x).unwrap());
                let below = Homomorphism::inner(quotient, &natural.image(&x).unwrap()).unwrap();
                let induced = inner.induced(&natural, &natural).unwrap();
                assert_eq!(induced.equals(&below), Ok(true));

                let joined = group.subgroup(&[generators(&u), generators(&v)].concat());
                let commutators = generators(&u).into_iter().flat_map(|x| {
                    let (group, inverse) = (&group, group.power(&x, &Int::from(-1)).unwrap());
                    let with =
                        move |y: Vec<Int>| group.multiply(&inverse, &conjugate(group, &x, &y));
                    generators(&v).into_iter().map(with).map(Result::unwrap)
                });
                let expected = normal_closure(&joined.unwrap(), commutators.collect());
                assert!(are_equal(&u.commutator_subgroup(&v).unwrap(), &expected));
            }
        }
    }
}

#[test]
fn presentations_are_read_back() {
    let (mut maps, mut others) = (0, 0);
    for mut random in rounds() {
        for whole in zoo::groups(&mut random, 7) {
            for group in [random.subgroup(&whole), whole] {
                let perfect = group.derived_series().unwrap().pop().unwrap();
                let polycyclic = group.polycyclic().unwrap();
                assert_eq!(polycyclic.is_some(), perfect.order() == Ok(Some(Int::ONE)));
                for f in polycyclic.iter().map(checked) {
                    let copy = Group::new(&f.range().presentation().unwrap()).unwrap();
                    let same = map(f.range(), &copy, <[Int]>::to_vec);
                    assert!(f.then(&same).unwrap().inverse().unwrap().is_some());
                }

                let (own, relators) = (generators(&group), group.relators().unwrap());
                // Large powers cost far less along a normal series.
                let f = polycyclic.unwrap_or_else(|| identity(&group));
                let moved = |x: &Vec<Int>| f.image(x).unwrap();
                let letters = |list: &[Vec<Int>]| Vec::from_iter(list.iter().map(moved));
                let x = random.element(&group, 2);
                let word = group.word(&x).unwrap();
                assert_eq!(value(f.range(), &letters(&own), &word), moved(&x));
                // Images define a map exactly if they satisfy the relators.
                let most = if grows_exponentially(&group) { 0 } else { 2 };
                for changes in 0..=most.min(own.len()) {
                    let mut images = own.clone();
                    for _ in 0..changes {
                        images[random.below(own.len())] = own[random.below(own.len())].clone();
                    }
                    let letters = letters(&images);
                    let holds = |r: &Word| value(f.range(), &letters, r) == one(f.range());
                    let is_map = Homomorphism::new(&group, &group, &own, &images).is_ok();
                    assert_eq!(relators.iter().all(holds), is_map);
                    *if is_map { &mut maps } else { &mut others } += 1;
                }
            }
        }
    }
    assert!(maps > 100 && others > 50);
}

/// Against the map from a shuffled presentation, whose generators are all given.
#[test]
fn maps_on_any_generators() {
    for mut random in rounds() {
        for Problem { maps: [f, _], .. } in zoo::problems(&mut random, 7) {
            let (source, other) = (f.source(), shuffled(f.source(), &mut random));
            let given = generators(other.group()).into_iter();
            let mut given: Vec<_> = given.map(|x| other.back.image(&x).unwrap()).collect();
            given.insert(0, random.element(source, 1));
            let mut images: Vec<_> = given.iter().map(|x| f.image(x).unwrap()).collect();
            let made = Homomorphism::new(source, f.range(), &given, &images).unwrap();
            assert_eq!(made.equals(&f), Ok(true));
            let image = std::mem::replace(&mut images[0], random.element(f.range(), 1));
            let made = Homomorphism::new(source, f.range(), &given, &images);
            assert_eq!(made.is_ok(), image == images[0]);
        }
    }
}

/// Relations are solved for the other generators only if the given ones are the presentation's own.
/// So their inverses take the plain way, through the graph.
#[test]
fn maps_on_some_generators_of_the_presentation() {
    let mut outcomes = [0, 0];
    for mut random in rounds() {
        for Problem { maps: [f, _], .. } in zoo::problems(&mut random, 3) {
            let (source, range, mut given) = (f.source(), f.range(), Vec::new());
            for x in generators(source) {
                if source.subgroup(&given).unwrap().contains(&x) == Ok(false) {
                    given.push(x);
                }
            }
            let inverses = |group: &Group, list: &[Vec<Int>]| {
                Vec::from_iter(list.iter().map(|x| group.power(x, &Int::from(-1)).unwrap()))
            };
            let mut images: Vec<_> = given.iter().map(|x| f.image(x).unwrap()).collect();
            let made = Homomorphism::new(source, range, &given, &images).unwrap();
            assert_eq!(made.equals(&f), Ok(true));
            for k in 0..given.len().min(3) {
                images[k] = random.element(range, 1);
                let inverted = [inverses(source, &given), inverses(range, &images)];
                let plain = Homomorphism::new(source, range, &inverted[0], &inverted[1]);
                outcomes[usize::from(plain.is_ok())] += 1;
                match (Homomorphism::new(source, range, &given, &images), plain) {
                    (Ok(made), Ok(plain)) => assert_eq!(made.equals(&plain), Ok(true)),
                    (Err(Error::NotHomomorphism(_)), Err(Error::NotHomomorphism(_))) => {}
                    (made, plain) => panic!("{:?} against {:?}", made.err(), plain.err()),
                }
            }
        }
    }
    assert!(outcomes.iter().all(|&count| count > 10), "{outcomes:?}");
}

/// The first relation fails. The others call for the 2⁵⁸-th power of a hyperbolic element.
#[test]
fn false_images_are_refused_before_they_explode() {
    let mut presentation = Presentation::new(ints(&[2; 60])).unwrap();
    for i in 2..60 {
        presentation.set_power(i - 1, word(&[(i, 1)])).unwrap();
    }
    let source = Group::new(&presentation).unwrap();
    let range = lattice_by(&[(0, vec![vec![2, 1], vec![1, 1]])], |_| ());
    let images = [ints(&[1, 0, 0]), ints(&[1, 1, 0])];
    let made = Homomorphism::new(&source, &range, &generators(&source)[..2], &images);
    assert!(matches!(made, Err(Error::NotHomomorphism(_))));
}

#[test]
fn arguments_that_do_not_fit_are_refused() {
    let (group, other) = (heisenberg(), heisenberg());
    let line = group.subgroup(&[ints(&[1, 0, 0])]).unwrap();
    let plane = group.normal_closure(&line).unwrap();
    let images = [ints(&[0, 2, 0]), ints(&[1, 0, 0])];
    let f = Homomorphism::new(&group, &group, &generators(&group)[..2], &images).unwrap();
    let natural = group.quotient(&plane).unwrap();

    assert!(matches!(group.quotient(&line), Err(Error::NotNormal(_))));
    let inner = Homomorphism::inner(&line, &ints(&[0, 1, 0]));
    assert!(matches!(inner, Err(Error::NotNormal(_))));
    let induced = f.induced(&natural, &natural);
    assert!(matches!(induced, Err(Error::NotHomomorphism(_))));
    assert!(matches!(
        f.restricted(&line, &line),
        Err(Error::NotMember(_))
    ));
    assert!(matches!(f.then(&identity(&line)), Err(Error::NotMember(_))));
    assert!(matches!(line.word(&images[0]), Err(Error::NotMember(_))));
    let inverse = f.power(&Int::from(-1));
    assert!(matches!(inverse, Err(Error::InvalidArgument(_))));
    assert!(matches!(
        line.presentation(),
        Err(Error::InvalidArgument(_))
    ));
    assert_eq!(identity(&group).equals(&identity(&other)), Ok(false));
    for error in [
        f.then(&identity(&other)).err(),
        f.image_group(Some(&other)).err(),
        f.preimage_group(&other).err(),
        line.quotient(&plane).err(),
        group.normaliser(&other).err(),
        group.core(&other).err(),
        group.subgroup_conjugator(&line, &other).err(),
    ] {
        assert!(matches!(error, Some(Error::DifferentGroups(_))));
    }
}
