import { formulaText } from '../../../shared/computed-columns'
import { parseFormula } from '../../../shared/formula/parse'
import { namingMistakes } from '../../../shared/formula/references'
import type { Mapping } from '../../../shared/mapping'
import { checkRewrite } from '../../../shared/rewrites'
import { createEncoder } from '../formats/formats'
import { loadCodec } from '../input/codec'
import { compileCondition } from '../values/conditions'
import { compileTransforms } from '../values/transforms'

/** Rejects with a fault that no input could cure, so that it is reported once and not for each of many files. */
export async function checkMapping({ columns, transformsByName, filter, input, output }: Mapping): Promise<void> {
  const chains = [...columns, ...transformsByName]
    .map(({ transforms }) => transforms)
    .filter(({ length }) => length > 0)
  for (const chain of chains) await compileTransforms(chain)
  for (const { name, path } of columns) {
    const text = formulaText(path)
    if (text !== null) namingMistakes(name, text, () => parseFormula(text))
  }
  // Which column a condition means, and so how its value is read, may depend on the file.
  for (const { operator, value } of filter.conditions) {
    if (chains.length === 0 || operator === 'matches') await compileCondition(operator, value, [])
  }
  for (const rewrite of input.rewrites) checkRewrite(rewrite)
  if (input.delimiter !== null) (await import('../readers/csv/read-head')).checkDelimiter(input.delimiter)
  if (input.schema !== null) await (await import('../schema/load-schema')).loadSchema(input.schema)
  if (input.encoding !== null) await loadCodec(input.encoding)
  await createEncoder({ name: '', columns: [{ name: 'column', type: 'text' }] }, output)
}
