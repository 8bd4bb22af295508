import type { Violation } from '../../shared/errors'
import { Disclosure } from '../controls/Disclosure'
import { ScrollBox } from '../controls/ScrollBox'
import { number } from '../wording/quantities'

/** Where a file breaks its schema. Each error unfolds to show its place in the file. */
export function Violations({ violations }: { violations: Violation[] }) {
  return (
    <div className="violations">
      {violations.map(({ line, message, source }, at) => (
        <Disclosure
          key={at}
          open={at === 0}
          summary={
            <span>
              <span className="muted figure">Line {number(line)}:</span> {message}
            </span>
          }
        >
          <ScrollBox label={`Source around line ${line}`} className="boxed">
            <pre>
              {source.lines.map((text, index) => {
                const numbered = `${String(source.firstLine + index).padStart(String(line + 9).length)}  ${text}\n`
                return source.firstLine + index === line ? <mark key={index}>{numbered}</mark> : numbered
              })}
            </pre>
          </ScrollBox>
        </Disclosure>
      ))}
    </div>
  )
}
