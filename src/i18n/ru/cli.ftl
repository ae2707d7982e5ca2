## Справка

about-kleene = Тренажёр по регулярным языкам и конечным автоматам. Без команды открывает режим «Разбор».
about-learn = Решать задачи
about-convert = Вывести язык в другой форме
about-steps = Вывести пошаговый разбор метода
about-run = Проверить, допускаются ли слова
about-equiv = Сравнить два языка
about-check = Проверить ответ и объяснить ошибку
help-usage = Вызов:
help-example = Пример:
help-commands = Команды
help-arguments = Аргументы
help-options = Параметры
help-global = Параметры всех команд
help-help = Показать эту справку
help-version = Показать версию
help-input = Выражение, таблица, список дуг или грамматика; либо файл; либо - для стандартного ввода
help-explore-input = Что разбирать: выражение, таблицу, список дуг, грамматику или файл с ними
help-lang = Язык сообщений, по умолчанию из локали
help-from = Вид записи, если не нужно определять его автоматически
help-alphabet = Алфавит, например ab или coin,push
help-syntax = Что означает +, объединение или «один или более раз»
help-braces = Что означает {"{"}ab{"}"} в выражении
help-encoding = Кодировка файлов, например windows-1251
help-max-states = Наибольшее число состояний автомата (по умолчанию { $default })
help-json = Вывести JSON
help-output = Записать результат в файл, а не в стандартный вывод
help-to = В какую форму преобразовать
help-format = Формат вывода
help-complete = Добавить состояние ошибки для недостающих переходов
help-method = Название метода; все методы перечисляет --list
help-second = Второй язык или слово, если метод их требует
help-list = Перечислить методы
help-word = Слова для проверки; пустое слово — '' или eps
help-against = Правильный язык в любой записи
help-exercise = Задача, к которой относится ответ
help-pack = Имя набора задач или его файл

## Ошибки в командной строке

usage-no-value = Для { $argument } нужно значение.
usage-choice = Значение «{ $value }» не подходит для { $argument }. Возможные: { $choices }.
usage-number = Для { $argument } нужно целое положительное число, а не «{ $value }».
usage-missing = Не указано: { $argument }.
usage-conflict = { $argument } нельзя указывать вместе с { $other }.
usage-encoding = Один из аргументов записан не в UTF-8. Поместите текст в файл и укажите его кодировку в --encoding.
usage-unknown-option = Параметра { $argument } нет. Если это язык или слово, поставьте перед ним --.
usage-unknown-command = Команды «{ $name }» нет. Ввод с пробелами нужно брать в кавычки.
usage-extra = Аргумент «{ $argument }» лишний. Ввод с пробелами нужно брать в кавычки.
usage-see-help = См. { $command } --help.

## Результаты и ошибки

cli-error = kleene: { $problem }
cli-note = замечание: { $note }
cli-no-terminal = Режимам «Разбор» и «Задачи» нужен терминал, а его здесь нет. Без терминала работают команды: { $commands }. См. kleene --help.
cli-unknown-encoding = Кодировка «{ $name }» неизвестна. Попробуйте utf-8, utf-16le, windows-1251 или koi8-r.
cli-output-failed = Не удалось вывести результат. { $problem }
cli-stdin-unreadable = Не удалось прочитать стандартный ввод. { $problem }
cli-stdin-twice = Из стандартного ввода можно прочитать только один язык.
cli-is-file = Здесь есть файл { $name }, поэтому прочитано его содержимое. Если это выражение, возьмите его в скобки.
steps-heading = Шаг { $step } ({ $stage })
steps-unknown-method = Метода «{ $name }» нет; список выводит kleene steps --list.
steps-one-input = Методу { $method } нужен один язык, поэтому «{ $extra }» — лишний аргумент.
steps-needs-word = Методу { $method } после языка нужно слово; пустое слово записывается как ''.
steps-foreign-setting = У метода { $method } нет параметра --{ $setting }.
equiv-same = Эквивалентны: обе записи задают один язык.
equiv-only-first = Не эквивалентны: слово { $word } принадлежит первому языку, но не второму.
equiv-only-second = Не эквивалентны: слово { $word } принадлежит второму языку, но не первому.
check-answer = Ответ
check-reference = Эталон
check-score = Оценка: { $percent }%

## Операции и программы

about-combine = Выполнить операцию над языками; без --to результат — минимальный ДКА
about-code = Вывести программу-распознаватель
about-tests = Вывести тестовые слова для минимального ДКА
help-operation = Операция
help-second-operand = Второй язык, если операция двуместная
help-side = С какой стороны стоит нетерминал в правилах для --to grammar
format-unsuitable = В этом формате нельзя вывести результат ({ $form }). Уберите --format или выберите другое значение --to.
