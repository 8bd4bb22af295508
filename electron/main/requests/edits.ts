import { join } from 'node:path'
import { app } from 'electron'
import * as z from 'zod'
import { parseJsonOrNull } from '../../jobs/stored-file'
import { grant, grantedMapping } from '../grants'
import { check, type Handlers, nothing } from '../ipc'
import { EditsStore, fileEditsSchema } from '../stored/edits-store'

const grantedEdits = fileEditsSchema.refine(({ mapping }) => grantedMapping.safeParse(mapping).success)

let store: EditsStore | undefined

export function recentEdits(): EditsStore {
  if (!store) {
    store = new EditsStore(join(app.getPath('userData'), 'edits.json'))
    grant(store.files.map(([, { mapping }]) => mapping.input.schema))
  }
  return store
}

export const editsHandlers: Handlers<'edits'> = {
  'edits:list': { payload: nothing, handle: () => JSON.stringify(recentEdits().files) },
  'edits:keep': {
    payload: z.object({ key: z.string(), edits: z.string().nullable() }),
    handle: ({ key, edits }) =>
      recentEdits().keep(key, edits === null ? null : check(grantedEdits, parseJsonOrNull(edits))),
  },
}
