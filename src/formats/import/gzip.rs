//! Unpacking a stream that is gzipped.

use crate::formats::limits::{GZIP_RATIO, check_expansion};
use flate2::read::MultiGzDecoder;
use std::io::{self, Cursor, Read};

pub fn is_gzip(start: &[u8]) -> bool {
    start.starts_with(&[0x1f, 0x8b])
}

/// Any other stream is passed on as it is.
pub fn unpacked<'a>(mut stream: Box<dyn Read + 'a>) -> io::Result<Box<dyn Read + 'a>> {
    let mut start = Vec::new();
    stream.by_ref().take(2).read_to_end(&mut start)?;
    let is_packed = is_gzip(&start);
    // The limit never binds, but what is left of it tells how much has been read.
    let whole = Cursor::new(start).chain(stream).take(u64::MAX);
    if !is_packed {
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
