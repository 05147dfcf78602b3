//! Noticing that the column taken for x numbers the points.

use super::columns::NAME_THEM;
use super::layout::Layout;
use super::settings::Settings;
use crate::Point;
use crate::formats::text::Fault;

/// Fewer rows may rise by chance.
const FEWEST: usize = 4;

/// How x goes from each point to the next. It takes all points, since x also rises all along the
/// first row of a grid.
pub struct Steps {
    may_be_counter: bool,
    is_y_whole: bool,
    last: Option<Point<f64>>,
    count: usize,
    rising: usize,
    rising_by_one: usize,
    rising_with_new_y: usize,
}

impl Steps {
    pub fn new(layout: &Layout) -> Self {
        Self {
            may_be_counter: layout.columns.may_x_be_counter,
            is_y_whole: true,
            last: None,
            count: 0,
            rising: 0,
            rising_by_one: 0,
            rising_with_new_y: 0,
        }
    }

    #[inline]
    pub fn add(&mut self, [x, y]: Point<f64>) {
        if !self.may_be_counter {
            return;
        }
        self.may_be_counter = x.fract() == 0.0;
        self.is_y_whole &= y.fract() == 0.0;
        if let Some([last_x, last_y]) = self.last.replace([x, y]) {
            self.count += 1;
            self.rising += usize::from(last_x < x);
            self.rising_by_one += usize::from(last_x + 1.0 == x);
            self.rising_with_new_y += usize::from(last_x < x && last_y != y);
        }
    }

    /// A refusal, a warning, or nothing.
    pub fn doubt_rising_x(
        &self,
        layout: &Layout,
        settings: &Settings,
    ) -> Result<Option<Fault>, Fault> {
        if !self.may_be_counter || self.count + 1 < FEWEST {
            return Ok(None);
        }
        // Surveyors start a new series of numbers now and then.
        let mostly_rises = 5 * self.rising_with_new_y >= 4 * self.count && !self.is_y_whole;
        let cause = format!("{} may be x or the row's number: {NAME_THEM}", layout.names[0]);
        let fault = Fault::at(layout.line, cause);
        if self.rising_by_one == self.count && !settings.is_xyz {
            return Err(fault);
        }
        Ok((self.rising == self.count || mostly_rises).then_some(fault))
    }
}
