//! Finite presentations, as ranges and as sources.

use crate::cases::{self, element, generators, list, Problem};
use crate::random::{rounds, Random};
use serde_json::Value;
use twistconj::{Error, Group, Homomorphism, Int, Pair, PermutationGroup, Word, WordGroup};

/// Small letters are generators, and capitals their inverses. A number repeats the last letter, or
/// what is in the last brackets, which are not nested.
fn word(text: &str) -> Word {
    let times = |rest: &str| {
        let digits = rest.split(|c: char| !c.is_ascii_digit()).next().unwrap();
        digits.parse::<usize>().unwrap_or(1)
    };
    if let Some((before, rest)) = text.split_once('(') {
        let (root, after) = rest.split_once(')').unwrap();
        return [word(before), word(&root.repeat(times(after))), word(after)].concat();
    }
    let letters = text.match_indices(char::is_alphabetic).map(|(at, name)| {
        let name = name.as_bytes()[0];
        let sign = if name.is_ascii_uppercase() { -1 } else { 1 };
        let generator = usize::from(name.to_ascii_lowercase() - b'a');
        (generator, Int::from(sign * times(&text[at + 1..]) as i64))
    });
    letters.collect()
}

fn presented(count: usize, relators: &str) -> Result<WordGroup, Error> {
    WordGroup::new(
        count,
        &Vec::from_iter(relators.split_whitespace().map(word)),
    )
}

fn inverse(word: &[(usize, Int)]) -> Word {
    word.iter().rev().map(|(g, e)| (*g, -e)).collect()
}

#[test]
fn finite_groups_have_their_orders() {
    for (count, relators, order) in [
        (0, "", 1),
        (2, "a29 b49 BabA16", 1421),
        (2, "a7 b2 abab", 14),
        (2, "a4 a2B2 abaB", 8),
        (3, "a2 b2 c3 abab CacB CbcAB", 12),
        (3, "a2 c2 abAB CacB", 8),
        // These collapse.
        (2, "a5 b2 BabA2", 2),
        (2, "b3 BabA2", 21),
        (2, "b3 baBA2", 21),
        (2, "a4 b2 BabA2", 2),
        (2, "a6 a4 b9 b6 abAB", 6),
        (2, "abAB a2b4 a6b2", 20),
        (2, "a12 b2 abAB ababab", 6),
        // The last generator is defined by the others.
        (3, "a3 b2 abab Cab", 6),
        // These need the search.
        (3, "AbaB2 BcbC2 CacA2", 1),
        (2, "a2 b3 ababababab", 60),
        (2, "a2 b3 ababababababab ABabABabABabABab", 168),
        (7, "abC bcD cdE deF efG fgA gaB", 29),
        (2, "a2 b3 (ab)7 (ABab)8", 10752),
        (2, "a2 b4 (ab)11 (ab2)6 ababaBabab2aBabaBaB", 7920),
        (2, "a23 b2 (ab)3 (a4ba12b)2", 6072),
        (4, "a2 b2 c2 d2 (ab)5 (bc)3 (cd)3 (ac)2 (ad)2 (bd)2", 14400),
        (3, "a243 b27 c9 ABabA27 ACacC3 BCbcB9", 59049),
        (3, "a3125 b125 c25 ABabA125 ACacC5 BCbcB25", 9765625),
    ] {
        let found = presented(count, relators).unwrap().group().order().unwrap();
        assert_eq!(found, Some(Int::from(order)), "{relators}");
    }
}

