import { useEffect, useState } from 'react'
import { databaseTableNames, type LoadPreview } from '../../shared/database'
import type { Input } from '../../shared/input'
import type { Result } from '../../shared/ipc'
import type { Mapping } from '../../shared/mapping'
import type { Table } from '../../shared/table'

/** Each preview opens a connection, so a name that is still being typed is waited for. */
const PAUSE_MS = 250

export interface LoadPlan {
  table: Table | null
  /** Null until it is known for the present choices. */
  preview: Result<LoadPreview> | null
}

/** What the mapping makes of the open file, and how that meets the database. */
export function useLoadPreview(mapping: Mapping, location: string | null, inputs: Input[]): LoadPlan {
  const [plan, setPlan] = useState<LoadPlan & { question: string }>({ table: null, preview: null, question: '' })
  const json = JSON.stringify(mapping)
  const question = `${location} ${json}`

  // `question` stands for `mapping`, which is new in every render.
  useEffect(() => {
    let wanted = true
    async function find() {
      const described = await window.rowan.invoke('session:describe', { mapping: json, whole: false })
      if (!described.ok) return wanted && setPlan({ table: null, preview: described, question })
      const table: Table = JSON.parse(described.value)
      const tables = databaseTableNames(table.outputs).map((name, at) => ({ name, columns: table.outputs[at].header }))
      const preview =
        location === null
          ? null
          : await window.rowan.invoke('database:preview', { location, tables, output: mapping.output, inputs })
      if (wanted) setPlan({ table, preview, question })
    }
    const timer = setTimeout(find, PAUSE_MS)
    return () => {
      wanted = false
      clearTimeout(timer)
    }
  }, [question])

  return { table: plan.table, preview: plan.question === question ? plan.preview : null }
}
