//! Presentations that are read off a group.

use super::Group;
use crate::api::{Homomorphism, Presentation, Word};
use crate::control::{cached, guard};
use crate::error::{Error, Result};
use crate::group::{Lexicon, Map, Model};
use crate::integer::Int;

impl Group {
    /// An isomorphism onto the whole group of a polycyclic presentation, or `None` if this group is
    /// not solvable. The new generators refine a normal series with abelian factors.
    pub fn polycyclic(&self) -> Result<Option<Homomorphism>> {
        guard(|| {
            let model = self.model();
            if model.group().extension.is_some() {
                let Some(map) = Map::onto_polycyclic(model.group()) else {
                    return Ok(None);
                };
                let first = Homomorphism::onto_new_group(self, &map);
                let second = first.range().polycyclic()?;
                return second.map(|second| first.then(&second)).transpose();
            }
            let range = match model.is_verbatim() {
                true => self.clone(),
                false => Group::of_model(Model::verbatim(model.layered.clone())),
            };
            let identity = Map::identity(model.group());
            Ok(Some(Homomorphism::of(self, &range, identity)))
        })
    }

    /// The relations of the whole group of a polycyclic presentation, with their right sides in
    /// normal form. Inverse conjugates are given for the generators of infinite relative order.
    pub fn presentation(&self) -> Result<Presentation> {
        guard(|| {
            if self.0.proper.is_some() || self.presented().extension.is_some() {
                let message = "the group must be the whole group of a polycyclic presentation";
                return Err(Error::InvalidArgument(message.into()));
            }
            let relations = self.presented().collector.relations();
            Ok(Presentation { relations })
        })
    }

    /// Defining relators on the [`generators`](Group::generators).
    pub fn relators(&self) -> Result<Vec<Word>> {
        guard(|| Ok(self.lexicon().relators()))
    }

    /// An element of this group as a word in its [`generators`](Group::generators).
    pub fn word(&self, x: &[Int]) -> Result<Word> {
        guard(|| {
            let x = self.normal_form(x)?;
            self.lexicon().word(&x).ok_or_else(|| self.stray(&x))
        })
    }

    fn lexicon(&self) -> &Lexicon {
        let new = || Box::new(Lexicon::new(self.presented(), self.as_subgroup()));
        cached(&self.0.lexicon, new).as_ref()
    }
}
