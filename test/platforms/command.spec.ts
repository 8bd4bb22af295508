// The built command on another Node, which .ci/platforms names in ROWAN_OTHER_NODE. A node.exe is run under Wine.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { expect, test } from '@playwright/test'
import { FILE_FORMATS } from '../../shared/output-formats'

const root = resolve(__dirname, '../..')
const ROWAN = resolve(process.env.ROWAN_DIST ?? join(root, 'dist'), 'rowan.js')
const otherNode = process.env.ROWAN_OTHER_NODE ?? ''
const isWindows = otherNode.endsWith('.exe')
const launcher = isWindows ? ['wine', otherNode] : [otherNode]
const onDriveZ = (path) => `Z:${path.replaceAll('/', '\\')}`

let top = ''
const path = (name) => join(top, 'work', name)
const list = (name = '.') => fs.readdirSync(path(name)).sort()
const linesOf = (name) => fs.readFileSync(path(name), 'utf8').trim().split('\r\n')
const trees = (...names) => `<trees>${names.map((name) => `<tree><name>${name}</name></tree>`).join('')}</trees>`

function write(files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(path(name)), { recursive: true })
    fs.writeFileSync(path(name), content)
  }
}

/** Node under Wine cannot write to a Linux pipe, so what it prints goes through a file. */
async function run(program, ...args) {
  const log = join(fs.mkdtempSync(join(top, 'log-')), 'log')
  const fd = fs.openSync(log, 'a')
  const [status] = await once(spawn(program, args, { cwd: path('.'), stdio: ['ignore', fd, fd] }), 'exit')
  fs.closeSync(fd)
  return { status, printed: fs.readFileSync(log, 'utf8') }
}

const rowan = (...args) => run(...launcher, isWindows ? onDriveZ(ROWAN) : ROWAN, ...args)

async function convert(...args) {
  expect(await rowan('convert', '--quiet', ...args)).toEqual({ status: 0, printed: '' })
}

test.beforeEach(() => {
  if (!otherNode) throw new Error('Run these tests with `.ci/platforms windows-command node-24`.')
  top = fs.mkdtempSync(join(tmpdir(), 'rowan-test-'))
  fs.mkdirSync(path('.'))
})
test.afterEach(() => fs.rmSync(top, { recursive: true, force: true }))

async function expectSameBytes(extension, ...flags) {
  const [here, there] = [`here.${extension}`, `thère 木.${extension}`]
  const own = spawnSync(process.execPath, [ROWAN, 'convert', 'in.xml', '-o', here, ...flags], { cwd: path('.') })
  expect(own.status).toBe(0)
  await convert('in.xml', '-o', there, ...flags)
  expect(fs.readFileSync(path(there)).equals(fs.readFileSync(path(here)))).toBe(true)
  expect(list()).toEqual([here, 'in.xml', there])
}

for (const { label, extensions } of FILE_FORMATS) {
  test(`${label} has the same bytes as on this Node`, async () => {
    write({ 'in.xml': fs.readFileSync(join(root, 'electron/main/assets/sample-orders.xml')) })
    await expectSameBytes(extensions[0])
  })
}

test('a file that is shared between threads has the same bytes as on this Node', async () => {
  const rows = Array.from({ length: 600_000 }, (_, no) => `<tree no="${no}"><name>Ash &amp; elm</name></tree>\n`)
  write({ 'in.xml': `<trees>${rows.join('')}</trees>` })
  await expectSameBytes('csv', '--threads', '2')
})

