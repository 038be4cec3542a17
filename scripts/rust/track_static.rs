//! Build script: the compiler does not notice when a folder that it embeds changes.

fn main() {
    println!("cargo::rerun-if-changed=static/exercises");
    println!("cargo::rerun-if-changed=static/lessons");
}
