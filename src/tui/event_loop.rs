//! Waits for keys, signals and workers; handles all that has arrived; then draws once.

use std::io::{self, BufWriter};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use ratatui::Terminal;
use ratatui::backend::{Backend, CrosstermBackend};

use super::app::{App, Start};
use super::screen::Setup;
use super::terminal::Claim;
use super::worker::Waker;
use crate::i18n::{Text, msg};
use crate::notation::terms::io_problem;

/// Most jobs end within this time. Waiting for them saves a frame, which a slow link notices.
const QUICK_JOB: Duration = Duration::from_millis(4);

enum Event {
    Terminal(crossterm::event::Event),
    /// A worker has news.
    Wake,
    Signal(i32),
    /// The terminal can no longer be read.
    Closed,
}

pub fn run(start: Start, setup: Setup) -> Result<(), Text> {
    let (sender, events) = mpsc::channel();
    let wake = sender.clone();
    let mut app = App::new(start, setup, &Waker::new(move || drop(wake.send(Event::Wake))))?;
    let signal = in_terminal(&mut app, sender, &events)
        .map_err(|error| msg!("terminal-failed", problem = io_problem(&error)))?;
    if let Some(signal) = signal {
        // Die of the signal, so that the shell sees what happened.
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    }
    Ok(())
}

fn in_terminal(
    app: &mut App,
    sender: Sender<Event>,
    events: &Receiver<Event>,
) -> io::Result<Option<i32>> {
    forward_signals(sender.clone())?;
    let _claim = Claim::new()?;
    thread::Builder::new().spawn(move || {
        while crossterm::event::read()
            .is_ok_and(|event| sender.send(Event::Terminal(event)).is_ok())
        {}
        let _ = sender.send(Event::Closed);
    })?;
    // Never dropped: its destructor would panic on reporting that a terminal that hung up has no cursor.
    let backend = CrosstermBackend::new(BufWriter::with_capacity(1 << 16, io::stdout()));
    let mut terminal = std::mem::ManuallyDrop::new(Terminal::new(backend)?);
    drive(app, &mut terminal, events)
}

#[cfg(unix)]
fn forward_signals(sender: Sender<Event>) -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    let mut signals = signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM])?;
    thread::Builder::new().spawn(move || {
        signals.forever().try_for_each(|signal| sender.send(Event::Signal(signal)))
    })?;
    Ok(())
}

#[cfg(not(unix))]
fn forward_signals(_: Sender<Event>) -> io::Result<()> {
    Ok(())
}

/// Returns the signal that ended the program, if one did.
fn drive<B: Backend>(
    app: &mut App,
    terminal: &mut Terminal<B>,
    events: &Receiver<Event>,
) -> Result<Option<i32>, B::Error> {
    let mut must_draw = true;
    loop {
        app.update(Instant::now());
        if app.has_quit() {
            return Ok(None);
        }
        let grace = app
            .busy_since()
            .map(|since| since + QUICK_JOB)
            .filter(|&end| must_draw && end > Instant::now());
        if grace.is_none() {
            terminal.draw(|frame| app.draw(frame))?;
            must_draw = false;
        }
        let first = match grace.or_else(|| app.deadline(Instant::now())) {
            Some(deadline) => {
                events.recv_timeout(deadline.saturating_duration_since(Instant::now()))
            }
            None => events.recv().map_err(|_| RecvTimeoutError::Disconnected),
        };
        for event in first.into_iter().chain(events.try_iter()) {
            match event {
                Event::Terminal(event) => app.receive(event),
                Event::Wake => {}
                Event::Signal(signal) => return Ok(Some(signal)),
                Event::Closed => return Ok(None),
            }
            must_draw = true;
        }
    }
}
