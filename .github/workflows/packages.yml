# Makes the three packages when a version is tagged. It has never been run; the scripts that it calls have.
name: packages
on:
  push:
    tags: ["v*"]

jobs:
  linux:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - run: packaging/linux/build
      - run: packaging/install-dependencies package && cpack --config build/CPackConfig.cmake -B build
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: |
            build/phaselab-*-linux-*
            build/phaselab_*.deb

  windows:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: ~/.cache/phaselab-windows
          key: windows-${{ hashFiles('packaging/windows/libraries', 'packaging/windows/plain/*', 'packaging/windows/toolchain.cmake') }}
      - run: packaging/windows/build
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          path: build-windows/phaselab-*-*
