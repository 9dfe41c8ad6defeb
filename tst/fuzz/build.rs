fn main() {
    for watched in ["questions.c", "input.h", "../c/check.h", "../../include"] {
        println!("cargo::rerun-if-changed={watched}");
    }
    cc::Build::new()
        .include("../../include")
        .file("questions.c")
        .compile("questions");
}
