//! The observer to which an algorithm reports its events.

use crate::model::{Budget, Halt, Limit};

pub struct Trace<E> {
    recording: Option<(Vec<E>, Budget)>,
}

impl<E> Trace<E> {
    /// Nobody is watching, so events are never even built.
    pub fn off() -> Self {
        Self { recording: None }
    }

    /// Runs `algorithm` and returns its result with everything that it reported.
    pub fn of<T>(
        budget: &Budget,
        algorithm: impl FnOnce(&mut Self) -> Result<T, Halt>,
    ) -> Result<(T, Vec<E>), Halt> {
        let mut trace = Self { recording: Some((Vec::new(), budget.clone())) };
        let result = algorithm(&mut trace)?;
        Ok((result, trace.recording.map(|(events, _)| events).unwrap_or_default()))
    }

    pub fn record(&mut self, event: impl FnOnce() -> E) -> Result<(), Halt> {
        if let Some((events, budget)) = &mut self.recording {
            budget.check(Limit::Steps, events.len() + 1)?;
            events.push(event());
        }
        Ok(())
    }
}
