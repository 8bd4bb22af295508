import type { Account } from '../../shared/summary'
import { number } from '../wording/quantities'
import './account.css'

export function AccountFigures({ account, rowsLabel }: { account: Account; rowsLabel: string }) {
  const figures = [
    ['Records read', account.records],
    ['Filtered out', account.filteredOut],
    ...(account.beyondLimit > 0 ? [['Beyond the limit', account.beyondLimit] as const] : []),
    [rowsLabel, account.rows],
  ] as const
  return (
    <dl className="account-figures boxed">
      {figures.map(([label, value]) => (
        <div key={label}>
          <dt className="muted small">{label}</dt>
          <dd className="figure">{number(value)}</dd>
        </div>
      ))}
    </dl>
  )
}
