import { inspect } from '../../../electron/engine'
import { mappingWith } from '../convert-text'
import { inputOf } from '../input/scratch'

/** Inspects one document, or several as a merge. */
export function inspectText(xml, changes = {}) {
  const inputs = [xml].flat().map((each, index) => inputOf(each, `${index + 1}.xml`))
  return inspect(inputs, mappingWith(changes))
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')

/** An element for each name, with a value that no other has. */
export const fields = (names, index = 0) =>
  names
    .split(' ')
    .map((name) => `<${name}>${name}-${index}</${name}>`)
    .join('')
