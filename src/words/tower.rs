//! The polycyclic group of the relators among some generators, extended by one generator at a time.
//!
//! Let T be the group of the relators without g. Elements that the conjugates by g show to be trivial
//! are factored out of T. If g then acts as an automorphism, the cyclic extension exists, and the
//! remaining relators are factored out of it. Only consequences of the relators are ever used, and in
//! the end all relators hold. So the result is the presented group.

use super::conjugation::{Conjugation, Finding};
use super::shape::{around, conjugating};
use crate::control;
use crate::integer::Int;
use crate::lattice::{is_zero, unit, zero, Vector};
use crate::pcp::{word_of, Arithmetic, Collector, Relations, Sequence, Word};
use rustc_hash::FxHashMap;
use std::sync::Arc;

pub(super) struct Tower {
    pub group: Arc<Collector>,
    /// The given generator that each polycyclic one is.
    pub names: Vec<usize>,
    /// The value of each given generator that has been added.
    pub values: FxHashMap<usize, Vector>,
}

/// The new generator is not seen to normalise the others.
pub(super) struct NotNormal {
    /// Whether the relators form an HNN extension, in which it does not.
    pub proved: bool,
}

impl Tower {
    pub fn trivial() -> Tower {
        Tower {
            group: Arc::new(Collector::new_unchecked(&[])),
            names: Vec::new(),
            values: FxHashMap::default(),
        }
    }

    /// A group whose polycyclic generators need not be given ones, with some numbered elements.
    pub fn unnamed(group: Arc<Collector>, values: impl IntoIterator<Item = Vector>) -> Tower {
        Tower {
            names: vec![usize::MAX; group.length()],
            group,
            values: values.into_iter().enumerate().collect(),
        }
    }

    fn value(&self, word: &[(usize, Int)]) -> Vector {
        control::tick(4 * word.len() as u64);
        let mut x = zero(self.group.length());
        for (g, exponent) in word {
            self.group.multiply_power(&mut x, &self.values[g], exponent);
        }
        x
    }

    fn read(&self, g: usize, relators: &[&Word]) -> Conjugation {
        let group = &self.group;
        let shapes: Vec<_> = relators.iter().map(|relator| around(relator, g)).collect();
        let powers = shapes.iter().filter(|parts| parts.len() == 1);
        let mut data = Conjugation {
            order: Int::ZERO,
            power: zero(group.length()),
            pairs: Vec::new(),
            complete: true,
        };
        if let Some((e, rest)) = powers.map(|parts| &parts[0]).min_by_key(|p| p.0.abs()) {
            let sign = Int::from(if e.is_negative() { 1 } else { -1 });
            (data.order, data.power) = (e.abs(), group.power(&self.value(rest), &sign));
            data.pairs.push([data.power.clone(), data.power.clone()]);
        }
        for parts in &shapes {
            // With w the power, the relator is w^q₁·g⁻¹·u·g·w^q₂·v.
            let pair = |[first, second]: [&(Int, Word); 2]| {
                let [q1, q2] = conjugating(&first.0, &second.0, &data.order)?;
                let mut rest = group.power(&data.power, &q2);
                group.multiply(&mut rest, &self.value(&second.1));
                group.multiply_power(&mut rest, &data.power, &q1);
                Some([self.value(&first.1), group.inverse(&rest)])
            };
            let pairs: Vec<_> = match &parts[..] {
                [a, b] => [[a, b], [b, a]].into_iter().filter_map(pair).collect(),
                _ => Vec::new(),
            };
            data.complete &= !pairs.is_empty();
            data.pairs.extend(pairs);
        }
        data
    }

    /// Adds the generator `g`, with all relators that involve it and no generator yet to come.
    pub fn extend(mut self, g: usize, relators: &[&Word]) -> Result<Tower, NotNormal> {
        let (data, images) = loop {
            let mut data = self.read(g, relators);
            match data.examine(&self.group) {
                Finding::Automorphism(images) => break (data, images),
                Finding::Trivial(elements) => self = self.modulo(elements),
                Finding::Partial => {
                    return Err(NotNormal {
                        proved: data.complete,
                    })
                }
            }
        };
        if data.order.is_one() {
            self.values.insert(g, data.power);
        } else {
            self = self.cyclic_extension(g, data, &images);
        }
        let values = relators.iter().map(|relator| self.value(relator));
        let left: Vec<Vector> = values.filter(|x| !is_zero(x)).collect();
        Ok(match left.is_empty() {
            true => self,
            false => self.modulo(left),
        })
    }

    pub fn cyclic_extension(mut self, g: usize, data: Conjugation, images: &[Vector]) -> Tower {
        let (group, n) = (&*self.group, self.group.length());
        control::tick((20 + 4 * n * n + 2 * self.values.len()) as u64);
        let shifted =
            |word: &[(usize, Int)]| Word::from_iter(word.iter().map(|(j, e)| (j + 1, e.clone())));
        let mut relations = vec![Relations {
            order: data.order,
            power: shifted(&word_of(&data.power)),
            conjugates: (1..)
                .zip(images.iter().map(|y| shifted(&word_of(y))))
                .collect(),
            ..Relations::default()
        }];
        relations.extend((0..n).map(|i| {
            Relations {
                order: group.relative_order(i).clone(),
                power: shifted(group.power_relation(i)),
                conjugates: group
                    .conjugate_relations(i)
                    .map(|(j, w)| (j + 1, shifted(w)))
                    .collect(),
                ..Relations::default()
            }
        }));
        self.group = Arc::new(Collector::new_unchecked(&relations));
        self.names.insert(0, g);
        self.values
            .values_mut()
            .for_each(|x| x.insert(0, Int::ZERO));
        self.values.insert(g, unit(n + 1, 0));
        self
    }

    /// The quotient by the normal closure of some elements.
    pub fn modulo(self, elements: Vec<Vector>) -> Tower {
        let (group, n) = (&*self.group, self.group.length());
        control::tick((20 + 4 * n * n + 4 * self.values.len()) as u64);
        let generators: Vec<Vector> = (0..n).map(|i| unit(n, i)).collect();
        let mut normal = Sequence::default();
        normal.extend(group, elements, &generators);
        let order = |i: usize| {
            normal
                .at_depth(i)
                .map_or(group.relative_order(i), |x| &x[i])
        };
        let kept: Vec<usize> = (0..n).filter(|&i| !order(i).is_one()).collect();
        let project = |mut x: Vector| {
            normal.reduce(group, &mut x);
            Vector::from_iter(kept.iter().map(|&i| x[i].clone()))
        };
        let relations = kept.iter().enumerate().map(|(place, &i)| {
            let later = kept.iter().enumerate().skip(place + 1);
            let moved = later.filter(|(_, &j)| !group.commute(i, j));
            let conjugate = |j: usize| group.conjugate(&generators[j], &generators[i]);
            Relations {
                order: order(i).clone(),
                power: word_of(&project(group.power(&generators[i], order(i)))),
                conjugates: moved
                    .map(|(k, &j)| (k, word_of(&project(conjugate(j)))))
                    .collect(),
                ..Relations::default()
            }
        });
        Tower {
            group: Arc::new(Collector::new_unchecked(&Vec::from_iter(relations))),
            names: kept.iter().map(|&i| self.names[i]).collect(),
            values: self
                .values
                .iter()
                .map(|(&g, x)| (g, project(x.clone())))
                .collect(),
        }
    }
}
