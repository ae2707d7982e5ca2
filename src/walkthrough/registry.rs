//! The list of methods, and the usual roads between them.

use super::Method;
use super::methods::{equivalence, minimize, overview, run, subset, thompson};
use crate::model::Form;

/// In the order of the course, which is the order of every menu.
pub static METHODS: &[&Method] =
    &[&thompson::METHOD, &subset::METHOD, &minimize::METHOD, &run::METHOD, &equivalence::METHOD];

/// What Explore shows before a method is chosen.
pub static OVERVIEW: &Method = &overview::METHOD;
pub static EQUIVALENCE: &Method = &equivalence::METHOD;
pub static RUN: &Method = &run::METHOD;

pub fn find(name: &str) -> Option<&'static Method> {
    METHODS.iter().copied().find(|method| method.name == name)
}

/// The method that a course applies next to something of this form.
pub fn usual_next(form: Form) -> Option<&'static Method> {
    match form {
        Form::Regex => Some(&thompson::METHOD),
        Form::EpsilonNfa | Form::Nfa | Form::Grammar => Some(&subset::METHOD),
        Form::Dfa => Some(&minimize::METHOD),
        Form::MinimalDfa => None,
    }
}

/// The methods that turn `form` into one that `method` takes, if there are any.
pub fn route(mut form: Form, method: &Method) -> Option<Vec<&'static Method>> {
    let mut route = Vec::new();
    while !method.takes(form) {
        let next = usual_next(form)?;
        route.push(next);
        form = next.gives?;
    }
    Some(route)
}
