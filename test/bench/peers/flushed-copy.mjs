// `node flushed-copy.mjs FROM TO`: the least that it takes to put each file of a folder in place whole. In turn, each
// is written under another name, flushed and renamed.
import fs from 'node:fs'
import { join } from 'node:path'

const [from, to] = process.argv.slice(2)
fs.mkdirSync(to)
for (const name of fs.readdirSync(from)) {
  const fd = fs.openSync(join(to, `.${name}`), 'wx')
  fs.writeFileSync(fd, fs.readFileSync(join(from, name)))
  fs.fsyncSync(fd)
  fs.closeSync(fd)
  fs.renameSync(join(to, `.${name}`), join(to, name))
}
