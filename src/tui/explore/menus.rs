//! Choosing a method and its options. Both menus come from the registry.

use itertools::Itertools;

use super::{Awaiting, Explore};
use crate::export::report;
use crate::i18n::{Text, msg};
use crate::notation::word;
use crate::tui::dialog::{Dialog, Reply};
use crate::tui::screen::Shell;
use crate::tui::widgets::picker::Entry;
use crate::walkthrough::{Method, Plan, Setting, SettingKind, registry};

pub enum Menu {
    Drafts,
    Methods(Vec<Plan>),
    /// `None` stands for the steps so far.
    Reports(Vec<Option<report::Plan>>),
    /// Whether to walk through the steps in between.
    Route(Plan),
    /// A list setting has no value to choose here: it opens its own menu.
    Options(Vec<(&'static Setting, Option<&'static str>)>),
    Items(&'static Setting, Vec<(String, Text)>),
}

impl Explore {
    pub(super) fn open_menu(&mut self, menu: Menu, dialog: Dialog, shell: &mut Shell) {
        self.awaiting = Some(Awaiting::Menu(menu));
        shell.open(dialog);
    }

    pub(super) fn offer_methods(&mut self, shell: &mut Shell) {
        let Some(form) = self.form else { return };
        let plans = registry::METHODS
            .iter()
            .filter_map(|method| self.chain.plan(method, form))
            .collect_vec();
        let entry = |plan: &Plan| {
            let need = (!plan.between.is_empty())
                .then(|| msg!("methods-needs", needs = plan.method.needs()));
            let detail = Text::join([Text::from(plan.method.name)].into_iter().chain(need), " ");
            Entry { heading: Some(plan.method.topic.into()), label: (plan.method.title)(), detail }
        };
        let usual =
            plans.iter().position(|plan| Some(plan.method) == self.next_method()).unwrap_or(0);
        let dialog = Dialog::list(msg!("methods-title"), plans.iter().map(entry).collect(), usual);
        self.open_menu(Menu::Methods(plans), dialog, shell);
    }

    pub(super) fn offer_drafts(&mut self, shell: &mut Shell) {
        let entries =
            self.drafts.earlier.iter().map(|draft| Entry::new(draft.excerpt(70))).collect();
        self.open_menu(Menu::Drafts, Dialog::list(msg!("drafts-title"), entries, 0), shell);
    }

    fn offer_route(&mut self, plan: Plan, shell: &mut Shell) {
        let between = Text::join(plan.between.iter().map(|method| (method.title)()), " › ");
        let intro =
            msg!("route-intro", needs = plan.method.needs(), form = plan.form, between = between);
        let entries = vec![Entry::new(msg!("route-through")), Entry::new(msg!("route-straight"))];
        let dialog = Dialog::list((plan.method.title)(), entries, 0).introduced(intro);
        self.open_menu(Menu::Route(plan), dialog, shell);
    }

    pub(super) fn go_straight_to(&mut self, method: &'static Method) {
        if let Some(plan) = self.form.and_then(|form| self.chain.plan(method, form)) {
            self.goal = None;
            self.chain.follow(&plan);
            self.begin();
        }
    }

    pub(super) fn offer_options(&mut self, shell: &mut Shell) {
        let Some(link) = self.chain.links().last() else { return };
        let (mut options, mut entries) = (Vec::new(), Vec::new());
        for setting in link.method.settings {
            let SettingKind::OneOf(choices) = &setting.kind else {
                if link.method.settings.len() == 1 {
                    return self.offer_items(setting, None, 0, shell);
                }
                entries.push(Entry::new((setting.label)()));
                options.push((setting, None));
                continue;
            };
            let current = link.settings.get(setting.name).map_or(choices[0].value, String::as_str);
            for choice in *choices {
                let tick = if choice.value == current { "(•)" } else { "( )" };
                entries.push(Entry {
                    heading: Some((setting.label)()),
                    ..Entry::new(Text::join([tick.into(), (choice.label)()], " "))
                });
                options.push((setting, Some(choice.value)));
            }
        }
        self.open_menu(
            Menu::Options(options),
            Dialog::list(msg!("options-title"), entries, 0),
            shell,
        );
    }

    pub(super) fn menu_reply(&mut self, menu: Menu, reply: Reply, shell: &mut Shell) {
        match (menu, reply) {
            (Menu::Methods(plans), Reply::Picked(index)) if plans[index].between.is_empty() => {
                self.go_straight_to(plans[index].method)
            }
            (Menu::Methods(mut plans), Reply::Picked(index)) => {
                self.offer_route(plans.swap_remove(index), shell)
            }
            (Menu::Route(plan), Reply::Picked(0)) => {
                self.goal = Some(plan.method);
                self.chain.approach(&plan);
                self.begin();
            }
            (Menu::Route(plan), _) => self.go_straight_to(plan.method),
            (Menu::Options(options), Reply::Picked(index)) => match options[index] {
                (setting, Some(value)) => self.set_option(setting, value.to_owned()),
                (setting, None) => self.offer_items(setting, None, 0, shell),
            },
            (Menu::Items(setting, candidates), Reply::Picked(index)) => {
                let mut items = self.items(setting);
                match items.iter().position(|item| *item == candidates[index].0) {
                    Some(place) => drop(items.remove(place)),
                    None => items.push(candidates[index].0.clone()),
                }
                // As while typing, what a pick changes is the finished result.
                self.stepper.go_to(super::LAST_STEP);
                self.set_option(setting, word::write_list(&items));
                self.offer_items(setting, Some(candidates), index, shell);
            }
            (Menu::Reports(plans), Reply::Picked(index)) => self.export(plans[index], shell),
            (Menu::Drafts, Reply::Picked(index)) => {
                let draft = &self.drafts.earlier[index];
                self.inputs[0].editor.replace(&draft.text);
                self.inputs[1].editor.replace(&draft.second);
                self.edited();
            }
            (_, Reply::Typed(_)) => {}
        }
    }

    fn items(&self, setting: &Setting) -> Vec<String> {
        let value = self.chain.links().last().and_then(|link| link.settings.get(setting.name));
        value.and_then(|value| word::read_list(value).ok()).unwrap_or_default()
    }

    /// The list stays open beside the panes, which follow each pick.
    fn offer_items(
        &mut self,
        setting: &'static Setting,
        candidates: Option<Vec<(String, Text)>>,
        selected: usize,
        shell: &mut Shell,
    ) {
        // Names that were picked for an earlier input are the likely cause of a failure; start afresh.
        if candidates.is_none() && !self.is_current() {
            return self.set_option(setting, String::new());
        }
        let candidates = candidates
            .or_else(|| self.stepper.walk().map(|walk| walk.candidates()))
            .unwrap_or_default();
        let items = self.items(setting);
        let entry = |(name, detail): &(String, Text)| {
            let place = items
                .iter()
                .position(|item| item == name)
                .map_or(" ".into(), |place| (place + 1).to_string());
            Entry { detail: detail.clone(), ..Entry::new(format!("({place}) {name}").into()) }
        };
        let dialog =
            Dialog::list((setting.label)(), candidates.iter().map(entry).collect(), selected)
                .introduced(msg!("items-intro"))
                .aside();
        self.open_menu(Menu::Items(setting, candidates), dialog, shell);
    }

    fn set_option(&mut self, setting: &Setting, value: String) {
        if let Some(link) = self.chain.last_mut() {
            link.settings.insert(setting.name, value);
        }
        self.recompute(if self.stepper.is_at_end() { super::LAST_STEP } else { 0 });
    }
}
