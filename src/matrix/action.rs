//! A permutation action of a completely reducible block, whose kernel is abelian and large.
//!
//! If the block is virtually solvable, the identity component G° is abelian. Two modules then have a
//! finite image: the vectors that G° fixes, and the span of G° under conjugation. The kernel on both
//! is central-by-finite, so its elements have finitely many conjugates. Where two of them do not
//! commute, the conjugates of one join the second module, which makes the kernel smaller.
//!
//! All this is done modulo a prime, with a sample of G°. The result is an action in any case.

use super::modular::{Field, Residues, Subspace};
use super::orbits::{Orbits, Points};
use super::sample::{Primes, Sample};

const PAIRS_TRIED: usize = 64;

/// A space of rows under multiplication, or of matrices under conjugation.
struct Module {
    space: Subspace,
    by_conjugation: bool,
    /// In the coordinates of the space.
    points: Points,
}

impl Module {
    fn new(space: Subspace, by_conjugation: bool) -> Module {
        Module {
            space,
            by_conjugation,
            points: Points::default(),
        }
    }

    /// The action of `x`, if it preserves the space.
    fn matrix(&self, field: Field, x: &Residues) -> Option<Residues> {
        let inverse = match self.by_conjugation {
            true => Some(field.inverse(x)?),
            false => None,
        };
        let mut entries = Vec::new();
        for row in self.space.basis() {
            let mut image = Residues {
                width: x.width,
                entries: field.apply(row, x),
            };
            if let Some(inverse) = &inverse {
                image = field.times(inverse, &image);
            }
            entries.extend(self.space.coordinates(&image.entries)?);
        }
        let width = self.space.dimension();
        Some(Residues { width, entries })
    }
}

pub(super) struct Action {
    sample: Sample,
    /// Elements of G°. With the identity, they are a basis of an affine space that G normalises. In
    /// the span, each has a last entry 1.
    connected: Vec<Residues>,
    connected_span: Subspace,
    /// Further elements with finitely many conjugates.
    noncentral: Vec<Residues>,
    modules: Vec<Module>,
}

impl Action {
    /// Here and below, `None` means that the prime has misled the search.
    pub fn new(primes: Primes, generators: Vec<Residues>, n: usize) -> Option<Action> {
        let mut action = Action {
            sample: Sample::new(primes, generators, n),
            connected: Vec::new(),
            connected_span: Subspace::new(primes.field, n * n + 1),
            noncentral: Vec::new(),
            modules: Vec::new(),
        };
        if !action.sample.generators.is_empty() {
            let one = Residues::identity(n);
            action
                .connected_span
                .grows_by(&[&one.entries[..], &[1]].concat());
            action.draw(3)?;
            action.find_points()?;
        }
        Some(action)
    }

    /// Makes the kernel smaller, given two of its elements that do not commute exactly.
    pub fn separate(&mut self, x: &Residues, y: &Residues) -> Option<()> {
        let field = self.sample.field;
        if !self.draw(8)? {
            (field.times(x, y) != field.times(y, x)).then_some(())?;
            self.noncentral.push(x.clone());
        }
        self.find_points()
    }

    /// Adds the conjugates of `x` to a linear or an affine span, and shows each one that enlarges it.
    fn close(sample: &Sample, span: &mut Subspace, x: Residues, mut show: impl FnMut(&Residues)) {
        let (field, mut queue) = (sample.field, vec![x]);
        let mut inverses = None;
        while let Some(x) = queue.pop() {
            if span.grows_by(&[&x.entries[..], &[1]].concat()[..span.width]) {
                show(&x);
                let invert = || Vec::from_iter(sample.generators.iter().map(|g| sample.inverse(g)));
                let pairs = inverses.get_or_insert_with(invert).iter();
                let pairs = pairs.zip(&sample.generators);
                queue.extend(pairs.map(|(h, g)| field.times(&field.times(h, &x), g)));
            }
        }
    }

    /// Draws elements of G°, and returns whether their span grew.
    fn draw(&mut self, count: usize) -> Option<bool> {
        let (known, mut abelian) = (self.connected.len(), true);
        for _ in 0..count {
            if let Some(x) = self.sample.connected_element() {
                Action::close(&self.sample, &mut self.connected_span, x, |x| {
                    for y in &self.connected {
                        abelian &= self.sample.commute_or_refuse(x, y);
                    }
                    self.connected.push(x.clone());
                });
            }
        }
        if !abelian {
            // Conjugates of one element can share eigenvectors in pairs, which hides the proof.
            (0..PAIRS_TRIED).for_each(|_| self.sample.refuse_free_subgroup());
        }
        let grew = self.connected.len() > known;
        if grew {
            // These may have seemed to centralise G° only because too little of it was known.
            self.noncentral.clear();
        }
        abelian.then_some(grew)
    }

    fn fixed_vectors(&self) -> Module {
        let (field, n) = (self.sample.field, self.sample.degree());
        let fix = |space: Residues, x| field.eigenspace(&space, x, 1);
        let mut space = Subspace::new(field, n);
        for row in self
            .connected
            .iter()
            .fold(Residues::identity(n), fix)
            .rows()
        {
            space.grows_by(row);
        }
        Module::new(space, false)
    }

    fn conjugates(&self) -> Module {
        let mut space = Subspace::new(self.sample.field, self.sample.degree().pow(2));
        for x in self.connected.iter().chain(&self.noncentral) {
            Action::close(&self.sample, &mut space, x.clone(), |_| ());
        }
        Module::new(space, true)
    }

    fn find_points(&mut self) -> Option<()> {
        let field = self.sample.field;
        'again: loop {
            let mut modules = vec![self.fixed_vectors()];
            if self.connected.len() + self.noncentral.len() > 0 {
                modules.push(self.conjugates());
            }
            for module in &mut modules {
                let matrices = self.sample.generators.iter();
                let matrices = matrices.map(|g| module.matrix(field, g));
                let n = module.space.dimension();
                let mut orbits =
                    Orbits::new(self.sample.primes(), matrices.collect::<Option<_>>()?, n);
                orbits.search();
                while !orbits.span() {
                    if self.draw(orbits.bound().min(256) / 8)? {
                        continue 'again;
                    }
                    orbits.search();
                }
                module.points = orbits.points;
            }
            modules.retain(|module| !module.points.is_empty());
            self.modules = modules;
            return Some(());
        }
    }

    pub fn is_trivial(&self) -> bool {
        self.modules.is_empty()
    }

    /// Extends a permutation by that of `x` on this block's points. `None` if it maps some point to
    /// no point. The map need not be injective for a matrix outside the group.
    pub fn extend(&self, permutation: &mut Vec<u32>, x: &Residues) -> Option<()> {
        let field = self.sample.field;
        for module in &self.modules {
            let (start, matrix) = (permutation.len(), module.matrix(field, x)?);
            for point in &module.points {
                let image = module.points.get_index_of(&field.apply(point, &matrix))?;
                permutation.push(u32::try_from(start + image).ok()?);
            }
        }
        Some(())
    }
}
