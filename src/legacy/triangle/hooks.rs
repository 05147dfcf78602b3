//! The caller's functions, and refining with them.

use super::switches::Switches;
use crate::error::Result;
use crate::indexed::{Builder, Unsuitable};
use crate::{Goals, Guide};
use std::fmt;

/// The caller's functions.
#[derive(Default)]
#[non_exhaustive]
pub struct Hooks<'a> {
    /// For `u`.
    pub unsuitable: Option<Unsuitable<'a>>,
    /// As [`Guide::progress`].
    pub progress: Option<&'a mut dyn FnMut(usize, usize) -> bool>,
}

impl Hooks<'_> {
    /// Refines as the switches ask, with these functions and perhaps a limit for each triangle.
    pub(super) fn refine(
        self,
        builder: &mut Builder,
        switches: &Switches,
        triangle_areas: Option<&[f64]>,
    ) -> Result<()> {
        let goals = Goals {
            min_angle: switches.min_angle.unwrap_or(0.0).min(60.0),
            max_area: switches.max_area.unwrap_or(f64::INFINITY),
            conforming: switches.conforming,
            protect: switches.protect,
            budget: switches.budget.unwrap_or(usize::MAX),
            ..Goals::default()
        };
        let progress = self.progress.map(|function| function as _);
        builder.refine(
            goals,
            Guide { triangle_areas, progress, ..Guide::default() },
            self.unsuitable,
        )
    }
}

impl fmt::Debug for Hooks<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Hooks")
            .field("unsuitable", &self.unsuitable.as_ref().map(|_| ..))
            .field("progress", &self.progress.as_ref().map(|_| ..))
            .finish()
    }
}