#[test]
fn other_presentations_are_refused_with_the_reason() {
    for (count, relators, reason) in [
        (2, "", "it needs at least two relators fewer"),
        (3, "BAbaC CAca", "generator 2 as stable letter"),
        (2, "a2 b3 ababababababab", "as a subgroup of index"),
        (2, "abaBAB", "not polycyclic-by-finite"),
        (3, "a2 b2 c2 abab bcbcbc", "Coxeter group"),
        (3, "c2 acAC bcBC", "free group of rank 2"),
        (2, "a211 b223", "it is a free product"),
        (2, "AbaB2", "HNN extension with generator 1"),
        (2, "Ab2aB3", "HNN extension"),
        (3, "AbaB2 acAC bcBC", "HNN extension"),
        (3, "abAB CacB cbCA", "HNN extension"),
    ] {
        match presented(count, relators) {
            Err(Error::UnsupportedGroup(text)) => assert!(text.contains(reason), "{text}"),
            _ => panic!("{relators} was taken"),
        }
    }
    assert!(matches!(presented(1, "ab"), Err(Error::InvalidArgument(_))));
}

#[test]
fn groups_from_books_have_their_invariants() {
    for (count, relators, length, invariants) in [
        (2, "a2 b2", 1, &[2, 2][..]),
        (2, "a2b2", 2, &[2, 0]),
        (2, "a3 b3 (ab)3", 2, &[3, 3]),
        (2, "BAbaAABaba BAbaBABabb", 3, &[0, 0]),
        (6, "abC bcD cdE deF efA faB", 3, &[4, 4]),
        (2, "Aba2b ab5aB", 3, &[0]),
        (2, "aBAABabbb abABaBAb", 3, &[0]),
        (2, "a2BAbAb abaBA2b", 3, &[0]),
        (
            5,
            "a2 b2 c2 d2 e2 (ab)3 (bc)3 (cd)3 (de)3 (ea)3 acac adad bdbd bebe cece",
            4,
            &[2],
        ),
        // The affine Coxeter group of type E6, with a redundant generator.
        (
            8,
            "a2 b2 c2 d2 e2 f2 h2 (ab)3 (bc)3 (cd)3 (de)3 (cf)3 (fh)3 acac adad aeae afaf ahah \
             bdbd bebe bfbf bhbh cece chch dfdf dhdh efef eheh gAH",
            6,
            &[2],
        ),
    ] {
        let group = presented(count, relators).unwrap().group().clone();
        assert_eq!(group.hirsch_length().unwrap(), length, "{relators}");
        let mut found = group.abelian_invariants().unwrap();
        found.sort_by_key(|m| *m == Int::ZERO);
        assert_eq!(
            found,
            Vec::from_iter(invariants.iter().map(|&m| Int::from(m)))
        );
    }
}

fn size(exponent: &Int) -> usize {
    exponent
        .to_i64()
        .map_or(usize::MAX, |e| e.unsigned_abs() as usize)
}

fn letters(random: &mut Random, count: usize, length: usize) -> Word {
    let letter = |_| (random.below(count), Int::from([1, -1][random.below(2)]));
    (0..length).map(letter).collect()
}

#[test]
fn words_are_short_and_depend_on_the_element_alone() {
    for mut random in rounds() {
        for relators in [
            "A3b3 a4babab",
            "aBAABabbb abABaBAb",
            "a3 b2 (Abab)3",
            "a2 b3 (ab)5",
        ] {
            let [group, again] = [(); 2].map(|()| presented(2, relators).unwrap());
            for length in [0, 1, 5, 6, 6, 6, 40, 200] {
                let given = letters(&mut random, 2, length);
                let x = group.element(&given).unwrap();
                let found = group.word(&x).unwrap();
                assert_eq!(group.element(&found).unwrap(), x);
                let sizes = found.iter().map(|l| size(&l.1));
                assert!(
                    length > 6 || sizes.sum::<usize>() <= length + 1,
                    "{found:?}"
                );
                if length > 6 {
                    assert_eq!(again.word(&again.element(&found).unwrap()).unwrap(), found);
                }
            }
        }
    }
}

