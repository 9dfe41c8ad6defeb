//! The proof for an infinite normaliser, in both directions. Short words find a witness first in
//! every group of the catalogues, which tst/gap/carat goes through.

use super::{Motions, Normaliser};
use crate::group::{Model, Presented};
use crate::integer::Int;
use crate::lattice::Matrix;
use crate::pcp::{Collector, Relations};
use crate::twisted::fitting_model;
use std::sync::Arc;

/// Zⁿ extended by an element that negates the first `negated` generators, and whose square is 1 or, for
/// a `glide`, the last generator.
fn group(n: usize, negated: usize, glide: bool) -> Motions {
    let mut relations = vec![Relations::default(); n + 1];
    relations[0].order = 2.into();
    relations[0].power.extend(glide.then_some((n, Int::ONE)));
    let conjugates = (1..=negated).map(|j| (j, vec![(j, Int::MINUS_ONE)]));
    relations[0].conjugates.extend(conjugates);
    let collector = Arc::new(Collector::new(&relations).unwrap());
    let model = Model::new(&Arc::new(Presented::new(collector, None)), None);
    Motions::new(&fitting_model(&model).layered).unwrap()
}

/// The sign changes and the elementary matrices that commute with the point group, which is diagonal.
fn centraliser(motions: &Motions) -> Vec<Matrix> {
    let (n, a) = (motions.dimension(), &motions.generators[0]);
    let elementary = |k: usize| {
        let mut d = Matrix::identity(n);
        d.rows[k / n][k % n] = if k / n == k % n {
            Int::MINUS_ONE
        } else {
            Int::ONE
        };
        d
    };
    let all = (0..n * n).map(elementary);
    all.filter(|d| d.times(a) == a.times(d)).collect()
}

/// On an eigenspace of dimension 1, one of the two determinants vanishes unless the point group fixes it.
#[test]
fn a_witness_is_proved_to_exist_exactly_where_one_does() {
    let shapes = [(2, 2), (3, 1), (3, 2), (3, 3), (4, 1), (4, 2), (4, 3)];
    for (n, negated) in shapes {
        for glide in [false, negated < n] {
            let motions = group(n, negated, glide);
            let normaliser = Normaliser::new(&motions, centraliser(&motions)).unwrap();
            assert!(normaliser.linear_parts().is_none());
            assert_eq!(
                normaliser.as_group().has_regular_component(),
                Some(negated > 1)
            );
            assert_eq!(
                normaliser.regular_part().settled().unwrap().is_some(),
                negated > 1
            );
        }
    }
}

/// On the plane that the point group negates, a triangular matrix has an eigenvalue ±1.
#[test]
fn a_smaller_group_can_lack_a_witness() {
    let motions = group(4, 2, false);
    let mut generators = centraliser(&motions);
    generators.retain(|d| (0..4).all(|i| (0..i).all(|j| d.rows[i][j].is_zero())));
    let normaliser = Normaliser::new(&motions, generators).unwrap();
    assert_eq!(normaliser.as_group().has_regular_component(), Some(false));
}
