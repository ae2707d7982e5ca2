use super::*;

fn at_contains_aaa() -> Session {
    let mut session = Session::learn();
    session.press("^L").type_text("contains-aaa\n");
    session
}

#[test]
fn four_states_take_seventeen_keys() {
    let keys = "1 0 2 0 3 0 3 3*\n";
    assert_eq!(keys.len(), 17);
    let mut session = at_contains_aaa();
    session.snapshot("learn").type_text(keys).snapshot("learn-solved");
    session.press("Enter").shows("Ends with 01").press("^L").snapshot("learn-list");
}

#[test]
fn a_wrong_answer_leads_to_the_product_and_back() {
    let mut session = at_contains_aaa();
    session.type_text("1 0 2 0 3 1 3 3*\n").snapshot("learn-wrong");
    session.press("= End").snapshot("learn-product");
    session.press("Esc ↑ 0").shows("before your last change").press("Enter").shows("Solved");
}

#[test]
fn states_are_added_renamed_deleted_and_brought_back() {
    let mut session = Session::learn();
    session.type_text(":even ").shows("→ even [–] –");
    session.type_text("odd even ").shows("→ even odd even").shows("odd [–] –");
    session
        .type_text(":even ")
        .shows("There is a state even already")
        .press("Esc")
        .type_text(":q1 +")
        .shows("even q1 even")
        .shows("q2 [–] –");
    session.type_text(">*").shows("→* q2").lacks("→ even");
    session
        .press("↑ ^D")
        .shows("even – even")
        .press("^U")
        .shows("even q1 even")
        .press("^R")
        .lacks("q1");
}

#[test]
fn the_answer_moves_between_the_grid_and_text() {
    let mut session = Session::learn();
    session
        .type_text("0 1 ")
        .press("^E")
        .shows("-> 0 0 1")
        .press("^X")
        .type_text("start: p\naccept: q\np -a-> p\np -b-> q");
    session.press("^K").snapshot("learn-text");
    session
        .type_text("\nq -")
        .press("^E")
        .shows("This is not an edge")
        .type_text("a-> p")
        .press("^E")
        .shows("→ p p");
    session.press("↓ End q Enter").shows("Solved");
}

#[test]
fn an_answer_that_is_no_dfa_or_has_a_foreign_symbol_is_told_so() {
    Session::learn().type_text("0 0,1 *\n").shows("not deterministic");
    Session::learn().paste("a b c\n-> 0 0 1 0\n* 1 0 1 0").press("^K").shows("uses the symbol c");
    Session::learn().type_text(">\n").shows("No state is initial");
}

#[test]
fn answers_wait_while_other_exercises_are_visited() {
    Session::learn()
        .type_text("x")
        .press("^N")
        .shows("Starts with a")
        .press("Esc p")
        .shows("→ 0 [x] –");
}

#[test]
fn a_word_is_tried_on_both_sides() {
    Session::learn()
        .type_text("0")
        .press("^W")
        .type_text("ab\n")
        .shows("ab is in the language")
        .shows("0 ─a→ 0 ─b→ ✗");
}

#[test]
fn in_russian() {
    Session::start(Start::Learn(None), Lang::Ru).type_text("0 1 1 1*\n").snapshot("learn-ru");
}
