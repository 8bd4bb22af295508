import { Command } from 'commander'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { applyFlags } from '../../electron/cli/flags/apply-flags'
import { addMappingFlags, addOutputFlags } from '../../electron/cli/flags/mapping-flags'
import { expandWildcards } from '../../electron/cli/wildcards'
import { convertArguments } from '../../shared/command-line'
import { defaultMapping } from '../../shared/mapping'
import { anyMapping } from '../shared/any-mapping'
import { workspace } from './workspace'

function mappingOf(args, base = defaultMapping()) {
  const command = new Command().exitOverride()
  addMappingFlags(command)
  addOutputFlags(command)
  return applyFlags(base, command.parse(args, { from: 'user' }).opts())
}

const column = (path, name, included = true) => ({ path, name, included, transforms: [] })

test('the flags that are printed for any mapping give that mapping', () => {
  fc.assert(
    fc.property(anyMapping, (mapping) => {
      const [_convert, _outDir, _folder, ...flags] = convertArguments({ paths: [], mapping, output: { folder: 'x' } })
      expect(mappingOf(flags)).toEqual(mapping)
    }),
    { seed: 3, numRuns: 500 },
  )
})

test('with no flags, any preset stays as it is', () => {
  fc.assert(
    fc.property(anyMapping, (mapping) => {
      expect(mappingOf([], mapping)).toEqual(mapping)
    }),
    { seed: 4, numRuns: 100 },
  )
})

test('a key alone makes its element keyed', () => {
  expect(mappingOf(['--key', 'tax=@type']).repeatChoices).toEqual({ tax: { mode: 'keyed', key: '@type' } })
})

describe('over a preset', () => {
  const big = { column: { path: 'total' }, operator: 'greater', value: '9' }
  const preset = {
    ...defaultMapping(),
    trim: false,
    repeatChoices: { line: { mode: 'rows' } },
    columns: [column('@no', 'Order'), column('note', 'Note', false)],
    otherColumns: 'leave-out',
    filter: { match: 'all', conditions: [big] },
    input: { ...defaultMapping().input, encoding: 'big5', repair: true },
    output: { ...defaultMapping().output, bom: true, header: false, formulaGuard: false },
  }

  test('each switch can be turned back', () => {
    const flags = ['--trim', '--no-repair', '--no-bom', '--header', '--formula-guard', '--input-encoding', 'auto']
    const { trim, input, output } = defaultMapping()
    expect(mappingOf(flags, preset)).toMatchObject({ trim, input, output })
  })

  test('--column replaces its columns', () => {
    expect(mappingOf(['--column', 'a=b'], preset).columns).toEqual([column('b', 'a')])
  })

  test('--add-column and --leave-out change its columns in place', () => {
    const flags = ['--leave-out', 'Order', '--add-column', 'note', '--add-column', 'n=row-number()']
    expect(mappingOf(flags, preset).columns).toEqual([
      column('@no', 'Order', false),
      column('note', 'Note'),
      column('row-number()', 'n'),
    ])
  })

  test('--where adds to its conditions, and --no-filter drops them', () => {
    const named = { column: { name: 'Note' }, operator: 'empty', value: '' }
    expect(mappingOf(['--where', 'Note is empty'], preset).filter.conditions).toEqual([big, named])
    expect(mappingOf(['--no-filter', '--where', 'Note is empty'], preset).filter.conditions).toEqual([named])
  })

  test('--repeats replaces its modes', () => {
    expect(mappingOf(['--repeats', 'join'], preset).repeatChoices).toEqual({})
  })
})

test.each([
  ['*.xml', ['a (1).xml', 'B.XML', 'p2.xml', 'p10.xml']],
  ['a (?).xml', ['a (1).xml']],
  ['*.zip', ['*.zip']],
  ['y*/*.xml', ['y9/d.xml', 'y10/d.xml', 'y10/e.xml']],
  ['*/e.xml', ['y10/e.xml']],
  ['y9/*.*', ['y9/d.xml', 'y9/plain']],
  ['none/*/d.xml', ['none/*/d.xml']],
])('the wildcards that the shell left in %s are matched as a folder is read', (pattern, matches) => {
  const hidden = ['.c.xml', '~$p2.xml', '$RECYCLE.BIN/e.xml']
  const names = ['a (1).xml', 'B.XML', 'a.xmlx', 'p10.xml', 'p2.xml', 'y9/d.xml', 'y9/plain', 'y10/d.xml', 'y10/e.xml']
  const space = workspace(Object.fromEntries([...names, ...hidden].map((name) => [name, ''])))
  expect(expandWildcards(space.path(pattern))).toEqual(matches.map(space.path))
})
