export interface EncodingChoice {
  name: string
  label: string
}

/** The encodings that menus offer for reading. The engine takes further names and aliases. */
export const INPUT_ENCODINGS: readonly EncodingChoice[] = [
  { name: 'utf-8', label: 'Unicode (UTF-8)' },
  { name: 'utf-16le', label: 'Unicode (UTF-16 LE)' },
  { name: 'utf-16be', label: 'Unicode (UTF-16 BE)' },
  { name: 'utf-32le', label: 'Unicode (UTF-32 LE)' },
  { name: 'utf-32be', label: 'Unicode (UTF-32 BE)' },
  { name: 'windows-1252', label: 'Western (Windows-1252)' },
  { name: 'iso-8859-1', label: 'Western (ISO-8859-1)' },
  { name: 'iso-8859-15', label: 'Western (ISO-8859-15)' },
  { name: 'macintosh', label: 'Western (Mac Roman)' },
  { name: 'cp850', label: 'Western (DOS 850)' },
  { name: 'windows-1250', label: 'Central European (Windows-1250)' },
  { name: 'iso-8859-2', label: 'Central European (ISO-8859-2)' },
  { name: 'windows-1257', label: 'Baltic (Windows-1257)' },
  { name: 'iso-8859-13', label: 'Baltic (ISO-8859-13)' },
  { name: 'windows-1251', label: 'Cyrillic (Windows-1251)' },
  { name: 'koi8-r', label: 'Cyrillic (KOI8-R)' },
  { name: 'iso-8859-5', label: 'Cyrillic (ISO-8859-5)' },
  { name: 'cp866', label: 'Cyrillic (DOS 866)' },
  { name: 'windows-1253', label: 'Greek (Windows-1253)' },
  { name: 'iso-8859-7', label: 'Greek (ISO-8859-7)' },
  { name: 'windows-1254', label: 'Turkish (Windows-1254)' },
  { name: 'windows-1255', label: 'Hebrew (Windows-1255)' },
  { name: 'windows-1256', label: 'Arabic (Windows-1256)' },
  { name: 'windows-1258', label: 'Vietnamese (Windows-1258)' },
  { name: 'windows-874', label: 'Thai (Windows-874)' },
  { name: 'shift_jis', label: 'Japanese (Shift_JIS)' },
  { name: 'euc-jp', label: 'Japanese (EUC-JP)' },
  { name: 'gbk', label: 'Simplified Chinese (GBK)' },
  { name: 'gb18030', label: 'Simplified Chinese (GB18030)' },
  { name: 'big5', label: 'Traditional Chinese (Big5)' },
  { name: 'euc-kr', label: 'Korean (EUC-KR)' },
]

/** The encodings that menus offer for writing text formats. */
export const OUTPUT_ENCODINGS: readonly EncodingChoice[] = INPUT_ENCODINGS.filter(
  ({ name }) => !name.startsWith('utf-32'),
)

export function encodingLabel(name: string): string {
  return INPUT_ENCODINGS.find((choice) => choice.name === name)?.label ?? name
}
