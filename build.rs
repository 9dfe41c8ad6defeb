//! Generates the C header from `src/ffi` into `OUT_DIR`.
//!
//! A test compares it with the committed `include/twistconj.h`. `make header` refreshes that one,
//! by naming it in `TWISTCONJ_WRITE_HEADER`.

use std::{env, error::Error, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src/ffi");
    println!("cargo::rerun-if-env-changed=TWISTCONJ_WRITE_HEADER");
    let header = cbindgen::Builder::new()
        .with_config(cbindgen::Config::from_file("src/ffi/cbindgen.toml")?)
        .with_src("src/ffi/mod.rs")
        .generate()?;
    header.write_to_file(Path::new(&env::var("OUT_DIR")?).join("twistconj.h"));
    if let Some(path) = env::var_os("TWISTCONJ_WRITE_HEADER") {
        header.write_to_file(path);
    }
    Ok(())
}
