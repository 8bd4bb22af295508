import type { Notice } from '../../shared/notices'
import { CappedList } from '../controls/CappedList'

export function Notices({ notices, withFiles }: { notices: Notice[]; withFiles: boolean }) {
  return (
    <CappedList label="Notices" items={notices}>
      {({ file, message }) => (
        <span className="selectable">
          {withFiles && file && <span className="muted">{file}: </span>}
          {message}
        </span>
      )}
    </CappedList>
  )
}
