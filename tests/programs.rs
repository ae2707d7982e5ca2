//! Compiles and runs all six kinds of recogniser. It needs `cc`, `python3` and `rustc`.

use std::path::Path;

use assert_cmd::Command;
use serde_json::Value;

/// Languages, each with words whose outcomes are known from the definition.
const LANGUAGES: &[(&str, &[(&str, &str)])] = &[
    (
        "a(a|b)*b(b|c)*c",
        &[
            ("abc", "accept"),
            ("ab", "reject"),
            ("", "reject"),
            ("cc", "reject"),
            ("ccx", "foreign"),
            ("abc\r", "accept"),
        ],
    ),
    ("ε", &[("", "accept"), ("a", "foreign")]),
    ("a∅", &[("", "reject"), ("a", "reject")]),
    (
        r#"{"alphabet": ["\"", "\\", "я", "'", "?", "%", "@"], "states": ["*/ x", "\\", "\"я\"\n??/", "@START@"], "initial": ["\\"], "accepting": ["*/ x"],
            "transitions": [["\\", "\"", "\"я\"\n??/"], ["\"я\"\n??/", "\\", "@START@"], ["@START@", "я", "*/ x"], ["*/ x", "'", "*/ x"], ["*/ x", "?", "\\"]]}"#,
        &[("\"\\я''", "accept"), ("\"\\", "reject"), ("\"\\ю", "foreign")],
    ),
    (
        r#"("coin" ("push" | "*/" | "??/" | "co"))*"#,
        &[
            ("coin  push coin */", "accept"),
            ("coin", "reject"),
            ("coinpush", "foreign"),
            ("", "accept"),
        ],
    ),
];

fn stdout(command: &mut Command) -> String {
    String::from_utf8(command.assert().success().get_output().stdout.clone()).unwrap()
}

fn kleene(arguments: &[&str]) -> String {
    stdout(Command::new(env!("CARGO_BIN_EXE_kleene")).args(arguments))
}

fn generated_tests(language: &str, cover: &str) -> Vec<(String, String)> {
    let tests: Vec<Value> =
        serde_json::from_str(&kleene(&["tests", language, "--cover", cover, "--json"])).unwrap();
    let gap = if language.contains("coin") { " " } else { "" };
    let spell = |word: &Value| {
        word.as_array()
            .unwrap()
            .iter()
            .map(|symbol| symbol.as_str().unwrap())
            .collect::<Vec<_>>()
            .join(gap)
    };
    tests
        .iter()
        .map(|test| (spell(&test["word"]), test["outcome"].as_str().unwrap().to_owned()))
        .collect()
}

fn check(tongue: &str, extension: &str, build: impl Fn(&Path, &Path) -> Command) {
    let folder = tempfile::tempdir().unwrap();
    let (source, binary) =
        (folder.path().join(format!("recogniser.{extension}")), folder.path().join("recogniser"));
    for ((language, known), style) in itertools::iproduct!(LANGUAGES, ["branches", "table"]) {
        let mut tests =
            [generated_tests(language, "transitions"), generated_tests(language, "states")]
                .concat();
        tests.extend(known.iter().map(|(word, outcome)| (word.to_string(), outcome.to_string())));
        tests.push(("b".repeat(100_000) + "§", "foreign".into()));
        std::fs::write(
            &source,
            kleene(&["code", language, "--language", tongue, "--style", style]),
        )
        .unwrap();
        let (words, outcomes): (Vec<_>, Vec<_>) = tests.into_iter().unzip();
        let printed = stdout(build(&source, &binary).write_stdin(words.join("\n")));
        assert_eq!(printed.lines().collect::<Vec<_>>(), outcomes, "{tongue}, {style}: {language}");
    }
}

#[test]
fn c_programs_compile_without_warnings_and_pass_their_tests() {
    check("c", "c", |source, binary| {
        Command::new("cc")
            .args(["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "-o"])
            .args([binary, source])
            .assert()
            .success();
        Command::new(binary)
    });
}

#[test]
fn python_programs_pass_their_tests() {
    check("python", "py", |source, _| {
        let mut command = Command::new("python3");
        command.args(["-W", "error"]).arg(source);
        command
    });
}

#[test]
fn rust_programs_compile_without_warnings_and_pass_their_tests() {
    check("rust", "rs", |source, binary| {
        Command::new("rustc")
            .args(["-D", "warnings", "-o"])
            .args([binary, source])
            .assert()
            .success();
        Command::new(binary)
    });
}
