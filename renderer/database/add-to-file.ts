import { openDialog } from '../app/dialog-store'
import { setOutputOptions } from '../session/edit-table'
import { draftOf, editDraft, testConnection } from './connection-store'

/** Opens the load dialog, ready to add rows to a SQLite file. */
export function addToFile({ path }: { path: string }): void {
  setOutputOptions({ format: 'database', ifExists: 'append' })
  editDraft(draftOf(path))
  openDialog('load')
  void testConnection()
}
