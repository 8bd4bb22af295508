import type { ValueType } from '../mapping'
import { FUNCTIONS, type ResultType } from './functions'
import type { Expression } from './parse'

/** The type of a result that may be any of these. */
function either(types: ResultType[]): ResultType {
  if (types.includes('mixed')) return 'mixed'
  if (types.includes('number')) return types.includes('text') || types.includes('date') ? 'mixed' : 'number'
  if (types.includes('text')) return 'text'
  return types.includes('date') ? 'date' : 'any'
}

/** What a formula gives, from the types of the columns that it reads, as in `Formula.names`. */
export function resultType(expression: Expression, inputs: ValueType[]): ResultType {
  const typeOf = (operand: Expression) => resultType(operand, inputs)
  switch (expression.kind) {
    case 'number':
    case 'sign':
      return 'number'
    case 'text':
      return expression.value === '' ? 'any' : 'text'
    case 'truth':
      return 'text'
    case 'column': {
      const type = inputs[expression.input]
      return type === 'text' ? 'any' : type
    }
    case 'binary': {
      const { operator, operands } = expression
      if (operator === '*' || operator === '/') return 'number'
      if (operator !== '+' && operator !== '-') return 'text'
      // A date less a date is a number of days.
      const [left, right] = operands.map(typeOf)
      return (left === 'date' && right !== 'date') || (right === 'date' && operator === '+') ? 'date' : 'number'
    }
    case 'call': {
      const { result } = FUNCTIONS[expression.name]
      return typeof result === 'string' ? result : either(expression.operands.slice(result[0]).map(typeOf))
    }
  }
}
