import { showColumnDetails, useColumns } from '../columns/columns-store'
import { Banner } from '../controls/Banner'
import { Button } from '../controls/Button'
import { useSession } from '../session/session-store'
import { unfinishedTransform } from './unfinished-transform'

export function UnfinishedBanner() {
  const unfinished = unfinishedTransform(useSession((session) => session.columns))
  const details = useColumns((columns) => columns.details)
  // While the column is open, the transform says so itself.
  if (!unfinished || unfinished.column.id === details) return null
  const { column, label } = unfinished
  return (
    <Banner tone="warning" actions={<Button onPress={() => showColumnDetails(column.id)}>Fill it in</Button>}>
      The {label} transform of {column.name} is not filled in, so it does nothing.
    </Banner>
  )
}
