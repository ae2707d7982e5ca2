//! Compares an answer's language with a reference, exactly.

use super::diagnosis::{Diagnosis, diagnose};
use super::repair::{Repair, repair};
use super::score::score;
use super::slip::{self, Slip, Witnesses};
use crate::algorithms::convert;
use crate::algorithms::difference::{Difference, difference, over_one_alphabet};
use crate::model::{Budget, Dfa, Form, Halt, Language};

/// How an answer's language is wrong.
#[derive(Clone, Debug)]
pub struct Mistake {
    /// The answer is the first side.
    pub difference: Difference,
    pub witnesses: Witnesses,
    pub slip: Option<Slip>,
    /// Only a DFA has these two.
    pub diagnosis: Option<Diagnosis>,
    pub repair: Option<Repair>,
}

#[derive(Clone, Debug)]
pub struct Report {
    pub answer: Language,
    /// The answer as a DFA and the minimal DFA of the reference, over one alphabet.
    pub dfas: [Dfa; 2],
    pub mistake: Option<Mistake>,
    pub score: f64,
}

pub fn against(answer: Language, reference: &Language, budget: &Budget) -> Result<Report, Halt> {
    let is_dfa = answer.form() == Form::Dfa;
    let learner = if is_dfa {
        convert::to_dfa(&answer, budget)?
    } else {
        convert::to_minimal(&answer, budget)?
    };
    let dfas = over_one_alphabet(&learner, &convert::to_minimal(reference, budget)?, budget)?;
    let [learner, reference] = &dfas;
    let Some(difference) = difference(learner, reference, budget)? else {
        return Ok(Report { answer, dfas, mistake: None, score: 1.0 });
    };
    let (witnesses, slip) = slip::examine([learner, reference], budget)?;
    let repair = is_dfa.then(|| repair(learner, reference, budget)).transpose()?;
    let edits = repair.as_ref().and_then(Repair::edits);
    let diagnosis = if is_dfa {
        diagnose(learner, reference, edits.unwrap_or_default(), budget)?
    } else {
        None
    };
    let score = score(learner, reference, edits.map(<[_]>::len), budget)?;
    Ok(Report {
        answer,
        dfas,
        mistake: Some(Mistake { difference, witnesses, slip, diagnosis, repair }),
        score,
    })
}
