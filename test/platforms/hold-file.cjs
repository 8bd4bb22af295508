// `node hold-file.cjs exclusive|shared FILE SIGN`, on Windows: holds FILE open, and makes SIGN, until SIGN is removed.
const fs = require('node:fs')

const [manner, file, sign] = process.argv.slice(2)
/** libuv's UV_FS_O_EXLOCK shuts everyone else out. Others can open a file held without it, but cannot replace it. */
const EXCLUSIVE = 0x10000000

fs.openSync(file, manner === 'exclusive' ? EXCLUSIVE : 'r')
fs.writeFileSync(sign, '')
setInterval(() => fs.existsSync(sign) || process.exit(), 20)
