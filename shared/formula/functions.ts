/** What a formula gives. `any` is a cell's text, which may turn out to be a number. `mixed` is a number or a word. */
export type ResultType = 'number' | 'date' | 'text' | 'any' | 'mixed'

export interface Signature {
  /** As the help shows them. One that ends in `?` may be left out, and `…` repeats the one before. */
  parameters: string[]
  /** A list stands for the type of the arguments from this one on. */
  result: ResultType | [from: number]
  help: string
}

const define = (parameters: string, result: Signature['result'], help: string): Signature => ({
  parameters: parameters.split(', '),
  result,
  help,
})

export const FUNCTIONS = {
  IF: define('test, then, else?', [1], 'One value if the test holds, and another if not'),
  AND: define('test, …', 'text', 'Whether all the tests hold'),
  OR: define('test, …', 'text', 'Whether any test holds'),
  NOT: define('test', 'text', 'The opposite of a test'),
  COALESCE: define('value, …', [0], 'The first value that is not empty'),
  IFERROR: define('value, otherwise', [0], 'The value, or another where it cannot be computed'),
  ISBLANK: define('value', 'text', 'Whether a value is empty'),
  EXACT: define('text, other', 'text', 'Whether two texts are the same, capitals included'),
  ROUND: define('number, places?', 'number', 'Rounds, with halves away from zero'),
  ABS: define('number', 'number', 'A number without its sign'),
  MIN: define('number, …', 'number', 'The least of the numbers'),
  MAX: define('number, …', 'number', 'The greatest of the numbers'),
  VALUE: define('text, decimal mark?', 'number', 'Reads a number such as 1,234.50, or with "," 1.234,50'),
  LEFT: define('text, count?', 'text', 'The first characters'),
  MID: define('text, start, count', 'text', 'Characters from the middle, where the first is 1'),
  RIGHT: define('text, count?', 'text', 'The last characters'),
  LEN: define('text', 'number', 'The number of characters'),
  TRIM: define('text', 'text', 'Takes out spaces, except single ones between words'),
  UPPER: define('text', 'text', 'In capitals'),
  LOWER: define('text', 'text', 'In small letters'),
  SUBSTITUTE: define('text, old, new', 'text', 'Replaces one text by another, everywhere'),
  TEXTBEFORE: define('text, separator, which?', 'text', 'What stands before a separator; -1 is the last one'),
  TEXTAFTER: define('text, separator, which?', 'text', 'What stands after a separator; -1 is the last one'),
  TEXTJOIN: define('separator, skip empty, text, …', 'text', 'Joins texts with a separator'),
  REGEXEXTRACT: define('text, pattern', 'text', 'What a regular expression matches, or its first group'),
  DATEADD: define('date, amount, unit?', 'date', 'Adds days, another unit, or a duration such as "PT1H30M"'),
} satisfies Record<string, Signature>

export type FunctionName = keyof typeof FUNCTIONS

export const DATE_UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'] as const

/** Takes `Day` as well as `days`. */
export function dateUnitOf(text: string): (typeof DATE_UNITS)[number] | undefined {
  return DATE_UNITS.find((unit) => unit === text.toLowerCase().replace(/s?$/, 's'))
}

export function isFunctionName(name: string): name is FunctionName {
  return Object.hasOwn(FUNCTIONS, name)
}

/** `ROUND(number, places?)`. */
export function usageOf(name: FunctionName): string {
  return `${name}(${FUNCTIONS[name].parameters.join(', ')})`
}

export function takesCount(name: FunctionName, count: number): boolean {
  const { parameters } = FUNCTIONS[name]
  const least = parameters.filter((parameter) => !/[?…]$/.test(parameter)).length
  return count >= least && (count <= parameters.length || parameters.includes('…'))
}
