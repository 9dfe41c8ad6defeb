//! Groups and their subgroups.

mod normal;
mod presentations;
mod structure;

use super::{expect_index, expect_length, Elements, PermutationGroup, Presentation};
use crate::control::{cached, guard};
use crate::error::{Error, Result};
use crate::finite::Extension;
use crate::group::{Lexicon, Model, Presented, Subgroup};
use crate::integer::Int;
use crate::lattice::{copy, zero, Vector};
use crate::pcp::{word_of, Arithmetic, Collector};
use crate::twisted::{torsion_element, Stabiliser};
use std::borrow::Cow;
use std::panic::AssertUnwindSafe;
use std::sync::{Arc, OnceLock};

/// A polycyclic or polycyclic-by-finite group, or a subgroup of one. Clones share what has been
/// computed, also between threads.
///
/// An element is its vector of exponents, and a subgroup uses the coordinates of the whole group. In
/// an extension, (c₀, …, cₖ₋₁, exponents of n) is u(k-1, cₖ₋₁)⋯u(0, c₀)·n, with the words u of the
/// [`PermutationGroup`] evaluated on the lifts. Exponents that come in need not be reduced.
#[derive(Clone)]
pub struct Group(Arc<Shared>);

struct Shared {
    presented: Arc<Presented>,
    /// The whole group, if this is a proper subgroup.
    proper: Option<Group>,
    deferred: Option<AssertUnwindSafe<Box<Deferred>>>,
    model: OnceLock<Model>,
    /// In canonical form.
    as_subgroup: OnceLock<Subgroup>,
    torsion: OnceLock<Option<Vector>>,
    lexicon: OnceLock<Box<Lexicon>>,
}

/// A stabiliser in `source` whose induced sequence is huge, and is computed only on demand.
struct Deferred {
    source: Group,
    stabiliser: Stabiliser,
}

impl Group {
    /// The group of a presentation, which is checked for consistency.
    pub fn new(presentation: &Presentation) -> Result<Group> {
        guard(|| {
            let collector = Arc::new(Collector::new(&presentation.relations)?);
            Ok(Group::of(Arc::new(Presented::new(collector, None)), None))
        })
    }

    /// An extension of `normal` by `quotient`, which is checked for consistency.
    ///
    /// `normal` is the group of a presentation, with no generators for a finite group. With xᵢ the
    /// lift of the i-th given generator of `quotient`, `action[i][j]` is xᵢ⁻¹ gⱼ xᵢ. `tails[r]` is the
    /// value in `normal` of relator r on the lifts, and `None` makes all of them trivial.
    pub fn extension(
        normal: &Group,
        quotient: &PermutationGroup,
        action: &[Vec<Vec<Int>>],
        tails: Option<&[Vec<Int>]>,
    ) -> Result<Group> {
        guard(|| {
            if normal.0.proper.is_some() || normal.presented().extension.is_some() {
                let message = "the normal subgroup must be the whole group of a presentation";
                return Err(Error::InvalidArgument(message.into()));
            }
            let (chain, n) = (&quotient.0, normal.element_length());
            let list = |what: &str, elements: &[Vec<Int>], length: usize| {
                expect_length(what, elements.len(), length)?;
                elements
                    .iter()
                    .map(|x| normal.member(x))
                    .collect::<Result<Vec<_>>>()
            };
            expect_length("the action", action.len(), chain.generator_count())?;
            let action = action
                .iter()
                .map(|images| list("a generator's action", images, n));
            let action = action.collect::<Result<_>>()?;
            let tails = match tails {
                Some(tails) => list("the list of tails", tails, chain.rules().len())?,
                None if n == 0 => Vec::new(),
                None => vec![zero(n); chain.rules().len()],
            };
            let collector = &normal.presented().collector;
            let extension = Extension::new(chain.clone(), collector.clone(), action, &tails)?;
            let presented = Presented::new(collector.clone(), Some(extension));
            Ok(Group::of(Arc::new(presented), None))
        })
    }

    pub(super) fn of(presented: Arc<Presented>, proper: Option<Group>) -> Group {
        Group::with(presented, proper, None)
    }

    fn with(presented: Arc<Presented>, proper: Option<Group>, deferred: Option<Deferred>) -> Group {
        Group(Arc::new(Shared {
            presented,
            proper,
            deferred: deferred.map(|d| AssertUnwindSafe(Box::new(d))),
            model: OnceLock::new(),
            as_subgroup: OnceLock::new(),
            torsion: OnceLock::new(),
            lexicon: OnceLock::new(),
        }))
    }

    /// The whole group of a model's own presentation.
    pub(super) fn of_model(model: Model) -> Group {
        let group = Group::of(model.group().clone(), None);
        cached(&group.0.model, || model);
        group
    }

