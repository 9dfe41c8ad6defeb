//! All the maps into a finite group, and its spectra.

use super::{expect_index, Elements, Group, Homomorphism, Word};
use crate::control::{guard, Limit};
use crate::error::{Error, Result};
use crate::group::Subgroup;
use crate::integer::Int;
use crate::lattice::Vector;
use crate::spectrum::{self, MapClasses, Source};

/// An iterator over homomorphisms into a finite group: one from each class under the inner
/// automorphisms of that group, as the images of the [`generators`](Self::generators). After an error
/// such as [`Error::Cancelled`] it can go on where it was.
pub struct HomomorphismClasses {
    generators: Elements,
    range: Group,
    classes: MapClasses,
}

/// Some homomorphisms at once.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ImageTable {
    /// The number of maps.
    pub count: usize,
    /// Distinct elements of the range.
    pub elements: Elements,
    /// For each map and, within that, each generator: the position of the image in `elements`.
    pub positions: Vec<usize>,
}

impl HomomorphismClasses {
    fn new(kind: Source, source: Option<&Group>, range: &Group) -> Result<HomomorphismClasses> {
        range.expect_finite()?;
        let classes = MapClasses::new(kind, range.model());
        let export = |group: &Group| -> Vec<Vector> {
            classes
                .generators
                .iter()
                .map(|x| group.model().export(x))
                .collect()
        };
        let (width, generators) =
            source.map_or((0, Vec::new()), |s| (s.element_length(), export(s)));
        Ok(HomomorphismClasses {
            generators: Elements::new(width, generators.iter()),
            range: range.clone(),
            classes,
        })
    }

    /// From the group on `count` generators with these relators, which may be any. The images are
    /// those of these generators, and [`generators`](Self::generators) is empty.
    pub fn from_relators(count: usize, relators: &[Word], range: &Group) -> Result<Self> {
        guard(|| {
            if count > Limit::Generators.size() {
                Limit::Generators.exceeded(&format!("the presentation has {count} generators"));
            }
            let mut letters = relators.iter().flatten();
            letters.try_for_each(|letter| expect_index("generator", letter.0, count))?;
            HomomorphismClasses::new(Source::Relators(count, relators), None, range)
        })
    }

    /// Elements that generate the source.
    pub fn generators(&self) -> &Elements {
        &self.generators
    }

    /// The next `most` maps, or fewer at the end.
    pub fn next_table(&mut self, most: usize) -> Result<ImageTable> {
        let range = &self.range;
        guard(|| {
            Ok(self.classes.next(most, |batch| {
                let export = |x: Vector| range.model().export_owned(x);
                let elements: Vec<Vector> = batch.elements.into_iter().map(export).collect();
                ImageTable {
                    count: batch.count,
                    elements: Elements::new(range.element_length(), elements.iter()),
                    positions: batch.positions,
                }
            }))
        })
    }
}

impl Iterator for HomomorphismClasses {
    type Item = Result<Vec<Vec<Int>>>;

    fn next(&mut self) -> Option<Self::Item> {
        let images = |table: ImageTable| {
            let elements: Vec<&[Int]> = table.elements.iter().collect();
            let images = table.positions.iter().map(|&p| elements[p].to_vec());
            (table.count > 0).then(|| images.collect())
        };
        self.next_table(1).map(images).transpose()
    }
}

impl Group {
    /// The homomorphisms from this group into a finite one, up to the inner automorphisms of that.
    pub fn homomorphism_classes(&self, range: &Group) -> Result<HomomorphismClasses> {
        guard(|| HomomorphismClasses::new(Source::Group(self.model().group()), Some(self), range))
    }

    /// The automorphisms of this finite group, up to the inner ones.
    pub fn automorphism_classes(&self) -> Result<HomomorphismClasses> {
        guard(|| HomomorphismClasses::new(Source::Range, Some(self), self))
    }

    /// The Reidemeister numbers of the automorphisms of this finite group, ascending. Given some
    /// `automorphisms`, it covers just the group that they generate, and saves the search for all.
    pub fn reidemeister_spectrum(
        &self,
        automorphisms: Option<&[Homomorphism]>,
    ) -> Result<Vec<Int>> {
        guard(|| {
            self.expect_finite()?;
            let Some(given) = automorphisms else {
                return Ok(spectrum::spectrum(self.model(), None));
            };
            let given = given.iter().map(|map| map.between(self, self));
            let given = given.collect::<Result<Vec<_>>>()?;
            let (group, whole) = (&**self.model().group(), self.model().layered.whole());
            for (k, map) in given.iter().enumerate() {
                let images = whole.generators().map(|x| map.map.image(x));
                if whole.index(group, &Subgroup::generated_by(group, images)) != Some(Int::ONE) {
                    let message = format!("map {} is not an automorphism", k + 1);
                    return Err(Error::InvalidArgument(message));
                }
            }
            let maps: Vec<_> = given.iter().map(|map| &*map.map).collect();
            Ok(spectrum::spectrum(self.model(), Some(&maps)))
        })
    }

    /// The Reidemeister numbers of the endomorphisms of this finite group, ascending.
    pub fn extended_reidemeister_spectrum(&self) -> Result<Vec<Int>> {
        guard(|| {
            self.expect_finite()
                .map(|()| spectrum::extended_spectrum(self.model()))
        })
    }

    /// The Reidemeister numbers of the pairs of maps from this group into a finite one, ascending.
    pub fn coincidence_reidemeister_spectrum(&self, range: &Group) -> Result<Vec<Int>> {
        guard(|| {
            range.expect_finite()?;
            Ok(spectrum::coincidence_spectrum(self.model(), range.model()))
        })
    }

    /// The Reidemeister numbers of the pairs of maps from all groups into this finite one, ascending.
    /// Unless it is abelian, its order must be at most 2,048.
    pub fn total_reidemeister_spectrum(&self) -> Result<Vec<Int>> {
        guard(|| {
            self.expect_finite()
                .map(|()| spectrum::total_spectrum(self.model()))
        })
    }

    fn expect_finite(&self) -> Result<()> {
        let infinite = || Error::InvalidArgument("the group must be finite".into());
        self.order()?.map(drop).ok_or_else(infinite)
    }
}
