## Reports

about-report = Write a whole lab report
help-plan = The kind of report
help-report-second = The second language, for union
help-title-option = A title in place of the usual one
help-author = A line under the title: name, group, variant
document-too-long = This walk-through has { $steps } steps, and a document takes at most { $most }. Use a smaller input, or kleene steps with --format text.
report-task = The task
report-first = first language
report-second = second language
report-original = Original automaton
report-rebuilt = Rebuilt automaton
report-recognizer = A recogniser for a regular language
report-recognizer-task = Build the minimal DFA of the given language, write a program that recognises it, and choose words that test the program.
report-round-trip = From an automaton to a regex and back
report-round-trip-task = Find a regex for the given automaton, build the minimal DFA of that regex, and prove that the two automata are equivalent.
report-union = A recogniser for the union of two languages
report-union-task = Build a DFA for each language and the minimal DFA of their union. Write its program in both styles, and choose both sets of tests.
report-flowchart = From a flowchart to a regex and back
report-flowchart-task = Turn the flowchart into an automaton, replace its conditions with letters, find a regex for its runs, and draw a flowchart from that regex.
report-universal = The universal automaton and a smallest NFA
report-universal-task = Build the canonical automata of the language, the relation # and its blocks, the universal automaton, and an NFA with the fewest states.
export-title = Export
export-steps = The steps so far
export-path = Save the report as .html, .md or .tex
export-extension = End the name with .html, .md or .tex: that chooses the format.
key-export = export a report: HTML, Markdown or LaTeX

## Lectures

about-present = Give a lecture, or export it with --format
help-lecture = A lecture's name or file; without one they are listed
help-list-lectures = Print the list of lectures
help-check-lecture = Work out every scene, and report those that fail
mode-present = Present
lecture-unknown = There is no lecture or file “{ $name }”. The lectures are: { $known }.
lecture-empty = { $file } has no scenes.
lecture-in-scene = Scene { $scene }: { $problem }
lecture-bad-pause = There can be no pause before step { $step }: the scene starts at step { $first } and ends at step { $last }.
lecture-what-next = What happens next?
lecture-question = Question: { $question }
lecture-sound = No faults; scenes checked: { $count }.
present-welcome = Press { $key } to choose a lecture. To make your own, set up a scene in Explore and press a.
present-lectures = Lectures
present-question = A question to the room
present-scene = scene { $scene } of { $last }
present-detour = What if…? (scene { $scene })
present-end = This is the end of the lecture.
add-scene-title = Add this as a scene to the lecture
add-scene-intro = A name for one of your own lectures, which Present lists; or the path of a .ron file.
add-scene-done = Added as scene { $scene } of { $path }.
group-lecture = Lecture
key-add-to-lecture = add what is on the screen to a lecture
key-advance = go on, across scenes
key-retreat = go back, across scenes
key-next-scene = the next scene
key-previous-scene = the previous scene
key-scenes = the list of scenes
key-lectures = open another lecture
key-what-if = what if…? Edit a copy of the input; w runs a word
key-resume = return to the lecture, where it was
bar-advance = on
bar-retreat = back
bar-scenes = scenes
bar-lectures = lectures
bar-what-if = what if
bar-resume = to the lecture

## Sheets and variants

about-pack-handout = Print a pack's statements alone, or with worked solutions
about-pack-variants = Make numbered assignments of like difficulty, each with its worked solution
help-solutions = Add the worked solutions
help-variant-count = How many variants
help-variant-topics = One task on each of these, with commas between them (dfa by default)
help-variant-folder = The folder to create (variants by default)
variant-title = Variant { $number }
variants-too-few = The topic { $topic } gave only { $found } different languages at this level, and { $wanted } are needed. Choose a higher --level, or fewer variants.
variants-too-many = At most { $most } variants can be made at once.
variants-written = Variants written to { $folder }: { $count } (seed { $seed }). Hand out { $folder }/statements only: the packs and the solutions hold the answers.
sheet-words = The words: { $words }.
sheet-examples = In the language: { $accepts }. Not in it: { $rejects }.
sheet-file = Hand in your answer as { $id }.txt, or from JFLAP as { $id }.jff.

## Grading

about-grade = Grade a class
help-grade-pack = A pack's id or file, or a folder of variants
help-grade-folder = It has a folder for each student, or the file that the student exported from Learn
help-feedback = Write a file for each student, and the summary, to this folder
help-semicolons = CSV with semicolons and decimal commas, as Excel expects in Russian and many other locales
grade-nobody = { $folder } has no students. It needs a folder for each, or the .ron file that each exported from Learn.
grade-too-large = { $file } is larger than 1 MiB, which is the limit for an answer.
grade-no-variant = It is not clear which variant this is. Put its number, and no other, into the name of the student's folder.
grade-missing = No answer was handed in.
grade-several = There are several answers ({ $files }). The worst readable one counts: { $file }.
grade-progress = Students graded: { $done } of { $all }
grade-totals = Students: { $students }. Answers: { $correct } correct, { $wrong } wrong, { $broken } broken, { $missing } missing.
grade-unmatched = { $file } matches no exercise, and was not graded.
grade-mistakes = The most common wrong answers:
grade-mistake = { $exercise }, students: { $count } ({ $students })
grade-mistake-language = Their answers describe { $regex }
grade-score = { $name }: { $percent }%
