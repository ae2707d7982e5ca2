//! One walk-through a file. Each declares a `METHOD` for the registry.

pub mod equivalence;
pub mod minimize;
pub mod overview;
mod preparation;
pub mod run;
pub mod subset;
pub mod thompson;

/// What every walk-through is made of.
mod prelude {
    pub use itertools::Itertools;

    pub use crate::algorithms::Trace;
    pub use crate::i18n::Text;
    pub(crate) use crate::i18n::msg;
    pub use crate::model::{Dfa, Form, Label, Language, Nfa, StateId};
    pub use crate::notation::terms;
    pub(in crate::walkthrough) use crate::walkthrough::method::{Build, Built, Choice, Context};
    pub use crate::walkthrough::phrases::*;
    pub(in crate::walkthrough) use crate::walkthrough::step::{Answer, Steps};
    pub use crate::walkthrough::{
        AutomatonView, Cell, Mark, Method, Outcome, Panel, Row, Setting, SettingKind, Span, Step,
        Table, Topic,
    };
}
