//! Draws Explore: its editors, and what it has to say about them, around the stepper.

use ratatui::layout::{Constraint, Layout, Rect, Size};

use super::{Explore, Focus, Input};
use crate::i18n::{Text, msg};
use crate::model::Form;
use crate::tui::canvas::{Canvas, Tone, ellipsized};
use crate::tui::key::Capture;
use crate::tui::keymap::{Action, key_name};
use crate::tui::pointer::{Pane, Target};
use crate::tui::screen::Screen;
use crate::tui::stepper::{Message, Staging};
use crate::tui::widgets::editor::Editor;
use crate::walkthrough::{Extra, Mark, Span, registry};

fn framed(editor: &Editor) -> Size {
    Size::new(editor.size().width.saturating_add(3), editor.size().height.saturating_add(2))
}

impl Input {
    /// How the text was read, with the choices that this took.
    fn account(&self) -> Vec<Text> {
        match &self.reading {
            Some(Ok(reading)) => {
                [reading.account.clone()].into_iter().chain(reading.notes.clone()).collect()
            }
            _ => Vec::new(),
        }
    }

    fn draw(&mut self, canvas: &mut Canvas, area: Rect, name: Text, is_focused: bool) {
        let (title, tone, fault) = match &self.reading {
            Some(Ok(reading)) => {
                (msg!("input-title", name = name, notation = reading.notation), Tone::Plain, None)
            }
            Some(Err(misreading)) if !self.editor.is_empty() => {
                (name, Tone::Bad, misreading.place.clone())
            }
            _ => (name, Tone::Plain, None),
        };
        let inside = canvas.pane(area, &title, tone, is_focused);
        if let Some(name) = self.path.as_ref().and_then(|path| path.file_name()) {
            canvas.footnote(inside, &canvas.show(&name.to_string_lossy().into()));
        }
        self.editor.draw(canvas, indented(inside), is_focused, fault);
    }
}

fn indented(area: Rect) -> Rect {
    Rect { x: area.x + 1, width: area.width.saturating_sub(1), ..area }
}

impl Explore {
    /// The forms from the input to the present result, and faintly the usual ones ahead.
    pub(super) fn breadcrumbs(&self) -> Vec<Span> {
        let Some(input) = self.form else { return Vec::new() };
        let forms = self.chain.forms(input);
        let mut names: Vec<Text> = forms.iter().map(|&form| form.into()).collect();
        let is_aside = self.chain.method().gives.is_none() && !self.chain.links().is_empty();
        names.extend(is_aside.then(|| self.chain.method().name.into()));
        let current = names.len() - 1;
        let after =
            |form: &Form| registry::usual_next(*form).filter(|_| *form != Form::MinimalDfa)?.gives;
        let ahead =
            std::iter::successors(forms.last().copied(), after).skip(1).filter(|_| !is_aside);
        let crumb = |(index, name): (usize, Text)| {
            let (name, mark) = match index.cmp(&current) {
                std::cmp::Ordering::Less => (name, Mark::None),
                std::cmp::Ordering::Equal => {
                    (Text::join(["[".into(), name, "]".into()], ""), Mark::Read)
                }
                std::cmp::Ordering::Greater => (name, Mark::Gone),
            };
            Span::new(Text::join([Text::from(if index > 0 { " › " } else { "" }), name], ""), mark)
        };
        names.into_iter().chain(ahead.map(Text::from)).enumerate().map(crumb).collect()
    }

    fn input_name(&self, index: usize) -> Text {
        match (self.extra(), index) {
            (Extra::SecondInput, 0) => msg!("input-first"),
            (Extra::SecondInput, _) => msg!("input-second"),
            _ => msg!("input"),
        }
    }

