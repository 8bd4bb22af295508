import { Download, Redo2, Undo2, X } from 'lucide-react'
import { openDialog } from '../app/dialog-store'
import { Button, IconButton } from '../controls/Button'
import { ExportOptions } from '../export/ExportOptions'
import { canExport, startExport } from '../export/start-export'
import { redo, undo, useMapping } from '../mapping/mapping-store'
import { PresetMenu } from '../presets/PresetMenu'
import { closeFile } from '../session/follow-engine'
import { type OpenFile, useSession } from '../session/session-store'
import { fileSize } from '../wording/quantities'

export function Toolbar({ file }: { file: OpenFile }) {
  const bytes = useSession((session) => session.view?.bytes)
  const encoding = useSession((session) => session.view?.encoding.toUpperCase())
  const isCsv = useSession((session) => session.view?.format === 'csv')
  const isQuery = file.inputs[0].query !== undefined
  const exportable = useSession((session) => canExport(session) || session.nameFaults.size > 0)
  const canUndo = useMapping((history) => history.past.length > 0)
  const canRedo = useMapping((history) => history.future.length > 0)

  return (
    <header className="toolbar">
      <IconButton icon={X} label="Close file" onPress={closeFile} />
      <h1 className="clip" title={file.many ? undefined : file.inputs[0].path}>
        {file.label}
      </h1>
      {Boolean(bytes) && file.many?.merged !== false && <span className="muted figure">{fileSize(bytes ?? 0)}</span>}
      {isQuery && (
        <Button look="quiet" className="muted" onPress={() => openDialog('query')}>
          Edit query
        </Button>
      )}
      {encoding && !isQuery && (
        <Button
          look="quiet"
          className="muted"
          aria-label={isCsv ? `Read as CSV, ${encoding}` : `Encoding: ${encoding}`}
          onPress={() => openDialog('encoding')}
        >
          {isCsv ? `CSV, ${encoding}` : encoding}
        </Button>
      )}
      <span className="grow" />
      <div className="undo-buttons">
        <IconButton icon={Undo2} label="Undo" isDisabled={!canUndo} onPress={undo} />
        <IconButton icon={Redo2} label="Redo" isDisabled={!canRedo} onPress={redo} />
      </div>
      <PresetMenu />
      <ExportOptions />
      <Button look="primary" icon={Download} isDisabled={!exportable} onPress={startExport}>
        Export
      </Button>
    </header>
  )
}
