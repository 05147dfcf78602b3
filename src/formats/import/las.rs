//! LiDAR in LAS and LAZ, through the crate `las`.

use crate::formats::limits::{LAZ_RATIO, check_expansion};
use crate::formats::store::Store;
use crate::formats::text::{Fault, counted};
use crate::formats::{Collector, Dataset};
use las::{PointDataBuilder, Reader};

/// The bytes of records that are decoded at a time.
const BATCH: u64 = 1 << 20;

/// Keeps the points of `classes`, or of all if that is empty.
pub fn read(store: &Store, classes: &[u8], mut points: Collector) -> Result<Dataset, Fault> {
    let damaged = |error| Fault::reported("the LAS or LAZ file", error);
    let (size, header) = (store.size(), header_without_extended_records(store)?);
    let mut reader = Reader::new(store.reader_with_header(header)).map_err(damaged)?;
    let (format, count) = (*reader.header().point_format(), reader.header().number_of_points());
    let expanded = count.saturating_mul(format.len().into());
    if !format.is_compressed && expanded > size {
        return Err(Fault::whole(format!("the LAS file is too short for its {count} points")));
    }
    check_expansion(size, expanded, LAZ_RATIO)
        .map_err(|cause| Fault::whole(cause + "; if that is right, convert it to LAS"))?;

    let mut batch = PointDataBuilder::new().for_header(reader.header()).build();
    let withheld_bit = if format.is_extended { 1 << 2 } else { 1 << 7 };
    let (mut withheld, mut counts) = (0, [0; 256]);
    while reader.fill_points(BATCH / u64::from(format.len()), &mut batch).map_err(damaged)? > 0 {
        let flags = batch.raw_bytes().chunks_exact(batch.record_len()).map(|record| record[15]);
        let positions = batch.x().zip(batch.y()).zip(batch.z());
        for (((x, y), z), (class, flags)) in positions.zip(batch.classification().zip(flags)) {
            counts[usize::from(class)] += 1;
            if classes.is_empty() || classes.contains(&class) {
                if flags & withheld_bit == 0 {
                    points.push([x, y], Some(z))?
                } else {
                    withheld += 1
                }
            }
        }
    }
    let mut data = points.finish()?;
    if withheld > 0 {
        let points = counted(withheld, "point", "points");
        data.warnings.push(Fault::whole(format!("left out {points} that it marks as withheld")));
    }
    report_classes(&mut data, classes, &counts)?;
    Ok(data)
}

/// The crate sets aside whatever length the first of these claims, and no point needs them.
fn header_without_extended_records(store: &Store) -> Result<Vec<u8>, Fault> {
    const MINOR_VERSION: usize = 25;
    const START_AND_COUNT: std::ops::Range<usize> = 235..247;
    let mut bytes = store.read(0, START_AND_COUNT.end).map_err(Fault::unreadable)?.into_owned();
    if bytes.len() == START_AND_COUNT.end && bytes[MINOR_VERSION] >= 4 {
        bytes[START_AND_COUNT].fill(0);
    }
    Ok(bytes)
}

fn report_classes(data: &mut Dataset, classes: &[u8], counts: &[u64; 256]) -> Result<(), Fault> {
    let present = counts.iter().enumerate().filter(|&(_, &count)| count > 0);
    let present: Vec<_> =
        present.map(|(class, count)| format!("{count} of class {class}")).collect();
    let holds = format!("it holds {}", present.join(", "));
    if let Some(absent) = classes.iter().find(|&&class| counts[usize::from(class)] == 0) {
        let fault = Fault::whole(format!("--classes names {absent}, but {holds}"));
        if data.point_count() == 0 {
            return Err(fault);
        }
        data.warnings.push(fault);
    } else if present.len() > 1 {
        let advice = if classes.is_empty() { ": --classes 2 keeps only the ground" } else { "" };
        data.notes.push(Fault::whole(holds + advice));
    }
    Ok(())
}
