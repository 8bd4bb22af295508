import { ChevronDown, Sparkles } from 'lucide-react'
import { Button } from '../controls/Button'
import { Checkbox } from '../controls/Checkbox'
import { Flyout } from '../controls/Flyout'
import { useMapping } from '../mapping/mapping-store'
import { isTidy } from '../mapping/setup'
import { useSession } from '../session/session-store'
import { turnAllOff, turnSuggestions, useApplied } from './tidy-actions'
import './tidy.css'

const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1)

/** Says what Rowan has changed unasked. A preset has its choices written out, and so has no such line. */
export function TidyLine() {
  const suggestions = useSession((session) => session.table?.suggestions) ?? []
  const tidy = useMapping((history) => isTidy(history.present.mapping))
  const applied = useApplied()
  if (!tidy || suggestions.length === 0) return null
  const line = applied.length > 0 ? `Tidied: ${applied.map(({ summary }) => summary).join(', ')}` : 'Not tidied'

  return (
    <div className="tidy-line">
      <Flyout
        label="What was tidied"
        wide
        atStart
        trigger={
          <Button look="quiet" className="small" icon={Sparkles}>
            <span className="clip">{line}</span>
            <ChevronDown aria-hidden />
          </Button>
        }
      >
        {suggestions.map((suggestion) => (
          <Checkbox
            key={suggestion.id}
            label={capitalised(suggestion.summary)}
            hint={suggestion.detail}
            checked={applied.includes(suggestion)}
            onChange={(on) => turnSuggestions([suggestion], on)}
          />
        ))}
        {suggestions.length > 1 && (
          <div>
            <Button
              look="link"
              onPress={() => (applied.length > 0 ? turnAllOff(applied) : turnSuggestions(suggestions, true))}
            >
              {applied.length > 0 ? 'Turn all off' : 'Turn all on'}
            </Button>
          </div>
        )}
      </Flyout>
    </div>
  )
}
