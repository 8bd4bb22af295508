import { type Rewrite, readsLogLines } from '../../shared/rewrites'
import { Checkbox } from '../controls/Checkbox'
import { describeRewrite } from './rewrite-edits'

const LOG_LINES: Rewrite = { kind: 'log-lines' }

interface Props {
  mayBeLog: boolean
  /** The mapping's own, which can be unticked. */
  offered: Rewrite[]
  ticked: Rewrite[]
  onChange(ticked: Rewrite[]): void
}

/** A tick for each rewrite that was set by hand or by a preset, and one for reading a log. */
export function RewriteChoices({ mayBeLog, offered, ticked, onChange }: Props) {
  const all: Rewrite[] = !mayBeLog || readsLogLines(offered) ? offered : [LOG_LINES, ...offered]
  return all.map((rewrite) => (
    <Checkbox
      key={JSON.stringify(rewrite)}
      label={describeRewrite(rewrite)}
      hint={rewrite.kind === 'log-lines' ? 'Text stands before each record, and becomes a column.' : undefined}
      checked={ticked.includes(rewrite)}
      onChange={(on) => onChange(all.filter((each) => (each === rewrite ? on : ticked.includes(each))))}
    />
  ))
}
