import { commandLine } from '../../shared/command-line'
import { OUTPUT_FORMATS } from '../../shared/output-formats'
import { useApp } from '../app/app-store'
import { ask } from '../app/ask'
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
  const output =
    many?.merged === false ? { folder: 'converted' } : { path: `${many ? 'merged' : stem(file.label)}.${extension}` }
  const paths = many?.paths ?? [inputs[0].path]
  const shell = useApp.getState().platform === 'windows' ? 'powershell' : 'posix'
  const text = commandLine({ paths, member: many ? undefined : inputs[0].member, mapping, output }, shell)
  if (await ask('app:copy', { text })) showToast(`Copied the command${shell === 'powershell' ? ' for PowerShell' : ''}`)
}
