//! Conway's universal automaton, in five stages with a file each.

mod automaton;
mod blocks;
mod factors;
mod relation;

use std::sync::Arc;

use super::prelude::*;
use super::sequence::{Part, Sequence};
use super::sharp::Sharp;
use crate::algorithms::universal::enumerate::Algorithm;

const ALGORITHM: Setting = Setting {
    name: "algorithm",
    label: || msg!("universal-algorithm"),
    kind: SettingKind::OneOf(&[
        Choice { value: "1", label: || msg!("universal-algorithm-rows") },
        Choice { value: "2", label: || msg!("universal-algorithm-columns") },
        Choice { value: "3", label: || msg!("universal-algorithm-lattice") },
    ]),
};

pub static METHOD: Method = Method {
    name: "universal",
    topic: Topic::Universal,
    title: || msg!("universal-title"),
    gives: Some(Form::Nfa),
    settings: &[ALGORITHM],
    build: Build::Automaton(build),
};

fn build(given: Nfa, context: &Context) -> Built {
    let sharp = Arc::new(Sharp::new(&given, context)?);
    let algorithm =
        context.choose(&ALGORITHM, [Algorithm::Rows, Algorithm::Columns, Algorithm::Lattice]);
    let blocks = blocks::Blocks::new(sharp.clone(), algorithm, context)?;
    let result = sharp.universal.automaton(context.budget)?;
    let parts: [Box<dyn Steps>; 4] = [
        Box::new(relation::Relation::new(sharp.clone(), given, context)?),
        Box::new(blocks),
        Box::new(automaton::Automaton::new(sharp.clone(), result.clone())),
        Box::new(factors::Factors::new(sharp, result, context)?),
    ];
    Ok(Box::new(Sequence(
        parts
            .into_iter()
            .map(|steps| Part { title: Text::default(), intro: None, steps })
            .collect(),
    )))
}
