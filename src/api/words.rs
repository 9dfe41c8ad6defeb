//! Groups given by generators and relators.

use super::{expect_index, expect_length, Group, Homomorphism, Word};
use crate::control::{cached, guard, Limit};
use crate::error::{Error, Result};
use crate::integer::Int;
use crate::lattice::{copy, is_zero, Vector};
use crate::pcp::word_of;
use crate::words::{check_length, evaluate, Recognised, ShortWords, Spelling};
use std::sync::{Arc, OnceLock};

/// A [`Group`] with a list of generators, and the conversions between its elements and words in
/// these. Clones share it, also between threads.
///
/// ```
/// use twistconj::{Homomorphism, Int, Pair, WordGroup};
///
/// // The Klein bottle group, and the map that takes a and b to a³ and b².
/// let word = |letters: &[(usize, i64)]| letters.iter().map(|&(g, e)| (g, Int::from(e))).collect();
/// let klein = WordGroup::new(2, &[word(&[(0, 1), (1, 1), (0, -1), (1, 1)])])?;
/// let power = |g, e| klein.element(&word(&[(g, e)]));
/// let (generators, images) = ([power(0, 1)?, power(1, 1)?], [power(0, 3)?, power(1, 2)?]);
/// let map = Homomorphism::new(klein.group(), klein.group(), &generators, &images)?;
/// let pair = Pair::new(&map, &Homomorphism::identity(klein.group())?)?;
/// assert_eq!(pair.reidemeister_number(None)?, Some(4.into()));
/// # Ok::<(), twistconj::Error>(())
/// ```
#[derive(Clone)]
pub struct WordGroup(Arc<Shared>);

struct Shared {
    group: Group,
    generators: Vec<Vector>,
    words: Words,
    maps: Vec<Homomorphism>,
}

enum Words {
    /// Normal forms, in the generators with these numbers.
    Normal(Vec<usize>),
    /// From a table, unless a shorter word is found.
    Searched(OnceLock<Spelling>, Option<Box<ShortWords>>),
}

fn check_word(count: usize, word: &[(usize, Int)]) -> Result<()> {
    check_length(word.len());
    let mut letters = word.iter();
    letters.try_for_each(|letter| expect_index("generator", letter.0, count))
}

fn check_presentation(count: usize, relators: &[Word]) -> Result<()> {
    if count > Limit::Generators.size() {
        Limit::Generators.exceeded(&format!("the presentation has {count} generators"));
    }
    relators.iter().try_for_each(|r| check_word(count, r))
}

impl WordGroup {
    /// The group on `count` generators with these relators, which is proved to be the one presented.
    ///
    /// Any presentation of a polycyclic-by-finite group may be given. One that is not polycyclic as it
    /// stands starts a search, of at most [`Limit::SearchSteps`]. [`Error::UnsupportedGroup`] says
    /// whether the group is proved not to be polycyclic-by-finite, or the search ran out.
    pub fn new(count: usize, relators: &[Word]) -> Result<WordGroup> {
        WordGroup::search(count, relators).map_err(|error| match error {
            Error::LimitExceeded {
                limit: Limit::SearchSteps,
                message,
            } => Error::UnsupportedGroup(message),
            error => error,
        })
    }

    /// The same, but a search that runs out is an error of its limit.
    pub(crate) fn search(count: usize, relators: &[Word]) -> Result<WordGroup> {
        guard(|| {
            check_presentation(count, relators)?;
            let found = Recognised::new(count, relators)?;
            Ok(WordGroup(Arc::new(Shared {
                words: match found.names {
                    Some(names) => Words::Normal(names),
                    None => {
                        let short = ShortWords::new(&found.presented, &found.values);
                        Words::Searched(OnceLock::new(), Some(Box::new(short)))
                    }
                },
                group: Group::of(found.presented, None),
                generators: found.values,
                maps: Vec::new(),
            })))
        })
    }

