import { CircleAlert } from 'lucide-react'
import type { Problem } from '../../shared/errors'
import { ask } from '../app/ask'
import { Button } from '../controls/Button'
import { PROBLEM_TITLES, ProblemText } from './ProblemText'
import { Remedies } from './Remedies'

export function ProblemPage({ problem }: { problem: Problem }) {
  return (
    <div className="problem-page">
      <div className="stack" role="alert">
        <h2 className="row">
          <CircleAlert className="danger" aria-hidden />
          {PROBLEM_TITLES[problem.kind]}
        </h2>
        <ProblemText problem={problem} />
        <div className="row wrap">
          <Remedies problem={problem} />
          <Button onPress={() => ask('open:dialog', { what: 'files' })}>Open another file…</Button>
        </div>
        {problem.remedy?.action === 'repair' && (
          <p className="hint">Repair keeps all it can and lists each mend. The file itself is not changed.</p>
        )}
      </div>
    </div>
  )
}
