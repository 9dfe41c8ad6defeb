//! Which automorphisms α of Q = E/A and β of A come from one of E.
//!
//! They mark E: with lifts yⱼ of the α(xⱼ), for generators xⱼ of Q, and with β as the name of each
//! element of A. E is presented by the action of the yⱼ on A and the values there of the relators of Q.
//! The lifts are chosen to make the action least, which leaves them free by the centre of A. That moves
//! the values by coboundaries. What remains is the key, and the pair lifts exactly if its key is that
//! of the identity. The lifts of the identity are the cocycles.

use super::kernel::{carried, generators_of, Kernel};
use super::tower::{Kind, Stage};
use crate::error::Result;
use crate::group::{Lexicon, Map, Subgroup};
use crate::integer::Int;
use crate::lattice::{add_multiple, difference, unit, zero, Lattice, Matrix, Span, Vector};
use crate::pcp::{Arithmetic, Word};
use crate::regular::check_orbit;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

pub(super) struct Extension<'a> {
    pub stage: &'a Stage,
    lexicon: Lexicon,
    relators: Vec<Word>,
    /// The xⱼ, and a lift of each.
    generators: Vec<Vector>,
    lifts: Vec<Vector>,
    /// The centre of A, in E, and an element of each of its cosets in A.
    centre: Subgroup,
    cosets: Vec<Vector>,
    is_central: bool,
    /// The basis of A that the identity gives, if commutators determine β.
    basis: Option<Matrix>,
    coboundaries: RefCell<FxHashMap<Vec<Vector>, Rc<Coboundaries>>>,
}

