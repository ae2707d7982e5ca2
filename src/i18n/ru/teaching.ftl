## Отчёты

about-report = Составить полный отчёт по лабораторной работе
help-plan = Вид отчёта
help-report-second = Второй язык, для union
help-title-option = Заголовок вместо обычного
help-author = Строка под заголовком: имя, группа, вариант
document-too-long = Шагов в этом разборе { $steps }, а в документ помещается не больше { $most }. Возьмите пример поменьше или kleene steps с --format text.
report-task = Задание
report-first = первый язык
report-second = второй язык
report-original = Исходный автомат
report-rebuilt = Построенный автомат
report-recognizer = Распознаватель регулярного языка
report-recognizer-task = Построить минимальный ДКА заданного языка, написать программу-распознаватель и подобрать для неё тесты.
report-round-trip = От автомата к регулярному выражению и обратно
report-round-trip-task = Найти регулярное выражение для заданного автомата, построить по нему минимальный ДКА и доказать, что оба автомата эквивалентны.
report-union = Распознаватель объединения двух языков
report-union-task = Построить ДКА для каждого языка и минимальный ДКА их объединения. Написать распознаватель двумя способами и подобрать оба набора тестов.
report-flowchart = От блок-схемы к регулярному выражению и обратно
report-flowchart-task = Перейти от блок-схемы к автомату, заменить условия буквами, найти регулярное выражение для всех путей выполнения и построить по нему блок-схему.
report-universal = Универсальный автомат и наименьший НКА
report-universal-task = Построить канонические автоматы языка, отношение # и его блоки, универсальный автомат и НКА с наименьшим числом состояний.
export-title = Экспорт
export-steps = Пройденные шаги
export-path = Сохранить отчёт в .html, .md или .tex
export-extension = Имя должно оканчиваться на .html, .md или .tex: так выбирается формат.
key-export = Экспортировать отчёт: HTML, Markdown или LaTeX

## Лекции

about-present = Показать лекцию или экспортировать её с --format
help-lecture = Имя или файл лекции; без него выводится список
help-list-lectures = Вывести список лекций
help-check-lecture = Просчитать все сцены и сообщить об ошибках
mode-present = Лекция
lecture-unknown = Нет ни лекции, ни файла «{ $name }». Есть лекции: { $known }.
lecture-empty = В лекции { $file } нет сцен.
lecture-in-scene = Сцена { $scene }: { $problem }
lecture-bad-pause = Пауза перед шагом { $step } невозможна: сцена начинается с шага { $first } и кончается шагом { $last }.
lecture-what-next = Что будет дальше?
lecture-question = Вопрос: { $question }
lecture-sound = Ошибок нет; проверено сцен: { $count }.
present-welcome = Нажмите { $key }, чтобы выбрать лекцию. Чтобы составить свою, подготовьте сцену в режиме «Разбор» и нажмите a.
present-lectures = Лекции
present-question = Вопрос аудитории
present-scene = сцена { $scene } из { $last }
present-detour = А если…? (сцена { $scene })
present-end = Это конец лекции.
add-scene-title = Добавить как сцену в лекцию
add-scene-intro = Имя вашей лекции (она появится в списке лекций) или путь к файлу .ron.
add-scene-done = Добавлена сцена { $scene } в { $path }.
group-lecture = Лекция
key-add-to-lecture = Добавить то, что на экране, в лекцию
key-advance = Вперёд, через границы сцен
key-retreat = Назад, через границы сцен
key-next-scene = Следующая сцена
key-previous-scene = Предыдущая сцена
key-scenes = Список сцен
key-lectures = Открыть другую лекцию
key-what-if = А если…? Изменить копию ввода; w — прогнать слово
key-resume = Вернуться к тому же месту лекции
bar-advance = далее
bar-retreat = назад
bar-scenes = сцены
bar-lectures = лекции
bar-what-if = а если
bar-resume = к лекции

## Листы с заданиями и варианты

about-pack-handout = Вывести условия задач, с решениями или без
about-pack-variants = Составить пронумерованные варианты равной сложности с решениями
help-solutions = Добавить подробные решения
help-variant-count = Число вариантов
help-variant-topics = Темы через запятую, по одной задаче на каждую (по умолчанию dfa)
help-variant-folder = Каталог, который будет создан (по умолчанию variants)
variant-title = Вариант { $number }
variants-too-few = Разных языков по теме { $topic } на этом уровне нашлось только { $found }, а нужно { $wanted }. Повысьте --level или уменьшите число вариантов.
variants-too-many = За один раз можно составить не больше { $most } вариантов.
variants-written = В каталог { $folder } записано вариантов: { $count } (--seed { $seed }). Раздавайте только { $folder }/statements: в packs и solutions лежат ответы.
sheet-words = Слова: { $words }.
sheet-examples = Принадлежат языку: { $accepts }. Не принадлежат: { $rejects }.
sheet-file = Сдайте ответ в файле { $id }.txt или, если он сделан в JFLAP, { $id }.jff.

## Проверка работ

about-grade = Проверить работы группы
help-grade-pack = Имя или файл набора задач либо каталог с вариантами
help-grade-folder = Каталог работ: для каждого студента подкаталог или файл ответов, сохранённый в режиме «Задачи»
help-feedback = Записать в этот каталог отзыв для каждого студента и сводку
help-semicolons = CSV с точкой с запятой и десятичной запятой, как ожидает русский Excel
grade-nobody = В каталоге { $folder } нет работ. Нужен каталог для каждого студента или файл .ron, сохранённый им в режиме «Задачи».
grade-too-large = Файл { $file } больше 1 МиБ, а это предел для ответа.
grade-no-variant = Непонятно, какой это вариант. Укажите в имени каталога студента номер варианта и никаких других чисел.
grade-missing = Ответ не сдан.
grade-several = Ответов несколько ({ $files }). Засчитан худший из прочитанных: { $file }.
grade-progress = Проверено работ: { $done } из { $all }
grade-totals = Студентов: { $students }. Ответов верных: { $correct }, неверных: { $wrong }, нечитаемых: { $broken }, несданных: { $missing }.
grade-unmatched = Файл { $file } не относится ни к одной задаче и не проверялся.
grade-mistakes = Самые частые ошибки:
grade-mistake = { $exercise }, студентов: { $count } ({ $students })
grade-mistake-language = Их ответы задают язык { $regex }
grade-score = { $name }: { $percent }%
