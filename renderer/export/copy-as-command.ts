import { commandLine } from '../../shared/command-line'
import { OUTPUT_FORMATS } from '../../shared/output-formats'
import { useApp } from '../app/app-store'
import { ask } from '../app/ask'
import { locationOf, useConnection } from '../database/connection-store'
import { showToast } from '../messages/message-store'
import { useSession } from '../session/session-store'
import { mappingToExport } from '../tables/table-actions'
import { stem } from '../wording/file-names'

export async function copyAsCommand(): Promise<void> {
  const { file } = useSession.getState()
  const mapping = mappingToExport()
  if (!file || !mapping) return
  const { many, inputs } = file
  const [extension] = OUTPUT_FORMATS[mapping.output.format].extensions
  const { query } = inputs[0]
  const isEach = many?.merged === false
  const name = query === undefined ? (many ? 'merged' : stem(file.label)) : 'query'
  const database =
    mapping.output.format === 'database' && (locationOf(useConnection.getState().draft) || `${name}.sqlite`)
  const output = database ? { path: database } : isEach ? { folder: 'converted' } : { path: `${name}.${extension}` }
  const paths = many?.paths ?? [inputs[0].path]
  const shell = useApp.getState().platform === 'windows' ? 'powershell' : 'posix'
  const text = commandLine(
    { paths, member: many ? undefined : inputs[0].member, query, resume: isEach && Boolean(database), mapping, output },
    shell,
  )
  if (await ask('app:copy', { text })) showToast(`Copied the command${shell === 'powershell' ? ' for PowerShell' : ''}`)
}
