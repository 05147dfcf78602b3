//! Common formats that are not read. Each is refused by name, with a way to convert it.

use crate::formats::text::Fault;

const OGR: &str = "convert it with GDAL: ogr2ogr out.geojson FILE";
const RASTER: &str = "convert it with GDAL: gdal_translate -of AAIGrid FILE out.asc";
const PDAL: &str = "convert it with PDAL: pdal translate FILE out.laz";
const MESHIO: &str = "convert it with meshio: meshio convert FILE out.ply";
const NUMPY: &str = "convert it in Python: numpy.savetxt('out.xyz', numpy.load('FILE'))";
const LANDXML: &str = "this meshes the points of its surface: \
    grep -o '<P [^<]*' FILE | sed 's/.*>//' | delhier --columns NEZ";
const SPREADSHEET: &str = "save it as CSV";
const GIVE_SHP: &str = "give the .shp file instead";

/// A name, and what to do.
type Kind = (&'static str, &'static str);

const SIGNATURES: &[(&[u8], Kind)] = &[
    (b"SQLite format 3\0", ("a GeoPackage or another SQLite database", OGR)),
    (b"fgb\x03", ("FlatGeobuf", OGR)),
    (b"PAR1\x15", ("Parquet", OGR)),
    (b"AutoCAD Binary DXF", ("DXF", OGR)),
    (b"\x93NUMPY", ("a NumPy array (.npy)", NUMPY)),
    (b"II*\0", ("TIFF or GeoTIFF", RASTER)),
    (b"II+\0", ("TIFF or GeoTIFF", RASTER)),
    (b"MM\0", ("TIFF or GeoTIFF", RASTER)),
    (b"\x89HDF", ("HDF5 or netCDF", RASTER)),
    (b"CDF\x01", ("netCDF", RASTER)),
    (b"CDF\x02", ("netCDF", RASTER)),
    (b"DSAA\n", ("a Surfer grid", RASTER)),
    (b"DSAA\r", ("a Surfer grid", RASTER)),
    (b"ASTM-E57", ("E57", PDAL)),
    (b"# .PCD", ("PCD", PDAL)),
    (b"# vtk DataFile", ("VTK", MESHIO)),
    (b"$MeshFormat", ("a Gmsh mesh", MESHIO)),
    (b"\xd0\xcf\x11\xe0", ("an Excel workbook", SPREADSHEET)),
    (b"PK\x03\x04", ("a zip archive or a spreadsheet", "unzip it, or save it as CSV")),
    (b"\xfd7zXZ\0", ("compressed with xz", "unpack it: xz -dc FILE | delhier")),
    (b"BZh91AY", ("compressed with bzip2", "unpack it: bzip2 -dc FILE | delhier")),
    (b"\x28\xb5\x2f\xfd", ("compressed with zstd", "unpack it: zstd -dc FILE | delhier")),
];

/// For binary files with no signature of their own.
const EXTENSIONS: &[(&str, Kind)] = &[
    ("stl", ("STL", MESHIO)),
    ("dwg", ("DWG", "export its points as CSV, or save it as DXF and convert that with ogr2ogr")),
    ("dbf", ("the table of a Shapefile", GIVE_SHP)),
    ("shx", ("the index of a Shapefile", GIVE_SHP)),
];

/// The first elements of XML formats.
const ELEMENTS: &[(&str, Kind)] = &[
    ("<LandXML", ("LandXML", LANDXML)),
    ("<kml", ("KML", OGR)),
    ("<gpx", ("GPX", "convert it with GDAL: ogr2ogr out.geojson FILE waypoints (or track_points)")),
    ("<VTKFile", ("VTK", MESHIO)),
    ("opengis.net/gml", ("GML", OGR)),
    ("<html", ("an HTML page", "if it stands for a download, fetch the file itself")),
    ("<?xml", ("XML", "export its points as CSV")),
];

fn refuse(kind: Option<&Kind>) -> Result<(), Fault> {
    kind.map_or(Ok(()), |(name, advice)| {
        Err(Fault::whole(format!("this is {name}, which is not read; {advice}")))
    })
}

pub fn refuse_by_signature(start: &[u8]) -> Result<(), Fault> {
    refuse(SIGNATURES.iter().find(|(mark, _)| start.starts_with(mark)).map(|(_, kind)| kind))
}

pub fn refuse_by_extension(extension: &str, start: &[u8]) -> Result<(), Fault> {
    let known = EXTENSIONS.iter().find(|&&(known, _)| known == extension && start.contains(&0));
    refuse(known.map(|(_, kind)| kind))
}

pub fn refuse_by_text(start: &str) -> Result<(), Fault> {
    let start = start.trim_start();
    let has = |words: &str| start.contains(words);
    let first_lines: Vec<_> = start.lines().map(str::trim).take(40).collect();
    let after = |bracket| start.strip_prefix(bracket).map_or("", str::trim_start);
    refuse(if start.starts_with('<') {
        ELEMENTS.iter().find(|(element, _)| has(element)).map(|(_, kind)| kind)
    } else if first_lines.windows(2).any(|pair| pair == ["0", "SECTION"]) {
        Some(&("DXF", OGR))
    } else if start.starts_with("solid") && has("facet normal") {
        Some(&("STL", MESHIO))
    } else if start.starts_with('{') && has("\"Topology\"") && has("\"arcs\"") {
        Some(&("TopoJSON", OGR))
    } else if start.starts_with('{') && has("\"geometryType\"") && has("\"esriGeometry") {
        Some(&("Esri JSON", OGR))
    } else if after('[').starts_with(['[', '{']) {
        Some(&("a JSON array", "convert it in Python: pandas.read_json('FILE').to_csv('out.csv')"))
    } else {
        None
    })
}
