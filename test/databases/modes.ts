import { expect, it } from 'vitest'
import { items, until, workspace } from '../cli/workspace'
import { loadHere } from './convert-here'

const escaped = (text) => text.replace(/[<&\r]/g, (mark) => `&#${mark.charCodeAt(0)};`)

/** One `<item>` for each object. */
export function xmlOf(...rows) {
  const fields = (row) => Object.entries(row).map(([name, text]) => `<${name}>${escaped(String(text))}</${name}>`)
  return `<items>${rows.map((row) => `<item>${fields(row).join('')}</item>`).join('\n')}</items>`
}

/** `{ A: { pen: ['red'] } }` is the order A, with a line for a pen, which has a tag. */
function orders(given) {
  const line = ([sku, tags]) =>
    `<line><sku>${sku}</sku>${tags.map((tag) => `<tag><word>${tag}</word></tag>`).join('')}</line>`
  const order = ([no, lines]) =>
    `<order no="${no}"><size>${Object.keys(lines).length}</size>${Object.entries(lines).map(line).join('')}</order>`
  return `<orders>${Object.entries(given).map(order).join('')}</orders>`
}

export async function contentsOf(db) {
  const tables = {}
  for (const name of await db.tables()) tables[name] = (await db.ask(`SELECT * FROM "${name}"`)).map(String).sort()
  return tables
}

