//! Determinisation, minimisation and equivalence, beside foma on the same files.

use std::fs;
use std::path::Path;

use itertools::Itertools;

use crate::measure::{KLEENE, Table, peak_megabytes, percentile, timed};

const RUNS: usize = 9;

/// The NFA of `(a|b)*a(a|b)^k`.
fn shift_register(k: usize) -> String {
    let rest = (1..=k)
        .cartesian_product(['a', 'b'])
        .map(|(from, symbol)| format!("{from}\t{}\t{symbol}\t{symbol}\n", from + 1));
    format!("0\t0\ta\ta\n0\t0\tb\tb\n0\t1\ta\ta\n{}{}\n", rest.format(""), k + 1)
}

fn chain(states: usize) -> String {
    format!(
        "{}{}\n",
        (1..states).map(|to| format!("{}\t{to}\ta\ta\n", to - 1)).format(""),
        states - 1
    )
}

/// Prints a row, and returns kleene's time and memory. The two take turns, so that noise hits both.
fn compare(
    folder: &Path,
    work: &str,
    commands: [&[&str]; 2],
    agree: impl Fn(&str, &str) -> bool,
) -> [f64; 2] {
    let runs = (0..RUNS).map(|_| commands.map(|command| timed(folder, command))).collect_vec();
    let [ours, theirs] =
        runs[0].each_ref().map(|(_, output)| String::from_utf8_lossy(&output.stdout));
    assert!(agree(&ours, &theirs), "{work}: the results differ:\n{ours}{theirs}");
    let times =
        [0, 1].map(|side| percentile(&runs.iter().map(|run| run[side].0).collect_vec(), 50));
    let memory = commands.map(|command| peak_megabytes(folder, command));
    println!(
        "| {work} | {:.0} ms | {:.0} ms | {:.2} | {:.0} MB | {:.0} MB |",
        times[0],
        times[1],
        times[0] / times[1],
        memory[0],
        memory[1]
    );
    [times[0], memory[0]]
}

fn minimise(folder: &Path, work: &str, att: &str) -> [f64; 2] {
    fs::write(folder.join("f.att"), att).unwrap();
    let commands: [&[&str]; 2] = [
        &[KLEENE, "convert", "f.att", "--to", "minimal", "--format", "summary"],
        &["foma", "-e", "read att f.att", "-e", "minimize net", "-s"],
    ];
    let same_size = |ours: &str, theirs: &str| {
        ours.split([':', ','])
            .nth(1)
            .is_some_and(|states| theirs.lines().last().is_some_and(|line| line.contains(states)))
    };
    compare(folder, work, commands, same_size)
}

fn equivalence(folder: &Path, states: usize, rng: &mut fastrand::Rng) -> [f64; 2] {
    // Four states in five are reachable.
    let first = Table::random(states * 5 / 4, 2, rng);
    let mut order = (0..first.0.len()).collect_vec();
    rng.shuffle(&mut order[1..]);
    fs::write(folder.join("a.att"), first.to_att()).unwrap();
    fs::write(folder.join("b.att"), first.renumbered(&order).to_att()).unwrap();
    let commands: [&[&str]; 2] = [
        &[KLEENE, "equiv", "a.att", "b.att"],
        &["foma", "-e", "read att a.att", "-e", "read att b.att", "-e", "test equivalent", "-s"],
    ];
    compare(
        folder,
        &format!("Equivalence of two DFAs of {} states", order.len()),
        commands,
        |ours, theirs| ours.starts_with("Equivalent") && theirs.contains("1 (1 = TRUE"),
    )
}

pub fn run() {
    let (folder, rng) = (tempfile::tempdir().unwrap(), &mut fastrand::Rng::with_seed(1));
    let folder = folder.path();
    println!("| Work | kleene | foma | Ratio | kleene | foma |\n|---|---|---|---|---|---|");
    minimise(folder, "The NFA of `(a\\|b)*a(a\\|b)^17` to its minimal DFA", &shift_register(17));
    let sizes = [100_000, 1_000_000];
    let random = sizes.map(|states| Table::random(states, 2, rng)).map(|table| {
        minimise(
            folder,
            &format!("Minimise a random DFA of {} states", table.0.len()),
            &table.to_att(),
        )
    });
    let chains = sizes.map(|states| {
        minimise(folder, &format!("Minimise a chain of {states} states"), &chain(states))
    });
    let pairs = sizes.map(|states| equivalence(folder, states, rng));
    println!("\n| Ten times the input | Time | Memory |\n|---|---|---|");
    for (work, [small, large]) in
        [("Random DFA", random), ("Chain", chains), ("Equivalence", pairs)]
    {
        println!("| {work} | × {:.1} | × {:.1} |", large[0] / small[0], large[1] / small[1]);
    }
}
