## Topics and levels

drill-topic-dfa = Building DFAs
drill-topic-nfa = Small NFAs
drill-topic-regex = Writing regexes
level-easy = easy
level-medium = medium
level-hard = hard
drill-failed = This seed gives no exercise. Try another.

## Statements

drill-dfa = Build a DFA over { $alphabet } for the words that { $clause }.
drill-nfa = Build an NFA over { $alphabet }, with at most { $most } states, for the words that { $clause }.
drill-regex = Write a regex over { $alphabet } for the words that { $clause }.
drill-determinise = Turn the automaton into a DFA by the subset construction. Build only the sets that are reached.
drill-minimise = Find the minimal DFA for the language of this one.
drill-to-regex = Write a regex for the language of this DFA.
drill-to-grammar = Write a right-linear grammar for the language of this DFA.
drill-from-grammar = Build a DFA for the language of this grammar.
drill-union = Build a DFA for the words that are in A or in B.
drill-intersection = Build a DFA for the words that are in both A and B.
drill-difference = Build a DFA for the words that are in A but not in B.
drill-concat = Build a DFA for the words that consist of a word of A followed by a word of B.
drill-flowchart-dfa = Each path of this flowchart carries its letter in brackets. Build a DFA for the runs from its start to its end.
drill-flowchart-regex = Each path of this flowchart carries its letter in brackets. Write a regex for the runs from its start to its end.
drill-smallest = This DFA is minimal. Find an NFA for its language with only { $most } states; it may have several initial ones.
drill-explanation = The minimal DFA of this language has { $states }, not counting a dead one.

## Hints

drill-dfa-hint = A state has to remember this: { $memory }.
drill-nfa-hint = Let the automaton guess where the important part of the word starts, or which condition will hold.
drill-regex-hint = Describe the word from left to right: what must come, and what may repeat between those parts. If that is hard, build a DFA and eliminate its states.
drill-determinise-hint = Start from the closure of the initial state. For each set and symbol, collect the targets of all its members, and close that set too.
drill-minimise-hint = Drop what is unreachable. Part the accepting states from the others, and split each class until its rows agree.
drill-to-regex-hint = Remove first the state with the fewest paths through it, and remember its loop.
drill-to-grammar-hint = One nonterminal for each state, one rule for each transition, and an ε-rule for each accepting state.
drill-from-grammar-hint = Draw an NFA with a path for each rule, and determinise it. A left-linear rule is a path into its left side.
drill-product-hint = Run both automata at once: your states are pairs. A missing move is a state that rejects for ever.
drill-concat-hint = Join the accepting states of A to the start of B by ε-moves, and determinise.
drill-flowchart-hint = The boxes are the states, and a path through a decision is one transition.
drill-smallest-hint = Build the table # from this DFA and the mirror's, and cover its marks with as few rectangles as you can.
memory-prefix = how much of { $word } the word has started with
memory-suffix = how much of { $word } has just been read
memory-count = how many times { $letter } has occurred
memory-count-modulo = the number of occurrences of { $letter }, modulo { $modulus }
memory-length = the length, modulo { $modulus }
memory-last = the last { $count } symbols

## Clauses that complete “the words that …”

property-and = { $first }, and also { $second }
property-or = { $first }, or { $second }, or both
property-starts = { $not ->
    [not] do not start
    *[so] start
    } with { $word }
property-ends = { $not ->
    [not] do not end
    *[so] end
    } with { $word }
property-contains = { $not ->
    [not] do not contain
    *[so] contain
    } the substring { $word }
property-exactly = have the symbol { $letter } exactly { $count ->
    [1] once
    [2] twice
    *[other] { $count } times
    }
property-at-most = have the symbol { $letter } at most { $count ->
    [1] once
    [2] twice
    *[other] { $count } times
    }
property-at-least = have the symbol { $letter } at least { $count ->
    [1] once
    [2] twice
    *[other] { $count } times
    }
property-parity = have the symbol { $letter } an { $remainder ->
    [0] even
    *[other] odd
    } number of times
property-count-modulo = have the symbol { $letter } a number of times that { $remainder ->
    [0] is divisible by { $modulus }
    *[other] leaves { $remainder } when divided by { $modulus }
    }
property-length = have { $modulus ->
    [2] an { $remainder ->
        [0] even
        *[other] odd
        } length
    *[other] a length that { $remainder ->
        [0] is divisible by { $modulus }
        *[other] leaves { $remainder } when divided by { $modulus }
        }
    }
property-from-end = have { $letter } as their { $place ->
    [2] second
    [3] third
    *[other] fourth
    } symbol from the end
property-near-end = end with { $word } and then exactly { $count ->
    [1] one more symbol
    *[other] two more symbols
    }
