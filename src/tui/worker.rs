//! Work off the interface's thread. A new job cancels the one before it.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::thread;
use std::time::Instant;

use crate::model::Budget;

/// Room for the deepest regex that the limits allow. Untouched pages cost no memory.
const STACK_BYTES: usize = 16 << 20;

/// Tells the event loop to look at the workers.
#[derive(Clone)]
pub struct Waker(Arc<dyn Fn() + Send + Sync>);

impl Waker {
    pub fn new(wake: impl Fn() + Send + Sync + 'static) -> Self {
        Self(Arc::new(wake))
    }
}

/// Lets keys go first, the neighbours' too. Only on Linux is a priority the thread's own.
fn give_way() {
    #[cfg(target_os = "linux")]
    let _ = rustix::process::nice(10);
}

struct Running<T> {
    updates: Receiver<T>,
    budget: Budget,
    since: Instant,
}

impl<T> Drop for Running<T> {
    fn drop(&mut self) {
        self.budget.cancel();
    }
}

pub struct Worker<T> {
    waker: Waker,
    max_states: usize,
    running: Option<Running<T>>,
}

impl<T: Send + 'static> Worker<T> {
    pub fn new(waker: &Waker, max_states: usize) -> Self {
        Self { waker: waker.clone(), max_states, running: None }
    }

    /// The job reports through its second argument, as often as it likes.
    pub fn start(&mut self, job: impl FnOnce(&Budget, &dyn Fn(T)) + Send + 'static) {
        let (sender, updates) = mpsc::channel();
        let budget = Budget::new(self.max_states);
        self.running = Some(Running { updates, budget: budget.clone(), since: Instant::now() });
        let Waker(wake) = self.waker.clone();
        let work = Arc::new(std::sync::Mutex::new(Some(move || {
            job(&budget, &|update| {
                let _ = sender.send(update);
                wake();
            });
            drop(sender);
            wake();
        })));
        let run = move || work.lock().ok().and_then(|mut work| work.take()).map(|work| work());
        let politely = {
            let run = run.clone();
            move || {
                give_way();
                run()
            }
        };
        // A lab's limit on processes can refuse a thread. Slow is then better than stuck.
        if thread::Builder::new().stack_size(STACK_BYTES).spawn(politely).is_err() {
            run();
        }
    }

    pub fn cancel(&mut self) {
        self.running = None;
    }

    pub fn next_update(&mut self) -> Option<T> {
        let update = self.running.as_ref()?.updates.try_recv();
        if matches!(update, Err(TryRecvError::Disconnected)) {
            self.running = None;
        }
        update.ok()
    }

    pub fn activity(&self) -> Option<Activity> {
        self.running
            .as_ref()
            .map(|running| Activity { since: running.since, states: running.budget.states_built() })
    }
}

/// A job that has not finished.
#[derive(Clone, Copy)]
pub struct Activity {
    pub since: Instant,
    pub states: usize,
}
