//! Timing whole processes, and the random automata that they are given.

use std::path::Path;
use std::process::{Command, Output};
use std::time::{Duration, Instant};

use itertools::Itertools;

pub const KLEENE: &str = env!("CARGO_BIN_EXE_kleene");

pub fn timed(folder: &Path, command: &[&str]) -> (Duration, Output) {
    let start = Instant::now();
    let output = Command::new(command[0])
        .args(&command[1..])
        .current_dir(folder)
        .env("LC_ALL", "C.UTF-8")
        .output();
    (start.elapsed(), output.unwrap_or_else(|error| panic!("cannot run {}: {error}", command[0])))
}

pub fn peak_megabytes(folder: &Path, command: &[&str]) -> f64 {
    let (_, output) = timed(folder, &[&["time", "-f", "%M"], command].concat());
    String::from_utf8_lossy(&output.stderr)
        .lines()
        .last()
        .and_then(|line| line.parse::<f64>().ok())
        .expect("GNU time")
        / 1024.0
}

/// All of them since the boot, and those that a virtual machine lost to its neighbours.
pub fn processor_ticks() -> [f64; 2] {
    let stat = std::fs::read_to_string("/proc/stat").unwrap();
    let ticks = stat
        .split_whitespace()
        .skip(1)
        .take(8)
        .map(|field| field.parse::<f64>().unwrap())
        .collect_vec();
    [ticks.iter().sum(), ticks[7]]
}

/// In milliseconds.
pub fn percentile(times: &[Duration], percent: usize) -> f64 {
    times.iter().sorted().nth((times.len() * percent).div_ceil(100) - 1).unwrap().as_secs_f64()
        * 1e3
}

/// For each state: whether it accepts, and its target on each symbol. State 0 is initial.
#[derive(Clone)]
pub struct Table(pub Vec<(bool, Vec<usize>)>);

impl Table {
    /// The reachable part of a uniformly random DFA, numbered in the order that the states were drawn.
    pub fn random(states: usize, symbols: usize, rng: &mut fastrand::Rng) -> Self {
        let all = (0..states)
            .map(|_| (rng.bool(), (0..symbols).map(|_| rng.usize(..states)).collect_vec()))
            .collect_vec();
        let (mut is_reached, mut pending) = (vec![false; states], vec![0]);
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut is_reached[state], true) {
                pending.extend(&all[state].1);
            }
        }
        Self(all)
            .renumbered(&is_reached.into_iter().positions(|is_reached| is_reached).collect_vec())
    }

    /// A random DFA with exactly this many states, all reachable.
    pub fn connected(states: usize, symbols: usize, rng: &mut fastrand::Rng) -> Self {
        std::iter::repeat_with(|| Self::random(states, symbols, rng))
            .find(|table| table.0.len() == states)
            .unwrap()
    }

    pub fn renumbered(&self, order: &[usize]) -> Self {
        let mut ids = vec![0; self.0.len()];
        order.iter().enumerate().for_each(|(id, &state)| ids[state] = id);
        Self(
            order
                .iter()
                .map(|&state| {
                    (self.0[state].0, self.0[state].1.iter().map(|&to| ids[to]).collect())
                })
                .collect(),
        )
    }

    pub fn to_att(&self) -> String {
        let arcs = self.0.iter().enumerate().flat_map(|(from, (_, row))| {
            row.iter()
                .zip('a'..)
                .map(move |(to, symbol)| format!("{from}\t{to}\t{symbol}\t{symbol}\n"))
        });
        arcs.chain(self.0.iter().positions(|state| state.0).map(|state| format!("{state}\n")))
            .collect()
    }

    /// One wrong transition.
    pub fn damaged(mut self, rng: &mut fastrand::Rng) -> Self {
        let (states, symbols) = (self.0.len(), self.0[0].1.len());
        let cell = &mut self.0[rng.usize(..states)].1[rng.usize(..symbols)];
        *cell = (*cell + rng.usize(1..states)) % states;
        self
    }
}
