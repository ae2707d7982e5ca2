//! Files on disk.

mod atomic;
pub mod versioned;

pub use atomic::write_atomically;
