//! The operations that rearrange NFAs: union, concatenation, star and reversal.

use super::assembly::{Assembly, Phase};
use super::prelude::*;
use super::sequence::{Part, Sequence};
use super::subset;
use crate::algorithms::operations;

const fn operation(name: &'static str, title: fn() -> Text, gives: Form, build: Build) -> Method {
    Method { name, topic: Topic::Operations, title, gives: Some(gives), settings: &[], build }
}

pub static UNION: Method =
    operation("union", || msg!("union-title"), Form::Dfa, Build::TwoAutomata(union));
pub static CONCAT: Method =
    operation("concat", || msg!("concat-title"), Form::EpsilonNfa, Build::TwoAutomata(concat));
pub static STAR: Method =
    operation("star", || msg!("star-title"), Form::EpsilonNfa, Build::Automaton(star));
pub static REVERSE: Method = operation(
    "reverse",
    || msg!("reverse-title"),
    Form::Nfa,
    Build::Automaton(|nfa, _| Ok(Box::new(reversal(nfa).0))),
);

fn set(nfa: &Nfa, states: &[StateId]) -> Text {
    Text::shortened(&nfa.names().set(states), QUOTED)
}

/// The two phases that copy the automata into one table.
fn copies(first: &Nfa, both: &Nfa) -> Vec<Phase> {
    let (own, others) = both.states().partition(|state| state.index() < first.len());
    let is_renamed = both.name(StateId::new(0)) != first.name(StateId::new(0));
    let mut phases = vec![
        Phase { states: own, ..Phase::new(msg!("operation-stage-copy"), msg!("operation-first")) },
        Phase {
            states: others,
            ..Phase::new(msg!("operation-stage-copy"), msg!("operation-second"))
        },
    ];
    phases[0].text.extend(is_renamed.then(|| msg!("operation-renamed")));
    phases
}

fn union(nfas: [Nfa; 2], context: &Context) -> Built {
    let both = operations::side_by_side(&nfas[0], &nfas[1]);
    let mut phases = copies(&nfas[0], &both);
    let starts = Phase::new(
        msg!("stage-result"),
        msg!("union-initial", states = set(&both, both.initial())),
    );
    phases.push(Phase {
        read: both.initial().to_vec(),
        ..starts.asking_for(msg!("ask-initial"), &both, both.initial())
    });
    let joining =
        Assembly::new(context.titles().into_iter().zip(nfas).collect(), both.clone(), phases);
    Ok(Box::new(Sequence(vec![
        Part { title: Form::Nfa.into(), intro: None, steps: Box::new(joining) },
        Part { title: Form::Dfa.into(), intro: None, steps: subset::build(both, context)? },
    ])))
}

fn concat(nfas: [Nfa; 2], context: &Context) -> Built {
    let (result, border) = (operations::concat(&nfas[0], &nfas[1]), nfas[0].len());
    let mut phases = copies(&nfas[0], &result);
    let bridges = result
        .transitions()
        .iter()
        .copied()
        .filter(|t| t.from.index() < border && t.to.index() >= border)
        .collect();
    let bridging =
        Phase::new(msg!("operation-stage-moves"), msg!("concat-bridges")).adding(&result, bridges);
    phases.push(bridging.asking_for(msg!("concat-ask"), &result, &nfas[0].accepting()));
    let marks = msg!(
        "concat-marks",
        initial = set(&result, result.initial()),
        accepting = set(&result, &result.accepting())
    );
    phases.push(Phase::new(msg!("stage-result"), marks).asking_for(
        msg!("ask-accepting"),
        &result,
        &result.accepting(),
    ));
    Ok(Box::new(Assembly::new(context.titles().into_iter().zip(nfas).collect(), result, phases)))
}

fn star(nfa: Nfa, _: &Context) -> Built {
    let (result, start) = (operations::star(&nfa), StateId::new(nfa.len()));
    let returns = result.transitions().iter().copied().filter(|t| t.to == start).collect();
    let phases = vec![
        Phase {
            states: vec![start],
            ..Phase::new(msg!("stage-start"), msg!("star-start", state = result.name(start)))
        },
        (Phase::new(msg!("operation-stage-moves"), msg!("star-enter"))
            .adding(&result, result.row(start).to_vec()))
        .asking_for(msg!("star-ask-enter", state = result.name(start)), &result, nfa.initial()),
        (Phase::new(msg!("stage-result"), msg!("star-return")).adding(&result, returns))
            .asking_for(
                msg!("star-ask-return", state = result.name(start)),
                &result,
                &nfa.accepting(),
            ),
    ];
    Ok(Box::new(Assembly::of_one(nfa, result, phases)))
}

pub fn reversal(nfa: Nfa) -> (Assembly, Nfa) {
    let result = operations::reverse(&nfa);
    let marks = if result.len() > nfa.len() {
        msg!("reverse-no-accepting", state = result.name(StateId::new(nfa.len())))
    } else {
        msg!(
            "reverse-marks",
            initial = set(&result, result.initial()),
            accepting = set(&result, &result.accepting())
        )
    };
    let mut phases = vec![Phase::new(msg!("stage-start"), marks).asking_for(
        msg!("ask-initial"),
        &result,
        result.initial(),
    )];
    for state in result.states().filter(|&state| !result.row(state).is_empty()) {
        let phase =
            Phase::new(msg!("reverse-stage"), msg!("reverse-row", state = result.name(state)))
                .adding(&result, result.row(state).to_vec());
        let targets = result.row(state).iter().map(|t| t.to).sorted().dedup().collect_vec();
        phases.push(Phase {
            read: vec![state],
            ..phase.asking_for(msg!("reverse-ask", state = result.name(state)), &result, &targets)
        });
    }
    phases.push(Phase::new(msg!("stage-result"), msg!("reverse-done")));
    (Assembly::of_one(nfa, result.clone(), phases), result)
}
