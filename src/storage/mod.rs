//! Files on disk.

mod atomic;
mod folders;
mod store;
pub mod versioned;

pub use atomic::write_atomically;
pub use folders::{Folders, ron_files, stem};
pub use store::{POLL, Record, Saving, Store, StoreError};
