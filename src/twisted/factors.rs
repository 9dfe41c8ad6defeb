//! Direct factors that both maps respect. The action is then the product of their actions, and the
//! number of classes is the product of their numbers.
//!
//! Only factors that are spanned by generators of the presentations are found: two generators are
//! linked if they occur in one relation, or if one occurs in an image of the other.

use super::Problem;
use crate::group::Subgroup;
use crate::lattice::unit;
use crate::pcp::{word_of, Arithmetic, Sequence};
use std::collections::BTreeSet;

impl Problem {
    /// The pairs of a factor of H and its factor of G, for the non-trivial factors of G, if there are
    /// several.
    pub(super) fn direct_factors(&self) -> Option<Vec<[Subgroup; 2]>> {
        let groups = [self.source(), self.range()];
        if groups.iter().any(|group| group.top() > 0) {
            return None;
        }
        let (m, n) = (groups[0].length(), groups[1].length());
        // The generators of H, then those of G, each with a label of its component.
        let mut labels: Vec<usize> = (0..m + n).collect();
        let mut link = |a: usize, b: usize| {
            let (kept, dropped) = (labels[a], labels[b]);
            if kept != dropped {
                labels
                    .iter_mut()
                    .filter(|l| **l == dropped)
                    .for_each(|l| *l = kept);
            }
        };
        for (collector, offset) in groups.iter().map(|group| &group.collector).zip([0, m]) {
            for i in 0..collector.length() {
                let words = collector.conjugate_relations(i);
                for (j, word) in words.chain([(i, collector.power_relation(i))]) {
                    let letters = word.iter().map(|letter| letter.0).chain([j]);
                    letters.for_each(|k| link(offset + i, offset + k));
                }
            }
        }
        for (i, map) in (0..m).flat_map(|i| [(i, &self.phi), (i, &self.psi)]) {
            word_of(&map.image(&unit(m, i)))
                .iter()
                .for_each(|(k, _)| link(i, m + k));
        }

        let (in_source, in_range) = labels.split_at(m);
        let factor = |labels: &[usize], label: usize| {
            let members = (0..labels.len()).filter(|&i| labels[i] == label);
            Sequence::from_induced(members.map(|i| unit(labels.len(), i)).collect()).into()
        };
        let components: BTreeSet<usize> = in_range.iter().copied().collect();
        let factors = components
            .iter()
            .map(|&c| [factor(in_source, c), factor(in_range, c)]);
        (components.len() > 1).then(|| factors.collect())
    }
}
