import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ConnectionStore } from '../../electron/main/stored/connection-store'
import { scratchFolder } from '../engine/formats/harness'

const SHOP = { location: 'postgres://ann@localhost/shop', password: 'secret' }
const flipped = (bytes) => Buffer.from(bytes.map((byte) => byte ^ 0xff))

/** Stands in for the system's key store. */
const vaultOf = (backend) => ({
  isEncryptionAvailable: () => true,
  getSelectedStorageBackend: () => backend,
  encryptString: (text) => flipped(Buffer.from(text)),
  decryptString: (bytes) => flipped(bytes).toString(),
})

test.each([
  ['gnome_libsecret', true, 'secret'],
  ['gnome_libsecret', false, undefined],
  ['basic_text', true, undefined],
])('with %s, and saving set to %s, a restart leaves the password %s', async (backend, saves, left) => {
  const path = join(scratchFolder(), 'databases.json')
  const store = new ConnectionStore(path, vaultOf(backend))
  await store.add(SHOP, saves)
  expect(store.withPassword(SHOP.location)).toEqual(SHOP)
  expect(store.withPassword('postgres://ann@127.0.0.1/shop').password).toBeUndefined()
  expect(readFileSync(path, 'utf8') + JSON.stringify(store.list())).not.toMatch(/"secret"[,}]|c2VjcmV0/)
  expect(new ConnectionStore(path, vaultOf(backend)).withPassword(SHOP.location).password).toBe(left)
  await store.forget(SHOP.location)
  expect(new ConnectionStore(path, vaultOf(backend)).list().connections).toEqual([])
})
