import { loadCodec } from './codec'
import { weighUtf8 } from './encodings/utf8'

const MOST_SUGGESTIONS = 4
const SAMPLE_BYTES = 16 * 1024

/**
 * For each encoding, commonest first, the languages that are written in it: a pattern for each that matches its
 * letters beyond ASCII. Of large alphabets it matches the frequent letters only, which a wrong encoding misses.
 */
const LATIN_WESTERN = [/[äöüß]/, /[àâçéèêëîïôùûœ]/, /[áéíñóúü¿¡]/, /[àáâãçéêíóôõú]/, /[àèéìòù]/, /[åæøäöé]/]
const LATIN_CENTRAL = [/[ąćęłńóśźż]/, /[áčďéěíňóřšťúůýžľô]/, /[áéíóöőúüű]/, /[ăâîşţ]/, /[čćđšž]/]
const CYRILLIC = [/[оеаинтсрвлкмдпуяыьі]/]
const JAPANESE = [/[ぁ-ヿ日本東京都大阪市区町田中山川年月円会社名]/]
const LANGUAGES: [encoding: string, alphabets: RegExp[], isLatin: boolean][] = [
  ['windows-1252', LATIN_WESTERN, true],
  ['windows-1250', LATIN_CENTRAL, true],
  ['windows-1251', CYRILLIC, false],
  ['shift_jis', JAPANESE, false],
  ['gbk', [/[的一是不了在人有我他这中大来上国个到说们为子和你地出道也时年市北京海公司名品文产用生成电]/], false],
  ['big5', [/[的一是不了在人有我他這中大來上國個到說們為子和你地出道也時年市北台臺公司名品文產用生成電]/], false],
  ['euc-kr', [/[이다는의에을하가고지한로서기사은도를시자대리수인어일정국울부산김구동]/], false],
  ['euc-jp', JAPANESE, false],
  ['iso-8859-2', LATIN_CENTRAL, true],
  ['windows-1254', [/[çğıİöşü]/], true],
  ['windows-1257', [/[ąčęėįšųūž]/, /[āčēģīķļņšūž]/, /[äõöüšž]/], true],
  ['windows-1253', [/[αοιετσνηυρπκμλςάέίό]/], false],
  ['windows-1255', [/[יוהלארמתבשנםע]/], false],
  ['windows-1256', [/[اليمونرتبةعده]/], false],
  ['windows-874', [/[านรอกเงมยลวดทสตะิี่้ั]/], false],
  ['koi8-r', CYRILLIC, false],
  ['cp866', CYRILLIC, false],
  ['macintosh', LATIN_WESTERN, true],
  ['cp850', LATIN_WESTERN, true],
]

const COMMON_SIGNS = /[€£°§©®™«»–—‘’“”„…•\u00a0№、。，]/

/** From 0 to 1: the share of the characters beyond ASCII that a writer of the language would have typed there. */
function likeness(text: string, alphabet: RegExp, isLatin: boolean): number {
  let total = 0
  let fitting = 0
  for (const match of text.matchAll(/[^\0-\x7f]+/g)) {
    const run = match[0]
    const besideAscii = /[a-z]/i.test((text[match.index - 1] ?? '') + (text[match.index + run.length] ?? ''))
    // Accents stand among plain letters, and other scripts make words of their own.
    const inPlace = isLatin ? run.length <= 2 || (besideAscii && run.length <= 4) : !besideAscii
    for (const character of run) {
      total++
      if (COMMON_SIGNS.test(character) || (inPlace && alphabet.test(character))) fitting++
      else if (inPlace && alphabet.test(character.toLowerCase())) fitting += isLatin ? 1 : 0.5
      else if (inPlace && /\p{L}/u.test(character)) fitting += 0.3
    }
  }
  return total === 0 ? 0 : fitting / total
}

/** Without the characters that the ends of the stretch may cut in two, where a `>` shows a safe place. */
function sampleOf(raw: Uint8Array): Uint8Array {
  const isPlain = (byte: number) => byte < 0x80
  const first = raw.indexOf(0x3e) + 1
  const last = raw.lastIndexOf(0x3e) + 1
  const whole = raw.subarray(first, last).every(isPlain) ? raw : raw.subarray(first, last)
  const from = Math.max(0, whole.findIndex((byte) => !isPlain(byte)) - 1)
  const end = whole.indexOf(0x3e, from + SAMPLE_BYTES)
  return whole.subarray(from, end < 0 ? from + 2 * SAMPLE_BYTES : end)
}

/** Encodings in which the bytes around a fault make sense, the likeliest first. Never empty. */
export async function suggestEncodings(rawNearFault: Uint8Array): Promise<string[]> {
  const sample = sampleOf(rawNearFault)
  const { sound, stray } = weighUtf8(sample)
  const scores = sound > 0 && stray === 0 ? [{ encoding: 'utf-8', score: 2 }] : []
  for (const [encoding, alphabets, isLatin] of LANGUAGES) {
    const { utf8, valid } = (await loadCodec(encoding)).decode(sample)
    if (!valid) continue
    const text = Buffer.from(utf8).toString()
    scores.push({ encoding, score: Math.max(...alphabets.map((alphabet) => likeness(text, alphabet, isLatin))) })
  }
  scores.sort((a, b) => b.score - a.score)
  const likely = scores.filter(({ score }) => score >= scores[0].score * 0.6)
  return likely.slice(0, MOST_SUGGESTIONS).map(({ encoding }) => encoding)
}
