//! Waits for keys, signals and workers; handles all that has arrived; then draws once.

use std::io::{self, BufWriter};
use std::mem::ManuallyDrop;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use ratatui::Terminal;
use ratatui::backend::{Backend, CrosstermBackend};

use super::app::{App, Request, Start};
use super::screen::Setup;
use super::terminal::{self, Claim};
use super::worker::Waker;
use crate::i18n::{Text, msg};
use crate::notation::terms::io_problem;

/// Most jobs end within this time. Waiting for them saves a frame, which a slow link notices.
const QUICK_JOB: Duration = Duration::from_millis(4);

enum Event {
    Terminal(crossterm::event::Event),
    /// A worker has news.
    Wake,
    Interruption(Interruption),
}

enum Interruption {
    Request(Request),
    Signal(i32),
    /// The program was stopped and goes on; the screen is no longer as it was left.
    Continued,
}

pub fn run(start: Start, setup: Setup) -> Result<(), Text> {
    let (sender, events) = mpsc::channel();
    let wake = sender.clone();
    // Only a theme that the user named has colours under NO_COLOR, and then they are wanted.
    crossterm::style::force_color_output(true);
    let mut app = App::new(start, setup, &Waker::new(move || drop(wake.send(Event::Wake))))?;
    let ending = in_terminal(&mut app, sender, &events);
    app.close();
    if let Some(signal) =
        ending.map_err(|error| msg!("terminal-failed", problem = io_problem(&error)))?
    {
        // Die of the signal, so that the shell sees what happened.
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    }
    Ok(())
}

/// Returns the signal that ended the program, if one did.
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
        let _ = sender.send(Event::Interruption(Interruption::Request(Request::Quit)));
    })?;
    // Never dropped: its destructor would panic on reporting that a terminal that hung up has no cursor.
    let blank = || {
        Terminal::new(CrosstermBackend::new(BufWriter::with_capacity(1 << 16, io::stdout())))
            .map(ManuallyDrop::new)
    };
    let mut screen = blank()?;
    loop {
        match drive(app, &mut screen, events)? {
            Interruption::Request(Request::Quit) => return Ok(None),
            Interruption::Signal(signal) => return Ok(Some(signal)),
            Interruption::Request(Request::Copy(text)) => terminal::copy(&text)?,
            Interruption::Request(Request::Suspend) => {
                app.close();
                terminal::suspend()?;
                screen = blank()?;
            }
            Interruption::Continued => {
                terminal::reclaim()?;
                screen = blank()?;
            }
        }
    }
}

#[cfg(unix)]
fn forward_signals(sender: Sender<Event>) -> io::Result<()> {
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    let mut signals =
        signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGCONT])?;
    let event = |signal| {
        Event::Interruption(if signal == SIGCONT {
            Interruption::Continued
        } else {
            Interruption::Signal(signal)
        })
    };
    thread::Builder::new()
        .spawn(move || signals.forever().try_for_each(|signal| sender.send(event(signal))))?;
    Ok(())
}

#[cfg(not(unix))]
fn forward_signals(_: Sender<Event>) -> io::Result<()> {
    Ok(())
}

fn drive<B: Backend>(
    app: &mut App,
    terminal: &mut Terminal<B>,
    events: &Receiver<Event>,
) -> Result<Interruption, B::Error> {
    let (mut must_draw, mut is_slow) = (true, false);
    loop {
        app.update(Instant::now());
        if let Some(request) = app.take_request() {
            return Ok(Interruption::Request(request));
        }
        let grace = app
            .busy_since()
            .map(|since| since + QUICK_JOB)
            .filter(|&end| must_draw && !is_slow && end > Instant::now());
        if grace.is_none() {
            terminal.draw(|frame| app.draw(frame))?;
            // The job that takes the place of a slow one will be slow too.
            (must_draw, is_slow) = (false, app.busy_since().is_some());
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
                Event::Interruption(interruption) => {
                    // The keys that came just before a hang-up still count.
                    app.update(Instant::now());
                    return Ok(interruption);
                }
            }
            must_draw = true;
        }
    }
}
