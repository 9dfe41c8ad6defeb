use super::random::{iterations, Random};
use super::*;

#[test]
fn ring_operations_agree_with_num_bigint() {
    let mut random = Random(1);
    for _ in 0..iterations(5000) {
        let [a, b, c] = [(); 3].map(|()| random.edgy(200));
        let [x, y, z] = [&a, &b, &c].map(BigInt::from);
        assert_eq!(&a + &b, Int::from(&x + &y));
        assert_eq!(&a - &b, Int::from(&x - &y));
        assert_eq!(&a * &b, Int::from(&x * &y));
        assert_eq!(-&a, Int::from(-&x));
        assert_eq!(a.cmp(&b), x.cmp(&y));
        assert_eq!(a.bits(), x.bits());
        let mut sum = c;
        sum.add_mul(&a, &b);
        assert_eq!(sum, Int::from(z + x * y));
    }
}

#[test]
fn divisions_and_gcds_have_their_defining_properties() {
    let mut random = Random(2);
    for _ in 0..iterations(5000) {
        let (a, b) = (random.edgy(200), random.edgy(100));
        let (g, s, t) = a.extended_gcd(&b);
        assert_eq!(g, &(&s * &a) + &(&t * &b));
        assert_eq!(g, a.gcd(&b));
        if b.is_zero() {
            continue;
        }
        assert!(a.div_exact(&g).is_some() && b.div_exact(&g).is_some());
        let (q, r) = a.div_mod(&b);
        assert_eq!(a, &(&q * &b) + &r);
        assert!(r.abs() < b.abs() && (r.is_zero() || r.is_negative() == b.is_negative()));
        let nearest = &a - &(&a.div_nearest(&b.abs()) * &b.abs());
        assert!((&nearest + &nearest).abs() <= b.abs());
    }
}

#[test]
fn sums_of_products_agree_with_num_bigint() {
    let mut random = Random(3);
    for _ in 0..iterations(2000) {
        let (length, bits) = (random.below(9), [40, 200, 4000][random.below(3)]);
        let [v, w] = [(); 2].map(|()| Vec::from_iter((0..length).map(|_| random.edgy(bits))));
        let products = v
            .iter()
            .zip(&w)
            .map(|(a, b)| BigInt::from(a) * BigInt::from(b));
        assert_eq!(
            Limbs::from_iter(&v).dot(&Limbs::from_iter(&w)),
            products.sum::<BigInt>().into()
        );
    }
}

#[test]
fn planted_powers_are_removed() {
    let mut random = Random(4);
    for exponent in 0..70 {
        let factor = &random.edgy(80).abs() + &Int::from(2);
        let rest = &(&factor * &random.edgy(100)) + &Int::ONE;
        let mut a = &Int::product(std::iter::repeat_n(&factor, exponent)) * &rest;
        assert_eq!((a.remove_factor(&factor), a), (exponent, rest));
    }
}
