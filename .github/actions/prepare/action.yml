name: Prepare
description: Provides Node, and keeps what `cargo xtask` installs and builds between runs.
runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 22
        cache: npm
    - uses: actions/cache@v4
      with:
        path: |
          ~/.cache/tokbin
          ~/.cargo/registry
          target
        key: ${{ runner.os }}-${{ github.job }}-${{ hashFiles('Cargo.lock', 'crates/xtask/src/setup/cargo_tools.rs') }}
        restore-keys: ${{ runner.os }}-${{ github.job }}-
