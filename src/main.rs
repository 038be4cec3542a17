//! Links the library into a wasm file, which starts at `ui::start`.

use queuelab as _;

fn main() {
    #[cfg(not(target_arch = "wasm32"))]
    eprintln!("Queuelab runs in a browser. Start it with scripts/serve.");
}
