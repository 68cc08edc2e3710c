name: build
on: [push, pull_request]
permissions:
  contents: read

jobs:
  everything:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      # The loader's tests mount a noexec folder and trace a JVM.
      options: --privileged
    timeout-minutes: 40
    steps:
      - run: apt-get update && apt-get install -y git ca-certificates
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 25}
      - run: git config --global --add safe.directory "$PWD" && .ci/run

  platform:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: ubuntu-24.04, cc: gcc}
          - {os: ubuntu-24.04-arm, cc: gcc}
          - {os: macos-15, cc: clang}
          - {os: macos-15-intel, cc: clang}
          - {os: windows-2025, cc: gcc}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      CC: ${{ matrix.cc }}
      CMAKE_GENERATOR: Ninja
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 25, cache: maven}
      - run: mvn -B -ntp verify
      - name: The native library loads from the jar
        run: java -Dchorba.backend=native -jar cli/target/chorba.jar --info
      - uses: actions/upload-artifact@v4
        with:
          name: libchorba-${{ matrix.os }}
          path: bindings/target/classes/io/github/chorba/bindings/*/libchorba.*
