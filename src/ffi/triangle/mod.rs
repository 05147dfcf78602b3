//! Triangle's `triangulate`, with a status and a user pointer.

mod delivery;
mod heap;
mod message;
pub(super) mod request;

use super::guard::{call_out, guard};
use super::status::*;
use crate::legacy::triangle::{self, Hooks, Switches};
use crate::support::memory;
use message::Message;
use request::{Io, Real, Request};
use std::ffi::{CStr, c_char, c_int, c_void};

pub struct triangulateio(());

/// Says, by not 0, that a triangle must be split. It gets the three corners, counterclockwise,
/// each as x, y and its attributes, and the area. It also sees triangles that do not last.
pub type delhier_unsuitable_function_f64 = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        a: *const f64,
        b: *const f64,
        c: *const f64,
        area: f64,
    ) -> c_int,
>;

/// As delhier_unsuitable_function_f64.
pub type delhier_unsuitable_function_f32 = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        a: *const f32,
        b: *const f32,
        c: *const f32,
        area: f32,
    ) -> c_int,
>;

type Unsuitable<R> =
    Option<unsafe extern "C" fn(*mut c_void, *const R, *const R, *const R, R) -> c_int>;

/// ==== Triangle's interface ======================================================================
///
/// Does what Triangle's triangulate() does, on the structs of <triangle.h> with REAL as double.
/// Arrays that it allocates are yours to free(). `unsuitable` serves the switch u, and gets `user`;
/// both may be NULL, as may `voronoi` without the switch v. `message`, which may be NULL, receives
/// at most `capacity` bytes of terminated text: the cause of a failure, or else the warnings and
/// counts that the switch Q silences. O(n log n) and the output.
/// Errors: DELHIER_ERROR_TOO_FEW_POINTS, DELHIER_ERROR_TOO_MANY_POINTS,
/// DELHIER_ERROR_OUT_OF_MEMORY, DELHIER_ERROR_BAD_OPTION for an area of 0, DELHIER_ERROR_BAD_ARRAY
/// for a negative count or fewer than three corners; and with the switch r,
/// DELHIER_ERROR_NO_SUCH_VERTEX, and DELHIER_ERROR_SEGMENTS_CROSS if triangles overlap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_triangulate_f64(
    switches: *const c_char,
    input: *const triangulateio,
    output: *mut triangulateio,
    voronoi: *mut triangulateio,
    unsuitable: delhier_unsuitable_function_f64,
    user: *mut c_void,
    message: *mut c_char,
    capacity: usize,
) -> delhier_status {
    let (outputs, message) = ([output.cast(), voronoi.cast()], Message::new(message, capacity));
    triangulate(switches, input.cast(), outputs, (unsuitable, user), message)
}

/// As delhier_triangulate_f64, with REAL as float. New vertices are at floats, so the mesh is exact
/// as you receive it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_triangulate_f32(
    switches: *const c_char,
    input: *const triangulateio,
    output: *mut triangulateio,
    voronoi: *mut triangulateio,
    unsuitable: delhier_unsuitable_function_f32,
    user: *mut c_void,
    message: *mut c_char,
    capacity: usize,
) -> delhier_status {
    let (outputs, message) = ([output.cast(), voronoi.cast()], Message::new(message, capacity));
    triangulate(switches, input.cast(), outputs, (unsuitable, user), message)
}

/// Frees an array that one of those two allocated, or NULL. It is the library's own free(), for
/// callers that have none, or on Windows another.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn delhier_triangulate_free(array: *mut c_void) {
    heap::free(array);
}

unsafe fn triangulate<R: Real>(
    text: *const c_char,
    input: *const Io<R>,
    [output, voronoi]: [*mut Io<R>; 2],
    (unsuitable, user): (Unsuitable<R>, *mut c_void),
    mut message: Message,
) -> delhier_status {
    let status = guard(|| {
        if text.is_null() || input.is_null() || output.is_null() {
            return Err(Refusal(DELHIER_ERROR_NULL_ARGUMENT));
        }
        let mut switches = Switches::default();
        switches
            .read(CStr::from_ptr(text).to_bytes())
            .map_err(|failure| message.refuse(failure))?;
        if switches.voronoi && voronoi.is_null() {
            message.say("the switch v needs a struct for the Voronoi diagram");
            return Err(Refusal(DELHIER_ERROR_NULL_ARGUMENT));
        }
        let request = Request::read(&switches, input, &mut message)?;
        let input_view = request.as_input();
        let width = 2 + input_view.point_attributes.width;
        // The caller gets copies, which it is free to scribble on.
        let mut rows = memory::zeroed::<R>(unsuitable.map_or(0, |_| 3 * width))?;
        let mut ask = unsuitable.map(|function| {
            move |corners: [&[f64]; 3], area: f64| {
                let values = corners.into_iter().flatten();
                rows.iter_mut().zip(values).for_each(|(copy, &value)| *copy = R::narrow(value));
                let first = rows.as_mut_ptr();
                let [a, b, c] = [0, 1, 2].map(|corner| first.add(corner * width));
                call_out(|| function(user, a, b, c, R::narrow(area))) != 0
            }
        });
        let hooks = Hooks { unsuitable: ask.as_mut().map(|ask| ask as _), ..Hooks::default() };
        let result = triangle::triangulate(&switches, &input_view, hooks);
        drop(request);
        let result = result.map_err(|failure| message.refuse(failure))?;
        delivery::deliver(&switches, &result, input, output, voronoi)?;
        message.say(result.account(&switches));
        Ok(())
    });
    if status != DELHIER_OK && message.is_empty() {
        message.say(CStr::from_ptr(delhier_status_text(status)).to_str().unwrap_or_default());
    }
    status
}
