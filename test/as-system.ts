import { onTestFinished } from 'vitest'

/** Until the test ends, Rowan takes this for another system. Node's own modules do not, so their faults need mocks. */
export function asSystem(platform) {
  const real = Object.getOwnPropertyDescriptor(process, 'platform')
  Object.defineProperty(process, 'platform', { ...real, value: platform })
  onTestFinished(() => void Object.defineProperty(process, 'platform', real))
}

export const systemError = (code, syscall) => Object.assign(new Error(code), { code, syscall })

/** Set by .ci/platforms. Unlike Windows, Wine cannot change only the case of a name, or remove a file that is open. */
export const isWine = Boolean(process.env.ROWAN_UNDER_WINE)
