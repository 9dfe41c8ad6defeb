//! The public interface. Signatures only: the bodies follow.
#![allow(unused_variables, missing_docs)]
use crate::{Int, Result};

/// Letters `(generator, exponent)`, generators from 0.
pub type Word = Vec<(usize, Int)>;

/// A list of elements of one group, stored end to end.
#[derive(Clone, Debug)]
pub struct Elements;
impl Elements {
    pub fn len(&self) -> usize {
        todo!()
    }
    pub fn is_empty(&self) -> bool {
        todo!()
    }
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[Int]> {
        std::iter::empty()
    }
    /// All the coordinates, element after element.
    pub fn into_flat(self) -> Vec<Int> {
        todo!()
    }
}

/// Relative orders (0 for infinite) and relations. Unset powers are trivial, unset pairs commute.
/// Words may use only generators after `i`, in any order and with any exponents.
#[derive(Clone, Debug)]
pub struct Presentation;
impl Presentation {
    pub fn new(relative_orders: Vec<Int>) -> Result<Presentation> {
        todo!()
    }
    /// g_i ^ (relative order) = word.
    pub fn set_power(&mut self, i: usize, word: Word) -> Result<()> {
        todo!()
    }
    /// g_i^-1 g_j g_i = word, for i < j.
    pub fn set_conjugate(&mut self, j: usize, i: usize, word: Word) -> Result<()> {
        todo!()
    }
    /// g_i g_j g_i^-1 = word, for i < j. Never needed; if given, it is checked against the others.
    pub fn set_inverse_conjugate(&mut self, j: usize, i: usize, word: Word) -> Result<()> {
        todo!()
    }
}

/// A permutation group on 0..degree (acting on the right, as in GAP) with a stabiliser chain.
/// Its "letters" are the given generators, followed by one more for each definition.
#[derive(Clone)]
pub struct PermutationGroup;
impl PermutationGroup {
    pub fn new(degree: usize, generators: &[Vec<u32>]) -> Result<PermutationGroup> {
        todo!()
    }
    /// Word k defines letter (number of given generators + k) in earlier letters.
    pub fn definitions(&self) -> Result<Vec<Word>> {
        todo!()
    }
    /// Words in the letters that are trivial here. Their values on lifts are an extension's tails.
    pub fn relators(&self) -> Result<Vec<Word>> {
        todo!()
    }
    /// The size of each level's transversal.
    pub fn transversal_sizes(&self) -> Vec<usize> {
        todo!()
    }
    /// The word u(level, index); index 0 is the empty word.
    pub fn transversal(&self, level: usize, index: usize) -> Result<Word> {
        todo!()
    }
    /// (c_0, .., c_{k-1}) with permutation = u(k-1, c_{k-1}) * .. * u(0, c_0). Error::NotMember outside.
    pub fn coordinates(&self, permutation: &[u32]) -> Result<Vec<usize>> {
        todo!()
    }
}

/// A polycyclic or polycyclic-by-finite group, or a subgroup of one. Cheap to clone, Send + Sync.
/// An element is its exponent vector; a subgroup uses the coordinates of the whole group. In an
/// extension it is (c_0, .., c_{k-1}, exponents of n), for u(k-1, c_{k-1}) * .. * u(0, c_0) * n with
/// the words evaluated on the lifts.
#[derive(Clone)]
pub struct Group;
impl Group {
    /// Checks consistency.
    pub fn new(presentation: &Presentation) -> Result<Group> {
        todo!()
    }
    /// `normal` comes from `Group::new` (0 generators for a finite group). `action[x][j]` is
    /// lift_x^-1 * n_j * lift_x for each given generator x of `quotient`. `tails[r]` is the value of
    /// relator r on the lifts, in `normal`; `None` means all trivial. Checks consistency.
    pub fn extension(
        normal: &Group,
        quotient: &PermutationGroup,
        action: &[Vec<Vec<Int>>],
        tails: Option<&[Vec<Int>]>,
    ) -> Result<Group> {
        todo!()
    }
    /// Cheap on whole-group generators. The result is a Group like any other.
    pub fn subgroup(&self, generators: &[Vec<Int>]) -> Result<Group> {
        todo!()
    }
    pub fn element_length(&self) -> usize {
        todo!()
    }
    /// Polycyclic: the canonical induced sequence (positive leading exponents that divide finite
    /// relative orders, entries above them reduced). In an extension: generators modulo the normal
    /// subgroup, then the induced sequence of the intersection with it.
    pub fn generators(&self) -> Result<Elements> {
        todo!()
    }
    /// None: infinite.
    pub fn order(&self) -> Result<Option<Int>> {
        todo!()
    }
    /// None: infinite. Error unless `subgroup` lies in this group.
    pub fn index(&self, subgroup: &Group) -> Result<Option<Int>> {
        todo!()
    }
    pub fn contains(&self, x: &[Int]) -> Result<bool> {
        todo!()
    }
    /// Arithmetic is that of the whole group.
    pub fn multiply(&self, x: &[Int], y: &[Int]) -> Result<Vec<Int>> {
        todo!()
    }
    pub fn power(&self, x: &[Int], exponent: &Int) -> Result<Vec<Int>> {
        todo!()
    }
    /// The value of a word in the whole group's generators. In an extension these are the lifts of
    /// the quotient's given generators, then the generators of the normal subgroup.
    pub fn collect(&self, word: &[(usize, Int)]) -> Result<Vec<Int>> {
        todo!()
    }
    /// From this group down to the first perfect term (the trivial group, if polycyclic).
    pub fn derived_series(&self) -> Result<Vec<Group>> {
        todo!()
    }
}

