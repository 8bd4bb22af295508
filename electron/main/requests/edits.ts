import { join } from 'node:path'
import { app } from 'electron'
import * as z from 'zod'
import { parseJsonOrNull } from '../../jobs/stored-file'
import { check, type Handlers, nothing } from '../ipc'
import { EditsStore, fileEditsSchema } from '../stored/edits-store'

let store: EditsStore | undefined

export function recentEdits(): EditsStore {
  store ??= new EditsStore(join(app.getPath('userData'), 'edits.json'))
  return store
}

export const editsHandlers: Handlers<'edits'> = {
  'edits:list': { payload: nothing, handle: () => JSON.stringify(recentEdits().files) },
  'edits:keep': {
    payload: z.object({ key: z.string(), edits: z.string().nullable() }),
    handle: ({ key, edits }) =>
      recentEdits().keep(key, edits === null ? null : check(fileEditsSchema, parseJsonOrNull(edits))),
  },
}