#[test]
fn large_central_elements_are_written_in_commutators() {
    let power = |x: &str, k: i64| vec![(word(x)[0].0, Int::from(k))];
    let bracket = |x: Word, y: Word| [inverse(&x), inverse(&y), x, y].concat();
    let far = |x: &str, k: i64| [power("b", -k), word(x), power("b", k)].concat();
    let [a, b] = ["a", "b"].map(|x| power(x, 1_000_000_007));
    let deep = |x: &str, y: &str| bracket(bracket(bracket(word("a"), word("b")), word(x)), word(y));
    let class_three = [
        deep("a", "a"),
        deep("a", "b"),
        deep("b", "a"),
        deep("b", "b"),
    ];
    // The Heisenberg group, the free nilpotent one of class 3, and the first by [[1, 1], [1, 0]].
    for (group, given) in [
        (
            presented(2, "BAbaAABaba BAbaBABabb"),
            bracket(a.clone(), b.clone()),
        ),
        (
            WordGroup::new(2, &class_three),
            bracket(bracket(a.clone(), b), a),
        ),
        (
            presented(3, "BabCA BcbA CAcaAACaca CAcaCACacc"),
            bracket(far("a", 30), far("a", -30)),
        ),
    ] {
        let group = group.unwrap();
        let x = group.element(&given).unwrap();
        let found = group.word(&x).unwrap();
        assert_eq!(group.element(&found).unwrap(), x);
        assert!(found.len() < 600, "{}", found.len());
    }
}

#[test]
fn many_long_vectors_give_a_basis_in_short_words() {
    let plane = presented(2, "abAB").unwrap();
    let power = |k: i64, e: u32| Int::from((1000 + k).pow(e) % 1_000_003);
    let vectors = Vec::from_iter((0..10).map(|k| vec![power(k, 5), power(k * k, 4)]));
    let words = WordGroup::image(10, &[], &[(plane.group(), &vectors)]).unwrap();
    for x in generators(words.group()) {
        let found = words.word(&x).unwrap();
        assert_eq!(words.element(&found).unwrap(), x);
        let letters: usize = found.iter().map(|letter| size(&letter.1)).sum();
        assert!(letters < 2000, "{letters}");
    }
}

/// Random Tietze moves on the relators of a group, whose generators keep their `images` in it.
fn scramble(
    random: &mut Random,
    group: &Group,
    images: &mut Vec<Vec<Int>>,
    relators: &mut Vec<Word>,
) {
    for _ in 0..12 {
        let (count, step) = (images.len(), letters(random, images.len(), 2));
        let (g, [r, s]) = (
            random.below(count),
            [(); 2].map(|()| random.below(relators.len())),
        );
        match random.below(3) {
            0 if step[0].0 != g => {
                let image = [(g, Int::ONE), step[0].clone()];
                let substituted = |(h, e): &(usize, Int)| {
                    let root = if *e < Int::ZERO {
                        inverse(&image)
                    } else {
                        image.to_vec()
                    };
                    match *h == g {
                        true => vec![root; size(e)].concat(),
                        false => vec![(*h, e.clone())],
                    }
                };
                for relator in relators.iter_mut() {
                    *relator = relator.iter().flat_map(substituted).collect();
                }
                let back = [&image[..1], &inverse(&image[1..])].concat();
                images[g] = evaluate(group, images, &back);
            }
            1 if r != s => {
                let conjugate = [inverse(&step), relators[s].clone(), step].concat();
                relators[r].extend(conjugate);
            }
            _ => {
                images.push(evaluate(group, images, &step));
                relators.push([step, vec![(count, Int::from(-1))]].concat());
            }
        }
    }
}

