//! Features, as GIS formats have them: points, lines and polygons, with fields that may give a z
//! and a label.

use crate::formats::table::{Column, Name, Settings};
use crate::formats::text::number::parse_real;
use crate::formats::text::{Fault, Tally, quoted};
use crate::formats::{Collector, Dataset, Shape};
use std::borrow::Cow;
use std::ops::Range;

/// x, y and any z.
pub type Position = ([f64; 2], Option<f64>);

/// What a field holds.
pub enum Value<'a> {
    Missing,
    Number(f64),
    Text(Cow<'a, str>),
}

impl Value<'_> {
    fn number(&self) -> Option<f64> {
        match self {
            Self::Missing => None,
            Self::Number(number) => Some(*number).filter(|number| number.is_finite()),
            Self::Text(text) => parse_real(text.trim()).ok(),
        }
    }

    fn text(&self) -> String {
        match self {
            Self::Missing => String::new(),
            Self::Number(number) => number.to_string(),
            Self::Text(text) => text.to_string(),
        }
    }
}

/// A dataset that is filled one feature at a time: first its fields, then its geometry.
pub struct Features<'a> {
    points: Collector,
    settings: &'a Settings,
    /// Of the current feature.
    number: i32,
    z: Option<f64>,
    label: Option<String>,
    points_before: usize,
    /// The first names of fields that were met, and whether each has held a number yet.
    names: Vec<(String, bool)>,
    /// The field that gives z by its name, and how sure that name is.
    height_field: Option<(usize, String)>,
    /// Another whose name is as sure.
    rival_field: Option<String>,
    /// The fields of numbers, which might be meant for z.
    spare_fields: Vec<String>,
    has_used_field: bool,
    /// No point has a z other than 0.
    is_flat: bool,
    /// Whether any feature had the field of `-z`, and that of `--label`.
    has_found: [bool; 2],
    empty: Tally,
    open: Tally,
}

const MOST_NAMES: usize = 256;

impl<'a> Features<'a> {
    pub fn new(settings: &'a Settings, points: Collector) -> Self {
        Self {
            points,
            settings,
            number: 0,
            z: None,
            label: None,
            points_before: 0,
            names: Vec::new(),
            height_field: None,
            rival_field: None,
            spare_fields: Vec::new(),
            has_used_field: false,
            is_flat: true,
            has_found: [false; 2],
            empty: Tally::default(),
            open: Tally::default(),
        }
    }

    /// Starts the next feature.
    pub fn begin(&mut self, fields: &[(&str, Value)]) -> Result<(), Fault> {
        self.end();
        self.number = self.number.saturating_add(1);
        self.weigh_names(fields);
        let [z, label] =
            [&self.settings.z, &self.settings.label].map(|it| find(fields, it.as_ref()?));
        self.has_found = [self.has_found[0] || z.is_some(), self.has_found[1] || label.is_some()];
        self.label =
            self.settings.label.as_ref().map(|_| label.map(Value::text).unwrap_or_default());
        self.z = match (&self.settings.z, &self.height_field) {
            (None, Some((_, name))) => {
                fields.iter().find(|it| it.0 == name).and_then(|it| it.1.number())
            }
            _ => z.and_then(Value::number),
        };
        match z {
            Some(Value::Text(text)) if self.z.is_none() && !text.trim().is_empty() => {
                Err(self.fault(&format!("has {} for z, which is not a number", quoted(text))))
            }
            _ => Ok(()),
        }
    }

    pub fn point(&mut self, position: Position) -> Result<(), Fault> {
        self.push(position, true)
    }

    pub fn line(&mut self, positions: impl IntoIterator<Item = Position>) -> Result<(), Fault> {
        let path = self.path(positions, true)?;
        self.points.data.lines.push(self.shape(vec![path]));
        Ok(())
    }

    /// A place is inside if it is within an odd number of the rings.
    pub fn polygon(
        &mut self,
        rings: impl IntoIterator<Item: IntoIterator<Item = Position>>,
    ) -> Result<(), Fault> {
        let mut paths = Vec::new();
        for ring in rings {
            let mut ring: Vec<_> = ring.into_iter().collect();
            match ring[..] {
                [] => continue,
                [(first, _), .., (last, _)] if first == last => drop(ring.pop()),
                _ => {
                    let fault = self.fault("has a ring that does not close");
                    self.open.add(|| fault);
                }
            }
            paths.push(self.path(ring, false)?);
        }
        if !paths.is_empty() {
            self.points.data.polygons.push(self.shape(paths));
        }
        Ok(())
    }

    /// A fault of the current feature.
    pub fn fault(&self, cause: &str) -> Fault {
        Fault::whole(format!("feature {} {cause}", self.number))
    }

