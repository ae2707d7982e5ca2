//! Getting text out of a file or a stream.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8};

use super::terms::io_problem;
use crate::i18n::{Text, msg};
use crate::model::{Budget, Limit};

pub fn load(
    path: &Path,
    encoding: Option<&'static Encoding>,
    budget: &Budget,
) -> Result<String, Text> {
    File::open(path)
        .map_err(|error| io_problem(&error))
        .and_then(|file| drain(file, encoding, budget))
        .map_err(|problem| {
            msg!("file-unreadable", path = path.to_string_lossy(), problem = problem)
        })
}

pub fn drain(
    stream: impl Read,
    encoding: Option<&'static Encoding>,
    budget: &Budget,
) -> Result<String, Text> {
    let mut bytes = Vec::new();
    let one_too_many = budget.most(Limit::InputBytes) as u64 + 1;
    stream.take(one_too_many).read_to_end(&mut bytes).map_err(|error| io_problem(&error))?;
    budget.check(Limit::InputBytes, bytes.len())?;
    decode(&bytes, encoding)
}

/// A byte-order mark outranks the option, since it cannot be mistaken.
fn decode(bytes: &[u8], chosen: Option<&'static Encoding>) -> Result<String, Text> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or((chosen.unwrap_or(UTF_8), 0));
    match encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]) {
        Some(text) if !text.contains('\0') => Ok(text.replace("\r\n", "\n").replace('\r', "\n")),
        _ if bytes.contains(&0) => Err(msg!("file-binary")),
        _ => Err(msg!("file-encoding", encoding = encoding.name())),
    }
}