/// A proper quotient would have no map to the planted group, and a cover would have a kernel.
#[test]
fn scrambled_presentations_give_the_planted_group() {
    let tame = |relators: &[Word]| {
        let mut exponents = relators.iter().flatten().map(|letter| size(&letter.1));
        (1..=16).contains(&relators.len()) && exponents.all(|e| e <= 12)
    };
    let ranges = cases::read().into_iter().map(|case| case["range"].clone());
    let mut groups =
        Vec::from_iter(ranges.map(|pcp| Group::new(&cases::presentation(&pcp)).unwrap()));
    for (count, relators) in [(2, "a2 b3 (ab)5"), (3, "a2 b3 (ab)5 acAC bcBC")] {
        groups.push(presented(count, relators).unwrap().group().clone());
    }
    groups.retain(|group| group.element_length() <= 5 && tame(&group.relators().unwrap()));
    assert!(groups.len() > 10);
    for mut random in rounds() {
        for planted in &groups {
            let (mut images, mut relators) = (generators(planted), planted.relators().unwrap());
            scramble(&mut random, planted, &mut images, &mut relators);
            println!("{relators:?}");
            let found = WordGroup::new(images.len(), &relators).unwrap();
            let values = (0..images.len()).map(|g| found.element(&[(g, Int::ONE)]).unwrap());
            let map = Homomorphism::new(found.group(), planted, &Vec::from_iter(values), &images);
            assert!(map.unwrap().inverse().unwrap().is_some());
        }
    }
}

fn normal_word(names: &[usize], x: &[Int]) -> Word {
    names.iter().copied().zip(x.iter().cloned()).collect()
}

/// The same group with shuffled generators, and each relation in a random form.
fn rewritten(random: &mut Random, pcp: &Value) -> (WordGroup, Vec<usize>) {
    let (group, orders) = (
        Group::new(&cases::presentation(pcp)).unwrap(),
        element(&pcp["orders"]),
    );
    let mut names: Vec<usize> = (0..orders.len()).collect();
    (0..names.len()).for_each(|i| names.swap(i, random.below(i + 1)));
    let mut relators = Vec::new();
    for (i, order) in orders.iter().enumerate() {
        let side = Int::from([1, -1][random.below(2)]);
        let mut lefts = vec![vec![(i, order.clone())]];
        for j in i + 1..orders.len() {
            let conjugate = [(i, -&side), (j, Int::ONE), (i, side.clone())];
            let commutator = [(j, Int::from(-1))].into_iter().take(random.below(2));
            lefts.push(commutator.chain(conjugate).collect());
        }
        for left in lefts {
            let right = normal_word(&names, &group.collect(&left).unwrap());
            let left = left.into_iter().map(|(g, e)| (names[g], e));
            let mut relator: Word = left.chain(inverse(&right)).collect();
            let turn = random.below(relator.len());
            relator.rotate_left(turn);
            relators.push([inverse(&relator), relator][random.below(2)].clone());
        }
    }
    (0..relators.len()).for_each(|i| relators.swap(i, random.below(i + 1)));
    (WordGroup::new(names.len(), &relators).unwrap(), names)
}

#[test]
fn rewritten_presentations_give_the_same_answers() {
    for mut random in rounds() {
        for case in cases::read() {
            println!("{}", case["name"]);
            let range = rewritten(&mut random, &case["range"]);
            let source = case.get("source").map(|pcp| rewritten(&mut random, pcp));
            let (source, names) = source.as_ref().unwrap_or(&range);
            let convert = |x: &Value| {
                range
                    .0
                    .element(&normal_word(&range.1, &element(x)))
                    .unwrap()
            };
            let generator = |&g: &usize| source.element(&[(g, Int::ONE)]).unwrap();
            let generators: Vec<_> = names.iter().map(generator).collect();
            let problem = Problem::new(["hom1", "hom2"].map(|hom| {
                let images = list(&case[hom], convert);
                Homomorphism::new(source.group(), range.0.group(), &generators, &images).unwrap()
            }));
            let plain = Problem::of(&case);
            assert_eq!(problem.number(), plain.number());
            assert_eq!(problem.range().order(), plain.range().order());
            for pair in case["pairs"].as_array().unwrap() {
                let [g1, g2] = ["g1", "g2"].map(|g| convert(&pair[g]));
                let witness = problem.pair.witness(&g1, &g2).unwrap();
                let expected = pair.get("conjugate").and_then(Value::as_bool);
                assert!(expected.is_none_or(|expected| expected == witness.is_some()));
                assert_eq!(range.0.element(&range.0.word(&g1).unwrap()).unwrap(), g1);
            }
        }
    }
}

