//! The one key map. It drives dispatch, the bottom bar and the help.

use super::key::Capture;
use super::key::Key::{self, *};
use crate::i18n::{Text, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Forward,
    Back,
    FirstStep,
    LastStep,
    NextStage,
    PreviousStage,
    Jump,
    Play,
    Pause,
    Faster,
    Slower,
    Guess,
    StopGuessing,

    Feed,
    Unfeed,
    PickMethod,
    Options,
    RunWord,
    Compare,
    Cancel,

    Edit,
    LeaveField,
    StartRun,
    Undo,
    Redo,
    Clear,
    Open,
    Save,
    SaveResult,
    Export,
    AddToLecture,
    Restore,
    Advance,
    Retreat,
    NextScene,
    PreviousScene,
    Scenes,
    Lectures,
    WhatIf,
    Resume,
    /// Within "What if…?", which they leave only past its ends.
    ClickOn,
    ClickBack,

    NextPane,
    /// As `NextPane`, but never out of the step's own panes.
    NextStepPane,
    PreviousPane,
    ScrollUp,
    ScrollDown,
    ScrollLeft,
    ScrollRight,
    Diagram,
    Zoom,
    Unzoom,
    Copy,

    Check,
    Continue,
    Why,
    Guide,
    Tick,
    Skip,
    Reset,
    ExportAnswers,
    Hint,
    TryWord,
    ToText,
    ToGrid,
    NextExercise,
    PreviousExercise,
    List,
    LeaveAnswer,
    EditAnswer,
    CloseWalk,

    NextCell,
    PreviousCell,
    ToggleAccepting,
    ToggleInitial,
    ClearCell,
    AddState,
    RenameState,
    DeleteState,

    SwitchMode,
    Palette,
    ChooseTheme,
    SwitchLanguage,
    SwitchOrientation,
    Suspend,
    Help,
    Quit,
}

/// The sections of the help.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Steps,
    Methods,
    Input,
    Text,
    Panes,
    Exercise,
    Grid,
    Lecture,
    General,
}

impl From<Group> for Text {
    fn from(group: Group) -> Self {
        match group {
            Group::Steps => msg!("group-steps"),
            Group::Methods => msg!("group-methods"),
            Group::Input => msg!("group-input"),
            Group::Text => msg!("group-text"),
            Group::Panes => msg!("group-panes"),
            Group::Exercise => msg!("group-exercise"),
            Group::Grid => msg!("group-grid"),
            Group::Lecture => msg!("group-lecture"),
            Group::General => msg!("group-general"),
        }
    }
}

pub struct Binding {
    pub action: Action,
    pub group: Group,
    /// The bar shows the first one that the focused field does not take.
    pub keys: &'static [Key],
    pub description: fn() -> Text,
    /// A word or two for the bar. The others are in the help only.
    pub label: Option<fn() -> Text>,
}

impl Binding {
    pub fn usable_key(&self, capture: Capture) -> Option<Key> {
        self.keys.iter().copied().find(|&key| !capture.takes(key))
    }
}

macro_rules! bindings {
    ($($group:ident { $($action:ident [$($key:expr),*] $description:expr $(, $label:expr)?;)* })*) => {
        &[$($(Binding {
            action: Action::$action,
            group: Group::$group,
            keys: &[$($key),*],
            description: || $description,
            label: bindings!(@label $($label)?),
        },)*)*]
    };
    (@label) => { None };
    (@label $label:expr) => { Some(|| $label) };
}

