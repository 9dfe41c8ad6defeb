//! Witnesses from a free source, as short words.

use crate::cases::Problem;
use crate::random::{rounds, Random};
use crate::semidirect::{ints, lattice_by, word};
use crate::zoo::permutation_group;
use twistconj::{Group, Int, Pair, Word, WordGroup};

fn anosov() -> Group {
    lattice_by(&[(0, vec![vec![2, 1], vec![1, 1]])], |_| ())
}

fn from_free_group(range: &Group, images: [Vec<Vec<Int>>; 2]) -> (WordGroup, Problem) {
    let maps = images.each_ref().map(|images| (range, &images[..]));
    let words = WordGroup::image(images[0].len(), &[], &maps).unwrap();
    let problem = Problem::new([0, 1].map(|i| words.maps()[i].clone()));
    (words, problem)
}

/// Plants a witness, and returns the number of letters in the one that is found.
fn recovered(words: &WordGroup, problem: &Problem, points: &[Vec<Int>], planted: &Word) -> i64 {
    let moved = |word: &Word| -> Vec<_> {
        let h = words.element(word).unwrap();
        points.iter().map(|g| problem.act(g, &h)).collect()
    };
    let images = moved(planted);
    let pairs = points.iter().zip(&images);
    let problems: Vec<(&Pair, &[Int], &[Int])> = pairs
        .map(|(g, y)| (&problem.pair, &g[..], &y[..]))
        .collect();
    let found = words.witness(&problems).unwrap().unwrap();
    assert_eq!(moved(&found), images);
    found.iter().map(|(_, e)| e.to_i64().unwrap().abs()).sum()
}

fn random_word(random: &mut Random, length: usize) -> Word {
    let letter = |_| (random.below(2), Int::from([1, -1][random.below(2)]));
    (0..length).map(letter).collect()
}

#[test]
fn no_witness_is_longer_than_a_planted_short_one() {
    let symmetric = permutation_group(&[&[1, 2, 3, 4, 5, 0], &[1, 0, 2, 3, 4, 5]]);
    for mut random in rounds() {
        for range in [anosov(), symmetric.clone()].iter().flat_map(|g| [g; 12]) {
            let images = [(); 2].map(|()| [(); 2].map(|()| random.element(range, 1)).to_vec());
            let (words, problem) = from_free_group(range, images);
            let (length, points) = (random.below(7), random.few_elements(range));
            let planted = random_word(&mut random, length);
            assert!(recovered(&words, &problem, &points, &planted) <= length as i64);
        }
    }
}

#[test]
fn three_letters_where_the_tree_meets_a_limit() {
    let images = [[[0, -1, 0], [-2, -1, 0]], [[-1, 1, 0], [0, 0, 0]]];
    let (words, problem) =
        from_free_group(&anosov(), images.map(|map| map.map(|g| ints(&g)).to_vec()));
    let planted = word(&[(1, -1), (0, -2)]);
    assert_eq!(
        recovered(&words, &problem, &[ints(&[2, -1, -1])], &planted),
        3
    );
}

#[test]
fn the_tree_answers_beyond_the_search() {
    let images = [[[0, 2, 0], [0, 0, 2]], [[0, 0, 0], [0, 0, 0]]];
    let (words, problem) =
        from_free_group(&anosov(), images.map(|map| map.map(|g| ints(&g)).to_vec()));
    let (one, planted) = (problem.one(), word(&[(0, 5000), (1, -70)]));
    assert_eq!(
        words.witness(&[(&problem.pair, &one, &ints(&[0, 1, 0]))]),
        Ok(None)
    );
    assert_eq!(recovered(&words, &problem, &[one], &planted), 5070);
    assert!(words.witness(&[]).is_err());
}
