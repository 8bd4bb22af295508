import { ChevronLeft, ChevronRight, Files } from 'lucide-react'
import { count } from '../../shared/wording'
import { IconButton } from '../controls/Button'
import { showOutput } from '../grid/grid-store'
import { readAgain } from '../session/follow-engine'
import type { OpenFile } from '../session/session-store'
import { number } from '../wording/quantities'
import './jobs.css'

export function ManyFilesBar({ file, many }: { file: OpenFile; many: NonNullable<OpenFile['many']> }) {
  const { inputs, merged } = many
  const shown = inputs.indexOf(file.inputs[0])

  function preview(merged: boolean, at: number) {
    showOutput(0)
    readAgain({ ...file, inputs: merged ? inputs : [inputs[at]], many: { ...many, merged } })
  }

  return (
    <section className="many-files row" aria-label="Several files">
      <Files className="muted" aria-hidden />
      <div role="radiogroup" aria-label="Export as" className="row many-choices">
        <label className="choice">
          <input type="radio" name="many" checked={merged} onChange={() => preview(true, 0)} />
          Merge {count(inputs.length, 'file')} into one table
        </label>
        <label className="choice">
          <input type="radio" name="many" checked={!merged} onChange={() => preview(false, 0)} />
          One output for each file
        </label>
      </div>
      {!merged && (
        <div className="row grow many-pager">
          <span className="clip muted">
            {number(shown + 1)} of {number(inputs.length)}: {inputs[shown].name}
          </span>
          <IconButton
            icon={ChevronLeft}
            label="Previous file"
            isDisabled={shown === 0}
            onPress={() => preview(false, shown - 1)}
          />
          <IconButton
            icon={ChevronRight}
            label="Next file"
            isDisabled={shown === inputs.length - 1}
            onPress={() => preview(false, shown + 1)}
          />
        </div>
      )}
    </section>
  )
}
