import { usageError } from './errors'

export const SSL_MODES = ['disable', 'prefer', 'require', 'verify-ca', 'verify-full'] as const
export type SslMode = (typeof SSL_MODES)[number]

export const SERVERS = {
  postgres: { label: 'PostgreSQL', port: 5432 },
  mysql: { label: 'MySQL or MariaDB', port: 3306 },
} as const

const PARAMETERS = ['sslmode', 'sslrootcert', 'sslcert', 'sslkey', 'schema'] as const

/** The parts of `postgres://user@host:port/database?sslmode=require`. One that is not given is empty. */
export interface ServerUrl {
  kind: keyof typeof SERVERS
  user: string
  host: string
  port: string
  database: string
  parameters: Partial<Record<(typeof PARAMETERS)[number], string>>
}

const KINDS: Record<string, ServerUrl['kind']> = {
  postgres: 'postgres',
  postgresql: 'postgres',
  mysql: 'mysql',
  mariadb: 'mysql',
}
/** What MySQL's own tools call the same things. */
const MYSQL_WORDS: Record<string, string> = {
  'ssl-mode': 'sslmode',
  'ssl-ca': 'sslrootcert',
  'ssl-cert': 'sslcert',
  'ssl-key': 'sslkey',
  disabled: 'disable',
  preferred: 'prefer',
  required: 'require',
  verify_ca: 'verify-ca',
  verify_identity: 'verify-full',
}
const SCHEME = /^([a-z][a-z\d+:]+):\/\//i
const AFTER_USER = String.raw`(\[[\da-f:.]+\]|[^:/?@#]*)(?::(\d{1,5}))?(?:/([^/?@#]*))?(?:\?([\w-]+=.*))?$`
/** People paste passwords with a `/`, `?` or `#` in them unescaped, which only the second form reads. */
const FORMS = [`^(?:([^/?#]*)@)?${AFTER_USER}`, `^(.*)@${AFTER_USER}`].map((form) => new RegExp(form, 'is'))

/** Of any scheme, so that a mistyped one is refused and not taken for a file, whose name messages would repeat. */
export function isUrl(text: string): boolean {
  return SCHEME.test(text)
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

export function readSslMode(text: string): SslMode {
  const word = text.toLowerCase()
  const mode = SSL_MODES.find((each) => each === (MYSQL_WORDS[word] ?? word))
  if (!mode) throw usageError(`sslmode must be one of ${SSL_MODES.join(', ')}.`)
  return mode
}

/** Its errors never repeat the text, which may hold a password. */
export function parseServerUrl(text: string): { url: ServerUrl; password: string | undefined } {
  const [start = '', scheme = ''] = SCHEME.exec(text) ?? []
  const kind = Object.hasOwn(KINDS, scheme.toLowerCase()) && KINDS[scheme.toLowerCase()]
  const match = FORMS.map((form) => form.exec(text.slice(start.length))).find(Boolean)
  if (!kind || !match || Number(match[3] ?? 0) > 65_535) {
    throw usageError(
      'Write a database’s address as postgres://user@host:port/database or mysql://user@host:port/database.',
    )
  }
  const [, credentials = '', host, port = '', database = '', query = ''] = match
  const [user, ...rest] = credentials.split(':')
  const url: ServerUrl = {
    kind,
    user: decode(user),
    host: decode(host),
    port,
    database: decode(database),
    parameters: {},
  }
  let password = rest.length > 0 ? decode(rest.join(':')) : undefined
  for (const pair of query.split('&').filter(Boolean)) {
    const [key, ...parts] = pair.split('=')
    const value = decode(parts.join('='))
    const name = PARAMETERS.find((each) => each === (MYSQL_WORDS[key.toLowerCase()] ?? key.toLowerCase()))
    if (key === 'password') password = value
    else if (key === 'user') url.user = value
    else if (name === 'sslmode') url.parameters.sslmode = readSslMode(value)
    else if (name && (name !== 'schema' || kind === 'postgres')) url.parameters[name] = value
    // One that was passed over might have been asking for encryption.
    else
      throw usageError(`The address has an unknown parameter. Rowan knows ${PARAMETERS.join(', ')} (PostgreSQL only).`)
  }
  return { url, password }
}

export function printServerUrl({ kind, user, host, port, database, parameters }: ServerUrl): string {
  const encode = encodeURIComponent
  const query = PARAMETERS.flatMap((name) => (parameters[name] ? `${name}=${encode(parameters[name])}` : [])).join('&')
  const place = /^\[[\da-f:.]+\]$/i.test(host) ? host : encode(host)
  return `${kind}://${user && `${encode(user)}@`}${place}${port && `:${port}`}/${encode(database)}${query && `?${query}`}`
}

/** For messages that repeat what was typed, such as those about an unknown flag. */
export function hidePasswords(text: string): string {
  return text
    .replace(/(:\/\/[^\s:/@]*:)(?!\d+\/\S*[?&]\w+=)\S*@/g, '$1***@')
    .replace(/([?&]password=)[^\s&']*/g, '$1***')
}