/// Two actions may share a key as long as they never apply at once.
pub static BINDINGS: &[Binding] = bindings! {
    Steps {
        Forward [Right] msg!("key-forward"), msg!("bar-step");
        Back [Left] msg!("key-back");
        FirstStep [Home] msg!("key-first");
        LastStep [End] msg!("key-last"), msg!("bar-last");
        NextStage [PageDown, Char(']')] msg!("key-next-stage"), msg!("bar-stage");
        PreviousStage [PageUp, Char('[')] msg!("key-previous-stage");
        Jump [Char('j')] msg!("key-jump"), msg!("bar-jump");
        Play [Char(' ')] msg!("key-play"), msg!("bar-play");
        Pause [Char(' ')] msg!("key-pause"), msg!("bar-pause");
        Faster [Char('+')] msg!("key-faster"), msg!("bar-faster");
        Slower [Char('-')] msg!("key-slower"), msg!("bar-slower");
        Guess [Char('g')] msg!("key-guess"), msg!("bar-guess");
        StopGuessing [Esc] msg!("key-stop-guessing"), msg!("bar-stop-guessing");
    }
    Methods {
        Feed [Enter] msg!("key-feed"), msg!("bar-feed");
        Unfeed [Backspace] msg!("key-unfeed"), msg!("bar-unfeed");
        PickMethod [Char('m')] msg!("key-method"), msg!("bar-method");
        Options [Char('o')] msg!("key-options"), msg!("bar-options");
        RunWord [Char('w')] msg!("key-word"), msg!("bar-word");
        Compare [Char('=')] msg!("key-compare"), msg!("bar-compare");
        Cancel [Esc] msg!("key-cancel"), msg!("bar-cancel");
    }
    Input {
        Edit [Char('i'), Char('e')] msg!("key-edit"), msg!("bar-edit");
        LeaveField [Tab, Esc] msg!("key-leave-field"), msg!("bar-leave-field");
        StartRun [Enter] msg!("key-start-run"), msg!("bar-start-run");
        Open [Ctrl('o')] msg!("key-open"), msg!("bar-open");
        Save [Ctrl('s')] msg!("key-save"), msg!("bar-save");
        SaveResult [Char('s')] msg!("key-save-result");
        Export [Char('x')] msg!("key-export");
        AddToLecture [Char('a')] msg!("key-add-to-lecture");
        Restore [Char('r'), Ctrl('r')] msg!("key-restore");
    }
    Lecture {
        Advance [PageDown, Right, Char(' '), Enter] msg!("key-advance"), msg!("bar-advance");
        Retreat [PageUp, Left, Backspace] msg!("key-retreat"), msg!("bar-retreat");
        NextScene [Char('n')] msg!("key-next-scene");
        PreviousScene [Char('p')] msg!("key-previous-scene");
        Scenes [Char('l')] msg!("key-scenes"), msg!("bar-scenes");
        Lectures [Char('o')] msg!("key-lectures"), msg!("bar-lectures");
        WhatIf [Char('i'), Char('e')] msg!("key-what-if"), msg!("bar-what-if");
        Resume [Esc] msg!("key-resume"), msg!("bar-resume");
        ClickOn [PageDown] msg!("key-click-on");
        ClickBack [PageUp] msg!("key-click-back");
    }
    Exercise {
        Check [Enter, Ctrl('k')] msg!("key-check"), msg!("bar-check");
        Continue [Enter] msg!("key-continue"), msg!("bar-continue");
        Why [Char('=')] msg!("key-why"), msg!("bar-why");
        Hint [Char('h'), Ctrl('g')] msg!("key-hint"), msg!("bar-hint");
        TryWord [Char('w'), Ctrl('w')] msg!("key-try-word"), msg!("bar-word");
        ToText [Char('t'), Ctrl('e')] msg!("key-to-text"), msg!("bar-to-text");
        ToGrid [Char('t'), Ctrl('e')] msg!("key-to-grid"), msg!("bar-to-grid");
        NextExercise [Char('n'), Ctrl('n')] msg!("key-next-exercise"), msg!("bar-next-exercise");
        PreviousExercise [Char('p')] msg!("key-previous-exercise");
        Skip [Char('s')] msg!("key-skip"), msg!("bar-skip");
        Reset [Char('R')] msg!("key-reset");
        Guide [Char('g'), Char('!')] msg!("key-guide"), msg!("bar-guide");
        Tick [Char(' ')] msg!("key-tick"), msg!("bar-tick");
        ExportAnswers [Ctrl('s')] msg!("key-export-answers");
        List [Char('l'), Ctrl('l')] msg!("key-list"), msg!("bar-list");
        LeaveAnswer [Esc] msg!("key-leave-answer"), msg!("bar-leave-answer");
        EditAnswer [Char('i'), Char('e'), Esc] msg!("key-edit-answer"), msg!("bar-edit");
        CloseWalk [Esc, Backspace, Char('=')] msg!("key-close-walk"), msg!("bar-close-walk");
    }
    Grid {
        NextCell [Char(' '), Tab] msg!("key-next-cell"), msg!("bar-next-cell");
        PreviousCell [BackTab] msg!("key-previous-cell");
        ToggleAccepting [Char('*')] msg!("key-accepting"), msg!("bar-accepting");
        ToggleInitial [Char('>'), Ctrl('b')] msg!("key-initial"), msg!("bar-initial");
        ClearCell [Char('-'), Delete] msg!("key-clear-cell");
        AddState [Char('+')] msg!("key-add-state");
        RenameState [Char(':')] msg!("key-rename-state");
        DeleteState [Ctrl('d')] msg!("key-delete-state");
    }
    Text {
        Undo [Ctrl('u')] msg!("key-undo"), msg!("bar-undo");
        Redo [Ctrl('r')] msg!("key-redo");
        Clear [Ctrl('x')] msg!("key-clear"), msg!("bar-clear");
    }
    Panes {
        NextPane [Tab] msg!("key-next-pane"), msg!("bar-pane");
        NextStepPane [Tab] msg!("key-next-step-pane");
        PreviousPane [BackTab] msg!("key-previous-pane");
        ScrollUp [Up] msg!("key-scroll-up");
        ScrollDown [Down] msg!("key-scroll-down");
        ScrollLeft [Char('<'), Char(',')] msg!("key-scroll-left");
        ScrollRight [Char('>'), Char('.')] msg!("key-scroll-right");
        Diagram [Char('d'), Char('/'), F(3)] msg!("key-diagram"), msg!("bar-diagram");
        Zoom [Char('z'), Ctrl('f')] msg!("key-zoom"), msg!("bar-zoom");
        Unzoom [Char('z'), Ctrl('f'), Esc] msg!("key-unzoom"), msg!("bar-unzoom");
        Copy [Char('y'), Ctrl('y')] msg!("key-copy");
    }
    General {
        SwitchMode [Ctrl('t'), F(2)] msg!("key-switch-mode"), msg!("bar-switch-mode");
        Palette [Ctrl('p'), Char(':')] msg!("key-palette"), msg!("bar-palette");
        ChooseTheme [Char('T')] msg!("key-theme");
        SwitchLanguage [Char('L')] msg!("key-language");
        SwitchOrientation [Char('O')] msg!("key-orientation");
        Suspend [Ctrl('z')] msg!("key-suspend");
        Help [Char('?'), F(1)] msg!("key-help"), msg!("bar-help");
        Quit [Char('q'), Ctrl('q'), Ctrl('c')] msg!("key-quit"), msg!("bar-quit");
    }
};

pub fn binding(action: Action) -> Option<&'static Binding> {
    BINDINGS.iter().find(|binding| binding.action == action)
}

/// The first of the `available` actions that is bound to `key`.
pub fn lookup(key: Key, available: &[Action]) -> Option<Action> {
    let key = key.as_shortcut();
    available
        .iter()
        .copied()
        .find(|&action| binding(action).is_some_and(|binding| binding.keys.contains(&key)))
}

/// The key to name in a sentence that tells the user what to press.
pub fn key_name(action: Action, capture: Capture) -> Text {
    binding(action)
        .and_then(|binding| binding.usable_key(capture))
        .map(|key| key.to_string())
        .unwrap_or_default()
        .into()
}
