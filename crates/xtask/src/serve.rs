//! Serving the site. `web/build/serve.ts` does it, with libraries that need no compiling.

use std::env;
use std::net::{Ipv4Addr, TcpListener};

use crate::Result;
use crate::process::{Run, node};
use crate::site::{self, Profile};

const FIRST_PORT: u16 = 8080;

pub fn run(profile: Profile, port: Option<u16>) -> Result {
    let (first, last) = port.map_or((FIRST_PORT, FIRST_PORT + 20), |port| (port, port));
    let free_port = || {
        (first..=last)
            .find(|&port| TcpListener::bind((Ipv4Addr::LOCALHOST, port)).is_ok())
            .ok_or_else(|| format!("port {first} is not free: choose another with --port"))
    };
    // A taken port is named before the long build, and ours opens only once there is a site.
    free_port()?;
    site::build(profile)?;
    node(&["web/build/serve.ts", &free_port()?.to_string()])
        .arg(env::current_exe().map_err(|error| format!("cannot find xtask: {error}"))?)
        .args(profile.flag())
        .run()
}
