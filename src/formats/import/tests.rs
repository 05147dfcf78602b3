//! A file that is read in tiny blocks, with its points on disk, gives what it gives in memory.

use super::{File, Request, read};
use crate::formats::text::FileError;
use crate::formats::{Allowance, Dataset};
use flate2::{Compression, write::GzEncoder};
use proptest::prelude::*;
use std::io::Write;
use std::path::Path;
use std::sync::atomic::Ordering;

fn allowance(file_bytes: usize, points: usize) -> Allowance {
    Allowance { folder: std::env::temp_dir().into(), file_bytes, points, progress: <_>::default() }
}

fn within(path: &Path, request: &Request, allowance: &Allowance) -> Result<Dataset, FileError> {
    read(File::open_within(Some(path), None, allowance)?, request, &mut Vec::new())
}

/// All that does not depend on where the points are.
fn summary(mut data: Dataset) -> String {
    if let Some(overflow) = data.overflow.take() {
        let lists = &mut data.lists;
        assert!(lists.points.is_empty() && lists.point_attributes.values.is_empty());
        lists.points = overflow.points.to_vec().unwrap();
        lists.point_attributes.width = overflow.width;
        lists.point_attributes.values = overflow.attributes.to_vec().unwrap();
        lists.point_markers.extend(overflow.markers.to_vec().unwrap());
    }
    format!("{:?}", (data.lists, data.height, data.sources, data.notes, data.warnings))
}

/// Tells whether the file is sound.
fn compare(path: &Path, request: &Request) -> bool {
    let whole = File::open(Some(path), None).and_then(|it| read(it, request, &mut Vec::new()));
    for bytes in [5, 64] {
        let in_blocks = within(path, request, &allowance(bytes, usize::MAX));
        assert_eq!(format!("{in_blocks:?}"), format!("{whole:?}"), "{path:?}");
    }
    let Ok(whole) = whole else { return false };
    let count = whole.points().len();
    let lacks_z = whole.height.is_some() && (0..count).any(|at| whole.z(at).is_none());
    if whole.lines.is_empty() && whole.polygons.is_empty() && !whole.is_outline && count > 2 {
        let allowance = allowance(200, 2);
        match within(path, request, &allowance) {
            Err(error) => assert!(lacks_z && error.fault.cause.contains("--no-z"), "{error}"),
            Ok(data) => {
                assert!(!lacks_z);
                assert_eq!(allowance.progress.load(Ordering::Relaxed), count as u64);
                assert_eq!(summary(data), summary(whole), "{path:?}");
            }
        }
    }
    true
}

fn with_file<T>(bytes: impl AsRef<[u8]>, test: impl FnOnce(&Path) -> T) -> T {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("in"), bytes).unwrap();
    test(&folder.path().join("in"))
}

fn compare_bytes(bytes: impl AsRef<[u8]>) -> bool {
    with_file(bytes, |path| compare(path, &Request::default()))
}

fn rows(count: usize, row: impl Fn(usize) -> String) -> String {
    (1..=count).map(row).collect()
}

