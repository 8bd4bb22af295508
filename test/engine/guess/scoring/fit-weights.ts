// Fits the weights by multinomial logistic regression. The scores of a file's candidates become probabilities, and
// gradient descent (Adam) raises those of the right ones. It starts from zero, so the same files give the same weights.
import { FEATURE_NAMES, FEATURES } from '../../../../electron/engine/guess/features/features'

const SIGNS = Object.values(FEATURES).map(({ sign }) => sign)
/** How much a case counts, by its form. */
const IMPORTANCE = { one: 0.25, two: 0.5, many: 1.5, long: 0.5, merged: 0.4, wordless: 0.4 }
/** Files that are one record are hard, so far more of them are labelled than people have. */
const ONE_RECORD = 0.5
/** How much it matters that the record is the labelled one, beside its being acceptable. */
const PREFERENCE = 0.3
/** Often there is no telling, most of all with one record. A case that stays far less likely than this is given up. */
const HOPELESS = 0.05
/** Keeps the weights small, so that no feature comes to stand for one file. */
const RIDGE = 1
const STEPS = 250
const STEP_SIZE = 0.25

/** A candidate's score is made of its own features and those of the entries around it. */
const featuresOf = ({ features, outer }) => [
  ...features.flatMap((value, at) => (value === 0 ? [] : [{ at, value }])),
  ...(outer ? featuresOf(outer) : []),
]

function choiceOf({ form, isOneRecord, candidates }) {
  const options = candidates.map((each) => ({
    features: featuresOf(each),
    isRight: each.isRight,
    isWanted: each.isWanted,
  }))
  return { form, share: isOneRecord ? ONE_RECORD : 1, options }
}

/** A choice as it would be in a language whose words the guess does not know, so that it does not lean on them. */
function withoutWords({ share, options }) {
  const isOfShape = ({ at }) => !FEATURE_NAMES[at].endsWith('Name')
  return {
    form: 'wordless',
    share,
    options: options.map((each) => ({ ...each, features: each.features.filter(isOfShape) })),
  }
}

function addGradient(gradient, weights, { form, share, options }) {
  const odds = options.map(({ features }) =>
    Math.exp(features.reduce((sum, { at, value }) => sum + value * weights[at], 0)),
  )
  const sumOf = (isIn) => odds.reduce((sum, each, at) => sum + (isIn(options[at]) ? each : 0), 0)
  const [all, right, wanted] = [sumOf(() => true), sumOf(({ isRight }) => isRight), sumOf(({ isWanted }) => isWanted)]
  const importance = share * IMPORTANCE[form] * (right / (right + HOPELESS * all))
  for (const [index, { features, isRight, isWanted }] of options.entries()) {
    const toRight = odds[index] / all - (isRight ? odds[index] / right : 0)
    const toWanted = wanted === 0 ? 0 : odds[index] / all - (isWanted ? odds[index] / wanted : 0)
    const pull = importance * ((1 - PREFERENCE) * toRight + PREFERENCE * toWanted)
    for (const { at, value } of features) gradient[at] += pull * value
  }
}

/** The weights by name, to two decimals. */
export function fitWeights(judged) {
  const given = judged.map(choiceOf).filter(({ options }) => options.some(({ isRight }) => isRight))
  const choices = [...given, ...given.filter(({ form }) => form === 'many').map(withoutWords)]
  const [weights, mean, variance] = [0, 0, 0].map(() => new Float64Array(FEATURE_NAMES.length))
  for (let step = 1; step <= STEPS; step++) {
    const gradient = weights.map((weight) => RIDGE * weight)
    for (const choice of choices) addGradient(gradient, weights, choice)
    for (const [at, slope] of gradient.entries()) {
      mean[at] = 0.9 * mean[at] + 0.1 * slope
      variance[at] = 0.95 * variance[at] + 0.05 * slope ** 2
      const move = mean[at] / (1 - 0.9 ** step) / (Math.sqrt(variance[at] / (1 - 0.95 ** step)) + 1e-8)
      weights[at] -= STEP_SIZE * (1 - step / (STEPS + 1)) * move
      if (weights[at] * SIGNS[at] < 0) weights[at] = 0
    }
  }
  return Object.fromEntries(FEATURE_NAMES.map((name, at) => [name, Number(weights[at].toFixed(2))]))
}
