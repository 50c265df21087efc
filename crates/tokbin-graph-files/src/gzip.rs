//! Gzipped files.

use std::borrow::Cow;
use std::io::{self, Read};

use flate2::bufread::MultiGzDecoder;
use tokbin::Error;

/// The bytes, inflated if they are gzipped. Neither they nor what they inflate to may pass `limit`.
pub(super) fn inflated(bytes: &[u8], limit: usize) -> Result<Cow<'_, [u8]>, Error> {
    let too_large = |verb: &str| {
        Error::new(format!(
            "the file {verb} than {} MiB, which is the limit; use a part of the graph",
            limit >> 20
        ))
    };
    if bytes.len() > limit {
        return Err(too_large("is larger"));
    }
    if !bytes.starts_with(b"\x1f\x8b") {
        return Ok(bytes.into());
    }
    let damaged = |_| {
        Error::new("the gzipped file is damaged or cut short; get it again, or unpack it first")
    };
    // Measuring first keeps a few bytes from taking all the memory only to be refused.
    let mut measured = MultiGzDecoder::new(bytes).take(limit as u64 + 1);
    let size = io::copy(&mut measured, &mut io::sink()).map_err(damaged)? as usize;
    if size > limit {
        return Err(too_large("inflates to more"));
    }
    let mut content = Vec::new();
    content.try_reserve_exact(size).map_err(|_| {
        Error::new("there is too little memory to inflate the file; use a part of the graph")
    })?;
    let read = MultiGzDecoder::new(bytes).read_to_end(&mut content);
    read.map(|_| content.into()).map_err(damaged)
}
