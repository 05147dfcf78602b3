//! Getting a file's bytes: unpacked, of a known format, and within the limits.

use super::format::Format;
use super::gzip::{is_gzip, unpacked};
use crate::formats::Allowance;
use crate::formats::limits::{LINE_BYTES, long_line};
use crate::formats::store::Store;
use crate::formats::text::{Fault, FileError};
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};

/// Enough to tell the format by, and the step in which the limits are checked.
const BLOCK: usize = 1 << 16;

/// A file that is ready to be read.
#[derive(Debug)]
pub struct File {
    /// The path, or `<stdin>`, for messages.
    pub name: String,
    pub path: Option<PathBuf>,
    /// See [`Format::detect`].
    pub format: Option<Format>,
    pub(super) store: Store,
    pub(super) allowance: Option<Allowance>,
}

impl File {
    /// Reads a file into memory, or standard input for `None`.
    pub fn open(path: Option<&Path>, stated: Option<Format>) -> Result<Self, FileError> {
        Self::new(Source::open(path, None)?, path, stated, None)
    }

    /// As [`open`](Self::open), but a file that is larger than `allowance` lets it be stays on
    /// disk, and so do its points if they are too many.
    pub fn open_within(
        path: Option<&Path>,
        stated: Option<Format>,
        allowance: &Allowance,
    ) -> Result<Self, FileError> {
        Self::new(Source::open(path, Some(allowance))?, path, stated, Some(allowance))
    }

    /// Reads `stream`, which came from `path`.
    pub fn load(
        stream: impl Read,
        path: Option<&Path>,
        stated: Option<Format>,
    ) -> Result<Self, FileError> {
        Self::new(Source::Stream(Box::new(stream)), path, stated, None)
    }

    fn new(
        source: Source,
        path: Option<&Path>,
        stated: Option<Format>,
        allowance: Option<&Allowance>,
    ) -> Result<Self, FileError> {
        let name = path.map_or("<stdin>".into(), |path| path.display().to_string());
        let extension = path.map(|path| extension_of(&without_gz(path))).unwrap_or_default();
        let mut format = None;
        let inspect = |start: &[u8]| {
            format = Format::detect(stated, start, &extension)?;
            Ok(!format.is_some_and(|format| format.is_binary() || format == Format::Geojson))
        };
        let store = source.into_store(allowance, Fault::unreadable, inspect);
        let store = store.map_err(|fault| fault.in_file(&name))?;
        let (path, allowance) = (path.map(Path::to_owned), allowance.cloned());
        Ok(Self { name, path, format, store, allowance })
    }
}

/// The file of the same name with another `extension`, in either case and perhaps packed.
pub fn beside(path: &Path, extension: &str) -> Option<PathBuf> {
    let names = [extension.into(), extension.to_uppercase(), format!("{extension}.gz")];
    names.iter().map(|name| without_gz(path).with_extension(name)).find(|path| path.exists())
}

/// A file that belongs to another. `unreadable` says that it cannot be read.
pub fn open_companion(
    path: &Path,
    allowance: Option<&Allowance>,
    unreadable: impl Fn(io::Error) -> Fault,
) -> Result<Store, Fault> {
    // The main file may have used up the allowance.
    let small =
        allowance.map(|it| Allowance { file_bytes: it.file_bytes.min(BLOCK), ..it.clone() });
    let source = Source::of_file(path, small.as_ref()).map_err(&unreadable)?;
    source.into_store(small.as_ref(), unreadable, |_| Ok(false))
}

fn without_gz(path: &Path) -> PathBuf {
    if extension_of(path) == "gz" { path.with_extension("") } else { path.into() }
}

fn extension_of(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

enum Source<'a> {
    /// It can be read only once, is packed, or may be held whole.
    Stream(Box<dyn Read + 'a>),
    InPlace(Store),
}

impl Source<'_> {
    fn open(path: Option<&Path>, allowance: Option<&Allowance>) -> Result<Self, FileError> {
        let Some(path) = path else { return Ok(Self::Stream(Box::new(io::stdin().lock()))) };
        Self::of_file(path, allowance).map_err(|it| FileError::io(path.display(), "read", &it))
    }

    fn of_file(path: &Path, allowance: Option<&Allowance>) -> io::Result<Self> {
        let mut file = std::fs::File::open(path)?;
        if let Some(&Allowance { file_bytes, .. }) = allowance
            && file.metadata().is_ok_and(|it| it.is_file() && it.len() > file_bytes as u64)
        {
            let store = Store::on_disk(file.try_clone()?, file_bytes)?;
            if !is_gzip(&store.read(0, 2)?) {
                return Ok(Self::InPlace(store));
            }
            file.rewind()?;
        }
        Ok(Self::Stream(Box::new(file)))
    }

    /// `inspect` sees the first bytes before more are read, and tells whether lines have a limit.
    fn into_store(
        self,
        allowance: Option<&Allowance>,
        unreadable: impl Fn(io::Error) -> Fault,
        inspect: impl FnOnce(&[u8]) -> Result<bool, Fault>,
    ) -> Result<Store, Fault> {
        let mut stream = match self {
            Self::Stream(stream) => unpacked(stream).map_err(&unreadable)?,
            Self::InPlace(store) => {
                inspect(&store.read(0, BLOCK).map_err(unreadable)?)?;
                return Ok(store);
            }
        };
        let mut fresh = BLOCK;
        let mut read_block = |bytes: &mut Vec<u8>| {
            // A terminal would wait for a second end of input.
            let most = if fresh < BLOCK { 0 } else { BLOCK as u64 };
            fresh = stream.by_ref().take(most).read_to_end(bytes).map_err(&unreadable)?;
            Ok(fresh)
        };
        let (mut bytes, mut line_start) = (Vec::new(), 0);
        let mut count = read_block(&mut bytes)?;
        let has_lines = inspect(&bytes)?;
        while count > 0 {
            if let Some(allowance) = allowance.filter(|it| bytes.len() > it.file_bytes) {
                return copy_to_disk(bytes, read_block, allowance);
            } else if has_lines {
                line_start = start_of_last_line(&bytes, count, line_start)?;
            }
            count = read_block(&mut bytes)?;
        }
        Ok(Store::in_memory(bytes))
    }
}

/// It is in the `fresh` bytes at the end, or else as it was `before`. Refuses too long a line.
fn start_of_last_line(bytes: &[u8], fresh: usize, before: usize) -> Result<usize, Fault> {
    let (block, is_end) = (bytes.len() - fresh, |&byte: &u8| byte == b'\n' || byte == b'\r');
    let start = bytes[block..].iter().rposition(is_end).map_or(before, |at| block + at);
    if bytes.len() - start > LINE_BYTES {
        let line = 1 + bytes.iter().filter(|&&byte| byte == b'\n').count();
        return Err(Fault::at(line, long_line()));
    }
    Ok(start)
}

/// Writes `bytes`, and all the blocks that follow them, to a temporary file.
fn copy_to_disk(
    mut bytes: Vec<u8>,
    mut read_block: impl FnMut(&mut Vec<u8>) -> Result<usize, Fault>,
    allowance: &Allowance,
) -> Result<Store, Fault> {
    let unwritable = |error| allowance.unwritable(&error);
    let mut file = tempfile::tempfile_in(&allowance.folder).map_err(unwritable)?;
    while !bytes.is_empty() {
        file.write_all(&bytes).map_err(unwritable)?;
        bytes.clear();
        read_block(&mut bytes)?;
    }
    Store::on_disk(file, allowance.file_bytes).map_err(unwritable)
}