    pub fn finish(mut self) -> Result<Dataset, Fault> {
        self.end();
        let wanted = [("-z", &self.settings.z), ("--label", &self.settings.label)];
        for ((option, column), is_found) in wanted.into_iter().zip(self.has_found) {
            if column.is_some() && !is_found {
                let names: Vec<_> = self.names.iter().take(20).map(|it| quoted(&it.0)).collect();
                let names = if names.is_empty() { "none".into() } else { names.join(", ") };
                return Err(Fault::whole(format!("{option} names no field (there are {names})")));
            }
        }
        let mut data = self.points.finish()?;
        if self.settings.z.is_some() && data.height.is_none() {
            return Err(Fault::whole("-z names a field that is empty"));
        } else if let Some((_, name)) = self.height_field.filter(|_| self.has_used_field) {
            data.sources.push(format!("z: field {}", quoted(&name)));
            data.warnings.extend(self.rival_field.map(|rival| {
                let [name, rival] = [name, rival].map(|name| quoted(&name));
                Fault::whole(format!("z is field {name}, though {rival} may be meant: give -z"))
            }));
        } else if self.is_flat {
            data.warnings.extend(self.settings.unused_numbers(&self.spare_fields));
        }
        data.warnings.extend(self.open.report("a straight edge closes it"));
        data.warnings.extend(self.empty.report(""));
        Ok(data)
    }

    fn end(&mut self) {
        if self.number > 0 && self.points.count() == self.points_before {
            let fault = self.fault("has no geometry, and is left out");
            self.empty.add(|| fault);
        }
        self.points_before = self.points.count();
    }

    /// Weighs each name when its field first holds a number. One that has given a z keeps that job.
    fn weigh_names(&mut self, fields: &[(&str, Value)]) {
        for (place, &(name, ref value)) in fields.iter().enumerate() {
            let is_it = |known: &(String, bool)| known.0 == name;
            let known = self.names.get(place).filter(|known| is_it(known)).map(|_| place);
            let known = known.or_else(|| self.names.iter().position(is_it));
            if known.is_none() && self.names.len() < MOST_NAMES {
                self.names.push((name.into(), false));
            }
            let last = self.names.len() - 1;
            let entry = &mut self.names[known.unwrap_or(last)];
            if entry.1 || entry.0 != name || value.number().is_none() {
                continue;
            }
            entry.1 = true;
            let words = Name::new(name);
            if words.is_counter() || self.settings.z.is_some() {
                continue;
            }
            match (words.height_rank(), &self.height_field) {
                (Some(rank), Some((best, _))) if rank > *best => {}
                (Some(rank), Some((best, _))) if rank == *best || self.has_used_field => {
                    self.rival_field = Some(name.into());
                }
                (Some(rank), _) => {
                    (self.height_field, self.rival_field) = (Some((rank, name.into())), None)
                }
                (None, _) => {}
            }
            self.spare_fields.push(format!("field {}", quoted(name)));
        }
    }

    /// The height of a polygon is more often that of a building than of the ground, so only `-z`
    /// gives it one.
    fn push(&mut self, (point, own): Position, is_point_or_line: bool) -> Result<(), Fault> {
        let by_name = self.z.filter(|_| is_point_or_line && own.is_none());
        self.has_used_field |= by_name.is_some();
        let z = if self.settings.z.is_some() { self.z } else { own.or(by_name) };
        self.is_flat &= z.is_none_or(|z| z == 0.0 || z.is_nan());
        self.points.push(point, z)?;
        if let Some(label) = self.label.as_ref().filter(|_| is_point_or_line) {
            let data = &mut self.points.data;
            data.labels.resize(data.points().len() - 1, String::new());
            data.labels.push(label.clone());
        }
        Ok(())
    }

    fn path(
        &mut self,
        positions: impl IntoIterator<Item = Position>,
        is_line: bool,
    ) -> Result<Range<usize>, Fault> {
        if !self.points.stay_in_memory() {
            let kind = if is_line { "line" } else { "polygon" };
            let cause = format!("is a {kind}, after more points than fit in memory");
            return Err(self.fault(&(cause + ": --max-memory makes tiles of points only")));
        }
        let first = self.points.count();
        positions.into_iter().try_for_each(|position| self.push(position, is_line))?;
        Ok(first..self.points.count())
    }

    fn shape(&self, paths: Vec<Range<usize>>) -> Shape {
        Shape { paths, number: self.number, label: self.label.clone() }
    }
}

fn find<'f, 'v>(fields: &'f [(&str, Value<'v>)], wanted: &Column) -> Option<&'f Value<'v>> {
    let field = match wanted {
        &Column::Index(index) => fields.get(index),
        Column::Name(wanted) => {
            let exact = fields.iter().find(|(name, _)| name == wanted);
            exact.or_else(|| fields.iter().find(|(name, _)| name.eq_ignore_ascii_case(wanted)))
        }
    };
    field.map(|(_, value)| value)
}
