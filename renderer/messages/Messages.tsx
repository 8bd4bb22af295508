import { CircleAlert } from 'lucide-react'
import { Button } from '../controls/Button'
import { Modal } from '../controls/Modal'
import { PROBLEM_TITLES, ProblemText } from '../problems/ProblemText'
import { dismissProblem, useMessages } from './message-store'

export function Messages() {
  const { toast, problems } = useMessages()
  const [problem] = problems
  return (
    <>
      {/* React Aria leaves what is so marked audible while a dialog is open. */}
      <div className="toasts" role="status" data-live-announcer="true">
        {toast && <p className="toast">{toast}</p>}
      </div>
      {problem && (
        <Modal
          alert
          title={
            <>
              <CircleAlert className="danger" aria-hidden />
              {PROBLEM_TITLES[problem.kind]}
            </>
          }
          onClose={dismissProblem}
          actions={
            <Button look="primary" autoFocus onPress={dismissProblem}>
              OK
            </Button>
          }
        >
          <ProblemText problem={problem} />
        </Modal>
      )}
    </>
  )
}
