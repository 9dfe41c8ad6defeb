//! A small group by its multiplication table. Elements are numbers, and the identity is 0.

use crate::control;
use crate::group::{Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::Vector;
use crate::pcp::Arithmetic;

pub(super) type Element = u16;

/// The table of a larger group takes over 10 ms to fill, and leaves the processor's caches.
pub(super) const TABULATED_ORDER: usize = 2048;

pub(super) struct Table {
    /// The bounds on the coordinates, of which an element's number is the mixed-radix value.
    radices: Vec<usize>,
    /// a·b at b·order + a.
    products: Vec<Element>,
    inverses: Vec<Element>,
    pub orders: Vec<Element>,
    /// The number of each element's conjugacy class.
    pub class_of: Vec<Element>,
    /// The least element of each class, and its size.
    pub classes: Vec<(Element, usize)>,
    pub centre: Vec<Element>,
    /// The least element of each coset of the centre.
    pub inner: Vec<Element>,
}

/// The order of a group, if it is at most `bound`.
pub(super) fn order_up_to(group: &Presented, bound: usize) -> Option<usize> {
    let small = |order: &usize| (1..=bound).contains(order);
    radices(group).try_fold(1, |order, radix| radix?.checked_mul(order).filter(small))
}

fn radices(group: &Presented) -> impl Iterator<Item = Option<usize>> + '_ {
    (0..group.length()).map(|i| match &group.extension {
        Some(extension) if i < group.top() => Some(extension.chain.size(i)),
        _ => group.relative_order(i).to_usize(),
    })
}

impl Table {
    /// For a group of order at most [`TABULATED_ORDER`].
    pub fn new(group: &Presented) -> Option<Table> {
        let order = order_up_to(group, TABULATED_ORDER)?;
        let mut table = Table {
            radices: radices(group).flatten().collect(),
            products: vec![0; order * order],
            inverses: vec![0; order],
            orders: vec![1; order],
            class_of: vec![0; order],
            classes: Vec::new(),
            centre: Vec::new(),
            inner: Vec::new(),
        };
        table.multiply_out(group);
        for x in table.elements().skip(1) {
            let (mut power, mut order) = (x, 2);
            while table.product(power, x) != 0 {
                (power, order) = (table.product(power, x), order + 1);
            }
            (table.inverses[usize::from(x)], table.orders[usize::from(x)]) = (power, order);
        }
        table.find_classes();
        Some(table)
    }

    /// The column of b·g is that of b, moved by g.
    fn multiply_out(&mut self, group: &Presented) {
        let order = self.order();
        let vectors: Vec<Vector> = self.elements().map(|x| self.vector(x)).collect();
        self.products
            .iter_mut()
            .zip(0..order)
            .for_each(|(a, x)| *a = x as Element);
        let (mut known, mut found) = (vec![false; order], vec![0]);
        known[0] = true;
        let mut generators: Vec<Vec<Element>> = Vec::new();
        for g in Subgroup::whole(group).generators() {
            if known[usize::from(self.number(g))] {
                continue;
            }
            let moved = vectors.iter().map(|x| self.number(&group.product(x, g)));
            generators.push(moved.collect());
            let mut next = 0;
            while let Some(&b) = found.get(next) {
                control::tick(1 + order as u64 / 64);
                for moved in &generators {
                    let c = usize::from(moved[b]);
                    if !std::mem::replace(&mut known[c], true) {
                        found.push(c);
                        self.products
                            .copy_within(b * order..(b + 1) * order, c * order);
                        let column = &mut self.products[c * order..(c + 1) * order];
                        column.iter_mut().for_each(|a| *a = moved[usize::from(*a)]);
                    }
                }
                next += 1;
            }
        }
    }

    fn find_classes(&mut self) {
        let commute = |x, y| self.product(x, y) == self.product(y, x);
        let central = |&x: &Element| self.elements().all(|y| commute(x, y));
        self.centre = self.elements().filter(central).collect();
        let least = |&x: &Element| self.centre.iter().all(|&z| self.product(z, x) >= x);
        self.inner = self.elements().filter(least).collect();
        self.class_of.fill(Element::MAX);
        for x in self.elements() {
            if self.class_of[usize::from(x)] == Element::MAX {
                let (class, mut size) = (self.classes.len() as Element, 0);
                for &y in &self.inner {
                    let conjugate = usize::from(self.conjugate(x, y));
                    size += usize::from(self.class_of[conjugate] != class);
                    self.class_of[conjugate] = class;
                }
                self.classes.push((x, size));
            }
        }
    }

    pub fn order(&self) -> usize {
        self.inverses.len()
    }

    pub fn elements(&self) -> std::ops::Range<Element> {
        0..self.order() as Element
    }

    pub fn vector(&self, x: Element) -> Vector {
        let mut rest = usize::from(x);
        let digit = |&radix: &usize| {
            let digit = rest % radix;
            rest /= radix;
            Int::from_usize(digit)
        };
        self.radices.iter().map(digit).collect()
    }

    fn number(&self, x: &[Int]) -> Element {
        let digit = |a: &Int| a.to_usize().expect("a coordinate is below its radix");
        let digits = x.iter().zip(&self.radices).rev();
        digits.fold(0, |number, (a, radix)| number * radix + digit(a)) as Element
    }

    #[inline]
    pub fn product(&self, a: Element, b: Element) -> Element {
        self.products[usize::from(b) * self.order() + usize::from(a)]
    }

    #[inline]
    pub fn inverse(&self, x: Element) -> Element {
        self.inverses[usize::from(x)]
    }

    /// y⁻¹·x·y.
    #[inline]
    pub fn conjugate(&self, x: Element, y: Element) -> Element {
        self.product(self.product(self.inverse(y), x), y)
    }

    #[inline]
    pub fn class(&self, x: Element) -> Element {
        self.class_of[usize::from(x)]
    }

    /// The elements that some others generate, the identity first.
    pub fn closure(&self, generators: &[Element]) -> Vec<Element> {
        let (mut known, mut found, mut next) = (vec![false; self.order()], vec![0], 0);
        known[0] = true;
        while let Some(&x) = found.get(next) {
            let products = generators.iter().map(|&g| self.product(x, g));
            found
                .extend(products.filter(|&y| !std::mem::replace(&mut known[usize::from(y)], true)));
            next += 1;
        }
        control::tick(1 + found.len() as u64 / 16);
        found
    }

    /// Few generators, none of them redundant. Each is the best of a sample of the elements that
    /// the earlier ones miss.
    pub fn generators(&self) -> Vec<Element> {
        const SAMPLE: usize = 12;
        let (mut generators, mut reached) = (Vec::new(), vec![0]);
        while reached.len() < self.order() {
            reached.sort_unstable();
            let outside = |x: &Element| reached.binary_search(x).is_err();
            let missed: Vec<Element> = self.elements().filter(outside).collect();
            let with = |&x: &Element| (x, self.closure(&[&generators[..], &[x]].concat()));
            // An odd step does not stay within a coset of the last generators.
            let sample = missed.iter().step_by((missed.len() / SAMPLE) | 1).map(with);
            let best = sample.rev().max_by_key(|(_, closure)| closure.len());
            let (x, closure) = best.expect("an element is missed");
            generators.push(x);
            reached = closure;
        }
        for i in (0..generators.len()).rev() {
            let others = [&generators[..i], &generators[i + 1..]].concat();
            if self.closure(&others).len() == self.order() {
                generators = others;
            }
        }
        generators
    }
}
