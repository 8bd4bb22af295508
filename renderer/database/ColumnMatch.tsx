import type { LoadAction, LoadPreview, TableMatch } from '../../shared/database'
import { count, someOf } from '../../shared/wording'
import { CappedList } from '../controls/CappedList'
import { Disclosure } from '../controls/Disclosure'

const WILL: Record<LoadAction, string> = {
  create: 'a new table',
  replace: 'the table is replaced, and its rows are lost',
  append: 'rows are added',
  upsert: 'rows are updated or added',
}

function TableColumns({ table: { name, action, columns, unfilled }, isOnly }: { table: TableMatch; isOnly: boolean }) {
  const lacking = columns.filter(({ target }) => target === null)
  const isThere = action === 'append' || action === 'upsert'
  const fit =
    lacking.length > 0 ? `${count(lacking.length, 'column')} not in the table` : count(columns.length, 'column')
  return (
    <Disclosure open={lacking.length > 0 || (isOnly && isThere)} summary={`${name}: ${WILL[action]} (${fit})`}>
      <CappedList label={`Columns of ${name}`} items={[...lacking, ...columns.filter(({ target }) => target !== null)]}>
        {({ name: own, target, type }) => (
          <>
            <span className="clip grow">{own}</span>
            <span className={target === null ? 'clip danger' : 'clip muted'}>
              {target === null ? 'not in the table' : `→ ${target}${type ? ` (${type})` : ''}`}
            </span>
          </>
        )}
      </CappedList>
      {unfilled.length > 0 && <p className="hint">Not filled from this file: {someOf(unfilled)}.</p>}
    </Disclosure>
  )
}

/** Where each column would go. */
export function ColumnMatch({ preview }: { preview: LoadPreview }) {
  const { tables, refusals, notices, loadedBefore = [] } = preview
  // A load that is refused makes no table.
  const shown = tables.filter(({ action }) => refusals.length === 0 || action === 'append' || action === 'upsert')
  return (
    <section className="column-match" aria-label="Column match">
      {refusals.map((message) => (
        <p key={message} className="danger selectable" role="alert">
          {message}
        </p>
      ))}
      {loadedBefore.length > 0 && (
        <p className="warning selectable" role="alert">
          {someOf(loadedBefore)} {loadedBefore.length === 1 ? 'has' : 'have'} been loaded into {tables[0].name} before.
          Loading adds the same rows a second time.
        </p>
      )}
      {shown.map((table) => (
        <TableColumns key={table.name} table={table} isOnly={tables.length === 1} />
      ))}
      {notices.map(({ message }) => (
        <p key={message} className="hint selectable">
          {message}
        </p>
      ))}
    </section>
  )
}
