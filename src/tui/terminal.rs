//! Taking over the terminal, and giving it back however the program ends.

use std::io;

use crossterm::clipboard::CopyToClipboard;
use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{
    Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode, enable_raw_mode,
};
use crossterm::{cursor, execute, style};

/// The terminal is ours while this lives.
pub struct Claim(());

impl Claim {
    pub fn new() -> io::Result<Self> {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            restore();
            report(panic);
            // Should a worker panic, the interface must not go on drawing over the report.
            std::process::exit(101);
        }));
        let claim = Self(());
        enter()?;
        Ok(claim)
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        restore();
    }
}

/// Clicks and the wheel only. Reports of every movement would flood a slow link.
const MOUSE_ON: &str = "\x1b[?1000h\x1b[?1006h";
const MOUSE_OFF: &str = "\x1b[?1006l\x1b[?1000l";

fn enter() -> io::Result<()> {
    enable_raw_mode()?;
    execute!(
        io::stdout(),
        EnterAlternateScreen,
        Clear(ClearType::All),
        EnableBracketedPaste,
        style::Print(MOUSE_ON)
    )
}

/// After a stop, during which the shell has set the terminal its own way.
pub fn reclaim() -> io::Result<()> {
    disable_raw_mode()?;
    enter()
}

/// Returns when the shell brings the program back. Where there is no shell, the signal is ignored.
pub fn suspend() -> io::Result<()> {
    restore();
    #[cfg(unix)]
    signal_hook::low_level::raise(signal_hook::consts::SIGTSTP)?;
    enter()
}

/// By OSC 52, which reaches the clipboard of the machine that the user sits at.
pub fn copy(text: &str) -> io::Result<()> {
    execute!(io::stdout(), CopyToClipboard::to_clipboard_from(text))
}

/// Errors are ignored: after a hang-up there is no terminal to restore.
fn restore() {
    let _ = execute!(
        io::stdout(),
        style::Print(MOUSE_OFF),
        DisableBracketedPaste,
        style::ResetColor,
        LeaveAlternateScreen,
        cursor::Show
    );
    let _ = disable_raw_mode();
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    const CHILD: &str = "KLEENE_TEST_PANICKING_CHILD";

    /// The test runs itself in a pseudo-terminal, where it takes the terminal and panics on a worker.
    #[test]
    fn a_panic_restores_the_terminal_before_its_report() {
        if std::env::var_os(CHILD).is_some() {
            let _claim = super::Claim::new().unwrap();
            let _ = std::thread::spawn(|| panic!("deliberate fault")).join();
        }
        let pty = native_pty_system().openpty(PtySize::default()).unwrap();
        let before = pty.master.get_termios().unwrap();
        let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["a_panic_restores_the_terminal", "--nocapture"]);
        command.env(CHILD, "1");
        let mut child = pty.slave.spawn_command(command).unwrap();
        drop(pty.slave);
        let mut output = Vec::new();
        let _ = pty.master.try_clone_reader().unwrap().read_to_end(&mut output);

        assert_eq!(child.wait().unwrap().exit_code(), 101);
        assert_eq!(pty.master.get_termios().unwrap().local_flags, before.local_flags);
        let output = String::from_utf8_lossy(&output);
        let place =
            |text: &str| output.find(text).unwrap_or_else(|| panic!("no {text:?} in {output:?}"));
        assert!(place("\x1b[?1049h") < place("\x1b[?1049l"));
        assert!(place("\x1b[?1049l") < place("deliberate fault"));
    }
}
