import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { protocol } from 'electron'

// A page loaded from file:// may read other files. One with a scheme of its own gets only what is served here.
const SCHEME = 'rowan'
export const PAGE_ROOT = `${SCHEME}://app/`
export const PAGE_URL = `${PAGE_ROOT}index.html`

const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // React Aria adds style elements.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

const CONTENT_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
}

/** Plain names only, none starting with a dot, so no path can lead out of the page's folder. */
const BUNDLED_FILE = /^(\/[\w-][\w.-]*)+$/

/** Must be called before the app is ready. */
export function declarePageScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
}

export function servePage(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { pathname } = new URL(url)
    const type = CONTENT_TYPES[extname(pathname)]
    const body =
      BUNDLED_FILE.test(pathname) && (await readFile(join(__dirname, 'renderer', pathname)).catch(() => null))
    if (!type || !body) return new Response('Not found', { status: 404 })
    return new Response(new Uint8Array(body), {
      headers: { 'content-type': type, 'content-security-policy': CONTENT_POLICY, 'x-content-type-options': 'nosniff' },
    })
  })
}
