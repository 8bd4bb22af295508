import { expect, test } from 'vitest'
import { convertArguments } from '../../shared/command-line'
import { databaseAt } from '../../shared/database'
import { defaultMapping } from '../../shared/mapping'
import { hidePasswords, isUrl } from '../../shared/server-url'

test.each([
  ['postgresql://ann:p%40ss@db:5433/shop', 'postgres://ann@db:5433/shop', 'p@ss'],
  ['postgres://ann:a/b?c#d@e%@db/shop', 'postgres://ann@db/shop', 'a/b?c#d@e%'],
  ['postgres://ann:12/3@db/shop', 'postgres://ann@db/shop', '12/3'],
  ['postgres://[::1]/shop?password=a@b&user=ann', 'postgres://ann@[::1]/shop', 'a@b'],
  ['mariadb://ann@db/shop?ssl-mode=VERIFY_IDENTITY', 'mysql://ann@db/shop?sslmode=verify-full', undefined],
  ['C:\\data\\shop.sqlite', 'C:\\data\\shop.sqlite', undefined],
])('%s is split into a location and a password', (text, location, password) => {
  expect(databaseAt(text)).toEqual({ location, password })
  expect(databaseAt(location).location).toBe(location)
})

test.each([
  'mssql://ann:secret@db/shop',
  'postgres://ann:secret@db:port/shop',
  'postgres://ann:secret@db/shop?sslmode=secret',
])('%s is refused without being repeated', (text) => {
  expect(isUrl(text)).toBe(true)
  expect(() => databaseAt(text)).toThrow(/^(?!.*secret)/)
})

test('a message loses its passwords, and nothing else', () => {
  expect(hidePasswords("unknown option '--x=mysql://ann:p@ss@db/shop?password=b'")).toBe(
    "unknown option '--x=mysql://ann:***@db/shop?password=***'",
  )
  expect(hidePasswords('to postgres://ann@db:5432/shop')).toBe('to postgres://ann@db:5432/shop')
})

test('the copied command names the query, the mode and the key', () => {
  const mapping = defaultMapping()
  Object.assign(mapping.output, { format: 'database', ifExists: 'upsert', upsertKey: ['a', 'b'] })
  const words = convertArguments({
    paths: ['a.sqlite'],
    query: 'VALUES(1)',
    mapping,
    output: { path: 'mysql://db/shop' },
  })
  expect(words.join(' ')).toBe(
    'convert a.sqlite --query VALUES(1) -o mysql://db/shop --if-exists upsert --upsert-key a --upsert-key b',
  )
})
