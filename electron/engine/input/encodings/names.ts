/** Keys are labels in lower case with nothing but letters and digits. */
const ALIASES: [name: string, labels: RegExp][] = [
  // ASCII is a subset of UTF-8, and files that overstep it mostly do so in UTF-8.
  ['utf-8', /^(utf8(n|bom|sig|mb[34])?|unicode11utf8|(cp)?65001|al32utf8|(us)?ascii|ansix341968|iso646us)$/],
  ['utf-16', /^(utf16|ucs2|iso10646ucs2|(cs)?unicode)$/],
  ['utf-16le', /^(utf16le|ucs2le|unicodefeff|cp1200)$/],
  ['utf-16be', /^(utf16be|ucs2be|unicodefffe|cp1201)$/],
  ['utf-32', /^(utf32|ucs4|iso10646ucs4)$/],
  ['utf-32le', /^(utf32le|ucs4le)$/],
  ['utf-32be', /^(utf32be|ucs4be)$/],
  ['iso-8859-1', /^((iso|csiso)?latin1|l1|(cp|ibm)819|isoir100)$/],
  ['iso-8859-2', /^((iso|csiso)?latin2|l2)$/],
  ['iso-8859-3', /^(latin3|l3)$/],
  ['iso-8859-4', /^(latin4|l4)$/],
  ['iso-8859-5', /^cyrillic$/],
  ['iso-8859-6', /^(arabic|asmo708)$/],
  ['iso-8859-7', /^(greek8?|elot928)$/],
  ['iso-8859-8', /^(hebrew|iso88598[ie])$/],
  ['iso-8859-9', /^(latin5|l5)$/],
  ['iso-8859-10', /^(latin6|l6)$/],
  ['iso-8859-11', /^tis620$/],
  ['iso-8859-13', /^(latin7|l7)$/],
  ['iso-8859-15', /^(latin9|l9)$/],
  ['koi8-r', /^(cs)?koi8r?$/],
  ['koi8-u', /^koi8r?u$/],
  ['macintosh', /^(macintosh|mac|x?macroman)$/],
  ['maccyrillic', /^x?maccyrillic$/],
  ['shift_jis', /^((cs)?shiftjis|x?sjis|mskanji|windows31j|(cp|ms|windows)932)$/],
  ['euc-jp', /^x?eucjp$/],
  ['gbk', /^(x?gbk|(cs)?gb2312(80)?|euccn|chinese|(cp|ms|windows)936)$/],
  ['gb18030', /^gb18030$/],
  ['big5', /^((cs|cn|xx)?big5(hkscs)?|(cp|ms|windows)950)$/],
  ['euc-kr', /^((cs)?euckr|ksc5601(1987|1989)?|korean|uhc|(cp|ms|x?windows)949)$/],
]

const NUMBERED: [prefix: string, labels: RegExp][] = [
  ['iso-8859-', /^(?:iso)?8859([1-9]|1[013-6])(?:19\d\d|20\d\d)?$/],
  ['windows-', /^(?:windows|win|x?cp|ms|ansi)?(125[0-8]|874)$/],
  ['cp', /^(?:cp|ibm|dos)?(437|737|775|85[02578]|86[0-3569])$/],
]

const keyOf = (label: string): string => label.toLowerCase().replace(/[^a-z0-9]/g, '')

/** The one name Rowan uses for the encoding that `label` stands for; null when it cannot read it. */
export function encodingName(label: string): string | null {
  const key = keyOf(label)
  for (const [name, labels] of ALIASES) if (labels.test(key)) return name
  for (const [prefix, labels] of NUMBERED) {
    const number = labels.exec(key)?.[1]
    if (number) return prefix + number
  }
  return null
}

/** In these the bytes of `<` and `>` can be part of other characters, so markup cannot be found before decoding. */
export function hidesMarkup(label: string): boolean {
  return /^((cs)?iso2022.*|utf7|unicode11utf7|hz(gb2312)?|x?johab|cp1361|cp5022\d)$/.test(keyOf(label))
}

export function unitWidth(name: string): 1 | 2 | 4 {
  if (name.startsWith('utf-32')) return 4
  return name.startsWith('utf-16') ? 2 : 1
}

/** Files that declare the first very often hold the second, which has letters where the first has control codes. */
export const WINDOWS_SUPERSETS: Readonly<Record<string, string>> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-9': 'windows-1254',
  'iso-8859-11': 'windows-874',
}

/** Ends the name of a declared encoding that no byte seen so far bears out. Its codec stops at plain UTF-8. */
export const UNCONFIRMED = ' (unconfirmed)'

export function isDoubleByte(name: string): boolean {
  return /^(shift_jis|euc-|gb|big5)/.test(name)
}
