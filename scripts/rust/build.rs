//! Build script: says whether this is the app's own build, and tracks the folders that are embedded.

fn main() {
    let is_wasm = std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32");
    println!("cargo::rustc-check-cfg=cfg(app)");
    if is_wasm && std::env::var_os("CARGO_FEATURE_APP").is_some() {
        println!("cargo::rustc-cfg=app");
    }
    println!("cargo::rerun-if-changed=static/exercises");
    println!("cargo::rerun-if-changed=static/lessons");
}
