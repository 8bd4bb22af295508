import { FileDown } from 'lucide-react'
import { useEffect, useState } from 'react'
import { showProblem } from '../messages/message-store'

const holdsFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') ?? false

/** Takes files that are dropped anywhere in the window, at any time. */
export function DropOverlay() {
  const [over, setOver] = useState(false)

  useEffect(() => {
    const listeners = new AbortController()
    const options = { signal: listeners.signal, capture: true }

    function onDragOver(event: DragEvent) {
      if (!holdsFiles(event)) return
      event.preventDefault()
      if (event.dataTransfer) event.dataTransfer.dropEffect = 'copy'
      setOver(true)
    }

    async function onDrop(event: DragEvent) {
      if (!holdsFiles(event)) return
      event.preventDefault()
      setOver(false)
      const result = await window.rowan.drop(Array.from(event.dataTransfer?.files ?? []))
      if (!result.ok) showProblem(result.problem)
    }

    window.addEventListener('dragenter', onDragOver, options)
    window.addEventListener('dragover', onDragOver, options)
    // A drag that leaves for another element names it; one that leaves the window or is called off names none.
    window.addEventListener('dragleave', (event) => event.relatedTarget === null && setOver(false), options)
    window.addEventListener('drop', onDrop, options)
    return () => listeners.abort()
  }, [])

  return (
    over && (
      <div className="drop-overlay">
        <div>
          <FileDown aria-hidden />
          <strong>Drop to open</strong>
          <span className="muted">XML files, a folder, a zip or gzip file, or a preset</span>
        </div>
      </div>
    )
  )
}
