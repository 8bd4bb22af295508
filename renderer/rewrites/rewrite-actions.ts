import type { InputOptions } from '../../shared/mapping'
import { type Rewrite, withRewrite } from '../../shared/rewrites'
import { currentMapping, setSetup, useMapping } from '../mapping/mapping-store'
import { useSession } from '../session/session-store'
import { withInput } from './rewrite-edits'

export function readWith(input: InputOptions): void {
  setSetup(withInput(useMapping.getState().present, useSession.getState().columns, input))
}

export function addRewrites(added: Rewrite[]): void {
  const { input } = currentMapping()
  readWith({ ...input, rewrites: added.reduce(withRewrite, input.rewrites) })
}
