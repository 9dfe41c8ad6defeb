//! What can go wrong, in words that name the cause.

use crate::control::Limit;

/// The result of a fallible call.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a call gave no answer. Messages number generators from 1, as `g1`, `g2`, ….
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A wrong length, an index out of range, or the like.
    #[error("invalid argument: {0}")]
    InvalidArgument(String),
    /// The presentation, or the data of an extension, defines no group of the stated shape.
    #[error("inconsistent presentation: {0}")]
    Inconsistent(String),
    /// The images break a relation, or their preimages do not generate the source.
    #[error("not a homomorphism: {0}")]
    NotHomomorphism(String),
    /// Two arguments that must belong to one group do not.
    #[error("different groups: {0}")]
    DifferentGroups(String),
    /// An element lies outside the group it was given for.
    #[error("not an element of the group: {0}")]
    NotMember(String),
    /// A subgroup that must be normal is not.
    #[error("not a normal subgroup: {0}")]
    NotNormal(String),
    /// The computation needs more than a [`Limit`] allows.
    #[error("limit exceeded: {message}")]
    LimitExceeded {
        /// The limit to raise.
        limit: Limit,
        /// What was needed.
        message: String,
    },
    /// The system refused memory for a list or an orbit.
    #[error("out of memory")]
    OutOfMemory,
    /// The progress callback asked to stop.
    #[error("the computation was cancelled")]
    Cancelled,
    /// No answer could be certified.
    #[error("undecided: {0}")]
    Undecided(String),
    /// The matrices or the relators define a group that the library cannot work in.
    #[error("cannot take this group: {0}")]
    UnsupportedGroup(String),
}
