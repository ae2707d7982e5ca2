//! The ways in which an answer can fail to be what an exercise asks for, whatever its language.

use std::collections::BTreeSet;

use super::pack::Kind;
use super::problem::{Medium, Problem};
use crate::algorithms::{convert, trim};
use crate::i18n::{Text, msg};
use crate::model::{Budget, Dfa, Form, Halt, Label, Language, Linearity, Nfa, Shape};
use crate::notation::terms;

/// `minimal` is the minimal DFA of the answer's own language.
pub fn violations(
    answer: &Language,
    problem: &Problem,
    minimal: &Dfa,
    budget: &Budget,
) -> Result<Vec<Text>, Halt> {
    let foreign =
        answer.alphabet().symbols().iter().find(|symbol| !problem.alphabet.contains(symbol)).map(
            |symbol| {
                let epsilon = matches!(symbol.as_str(), "e" | "е" | "E")
                    .then(|| msg!("violation-meant-epsilon"));
                Text::join(
                    [msg!(
                        "violation-foreign",
                        symbol = symbol,
                        alphabet = problem.alphabet.to_string()
                    )]
                    .into_iter()
                    .chain(epsilon),
                    " ",
                )
            },
        );
    let gives = problem.method.and_then(|method| method.gives);
    let wrong_form =
        |needs: Text| Some(msg!("violation-form", needs = needs, form = answer.form()));
    let of_form = match (&problem.exercise.kind, answer) {
        (_, Language::Automaton(nfa)) if matches!(problem.medium(), Medium::Dfa | Medium::Nfa) => {
            of_automaton(nfa, problem, minimal, budget)?
        }
        _ if matches!(problem.medium(), Medium::Dfa | Medium::Nfa) => {
            wrong_form(msg!("needs-automaton"))
        }
        (Kind::ShortRegex(most), Language::Regex(regex, _)) if regex.letters() > *most => {
            Some(msg!("violation-letters", has = regex.letters(), most = *most))
        }
        (Kind::Regex | Kind::ShortRegex(_), Language::Regex(..))
        | (Kind::Grammar, Language::Grammar(_)) => None,
        (Kind::Regex | Kind::ShortRegex(_), _) => wrong_form(msg!("needs-regex")),
        (Kind::RightLinear | Kind::LeftLinear, Language::Grammar(grammar)) => {
            let side = if problem.exercise.kind == Kind::RightLinear {
                Linearity::Right
            } else {
                Linearity::Left
            };
            grammar.rules.iter().find(|rule| !rule.is_linear(side)).map(|rule| {
                let rule = format!("{} → {}", grammar.name(rule.left), grammar.spell(&rule.right));
                if side == Linearity::Right {
                    msg!("violation-right-linear", rule = rule)
                } else {
                    msg!("violation-left-linear", rule = rule)
                }
            })
        }
        _ if gives == Some(answer.form()) => None,
        _ => wrong_form(match gives {
            Some(Form::Regex) => msg!("needs-regex"),
            Some(Form::Flowchart) => msg!("needs-flowchart"),
            _ => msg!("needs-grammar"),
        }),
    };
    Ok(foreign.into_iter().chain(of_form).collect())
}

