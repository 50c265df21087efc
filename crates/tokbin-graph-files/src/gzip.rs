//! Gzipped files.

use std::borrow::Cow;
use std::io::{self, Read, Write};

use flate2::bufread::GzDecoder;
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
    let size = inflate(bytes, limit, &mut io::sink()).map_err(damaged)?;
    if size > limit {
        return Err(too_large("inflates to more"));
    }
    let mut content = Vec::new();
    content.try_reserve_exact(size).map_err(|_| {
        Error::new("there is too little memory to inflate the file; use a part of the graph")
    })?;
    inflate(bytes, limit, &mut content).map_err(damaged)?;
    Ok(content.into())
}

/// Inflates one member after another, to at most a byte past the limit, and gives the size.
fn inflate(mut bytes: &[u8], limit: usize, out: &mut impl Write) -> io::Result<usize> {
    let mut size = 0;
    // Tapes and block devices pad a file with zeros.
    while size <= limit && bytes.iter().any(|&byte| byte != 0) {
        let mut member = GzDecoder::new(&mut bytes).take((limit - size) as u64 + 1);
        size += io::copy(&mut member, out)? as usize;
    }
    Ok(size)
}
