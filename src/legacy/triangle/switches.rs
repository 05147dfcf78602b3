//! Triangle's switch string.

use super::failure::Failure;
use crate::Protect;

/// What a switch string asks for. Each field names its letter.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Switches {
    /// `z`: items are numbered from 0, not 1.
    pub from_zero: bool,
    /// `p`: use segments, holes and regions.
    pub segments: bool,
    /// `c`: the hull becomes segments, and nothing within it is stripped.
    pub convex: bool,
    /// `r`: start from the given triangles.
    pub given_triangles: bool,
    /// `q`: the smallest angle, in degrees.
    pub min_angle: Option<f64>,
    /// `a` with a number.
    pub max_area: Option<f64>,
    /// Bare `a`: area limits by region or by triangle.
    pub local_areas: bool,
    /// `u`: ask the caller about each triangle.
    pub user_test: bool,
    /// `D` or `L`: conforming Delaunay.
    pub conforming: bool,
    /// `Y` and `YY`.
    pub protect: Protect,
    /// `S`: the most Steiner points to add.
    pub budget: Option<usize>,
    /// `s`: halve segments until their subsegments are Delaunay edges.
    pub halve_segments: bool,
    /// `A`: triangles get the attribute of their region.
    pub region_attributes: bool,
    /// `O`: ignore hole seeds.
    pub ignore_holes: bool,
    /// `j`: drop unused vertices.
    pub drop_unused: bool,
    /// `o2`: six nodes a triangle.
    pub second_order: bool,
    /// `e`: list edges.
    pub edges: bool,
    /// `n`: list neighbours.
    pub neighbors: bool,
    /// `v`: list the Voronoi diagram.
    pub voronoi: bool,
    /// `B`.
    pub no_markers: bool,
    /// `P`.
    pub no_segments: bool,
    /// `N`.
    pub no_vertices: bool,
    /// `E`.
    pub no_triangles: bool,
    /// `w` or `W`, which change nothing.
    pub weighted: bool,
    /// `C`: validate the mesh.
    pub check: bool,
    /// `Q`.
    pub quiet: bool,
    /// `V`.
    pub verbose: bool,
    /// `I`, for the command: no iteration number in file names.
    pub same_stem: bool,
    /// `g`, for the command: write an `.off` file.
    pub off_file: bool,
    /// `h`, `H` or `?`, for the command.
    pub help: bool,
}

impl Switches {
    /// Adds the switches of one string. Unknown characters are skipped, and so are those that
    /// only choose an algorithm.
    pub fn read(&mut self, mut text: &[u8]) -> Result<(), Failure> {
        while let Some(&letter) = text.split_off_first() {
            match letter {
                b'q' => self.min_angle = Some(take_real(&mut text).unwrap_or(20.0)),
                b'a' => match take_real(&mut text) {
                    None => self.local_areas = true,
                    Some(0.0) => return Err(Failure::ZeroArea),
                    area => self.max_area = area,
                },
                b'S' => self.budget = Some(take_count(&mut text)),
                b'o' => self.second_order |= text.first() == Some(&b'2'),
                b'Y' if self.protect == Protect::Nothing => self.protect = Protect::Boundary,
                b'Y' => self.protect = Protect::Segments,
                _ => self.flag(letter).into_iter().for_each(|flag| *flag = true),
            }
        }
        Ok(())
    }

    /// Whether vertices are to be added for the sake of shape or size.
    pub fn refines(&self) -> bool {
        let has_bound = self.min_angle.is_some() || self.max_area.is_some();
        has_bound || self.local_areas || self.user_test || self.conforming
    }

    /// Whether the output includes segments.
    pub fn lists_segments(&self) -> bool {
        (self.segments || self.convex) && !self.no_segments
    }

    /// The number of the first item.
    pub fn base(&self) -> i32 {
        i32::from(!self.from_zero)
    }

    pub(crate) fn uses_holes(&self) -> bool {
        self.segments && !self.given_triangles && !self.ignore_holes
    }

    pub(crate) fn uses_regions(&self) -> bool {
        self.segments && !self.given_triangles && (self.region_attributes || self.local_areas)
    }

    pub(super) fn needs_neighbors(&self) -> bool {
        self.neighbors || self.edges || self.voronoi || self.second_order
    }

    fn flag(&mut self, letter: u8) -> Option<&mut bool> {
        Some(match letter {
            b'z' => &mut self.from_zero,
            b'p' => &mut self.segments,
            b'c' => &mut self.convex,
            b'r' => &mut self.given_triangles,
            b'u' => &mut self.user_test,
            b'D' | b'L' => &mut self.conforming,
            b's' => &mut self.halve_segments,
            b'A' => &mut self.region_attributes,
            b'O' => &mut self.ignore_holes,
            b'j' => &mut self.drop_unused,
            b'e' => &mut self.edges,
            b'n' => &mut self.neighbors,
            b'v' => &mut self.voronoi,
            b'B' => &mut self.no_markers,
            b'P' => &mut self.no_segments,
            b'N' => &mut self.no_vertices,
            b'E' => &mut self.no_triangles,
            b'w' | b'W' => &mut self.weighted,
            b'C' => &mut self.check,
            b'Q' => &mut self.quiet,
            b'V' => &mut self.verbose,
            b'I' => &mut self.same_stem,
            b'g' => &mut self.off_file,
            b'h' | b'H' | b'?' => &mut self.help,
            _ => return None,
        })
    }
}

fn run_length(text: &[u8], belongs: impl Fn(&u8) -> bool) -> usize {
    text.iter().take_while(|&byte| belongs(byte)).count()
}

/// Takes a run of digits and points, and an exponent. No switch string has a use for a digit
/// after `e`, so `a1e-5` cannot have meant an area of 1 and edges.
fn take_real(text: &mut &[u8]) -> Option<f64> {
    let run = run_length(text, |byte| byte.is_ascii_digit() || *byte == b'.');
    if run == 0 {
        return None;
    }
    let exponent = match text[run..] {
        [b'e' | b'E', b'+' | b'-', digit, ..] if digit.is_ascii_digit() => 2,
        [b'e' | b'E', digit, ..] if digit.is_ascii_digit() => 1,
        _ => 0,
    };
    let length = run + exponent + run_length(&text[run + exponent..], u8::is_ascii_digit);
    let number = text.split_off(..length)?;
    let second_point = (0..run).filter(|&place| number[place] == b'.').nth(1);
    let valid = str::from_utf8(&number[..second_point.unwrap_or(length)]).ok()?;
    Some(valid.parse().unwrap_or(0.0))
}

fn take_count(text: &mut &[u8]) -> usize {
    let digits = text.split_off(..run_length(text, u8::is_ascii_digit)).unwrap_or_default();
    digits.iter().fold(0, |count: usize, digit| {
        count.saturating_mul(10).saturating_add(usize::from(digit - b'0'))
    })
}