test.describe('on Windows', () => {
  test("a drive's root is read without its deleted files, and takes outputs", async () => {
    write({
      'a.xml': trees('Ash', 'Elm'),
      '$RECYCLE.BIN/S-1-5-21/$R1.xml': trees('Deleted', 'Deleted'),
      'System Volume Information/b.xml': trees('System', 'System'),
    })
    const drive = join(process.env.WINEPREFIX, 'dosdevices/r:')
    fs.symlinkSync(path('.'), drive)
    try {
      await convert('R:\\', '--out-dir', 'R:\\')
      await convert('R:\\', '-o', 'R:\\all.csv')
    } finally {
      fs.unlinkSync(drive)
    }
    expect(list().filter((name) => name.endsWith('.csv'))).toEqual(['a.csv', 'all.csv'])
    expect(linesOf('all.csv')).toEqual(['source_file,name', 'a.xml,Ash', 'a.xml,Elm'])
  })

  /** Has another program hold out.csv, and returns the function that makes it let go. */
  async function hold(manner) {
    write({ 'in.xml': trees('Ash', 'Elm'), 'out.csv': 'old' })
    const holder = run(...launcher, join(__dirname, 'hold-file.cjs'), manner, 'out.csv', join(top, 'held'))
    await expect.poll(() => fs.existsSync(join(top, 'held'))).toBe(true)
    return async () => {
      fs.unlinkSync(join(top, 'held'))
      expect(await holder).toEqual({ status: 0, printed: '' })
    }
  }
  const REPLACE = ['in.xml', '-o', 'out.csv', '--force']

  test('a file that Excel holds is refused, and stays as it is', async () => {
    const letGo = await hold('exclusive')
    const { status, printed } = await rowan('convert', ...REPLACE)
    await letGo()
    expect([status, printed]).toEqual([1, expect.stringContaining('out.csv is open in another program')])
    expect([list(), linesOf('out.csv')]).toEqual([['in.xml', 'out.csv'], ['old']])
  })

  test('a file that is held for a moment is replaced once it is free', async () => {
    const letGo = await hold('shared')
    const converted = convert(...REPLACE)
    const isWaiting = () => list().some((name) => name.endsWith('.tmp') && fs.statSync(path(name)).size > 0)
    await expect.poll(isWaiting, { intervals: [20] }).toBe(true)
    await new Promise((resolve) => setTimeout(resolve, 500))
    await letGo()
    await converted
    expect(list()).toEqual(['in.xml', 'out.csv'])
    expect(linesOf('out.csv')).toEqual(['name', 'Ash', 'Elm'])
  })

  test('a finished export is kept beside a file that stays held', async () => {
    const letGo = await hold('shared')
    const { status, printed } = await rowan('convert', ...REPLACE)
    await letGo()
    expect([status, printed]).toEqual([1, expect.stringContaining('out (new).csv')])
    expect(list()).toEqual(['in.xml', 'out (new).csv', 'out.csv'])
    expect([linesOf('out.csv'), linesOf('out (new).csv')]).toEqual([['old'], ['name', 'Ash', 'Elm']])
  })

  test('NUL takes the output, and a name that Windows forbids is refused for that', async () => {
    write({ 'in.xml': trees('Ash', 'Elm') })
    await convert('in.xml', '-o', 'NUL')
    expect((await rowan('convert', 'in.xml', '-o', 'what?.csv')).printed).toContain('Windows does not allow ?')
    expect(list()).toEqual(['in.xml'])
  })

  test('wildcards match folders and files in natural order, and no lock file of Office', async () => {
    write({
      'y1/p10.xml': trees('c', 'd'),
      'y1/p2.xml': trees('a', 'b'),
      'y1/~$p2.xml': '',
      'y2/p1.xml': trees('e', 'f'),
    })
    await convert('y*\\*.xml', '-o', 'out.csv', '--column', 'name')
    expect(linesOf('out.csv')).toEqual(['name', ...'abcdef'])
  })

  test('a database is written into a folder whose path is too long for SQLite', async () => {
    const folder = '木'.repeat(80)
    write({ [`${folder}/in.xml`]: trees('Ash', 'Elm') })
    await convert(`${folder}\\in.xml`, '-o', `${folder}\\deep.sqlite`)
    await convert(`${folder}\\in.xml`, '-o', 'near.sqlite')
    expect(list(folder)).toEqual(['deep.sqlite', 'in.xml'])
    expect(fs.readFileSync(path(`${folder}/deep.sqlite`)).equals(fs.readFileSync(path('near.sqlite')))).toBe(true)
  })

  test("the README's examples print in cmd what they print in sh", async () => {
    const commands = fs.readFileSync(join(root, 'README.md'), 'utf8').match(/(?<=^\$ )rowan .*/gm)
    const untimed = (text) => text.replace(/[\d.]+ s\b/g, '')
    const inFreshFolder = async (...command) => {
      fs.rmSync(path('.'), { recursive: true })
      fs.cpSync(join(root, 'docs/examples'), path('.'), { recursive: true })
      write({
        'rowan.cmd': `@"${onDriveZ(otherNode)}" "${onDriveZ(ROWAN)}" %*\r\n`,
        'examples.cmd': commands.map((command) => `@call ${command}\r\n`).join(''),
      })
      const { status, printed } = await run(...command)
      return { status, printed: untimed(printed) }
    }
    const script = [`rowan() { "${process.execPath}" "${ROWAN}" "$@"; }`, ...commands].join('\n')
    const { printed } = await inFreshFolder('sh', '-ec', script)
    expect(await inFreshFolder('wine', 'cmd', '/c', 'examples.cmd')).toEqual({ status: 0, printed })
  })
})
