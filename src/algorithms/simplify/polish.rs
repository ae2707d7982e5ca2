//! Shortening that no law explains: a part is swapped for a smaller one that need not mean the
//! same by itself, as long as the whole regex does.

use itertools::Itertools;

use super::inclusion::{MOST_LETTERS, includes};
use crate::model::{Regex, RegexKind};

/// `effort` is counted in letters of the regexes tried.
pub fn polish(regex: &Regex, effort: &mut usize) -> Regex {
    if regex.letters() > MOST_LETTERS {
        return regex.clone();
    }
    let letters =
        regex.alphabet().symbols().iter().take(3).cloned().map(Regex::symbol).collect_vec();
    let atoms = letters.iter().cloned().chain([Regex::union(letters.clone())]).flat_map(|atom| {
        [Regex::star(atom.clone()), Regex::union([Regex::epsilon(), atom.clone()]), atom]
    });
    let atoms = [Regex::epsilon(), Regex::empty()].into_iter().chain(atoms).collect_vec();
    let mut best = regex.clone();
    while *effort > 0 {
        let candidates = variants(&best, &atoms);
        *effort = effort.saturating_sub(candidates.len() * best.letters());
        let is_same = |candidate: &Regex| includes(candidate, regex) && includes(regex, candidate);
        let Some(shorter) = candidates.into_iter().sorted_by_key(Regex::letters).find(is_same)
        else {
            break;
        };
        best = shorter;
    }
    best
}

/// What might stand in for `part` with fewer letters: something tiny, or a piece of itself.
fn substitutes(part: &Regex, atoms: &[Regex]) -> Vec<Regex> {
    let pieces =
        part.children().iter().flat_map(|child| [child].into_iter().chain(child.children()));
    let pieces = pieces.flat_map(|piece| [piece.clone(), Regex::star(piece.clone())]);
    atoms
        .iter()
        .filter(|_| part.letters() <= 6)
        .cloned()
        .chain(pieces)
        .filter(|other| other.letters() < part.letters())
        .unique()
        .collect()
}

/// The regex with one part, or one run of neighbouring factors, swapped.
fn variants(regex: &Regex, atoms: &[Regex]) -> Vec<Regex> {
    let parts = regex.children();
    let with = |run: std::ops::Range<usize>, new: Regex| {
        let mut parts = [&parts[..run.start], &[new], &parts[run.end..]].concat();
        match regex.kind() {
            RegexKind::Concat(_) => Regex::concat(parts),
            RegexKind::Union(_) => Regex::union(parts),
            _ => Regex::star(parts.swap_remove(0)),
        }
    };
    let mut found = substitutes(regex, atoms);
    for (index, part) in parts.iter().enumerate() {
        found.extend(variants(part, atoms).into_iter().map(|new| with(index..index + 1, new)));
        for end in (index + 2..=parts.len().min(index + 3))
            .filter(|end| end - index < parts.len() && regex.factors().len() > 1)
        {
            found.extend(
                substitutes(&Regex::concat(parts[index..end].to_vec()), atoms)
                    .into_iter()
                    .map(|new| with(index..end, new)),
            );
        }
    }
    found
}
