// A labelled file begins with `<?label record="/a/b" also="/a/b/c /a" merged="/a"?>`: the path that the guess should
// give, others that a person would accept too, and the one for many merged files if that differs.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import sax from 'sax'
import { FileShape } from '../../../../electron/engine/guess/element-groups'
import { scoreRecords } from '../../../../electron/engine/guess/guess-record'
import { surveyFiles } from './survey-files'

/** `many` is the file as written, and the others are made from it. */
export const FORMS = ['one', 'two', 'many', 'long', 'merged']
const TIMES_LONGER = 8
const FILES_MERGED = 4

/** Where the records are in the text, each with the elements around it. */
function locateRecords(xml, paths) {
  const parser = sax.parser(true)
  const open = []
  const records = []
  parser.onopentag = ({ name }) => {
    const element = {
      path: `${open.at(-1)?.path ?? ''}/${name}`,
      start: parser.startTagPosition - 1,
      around: [...open],
    }
    if (paths.includes(element.path)) records.push(element)
    open.push(element)
  }
  parser.onclosetag = () => {
    open.pop().end = parser.position
  }
  parser.write(xml).close()
  return records
}

/** The text with each of these elements written so many times. None may lie in another. */
function rewritten(xml, elements, times) {
  return elements
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (text, { start, end }) => text.slice(0, start) + text.slice(start, end).repeat(times) + text.slice(end),
      xml,
    )
}

/** Keeps the first records. The others go, with the groups that they leave empty. */
function shortened(xml, records, count) {
  const needed = new Set(records.slice(0, count).flatMap(({ around }) => around))
  const dropped = records.slice(count).map((record) => record.around.find((outer) => !needed.has(outer)) ?? record)
  return rewritten(xml, [...new Set(dropped)], 0)
}

/** For each form, its text and how many such files are merged. A file that is one record has more only by merging. */
function formsOf(xml, paths) {
  const records = locateRecords(xml, paths)
  if (records.length === 0) throw new Error(`No element has the labelled path ${paths.join('|')}.`)
  const merged = [xml, FILES_MERGED]
  if (records.length === 1)
    return { one: [xml, 1], two: [xml, 2], many: [xml, 3], long: [xml, FILES_MERGED + 1], merged }
  return {
    one: [shortened(xml, records, 1), 1],
    two: [shortened(xml, records, 2), 1],
    many: [xml, 1],
    long: [rewritten(xml, records, TIMES_LONGER), 1],
    merged,
  }
}

const pathOf = (node) => node.chain.map(({ name }) => `/${name}`).join('')

/** The candidates of a survey, best first, with whether each is the wanted record or an acceptable one. */
function judge({ document, wanted, acceptable }, weights) {
  const file = new FileShape(document)
  const present = new Set(file.tree.elements.map(pathOf))
  const spelled = (paths) => paths.toSorted().join('|')
  const [first, ...others] = [wanted, ...acceptable].map((label) =>
    spelled(label.split('|').filter((path) => present.has(path))),
  )
  return scoreRecords(file, weights).map((record) => {
    const path = spelled(file.tree.outermost(record.nodes).map(pathOf))
    return Object.assign(record, { path, isWanted: path === first, isRight: path === first || others.includes(path) })
  })
}

/** Surveys every form of every labelled file in a folder. */
export async function surveyLabelled(folder) {
  const scratch = mkdtempSync(join(tmpdir(), 'rowan-guess-'))
  const cases = []
  try {
    for (const file of readdirSync(folder).sort()) {
      const xml = readFileSync(join(folder, file), 'utf8')
      const pairs = /^<\?label (.*)\?>/.exec(xml)[1].matchAll(/(\w+)="(.*?)"/g)
      const { record, also, merged = record } = Object.fromEntries([...pairs].map(([, key, value]) => [key, value]))
      const forms = formsOf(xml, record.split('|'))
      for (const [form, [text, copies]] of Object.entries(forms)) {
        const input = { path: join(scratch, `${form}-${file}`), name: file }
        writeFileSync(input.path, text)
        const document = await surveyFiles(Array(copies).fill(input))
        const wanted = copies >= FILES_MERGED ? merged : record
        cases.push({
          name: basename(file, '.xml'),
          form,
          isOneRecord: forms.one[0] === xml,
          document,
          wanted,
          acceptable: [record, ...(also?.split(' ') ?? [])],
        })
      }
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
  return cases
}

export const judgeAll = (cases, weights) => cases.map((each) => ({ ...each, candidates: judge(each, weights) }))

/** For each form, the names of the files whose first candidate is not right. */
export function missesOf(judged) {
  const missed = (form) => judged.filter((each) => each.form === form && !each.candidates[0].isRight)
  return Object.fromEntries(FORMS.map((form) => [form, missed(form).map(({ name }) => name)]))
}
