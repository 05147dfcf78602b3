//! The committed header is the one that the source generates.

#[test]
fn the_committed_header_is_current() {
    let generated = include_str!(concat!(env!("OUT_DIR"), "/delhier.h"));
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/include/delhier.h");
    if std::env::var_os("DELHIER_UPDATE_HEADER").is_some() {
        std::fs::write(path, generated).unwrap();
    }
    let committed = std::fs::read_to_string(path).unwrap();
    assert!(committed == generated, "run `DELHIER_UPDATE_HEADER=1 cargo test header`");
}
