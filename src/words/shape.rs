//! What a cyclically reduced relator says about one of its generators, g.

use crate::integer::Int;
use crate::pcp::Word;

/// The relator as g^e₁·w₁·g^e₂·w₂⋯, where the words do not involve g.
pub(super) fn around(relator: &[(usize, Int)], g: usize) -> Vec<(Int, Word)> {
    let start = relator.iter().position(|letter| letter.0 == g).unwrap_or(0);
    let mut parts: Vec<(Int, Word)> = Vec::new();
    for letter in relator[start..].iter().chain(&relator[..start]) {
        if letter.0 == g {
            parts.push((letter.1.clone(), Word::new()));
        } else if let Some(part) = parts.last_mut() {
            part.1.push(letter.clone());
        }
    }
    parts
}

/// The quotients q₁ and q₂ with `first` = q₁·order − 1 and `second` = q₂·order + 1, if there are
/// any. The order is zero if there is no power relation.
pub(super) fn conjugating(first: &Int, second: &Int, order: &Int) -> Option<[Int; 2]> {
    let quotient = |a: Int| match a.is_zero() {
        true => Some(Int::ZERO),
        false if order.is_zero() => None,
        false => a.div_exact(order),
    };
    Some([quotient(first + &Int::ONE)?, quotient(second - &Int::ONE)?])
}
