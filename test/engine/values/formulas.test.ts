import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compileFormula } from '../../../electron/engine/values/formulas/compile-formula'
import { compileTransforms } from '../../../electron/engine/values/transforms'
import { FUNCTIONS } from '../../../shared/formula/functions'
import { parseFormula } from '../../../shared/formula/parse'
import { FormulaMistake, printReference, printText } from '../../../shared/formula/tokens'

const CELLS = {
  amount: '12.50',
  side: 'DBIT',
  none: '',
  word: 'abc',
  code: '00731',
  name: 'Ada  King Lovelace',
  day: '2024-01-31',
  time: '2024-03-31T23:30:00.50+02:00',
  german: '31.01.2024',
  huge: '1e999',
  long: 'a'.repeat(40_000),
}

/** The cell, or `!` and why it could not be computed. */
function resultOf(formula) {
  const { names } = parseFormula(formula)
  const typeOf = (name) => (name === 'german' ? { type: 'date', pattern: 'dd.MM.yyyy' } : { type: 'text' })
  const inputs = names.map((name, cell) => ({ cell, type: typeOf(name) }))
  const { text, fault } = compileFormula(formula, inputs, [...names.keys()])((cell) => CELLS[names[cell]])
  return fault === null ? text : `${text}!${fault}`
}

const RESULTS = [
  ['IF([side]="dbit", -[amount], [amount])', '-12.50'],
  ['=if([side]<>"DBIT"; 1; 2)', '2'],
  ['IF(FALSE, 1)', ''],
  ['IF(TRUE(), 1, 1/0)', '1'],
  ['IF([word], 1, 2)', '!"abc" is neither true nor false'],
  ['IF(FALSE, -[amount], [word])', 'abc!"abc" is not a number'],
  ['IF(FALSE, 1, "n/a")', 'n/a'],
  ['0.1+0.2', '0.3'],
  ['9007199254740993+1', '9007199254740994'],
  ['1+2*3-4/8', '6.5'],
  ['(1+2)*-3', '-9'],
  ['10-3-2', '5'],
  ['[amount]*3', '37.50'],
  ['[amount]/5', '2.50'],
  ['-(0.00)', '0.00'],
  ['2/3', '0.666666666666667'],
  ['1.0000*42.9300000', '42.93'],
  ['2.000*3.0', '6.00'],
  ['1.500*0.0010', '0.0015'],
  ['1/3*3', '1'],
  ['1/3*3-1', '0'],
  ['1/3*3=1', 'true'],
  ['1/0', '!Division by zero'],
  ['[word]*2', '!"abc" is not a number'],
  ['[none]-[amount]', '-12.50'],
  ['[none]+[none]', ''],
  ['[none]*2', ''],
  ['-[none]', ''],
  ['[huge]+1', '!A number has more than 100 digits'],
  ['1&2+3', '15'],
  [`"say ""a"" " & 'b'`, 'say "a" b'],
  ['[amount]=12.5', 'true'],
  ['[amount]>"9"', 'true'],
  ['[code]="731"', 'false'],
  ['[code]=731', 'true'],
  ['[none]=0', 'false'],
  ['[none]<1', 'false'],
  ['[word]<"B"', 'true'],
  ['[word]>1', '!"abc" cannot be compared with "1"'],
  ['[german]>="2024-01-31"', 'true'],
  ['"2024-03-31"=[time]', 'true'],
  ['AND(1<2, OR(FALSE, 2<=2), NOT(0))', 'true'],
  ['COALESCE([none], [code], 1/0)', '731'],
  ['COALESCE([none], [code], "x")', '00731'],
  ['IFERROR([word]+1, 0)', '0'],
  ['ISBLANK([none]) & EXACT("a", "A")', 'truefalse'],
  ['ROUND(2.675, 2)', '2.68'],
  ['ROUND(-2.5)', '-3'],
  ['ROUND(1250, -2)', '1300'],
  ['ROUND(-0.001, 2)', '0.00'],
  ['ROUND(1/3*1.5)', '1'],
  ['ABS(-1.10) & MIN(3, [none], 2) & MAX([amount], 9)', '1.10212.50'],
  ['VALUE("1.234,50", ",") + VALUE("(1,000)")', '234.50'],
  ['LEFT("😀bc") & MID("abcd", 2, 2) & RIGHT("abc", 2) & RIGHT("abc", 0) & LEN("😀b")', '😀bcbc2'],
  ['MID("abc", 0, 1)', '!"0" is less than 1'],
  ['UPPER(TRIM([name])) & LOWER("É")', 'ADA KING LOVELACEé'],
  ['SUBSTITUTE("a.b.c", ".", "$&")', 'a$&b$&c'],
  ['TEXTBEFORE([name], " ") & "/" & TEXTAFTER([name], " ", -1)', 'Ada/Lovelace'],
  ['TEXTAFTER("a-b-c", "-") & TEXTBEFORE("a-b-c", "-", -1)', 'b-ca-b'],
  ['TEXTAFTER([word], "-")', '!"abc" has no "-"'],
  ['TEXTJOIN(", ", TRUE, [word], [none], 1) & TEXTJOIN("-", FALSE, [none], 1)', 'abc, 1-1'],
  ['REGEXEXTRACT("INV-204/7", "\\d+") & REGEXEXTRACT("a=b", "(?i)A=(.)")', '204b'],
  ['REGEXEXTRACT([word], "\\d")', '!"abc" does not match the pattern'],
  ['[day]+30', '2024-03-01'],
  ['[day]-0.25', '2024-01-30T18:00:00'],
  ['[german]+1', '2024-02-01'],
  ['[german]&""', '31.01.2024'],
  ['"2024-03-01"-[german]', '30'],
  ['[time]-"2024-03-31T09:30:00.5Z"', '0.5'],
  ['[time]+"PT1H30M0.75S"', '2024-04-01T01:00:01.25+02:00'],
  ['DATEADD([day], 1, "month")', '2024-02-29'],
  ['DATEADD([day], "-P1Y2M")', '2022-11-30'],
  ['DATEADD([time], "0:45")', '2024-04-01T00:15:00.50+02:00'],
  ['DATEADD("1969-12-31T23:59:58.5", 0.25, "seconds")', '1969-12-31T23:59:58.75'],
  ['DATEADD([day], 9000, "years")', '!The date would lie outside the years 0 to 9999'],
  ['DATEADD([day], 1.5, "months")', '!Only whole months can be added'],
  ['DATEADD([word], 1)', '!"abc" is not a date'],
  ['[day]+[word]', '!"abc" is not a duration'],
  ['LEN([long]&"!")', '40001'],
  ['[long]&[long]', '!The text would be too long'],
  ['SUBSTITUTE([long], "a", [long])', '!The text would be too long'],
  ['TEXTJOIN([long], FALSE, 1, 2, 3)', '!The text would be too long'],
]

