import type { Transform } from '../../shared/mapping'
import { dateReadings } from './date-readings'

export const TRANSFORM_LABELS: Record<Transform['kind'], string> = {
  date: 'Date',
  number: 'Number',
  fraction: 'Fraction, such as 3/8',
  upper: 'Upper case',
  lower: 'Lower case',
  trim: 'Trim spaces',
  replace: 'Replace text',
  default: 'Fill empty cells',
  stripHtml: 'Remove HTML',
  present: 'True or false: is it there?',
}

const ISO_DATE = 'yyyy-MM-dd'

/** Suggestions, each with an example. */
export const DATE_PATTERNS = {
  iso: '2024-03-31 or 2024-03-31T17:05:00Z',
  [ISO_DATE]: '2024-03-31',
  'yyyy-MM-dd HH:mm:ss': '2024-03-31 17:05:00',
  'd/M/yyyy': '31/3/2024',
  'M/d/yyyy': '3/31/2024',
  'dd.MM.yyyy': '31.03.2024',
  'd MMM yyyy': '31 Mar 2024',
  yyyyMMdd: '20240331',
  rfc822: 'Sun, 31 Mar 2024 17:05:00 GMT',
  ofx: '20240331170500.000[-5:EST]',
  unix: 'Seconds since 1970',
  'unix-ms': 'Milliseconds since 1970',
}

/** A new transform, filled in as far as the column's values leave no doubt: `3/4/2024` could be March or April. */
export function newTransform(kind: Transform['kind'], values: string[]): Transform {
  switch (kind) {
    case 'date': {
      const readings = dateReadings(values)
      return { kind, from: readings.length === 1 ? readings[0].pattern : '', to: ISO_DATE }
    }
    case 'number':
      return { kind, decimalMark: /,(\d{1,2}|\d{4,})\D*$|\.\d{3},/.test(values[0] ?? '') ? ',' : '.' }
    case 'replace':
      return { kind, find: '', replacement: '' }
    case 'default':
      return { kind, text: '' }
    default:
      return { kind }
  }
}
