//! What a call has to say when it is not told to be quiet.

use super::io::Output;
use super::switches::Switches;
use crate::indexed::Remarks;
use std::fmt::{self, Display};

impl Output {
    /// Warnings and counts, as whole lines. Under `Q` without `V` there are none, unless `u` had
    /// no function to ask or `C` found a defect.
    pub fn account(&self, switches: &Switches) -> impl Display {
        let counts = [self.points.len(), self.triangle_count, self.edge_count, self.segment_count];
        Account { switches, remarks: self.remarks, counts }
    }
}

/// As [`Output::account`].
pub struct Account<'a> {
    pub switches: &'a Switches,
    pub remarks: Remarks,
    /// Of vertices, triangles, edges and segments.
    pub counts: [usize; 4],
}

impl Display for Account<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let Self { switches, remarks, counts: [vertices, triangles, edges, segments] } = *self;
        // First, so that libdelhier_triangle can send it to stderr.
        if remarks.lacks_user_test {
            writeln!(formatter, "Warning: u has no triunsuitable to ask, and adds nothing.")?;
        }
        if let Some(defect) = remarks.defect {
            writeln!(formatter, "The mesh fails its check: {defect}.")?;
        }
        if !switches.quiet {
            write_warnings(switches, remarks, formatter)?;
        }
        if !switches.quiet || switches.verbose {
            write!(formatter, "Mesh of {vertices} vertices, {triangles} triangles, ")?;
            writeln!(formatter, "{edges} edges and {segments} segments.")?;
        }
        Ok(())
    }
}

fn write_warnings(
    switches: &Switches,
    remarks: Remarks,
    formatter: &mut fmt::Formatter,
) -> fmt::Result {
    let report = remarks.refinement;
    let counts = [
        (remarks.duplicates, "vertices that repeat another and stay unused"),
        (remarks.skipped_segments, "segments skipped for a missing end or no length"),
        (
            remarks.seeds_on_segments,
            "hole or region seeds on a segment, which may take either side",
        ),
        (report.at_precision_limit, "triangles too small or flat to refine further"),
        (report.beyond_reach, "triangles left thin because the angle cannot be reached"),
    ];
    for (count, what) in counts.into_iter().filter(|&(count, _)| count > 0) {
        writeln!(formatter, "Warning: {what}: {count}.")?;
    }
    let notes = [
        (switches.weighted, "Warning: w and W change nothing."),
        (switches.check && remarks.defect.is_none(), "The mesh passes its check."),
    ];
    notes.iter().filter(|note| note.0).try_for_each(|note| writeln!(formatter, "{}", note.1))
}