test.each(RESULTS)('%s gives %s', (formula, result) => {
  expect(resultOf(formula)).toBe(result)
})

test('every function is tried above', () => {
  const tried = RESULTS.map(([formula]) => formula).join(' ')
  expect(Object.keys(FUNCTIONS).filter((name) => !tried.includes(`${name}(`))).toEqual([])
})

test('sums and products of amounts agree with whole-number arithmetic', () => {
  const written = (units, places) =>
    (units < 0n ? '-' : '') +
    String(units < 0n ? -units : units)
      .padStart(places + 1, '0')
      .replace(new RegExp(`\\d{${places}}$`), '.$&')
  const cents = fc.bigInt(-(10n ** 20n), 10n ** 20n)
  const agrees = fc.property(cents, cents, (a, b) => {
    expect(resultOf(`${written(a, 2)} + ${written(b, 2)}`)).toBe(written(a + b, 2))
    expect(resultOf(`${written(a, 2)} * ${written(b, 2)}`)).toBe(written(a * b, 4).replace(/0?0$/, ''))
  })
  fc.assert(agrees, { seed: 1 })
})

describe('a mistake', () => {
  function mistakeIn(formula) {
    try {
      parseFormula(formula)
    } catch (error) {
      return [formula.slice(error.from, error.to).slice(0, 12), error.message]
    }
  }

  test.each([
    ['IF([a]=1, 2', '(', 'This bracket is not closed.'],
    ['1+2)', ')', 'This bracket closes nothing.'],
    ['1 + * 2', '*', 'A value is missing here: a [column], a number or "text".'],
    ['[a] [b]', '[b]', 'Something is missing before this: an operator such as + or &, or a comma.'],
    ['[a]*1,19', ',', 'This separator stands in no function. Write decimals with a point.'],
    ['1 & "a', '"a', 'This text needs a " at its end.'],
    ['1 & [a', '[a', 'This column name needs a ] at its end.'],
    ['[a]=DBIT', 'DBIT', 'Write [DBIT] for a column, or "DBIT" for text.'],
    ['ROUNDUP(1)', 'ROUNDUP', 'There is no function ROUNDUP. Did you mean ROUND?'],
    ['1+MID("a")', 'MID("a")', 'Write MID(text, start, count).'],
    ['REGEXEXTRACT([a], [b])', '[b]', 'The pattern must be text in quotes.'],
    ['REGEXEXTRACT([a], "(")', '"("', 'The pattern ( is not a valid regular expression: unterminated group.'],
    ['constructor("1")', 'constructor', 'There is no function CONSTRUCTOR.'],
    ['`1`', '`', 'A formula cannot have ` here.'],
    [`${'('.repeat(4000)}1`, '(', 'The formula is more than 100 steps deep. Spread it over two columns.'],
    [`${'1+'.repeat(4000)}1`, '1+1+1+1+1+1+', 'The formula is more than 100 steps deep. Spread it over two columns.'],
    [`"${'a'.repeat(8191)}"`, '"', 'A formula may have up to 8,192 characters.'],
  ])('is found at its place (%#)', (formula, place, message) => {
    expect(mistakeIn(formula)).toEqual([place, message])
  })

  test('is all that any text can cause', () => {
    const leaf = fc.constantFrom(
      ...Object.keys(CELLS).map(printReference),
      '0',
      '-1.5',
      '9'.repeat(60),
      '""',
      '"P1D"',
      'TRUE',
    )
    const { formula } = fc.letrec((tie) => ({
      formula: fc.oneof(
        { maxDepth: 3 },
        leaf,
        fc.tuple(tie('formula'), fc.constantFrom(...'+-*/&=<,('), tie('formula')).map((parts) => parts.join('')),
        fc
          .tuple(fc.constantFrom(...Object.keys(FUNCTIONS)), fc.array(tie('formula'), { minLength: 1, maxLength: 3 }))
          .map(([name, operands]) => `${name}(${operands})`),
      ),
    }))
    const givesCell = fc.property(formula, (text) => {
      try {
        expect(resultOf(text)).not.toMatch(/NaN|undefined|object/)
      } catch (error) {
        if (!(error instanceof FormulaMistake)) throw error
      }
    })
    fc.assert(givesCell, { seed: 1, numRuns: 3000 })
  })
})