/// Cheap to clone, Send + Sync.
#[derive(Clone)]
pub struct Homomorphism;
impl Homomorphism {
    /// On any generating set of `source`. Always checked: Error::NotHomomorphism names the relation
    /// that fails, or says that the elements do not generate; Error::NotMember for a stray element.
    pub fn new(
        source: &Group,
        range: &Group,
        generators: &[Vec<Int>],
        images: &[Vec<Int>],
    ) -> Result<Homomorphism> {
        todo!()
    }
    pub fn identity(group: &Group) -> Result<Homomorphism> {
        todo!()
    }
    pub fn source(&self) -> &Group {
        todo!()
    }
    pub fn range(&self) -> &Group {
        todo!()
    }
    pub fn image(&self, h: &[Int]) -> Result<Vec<Int>> {
        todo!()
    }
    /// The subgroup on which two or more maps agree.
    pub fn coincidence_group(maps: &[Homomorphism]) -> Result<Group> {
        todo!()
    }
}

/// Two maps H -> G and the action g . h = hom1(h)^-1 g hom2(h). Keeps what it has computed.
/// Cheap to clone, Send + Sync.
#[derive(Clone)]
pub struct Pair;
impl Pair {
    /// Sources, and ranges, must be equal subgroups of one and the same whole `Group`.
    pub fn new(hom1: &Homomorphism, hom2: &Homomorphism) -> Result<Pair> {
        todo!()
    }
    /// None: infinitely many. With `meeting` (a normal subgroup of G, checked), only the classes that meet it.
    pub fn reidemeister_number(&self, meeting: Option<&Group>) -> Result<Option<Int>> {
        todo!()
    }
    /// None: infinitely many. The identity, then the rest by descending coordinates (GAP's order of
    /// pcp elements). With `meeting`, the representatives lie in it.
    pub fn representatives(&self, meeting: Option<&Group>) -> Result<Option<Elements>> {
        todo!()
    }
    /// The same representatives, lazily, the identity first. None: infinitely many.
    pub fn classes(&self, meeting: Option<&Group>) -> Result<Option<Classes>> {
        todo!()
    }
    /// Works whether or not there are finitely many classes.
    pub fn canonical_representative(&self, g: &[Int]) -> Result<Vec<Int>> {
        todo!()
    }
    /// An h with g1 . h = g2, reduced modulo the stabiliser, or None.
    pub fn witness(&self, g1: &[Int], g2: &[Int]) -> Result<Option<Vec<Int>>> {
        todo!()
    }
    /// One h for all the problems (pair, g1, g2). The sources are equal; the ranges need not be.
    pub fn common_witness(problems: &[(&Pair, &[Int], &[Int])]) -> Result<Option<Vec<Int>>> {
        todo!()
    }
    pub fn stabiliser(&self, g: &[Int]) -> Result<Group> {
        todo!()
    }
}

/// Owns what it needs (no lifetime), Send. After an error such as Cancelled it can be resumed.
pub struct Classes;
impl Iterator for Classes {
    type Item = Result<Vec<Int>>;
    fn next(&mut self) -> Option<Self::Item> {
        todo!()
    }
}
impl Classes {
    /// `next` into a buffer, without allocating. Returns false at the end.
    pub fn next_into(&mut self, representative: &mut Vec<Int>) -> Result<bool> {
        todo!()
    }
}
