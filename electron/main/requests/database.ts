import * as z from 'zod'
import { databaseAt, databaseLabel } from '../../../shared/database'
import type { Payload } from '../../../shared/ipc'
import { defaultMapping } from '../../../shared/mapping'
import { mappingSchema, outputOptionsSchema } from '../../../shared/mapping-schema'
import { OUTPUT_FORMATS } from '../../../shared/output-formats'
import { isUrl } from '../../../shared/server-url'
import { connections } from '../connections'
import { pickFiles, pickTarget } from '../desktop/dialogs'
import { grant, grantedInputs, grantedPath } from '../grants'
import { type Handlers, nothing, send } from '../ipc'
import { jobs } from './jobs'

const FILTERS = [
  { name: 'SQLite', extensions: OUTPUT_FORMATS.sqlite.extensions },
  { name: 'All files', extensions: ['*'] },
]

async function pickFile({ isNew }: { isNew: boolean }): Promise<string | null> {
  const picking = { purpose: 'export', title: 'Choose a SQLite database', filters: FILTERS } as const
  const path = isNew
    ? await pickTarget({ ...picking, stem: 'data', extension: '.sqlite' })
    : (await pickFiles(picking))[0]
  grant([path])
  return path ?? null
}

/** Only a database that has answered is kept, and can be named in the other requests. */
async function connect({ location: text, password, savesPassword }: Payload<'database:connect'>[0]) {
  const named = databaseAt(text)
  const database = connections().withPassword(named.location, password || named.password)
  const { server, encrypted } = await jobs.ask('previewLoad', { database, tables: [], output: defaultMapping().output })
  grant([database.location])
  await connections().add(database, savesPassword)
  await jobs.ask('setPasswords', connections().allPasswords())
  return { location: database.location, server, encrypted }
}

const located = z.object({ location: grantedPath })

export const databaseHandlers: Handlers<'database'> = {
  'database:list': {
    payload: nothing,
    handle() {
      const list = connections().list()
      grant(list.connections.map(({ location }) => location))
      return list
    },
  },
  'database:pick-file': { payload: z.object({ isNew: z.boolean() }), handle: pickFile },
  'database:connect': {
    payload: z.object({
      location: z.union([grantedPath, z.string().refine(isUrl)]),
      password: z.string(),
      savesPassword: z.boolean(),
    }),
    handle: connect,
  },
  'database:forget': {
    payload: located,
    async handle({ location }) {
      await connections().forget(location)
      await jobs.ask('setPasswords', connections().allPasswords())
    },
  },
  'database:preview': {
    payload: located.extend({
      tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
      output: outputOptionsSchema,
      inputs: grantedInputs.exactOptional(),
    }),
    handle: ({ location, ...request }) =>
      jobs.ask('previewLoad', { ...request, database: connections().withPassword(location) }),
  },
  'database:load': {
    payload: located.extend({
      label: z.string(),
      inputs: grantedInputs,
      mapping: mappingSchema,
      presetName: z.string().nullable(),
      each: z.boolean(),
    }),
    handle: ({ location: path, each, ...spec }) =>
      jobs.ask('add', { ...spec, output: { kind: 'database', path, each }, overwrite: false }),
  },
  'database:query': {
    payload: located.extend({ query: z.string() }),
    handle: ({ location, query }) =>
      send('arrival', { kind: 'input', input: { path: location, name: databaseLabel(location), query }, notices: [] }),
  },
}
