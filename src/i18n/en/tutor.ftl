## Packs

pack-empty = { $file } has no exercises.
pack-repeated-id = { $file } has two exercises with the id { $id }.
pack-unknown = There is no pack or file called { $name }. The packs are: { $known }.
exercise-address = { $address } names no exercise. Write PACK/ID, as in first-dfas/ends-with-b.
exercise-unknown = The pack { $pack } has no exercise { $id }. It has: { $known }.
exercise-broken = Exercise { $id }, field “{ $field }”: { $problem }

## Checking

word-empty = The empty word
word-named = The word { $word }
check-correct = Correct: your answer describes exactly this language.
check-language-right = The language itself is right.
violation-foreign = Your answer uses the symbol { $symbol }, which is not in the alphabet { $alphabet }.
violation-meant-epsilon = Did you mean the empty word? Write ε or eps for it.
violation-not-automaton = The task asks for an automaton, and your answer was read as a { $form }. Give a table or an edge list.
violation-no-initial = No state is initial. Mark one.
violation-initials = Your automaton is not deterministic: it has several initial states, { $states }.
violation-epsilon = Your automaton is not deterministic: state { $state } has an ε-move.
violation-choice = Your automaton is not deterministic: on { $symbol }, state { $state } goes to several states, { $targets }.
witness-extra = { $word } is not in the language, but you accept it.
witness-missed = { $word } is in the language, but you reject it.
run-ends-accepting = The run ends in { $state }, which accepts.
run-ends-rejecting = The run ends in { $state }, which does not accept.
run-ends-stuck = The run gets stuck: that move is missing.
diagnosis-merged = Both { $first } and { $second } lead to state { $state }. But { $inside } is in the language and { $outside } is not, so they cannot share a state.
diagnosis-should-accept = { $word } is in the language and ends in state { $state }, which does not accept.
diagnosis-should-reject = { $word } is not in the language, yet it ends in state { $state }, which accepts.
diagnosis-missing = { $word } leads to state { $state }, which has no move on { $symbol }. It needs one, because { $whole } is in the language.
edit-transition = send { $state } to { $to } on { $symbol }
edit-remove = remove the move from { $state } on { $symbol }
edit-accept = make { $state } accepting
edit-reject = make { $state } non-accepting
edit-initial = make { $state } the initial state
repair-edits = { $count ->
    [1] One change is enough
   *[other] Two changes are enough
}: { $edits }.
repair-too-few = No change of moves or marks can help: your DFA has { $has }, and this language needs at least { $needed }.
repair-distant = It takes more than { $most } changes to mend this DFA. Decide again what each state should remember.
