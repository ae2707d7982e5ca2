## Наборы задач

pack-empty = В файле { $file } нет задач.
pack-repeated-id = В файле { $file } две задачи с идентификатором { $id }.
pack-unknown = Нет ни набора, ни файла с именем { $name }. Есть наборы: { $known }.
exercise-address = { $address } — не адрес задачи. Пишите НАБОР/ЗАДАЧА, например first-dfas/ends-with-b.
exercise-unknown = В наборе { $pack } нет задачи { $id }. В нём есть: { $known }.
exercise-broken = Задача { $id }, поле «{ $field }»: { $problem }

## Проверка

word-empty = Пустое слово
word-named = Слово { $word }
check-correct = Верно: ваш ответ задаёт в точности этот язык.
check-language-right = Сам язык при этом верный.
violation-foreign = В ответе есть символ { $symbol }, которого нет в алфавите { $alphabet }.
violation-meant-epsilon = Возможно, имелось в виду пустое слово? Оно записывается как ε или eps.
violation-not-automaton = В задаче требуется автомат, а ответ прочитан как { $form }. Введите таблицу или список дуг.
violation-no-initial = Нет начального состояния. Отметьте его.
violation-initials = Автомат недетерминированный: у него несколько начальных состояний, { $states }.
violation-epsilon = Автомат недетерминированный: из состояния { $state } есть ε-переход.
violation-choice = Автомат недетерминированный: из состояния { $state } по символу { $symbol } несколько переходов, в { $targets }.
witness-extra = { $word } не принадлежит языку, но у вас оно допускается.
witness-missed = { $word } принадлежит языку, но у вас оно отвергается.
run-ends-accepting = Автомат заканчивает работу в допускающем состоянии { $state }.
run-ends-rejecting = Автомат заканчивает работу в недопускающем состоянии { $state }.
run-ends-stuck = Автомат останавливается: такого перехода нет.
diagnosis-merged = Слова { $first } и { $second } оба ведут в состояние { $state }. Но { $inside } принадлежит языку, а { $outside } — нет, поэтому они должны вести в разные состояния.
diagnosis-should-accept = { $word } принадлежит языку, но ведёт в недопускающее состояние { $state }.
diagnosis-should-reject = { $word } не принадлежит языку, но ведёт в допускающее состояние { $state }.
diagnosis-missing = { $word } ведёт в состояние { $state }, из которого нет перехода по { $symbol }. Переход нужен: слово { $whole } принадлежит языку.
edit-transition = направьте переход из { $state } по { $symbol } в { $to }
edit-remove = уберите переход из { $state } по { $symbol }
edit-accept = сделайте { $state } допускающим
edit-reject = сделайте { $state } недопускающим
edit-initial = сделайте { $state } начальным
repair-edits = { $count ->
    [1] Достаточно одного исправления
   *[other] Достаточно двух исправлений
}: { $edits }.
repair-too-few = Исправить переходы и пометки недостаточно: в вашем ДКА { $has }, а для этого языка нужно не меньше { $needed }.
repair-distant = Этому ДКА нужно больше { $most } исправлений. Подумайте ещё раз, что должно помнить каждое состояние.
