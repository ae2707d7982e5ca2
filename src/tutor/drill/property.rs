//! Properties of words that can be said in one clause, each with its regex.

use super::Level;
use super::dice::Dice;
use crate::i18n::{Text, msg};

pub struct Property {
    /// Completes "the words that …".
    pub clause: Text,
    /// What a state has to remember for it.
    pub memory: Text,
    pub regex: String,
    /// The property holds of the words outside the regex.
    pub is_negated: bool,
}

pub fn roll(letters: &[char], level: Level, dice: &mut Dice) -> Property {
    let (any, letter) = (format!("[{}]", String::from_iter(letters)), dice.pick(letters));
    let others =
        format!("[{}]*", letters.iter().filter(|&&other| other != letter).collect::<String>());
    let length = dice.within(level.pick([2..=3, 1..=3, 2..=3]));
    let word: String = (0..length).map(|_| dice.pick(letters)).collect();
    let (count, modulus) = (dice.within(1..=3), dice.within(2..=level.pick([4, 3, 3])));
    let (remainder, occurrence) = (dice.below(modulus), format!("({letter}{others})"));
    let (prefix, suffix, tally) = (
        msg!("memory-prefix", word = word.as_str()),
        msg!("memory-suffix", word = word.as_str()),
        msg!("memory-count", letter = letter),
    );
    let is_negated = dice.one_in(4);
    let not = if is_negated { "not" } else { "so" };
    let (clause, memory, regex, is_negated) = match dice.below(9) {
        0 => (
            msg!("property-starts", not = not, word = word.as_str()),
            prefix,
            format!("{word}{any}*"),
            is_negated,
        ),
        1 => (
            msg!("property-ends", not = not, word = word.as_str()),
            suffix,
            format!("{any}*{word}"),
            is_negated,
        ),
        2 | 3 => (
            msg!("property-contains", not = not, word = word.as_str()),
            suffix,
            format!("{any}*{word}{any}*"),
            is_negated,
        ),
        4 => (
            msg!("property-exactly", count = count, letter = letter),
            tally,
            format!("{others}{occurrence}^{{{count}}}"),
            false,
        ),
        5 if is_negated => (
            msg!("property-at-most", count = count, letter = letter),
            tally,
            format!("({others}{letter})^{{{}}}{any}*", count + 1),
            true,
        ),
        5 => (
            msg!("property-at-least", count = count, letter = letter),
            tally,
            format!("({others}{letter})^{{{count}}}{any}*"),
            false,
        ),
        6 => (
            if modulus == 2 {
                msg!("property-parity", remainder = remainder, letter = letter)
            } else {
                msg!(
                    "property-count-modulo",
                    modulus = modulus,
                    remainder = remainder,
                    letter = letter
                )
            },
            msg!("memory-count-modulo", letter = letter, modulus = modulus),
            format!("{others}{occurrence}^{{{remainder}}}({occurrence}^{{{modulus}}})*"),
            false,
        ),
        7 => (
            msg!("property-length", modulus = modulus, remainder = remainder),
            msg!("memory-length", modulus = modulus),
            format!("{any}^{{{remainder}}}({any}^{{{modulus}}})*"),
            false,
        ),
        _ => (
            msg!("property-from-end", place = count + 1, letter = letter),
            msg!("memory-last", count = count + 1),
            format!("{any}*{letter}{any}^{{{count}}}"),
            false,
        ),
    };
    Property { clause, memory, regex, is_negated }
}