/// How the values of the relators change with the lifts.
pub(super) struct Coboundaries {
    span: Span,
    pub lattice: Lattice,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Key {
    pub action: Vec<Vector>,
    /// The values of the relators: their cosets modulo the centre, and the rest modulo coboundaries.
    cosets: Vec<Vector>,
    pub class: Vector,
}

pub(super) struct Marking {
    pub key: Key,
    pub coboundaries: Rc<Coboundaries>,
    pub twist: [Arc<Map>; 2],
    lifts: Vec<Vector>,
    values: Vector,
}

/// Mᵉ, and the sum of the lower powers.
fn power_and_sum(m: &Matrix, exponent: &Int) -> [Matrix; 2] {
    let one = Matrix::identity(m.width);
    let join = |[a, s]: &[Matrix; 2], [b, t]: &[Matrix; 2]| {
        let mut sum = t.clone();
        (s.rows.iter().zip(&mut sum.rows)).for_each(|(row, sum)| b.add_image(row, sum));
        [a.times(b), sum]
    };
    let (step, mut result) = ([m.clone(), one.clone()], [one, m.scaled(&Int::ZERO)]);
    for bit in (0..exponent.bits()).rev() {
        result = join(&result, &result);
        if exponent.bit(bit) {
            result = join(&result, &step);
        }
    }
    result
}

impl<'a> Extension<'a> {
    pub fn new(stage: &'a Stage) -> Result<Extension<'a>> {
        let (kernel, quotient) = (&stage.kernel, stage.projection.range().model());
        let (group, generators) = (&**kernel.group(), generators_of(stage.projection.range()));
        let lexicon = Lexicon::new(quotient.group(), quotient.layered.whole());
        let lift = |x: &Vector| stage.projection.preimage_in_model(x).expect("it is onto");
        let centre = Subgroup::generated_by(group, kernel.basis.iter().cloned());
        let (mut cosets, mut next) = (IndexSet::<_, FxBuildHasher>::from_iter([group.one()]), 0);
        while let Some(x) = cosets.get_index(next).cloned() {
            for t in &kernel.generators {
                let mut y = group.product(&x, t);
                centre.reduce(group, &mut y);
                cosets.insert(y);
            }
            check_orbit(cosets.len());
            next += 1;
        }
        let commutes = |g: &Vector| (kernel.generators.iter()).all(|t| group.conjugate(t, g) == *t);
        let mut extension = Extension {
            stage,
            relators: lexicon.relators(),
            lexicon,
            lifts: generators.iter().map(lift).collect(),
            generators,
            centre,
            cosets: cosets.into_iter().collect(),
            is_central: generators_of(&kernel.whole).iter().all(commutes),
            basis: None,
            coboundaries: RefCell::default(),
        };
        let basis = extension.commutator_basis(&Map::identity(quotient.group()));
        extension.basis = basis.and_then(|basis| basis.inverse());
        Ok(extension)
    }

    fn kernel(&self) -> &Kernel {
        &self.stage.kernel
    }

    fn value(&self, word: &Word, letters: &[Vector]) -> Vector {
        let (group, mut x) = (self.kernel().group(), self.kernel().group().one());
        (word.iter()).for_each(|(j, e)| group.multiply_power(&mut x, &letters[*j], e));
        x
    }

    fn word(&self, x: &[Int]) -> Word {
        self.lexicon.word(x).expect("the generators generate")
    }

    /// A preimage in E.
    pub fn section(&self, x: &[Int]) -> Vector {
        self.value(&self.word(x), &self.lifts)
    }

    /// The basis of A in which the commutators, after α, are in Hermite form.
    fn commutator_basis(&self, alpha: &Map) -> Option<Matrix> {
        let Kind::Commutators(factors) = &self.stage.kind else {
            return None;
        };
        let (kernel, r) = (self.kernel(), self.kernel().basis.len());
        let lifted =
            |list: &Vec<Vector>| Vec::from_iter(list.iter().map(|x| self.section(&alpha.image(x))));
        let ([left, right], mut rows) = (factors.each_ref().map(lifted), Vec::new());
        for u in &left {
            let commutators = right.iter().map(|w| kernel.group().commutator(u, w));
            rows.extend(commutators.map(|c| kernel.coordinates(&c)));
        }
        let columns = Matrix::new(r, rows).transposed();
        let form = Lattice::spanned_by(columns.width, columns.rows.clone());
        let coordinates = |column: &Vector| form.coordinates(column).expect("it is spanned");
        Some(Matrix::new(r, columns.rows.iter().map(coordinates)).transposed())
    }

    /// Where commutators determine β, they overrule the given one.
    pub fn mark(&self, alpha: &Map, beta: &[Arc<Map>; 2]) -> Marking {
        let (kernel, group) = (self.kernel(), &**self.kernel().group());
        let twist = match self.basis.as_ref().zip(self.commutator_basis(alpha)) {
            Some((back, basis)) => {
                let beta = back.times(&basis);
                let inverse = beta.inverse().expect("both are bases");
                [beta, inverse].map(|m| Arc::new(kernel.map(&m)))
            }
            None => beta.clone(),
        };
        let named = |t: &Vector| kernel.image(&twist[0], t);
        let moved = kernel.generators.iter().filter(|_| !self.is_central);
        let named: Vec<Vector> = moved.map(named).collect();
        let least = |x: &Vector| {
            let y = self.section(&alpha.image(x));
            let with_action = |y: Vector| {
                let image = |t: &Vector| kernel.image(&twist[1], &group.conjugate(t, &y));
                (named.iter().flat_map(image).collect::<Vector>(), y)
            };
            let lifts = self.cosets.iter().map(|t| group.product(&y, t));
            lifts.map(with_action).min().expect("there is a coset")
        };
        let (action, lifts): (Vec<_>, Vec<_>) = self.generators.iter().map(least).unzip();
        let (mut cosets, mut values) = (Vec::new(), Vector::new());
        for relator in &self.relators {
            let mut value = kernel.image(&twist[1], &self.value(relator, &lifts));
            if self.cosets.len() > 1 {
                let mut coset = value.clone();
                self.centre.reduce(group, &mut coset);
                value = group.left_quotient(&coset, &value);
                cosets.push(coset);
            }
            values.extend(kernel.coordinates(&value));
        }
        let mut known = self.coboundaries.borrow_mut();
        let new = || Rc::new(self.coboundaries(&lifts, &twist));
        let coboundaries = known.entry(action.clone()).or_insert_with(new).clone();
        let mut class = values.clone();
        coboundaries.lattice.reduce(&mut class);
        Marking {
            key: Key {
                action,
                cosets,
                class,
            },
            coboundaries,
            twist,
            lifts,
            values,
        }
    }

    /// Fox's derivatives of the relators.
    fn coboundaries(&self, lifts: &[Vector], twist: &[Arc<Map>; 2]) -> Coboundaries {
        let (kernel, group) = (self.kernel(), self.kernel().group());
        let matrix = |y: Vector| {
            let conjugate = |b: &[Int]| group.conjugate(&kernel.image(&twist[0], b), &y);
            kernel.matrix(|b| kernel.image(&twist[1], &conjugate(b)))
        };
        let both = |y: &Vector| [y.clone(), group.inverse(y)].map(matrix);
        let (matrices, r) = (Vec::from_iter(lifts.iter().map(both)), kernel.basis.len());
        let reduced = |mut m: Matrix| {
            m.rows
                .iter_mut()
                .for_each(|row| kernel.relations.reduce(row));
            m
        };
        let mut rows = vec![zero(r * self.relators.len()); r * lifts.len()];
        for (i, relator) in self.relators.iter().enumerate() {
            let mut rest = Matrix::identity(r);
            for (j, e) in relator.iter().rev() {
                let m = &matrices[*j][usize::from(e.is_negative())];
                let [power, sum] = power_and_sum(m, &e.abs());
                let (sign, sum) = match e.is_negative() {
                    true => (Int::MINUS_ONE, sum.times(m)),
                    false => (Int::ONE, sum),
                };
                for (row, change) in rows[j * r..].iter_mut().zip(sum.times(&rest).rows) {
                    add_multiple(&mut row[i * r..], &sign, &change);
                }
                rest = reduced(power.times(&rest));
            }
        }
        let relations = kernel.tuple_relations(self.relators.len());
        Coboundaries {
            span: Span::new(&rows, &relations),
            lattice: relations.plus(rows),
        }
    }

    /// The function from a marking with the key of `own` to an automorphism of E that takes `own` to it,
    /// and generators of those that fix `own`'s α and β.
    pub fn automorphisms<'b>(
        &'b self,
        own: &'b Marking,
    ) -> (impl Fn(&Marking) -> Map + 'b, Vec<Map>) {
        let (kernel, group) = (self.kernel(), self.kernel().group());
        let split = |g: Vector| {
            let word = self.word(&self.stage.projection.map.image(&g));
            let rest = group.left_quotient(&self.value(&word, &own.lifts), &g);
            (word, carried(&kernel.whole, &kernel.normal, &rest))
        };
        let units = (group.top()..group.length()).map(|i| unit(group.length(), i));
        let parts = [group.lifts(), units.collect()]
            .map(|list| Vec::from_iter(list.into_iter().map(split)));
        let map = move |marking: &Marking, changes: &[Int]| {
            let (beta, r) = (&marking.twist[0], kernel.basis.len());
            let changed = |(j, y): (usize, &Vector)| {
                group.product(
                    y,
                    &kernel.image(beta, &kernel.element(&changes[j * r..][..r])),
                )
            };
            let letters: Vec<Vector> = marking.lifts.iter().enumerate().map(changed).collect();
            let image = |(word, rest): &(Word, Vector)| {
                let rest = carried(&kernel.normal, &kernel.whole, &beta.image(rest));
                group.product(&self.value(word, &letters), &rest)
            };
            let [lifts, images] = parts
                .each_ref()
                .map(|list| list.iter().map(image).collect());
            Map::on_lifts(group, group, lifts, images)
        };
        let (span, trivial) = (
            &own.coboundaries.span,
            kernel.tuple_relations(self.lifts.len()),
        );
        let cocycles = span.kernel();
        let cocycles = cocycles.rows().iter().filter(|c| !trivial.contains(c));
        let cocycles = cocycles.map(|c| map(own, c)).collect();
        let lift = move |marking: &Marking| {
            let changes = span.solve(&difference(&own.values, &marking.values));
            map(marking, &changes.expect("the keys are equal"))
        };
        (lift, cocycles)
    }
}
