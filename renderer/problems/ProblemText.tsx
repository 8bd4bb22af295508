import type { Problem, ProblemKind } from '../../shared/errors'
import { ScrollBox } from '../controls/ScrollBox'
import { number } from '../wording/quantities'
import { Violations } from './Violations'
import './problems.css'

export const PROBLEM_TITLES: Record<ProblemKind, string> = {
  'unreadable-input': 'This file cannot be read',
  'not-xml': 'This is not an XML file',
  encoding: 'The text cannot be read in this encoding',
  malformed: 'This file is damaged',
  invalid: 'This file does not fit the schema',
  'not-checked': 'This file cannot be checked against the schema',
  'external-entity': 'This file draws on another one',
  limit: 'This is more than Rowan can take',
  'input-changed': 'The file has changed',
  usage: 'That cannot be done',
  preset: 'The preset cannot be used',
  output: 'The file could not be saved',
  cancelled: 'Cancelled',
  internal: 'Something went wrong',
}

export function ProblemText({ problem: { message, file, place, violations } }: { problem: Problem }) {
  const where = [file, place && `${file ? 'line' : 'Line'} ${number(place.line)}, column ${number(place.column)}`]
    .filter(Boolean)
    .join(', ')
  const [line, ...caret] = place?.excerpt?.split('\n') ?? []
  return (
    <div className="problem-text stack grow">
      <p className="selectable">{message}</p>
      {(place || (file && !message.includes(file))) && <p className="muted small selectable">{where}</p>}
      {violations && <Violations violations={violations} />}
      {line !== undefined && (
        <ScrollBox label={`Excerpt of ${where}`} className="boxed">
          <pre>
            {line}
            {'\n'}
            <strong className="danger">{caret.join('\n')}</strong>
          </pre>
        </ScrollBox>
      )}
    </div>
  )
}
