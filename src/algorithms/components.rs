//! The strongly connected components of a directed graph.

/// For each node, the number of its component. An edge never leads to a higher number.
pub fn components(successors: &[Vec<usize>]) -> Vec<usize> {
    let mut predecessors = vec![Vec::new(); successors.len()];
    for (from, targets) in successors.iter().enumerate() {
        targets.iter().for_each(|&to| predecessors[to].push(from));
    }
    // Kosaraju's two passes, the first over the reversed graph.
    let (mut seen, mut finished) = (vec![false; successors.len()], Vec::new());
    let mut pending: Vec<(usize, bool)> = (0..successors.len()).map(|node| (node, false)).collect();
    while let Some((node, is_finished)) = pending.pop() {
        if is_finished {
            finished.push(node);
        } else if !std::mem::replace(&mut seen[node], true) {
            pending.push((node, true));
            pending.extend(predecessors[node].iter().map(|&next| (next, false)));
        }
    }
    let mut numbers = vec![None; successors.len()];
    for (number, root) in finished.into_iter().rev().enumerate() {
        let mut pending = vec![root];
        while let Some(node) = pending.pop() {
            if numbers[node].is_none() {
                numbers[node] = Some(number);
                pending.extend(&successors[node]);
            }
        }
    }
    numbers.into_iter().flatten().collect()
}
