//! Reading the point of one row.

use super::angles::{hemisphere, parse_angle, sexagesimal};
use super::layout::Layout;
use super::notation::{Notation, Refusal, is_number};
use super::rows::Row;
use super::settings::Delimiter;
use super::vocabulary::SUMMARY;
use crate::Point;
use crate::formats::text::quoted;

pub struct PointReader<'a> {
    pub layout: &'a Layout,
    pub notation: Notation,
    pub delimiter: Delimiter,
    /// A row whose z cannot be read is a point without one.
    pub is_z_optional: bool,
}

impl PointReader<'_> {
    /// The point and any z.
    #[inline]
    pub fn read(&mut self, row: &Row) -> Result<(Point<f64>, Option<f64>), Refusal> {
        let columns = &self.layout.columns;
        let point = [self.coordinate(row, 0, columns.x)?, self.coordinate(row, 1, columns.y)?];
        let height = match columns.z.map(|column| self.number(row.cell(column), 2)) {
            Some(Err(Refusal::Bad(_))) if self.is_z_optional => None,
            height => height.transpose()?,
        };
        if row.cells.len() > self.layout.width && self.may_be_shifted(row) {
            let cause = format!("the row has {} cells, not {}", row.cells.len(), self.layout.width);
            return Err(Refusal::Bad(cause));
        }
        let first = row.cell(0).trim_end_matches(':');
        if columns.x != 0 && SUMMARY.iter().any(|word| first.eq_ignore_ascii_case(word)) {
            return Err(Refusal::Bad(format!("a row called {} is not a point", quoted(first))));
        }
        Ok((point, height))
    }

    #[inline]
    fn coordinate(&mut self, row: &Row, axis: usize, column: usize) -> Result<f64, Refusal> {
        let value = match self.number(row.cell(column), axis) {
            Err(Refusal::Bad(cause)) => self.angle(row.cell(column), axis, cause)?,
            value => value?,
        };
        let is_plain = self.layout.angles.spans[axis] == 1 && !self.layout.angles.has_hemispheres;
        if is_plain { Ok(value) } else { self.with_next_cells(row, axis, column, value) }
    }

    #[inline]
    fn number(&mut self, cell: &str, axis: usize) -> Result<f64, Refusal> {
        let name = &self.layout.names[axis];
        match cell {
            "" if axis == 2 => {
                Err(Refusal::Bad(format!("{name} is empty (--no-z does without it)")))
            }
            "" => Err(Refusal::Bad(format!("{name} is empty"))),
            cell => self.notation.read(cell).map_err(|refusal| match refusal {
                Refusal::Bad(cause) => Refusal::Bad(format!("{name}: {cause}")),
                unclear => unclear,
            }),
        }
    }

    fn angle(&self, cell: &str, axis: usize, no_number: String) -> Result<f64, Refusal> {
        match parse_angle(cell)
            .filter(|_| self.layout.angles.has_angles[axis] || cell.contains('°'))
        {
            Some(angle) if angle.axis == Some(1 - axis) => {
                let (name, kind) = (&self.layout.names[axis], ["latitude", "longitude"][axis]);
                Err(Refusal::Unclear(format!(
                    "{name}: {} is a {kind}: give -x and -y",
                    quoted(cell)
                )))
            }
            Some(angle) => Ok(angle.degrees),
            None => Err(Refusal::Bad(no_number)),
        }
    }

    /// Adds the minutes, the seconds and the hemisphere that have cells of their own.
    fn with_next_cells(
        &mut self,
        row: &Row,
        axis: usize,
        column: usize,
        first: f64,
    ) -> Result<f64, Refusal> {
        let (layout, mut parts) = (self.layout, vec![first]);
        let end = column + layout.angles.spans[axis];
        for column in column + 1..end {
            parts.push(self.number(row.cell(column), axis)?);
        }
        let size = if parts.len() == 1 { Some(first) } else { sexagesimal(&parts) };
        let value = match hemisphere(row.cell(end)).filter(|&(named, _)| named == axis) {
            _ if !layout.angles.has_hemispheres => size,
            Some((_, sign)) => size.map(|size| if sign < 0.0 { -size.abs() } else { size }),
            None => None,
        };
        let cause = || format!("{} and the cells after it are no angle", layout.names[axis]);
        value.ok_or_else(|| Refusal::Bad(cause()))
    }

    /// Whether the extra cells of a row may have pushed others into the columns that are read. A
    /// delimiter within a name or a number does that; free text at the end of the row does not.
    #[cold]
    fn may_be_shifted(&self, row: &Row) -> bool {
        let Layout { columns, width, .. } = self.layout;
        let used = [columns.x, columns.y, columns.z.unwrap_or(columns.x)];
        let last = used.into_iter().max().unwrap_or(0);
        // If the cells were shifted, the last number that is wanted would be this far on.
        let is_shift_possible = match self.delimiter {
            Delimiter::Blanks => is_number(row.cell(*width)) && is_number(row.cell(last + 1)),
            Delimiter::Byte(_) => {
                (last + 1..=last + row.cells.len() - width).any(|at| is_number(row.cell(at)))
            }
        };
        let is_whole = |column| used.contains(&column) && row.cell(column).contains('.');
        is_shift_possible && !(last + 1 < *width && (0..=last).all(is_whole))
    }
}
