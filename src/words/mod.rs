//! Groups given by generators and relators, and elements as words.

mod conjugation;
mod digits;
mod recognition;
mod shape;
mod spelling;
mod tower;
mod word;

pub(crate) use spelling::Spelling;
pub(crate) use word::check_length;

use crate::error::Result;
use crate::lattice::Vector;
use crate::pcp::{Collector, Word};

/// The group of a finite presentation that is polycyclic.
pub(crate) struct Recognised {
    pub collector: Collector,
    /// The value of each given generator.
    pub values: Vec<Vector>,
    /// The given generator that each polycyclic one is.
    pub names: Vec<usize>,
}

impl Recognised {
    pub fn new(count: usize, relators: &[Word]) -> Result<Recognised> {
        let tower = recognition::recognise(count, relators)?;
        Ok(Recognised {
            values: (0..count).map(|g| tower.values[&g].clone()).collect(),
            collector: tower.group,
            names: tower.names,
        })
    }
}
