//! Membership by brute force, straight from the definitions. It only reads the product's data.

use std::collections::{BTreeSet, HashSet};
use std::fmt;

use crate::model::{Arrow, Grammar, Item, Label, Language, Letter, Nfa, Regex, RegexKind};

pub trait Oracle {
    fn has(&self, word: &str) -> bool;
}

/// All words over `letters` up to a length, shortest first and then alphabetically.
pub fn words(letters: &str, longest: usize) -> Vec<String> {
    let mut all = vec![String::new()];
    let mut next = 0;
    while next < all.len() && all[next].chars().count() < longest {
        let stem = all[next].clone();
        all.extend(letters.chars().map(|letter| format!("{stem}{letter}")));
        next += 1;
    }
    all
}

pub fn first_difference(
    a: &dyn Oracle,
    b: &dyn Oracle,
    letters: &str,
    longest: usize,
) -> Option<String> {
    words(letters, longest).into_iter().find(|word| a.has(word) != b.has(word))
}

#[track_caller]
pub fn assert_same(a: &dyn Oracle, b: &dyn Oracle, letters: &str, longest: usize) {
    assert_eq!(first_difference(a, b, letters, longest), None, "the languages differ on this word");
}

impl<F: Fn(&str) -> bool> Oracle for F {
    fn has(&self, word: &str) -> bool {
        self(word)
    }
}

#[derive(Clone, Debug)]
pub enum Expr {
    Nothing,
    Word(String),
    Then(Box<Expr>, Box<Expr>),
    Or(Box<Expr>, Box<Expr>),
    Star(Box<Expr>),
}

impl Expr {
    /// Reads only `|`, `*`, parentheses, `ε` and `∅`; any other character is a symbol.
    pub fn parse(text: &str) -> Self {
        fn union(rest: &mut std::iter::Peekable<std::str::Chars>) -> Expr {
            let mut product = Expr::Word(String::new());
            while let Some(letter) = rest.next().filter(|&letter| letter != ')') {
                let mut factor = match letter {
                    '|' => return Expr::Or(product.into(), union(rest).into()),
                    '(' => union(rest),
                    'ε' => Expr::Word(String::new()),
                    '∅' => Expr::Nothing,
                    letter => Expr::Word(letter.into()),
                };
                while rest.next_if_eq(&'*').is_some() {
                    factor = Expr::Star(factor.into());
                }
                product = Expr::Then(product.into(), factor.into());
            }
            product
        }
        union(&mut text.chars().peekable())
    }

    /// Where a match that starts at one of `starts` can end.
    fn ends(&self, word: &str, starts: BTreeSet<usize>) -> BTreeSet<usize> {
        match self {
            _ if starts.is_empty() => starts,
            Self::Nothing => BTreeSet::new(),
            Self::Word(part) => starts
                .into_iter()
                .filter(|&at| word[at..].starts_with(part))
                .map(|at| at + part.len())
                .collect(),
            Self::Then(first, second) => second.ends(word, first.ends(word, starts)),
            Self::Or(first, second) => {
                &first.ends(word, starts.clone()) | &second.ends(word, starts)
            }
            Self::Star(body) => {
                let (mut all, mut fresh) = (starts.clone(), starts);
                while !fresh.is_empty() {
                    fresh = &body.ends(word, fresh) - &all;
                    all.extend(&fresh);
                }
                all
            }
        }
    }
}

impl Oracle for Expr {
    fn has(&self, word: &str) -> bool {
        self.ends(word, [0].into()).contains(&word.len())
    }
}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Nothing => write!(f, "∅"),
            Self::Word(word) if word.is_empty() => write!(f, "ε"),
            Self::Word(word) => write!(f, "{word}"),
            Self::Then(first, second) => write!(f, "{first}{second}"),
            Self::Or(first, second) => write!(f, "({first}|{second})"),
            Self::Star(body) => write!(f, "({body})*"),
        }
    }
}

impl From<&Regex> for Expr {
    fn from(regex: &Regex) -> Self {
        let parts = regex.children().iter().map(Self::from);
        match regex.kind() {
            RegexKind::Empty => Self::Nothing,
            RegexKind::Epsilon => Self::Word(String::new()),
            RegexKind::Symbol(symbol) => Self::Word(symbol.to_string()),
            RegexKind::Concat(_) => parts.reduce(|a, b| Self::Then(a.into(), b.into())).unwrap(),
            RegexKind::Union(_) => parts.reduce(|a, b| Self::Or(a.into(), b.into())).unwrap(),
            RegexKind::Star(body) => Self::Star(Self::from(body).into()),
        }
    }
}

/// An automaton as a bare list of edges. The label `""` is ε.
#[derive(Clone, Debug)]
pub struct Machine {
    pub initial: Vec<usize>,
    pub accepting: Vec<bool>,
    pub edges: Vec<(usize, String, usize)>,
}

