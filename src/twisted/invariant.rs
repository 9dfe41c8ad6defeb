//! Subgroups that an endomorphism maps into themselves.

use super::node::Stage;
use super::{Node, Problem, Scope};
use crate::group::{Layered, Map, Subgroup};
use crate::pcp::Sequence;
use std::sync::Arc;

/// The largest subgroup of `normal` that the map keeps within `normal`. It is normal too, and has
/// finite index if `normal` has, since the preimages have no greater index and so are finitely many.
pub(crate) fn invariant_core(group: &Arc<Layered>, map: &Arc<Map>, normal: Sequence) -> Sequence {
    let presented = &group.group;
    let mut core = Arc::new(Subgroup::from(normal));
    while !core
        .generators()
        .all(|x| core.contains(&**presented, &map.image(x)))
    {
        let trivial = Map::new_unchecked(presented, presented, |_| presented.one());
        let preimage = Arc::new(Problem {
            source: group.clone(),
            range: group.clone(),
            phi: Arc::new(trivial),
            psi: map.clone(),
        });
        core = Node::root(&preimage, core.clone(), Scope::Modulo(core))
            .follow_until(Stage::Leaf)
            .stabiliser;
    }
    core.sequence.clone()
}
