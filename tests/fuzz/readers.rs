//! Each file reader, from bytes on. It must give whole, finite lists, or a fault within the file.

use crate::switches::check_call;
use delhier::formats::Dataset;
use delhier::formats::import::{self, File, Request};
use delhier::formats::table::{Column, DecimalMark, Delimiter, Settings, read_table};
use delhier::formats::text::{Fault, Input};
use delhier::formats::triangle::{Loader, Parts, Regions, has_vertex_list};
use delhier::legacy::qdelaunay;
use delhier::legacy::triangle::Switches;

pub const TABLES: &[&str] = &[
    "\0Survey, 2024\n\nname,x,y,z\n\"a \"\"b\"\"\",1.5,2,3\nc,1e3,\"1,250.5\",-4\ntotal,,,\n",
    "\0\u{feff}sep=;\r\nEasting (m);Northing (m)\r\n1,5;2,25\r\n\u{2212}3;1.000,5\r\n",
    "\x01# scan\n1.0D+00\t2 3 255\n004 5 6 0\n7 8 nan 1\n",
    "\0stop_id,stopLat,stopLng,Höhe\n5s,9s,9s,3s\n> a\n1,44°17'2.5\"N,W 93 11,4\n#2,1.5N,2.5E,\n",
    "\0\"lat_d\" \"lat_m\" NS lon_d lon_m EW\n\"1\" 4 30 S 7 15 W\n\"2\" 5 0 N 8 1 E text\n",
    "\x000,1,2\n1,2.5,3\n2,4.5,1\n3,1.5,7\n4,0.5,2\n",
];
pub const GRIDS: &[&str] = &[
    "\0ncols 3\nnrows 2\nxllcorner 5\nyllcenter -1e3\ncellsize 0,5\nNODATA_value -9\n1 2 -9\n4\nnan 6\n",
];
pub const MESHES: &[&str] = &[
    "\0# a\nmtllib a\nv 0 0 1\nvn 0 0 1\nv 1 0\nv 0 1 2 1\nf 1 2 3\nl 1 2\n",
    "\0COFF\n3 1 0\n0 0 1 9\n1 0 2 9 # b\n0 1 3 9\n3 0 1 2\n",
    "\0ply\nformat ascii 1.0\nelement vertex 2\nproperty float x\nproperty int y\nend_header\n1 2\n3 4\n",
];
pub const FEATURES: &[&str] = &[
    "\0SRID=1;POINT(1 2 3)\nPOINT EMPTY\nGEOMETRYCOLLECTION(POLYGON((0 0,4 0,0 4)),LINESTRING Z(1 1 1,2 2 2))",
    "\x40WKT;name;elev\nMULTIPOLYGON (((0 0,4 0,0 4,0 0)));a;1\n\"MULTIPOINT (1 2,3 4)\";b;2\n;c;\n",
    concat!(
        r#"@{"features":[{"type":"Feature","id":1,"properties":{"name":"a","h":2},"geometry":"#,
        r#"{"type":"Polygon","coordinates":[[[0,0],[4,0,1],[0,4]]]}}]}{"type":"Point","coordinates":[1,2]}"#
    ),
];
pub const POLYS: &[&str] = &[
    "3 2 1 1\n1 0 0 5 1\n2 4 0 6 0\n3 0 0x1p2 7 2\n2 1\n1 1 2 -3\n2 2 3\n1\n1 9 9\n1\n1 1 1 2 0.5\n",
    "Title\n4, 2, 0, 0 # four\r\n0, 0, 0\r\n1;1,5;0\r\n2 1.0D+00 010\r\nv3 x=0 y=1\r\n0\r\n0\r\n",
    "0 2 0 0\n1 0\n1 1 3\n0\n",
];
pub const ELES: &[&str] =
    &["2 3 1\n1 1 2 3 0.5\n2 1 3 4 7\n@2\n1 0.25\n2\n", "1 6\n1 1 2 4 3 3 3\n@1\n1 -1\n"];
pub const QHULLS: &[&str] =
    &["2 rbox 4 D2\n4\n0 0\n1 0 # a\n1 1 0 1\n", "3 2\n\"0,5\";1\n2;1e1\n-3;1.0D+00\n"];

const SQUARE: &str = "4 2\n1 0 0\n2 1 0\n3 1 1\n4 0 1\n";

fn decode(bytes: &[u8]) -> Option<Input> {
    Input::of(String::new(), bytes.to_vec()).ok()
}

fn check_fault(fault: &Fault, file: &Input) {
    assert!((1..=file.text.lines().count().max(1)).contains(&fault.line.unwrap_or(1)), "{fault:?}");
    assert!(!fault.cause.is_empty() && fault.cause.len() < 2000, "{fault:?}");
}

fn check_finite(points: &[[f64; 2]]) {
    assert!(points.as_flattened().iter().all(|value| value.is_finite()));
}

