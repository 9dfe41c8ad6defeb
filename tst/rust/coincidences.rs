//! Nielsen and Lefschetz numbers of two maps.

use crate::cases::generators;
use crate::semidirect::{ints, lattice_by};
use crate::zoo::one;
use twistconj::{Group, Homomorphism, Int, Pair};

type Rows = Vec<Vec<Int>>;

/// On the Klein bottle, the first generator is one-sided.
#[test]
fn maps_from_a_torus() {
    let [torus, klein] = [1, -1].map(|sign| lattice_by(&[(0, vec![vec![sign]])], |_| ()));
    let pair = |range: &Group, images: [Rows; 2]| {
        let map = |images: &Rows| Homomorphism::new(&torus, range, &generators(&torus), images);
        Pair::new(&map(&images[0]).unwrap(), &map(&images[1]).unwrap()).unwrap()
    };
    for (p, q, number) in [(1, 1, 1), (15, 9, 3), (-7, 21, 7), (2, 4, 0)] {
        let images = [
            vec![ints(&[p, 0]), one(&klein)],
            vec![one(&klein), ints(&[q, 0])],
        ];
        let pair = pair(&klein, images);
        assert_eq!(pair.nielsen_number(), Ok(Int::from(number)));
        assert!(pair.lefschetz_number().is_err());
    }
    let rows = |[a, b, c, d]: [i64; 4]| vec![ints(&[a, b]), ints(&[c, d])];
    let pair = pair(&torus, [[1, 2, 3, 4], [2, 7, 5, 7]].map(rows));
    assert_eq!(pair.lefschetz_number(), Ok(Int::from(-7)));
    assert_eq!(pair.nielsen_number(), Ok(Int::from(7)));
}
