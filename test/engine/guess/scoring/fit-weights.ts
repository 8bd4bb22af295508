// Fits the weights by multinomial logistic regression. Each case is a few choices: which outermost element, and then
// whether to step into a list. The points of a choice's options become probabilities, and gradient descent (Adam)
// raises those of the right options. It starts from zero, so the same files always give the same weights.
import { FEATURE_NAMES, FEATURES } from '../../../../electron/engine/guess/features'

const SIGNS = Object.values(FEATURES).map(({ sign }) => sign)
/** How much a choice counts, by its form. */
const IMPORTANCE = { one: 0.4, two: 0.5, many: 1.5, long: 0.5, merged: 0.5, wordless: 0.7 }
/** How much it matters that the record is the labelled one, beside its being acceptable. */
const PREFERENCE = 0.5
/** With one record there is often no telling. A case that stays far less likely than this is given up. */
const HOPELESS = 0.03
/** Keeps the weights small, so that no feature comes to stand for one file. */
const RIDGE = 0.3
const STEPS = 250
const STEP_SIZE = 0.25

/** The choices on the way to a case's right candidates. An option is right if it leads to one. */
function choicesOf({ form, candidates }) {
  const leadsTo = (test, from) => test(from) || candidates.some((inner) => inner.outer === from && leadsTo(test, inner))
  const optionsIn = (outer) =>
    candidates
      .filter((each) => each.outer === outer)
      .map((each) => ({
        features: each.features.flatMap((value, at) => (value === 0 ? [] : [{ at, value }])),
        isRight: leadsTo(({ isRight }) => isRight, each),
        isWanted: leadsTo(({ isWanted }) => isWanted, each),
      }))
  const steps = candidates.map((outer) => [{ ...outer, features: [] }, ...optionsIn(outer)])
  return [optionsIn(null), ...steps]
    .filter((options) => options.length > 1 && options.some(({ isRight }) => isRight))
    .map((options) => ({ form, options }))
}

/** A choice as it would be in a language whose words the guess does not know, so that it does not lean on them. */
function withoutWords({ options }) {
  const isOfShape = ({ at }) => !FEATURE_NAMES[at].endsWith('Name')
  return { form: 'wordless', options: options.map((each) => ({ ...each, features: each.features.filter(isOfShape) })) }
}

function addGradient(gradient, weights, { form, options }) {
  const odds = options.map(({ features }) =>
    Math.exp(features.reduce((sum, { at, value }) => sum + value * weights[at], 0)),
  )
  const sumOf = (isIn) => odds.reduce((sum, each, at) => sum + (isIn(options[at]) ? each : 0), 0)
  const [all, right, wanted] = [sumOf(() => true), sumOf(({ isRight }) => isRight), sumOf(({ isWanted }) => isWanted)]
  const importance = IMPORTANCE[form] * (form === 'many' ? 1 : right / (right + HOPELESS * all))
  for (const [index, { features, isRight, isWanted }] of options.entries()) {
    const toRight = odds[index] / all - (isRight ? odds[index] / right : 0)
    const toWanted = wanted === 0 ? 0 : odds[index] / all - (isWanted ? odds[index] / wanted : 0)
    const pull = importance * ((1 - PREFERENCE) * toRight + PREFERENCE * toWanted)
    for (const { at, value } of features) gradient[at] += pull * value
  }
}

/** The weights by name, to two decimals. */
export function fitWeights(judged) {
  const given = judged.flatMap(choicesOf)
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
