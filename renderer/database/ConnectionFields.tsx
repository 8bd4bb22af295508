import { CircleCheck, Plug, Trash2 } from 'lucide-react'
import { type ClipboardEvent, useEffect } from 'react'
import { databaseLabel } from '../../shared/database'
import { toProblem } from '../../shared/errors'
import { isUrl, SERVERS, type ServerUrl } from '../../shared/server-url'
import { ask } from '../app/ask'
import { Button, IconButton } from '../controls/Button'
import { Checkbox } from '../controls/Checkbox'
import { Field } from '../controls/Field'
import { Select } from '../controls/Select'
import {
  draftOf,
  editDraft,
  forgetConnection,
  listConnections,
  locationOf,
  newDraft,
  testConnection,
  useConnection,
} from './connection-store'
import { TextField } from './TextField'
import './database.css'

const KINDS = [
  ['postgres', SERVERS.postgres.label],
  ['mysql', SERVERS.mysql.label],
  ['sqlite', 'SQLite file'],
] as const

const ENCRYPTION = [
  ['', 'If the server offers it'],
  ['require', 'Required'],
  ['verify-full', 'Required and verified'],
  ['disable', 'Off'],
] as const

/** A whole address that is pasted into any box fills them all. */
function pasteAddress(event: ClipboardEvent): void {
  const text = event.clipboardData.getData('text').trim()
  if (!isUrl(text)) return
  event.preventDefault()
  try {
    editDraft(draftOf(text))
  } catch (error) {
    useConnection.setState({ attempt: { step: 'failed', message: toProblem(error).message } })
  }
}

function ServerFields({ hasPassword }: { hasPassword: boolean }) {
  const { draft, canSavePasswords } = useConnection()
  const { url } = draft
  const edit = (change: Partial<ServerUrl>) => editDraft({ url: { ...url, ...change } })
  return (
    <>
      <div className="connection-fields" onPaste={pasteAddress}>
        <TextField label="Host" value={url.host} onChange={(host) => edit({ host: host.trim() })} />
        <TextField
          label="Port"
          value={url.port}
          placeholder={String(SERVERS[url.kind].port)}
          onChange={(port) => edit({ port: port.replace(/\D/g, '') })}
        />
        <TextField label="Database name" value={url.database} onChange={(database) => edit({ database })} />
        <TextField label="User" value={url.user} onChange={(user) => edit({ user })} />
        <TextField
          label="Password"
          type="password"
          value={draft.password}
          placeholder={hasPassword ? 'As before' : ''}
          onChange={(password) => editDraft({ password })}
        />
        <Field label="Encryption">
          {(control) => (
            <Select
              {...control}
              value={url.parameters.sslmode ?? ''}
              options={ENCRYPTION}
              onChange={(sslmode) => edit({ parameters: { ...url.parameters, sslmode } })}
            />
          )}
        </Field>
      </div>
      {canSavePasswords ? (
        <Checkbox
          label="Save the password, encrypted by this computer"
          checked={draft.savesPassword}
          onChange={(savesPassword) => editDraft({ savesPassword })}
        />
      ) : (
        <p className="hint">This computer has no store for passwords, so Rowan keeps this one only until it quits.</p>
      )}
    </>
  )
}

function FileField({ file, mayBeNew }: { file: string; mayBeNew: boolean }) {
  async function pick(isNew: boolean) {
    const path = (await ask('database:pick-file', { isNew }))?.value
    if (!path) return
    editDraft({ file: path })
    await testConnection()
  }
  return (
    <Field label="File">
      {(control) => (
        <div className="row">
          <input {...control} className="input" readOnly tabIndex={-1} placeholder="None chosen" value={file} />
          <Button onPress={() => pick(false)}>Choose…</Button>
          {mayBeNew && <Button onPress={() => pick(true)}>New…</Button>}
        </div>
      )}
    </Field>
  )
}

function Status() {
  const attempt = useConnection((state) => state.attempt)
  if (attempt.step === 'failed') {
    return (
      <p className="grow danger selectable" role="alert">
        {attempt.message}
      </p>
    )
  }
  const safety =
    attempt.step === 'connected' && attempt.encrypted !== null ? `, ${attempt.encrypted ? '' : 'not '}encrypted` : ''
  return (
    <p className="grow row muted" role="status">
      {attempt.step === 'connected' && <CircleCheck className="success" aria-hidden />}
      {attempt.step === 'connected' && `Connected to ${attempt.server}${safety}`}
      {attempt.step === 'trying' && 'Connecting…'}
    </p>
  )
}

export function ConnectionFields({ purpose }: { purpose: 'read' | 'write' }) {
  const { draft, connections } = useConnection()
  const saved = connections.find(({ location }) => location === locationOf(draft))
  const used = connections.map(
    ({ location }) => [location, isUrl(location) ? location : databaseLabel(location)] as const,
  )
  const choose = (choice: string) => {
    const kind = KINDS.find(([each]) => each === choice)?.[0]
    editDraft(kind ? newDraft(kind) : draftOf(choice))
  }
  useEffect(() => void listConnections(), [])

  return (
    <>
      <Field label="Database">
        {(control) => (
          <div className="row">
            <Select
              {...control}
              className="grow"
              value={saved?.location ?? (draft.file === null ? draft.url.kind : 'sqlite')}
              options={[...KINDS, ...used]}
              onChange={choose}
            />
            {saved && (
              <IconButton icon={Trash2} label="Forget this database" onPress={() => forgetConnection(saved.location)} />
            )}
          </div>
        )}
      </Field>
      {draft.file === null ? (
        <ServerFields hasPassword={saved?.hasPassword ?? false} />
      ) : (
        <FileField file={draft.file} mayBeNew={purpose === 'write'} />
      )}
      <div className="row">
        <Button icon={Plug} isDisabled={draft.file === ''} onPress={testConnection}>
          Test connection
        </Button>
        <Status />
      </div>
    </>
  )
}