    /// The subgroup that some elements of this group generate.
    pub fn subgroup(&self, generators: &[Vec<Int>]) -> Result<Group> {
        guard(|| {
            let generators = generators
                .iter()
                .map(|x| self.member(x))
                .collect::<Result<Vec<_>>>()?;
            // The model's series keeps the exponents small on the way.
            let (whole, model) = (self.whole(), self.whole().model());
            let generators = generators.iter().map(|x| model.import_member(x));
            Ok(whole.export_subgroup(&Subgroup::generated_by(&**model.group(), generators)))
        })
    }

    /// The number of coordinates of an element.
    pub fn element_length(&self) -> usize {
        self.presented().length()
    }

    /// The canonical induced sequence: leading exponents are positive and divide finite relative
    /// orders, and the exponents above them are reduced. In an extension, generators modulo the
    /// normal subgroup come first, and the sequence is that of the intersection with it.
    pub fn generators(&self) -> Result<Elements> {
        guard(|| {
            Ok(Elements::new(
                self.element_length(),
                self.as_subgroup().generators(),
            ))
        })
    }

    /// Short generators, if this is a stabiliser whose induced sequence has exponents of many
    /// thousands of digits, and otherwise `None`. That happens where several hyperbolic elements act
    /// modulo a lattice of large index. Such a group is infinite, and has infinite index in the group
    /// that acts. Every other question about it needs that sequence, and may meet a limit.
    pub fn short_generators(&self) -> Result<Option<Elements>> {
        guard(|| {
            let Some(Deferred {
                source,
                stabiliser: Stabiliser::Generated(generators, ..),
            }) = self.deferred()
            else {
                return Ok(None);
            };
            let exported: Vec<_> = generators
                .iter()
                .map(|h| source.model().export(h))
                .collect();
            Ok(Some(Elements::new(self.element_length(), exported.iter())))
        })
    }

    fn deferred(&self) -> Option<&Deferred> {
        self.0.deferred.as_ref().map(|deferred| &*deferred.0)
    }

    /// The order, or `None` if infinite.
    pub fn order(&self) -> Result<Option<Int>> {
        guard(|| {
            if self.deferred().is_some() {
                return Ok(None);
            }
            Ok(self
                .as_subgroup()
                .index(&**self.presented(), &Subgroup::default()))
        })
    }

    /// The index of a subgroup of this group, or `None` if infinite.
    pub fn index(&self, subgroup: &Group) -> Result<Option<Int>> {
        guard(|| {
            if subgroup.deferred().is_some_and(|d| d.source.is(self)) {
                return Ok(None);
            }
            self.expect_subgroup(subgroup)?;
            Ok(self
                .as_subgroup()
                .index(&**self.presented(), subgroup.as_subgroup()))
        })
    }

    /// Whether an element of the whole group lies in this one.
    pub fn contains(&self, x: &[Int]) -> Result<bool> {
        guard(|| Ok(self.has(&self.normal_form(x)?)))
    }

    /// The product of two elements of the whole group.
    pub fn multiply(&self, x: &[Int], y: &[Int]) -> Result<Vec<Int>> {
        guard(|| {
            let mut product = self.normal_form(x)?.into_owned();
            self.presented()
                .multiply(&mut product, &self.normal_form(y)?);
            Ok(product)
        })
    }

    /// A power of an element of the whole group.
    pub fn power(&self, x: &[Int], exponent: &Int) -> Result<Vec<Int>> {
        guard(|| {
            Ok(self
                .presented()
                .power(&self.normal_form(x)?, exponent)
                .into_vec())
        })
    }

    /// The value of a word in the generators of the whole group. In an extension these are the lifts
    /// of the quotient's given generators, then the generators of the normal subgroup.
    pub fn collect(&self, word: &[(usize, Int)]) -> Result<Vec<Int>> {
        guard(|| {
            let group = &**self.presented();
            let (lifts, mut x) = (group.lifts(), group.one());
            for (i, exponent) in word {
                expect_index("generator", *i, lifts.len() + group.collector.length())?;
                match i.checked_sub(lifts.len()) {
                    Some(j) => group
                        .collector
                        .multiply_letter(&mut x[group.top()..], j, exponent),
                    None => group.multiply_power(&mut x, &lifts[*i], exponent),
                }
            }
            Ok(x.into_vec())
        })
    }

    /// From this group down to the first perfect term, which is trivial if the group is polycyclic.
    pub fn derived_series(&self) -> Result<Vec<Group>> {
        guard(|| {
            let (group, mut series) = (&**self.presented(), vec![self.clone()]);
            loop {
                let last = series[series.len() - 1].as_subgroup();
                let derived = last.derived(group);
                if last.index(group, &derived) == Some(Int::ONE) {
                    return Ok(series);
                }
                series.push(self.wrap(derived));
            }
        })
    }

    pub(super) fn presented(&self) -> &Arc<Presented> {
        &self.0.presented
    }

