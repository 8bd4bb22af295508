// The fallback runtime comes without the stock app that makes `electron <folder or script>` work. This stands in.
const { existsSync } = require('node:fs')
const Module = require('node:module')
const { dirname, join, resolve } = require('node:path')
const { app } = require('electron')

// Playwright loads modules in the main process with this, and Node has had it only since 20.16.
process.getBuiltinModule ??= require
process.defaultApp = true

const entry = resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-')) ?? '.')
app.setAppPath(existsSync(join(entry, 'package.json')) ? entry : dirname(entry))
Module._load(entry, null, true)