    /// The image of any finitely presented group H under several maps at once, in the product of
    /// their ranges. Each map is a range and the images of the `count` generators.
    ///
    /// The [`maps`](Self::maps) from this image have the same Reidemeister classes as those from H,
    /// and the [`word`](Self::word) of a witness is a witness in H. A stabiliser is only the image of
    /// that in H, which need not be finitely generated.
    pub fn image(
        count: usize,
        relators: &[Word],
        maps: &[(&Group, &[Vec<Int>])],
    ) -> Result<WordGroup> {
        guard(|| {
            check_presentation(count, relators)?;
            let mut joint: Option<(Group, Vec<Vec<Int>>)> = None;
            for &(range, images) in maps {
                expect_length("the list of images", images.len(), count)?;
                let image = range.subgroup(images)?;
                let members = images.iter().map(|x| Ok(copy(&range.normal_form(x)?)));
                let members = members.collect::<Result<Vec<Vector>>>()?;
                let holds = |r: &Word| is_zero(&evaluate(range.presented(), &members, r));
                if let Some(r) = relators.iter().position(|r| !holds(r)) {
                    let message = format!("the images break relator {}", r + 1);
                    return Err(Error::NotHomomorphism(message));
                }
                let members: Vec<Vec<Int>> = members.into_iter().map(Vector::into_vec).collect();
                joint = Some(match joint {
                    Some(earlier) => side_by_side(earlier, (image, members))?,
                    None => (image, members),
                });
            }
            let none = || Error::InvalidArgument("there must be at least one map".into());
            let (group, generators) = joint.ok_or_else(none)?;
            let map = |&(range, images)| Homomorphism::new(&group, range, &generators, images);
            Ok(WordGroup(Arc::new(Shared {
                maps: maps.iter().map(map).collect::<Result<_>>()?,
                generators: generators.iter().map(|x| copy(x)).collect(),
                group,
                words: Words::Searched(OnceLock::new(), None),
            })))
        })
    }

    /// The group in which questions are asked. Its coordinates may change between versions.
    pub fn group(&self) -> &Group {
        &self.0.group
    }

    /// The maps from the [`group`](Self::group) that [`image`](Self::image) was given, if any.
    pub fn maps(&self) -> &[Homomorphism] {
        &self.0.maps
    }

    pub(super) fn generators(&self) -> &[Vector] {
        &self.0.generators
    }

    /// The value of a word in the generators.
    pub fn element(&self, word: &[(usize, Int)]) -> Result<Vec<Int>> {
        guard(|| {
            check_word(self.0.generators.len(), word)?;
            Ok(evaluate(self.group().presented(), &self.0.generators, word).into_vec())
        })
    }

    /// A word with this value. In a group from [`new`](Self::new) it depends on the element alone.
    /// It need not be the shortest, and may pass [`Limit::WordLength`].
    pub fn word(&self, x: &[Int]) -> Result<Word> {
        guard(|| {
            let group = self.group();
            let x = group.member(x)?;
            Ok(match &self.0.words {
                Words::Normal(names) => {
                    let letters = word_of(&x).into_iter();
                    letters.map(|(i, e)| (names[i], e)).collect()
                }
                Words::Searched(spelling, short) => {
                    let spelt = || {
                        let model = group.model();
                        let generators = self.0.generators.iter().map(|g| model.import_member(g));
                        let search = || Spelling::new(&model.layered, &Vec::from_iter(generators));
                        cached(spelling, search).word(&model.import_member(&x))
                    };
                    short
                        .as_ref()
                        .map_or_else(spelt, |short| short.word(&x, spelt))
                }
            })
        })
    }
}

/// From two groups with as many generators each, the group of the pairs of these.
fn side_by_side(
    (left, xs): (Group, Vec<Vec<Int>>),
    (right, ys): (Group, Vec<Vec<Int>>),
) -> Result<(Group, Vec<Vec<Int>>)> {
    let product = left.direct_product(&right)?;
    let [first, second] = &product.embeddings;
    let pair = |(x, y): (&Vec<Int>, &Vec<Int>)| {
        product.group.multiply(&first.image(x)?, &second.image(y)?)
    };
    let pairs = xs.iter().zip(&ys).map(pair).collect::<Result<Vec<_>>>()?;
    Ok((product.group.subgroup(&pairs)?, pairs))
}
