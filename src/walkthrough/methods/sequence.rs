//! A method that consists of others, one after another.

use super::prelude::*;

pub struct Part {
    /// Put before the names of its stages.
    pub title: Text,
    /// Said before its first step.
    pub intro: Option<Text>,
    pub steps: Box<dyn Steps>,
}

/// Not empty.
pub struct Sequence(pub Vec<Part>);

impl Steps for Sequence {
    fn len(&self) -> usize {
        self.0.iter().map(|part| part.steps.len()).sum()
    }

    fn step(&self, mut index: usize) -> Step<'_> {
        let mut parts = self.0.as_slice();
        while parts.len() > 1 && index >= parts[0].steps.len() {
            index -= parts[0].steps.len();
            parts = &parts[1..];
        }
        let part = &parts[0];
        let mut step = part.steps.step(index);
        step.text.splice(..0, part.intro.clone().filter(|_| index == 0));
        if part.title != Text::default() {
            step.stage = Text::join([part.title.clone(), step.stage], ": ");
        }
        step.is_milestone |= index + 1 == part.steps.len();
        step
    }

    fn stage_starts(&self) -> Vec<usize> {
        let (mut starts, mut offset) = (Vec::new(), 0);
        for steps in self.0.iter().map(|part| &part.steps) {
            starts.extend(
                [0].into_iter()
                    .chain(steps.stage_starts())
                    .chain([steps.len() - 1])
                    .map(|start| offset + start),
            );
            offset += steps.len();
        }
        starts
    }

    fn outcome(&self) -> Outcome {
        self.0[self.0.len() - 1].steps.outcome()
    }
}
