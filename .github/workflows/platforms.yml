# The platforms that no emulator stands in for. scripts/test-platforms covers the others.
name: Platforms

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        system: [macos-latest, windows-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - name: Keep line ends as they are
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - name: Build, with Clang on macOS and MSVC on Windows
        run: |
          rustup update stable --no-self-update
          cmake -S . -B build/cmake
          cmake --build build/cmake --config Release --parallel
      - name: Run the C tests, the examples and the commands
        run: >
          ctest --test-dir build/cmake --build-config Release --output-on-failure
          --no-tests=error --parallel 3 --tests-regex '^(c|command|example)/'
      - name: Install, and build a user's project on that
        run: |
          cmake --install build/cmake --config Release --prefix build/prefix
          cp -R tests/packaging/consumer build/consumer
          cp examples_c/first_program.c build/consumer
          cmake -S build/consumer -B build/consumer/built -DCMAKE_PREFIX_PATH="$PWD/build/prefix"
          cmake --build build/consumer/built --config Release
      - name: Install the Python package, and try it
        run: |
          python -m pip install --target build/python .
          PYTHONPATH=build/python python bindings/python/tests/check_install.py build/python
