/** In hexadecimal: a sequence of any length that starts with the identifier of a CMS (PKCS #7) content type. */
const CMS_START = /^30(?:[0-7].|80|81..|82.{4}|83.{6}|84.{8}|85.{10})06092a864886f70d0107(0[23])/
const SIGNED_DATA = '02'
/** What may stand before base64: a byte-order mark, and a PEM line or the headers of a mail. */
const BASE64_START =
  /^((?:\xef\xbb\xbf)?\s*(?:-----BEGIN [A-Z0-9 #]+-----|(?:MIME-Version|Content-)(?:.+\r?\n)+)?\s*)(M[\w+/\s]{40})/

export interface Envelope {
  isEncrypted: boolean
  /** Where its base64 starts, if it is written so. */
  base64At: number | null
}

/** Knows a `.p7m` file by its first bytes. */
export function envelopeOf(head: Buffer): Envelope | null {
  const base64 = BASE64_START.exec(head.toString('latin1', 0, 2048))
  const type = CMS_START.exec((base64 ? Buffer.from(base64[2], 'base64') : head).toString('hex', 0, 20))?.[1]
  return type ? { isEncrypted: type !== SIGNED_DATA, base64At: base64 ? base64[1].length : null } : null
}
