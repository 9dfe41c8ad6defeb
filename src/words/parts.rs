//! A partition whose parts can be joined. Each is known by its least point.

use crate::control;

pub(super) struct Parts(Vec<u32>);

impl Parts {
    pub fn new(degree: usize) -> Parts {
        control::tick(1 + degree as u64 / 32);
        Parts((0..).take(degree).collect())
    }

    pub fn least(&mut self, mut point: u32) -> u32 {
        while self.0[point as usize] != point {
            self.0[point as usize] = self.0[self.0[point as usize] as usize];
            point = self.0[point as usize];
        }
        point
    }

    /// Returns the least points of the two parts, if they were different.
    pub fn join(&mut self, a: u32, b: u32) -> Option<[u32; 2]> {
        let (a, b) = (self.least(a), self.least(b));
        self.0[a.max(b) as usize] = a.min(b);
        (a != b).then_some([a, b])
    }
}
