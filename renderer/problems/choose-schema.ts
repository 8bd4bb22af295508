import { currentMapping } from '../mapping/mapping-store'
import { setInputOptions } from '../session/edit-table'
import { readAgain } from '../session/follow-engine'

/** Null when the dialog is cancelled. */
export async function pickSchema(): Promise<string | null> {
  const picked = await window.rowan.invoke('open:schema')
  return picked.ok ? picked.value : null
}

export async function chooseSchema(): Promise<void> {
  const schema = await pickSchema()
  if (schema === null) return
  if (schema === currentMapping().input.schema) readAgain()
  else setInputOptions({ schema })
}
