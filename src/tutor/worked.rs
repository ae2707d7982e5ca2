//! The steps that lead to an exercise's answer, for a sheet of solutions.

use super::pack::Kind;
use super::problem::Problem;
use crate::algorithms::convert;
use crate::algorithms::difference::difference;
use crate::i18n::Text;
use crate::model::{Budget, Form, Language};
use crate::walkthrough::{Request, Solution, Walk};

impl Problem {
    pub fn worked(&self, budget: &Budget) -> Result<Vec<Walk>, Text> {
        if let Some(walk) = self.guide(budget)? {
            return Ok(vec![walk]);
        }
        let kind = &self.exercise.kind;
        let derivation = self.derivation(budget)?;
        let is_from_prose = derivation.is_none();
        let minimal = || {
            convert::to_minimal(&self.reference, budget)
                .map(|dfa| Language::Automaton(dfa.to_nfa()))
        };
        let mut solution =
            derivation.unwrap_or(Solution::new(minimal()?, Request::default(), budget));
        match kind {
            Kind::Distinguish => {
                solution = Solution::new(
                    self.given[0].clone(),
                    Request { second: self.given.get(1).cloned(), ..Request::default() },
                    budget,
                );
                solution.apply("equivalence")?
            }
            // No method leads from prose to an automaton, so these show the answer at work.
            Kind::Dfa | Kind::MinimalDfa | Kind::Mend if is_from_prose => {
                self.run_examples(&mut solution)?
            }
            Kind::Sort => self.run_examples(&mut solution)?,
            Kind::Dfa | Kind::MinimalDfa | Kind::Mend | Kind::Method(_) => solution.minimise()?,
            Kind::Nfa(_) => solution.apply("cover")?,
            Kind::Regex | Kind::ShortRegex(_) if solution.latest.form() == Form::Regex => {
                solution.apply("simplify")?
            }
            Kind::Regex | Kind::ShortRegex(_) => solution.advance(Form::is_automaton)?.express()?,
            Kind::Grammar | Kind::RightLinear | Kind::LeftLinear => {
                solution
                    .request
                    .settings
                    .extend((*kind == Kind::LeftLinear).then(|| ("side", "left".into())));
                solution.apply("to-grammar")?
            }
        };
        Ok(solution.walks)
    }

    /// What is given, after the operation that turns it into the reference, if one does.
    fn derivation<'a>(&self, budget: &'a Budget) -> Result<Option<Solution<'a>>, Text> {
        let operations: &[_] = match self.given.len() {
            0 => &[],
            1 => &[None, Some("complement"), Some("reverse"), Some("star")],
            _ => &[Some("union"), Some("intersection"), Some("difference"), Some("concat")],
        };
        let wanted = convert::to_dfa(&self.reference, budget)?;
        for operation in operations {
            let mut solution = Solution::new(
                self.given[0].clone(),
                Request { second: self.given.get(1).cloned(), ..Request::default() },
                budget,
            );
            operation.map(|name| solution.apply(name)).transpose()?;
            if difference(&convert::to_dfa(&solution.latest, budget)?, &wanted, budget)?.is_none() {
                return Ok(Some(solution));
            }
        }
        Ok(None)
    }

    fn run_examples<'s, 'a>(
        &self,
        solution: &'s mut Solution<'a>,
    ) -> Result<&'s mut Solution<'a>, Text> {
        for word in [&self.exercise.accepts, &self.exercise.rejects]
            .into_iter()
            .filter_map(|words| words.last())
        {
            solution.request.word = self.word(word);
            solution.apply("run")?;
        }
        Ok(solution)
    }
}
