// Which code may import which. `npm run lint` turns these tables into rules for Biome, in `biome.layers.json`.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './paths.mjs'

/** The engine's folders. Each may import those before it, and none after. */
const ENGINE_LAYERS = [
  'kernel',
  'tape',
  'connections',
  'input',
  'schema',
  'rewrite',
  'readers',
  'survey',
  'guess',
  'values',
  'plan',
  'rows',
  'formats',
  'targets',
  'scans',
  'sorting',
  'threads',
  'run',
  'session',
]

const folders = (...names) => names.flatMap((name) => [`**/${name}/**`, `**/../${name}`])
const ELECTRON = ['electron', 'electron/*']
const NODE = ['node:*', 'node:*/*']
const ENGINE_INSIDE = { group: ['**/engine/**'], message: 'Import the engine through its index.ts.' }
const ENGINE_OUTSIDE = {
  group: [...ELECTRON, ...folders('main', 'renderer', 'worker', 'jobs', 'cli')],
  message: 'The engine imports only itself, electron/files/ and shared/.',
}

/** For each set of files, the imports that are refused. A later entry replaces an earlier one. */
const AREAS = [
  {
    files: ['renderer/**', 'shared/**'],
    refuse: [
      { group: [...ELECTRON, ...NODE, '**/electron/**'], message: 'This code runs in the page, which has no Node.' },
      { group: ['**/renderer/**'], message: 'shared/ runs on both sides, and so cannot import the page.' },
    ],
  },
  {
    files: ['electron/cli/**', 'electron/jobs/**', 'electron/worker/**'],
    refuse: [
      { group: [...ELECTRON, '**/main/**', '**/renderer/**'], message: 'This code also runs without Electron.' },
      ENGINE_INSIDE,
    ],
  },
  {
    files: ['electron/main/**', '!electron/main/ipc.ts'],
    refuse: [
      { group: folders('renderer', 'cli'), message: 'The main process imports neither the page nor the command.' },
      ENGINE_INSIDE,
    ],
    names: { electron: { importNames: ['ipcMain', 'ipcRenderer'], message: 'Add a channel to shared/ipc.ts.' } },
  },
  {
    files: ['electron/files/**'],
    refuse: [{ group: [...ENGINE_OUTSIDE.group, ...folders('engine')], message: 'files/ imports only shared/.' }],
  },
  { files: ['electron/engine/**'], refuse: [ENGINE_OUTSIDE] },
  ...ENGINE_LAYERS.slice(0, -1).map((layer, index) => ({
    files: [`electron/engine/${layer}/**`],
    refuse: [
      ENGINE_OUTSIDE,
      {
        group: ENGINE_LAYERS.slice(index + 1).map((later) => `../**/${later}/**`),
        message: `${layer}/ may import only the layers before it in build/layers.mjs.`,
      },
    ],
  })),
]

export function layerRules() {
  return AREAS.map(({ files, refuse, names = {} }) => ({
    includes: files,
    linter: {
      rules: { style: { noRestrictedImports: { level: 'error', options: { patterns: refuse, paths: names } } } },
    },
  }))
}

export function writeLayerRules() {
  writeFileSync(join(root, 'biome.layers.json'), `${JSON.stringify({ overrides: layerRules() })}\n`)
}