/** What holds for every kind of database. `open` gives an empty one. */
export function testModes(kind, open) {
  async function setUp(files) {
    const [db, space] = [await open(), workspace(files)]
    const run = (file, mode, ...flags) => loadHere(space.path(file), db.url, ['--if-exists', mode, ...flags])
    async function load(...args) {
      const { isDone, said } = await run(...args)
      expect(isDone, said).toBe(true)
      return said
    }
    /** Also checks that nothing has changed. */
    async function refusal(...args) {
      const before = await contentsOf(db)
      const { isDone, said } = await run(...args)
      expect(isDone, said).toBe(false)
      expect(await contentsOf(db)).toEqual(before)
      return said
    }
    const ids = async () => (await db.ask('SELECT id FROM records ORDER BY id')).join(' ')
    return { db, space, load, refusal, ids }
  }

  it('creates a table, refuses it the second time, appends to it and replaces it', async () => {
    const { db, load, refusal, ids } = await setUp({
      'a.xml': items(1, 2),
      'b.xml': items(3, 4),
      'c.xml': xmlOf({ x: 1 }, { x: 2 }),
    })
    expect(await load('a.xml', 'fail')).toContain('Created the table records.')
    expect(await db.tables()).toEqual(['records'])
    expect(await refusal('b.xml', 'fail')).toMatch(
      /The table records already exists in .*\nSay what to do with --if-exists/,
    )
    expect(await load('b.xml', 'append')).toContain('Appended to the table records.')
    expect(await ids()).toBe('1 2 3 4')
    expect(await load('c.xml', 'replace', '--record', 'item')).toContain('Replaced the table records.')
    expect(await contentsOf(db)).toEqual({ _rowan_loads: [], records: ['1', '2'] })
  })

  it('keeps values and names as written, whatever they hold', async () => {
    const texts = [
      '00731',
      '\\.',
      "'); DROP TABLE records; --",
      'a\\',
      '"a", b',
      'a\r\n\\.\nb',
      '\\N',
      '=1',
      'Łódź\ufeff 😀',
      '? $1 :a',
      '',
    ]
    const { db, load } = await setUp({ 'a.xml': xmlOf(...texts.map((text, n) => ({ n: n + 10, text }))) })
    const name = 'a"`.b?; --'
    const expected = texts.map((text) => [text || null])
    for (const lane of [[], ['--no-fast-lane']]) {
      await load('a.xml', 'replace', '--no-trim', '--column', 'select=n', '--column', `${name}=text`, ...lane)
      expect(await db.ask('SELECT "a""`.b?; --" FROM records ORDER BY "select"')).toEqual(expected)
    }
    await load('a.xml', 'replace', '--no-trim', '--column', 'text')
    expect((await db.ask('SELECT text FROM records')).sort()).toEqual(expected.sort())
  })

  it('keeps long and similar names apart, the same way each time', async () => {
    const long = 'é'.repeat(70)
    const row = { [`${long}a`]: 1, [`${long}b`]: 2, id: 3, ID: 4, xmin: 5 }
    const { db, load } = await setUp({ 'a.xml': xmlOf(row, row) })
    expect(await load('a.xml', 'fail')).toContain('rules for names')
    await load('a.xml', 'append')
    expect((await contentsOf(db)).records).toEqual(Array(4).fill('1,2,3,4,5'))
  })

  it('gives typed columns their types, with every digit, and keeps as text one that has other values', async () => {
    const rows = [
      { price: '12345678901234567890.123456789012', day: '31/03/2025', size: '1' },
      { price: '0.1', day: '01/04/2025', size: 'n/a' },
    ]
    const { db, load } = await setUp({ 'a.xml': xmlOf(...rows) })
    const types = ['price=number(".")', 'size=number(".")', 'day=date("dd/MM/yyyy","d MMM yyyy")'].flatMap((each) => [
      '--transform',
      each,
    ])
    const said = await load('a.xml', 'fail', ...types)
    expect(await db.ask('SELECT size FROM records ORDER BY size')).toEqual([['1'], ['n/a']])
    if (kind === 'sqlite') {
      return expect(await db.ask('SELECT price, typeof(price) FROM records')).toEqual([
        [rows[0].price, 'text'],
        ['0.1', 'real'],
      ])
    }
    expect(said).toContain('The column size of records is stored as text: 1 value would not fit a column of numbers.')
    expect(await db.ask('SELECT SUM(price), MAX(day) FROM records')).toEqual([
      ['12345678901234567890.223456789012', '2025-04-01'],
    ])
  })

  it.skipIf(kind === 'sqlite')(
    'keeps every value as written when the last rows do not fit the types of the first',
    async () => {
      const early = { n: '1.50', day: '2025-03-31', at: '2025-03-31T10:00:00', pad: 'x'.repeat(100_000) }
      const last = { n: 'n/a', day: '2025-04-01T09:30:00.5', at: '2025-03-31T10:00:00+02:00', late: '2025-05-01' }
      const { db, load } = await setUp({ 'a.xml': xmlOf(...Array(50).fill(early), last) })
      const types =
        '--column n --as number --column day --as date --column at --as date --column late --as date --column pad'.split(
          ' ',
        )
      expect(await load('a.xml', 'append', ...types)).toContain('only some of its dates have a time zone')
      expect(await db.tables()).toEqual(['_rowan_loads', 'records'])
      const rows = await db.ask('SELECT n, "at", day, late, COUNT(*) FROM records GROUP BY 1, 2, 3, 4 ORDER BY 1')
      expect(rows).toEqual([
        ['1.50', early.at, expect.stringMatching(/^2025-03-31 00:00:00/), null, '50'],
        ['n/a', last.at, expect.stringMatching(/^2025-04-01 09:30:00.5/), '2025-05-01', '1'],
      ])
    },
  )

  it('matches the columns of a table of the user’s by name, and refuses one that it lacks', async () => {
    const { db, load, refusal } = await setUp({
      'a.xml': items(1, 2),
      'b.xml': xmlOf({ id: 3, colour: 'red' }, { id: 4 }),
    })
    await db.ask(`CREATE TABLE records (note VARCHAR(9) DEFAULT 'none', "NAME" VARCHAR(9), id INTEGER)`)
    expect(await refusal('b.xml', 'append', '--record', 'item')).toContain(
      'The table records has no column called colour.',
    )
    await load('a.xml', 'append')
    expect((await contentsOf(db)).records).toEqual(['none,n1,1', 'none,n2,2'])
  })

  it('names a refused row, with the reason, and loads no other', async () => {
    const rows = Array.from({ length: 3000 }, (_, id) => ({ id: id === 2344 ? 7 : id, name: 'two\nlines' }))
    const { db, refusal } = await setUp({ 'a.xml': xmlOf(...rows) })
    await db.ask('CREATE TABLE records (id INTEGER PRIMARY KEY, name TEXT)')
    expect(await refusal('a.xml', 'append')).toMatch(
      /Row 2345 was refused by the table records in .*(duplicate|unique)/i,
    )
    await db.ask('DROP TABLE records')
    await db.ask('CREATE TABLE records (id INTEGER, name VARCHAR(9) UNIQUE)')
    expect(await refusal('a.xml', 'upsert', '--upsert-key', 'id', '--where', 'id > 7')).toContain('Row 2 was refused')
  })

  it('refuses a value that the table would change', async () => {
    const { db, space, refusal } = await setUp({})
    await db.ask('CREATE TABLE records (price DECIMAL(9,2), day DATE)')
    const faults = [
      [{ price: '0.1234567890123456789' }, 'in the column price would be rounded'],
      [{ day: '01/02/2025' }, 'is not a date that has only one reading'],
      [{ day: '2025-02-01T10:00' }, 'would lose its time'],
    ]
    for (const [row, why] of faults.slice(0, kind === 'sqlite' ? 1 : 3)) {
      space.write('a.xml', xmlOf({ price: '2.500', day: '2025-02-01' }, row))
      expect(await refusal('a.xml', 'append')).toMatch(new RegExp(`Row 2 does not fit .*${why}`))
    }
    const typed = [
      [{ price: '0.125' }, 'would be rounded'],
      [{ day: '2025-02-01T10:00:00' }, 'would lose its time'],
    ]
    for (const [row, why] of kind === 'sqlite' ? [] : typed) {
      space.write('a.xml', xmlOf({ price: '2.500', day: '2025-02-01' }, row))
      expect(await refusal('a.xml', 'append', '--detect-types')).toMatch(new RegExp(`Row 2 does not fit .*${why}`))
    }
  })

  it('upserts by a key of two columns, and refuses a key that is empty or comes twice', async () => {
    const { db, load, refusal } = await setUp({
      'a.xml': xmlOf({ shop: 'x', id: 1, name: 'old' }, { shop: 'y', id: 1, name: 'kept' }),
      'b.xml': xmlOf({ shop: 'x', id: 1, name: 'new' }, { shop: 'X', id: 1, name: 'added' }),
      'twice.xml': xmlOf({ shop: 'x', id: 1 }, { shop: 'x', id: 2 }, { shop: 'x', id: 1 }),
      'empty.xml': xmlOf({ shop: 'x', id: 1 }, { shop: 'x' }),
    })
    const key = ['--upsert-key', 'shop', '--upsert-key', 'id']
    for (const file of ['a.xml', 'b.xml', 'b.xml']) await load(file, 'upsert', ...key)
    expect((await contentsOf(db)).records).toEqual(['X,1,added', 'x,1,new', 'y,1,kept'])
    expect(await refusal('twice.xml', 'upsert', ...key)).toMatch(/Rows 1 and 3 .* have the same key/)
    expect(await refusal('empty.xml', 'upsert', ...key)).toMatch(/Row 2 .* has an empty key/)
    expect(await refusal('b.xml', 'upsert', '--upsert-key', 'id', '--where', 'name = new')).toContain(
      'has several rows with the key',
    )
  })

  it('keeps the keys of linked tables right across appends, upserts and a replace', async () => {
    const { db, load, refusal } = await setUp({
      'a.xml': orders({ A: { pen: [], ink: [] }, B: { cup: [] } }),
      'b.xml': orders({ C: { mug: ['red', 'big'], jar: ['old'] }, D: { tin: [] } }),
      'c.xml': orders({ E: { box: ['new', 'flat'], lid: [] }, C: { pot: ['blue'] } }),
    })
    const linked = ['--record', 'order', '--repeats', 'tables']
    async function joined() {
      const [line, tag] = [/line$/, /tag$/].map((end) => names.find((name) => end.test(name)))
      const sql = `SELECT o._id, o."no", o.size, l.line_sku, t.line_tag_word FROM records o JOIN "${line}" l ON l._parent_id = o._id LEFT JOIN "${tag}" t ON t._parent_id = l._id`
      const counts = await db.ask(`SELECT (SELECT COUNT(*) FROM "${line}") AS a, (SELECT COUNT(*) FROM "${tag}") AS b`)
      return [...(await db.ask(sql)).map((row) => row.join(' ').trim()).sort(), String(counts)]
    }
    // The second file brings a table that the first did not have.
    await load('a.xml', 'append', ...linked)
    await load('b.xml', 'append', ...linked)
    const names = await db.tables()
    const [first, last] = [['1 A 2 ink', '1 A 2 pen', '2 B 1 cup'], '4 D 1 tin']
    expect(await joined()).toEqual([...first, '3 C 2 jar old', '3 C 2 mug big', '3 C 2 mug red', last, '6,3'])
    await load('c.xml', 'upsert', '--upsert-key', 'no', ...linked)
    expect(await joined()).toEqual([
      ...first,
      '3 C 1 pot blue',
      last,
      '5 E 2 box flat',
      '5 E 2 box new',
      '5 E 2 lid',
      '7,3',
    ])
    expect(await refusal('a.xml', 'replace', ...linked)).toContain('cannot be replaced')
    for (const file of ['b.xml', 'c.xml']) await load(file, 'replace', ...linked)
    expect(await joined()).toEqual(['1 E 2 box flat', '1 E 2 box new', '1 E 2 lid', '2 C 1 pot blue', '3,3'])
    expect(await db.tables()).toEqual(names)
    if (kind !== 'sqlite') await expect(db.ask('DELETE FROM records')).rejects.toThrow(/foreign key/)
  })

  it('links every table of a file, also one that lies in itself, across appends and upserts', async () => {
    const folder = (name, inside = '') => `<folder name="${name}"><size>1</size>${inside}</folder>`
    const disk = (no, inside) => `<disk no="${no}"><make>m</make>${inside}</disk>`
    const { db, space, load, refusal } = await setUp({
      'a.xml': `<disks>${disk('A', folder('a', folder('b', folder('c')) + folder('d')) + folder('e'))}${disk('B', folder('f'))}</disks>`,
      'b.xml': `<disks>${disk('C', folder('g', folder('h')) + folder('i'))}${disk('A', folder('x', folder('y') + folder('z')))}</disks>`,
    })
    const tables = ['--record', 'disk', '--table', 'disk', '--also', 'folder', '--table', 'folder', '--every-node']
    const pairs = async () =>
      (await db.ask('SELECT f.name AS a, p.name AS b FROM folder f LEFT JOIN folder p ON p._id = f._parent_id'))
        .map((row) => row.join(''))
        .sort()
        .join(' ')
    await load('a.xml', 'append', ...tables)
    await load('b.xml', 'upsert', '--upsert-key', 'no', ...tables)
    expect(await pairs()).toBe('f g hg i x yx zx')
    await load('a.xml', 'append', ...tables)
    expect(await pairs()).toBe('a ba cb da e f f g hg i x yx zx')
    space.write('flat.xml', `<disks>${disk('D', folder('m') + folder('n'))}${disk('E', '')}</disks>`)
    expect(await refusal('flat.xml', 'append', ...tables.slice(0, -1))).toContain(
      '_parent_id of folder does not point to disk',
    )
  })

  it('loads a folder whole or not at all, and with --resume each file once', async () => {
    const { db, space, refusal, ids } = await setUp({
      'in/a.xml': items(1, 2),
      'in/b.xml': '<items><item>',
      'in/c.xml': items(5, 6),
    })
    expect(await refusal('in', 'append')).toContain('a load takes all its files or none')
    const resume = () => space.rowan('convert', 'in', '-o', db.url, '--if-exists', 'append', '--resume')
    expect(await resume()).toMatchObject({ status: 1, stderr: expect.stringContaining('Loaded 2 of 3 files') })
    space.write('in/b.xml', items(3, 4))
    space.write('in/a.xml', items(1, 2))
    expect((await resume()).stderr).toContain('2 files had been loaded already')
    expect(await ids()).toBe('1 2 3 4 5 6')
    await db.ask('DROP TABLE records')
    expect((await resume()).stderr).toContain('Loaded 3 of 3 files')
  })

  it('loads each file of a watched folder once, also after a restart', async () => {
    const { db, space, ids } = await setUp({ 'in/a.xml': items(1, 2) })
    for (const name of ['b', 'c']) {
      const { child, seen, ended } = space.start(
        'watch',
        'in',
        '-o',
        db.url,
        '--if-exists',
        'append',
        '--settle',
        '0.05',
      )
      space.write(`in/${name}.xml`, name === 'b' ? items(3, 4) : items(5, 6))
      await until(() => seen.stderr.includes(`${name}.xml`) || child.exitCode !== null)
      child.kill('SIGTERM')
      await ended
    }
    expect(await ids()).toBe('1 2 3 4 5 6')
  })
}
