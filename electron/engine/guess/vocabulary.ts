// What a name says, by the word lists in `words.ts`.
import type { PathNode } from '../survey/path-node'
import { byName, splitWords } from './name-words'
import { WORDS } from './words'

export type Topic = keyof typeof WORDS

const ENDING = new RegExp(`^(.{3,}?)(${WORDS.endings.replaceAll(' ', '|')})$`)
const tests = new Map<Topic, (word: string) => boolean>()

const withoutAccents = (text: string) => text.normalize('NFD').replace(/[\u0300-\u036f]/g, '')

/** `Straße2Nr` gives `straße` and `nr`: small letters, with no accents or digits. */
export function plainWords(text: string): string[] {
  const words = splitWords(text).flatMap((word) => withoutAccents(word).split(/[\s\d:/]+/))
  const [first, ...others] = words.filter((word) => word !== '')
  if (first === undefined) return []
  // A name in one case, such as `ACCOUNTID`, has no word breaks, but its ending may be known.
  const joined = others.length === 0 && !isWordFor('notId', first) ? ENDING.exec(first) : null
  return joined ? joined.slice(1) : [first, ...others]
}

export const wordsIn = byName(plainWords)

/** Not a regular expression, because compiling one for each topic would slow a small conversion down. */
function testFor(topic: Topic): (word: string) => boolean {
  const listed = withoutAccents(WORDS[topic]).split(/\s+/)
  const whole = new Set(listed)
  const partial = listed
    .filter((entry) => entry.includes('*'))
    .map((entry) => ({ part: entry.replaceAll('*', ''), isStart: !entry.startsWith('*'), isEnd: !entry.endsWith('*') }))
  return (word) =>
    whole.has(word) ||
    partial.some(({ part, isStart, isEnd }) =>
      isStart ? word.startsWith(part) : isEnd ? word.endsWith(part) : word.includes(part),
    )
}

export function isWordFor(topic: Topic, word: string | undefined): boolean {
  const test = tests.get(topic) ?? testFor(topic)
  tests.set(topic, test)
  return word !== undefined && test(word)
}

/** Whether any word of a name is of the topic. */
export function mentions(node: PathNode, topic: Topic): boolean {
  return wordsIn(node).some((word) => isWordFor(topic, word))
}

export function endsIn(node: PathNode, topic: Topic): boolean {
  return isWordFor(topic, wordsIn(node).at(-1))
}

/** `Value` or `GeneralInfo`: a name that says nothing without the name around it. */
export function isFiller(node: PathNode): boolean {
  return wordsIn(node).every((word) => isWordFor('filler', word))
}
