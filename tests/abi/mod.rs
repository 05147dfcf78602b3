//! C and Rust agree on the committed headers: a C compiler checks the layout of every struct, and
//! C code makes real calls. This is a module of `ffi`, whose types are private.

use super::triangle::request::Io;
use super::*;
use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::mem::offset_of;
use std::path::{Path, PathBuf};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Compiles `source` to a shared library, or gives the compiler's complaints.
fn compile(name: &str, source: &str) -> Result<PathBuf, String> {
    let [file, library] =
        ["c", "so"].map(|end| Path::new(env!("OUT_DIR")).join(name).with_extension(end));
    std::fs::write(&file, source).unwrap();
    let mut build = cc::Build::new();
    build.cargo_metadata(false).target(env!("DELHIER_TARGET")).host(env!("DELHIER_TARGET"));
    build.opt_level(1).std("c11").warnings(true).warnings_into_errors(true);
    let mut command = build.include(Path::new(ROOT).join("include")).get_compiler().to_command();
    let done = command.arg("-shared").arg(file).arg("-o").arg(&library).output().unwrap();
    done.status.success().then_some(library).ok_or(String::from_utf8_lossy(&done.stderr).into())
}

fn size_of_field<T, Field>(_: fn(&T) -> &Field) -> usize {
    size_of::<Field>()
}

/// Rust's layout of a struct, as C's static assertions. It does not compile if a field is left out.
macro_rules! layout {
    ($name:ident = $rust:ty: $($field:ident)*) => {{
        type Rust = $rust;
        let _names_every_field = |Rust { $($field: _),* }: Rust| ();
        let name = stringify!($name);
        let mut facts = vec![
            format!("sizeof(struct {name}) == {}", size_of::<Rust>()),
            format!("_Alignof(struct {name}) == {}", align_of::<Rust>()),
        ];
        $(
            let (field, size) = (stringify!($field), size_of_field(|it: &Rust| &it.$field));
            facts.push(format!("offsetof(struct {name}, {field}) == {}", offset_of!(Rust, $field)));
            facts.push(format!("sizeof(((struct {name}*)0)->{field}) == {size}"));
        )*
        String::from_iter(facts.iter().map(|it| format!("_Static_assert({it}, \"{it}\");\n")))
    }};
}

#[test]
fn every_struct_of_the_header_has_the_layout_that_rust_gives_it() {
    let layouts = [
        layout!(delhier_location = search::delhier_location: kind triangle vertices),
        layout!(delhier_cursor = elements::delhier_cursor: revision next),
        layout!(delhier_segment_fault = segments::delhier_segment_fault:
            index crossed_index crossed_segment),
        layout!(delhier_piece = segments::delhier_piece: ends segment marker),
        layout!(delhier_new_vertex = segments::delhier_new_vertex: vertex parents weights),
        layout!(delhier_region = regions::delhier_region: label is_outside max_area),
        layout!(delhier_quality_report = smoothing::delhier_quality_report:
            triangles min_angle max_angle mean_min_angle min_area max_area total_area min_edge
            max_edge histogram),
        layout!(delhier_refine_report = refine::delhier_refine_report:
            added bad at_sharp_corners at_protected_segments at_precision_limit beyond_reach
            unfinished),
        layout!(delhier_weight = interpolation::delhier_weight: vertex weight),
        layout!(delhier_passage = profile::delhier_passage: triangle enter leave),
        layout!(delhier_ring = rings::delhier_ring: first length is_hole site),
        layout!(delhier_query_options = tolerance::delhier_query_options:
            tolerance max_length extrapolate),
        layout!(delhier_message = transport::delhier_message: data size peer is_outgoing scratch),
    ];
    let header = include_str!("../../include/delhier.h").lines();
    let structs = header.filter(|line| line.starts_with("typedef struct") && line.ends_with('{'));
    assert_eq!(structs.count(), layouts.len(), "a struct is missing from this test");
    compile("layouts", &format!("#include <delhier.h>\n{}", layouts.concat())).unwrap();
}

#[test]
fn triangles_struct_has_that_layout_too_with_either_real() {
    macro_rules! layout_with {
        ($real:ty) => {
            layout!(triangulateio = Io<$real>:
                pointlist pointattributelist pointmarkerlist numberofpoints numberofpointattributes
                trianglelist triangleattributelist trianglearealist neighborlist numberoftriangles
                numberofcorners numberoftriangleattributes segmentlist segmentmarkerlist
                numberofsegments holelist numberofholes regionlist numberofregions edgelist
                edgemarkerlist normlist numberofedges)
        };
    }
    for (real, layout) in [("double", layout_with!(f64)), ("float", layout_with!(f32))] {
        let includes = "#include <stddef.h>\n#include <delhier_triangle/triangle.h>";
        compile(real, &format!("#define REAL {real}\n{includes}\n{layout}")).unwrap();
    }
}

#[test]
fn a_layout_that_differs_is_noticed() {
    #[repr(C)]
    struct Swapped {
        weight: f64,
        vertex: u32,
    }
    let layout = layout!(delhier_weight = Swapped: weight vertex);
    let complaint = compile("swapped", &format!("#include <delhier.h>\n{layout}")).unwrap_err();
    assert!(complaint.contains("offsetof(struct delhier_weight, vertex) == 8"), "{complaint}");
}

/// A test program exports no symbols, so the C code asks for each function by name.
unsafe extern "C" fn find(name: *const c_char) -> *const c_void {
    macro_rules! table {
        ($($module:ident: $($function:ident)*;)*) => {
            [$($((stringify!($function), $module::$function as *const c_void),)*)*]
        };
    }
    let functions = table! {
        edit: delhier_insert_i32 delhier_insert_many_f64;
        elements: delhier_cursor_start delhier_cursor_next;
        export: delhier_triangle_count delhier_vertex_count;
        interpolation: delhier_weights_f64;
        lifecycle: delhier_create_f64 delhier_destroy;
        profile: delhier_triangles_along_f64;
        goals: delhier_goals_create delhier_goals_destroy delhier_goals_set_size_function;
        refine: delhier_refine;
        regions: delhier_mark_regions_f64 delhier_triangle_region;
        search: delhier_locate_f64;
        segments: delhier_insert_segments delhier_new_vertices delhier_pieces;
        triangle: delhier_triangulate_f32;
    };
    let name = CStr::from_ptr(name).to_str().unwrap();
    functions.into_iter().find(|&(known, _)| known == name).expect(name).1
}

#[test]
fn c_code_passes_and_receives_every_struct() {
    type Calls =
        unsafe extern "C" fn(unsafe extern "C" fn(*const c_char) -> *const c_void) -> c_int;
    let library = compile("calls", include_str!("calls.c")).unwrap();
    let path = CString::new(library.into_os_string().into_encoded_bytes()).unwrap();
    // SAFETY: the library was just compiled from `calls.c`, which gives the function this type.
    let failed_line = unsafe {
        let library = libc::dlopen(path.as_ptr(), libc::RTLD_NOW);
        assert!(!library.is_null(), "{:?}", CStr::from_ptr(libc::dlerror()));
        let function = libc::dlsym(library, c"make_calls".as_ptr());
        std::mem::transmute::<*mut c_void, Option<Calls>>(function).unwrap()(find)
    };
    assert_eq!(failed_line, 0, "see that line of calls.c");
}
