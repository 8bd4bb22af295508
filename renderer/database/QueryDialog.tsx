import { useState } from 'react'
import { ask } from '../app/ask'
import { closeDialog } from '../app/dialog-store'
import { Button } from '../controls/Button'
import { Field } from '../controls/Field'
import { Modal } from '../controls/Modal'
import { useSession } from '../session/session-store'
import { ConnectionFields } from './ConnectionFields'
import { testConnection, useLocation } from './connection-store'

export function QueryDialog() {
  const [query, setQuery] = useState(() => useSession.getState().file?.inputs[0].query ?? '')
  const connected = useLocation()

  async function submit() {
    const location = connected ?? (await testConnection())
    if (location !== null) await ask('database:query', { location, query })
  }

  return (
    <Modal
      title="Open a database query"
      wide
      onClose={closeDialog}
      onSubmit={submit}
      actions={
        <>
          <Button onPress={closeDialog}>Cancel</Button>
          <Button look="primary" type="submit" isDisabled={query.trim() === ''}>
            Run query
          </Button>
        </>
      }
    >
      <ConnectionFields purpose="read" />
      <Field label="Query" hint="Rowan only reads. The result opens like a file.">
        {(control) => (
          <textarea
            {...control}
            className="input query"
            rows={6}
            placeholder="SELECT * FROM orders"
            value={query}
            onChange={(event) => setQuery(event.target.value)}
          />
        )}
      </Field>
    </Modal>
  )
}
