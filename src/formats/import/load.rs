//! Getting a file's bytes: unpacked, of a known format, and within the limits.

use super::format::{Format, RECORD_SEPARATOR};
use crate::formats::limits::{GZIP_RATIO, LINE_BYTES, check_expansion};
use crate::formats::text::{Fault, FileError};
use flate2::read::MultiGzDecoder;
use std::io::{self, Cursor, Read};
use std::path::{Path, PathBuf};

/// Enough to tell the format by, and the step in which the limits are checked.
const BLOCK: u64 = 1 << 16;

/// A file in memory.
#[derive(Debug)]
pub struct File {
    /// The path, or `<stdin>`, for messages.
    pub name: String,
    pub path: Option<PathBuf>,
    /// See [`Format::detect`].
    pub format: Option<Format>,
    pub bytes: Vec<u8>,
}

impl File {
    /// Reads a file, or standard input for `None`.
    pub fn open(path: Option<&Path>, stated: Option<Format>) -> Result<Self, FileError> {
        let Some(path) = path else { return Self::load(io::stdin().lock(), None, stated) };
        let file = std::fs::File::open(path);
        let file = file.map_err(|error| FileError::io(path.display(), "read", &error))?;
        Self::load(file, Some(path), stated)
    }

    /// Reads `stream`, which came from `path`.
    pub fn load(
        stream: impl Read,
        path: Option<&Path>,
        stated: Option<Format>,
    ) -> Result<Self, FileError> {
        let name = path.map_or("<stdin>".into(), |path| path.display().to_string());
        let extension = path.map(|path| extension_of(&without_gz(path))).unwrap_or_default();
        let (format, bytes) =
            load(Box::new(stream), stated, &extension).map_err(|fault| fault.in_file(&name))?;
        Ok(Self { name, path: path.map(Path::to_owned), format, bytes })
    }
}

/// The file of the same name with another `extension`, in either case and perhaps packed.
pub fn beside(path: &Path, extension: &str) -> Option<PathBuf> {
    let names = [extension.into(), extension.to_uppercase(), format!("{extension}.gz")];
    names.iter().map(|name| without_gz(path).with_extension(name)).find(|path| path.exists())
}

/// All of a file that belongs to another.
pub fn read_companion(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    unpacked(Box::new(std::fs::File::open(path)?))?.read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn without_gz(path: &Path) -> PathBuf {
    if extension_of(path) == "gz" { path.with_extension("") } else { path.into() }
}

fn extension_of(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

fn load(
    stream: Box<dyn Read + '_>,
    stated: Option<Format>,
    extension: &str,
) -> Result<(Option<Format>, Vec<u8>), Fault> {
    let unreadable = |error: io::Error| Fault::whole(format!("cannot read: {error}"));
    let (mut stream, mut bytes) = (unpacked(stream).map_err(unreadable)?, Vec::new());
    let mut read_block = |bytes: &mut _| stream.by_ref().take(BLOCK).read_to_end(bytes);
    let mut fresh = read_block(&mut bytes).map_err(unreadable)?;
    let format = Format::detect(stated, &bytes, extension)?;
    let has_lines = !format.is_some_and(|format| format.is_binary() || format == Format::Geojson);
    let mut line_start = 0;
    while fresh > 0 {
        if has_lines {
            let is_end = |&byte: &u8| byte == b'\n' || byte == b'\r';
            let block = bytes.len() - fresh;
            line_start =
                bytes[block..].iter().rposition(is_end).map_or(line_start, |at| block + at);
            if bytes.len() - line_start > LINE_BYTES {
                let line = 1 + bytes.iter().filter(|&&byte| byte == b'\n').count();
                let limit = LINE_BYTES >> 20;
                return Err(Fault::at(line, format!("the line passes the limit of {limit} MiB")));
            }
        }
        // A terminal would wait for a second end of input.
        fresh =
            if fresh < BLOCK as usize { 0 } else { read_block(&mut bytes).map_err(unreadable)? };
    }
    if format == Some(Format::Geojson) && bytes.first() == Some(&RECORD_SEPARATOR) {
        bytes.retain(|&byte| byte != RECORD_SEPARATOR);
    }
    Ok((format, bytes))
}

fn unpacked<'a>(mut stream: Box<dyn Read + 'a>) -> io::Result<Box<dyn Read + 'a>> {
    let mut start = Vec::new();
    stream.by_ref().take(2).read_to_end(&mut start)?;
    let is_gzip = start == [0x1f, 0x8b];
    // The limit never binds, but what is left of it tells how much has been read.
    let whole = Cursor::new(start).chain(stream).take(u64::MAX);
    if !is_gzip {
        return Ok(Box::new(whole));
    }
    Ok(Box::new(Gunzip { decoder: MultiGzDecoder::new(whole), expanded: 0 }))
}

/// Unpacks, and stops as soon as what it has read so far expands too much.
struct Gunzip<R> {
    decoder: MultiGzDecoder<io::Take<R>>,
    expanded: u64,
}

impl<R: Read> Read for Gunzip<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let damaged = |error: io::Error| {
            io::Error::new(error.kind(), format!("the gzip data is cut short or damaged ({error})"))
        };
        let count = self.decoder.read(buffer).map_err(damaged)?;
        self.expanded += count as u64;
        check_expansion(u64::MAX - self.decoder.get_ref().limit(), self.expanded, GZIP_RATIO)
            .map_err(|cause| {
                io::Error::other(cause + "; if that is right, unpack it with gunzip")
            })?;
        Ok(count)
    }
}