fn of_automaton(
    nfa: &Nfa,
    problem: &Problem,
    minimal: &Dfa,
    budget: &Budget,
) -> Result<Option<Text>, Halt> {
    if nfa.initial().is_empty() {
        return Ok(Some(msg!("violation-no-initial")));
    } else if let Some(fault) = nondeterminism(nfa).filter(|_| problem.medium() == Medium::Dfa) {
        return Ok(Some(fault));
    }
    let gives = problem.method.and_then(|method| method.gives);
    Ok(match &problem.exercise.kind {
        Kind::Nfa(most) => (nfa.len() > *most)
            .then(|| msg!("violation-states", has = terms::states(nfa.len()), most = *most)),
        kind if *kind == Kind::MinimalDfa || gives == Some(Form::MinimalDfa) => {
            (spare_states(nfa, minimal) > 0)
                .then(|| msg!("violation-not-minimal", has = terms::states(nfa.len())))
        }
        Kind::Method(_) => {
            let is_complete =
                |nfa: &Nfa| nfa.transitions().len() == nfa.len() * problem.alphabet.len();
            let (own, expected) = (
                trim::trimmed(nfa),
                trim::trimmed(convert::to_nfa(&problem.reference, budget)?.as_ref()),
            );
            if nfa.has_epsilon() && !expected.has_epsilon() {
                Some(msg!("violation-has-epsilon"))
            } else if gives == Some(Form::CompleteDfa) && !is_complete(nfa) {
                Some(msg!("violation-incomplete"))
            } else if problem.method.is_some_and(|method| method.name == "universal")
                && own.len() == expected.len()
            {
                (by_futures(&own.widened(expected.alphabet()), budget)?
                    != by_futures(&expected, budget)?)
                .then(|| msg!("violation-not-universal"))
            } else {
                // Courses differ in the details of a method, which the number of states survives.
                let fixes_size = problem.method.is_some_and(|method| {
                    ["subset", "glushkov", "thompson", "marking", "universal"]
                        .contains(&method.name)
                });
                (fixes_size && own.len() != expected.len()).then(|| {
                    msg!(
                        "violation-other-result",
                        has = terms::states(own.len()),
                        expected = expected.len()
                    )
                })
            }
        }
        _ => None,
    })
}

/// Its source and label, unless it marks an initial state; and its target.
type Arrow = (Option<(Shape, Label)>, Shape);

/// The initial states and the transitions, with each state named by the language accepted from it.
/// No two blocks share that, so an automaton of the same size is the universal one exactly when these agree.
fn by_futures(nfa: &Nfa, budget: &Budget) -> Result<BTreeSet<Arrow>, Halt> {
    let future = |state| {
        let from_here = Nfa::new(
            nfa.alphabet().clone(),
            nfa.names().clone(),
            vec![state],
            nfa.states().map(|state| nfa.is_accepting(state)).collect(),
            nfa.transitions().to_vec(),
        );
        convert::to_minimal(&Language::Automaton(from_here), budget).map(|minimal| minimal.shape())
    };
    let futures = nfa.states().map(future).collect::<Result<Vec<_>, _>>()?;
    let moves =
        nfa.transitions().iter().map(|t| (Some((futures[t.from.index()].clone(), t.label)), t.to));
    Ok(moves
        .chain(nfa.initial().iter().map(|&state| (None, state)))
        .map(|(source, to)| (source, futures[to.index()].clone()))
        .collect())
}

/// How many states a DFA has beyond the minimum. One dead state is a matter of convention, and is free.
pub fn spare_states(dfa: &Nfa, minimal: &Dfa) -> usize {
    let (is_alive, is_reached) = (trim::alive(dfa), trim::reachable(dfa));
    let has_error_state = is_alive.contains(&true)
        && is_alive.iter().zip(is_reached).any(|(alive, reached)| !alive && reached);
    dfa.len().saturating_sub(minimal.len() + usize::from(has_error_state))
}

fn nondeterminism(nfa: &Nfa) -> Option<Text> {
    if nfa.initial().len() > 1 {
        return Some(msg!("violation-initials", states = nfa.names().set(nfa.initial())));
    }
    let offender = nfa
        .transitions()
        .iter()
        .copied()
        .find(|t| t.label == Label::Epsilon)
        .or(nfa.first_choice())?;
    let (state, targets) =
        (nfa.name(offender.from), nfa.targets(offender.from, offender.label).collect::<Vec<_>>());
    Some(match offender.label {
        Label::Epsilon => msg!("violation-epsilon", state = state),
        label => msg!(
            "violation-choice",
            state = state,
            symbol = nfa.label_name(label),
            targets = nfa.names().set(&targets)
        ),
    })
}
