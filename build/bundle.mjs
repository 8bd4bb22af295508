// `npm run build [-- target…]`: bundles the app and the command into dist/, or into $ROWAN_DIST.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { writeLicenses } from './licenses.mjs'
import { dist, root } from './paths.mjs'
import { buildScanner } from './scanner.mjs'

const ENTRIES = {
  main: 'electron/main/main.ts',
  preload: 'electron/preload.ts',
  worker: 'electron/worker/worker.ts',
  thread: 'electron/engine/threads/thread.ts',
  rowan: 'electron/cli/command.ts',
}
const TARGETS = [...Object.keys(ENTRIES), 'renderer']

const READY_MADE = 'electron/jobs/ready-made'

/** Files and folders that a target finds beside its bundle at run time. */
const ASSETS = {
  thread: ['node_modules/xmllint-wasm/xmllint.wasm'],
  main: [READY_MADE, 'electron/main/assets/sample-orders.xml', 'build/icons/linux/256x256.png'],
  worker: ['node_modules/node-sqlite3-wasm/dist/node-sqlite3-wasm.wasm'],
  rowan: [READY_MADE, 'node_modules/node-sqlite3-wasm/dist/node-sqlite3-wasm.wasm'],
}

/** Each target is bundled alone, so that starting it reads one file and nothing that only another needs. */
async function bundleForNode(target, name = target, entry = ENTRIES[target]) {
  const { build } = await import('rolldown')
  const { output } = await build({
    cwd: root,
    input: { [name]: entry },
    platform: 'node',
    external: ['electron'],
    transform: { target: 'node18.15' },
    // A module that is lazy for the command may rightly be loaded at once in another bundle.
    checks: { ineffectiveDynamicImport: false },
    onLog(level, log, print) {
      print(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log)
    },
    output: {
      dir: dist,
      format: 'cjs',
      strict: true,
      // Chunks lie beside their entry, so `__dirname` is the same folder in all of them.
      chunkFileNames: `${target}-[name].js`,
      // A real `import()` would start Node's ES module loader, which costs time and cannot read an asar archive.
      dynamicImportInCjs: false,
      comments: false,
      // Names and lines stay as they are, for stack traces. `electron/cli/rowan.ts` relies on ASCII.
      minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
    },
  })
  return output
}

async function bundleCommand() {
  const output = await bundleForNode('rowan', 'rowan-command')
  // The bundler leaves a tagged template as it is written.
  const garbled = output.find(({ code }) => code && Buffer.byteLength(code) > code.length)
  if (garbled) throw new Error(`${garbled.fileName} has characters beyond ASCII, which rowan.js would misread.`)
  await bundleForNode('rowan', 'rowan', 'electron/cli/rowan.ts')
  execFileSync(process.execPath, [join(root, 'build/save-bytecode.mjs')], { stdio: 'pipe' })
  return output
}

async function bundleRenderer() {
  const [{ build }, { default: react }] = await Promise.all([import('vite'), import('@vitejs/plugin-react')])
  const { output } = await build({
    configFile: false,
    root: join(root, 'renderer'),
    base: './',
    logLevel: 'warn',
    plugins: [react()],
    build: {
      outDir: join(dist, 'renderer'),
      emptyOutDir: true,
      target: 'chrome114',
      modulePreload: false,
      // Both concern downloads, and the page is read from disk.
      reportCompressedSize: false,
      chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
    },
  })
  return output
}

async function buildTarget(target) {
  // Old chunks go first, and above all old bytecode: V8 checks only the length of the source that it belongs to.
  for (const name of readdirSync(dist)) if (name.startsWith(`${target}-`)) rmSync(join(dist, name))
  const output = await ({ renderer: bundleRenderer, rowan: bundleCommand }[target] ?? bundleForNode)(target)
  for (const asset of ASSETS[target] ?? []) cpSync(join(root, asset), join(dist, basename(asset)), { recursive: true })
  const modules = output.flatMap((chunk) => chunk.moduleIds ?? [])
  writeLicenses(modules, join(dist, 'licenses', `${target}.txt`))
}

const named = process.argv.slice(2)
const unknown = named.find((name) => !TARGETS.includes(name))
if (unknown) {
  console.error(`There is no target "${unknown}". The targets are ${TARGETS.join(', ')}.`)
  process.exit(2)
}

await buildScanner()
mkdirSync(dist, { recursive: true })
await Promise.all(
  (named.length > 0 ? named : TARGETS).map((target) =>
    buildTarget(target).catch((error) => {
      console.error(`Could not build ${target}: ${error.message}`)
      process.exitCode = 1
    }),
  ),
)
