//! Simplifying a regex, one named law a step.

use super::prelude::*;
use crate::algorithms::simplify::{Aim, Law, Rewrite, Simplifier};
use crate::notation::regex::Written;

pub static METHOD: Method = Method {
    name: "simplify",
    topic: Topic::AutomatonToRegex,
    title: || msg!("simplify-title"),
    gives: Some(Form::Regex),
    settings: &[],
    build: Build::Regex(build),
};

struct Simplify {
    given: Regex,
    alphabet: Alphabet,
    syntax: Syntax,
    rewrites: Vec<Rewrite>,
}

fn build(given: Regex, alphabet: Alphabet, context: &Context) -> Built {
    let (_, rewrites) = Trace::of(context.budget, |trace| {
        Simplifier::new(Aim::Readable, context.budget).simplify(&given, trace)
    })?;
    Ok(Box::new(Simplify { given, alphabet, syntax: context.syntax(), rewrites }))
}

/// The law's name, and its formula with `|` for union.
fn statement(law: Law) -> (Text, &'static str) {
    match law {
        Law::EmptyFactor => (msg!("law-zero"), "∅r = r∅ = ∅"),
        Law::EpsilonFactor => (msg!("law-unit"), "εr = rε = r"),
        Law::EmptyAlternative => (msg!("law-neutral"), "∅|r = r"),
        Law::Idempotence => (msg!("law-idempotence"), "r|r = r"),
        Law::Absorption => (msg!("law-absorption"), "r ⊆ s ⇒ r|s = s"),
        Law::Unrolling => (msg!("law-unrolling"), "ε|rr* = r*"),
        Law::LeftFactor => (msg!("law-distribution"), "rs|rt = r(s|t)"),
        Law::RightFactor => (msg!("law-distribution"), "sr|tr = (s|t)r"),
        Law::TrivialStar => (msg!("law-trivial-star"), "∅* = ε* = ε"),
        Law::InnerStar => (msg!("law-inner-star"), "(r*|s)* = (r*s*)* = (r|s)*"),
        Law::StarAbsorption => (msg!("law-star-absorption"), "r ⊆ s* ⇒ (r|s)* = s*"),
        Law::NeighbourAbsorption => {
            (msg!("law-neighbour-absorption"), "ε ∈ r ⊆ s* ⇒ rs* = s*r = s*")
        }
        Law::Denesting => (msg!("law-denesting"), "r*(sr*)* = (r*s)*r* = (r|s)*"),
    }
}

impl Simplify {
    fn after(&self, rewrites: usize) -> &Regex {
        self.rewrites[..rewrites].last().map_or(&self.given, |rewrite| &rewrite.whole)
    }

    /// The regex before a rewrite, with the part that it changes marked.
    fn marked(&self, rewrite: usize) -> Table<'static> {
        let (mut part, mut first_node) = (self.after(rewrite), 0);
        for &child in self.rewrites[rewrite].path.iter().rev() {
            first_node += part.children()[..child].iter().map(Regex::size).sum::<usize>();
            part = &part.children()[child];
        }
        let written = Written::new(self.after(rewrite), self.syntax);
        highlighted(&written.text, written.spans[first_node + part.size() - 1].clone(), Mark::Read)
    }

    fn chain(&self, done: usize) -> Panel<'_> {
        let row = move |index: usize| {
            let law = index
                .checked_sub(1)
                .map(|rewrite| statement(self.rewrites[rewrite].law).0)
                .unwrap_or_default();
            let cells = [
                Cell::new(if index == 0 { "" } else { "=" }),
                Cell::new(quote(self.after(index), self.syntax)),
                Cell::new(law),
            ];
            Row::new(cells).marked(Mark::New.when(index == done && index > 0))
        };
        Panel::work(
            msg!("simplify-panel"),
            Table::new([], done + 1, row).with_lead(1).focused(done),
        )
    }
}

impl Steps for Simplify {
    fn len(&self) -> usize {
        self.rewrites.len() + 2
    }

    fn step(&self, index: usize) -> Step<'_> {
        let Some(rewrite) = index.checked_sub(1).and_then(|index| self.rewrites.get(index)) else {
            let (done, result) = (index.saturating_sub(1), self.after(self.rewrites.len()));
            let (stage, text) = match index {
                0 => (msg!("stage-start"), msg!("simplify-start", letters = self.given.letters())),
                _ => (
                    msg!("stage-result"),
                    msg!(
                        "simplify-done",
                        regex = quote(result, self.syntax),
                        letters = result.letters(),
                        before = self.given.letters()
                    ),
                ),
            };
            return Step::new(stage, [text], move || vec![self.chain(done)]);
        };
        let ((name, formula), before) =
            (statement(rewrite.law), quote(&rewrite.before, self.syntax));
        let formula = formula.replace('|', &self.syntax.bar().to_string());
        let text = [
            msg!("simplify-law", law = name.clone(), formula = formula.as_str()),
            msg!(
                "simplify-becomes",
                before = before.as_str(),
                after = quote(&rewrite.after, self.syntax)
            ),
        ];
        Step::new(name, text, move || {
            vec![self.chain(index), Panel::aside(msg!("simplify-where"), self.marked(index - 1))]
        })
        .asking(
            msg!("simplify-ask", regex = before, formula = formula),
            Answer::ShortRegex(rewrite.after.clone()),
        )
    }

    fn stage_starts(&self) -> Vec<usize> {
        starts_of_runs(self.rewrites.iter().map(|rewrite| rewrite.law), 1)
    }

    fn outcome(&self) -> Outcome {
        Outcome::Language(Language::Regex(
            self.after(self.rewrites.len()).clone(),
            self.alphabet.clone(),
        ))
    }
}
