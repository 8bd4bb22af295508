import type { Problem } from '../../../../shared/errors'

/** A problem at a heap address. The block reader turns the address into a line and column. */
export class XmlFault extends Error {
  readonly problem: Problem
  address: number

  constructor(problem: Problem, address = -1) {
    super(problem.message)
    this.problem = problem
    this.address = address
  }
}

export function malformed(message: string, address?: number): XmlFault {
  return new XmlFault({ kind: 'malformed', message, remedy: { action: 'repair' } }, address)
}

export function overLimit(message: string, address?: number): XmlFault {
  return new XmlFault({ kind: 'limit', message }, address)
}

/** Names and other pieces of the file, kept short for a message. */
export function brief(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text
}
