// The benchmark's part `names`: the memory that a file takes when its element names are data.
import { writeFileSync } from 'node:fs'
import { measure, printRow, ROWAN } from './measure.mjs'

/** With one more path for each, this many stay just below the limit of paths, which takes the most memory. */
const NAMES = 49_990
const all = (make) => Array.from({ length: NAMES }, (_, i) => make(`f${i}`)).join('')

const FIELDS = {
  'with text': (name) => `<${name}>x</${name}>`,
  'with a child': (name) => `<${name}><v>x</v></${name}>`,
  'with an attribute': (name) => `<${name} unit="kg">x</${name}>`,
  'with a child and attributes': (name) => `<${name} id="1"><v unit="kg">x</v></${name}>`,
}
const LAYOUTS = {
  'one in each record': (field) => `<all>${all((name) => `<r><id>1</id><data>${field(name)}</data></r>`)}</all>`,
  'one in each record of 1 KB': (field) =>
    `<all>${all((name) => `<r><note>${'word '.repeat(200)}</note><data>${field(name)}</data></r>`)}</all>`,
  'all in each of three records': (field) => `<all>${`<r>${all(field)}</r>`.repeat(3)}</all>`,
}

export function benchNames({ runs, input, output }) {
  for (const [layoutLabel, layOut] of Object.entries(LAYOUTS)) {
    console.log(`\n50,000 element names, ${layoutLabel}, until the file is refused as too wide`)
    for (const [label, field] of Object.entries(FIELDS)) {
      writeFileSync(input, layOut(field))
      for (const flags of [[], ['--tidy']]) {
        const command = [...ROWAN, 'convert', input, '-o', output, ...flags]
        printRow([label, ...flags].join(', '), measure(command, output, runs, /more than (16,384|100,000)/), '')
      }
    }
  }
}
