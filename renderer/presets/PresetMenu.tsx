import { Bookmark, BookmarkPlus, Check, ChevronDown, Settings2, SquareTerminal } from 'lucide-react'
import { Separator } from 'react-aria-components'
import { openDialog } from '../app/dialog-store'
import { Button } from '../controls/Button'
import { Item, MenuButton, Submenu } from '../controls/Menu'
import { copyAsCommand } from '../export/copy-as-command'
import { setSetup, useMapping } from '../mapping/mapping-store'
import { freshSetup, startingMapping } from '../mapping/setup'
import { useSession } from '../session/session-store'
import { applyPreset, applyReadyMade, useIsPresetEdited, usePresets } from './preset-store'

export function PresetMenu() {
  const { presets, readyMade } = usePresets()
  const { mapping, preset } = useMapping((history) => history.present)
  const hasTable = useSession((session) => session.table !== null)
  const isEdited = useIsPresetEdited()
  const { input, output } = mapping

  return (
    <MenuButton
      trigger={
        <Button look="quiet" icon={Bookmark} className="preset-button">
          <span className="clip">{preset ? `Preset: ${preset.name}` : 'Presets'}</span>
          {isEdited && <span className="muted">(edited)</span>}
          <ChevronDown aria-hidden />
        </Button>
      }
    >
      {presets.map((saved) => (
        <Item
          key={saved.name}
          label={saved.name}
          icon={saved.name === preset?.name ? Check : undefined}
          onAction={() => applyPreset(saved)}
        />
      ))}
      <Submenu label="Ready-made">
        {readyMade.map((each) => (
          <Item
            key={each.id}
            label={each.name}
            icon={each.name === preset?.name ? Check : undefined}
            onAction={() => applyReadyMade(each)}
          />
        ))}
      </Submenu>
      {preset && (
        <Item label="Use no preset" onAction={() => setSetup(freshSetup({ ...startingMapping(output), input }))} />
      )}
      <Separator />
      <Item
        label="Save as preset…"
        icon={BookmarkPlus}
        isDisabled={!hasTable}
        onAction={() => openDialog('save-preset')}
      />
      <Item label="Manage presets…" icon={Settings2} onAction={() => openDialog('presets')} />
      <Item label="Copy as command" icon={SquareTerminal} onAction={copyAsCommand} />
    </MenuButton>
  )
}
