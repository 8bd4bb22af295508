import { Copy } from 'lucide-react'
import { count } from '../../shared/wording'
import { ask } from '../app/ask'
import { useAnswer } from '../app/use-answer'
import { Button } from '../controls/Button'
import { LongText } from '../controls/LongText'
import { Modal } from '../controls/Modal'
import { ScrollBox } from '../controls/ScrollBox'
import { showToast } from '../messages/message-store'
import { number } from '../wording/quantities'
import { useGrid } from './grid-store'
import type { Cell } from './selection'

const close = () => useGrid.setState({ opened: null })

export function CellDialog({ output, cell, name }: { output: number; cell: Cell; name: string }) {
  const request = { output, from: cell.row, count: 1, fromColumn: cell.column, columnCount: 1, cellLimit: null }
  const page = useAnswer(0, 'session:page', request)
  const text = page?.ok ? (page.value.rows[0]?.[0] ?? '') : null

  async function copy() {
    if (text !== null && (await ask('app:copy', { text }))) showToast('Copied')
  }

  return (
    <Modal
      wide
      title={<span className="clip">{`${name}, row ${number(cell.row + 1)}`}</span>}
      onClose={close}
      actions={
        <>
          <span className="grow muted">{text !== null && count(text.length, 'character')}</span>
          <Button icon={Copy} isDisabled={!text} onPress={copy}>
            Copy
          </Button>
        </>
      }
    >
      <ScrollBox label="Value" className="boxed whole-cell">
        {text ? <LongText text={text} /> : text === '' && <span className="muted">This cell is empty.</span>}
        {page && !page.ok && <span className="danger">{page.problem.message}</span>}
      </ScrollBox>
    </Modal>
  )
}
