//! Cargo does not see into `include_dir!`, so it is told which folders are embedded.

fn main() {
    for folder in ["exercises", "themes", "src/i18n"] {
        println!("cargo::rerun-if-changed={folder}");
    }
}