test('any name and any text can be written in a formula', () => {
  const text = fc.string({ unit: fc.constantFrom(...`a[]"' `), minLength: 1 }).filter((each) => each.trim() !== '')
  const readsBack = fc.property(text, (each) => {
    expect(parseFormula(`${printReference(each)}&1`).names).toEqual([each])
    expect(resultOf(printText(each))).toBe(each)
  })
  fc.assert(readsBack, { seed: 1 })
})

async function transformed(transform, value) {
  const { text, misfit } = (await compileTransforms([transform]))(value)
  return misfit ? null : text
}

test.each([
  ['250000/100', '2500.00'],
  ['-5/100', '-0.05'],
  ['0/1', '0'],
  ['-1 1/2', '-1.5'],
  ['1/3', '0.333333333333333'],
  ['7.50', '7.50'],
  ['1/0', null],
  ['1/2/2024', null],
])('fraction() reads %s as %s', async (value, result) => {
  expect(await transformed({ kind: 'fraction' }, value)).toBe(result)
})

test.each([
  ['20170315160000.000[-5:EST]', '2017-03-15T16:00:00.000-05:00', '20170315160000.000[-5]'],
  ['20170315160000[+5.30:IST]', '2017-03-15T16:00:00+05:30', '20170315160000[+5.5]'],
  ['20170315160000[-3.5]', '2017-03-15T16:00:00-03:30', '20170315160000[-3.5]'],
  ['201703151600[0:GMT]', '2017-03-15T16:00Z', '20170315160000[0]'],
  ['20170315', '2017-03-15', '20170315'],
  ['20170230', null, null],
  ['20170315160000[-50:EST]', null, null],
])('the OFX date %s is %s', async (value, iso, ofx) => {
  expect(await transformed({ kind: 'date', from: 'ofx', to: 'iso' }, value)).toBe(iso)
  expect(await transformed({ kind: 'date', from: 'ofx', to: 'ofx' }, value)).toBe(ofx)
})
