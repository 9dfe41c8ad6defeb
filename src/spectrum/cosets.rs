//! The program of a tabulated source, whose slots are its elements.
//!
//! Let φ be a homomorphism on K, and L be K with one more generator. Define φ on representatives t
//! of the cosets Kt along a spanning tree, and put φ(kt) = φ(k)φ(t). That is a homomorphism on L
//! exactly if φ(ts) = φ(t)φ(s) for each t and each generator s.

use super::program::Instruction::{Check, Product};
use super::program::{Level, Program};
use super::table::{Element, Table};
use crate::integer::Int;

impl Program {
    pub fn of_table(table: &Table, generators: &[Element]) -> Program {
        let mut subgroup: Vec<Element> = vec![0];
        let level = |count: usize| {
            let (generators, new) = (&generators[..count], generators[count - 1]);
            // For each element of a known coset, its k and t, until its slot is filled.
            let mut factors = vec![None; table.order()];
            let mut known = vec![false; table.order()];
            subgroup.iter().for_each(|&k| known[usize::from(k)] = true);
            let (mut representatives, mut instructions, mut next) = (vec![0], Vec::new(), 0);
            let product = |[y, a, b]: [Element; 3]| Product(y.into(), a.into(), b.into());
            while let Some(&t) = representatives.get(next) {
                for &s in generators.iter().filter(|&&s| t != 0 || s == new) {
                    let y = table.product(t, s);
                    if known[usize::from(y)] {
                        instructions.extend(factors[usize::from(y)].take().map(product));
                        instructions.push(Check(y.into(), t.into(), s.into()));
                        continue;
                    }
                    instructions.extend((t != 0).then(|| product([y, t, s])));
                    representatives.push(y);
                    for &k in &subgroup {
                        let x = table.product(k, y);
                        known[usize::from(x)] = true;
                        factors[usize::from(x)] = (k != 0).then_some([x, k, y]);
                    }
                }
                next += 1;
            }
            instructions.extend(factors.into_iter().flatten().map(product));
            subgroup = table
                .elements()
                .filter(|&x| known[usize::from(x)])
                .collect();
            let order = Int::from(i64::from(table.orders[usize::from(new)]));
            Level::new(new.into(), order, instructions)
        };
        Program {
            slots: table.order(),
            levels: (1..=generators.len()).map(level).collect(),
        }
    }
}