fn evaluate(group: &Group, images: &[Vec<Int>], word: &Word) -> Vec<Int> {
    let times = |x: Vec<Int>, (g, e): &(usize, Int)| {
        group
            .multiply(&x, &group.power(&images[*g], e).unwrap())
            .unwrap()
    };
    word.iter().fold(group.collect(&[]).unwrap(), times)
}

/// Plants a witness for two maps from a free group, and checks the word that comes back.
fn check_planted(random: &mut Random, range: &Group, images: &[Vec<Vec<Int>>; 2]) -> Pair {
    let count = images[0].len();
    let image = WordGroup::image(count, &[], &[(range, &images[0]), (range, &images[1])]).unwrap();
    let pair = Pair::new(&image.maps()[0], &image.maps()[1]).unwrap();
    let act = |g: &[Int], h: &Word| {
        let left = range.multiply(&evaluate(range, &images[0], &inverse(h)), g);
        range
            .multiply(&left.unwrap(), &evaluate(range, &images[1], h))
            .unwrap()
    };
    let g = random.element(range, 1);
    let letters =
        (0..6 * count.min(1)).map(|_| (random.below(count), Int::from([1, -1][random.below(2)])));
    let moved = act(&g, &letters.collect());
    let witness = image
        .word(&pair.witness(&g, &moved).unwrap().unwrap())
        .unwrap();
    println!("a word of {} letters", witness.len());
    assert_eq!(act(&g, &witness), moved);
    pair
}

#[test]
fn a_free_source_has_the_classes_of_its_image() {
    for mut random in rounds() {
        for case in cases::read()
            .iter()
            .filter(|case| case.get("heavy").is_none())
            .step_by(3)
        {
            println!("{}", case["name"]);
            let problem = Problem::of(case);
            let mut own = generators(problem.source());
            for k in 1..own.len().min(4) {
                own[k] = problem.source().multiply(&own[k - 1], &own[k]).unwrap();
            }
            let images = |hom: &Homomorphism| own.iter().map(|h| hom.image(h).unwrap()).collect();
            let pair = check_planted(
                &mut random,
                problem.range(),
                &problem.maps.each_ref().map(images),
            );
            assert_eq!(pair.reidemeister_number(None).unwrap(), problem.number());
        }
    }
}

#[test]
fn two_random_maps_from_a_free_group() {
    let cycles = [
        (1..8).chain([0]).collect(),
        [1, 0].into_iter().chain(2..8).collect(),
    ];
    let symmetric = PermutationGroup::new(8, &cycles).unwrap();
    let trivial = presented(0, "").unwrap();
    let mut ranges =
        vec![Group::extension(trivial.group(), &symmetric, &[vec![], vec![]], None).unwrap()];
    for (count, relators) in [
        (2, "abAb"),
        (3, "BAbaC CAca CBcb"),
        (3, "abAB CacBA2 CbcBA"),
        (3, "abAB c3 caCB cbCba"),
    ] {
        ranges.push(presented(count, relators).unwrap().group().clone());
    }
    for mut random in rounds() {
        for range in ranges.iter().cycle().take(25) {
            let mut element = || {
                range
                    .multiply(&random.element(range, 1), &random.element(range, 1))
                    .unwrap()
            };
            let images = [(); 2].map(|()| vec![element(), element(), element()]);
            check_planted(&mut random, range, &images);
        }
    }
}

#[test]
fn the_relators_of_a_source_are_checked() {
    let klein = presented(2, "abAb").unwrap();
    let [a, b] = ["a", "b"].map(|text| klein.element(&word(text)).unwrap());
    let surface = |images: [&Vec<Int>; 4]| {
        WordGroup::image(
            4,
            &[word("ABabCDcd")],
            &[(klein.group(), &images.map(Vec::clone))],
        )
    };
    assert!(surface([&a, &b, &b, &a]).is_ok());
    assert!(matches!(
        surface([&a, &b, &a, &b]),
        Err(Error::NotHomomorphism(_))
    ));
}
