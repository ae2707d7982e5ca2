//! The classic slips, recognised from the two languages alone.

use serde::Serialize;

use crate::algorithms::difference::separate;
use crate::algorithms::equivalence::{explore, is_moving, outputs};
use crate::algorithms::{Trace, convert, operations};
use crate::model::{Budget, Dfa, Halt, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Slip {
    OnlyEmptyWord,
    Complement,
    Mirror,
    TooMuch,
    TooLittle,
}

/// The first word that is wrongly accepted, and the first that is wrongly rejected.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Witnesses {
    pub extra: Option<Word>,
    pub missed: Option<Word>,
}

/// The first word on which the two automata, over one alphabet, give these verdicts.
fn first_with(dfas: [&Dfa; 2], verdicts: [bool; 2], budget: &Budget) -> Result<Option<Word>, Halt> {
    let is_hopeful = |pair| is_moving(pair) || verdicts == [false; 2];
    let pairs = explore(
        dfas,
        is_hopeful,
        |pair| outputs(dfas, pair) == verdicts,
        budget,
        &mut Trace::off(),
    )?;
    let last = pairs.len() - 1;
    Ok((outputs(dfas, pairs.get(last)) == verdicts)
        .then(|| dfas[0].alphabet().word(pairs.word(last))))
}

/// The answer comes first, and is wrong.
pub fn examine(dfas: [&Dfa; 2], budget: &Budget) -> Result<(Witnesses, Option<Slip>), Halt> {
    let [answer, reference] = dfas;
    let witnesses = Witnesses {
        extra: first_with(dfas, [true, false], budget)?,
        missed: first_with(dfas, [false, true], budget)?,
    };
    let agrees_after =
        |symbol| separate(dfas, dfas.map(|dfa| dfa.next(dfa.initial(), symbol))).is_none();
    let is_mirror = || {
        let mirror = convert::determinized(
            &operations::reverse(&reference.to_nfa()),
            &budget.at_most(20_000),
        );
        mirror.is_ok_and(|mirror| {
            separate([answer, &mirror], [Some(answer.initial()), Some(mirror.initial())]).is_none()
        })
    };
    let slip = if answer.alphabet().ids().all(agrees_after) {
        Some(Slip::OnlyEmptyWord)
    } else if first_with(dfas, [true; 2], budget)?.is_none()
        && first_with(dfas, [false; 2], budget)?.is_none()
    {
        Some(Slip::Complement)
    } else if witnesses.missed.is_none() {
        Some(Slip::TooMuch)
    } else if witnesses.extra.is_none() {
        Some(Slip::TooLittle)
    } else {
        is_mirror().then_some(Slip::Mirror)
    };
    Ok((witnesses, slip))
}
