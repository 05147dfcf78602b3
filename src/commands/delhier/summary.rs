//! What the command says when it has succeeded.

use super::arguments::MeshArguments;
use super::meshing::Meshed;
use super::source::Source;
use super::targets::Target;

/// What did not go as asked, a line each.
pub fn warnings(source: &Source, meshed: &Meshed, arguments: &MeshArguments) -> Vec<String> {
    let remarks = &meshed.mesh.remarks;
    let report = &remarks.refinement;
    let stayed_bad = [
        (report.at_protected_segments, "because of --keep-boundary"),
        (report.at_precision_limit, "at the limit of double precision"),
        (report.beyond_reach, "since that --min-angle is out of reach"),
        (report.unfinished, "because of --max-new-vertices"),
        (report.at_min_edge, "because of --min-edge"),
    ];
    let mut lines: Vec<String> =
        source.loss.iter().map(|loss| loss.clone().in_file(&source.name).to_string()).collect();
    if remarks.skipped_segments > 0 {
        let segments = counted(remarks.skipped_segments, "segment", "segments");
        lines.push(format!("skipped {segments} of no length"));
    }
    if remarks.seeds_on_segments > 0 {
        let seeds = counted(remarks.seeds_on_segments, "seed lies", "seeds lie");
        lines.push(format!("{seeds} on a segment, and may take the region on either side"));
    }
    if arguments.smooth && report.added == 0 {
        lines.push("--smooth moves only added vertices, and there are none: see --max-area".into());
    }
    for (count, reason) in stayed_bad.into_iter().filter(|&(count, _)| count > 0) {
        lines.push(format!(
            "{} the goal {reason}",
            counted(count, "triangle misses", "triangles miss")
        ));
    }
    lines
}

/// One line: what was read, what was made, and where it went.
pub fn summary(source: &Source, meshed: &Meshed, targets: &[Target]) -> String {
    let (mesh, remarks) = (&meshed.mesh, &meshed.mesh.remarks);
    let if_any = |count, one, many| (count > 0).then(|| counted(count, one, many));
    let axes = ["x", "y", "z"].iter().zip(&source.columns);
    let mut read: Vec<String> = axes.map(|(axis, column)| format!("{axis}: {column}")).collect();
    read.extend(if_any(
        remarks.duplicates,
        "repeat, meshed as its first copy",
        "repeats, meshed as their first copies",
    ));
    let made = [
        if_any(remarks.refinement.added, "added", "added"),
        if_any(remarks.moved, "smoothed", "smoothed"),
        if_any(remarks.crossings, "at a crossing", "at crossings"),
    ];
    let thin = if_any(
        remarks.refinement.at_sharp_corners,
        "thin in a sharp corner",
        "thin in sharp corners",
    );
    let name = |target: &Target| {
        target.path.as_ref().map_or("standard output".into(), |path| path.display().to_string())
    };
    format!(
        "{}{} -> {}{}, {}{} -> {}",
        counted(source.contents.points.len(), "point", "points"),
        aside(read),
        counted(mesh.vertices.len(), "vertex", "vertices"),
        aside(made.into_iter().flatten().collect()),
        counted(mesh.triangles.len(), "triangle", "triangles"),
        aside(thin.into_iter().collect()),
        targets.iter().map(name).collect::<Vec<_>>().join(", "),
    )
}

fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

fn aside(parts: Vec<String>) -> String {
    if parts.is_empty() { String::new() } else { format!(" ({})", parts.join(", ")) }
}
