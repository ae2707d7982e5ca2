//! Finds the state of a set by its hash. The sets themselves stay with the caller.

use std::hash::{BuildHasher, Hash};

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;
use rustc_hash::FxBuildHasher;

use crate::model::StateId;

/// Each entry keeps its hash: to fetch every set again when the table grows took half of the time.
#[derive(Default)]
pub struct Index(HashTable<(u32, StateId)>);

/// The table looks at both ends of a hash.
fn spread(hash: u32) -> u64 {
    u64::from(hash).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

impl Index {
    /// The state that `stands_for_it`. Where there is none, `new` becomes the set's state.
    pub fn find_or_add(
        &mut self,
        set: impl Hash,
        stands_for_it: impl Fn(StateId) -> bool,
        new: StateId,
    ) -> Option<StateId> {
        let hash = FxBuildHasher.hash_one(set);
        let hash = (hash ^ hash >> 32) as u32;
        let is_it = |&(other, state): &(u32, StateId)| other == hash && stands_for_it(state);
        match self.0.entry(spread(hash), is_it, |&(hash, _)| spread(hash)) {
            Entry::Occupied(known) => Some(known.get().1),
            Entry::Vacant(place) => {
                place.insert((hash, new));
                None
            }
        }
    }
}
