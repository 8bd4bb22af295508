import type { Profile } from '../profiles'

type Measure<Around> = (it: Profile, around: Around) => number | boolean

export interface Feature<Around> {
  /** Whether it speaks for or against the candidate. The fit keeps the weight on that side of zero. */
  sign: 1 | -1
  /** For `inspect --explain`. */
  about: string
  of: Measure<Around>
}

export const pro = <Around>(about: string, of: Measure<Around>): Feature<Around> => ({ sign: 1, about, of })
export const con = <Around>(about: string, of: Measure<Around>): Feature<Around> => ({ sign: -1, about, of })

/** Features that are 0 for any candidate that fails a test. */
export function onlyIf<Name extends string, Around>(
  test: (it: Profile) => boolean,
  features: Record<Name, Feature<Around>>,
) {
  const limited = ({ of, ...rest }: Feature<Around>) => ({
    ...rest,
    of: (it: Profile, around: Around) => test(it) && of(it, around),
  })
  const entries = Object.entries<Feature<Around>>(features).map(([name, feature]) => [name, limited(feature)])
  return Object.fromEntries(entries) as typeof features
}