impl Machine {
    pub fn has_from(&self, starts: &[usize], word: &str) -> bool {
        let mut pending: Vec<(usize, usize)> = starts.iter().map(|&state| (state, 0)).collect();
        let mut seen = HashSet::new();
        while let Some((state, at)) = pending.pop() {
            if at == word.len() && self.accepting[state] {
                return true;
            }
            if seen.insert((state, at)) {
                let usable = self
                    .edges
                    .iter()
                    .filter(|(from, label, _)| *from == state && word[at..].starts_with(label));
                pending.extend(usable.map(|(_, label, to)| (*to, at + label.len())));
            }
        }
        false
    }

    /// The size of the minimal DFA without a dead state, by counting residuals (Myhill and Nerode).
    /// Exact when some DFA for the language, its dead state included, has at most `bound` states.
    pub fn residuals(&self, letters: &str, bound: usize) -> usize {
        let words = words(letters, bound - 1);
        let residual = |prefix: &String| {
            words.iter().map(|suffix| self.has(&format!("{prefix}{suffix}"))).collect::<Vec<_>>()
        };
        let distinct: HashSet<_> =
            words.iter().map(residual).filter(|row| row.contains(&true)).collect();
        distinct.len().max(1)
    }
}

impl Oracle for Machine {
    fn has(&self, word: &str) -> bool {
        self.has_from(&self.initial, word)
    }
}

/// As an edge list over {a,b}.
impl fmt::Display for Machine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let list =
            |states: Vec<usize>| states.iter().map(usize::to_string).collect::<Vec<_>>().join(" ");
        let states = 0..self.accepting.len();
        writeln!(
            f,
            "alphabet: a b\nstates: {}\nstart: {}",
            list(states.clone().collect()),
            list(self.initial.clone())
        )?;
        writeln!(f, "accept: {}", list(states.filter(|&state| self.accepting[state]).collect()))?;
        self.edges.iter().try_for_each(|(from, label, to)| {
            writeln!(f, "{from} -{}-> {to}", if label.is_empty() { "ε" } else { label })
        })
    }
}

impl From<&Nfa> for Machine {
    fn from(nfa: &Nfa) -> Self {
        let label = |label| {
            if label == Label::Epsilon { String::new() } else { nfa.label_name(label).to_owned() }
        };
        Self {
            initial: nfa.initial().iter().map(|state| state.index()).collect(),
            accepting: nfa.states().map(|state| nfa.is_accepting(state)).collect(),
            edges: nfa
                .transitions()
                .iter()
                .map(|t| (t.from.index(), label(t.label), t.to.index()))
                .collect(),
        }
    }
}

/// The least fixed point of "this nonterminal derives this part of the word".
impl Oracle for Grammar {
    fn has(&self, word: &str) -> bool {
        let mut derives: HashSet<(usize, usize, usize)> = HashSet::new();
        let places: Vec<usize> = (0..=word.len()).filter(|&at| word.is_char_boundary(at)).collect();
        for &start in places.iter().rev() {
            loop {
                let before = derives.len();
                for rule in &self.rules {
                    let ends =
                        rule.right.iter().fold(BTreeSet::from([start]), |ends, item| match item {
                            Item::Terminal(symbol) => {
                                Expr::Word(symbol.to_string()).ends(word, ends)
                            }
                            Item::Nonterminal(id) => places
                                .iter()
                                .copied()
                                .filter(|&end| {
                                    ends.iter().any(|&at| derives.contains(&(id.index(), at, end)))
                                })
                                .collect(),
                        });
                    derives.extend(ends.into_iter().map(|end| (rule.left.index(), start, end)));
                }
                if derives.len() == before {
                    break;
                }
            }
        }
        derives.contains(&(self.start.index(), 0, word.len()))
    }
}

pub fn of(language: &Language) -> Box<dyn Oracle> {
    match language {
        Language::Regex(regex, _) => Box::new(Expr::from(regex)),
        Language::Automaton(nfa) => Box::new(Machine::from(nfa)),
        Language::Grammar(grammar) => Box::new(grammar.clone()),
        // Only a chart whose paths all carry their letters, as the product's own do.
        Language::Flowchart(chart, _) => {
            let label = |arrow: &Arrow| {
                if let Some(Letter::Symbol(symbol)) = &arrow.letter {
                    symbol.to_string()
                } else {
                    String::new()
                }
            };
            let edges = chart.nodes.iter().enumerate().flat_map(|(from, node)| {
                node.arrows.iter().map(move |arrow| (from, label(arrow), arrow.to.0))
            });
            Box::new(Machine {
                initial: vec![chart.start.0],
                accepting: chart.nodes.iter().map(|node| node.arrows.is_empty()).collect(),
                edges: edges.collect(),
            })
        }
    }
}
