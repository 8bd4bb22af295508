import { ListFilter, Search } from 'lucide-react'
import { useMemo, useRef } from 'react'
import { Tab, TabList, TabPanel, Tabs, ToggleButton, ToggleButtonGroup } from 'react-aria-components'
import type { Table } from '../../shared/table'
import { Banner } from '../controls/Banner'
import { Button, IconButton } from '../controls/Button'
import { FilterBar } from '../filters/FilterBar'
import { addFilter } from '../filters/filter-actions'
import { Grid } from '../grid/Grid'
import { type GridColumn, gridColumns, sameColumns } from '../grid/grid-columns'
import { type PreviewTab, showOutput, showTab, useGrid } from '../grid/grid-store'
import { useMapping } from '../mapping/mapping-store'
import { Remedies } from '../problems/Remedies'
import { FindBar } from '../scans/FindBar'
import { openFind, useFind } from '../scans/find-store'
import { awaitsSort, useSession } from '../session/session-store'
import { SortBar } from '../sort/SortBar'
import { HeldColumnsOffer } from '../tidy/HeldColumnsOffer'
import { TidyLine } from '../tidy/TidyLine'
import { UnfinishedBanner } from '../transforms/UnfinishedBanner'
import { number } from '../wording/quantities'
import { GoToRow } from './GoToRow'
import { NoRows } from './NoRows'
import { NoticeBanners } from './NoticeBanners'
import { OutputText } from './OutputText'
import { RowSource } from './RowSource'
import './preview.css'

const TEXT_TABS = {
  csv: 'CSV text',
  tsv: 'TSV text',
  jsonl: 'JSON text',
  xml: 'XML text',
  parquet: 'CSV text',
  xlsx: 'CSV text',
  sqlite: 'CSV text',
  database: 'CSV text',
}

export function Preview({ table }: { table: Table }) {
  const tab = useGrid((grid) => grid.tab)
  // The other ticked tables are shown from the side panel.
  const ownOutputs = table.outputs.flatMap((each, at) => (each.table === 0 ? at : []))
  const output = useGrid((grid) => (ownOutputs.includes(grid.output) ? grid.output : ownOutputs[0]))
  const format = useMapping((history) => history.present.mapping.output.format)
  const shown = useSession((session) => session.columns)
  const rowCounts = useSession((session) => session.rowCounts)
  const isCsv = useSession((session) => session.view?.format === 'csv')
  const problem = useSession((session) => session.problem)
  const outOfDate = useSession((session) => !session.settled || awaitsSort(session)) || problem !== null
  const hold = useMapping(({ present: { hold, mapping } }) => (hold?.to.record === mapping.record ? hold : null))
  const isFinding = useFind((find) => find.isOpen)
  // Most views bring the same columns again, and a new list would draw every cell anew.
  const kept = useRef<GridColumn[]>([])
  const columns = useMemo(() => {
    const latest = gridColumns(table.outputs[output], output, shown)
    if (!sameColumns(latest, kept.current)) kept.current = latest
    return kept.current
  }, [table, output, shown])
  const rowCount = rowCounts[output] ?? 0

  return (
    <Tabs className="preview" selectedKey={tab} onSelectionChange={(key) => showTab(key as PreviewTab)}>
      <div className="preview-bar">
        <TabList aria-label="Show as" className="tabs">
          <Tab id="table">Table</Tab>
          <Tab id="text">{TEXT_TABS[format]}</Tab>
          <Tab id="xml">{isCsv ? 'Source of this row' : 'XML of this row'}</Tab>
        </TabList>
        <IconButton icon={Search} label="Find" onPress={openFind} />
        <GoToRow rowCount={rowCount} />
        <Button look="quiet" icon={ListFilter} isDisabled={shown.length === 0} onPress={() => addFilter()}>
          Filter
        </Button>
      </div>
      {isFinding && <FindBar output={output} />}
      <FilterBar />
      <SortBar />
      {/* Under the filters, so that a half-typed pattern does not push its own box away. */}
      {problem && (
        <Banner tone="danger" actions={<Remedies problem={problem} />}>
          {problem.message}
        </Banner>
      )}
      {!problem && <NoticeBanners />}
      <UnfinishedBanner />
      <TidyLine />
      {hold && <HeldColumnsOffer hold={hold} />}
      <div className="preview-body" data-out-of-date={outOfDate ? '' : undefined}>
        {/* It stays while another tab is shown, and so keeps its place and its cells. */}
        <TabPanel id="table" shouldForceMount className="preview-panel">
          {columns.length > 0 ? (
            <Grid key={output} output={output} columns={columns} rowCount={rowCount} />
          ) : (
            <p className="blank">
              {shown.length > 0 ? 'Tick a column to see it here.' : 'Choose another element for the rows.'}
            </p>
          )}
          {columns.length > 0 && rowCount === 0 && <NoRows />}
        </TabPanel>
        <TabPanel id="text" className="preview-panel">
          <OutputText output={output} rowCount={rowCount} />
        </TabPanel>
        <TabPanel id="xml" className="preview-panel">
          {rowCount > 0 ? <RowSource output={output} rowCount={rowCount} /> : <NoRows />}
        </TabPanel>
      </div>
      {ownOutputs.length > 1 && (
        <ToggleButtonGroup
          aria-label="Table on show"
          className="sheet-tabs"
          disallowEmptySelection
          selectedKeys={[String(output)]}
          onSelectionChange={([at]) => showOutput(Number(at))}
        >
          {ownOutputs.map((at) => (
            <ToggleButton key={at} id={String(at)}>
              {table.outputs[at].name || 'Main table'}{' '}
              <span className="muted figure">{number(rowCounts[at] ?? 0)}</span>
            </ToggleButton>
          ))}
        </ToggleButtonGroup>
      )}
    </Tabs>
  )
}
