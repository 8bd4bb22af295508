import { commandLine } from '../../shared/command-line'
import { OUTPUT_FORMATS } from '../../shared/output-formats'
import { useApp } from '../app/app-store'
import { ask } from '../app/ask'
import { currentMapping } from '../mapping/mapping-store'
import { runnable } from '../mapping/runnable'
import { showToast } from '../messages/message-store'
import { useSession } from '../session/session-store'
import { stem } from '../wording/file-names'

export async function copyAsCommand(): Promise<void> {
  const { file } = useSession.getState()
  if (!file) return
  const { many, inputs } = file
  const mapping = runnable(currentMapping())
  const [extension] = OUTPUT_FORMATS[mapping.output.format].extensions
  const output =
    many?.merged === false ? { folder: 'converted' } : { path: `${many ? 'merged' : stem(file.label)}.${extension}` }
  const paths = many?.paths ?? [inputs[0].path]
  const shell = useApp.getState().platform === 'windows' ? 'powershell' : 'posix'
  const text = commandLine({ paths, member: many ? undefined : inputs[0].member, mapping, output }, shell)
  if (await ask('app:copy', { text })) showToast(`Copied the command${shell === 'powershell' ? ' for PowerShell' : ''}`)
}
