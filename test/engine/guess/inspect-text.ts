import { inspect } from '../../../electron/engine'
import { mappingWith } from '../convert-text'
import { inputOf } from '../input/scratch'
import { surveyFiles } from './scoring/survey-files'

const inputsOf = (xml) => [xml].flat().map((each, index) => inputOf(each, `${index + 1}.xml`))

/** Inspects one document, or several as a merge. */
export function inspectText(xml, changes = {}) {
  return inspect(inputsOf(xml), mappingWith(changes))
}

export const surveyText = (xml) => surveyFiles(inputsOf(xml))

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')

/** An element for each name, with a value that no other has. */
export const fields = (names, index = 0) =>
  names
    .split(' ')
    .map((name) => `<${name}>${name}-${index}</${name}>`)
    .join('')

export const list = (count, name, names, more = () => '') =>
  times(count, (i) => `<${name}>${fields(names, i)}${more(i)}</${name}>`)
