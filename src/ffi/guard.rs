//! The one way in: every entry point runs inside [`guard`], and reaches a mesh through its handle.

use super::status::*;
use crate::support::float_mode::StandardMode;
use crate::{Coordinate, Mesh};
use std::cell::UnsafeCell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicU8, Ordering};

/// A triangulation.
pub struct delhier_mesh {
    mesh: UnsafeCell<AnyMesh>,
    state: AtomicU8,
}

const READY: u8 = 0;
/// In a call that runs the caller's code.
const BUSY: u8 = 1;
/// Destroyed while busy, and to be freed when that call ends.
const DOOMED: u8 = 2;
const PANICKED: u8 = 3;

pub(super) enum AnyMesh {
    Integers(Mesh<i32>),
    Doubles(Mesh<f64>),
}

/// Evaluates `$body` with `$mesh` as whichever kind of mesh `$any` holds.
macro_rules! either {
    ($any:expr, $mesh:ident => $body:expr) => {
        match $any {
            $crate::ffi::guard::AnyMesh::Integers($mesh) => $body,
            $crate::ffi::guard::AnyMesh::Doubles($mesh) => $body,
        }
    };
}

impl AnyMesh {
    #[inline(always)]
    pub fn typed<C: Coordinate>(&self) -> Outcome<&Mesh<C>> {
        either!(self, mesh => (mesh as &dyn std::any::Any).downcast_ref())
            .ok_or(Refusal(DELHIER_ERROR_WRONG_COORDINATES))
    }

    #[inline(always)]
    pub fn typed_mut<C: Coordinate>(&mut self) -> Outcome<&mut Mesh<C>> {
        either!(self, mesh => (mesh as &mut dyn std::any::Any).downcast_mut())
            .ok_or(Refusal(DELHIER_ERROR_WRONG_COORDINATES))
    }

    pub fn into_handle(self) -> delhier_mesh {
        delhier_mesh { mesh: UnsafeCell::new(self), state: AtomicU8::new(READY) }
    }
}

/// Runs `body` in the standard floating-point mode, and keeps its flags and any panic from
/// reaching C.
#[inline(always)]
pub(super) fn guard(body: impl FnOnce() -> Outcome) -> delhier_status {
    let _mode = StandardMode::enter();
    match catch_unwind(AssertUnwindSafe(body)) {
        Ok(Ok(())) => DELHIER_OK,
        Ok(Err(Refusal(status))) => status,
        Err(_) => DELHIER_ERROR_INTERNAL,
    }
}

#[inline(always)]
unsafe fn enter(
    handle: *const delhier_mesh,
    body: impl FnOnce(*mut AnyMesh) -> Outcome,
) -> delhier_status {
    let Some(handle) = handle.as_ref() else { return DELHIER_ERROR_NULL_ARGUMENT };
    match handle.state.load(Ordering::Relaxed) {
        READY => {}
        PANICKED => return DELHIER_ERROR_INTERNAL,
        _ => return DELHIER_ERROR_BUSY,
    }
    let status = guard(|| body(handle.mesh.get()));
    if status == DELHIER_ERROR_INTERNAL {
        handle.state.store(PANICKED, Ordering::Relaxed);
    }
    status
}

#[inline(always)]
pub(super) unsafe fn reading(
    handle: *const delhier_mesh,
    body: impl FnOnce(&AnyMesh) -> Outcome,
) -> delhier_status {
    enter(handle, |mesh| body(&*mesh))
}

#[inline(always)]
pub(super) unsafe fn editing(
    handle: *mut delhier_mesh,
    body: impl FnOnce(&mut AnyMesh) -> Outcome,
) -> delhier_status {
    enter(handle, |mesh| body(&mut *mesh))
}

/// As [`editing`], for a `body` that runs the caller's code, which may try to use the mesh.
pub(super) unsafe fn calling_back(
    handle: *mut delhier_mesh,
    body: impl FnOnce(&mut AnyMesh) -> Outcome,
) -> delhier_status {
    let mut is_doomed = false;
    let status = editing(handle, |mesh| {
        (*handle).state.store(BUSY, Ordering::Relaxed);
        let outcome = body(mesh);
        is_doomed = (*handle).state.swap(READY, Ordering::Relaxed) == DOOMED;
        outcome
    });
    if is_doomed {
        dispose(handle);
    }
    status
}

/// Runs the caller's code, and goes back to the standard floating-point mode if it left that.
pub(super) fn call_out<T>(callback: impl FnOnce() -> T) -> T {
    let answer = callback();
    std::mem::forget(StandardMode::enter());
    answer
}

pub(super) unsafe fn dispose(handle: *mut delhier_mesh) {
    match handle.as_ref().map(|handle| &handle.state) {
        Some(state) if matches!(state.load(Ordering::Relaxed), BUSY | DOOMED) => {
            state.store(DOOMED, Ordering::Relaxed)
        }
        _ => super::arrays::destroy(handle),
    }
}

/// For functions that return a number, which is 0 if there is no mesh to ask.
pub(super) unsafe fn counting(
    handle: *const delhier_mesh,
    body: impl FnOnce(&AnyMesh) -> usize,
) -> usize {
    let mut count = 0;
    reading(handle, |mesh| {
        count = body(mesh);
        Ok(())
    });
    count
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_status_and_shuts_the_mesh() {
        let mut handle = AnyMesh::Integers(Mesh::new()).into_handle();
        // SAFETY: the handle outlives the calls.
        unsafe {
            assert_eq!(reading(&handle, |_| Ok(())), DELHIER_OK);
            assert_eq!(editing(&mut handle, |_| panic!("on purpose")), DELHIER_ERROR_INTERNAL);
            assert_eq!(reading(&handle, |_| Ok(())), DELHIER_ERROR_INTERNAL);
        }
    }
}