fn mesh(loader: &Loader, text: &str) {
    let mut switches = Switches::default();
    switches.read(text.as_bytes()).unwrap();
    switches.from_zero = loader.contents.base == 0;
    check_finite(&loader.contents.points);
    check_call(switches, &loader.contents.as_input());
}

/// The options that a byte stands for.
fn settings(options: u8) -> Settings {
    let is_set = |bit: u8| options >> bit & 1 == 1;
    Settings {
        is_xyz: is_set(0),
        skip_bad_rows: is_set(1),
        skip_lines: is_set(2).then_some(1),
        delimiter: is_set(3).then_some(Delimiter::Byte(b';')),
        decimal_mark: is_set(4).then_some(DecimalMark::Comma),
        x: is_set(5).then_some(Column::Index(2)),
        label: is_set(6).then(|| Column::Name("name".into())),
        no_z: is_set(7),
        ..Settings::default()
    }
}

fn check_dataset(data: &Dataset) {
    let (count, attributes) = (data.points().len(), &data.lists.point_attributes);
    check_finite(data.points());
    assert_eq!(attributes.values.len(), count * attributes.width);
    assert!((0..count).all(|point| data.z(point).is_none_or(f64::is_finite)));
    assert!(data.labels.len() <= count && data.breaks.iter().all(|&point| point <= count));
    let mut paths = data.lines.iter().chain(&data.polygons).flat_map(|shape| &shape.paths);
    assert!(paths.all(|path| path.end <= count));
    assert!(data.polygons.is_sorted_by_key(|polygon| polygon.number));
}

/// The first byte stands for the options.
pub fn table(bytes: &[u8]) {
    let Some((&options, rest)) = bytes.split_first() else { return };
    let Some(file) = decode(rest) else { return };
    match read_table(&file.text, &settings(options)) {
        Ok(data) => {
            assert!(data.points().len() <= file.text.lines().count());
            assert!([0, data.points().len()].contains(&data.labels.len()));
            check_dataset(&data);
            data.warnings.iter().for_each(|warning| check_fault(warning, &file));
        }
        Err(fault) => check_fault(&fault, &file),
    }
}

/// As the command reads it, in whichever format it seems to be. The first byte is as above.
pub fn any_file(bytes: &[u8]) {
    let Some((&options, rest)) = bytes.split_first() else { return };
    let request = Request { table: settings(options), ..Request::default() };
    match File::load(rest, None, None)
        .and_then(|file| import::read(file, &request, &mut Vec::new()))
    {
        Ok(data) => check_dataset(&data),
        Err(error) => {
            assert!(!error.to_string().contains(char::is_control), "{error:?}");
            decode(rest).inspect(|file| check_fault(&error.fault, file));
        }
    }
}

/// As a `.node` file and as a `.poly` file.
pub fn poly(bytes: &[u8]) {
    let Some(file) = decode(bytes) else { return };
    has_vertex_list(&file.text);
    let (mut node, mut poly) = (Loader::new(1), Loader::new(1));
    match node.node(&file) {
        Ok(()) => check_finite(&node.contents.points),
        Err(error) => check_fault(&error.fault, &file),
    }
    let parts = Parts { checks_ends: bytes.len().is_multiple_of(2), regions: Regions::Optional };
    match poly.poly(&file, parts, || Ok(decode(SQUARE.as_bytes()).unwrap())) {
        Ok(_) => mesh(&poly, "pcqAaev"),
        Err(error) => check_fault(&error.fault, &file),
    }
}

/// An `.ele` file, and after an `@` its `.area` file.
pub fn ele(bytes: &[u8]) {
    let mut files = bytes.splitn(2, |&byte| byte == b'@').map_while(decode);
    let mut loader = Loader::new(1);
    loader.node(&decode(SQUARE.as_bytes()).unwrap()).unwrap();
    for (read, switches) in [(Loader::ele as fn(&mut _, &_) -> _, "reno2v"), (Loader::area, "rae")]
    {
        let Some(file) = files.next() else { return };
        match read(&mut loader, &file) {
            Ok(()) => mesh(&loader, switches),
            Err(error) => return check_fault(&error.fault, &file),
        }
    }
}

pub fn qhull(bytes: &[u8]) {
    let Some(file) = decode(bytes) else { return };
    match delhier::formats::qhull::read_points(&file.text) {
        Ok(found) => {
            check_finite(&found.points);
            let (mut options, count) = (qdelaunay::Options::default(), found.points.len());
            options.cuts_polygons = bytes.len().is_multiple_of(2);
            let regions = qdelaunay::triangulate(found.points, &options, drop);
            assert!(regions.ok().is_none_or(|regions| (1..2 * count).contains(&regions.count())));
        }
        Err(fault) => check_fault(&fault, &file),
    }
}
