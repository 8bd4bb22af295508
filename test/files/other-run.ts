// Bundled and run as a process or thread of its own. It starts an export, and ends it as its arguments say.
import { dirname } from 'node:path'
import { parentPort, Worker } from 'node:worker_threads'
import { encodeAlone } from '../../electron/engine/formats/format'
import { createEncoder, openWriter } from '../../electron/engine/formats/formats'
import { claimFolder } from '../../electron/files/folder-claim'
import { defaultMapping } from '../../shared/mapping'

async function run([path, format, ending]) {
  if (ending === 'hand-on') {
    new Worker(__filename, { argv: [path, format] }).on('message', (message) => parentPort.postMessage(message))
    return
  }
  const options = { ...defaultMapping().output, format }
  const id = { name: '_id', type: 'id' }
  const tables = [
    { name: '', columns: [id] },
    { name: 'line', columns: [{ name: '_parent_id', type: 'parent-id', table: 0, optional: false }] },
  ]
  const claim = ending === 'claim' ? await claimFolder(dirname(path)) : undefined
  const writer = await openWriter({ path, overwrite: true, protect: [], claim }, tables, options)
  try {
    const encode = await createEncoder(tables[0], options)
    const count = ending === 'finish' ? 100_000 : 10
    await writer.write(
      0,
      encodeAlone(encode, { count, width: 1, text: (row) => String(row + 1), isMisfit: () => false }),
    )
    if (ending === 'finish') return await writer.finish()
  } catch (error) {
    await writer.abort()
    return console.log(error.message)
  }
  if (ending === 'exit') process.exit(130)
  if (parentPort) parentPort.postMessage('writing')
  else console.log('writing')
  setInterval(() => {}, 1000)
}

run(process.argv.slice(2))