    pub(super) fn as_subgroup(&self) -> &Subgroup {
        cached(&self.0.as_subgroup, || {
            let group = &**self.presented();
            let Some(Deferred { source, stabiliser }) = self.deferred() else {
                return Subgroup::whole(group);
            };
            let mut subgroup = source
                .model()
                .export_subgroup(group, &stabiliser.subgroup());
            subgroup.sequence.canonicalise(group);
            subgroup
        })
    }

    pub(crate) fn model(&self) -> &Model {
        cached(&self.0.model, || {
            let model = match &self.0.proper {
                Some(whole) => whole.model().of_subgroup(self.as_subgroup()),
                None => Model::new(self.presented(), None),
            };
            model.tidied()
        })
    }

    /// An element of finite order in the model, other than the identity.
    pub(super) fn torsion(&self) -> Option<&Vector> {
        cached(&self.0.torsion, || torsion_element(self.model())).as_ref()
    }

    /// The group whose coordinates this one uses.
    pub(super) fn whole(&self) -> &Group {
        self.0.proper.as_ref().unwrap_or(self)
    }

    /// A subgroup of the whole group.
    pub(super) fn wrap(&self, mut subgroup: Subgroup) -> Group {
        let (group, whole) = (self.presented(), self.whole());
        if whole.as_subgroup().index(&**group, &subgroup) == Some(Int::ONE) {
            return whole.clone();
        }
        subgroup.sequence.canonicalise(&**group);
        let proper = Group::of(group.clone(), Some(whole.clone()));
        cached(&proper.0.as_subgroup, || subgroup);
        proper
    }

    /// A subgroup of this group's model.
    pub(crate) fn export_subgroup(&self, subgroup: &Subgroup) -> Group {
        let model = self.model();
        let index = || model.layered.whole().index(&**model.group(), subgroup);
        if !model.is_verbatim() && index() == Some(Int::ONE) {
            return self.clone();
        }
        self.wrap(model.export_subgroup(self.presented(), subgroup))
    }

    pub(super) fn export_stabiliser(&self, stabiliser: Stabiliser) -> Group {
        if let Stabiliser::Sequenced(subgroup) = &stabiliser {
            return self.export_subgroup(subgroup);
        }
        let (source, whole) = (self.clone(), Some(self.whole().clone()));
        Group::with(
            self.presented().clone(),
            whole,
            Some(Deferred { source, stabiliser }),
        )
    }

    fn has(&self, x: &[Int]) -> bool {
        self.0.proper.is_none() || self.as_subgroup().contains(&**self.presented(), x)
    }

    pub(super) fn includes(&self, other: &Group) -> bool {
        Arc::ptr_eq(self.presented(), other.presented())
            && (self.0.proper.is_none()
                || self.is(other)
                || other.as_subgroup().generators().all(|x| self.has(x)))
    }

    pub(super) fn equals(&self, other: &Group) -> bool {
        self.includes(other) && other.includes(self)
    }

    pub(super) fn expect_subgroup(&self, subgroup: &Group) -> Result<()> {
        if self.includes(subgroup) {
            return Ok(());
        }
        let message = "the subgroup does not lie in the group";
        Err(Error::DifferentGroups(message.into()))
    }

    pub(super) fn is(&self, other: &Group) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    /// The normal form of a user's vector in the whole group.
    pub(super) fn normal_form<'a>(&self, x: &'a [Int]) -> Result<Cow<'a, [Int]>> {
        let group = &**self.presented();
        expect_length("an element", x.len(), group.length())?;
        let (top, exponents) = x.split_at(group.top());
        for (level, (c, extension)) in top.iter().zip(group.extension.iter().cycle()).enumerate() {
            if c.to_usize()
                .is_none_or(|c| c >= extension.chain.size(level))
            {
                let message = format!("coordinate {level} (from 0) of an element is out of range");
                return Err(Error::InvalidArgument(message));
            }
        }
        let reduced = |(i, e): (usize, &Int)| {
            let order = group.collector.relative_order(i);
            order.is_zero() || !e.is_negative() && e < order
        };
        if exponents.iter().enumerate().all(reduced) {
            return Ok(Cow::Borrowed(x));
        }
        Ok(top
            .iter()
            .cloned()
            .chain(group.collector.collect(&word_of(exponents)))
            .collect())
    }

    fn stray(&self, x: &[Int]) -> Error {
        Error::NotMember(format!(
            "{} lies outside the subgroup",
            self.presented().describe(x)
        ))
    }

    pub(super) fn member(&self, x: &[Int]) -> Result<Vector> {
        let x = self.normal_form(x)?;
        self.has(&x).then(|| copy(&x)).ok_or_else(|| self.stray(&x))
    }

    /// A user's element, in the coordinates of the model.
    pub(super) fn import(&self, x: &[Int]) -> Result<Vector> {
        let x = self.normal_form(x)?;
        self.model().import(&x).ok_or_else(|| self.stray(&x))
    }

    /// An element of the model, for a message.
    pub(super) fn describe(&self, x: &[Int]) -> String {
        self.presented().describe(&self.model().export(x))
    }
}
