//! A language as it was written down, as a panel.

use super::methods::{chart_panel, rules_table};
use super::phrases::regex_lines;
use super::{AutomatonView, Mark, Panel};
use crate::i18n::Text;
use crate::model::Language;
use crate::notation::Syntax;

pub fn language_panel(title: Text, language: &Language) -> Panel<'_> {
    match language {
        Language::Regex(regex, _) => Panel::given(title, regex_lines(regex, Syntax::Unix)),
        Language::Automaton(nfa) => Panel::given(title, AutomatonView::new(nfa)),
        Language::Grammar(grammar) => Panel::given(
            title,
            rules_table(
                grammar,
                grammar.start,
                grammar.rules.iter().map(|rule| (rule, Mark::None)),
            ),
        ),
        Language::Flowchart(chart, _) => Panel::given(
            title,
            chart_panel(chart, chart.nodes.len(), |_| true, Vec::new(), Mark::None),
        ),
    }
}
