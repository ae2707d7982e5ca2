//! The triangle of pairs, one unmarked pair a step.

use super::prelude::*;
use super::preparation::{MISSING, Merged, Preparation};
use crate::algorithms::table_filling::{self, Triangle, Visit};

pub static METHOD: Method = Method {
    name: "table-filling",
    topic: Topic::Minimality,
    title: || msg!("filling-title"),
    gives: Some(Form::MinimalDfa),
    settings: &[MISSING],
    build: Build::Dfa(build),
};

const FIRST_VISIT: usize = Preparation::STEPS + 1;

struct Filling {
    prepared: Preparation,
    triangle: Triangle,
    visits: Vec<Visit>,
    classes: Vec<Vec<String>>,
    merged: Merged,
}

fn build(dfa: Dfa, context: &Context) -> Built {
    let prepared = Preparation::new(&dfa, context)?;
    let ((triangle, partition), visits) = Trace::of(context.budget, |trace| {
        table_filling::fill(&prepared.dfa, context.budget, trace)
    })?;
    let classes = partition.classes().map(|class| prepared.table.names().list(class)).collect();
    Ok(Box::new(Filling {
        merged: Merged::new(&prepared, partition),
        prepared,
        triangle,
        visits,
        classes,
    }))
}

impl Filling {
    fn pair(&self, pair: [Option<StateId>; 2]) -> String {
        format!(
            "({})",
            pair.map(|state| state.map_or("–".into(), |state| self.prepared.dfa.name(state)))
                .join(",")
        )
    }

    /// The triangle after `visits` visits.
    fn panels(&self, visits: usize, current: Option<Visit>) -> Vec<Panel<'_>> {
        let dfa = &self.prepared.dfa;
        let source = current.and_then(|visit| {
            let [p, q] = visit.pair.map(|state| dfa.next(state, visit.marked_by?));
            Some([p?.min(q?), p?.max(q?)])
        });
        let row = move |index: usize| {
            let high = StateId::new(index + 1);
            let cells = StateId::all(index + 1).map(|low| {
                let cross =
                    self.triangle.cross([low, high]).filter(|cross| cross.visit as usize <= visits);
                let mark = if current.is_some_and(|visit| visit.pair == [low, high]) {
                    Mark::New
                } else {
                    Mark::Read.when(source == Some([low, high]))
                };
                Cell::new(
                    cross.map_or("·".into(), |cross| {
                        format!("×{}", subscript(cross.pass as usize))
                    }),
                )
                .marked(mark)
            });
            Row::new([Cell::new(dfa.name(high))].into_iter().chain(cells))
        };
        let header = [Text::default()]
            .into_iter()
            .chain(StateId::all(dfa.len() - 1).map(|state| dfa.name(state).into()));
        let table = Table::new(header, dfa.len() - 1, row)
            .focused(current.map(|visit| visit.pair[1].index() - 1));
        vec![
            self.prepared.given_panel(current.into_iter().flat_map(|visit| visit.pair)),
            Panel::work(msg!("filling-panel"), table),
        ]
    }

    fn visit(&self, index: usize) -> Step<'_> {
        let (visit, dfa) = (self.visits[index], &self.prepared.dfa);
        let (pair, after) = (self.pair(visit.pair.map(Some)), |symbol| {
            visit.pair.map(|state| dfa.next(state, symbol))
        });
        let text = match visit.marked_by {
            Some(symbol) if after(symbol).contains(&None) => {
                msg!("filling-dash", pair = pair.as_str(), symbol = dfa.alphabet().symbol(symbol))
            }
            Some(symbol) => msg!(
                "filling-marked",
                pair = pair.as_str(),
                symbol = dfa.alphabet().symbol(symbol),
                next = self.pair(after(symbol))
            ),
            None => {
                let moves = dfa.alphabet().ids().map(|symbol| {
                    format!("{} → {}", dfa.alphabet().symbol(symbol), self.pair(after(symbol)))
                });
                msg!("filling-unmarked", pair = pair.as_str(), moves = Text::join(moves, ", "))
            }
        };
        Step::new(msg!("filling-pass", pass = visit.pass), [text], move || {
            self.panels(index + 1, Some(visit))
        })
        .asking(msg!("filling-ask", pair = pair), Answer::YesOrNo(visit.marked_by.is_some()))
    }
}

impl Steps for Filling {
    fn len(&self) -> usize {
        FIRST_VISIT + self.visits.len() + 2
    }

    fn step(&self, index: usize) -> Step<'_> {
        match index {
            ..Preparation::STEPS => self.prepared.step(index),
            Preparation::STEPS => {
                Step::new(msg!("filling-pass", pass = 0), [msg!("filling-start")], || {
                    self.panels(0, None)
                })
                .milestone()
            }
            _ if index - FIRST_VISIT < self.visits.len() => self.visit(index - FIRST_VISIT),
            _ if index + 2 == self.len() => {
                let classes = Answer::Sets(self.classes.clone());
                Step::new(
                    msg!("filling-stage-classes"),
                    [msg!("filling-done", classes = &classes)],
                    || self.panels(self.visits.len(), None),
                )
                .asking(msg!("ask-classes"), classes)
                .milestone()
            }
            _ => self.merged.step(&self.prepared),
        }
    }

    fn stage_starts(&self) -> Vec<usize> {
        [
            vec![Preparation::STEPS],
            starts_of_runs(self.visits.iter().map(|visit| visit.pass), FIRST_VISIT),
            vec![self.len() - 2],
        ]
        .concat()
    }

    fn outcome(&self) -> Outcome {
        self.merged.outcome()
    }
}
