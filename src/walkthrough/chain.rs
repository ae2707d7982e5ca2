//! Methods in a row, each fed with the result of the one before.

use super::{Method, Outcome, Request, Settings, Walk, registry};
use crate::i18n::Text;
use crate::model::{Budget, Form, Language};

#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub method: &'static Method,
    pub settings: Settings,
}

/// Only the last link may be a method whose result is not a language.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Chain(Vec<Link>);

/// Where in a chain a newly chosen method would go.
#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    pub method: &'static Method,
    /// How many links stay.
    kept: usize,
    /// What they give.
    pub form: Form,
    /// The methods that lead from there to what the chosen one needs.
    pub between: Vec<&'static Method>,
}

impl Chain {
    pub fn links(&self) -> &[Link] {
        &self.0
    }

    /// The method whose steps are shown.
    pub fn method(&self) -> &'static Method {
        self.0.last().map_or(registry::OVERVIEW, |link| link.method)
    }

    pub fn settings_mut(&mut self) -> Option<&mut Settings> {
        self.0.last_mut().map(|link| &mut link.settings)
    }

    pub fn pop(&mut self) {
        self.0.pop();
    }

    /// The form of the input, and then of each link's result.
    pub fn forms(&self, input: Form) -> Vec<Form> {
        [input].into_iter().chain(self.0.iter().filter_map(|link| link.method.gives)).collect()
    }

    /// `None` when nothing leads to a form that `method` takes.
    pub fn plan(&self, method: &'static Method, input: Form) -> Option<Plan> {
        let forms = self.forms(input);
        let at = |kept: usize| {
            Some(Plan {
                method,
                kept,
                form: forms[kept],
                between: registry::route(forms[kept], method)?,
            })
        };
        // Another method for a job that is done already gets the same input, so that the two compare.
        let is_rival =
            |link: &Link| link.method.topic == method.topic && link.method.gives == method.gives;
        let latest = forms.len() - 1;
        let rival = self.0.iter().rposition(is_rival).filter(|&kept| {
            kept + 1 == latest || !method.takes(forms[latest]) || method.gives == Some(Form::Dfa)
        });
        rival.and_then(at).or_else(|| (0..=latest).rev().find_map(at))
    }

    /// Puts the method in its place. It converts its input by itself if the plan has methods between.
    pub fn follow(&mut self, plan: &Plan) {
        self.0.truncate(plan.kept);
        self.push(plan.method);
    }

    /// Puts only the first of the methods between in place.
    pub fn approach(&mut self, plan: &Plan) {
        self.0.truncate(plan.kept);
        self.push(plan.between.first().unwrap_or(&plan.method));
    }

    /// Feeds the latest language to `method`.
    pub fn push(&mut self, method: &'static Method) {
        self.0.pop_if(|link| link.method.gives.is_none());
        self.0.push(Link { method, settings: Settings::new() });
    }

    /// The walk-through of the last link. `request` supplies it with a word or a second input.
    pub fn walk(
        &self,
        mut input: Language,
        request: impl Fn(&Language) -> Request,
        budget: &Budget,
    ) -> Result<Walk, Text> {
        let apply = |link: &Link, input: Language| {
            let request = Request { settings: link.settings.clone(), ..request(&input) };
            link.method.apply(input, &request, budget)
        };
        let Some((last, earlier)) = self.0.split_last() else {
            return apply(&Link { method: registry::OVERVIEW, settings: Settings::new() }, input);
        };
        for link in earlier {
            let walk = apply(link, input)?;
            match walk.outcome() {
                Outcome::Language(result) => input = result,
                _ => return Ok(walk),
            }
        }
        apply(last, input)
    }
}
