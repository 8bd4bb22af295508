# `npm test` on the three systems, with the official Electron. The release workflow runs it first.
name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - name: Install a virtual display
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb xauth xdotool
      - run: npm ci
      - name: Install the official Electron, so that the tests cannot fall back
        run: node node_modules/electron/install.js
      - run: npm test
      - name: Test the packages
        if: runner.os == 'Linux'
        run: npm run test:packages
