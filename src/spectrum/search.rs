//! The homomorphisms of a program, one from each class under the inner automorphisms of the range.
//!
//! With the images of the earlier generators fixed, their centraliser acts on those of the next one.
//! The search takes one element of each orbit, so it meets each class of maps once.

use super::program::{Program, Slot, Values};
use super::table::{Element, Table};
use crate::control;
use crate::integer::Int;
use crate::lattice::Vector;
use std::sync::Arc;

/// A finite range, and the orbits of its centralisers.
pub(super) trait Range: Values + Send + Sync {
    /// A centraliser, and how far its candidates have been tried.
    type Frame: Send + Sync;

    fn root(&self) -> Self::Frame;

    /// The first candidate not yet passed whose power `order` is trivial. The candidates include one
    /// element of each orbit.
    fn candidate(&self, frame: &mut Self::Frame, order: &Int) -> Option<Self::Element>;

    fn pass(&self, frame: &mut Self::Frame);

    /// Whether a candidate is the one that stands for its orbit.
    fn represents(&self, frame: &Self::Frame, x: &Self::Element) -> bool;

    /// The centraliser of `x` in that of the frame.
    fn below(&self, frame: &Self::Frame, x: &Self::Element) -> Self::Frame;

    fn coordinates(&self, x: &Self::Element) -> Vector;
}

pub(super) struct Search<R: Range> {
    pub range: Arc<R>,
    program: Program,
    /// The map that was found last.
    pub slots: Vec<R::Element>,
    frames: Vec<R::Frame>,
}

impl<R: Range> Search<R> {
    pub fn new(range: Arc<R>, program: Program) -> Search<R> {
        Search {
            slots: vec![range.one(); program.slots],
            frames: vec![range.root()],
            range,
            program,
        }
    }

    /// Finds the next map for which `admits` holds in each slot, or returns `false` after the last.
    /// If the call is aborted, nothing is skipped or repeated.
    pub fn advance(&mut self, admits: &impl Fn(Slot, &R::Element) -> bool) -> bool {
        let (range, slots) = (&*self.range, &mut self.slots[..]);
        loop {
            let depth = self.frames.len();
            let Some(level) = depth
                .checked_sub(1)
                .and_then(|d| self.program.levels.get(d))
            else {
                // A trivial source has one map.
                return self.frames.pop().is_some();
            };
            let frame = &mut self.frames[depth - 1];
            let found = loop {
                let Some(x) = range.candidate(frame, &level.order) else {
                    break None;
                };
                slots[level.generator] = x.clone();
                if admits(level.generator, &x)
                    && range.run(&level.checks, slots, admits)
                    && range.represents(frame, &x)
                    && range.run(&level.rest, slots, admits)
                {
                    break Some(x);
                }
                range.pass(frame);
            };
            let Some(x) = found else {
                control::tick(16);
                self.frames.pop();
                continue;
            };
            let below = (depth < self.program.levels.len()).then(|| range.below(frame, &x));
            range.pass(frame);
            match below {
                Some(below) => self.frames.push(below),
                None => return true,
            }
        }
    }
}

impl Values for Table {
    type Element = Element;

    fn one(&self) -> Element {
        0
    }

    #[inline]
    fn times(&self, a: &Element, b: &Element) -> Element {
        self.product(*a, *b)
    }

    fn power(&self, &x: &Element, exponent: &Int) -> Element {
        if *exponent == Int::MINUS_ONE {
            return self.inverse(x);
        }
        let exponent = exponent.modulo(&i64::from(self.orders[usize::from(x)]).into());
        (0..exponent.bits()).rev().fold(0, |power, bit| {
            let square = self.product(power, power);
            self.product(square, if exponent.bit(bit) { x } else { 0 })
        })
    }
}

/// Every element is a candidate, and the least of an orbit stands for it.
pub(super) struct Centraliser {
    /// Modulo the centre, and without the identity.
    elements: Vec<Element>,
    next: Element,
}

impl Range for Table {
    type Frame = Centraliser;

    fn root(&self) -> Centraliser {
        let elements = self.inner[1..].to_vec();
        Centraliser { elements, next: 0 }
    }

    #[inline]
    fn candidate(&self, frame: &mut Centraliser, order: &Int) -> Option<Element> {
        let order = order
            .to_i64()
            .and_then(|a| u32::try_from(a).ok())
            .unwrap_or(0);
        while order % u32::from(*self.orders.get(usize::from(frame.next))?) != 0 {
            frame.next += 1;
        }
        Some(frame.next)
    }

    #[inline]
    fn pass(&self, frame: &mut Centraliser) {
        frame.next += 1;
    }

    #[inline]
    fn represents(&self, frame: &Centraliser, &x: &Element) -> bool {
        frame.elements.iter().all(|&c| self.conjugate(x, c) >= x)
    }

    fn below(&self, frame: &Centraliser, &x: &Element) -> Centraliser {
        let commutes = |&c: &Element| self.product(x, c) == self.product(c, x);
        let elements = frame.elements.iter().copied().filter(commutes).collect();
        Centraliser { elements, next: 0 }
    }

    fn coordinates(&self, &x: &Element) -> Vector {
        self.vector(x)
    }
}