fn feature(number: usize) -> String {
    let geometry = format!(r#""geometry":{{"type":"Point","coordinates":[{number},-1.5]}}"#);
    format!(r#"{{"type":"Feature","properties":{{"é":"a,b","z":{number}}},{geometry}}}"#)
}

fn texts() -> [String; 9] {
    let features = Vec::from_iter((1..5).map(feature)).join(",\n");
    [
        "Höhe 𝛼\nx;y;z;n\n".to_owned()
            + &rows(230, |at| format!("{at};7;{at};\"a\nb\"\n"))
            + "1,5;2;3\n",
        "WKT,elev\n".to_owned() + &rows(230, |at| format!("\"POINT ({at}\n2)\",{at}\n")),
        "Lake 24\n\n9 2 2 1\n".to_owned() + &rows(9, |at| format!("{at} 1.5 {at} 3 4 {at}\n#\n")),
        rows(5, |at| format!("v {at} 2 3 # é\nf 1 2 3\nl 1 2\n")),
        "OFF\n5 1 0\n".to_owned() + &rows(6, |at| format!("3 {at} 1 2\n")),
        "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n-9999\n4\n".into(),
        rows(5, |at| format!("MULTIPOINT (\n{at} 1,\n2 3\n), POINT EMPTY\n")),
        format!(r#"{{"a":[1,2],"features":[{features}],"b":[3,4]}} {}"#, feature(5)),
        rows(4, |at| format!("{}\n", feature(at))),
    ]
}

#[test]
fn the_sample_files() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/commands/files");
    let mut request = Request::default();
    for no_z in [false, true] {
        request.table.no_z = no_z;
        let files = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
        assert!(files.filter(|path| compare(path, &request)).count() > 20);
    }
}

#[test]
fn text_in_every_encoding() {
    for text in texts() {
        let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
        packer.write_all(text.as_bytes()).unwrap();
        for bytes in [
            packer.finish().unwrap(),
            format!("\u{feff}{}\x1a\x1a", text.replace('\n', "\r\n")).into(),
            text.replace('\n', "\r").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            encoding_rs::WINDOWS_1252.encode(&text).0.into(),
        ] {
            assert!(compare_bytes(bytes), "{text}");
        }
    }
    assert!(compare_bytes(rows(4, |at| format!("\x1e{}\n", feature(at)))));
}

#[test]
fn text_that_is_cut_short_or_spoilt() {
    for text in texts() {
        for end in (text.len() - 40..text.len()).step_by(7) {
            let (before, after) = text.as_bytes().split_at(end);
            compare_bytes(before);
            compare_bytes([before, b"?", after].concat());
        }
    }
    assert!(!compare_bytes("1 2\r\n".repeat(20_000) + "\x01"));
}

#[test]
fn ply_of_several_batches() {
    let header = |format| {
        let properties = "property uchar x\nproperty uchar y\nproperty uchar z";
        format!(
            "ply\nformat {format} 1.0\ncomment é\nelement vertex 5000\n{properties}\nend_header\n"
        )
    };
    let text = header("ascii") + &rows(5000, |at| format!("{} 2 3\n", at % 200));
    let binary = header("binary_big_endian") + &rows(5000, |at| format!("{:03}", at % 999));
    for file in [text, binary] {
        assert!(compare_bytes(&file));
        let cut = &file[..file.len() - 6];
        let error = with_file(cut, |path| within(path, &<_>::default(), &allowance(64, 9)));
        assert!(error.unwrap_err().fault.cause.contains("(expected 5000, got 499"));
    }
}

#[test]
fn las_and_laz() {
    for is_compressed in [false, true] {
        let mut header = las::Builder::from((1, 4));
        header.point_format.is_compressed = is_compressed;
        let stream = std::io::Cursor::new(Vec::new());
        let mut writer = las::Writer::new(stream, header.into_header().unwrap()).unwrap();
        for x in (0..50).map(f64::from) {
            writer.write_point(las::Point { x, y: x * x, z: -x, ..<_>::default() }).unwrap();
        }
        assert!(compare_bytes(writer.into_inner().unwrap().into_inner()));
    }
}

#[test]
fn a_shapefile_with_and_without_its_index() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("in.shp");
    let table = dbase::TableWriterBuilder::new().add_numeric_field("z".try_into().unwrap(), 9, 2);
    let mut writer = shapefile::Writer::from_path(&path, table).unwrap();
    for x in (0..30).map(f64::from) {
        let mut record = dbase::Record::default();
        record.insert("z".into(), dbase::FieldValue::Numeric(Some(x)));
        writer.write_shape_and_record(&shapefile::Point::new(x, 1.0), &record).unwrap();
    }
    drop(writer);
    assert!(compare(&path, &Request::default()));
    std::fs::remove_file(path.with_extension("shx")).unwrap();
    assert!(compare(&path, &Request::default()));
}

#[test]
fn what_cannot_go_to_disk_is_refused() {
    let outcome = |text: String, allowance: &Allowance| {
        with_file(text, |path| within(path, &<_>::default(), allowance))
    };
    let (points, line, small) =
        ("POINT (1 2)\n".repeat(5), "LINESTRING (0 0,1 1)\n", allowance(999, 3));
    let no_folder =
        Allowance { folder: Path::new("no such folder").into(), ..allowance(1 << 20, 3) };
    for (text, allowance, cause) in [
        (points.clone() + line, &small, "feature 6 is a line"),
        (points.clone() + "POINT Z (1 2 3)", &small, "point 1 has no z"),
        (points.clone() + "POINT (1e999 2)", &small, "point 6 is not finite"),
        ("1 2\n".repeat(5000), &no_folder, "temporary file in no such folder"),
    ] {
        let error = outcome(text, allowance).unwrap_err();
        assert!(error.fault.cause.contains(cause), "{error}");
    }
    assert!(outcome(line.to_owned() + &points, &small).unwrap().overflow.is_none());
    assert!(outcome(points, &allowance(9, 5)).unwrap().overflow.is_none());
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(150))]

    #[test]
    fn tables_with_odd_quotes_and_line_ends(
        start in "([0-9]{1,3},[0-9]\n|[,\"#\r\né]|x,y\n){0,6}",
        count in prop_oneof![0..3usize, 198..204usize],
        end in "([0-9],[0-9](,\"[a\r\n]{0,9}(\"\")?\")?(\r|\n|\r\n)|[,;\"#> \r\n]){0,12}",
        skip_lines in prop::option::of(0..5usize),
        skip_bad_rows: bool,
    ) {
        let mut request = Request::default();
        (request.table.skip_lines, request.table.skip_bad_rows) = (skip_lines, skip_bad_rows);
        with_file(start + &"1.5,2\n".repeat(count) + &end, |path| compare(path, &request));
    }
}
