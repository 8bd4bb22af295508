import { ListFilter, Search } from 'lucide-react'
import { memo, type ReactNode, use, useMemo, useRef } from 'react'
import {
  Tab,
  TabList,
  TabListStateContext,
  TabPanel,
  Tabs,
  ToggleButton,
  ToggleButtonGroup,
} from 'react-aria-components'
import { useShallow } from 'zustand/react/shallow'
import { Banner } from '../controls/Banner'
import { Button, IconButton } from '../controls/Button'
import { GuardBanner } from '../export/GuardBanner'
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
  parquet: 'Plain text',
  xlsx: 'Plain text',
  sqlite: 'Plain text',
  database: 'Plain text',
}

/** The table's outputs, and the one on show. The other ticked tables are shown from the side panel. */
function useOutputs(): { own: number[]; output: number; rowCount: number } {
  const own = useSession(
    useShallow(({ table }) => table?.outputs.flatMap((each, at) => (each.table === 0 ? at : [])) ?? []),
  )
  const output = useGrid((grid) => (own.includes(grid.output) ? grid.output : 0))
  return { own, output, rowCount: useSession((session) => session.rowCounts[output] ?? 0) }
}

function TablePanel() {
  const { output, rowCount } = useOutputs()
  const described = useSession((session) => session.table?.outputs[output])
  const shown = useSession((session) => session.columns)
  // Most views bring the same columns again, and a new list would draw every cell anew.
  const kept = useRef<GridColumn[]>([])
  const columns = useMemo(() => {
    const latest = described ? gridColumns(described, output, shown) : []
    if (!sameColumns(latest, kept.current)) kept.current = latest
    return kept.current
  }, [described, output, shown])

  if (columns.length === 0) {
    return (
      <p className="blank">
        {shown.length > 0 ? 'Tick a column to see it here.' : 'Choose another element for the rows.'}
      </p>
    )
  }
  return (
    <>
      <Grid key={output} output={output} columns={columns} rowCount={rowCount} />
      {rowCount === 0 && <NoRows />}
    </>
  )
}

function TextPanel() {
  const { output, rowCount } = useOutputs()
  return <OutputText output={output} rowCount={rowCount} />
}

function SourcePanel() {
  const { output, rowCount } = useOutputs()
  return rowCount > 0 ? <RowSource output={output} rowCount={rowCount} /> : <NoRows />
}

function RowBox() {
  return <GoToRow rowCount={useOutputs().rowCount} />
}

function FilterButton() {
  const hasColumns = useSession((session) => session.columns.length > 0)
  return (
    <Button look="quiet" icon={ListFilter} isDisabled={!hasColumns} onPress={() => addFilter()}>
      Filter
    </Button>
  )
}

function Bars() {
  const { output } = useOutputs()
  const problem = useSession((session) => session.problem)
  const isFinding = useFind((find) => find.isOpen)
  const hold = useMapping(({ present: { hold, mapping } }) => (hold?.to.record === mapping.record ? hold : null))
  return (
    <>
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
      {!problem && <GuardBanner />}
      <TidyLine />
      {hold && <HeldColumnsOffer hold={hold} />}
    </>
  )
}

function Body({ children }: { children: ReactNode }) {
  const outOfDate = useSession((session) => !session.settled || awaitsSort(session) || session.problem !== null)
  return (
    <div className="preview-body" data-out-of-date={outOfDate ? '' : undefined}>
      {children}
    </div>
  )
}

function SheetTabs() {
  const { own, output } = useOutputs()
  const outputs = useSession((session) => session.table?.outputs)
  const rowCounts = useSession((session) => session.rowCounts)
  if (own.length <= 1) return null
  return (
    <ToggleButtonGroup
      aria-label="Table on show"
      className="sheet-tabs"
      disallowEmptySelection
      selectedKeys={[String(output)]}
      onSelectionChange={([at]) => showOutput(Number(at))}
    >
      {own.map((at) => (
        <ToggleButton key={at} id={String(at)}>
          {outputs?.[at].name || 'Main table'} <span className="muted figure">{number(rowCounts[at] ?? 0)}</span>
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  )
}

/** `Tabs` also draws its children out of sight and without its state, to find the tabs among them. These are left out there, and until there is a table. */
function Once({ children }: { children: ReactNode }) {
  const hasTable = useSession((session) => session.table !== null)
  return use(TabListStateContext) && hasTable && children
}

/** Each part follows the session by itself, because the tabs are slow to draw and seldom change. */
export const Preview = memo(function Preview() {
  const tab = useGrid((grid) => grid.tab)
  const format = useMapping((history) => history.present.mapping.output.format)
  const isCsv = useSession((session) => session.view?.format === 'csv')

  return (
    <Tabs className="preview" selectedKey={tab} onSelectionChange={(key) => showTab(key as PreviewTab)}>
      <div className="preview-bar">
        <TabList aria-label="Show as" className="tabs">
          <Tab id="table">Table</Tab>
          <Tab id="text">{TEXT_TABS[format]}</Tab>
          <Tab id="xml">{isCsv ? 'Source of this row' : 'XML of this row'}</Tab>
        </TabList>
        <IconButton icon={Search} label="Find" onPress={openFind} />
        <RowBox />
        <FilterButton />
      </div>
      <Once>
        <Bars />
        <Body>
          {/* It stays while another tab is shown, and so keeps its place and its cells. */}
          <TabPanel id="table" shouldForceMount className="preview-panel">
            <TablePanel />
          </TabPanel>
          <TabPanel id="text" className="preview-panel">
            <TextPanel />
          </TabPanel>
          <TabPanel id="xml" className="preview-panel">
            <SourcePanel />
          </TabPanel>
        </Body>
        <SheetTabs />
      </Once>
    </Tabs>
  )
})
