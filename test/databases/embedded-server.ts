import { once } from 'node:events'
import { createServer } from 'node:net'
import { PGlite } from '@electric-sql/pglite'

const SSL_REQUEST = 80_877_103
/** "Send the rows, as text." */
const COPY_IN = Buffer.from('G\0\0\0\x07\0\0\0', 'latin1')
const ASK_PASSWORD = Buffer.from('R\0\0\0\x08\0\0\0\x03', 'latin1')
const WRONG_PASSWORD = Buffer.from('E\0\0\0\x33SFATAL\0C28P01\0Mpassword authentication failed\0\0', 'latin1')

/** Yields a client's messages whole. Only those before the start-up have no letter before their length. */
async function* messagesOf(socket) {
  let bytes = Buffer.alloc(0)
  for await (const more of socket) {
    bytes = Buffer.concat([bytes, more])
    while (bytes.length >= 5) {
      const length = bytes[0] === 0 ? bytes.readUInt32BE(0) : 1 + bytes.readUInt32BE(1)
      if (bytes.length < length) break
      yield bytes.subarray(0, length)
      bytes = bytes.subarray(length)
    }
  }
}

/** PGlite cannot wait for the rows of a COPY, and so its own socket server hangs on one. Here they are gathered first. */
async function serve(db, socket, password) {
  const run = async (messages) => Buffer.from(await db.execProtocolRaw(Buffer.concat(messages)))
  let copy = null
  let startUp = null
  for await (const message of messagesOf(socket)) {
    const letter = String.fromCharCode(message[0])
    if (letter === 'X') break
    if (letter === '\0' && message.readUInt32BE(4) === SSL_REQUEST) socket.write('N')
    else if (letter === '\0' && password) {
      startUp = message
      socket.write(ASK_PASSWORD)
    } else if (letter === 'p')
      socket.write(message.subarray(5, -1).toString() === password ? await run([startUp]) : WRONG_PASSWORD)
    else if (letter === 'Q' && message.toString('latin1', 5, 10) === 'COPY ') {
      copy = [message]
      socket.write(COPY_IN)
    } else if (!copy) socket.write(await run([message]))
    else if (copy.push(message) && letter !== 'd') {
      const answer = await run(copy)
      socket.write(answer.subarray(answer[0] === COPY_IN[0] ? 1 + answer.readUInt32BE(1) : 0))
      copy = null
    }
  }
}

/** PostgreSQL in WebAssembly, on a port of the loopback. It serves one connection at a time, and asks for `password` if given one. */
export async function startEmbeddedServer(password = null) {
  const db = await PGlite.create()
  let turn = Promise.resolve()
  const server = createServer({ noDelay: true }, (socket) => {
    socket.on('error', () => {})
    turn = turn.then(async () => {
      await serve(db, socket, password).catch(() => {})
      await db.exec('ROLLBACK')
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  return {
    port,
    /** Gives the last statement's rows, as text. */
    async ask(sql) {
      await turn
      const parsers = Object.fromEntries(Object.keys(db.parsers).map((type) => [type, String]))
      return (await db.exec(sql, { rowMode: 'array', parsers })).at(-1).rows
    },
    async remove() {
      server.close()
      await turn
      await db.close()
    },
  }
}
