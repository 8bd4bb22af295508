// What an ISO date says, as bits. This file is also compiled as AssemblyScript.

export const DAY_ONLY = 1
export const WITH_TIME = 2
export const WITH_ZONE = 4