    /// What takes the place of the step's explanation, if anything does.
    fn message(&self) -> Option<Message> {
        let message = |title, tone, lines| Some(Message { title, tone, lines });
        if let Some((index, misreading)) = self.broken_input() {
            return match (self.inputs[index].editor.is_empty(), index) {
                (true, 0) => message(
                    self.input_name(0),
                    Tone::Plain,
                    vec![msg!("explore-empty"), msg!("explore-examples")],
                ),
                (true, _) => message(
                    (self.chain.method().title)(),
                    Tone::Plain,
                    vec![msg!("explore-second-empty")],
                ),
                (false, _) => message(
                    msg!("explore-unreadable", name = self.input_name(index)),
                    Tone::Bad,
                    vec![misreading.problem.clone()],
                ),
            };
        }
        if let Some(problem) = &self.problem {
            return message((self.chain.method().title)(), Tone::Bad, vec![problem.clone()]);
        }
        if self.is_welcome {
            let key = |action| key_name(action, self.capture());
            let keys = msg!(
                "welcome-keys",
                leave = key(Action::LeaveField),
                feed = key_name(Action::Feed, Capture::Nothing),
                help = key(Action::Help)
            );
            let mut lines = vec![
                msg!("welcome"),
                keys,
                msg!(
                    "welcome-learn",
                    key = key(Action::SwitchMode),
                    palette = key(Action::Palette)
                ),
            ];
            lines.extend(self.drafts.earlier.first().map(|draft| {
                msg!("welcome-draft", key = key(Action::Restore), text = draft.excerpt(30))
            }));
            return message(msg!("welcome-title"), Tone::Plain, lines);
        }
        if self.focus == Focus::Steps && !self.chain.links().is_empty() || self.is_on_word() {
            return None;
        }
        let mut lines = self.inputs[self.current_input()].account();
        // A verdict is worth seeing while the second input is typed.
        let shows_result = self.extra() != Extra::Nothing || self.focus == Focus::Steps;
        lines.extend(
            self.stepper
                .walk()
                .filter(|_| shows_result && self.is_current())
                .map_or(Vec::new(), |walk| walk.step(walk.last()).text),
        );
        message(msg!("explore-reading"), Tone::Plain, lines)
    }

    fn footer(&self) -> Option<Text> {
        let is_finished =
            self.focus == Focus::Steps && self.is_current() && self.stepper.is_at_end();
        let key = |action| key_name(action, Capture::Nothing);
        is_finished.then(|| match self.next_method() {
            Some(method) => {
                msg!("explore-next", key = key(Action::Feed), method = (method.title)())
            }
            None => {
                msg!("explore-finished", method = key(Action::PickMethod), edit = key(Action::Edit))
            }
        })
    }

    pub(super) fn draw_panes(&mut self, canvas: &mut Canvas, mut area: Rect) {
        let is_editing = self.focus != Focus::Steps;
        let mut insets = vec![framed(&self.inputs[0].editor)];
        match self.extra() {
            Extra::Nothing => {}
            Extra::SecondInput => insets.push(framed(&self.inputs[1].editor)),
            Extra::Word => insets.push(Size::new(0, 3)),
        }
        if is_editing && self.stepper.is_zoomed() {
            return self.draw_editor(canvas, area, usize::from(self.focus == Focus::Extra));
        }
        if !is_editing
            && !self.stepper.is_zoomed()
            && self.is_current()
            && self.stepper.is_crowded(area)
        {
            insets.clear();
            let [strip, rest] =
                Layout::vertical([Constraint::Length(1), Constraint::Fill(1)]).areas(area);
            let account = self.inputs[0]
                .account()
                .first()
                .map(|account| canvas.show(account))
                .unwrap_or_default();
            canvas.line(indented(strip), ellipsized(&account, usize::from(strip.width) - 2));
            canvas.targets.push((strip, Target::Pane(Pane::Input(0))));
            area = rest;
        }
        let is_stale =
            !self.is_current() && self.worker.activity().is_none() || self.broken_input().is_some();
        let staging = Staging {
            insets,
            is_editing,
            is_stale,
            message: self.message(),
            footer: self.footer().into_iter().collect(),
        };
        let places = self.stepper.draw(canvas, area, staging);
        for (index, place) in places.into_iter().enumerate() {
            self.draw_editor(canvas, place, index);
        }
    }

    fn draw_editor(&mut self, canvas: &mut Canvas, place: Rect, index: usize) {
        let is_focused = self.focus == [Focus::First, Focus::Extra][index];
        canvas.targets.push((place, Target::Pane(Pane::Input(index))));
        if index == 1 && self.extra() == Extra::Word {
            let inside = canvas.pane(place, &msg!("run-word"), Tone::Plain, is_focused);
            self.word.draw(canvas, indented(inside), is_focused, None);
        } else {
            let name = self.input_name(index);
            self.inputs[index].draw(canvas, place, name, is_focused);
        }
    }
}
