mod checking;
mod guesses;
mod packs;
mod progress;
mod teaching;
