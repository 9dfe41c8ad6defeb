//! The classes of maps from any source into a finite range, as the images of some generators.

use super::large::Large;
use super::program::{Program, Slot};
use super::relators::presentation;
use super::search::{Range, Search};
use super::table::{order_up_to, Table};
use crate::control;
use crate::group::{Model, Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{unit, Vector};
use crate::pcp::{Arithmetic, Word};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::sync::Arc;

/// A table gives a source the better program, but a larger one can cost more than the search.
const TABULATED_SOURCE: usize = 512;

#[derive(Clone, Copy)]
pub(crate) enum Source<'a> {
    Group(&'a Presented),
    /// The number of generators, and the relators.
    Relators(usize, &'a [Word]),
    /// The range itself, for its automorphisms alone.
    Range,
}

pub(crate) struct MapClasses {
    /// The elements of the source whose images are given. None for relators, where those are all
    /// the generators.
    pub generators: Vec<Vector>,
    walk: Box<dyn Walk>,
}

/// Some maps, whose images are positions in one list of elements.
pub(crate) struct Batch {
    pub count: usize,
    pub elements: Vec<Vector>,
    pub positions: Vec<usize>,
}

trait Walk: Send + Sync {
    /// Searches until so many maps are waiting, or there are no more.
    fn gather(&mut self, most: usize);

    /// The first of the maps that are waiting.
    fn waiting(&self, most: usize) -> Batch;

    fn forget(&mut self, count: usize);
}

/// Says whether the images of the generators are wanted.
type Test<R> = Box<dyn Fn(&Search<R>, &[Slot]) -> bool + Send + Sync>;

struct Gathering<R: Range, A> {
    search: Search<R>,
    admits: A,
    test: Option<Test<R>>,
    outputs: Vec<Slot>,
    /// Whether the search holds a map that is neither gathered nor rejected.
    pending: bool,
    count: usize,
    elements: IndexSet<R::Element, FxBuildHasher>,
    positions: Vec<usize>,
}

impl<R: Range, A: Fn(Slot, &R::Element) -> bool + Send + Sync> Walk for Gathering<R, A> {
    fn gather(&mut self, most: usize) {
        while self.count < most && (self.pending || self.search.advance(&self.admits)) {
            self.pending = true;
            control::tick(1);
            if self
                .test
                .as_ref()
                .is_none_or(|test| test(&self.search, &self.outputs))
            {
                control::reserve(&mut self.positions, self.outputs.len());
                let images = self
                    .outputs
                    .iter()
                    .map(|&slot| self.search.slots[slot].clone());
                self.positions
                    .extend(images.map(|x| self.elements.insert_full(x).0));
                self.count += 1;
            }
            self.pending = false;
        }
    }

    fn waiting(&self, most: usize) -> Batch {
        let (range, count) = (&self.search.range, self.count.min(most));
        Batch {
            count,
            elements: self.elements.iter().map(|x| range.coordinates(x)).collect(),
            positions: self.positions[..count * self.outputs.len()].to_vec(),
        }
    }

    fn forget(&mut self, count: usize) {
        self.count -= count;
        self.positions.drain(..count * self.outputs.len());
        if self.count == 0 {
            self.elements.clear();
        }
    }
}

/// The order of an element, or 0 if infinite.
fn order_of(group: &Presented, x: &Vector) -> Int {
    let cyclic = Subgroup::generated_by(group, [x.clone()]);
    cyclic
        .index(group, &Subgroup::default())
        .unwrap_or_default()
}

/// A program, and the elements of a source group that its levels begin with.
fn program_of(group: &Presented, table: Option<&Table>) -> (Program, Vec<Vector>) {
    if let Some(table) = table {
        let generators = table.generators();
        let vectors = generators.iter().map(|&x| table.vector(x)).collect();
        return (Program::of_table(table, &generators), vectors);
    }
    let (count, relators) = presentation(group);
    let letters = count - group.collector.length();
    let element = |g: usize| match (&group.extension, g.checked_sub(letters)) {
        (Some(extension), None) => extension.lift(g),
        (_, j) => unit(group.length(), group.top() + j.unwrap_or(0)),
    };
    let program = Program::of_relators(count, &relators, |g| order_of(group, &element(g)));
    let generators = program
        .levels
        .iter()
        .map(|level| element(level.generator - 1));
    let generators = generators.collect();
    (program, generators)
}

impl MapClasses {
    /// The range must be finite.
    pub fn new(source: Source, range: &Model) -> MapClasses {
        MapClasses::in_table(source, range, Table::new(range.group()))
    }

    /// With the range's table, or without.
    pub(super) fn in_table(source: Source, range: &Model, table: Option<Table>) -> MapClasses {
        let (program, generators) = match source {
            Source::Relators(count, relators) => (
                Program::of_relators(count, relators, |_| Int::ZERO),
                Vec::new(),
            ),
            Source::Group(group) if !std::ptr::eq(group, &**range.group()) => {
                let small = order_up_to(group, TABULATED_SOURCE);
                program_of(group, small.and_then(|_| Table::new(group)).as_ref())
            }
            _ => program_of(range.group(), table.as_ref()),
        };
        let outputs: Vec<Slot> = match source {
            Source::Relators(count, _) => (1..=count).collect(),
            _ => program.levels.iter().map(|level| level.generator).collect(),
        };
        let bijective = matches!(source, Source::Range);
        let walk = match table {
            Some(table) if bijective => {
                let colours = table.colours();
                let admits = move |slot: Slot, x: &u16| colours[slot] == colours[usize::from(*x)];
                walk(table, program, outputs, admits, None)
            }
            Some(table) => walk(
                table,
                program.for_slots(outputs.clone()),
                outputs,
                |_, _| true,
                None,
            ),
            None => {
                let group = range.group().clone();
                let onto = move |search: &Search<Large>, outputs: &[Slot]| {
                    let images = outputs.iter().map(|&slot| search.slots[slot].clone());
                    let image = Subgroup::generated_by(&*group, images);
                    Subgroup::whole(&group).index(&*group, &image) == Some(Int::ONE)
                };
                let test = bijective.then(|| Box::new(onto) as Test<Large>);
                let program = program.for_slots(outputs.clone());
                walk(Large::new(range), program, outputs, |_, _| true, test)
            }
        };
        MapClasses { generators, walk }
    }

    /// What `read` makes of the next maps: `most` of them, or fewer at the end. If the call is
    /// aborted, the next one has them again.
    pub fn next<T>(&mut self, most: usize, read: impl FnOnce(Batch) -> T) -> T {
        self.walk.gather(most);
        let batch = self.walk.waiting(most);
        let (count, result) = (batch.count, read(batch));
        self.walk.forget(count);
        result
    }

    /// The images under the next map.
    pub fn next_images(&mut self) -> Option<Vec<Vector>> {
        self.next(1, |batch| {
            let images = batch.positions.iter().map(|&p| batch.elements[p].clone());
            (batch.count > 0).then(|| images.collect())
        })
    }
}

fn walk<R: Range + 'static>(
    range: R,
    program: Program,
    outputs: Vec<Slot>,
    admits: impl Fn(Slot, &R::Element) -> bool + Send + Sync + 'static,
    test: Option<Test<R>>,
) -> Box<dyn Walk> {
    Box::new(Gathering {
        search: Search::new(Arc::new(range), program),
        admits,
        test,
        outputs,
        pending: false,
        count: 0,
        elements: IndexSet::default(),
        positions: Vec::new(),
    })
}
