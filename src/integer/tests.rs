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
