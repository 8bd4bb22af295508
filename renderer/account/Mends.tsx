import type { Mend } from '../../shared/notices'
import { CappedList } from '../controls/CappedList'
import { number } from '../wording/quantities'

export function Mends({ mends, mendCount }: { mends: Mend[]; mendCount: number }) {
  const severalFiles = mends.some((mend) => mend.file !== mends[0].file)
  return (
    <>
      <CappedList label="Mends" items={mends}>
        {({ file, line, message }) => (
          <>
            <span className="muted figure mend-place">
              {severalFiles ? `${file}, line` : 'Line'} {number(line)}
            </span>
            <span className="grow selectable">{message}</span>
          </>
        )}
      </CappedList>
      {mendCount > mends.length && (
        <p className="muted">
          These are the first {number(mends.length)}. An export saves the whole list beside the output.
        </p>
      )}
    </>
  )
}
