import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { onTestFinished } from 'vitest'

/**
 * Stands between Rowan and a test's server, until Rowan first sends something that matches `pattern`. What it does then:
 * `hold` keeps that back until `release`, `cut` drops the connection, and `cut-answer` drops it once the server has answered.
 */
export async function relayTo(port, pattern, action) {
  const sockets = []
  let isSprung = false
  let reach = null
  let release = null
  const reached = new Promise((resolve) => {
    reach = resolve
  })
  const relay = createServer((client) => {
    const server = connect(port, '127.0.0.1')
    const drop = () => [client, server].map((socket) => socket.destroy())
    sockets.push(client, server)
    for (const socket of [client, server]) socket.setNoDelay().on('error', drop).on('close', drop)
    server.pipe(client)
    let held = null
    client.on('data', (bytes) => {
      if (held) return held.push(bytes)
      if (isSprung || !pattern.test(bytes.toString('latin1'))) return server.write(bytes)
      isSprung = true
      if (action === 'cut') drop()
      else if (action === 'cut-answer') server.unpipe(client).once('data', drop).resume().write(bytes)
      else held = [bytes]
      release = () => {
        server.write(Buffer.concat(held))
        held = null
      }
      reach()
    })
  })
  await once(relay.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    relay.close()
    for (const socket of sockets) socket.destroy()
  })
  return { port: relay.address().port, reached, release: () => release() }
}
