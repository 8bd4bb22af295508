import type { Mapping } from '../../../shared/mapping'
import { loadCodec } from '../../engine/input/codec'
import { createEncoder } from '../../engine/output/formats'
import { compileCondition } from '../../engine/rows/values/conditions'
import { compileTransforms } from '../../engine/rows/values/transforms'

/** Rejects with a fault that no input could cure, so that it is reported once and not for each of many files. */
export async function checkMapping({ columns, transformsByName, filter, input, output }: Mapping): Promise<void> {
  for (const { transforms } of [...columns, ...transformsByName]) {
    if (transforms.length > 0) await compileTransforms(transforms)
  }
  for (const { operator, value } of filter.conditions) await compileCondition(operator, value, { type: 'text' })
  if (input.encoding !== null) await loadCodec(input.encoding)
  await createEncoder({ name: '', parent: null, columns: [{ name: 'column', type: 'text' }] }, output)
}
