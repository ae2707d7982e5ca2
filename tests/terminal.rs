//! The real binary in a real pseudo-terminal.
#![cfg(unix)]

mod pty;

use pty::{END, Home};

#[test]
fn a_regex_is_stepped_to_its_end_and_an_exercise_failed_and_solved() {
    let home = Home::new();
    let mut terminal = home.run(&[]);
    terminal.wait_for("Welcome").send("(a|b)*abb").wait_for("Minimal DFA, 4 states");
    terminal
        .send("\t\r")
        .wait_for("Thompson's construction, step 1 of")
        .send(END)
        .wait_for("ε-NFA, 11 states");
    terminal.send("\r").wait_for("Subset construction, step 1 of 12");
    terminal.send(&"\x1b[C".repeat(11)).wait_for("step 12 of 12").wait_for("DFA, 5 states");
    terminal
        .send("\r")
        .wait_for("k-equivalence, step 1 of")
        .send(END)
        .wait_for("The minimal DFA has 4 states");

    terminal.send("\x14").wait_for("words that end with b");
    terminal
        .send("0 1 1 1*\r")
        .wait_for("The word ba is not in the language")
        .wait_for("0 ─b→ 1 ─a→ 1");
    terminal.send("\x1b[D0\r").wait_for("Solved");
    assert_eq!(terminal.send("q").wait_until_restored().exit_code(), 0);
}

#[test]
fn a_signal_restores_the_terminal() {
    for signal in ["TERM", "INT", "HUP"] {
        let home = Home::new();
        let mut terminal = home.run(&["ab"]);
        terminal.wait_for("Minimal DFA").signal(signal);
        assert!(terminal.wait_until_restored().signal().is_some(), "{signal}");
    }
}
