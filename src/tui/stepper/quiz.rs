//! Guess mode: the next step stays hidden until its questions are answered.

use super::Stepper;
use crate::i18n::{Text, msg};
use crate::notation::ReadOptions;
use crate::tui::dialog::Dialog;
use crate::tui::key::{Capture, Key};
use crate::tui::keymap::Action;
use crate::tui::screen::Shell;
use crate::tutor::guess;
use crate::walkthrough::Question;

#[derive(Default)]
pub struct Quiz {
    /// The next step's question that is being asked.
    pub asking: Option<usize>,
    has_missed: bool,
    asked: usize,
    right_at_once: usize,
}

impl Stepper {
    fn question(&self, number: usize) -> Option<Question> {
        self.walk
            .as_ref()
            .filter(|_| !self.is_at_end())?
            .step(self.index + 1)
            .questions
            .into_iter()
            .nth(number)
    }

    /// Passes over the steps that ask nothing.
    fn go_to_question(&mut self) {
        while !self.is_at_end() && self.question(0).is_none() {
            self.go_to(self.index + 1);
        }
    }

    /// What keys do while the panes have the focus.
    pub fn capture(&self) -> Capture {
        if self.quiz.is_some() { Capture::Guess } else { Capture::Nothing }
    }

    /// Between two questions, Enter asks the next, and a letter is the start of its answer.
    pub fn type_key(&mut self, key: Key, shell: &mut Shell) {
        match key {
            _ if self.quiz.is_none() => {}
            Key::Enter | Key::Char(' ') => self.perform(Action::Forward, shell),
            Key::Char(letter) => {
                self.go_to_question();
                self.ask(0, None, &letter.to_string(), shell);
            }
            _ => {}
        }
    }

    pub(super) fn start_quiz(&mut self, shell: &mut Shell) {
        let start = self.index * usize::from(!self.is_at_end());
        self.pause();
        self.go_to(start);
        self.go_to_question();
        if self.is_at_end() {
            self.go_to(start);
            return shell.tell(msg!("guess-nothing"));
        }
        self.quiz = Some(Quiz::default());
        self.ask(0, None, "", shell);
    }

    /// Asks the next step's question of this number, or shows the step if it has no more.
    pub(super) fn ask(
        &mut self,
        number: usize,
        remark: Option<Text>,
        typed: &str,
        shell: &mut Shell,
    ) {
        let question = self.question(number);
        let Some(quiz) = &mut self.quiz else { return };
        quiz.asking = question.as_ref().map(|_| number);
        let tally = msg!("guess-tally", right = quiz.right_at_once, asked = quiz.asked);
        let Some(Question { prompt, answer }) = question else {
            self.go_to(self.index + 1);
            let next = if self.is_at_end() { msg!("guess-over") } else { msg!("guess-go-on") };
            if remark.is_some() || self.is_at_end() {
                shell.tell(Text::join(remark.into_iter().chain([tally, next]), " "));
            }
            return;
        };
        let intro = Text::join(remark.into_iter().chain([prompt]), "\n");
        shell.open(
            Dialog::prompt(msg!("guess-title", format = guess::format_of(&answer)), typed)
                .introduced(intro)
                .docked(),
        );
    }

    /// An empty guess gives up, and shows the answer.
    pub(super) fn answer(
        &mut self,
        number: usize,
        typed: &str,
        options: &ReadOptions,
        shell: &mut Shell,
    ) {
        let (Some(question), Some(quiz)) = (self.question(number), &mut self.quiz) else { return };
        let remark = match guess::judge(&question.answer, typed, options) {
            _ if typed.trim().is_empty() => msg!("guess-revealed", answer = &question.answer),
            Ok(()) => {
                quiz.right_at_once += usize::from(!quiz.has_missed);
                msg!("guess-right")
            }
            Err(fault) => {
                quiz.has_missed |= guess::is_readable(&question.answer, typed, options);
                return self.ask(
                    number,
                    Some(Text::join([Text::from("✗"), fault], " ")),
                    typed,
                    shell,
                );
            }
        };
        (quiz.asked, quiz.has_missed) = (quiz.asked + 1, false);
        self.ask(number + 1, Some(remark), "", shell);
    }
}
